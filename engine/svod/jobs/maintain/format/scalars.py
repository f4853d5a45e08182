"""Writing one scalar: its quotes, and where a long formula or text breaks."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from itertools import pairwise

from svod.jobs.maintain.format.tree import Node

WIDTH = 120
MOST_DEPTH = 20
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
    if node.role == "text" and keep:
        return filled(start + " ", _GAP.split(spelled(node)), indent)
    lines = _folded(text, WIDTH - indent, node.role != "text")
    return [f"{start} >{keep}", *(" " * indent + line for line in lines)]


def _folded(text: str, room: int, is_formula: bool) -> list[str]:
    """Broken at the loosest operators outside brackets, and within a part only if it is too long by itself."""
    gaps = _gaps(text) if is_formula else [((0, 0), match.start()) for match in _GAP.finditer(text)]
    if len(text) <= room or not gaps:
        return [text]
    loosest = min(gaps)[0]
    cuts = [-1, *(at for rank, at in gaps if rank == loosest), len(text)]
    lines, open_ended = list[str](), False
    for part in (text[start + 1 : end] for start, end in pairwise(cuts)):
        if open_ended and len(lines[-1]) + 1 + len(part) <= room:
            lines[-1] += " " + part
        else:
            lines += _folded(part, room, is_formula)
            open_ended = len(part) <= room
    return lines


def _gaps(text: str) -> list[tuple[tuple[int, int], int]]:
    """Each space, ranked by its depth in brackets and then by the operator after it or the comma before it."""
    gaps, depth, start = [], 0, 0
    for before, after in pairwise(_GAP.split(text)):
        depth += sum(map(before.count, "([")) - sum(map(before.count, ")]"))
        looseness = 0 if before.endswith(",") else None if before == "not" else _LOOSENESS.get(after)
        start += len(before) + 1
        gaps.append(((MOST_DEPTH, 0) if looseness is None else (min(depth, MOST_DEPTH - 1), looseness), start - 1))
    return gaps
