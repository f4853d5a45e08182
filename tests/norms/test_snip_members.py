"""The ferrocement examples, what the СНиП refuses, and moving a member between it and the РТМ."""

from pathlib import Path

import pytest

import svod

EXAMPLES = Path(__file__).parents[2] / "examples"
SHEET = {"concrete": "B30", "concrete_kind": "fine_A", "mesh": "10-1,0", "mesh_layers": 3}
SHEET |= {"shape": "rect", "b": "1 m", "h": "25 mm"}


def utilisations(result):
    return {check.id: check.utilisation for check in result.checks if check.utilisation is not None}


@pytest.mark.parametrize(
    ("name", "worked"),
    [
        (
            "sheet",
            {
                "bending": 0.772672,  # μ 0.00852, x 2.679 mm: 0.45 / 0.58240 kN·m
                "shear.moment": 0.772672,  # no wires cross the thickness, so it is the normal section
                "shear": 0.118519,  # 2400 / (0.75 * 1.08 * 1000 * 25)
                "shear.strut": 0.0246931,  # 2400 / (0.3 * 0.847 * 15.3 * 1000 * 25)
                "cracks.short": 0.616716,  # x 4.448 mm at a crack: 0.09251 / 0.15 mm
                "cracks.long": 0.467734,  # 0.04677 / 0.1 mm
                "deflection": 0.514478,  # M_crc 0.34656 kN·m: 1.9293 / 3.75 mm
            },
        ),
        (
            "panel",
            {
                "bending": 0.531220,  # 3.3e6 / (245 * 0.142 * 200 * 110 + 365 * 78.54 * 190)
                "shear.moment": 0.505676,  # the same with 1.41 on the meshes
                "shear": 0.373469,  # 4400 / ((206 * 0.142 + 0.75 * 1.08 * 30) * 220)
                "shear.strut": 0.133815,
                "cracks.short": 0.611136,  # the cracked section by thin strips: 0.12223 / 0.2 mm
                "cracks.long": 0.611136,  # 0.09167 / 0.15 mm
                "cracks.inclined_short": 0,  # 1.5 * 3600 / (30 * 200) is under 1.8 MPa: the web has no crack
                "cracks.inclined_long": 0,
                "deflection": 0.701919,  # M_crc 1.4317 kN·m, k 0.1: 10.529 / 15 mm
            },
        ),
        (
            "pipe",
            {
                "bending": 0.720368,  # μ 0.00704, α_r 0.06715: 17 / 23.599 kN·m
                "cracks.formation": 0.795957,  # by short arcs: 17 / 21.358 kN·m
                "deflection": 0.121056,  # uncracked, φ_b2 3: 3.0264 / 25 mm
            },
        ),
    ],
)
def test_example_passes_with_the_worked_utilisations(name, worked):
    result = svod.check(EXAMPLES / f"ferrocement-{name}.yaml")
    assert result.verdict == "pass"
    assert utilisations(result) == pytest.approx(worked, rel=1e-4)


@pytest.mark.parametrize(
    ("change", "cites"),
    [
        ({"mesh": "10-1,5"}, ["clause 2.15", "10-1,0"]),
        ({"mesh_layers": 9}, ["clause 2.20", "0.025"]),
        ({"h": "40 mm"}, ["clause 5.3", "30 mm"]),
        ({"shape": "tee", "b": 30, "h": 300, "b_fc": 400, "t_fc": 50}, ["clause 5.3", "50 mm"]),
        ({"concrete_kind": "heavy"}, ["clause 2.2", "fine_A"]),
        ({"concrete": "B50"}, ["clause 2.2", "B40"]),
    ],
)
def test_a_member_outside_the_norm_is_refused_citing_the_clause(change, cites):
    given = SHEET | change
    for ask in (
        lambda: svod.check({"norm": "snip", "given": given, "loads": {"M": 0.4}}),
        lambda: svod.calc("snip", ["bending.M_ult"], given),
    ):
        with pytest.raises(svod.SvodError) as refusal:
            ask()
        assert [words for words in cites if words not in str(refusal.value)] == []


@pytest.mark.parametrize(
    ("section", "loads", "checks"),
    [
        ({"shape": "rect", "b": 1000, "h": 30}, {"M": 0.3, "Q": 1}, {"bending", "shear"}),
        ({"shape": "rect", "b": 1000, "h": 30, "l_0": 500}, {"M": 0.3, "N": 30}, {"compression"}),
        ({"shape": "rect", "b": 1000, "h": 30, "rebar": "A240", "A_s": "5Ø6", "a": 15}, {"N": -20}, {"tension"}),
        ({"shape": "ring", "r_i": 300, "r_e": 330}, {"M": -12}, {"bending"}),
        (
            {"shape": "tee", "b": 40, "h": 220, "b_fc": 400, "t_fc": 30, "section.overhangs": "cross_ribs"}
            | {"rebar": "A400", "A_s": "1Ø10", "a": 25, "cover": 15, "environment": "dry", "humidity": "60 %"}
            | {"deflection.scheme": "span_point", "deflection.f_limit": 12},
            {"M": 3, "Q": 2, "M_ser": 2.5, "M_long": 1.5},
            {"bending", "shear", "cracks.short", "cracks.long", "deflection"},
        ),
    ],
)
def test_a_member_moves_between_the_norms_by_changing_only_its_reinforcement(section, loads, checks):
    member = {"concrete": "B30", "concrete_kind": "fine_A", "duration": "long", "length": "2.5 m"} | section
    reinforcement = {"rtm": {"fibre": "ФЛА 30/0,5", "mu_fv": "1.25 %"}, "snip": {"mesh": "10-1,0", "mesh_layers": 3}}
    for norm, own in reinforcement.items():
        found = utilisations(svod.check({"norm": norm, "given": member | own, "loads": loads}))
        assert checks <= set(found), norm
        assert all(0 <= found[check] < 1 for check in checks), norm


def test_evenly_spaced_bars_are_the_same_by_count_or_by_spacing():
    def resistance(bars):
        given = SHEET | {"rebar": "A240", "A_s": bars, "a": 11}
        return svod.calc("snip", ["bending.M_ult"], given)["bending.M_ult"].value

    assert resistance("5Ø6") == pytest.approx(resistance("Ø6 шаг 200"))
