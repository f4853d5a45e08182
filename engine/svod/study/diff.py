"""Two editions, folders, revisions or norms, compared by meaning."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from svod.errors import InputError, Text, raise_all, suggestion
from svod.inputs.members import MemberSource, read_member
from svod.rules.library import Folder
from svod.rules.model import Norm
from svod.study.changes import Change, Statement, changes, named, related, statements
from svod.study.compare import compare
from svod.study.comparison import Comparison, Row
from svod.study.results import FORMAT
from svod.study.sides import Side, read_sides


@dataclass(frozen=True)
class Effect:
    """What the changes do to one member."""

    member: str
    comparison: Comparison

    @property
    def flips(self) -> bool:
        return len({column.verdict for column in self.comparison.columns.values()}) > 1

    @property
    def moved(self) -> list[Row]:
        return [row for row in self.comparison.rows if row.differs]

    def as_dict(self, lang: str = "en") -> dict[str, Any]:
        columns = {side: column.as_dict(lang) for side, column in self.comparison.columns.items()}
        own = {"member": self.member, "name": self.comparison.name, "flips": self.flips}
        return own | {"columns": columns, "moved": [row.as_dict(lang) for row in self.moved]}


@dataclass(frozen=True, repr=False)
class Diff:
    """`formulas[name][side]` are the rules behind each name that was asked for."""

    sides: Mapping[str, Norm]
    changes: Sequence[Change]
    formulas: Mapping[str, Mapping[str, Sequence[Statement]]]
    members: Sequence[Effect]
    notes: Sequence[Text]

    @property
    def related(self) -> bool:
        """Whether the sides are versions of one norm."""
        return related(*self.sides.values())

    def __getitem__(self, name: str) -> Change:
        return {change.name: change for change in reversed(self.changes)}[name]

    def __repr__(self) -> str:
        listed = ", ".join(f"{change.name} {change.kind}" for change in self.changes[:8])
        return f"<Diff {' → '.join(self.sides)}: {listed or 'no changes'}{', …' * (len(self.changes) > 8)}>"

    def as_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "format": FORMAT,
            "sides": [{"side": s, "norm": n.id, "version": n.version, "hash": n.hash} for s, n in self.sides.items()],
            "changes": [change.as_dict(lang) for change in self.changes],
            "formulas": {
                name: {side: [rule.as_dict(lang) for rule in rules] for side, rules in sides.items()}
                for name, sides in self.formulas.items()
            },
            "members": [effect.as_dict(lang) for effect in self.members],
            "notes": [note(lang) for note in self.notes],
        }


def diff(
    a: Side,
    b: Side,
    names: Sequence[str] = (),
    *,
    members: Sequence[MemberSource] = (),
    norm: str | None = None,
    norms_dir: Folder = None,
) -> Diff:
    """What differs from `a` to `b`. Each is a norm or an edition, a folder, or a git revision (`REV` or `REV:FOLDER`).

    `names` narrow it to the rules behind them, and `members` are checked under both sides. `norm` says which norm is
    meant where a side holds several.
    """
    old, new, note = read_sides(a, b, norm, norms_dir)
    first, second = (side.id if isinstance(side, Norm) else os.fspath(side) for side in (a, b))
    sides = {first: old, second + "′" * (second == first): new}
    names = [names] if isinstance(names, str) else list(names)
    known = [name for side in (old, new) for name in (*side.quantities, *side.checks, *side.tables)]
    unknown = [name for name in names if not (named(old, name) or named(new, name))]
    neither = Text("neither side has ", "ни с одной стороны нет ")
    raise_all([InputError(neither + name, suggestion(name, known), names=[name]) for name in unknown])
    notes, effects = [note] if note else [], []
    asked = [name for name in names if any(name in side.quantities for side in (old, new))]
    for source in [members] if isinstance(members, str | os.PathLike | Mapping) else members:
        member = read_member(source)
        label = member.name if isinstance(source, Mapping) else str(source)
        meant = {name.partition("@")[0] for name in (member.norm, *member.per_norm) if name}
        if meant and not meant & {side.id.partition("@")[0] for side in (old, new)}:
            notes.append(f"{label}: " + Text("left out, as it is for ", "пропущен, он для ") + ", ".join(sorted(meant)))
        else:
            effects.append(Effect(label, compare(source, sides, names=asked, norms_dir=norms_dir)))
    formulas = {name: {label: statements(side, name) for label, side in sides.items()} for name in names}
    return Diff(sides, changes(old, new, names), formulas, effects, notes)
