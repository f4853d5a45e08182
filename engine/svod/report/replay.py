"""A formula worked again from the numbers that a report prints, as a reviewer with a calculator would."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from svod.evaluate.arithmetic import OPERATIONS, native
from svod.evaluate.lookup import Cell, look_up
from svod.evaluate.refusals import Undefined
from svod.evaluate.trace import Step, Working, in_order
from svod.lang.section_functions import SIGNATURES
from svod.lang.tree import Node
from svod.lang.units import parse_unit
from svod.report.notation import rounded
from svod.rules.model import Norm

EXACT = 15
AGREEMENT = 1e-3
# The section functions that read one number off a shape, a section or a state, with the symbol of that number.
READINGS = {
    **{"height_of": "h", "area_of": "A", "squash_load": "N_{max}", "rupture_load": "N_{t,max}", "moment_of": "M"},
    **{"force_of": "N", "curvature_of": "κ", "top_strain": "ε_{top}", "bottom_strain": "ε_{bot}", "bar_strain": "ε_s"},
}
_SHOWN_IN = {"N": "kN", "N*mm": "kN*m"}


@dataclass(frozen=True)
class Replay:
    norm: Norm
    working: Working
    digits: int = EXACT

    def known(self, node: Node) -> tuple[Any, str] | None:
        """The value and unit of a name or of a table's answer, if the calculation reached it."""
        if node.op == "call" and node.value in READINGS:
            return self._read(node)
        if node.op != "table":
            return self.working.seen.get(id(node))
        arguments, cells = [Replay(self.norm, self.working).value(arg) for arg in node.args], list[Cell]()
        if None in arguments:
            return None
        try:
            value = look_up(self.norm.tables[node.value], arguments, cells)
        except Undefined:
            return None
        return (value, cells[0].table.units[cells[0].column]) if cells else None

    def _read(self, node: Node) -> tuple[Any, str] | None:
        from svod.evaluate import sections

        subject = self.value(node.args[0])
        if subject is None:
            return None
        unit = SIGNATURES[node.value].result
        return native(getattr(sections, node.value)(subject)), _SHOWN_IN.get(unit, unit)

    def bound(self, name: str, tree: Node) -> Step | None:
        """The step in which a `with` gave a name this expression, if the calculation came to need it."""
        steps = (step for step in in_order(self.working.uses) if step.origin == "bound")
        return next((step for step in steps if step.name == name and step.tree == tree), None)

    def branch(self, node: Node) -> Node | None:
        """The branch of an `if` that was taken, where the working shows it."""
        holds = Replay(self.norm, self.working).value(node.args[0])
        if holds is not None:
            return node.args[1 if holds else 2]
        for one, other in (node.args[1:], node.args[:0:-1]):
            if self._reached(one) or (self._must_read(other) and not self._reached(other) and not self._must_read(one)):
                return one
        return None

    def _reached(self, node: Node) -> bool:
        return any(id(part) in self.working.seen for part in node.walk())

    def _must_read(self, node: Node) -> bool:
        if node.op in ("if", "and", "or"):
            return self._must_read(node.args[0])
        return node.op in ("name", "with") or any(map(self._must_read, node.args))

    def value(self, node: Node) -> Any:
        """None where the working does not hold enough to say."""
        op, args = node.op, node.args
        if op in ("name", "with", "bare", "table") or (op == "call" and node.value in READINGS):
            found = self.known(node)
            return self._rounded(*found) if found else None
        if op in ("number", "text", "bool"):
            return node.value[0] * parse_unit(node.value[1]).factor if op == "number" else node.value
        if op == "if":
            taken = self.branch(node)
            return self.value(taken) if taken else None
        if op in ("and", "or"):
            first = self.value(args[0])
            return first if first is None or first == (op == "or") else self.value(args[1])
        values = [self.value(arg) for arg in args]
        if op == "unit":
            op, values = "*", [*values, parse_unit(node.value).factor]
        name = node.value if op in ("call", "compare") else op
        try:
            return OPERATIONS[name](*values) if name in OPERATIONS and None not in values else None
        except Undefined:
            return None

    def _rounded(self, value: Any, unit: str) -> Any:
        if isinstance(value, tuple):
            return tuple(self._rounded(item, unit) for item in value)
        if not isinstance(value, float) or self.digits == EXACT:
            return value
        factor = parse_unit(unit).factor
        return float(rounded(value / factor, self.digits)) * factor


def digits_for(norm: Norm, tree: Node, working: Working) -> int:
    """Four figures, or as many as it takes for the printed numbers to give the printed answer."""
    exact = Replay(norm, working).value(tree)
    if tree.op == "compare" and tree.value == "==":
        return 4  # rounded sides of an equation never meet exactly
    for digits in range(4, 12) if isinstance(exact, bool) else range(4, 8):
        again = Replay(norm, working, digits).value(tree)
        if isinstance(exact, float) and again is not None:
            if math.isclose(again, exact, rel_tol=AGREEMENT):
                return digits
        elif again == exact or not isinstance(exact, bool | float):
            return digits
    return 12 if isinstance(exact, bool) else 4  # a sum that cancels to nothing gains from no more figures
