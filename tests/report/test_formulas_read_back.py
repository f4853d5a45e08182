"""A printed formula, read back from the markup by a reader that shares no code with the writers, keeps its value."""

import math
import random
import re
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace
from xml.etree import ElementTree

import pytest

import svod
from svod.errors import Place, SvodError
from svod.evaluate.kernel import compiled
from svod.evaluate.refusals import Undefined
from svod.evaluate.trace import Working
from svod.lang.parser import parse
from svod.lang.tree import Node
from svod.lang.units import parse_unit
from svod.report.breaking import LINE, lines, width
from svod.report.mathml import markup, mathml
from svod.report.notation import row
from svod.report.typeset import typeset
from svod.report.writers import omml
from svod.report.writers.md import tex

ROOT = Path(__file__).resolve().parents[2]
NORMS = sorted(path.parent.name for path in ROOT.glob("norms/*/norm.yaml"))
FUNCTIONS = {
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "exp")},
    **{"arcsin": math.asin, "arccos": math.acos, "arctan": math.atan, "tg": math.tan, "arctg": math.atan},
    **{"ln": math.log, "lg": math.log10, "min": min, "max": max, "abs": abs, "π": math.pi},
    **{"floor": math.floor, "ceil": math.ceil, "true": True, "false": False},
}
SIGNS = {"·": "*", "⋅": "*", "−": "-", "≤": "<=", "≥": ">=", "=": "==", "≠": "!=", ";": ",", "°": f"*{math.pi / 180}"}
NUMBER = str.maketrans(",−", ".-")
OPENING = {"|": "abs(", "⌊": "floor(", "⌈": "ceil("}
ONE = parse("1", Place())
CALLS = {"pi", "sqrt", "cbrt", "abs", "min", "max", "clamp", "sin", "cos", "tan", "asin", "acos", "atan", "ln", "exp"}


def token(text):
    bare = text.strip()
    if text[:1] in "\u202f\xa0" and bare and bare not in ("and", "or", "if", "else"):
        return f"*{parse_unit(bare).factor}"
    return bare.replace(",", ".") if re.fullmatch(r"[\d,]+\d", bare) else SIGNS.get(bare, re.sub("^−", "-", bare))


def python_of(element):
    """MathML or Word's OMML as a Python expression."""
    tag = element.tag.rpartition("}")[2]
    kept = [child for child in element if not child.tag.endswith("Pr")]
    parts = [python_of(child) for child in kept]
    if tag in ("mi", "mn", "mo", "mtext", "t"):
        return token(element.text or "") if tag != "mn" else element.text.translate(NUMBER)
    if tag in ("mfrac", "f"):
        return f"(({parts[0]})/({parts[1]}))"
    if tag in ("msup", "sSup"):
        return f"{parts[0]}**({parts[1]})"
    if tag in ("msub", "sSub"):
        return parts[0] + parts[1]
    if tag in ("msqrt", "mroot", "rad"):
        base, degree = (parts[::-1] if tag == "rad" else [*parts, ""])[:2]
        return f"(({base})**(1/{degree or 2}))"
    if tag == "d":
        return OPENING.get(next(iter(element[0][0].attrib.values())), "(") + parts[0] + ")"
    if tag == "mrow" and parts and parts[0] in OPENING:
        return OPENING[parts[0]] + " ".join(parts[1:-1]) + ")"
    return " ".join(parts)


def read(text, values=()):
    code = python_of(ElementTree.fromstring(text))
    # A number with its unit, or with a power of ten, is one quantity.
    code = re.sub(
        r"(?<![\w.])([\d.]+(?: \* 10\*\*\(-?\d+\))?) \*([\d.]+(?:e[-+]\d+)?)(\*\*\(-1\))?", r"(\1*\2\3)", code
    )
    return eval(code, {"__builtins__": {}, **FUNCTIONS, **dict(values)})


def plain(tree, names):
    """The rule's arithmetic. Each name, table, word test or list stands as a variable of its own."""
    op = tree.op
    if op in ("bare", "unit"):
        return plain(tree.args[0], names)
    arithmetic = op in ("+", "-", "*", "/", "^", "neg", "number", "bool", "and", "or", "not", "compare")
    function = op == "call" and tree.value in CALLS and (tree.value not in ("min", "max") or len(tree.args) > 1)
    if (arithmetic or function) and not any(arg.op == "text" for arg in tree.args):
        args = [plain(arg, names) for arg in tree.args]
        if op in ("and", "or", "not"):
            args = [Node("compare", ">", (arg, ONE)) if arg.op in ("name", "+") else arg for arg in args]
        return Node(op, tree.value, tuple(args))
    if op == "if":
        return Node("+", None, tuple(plain(arg, names) for arg in tree.args[1:]))
    return Node("name", names.setdefault(repr(tree.packed()), f"q{len(names)}"))


def computed(tree, values):
    scope = SimpleNamespace(step=lambda name: SimpleNamespace(raw=values[name], unit="1"))
    scope.choose = lambda working, test, then, other: (then if test(scope, working) else other)(scope, working)
    return compiled(tree)(scope, Working())


@pytest.fixture(scope="module")
def lettered():
    norm = svod.load_norm("tkp")
    one = next(iter(norm.quantities.values()))
    return replace(norm, quantities={f"q{i}": replace(one, name="-", symbol=f"q_{{{i}}}") for i in range(60)})


def printed_forms(box):
    broken = row(*lines(box, room=16))
    return [markup(box), omml.inline(box), markup(broken)]


@pytest.mark.parametrize("name", NORMS)
def test_every_rule_reads_back_to_the_same_value(name, lettered):
    norm, chance, unread, total = svod.load_norm(name), random.Random(1), [], 0
    for rule in (*norm.quantities.values(), *norm.checks.values()):
        for expression in (e for case in rule.cases for e in (*case.expressions(), case.isolated) if e):
            names = {}
            tree = plain(expression.tree, names)
            if not tree.args:
                continue
            total += 1
            for _ in range(200):
                values = {name: 10 ** chance.uniform(-2, 2) for name in names.values()}
                try:
                    expected = computed(tree, values)
                except (Undefined, SvodError):
                    continue
                for text in printed_forms(typeset(lettered, tree)):
                    assert read(text, values) == pytest.approx(expected, rel=1e-9), rule.name
                break
            else:
                unread.append(rule.name)
    assert total > 5
    assert not unread


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("q1 - (q2 - q3)", 4),
        ("(-q1)^2", 4),
        ("-q1^2", -4),
        ("q1 / (q2 * q3)", 2 / 15),
        ("(q1 / q2)^2", 4 / 9),
        ("(q1^q2)^2", 64),
        ("q1 * -q2", -6),
        ("-(q1 + q2)", -5),
        ("(2 cm)^2 / 4 mm^2", 100),
        ("1.5e-9 * q1", 3e-9),
        ("clamp(q3, q1, q2)", 3),
        ("floor(q3 / q1) + ceil(q3 / q1) + abs(q1 - q3)", 8),
        ("cbrt(q1 + 2 * q2)", 2),
        ("not (q1 > q2 or q2 < q3)", False),
    ],
)
def test_brackets_survive_printing(lettered, text, expected):
    for form in printed_forms(typeset(lettered, parse(text, Place()))):
        assert read(form, {"q1": 2, "q2": 3, "q3": 5}) == pytest.approx(expected)


@pytest.mark.parametrize("example", ["beam", "column", "segment", "flat-slab", "prestressed-panel", "pipe"])
def test_the_printed_numbers_give_the_printed_answer(example):
    result, count = svod.check(ROOT / "examples" / f"{example}.yaml"), 0
    for step in result.trace:
        if not (step.tree and isinstance(step.raw, float) and abs(step.raw) > 1e-9) or step.case.between:
            continue
        box = typeset(result.norm, step.tree, "en", step.working)
        assert all(width(line) <= LINE for line in lines(box)), step.name
        if "if\xa0" not in (text := markup(box)) and "[" not in text:
            factor = parse_unit(step.tree.value).factor if step.tree.op == "unit" else 1
            assert read(text) * factor == pytest.approx(step.raw, rel=1.1e-3), step.name
            count += 1
    assert count > 20


@pytest.fixture
def difference(small_norm):
    return small_norm("""
        clauses:
          - clause: "1"
            title: {en: Difference}
            quantities:
              a: {unit: mm, symbol: "A'_s"}
              b: {unit: mm, symbol: "ξ_{ф,R}"}
              c: {unit: mm, value: "if(a > b, a - b, b / 2)"}
        """)


def test_close_numbers_get_the_figures_that_their_difference_needs(difference):
    step = svod.calc(difference, ["c"], {"a": "100.012 mm", "b": "100.004 mm"})["c"]
    assert re.findall("<mn>(.*?)</mn>", mathml(difference, step.tree, "ru", step.working)) == ["100,012", "100,004"]


def test_symbols_keep_their_primes_greek_and_cyrillic(difference):
    box = typeset(difference, difference.quantities["c"].cases[0].expression.tree.args[1])
    assert tex(box) == r"{A '}_{\text{s}} - {ξ}_{\text{ф,R}}"
    assert re.findall(">([^<]+)</m:t>", omml.inline(box)) == ["A′", "s", "−", "ξ", "ф,R"]
