"""Checking a member under every row of a table."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from svod.errors import Text
from svod.inputs.cells import cell_text
from svod.inputs.members import MemberSource
from svod.inputs.table_writers import AddColumns, Numbers, table_writer
from svod.inputs.tables import Chunk, Table
from svod.rules.givens import read_givens
from svod.rules.library import Folder
from svod.rules.model import Norm
from svod.study.duties import qualifications
from svod.study.forces import AXIAL, Forces, forces_of
from svod.study.results import FORMAT, Result
from svod.study.verdicts import FAIL, REFUSED, VERDICTS, Findings, Verdicts

ADDED = ("utilisation", "governing", "verdict", "message", "complete")
LISTED = 10
# Once glibc has freed a block this large, it keeps the memory of one chunk for the next rather than asking anew.
_KEPT_BYTES = 30_000_000
Output = str | PathLike[str] | None
Progress = Callable[[int], None] | None


@dataclass(frozen=True)
class Row:
    """`number` counts from 1 below the header, and `label` is the row's first cell that is only carried through.

    `line` is where it stands in the file, or 0 if there is no file.
    """

    number: int
    line: int
    label: str
    given: Mapping[str, str]
    utilisation: float
    governing: str
    verdict: str
    message: Text
    complete: bool = False

    def as_dict(self, lang: str) -> dict[str, Any]:
        return {
            **{"row": self.number, "line": self.line or None, "label": self.label, "given": dict(self.given)},
            "utilisation": self.utilisation if math.isfinite(self.utilisation) else None,
            **{"governing": self.governing, "verdict": self.verdict, "message": self.message(lang)},
            "complete": self.complete,
        }


@dataclass(frozen=True, repr=False)
class Batch:
    """`utilisation`, `governing`, `verdict`, `message` and `complete` are arrays with an entry for each row."""

    forces: Forces
    verdicts: Verdicts
    findings: Findings
    worst: Sequence[Row]
    refused: Sequence[Row]
    warnings: Sequence[Text]
    lang: str = "en"

    @property
    def utilisation(self) -> NDArray[np.float64]:
        """NaN where a row is refused, and infinite where it meets no resistance at all."""
        return self.verdicts.utilisation

    @cached_property
    def verdict(self) -> NDArray[Any]:
        return np.array(VERDICTS, object)[self.verdicts.verdict]

    @cached_property
    def governing(self) -> NDArray[Any]:
        return _words(self.findings, self.verdicts.governing, self.lang)

    @cached_property
    def message(self) -> NDArray[Any]:
        return _words(self.findings, self.verdicts.message, self.lang)

    @property
    def complete(self) -> NDArray[np.bool_]:
        return self.verdicts.complete

    @property
    def unused(self) -> list[str]:
        """The names given, by the member or by a column, that no row read."""
        return [name for name, idle in self.findings.unused.items() if idle]

    @property
    def qualifications(self) -> list[Text]:
        """What must be read with the verdict: the checks that some row fails or lacks, and those waived."""
        findings = self.findings
        return qualifications(self.forces.norm, findings.failing.values(), findings.lacking, self.forces.waive)

    @property
    def columns(self) -> dict[str, NDArray[Any]]:
        """For `frame.assign(**result.columns)`."""
        return {name: getattr(self, name) for name in ADDED}

    @cached_property
    def counts(self) -> dict[str, int]:
        return {word: int(np.count_nonzero(self.verdicts.verdict == code)) for code, word in enumerate(VERDICTS)}

    @property
    def overall(self) -> str:
        return next(word for word in reversed(VERDICTS) if self.counts[word])

    def explain(self, row: int) -> Result:
        """The full check of one row, counted from 1."""
        return self.forces.explain(row)

    def as_dict(self, lang: str = "en") -> dict[str, Any]:
        norm, findings, greatest = self.forces.norm, self.findings, float(np.fmax.reduce(self.utilisation))
        return {
            **{"format": FORMAT, "norm": norm.id, "version": norm.version, "hash": norm.hash, "name": self.forces.name},
            **{"verdict": self.overall, "utilisation": greatest if math.isfinite(greatest) else None},
            **{"rows": len(self.utilisation), "counts": self.counts, "complete": bool(self.complete.all())},
            **{"unused": self.unused, "waived": [{"id": name, "why": why} for name, why in self.forces.waive.items()]},
            "worst": [row.as_dict(lang) for row in self.worst],
            "refused": [row.as_dict(lang) for row in self.refused],
            "not_checked": [{"id": name, "needs": list(needs)} for name, needs in findings.not_checked.items()],
            **{"doubts": sorted(findings.doubts), "defaults": sorted(findings.defaults)},
            "warnings": [warning(lang) for warning in self.warnings],
        }

    def __repr__(self) -> str:
        lines = [", ".join(f"{count} {word}" for word, count in self.counts.items())]
        lines += [text() for text in self.qualifications]
        lines += [f"worst: row {row.number}, {row.utilisation:.3f} {row.governing}" for row in self.worst[:1]]
        lines += [f"refused: row {row.number}, {row.message()}" for row in self.refused[:1]]
        lines += [f"rests on a doubtful reading: {name}" for name in sorted(self.findings.doubts)]
        return "\n".join(lines + [f"warning: {warning()}" for warning in self.warnings])


def _words(findings: Findings, codes: NDArray[Any], lang: str) -> NDArray[Any]:
    words = np.empty(codes.max() + 1, object)
    for code in np.flatnonzero(np.bincount(codes)).tolist():
        words[code] = findings.texts[code](lang)
    return words.take(codes)


def _row(forces: Forces, findings: Findings, chunk: Chunk, verdicts: Verdicts, passed: int, i: int) -> Row:
    carried = (cell_text(cells[i]) for c, cells in zip(forces.table.columns, chunk.cells, strict=True) if not c.name)
    return Row(
        passed + i + 1,
        chunk.lines[i] if isinstance(forces.table, Table) else 0,
        next(filter(None, carried), "")[:40],
        {} if i in chunk.faults else forces.typed(chunk, i),
        float(verdicts.utilisation[i]),
        findings.texts[verdicts.governing[i]](),
        VERDICTS[verdicts.verdict[i]],
        findings.texts[verdicts.message[i]],
        bool(verdicts.complete[i]),
    )


def _kept(forces: Forces) -> list[int]:
    """The results of an earlier run give way to the new ones."""
    headings = [column.heading for column in forces.table.columns]
    stale = set(ADDED) if set(ADDED) - {"complete"} <= set(headings) else set()
    return [i for i, heading in enumerate(headings) if heading not in stale]


def _written(forces: Forces, findings: Findings, chunk: Chunk, verdicts: Verdicts, lang: str) -> list[Any]:
    columns: list[Any] = []
    for position in _kept(forces):
        cells, numbers = chunk.cells[position], chunk.numbers.get(forces.table.columns[position].name)
        if numbers is not None:
            columns.append(Numbers(numbers, cells, forces.table.mark))
        else:
            columns.append(cells.tolist() if isinstance(cells, np.ndarray) else cells)
    shown = np.round(verdicts.utilisation, 6)
    shown[(shown == 1) & (verdicts.verdict == FAIL) & (verdicts.utilisation > 1)] = 1.000001  # a failure never reads 1
    columns += [Numbers(shown), _words(findings, verdicts.governing, lang).tolist()]
    columns += [
        np.array(VERDICTS, object)[verdicts.verdict].tolist(),
        _words(findings, verdicts.message, lang).tolist(),
        np.array(["false", "true"], object)[verdicts.complete.view(np.int8)].tolist(),
    ]
    return columns


def _sign_warning(forces: Forces, pulled: int, pushed: int) -> list[Text]:
    if pulled <= pushed or read_givens(forces.norm, forces.given).values.get(AXIAL, 0) < 0:
        return []
    cause = Text(
        f"N is read as tension in {pulled} rows and as compression in {pushed}; ",
        f"N прочитана как растяжение в строках: {pulled}, как сжатие: {pushed}; ",
    )
    if forces.tension_positive:
        remedy = Text(
            "if the table counts compression as positive, remove --tension-positive",
            "если в таблице положительно сжатие, уберите --tension-positive",
        )
    else:
        remedy = Text(
            "if the table counts tension as positive, add --tension-positive",
            "если в таблице положительно растяжение, добавьте --tension-positive",
        )
    return [cause + remedy]


def _run(forces: Forces, add: AddColumns | None, progress: Progress, lang: str) -> Batch:
    findings, worst, refused = Findings(forces.waive, forces.strict), list[Row](), list[Row]()
    stores = [bytearray() for _ in fields(Verdicts)]  # joining arrays instead would take twice the room
    passed = pulled = pushed = 0
    np.empty(_KEPT_BYTES, np.uint8)
    whole = None if isinstance(forces.table, Table) else Verdicts.of(len(forces.table.cells[0]))
    for chunk in forces.table.chunks():
        numbers = {column: forces.numbers(chunk, column) for column in chunk.numbers}
        findings.warn(forces.warnings(chunk, numbers))
        verdicts = whole.part(passed, len(chunk.lines)) if whole else Verdicts.of(len(chunk.lines))
        for rows, givens in forces.groups(chunk, numbers):
            findings.judge(forces.norm, givens, rows, verdicts)
        if AXIAL in numbers:
            pulled += int(np.count_nonzero(numbers[AXIAL] < 0))
            pushed += int(np.count_nonzero(numbers[AXIAL] > 0))
        worst += [_row(forces, findings, chunk, verdicts, passed, i) for i in verdicts.worst(LISTED)]
        first = np.flatnonzero(verdicts.verdict == REFUSED)[: LISTED - len(refused)].tolist()
        refused += [_row(forces, findings, chunk, verdicts, passed, i) for i in first]
        if add:
            add(_written(forces, findings, chunk, verdicts, lang))
        for store, array in () if whole else zip(stores, vars(verdicts).values(), strict=True):
            store.extend(array.data)
        passed += len(chunk.lines)
        if progress:
            progress(passed)
    worst.sort(key=lambda row: (row.verdict == "pass", -np.fmax(row.utilisation, 0)))
    warnings = [
        *forces.notes,
        *forces.table.warnings,
        *forces.standing_loads(),
        *forces.without_effect(),
        *_sign_warning(forces, pulled, pushed),
        *findings.warnings,
    ]
    warnings += [text + Text(f", in {count} rows", f", строк: {count}") for text, count in findings.unmet.items()]
    kinds = (array.dtype for array in vars(Verdicts.of(0)).values())
    whole = whole or Verdicts(*(np.frombuffer(store, kind) for store, kind in zip(stores, kinds, strict=True)))
    return Batch(forces, whole, findings, worst[:LISTED], refused, warnings, lang)


def check_rows(
    forces: Forces, output: Output = None, *, local: bool = False, lang: str = "en", progress: Progress = None
) -> Batch:
    if output is None:
        return _run(forces, None, progress, lang)
    headings = [*(forces.table.columns[i].heading for i in _kept(forces)), *ADDED]
    with table_writer(Path(output), headings, inputs=forces.files, local=local) as add:
        return _run(forces, add, progress, lang)


def batch(
    member: MemberSource,
    table: Any,
    output: Output = None,
    *,
    given: Mapping[str, Any] | None = None,
    norm: str | Norm | None = None,
    renames: Mapping[str, str] | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    tension_positive: bool = False,
    local: bool = False,
    lang: str = "en",
    progress: Progress = None,
    norms_dir: Folder = None,
    strict: bool = False,
) -> Batch:
    """A check for each row of `table`: a CSV or XLSX file, a data frame, or a mapping of headings to arrays.

    A bad row is refused, and the others still run. `progress` is told how many rows are done.
    With `strict`, a row that passes but is not complete is refused too.
    """
    forces = forces_of(
        member, table, given=given, norm=norm, renames=renames, sheet=sheet, decimal=decimal,
        tension_positive=tension_positive, norms_dir=norms_dir, strict=strict,
    )  # fmt: skip
    return check_rows(forces, output, local=local, lang=lang, progress=progress)
