"""How a norm stood up to its laws, as text, and the members that broke them, as files."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from svod.errors import Text
from svod.inputs.files import atomic_write, writing
from svod.jobs.maintain.laws.result import Hearing
from svod.report.plain import aligned


def render_hearing(hearing: Hearing, lang: str = "en") -> str:
    if not hearing.laws:
        return f"{hearing.norm}: " + Text("it states no laws", "законы не заданы")(lang)
    counts = [hearing.verdicts.total(), *(hearing.verdicts[word] for word in ("pass", "fail", "refused"))]
    drawn = Text("{} members; pass {}, fail {}, refused {}", "элементов {}; выполнено {}, не выполнено {}, отказов {}")
    outcome = Text("the laws hold", "законы соблюдены") if hearing.holds else Text("A LAW IS BROKEN", "ЗАКОН НАРУШЕН")
    head = Text("law|tried|excused|broken", "закон|испытано|оправдано|нарушено")(lang).split("|")
    rows = [[name, str(one.tried), str(one.excused), str(one.broken)] for name, one in hearing.laws.items()]
    lines = [breach.member_file(lang) for one in hearing.laws.values() for breach in one.breaches.values()]
    lines.append(f"{hearing.norm}: {outcome(lang)} ({drawn(lang).format(*counts)})")
    return "\n".join([*lines, *(f"  {line}" for line in aligned([head, *rows]))])


def write_breaches(hearings: Sequence[Hearing], folder: Path, lang: str = "en") -> None:
    with writing(folder):
        folder.mkdir(parents=True, exist_ok=True)
    for hearing in hearings:
        for law, tally in hearing.laws.items():
            for draw, breach in tally.breaches.items():
                name = "".join(c if c.isalnum() or c in "_@+" else "-" for c in f"{hearing.norm}-{law}-{draw}")
                with atomic_write(folder / f"{name}.yaml") as file:
                    file.write(breach.member_file(lang).encode())
