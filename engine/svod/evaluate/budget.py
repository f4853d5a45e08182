"""How much work one calculation may take, so that rules which multiply it without end are refused."""

from __future__ import annotations

from svod.errors import Text
from svod.evaluate.refusals import Refusal

MOST_NESTING = 100
MOST_STEPS = 500_000


def endless() -> Refusal:
    return Refusal(
        Text("the rules re-evaluate each other without end", "правила пересчитывают друг друга без конца"),
        Text("Look at their `with` and `solve`.", "Проверьте в них `with` и `solve`."),
    )


class Budget:
    def __init__(self) -> None:
        self.left = MOST_STEPS

    def spend(self, nesting: int) -> None:
        """A step costs more the deeper it lies, for it looks up through every setting round it."""
        self.left -= 1 + nesting
        if self.left < 0 or nesting > MOST_NESTING:
            raise endless()
