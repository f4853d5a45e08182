"""The working reads as a hand calculation does."""

import html
import re
from pathlib import Path

import pytest

import svod

EXAMPLES = Path(__file__).resolve().parents[3] / "examples"


def told(result, lang="en"):
    """The page with no markup and no spaces."""
    page = re.sub("<style>.*</style>|<[^>]*>", "", svod.render(result, "html", lang).decode(), flags=re.S)
    return "".join(html.unescape(page).split())


@pytest.fixture
def worked(small_norm):
    norm = small_norm("""
        clauses:
          - clause: "1"
            title: {en: Rules}
            quantities:
              a: {unit: mm}
              b: {unit: cm}
              p: {unit: "%"}
              n: {unit: mm, value: 0, title: {en: Absent part}}
              L: {unit: m, value: a + 2 * n}
              r: {value: a / b + 2}
              s: {value: p * 10 - 2}
              V: {unit: mm^3, value: a^3}
              z: {unit: mm, sign: any, value: a / 49 * 49 - a}
              t: {unit: mm, symbol: a, value: 2 * a}
              k:
                cases:
                  - {when: a > b, value: 3}
                  - {value: 5}
        """)
    return lambda name, **given: told(svod.calc(norm, [name], given))


def test_units_that_cancel_are_printed_as_they_are(worked):
    assert "r=ab+2=1000mm10cm+2=12" in worked("r", a="1 m", b="10 cm")


def test_a_percentage_keeps_its_sign_among_numbers(worked):
    assert "=50%·10−2=3" in worked("s", p="50 %")


def test_a_result_in_another_unit_is_the_same_length_and_an_absent_part_is_passed_over(worked):
    text = worked("L", a="1500 mm")
    assert "L=a+2·n=1500mm+0=1.5m" in text
    assert "Absentpart" not in text


def test_a_large_result_keeps_four_figures(worked):
    assert "=1.861·106mm³" in worked("V", a="123 mm")  # 1 860 867


def test_a_sum_that_cancels_is_nought(worked):
    assert 1 / 49 * 49 != 1
    assert "−1mm=0mm" in worked("z", a="1 mm")


def test_one_symbol_with_two_meanings_is_told_apart(worked):
    assert "a=2·a∗=2·3mm=6mm" in worked("t", a="3 mm")


def test_a_case_is_explained_by_the_comparison_that_truly_holds(worked):
    assert "sincea≤b(30mm≤40mm)" in worked("k", a="30 mm", b="4 cm")
    assert "sincea>b(50mm>40mm)" in worked("k", a="50 mm", b="4 cm")


def test_a_russian_report_names_table_rows_in_words_and_has_no_decimal_point():
    text = told(svod.check(EXAMPLES / "beam.yaml"), "ru")
    assert "Таблица5.4(тяжёлый;B=35МПа)" in text
    assert not re.search(r"heavy|concrete_kind|[=·(]\d+\.\d+(МПа|мм|кН)", text)


def test_a_clause_of_another_norm_is_cited_with_its_document(monkeypatch):
    monkeypatch.setattr("svod.jobs.check.drawings.envelope_svg", lambda *_: None)
    assert "п.7.2.7РТМ-5-05-2009,формула(7.17)" in told(svod.check(EXAMPLES / "segment.yaml"), "ru")
