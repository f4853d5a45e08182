"""Running one job over many rows, parting them wherever they cannot go on together."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar

import numpy as np

from svod.errors import SvodError
from svod.evaluate.arithmetic import native, take
from svod.evaluate.refusals import Split
from svod.evaluate.scope import Scope, settled
from svod.rules.givens import Givens
from svod.rules.model import Norm

T = TypeVar("T")


def over_rows(norm: Norm, givens: Givens, count: int, job: Callable[[Scope], T]) -> Iterator[tuple[Any, T | SvodError]]:
    """Yields each group of rows, as an index array, with the job's answer or refusal for it.

    A given number may be an array of `count` rows. Choices, and which names are given, are the same in all.
    """
    pending: list[Any] = [np.arange(count)]
    while pending:
        rows = pending.pop()
        picked = rows[0] if len(rows) == 1 else rows
        values = givens.values
        if count == 1 or len(rows) < count:
            values = {name: native(take(value, picked)) for name, value in values.items()}
        answer: T | SvodError
        try:
            with np.errstate(all="ignore"):
                answer = settled(partial(job, Scope(norm, replace(givens, values=values))))
        except SvodError as error:
            answer = error
        except Split as split:
            whole = split.rows is None or len(split.rows) == len(rows)
            pending += list(rows[:, None]) if whole else [rows[split.rows], np.delete(rows, split.rows)]
            continue
        yield rows, answer
