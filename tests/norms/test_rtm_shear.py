"""Shear, local compression and detailing under the РТМ: what must hold for any member."""

from math import isfinite, pi

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import svod

seeded = settings(derandomize=True, deadline=None, max_examples=15)
materials = st.fixed_dictionaries(
    {
        "concrete": st.sampled_from(["B20", "B30", "B40", "B60"]),
        "concrete_kind": st.just("heavy"),
        "duration": st.sampled_from(["short", "long"]),
        "fibre": st.sampled_from(["ФЛА 30/0,6", "ФЛА 50/0,8", "ФЛГ 50/1,0", "ФЛА 60/0,8"]),
        "mu_fv": st.integers(5, 22).map(lambda tenths: f"{tenths / 10} %"),
    }
)
members = st.builds(
    lambda material, b, h: material | {"shape": "rect", "b": f"{b} mm", "h": f"{h} mm"},
    materials,
    st.integers(120, 1500),
    st.integers(80, 1200),
)
MATERIAL = {"concrete": "B35", "concrete_kind": "heavy", "duration": "short", "fibre": "ФЛА 50/0,8", "mu_fv": "1 %"}
SLAB = MATERIAL | {"shape": "rect", "b": "1 m", "h": "150 mm"}
BEAM = MATERIAL | {"shape": "rect", "b": "250 mm", "h": "500 mm", "rebar": "A400"}


def value(name, member):
    return svod.calc("rtm", [name], member)[name].value


def check(member, loads):
    return svod.check({"norm": "rtm", "given": member, "loads": loads})


def outcome(result, name):
    return next(each for each in result.checks if each.id == name)


@seeded
@given(members, st.integers(-8000, 8000))
def test_no_resistance_is_negative_or_nan(member, force):
    for name in ("shear.Q_ult", "shear.Q_strut", "shear.M_ult"):
        resistance = value(name, member | {"N": f"{force} kN"})
        assert isfinite(resistance)
        assert resistance >= 0


@seeded
@given(members, st.integers(1, 3000), st.integers(1, 3000))
def test_more_tension_never_adds_to_the_shear_resistance(member, tension, more):
    free, less, least = (value("shear.Q_ult", member | {"N": f"{-n} kN"}) for n in (0, tension, tension + more))
    assert free > less >= least


@seeded
@given(members)
def test_vanishing_stirrups_and_flanges_leave_the_plain_rectangle(member):
    stirrups = {"rebar_w": "A240", "A_sw": "0.000001 mm^2", "s_w": "50 mm"}
    flange = {"shape": "tee", "b_fc": member["b"], "t_fc": "20 mm"}
    for name in ("shear.Q_ult", "shear.Q_strut"):
        assert value(name, member | stirrups) == pytest.approx(value(name, member), rel=1e-6)
        assert value(name, member | flange) == pytest.approx(value(name, member))


def test_the_sign_of_the_shear_force_does_not_matter():
    assert check(SLAB, {"Q": "-200 kN"}).utilisation == check(SLAB, {"Q": "200 kN"}).utilisation > 0


def test_a_thin_ring_resists_shear_until_its_peak_elastic_stress_reaches_the_strength():
    r_i, r_e = 590, 610
    ring = MATERIAL | {"shape": "ring", "r_i": f"{r_i} mm", "r_e": f"{r_e} mm", "shear.R_fbt": "2 MPa"}
    first_moment, inertia = 2 * (r_e**3 - r_i**3) / 3, pi * (r_e**4 - r_i**4) / 4
    peak = value("shear.Q_ult", ring) * 1e3 * first_moment / (inertia * 2 * (r_e - r_i))
    assert peak == pytest.approx(2, rel=1e-3)


@pytest.mark.parametrize("moment", ["20 kN*m", "-20 kN*m"])
@pytest.mark.parametrize(("inclined", "area"), [(80, 900), (-80, 200)])
def test_the_moment_on_an_inclined_section_finds_its_own_stretched_face(moment, inclined, area):
    bars = {"A_s": "900 mm^2", "a": "40 mm", "A_sc": "200 mm^2", "a_c": "40 mm", "shear.R_fbt": "2 MPa"}
    result = check(BEAM | bars, {"M": moment, "shear.M_incl": f"{inclined} kN*m"})
    resistance = 355 * area * 0.9 * 500 + 0.5 * 2 * 250 * 500**2
    assert outcome(result, "shear.moment").utilisation == pytest.approx(80e6 / resistance)


@seeded
@given(members, st.integers(50, 400), st.integers(50, 400), st.integers(0, 600), st.integers(0, 600))
def test_local_resistance_lies_between_the_plain_strength_and_its_cap(member, a_1, a_2, edge_1, edge_2):
    sizes = {"a_1": a_1, "a_2": a_2, "edge_1": edge_1, "edge_2": edge_2}
    pad = {f"bearing.{name}": f"{size} mm" for name, size in sizes.items()} | {"bearing.uniform": "true"}
    gain = value("bearing.F_ult", member | pad) * 1e3 / (value("R_fb", member) * a_1 * a_2)
    assert 1 - 1e-9 <= gain <= 2.5 + 1e-9


@seeded
@given(members, st.sampled_from(["A240", "A400", "B500"]), st.integers(6, 40))
def test_bond_over_the_basic_length_balances_the_bar(member, rebar, diameter):
    member = member | {"rebar": rebar, "d_s": f"{diameter} mm"}
    bond = value("anchorage.R_bond", member) * pi * diameter * value("anchorage.l_0_an", member)
    assert bond == pytest.approx(value("R_s", member) * pi * diameter**2 / 4)


def test_a_slab_with_fibres_alone_passes_in_spite_of_a_recommendation():
    result = check(SLAB, {"M": "20 kN*m"})
    assert result.verdict == "pass"
    assert outcome(result, "detailing.combined").ok is not None


@pytest.mark.parametrize(("moment", "verdict"), [("10 kN*m", "pass"), ("-10 kN*m", "fail")])
def test_the_spacing_rule_follows_the_stretched_face(moment, verdict):
    bars = {"rebar": "A400", "A_s": "Ø12 шаг 200", "a": "30 mm", "A_sc": "Ø12 шаг 300", "a_c": "30 mm"}
    assert check(SLAB | bars, {"M": moment}).verdict == verdict
