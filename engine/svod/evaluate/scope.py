"""Evaluation on demand: only what is asked for, only the branch taken, and each value once.

A scope holds the givens, or some names bound anew (`with`), or a subset of the rows of its parent. Numbers and
truth values may be arrays over rows. Where rows cannot go on together, `Split` tells the caller to part them.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from svod.errors import NO_TEXT, SvodError, Text, joined
from svod.evaluate.arithmetic import OPERATIONS, finite, insist, is_array, negate, numpy, shared, take
from svod.evaluate.budget import MOST_STEPS, Budget, endless
from svod.evaluate.kernel import Kernel, all_of, compiled, constant
from svod.evaluate.refusals import Failure, Missing, Refusal, Split, Undefined
from svod.evaluate.roots import root
from svod.evaluate.trace import Reach, Step, Working, citation, inputs_behind
from svod.evaluate.wording import refused, worded
from svod.lang.printing import formula
from svod.lang.tree import Node
from svod.rules.givens import Givens
from svod.rules.model import Case, Expression, Norm, Quantity, Recast, group_of

T = TypeVar("T")


class _Deeper(Exception):
    """The stack ran out at this quantity. `settled` computes it from the top, then tries again."""


def settled(job: Callable[[], T]) -> T:
    pending: list[tuple[Scope, str]] = []
    for _ in range(MOST_STEPS):
        try:
            if not pending:
                return job()
            pending[-1][0].step(pending[-1][1])
            pending.pop()
        except _Deeper as deeper:
            pending.append(deeper.args)
        except SvodError:
            if not pending:
                raise
            pending.pop()
    raise endless()


def kernel(expression: Expression) -> Kernel:
    if (found := expression.__dict__.get("kernel")) is None:
        found = expression.__dict__["kernel"] = compiled(expression.tree)
    return found


class Scope:
    def __init__(self, norm: Norm, givens: Givens, parent: Scope | None = None, rows: Any = None):
        self.norm, self.givens, self.parent, self.rows = norm, givens, parent, rows
        self.bound: Mapping[str, tuple[Node, Kernel]] = {}
        self.affected: frozenset[str] = frozenset()
        self.anew: frozenset[str] = frozenset()  # derived here by their rules, even where they are given
        self.recast: Recast | None = None
        self.under: Text = parent.under if parent else NO_TEXT
        self.nesting: int = parent.nesting + (rows is None) if parent else 0
        self.reach: Reach | None = parent.reach if parent else None
        self.budget: Budget = parent.budget if parent else Budget()
        self.steps: dict[str, Step | SvodError] = {}
        self.recasts: dict[int, Any] = {}  # whether each applies here, by its id
        self.children: dict[Any, Scope] = {}
        self.budget.spend(self.nesting)

    @property
    def count(self) -> int:
        """The number of rows in the outermost scope."""
        return max((len(value) for value in self.givens.values.values() if is_array(value)), default=1)

    def given(self, name: str) -> bool:
        if self.parent is None:
            return name in self.givens.values or name in self.givens.designated
        if name not in self.bound:
            return name not in self.anew and self.parent.given(name)
        tree = self.bound[name][0]
        tree = tree.args[0] if tree.op == "neg" else tree
        return self.parent.given(tree.value) if tree.op == "name" and self.norm.quantities[tree.value].input else True

    def fixed(self, name: str) -> bool:
        if self.parent is None:
            return name in self.givens.values
        return name in self.bound or (name not in self.anew and self.parent.fixed(name))

    def rebound(self, names: Sequence[str], trees: Sequence[Node], recast: Recast | None = None) -> Scope:
        key = ", ".join(f"{name} = {formula(tree)}" for name, tree in zip(names, trees, strict=True))
        key += f" [{', '.join(recast.anew)}]" if recast and recast.anew else ""
        if key not in self.children:
            child = self.children[key] = Scope(self.norm, self.givens, self)
            child.bound = {name: (tree, compiled(tree)) for name, tree in zip(names, trees, strict=True)}
            turned = [name for name in self.norm.quantities if group_of(name) in recast.groups] if recast else []
            anew = recast.anew if recast else ()
            child.affected, child.recast = self.norm.downstream([*names, *turned, *anew]), recast
            child.anew = frozenset(n for n in self.norm.downstream(anew) if not self.norm.quantities[n].input)
            child.anew -= set(turned)
            child.under = joined([self.under, (recast.title if recast else NO_TEXT) or Text(key)], "; ")
        return self.children[key]

    def subset(self, mask: Any) -> Scope:
        key = mask.tobytes()
        if key not in self.children:
            self.children[key] = Scope(self.norm, self.givens, self, mask.nonzero()[0])
        return self.children[key]

    def apart(self, rows: Any = None) -> Split:
        """The request to set some of this scope's rows apart, or all, in the numbering of the outermost scope."""
        if self.rows is not None:
            rows = self.rows if rows is None else self.rows[rows]
        return self.parent.apart(rows) if self.parent else Split(rows)

    def choose(self, working: Working, test: Kernel, then: Kernel, otherwise: Kernel) -> Any:
        try:
            holds = test(self, working)
        except Missing as missing:
            raise Missing(self.norm, [*missing.names, *self._lacking_in_all(then, otherwise)]) from None
        if not is_array(holds):
            return (then if holds else otherwise)(self, working)
        if holds.all() or not holds.any():
            return (then if holds[0] else otherwise)(self, working)
        try:
            return _merged(holds, then(self.subset(holds), working), otherwise(self.subset(~holds), working))
        except (SvodError, Undefined):
            raise self.apart(holds.nonzero()[0]) from None

    def _lacking_in_all(self, *branches: Kernel) -> list[str]:
        """What every branch lacks, and so will be wanted whichever is taken."""
        lacks = []
        for branch in branches:
            try:
                branch(self, Working())
                return []
            except Missing as missing:
                lacks.append(missing.names)
            except (SvodError, Undefined):
                continue
        return [name for name in lacks[0] if name in lacks[-1]] if lacks else []

    def turned(self, working: Working, group: str, job: Kernel) -> Any:
        """`job`, under the recast of its group where that applies."""
        if self.reach:
            self.reach.workings.append(working)
        if (recast := self.norm.recast_of.get(group)) is None:
            return job(self, working)

        def recast_job(scope: Scope, working: Working) -> Any:
            return job(scope.rebound(recast.names, [value.tree for value in recast.values], recast), working)

        def applies(scope: Scope, _: Working) -> Any:
            if id(recast) not in scope.recasts:
                scope.recasts[id(recast)] = shared(kernel(recast.when)(scope, Working()))
            return scope.recasts[id(recast)]

        return self.choose(working, applies, recast_job, job)

    def by_cases(self, working: Working, cases: Sequence[Case], act: Callable[[Scope, Case], Any], rest: Kernel) -> Any:
        if not cases:
            return rest(self, working)
        case = cases[0]
        if self.reach:
            self.reach.tried.add(id(case))

        def taken(scope: Scope, working: Working) -> Any:
            if self.reach:
                self.reach.taken.add(id(case))
            if case.action == "refuse":
                raise refused(scope, case.say, case.clause)
            if case.action == "fail":
                raise Failure(worded(scope, case.say, case.clause))
            return act(scope, case)

        test = kernel(case.when) if case.when else constant(True)
        return self.choose(working, test, taken, lambda scope, _: scope.by_cases(working, cases[1:], act, rest))

    def step(self, name: str) -> Step:
        if (found := self.steps.get(name)) is None:
            try:
                found = self._obtain(self.norm.quantities[name])
            except SvodError as error:
                found = error
            except RecursionError:
                raise _Deeper(self, name) from None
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


def _merged(mask: Any, then: Any, otherwise: Any) -> Any:
    if isinstance(then, tuple) and len(then) == len(otherwise):
        return tuple(_merged(mask, a, b) for a, b in zip(then, otherwise, strict=True))
    if isinstance(then, str) and then == otherwise:
        return then
    if not (isinstance(then, float | bool) or is_array(then)):
        raise Undefined(NO_TEXT)  # words and objects cannot differ within an array, so the rows part
    merged = numpy().empty(len(mask), numpy().result_type(then, otherwise))
    merged[mask], merged[~mask] = then, otherwise
    return merged
