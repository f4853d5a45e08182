"""Reading a table: never beyond its keys, and never through a dash."""

from __future__ import annotations

import bisect
import itertools
import math
from dataclasses import dataclass, replace
from typing import Any

from svod.errors import Text
from svod.evaluate.arithmetic import CLOSE, insist, is_array, numpy
from svod.evaluate.refusals import Undefined
from svod.lang.printing import figure, shown
from svod.rules.model import Axis, Table


@dataclass(frozen=True)
class Cell:
    table: Table
    row: int
    column: int
    weight: float

    def describe(self, lang: str = "en") -> str:
        table = self.table
        keys = [
            f"{a.label(lang)} {a.keys[i]}".strip() for a, i in zip(table.axes, (self.row, self.column), strict=False)
        ]
        value = shown(table.cells[self.row][self.column], table.units[self.column], lang)
        weight = "" if self.weight == 1 else f" × {figure(self.weight)}"
        return f"{table.cited()(lang)} [{'; '.join(keys)}]: {value}{weight}"


def _stretches(axis: Axis) -> tuple[list[float], list[tuple[int, float, float]]]:
    """Where each stretch of an axis begins; and its key (−1 for none), with the origin and length of its slope."""
    if (found := axis.__dict__.get("stretches")) is None:
        starts, stretches = [-math.inf], [(-1, 0.0, math.inf)]
        for i, (low, high, with_low, with_high) in sorted(enumerate(axis.spans), key=lambda pair: [*pair[1]]):
            below, above = (CLOSE * abs(edge) if math.isfinite(edge) else 0 for edge in (low, high))
            starts.append(low - below if with_low else math.nextafter(low + below, math.inf))
            starts[-2] = min(starts[-2:])
            starts.append(math.nextafter(high + above, math.inf) if with_high else high - above)
            gap = axis.spans[i + 1][0] - high if axis.lookup in ("linear", "step") and i + 1 < len(axis.spans) else 0
            origin, length = (high, gap) if axis.lookup == "linear" and gap else (0.0, math.inf)
            stretches += [(i, 0.0, math.inf), (i if gap else -1, origin, length)]
        found = axis.__dict__["stretches"] = starts, stretches
    return found


def _located(axis: Axis, x: Any) -> Any:
    starts, stretches = _stretches(axis)
    least, most = (x.min(), x.max()) if is_array(x) else (x, x)
    first, last = (bisect.bisect_right(starts, end) - 1 for end in (least, most))
    if first == last:
        index, origin, length = stretches[first]
        return index, 0.0 if length == math.inf else (x - origin) / length
    np = numpy()
    passed = np.full(len(x), first, np.min_scalar_type(len(starts)))
    for start in starts[first + 1 : last + 1]:  # on an axis this short, counting beats a search
        passed += (x >= start).view(np.uint8)
    passed, (index, origin, length) = passed.astype(np.intp), map(np.array, zip(*stretches, strict=True))
    share = (x - origin.take(passed)) / length.take(passed) if axis.lookup == "linear" else 0.0
    return index.take(passed), share


def _weights(table: Table, axis: Axis, x: Any) -> list[tuple[Any, Any]]:
    """The keys that an argument draws on, each with its weight. One formula serves numbers and arrays."""
    if axis.spans:
        index, share = _located(axis, x)
    else:
        index, share = next((i for i, key in enumerate(axis.keys) if x in map(str.strip, key.split("|"))), -1), 0.0
    found = numpy().full(len(x), False) if is_array(x) and not is_array(index) and index < 0 else index >= 0
    if is_array(found):
        insist(found, Text())
    elif not found:
        keys = "; ".join(axis.keys) if axis.lookup in ("exact", "band") else f"{axis.keys[0]} … {axis.keys[-1]}"
        value = Text(shown(x, axis.unit), shown(x, axis.unit, "ru"))
        raise Undefined(
            axis.label + " = " + value + Text(" is outside ", " вне пределов: ") + table.cited() + f" ({keys})"
        )
    return [(index, 1 - share), (index + (share > 0), share)] if is_array(share) or share else [(index, 1.0)]


def look_up(table: Table, arguments: list[Any], used: list[Cell]) -> Any:
    for i, argument in enumerate(arguments):
        if isinstance(argument, tuple):
            return tuple(look_up(table, [*arguments[:i], item, *arguments[i + 1 :]], used) for item in argument)
    rows, *rest = (_weights(table, axis, x) for axis, x in zip(table.axes, arguments, strict=False))
    columns = rest[0] if rest else [(table.fields.index(arguments[-1]) if table.fields else 0, 1.0)]
    total: Any = None
    for (row, row_weight), (column, column_weight) in itertools.product(rows, columns):
        if is_array(row) or is_array(column):
            np = numpy()
            # A word differs from row to row, so it is read as a dash is: those rows go alone.
            grid = np.array([[cell if isinstance(cell, float) else np.nan for cell in line] for line in table.cells])
            value = grid[row, column] if is_array(column) else grid[:, column].take(row)
            insist(value == value, Text())
            if table.readings or table.reading.status != "printed":  # the rows must own up to what they rest on
                width = grid.shape[1]
                taken = np.flatnonzero(np.bincount(row * width + column)).tolist()
                used += [Cell(table, position // width, position % width, 1.0) for position in taken]
        else:
            value, cell = table.cells[row][column], Cell(table, row, column, row_weight * column_weight)
            if value is None:
                keys = "; ".join(axis.keys[i] for axis, i in zip(table.axes, (row, column), strict=False))
                raise Undefined(table.cited() + Text(" has no value at ", " не даёт значения для ") + keys)
            used.append(replace(cell, weight=1.0) if is_array(cell.weight) else cell)
            if isinstance(value, str):
                return value
        term = value * (
            row_weight if not is_array(column_weight) and column_weight == 1 else row_weight * column_weight
        )
        total = term if total is None else total + term
    return total
