"""Compiling the text of an expression: names resolved, empirical units applied, types checked."""

from __future__ import annotations

import json
from collections.abc import Container, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from svod.errors import NormError, Place, Text, raise_all, suggestion
from svod.lang.kinds import Kind
from svod.lang.parser import parse
from svod.lang.section_functions import SIGNATURES
from svod.lang.tree import Node
from svod.lang.typecheck import FUNCTIONS, Checker, TableKind
from svod.lang.units import NONE
from svod.rules.model import Expression
from svod.rules.source import where


def packed(tree: Node) -> Expression:
    return Expression(json.dumps(tree.packed(), ensure_ascii=False, separators=(",", ":")))


class Unread(Exception):
    """A rule needs another whose own fault is already reported."""


@dataclass(frozen=True)
class Vocabulary:
    """What a name means in one rule. `prefix` is `rtm::` in a rule borrowed from that norm."""

    names: Mapping[str, Kind]
    tables: Mapping[str, TableKind]
    aliases: Mapping[str, str] = field(default_factory=dict)
    unread: Container[str] = ()
    group: str = ""
    prefix: str = ""

    def resolve(self, name: str, place: Place) -> str:
        for candidate in (f"{self.prefix}{self.group}.{name}", self.prefix + name):
            if (found := self.aliases.get(candidate, candidate)) in self.names:
                return found
            if candidate in self.unread:
                raise Unread
        otherwise = Text("Declare it under `quantities`.", "Объявите её в `quantities`.")
        cause = Text(f"unknown name {name}", f"неизвестное имя {name}")
        raise NormError(cause, suggestion(name, self.names, otherwise), place)

    def compile(self, raw: Any, wanted: Kind, empirical: Mapping[str, str] | None = None, unit: str = "1") -> Node:
        text = str(raw).lower() if isinstance(raw, bool) else str(raw).strip()
        place = replace(where(raw), quote=text)
        bare = {self.resolve(name, where(name)): str(spelling) for name, spelling in (empirical or {}).items()}

        unknown: dict[str, NormError] = {}
        unread: list[str] = []

        def known(name: str, node: Node) -> str:
            try:
                return self.resolve(name, replace(place, span=node.span))
            except NormError as error:
                unknown.setdefault(name, error)
            except Unread:
                unread.append(name)
            return name

        def resolved(node: Node) -> Node:
            op, value, args = node.op, node.value, tuple(map(resolved, node.args))
            if op in ("name", "given"):
                value = known(value, node)
            elif op == "with":
                value = [known(name, node) for name in value]
            elif op == "call" and self.prefix + value in self.tables:
                op, value = "table", self.prefix + value
            elif op == "call" and self.prefix + value in self.unread and value not in (*FUNCTIONS, *SIGNATURES):
                unread.append(value)
            built = Node(op, value, args, node.span)
            return Node("bare", bare[value], (built,), node.span) if op == "name" and value in bare else built

        tree, checker = resolved(parse(text, place)), Checker(self.names, self.tables, place)
        raise_all(list(unknown.values()))
        if unread:
            raise Unread
        if bare and wanted.dimension != NONE and checker.kind(tree).dimension == NONE:
            tree = Node("unit", unit, (tree,), tree.span)
        checker.expect(tree, wanted)
        return tree
