"""A member that breaks a law, made as small as will still break it, and written as a member file."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
import yaml

from svod.errors import SvodError, Text
from svod.jobs.maintain.laws.members import DIGITS, Family, rounded
from svod.jobs.maintain.laws.trial import Trial, judged, tried
from svod.lang.units import parse_unit
from svod.rules.model import Law


def _written(family: Family) -> dict[str, Any]:
    def number(name: str) -> str:
        unit = family.norm.quantities[name].unit
        bare = family.numbers[name][0] / parse_unit(unit).factor
        if unit == "1" and family.norm.quantities[name].type != "integer":
            return f"{100 * bare:.10g} %"
        return f"{bare:.10g} {unit}".removesuffix(" 1")

    entries = {**family.typed, **{name: number(name) for name in family.numbers}}
    return {name: entries[name] for name in family.norm.quantities if name in entries}


@dataclass(frozen=True)
class Breach:
    law: Law
    trial: Trial

    @property
    def change(self) -> dict[str, Any]:
        """What to lay over the member to get the other one. An empty value takes an input away."""
        before, after = _written(self.trial.family), _written(self.trial.after)
        return {name: after.get(name, "") for name in before | after if before.get(name) != after.get(name)}

    def member_file(self, lang: str = "en") -> str:
        norm, (before, after) = self.trial.family.norm, self.trial.outcomes
        change = " ".join(f'"{name}={value}"' for name, value in self.change.items())
        remarks = [
            f"{self.law.name}: " + self.law.title,
            Text("As it stands it ", "Как есть: ") + before.told(),
            Text(f"With {change} it ", f"При {change}: ") + after.told(),
        ]
        blocks: dict[str, dict[str, Any]] = {"given": {}, "loads": {}}
        for name, value in _written(self.trial.family).items():
            blocks["loads" if norm.quantities[name].load else "given"][str(name)] = value
        body = yaml.safe_dump({"norm": norm.id, **blocks}, allow_unicode=True, sort_keys=False)
        return "".join(f"# {' '.join(remark(lang).split())}\n" for remark in remarks) + body


def shrunk(law: Law, trial: Trial, dropped: str) -> Breach:
    """The first member that breaks the law, less every input and every figure that it can spare."""

    def smaller(family: Family) -> Trial:
        with suppress(SvodError):
            if (found := tried(law, family, judged(family), dropped)) and found.broken[0]:
                same_way = all(a.refused[0] == b.refused[first] for a, b in zip(found.outcomes, start, strict=True))
                return found if same_way else trial
        return trial

    first, start = int(trial.broken.argmax()), trial.outcomes
    only = np.arange(trial.family.count) == first
    outcomes = (start[0].rows(only), start[1].rows(only))
    trial = Trial(trial.family.rows(only), trial.after.rows(only), outcomes, only[only], ~only[only])
    for name in 2 * trial.family.names[::-1]:
        trial = smaller(trial.family.without(name)) if name in trial.family.names else trial
    for digits in range(DIGITS - 1, 0, -1):
        for name, values in trial.family.numbers.items():
            trial = smaller(trial.family.giving(name, rounded(trial.family.norm.quantities[name], values, digits)))
    return Breach(law, trial)
