"""The messages that rules carry, with the values that they mention filled in."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from svod.errors import SvodError, Text
from svod.evaluate.arithmetic import is_array, native, take
from svod.evaluate.refusals import Refusal, RowRefusals
from svod.evaluate.setting import Setting
from svod.evaluate.trace import Step, citation

_MENTION = re.compile(r"\{([^}]+)\}")


def _mentioned(scope: Setting, say: Text) -> dict[str, Step]:
    steps = {}
    for name in _MENTION.findall(say.en + say.ru):
        with suppress(SvodError):
            steps[name] = scope.step(name)
    return steps


def worded(scope: Setting, say: Text, clause: str, exact: bool = True) -> Text:
    """A rule's message with its values filled in, and its clause."""
    steps = _mentioned(scope, say)
    if exact and any(_varies(step.raw) for step in steps.values()):
        raise scope.apart()  # each row has its own message
    return _filled(say, clause, steps)


def refused(scope: Setting, say: Text, clause: str, names: Sequence[str] = ()) -> Refusal:
    """The refusal of all this scope's rows, each of which is spared a run of its own for the sake of its words."""
    steps = _mentioned(scope, say)
    if not any(_varies(step.raw) for step in steps.values()):
        return Refusal(_filled(say, clause, steps), names=names)

    def of_row(row: int) -> Text:
        return _filled(say, clause, {k: replace(v, raw=native(take(v.raw, row))) for k, v in steps.items()})

    return RowRefusals(_filled(say, clause, steps), of_row, names)


def _varies(value: Any) -> bool:
    return any(map(_varies, value)) if isinstance(value, tuple) else is_array(value)


def _filled(say: Text, clause: str, steps: Mapping[str, Step]) -> Text:
    """A value that is lacking, or differs between rows, is left as its name."""

    def words(lang: str) -> str:
        shown = {name: step.shown(lang) for name, step in steps.items() if not _varies(step.raw)}
        return _MENTION.sub(lambda match: shown.get(match[1], match[1]), say(lang).rstrip("."))

    return Text(words("en"), words("ru")) + (" (" + citation(clause) + ")" if clause else "")
