import json

import pytest

import svod
from svod.errors import NOWHERE
from svod.inputs import strict_yaml
from svod.inputs.values import split_quantity
from svod.lang.parser import parse
from svod.lang.printing import formula
from svod.lang.units import parse_unit

VALUES = [
    ("1 m / 10 cm + 2", 12),
    ("50 % * 10 - 2", 3),
    ("10 - (4 - 3)", 9),
    ("(-2)^2", 4),
    ("-2^2", -4),
    ("2^3^2", 512),
    ("(2^3)^2", 64),
    ("12 / (2 * 3)", 2),
    ("(2 mm)^2 / 1 mm^2", 4),
    ("2 * (-3) - -1", -5),
    ("1 kN*m / (2 MPa * 1 cm^3)", 500),
    ("sqrt(9 mm^2) / 1 mm + cbrt(8)", 5),
    ("sin(30 deg) + ln(exp(2))", 2.5),
    ("floor(0.3, 0.1) + ceil(1.2) + round(2.5)", 5.3),
    ("clamp(7, 1, 2.5) + min(3, 4) + max([1, 6])", 11.5),
    ("sum(([1, 2, 6] - mean([1, 2, 6]))^2) / (count([1, 2, 6]) - 1)", 7),
    ("if(1 < 2 <= 2 and not 3 in [1, 2], item([4, 5], 2), 1 / 0)", 5),
    ("if(0.1 + 0.2 <= 0.3 or 1 / 0 > 1, 1, 2)", 1),
]


def value_of(small_norm, text):
    return svod.calc(small_norm(f"quantities: {{x: {{value: {json.dumps(text)}}}}}"), "x")["x"].value


@pytest.mark.parametrize(("text", "expected"), VALUES)
def test_an_expression_and_its_printed_form_give_the_value(small_norm, text, expected):
    assert value_of(small_norm, text) == pytest.approx(expected)
    assert value_of(small_norm, formula(parse(text, NOWHERE))) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 MPa + 2 mm", "norm.yaml:4: cannot add mm to MPa\n    1 MPa + 2 mm\n            ^^^^"),
        ("2 mm", "expected a bare number, found mm"),
        ("sin(2 mm)", "expected a bare number"),
        ("sqr(2)", "Did you mean sqrt?"),
        ("min()", "cannot read"),
        ("__import__('os')", "unknown function"),
        ("1 / 0", "division by zero"),
        ("sqrt(-1)", "root of a negative"),
        ("(-8)^0.5", "has no value"),
        ("9^9^9^9", "not a finite number"),
        ("sum([1, 2] + [1, 2, 3])", "differ in length"),
        ("-" * 200 + "1", "too deeply nested"),
    ],
)
def test_a_bad_expression_is_refused(small_norm, text, expected):
    with pytest.raises(svod.SvodError) as refusal:
        value_of(small_norm, text)
    assert expected in str(refusal.value)


@pytest.mark.parametrize(
    ("spelling", "factor"),
    [("кН·м", 1e6), ("kNm", 1e6), ("тс*м", 9.80665e6), ("кгс/см²", 0.0980665), ("cm2", 100), ("1/m", 1e-3)],
)
def test_units_as_people_spell_them(spelling, factor):
    assert parse_unit(spelling).factor == pytest.approx(factor)


def test_yaml_guesses_nothing():
    assert strict_yaml.load("[3.10, 010, no, '1:3', 1e5, 3e, true]", "f") == [
        "3.10",
        "010",
        "no",
        "1:3",
        "1e5",
        "3e",
        True,
    ]
    assert [split_quantity(text)[0] for text in ("010", "1e5", "−1 200,5 кН")] == [10, 1e5, -1200.5]
