import pytest

import svod

RULES = """
quantities:
  M: {load: true}
  T: {load: true}
  top: {sign: any}
  bottom: {sign: any}
  cover: {}
  bending.R:
    reading: {status: assumed, why: A guess.}
    cases: [{when: bottom > 100, fail: It crushes}, {value: bottom}]
recasts:
  reversed: {groups: [bending], when: given(M) and M < 0, with: {M: -M, top: bottom, bottom: top}}
clauses:
  - clause: "1"
    checks:
      bending: {when: given(M), covers: [M], require: M <= bending.R}
      least_cover: {kind: requirement, require: cover >= 10}
      good_cover: {kind: recommendation, require: cover >= 20, say: More is better}
      known_cover: {kind: scope, require: cover < 500}
"""


@pytest.fixture
def check(small_norm):
    norm = small_norm(RULES)
    return lambda **given: svod.check({"given": given}, norm=norm)


@pytest.mark.parametrize("resistance", [-10, 0])
def test_the_comparison_decides_where_there_is_no_resistance(check, resistance):
    result = check(M=5, bottom=resistance)
    assert (result.verdict, result.utilisation) == ("fail", None)


def test_a_negative_moment_swaps_the_faces(check):
    result = check(M=-5, bottom=10, top=20)
    assert (result.utilisation, result["bending.R"].value) == (0.25, 20)


def test_a_missing_resistance_fails_and_says_why(check):
    result = check(M=5, bottom=200)
    assert result.verdict == "fail"
    assert "It crushes" in result.checks[0].message()
    assert "bending.R" not in result.results


def test_each_kind_of_check_has_its_own_consequence(check):
    assert [outcome.needs for outcome in check(M=5, bottom=10).not_checked] == [("cover",)] * 3
    assert check(M=5, bottom=10, cover=5).verdict == "fail"
    advised = check(M=5, bottom=10, cover=15)
    assert (advised.verdict, len(advised.warnings), advised.doubts) == ("pass", 1, ["bending.R"])


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"M": 5, "bottom": 10, "T": 1}, "covers the load T"),
        ({"M": 5}, "missing inputs: bottom"),
        ({"M": 5, "bottom": 10, "cover": 600}, "outside the norm's scope"),
        ({"bottom": 10}, "no check applies"),
    ],
)
def test_what_cannot_be_checked_is_refused(check, given, expected):
    with pytest.raises(svod.SvodError, match=expected):
        check(**given)


def test_a_comma_that_could_part_thousands_draws_a_warning():
    def warnings(moment):
        return " ".join(text() for text in svod.calc("rtm", "M", {"M": moment}).warnings)

    assert "M = 1.25 kN·m: the comma is read as a decimal mark" in warnings("1,250 kN*m")
    assert warnings("1,25 kN*m") == warnings("0,250 kN*m") == warnings("1 250 kN*m") == ""
