"""Breaking a long formula into lines. Widths are generous guesses in ems, so that every format fits the page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from svod.report.notation import Box, fence, row, sign, word

LINE = 43.0
_RELATIONS = "=≤≥<>≠"
_SIGN_WIDTHS = {"·": 0.8, ",": 0.5, ";": 0.5, "/": 0.6}
# What it costs to start a line at a sign, in ems of line left empty.
_COSTS = {**dict.fromkeys(_RELATIONS, 0), "+": 12, "−": 12, "·": 22, "/": 16}
_COST_OF_DEPTH = 7


def width(box: Box) -> float:
    parts = [width(part) for part in box.parts]
    if box.kind == "sign":
        return _SIGN_WIDTHS.get(box.text, 1.4)
    if box.kind in ("power", "index"):
        return parts[0] + 0.78 * parts[1]
    if box.kind == "fraction":
        return max(parts) + 0.3
    if box.parts:
        return sum(parts) + {"fence": 1.2, "root": 1.2}.get(box.kind, 0)
    letters = sum(0.3 if c in " ,.·′()" else 0.8 if c.isupper() or c in "mwмжшщюф%−" else 0.54 for c in box.text)
    return letters + 0.25 * (box.kind == "unit")


def _pieces(box: Box, room: float, depth: int = 0) -> Iterator[tuple[Box, int]]:
    """Parts that each fit a line. A fraction or root that is too wide is written out along the line."""
    if box.kind == "row" and box.text != "whole":
        for part in box.parts:
            yield from _pieces(part, room, depth)
    elif width(box) <= room or not box.parts:
        yield box, depth
    elif box.kind == "fence":
        inside = list(_pieces(box.parts[0], room - 1, depth + 1))
        inside[0] = (row(word(box.text[0]), inside[0][0]), inside[0][1])
        inside[-1] = (row(inside[-1][0], word(box.text[1])), inside[-1][1])
        yield from inside
    elif box.kind == "fraction":
        over, under = (fence(part) if part.kind in ("row", "fraction") else part for part in box.parts)
        yield from _pieces(row(over, sign("/"), under), room, depth)
    elif box.kind == "root":
        degree = Box("number", f"1/{box.text or 2}")
        yield from _pieces(Box("power", "", (fence(box.parts[0]), degree)), room, depth)
    elif box.kind == "power":
        *first, (last, _) = _pieces(box.parts[0], room - width(box.parts[1]), depth)
        yield from first
        yield Box("power", "", (last, box.parts[1])), depth + 1
    else:
        yield box, depth


def _cost(pieces: Sequence[tuple[Box, int]], at: int) -> float:
    (before, _), (box, depth) = pieces[at - 1], pieces[at]
    if box.kind == "sign" and box.text in _COSTS:
        return _COSTS[box.text] + _COST_OF_DEPTH * depth
    if (before.kind == "sign" and before.text in ",;") or (box.kind == "word" and box.text[:1] == " "):
        return 5 + _COST_OF_DEPTH * depth
    return 1000


def lines(box: Box, lang: str = "en", room: float = LINE) -> list[Box]:
    """In Russian the sign at a break ends one line and starts the next, as print there does."""
    pieces, done = list(_pieces(box, room - 7)), []
    while pieces:
        used, ends = 0.0, []
        for piece, _ in pieces:
            used += width(piece)
            ends.append(used)
        cut = len(pieces)
        if used > room and len(pieces) > 2:
            fitting = [at for at in range(2, len(pieces)) if ends[at - 1] <= room - 1.4] or [2]
            cut = min(fitting, key=lambda at: _cost(pieces, at) - ends[at - 1])
        line, pieces = [piece for piece, _ in pieces[:cut]], pieces[cut:]
        if lang == "ru" and pieces and pieces[0][0].kind == "sign" and pieces[0][0].text in _COSTS:
            line.append(pieces[0][0])
        done.append(row(*line))
    return done
