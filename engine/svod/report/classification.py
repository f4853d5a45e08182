"""A classification set out for the terminal and as a report."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from svod.errors import Text
from svod.evaluate.trace import Step, in_order
from svod.inputs.curves import Curve
from svod.lang.printing import figure
from svod.lang.units import unit_label
from svod.report import calculation, charts, terminal
from svod.report.calculation import section
from svod.report.canvas import INK, Point
from svod.report.document import Block, Document, Figure, Line, Paragraph, Table
from svod.report.notation import local
from svod.report.steps import Narrator
from svod.study.classify import CLASS, GROUP, Classification
from svod.study.results import Result

MOST_POINTS = 600
MOST_NAMED = 12
BEAM, BEAMS = Text("Beam", "Балка"), Text("Beams", "Балки")
STATISTICS = Text("Statistics", "Статистическая обработка")
CURVES = Text("Load–CMOD curves, with the loads read from them", "Графики «нагрузка — CMOD» и снятые с них нагрузки")


def _headline(result: Classification, lang: str) -> str:
    return Text("Residual class: ", "Класс по остаточной прочности: ")(lang) + result.residual_class


def _head(result: Classification, lang: str) -> list[str]:
    return [BEAM(lang), *(f"{s.name.removeprefix(GROUP)}, {unit_label(s.unit, lang)}" for s in result.per_beam)]


def _rows(result: Classification, lang: str) -> list[list[str]]:
    columns = [[local(figure(value), lang) for value in step.value] for step in result.per_beam]
    return [list(row) for row in zip((beam.label for beam in result.beams), *columns, strict=True)]


def _specified(result: Classification, lang: str) -> Iterator[tuple[str, str]]:
    """The verdict against a specified class, and its words."""
    for check in result.checks:
        verdict = "pass" if check.ok else "fail"
        wanted = next(step.raw for step in in_order(check.working.uses) if step.name == CLASS)
        words = check.rule.title + f" {wanted}: " + terminal.VERDICT[verdict]
        yield verdict, (words if check.ok else words + ". " + check.message)(lang)


def render_classification(result: Classification, lang: str = "en", full: bool = False) -> str:
    norm, part = result.norm, terminal.section
    lines = [terminal.heading(norm), ""]
    lines += [f"{_headline(result, lang)}  [{terminal.source_of(result[CLASS], lang)}]"]
    lines += [words for _, words in _specified(result, lang)]
    lines += part(BEAMS(lang), terminal.aligned([_head(result, lang), *_rows(result, lang)]))

    def valued(step: Step) -> str:
        return f"{step.name.removeprefix(GROUP)} = {step.shown(lang)}"

    rows = [[valued(step), step.quantity.title(lang), terminal.source_of(step, lang)] for step in result.statistics]
    lines += part(STATISTICS(lang), terminal.aligned(rows))
    if full:
        roots = {step.name: step for step in (result[CLASS], result.statistics[-1])}
        return "\n".join([*lines, "", terminal.render(Result(norm, roots, notes=result.notes), lang, True)])
    lines += part(Text("Defaults used", "Принято по умолчанию")(lang), [valued(step) for step in result.defaults])
    readings = [f"{name}: {terminal.STATUS[r.status](lang)}. {r.why(lang)}" for name, r in result.readings]
    lines += part(Text("Readings other than printed", "Прочтения, отличные от напечатанного")(lang), readings)
    lines += part(Text("Warnings", "Предупреждения")(lang), [warning(lang) for warning in result.warnings])
    hint = Text("--trace shows every formula with its numbers.", "--trace покажет формулы с числами.")
    return "\n".join([*lines, "", hint(lang)])


def _points(curve: Curve) -> list[Point]:
    """A long record is thinned to the least and greatest load of each stretch, so that no peak is lost."""
    stretches = np.array_split(np.arange(len(curve.loads)), min(len(curve.loads), MOST_POINTS // 2))
    kept = {int(rows[pick(curve.loads[rows])]) for rows in stretches for pick in (np.argmin, np.argmax)}
    return [(max(float(curve.openings[i]), 0), max(float(curve.loads[i]) / 1e3, 0)) for i in sorted(kept)]


def curves_svg(result: Classification, lang: str = "en") -> str | None:
    """None for a series that came as a table of loads."""
    named = len(result.beams) <= MOST_NAMED
    series = [charts.Series(beam.label * named, _points(beam.curve)) for beam in result.beams if beam.curve]
    if not series:
        return None
    read = [(result.openings[name], beam.measured[name] / 1e3) for beam in result.beams for name in ("F_05", "F_25")]
    series.append(charts.Series(Text("residual loads", "остаточные нагрузки")(lang), read, marks=True, colour=INK))
    return charts.plot(CURVES(lang), Text("CMOD, mm", "CMOD, мм")(lang), Text("F, kN", "F, кН")(lang), series, lang)


def _beams(result: Classification, lang: str) -> Iterator[Block]:
    if drawn := curves_svg(result, lang):
        yield Figure(drawn, CURVES(lang))
    rows: list[list[Line]] = [[[cell] for cell in row] for row in _rows(result, lang)]
    yield Table(_head(result, lang), rows, [1.8, *[1] * len(result.per_beam)])
    sizes = [step for step in result.results.values() if step.origin != "derived" and step not in result.per_beam]
    yield from calculation.quantities(sizes, lang, digits=7)


def classification(result: Classification, lang: str) -> Document:
    outcome: list[Block] = [Paragraph([_headline(result, lang)], "pass", terminal.source_of(result[CLASS], lang))]
    outcome += [Paragraph([words], verdict) for verdict, words in _specified(result, lang)]
    narrator = Narrator(result.norm, lang)
    steps = [*narrator.steps(result.results.values()), *(b for check in result.checks for b in narrator.check(check))]
    blocks = [
        *section(Text("Results", "Результаты"), lang, [*outcome, *calculation.quantities(result.statistics, lang)]),
        *section(BEAMS, lang, list(_beams(result, lang))),
        *section(Text("Calculation", "Расчёт"), lang, steps),
        *calculation.reservations(result, lang),
        *calculation.provenance([result.norm], lang),
    ]
    title = Text("Residual class from beam tests", "Класс по остаточной прочности по испытаниям балок")(lang)
    return Document(title, result.norm.document, f"Svod · {terminal.stamp(result.norm)}", lang, blocks)
