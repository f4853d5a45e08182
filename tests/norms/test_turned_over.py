"""Which face is called the top is a convention, so no utilisation may depend on it."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import svod

seeded = settings(derandomize=True, max_examples=15, deadline=None, database=None)
FACES = {"b_fc": "b_ft", "t_fc": "t_ft", "A_s": "A_sc", "a": "a_c", "A_sp": "A_spc", "a_p": "a_pc"}
OPPOSITE = FACES | {top: bottom for bottom, top in FACES.items()}
MATERIALS = {
    "rtm": {"concrete_kind": "heavy", "fibre": "ФЛА 50/0,8", "mu_fv": "1 %"},
    "sto": {"concrete_kind": "heavy", "residual_class": "3c", "fibre_material": "steel", "l_f": 50, "exposure": "XC2"},
    "snip": {"concrete_kind": "fine_A", "mesh": "10-1,0", "mu_m": "1 %", "mesh_layers": 2, "deflection.k": 0.1}
    | {"deflection.scheme": "span_uniform"},
}


@st.composite
def members(draw, norm, shapes, layouts):
    thin = norm == "snip"
    b, h = draw(st.integers(18, 30) if thin else st.integers(120, 400)), draw(st.integers(200, 400))
    flange, cover, bars, fewer = (25, 20, "1Ø8", "1Ø6") if thin else (70, 45, "3Ø16", "2Ø12")
    member = MATERIALS[norm] | {"concrete": "B35", "environment": draw(st.sampled_from(["dry", "wet"]))}
    member |= {"shape": draw(st.sampled_from(shapes)), "b": b, "h": h, "length": 12 * h, "l_0": 4 * h}
    if member["shape"] != "rect":
        member |= {"b_fc": b + draw(st.integers(30, 300)), "t_fc": flange}
    if member["shape"] == "i_section":
        member |= {"b_ft": b + draw(st.integers(30, 300)), "t_ft": flange + 4}
    one_face = {"rebar": "A400", "A_s": bars, "a": cover}
    steel = {
        "none": {},
        "one face": one_face,
        "both faces": one_face | {"A_sc": fewer, "a_c": cover - 2},
        "central": one_face | {"a": h / 2},
        "tendons": one_face | {"rebar_p": "A800", "A_sp": "2Ø12", "a_p": 70, "sigma_sp": 600, "prestress.R_bp": 28},
    }
    return member | steel[draw(st.sampled_from(layouts))]


def utilisations(norm, member, bending, axial):
    """Under loads that give these stresses, in MPa, in the plain web."""
    area = member["b"] * member["h"]
    if "rebar" not in member:  # the РТМ refuses a tie without bars
        axial = max(axial, 0)
    moment, force = bending * area * member["h"] / 6e6, axial * area / 1e3
    loads = {"M": moment, "M_ser": 0.8 * moment, "M_long": 0.5 * moment, "Q": bending * area / 5e3}
    loads |= {"N": force, "N_ser": 0.8 * force, "N_long": 0.5 * force}
    if norm == "rtm":
        loads["shear.M_incl"] = moment
    result = svod.check({"norm": norm, "given": member, "loads": loads})
    capacities = [check for check in result.checks if check.rule.kind == "capacity"]
    found = {check.id: math.inf if check.utilisation is None else check.utilisation for check in capacities}
    assert any(name.startswith("cracks.") for name in found)
    assert {"bending", "compression", "tension"} & set(found)
    return found | {"passes": float(result.verdict == "pass")}


bendings = st.integers(1, 7).flatmap(lambda stress: st.sampled_from([stress, -stress]))
axials = st.sampled_from([0, 0, -2, -0.5, 1, 8])


@pytest.mark.parametrize("norm", MATERIALS)
@seeded
@given(st.data(), bendings, axials)
def test_a_member_turned_over_with_its_moments_reversed_is_the_same_member(norm, data, bending, axial):
    layouts = ["none", "one face", "both faces", "central"] + ["tendons"] * (norm == "rtm")
    member = data.draw(members(norm, ["rect", "tee", "i_section"], layouts))
    turned = {OPPOSITE.get(name, name): value for name, value in member.items()}
    expected = utilisations(norm, member, bending, axial)
    assert utilisations(norm, turned, -bending, axial) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("norm", MATERIALS)
@seeded
@given(st.data(), bendings, axials)
def test_a_central_layer_of_bars_serves_either_sign_of_the_moment(norm, data, bending, axial):
    member = data.draw(members(norm, ["rect"], ["central"]))
    expected = utilisations(norm, member, bending, axial)
    assert utilisations(norm, member, -bending, axial) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("norm", ["sto", "snip"])
@seeded
@given(st.data(), bendings, axials, st.sampled_from([-2, 2]))
def test_a_layer_near_the_centre_works_by_its_level_whatever_it_is_called(norm, data, bending, axial, offset):
    member = data.draw(members(norm, ["rect", "tee"], ["central"]))
    member["a"] += offset
    renamed = {name: value for name, value in member.items() if name not in ("A_s", "a")}
    renamed |= {"A_sc": member["A_s"], "a_c": member["h"] - member["a"]}
    expected = utilisations(norm, member, bending, axial)
    assert utilisations(norm, renamed, bending, axial) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("norm", ["sto", "snip"])
@seeded
@given(st.data(), st.integers(1, 7))
def test_a_layer_just_inside_the_compressed_half_gains_nothing_by_it(norm, data, bending):
    member = data.draw(members(norm, ["rect"], ["central"]))
    member["a"] -= 1
    better, worse = (utilisations(norm, member, sign * bending, 0) for sign in (1, -1))
    assert worse.pop("passes") <= better.pop("passes")
    assert set(worse) == set(better)
    assert [name for name in better if worse[name] < 0.99 * better[name]] == []


@pytest.mark.parametrize("axial", [0, -0.5, 8])
@pytest.mark.parametrize("bars", ["Ø4 шаг 150", "Ø5 шаг 300"])
def test_central_bars_of_a_ferrocement_sheet_serve_either_sign_whether_spread_or_not(bars, axial):
    sheet = MATERIALS["snip"] | {"concrete": "B35", "environment": "dry", "shape": "rect", "b": 1000, "h": 26}
    sheet |= {"length": 600, "l_0": 300, "rebar": "A400", "A_s": bars, "a": 13}
    expected = utilisations("snip", sheet, 6, axial)
    assert utilisations("snip", sheet, -6, axial) == pytest.approx(expected, rel=1e-5)
