"""The pairs of N and M that a member carries, found by running the norm's own strength checks at trial forces.

So the boundary holds all that the verdict does: slenderness, accidental eccentricity, and faces that change places.
"""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from svod.errors import SvodError
from svod.evaluate.rows import over_rows
from svod.evaluate.scope import Scope
from svod.jobs.check.judge import judge
from svod.jobs.check.result import Result
from svod.rules.model import Check

Array = NDArray[np.float64]
LEVELS, MOST_TRIALS, CLOSE = 26, 40, 0.002


def design_moment(result: Result) -> float:
    """In skew bending it is the resultant, and every trial moment keeps its direction."""
    moment, across = (result.givens.values.get(name, 0.0) for name in ("M", "M_y"))
    return float(np.hypot(moment, across) if across else moment)


def _used(rule: Check, scope: Scope) -> Any:
    outcome = judge(scope, rule)
    return np.where(outcome.ok, np.minimum(np.nan_to_num(outcome.ratio), 1), np.fmax(outcome.ratio, 1 + 1e-9))


def _utilisation(result: Result, forces: Array, moments: Array) -> Array:
    """Infinite for a pair that the norm refuses."""
    given, most = result.givens.values, np.zeros(len(forces))
    loads = {"N": forces, "M": moments}
    if given.get("M_y"):
        loads |= {name: moments * given.get(name, 0) / design_moment(result) for name in ("M", "M_y")}
    for name in ("N", "M") if "N_ser" not in given else ():
        if f"{name}_long" in given and given.get(name):  # the long-term share stays as given
            loads[f"{name}_long"] = loads[name] * given[f"{name}_long"] / given[name]
    givens = replace(result.givens, values={**given, **loads})
    for rule in result.norm.checks.values():
        if rule.kind == "capacity" and {"N", "M"} & set(rule.covers):
            for rows, answer in over_rows(result.norm, givens, len(forces), partial(_used, rule)):
                most[rows] = np.maximum(most[rows], np.inf if isinstance(answer, SvodError) else answer)
    return most


def _reach(result: Result, forces: Array, force_step: Array, moment_step: Array) -> Array:
    """How many steps can be taken from each (N, M = 0) before a check fails: false position, kept in a bracket."""
    low, high = np.zeros(len(forces)), np.full(len(forces), np.inf)
    at_low, at_high = _utilisation(result, forces, low), high.copy()
    for trial in range(MOST_TRIALS):
        rows = np.flatnonzero((at_low < 1 - CLOSE) & (high - low > CLOSE * np.maximum(low, 0.05)))
        if not len(rows):
            break
        share = np.clip((1 - CLOSE / 2 - at_low) / np.maximum(at_high - at_low, 1e-12), 0.02, 0.98)
        share = np.where(np.isfinite(at_high) & (trial % 4 < 3), share, 0.5)
        steps = np.where(np.isfinite(high), low + share * (high - low), 2 * low + 1)[rows]
        used = _utilisation(result, forces[rows] + steps * force_step[rows], steps * moment_step[rows])
        for ends, values, side in ((low, at_low, used <= 1), (high, at_high, used > 1)):
            ends[rows[side]], values[rows[side]] = steps[side], used[side]
    return low


def envelope(result: Result, height: float) -> list[tuple[float, float]]:
    """A closed loop of (M, N) in base units, each point of which passes. Empty if no force is carried."""
    force, moment, ways = result.givens.values["N"], design_moment(result), np.array([-1.0, 1.0])
    least, most = abs(force) * ways * _reach(result, 0 * ways, abs(force) * ways, 0 * ways)
    if not least <= force <= most and _utilisation(result, np.array([force]), np.array([moment])) <= 1:
        return []  # this force is carried only together with a moment, so the loop would leave out a sound member
    count = LEVELS // 2 if result.givens.values.get("M_y") else LEVELS  # a skew solution is slow
    # Closer together at the ends, where the boundary turns. The member's own force is a level too.
    levels = least + (most - least) * (1 - np.cos(np.linspace(0, np.pi, count))) / 2
    levels = np.unique(np.clip([*levels, 0, force], least, most))
    levels = levels[_utilisation(result, levels, 0 * levels) <= 1]
    if len(levels) < 2:
        return []
    forces, step = np.concatenate([levels, levels[::-1]]), np.repeat(ways, len(levels)) * (most - least) * height / 6
    loop = list(zip((step * _reach(result, forces, 0 * forces, step)).tolist(), forces.tolist(), strict=True))
    return [*loop, loop[0]]
