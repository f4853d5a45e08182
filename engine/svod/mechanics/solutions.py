"""What is asked of a section: its capacity, its state under a load, and its curves."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import fields, replace

import numpy as np

from svod.mechanics.path import BEND, CLOSE, EXCESS, MOMENT, SLOPE, Path
from svod.mechanics.rows import Array, Number, picked, require, row, stacked
from svod.mechanics.section import LIMITS, Section
from svod.mechanics.skew import SkewPath
from svod.mechanics.state import State

_BLOCK = 8192  # rows solved together: their arrays stay in the processor's cache
_NODES = 1024  # axial forces at which one section's path is walked in full


def axial_capacities(section: Section) -> tuple[Array, Array]:
    """The greatest compression and tension under a uniform strain within the limits, as magnitudes."""
    return section.axial_capacities


def capacity(section: Section, force: Number, sense: Number = 1.0, angle: Number = 0.0) -> State:
    """The state of greatest moment at an axial force; with a `sense` of −1, of least.

    The plane of the moment is turned by `angle` from the vertical towards +x.
    """
    whole = _path(section, force, sense)
    alike = section.count == np.size(sense) == 1 and section.symmetric and not np.any(angle)
    known = _from_neighbours(whole) if alike and len(whole.force) > 3 * _NODES else None
    parts = []
    for rows, path in _blocks(whole, row(angle)):
        point = path.highest() if known is None else known.take(rows, axis=-1)
        parts.append((rows, _state(path, point, point[EXCESS] <= CLOSE, "peak")))
    return _gathered(parts)


def state_under(section: Section, force: Number, moment: Number, moment_y: Number = 0.0) -> State:
    """The first state on the path that carries the forces."""
    force, moment, moment_y, _ = stacked([row(force), row(moment), row(moment_y), np.zeros(section.count)])
    require(np.isfinite(moment + moment_y), "the moment is not a finite number", "момент не является числом")
    angle = np.where(moment_y == 0, 0, np.arctan2(moment_y, moment))
    moment = np.where(moment_y == 0, moment, np.hypot(moment, moment_y))
    parts = []
    for rows, forward in _blocks(_path(section, force), angle):
        path = forward.towards(moment[rows])
        target = path.sense * moment[rows]
        point = path.carrying(target)
        found = (point[EXCESS] <= CLOSE) & (np.abs(point[MOMENT] - target) <= 1e-7 * path.scale * path.depth)
        parts.append((rows, _state(path, point, found, "none")))
    return _gathered(parts)


def moment_curvature(section: Section, force: float, count: int = 60, angle: float = 0.0) -> tuple[Array, Array]:
    """Curvatures and moments of one section up to its first limit; empty if the force alone exceeds it."""
    ((_, path),) = _blocks(_path(section, force), row(angle))
    points = np.concatenate([last for _, _, last in path.walk()], axis=-1)
    if points[EXCESS, 0] > CLOSE:
        return np.empty(0), np.empty(0)
    bends = np.union1d(points[BEND], np.linspace(0, points[BEND, -1], count))
    before = points[:, np.searchsorted(points[BEND], bends, side="right") - 1]
    curve = replace(path, force=np.full(len(bends), force)).after(before, bends)
    balanced = np.isfinite(curve[EXCESS])
    return bends[balanced], curve[MOMENT, balanced]


def envelope(section: Section, count: int = 60, angle: float = 0.0) -> tuple[Array, Array, Array]:
    """Axial forces of one section from squash to rupture, with the greatest and the least moment at each."""
    push, pull = section.axial_capacities
    forces = row(np.linspace(-push[0], pull[0], count))
    return forces, capacity(section, forces, 1.0, angle).moment, capacity(section, forces, -1.0, angle).moment


def _path(section: Section, force: Number, sense: Number = 1.0) -> Path:
    require(np.isfinite(force), "the axial force is not a finite number", "продольная сила не является числом")
    push, pull = section.axial_capacities
    return Path(section, stacked([row(force), row(sense), np.zeros(section.count)])[0], row(sense), push + pull)


def _blocks(path: Path, angle: Array) -> Iterator[tuple[Array, Path]]:
    """The rows in groups, each with the kind of path that it needs."""
    force, skew = stacked([path.force, (angle != 0) | (not path.section.symmetric)])
    path = replace(path, force=force)
    for rows in _split(skew == 0):
        yield rows, path.take(rows)
    if skew.any():
        for rows in _split(skew == 1, max(16, _BLOCK // sum(map(len, path.section.shape.loops)))):
            yield rows, SkewPath.of(path.take(rows), picked(angle, rows))


def _split(mask: Array, size: int = _BLOCK) -> list[Array]:
    rows = np.flatnonzero(mask)
    return np.array_split(rows, -(-len(rows) // size)) if len(rows) else []


def _from_neighbours(whole: Path) -> Array:
    """The highest points, for many axial forces on one section.

    The path is walked at evenly spaced forces. Where the two on either side of a row end in the same way at nearly
    the same curvature, they bracket that row's point, which is then solved for as exactly as by its own walk.
    """
    push, pull = whole.section.axial_capacities
    least, most = np.clip([whole.force.min(), whole.force.max()], -push[0], pull[0])
    forces = np.linspace(least, most, _NODES)
    nodes = replace(whole, force=forces).highest()
    bends, at_limit = nodes[BEND], nodes[EXCESS] > -1e-6
    smooth = (at_limit[:-1] == at_limit[1:]) & (np.abs(np.diff(bends)) < 0.05 * bends[1:])
    smooth &= np.maximum(nodes[EXCESS, :-1], nodes[EXCESS, 1:]) <= CLOSE

    best, done = np.empty((len(nodes), len(whole.force))), np.zeros(len(whole.force), bool)
    cell = np.clip(np.searchsorted(forces, whole.force) - 1, 0, _NODES - 2)
    between = smooth[cell] & (least <= whole.force) & (whole.force <= most)
    for limited, gap, sign, solve in ((True, EXCESS, 1, Path.limit), (False, SLOPE, -1, Path.peak)):
        for rows in _split(between & (at_limit[cell] == limited)):
            path, left, right = whole.take(rows), nodes.take(cell[rows], axis=-1), nodes.take(cell[rows] + 1, axis=-1)
            guess = left + (right - left) * ((path.force - forces[cell[rows]]) / max(forces[1] - least, CLOSE))
            margin = 0.05 * np.abs(right[BEND] - left[BEND]) + 1e-5 * guess[BEND]
            before = path.after(guess, guess[BEND] - margin)
            past = path.after(before, guess[BEND] + margin)
            held = (sign * before[gap] < 0) & (sign * past[gap] > 0) & np.isfinite(before[EXCESS] + past[EXCESS])
            held &= past[SLOPE] >= 0 if limited else past[EXCESS] < 0
            if len(kept := np.flatnonzero(held)):
                best[:, rows[kept]], done[rows[kept]] = solve(*picked((path, before, past), kept)), True
    for rows in _split(~done):
        best[:, rows] = whole.take(rows).highest()
    return best


def _state(path: Path, point: Array, found: Array, otherwise: str) -> State:
    top, curvature, curvature_y = path.plane(point)
    (least, most, across), usage = path.extremes(point), path.usage(point)
    bar_strain = bar_force = np.zeros(1)
    for bars in path.section.bars:
        strains = bars.strains(top, curvature, curvature_y)
        bar_strain = np.maximum(bar_strain, np.abs(strains).max(axis=0))
        bar_force = bar_force + (bars.area * bars.diagram.at(strains)[0]).sum(axis=0)
    numbers = stacked([
        np.where(curvature < 0, most, least), np.where(curvature < 0, least, most), curvature, bar_strain, path.force,
        path.sense * point[MOMENT], bar_force, curvature_y, across, path.angle if isinstance(path, SkewPath) else 0.0,
        top + curvature * path.section.axis, path.compression(point),
    ])  # fmt: skip
    numbers[:, ~found] = np.nan
    names = np.array([*LIMITS, otherwise], object)
    governing = names[np.where(usage.max(axis=0) > 1 - 1e-6, usage.argmax(axis=0), len(LIMITS))]
    return State(*(found, *numbers, governing))


def _gathered(parts: list[tuple[Array, State]]) -> State:
    if len(parts) == 1:
        return parts[0][1]
    order = np.argsort(np.concatenate([rows for rows, _ in parts]), kind="stable")
    return State(*(np.concatenate([getattr(state, f.name) for _, state in parts])[order] for f in fields(State)))
