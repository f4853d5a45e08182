"""Compiling the parts from which a norm's drawings are made."""

from __future__ import annotations

from typing import Any

from svod.errors import NormError, Text, suggestion
from svod.lang.kinds import kind_of
from svod.lang.typecheck import BOOL
from svod.rules.expressions import Vocabulary, packed
from svod.rules.model import Part
from svod.rules.source import where, words

# The fields of each kind of part, with their types. A part is not drawn while one without `?` has no value.
FIELDS = {
    "layers": {"widths": "[mm]", "depths": "[mm]"},
    "ring": {"inner": "mm", "outer": "mm"},
    "polygon": {"corners": "[[mm]]", "holes": "[[[mm]]]?"},
    "bars": {
        **{"area": "mm^2", "depth": "mm", "count": "1?", "diameter": "mm?", "spacing": "mm?"},
        **{"thinner_count": "1?", "thinner_diameter": "mm?", "tendons": "bool?"},
    },
    "levels": {"heights": "[mm]", "areas": "[mm^2]"},
    "points": {"bars": "[[mm]]"},
    "blocks": {"zone": "mm", "depths": "[mm]?", "push": "[MPa]?", "pull": "[MPa]?"},
    "plane": {},
    "contour": {"area": "[[mm]]", "line": "[[mm]]"},
}
_COMMON = ("part", "title", "when", "of", "clause")


def compile_part(name: str, raw: Any, names: Vocabulary) -> Part:
    fields = FIELDS[raw["part"]]
    listed = Text("It takes: ", "Допустимы: ") + ", ".join([*fields, "when", "of", "title"]) + "."
    for key in (key for key in raw if key not in (*fields, *_COMMON)):
        raise NormError(Text("unknown key ", "неизвестный ключ ") + key, suggestion(key, fields, listed), where(key))
    needed = [key for key, kind in fields.items() if not kind.endswith("?")]
    for key in (key for key in needed + ["of"] * (raw["part"] == "plane") if key not in raw):
        raise NormError(Text("it lacks ", "не хватает: ") + key, listed, where(name))
    values = {key: packed(names.compile(raw[key], kind_of(fields[key].rstrip("?")))) for key in fields if key in raw}
    when = packed(names.compile(raw["when"], BOOL)) if "when" in raw else None
    of = names.resolve(raw["of"], where(raw["of"])) if "of" in raw else ""
    return Part(raw["part"], values, needed, when, of, words(raw.get("title")))
