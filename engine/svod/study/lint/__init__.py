"""Every fault of a norm in one run. Each module here finds one kind."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from svod.errors import SvodError
from svod.rules.compiler import Compiler
from svod.rules.library import Folder, folders, load_norm
from svod.rules.source import Source, find, gather, natural
from svod.study.lint import cases, reach, references, trends, wording
from svod.study.lint.finding import Finding


@dataclass(frozen=True)
class Findings:
    """`loads` is false where a fault stops the norm from being used at all. Advice needs no action."""

    norm: str
    loads: bool
    errors: list[Finding]
    advice: list[Finding]

    def as_json(self, lang: str = "en") -> dict[str, Any]:
        errors, advice = ([finding.as_json(lang) for finding in found] for found in (self.errors, self.advice))
        return {"loads": self.loads, "errors": errors, "advice": advice}


def lint(norm: str, *, norms_dir: Folder = None) -> Findings:
    """The errors in a norm or an edition, and advice on it, in the order of its files."""
    searched = folders(norms_dir)
    files = find(norm, searched)

    def source_of(name: str, vetted: bool = False) -> Source:
        return gather(find(name, searched), vetted)

    try:
        compiled, source = load_norm(norm, norms_dir), source_of(norm, vetted=True)
    except SvodError:
        source = source_of(norm)
        compiled = Compiler(source, source_of).draft(norm, "")
    found = [Finding("load", fault.place, fault.cause, fault.remedy) for fault in source.faults]
    found += [*wording.faults(source), *references.faults(compiled, source), *trends.faults(compiled, source)]
    found += [*cases.faults(compiled, source), *reach.unused(compiled, source)]
    if not files.editions:  # an edition leaves the examples of its base behind
        found += reach.unexemplified(compiled, source)
    found.sort(key=lambda finding: (natural(finding.place.file), finding.place.line))
    return Findings(norm, not source.faults, [f for f in found if not f.advice], [f for f in found if f.advice])
