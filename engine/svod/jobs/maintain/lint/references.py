"""References that lead nowhere, among those that a norm can load with."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator

from svod.errors import Text, suggestion
from svod.jobs.maintain.lint.result import Finding, quoted
from svod.rules.model import SECTIONS, Norm, group_of
from svod.rules.source import Source

_QUANTITY, _CLAUSE = Text("quantity", "величины"), Text("clause", "пункта")


def faults(norm: Norm, source: Source) -> Iterator[Finding]:
    def dangling(names: Iterable[str], known: Collection[str], what: Text) -> Iterator[Finding]:
        for name in names:
            if name and name not in known and name not in source.unread:
                remedy = suggestion(name, known, Text("Correct it, or remove it.", "Исправьте или удалите."))
                yield Finding("reference", quoted(name), Text("there is no ", "нет ") + what + f" {name}", remedy)

    quantities, checks = source.rules["quantities"].keys() | norm.quantities.keys(), source.rules["checks"]
    for sample in source.samples.values():
        yield from dangling(sample["given"], quantities, _QUANTITY)
    for example in source.examples:
        for key in ("given", "without", "expect", "ask", "warns"):
            yield from dangling(example.get(key, ()), quantities, _QUANTITY)
        yield from dangling(example.get("checks", ()), checks, Text("check", "проверки"))
        yield from dangling([example.get("from", "")], source.samples, Text("sample", "образца"))
    for section in SECTIONS:
        for name, rule in source.rules[section].items():
            if "::" not in name and "prefix" not in rule:
                parts = [rule, *(part for key in ("cases", "valid", "warn", "excused") for part in rule.get(key, ()))]
                yield from dangling((part.get("clause", "") for part in parts), source.clauses, _CLAUSE)
    groups = {group_of(name) for name in quantities} | {group_of(name, is_check=True) for name in checks}
    recast: set[str] = set()
    for raw in (raw for raw in source.recasts.values() if "prefix" not in raw):
        yield from dangling(raw["groups"], groups, Text("group", "группы"))
        for group in (group for group in raw["groups"] if group in recast):
            cause = Text(f"the group {group} is in two recasts", f"группа {group} входит в два recasts")
            yield Finding("reference", quoted(group), cause, Text("Keep it in one.", "Оставьте её в одном."))
        recast.update(raw["groups"])
    for check in norm.checks.values():
        for written, name in zip(checks[check.name].get("covers", ()), check.covers, strict=True):
            if not norm.quantities[name].load:
                remedy = Text("Mark it `load: true`, or remove it.", "Пометьте `load: true` или удалите.")
                yield Finding("reference", quoted(written), Text(f"{name} is no load", f"{name} не нагрузка"), remedy)
