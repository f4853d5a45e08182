"""Cases with a gap or an overlap.

Each thing that the conditions test is a subject with a few states: a choice, a truth value, or a number on and
between the thresholds that it is compared with. Every combination of states is tried.
"""

from __future__ import annotations

import itertools
import math
import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property, reduce
from typing import Any

from svod.errors import Text
from svod.evaluate.arithmetic import OPERATIONS
from svod.jobs.maintain.lint.result import Finding, quoted
from svod.lang.printing import formula, literal
from svod.lang.tree import Node
from svod.lang.typecheck import constant
from svod.rules.model import Check, Norm, Quantity
from svod.rules.source import Source

MOST_COMBINATIONS = 5_000_000
Test = Callable[[], int]


def _literal(node: Node) -> Any:
    return node.value if node.op in ("text", "bool") else constant(node)


def _first(combinations: int) -> int:
    return (combinations & -combinations).bit_length() - 1


class Subjects:
    """Turns conditions into tests, and gathers the states that matter. Make every test before running one.

    A test gives the combinations of states in which it holds, as the bits of an integer.
    """

    def __init__(self, norm: Norm):
        self.norm = norm
        self.marks: dict[str, set[Any]] = {}

    def test(self, node: Node) -> Test:
        op, args = node.op, node.args
        if op == "not":
            inner = self.test(args[0])
            return lambda: self.every & ~inner()
        if op in ("and", "or", "in"):
            nodes = [Node("compare", "==", (args[0], item)) for item in args[1].args] if op == "in" else args
            parts = [self.test(part) for part in nodes]
            join = operator.and_ if op == "and" else operator.or_
            return lambda: reduce(join, (part() for part in parts), self.every if op == "and" else 0)
        if op == "bool":
            return lambda: self.every if node.value else 0
        if op != "compare":
            return self._against(formula(node), "==", True, False)
        left, right = map(_literal, args)
        if right is not None or left is not None:
            flipped = right is None
            return self._against(formula(args[flipped]), node.value, left if flipped else right, flipped)
        first, second = map(formula, args)
        return self._against(" − ".join(sorted([f"({first})", f"({second})"])), node.value, 0.0, second < first)

    def _against(self, subject: str, comparison: str, mark: Any, flipped: bool) -> Test:
        self.marks.setdefault(subject, set()).add(mark)
        compare = OPERATIONS[comparison]

        def holds() -> int:
            bits, size = 0, 1
            for name, states in self.states.items():
                if name == subject:
                    met = (compare(mark, state) if flipped else compare(state, mark) for state in states)
                    bits = sum(((1 << size) - 1) << (i * size) for i, true in enumerate(met) if true)
                else:
                    bits = sum(bits << (i * size) for i in range(len(states)))
                size *= len(states)
            return bits

        return holds

    def _states(self, subject: str) -> Sequence[Any]:
        marks, quantity = sorted(self.marks[subject]), self.norm.quantities.get(subject)
        if isinstance(marks[0], bool):
            return [True, False]
        if isinstance(marks[0], str):
            return quantity.choices if quantity and quantity.choices else [*marks, "…"]
        if quantity and quantity.type == "integer":
            points = sorted({float(math.floor(mark) + step) for mark in marks for step in (-1, 0, 1)})
        else:
            middles = [(a + b) / 2 for a, b in itertools.pairwise(marks)]
            points = sorted([marks[0] - (abs(marks[0]) / 2 or 1), *marks, *middles, marks[-1] + (abs(marks[-1]) or 1)])
        if quantity and quantity.sign == "positive":
            return [point for point in points if point > 0]
        signed = not quantity or quantity.sign == "any" or (not quantity.sign and (quantity.load or quantity.cases))
        return [point for point in points if signed or point >= 0]

    @cached_property
    def states(self) -> Mapping[str, Sequence[Any]]:
        return {subject: self._states(subject) for subject in self.marks}

    @cached_property
    def count(self) -> int:
        return math.prod(map(len, self.states.values()))

    @cached_property
    def every(self) -> int:
        return (1 << self.count) - 1

    def shown(self, combinations: int) -> str:
        """The first of them."""
        index, parts, quantities = _first(combinations), [], self.norm.quantities
        for name, states in self.states.items():
            index, i = divmod(index, len(states))
            parts.append(f"{name} = {literal(states[i], quantities[name].unit if name in quantities else '1')}")
        return ", ".join(parts)


def _faults_of(norm: Norm, rule: Quantity | Check, written: Sequence[Any]) -> Iterator[Finding]:
    subjects = Subjects(norm)
    tests = [subjects.test(case.when.tree if case.when else Node("bool", True)) for case in rule.cases]
    tested = [norm.quantities[name] for name in subjects.marks if name in norm.quantities]
    one_subject = len(subjects.marks) == 1
    premises = [limit.test for quantity in tested for limit in quantity.valid]
    premises += [rule.when] if isinstance(rule, Check) and rule.when else []
    granted = [subjects.test(premise.tree) for premise in premises]
    if subjects.count > MOST_COMBINATIONS:
        cause = Text(f"the cases of {rule.name} are too many to try", f"у {rule.name} слишком много сочетаний условий")
        remedy = Text("Give some of the conditions names of their own.", "Вынесите часть условий в отдельные величины.")
        yield Finding("gap", quoted(rule.name, rule), cause, remedy, advice=True)
        return
    left = reduce(operator.and_, (premise() for premise in granted), subjects.every)
    holds = [test() & left for test in tests]
    for k, (raw, here) in enumerate(zip(written, holds, strict=True)):
        place = quoted(raw["when"], raw) if "when" in raw else quoted(next(iter(raw)))
        # A ladder of ever wider conditions is meant; two that each keep a part of their own are a slip.
        crossed = [other & here for other in holds[:k] if one_subject and other & here not in (0, other, here)]
        if not here & left:
            cause = Text(f"this case of {rule.name} is never taken", f"этот случай {rule.name} не наступает никогда")
            remedy = Text(
                "The cases above overlap it wholly: mend a condition, or move it up.",
                "Случаи выше перекрывают его целиком: исправьте условие или поднимите его.",
            )
            yield Finding("overlap", place, cause, remedy)
        elif crossed:
            at = subjects.shown(crossed[0])
            cause = Text(f"two cases of {rule.name} overlap at {at}", f"два случая {rule.name} перекрываются при {at}")
            yield Finding("overlap", place, cause, Text("Give it to one of them.", "Отнесите это к одному из них."))
        left &= ~here
    if left and not (isinstance(rule, Quantity) and rule.input):
        at = subjects.shown(left)
        cause = Text(f"the cases of {rule.name} leave a gap at {at}", f"у {rule.name} нет случая для {at}")
        remedy = Text(
            "Close it, or end with a case that says `refuse`.",
            "Закройте пробел или добавьте последний случай `refuse`.",
        )
        yield Finding("gap", quoted(rule.name, rule), cause, remedy)


def faults(norm: Norm, source: Source) -> Iterator[Finding]:
    rules: list[tuple[Quantity | Check, Any]] = [
        (q, source.rules["quantities"][name])
        for name, q in norm.quantities.items()
        if "::" not in name and not q.borrowed
    ]
    rules += [(check, source.rules["checks"][name]) for name, check in norm.checks.items()]
    for rule, raw in rules:
        if rule.cases and len(raw.get("cases", ())) == len(rule.cases):  # else a case has a fault of its own
            yield from _faults_of(norm, rule, raw["cases"])
