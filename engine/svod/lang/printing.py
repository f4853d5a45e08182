"""Numbers and formulas as text. A printed formula, read back, gives the same value."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from svod.errors import Text
from svod.lang.tree import Node
from svod.lang.units import parse_unit, unit_label

_BINDING = {"or": 1, "and": 2, "not": 3, "compare": 4, "in": 4, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "^": 8}
_ATOM = 9


def figure(value: float, digits: int = 4) -> str:
    """`digits` significant figures, never cutting the whole part of an everyday number."""
    if 10 ** (digits - 1) <= abs(value) < 1e7:
        return f"{value:.0f}"
    return f"{value + 0.0:.{digits}g}".replace("e+0", "e").replace("e+", "e").replace("e-0", "e-")


def shown_text(value: Any, unit: str, digits: int = 4) -> Text:
    """As `shown`, in both languages."""
    return Text(shown(value, unit, "en", digits), shown(value, unit, "ru", digits))


def shown(value: Any, unit: str = "1", lang: str = "en", digits: int = 4) -> str:
    """A value held in base units, in its unit, for people."""
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return (("false", "true"), ("нет", "да"))[lang == "ru"][value]
    if isinstance(value, tuple):
        return "[" + "; ".join(shown(item, unit, lang, digits) for item in value) + "]"
    if hasattr(value, "describe"):
        return str(value.describe()(lang))
    number = figure(value / parse_unit(unit).factor, digits)
    return f"{number.replace('.', ',') if lang == 'ru' else number} {unit_label(unit, lang)}".rstrip()


def literal(value: Any, unit: str = "1", digits: int = 5) -> str:
    """A value held in base units, as the language writes it."""
    if isinstance(value, str):
        return repr(value)
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, tuple):
        return "[" + ", ".join(literal(item, unit, digits) for item in value) + "]"
    number = figure(value / parse_unit(unit).factor, digits)
    return number if unit == "1" else f"{number} {unit.removeprefix('1')}".replace(" /", " / 1 ")


def formula(node: Node, replace: Callable[[Node], str | None] = lambda node: None) -> str:
    """The tree as text. `replace` may give the text of any part: a symbol for a name, or its value."""

    def within(part: Node, least: int) -> str:
        text, binding = written(part)
        return f"({text})" if binding < least else text

    def written(part: Node) -> tuple[str, int]:
        op, args = part.op, part.args
        text = replace(part)
        if text is None and op == "number":
            text = f"{part.value[0]:.12g}" + ("" if part.value[1] == "1" else f" {part.value[1]}")
        if text is not None:
            loose = text.startswith("-") or " / " in text
            return text, _BINDING["+"] if loose else _BINDING["^"] if " " in text and text[0].isdigit() else _ATOM
        if op in ("text", "bool"):
            return literal(part.value), _ATOM
        if op == "name" or (op == "call" and not args):
            return part.value, _ATOM
        if op == "given":
            return f"given({part.value})", _ATOM
        if op in ("bare", "unit"):
            return written(args[0])
        if op == "with":
            bound = ", ".join(f"{name} = {within(arg, 0)}" for name, arg in zip(part.value, args[1:], strict=True))
            return f"{within(args[0], 0)} with ({bound})", _BINDING["^"]
        if op not in _BINDING:
            listed = ", ".join(within(arg, 0) for arg in args)
            return f"[{listed}]" if op == "list" else f"{part.value or op}({listed})", _ATOM
        binding = _BINDING[op]
        if op in ("neg", "not"):
            return ("-" if op == "neg" else "not ") + within(args[0], binding), _BINDING["+"] if op == "neg" else 3
        if op == "^":
            return f"{within(args[0], _ATOM)}^{within(args[1], _ATOM)}", binding
        left = within(args[0], binding + (binding == _BINDING["compare"]))
        return f"{left} {part.value or op} {within(args[1], binding + 1)}", binding

    return within(node, 0)
