"""Writing one scalar: its quotes, and where a long formula or text breaks."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Sequence
from itertools import pairwise

from svod.jobs.maintain.format.tree import Node

WIDTH = 120
_STUB = 6  # characters too few for a line of their own
_NEVER_PLAIN = re.compile(r"""^$|^[-?:](?: |$)|^[ ,\[\]{}#&*!|>'"%@`]|: | #|[: ]$|^(?:---|\.\.\.)""")
_NOT_IN_BRACKETS = re.compile(r"[,\[\]{}?]|^:")
_UNSEEN = re.compile("[\t\n\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
_GAP = re.compile(r"(?<=[^ ]) (?=[^ ])")  # YAML reads a line break as one space, so only these may become one
_OPERATORS = ("or", "and", "< <= > >= == != in", "+ -", "* /")
_LOOSENESS = {word: rank for rank, words in enumerate(_OPERATORS, 1) for word in words.split()}


def spelled(node: Node, in_brackets: bool = False) -> str:
    """On one line. A single word keeps its quotes, which tell an editor that "6.10" is no number."""
    text = node.text
    if text == "-" and in_brackets and not node.quoted:
        return text
    unsafe = _NEVER_PLAIN.search(text) or _UNSEEN.search(text) or (in_brackets and _NOT_IN_BRACKETS.search(text))
    if not unsafe and (" " in text or not node.quoted):
        return text
    if ('"' in text or "\\" in text) and not _UNSEEN.search(text):
        return "'" + text.replace("'", "''") + "'"
    return _UNSEEN.sub(lambda match: f"\\u{ord(match[0]):04x}", json.dumps(text, ensure_ascii=False))


def filled(start: str, pieces: Sequence[str], indent: int) -> list[str]:
    """As many pieces to a line as fit. The first follows `start` directly."""
    lines = [start + pieces[0]]
    for piece in pieces[1:]:
        if len(lines[-1]) + 1 + len(piece) <= WIDTH:
            lines[-1] += " " + piece
        else:
            lines.append(" " * indent + piece)
    return lines


def broken(start: str, node: Node, indent: int) -> list[str]:
    """A scalar that is too long for the line that begins with `start`."""
    text = node.text.removesuffix("\n")
    if _UNSEEN.search(text.replace("\n", "")) or text != text.strip() or not _GAP.search(text):
        return [f"{start} {spelled(node)}"]
    keep = "-" if text == node.text else ""
    if "\n" in text:
        return [f"{start} |{keep}", *(" " * indent + line if line else "" for line in text.split("\n"))]
    if not keep:
        return [f"{start} >", *filled(" " * indent, _GAP.split(text), indent)]
    if node.role == "text":
        return filled(start + " ", _GAP.split(spelled(node)), indent)
    return [start, *_folded(" " * indent, spelled(node), indent)]


def _folded(start: str, text: str, indent: int) -> list[str]:
    """Broken at the loosest operators. A part that is too long by itself is broken in turn, and indented further."""
    if len(start + text) <= WIDTH or indent > WIDTH // 2 or not (gaps := _gaps(text)):
        return [start + text]
    loosest = min(gaps)[0]
    indent += 2 * (len(start) == indent and loosest[0] > 0)
    cuts = [-1, *(at for rank, at in gaps if rank == loosest), len(text)]
    first, *parts = (text[left + 1 : right] for left, right in pairwise(cuts))
    lines = _folded(start, first, indent + 2)
    whole = len(lines) == 1
    for part in parts:
        if (whole or len(part) <= _STUB) and len(f"{lines[-1]} {part}") <= WIDTH:
            lines[-1] += " " + part
        else:
            joins = whole and len(lines[-1].strip()) <= _STUB and indent + len(part) > WIDTH
            more = _folded(lines.pop() + " " if joins else " " * indent, part, indent + 2)
            lines, whole = lines + more, len(more) == 1
    return lines


def _gaps(text: str) -> list[tuple[tuple[float, int], int]]:
    """Each space, ranked by its depth in brackets and then by the operator after it or the comma before it."""
    gaps, depth, start = list[tuple[tuple[float, int], int]](), 0, 0
    for before, after in pairwise(_GAP.split(text)):
        depth += sum(map(before.count, "([")) - sum(map(before.count, ")]"))
        looseness = 0 if before.endswith(",") else None if before == "not" else _LOOSENESS.get(after)
        start += len(before) + 1
        gaps.append(((math.inf, 0) if looseness is None else (depth, looseness), start - 1))
    return gaps
