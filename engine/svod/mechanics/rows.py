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
    return np.array(number, dtype=float, copy=None, ndmin=1)


def stacked(numbers: Sequence[Number]) -> Array:
    shapes = {getattr(number, "shape", ()) or (1,) for number in numbers}
    shapes = shapes - {(1,)} or shapes
    stack = np.empty((len(numbers), *(shapes.pop() if len(shapes) == 1 else np.broadcast_shapes(*shapes))))
    for index, number in enumerate(numbers):
        stack[index] = number
    return stack


def joined(arrays: Sequence[Array], axis: int) -> Array:
    """Arrays end to end, though some may be shared by all rows."""
    count = max(array.shape[-1] for array in arrays)
    return np.concatenate([np.broadcast_to(array, (*array.shape[:-1], count)) for array in arrays], axis=axis)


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
        # Fields that were one object stay one.
        values = [getattr(self, field.name) for field in fields(self)]
        taken = {key: picked(value, rows) for key, value in {id(value): value for value in values}.items()}
        return type(self)(*(taken[id(value)] for value in values))


def _count(value: Any) -> int:
    if isinstance(value, tuple):
        return max(map(_count, value), default=1)
    return value.count if isinstance(value, OverRows) else int(value.shape[-1])
