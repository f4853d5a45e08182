"""One thing that lint has to say."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from svod.errors import NormError, Place, Text
from svod.rules.source import where

MOST_LINES = 40


@dataclass(frozen=True)
class Finding:
    kind: str
    place: Place
    cause: Text
    remedy: Text
    advice: bool = False

    def pinned(self, lines: Sequence[str]) -> Finding:
        """The same, quoting the line of the file where the fault stands, as it is typed there."""
        place, first = self.place, max(self.place.line, 1)
        text = "\n".join(lines[first - 1 : first + MOST_LINES])
        if not text.strip():
            return self
        if place.quote:
            span = _span_in(text, place.quote, place.span or (0, len(place.quote)))
            if not span:
                return self
        else:  # a word that the cause quotes, or else the whole line
            line = text.partition("\n")[0]
            spans = (_span_in(text, word, (0, len(word))) for word in re.findall("'(.+?)'", self.cause.en))
            span = next(filter(None, spans), (len(line) - len(line.lstrip()), len(line.rstrip())))
        below = text.count("\n", 0, span[0])
        line = lines[first - 1 + below]
        shown, left = line.strip(), text.rfind("\n", 0, span[0]) + 1 + len(line) - len(line.lstrip())
        start = max(span[0] - left, 0)
        end = max(min(span[1] - left, len(shown)), start + 1)
        return replace(self, place=Place(place.file, first + below, shown, (start, end)))

    def message(self, lang: str = "en") -> str:
        level = Text("advice: ", "совет: ") if self.advice else Text("error: ", "ошибка: ")
        return NormError(level + self.cause, self.remedy, self.place).message(lang)

    def __str__(self) -> str:
        return self.message()

    def as_dict(self, lang: str = "en") -> dict[str, Any]:
        place = self.place
        located = {"file": place.file, "line": place.line, "quote": place.quote, "span": list(place.span)}
        return {"kind": self.kind, **located, "cause": self.cause(lang), "remedy": self.remedy(lang)}


def _span_in(text: str, quote: str, span: Sequence[int]) -> tuple[int, int] | None:
    """Where a part of `quote` stands in `text`, which may space it otherwise or fold it over lines."""
    words = r"\s+".join(map(re.escape, quote.split()))
    if not words or not (match := re.search(rf"(?<![\w.]){words}(?!\w)", text)):
        return None
    inked = [i for i in range(*match.span()) if not text[i].isspace()]
    start, end = (len("".join(quote[:edge].split())) for edge in span)
    return (inked[start], inked[max(end - 1, start)] + 1) if start < len(inked) else (match.end(), match.end() + 1)


def quoted(word: Any, otherwise: Any = None) -> Place:
    """The place of a word in its file, with the word underlined."""
    return replace(where(word) or where(otherwise), quote=str(word).strip())
