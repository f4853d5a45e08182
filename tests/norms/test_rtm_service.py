"""Section 7 of the РТМ against mechanics that does not depend on how its rules are written."""

from math import acos, cos, isfinite, pi, sin
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import svod

seeded = settings(derandomize=True, max_examples=10, deadline=None, database=None)
MATERIAL = {"concrete": "B35", "concrete_kind": "heavy", "fibre": "ФЛА 50/0,8", "mu_fv": "1 %", "humidity": "50 %"}
E_B, E_S, R_BT_SER = 34500, 200000, 1.95
RESULTS = ["cracks.a_short", "cracks.a_long", "deflection.curvature"]
widths, depths = st.integers(150, 600), st.integers(250, 900)
bar_ratios = st.floats(0.004, 0.018)


def values(names, member, **changes):
    result = svod.calc("rtm", names, {**MATERIAL, **member, **changes})
    return [result[name].value for name in names]


def beam(b, h, ratio):
    bars = {"rebar": "A400", "A_s": f"{ratio * b * h} mm^2", "d_s": "20 mm", "a": "40 mm"} if ratio else {}
    return {"shape": "rect", "b": f"{b} mm", "h": f"{h} mm", **bars}


def moment(b, h, stress):
    """The moment that gives this elastic stress in the plain rectangle."""
    return f"{stress * b * h**2 / 6} N*mm"


def test_example_beam():
    result = svod.check(str(Path(__file__).parents[2] / "examples/beam.yaml"))
    found = {check.id: check.utilisation for check in result.checks}
    # Strength from the stress blocks; the rest from a strain plane over thin strips.
    expected = {
        "bending": 150 / 246.257,
        "shear": 100 / (1.75 * 2.37981 * 125 + 0.75 * 0.170 * 100.531 / 200 * 500),
        "cracks.short": 0.169461 / 0.2,
        "cracks.long": 0.123245 / 0.15,
        "deflection": 29.8840 / 40,
        "deflection.long": 22.9244 / 30,
    }
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=2e-4)
    assert result.verdict == "pass"


def test_a_member_without_service_loads_has_no_service_checks():
    result = svod.check({"norm": "rtm", "given": {**MATERIAL, **beam(1000, 150, 0)}, "loads": {"M": "20 kN*m"}})
    assert result.verdict == "pass"
    assert not [check.id for check in result.checks if check.id.startswith(("cracks.", "deflection"))]


@seeded
@given(widths, depths)
def test_without_steel_the_cracking_moment_is_that_of_plain_concrete(b, h):
    (m_crc,) = values(["cracks.M_crc"], beam(b, h, 0), k_or="0.0001 %")
    assert m_crc * 1e6 == pytest.approx(7 / 24 * b * h**2 * R_BT_SER)


def test_a_thin_plain_ring_has_the_plastic_modulus_of_a_circular_line():
    r, t = 1000, 2
    x, w_pl = values(
        ["cracks.x_crc", "cracks.W_pl"], {"shape": "ring", "r_i": "999 mm", "r_e": "1001 mm"}, k_or="0.0001 %"
    )
    angle = acos((r + t / 2 - x) / r)
    # Over R_bt,ser the stress is 1 in tension, and in compression rises by 2 over the depth of the tension zone.
    slope = 2 / (1 + cos(angle))
    assert slope * (sin(angle) - angle * cos(angle)) == pytest.approx(pi - angle, rel=2e-3)
    about_centre = slope * (angle - sin(angle) * cos(angle)) + 2 * sin(angle)
    assert w_pl == pytest.approx(about_centre * r**2 * t, rel=2e-3)


@seeded
@given(widths, depths, bar_ratios)
def test_without_fibres_the_section_is_cracked_reinforced_concrete(b, h, ratio):
    area, h_0, m = ratio * b * h, h - 40, 10 * b * h**2 / 6
    steel = E_S / E_B * area / b
    x = -steel + (steel**2 + 2 * steel * h_0) ** 0.5
    face_strain = m / (area * (h_0 - x / 3)) / E_S * (h - x) / (h_0 - x)
    width = 1.3 * face_strain * 20 * (3.5 - 100 * ratio) * 20 ** (1 / 3)
    loads = {"M_ser": moment(b, h, 10), "M_long": "0 kN*m"}
    found = values(["cracks.x", "cracks.a_short"], beam(b, h, ratio), k_or="0.0001 %", **loads)
    assert found == pytest.approx([x, width], rel=1e-5)


@seeded
@given(widths, depths, st.one_of(st.just(0), bar_ratios), st.floats(0.5, 12), st.floats(1.01, 1.5), st.integers(0, 3))
def test_width_and_curvature_are_finite_and_grow_with_the_moment(b, h, ratio, stress, growth, compression):
    member = {**beam(b, h, ratio), "N_ser": f"{compression * b * h} N"}
    lesser, greater = (values(RESULTS, member, M_ser=moment(b, h, s)) for s in (stress, stress * growth))
    assert all(isfinite(high) and 0 <= low <= high for low, high in zip(lesser, greater, strict=True))
    assert lesser[0] >= lesser[1] * (1 - 1e-12)


@seeded
@given(widths, depths, bar_ratios, st.sampled_from([-1, 1]))
def test_a_vanishing_axial_force_gives_pure_bending(b, h, ratio, sign):
    member = {**beam(b, h, ratio), "M_ser": moment(b, h, 9)}
    names = ["cracks.M_crc", "cracks.x", "cracks.sigma_f", "deflection.curvature"]
    assert values(names, member, N_ser=f"{sign * 0.1} N") == pytest.approx(values(names, member), rel=1e-4)


@seeded
@given(widths, depths, bar_ratios)
def test_flanges_without_overhang_give_the_rectangle(b, h, ratio):
    member = {**beam(b, h, ratio), "M_ser": moment(b, h, 9), "k_or": "0.5", "k_n": "0.5"}
    flanges = {"b_fc": f"{b + 1e-4} mm", "t_fc": "80 mm", "b_ft": f"{b + 1e-4} mm", "t_ft": "60 mm"}
    assert values(RESULTS, member, shape="i_section", **flanges) == pytest.approx(values(RESULTS, member), rel=1e-5)


@seeded
@given(widths, depths, bar_ratios)
def test_a_negative_moment_turns_the_member_over(b, h, ratio):
    upright = {**beam(b, h, ratio), "shape": "tee", "b_fc": f"{2 * b} mm", "t_fc": "80 mm"}
    names = {"A_s": "A_sc", "d_s": "d_sc", "a": "a_c", "b_fc": "b_ft", "t_fc": "t_ft"}
    turned = {names.get(name, name): value for name, value in upright.items()}
    expected = values(RESULTS, upright, M_ser=moment(b, h, 12))
    assert values(RESULTS, turned, M_ser=moment(b, h, -12)) == pytest.approx(expected)
    assert min(expected) > 0


@seeded
@given(widths, depths, bar_ratios)
def test_short_term_curvature_has_no_jump_at_cracking(b, h, ratio):
    member = {**beam(b, h, ratio), "M_long": "0 kN*m"}
    (m_crc,) = values(["cracks.M_crc"], beam(b, h, ratio))
    names = ["cracks.formed", "deflection.curvature"]
    below, above = (values(names, member, M_ser=f"{m_crc * k} kN*m") for k in (1 - 1e-6, 1 + 1e-6))
    assert (below[0], above[0]) == (False, True)
    assert above[1] == pytest.approx(below[1], rel=1e-4)


def test_the_cracking_moment_runs_out_at_the_cracking_force():
    member = {**beam(300, 400, 0.01), "M_ser": "1 kN*m"}
    (n_crc,) = values(["cracks.N_crc"], member)
    assert values(["cracks.M_crc"], member, N_ser=f"{-n_crc} kN") == pytest.approx([0], abs=1e-6)


@seeded
@given(widths, depths, bar_ratios, st.floats(3, 6))
def test_the_width_in_a_tie_with_uneven_bars_does_not_hang_on_the_sign_of_a_vanishing_moment(b, h, ratio, tension):
    member = {**beam(b, h, ratio), "N_ser": f"{-tension * b * h} N"}
    below, none, above = (values(RESULTS[:2], member, M_ser=f"{m} N*mm") for m in (-1, 0, 1))
    assert below == pytest.approx(none, rel=1e-4)
    assert above == pytest.approx(none, rel=1e-4)
    assert min(none) > 0
