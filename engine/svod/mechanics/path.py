"""The loading path: the axial force is applied first and held, and then the curvature grows.

Diagrams may soften, so the capacity is the greatest moment before the first limit is passed, and the state under a
moment is the first on the path that carries it.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count
from typing import Any

import numpy as np

from svod.mechanics.rows import Array, OverRows, picked, stacked
from svod.mechanics.section import Section

# A point of the path is an array of these, over rows. Bend and moment are counted in the sense of the path.
# SLOPE and DRIFT are the rates of MOMENT and STRAIN with BEND; EXCESS is how far the nearest limit is passed.
BEND, STRAIN, MOMENT, SLOPE, DRIFT, EXCESS = range(6)
CLOSE = 1e-9
RESIDUAL = 1e-11  # of the section's axial range
_ROUGH = 1e-3  # of the curvature at which a falling moment loses its equilibrium
_FIRST = 1 / 500  # of a curvature that is sure to pass a limit
_GROWTH = 1.4415  # from one station to the next
_STATIONS = 19  # enough to reach that curvature
_FEW = 256  # rows that cost less to carry along than to pick out


@dataclass(frozen=True, eq=False)
class Path(OverRows):
    """Bending in the plane of symmetry. `scale` is the range of axial force, and STRAIN that of the top face."""

    section: Section
    force: Array
    sense: Array
    scale: Array

    @property
    def depth(self) -> Array:
        return self.section.depth

    def resultants(self, strain: Array, curvature: Array) -> tuple[Array, ...]:
        """The axial force, its rate with the strain, and whatever else `point` needs."""
        force, moment, k0, k1, k2 = self.section.forces(strain, curvature)
        return force, k0, moment, k1, k2

    def balance(self, curvature: Array, guess: Array, rise: Array) -> tuple[Array, Array, list[Array]]:
        """The strain that balances the axial force, whether there is one, and its resultants.

        Newton's method inside a bracket. `rise` is the least strain in the section less the strain sought.
        """
        path, reach = self, self.section.limits.reach
        low, high = -2 * reach - rise, 2 * reach - rise
        strain = np.minimum(np.maximum(guess, low), high)
        rows, found, stiffest = None, list[Array](), 2 * self.section.stiffest
        for _ in range(70):
            resultants = path.resultants(strain, curvature)
            if rows is None:
                found = [strain, *resultants]
            else:
                for whole, part in zip(found, (strain, *resultants), strict=True):
                    whole[rows] = part
            residual, stiffness = resultants[0] - path.force, resultants[1]
            # A bracket too narrow for the force to change by the residual holds no root.
            open_ = (np.abs(residual) > RESIDUAL * path.scale) & (np.abs(residual) < stiffest * (high - low))
            if not (left := np.count_nonzero(open_)):
                break
            if len(open_) > _FEW and left < 0.7 * len(open_):
                some = np.flatnonzero(open_)
                rows = some if rows is None else rows[some]
                carried = (path, strain, curvature, rise, low, high, residual, stiffness, open_)
                stiffest = picked(stiffest, some)
                path, strain, curvature, rise, low, high, residual, stiffness, open_ = picked(carried, some)
            stiff = path.stiff(stiffness)
            # A wholly stretched section that has lost its stiffness is beyond the first root, if there is one.
            beyond = (residual > 0) | (~stiff & (strain + rise > 0))
            low, high = np.where(beyond, low, strain), np.where(beyond, strain, high)
            step = strain - residual / np.where(stiff, stiffness, 1)
            strain = np.where(open_, np.where(stiff & (step > low) & (step < high), step, (low + high) / 2), strain)
        return found[0], np.abs(found[1] - self.force) <= RESIDUAL * self.scale, found[1:]

    def stiff(self, stiffness: Array) -> Array:
        """Whether an axial stiffness is more than rounding."""
        return np.asarray(stiffness > CLOSE * self.scale)

    def point(self, bend: Array, guess: Array) -> Array:
        """Equilibrium at one curvature."""
        curvature = self.sense * bend
        top, balanced, (force, k0, moment, k1, k2) = self.balance(
            curvature, guess, np.minimum(curvature * self.depth, 0)
        )
        drift = -k1 / np.where(self.stiff(k0), k0, np.inf)
        moment = self.sense * (moment - force * self.section.axis)
        point = stacked([bend, top, moment, k2 + k1 * drift, self.sense * drift, 0.0])
        point[EXCESS] = np.where(balanced, self.usage(point).max(axis=0) - 1, np.inf)
        return point

    def after(self, point: Array, bend: Array) -> Array:
        return self.point(bend, point[STRAIN] + point[DRIFT] * (bend - point[BEND]))

    def plane(self, point: Array) -> tuple[Any, Any, Any]:
        """The strain at the top of the vertical through the centroid, and the curvatures down and to the right."""
        return point[STRAIN], self.sense * point[BEND], 0.0

    def extremes(self, point: Array) -> tuple[Array, Array, Array]:
        """The least and the greatest strain, and how far apart they lie."""
        top, curvature, _ = self.plane(point)
        bottom = top + curvature * self.depth
        return np.minimum(top, bottom), np.maximum(top, bottom), self.depth

    def usage(self, point: Array) -> Array:
        return self.section.limits.usage(*self.extremes(point), self.section.bar_usage(*self.plane(point)))

    def compression(self, point: Array) -> Array:
        """The force in the compressed matrix."""
        return replace(self, section=self.section.compressed).resultants(point[STRAIN], self.sense * point[BEND])[0]

    @cached_property
    def start(self) -> Array:
        push, pull = self.section.axial_capacities
        carried = np.abs(self.force - np.clip(self.force, -push, pull)) <= RESIDUAL * self.scale
        # Starting at the limit finds the near end of a plateau when the force is the squash load itself.
        short = self.force / self.section.stiffest
        guess = np.where(self.force < -0.99 * push, -self.section.limits.compression_uniform, short) * carried
        path = self if carried.all() else replace(self, force=self.force * carried)
        point = path.point(np.zeros_like(self.force), guess)
        point[EXCESS, ~carried] = np.inf
        return point

    def towards(self, moment: Array) -> Path:
        """The path that sets out towards a moment."""
        back = moment < self.sense * self.start[MOMENT]
        return replace(self, sense=np.where(back, -1.0, 1.0)) if np.any(back != (self.sense < 0)) else self

    def crossing(
        self, before: Array, past: Array, gap: Callable[[Array, Array], Array], small: Array, rate: int | None = None
    ) -> Array:
        """The last point before `gap(point, rows)` turns positive, to within `small`.

        Anderson–Björck's method, or Newton's where a point holds the `rate` of the gap and its step stays inside.
        """
        path, rows, found = self, np.arange(before.shape[-1]), before.copy()
        near, far, side = before, past[BEND], np.zeros(len(rows))
        # Aiming at the middle of the band that will do ends the search from either side.
        lower, upper = gap(before, rows) + small / 2, gap(past, rows) + small / 2
        newton = np.full(len(rows), np.nan)
        for turn in range(150):
            # Where the moment falls until equilibrium is lost, the very end of the path decides nothing.
            enough = np.where(np.isinf(upper) & (near[SLOPE] < 0), _ROUGH, CLOSE)
            open_ = (far - near[BEND] > enough * far) & (gap(near, rows) < -small)
            if not open_.all():
                found[:, rows] = near
                if not len(some := np.flatnonzero(open_)):
                    return found
                carried = (path, rows, near, far, side, lower, upper, small, newton)
                path, rows, near, far, side, lower, upper, small, newton = picked(carried, some)
            bend = near[BEND] + np.where(np.isfinite(upper), lower / (lower - upper), 0.5) * (far - near[BEND])
            bend = np.where((newton > near[BEND]) & (newton < far), newton, bend)
            point = path.after(near, (near[BEND] + far) / 2 if turn % 7 == 6 else bend)
            value = np.where(np.isfinite(point[EXCESS]), gap(point, rows), np.inf)
            short, value = value <= 0, value + small / 2
            with np.errstate(all="ignore"):
                shrink = 1 - value / np.where(short, lower, upper)
                newton = newton if rate is None else point[BEND] - value / point[rate]
            shrink = np.where(side == np.where(short, -1, 1), np.where(shrink > 0.01, shrink, 0.5), 1)
            near, far = np.where(short, point, near), np.where(short, far, point[BEND])
            lower, upper = np.where(short, value, lower * shrink), np.where(short, upper * shrink, value)
            side = np.where(short, -1, 1)
        found[:, rows] = near
        return found

    def limit(self, before: Array, past: Array) -> Array:
        return self.crossing(before, past, lambda point, _: point[EXCESS], np.full(1, CLOSE))

    def peak(self, before: Array, past: Array) -> Array:
        # The moment is flat at a peak, so its error is the square of this.
        return self.crossing(before, past, lambda point, _: -point[SLOPE], 1e-6 * np.abs(before[MOMENT]) / past[BEND])

    def bend_at(self, station: int | Array) -> Array:
        return np.asarray(_FIRST * _GROWTH**station * self.section.limits.reach / self.depth)

    def scouted(self, start: Array, bends: Array) -> Array:
        """The stations of a single row, solved side by side for as long as each follows from the one before.

        For one row the time goes on calls, not on numbers, so all the stations cost little more than one.
        """
        points = self.after(start, bends)
        steps = np.diff(points[[BEND, STRAIN]], prepend=start[[BEND, STRAIN]])
        # Along one branch of equilibrium the plane turns about a level inside the section.
        pivot = -steps[1] / (self.sense * steps[0])
        follows = np.isfinite(points[EXCESS]) & (pivot >= 0) & (pivot <= self.depth)
        return points[:, np.logical_and.accumulate(follows)]

    def walk(self, target: Array | None = None) -> list[tuple[Array, Array, Array]]:
        """Stretches of the path in order, each as its rows, first points and last points.

        The first is the start alone. They end at the first limit, or once the moment `target` is carried. No peak of
        the moment is left inside a stretch: such a stretch comes twice, first cut short at the peak.
        """
        point, rows = self.start.copy(), np.arange(len(self.force))
        stretches, ends = [(rows, point, point)], []
        path, going = self, point[EXCESS] <= CLOSE
        alone = len(rows) == 1 and going[0]
        scouted = self.scouted(point, self.bend_at(np.arange(_STATIONS))) if alone else point[:, :0]
        for station in count():
            if target is not None:
                going &= point[MOMENT] < target[rows]
            if not going.all():
                if not len(some := np.flatnonzero(going)):
                    break
                path, rows, point = picked((path, rows, point), some)
            if station < scouted.shape[-1]:
                ahead = scouted[:, station : station + 1]
            else:
                ahead = path.after(point, np.broadcast_to(path.bend_at(station), rows.shape))
            going = ahead[EXCESS] <= 0
            if going.all():
                stretches.append((rows, point, ahead))
            else:
                stretches.append((rows[going], point[:, going], ahead[:, going]))
                ends.append((rows[~going], point[:, ~going], ahead[:, ~going]))
            point = ahead
        if ends:
            rows, before, past = _joined(ends)
            stretches.append((rows, before, self.take(rows).limit(before, past)))
        return self._with_peaks(stretches)

    def _with_peaks(self, stretches: list[tuple[Array, Array, Array]]) -> list[tuple[Array, Array, Array]]:
        turning = [np.flatnonzero((first[SLOPE] > 0) & (last[SLOPE] < 0)) for _, first, last in stretches]
        parts = [
            (rows[at], first[:, at], last[:, at]) for (rows, first, last), at in zip(stretches, turning, strict=True)
        ]
        rows, before, past = _joined(parts)
        if not len(rows):
            return stretches
        peaks = np.split(self.take(rows).peak(before, past), np.cumsum([len(at) for at in turning])[:-1], axis=-1)
        cut = [(rows, first, peak) for (rows, first, _), peak in zip(parts, peaks, strict=True)]
        return [stretch for pair in zip(cut, stretches, strict=True) for stretch in pair if len(stretch[0])]

    def highest(self) -> Array:
        """The point of greatest moment."""
        (_, best, _), *stretches = self.walk()
        for rows, _, last in stretches:
            better = last[MOMENT] > best[MOMENT, rows]
            best[:, rows[better]] = last[:, better]
        return best

    def carrying(self, target: Array) -> Array:
        """The first point that carries a moment, or else the highest."""
        (_, start, _), *stretches = self.walk(target)
        before, best = start.copy(), start.copy()
        for rows, first, last in stretches:
            better = (last[MOMENT] > best[MOMENT, rows]) & (best[MOMENT, rows] < target[rows])
            before[:, rows[better]], best[:, rows[better]] = first[:, better], last[:, better]
        if len(rows := np.flatnonzero((best[BEND] > 0) & (best[MOMENT] > target))):
            wanted, small = target[rows], CLOSE * (best[MOMENT, rows] - before[MOMENT, rows])
            path = self.take(rows)
            best[:, rows] = path.crossing(
                before[:, rows], best[:, rows], lambda at, some: at[MOMENT] - wanted[some], small, SLOPE
            )
        return best


def _joined(stretches: list[tuple[Array, Array, Array]]) -> tuple[Array, Array, Array]:
    rows, first, last = (np.concatenate(parts, axis=-1) for parts in zip(*stretches, strict=True))
    return rows, first, last
