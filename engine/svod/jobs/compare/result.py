"""What a comparison returns: a column for each norm, and rows of cells that hold a value or say why they do not."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from svod.errors import NO_TEXT, Text
from svod.evaluate.trace import Step, in_order, in_unit, symbolic
from svod.jobs.check.duties import qualifications
from svod.jobs.check.result import FORMAT, Outcome, Result
from svod.lang.units import parse_unit
from svod.rules.model import DOUBTFUL, Norm

ABSENCES = {
    "no_rule": Text("no such rule", "нет такого правила"),
    "not_applicable": Text("does not apply", "не применяется"),
    "missing": Text("lacks an input", "не хватает данных"),
    "no_resistance": Text("no resistance", "нет несущей способности"),
    "refused": Text("refused", "отказ"),
    "not_given": Text("not given", "не задано"),
    "unknown": Text("unknown to this norm", "норме неизвестно"),
}


def same(a: Any, b: Any) -> bool:
    if isinstance(a, tuple) and isinstance(b, tuple):
        return len(a) == len(b) and all(map(same, a, b))
    if isinstance(a, float) and isinstance(b, float):
        return math.isclose(a, b, rel_tol=1e-9)
    return bool(in_unit(a, "1") == in_unit(b, "1"))


@dataclass(frozen=True)
class Cell:
    """`raw` is in base units. A cell with no value has `absent`, a key of ABSENCES, and `detail` says more.

    A check's value is its utilisation (None against no resistance), or for a requirement whether it is met.
    """

    raw: Any = None
    unit: str = "1"
    clause: str = ""
    absent: str = ""
    detail: Text = NO_TEXT
    step: Step | None = None
    outcome: Outcome | None = None

    @staticmethod
    def of(step: Step) -> Cell:
        return Cell(step.raw, step.unit, step.clause, step=step)

    @property
    def value(self) -> Any:
        return None if self.raw is None else in_unit(self.raw, self.unit)

    @property
    def reason(self) -> Text:
        return ABSENCES[self.absent] + (": " + self.detail if self.detail else "") if self.absent else NO_TEXT

    @property
    def steps(self) -> list[Step]:
        """The derivation, each step after all that it uses."""
        return in_order([self.step] if self.step else self.outcome.working.uses if self.outcome else [])

    @property
    def doubts(self) -> list[str]:
        readings = [(step.name, reading) for step in self.steps for reading in step.readings()]
        if check := self.outcome:
            readings += [(check.id, part.reading) for part in (check.rule, check.case) if part]
        return list(dict.fromkeys(name for name, reading in readings if reading.status in DOUBTFUL))

    def agrees(self, other: Cell) -> bool:
        if self.raw is None or other.raw is None:
            return (self.raw, self.absent) == (other.raw, other.absent)
        return same(self.raw, other.raw)

    def as_dict(self, lang: str = "en") -> dict[str, Any]:
        if self.absent:
            return {"absent": self.reason(lang), "why": self.absent}
        judged = {"ok": bool(self.outcome.ok), "message": self.detail(lang)} if self.outcome else {}
        return {"value": self.value, "unit": self.unit, "clause": self.clause or None, **judged}


@dataclass(frozen=True)
class Row:
    """`kind` is input, quantity, capacity, requirement, recommendation or verdict. `main` rows are shown by default."""

    name: str
    kind: str
    cells: Mapping[str, Cell]
    title: Text = NO_TEXT
    main: bool = True

    def __getitem__(self, norm: str) -> Cell:
        return self.cells[norm]

    @property
    def differs(self) -> bool:
        first, *others = self.cells.values()
        return not all(map(first.agrees, others))

    def ratio(self, norm: str) -> float | None:
        """The value over that of the first column, where both are numbers of one dimension."""
        first, cell = next(iter(self.cells.values())), self.cells[norm]
        if not (isinstance(first.raw, float) and isinstance(cell.raw, float) and first.raw):
            return None
        return cell.raw / first.raw if parse_unit(cell.unit).dimension == parse_unit(first.unit).dimension else None

    def as_dict(self, lang: str = "en") -> dict[str, Any]:
        values = {
            norm: cell.as_dict(lang) | ({} if cell.absent else {"ratio": self.ratio(norm), "doubts": cell.doubts})
            for norm, cell in self.cells.items()
        }
        return {"name": self.name, "kind": self.kind, "title": self.title(lang), "main": self.main, "values": values}


@dataclass(frozen=True)
class Column:
    """One norm's view of the member: its whole `result`, or the `refusal` that stands in place of a verdict."""

    norm: Norm
    result: Result | None = None
    refusal: Text = NO_TEXT
    ignored: Sequence[str] = ()
    warnings: Sequence[Text] = ()
    loads: Sequence[str] = ()

    @property
    def verdict(self) -> str:
        return (self.result.verdict if self.result else None) or "refused"

    @property
    def utilisation(self) -> float | None:
        return self.result.utilisation if self.result else None

    @property
    def unmade(self) -> list[Text]:
        return qualifications(self.norm, (), self.result.lacking, self.result.waived) if self.result else []

    def as_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            **{"document": self.norm.document, "version": self.norm.version, "hash": self.norm.hash},
            **{"verdict": self.verdict, "utilisation": self.utilisation, "message": self.refusal(lang)},
            **{"complete": bool(self.result and self.result.complete), "unmade": [text(lang) for text in self.unmade]},
            "ignored": list(self.ignored),
            "doubts": self.result.doubts if self.result else [],
            "defaults": [step.name for step in self.result.defaults] if self.result else [],
            "not_checked": [check.id for check in self.result.not_checked] if self.result else [],
            "warnings": [warning(lang) for warning in self.warnings],
        }


@dataclass(frozen=True)
class Line:
    """One step in every derivation that has it. `relation` is one of:

    same: equal values        only: in one derivation alone       follows: one formula, with other numbers put in
    input, rule, table: the derivations part here, by what is given, by the formula or by a table's cells
    """

    name: str
    relation: str
    steps: Mapping[str, Step]
    under: Text = NO_TEXT

    @property
    def parts(self) -> bool:
        return self.relation in ("input", "rule", "table")


@dataclass(frozen=True)
class Explanation:
    """The derivations of one row side by side, from the inputs to the result."""

    row: Row
    lines: Sequence[Line]

    @property
    def partings(self) -> list[Line]:
        return [line for line in self.lines if line.parts]


@dataclass(frozen=True)
class Sweep:
    """`points` are numbers in `unit`, or words for a choice. `rows[name][i]` is that row at `points[i]`."""

    name: str
    unit: str
    points: Sequence[float | str]
    rows: Mapping[str, Sequence[Row]]
    verdicts: Mapping[str, Sequence[str]]

    def unit_of(self, name: str) -> str:
        return next((cell.unit for row in self.rows[name] for cell in row.cells.values() if not cell.absent), "1")

    def series(self, name: str) -> dict[str, list[float | None]]:
        """For each norm, the curve of one row in `unit_of(name)`, with None where it has no number."""
        unit = parse_unit(self.unit_of(name))

        def number(cell: Cell) -> float | None:
            fits = isinstance(cell.raw, float) and parse_unit(cell.unit).dimension == unit.dimension
            return cell.raw / unit.factor if fits else None

        return {norm: [number(row[norm]) for row in self.rows[name]] for norm in self.verdicts}

    def as_dict(self, lang: str = "en") -> dict[str, Any]:
        series = [
            {"name": name, "unit": self.unit_of(name), "values": self.series(name)}
            | {"absent": {norm: [row[norm].reason(lang) or None for row in rows] for norm in self.verdicts}}
            for name, rows in self.rows.items()
        ]
        axis = {"name": self.name, "unit": self.unit, "points": list(self.points)}
        return axis | {"series": series, "verdicts": {norm: list(each) for norm, each in self.verdicts.items()}}


@dataclass(frozen=True, repr=False)
class Comparison:
    """`rows` are the checks and then the quantities. `inputs` are those that are not the same in every column."""

    name: str
    columns: Mapping[str, Column]
    rows: Sequence[Row]
    inputs: Sequence[Row]
    explanation: Explanation | None = None
    sweep: Sweep | None = None

    @property
    def norms(self) -> list[str]:
        return list(self.columns)

    @property
    def fails(self) -> bool:
        """Whether a mandatory check fails under some norm, even one that cannot give a verdict."""
        checks = (cell.outcome for row in self.rows for cell in row.cells.values() if cell.outcome)
        return any(not check.ok and check.rule.kind != "recommendation" for check in checks)

    @property
    def unanswered(self) -> bool:
        """Whether the member has a load and no norm gives a verdict on it."""
        columns = self.columns.values()
        return any(column.loads for column in columns) and all(column.verdict == "refused" for column in columns)

    def __getitem__(self, name: str) -> Row:
        return {row.name: row for row in self.rows}[name]

    def __repr__(self) -> str:
        verdicts = ", ".join(f"{norm} {column.verdict}" for norm, column in self.columns.items())
        return f"<Comparison {self.name!r}: {verdicts}; {len(self.rows)} rows>"

    def as_dict(self, lang: str = "en") -> dict[str, Any]:
        found: dict[str, Any] = {
            **{"format": FORMAT, "name": self.name, "norms": self.norms},
            "columns": {norm: column.as_dict(lang) for norm, column in self.columns.items()},
            "rows": [row.as_dict(lang) for row in self.rows],
            "inputs": [row.as_dict(lang) for row in self.inputs],
        }
        if explained := self.explanation:
            lines = [
                {"name": line.name, "under": line.under(lang), "relation": line.relation}
                | {"values": {norm: self._worked(norm, step, lang) for norm, step in line.steps.items()}}
                for line in explained.lines
            ]
            partings = list(dict.fromkeys(line.name for line in explained.partings))
            found["explain"] = {"name": explained.row.name, "partings": partings, "lines": lines}
        return found | ({"sweep": self.sweep.as_dict(lang)} if self.sweep else {})

    def _worked(self, norm: str, step: Step, lang: str) -> dict[str, Any]:
        return Cell.of(step).as_dict(lang) | {
            "origin": step.origin,
            "symbolic": symbolic(self.columns[norm].norm, step.tree) if step.tree else "",
            "substituted": step.working.substituted(step.tree) if step.tree else "",
            "cells": [cell.describe(lang) for cell in step.working.cells],
        }
