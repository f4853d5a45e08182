"""Structural design norms as data. The names here are the public API; each is imported on first use."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from svod.errors import SvodError as SvodError
    from svod.report.formats import render as render
    from svod.report.formats import write_report as write_report
    from svod.rules.library import load_norm as load_norm
    from svod.rules.library import norms as norms
    from svod.study.batch import batch as batch
    from svod.study.browse import show as show
    from svod.study.calc import calc as calc
    from svod.study.check import check as check
    from svod.study.classify import classify as classify
    from svod.study.compare import compare as compare
    from svod.study.comparison import Comparison as Comparison
    from svod.study.coverage import coverage as coverage
    from svod.study.diff import diff as diff
    from svod.study.examples import run_examples as run_examples
    from svod.study.lint import lint as lint
    from svod.study.mutation import mutate as mutate
    from svod.study.results import Result as Result
    from svod.study.solve import solve as solve
    from svod.study.template import new as new

_HOMES = {
    "Comparison": "study.comparison",
    "Result": "study.results",
    "SvodError": "errors",
    "batch": "study.batch",
    "calc": "study.calc",
    "check": "study.check",
    "compare": "study.compare",
    "classify": "study.classify",
    "coverage": "study.coverage",
    "diff": "study.diff",
    "lint": "study.lint",
    "load_norm": "rules.library",
    "mutate": "study.mutation",
    "new": "study.template",
    "norms": "rules.library",
    "render": "report.formats",
    "run_examples": "study.examples",
    "show": "study.browse",
    "solve": "study.solve",
    "write_report": "report.formats",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'svod' has no attribute {name!r}")
    return getattr(importlib.import_module(f"svod.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
