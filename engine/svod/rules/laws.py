"""Compiling a norm's laws, and the recipes for the random members that they are tried on."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from svod.errors import NormError, Text, suggestion
from svod.inputs.values import split_quantity
from svod.lang.typecheck import BOOL
from svod.lang.units import parse_unit
from svod.rules.expressions import Vocabulary, packed
from svod.rules.model import Draw, Excuse, Expression, Law, Pick, group_of
from svod.rules.source import Source, where, words

_SEE = Text("See docs/language.md.", "См. docs/language.md.")


def _share(raw: Any) -> float:
    number, unit = split_quantity(str(raw))
    return number * parse_unit(unit).factor


def _condition(raw: Mapping[str, Any], names: Vocabulary) -> Expression | None:
    return packed(names.compile(raw["when"], BOOL)) if "when" in raw else None


def named_checks(listed: Sequence[str], source: Source) -> Sequence[str]:
    """Ids of checks and of their groups, once each is seen to exist."""
    checks = source.rules["checks"]
    known = {*checks, *(group_of(check, is_check=True) for check in checks), *source.unread}
    for check in (check for check in listed if check not in known):
        raise NormError(
            Text("unknown check ", "неизвестная проверка ") + check, suggestion(check, checks), where(check)
        )
    return listed


def _pick(key: str, raw: Any, names: Vocabulary) -> Pick:
    name = names.resolve(key, where(key))
    spec = raw if isinstance(raw, dict) else {"of": raw if isinstance(raw, list) else [raw]}
    ends = [spec[end] for end in ("from", "to", "value") if end in spec]
    if sorted(set(spec) & {"of", "from", "to", "value"}) not in (["of"], ["from", "to"], ["value"]):
        cause = Text("write `of`, `value`, or `from` and `to`", "нужно `of`, `value` либо `from` и `to`")
        raise NormError(cause, _SEE, where(key))
    span = [packed(names.compile(end, names.names[name])) for end in ends]
    return Pick(name, spec.get("of", ()), span, _share(spec.get("chance", 1)), _condition(spec, names))


def _picks(name: str, source: Source, names: Vocabulary, within: Sequence[str] = ()) -> Iterator[Pick]:
    draws = source.rules["draws"]
    if name not in draws or name in within:
        cause = Text(f"the draw {name} is unknown, or starts from itself", f"набор {name} неизвестен или зациклен")
        raise NormError(cause, suggestion(name, set(draws) - {name}, _SEE), where(name))
    for part in draws[name].get("from", ()):
        yield from _picks(part, source, names, [*within, name])
    yield from (_pick(key, raw, names) for key, raw in draws[name].get("given", {}).items())


def compile_draw(name: str, source: Source, names: Vocabulary) -> Draw:
    return Draw(name, words(source.rules["draws"][name].get("title")), list(_picks(name, source, names)))


def compile_law(name: str, source: Source, names: Vocabulary) -> Law:
    raw = source.rules["laws"][name]
    if ("with" in raw) == ("without_any_but" in raw):
        cause = Text("write exactly one of: ", "нужен ровно один ключ: ") + "with, without_any_but"
        raise NormError(cause, _SEE, where(name))
    bound = {names.resolve(key, where(key)): text for key, text in raw.get("with", {}).items()}
    changes = {key: packed(names.compile(text, names.names[key])) for key, text in bound.items()}
    excuses = [
        Excuse(one["clause"], words(one["why"]), named_checks(one.get("checks", ()), source), _condition(one, names))
        for one in raw.get("excused", ())
    ]
    kept = [names.resolve(key, where(key)) for key in raw.get("without_any_but", ())]
    own = (_share(raw.get("tolerance", "0.01 %")), _condition(raw, names), changes, kept, excuses)
    return Law(name, words(raw.get("title")), raw.get("holds", "no_kinder"), *own)
