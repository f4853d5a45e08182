"""Random members, drawn in families that share their choices and differ in their numbers, so as to run as arrays."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, TypeVar

import numpy as np
from numpy.random import Generator

from svod.errors import SvodError
from svod.evaluate.arithmetic import is_array, shared
from svod.evaluate.kernel import kernel
from svod.evaluate.refusals import Missing, Undefined
from svod.evaluate.rows import over_rows
from svod.evaluate.scope import Scope
from svod.evaluate.trace import Working
from svod.lang.units import parse_unit
from svod.rules.givens import read_givens
from svod.rules.model import Draw, Expression, Norm, Pick, Quantity

T = TypeVar("T")
DIGITS = 3


def rounded(quantity: Quantity, values: Any, digits: int) -> Any:
    """To so many figures in the quantity's own unit, so that a member file holds the very same numbers."""
    if quantity.type == "integer":
        return np.round(values)
    factor = parse_unit(quantity.unit).factor
    return np.array([float(f"{value:.{digits}g}") for value in values / factor]) * factor


@dataclass(frozen=True)
class Family:
    """`typed` is as an engineer would write it. `numbers` has an array of `count` values for each name."""

    norm: Norm
    count: int
    typed: Mapping[str, Any]
    numbers: Mapping[str, Any]

    @property
    def names(self) -> list[str]:
        return [*self.typed, *self.numbers]

    def rows(self, mask: Any) -> Family:
        numbers = {name: values[mask] for name, values in self.numbers.items()}
        return replace(self, count=int(np.count_nonzero(mask)), numbers=numbers)

    def without(self, name: str) -> Family:
        typed, numbers = ({key: v for key, v in part.items() if key != name} for part in (self.typed, self.numbers))
        return replace(self, typed=typed, numbers=numbers)

    def giving(self, name: str, value: Any) -> Family:
        rest = self.without(name)
        if is_array(value):
            return replace(rest, numbers={**rest.numbers, name: value})
        return rest if value is None else replace(rest, typed={**rest.typed, name: value})

    def run(self, job: Callable[[Scope], T]) -> Iterator[tuple[Any, T | SvodError]]:
        givens = read_givens(self.norm, self.typed)
        values = givens.values | {name: shared(array) for name, array in self.numbers.items()}
        return over_rows(self.norm, replace(givens, values=values), self.count, job)

    def value(self, expression: Expression) -> Any:
        """Numbers as an array, with NaN where there is none; a word as it is; None if an input is lacking."""

        def job(scope: Scope) -> Any:
            working = Working()
            try:
                return kernel(expression)(scope, working)
            except Undefined as undefined:
                raise scope.refusal(undefined, "", "", working) from None

        found, lacking = np.full(self.count, np.nan), False
        for rows, answer in self.run(job):
            if isinstance(answer, str):
                return answer
            lacking |= isinstance(answer, Missing)
            if not isinstance(answer, SvodError):
                found[rows] = answer
        return None if lacking and np.isnan(found).all() else found

    def holds(self, condition: Expression | None) -> Any:
        found = self.value(condition) if condition else np.ones(self.count)
        return np.zeros(self.count, bool) if found is None else found == 1

    def computed(self, name: str, expression: Expression) -> Any:
        """The value of an expression, in the form in which `name` takes it."""
        value = self.value(expression)
        return bool(value[0]) if is_array(value) and self.norm.quantities[name].type == "bool" else value


def _picked(family: Family, pick: Pick, random: Generator) -> Family:
    if random.random() >= pick.chance or not family.holds(pick.when).all():
        return family
    if pick.options:
        option = pick.options[int(random.integers(len(pick.options)))]
        return family.giving(pick.name, None if option == "-" else option)
    ends = [family.computed(pick.name, end) for end in pick.span]
    if not all(map(is_array, ends)):
        return family.giving(pick.name, ends[0] if len(ends) == 1 else None)
    values = ends[0] + random.random(family.count) * (ends[-1] - ends[0])
    values = rounded(family.norm.quantities[pick.name], values, DIGITS)
    return family.giving(pick.name, values).rows(np.isfinite(values))


def drawn(norm: Norm, draw: Draw, count: int, random: Generator) -> Family:
    """Up to `count` members. One for which the norm cannot give the ends of a range is left out."""
    family = Family(norm, count, {}, {})
    for pick in draw.picks:
        family = _picked(family, pick, random) if family.count else family
    return family
