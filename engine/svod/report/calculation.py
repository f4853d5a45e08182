"""The report of a check or a calculation: inputs, summary, working, and what the result rests on."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from svod.errors import Text
from svod.evaluate.trace import Step, citation
from svod.report import charts, drawings
from svod.report.document import Block, Document, Figure, Heading, Line, Paragraph, Table
from svod.report.notation import symbol
from svod.report.steps import Narrator, value_line
from svod.report.terminal import STATUS, VERDICT, ratio, source_of
from svod.rules.model import DOUBTFUL, Norm
from svod.study.results import Outcome, Result

CAUTION = Text(
    "The rules were read by a model from scans of the norm, and no engineer has reviewed them. "
    "Check them against the official text before real design.",
    "Правила прочитаны моделью по сканам норм и не проверены инженером. "
    "Перед проектированием сверьте их с официальным текстом.",
)
CLAUSE, QUANTITY, VALUE = Text("Clause", "Пункт"), Text("Quantity", "Величина"), Text("Value", "Значение")
CHECK, SYMBOL = Text("Check", "Проверка"), Text("Symbol", "Обозначение")


def table(
    lang: str, columns: Sequence[tuple[Text, float]], rows: Sequence[Sequence[Line]], failing: Sequence[int] = ()
) -> list[Block]:
    head, shares = [title(lang) for title, _ in columns], [share for _, share in columns]
    return [Table(head, rows, shares, failing)] if rows else []


def section(title: Text, lang: str, blocks: Sequence[Block], level: int = 1) -> list[Block]:
    return [Heading(title(lang), level), *blocks] if blocks else []


def title_of(norm: Norm, name: str, lang: str) -> str:
    rule = norm.quantities.get(name) or norm.checks.get(name)
    return (rule.title(lang) if rule else "") or name


def quantities(steps: Sequence[Step], lang: str, digits: int = 4) -> list[Block]:
    rows: list[list[Line]] = []
    for step in steps:
        plainly_given = step.origin == "given" and step.quantity.input
        title = (step.quantity.title(lang) or step.name) + ("" if plainly_given else f" ({source_of(step, lang)})")
        rows.append([[title], [symbol(step.quantity)], value_line(step, lang, digits)])
    return table(lang, [(QUANTITY, 5.4), (SYMBOL, 2.2), (VALUE, 2.6)], rows)


def inputs(result: Result, lang: str) -> list[Block]:
    given = {step.name: step for step in result.trace if step.origin == "given"}
    steps = sorted((given[name] for name in result.norm.quantities if name in given), key=lambda s: s.quantity.load)
    return quantities(steps, lang, digits=7)


def verdict(result: Result, lang: str) -> Paragraph:
    text = Text("Verdict: ", "Итог: ") + VERDICT[str(result.verdict)]
    if result.utilisation is not None:
        text += Text(", utilisation ", ", коэффициент использования ") + ratio(result.utilisation, lang)
    return Paragraph([text(lang)], str(result.verdict))


def _outcome(check: Outcome) -> Text:
    if check.ok:
        return Text("met", "выполнено")
    advice = check.rule.kind == "recommendation"
    return Text("advice not met", "не выполнена рекомендация") if advice else Text("NOT MET", "НЕ ВЫПОЛНЕНО")


def summary(result: Result, lang: str) -> Iterator[Block]:
    yield verdict(result, lang)
    limits = [
        (len(result.doubts), Text("assumed or unconfirmed rules", "допущения и неподтверждённые правила")),
        (len(result.warnings), Text("warnings", "предупреждения")),
        (len(result.not_checked), Text("requirements not checked", "непроверенные требования")),
        (len(result.confirm), Text("clauses to confirm by hand", "пункты для проверки вручную")),
    ]
    if counts := "; ".join(f"{text(lang)}: {count}" for count, text in limits if count):
        yield Paragraph([Text("Listed at the end — ", "В конце расчёта перечислены — ")(lang) + counts + "."])
    checks = sorted(result.checks, key=lambda check: check.rule.kind != "capacity")
    rows = [
        [
            [check.rule.title(lang) or check.id],
            [citation(check.clause, check.case.formula if check.case else ())(lang)],
            [ratio(check.utilisation, lang)],
            [_outcome(check)(lang)],
        ]
        for check in checks
    ]
    columns = [(CHECK, 4.2), (CLAUSE, 3), (Text("Utilisation", "Коэфф. исп."), 1.3), (Text("Result", "Итог"), 2)]
    yield from table(lang, columns, rows, [i for i, check in enumerate(checks) if not check.ok])


def figures(result: Result, lang: str) -> Iterator[Figure]:
    if drawn := drawings.section_svg(result, lang):
        at_capacity = Text("; x and the diagrams are at its capacity", "; x и эпюры — в предельном состоянии")
        yield Figure(drawn, (drawings.CAPTION + (at_capacity if "stroke-dasharray" in drawn else ""))(lang))
    if drawn := charts.envelope_svg(result, lang):
        yield Figure(drawn, charts.ENVELOPE(lang))


def working(result: Result, lang: str, level: int = 2) -> Iterator[Block]:
    narrator = Narrator(result.norm, lang)
    for check in sorted(result.checks, key=lambda check: check.rule.kind != "capacity"):
        yield Heading(check.rule.title(lang) or check.id, level)
        unders = {step.under(lang) for step in check.working.uses}
        for recast in result.norm.recasts:
            if recast.title and any(recast.title(lang) in under for under in unders):
                yield Paragraph([recast.title(lang) + "."])
        yield from narrator.check(check)
    yield from narrator.steps(() if result.checks else result.results.values())


def reservations(result: Result, lang: str, level: int = 1) -> Iterator[Block]:
    norm = result.norm
    warnings = [Paragraph([text[0].upper() + text[1:]]) for warning in result.warnings if (text := warning(lang))]
    yield from section(Text("Warnings", "Предупреждения"), lang, warnings, level)
    yield from section(Text("Defaults used", "Принято по умолчанию"), lang, quantities(result.defaults, lang), level)
    readings = sorted(result.readings, key=lambda entry: entry[1].status not in DOUBTFUL)
    rows = [[[title_of(norm, name, lang)], [STATUS[r.status](lang)], [r.why(lang)]] for name, r in readings]
    columns = [(Text("Rule", "Правило"), 3), (Text("Reading", "Прочтение"), 1.8), (Text("Why", "Основание"), 5.5)]
    title = Text("Readings other than printed", "Прочтения, отличные от напечатанного")
    yield from section(title, lang, table(lang, columns, rows), level)
    rows = [
        [[c.rule.title(lang) or c.id], [c.clause], ["; ".join(f"{title_of(norm, n, lang)} ({n})" for n in c.needs)]]
        for c in result.not_checked
    ]
    columns = [(CHECK, 4), (CLAUSE, 1.2), (Text("Needs", "Нужны данные"), 5)]
    title = Text("Not checked, for want of inputs", "Не проверено: нет данных")
    yield from section(title, lang, table(lang, columns, rows), level)
    rows = [[[clause.number], [(clause.summary or clause.title)(lang)]] for clause in result.confirm]
    columns = [(CLAUSE, 1.2), (Text("Requirement", "Требование"), 9)]
    yield from section(Text("To confirm by hand", "Проверить вручную"), lang, table(lang, columns, rows), level)


def stamp(norm: Norm) -> str:
    return f"{norm.id} {norm.version}, {norm.hash}"


def provenance(norms: Sequence[Norm], lang: str) -> list[Block]:
    rows = [[[f"{norm.document}. {norm.title(lang)}"], [f"{norm.id} {norm.version}"], [norm.hash]] for norm in norms]
    columns = [(Text("Norm", "Норма"), 5.5), (Text("Rules", "Версия правил"), 2), (Text("Hash", "Хеш"), 2.5)]
    return section(Text("Basis", "Нормативная база"), lang, [*table(lang, columns, rows), Paragraph([CAUTION(lang)])])


def calculation(result: Result, lang: str, opening: Sequence[Block] = ()) -> Document:
    """`opening` is what a study that ends in this result has to say first."""
    outcome = list(summary(result, lang)) if result.checks else quantities(list(result.results.values()), lang)
    blocks = [
        *opening,
        *section(Text("Inputs", "Исходные данные"), lang, inputs(result, lang)),
        *section(Text("Results", "Результаты"), lang, [*outcome, *figures(result, lang)]),
        *section(Text("Calculation", "Расчёт"), lang, list(working(result, lang))),
        *reservations(result, lang),
        *provenance([result.norm], lang),
    ]
    subtitle = Text("Calculation to ", "Расчёт по ")(lang) + result.norm.document
    title = result.name or Text("Calculation", "Расчёт")(lang)
    return Document(title, subtitle, f"Svod · {stamp(result.norm)}", lang, blocks)
