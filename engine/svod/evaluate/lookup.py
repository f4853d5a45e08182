"""Reading a table: never beyond its keys, and never through a dash."""

from __future__ import annotations

import bisect
import itertools
import math
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from svod.errors import Text
from svod.evaluate.arithmetic import CLOSE, insist, is_array, numpy
from svod.evaluate.refusals import Undefined
from svod.lang.printing import figure, shown, shown_text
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


def _stretch_of(axis: Axis, x: Any) -> Any:
    """One number, or an array where the rows lie on different stretches."""
    starts = _stretches(axis)[0]
    first, last = (bisect.bisect_right(starts, end) - 1 for end in ((x.min(), x.max()) if is_array(x) else (x, x)))
    if first == last:
        return first
    np = numpy()
    passed = np.full(len(x), first, np.min_scalar_type(len(starts)))
    for start in starts[first + 1 : last + 1]:  # on an axis this short, counting beats a search
        passed += (x >= start).view(np.uint8)
    return passed.astype(np.intp)


def _located(axis: Axis, x: Any) -> Any:
    stretches, at = _stretches(axis)[1], _stretch_of(axis, x)
    if not is_array(at):
        index, origin, length = stretches[at]
        return index, 0.0 if length == math.inf else (x - origin) / length
    index, origin, length = (numpy().array(part).take(at) for part in zip(*stretches, strict=True))
    return index, (x - origin) / length if axis.lookup == "linear" else 0.0


def _grid(table: Table) -> Any:
    """A word differs from row to row, so it is read as a dash is: those rows go alone."""
    return numpy().array([[cell if isinstance(cell, float) else math.nan for cell in line] for line in table.cells])


def _along(table: Table, x: Any, columns: list[tuple[int, float]], used: list[Cell]) -> Any:
    """The usual case, in a third of the passes: the rows differ on the first axis alone."""
    np, at, stretches = numpy(), _stretch_of(table.axes[0], x), _stretches(table.axes[0])[1]
    index, origin, length = map(np.array, zip(*stretches, strict=True))
    line = np.append(sum(_grid(table)[:, i] * weight for i, weight in columns), math.nan)  # the last is for key −1
    slope = np.where(length < math.inf, (line[index + 1] - line[index]) / length, 0)
    value = slope.take(at, mode="clip") * x
    value += (line[index] - slope * origin).take(at, mode="clip")
    insist(value == value, Text())
    marks = {(mark.row, mark.column) for mark in table.readings}
    for stretch, (row, _, run) in enumerate(stretches if _marked(table) else ()):
        cells = {(key, column) for key in (row, row + (run < math.inf)) for column, _ in columns}
        if (cells & marks or table.reading.status != "printed") and np.any(at == stretch):
            used += [Cell(table, *cell, 1.0) for cell in cells]
    return value


def _marked(table: Table) -> bool:
    """Whether rows must own up to the cells that they rest on."""
    return bool(table.readings) or table.reading.status != "printed"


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
        value = shown_text(x, axis.unit)
        raise Undefined(
            axis.label + " = " + value + Text(" is outside ", " вне пределов: ") + table.cited() + f" ({keys})"
        )
    return [(index, 1 - share), (index + (share > 0), share)] if is_array(share) or share else [(index, 1.0)]


def look_up(table: Table, arguments: list[Any], used: list[Cell]) -> Any:
    for i, argument in enumerate(arguments):
        if isinstance(argument, tuple):
            return tuple(look_up(table, [*arguments[:i], item, *arguments[i + 1 :]], used) for item in argument)
    columns = [(table.fields.index(arguments[-1]) if table.fields else 0, 1.0)]
    if is_array(arguments[0]):
        with suppress(Undefined):  # then the longer way finds the rows at fault, and why
            columns = _weights(table, table.axes[1], arguments[1]) if len(table.axes) > 1 else columns
            if not any(is_array(part) for pair in columns for part in pair):
                return _along(table, arguments[0], columns, used)
    rows, *rest = (_weights(table, axis, x) for axis, x in zip(table.axes, arguments, strict=False))
    columns = rest[0] if rest else columns
    total: Any = 0.0
    for (row, row_weight), (column, column_weight) in itertools.product(rows, columns):
        if is_array(row) or is_array(column):
            np, grid = numpy(), _grid(table)
            value = grid[row, column]
            insist(value == value, Text())
            if _marked(table):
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
        total = total + value * (row_weight * column_weight)
    return total
