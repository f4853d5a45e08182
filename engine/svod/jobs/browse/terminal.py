"""Clauses and rules as text for the terminal."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from svod.errors import Text
from svod.evaluate.trace import citation
from svod.report.plain import STATUS, aligned

_FACTS = {
    "when": Text("applies when", "применяется при"),
    "choices": Text("choices", "варианты"),
    "forms": Text("written as", "запись"),
    "default": Text("default", "по умолчанию"),
    "limits": Text("limits", "ограничения"),
    "uses": Text("uses", "использует"),
    "used_by": Text("used by", "используется в"),
}


def _rule(rule: Mapping[str, Any], lang: str) -> Iterator[str]:
    readings = [rule["reading"], *rule.get("cell_readings", ())]
    for case in rule.get("cases", ()):
        lead = {"value": "=", "solve": "", "require": ""}.get(case["action"], "✗")
        if case["when"]:
            yield Text("when ", "при ")(lang) + case["when"] + ":"
        elif len(rule["cases"]) > 1:
            yield Text("otherwise:", "иначе:")(lang)
        yield f"  {lead} {case['text']}  [{citation(case['clause'], case['formulas'])(lang)}]"
        readings.append(case["reading"])
    yield from aligned(rule.get("grid", ()))
    for key, label in _FACTS.items():
        if fact := rule.get(key):
            yield f"{label(lang)}: {fact if isinstance(fact, str) else '; '.join(fact)}"
    for status, why, printed in dict.fromkeys(tuple(reading.values()) for reading in readings):
        if status != "printed":
            yield f"{STATUS[status](lang)}: {why}" + (f" ({STATUS['printed'](lang)}: {printed})" if printed else "")


def listing(found: Mapping[str, Any], lang: str) -> str:
    lines = []
    for clause in found["clauses"]:
        lines.append(f"{clause['clause']:<9} {clause['title']}")
        if clause["summary"] and (found["exact"] or len(found["clauses"]) < 20):
            lines.append(f"{'':<9} {clause['summary']}")
    for rule in found["rules"]:
        unit = f", {rule['unit']}" if rule.get("unit", "1") != "1" else ""
        head = f"{rule['name']}{unit}: {rule['title']}" + (
            f"  [{citation(rule['clause'])(lang)}]" * bool(rule["clause"])
        )
        lines += ["", head, *(f"  {line}" for line in _rule(rule, lang))] if found["exact"] else [head]
    return "\n".join(lines).strip("\n")
