"""The loading path in skew bending: the moment keeps to one plane, and the neutral axis turns as it must.

Points have coordinates from the centroid: u in the plane of the moment and v across it. The strain is
STRAIN + curvature × u + LEAN × v, and LEAN is whatever leaves no moment about u.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from svod.mechanics.edges import beyond, cut, turned
from svod.mechanics.path import BEND, CLOSE, DRIFT, EXCESS, RESIDUAL, STRAIN, Path
from svod.mechanics.rows import Array, picked, stacked

LEAN, SWAY = EXCESS + 1, EXCESS + 2  # SWAY is the rate of LEAN with BEND
_BY_U, _BY_V = np.array([1, 3, 4]), np.array([2, 4, 5])  # where the moments 1, u, v stand once multiplied by u and v
_TRIES = 8  # steps of Newton's method with no bracket


@dataclass(frozen=True, eq=False)
class SkewPath(Path):
    """`edges` bound each shape of `section.corners`, by (u0, v0, u1, v1), edge and row.

    `flat` is the force and moments of the last stress in tension over the whole section. `arms` holds 1, u, v, uu, uv
    and vv of each set of bars.
    """

    angle: Array
    edges: tuple[Array, ...]
    corners: Array
    extent: Array  # along u and v
    flat: Array
    arms: tuple[Array, ...]
    lean: Array

    @staticmethod
    def of(path: Path, angle: Array) -> SkewPath:
        section = path.section
        cuts = [cut(shape, section.depth) for shape, _, _ in section.corners]

        def placed(x: Array, depth: Array) -> tuple[Array, Array]:
            return turned(x - section.shape.middle, depth - section.axis, angle)

        edges = tuple(stacked([*placed(x0, z0), *placed(x1, z1)]) for (x0, z0, x1, z1), _ in cuts)
        corners = stacked(placed(*cuts[0][1]))
        whole = beyond(edges[-1], np.ones(1), np.zeros(1), np.full((1, 1), -np.inf))[:3, 0]
        places = (turned(bars.offset, bars.depth - section.axis, angle) for bars in section.bars)
        arms = tuple(stacked([1.0, u, v, u * u, u * v, v * v]) for u, v in places)
        return SkewPath(
            section, path.force, path.sense, path.scale, angle, edges, corners, np.ptp(corners, axis=1),
            section.diagram.tension.intercepts[-1] * whole, arms, np.zeros(1),
        )  # fmt: skip

    @property
    def depth(self) -> Array:
        return np.asarray(self.extent[0])

    def resultants(self, strain: Array, curvature: Array, lean: Array | None = None) -> tuple[Array, ...]:
        """N, its rate, the moments about v and u, and the moments u, v, uu, uv, vv of the tangent modulus."""
        lean = self.lean if lean is None else lean
        steep = np.hypot(curvature, lean)
        flat, steep = steep == 0, np.maximum(steep, 1e-200)
        cos, sin = np.where(flat, -1, -curvature / steep), -lean / steep
        # All starts on the flat end of the diagram, and each corner changes the law where the strain is less.
        sums = [
            (jumps[:, None] * beyond(edges, cos, sin, (strain - strains) / steep)).sum(axis=2)
            for (_, strains, jumps), edges in zip(self.section.corners, self.edges, strict=True)
        ]
        steps, k = sum(sums[1:], sums[0])
        n = self.flat + steps[:3] + strain * k[:3] + curvature * k[_BY_U] + lean * k[_BY_V]
        for bars, arms in zip(self.section.bars, self.arms, strict=True):
            stress, modulus = bars.diagram.at(strain + curvature * arms[1] + lean * arms[2])
            n, k = n + (stress * bars.area * arms[:3]).sum(axis=1), k + (modulus * bars.area * arms).sum(axis=1)
        return n[0], k[0], n[1], n[2], *k[1:]

    def point(self, bend: Array, guess: Array, lean: Array | None = None) -> Array:
        """Equilibrium at one curvature: by plain Newton's method where that ends near the guess."""
        if lean is None:
            lean = np.zeros(len(bend))
            guess = self._balanced(bend, guess, lean)[0]
        found = self._nearby(bend, guess, lean)
        if len(rows := np.flatnonzero(np.isinf(found[EXCESS]) | ~self._near(found, guess, lean))):
            found[:, rows] = SkewPath._bracketed(*picked((self, bend, guess, lean), rows))
        found[EXCESS] += self.usage(found).max(axis=0) - 1
        return found

    def _stride(self, bend: Array, strain: Array, lean: Array) -> Array:
        """A change of lean that is small beside the strains of the plane."""
        depth, width = self.extent
        size = bend * depth + np.abs(lean) * width + np.maximum(-strain, 0)
        return np.asarray(np.maximum(0.2 * size, 1e-3 * self.section.limits.reach) / width)

    def _near(self, point: Array, strain: Array, lean: Array) -> Array:
        """Whether a point lies too close to a guess to be on another branch of equilibrium."""
        stride = self._stride(point[BEND], strain, lean)
        close = np.abs(point[STRAIN] - strain) <= stride * self.extent[1]
        return np.asarray(close & (np.abs(point[LEAN] - lean) <= stride))

    def _reduced(self, resultants: Sequence[Array]) -> tuple[Array, Array]:
        """The axial stiffness, and the sideways stiffness at a constant force, each infinite once it is lost."""
        _, k, _, _, _, kv, _, _, kvv = resultants
        k = np.where(self.stiff(k), k, np.inf)
        kvv = kvv - kv * kv / k
        return k, np.where(kvv > CLOSE * self.scale * self.extent[1] ** 2, kvv, np.inf)

    def _settled(self, resultants: Sequence[Array]) -> Array:
        balanced = np.abs(resultants[0] - self.force) <= RESIDUAL * self.scale
        return np.asarray(balanced & (np.abs(resultants[3]) <= 10 * RESIDUAL * self.scale * self.extent[1]))

    def _point(self, bend: Array, strain: Array, lean: Array, resultants: Sequence[Array], found: Array) -> Array:
        (_, _, moment, _, ku, kv, kuu, kuv, _), (k, kvv) = resultants, self._reduced(resultants)
        kuv = kuv - ku * kv / k
        sway = -kuv / kvv
        return stacked([
            bend, strain, self.sense * moment, kuu - ku * ku / k + kuv * sway, -self.sense * (ku + kv * sway) / k,
            np.where(found, 0, np.inf), lean, self.sense * sway,
        ])  # fmt: skip

    def _nearby(self, bend: Array, strain: Array, lean: Array) -> Array:
        """Newton's method for the strain and the lean at once, for as long as the section stays stiff."""
        curvature, stride = self.sense * bend, self._stride(bend, strain, lean)
        for turn in range(_TRIES):
            resultants = self.resultants(strain, curvature, lean)
            (k, kvv), settled = self._reduced(resultants), self._settled(resultants)
            stiff = np.isfinite(k + kvv)
            if turn == _TRIES - 1 or not (open_ := stiff & ~settled).any():
                break
            shift, kv = (self.force - resultants[0]) / k, resultants[5]
            step = np.minimum(np.maximum(-(resultants[3] + kv * shift) / kvv, -stride), stride) * open_
            strain, lean = strain + (shift - kv / k * step) * open_, lean + step
        return self._point(bend, strain, lean, resultants, stiff & settled)

    def _bracketed(self, bend: Array, guess: Array, lean: Array) -> Array:
        """Newton's method for the lean, in steps that grow until they bracket it, with the force balanced at each."""
        count, stride = len(bend), self._stride(bend, guess, lean)
        low, high, left = np.full((3, count), [[-np.inf], [np.inf], [0]])
        path, rows, found = self, np.arange(count), np.empty((SWAY + 1, count))
        for _ in range(60):
            strain, balanced, resultants = path._balanced(bend, guess, lean)
            (k, kvv), settled = path._reduced(resultants), path._settled(resultants)
            residual, kv, width = resultants[3], resultants[5], path.extent[1]
            found[:, rows] = path._point(bend, strain, lean, resultants, settled)
            # A lean at which the axial force cannot be balanced has gone too far from the last that could.
            over = np.where(balanced, residual > 0, np.isfinite(low) & ~(np.isfinite(high) & (lean < 0)))
            lost = ~balanced & np.isinf(low) & np.isinf(high)
            low, high = np.where(over, low, lean), np.where(over, lean, high)
            # A bracket too narrow for the moment to change by what is left of it holds no root.
            left = np.where(balanced, np.abs(residual), left)
            room = left < path.section.stiffest * width**2 * (high - low)
            most = path.section.limits.reach / width
            open_ = ~settled & ~lost & room & (high - low > 1e-12 * most) & (np.abs(lean) < 1e3 * most)
            if not len(some := np.flatnonzero(open_)):
                break
            step = np.where(np.isfinite(kvv) & balanced, -residual / kvv, np.where(over, -np.inf, np.inf))
            ahead = lean + np.clip(step, -stride, stride)
            with np.errstate(invalid="ignore"):  # a row that is done may have no bracket
                ahead = np.where(~open_ | ((ahead > low) & (ahead < high)), ahead, (low + high) / 2)
            carried = (path, rows, bend, strain - kv / k * (ahead - lean), ahead, low, high, 2 * stride, left)
            path, rows, bend, guess, lean, low, high, stride, left = picked(carried, some)
        return found

    def _balanced(self, bend: Array, guess: Array, lean: Array) -> tuple[Array, Array, list[Array]]:
        curvature = self.sense * bend
        rise = (curvature * self.corners[0] + lean * self.corners[1]).min(axis=0)
        return replace(self, lean=lean).balance(curvature, guess, rise)

    def _guess(self, point: Array, bend: Array) -> tuple[Array, Array]:
        step = bend - point[BEND]
        # Near a loss of sideways stiffness the rate is no guide.
        most = np.abs(step) * self.depth / self.extent[1] + np.abs(point[LEAN])
        return point[STRAIN] + point[DRIFT] * step, point[LEAN] + np.minimum(
            np.maximum(point[SWAY] * step, -most), most
        )

    def after(self, point: Array, bend: Array) -> Array:
        return self.point(bend, *self._guess(point, bend))

    def scouted(self, start: Array, bends: Array) -> Array:
        guess, lean = self._guess(start, bends)
        points = self._nearby(bends, self._balanced(bends, guess, lean)[0], lean)
        # Only the station before tells which of several leans is on the path.
        before = np.concatenate([start, points[:, :-1]], axis=1)
        follows = np.isfinite(points[EXCESS]) & self._near(points, *self._guess(before, bends))
        points[EXCESS] += self.usage(points).max(axis=0) - 1
        return points[:, np.logical_and.accumulate(follows)]

    def compression(self, point: Array) -> Array:
        return Path.compression(replace(self, lean=point[LEAN], flat=np.zeros(1), arms=()), point)

    def plane(self, point: Array) -> tuple[Any, Any, Any]:
        down, right = turned(point[LEAN], self.sense * point[BEND], -self.angle)
        return point[STRAIN] - down * self.section.axis, down, right

    def extremes(self, point: Array) -> tuple[Array, Array, Array]:
        strains = self.sense * point[BEND] * self.corners[0] + point[LEAN] * self.corners[1]
        least, most, steep = strains.min(axis=0), strains.max(axis=0), np.hypot(point[BEND], point[LEAN])
        across = np.where(steep > 0, (most - least) / np.where(steep > 0, steep, 1), self.depth)
        return point[STRAIN] + least, point[STRAIN] + most, across
