"""The slips that a hand could make in one expression, one at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from svod.lang.tree import Node

FACTOR = 1.03
_OPERATORS = {"+": "-", "-": "+", "*": "/", "/": "*", "^": "*", "and": "or", "or": "and"}
_PAIRS = (("min", "max"), ("floor", "ceil"), ("sin", "cos"), ("asin", "acos"), ("all", "any"), ("sum", "mean"))
_FUNCTIONS = {**dict(_PAIRS), **{b: a for a, b in _PAIRS}, "sqrt": "cbrt", "cbrt": "sqrt", "round": "floor"}
_REVERSED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_BOUNDARY = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}


def nudged(number: float) -> float:
    return number * FACTOR if number else 1.0


def _moved(number: Node, parent: Node | None, counts: Callable[[Node], bool]) -> float:
    """A threshold that a few per cent would not move, a count or a zero, steps by one across its own edge."""
    value: float = number.value[0]
    if parent is None or parent.op != "compare":
        return nudged(value)
    on_left = parent.args[0] is number
    if value and not counts(parent.args[on_left]):
        return nudged(value)
    return value - 1 if parent.value in (("<", ">=") if on_left else (">", "<=")) else value + 1


def _changes(node: Node, parent: Node | None, counts: Callable[[Node], bool]) -> Iterator[tuple[str, Node]]:
    op, value = node.op, node.value
    if op == "number":
        yield "constant", node._replace(value=[_moved(node, parent, counts), value[1]])
    elif op == "bool":
        yield "constant", node._replace(value=not value)
    elif op in _OPERATORS:
        yield "operator", node._replace(op=_OPERATORS[op])
    elif op in ("neg", "not") or (op, value) == ("call", "abs"):
        yield "operator", node.args[0]
    elif op == "call" and value in _FUNCTIONS:
        yield "operator", node._replace(value=_FUNCTIONS[value])
    elif op == "in":
        yield "comparison", Node("not", None, (node,))
    elif op == "compare":
        yield "comparison", node._replace(value=_REVERSED[value])
        if value in _BOUNDARY:
            yield "boundary", node._replace(value=_BOUNDARY[value])


def mutants(tree: Node, counts: Callable[[Node], bool], parent: Node | None = None) -> Iterator[tuple[str, Node]]:
    """Each changed tree with the kind of its change. `counts` tells which expressions are whole numbers."""
    yield from _changes(tree, parent, counts)
    for i, arg in enumerate(tree.args):
        for kind, changed in mutants(arg, counts, tree):
            yield kind, tree._replace(args=(*tree.args[:i], changed, *tree.args[i + 1 :]))
