"""Shapes, known by the exact moments of the area above any depth."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

import numpy as np

from svod.errors import InputError, Text
from svod.mechanics.outlines import Points, checked_loops
from svod.mechanics.rows import Array, Number, OverRows, require, row, stacked

_NONE = np.zeros(1)
_SIDES = 240  # of the polygon of equal area that stands for a circle in skew bending


@dataclass(frozen=True, eq=False)
class Shape(OverRows):
    """A signed sum of strips (top, bottom, intercept and slope of the width) and discs (centre, radius, sign).

    A polygon also keeps its `corners`, as `loops` gives them. Any other shape is symmetric about x = 0.
    """

    height: Array
    strips: tuple[Array, ...] = ()
    discs: tuple[Array, ...] = ()
    corners: tuple[Array, ...] = ()
    symmetric: Array = field(default_factory=lambda: np.ones(1, bool))

    @cached_property
    def _kinds(self) -> list[tuple[bool, bool]]:
        """Whether each strip starts below the top, and whether it flares."""
        return [(bool(top.any()), bool(flare.any())) for top, _, _, flare in self.strips]

    def above(self, depth: Array) -> Array:
        """Area, and first and second moments about the top face, of the part above `depth`."""
        m0 = m1 = m2 = _NONE
        for (top, bottom, width, flare), (lowered, flared) in zip(self.strips, self._kinds, strict=True):
            z = np.minimum(np.maximum(depth, top), bottom)
            square = z * z
            p1, p2, p3 = z, square, square * z
            if lowered:
                p1, p2, p3 = p1 - top, p2 - top * top, p3 - top * top * top
            s0, s1, s2 = width * p1, width / 2 * p2, width / 3 * p3
            if flared:
                s0, s1, s2 = s0 + flare / 2 * p2, s1 + flare / 3 * p3, s2 + flare / 4 * (square * square - top**4)
            m0, m1, m2 = (s0, s1, s2) if m0 is _NONE else (m0 + s0, m1 + s1, m2 + s2)
        for centre, radius, sign in self.discs:
            u = np.clip(depth - centre, -radius, radius)
            half = np.sqrt(np.maximum(radius**2 - u * u, 0))
            area = u * half + radius**2 * np.arctan2(half, -u)
            first = -2 / 3 * half**3
            second = (radius**2 * area - 2 * u * half**3) / 4
            m0, m1 = m0 + sign * area, m1 + sign * (first + centre * area)
            m2 = m2 + sign * (second + 2 * centre * first + centre**2 * area)
        return np.array([m0, m1, m2])

    @property
    def area(self) -> Array:
        return np.asarray(self.above(self.height)[0])

    @property
    def centroid(self) -> Array:
        area, first, _ = self.above(self.height)
        return np.asarray(first / area)

    @cached_property
    def loops(self) -> tuple[Array, ...]:
        """The boundary, by corner, (x, depth) and row. A loop runs down its right side, and a hole the other way."""
        if self.corners:
            return self.corners
        loops = []
        for top, bottom, width, _ in self.strips:
            half = width / 2
            loops.append(stacked([half, top, half, bottom, -half, bottom, -half, top]).reshape(4, 2, -1))
        for centre, radius, sign in self.discs:
            step = 2 * np.pi / _SIDES
            turn, reach = sign * step * np.arange(_SIDES)[:, None], radius * np.sqrt(step / np.sin(step))
            loops.append(np.stack([reach * np.cos(turn), centre + reach * np.sin(turn)], axis=1))
        return tuple(loops)

    @cached_property
    def middle(self) -> Array:
        """The x of the centroid."""
        first = np.zeros(1)
        for x, z in (np.moveaxis(loop, 1, 0) for loop in self.corners):
            x_next, z_next = np.roll(x, -1, axis=0), np.roll(z, -1, axis=0)
            first = first + ((x * x + x * x_next + x_next * x_next) * (z_next - z)).sum(axis=0) / 6
        return np.asarray(first / self.area) if self.corners else first

    @property
    def width(self) -> Array:
        return np.asarray(stacked([np.ptp(loop[:, 0], axis=0) for loop in self.loops]).max(axis=0))

    def holds(self, x: Array, depth: Array) -> Array:
        """Whether a point lies inside, by the edges that pass to its right."""
        winding = np.zeros(1)
        for x0, z0 in (np.moveaxis(loop, 1, 0) for loop in self.loops):
            x1, z1 = np.roll(x0, -1, axis=0), np.roll(z0, -1, axis=0)
            right = x0 + (x1 - x0) * (depth - z0) / np.where(z0 == z1, 1, z1 - z0) > x
            winding = winding + (np.sign(z1 - z0) * (((z0 <= depth) != (z1 <= depth)) & right)).sum(axis=0)
        return winding > 0

    def describe(self) -> Text:
        area, height = self.area[0], self.height[0]
        return Text(f"{area:.6g} mm² in area, {height:.5g} mm deep", f"площадь {area:.6g} мм², высота {height:.5g} мм")


def layers(widths: Sequence[Number], thicknesses: Sequence[Number]) -> Shape:
    """Rectangles laid from the top down: one for a rectangle, two for a tee, three for an I."""
    require(len(widths) == len(thicknesses), "each layer needs a width and a thickness", "слою нужны ширина и толщина")
    require(stacked([*widths, *thicknesses]) >= 0, "a size of the section is negative", "размер сечения отрицателен")
    levels = np.cumsum(stacked([0.0, *thicknesses]), axis=0)
    strips = (stacked([top, bottom, width, 0.0]) for (top, bottom), width in zip(pairwise(levels), widths, strict=True))
    shape = Shape(levels[-1], tuple(strip for strip in strips if np.any(strip[1] > strip[0])))
    require(shape.area > 0, "the section has no area", "площадь сечения равна нулю")
    return shape


def ring(inner: Number, outer: Number, centre: Number) -> Shape:
    """A ring of two radii whose centre lies at the depth `centre`."""
    require(
        (row(inner) >= 0) & (row(outer) > inner), "the outer radius of a ring must exceed the inner",
        "наружный радиус кольца должен быть больше внутреннего",
    )  # fmt: skip
    return Shape(row(centre) + outer, discs=(stacked([centre, outer, 1.0]), stacked([centre, inner, -1.0])))


def polygon(outline: Points, holes: Sequence[Points] = (), turned: bool | Array = False) -> Shape:
    """Corners are (x, y) with y upwards, in either order. `turned` puts the polygon upside down."""
    loops, symmetric = checked_loops(outline, holes)
    low, high = loops[0][:, 1].min(axis=0), loops[0][:, 1].max(axis=0)
    corners = []
    for index, loop in enumerate(loops):
        x, z = np.broadcast_arrays(loop[:, 0], np.where(turned, loop[:, 1] - low, high - loop[:, 1]))
        sense = np.sign(((x + np.roll(x, -1, axis=0)) * (np.roll(z, -1, axis=0) - z)).sum(axis=0))
        points = np.stack([x, z], axis=1)
        corners.append(np.where(sense * (-1 if index else 1) > 0, points, points[::-1]))
    return _bounded(corners, high - low, symmetric)


def inset(shape: Shape, by: Number) -> Shape:
    """A polygon with each edge of its outline moved inwards. Its holes and its datum of depth stay."""
    require(len(shape.corners) > 0, "only a polygon can be inset", "отступ строится только для многоугольника")
    outline, *holes = shape.corners
    outline = outline[np.any(outline != np.roll(outline, 1, axis=0), axis=(1, 2))]  # a repeated corner has no edge
    edge = np.roll(outline, -1, axis=0) - outline
    normal = np.stack([-edge[:, 1], edge[:, 0]], axis=1) / np.hypot(edge[:, :1], edge[:, 1:])
    before = np.roll(normal, 1, axis=0)
    moved = outline + row(by) * (normal + before) / (1 + (normal * before).sum(axis=1, keepdims=True))
    fault = Text(
        "the layer taken off the polygon swallows an edge or reaches a hole",
        "слой, снимаемый с многоугольника, поглощает сторону или доходит до отверстия",
    )
    require(((np.roll(moved, -1, axis=0) - moved) * edge).sum(axis=1) > 0, fault.en, fault.ru)
    try:
        loops, symmetric = checked_loops(list(moved), [list(hole) for hole in holes])
    except InputError:
        raise InputError(fault) from None
    return _bounded(loops, shape.height, symmetric)


def _bounded(corners: list[Array], height: Array, symmetric: bool) -> Shape:
    """By Green's theorem each edge adds or removes the strip between itself and a vertical."""
    strips = []
    for loop in corners:
        x, z = loop[:, 0] - corners[0][0, 0], loop[:, 1]
        for x0, z0, x1, z1 in zip(x, z, np.roll(x, -1, axis=0), np.roll(z, -1, axis=0), strict=True):
            if np.any(z0 != z1):
                flare, sign = (x1 - x0) / np.where(z0 != z1, z1 - z0, 1), np.sign(z1 - z0)
                strips.append(stacked([np.minimum(z0, z1), np.maximum(z0, z1), sign * (x0 - flare * z0), sign * flare]))
    return Shape(height, tuple(strips), (), tuple(corners), np.array([symmetric]))
