"""What a quantity is, apart from how it is derived."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from svod.errors import NormError, Text
from svod.lang.kinds import Kind
from svod.lang.units import parse_unit
from svod.rules.givens import measure
from svod.rules.model import Quantity
from svod.rules.source import where, words
from svod.rules.tables import compile_reading

MOST_STEPS = 10_000


def quantity_kind(quantity: Quantity) -> Kind:
    sort = {"integer": "number", "choice": "text"}.get(quantity.type, quantity.type)
    return Kind(sort, parse_unit(quantity.unit).dimension, quantity.depth, tuple(quantity.choices))


def declare(name: str, raw: Any) -> Quantity:
    choices = raw.get("choices", ())
    details = {key: entry or {} for key, entry in choices.items()} if isinstance(choices, dict) else {}
    if any(isinstance(entry, str) for entry in details.values()):
        raise NormError(Text("a choice has the wrong form", "неверная форма варианта"), Text("{title: ...}"))
    formula = raw.get("formula", ())
    quantity = Quantity(
        name,
        raw.get("symbol", name.rpartition(".")[2]),
        words(raw.get("title")),
        raw.get("unit", "1"),
        "choice" if choices else raw.get("type", "number"),
        int(raw.get("list", 0)),
        list(choices),
        [[alias, key] for key, entry in details.items() for alias in entry.get("aliases", ())],
        [words(entry.get("title")) for entry in details.values()],
        input=raw.get("input", False) or "default" in raw or not {"value", "solve", "cases"} & set(raw),
        load=raw.get("load", False),
        sign=raw.get("sign", ""),
        clause=raw["clause"],
        formula=[formula] if isinstance(formula, str) else formula,
        reading=compile_reading(raw.get("reading")),
        place=where(name),
        borrowed="prefix" in raw,
    )
    parse_unit(quantity.unit)
    plausible = [measure(quantity, text)[0] for text in raw.get("plausible", ())]
    return replace(quantity, plausible=plausible, search=_steps(quantity, raw.get("search", {})))


def _steps(quantity: Quantity, search: Any) -> list[float | str]:
    if search and quantity.choices:
        order, ends = list(quantity.choices), [search.get("from"), search.get("to")]
        if len(search) != 2 or not set(ends) <= set(order) or order.index(ends[0]) > order.index(ends[1]):
            cause = Text("a search of choices runs from one to a later one", "варианты перебирают по порядку списка")
            raise NormError(cause, Text("Write {from: FIRST, to: LAST}.", "Напишите {from: ПЕРВЫЙ, to: ПОСЛЕДНИЙ}."))
        return list(order[order.index(ends[0]) : order.index(ends[1]) + 1])
    if "values" in search or not search:
        return sorted(measure(quantity, text)[0] for text in search.get("values", ()))
    first, last, step = (measure(quantity, search.get(key, "0"))[0] for key in ("from", "to", "step"))
    if step <= 0 or not 0 <= (last - first) / step <= MOST_STEPS:
        cause = Text("the search range is empty or has too many steps", "диапазон поиска пуст или слишком дробный")
        raise NormError(cause, Text("Check from, to and step.", "Проверьте from, to и step."))
    return [first + i * step for i in range(int((last - first) / step + 1e-9) + 1)]
