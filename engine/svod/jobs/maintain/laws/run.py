"""Holding a norm to its laws: what mechanics demands of any member, tried on seeded random ones."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count as counting

import numpy as np

from svod.errors import InputError, NormError, Text, suggestion
from svod.jobs.maintain.laws.breach import shrunk
from svod.jobs.maintain.laws.members import Family, drawn
from svod.jobs.maintain.laws.result import Hearing, Tally
from svod.jobs.maintain.laws.trial import Judged, judged, tried
from svod.rules.model import Draw, Law, Norm

MEMBERS = 1000
# A family takes much the same time whatever its size, so a long run has larger families and not more of them.
FAMILY, MOST_FAMILIES = 100, 100
DROPPED = 4  # inputs left out in turn, of each family
MOST_BREACHES = 3  # shrunk and shown for each law, each from another draw


def _enter(tally: Tally, law: Law, draw: Draw, family: Family, before: Judged, dropped: str) -> None:
    if trial := tried(law, family, before, dropped):
        tally.tried += trial.family.count
        tally.excused += int(trial.excused.sum())
        tally.broken += int(trial.broken.sum())
        if trial.broken.any() and draw.name not in tally.breaches and len(tally.breaches) < MOST_BREACHES:
            tally.breaches[draw.name] = shrunk(law, trial, dropped)


def hear(norm: Norm, members: int = MEMBERS, seed: int = 0, only: Sequence[str] = ()) -> Hearing:
    """`only` names some of the laws, or some of the draws. A seed draws the same members under any laws."""
    for name in (name for name in only if name not in norm.laws and name not in norm.draws):
        cause = Text(f"{norm.id} has no law or draw {name}", f"в {norm.id} нет закона или набора {name}")
        raise InputError(cause, suggestion(name, [*norm.laws, *norm.draws]))
    laws = [law for name, law in norm.laws.items() if name in only] or list(norm.laws.values())
    draws = [draw for name, draw in norm.draws.items() if name in only] or list(norm.draws.values())
    hearing = Hearing(norm.id, {law.name: Tally() for law in laws})
    size = -(-members // max(1, len(draws), min(members // FAMILY, MOST_FAMILIES)))
    for number in counting() if laws else ():
        if (wanted := members - hearing.verdicts.total()) <= 0:
            break
        if not draws or number * size > 10 * members + 100 * size:
            cause = Text(f"the draws of {norm.id} yield too few members", f"наборы {norm.id} дают мало элементов")
            raise NormError(cause, Text("Add a draw with a title, or mend its ranges.", "Проверьте `draws`."))
        draw, random = draws[number % len(draws)], np.random.default_rng([seed, number])
        if not (family := drawn(norm, draw, min(size, wanted), random)).count:
            continue
        before, order = judged(family), random.permutation(family.names).tolist()
        found = {"pass": before.passed, "fail": before.failed, "refused": before.refused}
        hearing.verdicts.update({word: int(rows.sum()) for word, rows in found.items()})
        for law in laws:
            for dropped in [""] if law.changes else [name for name in order if name not in law.kept][:DROPPED]:
                _enter(hearing.laws[law.name], law, draw, family, before, dropped)
    return hearing
