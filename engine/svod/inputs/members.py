"""Member files."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

from svod.errors import InputError, Place, Text, raise_all
from svod.inputs import strict_yaml
from svod.inputs.files import read_text
from svod.inputs.schema import schema_faults
from svod.inputs.values import latin

MemberSource = str | PathLike[str] | Mapping[str, Any]


@dataclass(frozen=True)
class Member:
    name: str = ""
    norm: str = ""
    given: Mapping[str, Any] = field(default_factory=dict)
    per_norm: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    waive: Mapping[str, str] = field(default_factory=dict)

    def givens(self, norm: str) -> dict[str, Any]:
        """What the member gives under a norm or one of its editions, loads included."""
        return {**self.given, **self.per_norm.get(norm.partition("@")[0], {}), **self.per_norm.get(norm, {})}


def _spaced(text: str) -> str:
    """Tabs in an indent and no-break spaces, which editors and pasting leave, as plain spaces."""
    return re.sub(r"(?m)^[ \t]+", lambda indent: indent[0].expandtabs(2), text.replace("\u00a0", " "))


def _in_latin(block: Mapping[str, Any], file: str) -> dict[str, Any]:
    """Names typed with Cyrillic look-alikes, as the Latin names that they look like."""
    spelt: dict[str, Any] = {}
    for typed, value in block.items():
        name, place = typed, strict_yaml.place_of(typed, Place(file))
        if isinstance(typed, str) and not typed.isascii() and latin(typed).isascii():
            name = strict_yaml.Word(latin(typed))
            name.place = place
        if name in spelt:
            cause = Text(f"{name} is given twice, once in Cyrillic", f"{name} задано дважды: кириллицей и латиницей")
            raise InputError(cause, Text("Keep one of them.", "Оставьте одно."), place, [name])
        spelt[name] = value
    return spelt


def _loaded(file: str) -> Any:
    document = strict_yaml.load(_spaced(read_text(Path(file))), file, decimal_commas=True)
    if not isinstance(document, dict):
        cause = Text("this is not a member file", "это не файл элемента")
        remedy = Text("`svod new NORM` prints one to fill in.", "Заготовку печатает `svod new НОРМА`.")
        raise InputError(cause if document else Text("the file is empty", "файл пуст"), remedy, Place(file))
    return document


def member_document(source: MemberSource) -> Any:
    """A member file as it is written, once its form is seen to be right. Its values may still be empty."""
    file = "member" if isinstance(source, Mapping) else str(source)
    document = dict(source) if isinstance(source, Mapping) else _loaded(file)
    document = {key: value for key, value in document.items() if value not in ("", None)}
    raise_all(schema_faults(document, "member", file))
    return document


def unfilled_load(name: str, place: Place) -> InputError:
    cause = Text(f"the load {name} has no value", f"у нагрузки {name} нет значения")
    remedy = Text("Fill it in or remove it.", "Заполните или удалите её.")
    if ":" in name:
        remedy = Text("Put a space after the colon.", "Поставьте пробел после двоеточия.")
    return InputError(cause, remedy, place, [name])


def read_member(source: MemberSource) -> Member:
    file, document = "member" if isinstance(source, Mapping) else str(source), member_document(source)
    given, loads = (_in_latin(document.get(key, {}), file) for key in ("given", "loads"))
    for name, value in loads.items():
        place = strict_yaml.place_of(name, Place(file))
        if name in given:
            cause = Text(f"{name} is under both given and loads", f"{name} задано и в given, и в loads")
            raise InputError(cause, Text("Keep one of them.", "Оставьте одно."), place, [name])
        if value in ("", None):
            raise unfilled_load(name, place)
    name, norm = str(document.get("name", "")), str(document.get("norm", ""))
    per_norm = {key: _in_latin(block, file) for key, block in document.get("per_norm", {}).items()}
    waive = _in_latin(document.get("waive", {}), file)
    for check in (check for check, why in waive.items() if not (isinstance(why, str) and why.strip())):
        cause = Text(f"waive: {check} has no reason", f"waive: у {check} нет обоснования")
        remedy = Text("Say in words why the check is not needed.", "Напишите, почему проверка не нужна.")
        raise InputError(cause, remedy, strict_yaml.place_of(check, Place(file)))
    return Member(name, norm, {**given, **loads}, per_norm, waive)
