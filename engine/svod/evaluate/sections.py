"""The section functions of the rule language: thin calls into `mechanics`. See docs/sections.md."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from svod import mechanics
from svod.mechanics import Branch, Diagram, Limits, Section, Shape, State, measures
from svod.mechanics.outlines import Points
from svod.mechanics.rows import Array, Number, require, row, stacked

Numbers = Sequence[Number]


def _plain(values: Array) -> Any:
    """A value that all rows share leaves as a plain scalar."""
    return values.item() if values.size == 1 else values


def layers(widths: Numbers, thicknesses: Numbers) -> Shape:
    return mechanics.layers(widths, thicknesses)


def ring(inner: Number, outer: Number, centre: Number) -> Shape:
    return mechanics.ring(inner, outer, centre)


def polygon(outline: Points, turned: bool | Array) -> Shape:
    return mechanics.polygon(outline, (), turned)


def polygon_with_holes(outline: Points, holes: Sequence[Points], turned: bool | Array) -> Shape:
    return mechanics.polygon(outline, holes, turned)


def inset(shape: Shape, by: Number) -> Shape:
    return mechanics.inset(shape, by)


def column_of(points: Points, position: float, width: float) -> tuple[Number, ...]:
    require(
        position in range(1, int(width) + 1) and len(points) > 0 and all(len(point) == width for point in points),
        f"each item of the list needs {width:g} numbers", f"каждому элементу списка нужно чисел: {width:g}",
    )  # fmt: skip
    return tuple(point[int(position) - 1] for point in points)


def height_of(shape: Shape) -> Any:
    return _plain(shape.height)


def width_of(shape: Shape) -> Any:
    return _plain(shape.width)


def area_of(shape: Shape) -> Any:
    return _plain(shape.area)


def centroid_of(shape: Shape) -> Any:
    return _plain(shape.centroid)


def inertia_of(shape: Shape, sideways: bool | Array) -> Any:
    return _in_plane(measures.inertias(shape), sideways)


def working_inertia(section: Section, sideways: bool | Array) -> Any:
    return _in_plane(measures.inertias(section.stretched, section.depth), sideways)


def bar_inertia(section: Section, sideways: bool | Array) -> Any:
    return _in_plane(measures.bar_inertias(section), sideways)


def _in_plane(both: tuple[Array, Array], sideways: bool | Array) -> Any:
    return _plain(np.where(sideways, both[1], both[0]))


def distances_inside(shape: Shape, xs: Numbers, depths: Numbers) -> tuple[Number, ...]:
    require(len(xs) == len(depths), "each point needs two coordinates", "каждой точке нужны две координаты")
    return tuple(
        _plain(measures.distance_to_surface(shape, x, depth) * shape.holds(row(x), row(depth)))
        for x, depth in zip(xs, depths, strict=True)
    )


def area_beyond(positions: Numbers, areas: Numbers, level: Number) -> Any:
    require(len(positions) == len(areas), "each bar needs a position and an area", "стержню нужны положение и площадь")
    return _plain(row(sum(area * (position > level) for position, area in zip(positions, areas, strict=True))))


def least_gap(xs: Numbers, ys: Numbers, diameters: Numbers) -> Any:
    require(len(xs) == len(ys) == len(diameters) > 1, "a gap needs two bars", "для зазора нужны два стержня")
    x, y, diameter = stacked(xs), stacked(ys), stacked(diameters)
    gaps = [
        (np.hypot(x[:i] - x[i], y[:i] - y[i]) - (diameter[:i] + diameter[i]) / 2).min(axis=0) for i in range(1, len(x))
    ]
    return _plain(stacked(gaps).min(axis=0))


def diagram(push_strains: Numbers, push_stresses: Numbers, pull_strains: Numbers, pull_stresses: Numbers) -> Diagram:
    return Diagram(Branch.through(push_strains, push_stresses), Branch.through(pull_strains, pull_stresses))


def strain_limits(compression: Numbers, tension: Numbers, crack: Number) -> Limits:
    return Limits.of(compression, tension, crack)


def plain_section(shape: Shape, stretched: Shape, depth: Number, material: Diagram, limits: Limits) -> Section:
    return Section.of(shape, material, limits, stretched, depth)


def add_bars(section: Section, depths: Numbers, areas: Numbers, material: Diagram, limit: Number) -> Section:
    return section.with_bars(depths, areas, material, limit)


def add_bars_at(
    section: Section, xs: Numbers, depths: Numbers, areas: Numbers, material: Diagram, limit: Number
) -> Section:
    return section.with_bars(depths, areas, material, limit, xs)


def is_symmetric(section: Section) -> Any:
    return section.symmetric


def squash_load(section: Section) -> Any:
    return _plain(mechanics.axial_capacities(section)[0])


def rupture_load(section: Section) -> Any:
    return _plain(mechanics.axial_capacities(section)[1])


def peak_state(section: Section, force: Number) -> State:
    return mechanics.capacity(section, force)


def state_under(section: Section, force: Number, moment: Number) -> State:
    return mechanics.state_under(section, force, moment)


def skew_peak_state(section: Section, force: Number, moment: Number, moment_y: Number) -> State:
    return mechanics.capacity(section, force, angle=np.arctan2(moment_y, moment + 0.0))  # a zero must not be −0


def skew_state_under(section: Section, force: Number, moment: Number, moment_y: Number) -> State:
    return mechanics.state_under(section, force, moment, moment_y)


def weaker_of(first: State, second: State) -> State:
    return first.or_weaker(second)


def in_equilibrium(state: State) -> Any:
    return _plain(state.found)


def moment_of(state: State) -> Any:
    return _plain(state.moment)


def force_of(state: State) -> Any:
    return _plain(state.force)


def curvature_of(state: State) -> Any:
    return _plain(state.curvature)


def curvature_y_of(state: State) -> Any:
    return _plain(state.curvature_y)


def depth_across(state: State) -> Any:
    return _plain(state.across)


def compressed_depth(state: State) -> Any:
    push, pull = np.maximum(-np.minimum(state.top, state.bottom), 0), np.maximum(np.maximum(state.top, state.bottom), 0)
    return _plain(state.across * np.where(pull > 0, push / np.maximum(push + pull, 1e-200), 1))


def top_strain(state: State) -> Any:
    return _plain(state.top)


def bottom_strain(state: State) -> Any:
    return _plain(state.bottom)


def bar_strain(state: State) -> Any:
    return _plain(state.bar_strain)


def governing_limit(state: State) -> Any:
    return _plain(state.governing)
