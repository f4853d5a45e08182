"""Whether a list of corners is a polygon, and whether it is symmetric."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from svod.mechanics.rows import Array, Number, require, stacked

Points = Sequence[Sequence[Number]]


def checked_loops(outline: Points, holes: Sequence[Points]) -> tuple[list[Array], bool]:
    """The outline and the holes, each indexed by corner, coordinate and row; and whether a vertical mirrors them."""
    given = [outline, *holes]
    require(
        all(len(loop) >= 3 and all(len(point) == 2 for point in loop) for loop in given),
        "a polygon needs three or more corners, each written [x, y]",
        "многоугольнику нужны хотя бы три вершины вида [x, y]",
    )
    numbers = stacked([number for loop in given for point in loop for number in point])
    corners = numbers.reshape(-1, 2, numbers.shape[-1])
    ends = np.cumsum([len(loop) for loop in given])[:-1]
    symmetric = [_check(np.split(one, ends)) for one in np.moveaxis(np.unique(corners, axis=-1), -1, 0)]
    return np.split(corners, ends), all(symmetric)


def _check(loops: list[Array]) -> bool:
    """Cuts the polygon level by level: the edges met must nest properly, and may balance about one vertical."""
    start, end = np.concatenate(loops), np.concatenate([np.roll(loop, -1, axis=0) for loop in loops])
    turn = [np.sign(((p[:, 0] + np.roll(p[:, 0], -1)) * (np.roll(p[:, 1], -1) - p[:, 1])).sum()) for p in loops]
    sense = np.concatenate([np.full(len(p), turn[i] * (-1 if i else 1)) for i, p in enumerate(loops)])
    slack, axis = 1e-6 * np.ptp(start[:, 0]), (loops[0][:, 0].min() + loops[0][:, 0].max()) / 2
    levels = np.unique(start[:, 1])
    proper, balanced = all(turn), True
    for low, high in pairwise(levels):
        met = (np.minimum(start[:, 1], end[:, 1]) <= low) & (np.maximum(start[:, 1], end[:, 1]) >= high)
        (x0, y0), (x1, y1) = start[met].T, end[met].T
        x = x0 + (x1 - x0) * (np.array([[low], [(low + high) / 2], [high]]) - y0) / (y1 - y0)
        order = np.argsort(x[1])
        x, leaving = x[:, order], (sense[met] * np.sign(y1 - y0))[order]
        alternate = np.all(leaving[::2] == -1) and np.all(leaving[1::2] == 1)
        proper = proper and bool(len(order) and alternate and np.all(np.diff(x) >= -slack))
        balanced = balanced and bool(np.all(np.abs(x + x[:, ::-1] - 2 * axis) <= 10 * slack))
    require(
        proper, "the edges of the polygon cross, or a hole is not wholly inside it",
        "стороны многоугольника пересекаются или отверстие выходит за его контур",
    )  # fmt: skip
    return balanced
