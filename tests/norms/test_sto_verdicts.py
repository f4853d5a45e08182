"""Whole members under the СТО: a pass must mean that the member passes."""

import math
from itertools import pairwise

import pytest

import svod

STRIP = {"concrete": "B40", "concrete_kind": "heavy", "duration": "short", "residual_class": "3c", "l_f": 50}
STRIP |= {"fibre_material": "steel", "exposure": "X0", "shape": "rect", "b": 1000, "h": 300, "length": 3000}
STRIP |= {"determinate": False}
BARS = {"rebar": "A500", "A_s": "5Ø20", "a": 60, "A_sc": "5Ø20", "a_c": 60}


def check(**more):
    return svod.check({"norm": "sto", "given": {name: v for name, v in (STRIP | more).items() if v is not None}})


def used(result):
    return math.inf if result.utilisation is None else result.utilisation


def failed(result):
    return {one.id for one in result.checks if not one.ok and one.rule.kind != "recommendation"}


def test_a_plate_buckles_about_its_weak_axis_however_it_is_drawn():
    # 1000 × 150 mm turned by 45°. Its critical force is π² × 36000 × 281.25e6 / 6 / 4000² = 1041 kN.
    turned = {"shape": "polygon", "b": None, "h": None, "outline": [[106, 0], [813, 707], [707, 813], [0, 106]]}
    for section in ({"h": 150}, {"b": 150, "h": 1000}, turned):
        assert check(**section, l_0=4000, N=1100).verdict == "fail"
        assert check(**section, l_0=4000, N=400).verdict == "pass"


def test_a_member_with_no_effective_length_is_checked_but_incomplete():
    service = {"environment": "dry", "N": 900, "N_ser": 700, "concrete_kind": "fine_A", "concrete": "B50"}
    assert (check(**service).verdict, check(**service).complete) == ("pass", False)
    assert check(**service, second_order_included=True).complete


@pytest.mark.parametrize("bars", [{}, BARS])
@pytest.mark.parametrize(("force", "moment"), [(3000, 0), (3000, 60), (-250, 0), (-250, 8)])
def test_the_utilisation_never_falls_as_the_loads_grow_past_the_section(bars, force, moment):
    found = [used(check(**bars, N=k * force, M=k * moment)) for k in (0.5, 1, 1.5, 2.1, 2.3, 3, 7)]
    assert all(less <= more for less, more in pairwise(found))
    assert found[-1] > 1


@pytest.mark.parametrize("loads", [{"N": 6100}, {"N": 900, "M": 120, "N_ser": 900, "M_ser": 100}, {"M": 25, "Q": 90}])
def test_a_harsher_exposure_never_helps(loads):
    found = [used(check(**loads, environment="wet", exposure=name)) for name in ("X0", "XC1", "XC2", "XC4", "XD1")]
    assert all(less <= more for less, more in pairwise(found))


@pytest.mark.parametrize("force", [0, 1200])
@pytest.mark.parametrize("residual_class", ["1.5a", "3c"])
def test_shear_resistance_grows_from_that_of_the_fibres_as_steel_is_added(force, residual_class):
    def resistance(**steel):
        steel = {"a": 50, "rebar": "A500", "rebar_w": "A400", "s_w": 150, "residual_class": residual_class} | steel
        return check(**steel, N=force, Q=10)["shear.Q_ult"].raw

    bars = [resistance(A_s=area) for area in (0, 0.1, 100, 250, 1500)]
    stirrups = [resistance(A_s=1500, A_sw=area) for area in (0, 0.1, 200)]
    assert bars + stirrups == sorted(bars + stirrups)
    assert (bars[1], stirrups[1]) == pytest.approx((bars[0], stirrups[0]), rel=5e-3)


def test_bars_carry_a_tie_up_to_their_yield_and_its_cracks_are_measured():
    # 10Ø20 yield at 435 × 3141.6 = 1366.6 kN.
    assert used(check(**BARS, N=-1230)) == pytest.approx(0.9, rel=1e-3)
    assert check(**BARS, N=-1380).verdict == "fail"
    # The fibres take 1.35 MPa and a little less as they soften, so the bars have about 190 MPa.
    assert "cracks.short" in failed(check(**BARS, N=-1230, N_ser=-1000, environment="dry"))


@pytest.mark.parametrize("trace", [0.001, -0.001])
def test_a_trace_of_axial_force_changes_no_check(trace):
    beam = {"M": 30, "M_ser": 25, "Q": 60, "environment": "dry", "determinate": True}
    plain, traced = check(**beam), check(**beam, N=trace, N_ser=trace)
    assert failed(plain) == failed(traced) >= {"cracks.fibres_alone"}
    assert {one.id for one in plain.checks} == {one.id for one in traced.checks}


def test_polymer_fibre_needs_bars_where_the_tension_is():
    polymer = {"fibre_material": "polymer", "rebar": "A500", "A_sc": "5Ø20", "a_c": 60}
    assert "selection.steel_when_alone" in failed(check(**polymer, M=10))
    assert not failed(check(**polymer, M=-10))


def test_under_a_large_force_each_harsher_exposure_is_no_kinder_than_the_last():
    wall = {"concrete": "B40", "duration": "short", "residual_class": "3c", "l_f": "50 mm", "shape": "rect", "b": 1440}
    wall |= {"h": 180, "length": 1000, "rebar": "A240", "A_s": "12Ø25", "a": 57, "N": 5200}
    classes = ("X0", "XC1", "XC2", "XC4", "XD1")
    moments = [svod.calc("sto", "bending.M_ult", wall | {"exposure": one})["bending.M_ult"].value for one in classes]
    assert moments == sorted(moments, reverse=True)
