"""The laws find a planted fault, shrink it to a member file that shows it, and accept a clause's excuse."""

import json

import pytest
import yaml

import svod
from svod.jobs.maintain.laws.run import hear

NORM = """
quantities:
  F: {unit: kN, load: true}
  N: {unit: kN, load: true}
  A: {unit: mm^2}
  paint: {choices: [red, grey]}
  wet: {type: bool, default: false}
  R: {unit: kN, value: "RESISTANCE"}
clauses:
  - clause: "1"
    checks:
      strut: {when: given(F), covers: [F, N], require: abs(F) <= R}
draws:
  strut:
    title: Strut
    given:
      paint: [red, grey]
      wet: [true, "-"]
      A: {from: 100 mm^2, to: 900 mm^2}
      F: {from: 0.5 * R with (N = 0), to: 1.5 * R with (N = 0)}
laws:
  law: LAW
"""
PLAIN = "0.2 kN * A / 1 mm^2"
TRACE = "{holds: same, tolerance: 1 %, with: {N: 1 N}}"
CASES = {
    "more load": ("{with: {F: 1.2 * F}}", f"{PLAIN} * if(given(F) and F > 100 kN, 2, 1)"),
    "falling utilisation": ("{holds: rising, with: {F: 1.2 * F}}", f"{PLAIN} * if(given(F) and F > 100 kN, 1.3, 1)"),
    "vanishing load": (TRACE, f"{PLAIN} * if(given(N) and N > 0, 1.1, 1)"),
    "mirror": ("{holds: same_verdict, with: {F: -F}}", f"{PLAIN} * if(given(F) and F < 0, 0.9, 1)"),
    "flattering default": ("{without_any_but: []}", f"{PLAIN} * if(wet, 0.7, 1)"),
}


@pytest.fixture
def norm_with(small_norm):
    return lambda law, resistance, more="": small_norm(
        NORM.replace("LAW", law).replace("RESISTANCE", resistance) + more
    )


@pytest.mark.parametrize("law, faulty", CASES.values(), ids=CASES)
def test_a_planted_fault_breaks_the_law_and_a_sound_rule_keeps_it(law, faulty, norm_with):
    assert hear(norm_with(law, faulty)).laws["law"].broken > 0
    sound = hear(norm_with(law, PLAIN))
    assert sound.holds and sound.laws["law"].tried > 100
    assert sound.verdicts["pass"] > 100 < sound.verdicts["fail"] and sound.verdicts.total() == 1000


def test_the_breach_is_a_small_member_that_shows_the_fault(norm_with):
    norm = norm_with(*CASES["more load"])
    (breach,) = hear(norm).laws["law"].breaches.values()
    member = yaml.safe_load(breach.member_file())
    assert list(member["given"]) == ["A"]  # the paint and the weather have nothing to do with it
    assert svod.check(member, norm=norm).verdict == "fail"
    assert svod.check(member, breach.change, norm=norm).verdict == "pass"


def test_a_default_that_a_duty_asks_for_breaks_no_law(norm_with):
    asked = "duties:\n  weather: {title: Weather, needs: {wet: true}}\n"
    assert hear(norm_with(*CASES["flattering default"], asked)).holds


@pytest.mark.parametrize(
    "excuse, holds", [("checks: [strut]", True), ("when: A > 0", True), ("when: A > 500 mm^2", False)]
)
def test_an_excuse_lifts_only_what_it_names(excuse, holds, norm_with):
    law = TRACE[:-1] + f", excused: [{{clause: '1', why: It jumps, {excuse}}}]}}"
    hearing = hear(norm_with(law, CASES["vanishing load"][1]))
    assert hearing.holds == holds and hearing.laws["law"].excused > 0


def test_a_seed_draws_the_same_members(norm_with):
    norm = norm_with(*CASES["mirror"])
    assert hear(norm, seed=5).as_dict() == hear(norm, seed=5).as_dict() != hear(norm, seed=6).as_dict()


def test_the_command_writes_the_member_and_exits_with_1(norm_with, run_svod, tmp_path):
    norm_with(*CASES["more load"])
    words = ["--norms-dir", tmp_path / "norms-0"]
    run = run_svod("test", "small", "--laws", "--sample", 500, "-o", tmp_path / "found", "--json", *words)
    assert run.exit_code == 1 and json.loads(run.stdout)["small"]["members"] == 500
    assert run_svod("check", tmp_path / "found" / "small-law-strut.yaml", *words).exit_code == 1
    assert "small has no law or draw strot" in run_svod("test", "small", "--laws", "--only", "strot", *words).stderr


@pytest.mark.parametrize(
    "law, words",
    [
        ("{holds: same}", "with, without_any_but"),
        ("{with: {F: 2 * A}}", "mm"),
        ("{with: {F: -F}, excused: [{clause: '1', why: x, checks: [stut]}]}", "unknown check stut"),
    ],
)
def test_a_faulty_law_is_reported_on_loading(law, words, norm_with):
    with pytest.raises(svod.SvodError, match=words):
        norm_with(law, PLAIN)
