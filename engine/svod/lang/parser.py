"""Text to syntax tree, by a lark grammar."""

from __future__ import annotations

import math
import re
from functools import cache, lru_cache
from typing import Any

from lark import Lark, Token, Tree, UnexpectedInput

from svod.errors import NormError, Place, Text
from svod.lang.tree import Node
from svod.lang.units import ATOMS

MOST_CHARACTERS = 5000
MOST_DEPTH = 60

_ATOM = "(?:" + "|".join(sorted(ATOMS, key=len, reverse=True)) + r")(?:\^-?\d)?(?![\w(.])"
_NUMBER = r"\d+(?:\.\d+)?(?:[eE][-+]?\d+)?"
GRAMMAR = rf"""
?start: either
?either: both | either "or" both -> or
?both: negation | both "and" negation -> and
?negation: comparison | "not" negation -> not
?comparison: sum | sum (COMPARE sum)+ -> compare | sum "in" list -> in | sum "not" "in" list -> not_in
?sum: product | sum "+" product -> add | sum "-" product -> subtract
?product: signed | product "*" signed -> multiply | product "/" signed -> divide
?signed: power | "-" signed -> neg
?power: atom | atom "^" signed -> raise
?atom: NUMBER -> number | TEXT -> text | NAME -> name | list | "(" either ")"
     | NAME "(" either ("," either)* ")" -> call
     | NAME "with" "(" NAME "=" either ("," NAME "=" either)* ")" -> with
list: "[" (either ("," either)*)? "]"
COMPARE: "<=" | ">=" | "==" | "!=" | "<" | ">"
NUMBER: /{_NUMBER}(?: *{_ATOM}(?:[*\/]{_ATOM})*)?/
NAME: /(?:[a-z][a-z0-9_]*::)?[A-Za-z_][A-Za-z0-9_]*(?:\.[A-Za-z_][A-Za-z0-9_]*)*/
TEXT: /'[^']*'/ | /"[^"]*"/
%ignore /\s+/
"""
_OPERATORS = {"add": "+", "subtract": "-", "multiply": "*", "divide": "/", "raise": "^"}
_TYPED = {"≤": "<=", "≥": ">=", "≠": "!=", "=": "==", "×": "*", "·": "*", "−": "-", "–": "-", "²": "^2", "³": "^3"}


@cache
def _parser() -> Lark:
    return Lark(GRAMMAR, parser="lalr", propagate_positions=True)


@lru_cache(maxsize=512)
def _parsed(text: str) -> Tree[Token]:
    """Norms repeat their conditions."""
    return _parser().parse(text)


def parse(text: str, place: Place) -> Node:
    def fault(cause: Text, remedy: Text, *span: int) -> NormError:
        return NormError(cause, remedy, Place(place.file, place.line, text, span))

    too_big = Text("the expression is too long or too deeply nested", "выражение слишком длинное или глубокое")
    split = Text("Split it into named quantities.", "Разбейте его на именованные величины.")

    def node(tree: Tree[Token], depth: int) -> Node:
        if depth > MOST_DEPTH:
            raise fault(too_big, split)
        op, span = str(tree.data), (tree.meta.start_pos, tree.meta.end_pos)
        words = [str(child) for child in tree.children if isinstance(child, Token)]
        args = tuple(node(child, depth + 1) for child in tree.children if isinstance(child, Tree))
        built = _build(op, words, args, span)
        if built.op == "number" and not math.isfinite(built.value[0]):
            raise fault(Text("the number is too large", "число слишком велико"), Text(), *span)
        return built

    if len(text) > MOST_CHARACTERS:
        raise fault(too_big, split)
    try:
        tree = node(_parsed(text), 0)
    except UnexpectedInput as error:
        ended = getattr(getattr(error, "token", None), "type", "") == "$END"
        at = len(text) if ended else error.pos_in_stream or 0
        cause = Text("cannot read the expression", "выражение не читается")
        raise fault(cause, _remedy(text[at : at + 1]), at, at + 1) from None
    if not _within_limits(tree):
        raise fault(too_big, split)
    return tree


def _within_limits(tree: Node) -> bool:
    """A chain of comparisons repeats its middle terms, so the tree may be far larger and deeper than its text."""
    level, count = [tree], 0
    for _ in range(MOST_DEPTH + 1):
        count += len(level)
        if count > MOST_CHARACTERS:
            return False
        level = [arg for node in level for arg in node.args]
    return not level


def _remedy(sign: str) -> Text:
    if sign in _TYPED:
        return Text(f"Write {_TYPED[sign]} for {sign}.", f"Вместо {sign} пишите {_TYPED[sign]}.")
    if sign.isalpha() and not sign.isascii():
        return Text(
            f"{sign} is not a Latin letter. Names and units are typed in Latin letters.",
            f"{sign} — не латинская буква. Имена и единицы набираются латиницей.",
        )
    return Text(
        "Check the brackets; write * for every product, ^ for a power and a point in decimals.",
        "Проверьте скобки; умножение пишется как *, степень как ^, дробная часть через точку.",
    )


def _build(op: str, words: list[str], args: tuple[Node, ...], span: tuple[int, ...]) -> Node:
    value: Any = words[0] if words else None
    if op == "number":
        _, magnitude, unit = re.split(f"({_NUMBER})", value, maxsplit=1)
        value = [float(magnitude), unit.strip() or "1"]
    elif op == "text":
        value = value[1:-1]
    elif op == "name" and value in ("true", "false"):
        op, value = "bool", value == "true"
    elif op == "name" and value == "pi":
        op = "call"
    elif op == "call" and value == "given" and [arg.op for arg in args] == ["name"]:
        return Node("given", args[0].value, (), args[0].span)
    elif op == "call" and value == "if":
        op, value = "if", None
    elif op == "with":
        value, args = words[1:], (Node("name", value, (), (span[0], span[0] + len(value))), *args)
    elif op == "not_in":
        return Node("not", None, (Node("in", None, args, span),), span)
    elif op == "compare":
        chain, *rest = (Node(op, word, args[i : i + 2], span) for i, word in enumerate(words))
        for link in rest:
            chain = Node("and", None, (chain, link), span)
        return chain
    return Node(_OPERATORS.get(op, op), value, args, span)
