"""A YAML file as it was typed: its scalars, anchors and aliases, with each comment at the entry that it speaks of."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

import yaml

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_COMMENT = re.compile(r"#[^\n]*")


@dataclass
class Node:
    """`text` is the value of a scalar, or the anchor that an alias names. `role` is what the language makes of it."""

    form: Literal["scalar", "alias", "list", "map"]
    text: str = ""
    quoted: bool = False
    anchor: str = ""
    entries: list[Entry] = field(default_factory=list)
    role: str = ""

    def walk(self) -> Iterator[Node]:
        yield self
        for entry in self.entries:
            yield from entry.key.walk() if entry.key else ()
            yield from entry.value.walk()


@dataclass
class Entry:
    """A key with its value, or an item of a list."""

    key: Node | None
    value: Node
    above: list[str] = field(default_factory=list)
    beside: str = ""

    @property
    def name(self) -> str:
        return self.key.text if self.key else ""


@dataclass
class Page:
    head: list[str]
    root: Node
    foot: list[str]


def comments(text: str) -> list[tuple[int, str]]:
    """Each with its position. The scanner drops them, so they are sought between its tokens."""
    found, end = list[tuple[int, str]](), 0
    for token in yaml.scan(text, _LOADER):
        start = token.start_mark.index
        if getattr(token, "style", None) in ("|", ">"):  # its token holds the comment after the sign
            start = (text + "\n").index("\n", start)
        found += [(match.start(), match[0].rstrip()) for match in _COMMENT.finditer(text, end, start)]
        end = max(end, token.end_mark.index)
    return found


def _node(event: Any) -> Node:
    if isinstance(event, yaml.AliasEvent):
        return Node("alias", event.anchor or "")
    if isinstance(event, yaml.ScalarEvent):
        return Node("scalar", event.value, bool(event.style), event.anchor or "")
    return Node("map" if isinstance(event, yaml.MappingStartEvent) else "list", anchor=event.anchor or "")


def read(text: str) -> Page:
    """`text` must be one that `strict_yaml.load` takes, and hold a mapping or nothing."""
    page, pending = Page([], Node("map"), []), comments(text)[::-1]
    opened: list[tuple[Node, Entry | None, bool]] = []
    last: Entry | None = None  # the entry that a comment at the end of this line speaks of
    keyed: Entry | None = None  # the entry that awaits its value
    above: list[str] = []

    def gather(before: int) -> None:
        while pending and pending[-1][0] < before:
            at, comment = pending.pop()
            if last and not last.beside and text[text.rfind("\n", 0, at) + 1 : at].strip(" \t-"):
                last.beside = comment
            else:
                above.append(comment)

    for event in yaml.parse(text, _LOADER):
        if isinstance(event, yaml.CollectionEndEvent):
            _, holder, in_brackets = opened.pop()
            if in_brackets:
                gather(event.start_mark.index if event.start_mark else 0)
                last = holder
        elif isinstance(event, yaml.NodeEvent):
            gather(event.start_mark.index if event.start_mark else 0)
            node = _node(event)
            if not opened:
                if node.form == "map":
                    page.head, page.root, above = above, node, []
            elif keyed:
                keyed.value, keyed = node, None
            else:
                parent = opened[-1][0]
                last, above = Entry(node if parent.form == "map" else None, node, above), []
                parent.entries.append(last)
                keyed = last if last.key else None
            if isinstance(event, yaml.CollectionStartEvent):
                opened.append((node, last, bool(event.flow_style)))
    gather(len(text))
    page.foot = above
    return page
