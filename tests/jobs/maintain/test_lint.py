import json

import pytest

import svod

SOUND = """\
format: 1
id: small
version: "1"
quantities:
  depth: {unit: mm}
  slope: {unit: deg}
  steel: {choices: [S235, S355, mild]}
clauses:
  - clause: "1"
    title: {en: Strength, ru: Прочность}
    tables:
      factor:
        rows: {label: h, unit: mm, lookup: linear}
        columns: {label: steel, lookup: exact, keys: [S235, S355, mild]}
        grid:
          10: [0.90, 0.80, 0.70]
          20: [0.85, 0.75, 0.65]
          30: [0.80, 0.70, 0.60]
          40: [0.75, 0.65, 0.55]
          50: [0.70, 0.60, 0.50]
    quantities:
      k:
        cases:
          - {when: slope <= 30 deg, value: 1}
          - {when: slope > 30 deg, value: 0.5}
      base:
        unit: mm
        value: 2 * depth
      width:
        unit: mm
        value: >
          k * base
          * factor(depth, steel)
    checks:
      fits: {require: width <= 100 mm}
    examples:
      - {given: {depth: 20, slope: 10, steel: S235}, checks: {fits: 0.34}}
      - {given: {slope: 40}, expect: {k: 0.5}}
  - clause: "2"
    summary: {en: Keep it dry., ru: Берегите от влаги.}
"""
BASE = "        value: 2 * depth\n"
SPARE = "  slope: {unit: deg}\n"
# what is typed, in place of what; then the line, the underlined text, and words of the cause and of the remedy
SLIPS = {
    "schema": ("    summary:", "    sumary:", 40, "sumary", "unknown key", "summary?"),
    "yaml": ("  slope: {", "\tslope: {", 6, "s", "not valid YAML", "spaces"),
    "lost colon": ("value: 2 *", "value 2 *", 28, "v", "not valid YAML", "colon"),
    "bad name": (SPARE, SPARE + "  Rв: {}\n", 7, "Rв", "cannot be a name", "Latin"),
    "unknown name": ("2 * depth", "2 * dpeth", 28, "dpeth", "unknown name", "depth?"),
    "on a folded line": ("(depth, steel)", "(depth, stel)", 33, "stel", "unknown name", "steel?"),
    "Cyrillic letter": ("k * base", "k * bаse", 32, "а", "cannot read", "not a Latin letter"),
    "printed sign": ("width <=", "width ≤", 35, "≤", "cannot read", "Write <="),
    "dimensions": ("width <= 100 mm", "width <= 100 MPa", 35, "100 MPa", "MPa to mm", "units"),
    "unknown unit": ("unit: mm\n" + BASE, "unit: mmm\n" + BASE, 27, "mmm", "unknown unit", "mm?"),
    "lost unit": (
        "<= 30 deg, value: 1}\n          - {when: slope > 30 deg,",
        "<= 30, value: 1}\n          - {",
        24,
        "30",
        "no unit",
        "30 deg",
    ),
    "cycle": ("2 * depth", "2 * width", 29, "width:", "width → base → width", "Break"),
    "gap": ("slope <= 30", "slope < 30", 22, "k", "gap at slope = 30 deg", "Close it"),
    "overlap": ("slope > 30", "slope >= 30", 25, "slope >= 30 deg", "overlap at slope = 30 deg", "one of them"),
    "hidden case": (
        "slope > 30 deg, value: 0.5}",
        "slope < 9 deg, value: 2}\n          - {value: 0.5}",
        25,
        "slope < 9 deg",
        "never taken",
        "move it up",
    ),
    "unordered": ("  30: [", "  15: [", 18, "15", "out of order", "must rise"),
    "ragged": ("0.75, 0.65]", "0,75, 0.65]", 17, "20: [0.85, 0,75, 0.65]", "4 cells, not 3", "not a comma"),
    "trend": ("[0.75, 0.65,", "[0.75, 0.95,", 19, "0.95", "breaks the trend", '["40", "S355"]'),
    "decimal point": ("0.60, 0.50]", "0.60, 0.05]", 20, "0.05", "breaks the trend", "irregular"),
    "stray key": ("keys: [S235, S355, mild]", "keys: [S235, S355, mlld]", 14, "mlld", "no choice matches", "mild?"),
    "dangling clause": (BASE, BASE + "        clause: '7'\n", 29, "7", "no clause 7", "Correct"),
    "dangling check": ("{fits: 0.34}", "{fits: 0.34, fist: pass}", 37, "fist", "no check", "fits?"),
    "dangling rule": (
        "    summary:",
        "    encoded_in: [widht]\n    summary:",
        40,
        "encoded_in: [widht]",
        "unknown name",
        "width?",
    ),
    "unused": (SPARE, SPARE + "  spare: {}\n", 7, "spare", "unused", "remove"),
    "translation": (", ru: Прочность", "", 10, "Strength", "lacks a translation", "ru:"),
    "reading": (BASE, BASE + "        reading: {status: assumed}\n", 29, "reading: {status: assumed}", "reason", "why"),
    "no example": (
        "100 mm}\n",
        "100 mm}\n      deep: {require: depth >= 5 mm}\n",
        36,
        "deep",
        "no example",
        "Work one out",
    ),
}


@pytest.fixture
def folder_with(tmp_path):
    def write(*slips):
        text = SOUND
        for right, wrong, *_ in slips:
            assert text.count(right) == 1
            text = text.replace(right, wrong)
        (tmp_path / "small").mkdir(exist_ok=True)
        (tmp_path / "small/norm.yaml").write_text(text, "utf-8")
        return tmp_path

    return write


def test_a_sound_norm_has_no_findings(folder_with):
    found = svod.lint("small", norms_dir=folder_with())
    assert (found.loads, found.errors, found.advice) == (True, [], [])


@pytest.mark.parametrize("kind", SLIPS)
def test_a_slip_is_reported_once_with_its_line_span_and_remedy(folder_with, kind):
    *_, line, underlined, cause, remedy = SLIPS[kind]
    folder = folder_with(SLIPS[kind])
    (error,) = svod.lint("small", norms_dir=folder).errors
    place = error.place
    assert (place.file, place.line) == (str(folder / "small/norm.yaml"), line)
    assert place.quote == (folder / "small/norm.yaml").read_text("utf-8").split("\n")[line - 1].strip()
    assert place.quote[slice(*place.span)] == underlined
    assert cause in error.cause.en
    assert remedy in error.remedy.en
    assert error.cause("ru") != error.cause("en")


@pytest.mark.parametrize("of_table", ["unordered", "ragged", "trend"])
def test_one_run_reports_faults_of_every_kind(folder_with, of_table):
    kinds = ["schema", "on a folded line", "dimensions", "gap", of_table, "unused", "translation", "dangling check"]
    loop = "      x: {value: y}\n      y: {value: x}\n"
    loop += "      z: {value: 1, reading: {status: assumed}}\n      u: {value: 2}\n"
    folder = folder_with(*(SLIPS[kind] for kind in kinds), ("      base:\n", loop + "      base:\n"))
    report = "\n".join(error.cause.en for error in svod.lint("small", norms_dir=folder).errors)
    expected = [*(SLIPS[kind][4] for kind in kinds), "need each other", "needs a reason", "no example reaches u"]
    assert [cause for cause in expected if cause not in report] == []


def test_a_file_that_is_not_yaml_does_not_hide_the_faults_of_another(folder_with):
    folder = folder_with(SLIPS["unknown name"])
    (folder / "small/more.yaml").write_text("quantities: {a: [}")
    assert len(svod.lint("small", norms_dir=folder).errors) == 2


def test_an_irregular_cell_is_excused_and_its_neighbours_are_not(folder_with):
    excuse = (
        "        grid:",
        "        irregular: [{cells: [[40, S355]], why: {en: So printed., ru: Так.}}]\n        grid:",
    )
    assert svod.lint("small", norms_dir=folder_with(SLIPS["trend"], excuse)).errors == []
    folder = folder_with(SLIPS["trend"], excuse, ("[0.85, 0.75,", "[0.85, 0.57,"))
    assert [error.cause.en for error in svod.lint("small", norms_dir=folder).errors] == [
        "0.57 breaks the trend in factor"
    ]
    (error,) = svod.lint("small", norms_dir=folder_with(excuse, ("[[40,", "[[45,"))).errors
    assert "has no cell" in error.cause.en


def test_a_case_with_no_example_is_advice(folder_with):
    found = svod.lint("small", norms_dir=folder_with(("      - {given: {slope: 40}, expect: {k: 0.5}}\n", "")))
    assert (found.errors, [advice.cause.en for advice in found.advice]) == ([], ["no example reaches case 2 of k"])


def test_a_slip_in_an_edition_is_placed_in_its_file(toy):
    path = toy / "snow/editions/alpine.yaml"
    path.write_text(path.read_text("utf-8").replace("slope", "slop"), "utf-8")
    (error,) = svod.lint("snow@alpine", norms_dir=toy).errors
    assert (error.place.file, error.place.line) == (str(path), 5)


@pytest.mark.parametrize(("kinds", "status"), [([], 0), (["gap"], 1), (["cycle"], 2)])
def test_the_exit_status_tells_errors_from_a_norm_that_cannot_load(folder_with, run_svod, kinds, status):
    run = run_svod("lint", "small", "--json", "--norms-dir", folder_with(*(SLIPS[kind] for kind in kinds)))
    assert (run.exit_code, len(json.loads(run.stdout)["small"]["errors"])) == (status, len(kinds))


def test_a_failing_example_is_reported_with_its_file_and_line(folder_with, run_svod):
    run = run_svod("test", "small", "--norms-dir", folder_with(("value: 0.5", "value: 0.6")))
    assert run.exit_code == 1
    assert "norm.yaml:38: k = 0.6; expected 0.5" in run.output
