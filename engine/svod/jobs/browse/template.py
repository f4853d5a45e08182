"""A member file to fill in, made from one of the norm's samples."""

from __future__ import annotations

import json
import re
from typing import Any

from svod.errors import InputError, Text
from svod.rules.givens import quantity_named
from svod.rules.library import Folder, load_norm
from svod.rules.model import Norm
from svod.rules.source import words


def _typed(value: Any) -> str:
    plain = isinstance(value, str) and re.fullmatch(r"-?\w[\w .,/*^%+-]*", value)
    return value if plain else json.dumps(value, ensure_ascii=False)


def new(
    norm: str | Norm, kind: str | None = None, *, filled: bool = False, lang: str = "en", norms_dir: Folder = None
) -> str:
    """The text of a member file for one kind of member. Values are left empty unless `filled` asks for a sample's."""
    norm = load_norm(norm, norms_dir)
    kinds = {name: sample for name, sample in norm.samples.items() if "title" in sample}
    listed = Text("Kinds of member (--kind): ", "Виды элементов (--kind): ") + ", ".join(kinds)
    if (kind := kind or next(iter(kinds), "")) not in kinds:
        if not kinds:
            cause = Text(f"{norm.id} offers no sample member", f"в {norm.id} нет образцов элементов")
            raise InputError(cause, Text("Add one with a title to its samples.", "Добавьте в samples образец с title."))
        raise InputError(Text(f"{norm.id} has no kind of member {kind!r}", f"в {norm.id} нет вида {kind!r}"), listed)
    blocks: dict[str, list[str]] = {"given": [], "loads": []}
    for name, value in kinds[kind]["given"].items():
        quantity = quantity_named(norm, name)
        # The value stands in the comment: left in place, it could pass for the engineer's own.
        example = Text("for example ", "например ")(lang) + _typed(value)
        choices = " | ".join(quantity.choices) if len(quantity.choices) < 12 else ""
        hint = "; ".join(filter(None, [" ".join(quantity.title(lang).split()), choices or ("" if filled else example)]))
        line = f"  {name}: {_typed(value) if filled else ''}"
        blocks["loads" if quantity.load else "given"].append(f"{line:<27} # {hint}")
    lines = [f"# {listed(lang)}", "format: 1", f"name: {_typed(words(kinds[kind]['title'])(lang))}", f"norm: {norm.id}"]
    return "\n".join([*lines, *(line for key, block in blocks.items() if block for line in (f"{key}:", *block)), ""])
