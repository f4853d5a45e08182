"""The loading path in skew bending: the moment keeps to one plane, and the neutral axis turns as it must.

Points have coordinates from the centroid: u in the plane of the moment and v across it. The strain is
STRAIN + curvature × u + LEAN × v, and LEAN is whatever leaves no moment about u.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from svod.mechanics.path import BEND, CLOSE, DRIFT, EXCESS, STRAIN, Path
from svod.mechanics.rows import Array, picked, stacked
from svod.mechanics.shapes import Shape

LEAN, SWAY = EXCESS + 1, EXCESS + 2  # SWAY is the rate of LEAN with BEND
_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)  # two points integrate a cubic exactly


@dataclass(frozen=True, eq=False)
class SkewPath(Path):
    """`edges` bound the parts that carry compression and tension, by (u0, v0, u1, v1), edge and row."""

    angle: Array
    edges: tuple[Array, ...]
    corners: Array
    lean: Array

    @staticmethod
    def of(path: Path, angle: Array) -> SkewPath:
        section = path.section
        (pushed, corners), (pulled, _) = _cut(section.shape, section.depth), _cut(section.stretched, section.depth)

        def turned(x: Array, depth: Array) -> tuple[Array, Array]:
            return _turned(x - section.shape.middle, depth - section.axis, angle)

        edges = tuple(stacked([*turned(x0, z0), *turned(x1, z1)]) for x0, z0, x1, z1 in (pushed, pulled))
        return SkewPath(
            section, path.force, path.sense, path.scale, angle, edges, stacked(turned(*corners)), np.zeros(1)
        )

    @property
    def depth(self) -> Array:
        return np.asarray(np.ptp(self.corners[0], axis=0))

    def resultants(self, strain: Array, curvature: Array) -> tuple[Array, ...]:
        """N, its rate, the moments about v and u, and the moments u, v, uu, uv, vv of the tangent modulus."""
        lean, section = self.lean, self.section
        steep = np.hypot(curvature, lean)
        flat, steep = steep == 0, np.where(steep == 0, 1e-200, steep)
        cos, sin = np.where(flat, 1, curvature / steep), lean / steep
        k = np.zeros((6, len(strain)))
        n = np.zeros((3, len(strain)))
        sides = zip((-1, 1), (section.diagram.compression, section.diagram.tension), self.edges, strict=True)
        for sign, branch, edges in sides:
            moments = _beyond(edges, sign * cos, sign * sin, (branch.strains - sign * strain) / steep)
            intercepts, slopes = branch.jumps
            n, k = n + sign * (intercepts * moments[:3]).sum(axis=1), k + (slopes * moments).sum(axis=1)
        n = n + strain * k[[0, 1, 2]] + curvature * k[[1, 3, 4]] + lean * k[[2, 4, 5]]
        for bar in section.bars:
            u, v = _turned(bar.offset, bar.depth - section.axis, self.angle)
            stress, modulus = bar.diagram.at(strain + curvature * u + lean * v)
            arms = bar.area * stacked([1.0, u, v, u * u, u * v, v * v])
            n, k = n + stress * arms[:3], k + modulus * arms
        return n[0], k[0], n[1], n[2], *k[1:]

    def point(self, bend: Array, guess: Array, lean: Array | None = None) -> Array:
        """Equilibrium at one curvature: Newton's method for the lean, in steps that grow until they bracket it."""
        count, width = len(bend), np.ptp(self.corners[1], axis=0)
        lean = np.zeros(count) if lean is None else lean
        most = self.section.limits.reach / width
        stride = np.maximum(0.2 * (bend * self.depth / width + np.abs(lean)), 1e-3 * most)
        low, high = np.full(count, -np.inf), np.full(count, np.inf)
        path, rows, found = self, np.arange(count), np.empty((SWAY + 1, count))
        for _ in range(60):
            curvature = path.sense * bend
            rise = (curvature * path.corners[0] + lean * path.corners[1]).min(axis=0)
            strain, balanced, resultants = replace(path, lean=lean).balance(curvature, guess, rise)
            _, k, moment, residual, ku, kv, kuu, kuv, kvv = resultants
            k = np.where(path.stiff(k), k, np.inf)
            kuu, kuv, kvv = kuu - ku * ku / k, kuv - ku * kv / k, kvv - kv * kv / k
            stiff = kvv > CLOSE * path.scale * width**2
            sway = -kuv / np.where(stiff, kvv, np.inf)
            settled = balanced & (np.abs(residual) <= 1e-10 * path.scale * width)
            found[:, rows] = stacked([
                bend, strain, path.sense * moment, kuu + kuv * sway, -path.sense * (ku + kv * sway) / k,
                np.where(settled, 0, np.inf), lean, path.sense * sway,
            ])  # fmt: skip
            # A lean at which the axial force cannot be balanced has gone too far from the last that could.
            over = np.where(balanced, residual > 0, np.isfinite(low) & ~(np.isfinite(high) & (lean < 0)))
            lost = ~balanced & np.isinf(low) & np.isinf(high)
            low, high = np.where(over, low, lean), np.where(over, lean, high)
            open_ = ~settled & ~lost & (high - low > 1e-12 * most) & (np.abs(lean) < 1e3 * most)
            if not len(some := np.flatnonzero(open_)):
                break
            step = np.where(stiff & balanced, -residual / np.where(stiff, kvv, 1), np.where(over, -np.inf, np.inf))
            ahead = lean + np.clip(step, -stride, stride)
            with np.errstate(invalid="ignore"):  # a row that is done may have no bracket
                ahead = np.where(~open_ | ((ahead > low) & (ahead < high)), ahead, (low + high) / 2)
            carried = (path, rows, bend, strain - kv / k * (ahead - lean), ahead, low, high, 2 * stride, width, most)
            path, rows, bend, guess, lean, low, high, stride, width, most = picked(carried, some)
        found[EXCESS] += self.usage(found).max(axis=0) - 1
        return found

    def after(self, point: Array, bend: Array) -> Array:
        step = bend - point[BEND]
        # Near a loss of sideways stiffness the rate is no guide.
        most = np.abs(step) * self.depth / np.ptp(self.corners[1], axis=0) + np.abs(point[LEAN])
        return self.point(
            bend, point[STRAIN] + point[DRIFT] * step, point[LEAN] + np.clip(point[SWAY] * step, -most, most)
        )

    def scouted(self, start: Array) -> Array:
        """None: only the lean of the station before tells which of several is on the path."""
        return start[:, :0]

    def compression(self, point: Array) -> Array:
        return Path.compression(replace(self, lean=point[LEAN]), point)

    def plane(self, point: Array) -> tuple[Any, Any, Any]:
        down, right = _turned(point[LEAN], self.sense * point[BEND], -self.angle)
        return point[STRAIN] - down * self.section.axis, down, right

    def extremes(self, point: Array) -> tuple[Array, Array, Array]:
        strains = self.sense * point[BEND] * self.corners[0] + point[LEAN] * self.corners[1]
        least, most, steep = strains.min(axis=0), strains.max(axis=0), np.hypot(point[BEND], point[LEAN])
        across = np.where(steep > 0, (most - least) / np.where(steep > 0, steep, 1), self.depth)
        return point[STRAIN] + least, point[STRAIN] + most, across


def _turned(right: Array, down: Array, angle: Array) -> tuple[Array, Array]:
    cos, sin = np.cos(angle), np.sin(angle)
    return down * cos + right * sin, right * cos - down * sin


def _cut(shape: Shape, depth: Array) -> tuple[Array, Array]:
    """The edges (x0, z0, x1, z1) of the part of a shape above `depth`, and its corners (x, z)."""
    pairs = [np.concatenate([loop, np.roll(loop, -1, axis=0)], axis=1) for loop in shape.loops]
    count = max(len(depth), *(pair.shape[-1] for pair in pairs))
    x0, z0, x1, z1 = np.moveaxis(np.concatenate([np.broadcast_to(p, (len(p), 4, count)) for p in pairs]), 1, 0)
    if np.all(depth >= shape.height):
        return stacked([x0, z0, x1, z1]), stacked([x0, z0])
    # Each edge is split where it meets the cut, and what lies below is pressed flat onto the cut.
    share = np.clip((depth - z0) / np.where(z0 == z1, np.inf, z1 - z0), 0, 1)
    x, z = x0 + share * (x1 - x0), z0 + share * (z1 - z0)
    x0, z0, x1, z1 = (np.concatenate(halves) for halves in ((x0, x), (z0, z), (x, x1), (z, z1)))
    kept, highest = z0 <= depth * (1 + CLOSE), np.take_along_axis(x0, z0.argmin(axis=0)[None], axis=0)
    corners = stacked([np.where(kept, x0, highest), np.where(kept, z0, z0.min(axis=0))])
    return stacked([x0, np.minimum(z0, depth), x1, np.minimum(z1, depth)]), corners


def _beyond(edges: Array, cos: Array, sin: Array, levels: Array) -> Array:
    """The moments 1, u, v, uu, uv, vv of the part where t = u·cos + v·sin exceeds each level, by Green's theorem."""
    u0, v0, u1, v1 = edges
    t0, s0, t1, s1 = u0 * cos + v0 * sin, v0 * cos - u0 * sin, u1 * cos + v1 * sin, v1 * cos - u1 * sin
    levels = np.minimum(levels, t0.max(axis=0))[:, None]
    run, first, last = np.where(t0 == t1, 1, t1 - t0), np.maximum(t0, levels), np.maximum(t1, levels)
    t = first + (last - first) * _GAUSS[:, None, None, None]
    s = s0 + (s1 - s0) * np.clip((t - t0) / run, 0, 1)
    strip = s * ((last - first) / 2)
    by_t, by_s = strip * t, strip * s
    area, mt, ms, tt, ts, ss = (
        part.sum(axis=(0, 2)) for part in (strip, by_t, by_s / 2, by_t * t, by_s * t / 2, by_s * s / 3)
    )
    cc, cs, sin2 = cos * cos, cos * sin, sin * sin
    return stacked([
        area, mt * cos - ms * sin, mt * sin + ms * cos,
        tt * cc - 2 * ts * cs + ss * sin2, (tt - ss) * cs + ts * (cc - sin2), tt * sin2 + 2 * ts * cs + ss * cc,
    ])  # fmt: skip
