"""Ferrocement members that must not pass, and sound ones that must."""

import pytest

import svod

SNIP = svod.load_norm("snip")
MESHES = {"concrete": "B30", "concrete_kind": "fine_A", "duration": "long", "mesh": "10-1,0", "mesh_layers": 2}
PANEL = SNIP.samples["panel_in_service"]["given"]
WIRES = {"rebar_p": "Bp-II", "A_sp": "2Ø5", "a_p": 100, "sigma_sp": 1000, "prestress.R_bp": 24}
SECTIONS = {
    "square": {"shape": "rect", "b": 30, "h": 30},
    "rib": {"shape": "rect", "b": 30, "h": 200},
    "tee": {"shape": "tee", "b": 30, "h": 200, "b_fc": 120, "t_fc": 20},
    "i_section": {"shape": "i_section", "b": 20, "h": 200, "b_fc": 90, "t_fc": 20, "b_ft": 90, "t_ft": 20},
    "fold": {"shape": "folded", "n_webs": 2, "t_web": 20, "beta": 15, "h": 200},
    "ring": {"shape": "ring", "r_i": 60, "r_e": 80},
    "prestressed": {"shape": "rect", "b": 30, "h": 200} | WIRES,
}


def check(given, without=()):
    return svod.check({"norm": "snip", "given": {name: given[name] for name in given if name not in without}})


def failing(result):
    return {one.id for one in result.checks if not one.ok and one.rule.kind != "recommendation"}


@pytest.mark.parametrize("name", [name for name, sample in SNIP.samples.items() if "title" in sample])
def test_every_offered_sample_passes(name):
    assert check(SNIP.samples[name]["given"]).verdict == "pass"


@pytest.mark.parametrize("name", SECTIONS)
def test_a_column_of_any_shape_buckles_out_of_its_plane(name):
    column = MESHES | SECTIONS[name] | {"length": 1000, "l_0": 200, "N": 8}
    assert check(column | {"compression.l_0_out": 200}).verdict == "pass"
    # Over 40 m the Euler force of the stiffest of them, the ring, is 3.5 kN.
    assert failing(check(column | {"compression.l_0_out": "40 m"})) == {"compression.out_of_plane"}


def test_a_factor_given_for_one_plane_does_not_hold_the_other():
    column = MESHES | SECTIONS["rib"] | {"length": 3000, "l_0": 3000, "N": 30, "compression.eta": 1}
    assert failing(check(column)) == {"compression.out_of_plane"}


@pytest.mark.parametrize("force", [0.01, -0.01])
@pytest.mark.parametrize("more", [{}, {"l_0": 3000}])
def test_a_negligible_force_leaves_a_beam_as_it_was(force, more):
    plain, nudged = check(PANEL), check(PANEL | {"N": force, "N_ser": force} | more)
    assert nudged.verdict == "pass" and nudged.complete
    found = {one.id: one.utilisation for one in nudged.checks}
    for one in plain.checks:
        assert found[one.id] == pytest.approx(one.utilisation, abs=0.002), one.id


@pytest.mark.parametrize(("left_out", "named"), [(["M_ser", "M_long"], "M_ser"), (["N_ser"], "N_ser")])
def test_an_absent_service_load_is_not_zero(left_out, named):
    with pytest.raises(svod.SvodError) as refusal:
        check(PANEL | {"N": -5, "N_ser": -4}, without=left_out)
    assert named in refusal.value.names


@pytest.mark.parametrize("bars", [{"A_s": "1Ø12"}, {"A_s": "2Ø10", "a": 25}, {"A_sc": "1Ø6", "a_c": 14}])
def test_more_bars_leave_a_sound_panel_sound(bars):
    result = check(PANEL | bars)
    assert result.verdict == "pass" and result.complete


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ({"A_s": "2Ø16", "b": 20}, "detailing.room_for_bars"),
        ({"A_s": "4Ø10"}, "detailing.bar_depth"),
        ({"cover": 20}, "detailing.bar_depth"),
        ({"A_sc": "500 mm^2", "a_c": 15}, "detailing.bar_depth"),
        ({"A_sc": "30Ø4", "a_c": 10, "cover": 8}, "detailing.bar_gap"),
        ({"A_sw": "2Ø10 шаг 100", "rebar_w": "A240"}, "detailing.room_for_stirrups"),
        ({"cover_m": 10}, "detailing.room_for_meshes"),
    ],
)
def test_steel_that_cannot_fit_fails(change, rule):
    assert rule in failing(check(PANEL | change))


@pytest.mark.parametrize("loads", [{}, {"N": -2, "N_ser": -1.5}])
def test_a_bar_at_the_compressed_face_does_not_let_a_tank_wall_crack(loads):
    sheet = SNIP.samples["sheet"]["given"] | {"environment": "liquid", "M_ser": 0.3} | loads
    assert "cracks.formation" in failing(check(sheet | {"rebar": "A240", "A_sc": "1Ø3", "a_c": 9.5}))


def test_the_strip_entered_does_not_change_the_crack():
    def width(metres):
        given = SNIP.samples["sheet"]["given"] | {"b": 1000 * metres, "M_ser": 0.5 * metres}
        given |= {"rebar": "A240", "A_s": "Ø4 шаг 280", "a": 11}
        return svod.calc(SNIP, ["cracks.a_short"], given)["cracks.a_short"].value

    assert width(0.3) == pytest.approx(width(5))
