"""A member under a table: the rows of each chunk, sorted into groups that can be evaluated as arrays."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from svod.errors import InputError, SvodError, Text
from svod.evaluate.rows import alike
from svod.inputs.cells import Floats, cell_text
from svod.inputs.frames import Frame, read_frame
from svod.inputs.members import MemberSource, read_member
from svod.inputs.tables import Chunk, Table, read_force_table
from svod.inputs.values import plain
from svod.jobs.check.duties import vet_waivers
from svod.jobs.check.result import Result
from svod.jobs.check.run import check, norm_for, stray_blocks
from svod.lang.units import parse_unit
from svod.rules.givens import LARGEST, Givens, laid_over, measure, read_givens, read_value, unmoved, unusual, wrong_sign
from svod.rules.library import Folder
from svod.rules.model import Norm, Quantity

AXIAL = "N"


def open_table(
    norm: Norm,
    source: Any,
    renames: Mapping[str, str] | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
) -> Table | Frame:
    units = {
        name: quantity.unit if quantity.type in ("number", "integer") and not quantity.depth else None
        for name, quantity in norm.quantities.items()
    }
    loads = [name for name, quantity in norm.quantities.items() if quantity.load]
    if isinstance(source, str | PathLike):
        return read_force_table(Path(source), units, loads, renames=renames, sheet=sheet, decimal=decimal)
    return read_frame(source, units, loads, renames)


def _negated(text: str) -> str:
    text = plain(text)
    return text[1:] if text.startswith("-") else "-" + text.removeprefix("+")


def _unfit(quantity: Quantity, values: Any, has_unit: bool) -> Any:
    """Where `read_value` would not take the number."""
    unfit = ~(np.abs(values) <= LARGEST) | wrong_sign(quantity, values)
    if quantity.type == "integer":
        unfit |= values % 1 != 0
    return unfit if has_unit or not quantity.plausible else unfit | unusual(quantity, values)


def _measured(quantity: Quantity, text: str, sign: int) -> float:
    """The number in a cell that has its own unit, or NaN."""
    with suppress(InputError):
        value, explicit = measure(quantity, text)
        if not _unfit(quantity, np.float64(sign * value), explicit):
            return sign * value
    return np.nan


def _distinct(cells: Any, rows: Any) -> tuple[list[str], Any]:
    """The distinct texts in some rows of a column, and which of them each row has."""
    picked = cells[rows].tolist() if isinstance(cells, np.ndarray) else [cells[i] for i in rows.tolist()]
    spelt = [cell if cell is None else "" if cell != cell else str(cell) for cell in picked]
    codes = {cell: code for code, cell in enumerate(dict.fromkeys(spelt))}
    return list(map(cell_text, codes)), np.fromiter(map(codes.__getitem__, spelt), np.intp)


@dataclass(frozen=True)
class Forces:
    """`given` is what the member gives; a cell of `table` overrides it."""

    norm: Norm
    given: Mapping[str, Any]
    table: Table | Frame
    tension_positive: bool = False
    name: str = ""
    files: Sequence[Path] = ()
    notes: Sequence[Text] = ()
    waive: Mapping[str, str] = field(default_factory=dict)
    strict: bool = False

    def explain(self, number: int) -> Result:
        """The full check of one row, counted from 1."""
        given = laid_over(self.norm, self.given, self.row(number))
        member = {"name": f"{self.name} [{number}]".strip(), "waive": dict(self.waive)}
        result = check(member, given, norm=self.norm, strict=self.strict)
        return replace(result, notes=[*self.notes, *self.table.warnings, *result.notes])

    def standing_loads(self) -> list[Text]:
        """A table of loads is easily taken for all of them, so those that stay the member's are pointed out."""
        named = {column.name for column in self.table.columns}
        loads = {name for name, quantity in self.norm.quantities.items() if quantity.load}
        kept = "; ".join(f"{name} = {value}" for name, value in self.given.items() if name in loads - named and value)
        cause = Text("every row also carries the member's own ", "в каждой строке действует и нагрузка элемента: ")
        return [cause + kept] if kept and named & loads else []

    def without_effect(self) -> list[Text]:
        """What was asked for and changes nothing, or less than it seems to."""
        named = [column.name for column in self.table.columns if column.name]
        own = [name for name in self.given if name not in named]
        found = [warning for name in named for warning in unmoved(self.norm, own, [name])]
        if self.tension_positive and not any(map(self._turned, named)):
            cause = Text("has no effect: the table has no column N", "не действует: в таблице нет столбца N")
            found.append("--tension-positive " + cause)
        return found

    def _turned(self, name: str) -> bool:
        return self.tension_positive and name.partition("_")[0] == AXIAL and self.norm.quantities[name].load

    def typed(self, chunk: Chunk, row: int) -> dict[str, str]:
        """What one row gives, as it would be typed for `check`."""
        cells = chunk.givens(self.table.columns, row)
        return {name: _negated(text) if self._turned(name) else text for name, text in cells.items()}

    def row(self, number: int) -> dict[str, str]:
        """The same for a row of the whole table, counted from 1."""
        passed = 0
        for chunk in self.table.chunks():
            if 0 < number - passed <= len(chunk.lines):
                return self.typed(chunk, number - passed - 1)
            passed += len(chunk.lines)
        cause = Text(f"the table has no row {number}", f"в таблице нет строки {number}")
        raise InputError(cause, Text(f"Its rows are 1 to {passed}.", f"Строки нумеруются от 1 до {passed}."))

    def numbers(self, chunk: Chunk, name: str) -> Floats:
        """A column in base units, with NaN wherever a cell is empty or is no fit number."""
        quantity, position = self.norm.quantities[name], self.table.numeric[name]
        unit = self.table.columns[position].unit
        has_unit, sign = unit not in ("", "1"), -1 if self._turned(name) else 1
        bare, factor = chunk.numbers[name], sign * parse_unit(unit if has_unit else quantity.unit).factor
        with np.errstate(all="ignore"):
            values = bare if factor == 1 else bare * factor
            ends = np.array([values.min(), values.max()])
            # Every limit but wholeness is a range, save that zero is never unusual, so the ends speak for the rest.
            sure = quantity.type != "integer" and not (quantity.plausible and 0 in ends)
            if (not sure or _unfit(quantity, ends, has_unit).any()) and (
                unfit := _unfit(quantity, values, has_unit)
            ).any():
                values = np.where(unfit, np.nan, values)
                rows = np.flatnonzero(np.isnan(bare))
                texts, codes = _distinct(chunk.cells[position], rows)
                values[rows] = np.array([_measured(quantity, text, sign) for text in texts], float)[codes]
        return values

    def warnings(self, chunk: Chunk, numbers: Mapping[str, Floats]) -> list[Text]:
        """The warning of the first unusual number in each column."""
        found: list[Text] = []
        for name, values in numbers.items():
            quantity = self.norm.quantities[name]
            rows = np.flatnonzero(unusual(quantity, values))
            for row in [row for row in rows[: len(chunk.faults) + 1].tolist() if row not in chunk.faults][:1]:
                read_value(quantity, self.typed(chunk, row)[name], found)
        return found

    def groups(self, chunk: Chunk, numbers: Mapping[str, Floats]) -> Iterator[tuple[Any, Givens | SvodError]]:
        """Rows that differ in their numbers alone, with their givens or the reason why they have none."""
        for row, fault in chunk.faults.items():
            yield np.array([row]), fault
        for rows in self._alike(chunk, numbers):
            first, whole = int(rows[0]), len(rows) == len(chunk.lines)
            try:
                givens = read_givens(self.norm, laid_over(self.norm, self.given, self.typed(chunk, first)))
            except SvodError as error:
                yield rows, error
                continue
            arrays = {
                name: all_ if whole else all_[rows] for name, all_ in numbers.items() if all_[first] == all_[first]
            }
            varied = {name: array for name, array in arrays.items() if array[-1] != array[0] or np.ptp(array)}
            yield rows, replace(givens, values=givens.values | varied)

    def _alike(self, chunk: Chunk, numbers: Mapping[str, Floats]) -> list[Any]:
        every, keys = np.arange(len(chunk.lines)), []
        for column, cells in zip(self.table.columns, chunk.cells, strict=True):
            if column.name in numbers and not np.isnan(numbers[column.name].min()):
                continue
            if column.name:
                worded = np.flatnonzero(np.isnan(numbers[column.name])) if column.name in numbers else every
                keys.append(np.full(len(every), -1))
                keys[-1][worded] = _distinct(cells, worded)[1]
        rows = np.delete(every, list(chunk.faults)) if chunk.faults else every
        return [rows[some] for some in alike([key[rows] for key in keys])] if keys else [rows] if len(rows) else []


def forces_of(
    member: MemberSource,
    table: Any,
    *,
    given: Mapping[str, Any] | None = None,
    norm: str | Norm | None = None,
    renames: Mapping[str, str] | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    tension_positive: bool = False,
    norms_dir: Folder = None,
    strict: bool = False,
) -> Forces:
    read = read_member(member)
    norm = norm_for(read, norm, norms_dir)
    own = laid_over(norm, read.givens(norm.id), given)
    vet_waivers(norm, read.waive)
    read_givens(norm, own)  # a fault of the member is no fault of its rows
    files = [Path(source) for source in (member, table) if isinstance(source, str | PathLike)]
    opened = open_table(norm, table, renames, sheet, decimal)
    notes = stray_blocks(read, norm, norms_dir)
    return Forces(norm, own, opened, tension_positive, read.name, files, notes, read.waive, strict)
