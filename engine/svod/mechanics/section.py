"""A section with its materials and limits, and the forces that a strain plane raises in it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from svod.errors import Text
from svod.mechanics.diagrams import Branch, Diagram
from svod.mechanics.rows import Array, Number, OverRows, require, row, stacked
from svod.mechanics.shapes import Shape

LIMITS = ("compression", "tension", "bars", "crack")


@dataclass(frozen=True, eq=False)
class Limits(OverRows):
    """Greatest strains at the faces, as magnitudes.

    Where both faces strain one way, the limit runs from `*_one_sign` to `*_uniform` with the ratio of their strains.
    `crack` bounds the greatest tensile strain times the depth of the tension zone; zero sets no bound.
    """

    compression: Array
    compression_one_sign: Array
    compression_uniform: Array
    tension: Array
    tension_one_sign: Array
    tension_uniform: Array
    crack: Array

    @staticmethod
    def of(compression: Sequence[Number], tension: Sequence[Number], crack: Number = 0.0) -> Limits:
        require(
            len(compression) == len(tension) == 3 and np.all(stacked([*compression, *tension]) > 0),
            "each side needs three positive strain limits",
            "каждой стороне нужны три положительные предельные деформации",
        )  # fmt: skip
        return Limits(*map(row, (*compression, *tension, crack)))

    @cached_property
    def reach(self) -> Array:
        """A spread of strain across a section that is sure to pass a limit."""
        push = np.maximum(self.compression, np.maximum(self.compression_one_sign, self.compression_uniform))
        return np.asarray(push + np.maximum(self.tension, np.maximum(self.tension_one_sign, self.tension_uniform)))

    def usage(self, least: Array, most: Array, across: Array, bars: Array) -> Array:
        """The share of each of `LIMITS` used by the extreme strains, which lie `across` apart."""
        zone = across * np.minimum(1, np.maximum(most, 0) / np.maximum(most - least, 1e-200))
        return stacked([
            _share(-least, -most, self.compression, self.compression_one_sign, self.compression_uniform),
            _share(most, least, self.tension, self.tension_one_sign, self.tension_uniform),
            bars,
            most * zone / np.where(self.crack > 0, self.crack, np.inf),
        ])  # fmt: skip

    def describe(self) -> Text:
        text = f"−{self.compression[0]:.4g} ≤ ε ≤ {self.tension[0]:.4g}"
        return Text(text, text)


@dataclass(frozen=True, eq=False)
class Bars(OverRows):
    """Bars of one material, indexed by bar and row."""

    depth: Array
    area: Array
    offset: Array  # to the right of the centroid
    diagram: Diagram
    limit: Array

    @cached_property
    def moments(self) -> Array:
        """The area, and its first and second moments about the top face."""
        return stacked([self.area, self.area * self.depth, self.area * self.depth**2])

    def strains(self, top: Array, curvature: Array, curvature_y: Number = 0.0) -> Array:
        """`top` is taken on the vertical through the centroid. A bar with no area has no strain."""
        return np.asarray((top + curvature * self.depth + curvature_y * self.offset) * (self.area > 0))


class Forces(NamedTuple):
    """Resultants about the top face. `k0`, `k1` and `k2` are the moments of the tangent modulus."""

    force: Array
    moment: Array
    k0: Array
    k1: Array
    k2: Array


@dataclass(frozen=True, eq=False)
class Section(OverRows):
    """`shape` carries compression and `stretched` tension, both down to `depth` only. Bars displace nothing.

    Moments are taken about `axis`, the centroid of the whole of `shape`.
    """

    shape: Shape
    stretched: Shape
    depth: Array
    axis: Array
    diagram: Diagram
    limits: Limits
    bars: tuple[Bars, ...] = ()

    @staticmethod
    def of(
        shape: Shape, diagram: Diagram, limits: Limits, stretched: Shape | None = None, depth: Number | None = None
    ) -> Section:
        depth = shape.height if depth is None else row(depth)
        require(
            (depth > 0) & (depth <= shape.height * (1 + 1e-9)),
            "the working depth must lie within the section", "рабочая высота должна лежать в пределах сечения",
        )  # fmt: skip
        return Section(shape, stretched or shape, depth, shape.centroid, diagram, limits)

    def with_bars(
        self,
        depths: Sequence[Number],
        areas: Sequence[Number],
        diagram: Diagram,
        limit: Number,
        xs: Sequence[Number] | None = None,
    ) -> Section:
        """Without `xs` the bars are lumped on the vertical through the centroid."""
        require(
            len(depths) == len(areas) == len(depths if xs is None else xs),
            "each bar needs a position and an area: the lists differ in length",
            "каждому стержню нужны положение и площадь: списки разной длины",
        )
        bars = []
        for index, (depth, area) in enumerate(zip(map(row, depths), map(row, areas), strict=True)):
            inside, offset = (area > 0) & (depth > 0) & (depth < self.shape.height), np.zeros(1)
            if xs is not None:
                inside, offset = inside & self.shape.holds(row(xs[index]), depth), xs[index] - self.shape.middle
            require(inside | (area == 0), "a bar lies outside the section", "стержень лежит вне сечения")
            if area.any():
                bars.append((depth, area, offset))
        if not bars:
            return self
        depth, area, offset = map(stacked, zip(*bars, strict=True))
        return replace(self, bars=(*self.bars, Bars(depth, area, offset, diagram, row(limit))))

    @cached_property
    def symmetric(self) -> bool:
        """Whether a moment in the vertical plane bends it in that plane alone."""
        if not (self.shape.symmetric.all() and self.stretched.symmetric.all()):
            return False
        for bars in (bars for bars in self.bars if bars.offset.any()):
            tilt = sum(
                (other.area * other.offset * np.isclose(other.depth, bars.depth[:, None])).sum(axis=1)
                for other in self.bars
                if other.diagram is bars.diagram
            )
            if np.any((np.abs(tilt) > 1e-7 * bars.area * self.depth) & (bars.area > 0)):
                return False
        return True

    @cached_property
    def stiffest(self) -> Array:
        """A bound on the rate of the axial force with a uniform change of strain."""
        total = self.diagram.steepest * np.maximum(self.shape.area, self.stretched.area)
        return np.asarray(total + sum(bars.area.sum(axis=0) * bars.diagram.steepest for bars in self.bars))

    @cached_property
    def compressed(self) -> Section:
        """The matrix alone, carrying no tension."""
        nothing = np.zeros((1, 1))
        return replace(self, bars=(), diagram=Diagram(self.diagram.compression, Branch(nothing, nothing, nothing)))

    @cached_property
    def _sides(self) -> tuple[tuple[int, Branch, Shape], ...]:
        return (-1, self.diagram.compression, self.shape), (1, self.diagram.tension, self.stretched)

    @cached_property
    def corners(self) -> list[tuple[Shape, Array, Array]]:
        """For each shape, the strains at its diagram's corners and what each adds to the intercept and to the slope."""
        sides = [(self.shape, self.diagram.all_corners)]
        if self.stretched is not self.shape:
            sides = list(zip((self.shape, self.stretched), self.diagram.corners, strict=True))
        return [(shape, corners[0], corners[1:]) for shape, corners in sides]

    @cached_property
    def _flats(self) -> list[Array]:
        """The force and moment of the last stress in compression, and in tension, over the whole of its shape."""
        return [sign * branch.intercepts[-1] * shape.above(self.depth)[:2] for sign, branch, shape in self._sides]

    def forces(self, top: Array, curvature: Array) -> Forces:
        """The exact resultants of the strain plane `top + curvature × depth`."""
        # A vanishing curvature puts the whole section on one piece of the diagram, with no case of its own.
        curvature = np.where(curvature == 0, 1e-200, curvature)
        # The bottom starts on the flat end of the diagram, and each corner changes the law above its own level.
        sums = [
            np.einsum("wj...,mj...->wm...", jumps, shape.above(np.minimum((strains - top) / curvature, self.depth)))
            for shape, strains, jumps in self.corners
        ]
        steps, slopes = sum(sums[1:], sums[0]) * np.sign(curvature)
        flat = np.where(curvature < 0, *self._flats)
        carried = flat + steps[:2] + top * slopes[:2] + curvature * slopes[1:]
        for bars in self.bars:
            stress, modulus = bars.diagram.at(top + curvature * bars.depth)
            carried = carried + (stress * bars.moments[:2]).sum(axis=1)
            slopes = slopes + (modulus * bars.moments).sum(axis=1)
        return Forces(carried[0], carried[1], slopes[0], slopes[1], slopes[2])

    def bar_usage(self, top: Array, curvature: Array, curvature_y: Number = 0.0) -> Array:
        greatest = np.zeros(1)
        for bars in self.bars:
            greatest = np.maximum(greatest, np.abs(bars.strains(top, curvature, curvature_y)).max(axis=0) / bars.limit)
        return greatest

    @cached_property
    def axial_capacities(self) -> tuple[Array, Array]:
        """The greatest compression and tension under a uniform strain within the limits, as magnitudes."""
        limits, diagrams = self.limits, dict.fromkeys([self.diagram, *(bars.diagram for bars in self.bars)])
        capacities = []
        for (sign, branch, shape), limit in zip(
            self._sides, (limits.compression_uniform, limits.tension_uniform), strict=True
        ):
            for bars in self.bars:
                limit = np.minimum(limit, np.where(bars.area.any(axis=0), bars.limit, np.inf))
            if sign > 0:
                limit = np.minimum(limit, np.where(limits.crack > 0, limits.crack / self.depth, np.inf))
            # The force is linear between the corners of the diagrams, so it peaks at one of them or at the limit.
            corners = [at for one in diagrams for at in (one.tension if sign > 0 else one.compression).strains[1:]]
            strains = np.minimum(stacked([limit, *corners]), limit)
            force = branch.stress(strains) * shape.above(self.depth)[0]
            for bars in self.bars:
                force = force + sign * bars.area.sum(axis=0) * bars.diagram.at(sign * strains)[0]
            capacities.append(force.max(axis=0))
        return capacities[0], capacities[1]

    def describe(self) -> Text:
        area = sum(bars.area[:, 0].sum() for bars in self.bars)
        return self.shape.describe() + (Text(f", bars {area:.5g} mm²", f", арматура {area:.5g} мм²") if area else "")


def _share(greater: Array, lesser: Array, limit: Array, one_sign: Array, uniform: Array) -> Array:
    ratio = np.maximum(lesser, 0) / np.maximum(greater, 1e-200)
    return np.asarray(greater / np.where(lesser > 0, one_sign + (uniform - one_sign) * ratio, limit))
