"""Telling whether two formulas are one formula, rearranged. A yes is a proof; a no only means that none was found."""

from __future__ import annotations

from typing import Any

import sympy

from svod.lang.tree import Node
from svod.lang.units import parse_unit

_MOST_POWER = 6
_ANY_ORDER = ("min", "max", "and", "or", "==", "!=")
_MIRRORED = {">": "<", ">=": "<="}
_ROOTS = {"sqrt": 2, "cbrt": 3}


def _exact(number: float) -> Any:
    return sympy.Rational(f"{number:.15g}")


def _opaque(head: str, parts: list[Any]) -> Any:
    """What is not arithmetic becomes a symbol, named by its operation and the normal forms of its operands."""
    spelled = [str(sympy.cancel(part)) for part in parts]
    return sympy.Symbol(f"{head}({', '.join(sorted(spelled) if head in _ANY_ORDER else spelled)})")


def _lowered(node: Node) -> Any:
    op, parts = node.op, [_lowered(arg) for arg in node.args]
    if op == "number":
        return _exact(node.value[0]) * _exact(parse_unit(node.value[1]).factor)
    if op in ("bare", "unit"):
        return parts[0] * _exact(parse_unit(node.value).factor) ** (1 if op == "unit" else -1)
    if op == "neg":
        return -parts[0]
    if op in ("+", "-", "*", "/"):
        a, b = parts
        return a + b if op == "+" else a - b if op == "-" else a * b if op == "*" else a / b
    if op == "^" and parts[1].is_Integer and abs(parts[1]) <= _MOST_POWER:
        # A power of a power stays closed: a tower of them would take sympy for ever.
        tower = any(inner.op == "^" for inner in node.args[0].walk())
        return _opaque(op, parts) if tower else parts[0] ** parts[1]
    if op == "call" and node.value in _ROOTS:
        return _opaque("^", [*parts, sympy.Rational(1, _ROOTS[node.value])])
    if op == "compare" and node.value in _MIRRORED:
        return _opaque(_MIRRORED[node.value], parts[::-1])
    return _opaque(
        node.value if op in ("call", "compare") else op if node.value is None else f"{op} {node.value}", parts
    )


def equivalent(a: Node, b: Node) -> bool:
    """The sides of an inequality are matched one by one, because moving a term across changes the utilisation."""
    return a.packed() == b.packed() or bool(sympy.cancel(_lowered(a) - _lowered(b)) == 0)


def same_equation(a: Node, b: Node) -> bool:
    """Whether one equation is the other with terms moved across, or multiplied by a number."""
    first, second = (_lowered(equation.args[0]) - _lowered(equation.args[1]) for equation in (a, b))
    factor = sympy.cancel(first / second)
    return bool(factor.is_Rational and factor != 0)


def same_root(a: Node, b: Node, unknown: str) -> bool:
    """Whether two statements give one value. Each is an equation that is linear in the unknown, or the value itself."""
    x = _lowered(Node("name", unknown))

    def root(tree: Node) -> Any:
        if unknown not in tree.names():
            return _lowered(tree)
        difference = _lowered(tree.args[0]) - _lowered(tree.args[1])
        return -difference.subs(x, 0) / difference.diff(x)

    return bool(sympy.cancel(root(a) - root(b)) == 0)
