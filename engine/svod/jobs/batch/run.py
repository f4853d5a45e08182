"""Checking a member under every row of a table."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import fields
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from svod.errors import Text
from svod.inputs.cells import cell_text
from svod.inputs.members import MemberSource
from svod.inputs.table_writers import AddColumns, Numbers, table_writer
from svod.inputs.tables import Chunk, Table
from svod.jobs.batch.forces import AXIAL, Forces, forces_of
from svod.jobs.batch.result import ADDED, Batch, Row, words_of
from svod.jobs.batch.rows import FAIL, REFUSED, VERDICTS, Findings, Verdicts
from svod.rules.givens import read_givens
from svod.rules.library import Folder
from svod.rules.model import Norm

LISTED = 10
# Once glibc has freed a block this large, it keeps the memory of one chunk for the next rather than asking anew.
_KEPT_BYTES = 30_000_000
Output = str | PathLike[str] | None
Progress = Callable[[int], None] | None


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
    columns += [Numbers(shown), words_of(findings, verdicts.governing, lang).tolist()]
    columns += [
        np.array(VERDICTS, object)[verdicts.verdict].tolist(),
        words_of(findings, verdicts.message, lang).tolist(),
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
