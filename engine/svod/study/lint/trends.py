"""Table cells that break the trend of their row or column, as a slip of the scan or of the hand does."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from svod.errors import Text
from svod.rules.model import Axis, Norm, Table
from svod.rules.source import Source, where
from svod.study.lint.finding import Finding

LEAST_CELLS = 4
LEAP = 5  # a lost or a stray decimal point, in a line whose other neighbours differ by less than twice
_REMEDY = Text(
    "Compare it with the page. If it is right, say why under `irregular`.",
    "Сверьте с текстом нормы. Если значение верно, объясните это в `irregular`.",
)


def _ordered(axis: Axis) -> bool:
    """Numbers, or classes that differ in a number alone, such as B20, B25, B30."""
    return bool(axis.spans) or len({re.sub(r"[\d.,]+", "", key) for key in axis.keys}) == 1


def _monotonic(values: Sequence[float]) -> bool:
    return all(a <= b for a, b in pairwise(values)) or all(a >= b for a, b in pairwise(values))


def _leap(values: Sequence[float]) -> float:
    return max(max(a / b, b / a) for a, b in pairwise(values))


def _odd_one(values: Sequence[float]) -> int | None:
    """The position of the one value without which the rest run smoothly one way."""
    rests = {i: [*values[:i], *values[i + 1 :]] for i in range(len(values))}
    if _monotonic(values):
        leaps = min(values) > 0 and _leap(values) > LEAP
        return next((i for i in (0, len(values) - 1) if leaps and _leap(rests[i]) < 2), None)
    suspects = [i for i, rest in rests.items() if _monotonic(rest)]
    return min(suspects, key=lambda i: _roughness(values, i), default=None)


def _roughness(values: Sequence[float], without: int) -> float:
    kept = [(i, value) for i, value in enumerate(values) if i != without]
    slopes = [(b - a) / (j - i) for (i, a), (j, b) in pairwise(kept)]
    return sum(abs(b - a) for a, b in pairwise(slopes))


def _odd_cells(table: Table) -> Iterator[tuple[int, int]]:
    rows, columns = range(len(table.cells)), range(len(table.units))
    lines = [[(i, j) for i in rows] for j in columns] if _ordered(table.axes[0]) else []
    lines += [[(i, j) for j in columns] for i in rows] if table.axes[1:] and _ordered(table.axes[1]) else []
    for line in lines:
        filled = [(i, j) for i, j in line if isinstance(table.cells[i][j], float)]
        if len(filled) >= LEAST_CELLS and (odd := _odd_one([table.cells[i][j] for i, j in filled])) is not None:
            yield filled[odd]


def faults(norm: Norm, source: Source) -> Iterator[Finding]:
    for name, table in norm.tables.items():
        if "::" in name or "irregular" in (raw := source.rules["tables"][name]):
            continue
        for i, j in sorted(set(_odd_cells(table))):
            key, row = list(raw["grid"].items())[i]
            row = row if isinstance(row, list) else [row]
            start = len(f"{key}: [" + "".join(f"{cell}, " for cell in row[:j]))
            place = replace(where(row[j]), quote=f"{key}: [{', '.join(row)}]", span=(start, start + len(row[j])))
            cause = Text(f"{row[j]} breaks the trend in {name}", f"{row[j]} выпадает из ряда в {name}")
            yield Finding("trend", place, cause, _REMEDY)
