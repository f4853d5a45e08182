"""What loads, yet can hardly be meant: a number that lost its unit, and a table key that no choice matches."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import product, zip_longest

from svod.errors import Text
from svod.jobs.maintain.lint.result import Finding, quoted
from svod.lang.printing import formula
from svod.lang.tree import Node
from svod.rules.model import Check, Norm, Quantity
from svod.rules.source import Source


def _nodes(norm: Norm, op: str) -> Iterator[tuple[Quantity | Check, Node]]:
    rules: list[Quantity | Check] = [*(q for q in norm.quantities.values() if not q.borrowed), *norm.checks.values()]
    for rule in rules:
        yield from ((rule, node) for part in rule.expressions() for node in part.tree.walk() if node.op == op)


def lost_units(norm: Norm) -> Iterator[Finding]:
    """Degrees and per cents have no dimension, so `slope < 30` loads, and means 30 radians."""
    for rule, node in _nodes(norm, "compare"):
        for name, number in (node.args, node.args[::-1]):
            if name.op == "name" and number.op == "number" and number.value[1] == "1":
                quantity, size = norm.quantities[name.value], number.value[0]
                most = {"deg": math.tau, "%": 1.0}.get(quantity.unit)
                if most and size > (quantity.plausible[1] if quantity.plausible else most):
                    typed = f"{size:g} {quantity.unit}"
                    cause = Text(f"'{size:g}' has no unit in ", f"у '{size:g}' нет единицы в ") + formula(node)
                    yield Finding("unit", rule.place, cause, Text(f"Write {typed}.", f"Запишите {typed}."))


def stray_keys(norm: Norm, source: Source) -> Iterator[Finding]:
    """A key that nothing can ask for, beside a like choice that has no key."""
    choices: dict[tuple[str, int], set[str]] = defaultdict(set)
    for _, call in _nodes(norm, "table"):
        for i, arg in enumerate(call.args[: len(norm.tables[call.value].axes)]):
            known = norm.quantities[arg.value].choices if arg.op == "name" else [arg.value] if arg.op == "text" else ()
            choices[call.value, i].update(known)
    for (name, i), asked in choices.items():
        raw = source.rules["tables"][name]
        written = [] if "::" in name else raw["columns"]["keys"] if i else raw["grid"]
        keys = {part.strip(): key for key in written for part in str(key).split("|")}
        for part, choice in product(keys, sorted(asked - set(keys))):
            slips = [a + b for a, b in zip_longest(part.lower(), choice.lower(), fillvalue="") if a != b]
            if part in asked or len(slips) > 1:
                continue
            cause = Text(
                f"no choice matches the key {part} of {name}", f"ключу {part} в {name} не отвечает ни один вариант"
            )
            remedy = Text(f"Did you mean {choice}?", f"Возможно, имелось в виду {choice}?")
            another_class = "".join(slips).isdigit()  # B15 beside B10 may well be meant
            yield Finding("reference", quoted(keys[part], norm.tables[name]), cause, remedy, advice=another_class)
