"""How a norm stood up to its laws."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from svod.jobs.maintain.laws.breach import Breach


@dataclass
class Tally:
    tried: int = 0
    excused: int = 0
    broken: int = 0
    breaches: dict[str, Breach] = field(default_factory=dict)


@dataclass
class Hearing:
    norm: str
    laws: dict[str, Tally]
    verdicts: Counter[str] = field(default_factory=Counter)

    @property
    def holds(self) -> bool:
        return not any(tally.broken for tally in self.laws.values())

    def as_dict(self, lang: str = "en") -> dict[str, Any]:
        laws = {
            name: {"tried": one.tried, "excused": one.excused, "broken": one.broken}
            | {"members": [breach.member_file(lang) for breach in one.breaches.values()]}
            for name, one in self.laws.items()
        }
        return {"members": self.verdicts.total(), "verdicts": dict(self.verdicts), "laws": laws}
