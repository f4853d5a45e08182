"""Times a cold load of a made-up norm with as many rules as the РТМ, and of one ten times that size."""

import os
import tempfile
import time
from pathlib import Path

import svod

CLAUSE = """
  - clause: "{file}.{n}"
    title: {{en: Rule {n}, ru: Правило {n}}}
    quantities:
      a{n}: {{title: {{en: Input, ru: Дано}}, unit: mm}}
      q{n}:
        title: {{en: Result, ru: Результат}}
        unit: mm
        cases:
          - {{when: a{n} < 20 mm, value: "0.8 * q{before} + sqrt(a{n} * q{before})"}}
          - {{value: "min(q{before}, 1.5 * a{n})"}}
    examples:
      - {{given: {{a{n}: 30, q{before}: 50}}, expect: {{q{n}: 45 mm}}, how: 1.5 * 30}}
"""


def cold_load(clauses: int, scratch: Path) -> float:
    folder = scratch / str(clauses) / "large"
    folder.mkdir(parents=True)
    (folder / "norm.yaml").write_text("format: 1\nid: large\nversion: 1\nquantities: {q0: {unit: mm}}\n")
    for first in range(1, clauses + 1, 25):
        numbers = range(first, min(first + 25, clauses + 1))
        text = "clauses:" + "".join(CLAUSE.format(file=first, n=n, before=n - 1) for n in numbers)
        (folder / f"{first}.yaml").write_text(text, "utf-8")
    start = time.process_time()
    svod.load_norm("large", folder.parent)
    return time.process_time() - start


def main() -> None:
    clauses = len(svod.load_norm("rtm").quantities) // 2
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["SVOD_CACHE_DIR"] = scratch
        cold_load(1, Path(scratch))  # imports are not part of the measure
        small, large = (cold_load(count, Path(scratch)) for count in (clauses, 10 * clauses))
    print(f"{2 * clauses} quantities: {small:.2f} s; {20 * clauses}: {large:.2f} s; ratio {large / small:.1f}")


if __name__ == "__main__":
    main()
