"""What an edition does to one rule of its base."""

from __future__ import annotations

from typing import Any

from svod.errors import Text

_FORMULAS = {"value", "cases", "solve", "require"}
_MEANING = {*_FORMULAS, "default", "valid", "when", "kind", "grid", "scale", "rows", "columns"}


def has_printed_form(rule: Any) -> bool:
    readings = [part.get("reading", {}) for part in (rule, *rule.get("cases", ()))]
    return any("printed" in reading for reading in (*readings, *rule.get("readings", ())))


def overlaid(base: Any, rule: Any, edition: Text) -> dict[str, Any]:
    """The rule keeps its clause, so its reading must say that it is no longer the norm's own."""
    dropped = {*_FORMULAS, "reading", "between", "empirical"} if _FORMULAS & set(rule) else set()
    dropped |= {"reading", "readings"} if "grid" in rule else set()
    kept = {key: value for key, value in base.items() if key not in dropped}
    if _MEANING & set(rule) and "reading" not in kept:
        why = Text("Replaced by the edition", "Заменено редакцией") + (": " + edition if edition else "") + "."
        kept["reading"] = {"status": "external", "why": {"en": why("en"), "ru": why("ru")}}
    return {**kept, **rule}
