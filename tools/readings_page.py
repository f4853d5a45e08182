"""Writes docs/readings.md from the rules. Run: python tools/readings_page.py"""

from __future__ import annotations

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "engine"))

import svod  # noqa: E402
from svod.rules.model import Check, Norm, Reading, group_of  # noqa: E402
from svod.rules.source import natural  # noqa: E402

PAGE = ROOT / "docs" / "readings.md"
STATUSES = ("unconfirmed", "assumed", "corrected", "external", "restored")
OPENING = """# Readings

Every rule and table cell that is not used simply as it is printed, for someone who has the official text and wants to
verify Svod against it. The readings are model-made, from scanned or copied texts.
[The rule language](language.md#readings) defines the statuses; the least certain come first here.

The last column lists the checks that can reach the rule for some member, and `name.*` is every check of that group.
A result lists the readings that it really used. `svod show NORM RULE` prints a rule.

This page is written from the rules by `python tools/readings_page.py`.
"""


class Entry(NamedTuple):
    clause: str
    rule: str
    part: str
    reading: Reading
    is_check: bool = False


def _line(*cells: str) -> str:
    return "| " + " | ".join(" ".join(cell.split()).replace("|", "\\|") for cell in cells) + " |"


def _plain(text: str) -> str:
    return re.sub(r"([*<\[`\\])", r"\\\1", text)


def _entries(norm: Norm) -> Iterator[Entry]:
    own = [quantity for quantity in norm.quantities.values() if not quantity.borrowed]
    for rule in (*own, *norm.checks.values()):
        is_check = isinstance(rule, Check)
        if not (len(rule.cases) == 1 and rule.cases[0].reading == rule.reading):
            numbers = getattr(rule, "formula", ())
            yield Entry(rule.clause, rule.name, " ".join(f"({n})" for n in numbers), rule.reading, is_check)
        for i, case in enumerate(rule.cases, 1):
            part = " ".join([f"case {i}"] * (len(rule.cases) > 1) + [f"({number})" for number in case.formula])
            yield Entry(case.clause, rule.name, part, case.reading, is_check)
    for table in (table for name, table in norm.tables.items() if "::" not in name):
        cited = f"table {table.number}" if table.number else "table"
        yield Entry(table.clause, table.name, cited, table.reading)
        columns = table.fields or (table.axes[1].keys if table.axes[1:] else ())
        cells: dict[Reading, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
        for mark in table.readings:
            cells[mark.reading][table.axes[0].keys[mark.row]] += columns[mark.column : mark.column + 1]
        for reading, rows in cells.items():
            spots = [
                f"row {row}" + ("" if len(keys) == len(columns) else f" at {', '.join(keys)}")
                for row, keys in rows.items()
            ]
            yield Entry(table.clause, table.name, f"{cited}, {'; '.join(spots)}", reading)


def _dependents(norm: Norm) -> dict[str, set[str]]:
    """The checks that may draw on each quantity and table, through recasts too."""
    found = defaultdict(set)
    for check in norm.checks.values():
        roots, applied = list(check.expressions()), set[str]()
        while True:
            reached = norm.upstream(roots)
            groups = {group_of(check.name, is_check=True), *map(group_of, reached)} & set(norm.recast_of)
            if groups == applied:
                break
            roots += [part for g in groups - applied for part in (norm.recast_of[g].when, *norm.recast_of[g].values)]
            applied = groups
        for name in reached:
            found[name].add(check.name)
    return found


def _borrowed_as(borrower: Norm, lender: Norm, name: str) -> list[str]:
    """The names under which one norm holds a rule of another. An input with a default keeps its bare name."""
    prefixed = f"{lender.id}::{name}"
    if prefixed in borrower.tables:
        return [prefixed]
    copies = [borrower.quantities[key] for key in (prefixed, name) if key in borrower.quantities]
    lent = lender.quantities.get(name)
    return [copy.name for copy in copies if copy.borrowed and lent and copy.reading == lent.reading]


def _listed(norm: Norm, checks: set[str]) -> str:
    sizes = Counter(group_of(name, is_check=True) for name in norm.checks)
    whole = {group for group, n in Counter(group_of(name, True) for name in checks).items() if n == sizes[group] > 1}
    names = {f"{group_of(name, True)}.*" if group_of(name, True) in whole else name for name in checks}
    return ", ".join(f"`{name}`" for name in sorted(names))


def page(norms: Sequence[Norm]) -> str:
    dependents = {norm.id: _dependents(norm) for norm in norms}

    def checks_of(norm: Norm, entry: Entry) -> str:
        if entry.is_check:
            return f"`{entry.rule}`"
        parts = [_listed(norm, dependents[norm.id][entry.rule])]
        for other in (other for other in norms if other is not norm):
            names = _borrowed_as(other, norm, entry.rule)
            if checks := {check for name in names for check in dependents[other.id][name]}:
                parts.append(f"in {other.id}: {_listed(other, checks)}")
        return "; ".join(filter(None, parts)) or "none"

    summary, sections = [_line("norm", *STATUSES), "|---" * (len(STATUSES) + 1) + "|"], []
    for norm in norms:
        entries = sorted(_entries(norm), key=lambda entry: (natural(entry.clause), entry.rule))
        grouped = {status: [entry for entry in entries if entry.reading.status == status] for status in STATUSES}
        summary.append(_line(f"[{norm.id}](#{norm.id})", *(str(len(group)) for group in grouped.values())))
        sections += ["", f"## {norm.id}", "", norm.document]
        for status in (status for status in STATUSES if grouped[status]):
            sections += [
                "",
                f"### {norm.id}: {status}",
                "",
                _line("clause", "rule", "reason", "checks"),
                "|---" * 4 + "|",
            ]
            for entry in grouped[status]:
                printed = f" Printed: `{entry.reading.printed}`." if entry.reading.printed else ""
                rule, reason = f"`{entry.rule}` {_plain(entry.part)}", _plain(entry.reading.why()) + printed
                sections.append(_line(entry.clause or "–", rule, reason, checks_of(norm, entry)))
    return "\n".join([OPENING, *summary, *sections]) + "\n"


def shipped_page() -> str:
    return page([svod.load_norm(name) for name in svod.norms()])


if __name__ == "__main__":
    PAGE.write_text(shipped_page(), "utf-8", newline="\n")
