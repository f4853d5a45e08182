"""Evaluation on demand: only what is asked for, only the branch taken, and each value once."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from svod.errors import NO_TEXT, SvodError, Text
from svod.evaluate.arithmetic import OPERATIONS, finite, insist, is_array, negate, take
from svod.evaluate.branches import Branching
from svod.evaluate.depth import Deeper
from svod.evaluate.kernel import all_of, compiled, constant, kernel
from svod.evaluate.messages import refused, worded
from svod.evaluate.refusals import Missing, Refusal, Split, Undefined
from svod.evaluate.roots import root
from svod.evaluate.trace import Step, Working, citation, inputs_behind
from svod.lang.tree import Node
from svod.rules.model import Case, Expression, Quantity, group_of


class Scope(Branching):
    def step(self, name: str) -> Step:
        if (found := self.steps.get(name)) is None:
            try:
                found = self._obtain(self.norm.quantities[name])
            except SvodError as error:
                found = error
            except RecursionError:
                raise Deeper(self, name) from None
            self.steps[name] = found
        if isinstance(found, SvodError):
            raise found.with_traceback(None)
        return found

    def _computed(self, name: str) -> Step | None:
        if isinstance(found := self.steps.get(name), Step):
            return found
        if self.parent and self.rows is not None and (found := self.parent._computed(name)):
            return replace(found, raw=take(found.raw, self.rows))
        return None

    def _obtain(self, quantity: Quantity) -> Step:
        name, parent = quantity.name, self.parent
        self.budget.spend(self.nesting)
        if self.reach:
            self.reach.names.add(name)
        if parent and self.rows is not None:
            if parent.fixed(name):
                parent.step(name)
            if found := self._computed(name):
                return found
        elif parent and name not in self.bound and (name not in self.affected or self.fixed(name)):
            return parent.step(name)
        working = Working()
        try:
            if name in self.bound:
                tree, bound = self.bound[name]
                case = Case("value", expression=Expression.of(tree))
                step = Step(quantity, finite(bound(parent, working)), "bound", case, working, self.under)
            elif self.fixed(name):
                step = Step(quantity, self.givens.values[name], "given")
            else:
                return self._derive(quantity, working)
            return self._vetted(step)
        except Undefined as undefined:
            raise self.refusal(undefined, name, quantity.clause, working) from None

    def refusal(self, undefined: Undefined, name: str, clause: str, working: Working) -> Exception:
        if is_array(undefined.rows):
            return self.apart(undefined.rows.nonzero()[0]) if self.parent or not undefined.rows.all() else Split()
        inputs = inputs_behind(working.uses)
        remedy = Text("Check ", "Проверьте ") + (", ".join(inputs) or name) + "."
        cited = " (" + citation(clause) + ")" if clause else Text()
        return Refusal(name + cited + ": " + undefined.cause, remedy, names=list(inputs))

    def _derive(self, quantity: Quantity, working: Working) -> Step:
        steps: list[Step] = []

        def record(scope: Scope, value: Any, origin: str, case: Case) -> Any:
            if quantity.sign in ("positive", "nonnegative"):
                holds = OPERATIONS[">" if quantity.sign == "positive" else ">="](value, 0.0)
                insist(all(holds) if isinstance(holds, tuple) else holds, _SIGN[quantity.sign])
            if not (working.uses and working.uses[-1].raw is value):  # a value passed on was seen to be finite
                finite(value)
            steps.append(scope._vetted(Step(quantity, value, origin, case, working, scope.under)))
            return value

        def act(scope: Scope, case: Case) -> Any:
            return record(scope, scope._solved(quantity, case, working), "derived", case)

        def rest(scope: Scope, working: Working) -> Any:
            if quantity.default:
                case = Case("value", quantity.clause, expression=quantity.default)
                return record(scope, kernel(quantity.default)(scope, working), "default", case)
            if quantity.input:
                raise Missing(self.norm, [quantity.whole or quantity.name])
            raise Undefined(Text("the norm has no rule for this case", "в норме нет правила для этого случая"))

        def job(scope: Scope, working: Working) -> Any:
            if scope.nesting == self.nesting:
                return scope.by_cases(working, quantity.cases, act, rest)
            steps.append(scope.step(quantity.name))  # recast: that scope derives it, and remembers it
            return steps[-1].raw

        value = self.turned(working, group_of(quantity.name) if quantity.cases or quantity.default else "", job)
        return steps[-1] if steps[-1].raw is value else replace(steps[-1], raw=value)

    def _solved(self, quantity: Quantity, case: Case, working: Working) -> Any:
        assert case.expression
        if not case.between:
            return kernel(case.isolated or case.expression)(self, working)
        sides = [compiled(side) for side in case.expression.tree.args]
        affected = self.norm.downstream([quantity.name])

        def residual(x: Any, working: Working | None = None) -> Any:
            trial = Scope(self.norm, self.givens, self)
            trial.bound, trial.affected = {quantity.name: (Node("number"), constant(x))}, affected
            trial.steps[quantity.name] = Step(quantity, x, "trial")
            left, right = all_of(sides, trial, working or Working())
            return left - right

        x = root(residual, *all_of([kernel(end) for end in case.between], self, working))
        residual(x, working)
        working.uses[:] = [step for step in working.uses if step.origin != "trial"]
        return x

    def _vetted(self, step: Step) -> Step:
        """The step, once it is seen to meet the norm's limits."""
        quantity = step.quantity
        self.steps[step.name] = step  # the limits mention the quantity itself
        try:
            for limit in quantity.valid:
                broken = negate(kernel(limit.test)(self, Working()))
                if is_array(broken) and not broken.all():
                    insist(~broken, NO_TEXT)
                elif is_array(broken) or broken:
                    say = f"{step.name} = {{{step.name}}}: " + limit.say
                    raise refused(self, say, limit.clause, [step.name])
            for notice in quantity.warn:
                try:
                    holds = kernel(notice.test)(self, Working())
                except Missing:
                    continue
                if holds.any() if is_array(holds) else holds:
                    step.warnings.append(worded(self, notice.say, notice.clause, exact=False))
        except BaseException:
            del self.steps[step.name]
            raise
        return step


_SIGN = {
    "positive": Text("the result is not above zero", "результат не больше нуля"),
    "nonnegative": Text("the result is negative", "результат отрицателен"),
}
