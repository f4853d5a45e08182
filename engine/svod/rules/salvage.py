"""Keeping what is sound in a faulty file, so that the faults of the rest are found in the same run."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any

from svod.inputs.values import latin
from svod.rules.model import SECTIONS

_HOLDERS = (*SECTIONS, "samples", "recasts", "refers", "examples", "clauses")


def words_in(raw: Any) -> Iterator[str]:
    """Every word that may be a name or a clause number."""
    if isinstance(raw, dict | list):
        for item in (*raw, *raw.values()) if isinstance(raw, dict) else raw:
            yield from words_in(item)
    else:
        yield from re.findall(r"(?:\w+::)?\w+(?:\.\w+)*", f"{raw} {latin(str(raw))}")


def _rule_at(path: Sequence[str | int]) -> Sequence[str | int]:
    """The start of a path, down to the rule, example or key of a clause that holds its end."""
    if len(path) > 2 and path[0] in ("clauses", "replace"):
        outer = 2 if path[0] == "clauses" else 1
        return path[:2] if path[2] == "clause" else [*path[:outer], *_rule_at(path[outer:])]
    return path[: 2 if path[0] in _HOLDERS else 1]


def prune(document: Any, paths: Sequence[Sequence[str | int]]) -> set[str]:
    """Takes out of the document each rule that a path leads into, and returns the words that went with them."""
    lost: set[str] = set()
    # Last first, so that taking an item out of a list moves none that is still to go.
    for *way, last in sorted({tuple(_rule_at(path)) for path in paths}, reverse=True):
        holder = document
        for part in way:
            holder = holder[part]
        if isinstance(holder, list) and isinstance(last, int):
            lost.update(words_in(holder[last : last + 1]))
            del holder[last : last + 1]
        elif last in holder:  # an alias may have put one block in two places
            lost.update(words_in([last, holder.pop(last)]))
    return lost
