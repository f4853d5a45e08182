from pathlib import Path

import pytest

import svod

ROOT = Path(__file__).parents[2]
OFFICE = ROOT / "examples/office"
ROOF = {"region": "II", "slope": "45 deg"}


def corrections(norm):
    rules = [*norm.quantities.values(), *norm.checks.values(), *norm.tables.values()]
    return {
        rule.name
        for rule in rules
        for part in (rule, *getattr(rule, "cases", ()), *getattr(rule, "readings", ()))
        if part.reading.status == "corrected"
    }


@pytest.mark.parametrize("name", svod.norms())
def test_a_norm_with_corrections_has_an_edition_that_undoes_them_all(name):
    if corrections(svod.load_norm(name)):
        assert not corrections(svod.load_norm(f"{name}@as-printed"))
    else:
        assert not (ROOT / "norms" / name / "editions/as-printed.yaml").exists()


@pytest.mark.parametrize(
    ("norm", "name", "given", "corrected", "printed"),
    [
        ("rtm", "prestress.loss_1", {"rebar_p": "A800", "sigma_sp": "600 MPa"}, 0.1 * 600 - 20, 0.1 * 600 - 2),
        ("sto", "w_ult", {"l_f": "50 mm"}, 50 / 20, 0.003),
    ],
)
def test_the_printed_form_gives_its_own_value_with_a_warning(norm, name, given, corrected, printed):
    base, edition = (svod.calc(each, [name], given) for each in (norm, f"{norm}@as-printed"))
    assert (base[name].value, edition[name].value) == pytest.approx((corrected, printed))
    assert (name, "corrected") in [(rule, reading.status) for rule, reading in base.readings]
    assert "corrected" not in [reading.status for _, reading in edition.readings]
    assert [f"{name}: a misprint is in force" in str(result.warnings) for result in (base, edition)] == [False, True]


def test_a_printed_form_that_cannot_be_evaluated_says_why():
    with pytest.raises(svod.SvodError, match=r"printed form cannot be evaluated: expected N, found mm\^2.*lacks R_b"):
        svod.check(ROOT / "examples/panel.yaml", {"Q": "1 kN"}, norm="snip@as-printed")


def test_a_result_that_no_correction_touches_is_unchanged_and_draws_no_warning():
    result = svod.check(ROOT / "examples/slab.yaml", norm="rtm@as-printed")
    assert result.utilisation == pytest.approx(20 / 28.2469, rel=1e-4)
    assert "misprint" not in str(result.warnings)


def test_the_office_edition_takes_the_bonus_off_and_says_so():
    result = svod.check(ROOT / "examples/slab.yaml", norm="rtm@office", norms_dir=OFFICE)
    assert result["R_fbt"].value == pytest.approx(2.76955 / 1.1, rel=1e-5)
    reading = dict(result.readings)["m_1"]
    assert reading.status == "external" and "No bonus for thin fibres" in reading.why()


@pytest.fixture
def misprinted(toy):
    """The snow norm with a corrected formula, cell and check. It returns a way to add an edition."""
    why = "status: corrected, why: A slip"
    text = (toy / "snow/norm.yaml").read_text("utf-8")
    for line, reading in {
        "III: 1.5}": f"readings: [{{cells: [[II]], {why}, printed: 10}}]",
        "ground(region)": f"reading: {{{why}, printed: 14 * shape(slope) * ground(region)}}",
        "S + q <= q_ult": f"reading: {{{why}, printed: q <= q_ult}}",
    }.items():
        text = text.replace(line, f"{line}\n        {reading}")
    (toy / "snow/norm.yaml").write_text(text, "utf-8")

    def edition(name, body):
        (toy / f"snow/editions/{name}.yaml").write_text(body, "utf-8")

    edition("as-printed", "use_printed: true")
    return edition


def test_formulas_cells_and_checks_are_all_undone(misprinted, toy):
    assert svod.calc("snow@as-printed", ["S"], ROOF, norms_dir=toy)["S"].value == pytest.approx(14 * 0.5 * 10)
    member = {"norm": "snow@as-printed", "given": {"q_ult": "2 kPa"}, "loads": {"q": "0.5 kPa"}}
    result, rows = svod.check(member, norms_dir=toy), svod.batch(member, {"q": [0.5, 1]}, norms_dir=toy)
    assert result.utilisation == pytest.approx(0.25)
    for warnings in (result.warnings, rows.warnings):
        assert warnings[-1]() == "roof: a misprint is in force. A slip"


@pytest.mark.parametrize("overlays", ["as-printed+alpine", "alpine+as-printed", "alpine+alpine"])
def test_two_overlays_of_one_rule_are_an_error_in_either_order(misprinted, toy, overlays):
    with pytest.raises(svod.SvodError, match=r"editions.\S+yaml:\d+: two editions replace S: here and at \S+yaml:\d+"):
        svod.load_norm(f"snow@{overlays}", toy)


def test_overlays_of_different_rules_both_hold(misprinted, toy):
    misprinted("steep", "replace: {tables: {shape: {grid: {0: 1, 90: 0.6}}}}")
    for overlays, expected in {"alpine+steep": 1.6 * 0.8 * 1, "steep+as-printed": 14 * 0.8 * 10}.items():
        assert svod.calc(f"snow@{overlays}", ["S"], ROOF, norms_dir=toy)["S"].value == pytest.approx(expected)


def test_a_new_grid_drops_the_marks_on_the_old_one(misprinted, toy):
    misprinted("own", "use_printed: true\nreplace: {tables: {ground: {grid: {I: 1, II: 2, III: 3}}}}")
    assert svod.calc("snow@own", ["S"], ROOF, norms_dir=toy)["S"].value == pytest.approx(14 * 0.5 * 2)


def test_replacing_an_unknown_rule_names_the_nearest(misprinted, toy):
    misprinted("slip", "replace: {quantities: {s: {value: 1 kPa}}}")
    with pytest.raises(svod.SvodError, match=r"no s to replace\n +Did you mean S\?"):
        svod.load_norm("snow@slip", toy)
