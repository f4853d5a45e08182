"""The engine names no quantity of a norm but those that the manual lists."""

import ast
import re
from functools import cache
from pathlib import Path

import svod

ROOT = Path(__file__).parents[1]


@cache
def telling_names():
    """Plain words and single letters are left aside: `shape` and `T` mean much besides anyone's quantities."""
    names = {name for norm in svod.norms() for name in svod.load_norm(norm).quantities}
    short = {name.rpartition(".")[2] for name in names}
    return {name for name in names if "_" in name or "." in name} | {n for n in short if len(n) > 1 and not n.islower()}


def quantities_named(source):
    strings = (node.value for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Constant))
    return {text for text in strings if text in telling_names()}


def test_the_engine_names_only_the_shared_quantities():
    section = (ROOT / "docs/language.md").read_text("utf-8").partition("## Names that the engine knows")[2]
    shared = set(re.findall(r"`(\w+)`", section.partition("\n## ")[0]))
    found = {str(path): quantities_named(path.read_text("utf-8")) - shared for path in ROOT.glob("engine/**/*.py")}
    assert {path: names for path, names in found.items() if names} == {}


def test_the_search_would_find_one():
    assert quantities_named('x = near["blocks.moment"] * get("R_c1") + f("mu_m1", "a word")') == {
        *("blocks.moment", "R_c1", "mu_m1")
    }
