import json
import random
import statistics
from contextlib import suppress
from pathlib import Path

import openpyxl
import pytest

import svod

BEAMS = sorted((Path(__file__).parents[3] / "examples" / "beams").glob("*.csv"))
# Read off the example files on the line between the readings either side of 0.5 and 2.5 mm, in kN.
F_L = [16.47, 17.09, 16.89, 16.04, 17.57, 17.19]
F_05 = [11.86762, 12.28229, 11.48668, 12.59194, 10.06230, 10.14180]
F_25 = [10.84668, 11.62219, 10.63399, 11.80144, 9.22595, 9.22803]


def guaranteed(strengths):
    return statistics.mean(strengths) - 1.64 * statistics.stdev(strengths)


def saved(tmp_path, text, name="odd.csv", encoding="utf-8"):
    (tmp_path / name).write_bytes(text.encode(encoding))
    return tmp_path / name


def readings(path=BEAMS[0]):
    return [line.split(",") for line in path.read_text().splitlines()[3:]]


def with_first(tmp_path, head, rows, **options):
    return svod.classify([saved(tmp_path, "\n".join([head, *rows])), *BEAMS[1:]], **options)


def table(tmp_path, first=F_05, second=F_25, tail=""):
    rows = "".join(f"{i};{a};{b}\n" for i, (a, b) in enumerate(zip(first, second, strict=True), 1))
    return saved(tmp_path, ("№;F0,5, кН;F2,5, кН\n" + rows + tail).replace(".", ","), encoding="cp1251")


def test_the_example_series_is_traced_through_the_formulas(run_svod):
    run = run_svod("classify", "examples/beams", "--json")
    answer = json.loads(run.stdout)
    values = {name: entry["value"] for name, entry in answer["results"].items()}
    assert (run.exit_code, values["residual_class"], answer["warnings"]) == (0, "3c", [])  # 2.7895 / 3.0846 = 0.904
    for name, loads in {"R_fb": F_L, "R_F05": F_05, "R_F25": F_25}.items():
        assert values[name] == pytest.approx([0.32 * load for load in loads], rel=1e-5)
        assert values[name + "_n"] == pytest.approx(0.32 * guaranteed(loads), rel=1e-5)
    assert {f"5.{n}" for n in (1, 2, 3, 7, 8, 9, 10, 11, 12)} <= {step["formula"] for step in answer["trace"]}


def test_beams_of_another_size():
    result = svod.classify(BEAMS, {"span": "0.45 m", "b": 120, "h_sp": "110 мм"})
    assert result["R_F05_n"].value == pytest.approx(1500 * 450 / (120 * 110**2) * guaranteed(F_05), rel=1e-5)
    assert (result.residual_class, result.defaults) == ("4c", [])
    with pytest.raises(svod.SvodError, match="h has no bearing"):
        svod.classify(BEAMS, {"h": 100})


def test_a_table_of_loads_gives_the_same_class(tmp_path):
    result = svod.classify(table(tmp_path))
    assert result["R_F25_n"].value == pytest.approx(0.32 * guaranteed(F_25))
    assert result.residual_class == "3c" and "R_fb" not in result.results


def test_a_table_may_give_each_beam_its_own_size(tmp_path):
    depths = [125, 124, 126, 123.5, 127, 125.5]
    rows = [f"{a},{b},{h}" for a, b, h in zip(F_05, F_25, depths, strict=True)]
    path = saved(tmp_path, "\n".join(["F_05 [kN],F_25 [kN],h_sp [mm]", *rows]))
    strengths = [1500 * load * 500 / (150 * h**2) for load, h in zip(F_05, depths, strict=True)]
    result = svod.classify(path)
    assert result["R_F05_n"].value == pytest.approx(guaranteed(strengths))
    assert "123.5" in svod.render(result, "md").decode()
    with pytest.raises(svod.SvodError, match="given too"):
        svod.classify(path, {"h_sp": 125})


@pytest.mark.parametrize(
    ("head", "row", "options"),
    [
        ("Force (N)\tCMOD1 (µm)", lambda f, w: f"{f * 1000:.0f}\t{w * 1000:.1f}", {}),
        ("Раскрытие;Нагрузка\nмм;кН", lambda f, w: f"{w};{f}".replace(".", ","), {}),
        ("CMOD,Load", lambda f, w: f"{w},{f}\n{w},{f}", {"load_unit": "kN", "cmod_unit": "mm"}),
        ("Gauge [mm],Cell [kN],P [MPa]", lambda f, w: f"{w},{f},1", {"renames": {"Gauge": "CMOD", "Cell": "F"}}),
        ("CMOD [mm],F [kN]", lambda f, w: f"{w},{-f}", {}),
    ],
)
def test_a_curve_is_read_as_machines_write_it(tmp_path, head, row, options):
    rows = [row(float(load), float(opening)) for _, load, opening in readings()]
    path = saved(tmp_path, "\n".join([head, *rows, "End of test"]))
    copies = [saved(tmp_path, path.read_text(), f"{i}.csv") for i in range(5)]
    result = svod.classify([path, *copies], **options)
    assert [result[name].value[0] for name in ("F_L", "F_05", "F_25")] == pytest.approx(
        [F_L[0], F_05[0], F_25[0]], 1e-5
    )
    assert "is it a copy?" in result.warnings[-1]()


def test_a_workbook_may_have_a_beam_on_each_sheet(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Series 12, cast in May"])
    for path in BEAMS:
        sheet = book.create_sheet(path.stem)
        for row in [["t", "Load, kN", "CMOD, mm"], *([float(cell) for cell in row] for row in readings(path))]:
            sheet.append(row)
    book.save(tmp_path / "series.xlsx")
    assert svod.classify(tmp_path / "series.xlsx")["F_25"].value == pytest.approx(F_25, rel=1e-5)


@pytest.mark.parametrize(
    ("head", "change", "message"),
    [
        ("t,Load,CMOD [mm]", lambda rows: rows, r"odd\.csv:1: what is the unit of Load"),
        ("", lambda rows: rows[:50], r"odd\.csv: the curve stops at CMOD = 1\.\d+ mm, before 2\.5 mm"),
        ("", lambda rows: rows[::-1], r"odd\.csv: the curve has no reading before CMOD = 0\.5"),
        ("", lambda rows: [*rows[:20], ["1", "9", "99"], *rows[20:]], r"odd\.csv: the readings jump from"),
        ("", lambda rows: [*rows[:20], ["1", "", "0.3"], *rows[20:]], r"odd\.csv:22: the cell of F is empty"),
    ],
)
def test_a_bad_curve_is_named_with_the_reason(tmp_path, head, change, message):
    with pytest.raises(svod.SvodError, match=message):
        rows = [",".join(row) for row in change(readings())]
        with_first(tmp_path, head or "t,Load [kN],CMOD [mm]", rows)


def test_a_curve_in_the_wrong_unit_is_pointed_out(tmp_path):
    result = with_first(tmp_path, "t,Load [N],CMOD [mm]", [",".join(row) for row in readings()])
    assert "odd.csv: beams.F_L = 0.01647 kN is outside the usual" in result.warnings[0]()


def test_a_curve_that_starts_late_still_gives_the_class(tmp_path):
    result = with_first(tmp_path, "t,Load [kN],CMOD [mm]", [",".join(row) for row in readings()[14:]])
    assert result.residual_class == "3c" and "R_fb_n" not in result.results
    assert "odd.csv: the curve has no reading before CMOD = 0.05 mm" in result.warnings[0]()


def test_a_series_with_no_class_says_which_file_and_why(tmp_path, run_svod):
    five = run_svod("classify", *BEAMS[:5])
    assert five.exit_code == 2 and "six beams, and this one has 5" in five.stderr and "beam-5.csv" in five.stderr
    assert "named twice" in run_svod("classify", *BEAMS[:5], BEAMS[0]).stderr
    assert "odd.csv: this table of loads comes with curves" in run_svod("classify", *BEAMS, table(tmp_path)).stderr
    for change, message in [
        ({"second": [load / 2 for load in F_25]}, r"no letter of table 5\.2\.1(?s:.*)odd\.csv:7"),
        ({"first": [load * 3 for load in F_05]}, r"past class 8(?s:.*)odd\.csv:2"),
        ({"first": [*F_05[:5], -1]}, r"odd\.csv:7: F_05 = -1 kN: it cannot be negative"),
        ({"tail": "Среднее;11.4;10.5\n"}, r"odd\.csv:8: the row 'Среднее' is not a beam"),
    ]:
        with pytest.raises(svod.SvodError, match=message):
            svod.classify(table(tmp_path, **change))


def test_a_series_is_held_against_a_specified_class(run_svod):
    assert run_svod("classify", "examples/beams", "residual_class=3c").exit_code == 0
    short = run_svod("classify", "examples/beams", "residual_class=3d", "--trace")  # 3d asks for 3.3 MPa at 2.5 mm
    assert short.exit_code == 1 and "3d: FAIL" in short.stdout


def test_beams_that_keep_little_strength_draw_a_warning(tmp_path):
    result = svod.classify(saved(tmp_path, "F_L [kN],F_05 [kN],F_25 [kN]\n" + "17,5,4\n" * 6))
    assert (result.residual_class, result.verdict) == ("1.5b", None)  # 1.6 MPa is under 0.4 * 5.44
    assert "not met" in result.warnings[0]()


def test_the_report_draws_the_curves_and_spares_the_inputs(tmp_path, run_svod):
    result = svod.classify(BEAMS, {"residual_class": "3c"})
    page = svod.render(result, "html", "ru").decode()
    assert page.count("<circle") == 13 and "beam-6.csv</text>" in page and "прочности: 3c" in page
    assert "<td>beam-1.csv</td>" in result._repr_html_() and repr(result).startswith("residual_class: 3c")
    named_as_a_report = saved(tmp_path, BEAMS[0].read_text(), "beam.md")
    assert "overwrite" in run_svod("classify", named_as_a_report, *BEAMS[1:], "-o", named_as_a_report).stderr


def test_a_damaged_curve_is_read_or_refused_but_never_crashes(tmp_path):
    norm, rng, whole, classified = svod.load_norm("sto"), random.Random(5), BEAMS[0].read_bytes(), 0
    scraps = [b"", b",", b";", b"\n", b'"', b"-", b"\0", b"\xff", b"1e308", b"nan", b"9" * 400, b"[", b"F_05", b"e-320"]
    others = [saved(tmp_path, f"CMOD [mm],F [kN]\n0,0\n.05,9\n.5,1{i}\n2.5,1{i}", f"{i}.csv") for i in range(5)]
    for _ in range(80):
        data = bytearray(whole)
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(rng.choice([120, len(whole)]))
            data[at : at + rng.choice([0, 1, 3, 40, 2000])] = rng.choice(scraps)
        (tmp_path / "odd.csv").write_bytes(data)
        with suppress(svod.SvodError):
            json.dumps(svod.classify([tmp_path / "odd.csv", *others], norm=norm).as_dict(), allow_nan=False)
            classified += 1
    assert 5 < classified < 75
