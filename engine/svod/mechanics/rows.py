"""Arrays whose last axis runs over rows. A number shared by all rows is held once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from svod.errors import InputError, Text

Array = NDArray[Any]
Number = float | Array


def row(number: Number) -> Array:
    return np.atleast_1d(np.asarray(number, dtype=float))


def stacked(numbers: Sequence[Number]) -> Array:
    items = [row(number) for number in numbers]
    stack = np.empty((len(items), *np.broadcast_shapes(*{item.shape for item in items})))
    for index, item in enumerate(items):
        stack[index] = item
    return stack


def picked(value: Any, rows: Array) -> Any:
    if isinstance(value, tuple):
        return tuple(picked(item, rows) for item in value)
    if isinstance(value, OverRows):
        return value.take(rows)
    return value.take(rows, axis=-1) if value.shape[-1] > 1 else value


def require(condition: Any, en: str, ru: str) -> None:
    if not np.all(condition):
        raise InputError(Text(en, ru))


@dataclass(frozen=True, eq=False)
class OverRows:
    @cached_property
    def count(self) -> int:
        """The number of rows; 1 if they are all alike."""
        return _count(tuple(getattr(self, field.name) for field in fields(self)))

    def take(self, rows: Array) -> Self:
        """The same thing for the rows that an index array picks."""
        if self.count == 1:
            return self
        return type(self)(*(picked(getattr(self, field.name), rows) for field in fields(self)))


def _count(value: Any) -> int:
    if isinstance(value, tuple):
        return max(map(_count, value), default=1)
    return value.count if isinstance(value, OverRows) else int(value.shape[-1])
