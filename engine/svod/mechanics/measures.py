"""Second moments of area, and the cover to a bar."""

from __future__ import annotations

import numpy as np

from svod.mechanics.edges import beyond, cut
from svod.mechanics.rows import Array, Number, row, stacked
from svod.mechanics.section import Section
from svod.mechanics.shapes import Shape


def inertias(shape: Shape, depth: Array | None = None) -> tuple[Array, Array]:
    """Of the part above `depth`, about its own centroid: for bending in the vertical plane, and in the horizontal."""
    (x0, z0, x1, z1), _ = cut(shape, shape.height if depth is None else depth)
    edges = stacked([z0, x0 - shape.middle, z1, x1 - shape.middle])
    area, z, x, zz, zx, xx = beyond(edges, np.ones(1), np.zeros(1), np.full((1, 1), -np.inf))[:, 0]
    return _uncoupled(zz - z * z / area, xx - x * x / area, zx - z * x / area)


def bar_inertias(section: Section) -> tuple[Array, Array]:
    """The same of the bars, about the centroid of the whole shape."""
    sums = np.zeros((3, 1))
    for bars in section.bars:
        z, x = bars.depth - section.axis, bars.offset
        sums = sums + stacked([(bars.area * product).sum(axis=0) for product in (z * z, x * x, z * x)])
    return _uncoupled(*sums)


def _uncoupled(down: Array, across: Array, product: Array) -> tuple[Array, Array]:
    """Where the principal axes are turned, both moments fall until no direction is stiffer than it truly is."""
    kept = np.maximum(1 - np.abs(product) / np.sqrt(np.maximum(down * across, 1e-200)), 0)
    return down * kept, across * kept


def distance_to_surface(shape: Shape, x: Number, depth: Number) -> Array:
    """From a point inside the shape to the nearest face, that of a hole too."""
    x, depth = row(x), row(depth)
    if shape.corners:
        return np.asarray(stacked([_to_loop(loop, x, depth) for loop in shape.corners]).min(axis=0))
    gaps = [sign * (radius - np.hypot(x, depth - centre)) for centre, radius, sign in shape.discs]
    for top, bottom, width, _ in shape.strips:
        past = np.maximum(np.maximum(top - depth, depth - bottom), 0)
        gaps.append(np.where(bottom > top, np.hypot(np.maximum(width / 2 - np.abs(x), 0), past), np.inf))
    return np.asarray(stacked([depth, shape.height - depth, *gaps]).min(axis=0))


def _to_loop(loop: Array, x: Array, depth: Array) -> Array:
    (x0, z0), (dx, dz) = np.moveaxis(loop, 1, 0), np.moveaxis(np.roll(loop, -1, axis=0) - loop, 1, 0)
    along = np.clip(((x - x0) * dx + (depth - z0) * dz) / np.maximum(dx * dx + dz * dz, 1e-200), 0, 1)
    return np.asarray(np.hypot(x0 + along * dx - x, z0 + along * dz - depth).min(axis=0))
