"""Finding the header of a table below its titles, and what each column holds in which unit."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Any

from svod.errors import InputError, Place, Text
from svod.inputs.sheets import Row, Sheet, sheets_of
from svod.inputs.values import latin, tidy
from svod.lang.units import parse_unit, unit_label

MOST_TITLE_ROWS = 200
_WEIGHTS = {"t": "tf", "т": "тс", "kg": "kgf", "кг": "кгс"}


class NoHeader(InputError):
    """No row names a known column."""


@dataclass(frozen=True)
class Vocabulary:
    """`units` has the declared unit of each name, or None if it is not a number. `name_of` reads a label.

    `loads` are known in any case of letters, if their unit bears it out.
    """

    units: Mapping[str, str | None]
    name_of: Callable[[str], str | None]
    loads: Collection[str] = ()


@dataclass(frozen=True)
class Column:
    """`name` is empty for a column that is only carried through, and `unit` where the file gives none."""

    heading: str
    name: str = ""
    unit: str = ""


@dataclass(frozen=True)
class Header:
    sheet: Sheet
    line: int
    last_line: int
    columns: Sequence[Column]

    def rows(self) -> Iterator[Row]:
        return (row for row in self.sheet.rows() if row[0] > self.last_line)


def label_and_unit(heading: str) -> tuple[str, str]:
    """`M [kN*m]`, `M (кН·м)`, `M, тс·м`, `M / kN*m` and `M kN*m` alike."""
    if match := re.fullmatch(r"(.+?)[ ,]*[\[(]([^\[\]()]*)[\])]", heading):
        return match[1], match[2].strip()
    if match := re.fullmatch(r"(.+?) ?,(?!\d) ?(.*)", heading):
        return match[1], match[2]
    for match in re.finditer(r" ?/ ?| ", heading[:80]):
        if _is_unit(heading[match.end() :]):
            return heading[: match.start()], heading[match.end() :]
    return heading, ""


def _is_unit(text: str, like: str | None = None) -> bool:
    try:
        unit = parse_unit(text)
    except InputError:
        return False
    return bool(text.strip("1.")) and (like is None or unit.dimension == parse_unit(like).dimension)


def _uncapitalised(unit: str) -> str:
    """Some programs print every heading in capitals: `KN*M`, `MM`."""
    return unit.lower() if unit.isupper() and not _is_unit(unit) and _is_unit(unit.lower()) else unit


def _as_weight(unit: str, like: str) -> str:
    """Finite-element programs print tonne-force as `т`, and its moment as `т·м` or `тм`."""
    match = re.fullmatch(r"(t|т|kg|кг)[ *·.-]?([cс]?[mм])?", unit.lower())
    weight = "*".join(filter(None, (_WEIGHTS[match[1]], match[2]))) if match else ""
    return weight if _is_unit(weight, like) else unit


def measured_like(heading: str, like: str) -> bool:
    """Whether a heading ends in a unit of this kind."""
    return _is_unit(_as_weight(_uncapitalised(label_and_unit(heading)[1]), like), like)


def _column(heading: str, name: str, unit: str, vocabulary: Vocabulary) -> Column:
    """The column of a heading whose unit is known, which may be what shows it to be a load."""
    label = label_and_unit(heading)[0]
    if not name and unit and vocabulary.name_of(label) is None:
        alike = [load for load in vocabulary.loads if load.lower() == latin(label).lower()]
        like = vocabulary.units[alike[0]] if len(alike) == 1 else None
        name = alike[0] if like and _is_unit(_as_weight(unit, like), like) else ""
    return Column(heading, name, _as_weight(unit, vocabulary.units[name] or "1")) if name else Column(heading)


def column_headed(cell: Any, vocabulary: Vocabulary) -> Column:
    heading = tidy(cell)
    label, unit = label_and_unit(heading)
    name, unit = vocabulary.name_of(label), _uncapitalised(unit)
    if name and (not unit or _is_unit(unit)):
        return _column(heading, name, unit, vocabulary)
    if (whole := vocabulary.name_of(heading)) is not None:
        return Column(heading, whole)
    return _column(heading, name or "", unit, vocabulary)


def _fits(column: Column, vocabulary: Vocabulary) -> bool:
    return column.unit in ("", "-", "1") or _is_unit(column.unit, vocabulary.units[column.name] or "1")


def _with_units(header: Header, below: Row, vocabulary: Vocabulary) -> Header:
    """Takes in the row below the header if it holds units and nothing that could be a value."""
    units = [_uncapitalised(tidy(cell).strip("[]() ")) for cell in below[1]] + [""] * len(header.columns)
    under = [
        _as_weight(unit, vocabulary.units[c.name] or "1")
        for c, unit in zip(header.columns, units, strict=False)
        if c.name and vocabulary.units[c.name]
    ]
    if not any(map(_is_unit, under)) or any(re.match(r"[-+.,]?\d", unit) and unit != "1" for unit in under):
        return header
    columns = []
    for column, unit in zip(header.columns, units, strict=False):
        if unit in ("", "-"):
            columns.append(column)
        elif not column.unit:
            columns.append(_column(f"{column.heading} [{unit}]", column.name, unit, vocabulary))
        elif _is_unit(unit) and _is_unit(column.unit) and parse_unit(unit) == parse_unit(column.unit):
            columns.append(column)
        else:
            cause = Text(f"{column.heading} has {unit} below it", f"под {column.heading} стоит {unit}")
            raise InputError(cause, Text("Keep one unit.", "Оставьте одну единицу."), header.sheet.place(below[0]))
    return replace(header, last_line=below[0], columns=columns)


def _best(sheet: Sheet, vocabulary: Vocabulary) -> tuple[tuple[int, ...], Header, list[Row]] | None:
    """The row that names the most columns, with its merit and the row below it."""
    head: list[Row] = []
    with closing(sheet.rows()) as rows, suppress(*([InputError] if sheet.delimiter else [])):
        for row in islice(rows, MOST_TITLE_ROWS):  # under a wrong delimiter the quoting may well break
            head.append(row)
    best = None
    for i, (line, cells) in enumerate(head):
        if not any(map(str.isalpha, "".join(map(str, cells)))):
            continue  # numbers alone name no column
        columns = [column_headed(cell, vocabulary) for cell in cells]
        if not any(column.name for column in columns) and vocabulary.loads and i + 1 < len(head):
            pairs = zip(columns, head[i + 1][1], strict=False)  # `n` and `m` above their units
            loads = [_column(c.heading, "", tidy(unit).strip("[]() "), vocabulary).name for c, unit in pairs]
            columns = [replace(c, name=name) for c, name in zip(columns, loads, strict=False)] + columns[len(loads) :]
        named = [column for column in columns if column.name]
        fit = [column for column in named if _fits(column, vocabulary)]
        # Commas do not part `N, кН/м;M, кН·м/м` if the row below it has the same semicolons.
        semicolons = {"".join(map(str, row)).count(";") for _, row in head[i : i + 2]}
        parted = sheet.delimiter != "," or len(semicolons) > 1 or not any(semicolons)
        merit = (parted, len(fit), sum(bool(column.unit) for column in fit), len(named))
        if named and (best is None or merit[1] > best[0][1]):
            best = merit, Header(sheet, line, line, columns), head[i + 1 : i + 2]
    return best


def find_header(path: Path, vocabulary: Vocabulary, expected: Text, sheet: str | None = None) -> Header:
    """`expected` tells what headings to write, should none be found."""
    found = [best for way in sheets_of(path, sheet) if (best := _best(way, vocabulary))]
    if not found:
        cause = Text("no row of headings with a known name was found", "не найден заголовок с известными именами")
        raise NoHeader(cause, expected, Sheet(path).place())
    if len(found) > 1 and found[0][1].sheet.name:
        names = "; ".join(header.sheet.name for _, header, _ in found)
        cause = Text(f"several sheets hold a table: {names}", f"таблица есть на нескольких листах: {names}")
        raise InputError(cause, Text("Choose one with --sheet.", "Выберите один: --sheet."), Sheet(path).place())
    _, header, below = max(found, key=lambda best: best[0])
    header = _with_units(header, below[0], vocabulary) if below else header
    return replace(header, columns=vetted(header.columns, vocabulary, header.sheet.place(header.line)))


def vetted(columns: Sequence[Column], vocabulary: Vocabulary, place: Place) -> list[Column]:
    """The columns, once no name is seen twice and each unit fits its name."""
    seen: dict[str, str] = {}
    for column in columns:
        if not column.name:
            continue
        if column.name in seen:
            both = f"{seen[column.name]}; {column.heading}"
            cause = Text(f"two columns give {column.name}: {both}", f"{column.name} задано в двух столбцах: {both}")
            raise InputError(cause, Text("Rename one of them.", "Переименуйте один из них."), place, [column.name])
        if not _fits(column, vocabulary):
            cause = f"{column.heading}: {column.unit} " + Text("is not a unit of ", "не единица для ") + column.name
            like = unit_label(vocabulary.units[column.name] or "1")
            remedy = Text(
                f"Use a unit like {like}.",
                f"Нужна единица вида {unit_label(vocabulary.units[column.name] or '1', 'ru')}.",
            )
            if _is_unit(column.unit + "*m", vocabulary.units[column.name] or "1"):
                remedy += Text(" Multiply a force per metre by the width b.", " Умножьте погонное усилие на ширину b.")
            raise InputError(cause, remedy if like else Text("Remove it.", "Уберите её."), place, [column.name])
        seen[column.name] = column.heading
    return [replace(c, unit="") if c.unit == "-" else c for c in columns]
