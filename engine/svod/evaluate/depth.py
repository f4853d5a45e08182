"""A chain of rules may be longer than Python's stack is deep."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

from svod.errors import SvodError
from svod.evaluate.budget import MOST_STEPS, endless
from svod.evaluate.setting import Setting

T = TypeVar("T")


class Deeper(Exception):
    """The stack ran out at this quantity. `settled` computes it from the top, then tries again."""


def settled(job: Callable[[], T]) -> T:
    pending: list[tuple[Setting, str]] = []
    for _ in range(MOST_STEPS):
        try:
            if not pending:
                return job()
            pending[-1][0].step(pending[-1][1])
            pending.pop()
        except Deeper as deeper:
            pending.append(deeper.args)
        except SvodError:
            if not pending:
                raise
            pending.pop()
    raise endless()
