"""The working of a report: each step as formula, numbers and result, under its title and clause."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from svod.errors import Text
from svod.evaluate.trace import Step, Working, citation, in_order
from svod.lang.printing import figure, shown
from svod.lang.tree import Node
from svod.lang.units import unit_label
from svod.report.breaking import LINE, width
from svod.report.document import Block, Equation, Line, Paragraph
from svod.report.notation import Box, has_symbol, is_tall, row, sign, symbol, word
from svod.report.replay import Replay, digits_for
from svod.report.terminal import ratio, source_of
from svod.report.typeset import Setter, choice_title, typeset, valued
from svod.rules.model import Norm
from svod.study.results import Outcome

MOST_BINDINGS = 4
INLINE = 15  # ems: a step this short stays on the line of its title
_OPPOSITE = {"<=": ">", ">=": "<", "<": ">=", ">": "<="}


def value_line(step: Step, lang: str, digits: int = 4) -> Line:
    if isinstance(step.raw, str):
        title = choice_title(step.quantity, step.raw, lang)
        return [title if title == step.raw or step.raw.islower() else f"{step.raw} ({title})"]
    if isinstance(step.raw, float) and "e" not in figure(step.value, digits):
        return [shown(step.raw, step.unit, lang, digits).replace("-", "−")]
    return [valued(step.raw, step.unit, lang, digits) if isinstance(step.raw, float) else step.shown(lang)]


def _chain(*forms: Box) -> Equation:
    return Equation(row(*[box for form in dict.fromkeys(forms) for box in (sign("="), form)][1:]))


@dataclass(frozen=True)
class Narrator:
    """Tells each step once: `told` holds what earlier parts of the report have shown."""

    norm: Norm
    lang: str
    told: set[object] = field(default_factory=set)

    def steps(self, roots: Iterable[Step]) -> Iterator[Block]:
        for step in in_order(roots):
            key = (step.name, step.shown(self.lang), *(used.shown() for used in step.working.uses))
            if step.tree and step.origin in ("derived", "bound") and key not in self.told and not _repeats(step):
                self.told.add(key)
                yield from self._step(step, step.tree)

    def _lead(self, step: Step) -> list[str | Box]:
        lang, case = self.lang, step.case
        line: list[str | Box] = [step.quantity.title(lang) or step.name]
        if case and case.label:
            line.append(f" ({case.label(lang)})")
        if step.origin == "bound":
            return [*line, Text(", as taken in what follows", " — принимается далее")(lang)]
        behind = in_order([step]) if step.under else []
        bound = {s.name: s for s in behind if s.origin == "bound" and step.under().startswith(s.under())}
        changed = [s for s in bound.values() if isinstance(s.raw, float) and not _repeats(s)]
        for i, s in enumerate(changed[:MOST_BINDINGS]):
            line += ["; " if i else Text(", at ", ", при ")(lang)]
            line += [row(symbol(s.quantity), sign("="), valued(s.raw, s.unit, lang))]
        return line + ["; …"] * (len(changed) > MOST_BINDINGS)

    def _step(self, step: Step, tree: Node) -> Iterator[Block]:
        lang, lead, source = self.lang, self._lead(step), source_of(step, self.lang)
        if not isinstance(step.raw, float | tuple):
            shows = isinstance(step.raw, bool) and self._is_numeric(tree, step.working)
            yield Paragraph([*lead, ": ", *value_line(step, lang)], "lead" if shows else "plain", source)
            if shows:
                yield from self.condition(tree, step.working, step.raw)
            return
        own, answer = symbol(step.quantity), valued(step.raw, step.unit, lang)
        replay = Replay(self.norm, step.working)
        setter, numbers = Setter(self.norm, lang, replay), typeset(self.norm, tree, lang, step.working)
        if step.case and step.case.between:
            yield Paragraph([*lead, Text(", the root of the equation", " — корень уравнения")(lang)], "lead", source)
            yield from (Equation(setter.box(tree)), Equation(numbers), _chain(own, answer))
            return
        forms = [setter.box(tree), numbers]
        if tree.op == "table":
            forms = self._lookup(tree, step.working, setter) if len(step.working.cells) > 1 else []
        elif tree.op in ("name", "with", "number"):
            forms = forms[:1] * (tree.op != "number")
        chain = _chain(own, *(form for form in forms if form != answer), answer)
        if step.case and step.case.isolated and step.case.expression:
            yield Paragraph([*lead, Text(", from the equation", " — из уравнения")(lang)], "lead", source)
            yield from (Equation(Setter(self.norm, lang).box(step.case.expression.tree)), chain)
        elif width(chain.box) < INLINE and not is_tall(chain.box):
            yield Paragraph([*lead, ": ", chain.box], "plain", source)
        else:
            yield from (Paragraph(lead, "lead", source), chain)
        yield from self._notes(tree, step.working)

    def _lookup(self, tree: Node, working: Working, setter: Setter) -> list[Box]:
        """A table entered with its arguments worked out."""
        values = [Replay(self.norm, working).value(arg) for arg in tree.args]
        if None in values:
            return [setter.box(tree)]
        pairs = zip(values, self.norm.tables[tree.value].axes, strict=False)
        return [setter.box(tree), setter.lookup(tree, [valued(value, axis.unit, self.lang) for value, axis in pairs])]

    def _notes(self, tree: Node, working: Working) -> Iterator[Paragraph]:
        lang = self.lang
        for table in {id(cell.table): cell.table for cell in working.cells}.values():
            cited = table.cited()(lang)
            cells = [cell.describe(lang).removeprefix(cited) for cell in working.cells if cell.table is table]
            text = ";".join(dict.fromkeys(cells))
            text = re.sub(r"(?<=\d)\.(?=\d)", ",", text) if lang == "ru" else text
            yield Paragraph([cited[0].upper() + cited[1:] + text], "note")
        units = {node.args[0].value: node.value for node in tree.walk() if node.op == "bare" and node.value != "1"}
        line: list[str | Box] = []
        for name, unit in units.items():
            line += [", ", symbol(self.norm.quantities[name]), Text(" in ", " в ")(lang) + unit_label(unit, lang)]
        if line:
            yield Paragraph([Text("The formula takes ", "В формулу подставляют ")(lang), *line[1:], "."], "note")

    def _is_numeric(self, tree: Node, working: Working) -> bool:
        quantities = [self.norm.quantities[name] for name in tree.names()]
        known = Replay(self.norm, working).value(tree) is not None
        return known and bool(quantities) and all(q.type in ("number", "integer") and has_symbol(q) for q in quantities)

    def condition(self, tree: Node, working: Working, holds: bool) -> Iterator[Equation]:
        """The condition, and then its numbers with the sign that truly stands between them."""
        symbolic = Setter(self.norm, self.lang, Replay(self.norm, working)).box(tree)
        numeric = Setter(self.norm, self.lang, Replay(self.norm, working, digits_for(self.norm, tree, working)), True)
        of_lists = any(isinstance(value, tuple) for value, _ in working.seen.values())
        if not holds and tree.op == "compare" and tree.value in _OPPOSITE and not of_lists:
            tree = tree._replace(value=_OPPOSITE[tree.value])
        numbers = numeric.box(tree)
        both = row(symbolic, sign(";"), word("    "), numbers)
        yield from map(
            Equation, [symbolic] if numbers == symbolic else [both] if width(both) < LINE else [symbolic, numbers]
        )

    def check(self, check: Outcome) -> Iterator[Block]:
        lang, case = self.lang, check.case
        yield from self.steps(check.working.uses)
        if case and case.expression:
            cited = citation(check.clause, case.formula)(lang)
            label = f" ({case.label(lang)})" if case.label else ""
            yield Paragraph([Text("Condition", "Условие")(lang) + label], "lead", cited)
            yield from self.condition(case.expression.tree, check.working, check.ok)
            yield from self._notes(case.expression.tree, check.working)
        met = Text("The condition is met", "Условие выполнено") if check.ok else Text("NOT MET", "НЕ ВЫПОЛНЕНО")
        if check.utilisation is not None:
            met += Text(", utilisation ", ", коэффициент использования ") + ratio(check.utilisation, lang)
        why = ": " + check.message if check.message and check.message != check.rule.title else Text()
        yield Paragraph([(met + why + ".")(lang)], "pass" if check.ok else "fail")


def _repeats(step: Step) -> bool:
    """Whether a step only hands on a value under the same symbol, as `h = h` would, or an unchanged section."""
    tree = step.tree
    if not tree or tree.op != "name" or not step.working.uses or (step.case and step.case.formula):
        return False
    used = step.working.uses[-1]
    return hasattr(step.raw, "describe") or (symbol(used.quantity) == symbol(step.quantity) and not step.readings())
