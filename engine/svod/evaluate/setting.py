"""Where a name is read: among the givens, under names bound anew (`with`), or in some of the rows of a parent."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any, Self

from svod.errors import NO_TEXT, SvodError, Text, joined
from svod.evaluate.arithmetic import is_array
from svod.evaluate.budget import Budget
from svod.evaluate.kernel import Kernel, compiled
from svod.evaluate.refusals import Split
from svod.evaluate.trace import Reach, Step
from svod.lang.printing import formula
from svod.lang.tree import Node
from svod.rules.givens import Givens
from svod.rules.model import Norm, Recast, group_of


class Setting(ABC):
    def __init__(self, norm: Norm, givens: Givens, parent: Self | None = None, rows: Any = None):
        self.norm, self.givens, self.rows = norm, givens, rows
        self.parent: Self | None = parent
        self.bound: Mapping[str, tuple[Node, Kernel]] = {}
        self.affected: frozenset[str] = frozenset()
        self.anew: frozenset[str] = frozenset()  # derived here by their rules, even where they are given
        self.recast: Recast | None = None
        self.under: Text = parent.under if parent else NO_TEXT
        self.nesting: int = parent.nesting + (rows is None) if parent else 0
        self.reach: Reach | None = parent.reach if parent else None
        self.budget: Budget = parent.budget if parent else Budget()
        self.steps: dict[str, Step | SvodError] = {}
        self.recasts: dict[int, Any] = {}  # whether each applies here, by its id
        self.children: dict[Any, Self] = {}
        self.budget.spend(self.nesting)

    @abstractmethod
    def step(self, name: str) -> Step:
        """The value of a quantity here, with how it was found."""

    @property
    def count(self) -> int:
        """The number of rows in the outermost scope."""
        return max((len(value) for value in self.givens.values.values() if is_array(value)), default=1)

    def given(self, name: str) -> bool:
        if self.parent is None:
            return name in self.givens.values or name in self.givens.designated
        if name not in self.bound:
            return name not in self.anew and self.parent.given(name)
        tree = self.bound[name][0]
        tree = tree.args[0] if tree.op == "neg" else tree
        return self.parent.given(tree.value) if tree.op == "name" and self.norm.quantities[tree.value].input else True

    def fixed(self, name: str) -> bool:
        if self.parent is None:
            return name in self.givens.values
        return name in self.bound or (name not in self.anew and self.parent.fixed(name))

    def rebound(self, names: Sequence[str], trees: Sequence[Node], recast: Recast | None = None) -> Self:
        key = ", ".join(f"{name} = {formula(tree)}" for name, tree in zip(names, trees, strict=True))
        key += f" [{', '.join(recast.anew)}]" if recast and recast.anew else ""
        if key not in self.children:
            child = self.children[key] = type(self)(self.norm, self.givens, self)
            child.bound = {name: (tree, compiled(tree)) for name, tree in zip(names, trees, strict=True)}
            turned = [name for name in self.norm.quantities if group_of(name) in recast.groups] if recast else []
            anew = recast.anew if recast else ()
            child.affected, child.recast = self.norm.downstream([*names, *turned, *anew]), recast
            child.anew = frozenset(n for n in self.norm.downstream(anew) if not self.norm.quantities[n].input)
            child.anew -= set(turned)
            child.under = joined([self.under, (recast.title if recast else NO_TEXT) or Text(key)], "; ")
        return self.children[key]

    def subset(self, mask: Any) -> Self:
        key = mask.tobytes()
        if key not in self.children:
            self.children[key] = type(self)(self.norm, self.givens, self, mask.nonzero()[0])
        return self.children[key]

    def apart(self, rows: Any = None) -> Split:
        """The request to set some of this scope's rows apart, or all, in the numbering of the outermost scope."""
        if self.rows is not None:
            rows = self.rows if rows is None else self.rows[rows]
        return self.parent.apart(rows) if self.parent else Split(rows)
