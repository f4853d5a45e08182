"""What a result says of its section: the outline, the bars, and the strains and stresses at its capacity.

Depth runs down from the top face of the member as it was given, even where a negative moment turned it over.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from svod.evaluate.trace import Step, in_order
from svod.jobs.check.result import Result
from svod.report.canvas import Point

# Suffix of the group's names, the name of its distance from a face, and whether that face is the bottom.
_GROUPS = (("s", "a", True), ("sc", "a_c", False), ("sp", "a_p", True), ("spc", "a_pc", False))


@dataclass(frozen=True)
class Bars:
    """`diameters` is empty where only the area is known."""

    depth: float
    area: float
    diameters: Sequence[float] = ()
    spacing: float = 0
    tendons: bool = False


@dataclass(frozen=True)
class Profile:
    """Strains and stresses as (depth, value), tension positive. `zone` is the depth of the compressed zone."""

    zone: float | None = None
    strains: Sequence[Point] = ()
    stresses: Sequence[Point] = ()


def as_given(result: Result) -> dict[str, Any]:
    return {step.name: step.raw for step in result.trace if not step.under and step.origin != "trial"}


def loops(values: Mapping[str, Any]) -> list[list[Point]]:
    """The outline and then the holes, about the vertical axis. Empty if the result has no section."""
    shape = values.get("shape", "rect")
    if shape == "ring" and "r_e" in values and "r_i" in values:
        turns = [math.tau * i / 96 for i in range(96)]
        radii = values["r_e"], values["r_i"]
        return [[(r * math.sin(turn), radii[0] - r * math.cos(turn)) for turn in turns] for r in radii]
    if shape == "polygon" and "outline" in values:
        xs, ys = zip(*values["outline"], strict=True)
        axis = (min(xs) + max(xs)) / 2
        return [[(x - axis, max(ys) - y) for x, y in loop] for loop in (values["outline"], *values.get("holes", ()))]
    if shape not in ("rect", "tee", "i_section") or not values.get("b") or not values.get("h"):
        return []
    b, h = values["b"], values["h"]
    b_top, top, b_bottom, bottom = (values.get(name, 0) for name in ("b_fc", "t_fc", "b_ft", "t_ft"))
    if shape != "rect" and not (b_top * top or b_bottom * bottom):
        return []
    layers = [(b_top, 0, top), (b, top, h - bottom), (b_bottom, h - bottom, h)]
    right = [(width / 2, z) for width, start, end in layers if end > start for z in (start, end)]
    return [[*right, *((-x, z) for x, z in reversed(right))]]


def bars(values: Mapping[str, Any], height: float) -> list[Bars]:
    found = []
    for group, distance, at_bottom in _GROUPS:
        if values.get(f"A_{group}") and values.get(distance):
            sets = [(values.get(f"n_{group}{i}", 0), values.get(f"d_{group}{i}", 0)) for i in ("", "2")]
            spacing = values.get(f"s_{group}", 0)
            sizes = [d for count, d in sets if d and count <= 200 for _ in range(round(count))]
            depth = height - values[distance] if at_bottom else values[distance]
            found.append(Bars(depth, values[f"A_{group}"], [sets[0][1]] if spacing else sizes, spacing, "p" in group))
    listed = zip(values.get("bar_levels", ()), values.get("bar_areas", ()), strict=False)
    return found + [Bars(height - level, area) for level, area in listed if area]


def placed_bars(values: Mapping[str, Any], height: float) -> list[tuple[float, float, float]]:
    """The bars given by coordinates, as (x, depth, diameter) in the axes of `loops`."""
    axis, top = 0.0, height
    if values.get("shape") == "polygon":
        xs, ys = zip(*values["outline"], strict=True)
        axis, top = (min(xs) + max(xs)) / 2, max(ys)
    return [(x - axis, top - y, size) for x, y, size in values.get("bars", ())]


def peak(result: Result) -> tuple[Any, Any] | None:
    """The section and its state of greatest moment, where the norm works by strain planes."""
    step = result.results.get("bending.M_ult")
    # A state may be only a choice among others, of which the last read is the one taken.
    while step and (step := next((used for used in step.working.uses[::-1] if hasattr(used.raw, "curvature")), None)):
        section = next((used.raw for used in step.working.uses if hasattr(used.raw, "limits")), None)
        if section and step.raw.found[0]:
            return section, step.raw
    return None


def _plane(section: Any, state: Any) -> Profile:
    import numpy as np

    top, curvature, depth = state.top[0], state.curvature[0], section.depth[0]
    diagram = section.diagram
    kinks = np.concatenate([diagram.tension.strains[:, 0], -diagram.compression.strains[:, 0]])
    levels = np.unique(np.clip([0, depth, *((kinks - top) / curvature if curvature else ())], 0, depth))
    stresses = diagram.at(top + curvature * levels)[0]
    zone = float(-top / curvature) if top < 0 < top + curvature * depth else None
    ends = [(0.0, float(top)), (float(depth), float(top + curvature * depth))]
    return Profile(zone, ends, list(zip(levels.tolist(), stresses.tolist(), strict=True)))


def _blocks(capacity: Step, zone: float, height: float, shape: str) -> list[Point]:
    """Uniform stress blocks, only where the working of the capacity holds their stresses."""
    moment = next((step for step in capacity.working.uses if step.name == "blocks.moment"), capacity)
    near = {inner.name: inner.raw for step in moment.working.uses for inner in (*step.working.uses, step)}
    behind = {step.name: step.raw for step in in_order([capacity])}
    parts = [(0, height, "")]
    if shape != "rect":
        top, bottom = behind.get("t_fc", 0), height - behind.get("t_ft", 0)
        parts = [(0, top, "_fc"), (top, bottom, ""), (bottom, height, "_ft")] if moment is not capacity else []
    share = near.get("blocks.m", 1)
    layers = [(a, b, near.get(f"R_fb{part}"), share * near.get(f"R_fbt{part}", 0)) for a, b, part in parts if b > a]
    if shape == "rect" and capacity.name == "bending.M_ult" and "R_c1" in behind:  # meshes, spread over the section
        layers = [(0, height, behind["R_c1"], behind.get("R_m", 0) * behind.get("mu_m1", 0))]
    points: list[Point] = []
    for start, end, push, pull in layers:
        if push is None:
            return []
        points += [(start, -push), (min(zone, end), -push)] if start < zone else []
        points += [(max(zone, start), pull), (end, pull)] if pull and end > zone else []
    return points


def profile(result: Result, values: Mapping[str, Any], height: float) -> Profile:
    """From the compressed face down."""
    if solved := peak(result):
        return Profile() if solved[1].curvature_y[0] else _plane(*solved)  # a skew plane has no one profile
    for group, name in (("compression", "Ne_ult"), ("bending", "M_ult")):
        capacity = result.results.get(f"{group}.{name}")
        zones = [step.raw for step in in_order([capacity]) if step.name == f"{group}.x"] if capacity else []
        if capacity and zones and 0 < zones[-1] <= height:
            return Profile(zones[-1], (), _blocks(capacity, zones[-1], height, values.get("shape", "rect")))
    return Profile()
