"""Whatever is typed gives a result or a refusal that names its cause. Any other exception fails these tests."""

import copy
import json
import math
import os
from pathlib import Path

import pytest
import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import svod
from svod.errors import NOWHERE
from svod.inputs import strict_yaml
from svod.inputs.values import split_quantity
from svod.jobs.check.terminal import render
from svod.lang.parser import parse
from svod.lang.typecheck import FUNCTIONS
from svod.lang.units import parse_unit

ROOT = Path(__file__).resolve().parents[2]
MEMBERS = sorted(path for path in (ROOT / "examples").glob("*.yaml") if "\nnorm: " in path.read_text("utf-8"))


def seeded(examples):
    examples *= int(os.environ.get("SVOD_FUZZ", "1"))  # SVOD_FUZZ=20 digs deeper than CI has time for
    return settings(derandomize=True, max_examples=examples, deadline=None, suppress_health_check=list(HealthCheck))


def answer(job):
    try:
        result = job()
    except svod.SvodError as error:
        assert error.message("en").strip() and error.message("ru").strip()
        return None
    if isinstance(result, svod.Result):
        json.dumps(result.as_dict(), allow_nan=False)
        assert render(result, "ru", full=True)
    return result


@seeded(400)
@given(st.text(" \n\t\0[](){}:,.&*!|>'\"\\-+^/<=%019exmмk²"))
def test_any_text(text):
    for reader in (lambda t: parse(t, NOWHERE), lambda t: strict_yaml.load(t, "f"), split_quantity, parse_unit):
        answer(lambda reader=reader: reader(text))


LEAVES = ["x", "0", "1", "2.5", "1e308", "1e-320", "3 mm", "50 %", "pi", "true", "'a'", "kind", "xs", "[]", "given(x)"]
FORMS = ["({} + {})", "({} - {})", "{} * {}", "{} / {}", "{}^{}", "-{}", "({} < {})", "({} == {})", "({} and {})"]
FORMS += ["(not {})", "[{}, {}]", "({} in [{}])", "if({}, {}, {})", "(y with (x = {}))", "t({})"]
FORMS += [f"{name}({', '.join(['{}'] * n)})" for name, (least, _) in FUNCTIONS.items() for n in (least, least + 1)]
EXPRESSIONS = st.recursive(
    st.sampled_from(LEAVES),
    lambda inner: st.builds(lambda form, *parts: form.format(*parts), st.sampled_from(FORMS), *[inner] * 4),
    max_leaves=12,
)


@seeded(150)
@given(EXPRESSIONS, st.sampled_from(["value: {}", "list: 1, value: {}", "type: bool, value: {}"]))
def test_any_expression(small_norm, expression, rule):
    body = f"""
        quantities:
          x: {{sign: any}}
          xs: {{list: 1}}
          kind: {{choices: [a, b]}}
          y: {{value: 1 / x}}
          z: {{{rule.format(json.dumps(expression))}}}
        tables:
          t: {{title: {{en: t, ru: t}}, rows: {{label: x, lookup: linear}}, grid: {{0: 1, 2: 3}}}}
        """
    answer(lambda: svod.calc(small_norm(body), "z", {"x": -2, "xs": [0, 4], "kind": "a"}))


ODD = ["", "0", "-1", "1e30", "1e-300", "1e999", "nan", "x", "0 mm", "1e-9 mm", "1e9 kN", "-5 kN*m", "0Ø0", "99Ø99"]
ODD += ["Ø12 шаг 0", "[", "[]", "[[1]]", "1;2", "²", "{x}", "{", "1..0", "> 1", "-", True, [], ["1"], [["x"]], {}]


def places(node):
    for key in list(node) if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from places(node[key])


@seeded(150)
@given(st.randoms(use_true_random=True))
def test_any_slip_in_a_norm(small_norm, random):
    document = yaml.safe_load((ROOT / "tests/toy/snow/norm.yaml").read_text("utf-8"))
    for key in ("format", "id", "version"):
        del document[key]
    spots = list(places(document))
    holder, key = random.choice(spots)
    donor, other = random.choice(spots)
    slip = random.choice(["drop", "odd", "copy", "rename"])
    if slip in ("odd", "copy"):
        holder[key] = copy.deepcopy(random.choice(ODD) if slip == "odd" else donor[other])
    else:
        value = holder.pop(key)
        if slip == "rename" and isinstance(holder, dict):
            holder[random.choice([other, *ODD[:25]])] = value
    if norm := answer(lambda: small_norm(yaml.safe_dump(document))):
        answer(lambda: svod.run_examples(norm))
        answer(lambda: svod.check({"given": {"region": "II", "slope": 45, "q_ult": 2, "q": 1}}, norm=norm))


@pytest.mark.parametrize("member", MEMBERS, ids=lambda path: path.stem)
@seeded(10)
@given(st.randoms(use_true_random=True))
def test_any_value_in_a_member(member, random):
    document = strict_yaml.load(member.read_text("utf-8"), "member")
    typed = [*document.get("given", {}), *document.get("loads", {})]
    known = [name for name, quantity in svod.load_norm(document["norm"]).quantities.items() if quantity.input]
    changes = {random.choice(random.choice([typed, known])): random.choice([*ODD, math.nan, None]) for _ in range(2)}
    for name, value in changes.items():
        answer(lambda name=name, value=value: svod.check(member, {name: value}))


@seeded(100)
@given(st.integers(0, 400), st.binary(max_size=6))
def test_any_bytes_in_a_member_file(tmp_path, at, noise):
    data = (ROOT / "examples/slab.yaml").read_bytes()
    (tmp_path / "member.yaml").write_bytes(data[:at] + noise + data[at + 1 :])
    answer(lambda: svod.check(tmp_path / "member.yaml"))
