"""One thing that lint has to say."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from svod.errors import NormError, Place, Text
from svod.rules.source import where


@dataclass(frozen=True)
class Finding:
    kind: str
    place: Place
    cause: Text
    remedy: Text
    advice: bool = False

    def message(self, lang: str = "en") -> str:
        level = Text("advice: ", "совет: ") if self.advice else Text("error: ", "ошибка: ")
        return NormError(level + self.cause, self.remedy, self.place).message(lang)

    def __str__(self) -> str:
        return self.message()

    def as_json(self, lang: str = "en") -> dict[str, Any]:
        place = self.place
        located = {"file": place.file, "line": place.line, "quote": place.quote, "span": list(place.span)}
        return {"kind": self.kind, **located, "cause": self.cause(lang), "remedy": self.remedy(lang)}


def quoted(word: Any, otherwise: Any = None) -> Place:
    """The place of a word in its file, with the word underlined."""
    return replace(where(word) or where(otherwise), quote=str(word).strip())
