"""Shapes known by their edges, and the exact moments of the part beyond a line at any angle."""

from __future__ import annotations

import numpy as np

from svod.mechanics.rows import Array, stacked
from svod.mechanics.shapes import Shape

_ACROSS = 1 / np.array([1, 1, 2, 1, 2, 3])[:, None, None]  # from integrating each power of s
_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)  # two points integrate a cubic exactly


def turned(right: Array, down: Array, angle: Array) -> tuple[Array, Array]:
    cos, sin = np.cos(angle), np.sin(angle)
    return down * cos + right * sin, right * cos - down * sin


def cut(shape: Shape, depth: Array) -> tuple[Array, Array]:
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
    kept, highest = z0 <= depth * (1 + 1e-9), np.take_along_axis(x0, z0.argmin(axis=0)[None], axis=0)
    corners = stacked([np.where(kept, x0, highest), np.where(kept, z0, z0.min(axis=0))])
    return stacked([x0, np.minimum(z0, depth), x1, np.minimum(z1, depth)]), corners


def beyond(edges: Array, cos: Array, sin: Array, levels: Array) -> Array:
    """The moments 1, u, v, uu, uv, vv of the part where t = u·cos + v·sin exceeds each level, by Green's theorem."""
    u0, v0, u1, v1 = edges
    t0, s0, t1, s1 = u0 * cos + v0 * sin, v0 * cos - u0 * sin, u1 * cos + v1 * sin, v1 * cos - u1 * sin
    levels = np.minimum(levels, t0.max(axis=0))[:, None]
    run, first, last = np.where(t0 == t1, 1, t1 - t0), np.maximum(t0, levels), np.maximum(t1, levels)
    t = first + (last - first) * _GAUSS[:, None, None, None]
    s = s0 + (s1 - s0) * np.minimum(np.maximum((t - t0) / run, 0), 1)
    strip = s * ((last - first) / 2)
    by_t, by_s = strip * t, strip * s
    parts = (strip, by_t, by_s, by_t * t, by_s * t, by_s * s)
    area, mt, ms, tt, ts, ss = np.array([np.add.reduce(part, axis=(0, 2)) for part in parts]) * _ACROSS
    cc, cs, sin2 = cos * cos, cos * sin, sin * sin
    return np.array([
        area, mt * cos - ms * sin, mt * sin + ms * cos,
        tt * cc - 2 * ts * cs + ss * sin2, (tt - ss) * cs + ts * (cc - sin2), tt * sin2 + 2 * ts * cs + ss * cc,
    ])  # fmt: skip
