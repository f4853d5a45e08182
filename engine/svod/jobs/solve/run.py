"""The least value of an input at which every check passes.

The norms have jumps, so nothing is bisected: a load case is tried at every step. A table is run whole only at the
least step that its worst rows so far allow. A row that does not pass there joins them, until the whole table passes.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from svod.errors import InputError, SvodError, Text, joined
from svod.evaluate.refusals import Missing, Refusal
from svod.inputs.members import MemberSource, read_member
from svod.jobs.batch.forces import Forces, open_table
from svod.jobs.batch.result import Batch
from svod.jobs.batch.rows import VERDICTS
from svod.jobs.batch.run import Progress, check_rows
from svod.jobs.check.duties import vet_waivers
from svod.jobs.check.result import Result
from svod.jobs.check.run import check, norm_for, stray_blocks
from svod.jobs.solve.result import Solution, Trial, runs
from svod.jobs.solve.unknowns import Value, freed, rivals, steps_of, typed
from svod.lang.printing import shown_text
from svod.rules.givens import laid_over, quantity_named
from svod.rules.library import Folder
from svod.rules.model import Norm, Quantity

FIRST_ROWS = 50_000


def _severity(trial: Trial) -> tuple[int, float]:
    return VERDICTS.index(trial.verdict), 0 if math.isnan(trial.utilisation) else trial.utilisation


@dataclass
class _Search:
    """`rows` has what each row tried so far gives, and `trials` the worst of those rows at each step."""

    norm: Norm
    given: Mapping[str, Any]
    unknowns: Sequence[Quantity]
    steps: Sequence[Value]
    waive: Mapping[str, str]
    rows: dict[int, Mapping[str, str]] = field(default_factory=dict)
    trials: list[Trial] = field(default_factory=list)

    def at(self, value: Value) -> dict[str, Any]:
        return {**self.given, **{quantity.name: typed(quantity, value) for quantity in self.unknowns}}

    def sweep(self, number: int, row: Mapping[str, str]) -> None:
        """Tries one row at every step, as a batch with a step to a row."""
        frame = {quantity.name: [typed(quantity, value) for value in self.steps] for quantity in self.unknowns}
        given = laid_over(self.norm, self.given, row)
        batch = check_rows(Forces(self.norm, given, open_table(self.norm, frame), waive=self.waive))
        messages = [batch.findings.texts[code] for code in batch.verdicts.message]
        found = zip(self.steps, batch.verdict, batch.utilisation.tolist(), batch.governing, messages, strict=True)
        fresh = [Trial(*outcome, number) for outcome in found]
        self.trials = [max(pair, key=_severity) for pair in zip(self.trials or fresh, fresh, strict=True)]
        self.rows[number] = row

    def best(self) -> Trial:
        """The first step that passes, or else the first of those that come nearest."""
        return min(self.trials, key=lambda trial: (_severity(trial)[0], max(_severity(trial)[1], 1)))

    def check(self, trial: Trial, name: str = "") -> Result:
        member = {"name": name, "waive": dict(self.waive)}
        return check(member, {**self.at(trial.value), **self.rows[trial.row]}, norm=self.norm)

    def refusal(self, trial: Trial) -> SvodError | None:
        try:
            self.check(trial)
        except SvodError as error:
            return error
        return None

    def where(self, trial: Trial) -> Text:
        value = shown_text(trial.value, self.unknowns[0].unit, 6)
        row = Text(f", row {trial.row}", f", строка {trial.row}") if trial.row else ""
        return Text("at ", "при ") + f"{self.unknowns[0].name} = " + value + row


def _through_table(search: _Search, forces: Forces, progress: Progress) -> Batch | None:
    """The whole table at the best step, or None if some row is refused at every step."""
    chunk = next(forces.table.chunks(FIRST_ROWS))
    extremes = {min(chunk.faults)} if chunk.faults else set()
    for name in forces.table.required:
        if name in chunk.numbers:
            extremes.add(int(np.nan_to_num(np.abs(forces.numbers(chunk, name)), nan=np.inf).argmax()))
    for i in sorted(extremes or {0}):
        search.sweep(i + 1, forces.typed(chunk, i))
    done: dict[Value, Batch] = {}
    while (best := search.best()).verdict != "refused" and best.value not in done:
        batch = done[best.value] = check_rows(replace(forces, given=search.at(best.value)), progress=progress)
        for row in (*batch.refused[:1], *batch.worst[:1]):
            if row.number not in search.rows:
                search.sweep(row.number, row.given or forces.row(row.number))  # an unreadable row refuses here
    return done.get(best.value)


def _unsettled(search: _Search, best: Trial) -> list[Text]:
    """Steps that lack an input might have passed: a warning below an answer, and a refusal in place of none."""
    lower = search.trials[: search.trials.index(best)] if best.verdict == "pass" else search.trials
    refused = sorted((run for run in runs(lower) if run[0].verdict == "refused"), key=len, reverse=True)
    errors = [(run[0], error) for run in refused if (error := search.refusal(run[0]))]
    lacking = [(trial, error) for trial, error in errors if isinstance(error, Missing)]
    if best.verdict == "pass":
        less = Text("a lesser value might pass, but ", "меньшее значение может подойти, но ")
        return [less + search.where(trial) + ": " + error.cause for trial, error in lacking]
    for trial, error in lacking or (errors if best.verdict == "refused" else []):
        lead = Text() if lacking else Text("every step is refused", "на каждом шаге отказ")
        cause = joined([lead, search.where(trial)], "; ") + ": " + error.cause
        raise Refusal(cause, error.remedy, error.place, error.names)
    return []


def _confirmed(search: _Search, best: Trial, name: str, batch: Batch | None) -> Result:
    """The ordinary check at the best step, which must agree with the search and must rest on the unknown."""
    result = search.check(best, name)
    if result.verdict != best.verdict or (batch and (batch.overall == "pass") != (best.verdict == "pass")):
        cause = Text("the single check does not confirm the search ", "обычная проверка не подтвердила подбор ")
        raise Refusal(cause + search.where(best), Text("Try other steps.", "Попробуйте другие шаги."))
    names = [quantity.name for quantity in search.unknowns]
    alike = len({(trial.verdict, _severity(trial)) for trial in search.trials}) == 1
    if alike and len(search.trials) > 1 and not any(step.name in names for step in result.trace):
        sought = ", ".join(names)
        cause = Text(f"no check of this member depends on {sought}", f"ни одна проверка не зависит от {sought}")
        raise Refusal(cause, Text("Solve for another input.", "Подбирайте другую величину."), names=names)
    return result


def _unknowns(norm: Norm, names: str | Sequence[str]) -> list[Quantity]:
    listed = names.split(",") if isinstance(names, str) else names
    unknowns = [quantity_named(norm, name) for name in dict.fromkeys(name.strip() for name in listed)]
    if len({(quantity.unit, quantity.type, *quantity.choices) for quantity in unknowns}) != 1:
        cause = Text("these inputs cannot share a value", "у этих величин не может быть общего значения")
        raise InputError(cause, Text("Name one, or several like A_s,A_sc.", "Укажите одну или, например, A_s,A_sc."))
    return unknowns


def solve(
    member: MemberSource,
    name: str | Sequence[str],
    table: Any = None,
    *,
    given: Mapping[str, Any] | None = None,
    start: Any = None,
    stop: Any = None,
    step: Any = None,
    values: Sequence[Any] | None = None,
    norm: str | Norm | None = None,
    renames: Mapping[str, str] | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    tension_positive: bool = False,
    progress: Progress = None,
    norms_dir: Folder = None,
) -> Solution:
    """The least step of `name` at which every check passes, under the member's loads or every row of `table`.

    Several names take one value together. `start`, `stop` and `step`, or `values`, replace the norm's own steps.
    """
    read = read_member(member)
    norm = norm_for(read, norm, norms_dir)
    vet_waivers(norm, read.waive)
    unknowns = _unknowns(norm, name)
    names = [quantity.name for quantity in unknowns]
    listed = values.split(";") if isinstance(values, str) else None if values is None else list(values)
    steps = steps_of(norm, unknowns[0], start, stop, step, listed)
    kept, notes = freed(norm, laid_over(norm, read.givens(norm.id), given), names)
    search, batch = _Search(norm, kept, unknowns, steps, read.waive), None
    if table is None:
        search.sweep(0, {})
    else:
        opened = open_table(norm, table, renames, sheet, decimal)
        forces = Forces(norm, kept, opened, tension_positive, waive=read.waive)
        for column in (c for c in forces.table.columns if any(c.name in rivals(norm, name) for name in names)):
            cause = Text(f"the column {column.heading} fixes the unknown", f"столбец {column.heading} задаёт искомое")
            remedy = Text("Remove it, or add ", "Удалите его или добавьте ") + f'--map "{column.heading}=".'
            raise InputError(cause, remedy, names=[column.name])
        batch = _through_table(search, forces, progress)
    best = search.best()
    notes += [*stray_blocks(read, norm, norms_dir), *_unsettled(search, best)]
    result = _confirmed(search, best, f"{read.name} [{best.row}]".strip() if batch else read.name, batch)
    notes += [warning for warning in batch.warnings if warning not in result.warnings] if batch else []
    files = [Path(source) for source in (member, table) if isinstance(source, str | PathLike)]
    rows, decisive = (len(batch.utilisation), sorted(search.rows)) if batch else (0, [])
    return Solution(unknowns, search.trials, best, result, read.name, notes, rows, decisive, files)
