"""An expression compiled to a function of a scope. The same function serves single values and arrays."""

from __future__ import annotations

import importlib
from collections.abc import Callable, Sequence
from typing import Any, Protocol

from svod.evaluate.arithmetic import OPERATIONS, finite, native
from svod.evaluate.lookup import look_up
from svod.evaluate.refusals import Missing, Refusal
from svod.evaluate.trace import Step, Working
from svod.lang.tree import Node
from svod.lang.units import parse_unit
from svod.rules.model import Expression, Norm

Kernel = Callable[[Any, Working], Any]


class Reader(Protocol):
    """What a kernel needs of a scope."""

    norm: Norm

    def step(self, name: str) -> Step: ...
    def given(self, name: str) -> bool: ...
    def rebound(self, names: Sequence[str], trees: Sequence[Node]) -> Reader: ...
    def choose(self, working: Working, test: Kernel, then: Kernel, otherwise: Kernel) -> Any: ...


def all_of(kernels: Sequence[Kernel], scope: Reader, working: Working) -> list[Any]:
    """The values of several kernels; or every input that any of them lacks."""
    values = []
    lacking: list[str] = []
    for kernel in kernels:
        try:
            values.append(kernel(scope, working))
        except Missing as missing:
            lacking += missing.names
        except Refusal:
            if not lacking:
                raise
    if lacking:
        raise Missing(scope.norm, lacking)
    return values


def constant(value: Any) -> Kernel:
    return lambda scope, working: value


def compiled(node: Node) -> Kernel:
    op, value = node.op, node.value
    if op in ("number", "text", "bool"):
        return constant(value[0] * parse_unit(value[1]).factor if op == "number" else value)
    if op == "given":
        return lambda scope, working: scope.given(value)
    if op in ("name", "with"):
        return _reference(node)
    args = [compiled(arg) for arg in node.args]
    if op in ("if", "and", "or"):
        test, then, otherwise = {"if": args, "and": [*args, constant(False)], "or": [args[0], constant(True), args[1]]}[
            op
        ]
        return lambda scope, working: scope.choose(working, test, then, otherwise)
    if op in ("bare", "unit"):
        return _rescaled(node, args[0])
    if op == "table":
        return _lookup(node, args)
    name = value or op
    if name in OPERATIONS:
        operation = OPERATIONS[name]
        return lambda scope, working: operation(*all_of(args, scope, working))
    function = getattr(importlib.import_module("svod.evaluate.sections"), name)
    return lambda scope, working: finite(native(function(*all_of(args, scope, working))))


def kernel(expression: Expression) -> Kernel:
    if (found := expression.__dict__.get("kernel")) is None:
        found = expression.__dict__["kernel"] = compiled(expression.tree)
    return found


def _reference(node: Node) -> Kernel:
    def read(scope: Reader, working: Working) -> Any:
        if node.op == "name":
            step = scope.step(node.value)
        else:
            step = scope.rebound(node.value, node.args[1:]).step(node.args[0].value)
        working.uses.append(step)
        working.seen[id(node)] = (step.raw, step.unit)
        return step.raw

    return read


def _rescaled(node: Node, operand: Kernel) -> Kernel:
    def convert(scope: Reader, working: Working) -> Any:
        value = OPERATIONS["/" if node.op == "bare" else "*"](operand(scope, working), parse_unit(node.value).factor)
        if node.op == "bare":
            working.seen[id(node)] = (value, "1")
        return value

    return convert


def _lookup(node: Node, args: Sequence[Kernel]) -> Kernel:
    return lambda scope, working: look_up(scope.norm.tables[node.value], all_of(args, scope, working), working.cells)
