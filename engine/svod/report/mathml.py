"""Formulas as MathML, which browsers set with no script."""

from __future__ import annotations

from html import escape

from svod.evaluate.trace import Working
from svod.lang.tree import Node
from svod.report.notation import Box, is_tall, symbol
from svod.report.typeset import typeset
from svod.rules.model import Norm, Quantity

_TAGS = {"row": "mrow", "fraction": "mfrac", "power": "msup", "index": "msub"}


def _element(box: Box) -> str:
    kind, text = box.kind, escape(box.text).replace(" ", "\N{NO-BREAK SPACE}")
    parts = "".join(map(_element, box.parts))
    if kind == "fraction":
        # A browser shrinks the parts of a fraction, and digits of a fraction within a fraction get too small to read.
        parts = "".join(f'<mstyle displaystyle="true" scriptlevel="0">{_element(part)}</mstyle>' for part in box.parts)
    if kind in _TAGS:
        return f"<{_TAGS[kind]}>{parts}</{_TAGS[kind]}>"
    if kind == "fence":
        left, right = (f'<mo stretchy="{str(is_tall(box)).lower()}">{bracket}</mo>' for bracket in box.text)
        return f"<mrow>{left}{parts}{right}</mrow>"
    if kind == "root":
        return f"<mroot>{parts}<mn>{text}</mn></mroot>" if text else f"<msqrt>{parts}</msqrt>"
    if kind == "letter":
        return "<mrow>" + "".join(f"<mi>{letter}</mi>" for letter in text) + "</mrow>"
    if kind == "sign":
        return f'<mo form="infix" stretchy="false">{text}</mo>'
    if kind == "unit":
        return f'<mtext class="unit">\N{NARROW NO-BREAK SPACE}{text}</mtext>'
    return f"<mn>{text}</mn>" if kind == "number" else f"<mtext>{text}</mtext>"


def markup(box: Box) -> str:
    return f'<math displaystyle="true">{_element(box)}</math>'


def mathml(norm: Norm, tree: Node, lang: str = "en", working: Working | None = None) -> str:
    """One `<math>` element: the rule in symbols, or with the numbers of a working."""
    return markup(typeset(norm, tree, lang, working))


def symbol_mathml(quantity: Quantity) -> str:
    return markup(symbol(quantity))
