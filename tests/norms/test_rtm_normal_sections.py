"""What mechanics demands of the РТМ's normal sections, whatever the formulas say."""

import math

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import svod

seeded = settings(derandomize=True, max_examples=30, deadline=None, database=None)
RTM = svod.load_norm("rtm")
R_S = 355  # A400, alike in tension and compression


@st.composite
def members(draw, shapes=("rect", "tee", "i_section"), bars=None):
    h, b = draw(st.integers(300, 700)), draw(st.integers(120, 400))
    member = {
        "concrete": draw(st.sampled_from(["B20", "B30", "B35", "B45", "B60"])),
        "concrete_kind": "heavy",
        "duration": draw(st.sampled_from(["short", "long"])),
        "fibre": draw(st.sampled_from(["ФЛА 30/0,5", "ФЛА 50/0,8", "ФВ 40/1,2", "ФЛГ 50/1,0"])),
        "mu_fv": draw(st.integers(25, 220)) / 10_000,
        "shape": draw(st.sampled_from(shapes)),
        "b": b,
        "h": h,
        "length": 6000,
        "l_0": 3000,
    }
    if member["shape"] != "rect":
        member |= {"b_fc": b + draw(st.integers(20, 600)), "t_fc": draw(st.integers(70, 100))}
    if member["shape"] == "i_section":
        member |= {"b_ft": b + draw(st.integers(20, 600)), "t_ft": draw(st.integers(70, 100))}
    if bars or draw(st.booleans()):
        member |= {"rebar": "A400", "A_s": draw(st.integers(100, 3000)), "a": draw(st.integers(25, 60))}
        member |= {"A_sc": draw(st.integers(0, 2000)), "a_c": draw(st.integers(25, 60))}
    return member


def value(member, name, **changes):
    return svod.calc(RTM, [name], member | changes)[name].value


def strips(member, x):
    """Net compression (N) and moment about the bottom bars (N·mm) of the fibre concrete, summed over thin strips."""
    h, t_fc, t_ft = member["h"], member.get("t_fc", 0), member.get("t_ft", 0)
    force = moment = 0
    for width, top, bottom, part in [("b_fc", 0, t_fc, "_fc"), ("b", t_fc, h - t_ft, ""), ("b_ft", h - t_ft, h, "_ft")]:
        if bottom > top:
            edges = np.unique([*np.linspace(top, bottom, 50), min(max(x, top), bottom)])
            depth = (edges[1:] + edges[:-1]) / 2
            stress = np.where(depth < x, value(member, f"R_fb{part}"), -value(member, f"R_fbt{part}"))
            forces = stress * member[width] * np.diff(edges)
            force += forces.sum()
            moment += (forces * (h - member.get("a", 0) - depth)).sum()
    return force, moment


def assert_in_equilibrium(member, x, axial, bottom_stress, moment):
    """The top bars take whatever force is left. It must be within their strength and give the stated moment."""
    force, blocks = strips(member, x)
    top_force = axial + bottom_stress * member.get("A_s", 0) - force
    assert -1 <= top_force <= R_S * member.get("A_sc", 0) + 1
    assert blocks + top_force * (member["h"] - member.get("a", 0) - member.get("a_c", 0)) == pytest.approx(moment * 1e6)


@seeded
@given(members())
def test_bending_blocks_are_in_equilibrium(member):
    assume(not value(member, "bending.over_reinforced"))
    assert_in_equilibrium(member, value(member, "bending.x"), 0, R_S, value(member, "bending.M_ult"))


@seeded
@given(members(), st.integers(1, 99))
def test_compression_blocks_are_in_equilibrium(member, percent):
    member |= {"N": value(member, "compression.N_c") * percent / 100}
    x, stress = value(member, "compression.x"), 0
    if "A_s" in member:
        stress = np.interp(x / member["h"], [value(member, "xi_R"), 1], [R_S, -R_S])
    assert_in_equilibrium(member, x, member["N"] * 1e3, stress, value(member, "compression.Ne_ult"))


@seeded
@given(members(shapes=["rect"]))
def test_tee_with_no_overhang_is_the_rectangle(member):
    tee = {"shape": "tee", "b_fc": member["b"], "t_fc": 80}
    assert value(member, "bending.M_ult", **tee) == pytest.approx(value(member, "bending.M_ult"))


@seeded
@given(members(shapes=["rect"]), st.integers(1, 99))
def test_flanged_rules_tend_to_the_rectangle_as_the_overhangs_vanish(member, percent):
    member |= {"R_fb": 22, "R_fbt": 2.4}
    member |= {"N": value(member, "compression.N_c") * percent / 100}
    width = member["b"] + 1e-5
    flanges = {"shape": "i_section", "b_fc": width, "t_fc": 80, "b_ft": width, "t_ft": 90}
    for name in ("bending.M_ult", "compression.Ne_ult"):
        assert value(member, name, **flanges) == pytest.approx(value(member, name), rel=1e-5)


@seeded
@given(members())
def test_compression_tends_to_bending_as_the_force_vanishes(member):
    assume(not value(member, "bending.over_reinforced"))
    assert value(member, "compression.Ne_ult", N="1e-6 kN") == pytest.approx(value(member, "bending.M_ult"))


@seeded
@given(members(bars=True))
def test_tension_tends_to_bending_where_the_fibres_count_in_full(member):
    pull = {"N": "-1e-6 kN", "M": 10, "tension.m_3": 1}
    assert value(member, "tension.M_ult", **pull) == pytest.approx(value(member, "bending.M_ult"))


@seeded
@given(members(bars=True))
def test_compression_has_no_jump_at_the_limit_depth(member):
    x = value(member, "steel.x_R")
    limit = (strips(member, x)[0] + R_S * (member["A_sc"] - member["A_s"])) / 1e3
    assume(limit > 1)
    for force in (limit - 1e-4, limit + 1e-4):
        assert value(member, "compression.x", N=force) == pytest.approx(x, rel=1e-5)


@seeded
@given(members(shapes=["tee", "i_section"]))
def test_flange_and_web_branches_meet(member):
    area = strips(member, member["t_fc"])[0] / R_S
    assume(area > 1)
    member |= {"rebar": "A400", "a": 40, "A_sc": 0}
    for steel in (area - 1e-4, area + 1e-4):
        assert value(member, "bending.x", A_s=steel) == pytest.approx(member["t_fc"], rel=1e-5)


def test_ring_formulas_meet_within_one_per_cent():
    ring = {"shape": "ring", "r_i": 500, "r_e": 580, "R_fb": 20}
    assert value(ring, "bending.M_ult", R_fbt=7.601) == pytest.approx(value(ring, "bending.M_ult", R_fbt=7.6), rel=0.01)


@seeded
@given(st.integers(10, 80), st.integers(1, 99))
def test_ring_never_exceeds_its_stress_blocks(tenths, percent):
    tensile, area = tenths / 10, math.pi * (580**2 - 500**2)
    force = 20 * area * percent / 100
    half_angle = math.pi * (force / area + tensile) / (20 + tensile)
    bound = area * 540 * (20 + tensile) * math.sin(half_angle) / math.pi / 1e6
    ring = {"shape": "ring", "r_i": 500, "r_e": 580, "R_fb": 20, "R_fbt": tensile, "N": force / 1e3}
    assert 0 < value(ring, "compression.Ne_ult") <= bound * (1 + 1e-9)


@seeded
@given(members(bars=True))
def test_negative_moment_turns_the_member_over(member):
    other = {"A_s": "A_sc", "a": "a_c", "b_fc": "b_ft", "t_fc": "t_ft"}
    other |= {second: first for first, second in other.items()}
    turned = {other.get(name, name): given for name, given in member.items()}
    assert value(member, "bending.M_ult", M=-10) == pytest.approx(value(turned, "bending.M_ult", M=10))


@seeded
@given(members(bars=True), st.integers(-1500, 6000), st.integers(-400, 400))
def test_every_load_gets_a_verdict_and_no_resistance_is_negative(member, force, moment):
    assert 0 < value(member, "bending.M_ult", M=moment) < math.inf
    result = svod.check({"norm": "rtm", "given": member, "loads": {"N": force, "M": moment}})
    strength = [check for check in result.checks if check.id in ("bending", "compression", "tension")]
    assert len(strength) == 1
    for check in strength:
        if check.utilisation is None:
            assert not check.ok
        else:
            assert check.utilisation >= 0
            assert check.ok == (check.utilisation <= 1)


@settings(seeded, max_examples=12)
@given(members(shapes=["rect"]), st.integers(2, 12))
def test_out_of_the_plane_a_tee_with_no_overhang_is_the_rectangle(member, stress):
    member |= {"N": stress * member["b"] * member["h"] / 1e3, "l_0": 8 * member["b"], "k_or": 0.55, "k_n": 0.5}
    assume(stress < 0.9 * value(member, "R_fb"))
    flange = {"shape": "tee", "b_fc": member["b"] + 1e-4, "t_fc": 80}
    for name in ("compression.Ne_out", "compression.Ne_out_ult"):
        assert value(member, name, **flange) == pytest.approx(value(member, name), rel=1e-5)
