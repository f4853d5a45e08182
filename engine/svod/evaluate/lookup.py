"""Reading a table: never beyond its keys, and never through a dash."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass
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


def _inside(x: Any, low: float, high: float, with_low: bool, with_high: bool) -> Any:
    below, above = (CLOSE * abs(edge) if math.isfinite(edge) else 0 for edge in (low, high))
    return (x >= low - below if with_low else x > low + below) & (x <= high + above if with_high else x < high - above)


def _weights(table: Table, axis: Axis, x: Any) -> list[tuple[Any, Any]]:
    """The keys that an argument draws on, each with its weight. One formula serves numbers and arrays."""
    if axis.spans:
        found: Any = False
        index: Any = 0
        share: Any = 0.0
        for i, span in enumerate(axis.spans):
            hit = _inside(x, *span)
            if axis.lookup in ("linear", "step") and i + 1 < len(axis.spans):
                low, (high, _, with_high, _) = span[1], axis.spans[i + 1]
                between = _inside(x, low, high, not span[3], not with_high) if high > low else False
                hit = hit | between
                if axis.lookup == "linear" and high > low:
                    share = share + between * (x - low) / (high - low)
            found, index = found | hit, index + hit * i
    else:
        matches = [i for i, key in enumerate(axis.keys) if x in map(str.strip, key.split("|"))]
        found, index, share = bool(matches), matches[0] if matches else 0, 0.0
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
    total: Any = 0.0
    for (row, row_weight), (column, column_weight) in itertools.product(rows, columns):
        if is_array(row) or is_array(column):
            np = numpy()
            # A word differs from row to row, so it is read as a dash is: those rows go alone.
            grid = np.array([[cell if isinstance(cell, float) else np.nan for cell in line] for line in table.cells])
            value = grid[row, column]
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
            used.append(cell)
            if isinstance(value, str):
                return value
        total = total + value * (row_weight * column_weight)
    return total
