"""A rule's syntax tree as boxes: in the norm's symbols, or with its numbers in their place."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from svod.errors import Text
from svod.evaluate.trace import Working
from svod.lang.printing import shown
from svod.lang.tree import Node
from svod.lang.units import parse_unit
from svod.report.notation import Box, fence, measure, row, sign, spelled, symbol, word
from svod.report.replay import READINGS, Replay, digits_for
from svod.rules.model import Norm, Quantity

OR, AND, NOT, COMPARE, SUM, PRODUCT, MEASURE, POWER, ATOM = range(1, 10)
SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "<": "<", ">": ">", "+": "+", "-": "−", "*": "·", "in": "∈"}
_BINDING = {"or": OR, "and": AND, "compare": COMPARE, "in": COMPARE, "+": SUM, "-": SUM, "*": PRODUCT}
_WORDS = {
    "or": Text(" or ", " или "),
    "and": Text(" and ", " и "),
    "not": Text("not ", "не "),
    "if": Text(" if ", ", если "),
    "else": Text(" else ", " иначе "),
    "given": Text("given", "задано"),
    "tan": Text("tan", "tg"),
    "asin": Text("arcsin"),
    "acos": Text("arccos"),
    "atan": Text("arctan", "arctg"),
    "log10": Text("lg"),
    "sum": Text("Σ"),
    "mean": Text("mean", "среднее"),
    "count": Text("count", "число"),
    "all": Text("all", "все"),
    "any": Text("any", "хотя бы одно"),
}


def listed(parts: Sequence[Box], lang: str, brackets: str = "()") -> Box:
    comma = sign(";" if lang == "ru" else ",")
    return fence(row(*[box for part in parts for box in (comma, part)][1:]), brackets)


def valued(value: Any, unit: str, lang: str, digits: int = 4) -> Box:
    """A value held in base units."""
    if isinstance(value, tuple):
        return listed([valued(item, unit, lang, digits) for item in value], lang, "[]")
    if isinstance(value, float):
        return measure(value / parse_unit(unit).factor, unit, lang, digits)
    return word(shown(value, unit, lang))


def choice_title(quantity: Quantity, choice: str, lang: str) -> str:
    titles = dict(zip(quantity.choices, quantity.choice_titles, strict=False))
    return titles[choice](lang) if titles.get(choice) else choice


@dataclass(frozen=True)
class Setter:
    """With a `replay`, an `if` shows only the branch taken; with `numbers`, values stand in for names."""

    norm: Norm
    lang: str
    replay: Replay | None = None
    numbers: bool = False

    def box(self, node: Node, least: int = 0) -> Box:
        box, binding = self._set(node)
        return fence(box) if binding < least else box

    def _word(self, name: str) -> Box:
        return word(_WORDS[name](self.lang) if name in _WORDS else name)

    def _applied(self, head: Box, arguments: Sequence[Box]) -> tuple[Box, int]:
        return row(head, listed(arguments, self.lang)), POWER

    def _set(self, node: Node) -> tuple[Box, int]:
        op, args, lang = node.op, node.args, self.lang
        found = self.replay.known(node) if self.replay and self.numbers else None
        if self.replay and found and not hasattr(found[0], "describe"):
            return _weighed(valued(found[0], found[1], lang, self.replay.digits))
        if op == "number":
            return _weighed(measure(node.value[0], node.value[1], lang, 12))
        if op in ("text", "bool"):
            return word(shown(node.value, lang=lang)), ATOM
        if op == "name":
            box = symbol(self.norm.quantities[node.value])
            compound = SUM if any(part.kind == "sign" for part in box.parts) else MEASURE
            return box, compound if box.kind == "row" else ATOM
        if op in ("bare", "unit"):
            return self._set(args[0])
        if op == "given":
            return self._applied(self._word(op), [symbol(self.norm.quantities[node.value])])
        if op == "with":
            unbound = Setter(self.norm, lang)
            pairs = zip(node.value, args[1:], strict=True)
            bound = [row(symbol(self.norm.quantities[name]), sign("="), unbound.box(arg)) for name, arg in pairs]
            return self._applied(unbound.box(args[0], ATOM), bound)
        if op == "if":
            if taken := self.replay and self.replay.branch(node):
                return self._set(taken)
            test, then, otherwise = (self.box(arg, OR) for arg in args)
            return row(then, self._word("if"), test, sign(";"), self._word("else"), otherwise), 0
        if op == "list":
            return listed([self.box(arg, OR) for arg in args], lang, "[]"), ATOM
        if op == "table":
            return self.lookup(node, [self.box(arg, OR) for arg in args]), POWER
        return self._call(node) if op == "call" else self._operation(node)

    def lookup(self, node: Node, arguments: Sequence[Box]) -> Box:
        table = self.norm.tables[node.value]
        name = Text("table ", "табл. ") + (table.number or Text("of ", "п. ") + table.clause)
        return self._applied(word(name(self.lang) + " "), arguments[: len(table.axes)])[0]

    def _call(self, node: Node) -> tuple[Box, int]:
        name, arguments = node.value, [self.box(arg, OR) for arg in node.args]
        if name == "pi":
            return Box("letter", "π"), ATOM
        if name in ("sqrt", "cbrt"):
            return Box("root", "3" * (name == "cbrt"), (arguments[0],)), POWER
        if name in ("abs", "floor", "ceil") and len(arguments) == 1:
            return fence(arguments[0], {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}[name]), ATOM
        if name == "clamp":
            return self._applied(word("min"), [self._applied(word("max"), arguments[:2])[0], arguments[2]])
        return self._applied(spelled(READINGS[name]) if name in READINGS else self._word(name), arguments)

    def _operation(self, node: Node) -> tuple[Box, int]:
        op, args = node.op, node.args
        if op == "/":
            return Box("fraction", "", (self.box(args[0], OR), self.box(args[1], OR))), POWER
        if op == "^":
            return Box("power", "", (self.box(args[0], ATOM), self.box(args[1], OR))), POWER
        if op == "neg":
            return row(Box("number", "−"), self.box(args[0], PRODUCT)), SUM
        if op == "not":
            return row(self._word(op), self.box(args[0], SUM)), NOT
        binding = _BINDING[op]
        between = self._word(op) if op in _WORDS else sign(SIGNS[node.value or op])
        left = self.box(args[0], binding + (binding == COMPARE))
        return row(left, between, self.box(args[1], binding + 1)), binding


def _weighed(box: Box) -> tuple[Box, int]:
    """A value, with how tightly it holds together: (−2)² and (20 mm)² need their brackets."""
    first = box.parts[0] if box.kind == "row" else box
    return box, SUM if first.kind == "number" and first.text[0] == "−" else MEASURE if box.kind == "row" else ATOM


def typeset(norm: Norm, tree: Node, lang: str = "en", working: Working | None = None) -> Box:
    """The rule in symbols, or with the numbers of a working."""
    if working is None:
        return Setter(norm, lang).box(tree)
    return Setter(norm, lang, Replay(norm, working, digits_for(norm, tree, working)), numbers=True).box(tree)
