"""Conditions as a reviewer wants them: only the parts that decided, each with the sign that truly holds."""

from __future__ import annotations

from dataclasses import dataclass

from svod.evaluate.trace import Working
from svod.lang.tree import Node
from svod.report.notation import Box, row, sign
from svod.report.replay import Replay, digits_for
from svod.report.typeset import SIGNS, Setter, valued
from svod.rules.model import Norm

_OPPOSITE = {"<=": ">", ">=": "<", "<": ">=", ">": "<=", "==": "!=", "!=": "=="}


def deciding(replay: Replay, tree: Node, holds: bool | None) -> list[tuple[Node, bool]]:
    """The simple conditions that made the tree true or false, and whether each holds."""
    if holds is None:
        return []
    if tree.op == "not":
        return deciding(replay, tree.args[0], not holds)
    if tree.op == "if" and (taken := replay.branch(tree)):
        return deciding(replay, taken, holds)
    if tree.op not in ("and", "or"):
        return [(tree, holds)]
    first, second = tree.args
    if holds == (tree.op == "and"):
        return deciding(replay, first, holds) + deciding(replay, second, holds)
    if (known := replay.value(first)) is None:  # the working does not keep `given`, so tell by the other part
        known = holds if replay.value(second) not in (None, holds) else None
    if known is None:
        return deciding(replay, second, replay.value(second))
    return deciding(replay, first if known == holds else second, holds)


@dataclass(frozen=True)
class Comparison:
    """Two numbers set against each other. `holds` is false where the opposite sign stands between them."""

    norm: Norm
    lang: str
    working: Working
    tree: Node
    holds: bool

    @property
    def is_of_numbers(self) -> bool:
        replay = Replay(self.norm, self.working)
        return self.tree.op == "compare" and all(isinstance(replay.value(side), float) for side in self.tree.args)

    @property
    def is_telling(self) -> bool:
        """False for a test against zero, which only asks whether the member has a bar or a load, and for a label."""
        replay = Replay(self.norm, self.working)
        ordered = self.is_of_numbers and self.tree.value not in ("==", "!=")
        return ordered and all(replay.value(side) != 0 for side in self.tree.args)

    @property
    def true(self) -> Node:
        return self.tree if self.holds else self.tree._replace(value=_OPPOSITE[self.tree.value])

    def symbols(self, tree: Node) -> Box:
        return Setter(self.norm, self.lang, Replay(self.norm, self.working)).box(tree)

    def numbers(self) -> Box:
        digits = digits_for(self.norm, self.tree, self.working)
        return Setter(self.norm, self.lang, Replay(self.norm, self.working, digits), numbers=True).box(self.true)

    def _unit(self, node: Node) -> str | None:
        replay = Replay(self.norm, self.working)
        if node.op == "number":
            return str(node.value[1]) if node.value[0] else None
        if found := replay.known(node):
            return found[1]
        if node.op == "*" and node.args[0].op == "number" and node.args[0].value[1] == "1":
            return self._unit(node.args[1])
        if node.op in ("+", "-", "neg") or (node.op == "call" and node.value in ("abs", "min", "max")):
            return next(filter(None, map(self._unit, node.args)), None)
        return None

    def sides(self) -> Box | None:
        """Each side worked out to one number, where a side tells their unit."""
        unit = next(filter(None, map(self._unit, self.tree.args)), None)
        if not (unit and self.is_of_numbers) or any(node.op in ("bare", "unit") for node in self.tree.walk()):
            return None
        values = [Replay(self.norm, self.working).value(side) for side in self.tree.args]
        apart = abs(values[0] - values[1]) > 1e-12 * abs(values[0])
        for digits in range(4, 14):
            left, right = (valued(value, unit, self.lang, digits) for value in values)
            if left != right or not apart:
                break
        return row(left, sign(SIGNS[self.true.value]), right)
