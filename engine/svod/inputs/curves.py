"""Beam tests: the load-CMOD curve of one beam, or a table with the loads of a whole series."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from svod.errors import InputError, Place, Text
from svod.inputs.cells import Floats
from svod.inputs.headers import Header, NoHeader, Vocabulary, find_header, label_and_unit
from svod.inputs.sheets import sheets_of
from svod.inputs.tables import Chunk, Table, table_under, vetted_renames
from svod.inputs.values import latin, tidy
from svod.lang.units import parse_unit

LOADS, SIZES = ("F_L", "F_05", "F_25"), ("span", "b", "h_sp")
_UNITS = {"CMOD": "mm", **dict.fromkeys(("F", *LOADS), "kN"), **dict.fromkeys(SIZES, "mm")}
_HEADINGS = {
    "F_L": r"f[_ ]?l",
    "F_05": r"f[_ ]?0[.,]?5",
    "F_25": r"f[_ ]?2[.,]?5",
    "CMOD": r".*\bcmod\b.*|cmod[_\d].*|crack[ _-](mouth[ _-])?opening.*|(ширина )?раскрыти[ея].*",
    "F": r"(standard |axial )?(load|force|нагрузка|сила|усилие)( [fpр])?|[fpр]",
    "span": r"span|l|прол[её]т",
    "b": r"b|width|ширина",
    "h_sp": r"h[_ ,]?sp",
}
_EXPECTED = Text(
    "Head a curve like CMOD [mm] and F [kN], or a table of beams like F_L [kN], F_05 [kN] and F_25 [kN]; "
    "or rename a column like --map Gauge=CMOD.",
    "Заголовки кривой: CMOD [мм] и F [кН]; таблицы балок: F_L [кН], F_05 [кН] и F_25 [кН]. "
    "Столбец можно переименовать: --map Датчик=CMOD.",
)
_SUMMARY = re.compile(
    r"(?i)(mean|average|avg|total|sum|(min|max)(imum)?|std?\.? ?dev\w*"
    r"|ср|средн\w*|итого?|всего|сумма|(мин|макс)(им\w*)?)\b"
)
_WHOLE_TEST = Text("Give the whole record of the test.", "Нужна полная запись испытания.")


@dataclass(frozen=True, eq=False)
class Curve:
    """Openings in mm and loads in N, in the order in which they were recorded."""

    place: Place
    openings: Floats
    loads: Floats
    warnings: Sequence[Text] = ()

    def _reached(self, opening: float, widest: float) -> int:
        """The first reading at or past an opening, which may lie `widest` beyond the one before it."""
        past = np.flatnonzero(self.openings >= opening * (1 - 1e-12))
        point = _millimetres(opening)
        if not past.size:
            cause = Text("the curve stops at CMOD = ", "кривая обрывается при CMOD = ")
            cause += _millimetres(self.openings.max()) + Text(", before ", ", не доходя до ") + point
            raise InputError(cause, _WHOLE_TEST, self.place)
        if past[0] == 0:
            cause = Text("the curve has no reading before CMOD = ", "на кривой нет точек до CMOD = ") + point
            raise InputError(cause, _WHOLE_TEST, self.place)
        before, after = self.openings[past[0] - 1 : past[0] + 1]
        # A line across such a gap, or up to a stray reading, says nothing of the load within it.
        if after - max(before, 0) > widest * (1 + 1e-12):
            cause = Text("the readings jump from ", "показания скачком меняются с ") + _millimetres(before)
            cause += Text(" to ", " до ") + _millimetres(after)
            cause += Text(", so the load is not known at CMOD = ", ", и нагрузка неизвестна при CMOD = ") + point
            remedy = Text("Look for lost rows or a stray reading.", "Найдите пропущенные строки или выброс.")
            raise InputError(cause, remedy, self.place)
        return int(past[0])

    def load_at(self, opening: float) -> float:
        """The load when the opening is first reached, on the line between the readings either side."""
        return self._between(self._reached(opening, opening), opening)

    def _between(self, i: int, opening: float) -> float:
        return float(np.interp(opening, self.openings[i - 1 : i + 1], self.loads[i - 1 : i + 1]))

    def peak_until(self, opening: float) -> float:
        i = self._reached(opening, 2 * opening)
        return max(float(self.loads[:i].max()), self._between(i, opening))


@dataclass(frozen=True, eq=False)
class Series:
    """`F_05`, `F_25` and, if the table has it, `F_L` of each beam in N; any of its sizes in mm; and its line."""

    place: Place
    loads: Mapping[str, Floats]
    sizes: Mapping[str, Floats]
    lines: Sequence[int]


def _millimetres(opening: float) -> Text:
    return Text(f"{opening:g} mm", f"{opening:g} мм".replace(".", ","))


def _vocabulary(renames: Mapping[str, str]) -> Vocabulary:
    renamed = vetted_renames(renames, _UNITS, Text("Use ", "Укажите ") + ", ".join(_UNITS) + ".")

    def name_of(label: str) -> str | None:
        if latin(label) in renamed:
            return renamed[latin(label)]
        spellings = (label.lower(), latin(label).lower())
        forms = (entry for entry in _HEADINGS.items() if entry[0] not in renamed.values())
        return next((name for name, form in forms if any(re.fullmatch(form, s) for s in spellings)), None)

    return Vocabulary(_UNITS, name_of)


def _readings(table: Table, units: Mapping[str, str], is_curve: bool) -> tuple[dict[str, Floats], list[int]]:
    """A curve may end in lines that are not readings, such as a machine's summary. Any other such line is a fault."""
    parts: dict[str, list[Floats]] = {name: [] for name in units}
    lines: list[int] = []
    fault = None
    for chunk in table.chunks():
        fit = np.all([np.abs(chunk.numbers[name]) < 1e15 for name in units], axis=0)
        fit[list(chunk.faults)] = False
        count = 0 if fault else len(fit) if fit.all() else int(fit.argmin())
        if count < len(fit):
            fault = fault or chunk.faults.get(count) or _no_reading(table, chunk, count, units)
            if not is_curve or fit[count:].any() or not (lines or count):
                raise fault
        for name, unit in units.items():
            parts[name].append(chunk.numbers[name][:count] * parse_unit(unit).factor)
        lines += chunk.lines[:count]
    return {name: np.concatenate(arrays) for name, arrays in parts.items()}, lines


def _no_reading(table: Table, chunk: Chunk, row: int, units: Mapping[str, str]) -> InputError:
    name = next(name for name in units if not abs(chunk.numbers[name][row]) < 1e15)
    cell = tidy(chunk.cells[table.numeric[name]][row])[:60]
    cause = Text(f"{name}: {cell!r} is not a reading", f"{name}: {cell!r} не похоже на показание")
    cause = cause if cell else Text(f"the cell of {name} is empty", f"ячейка {name} пуста")
    remedy = Text("Mend or remove the row.", "Исправьте или удалите строку.")
    return InputError(cause, remedy, table.header.sheet.place(chunk.lines[row]))


def _curve(place: Place, readings: Mapping[str, Floats], lines: Sequence[int]) -> Curve:
    columns, warnings = [], []
    for name in ("CMOD", "F"):
        # A beam is bent one way only, so a column that is negative throughout is a machine's convention.
        turned = np.median(readings[name]) < 0 and readings[name].max() < -readings[name].min() / 20
        columns.append(-readings[name] if turned else readings[name])
        if turned:
            warnings.append(Text(f"{name} is negative, and its sign is turned", f"у {name} обращён знак минус"))
    openings = columns[0]
    fallen = np.maximum.accumulate(openings) - openings > openings.max() / 10
    if (fallen[:-1] & (np.diff(openings) > openings.max() / 1000)).any():
        line = lines[int(fallen.argmax())]
        warnings.append(
            Text(
                f"the opening falls back by line {line} and grows again; loads are read where it first gets there",
                f"к строке {line} раскрытие уменьшается и снова растёт; нагрузки взяты при первом его достижении",
            )
        )
    return Curve(place, openings, columns[1], warnings)


def _series(header: Header, readings: Mapping[str, Floats], lines: Sequence[int]) -> Series:
    """A row of means under the beams would pass for one more beam, with no scatter of its own."""
    for line, cells in header.rows():
        for cell in map(tidy, cells):
            if _SUMMARY.match(cell):
                cause = Text(f"the row {cell[:40]!r} is not a beam", f"строка {cell[:40]!r} не балка")
                raise InputError(cause, Text("Remove it.", "Удалите её."), header.sheet.place(line))
    loads, sizes = ({name: readings[name] for name in names if name in readings} for names in (LOADS, SIZES))
    return Series(header.sheet.place(), loads, sizes, lines)


def read_beam_file(
    path: Path,
    *,
    load_unit: str = "",
    cmod_unit: str = "",
    renames: Mapping[str, str] | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
) -> Curve | Series:
    """`load_unit` and `cmod_unit` serve only the columns that name no unit of their own."""
    vocabulary = _vocabulary(renames or {})
    header = find_header(path, vocabulary, _EXPECTED, sheet)
    place = header.sheet.place(header.line)
    columns = {column.name: column for column in header.columns if column.name}
    is_curve = not columns.keys() & set(LOADS)
    for name in ("CMOD", "F") if is_curve else ("F_05", "F_25"):
        if name not in columns:
            raise InputError(Text(f"there is no column of {name}", f"нет столбца {name}"), _EXPECTED, place)
    units: dict[str, str] = {}
    for name in (name for name in (("CMOD", "F") if is_curve else (*LOADS, *SIZES)) if name in columns):
        column, usual = columns[name], _UNITS[name]
        option, fallback = ("--cmod-unit", cmod_unit) if name == "CMOD" else ("--load-unit", load_unit)
        units[name] = column.unit or ("" if name in SIZES else fallback)
        if not units[name] or parse_unit(units[name]).dimension != parse_unit(usual).dimension:
            cause = Text(f"what is the unit of {column.heading}?", f"в каких единицах столбец {column.heading}?")
            remedy = Text("Head it like ", "Напишите ") + f"{label_and_unit(column.heading)[0]} [{usual}]"
            remedy += "" if name in SIZES else Text(", or add ", " или добавьте ") + f"{option} {usual}"
            raise InputError(cause, remedy + ".", place)
    readings, lines = _readings(table_under(header, vocabulary, (), decimal), units, is_curve)
    return _curve(header.sheet.place(), readings, lines) if is_curve else _series(header, readings, lines)


def curve_sheets(path: Path, renames: Mapping[str, str] | None = None) -> list[str]:
    """The sheets of a workbook that has a curve on each of several, or else nothing."""
    vocabulary, sheets = _vocabulary(renames or {}), [way.name for way in sheets_of(path) if way.name]
    found = []
    for sheet in sheets if len(sheets) > 1 else ():
        with suppress(NoHeader):
            names = {column.name for column in find_header(path, vocabulary, _EXPECTED, sheet).columns}
            found += [sheet] * bool(names & {"CMOD", "F"})
    return found if len(found) > 1 else []
