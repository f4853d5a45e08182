"""Running one job over many rows, parting them wherever they cannot go on together."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar

import numpy as np

from svod.errors import SvodError
from svod.evaluate.arithmetic import is_array, shared, take
from svod.evaluate.depth import settled
from svod.evaluate.refusals import Refusal, RowRefusals, Split
from svod.evaluate.scope import Scope
from svod.rules.givens import Givens
from svod.rules.model import Norm

T = TypeVar("T")


def alike(columns: Sequence[Any]) -> list[Any]:
    """The positions that agree in every column, in groups."""
    order = np.lexsort(columns)
    differs = np.any([np.diff(column[order]) != 0 for column in columns], axis=0)
    return np.split(order, np.flatnonzero(differs) + 1) if len(order) else []


def _one_by_one(norm: Norm, values: Mapping[str, Any], rows: Any) -> list[Any]:
    """What stops many rows is mostly the member and not its loads, so first each member's rows stay together."""
    varied = [value for name, value in values.items() if is_array(value) and not norm.quantities[name].load]
    groups = alike(varied) if varied else []
    return [rows[some] for some in groups] if len(groups) > 1 else list(rows[:, None])


def over_rows(norm: Norm, givens: Givens, count: int, job: Callable[[Scope], T]) -> Iterator[tuple[Any, T | SvodError]]:
    """Yields each group of rows, as an index array, with the job's answer or refusal for it.

    A given number may be an array of `count` rows. Choices, and which names are given, are the same in all.
    """
    pending: list[Any] = [np.arange(count)]
    while pending:
        rows = pending.pop()
        values = givens.values
        if count == 1 or len(rows) < count:
            values = {name: shared(take(value, rows)) for name, value in values.items()}
        answer: T | SvodError
        try:
            with np.errstate(all="ignore"):
                answer = settled(partial(job, Scope(norm, replace(givens, values=values))))
        except RowRefusals as each:
            yield from ((rows[i : i + 1], Refusal(each.of_row(i), names=each.names)) for i in range(len(rows)))
            continue
        except SvodError as error:
            answer = error
        except Split as split:
            whole = split.rows is None or len(split.rows) == len(rows)
            pending += _one_by_one(norm, values, rows) if whole else [rows[split.rows], np.delete(rows, split.rows)]
            continue
        yield rows, answer
