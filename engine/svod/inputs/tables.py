"""A table of forces or of test readings, read a chunk of rows at a time so that its length does not matter."""

from __future__ import annotations

import difflib
import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Any

from svod.errors import NO_TEXT, NOWHERE, InputError, Place, Text, suggestion
from svod.inputs.cells import Floats, cell_text, column_numbers, decimal_mark
from svod.inputs.headers import Column, Header, Vocabulary, find_header, label_and_unit, measured_like
from svod.inputs.sheets import Block
from svod.inputs.values import fold, latin, tidy
from svod.lang.units import unit_label

CHUNK_ROWS = 140_000
_SAMPLE_ROWS = 2_000
_MARKS = {"point": ".", "comma": ","}


@dataclass(frozen=True)
class Chunk:
    """`cells` go by column. `numbers` are in each column's own unit, and NaN where a cell is not a bare number."""

    lines: Sequence[int]
    cells: Sequence[Sequence[Any]]
    numbers: Mapping[str, Floats]
    faults: Mapping[int, InputError]

    def givens(self, columns: Sequence[Column], row: int) -> dict[str, str]:
        """A row as it would be typed in a member file. An empty cell gives nothing."""
        if row in self.faults:
            raise self.faults[row]
        given = {}
        for column, cells in zip(columns, self.cells, strict=True):
            if column.name in self.numbers and not math.isnan(number := float(self.numbers[column.name][row])):
                given[column.name] = f"{number!r} {column.unit if column.unit != '1' else ''}".strip()
            elif column.name and (text := cell_text(cells[row])):
                given[column.name] = text
        return given


def empty_cell(name: str, place: Place = NOWHERE) -> InputError:
    cause = Text(f"the cell of {name} is empty", f"ячейка {name} пуста")
    return InputError(
        cause, Text("Fill it in, with 0 if there is none.", "Заполните её, хотя бы нулём."), place, [name]
    )


@dataclass(frozen=True)
class Table:
    """`numeric` has the position of each column of numbers, and `required` the names that no row may leave empty."""

    header: Header
    numeric: Mapping[str, int]
    required: Collection[str]
    mark: str
    stated: bool
    warnings: Sequence[Text] = ()

    def chunks(self, size: int = CHUNK_ROWS) -> Iterator[Chunk]:
        # Only a comma can be both a delimiter and a part of a number, so there even an unheaded last cell is suspect.
        header, width = self.header, len(self.columns)
        headed = max(i for i, column in enumerate(self.columns) if column.heading) + 1
        for block in header.sheet.blocks(header.last_line, width, size):
            yield self._chunk(block, headed if header.sheet.delimiter == "," else width)

    @property
    def columns(self) -> Sequence[Column]:
        return self.header.columns

    def _chunk(self, block: Block, headed: int) -> Chunk:
        lines, cells, place = block.lines, block.columns, self.header.sheet.place
        cause = Text("the row has more cells than the header", "в строке больше ячеек, чем в заголовке")
        remedy = Text("Look for a stray delimiter or decimal comma.", "Найдите лишний разделитель или запятую.")
        overlong = [*block.overlong, *(i for column in cells[headed:] for i, cell in enumerate(column) if cell.strip())]
        faults = {i: InputError(cause, remedy, place(lines[i])) for i in overlong if self.header.sheet.delimiter}
        numbers = {}
        for name, position in self.numeric.items():
            numbers[name], unclear = column_numbers(cells[position], self.mark, self.stated)
            for i in (numbers[name] != numbers[name]).nonzero()[0].tolist():
                if error := unclear.get(i):
                    faults.setdefault(i, InputError(f"{name}: " + error.cause, error.remedy, place(lines[i]), [name]))
                elif name in self.required and not tidy(cells[position][i]):
                    faults.setdefault(i, empty_cell(name, place(lines[i])))
        return Chunk(lines, cells, numbers, faults)


def table_under(header: Header, vocabulary: Vocabulary, required: Collection[str], decimal: str | None) -> Table:
    if decimal and decimal not in _MARKS:
        cause = Text(f"no decimal mark is called {decimal}", f"нет десятичного знака {decimal}")
        raise InputError(cause, Text("Write point or comma.", "Укажите point или comma."))
    numeric = {c.name: i for i, c in enumerate(header.columns) if c.name and vocabulary.units[c.name]}
    sample = [row for _, row in islice(header.rows(), _SAMPLE_ROWS)]
    if not sample:
        cause = Text("there are no rows below the header", "под заголовком нет строк")
        raise InputError(cause, Text("Is it the right file?", "Тот ли это файл?"), header.sheet.place(header.line))
    cells = (row[i] for row in sample for i in numeric.values() if i < len(row))
    mark = _MARKS[decimal] if decimal else decimal_mark(cells, header.sheet.delimiter)
    return Table(header, numeric, required, mark, bool(decimal))


def _slips_for(heading: str, units: Mapping[str, str | None], loads: Collection[str]) -> list[str]:
    """What an unknown heading may stand for. A program's `My` may be our `M` as well as our `M_y`."""
    label = label_and_unit(heading)[0]
    word = fold(label).replace("_", "")
    alike = [load for load in loads if word.startswith(fold(load)) and len(word) == len(load) + 1][:1]
    alike += [name for name in (*loads, *units) if fold(name).replace("_", "") == word][:1]
    alike = alike or [load for load in loads if load in latin(label).replace("_", " ").split()][:1]
    alike = alike or difflib.get_close_matches(latin(label)[:80], list(units), 1, 0.8)
    measured = [load for load in sorted(loads, key=len) if measured_like(heading, units[load] or "1")]
    return [name for name in alike if measured_like(heading, units[name] or "1")] or measured[:2] or alike


def vetted_renames(
    renames: Mapping[str, str] | None, names: Collection[str], otherwise: Text = NO_TEXT
) -> dict[str, str]:
    """What `--map` asks for, by the heading as it is matched, once every new name is seen to be known."""
    renamed = {latin(tidy(old)): new for old, new in (renames or {}).items()}
    for new in (new for new in renamed.values() if new and new not in names):
        cause = Text(f"a column cannot be renamed to {new}: no such name", f"нет величины {new} для столбца")
        raise InputError(cause, suggestion(new, names, otherwise), names=[new])
    return renamed


def force_vocabulary(
    units: Mapping[str, str | None], loads: Collection[str], renames: Mapping[str, str] | None
) -> Vocabulary:
    renamed = vetted_renames(renames, units)
    return Vocabulary(
        units, lambda text: renamed.get(latin(text), latin(text) if latin(text) in units else None), loads
    )


def heading_warnings(
    columns: Sequence[Column],
    units: Mapping[str, str | None],
    loads: Collection[str],
    renames: Mapping[str, str] | None,
    place: Place,
) -> list[Text]:
    renamed = set(vetted_renames(renames, units))
    labels = [label_and_unit(column.heading)[0] for column in columns]
    headings = [column.heading for column in columns]
    for old in renamed - {latin(text) for text in (*labels, *headings)}:
        cause = Text(f"there is no column {old} to rename", f"нет столбца {old}, который нужно переименовать")
        raise InputError(cause, Text("The columns are: ", "Столбцы: ") + "; ".join(headings), place)
    warnings = []
    for column, label in zip(columns, labels, strict=True):
        if column.name and latin(label) != column.name and fold(label) == fold(column.name) and label not in renamed:
            name = column.name
            warnings.append(Text(f"the column {label} is read as {name}", f"столбец {label} прочитан как {name}"))
        if column.name and not column.unit and (unit := units[column.name]) and unit != "1":
            warnings.append(
                Text(
                    f"the column {label} names no unit, so its bare numbers are read in {unit}",
                    f"в столбце {label} не указана единица, и числа без единиц прочитаны в {unit_label(unit, 'ru')}",
                )
            )
        elif not column.name and latin(label) not in renamed and (slips := _slips_for(column.heading, units, loads)):
            near, mapped = " / ".join(slips), " / ".join(f'--map "{label}={name}"' for name in slips)
            warnings.append(
                Text(
                    f"the column {label} is not used; if it holds {near}, add {mapped}",
                    f"столбец {label} не используется; если в нём {near}, добавьте {mapped}",
                )
            )
    return warnings


def read_force_table(
    path: Path,
    units: Mapping[str, str | None],
    loads: Collection[str],
    *,
    renames: Mapping[str, str] | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
) -> Table:
    """`units` has the declared unit of each known name, or None. A heading renamed to nothing is carried through."""
    vocabulary = force_vocabulary(units, loads, renames)
    expected = Text(
        "Head the columns like N [kN] and M [kN*m], or rename them like --map My=M.",
        "Назовите столбцы, например, N [кН] и M [кН·м] или переименуйте их: --map My=M.",
    )
    header = find_header(path, vocabulary, expected, sheet)
    warnings = heading_warnings(header.columns, units, loads, renames, header.sheet.place())
    return replace(table_under(header, vocabulary, loads, decimal), warnings=warnings)
