"""A search set out for the terminal and as a report: the answer, the steps tried, then the check of the answer."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from svod.errors import Text, joined
from svod.evaluate.trace import citation, in_unit
from svod.lang.units import unit_label
from svod.report import calculation, charts, terminal
from svod.report.canvas import BLUE, GREEN, INK, RED
from svod.report.document import Block, Document, Figure, Line, Paragraph
from svod.study.solution import Solution, Trial, runs

SEARCH, UTILISATION = Text("Search", "Подбор"), Text("Utilisation", "Коэфф. исп.")
CHART = Text("Utilisation at the steps near the result", "Коэффициент использования на шагах вблизи результата")
OUTCOMES = {"pass": Text("pass", "подходит"), "fail": Text("fail", "не подходит"), "refused": Text("refused", "отказ")}
CEILING, NEIGHBOURS = 3, 20


def _ratio(trial: Trial) -> Text:
    if trial.utilisation == math.inf:
        return Text("∞")
    known = None if math.isnan(trial.utilisation) else trial.utilisation
    return Text(terminal.ratio(known, "en"), terminal.ratio(known, "ru"))


def _named(solution: Solution, check: str) -> Text:
    rule = solution.check.norm.checks[check]
    return f"{check} (" + joined([rule.title, citation(rule.clause)], ", ") + ")"


def _outcome(solution: Solution, trial: Trial) -> Text:
    row = Text(f", row {trial.row}", f", строка {trial.row}") if trial.row else ""
    used = Text(", utilisation ", ", коэффициент использования ") + _ratio(trial)
    head = solution.stated(trial) + row + ": " + OUTCOMES[trial.verdict]
    head += "" if math.isnan(trial.utilisation) else used
    said_above = trial.verdict == "fail" and math.isfinite(trial.utilisation) and ";" not in trial.message()
    return head if said_above else joined([head, trial.message], ". ")


def _reasons(solution: Solution) -> Iterator[Text]:
    if solution.governing:
        yield Text("Governing check: ", "Определяющая проверка: ") + _named(solution, solution.governing)
    if not solution.results:
        yield Text("Nearest: ", "Ближе всего: ") + _outcome(solution, solution.best)
    elif solution.below:
        yield Text("One step less: ", "На шаг меньше: ") + _outcome(solution, solution.below)
    else:
        yield Text("This is the first step of the range", "Это первый шаг диапазона")
    if solution.rows:
        decisive = ", ".join(map(str, solution.decisive))
        yield Text(
            f"All {solution.rows} rows are checked at that value, and rows {decisive} at every step",
            f"При этом значении проверены все строки ({solution.rows}), а на каждом шаге — строки {decisive}",
        )
    yield Text("The loads are the same at every step", "Нагрузки на всех шагах одни и те же")


def _run(solution: Solution, run: Sequence[Trial], lang: str) -> list[str]:
    first, last = _ratio(run[0])(lang), _ratio(run[-1])(lang)
    rule = solution.check.norm.checks.get(run[-1].governing)
    why = f"{rule.name}: " + rule.title if rule and run[0].verdict == "fail" else run[0].message
    ratios = first if first == last else f"{first} … {last}"
    return [solution.span(run)(lang), OUTCOMES[run[0].verdict](lang), ratios, why(lang)]


def _checked_at(solution: Solution) -> Text:
    row = solution.best.row
    worst = Text(f", for the worst row, {row}", f" для худшей строки ({row})") if row else ""
    return Text("Check at ", "Проверка при ") + solution.stated(solution.best) + worst


def render_solution(solution: Solution, lang: str = "en", full: bool = False) -> str:
    lines = [solution.headline(lang), *(f"  {reason(lang)}" for reason in _reasons(solution))]
    lines += terminal.section(SEARCH(lang), terminal.aligned([_run(solution, r, lang) for r in runs(solution.trials)]))
    lines += terminal.section(Text("Warnings", "Предупреждения")(lang), [text(lang) for text in solution.warnings])
    return "\n".join([*lines, "", _checked_at(solution)(lang), terminal.render(solution.check, lang, full)])


def search_svg(solution: Solution, lang: str = "en") -> str | None:
    """Numbers as a curve and classes as bars. None where there is nothing to draw."""
    at, quantity = solution.trials.index(solution.best), solution.unknowns[0]
    reach = NEIGHBOURS // 4 if quantity.choices else NEIGHBOURS
    ceiling = min(CEILING * max(1, solution.best.utilisation), 1e6)
    near = [trial for trial in solution.trials[max(at - reach, 0) : at + reach + 1] if trial.utilisation <= ceiling]
    if len(near) < 2:
        return None
    if quantity.choices:
        bars = [(str(t.value), t.utilisation, f"{_ratio(t)(lang)}" + " ✗" * (t.verdict == "fail")) for t in near]
        return charts.bars(CHART(lang), bars, 1)
    points = {trial: (in_unit(trial.value, quantity.unit), trial.utilisation) for trial in near}
    limit = [(points[near[0]][0], 1.0), (points[near[-1]][0], 1.0)]
    series = [charts.Series(Text("limit", "предел")(lang), limit, colour=INK, dash="5 3")]
    for verdict, colour in (("fail", RED), ("pass", BLUE)):
        if marks := [point for trial, point in points.items() if trial.verdict == verdict]:
            series.append(charts.Series(OUTCOMES[verdict](lang), marks, marks=True, colour=colour))
    if solution.results and solution.best in points:
        x, y = points[solution.best]
        series.append(charts.Series(solution.stated(solution.best)(lang), [(x, 0), (x, y)], colour=GREEN))
    axis = ", ".join(filter(None, [quantity.name, unit_label(quantity.unit, lang)]))
    return charts.plot(CHART(lang), axis, UTILISATION(lang), series, lang)


def search_report(solution: Solution, lang: str) -> Document:
    titles = "; ".join(quantity.title(lang).partition(":")[0] or quantity.name for quantity in solution.unknowns)
    blocks: list[Block] = [Paragraph([solution.headline(lang)], solution.verdict)]
    blocks += [Paragraph([Text("Sought: ", "Искомая величина: ")(lang) + titles + "."])]
    blocks += [Paragraph([reason(lang).rstrip(".") + "."]) for reason in _reasons(solution)]
    blocks += [Paragraph([Text("Warning: ", "Предупреждение: ")(lang) + w(lang) + "."]) for w in solution.warnings]
    if drawn := search_svg(solution, lang):
        blocks.append(Figure(drawn, CHART(lang)))
    rows: list[list[Line]] = [[[cell] for cell in _run(solution, run, lang)] for run in runs(solution.trials)]
    columns = [
        (Text("Steps", "Шаги"), 2.6),
        (Text("Result", "Итог"), 1.4),
        (UTILISATION, 1.6),
        (Text("Why", "Причина"), 5),
    ]
    blocks += calculation.table(lang, columns, rows)
    blocks.append(Paragraph([_checked_at(solution)(lang) + Text(": see below.", " приведена ниже.")(lang)]))
    document = calculation.calculation(solution.check, lang, calculation.section(SEARCH, lang, blocks))
    return replace(document, title=solution.name or SEARCH(lang))
