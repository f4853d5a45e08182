import runpy
from pathlib import Path

import svod

TOOL = runpy.run_path(str(Path(__file__).parents[2] / "tools/readings_page.py"))
RULES = """
format: 1
id: own
version: 1
quantities:
  M: {sign: any}
  stand_in: {value: 3, reading: {status: assumed, why: a guess}}
  idle: {value: 1, reading: {status: external, why: from elsewhere}}
  bending.k:
    cases:
      - {when: M > 1, value: cells(M)}
      - {value: 2, formula: "7", reading: {status: corrected, why: a slip, printed: 20}}
tables:
  cells:
    rows: {lookup: linear}
    grid: {1: 5, 2: 6}
    readings: [{cells: [[2]], status: restored, why: blurred}]
recasts: {turned: {groups: [bending], when: M < 0, with: {M: stand_in}}}
clauses: [{clause: "4", checks: {strength: {require: M <= bending.k}, other: {require: M <= 1}}}]
"""
BORROWER = """
format: 1
id: heir
version: 1
refers: {own: {}}
clauses: [{clause: "1", checks: {lent: {require: "1 <= own::idle"}}}]
"""


def test_the_page_of_readings_is_current():
    current = TOOL["PAGE"].read_text("utf-8") == TOOL["shipped_page"]()
    assert current, "docs/readings.md is out of date. Run: python tools/readings_page.py"


def test_each_reading_is_listed_with_its_reason_and_the_checks_that_depend_on_it(tmp_path):
    for name, text in (("own", RULES), ("heir", BORROWER)):
        (tmp_path / name).mkdir()
        (tmp_path / name / "norm.yaml").write_text(text)
    page = TOOL["page"]([svod.load_norm(name, tmp_path) for name in ("own", "heir")])
    assert [line for line in page.splitlines() if line.startswith("| –")] == [
        "| – | `stand_in` | a guess | `strength` |",
        "| – | `bending.k` case 2 (7) | a slip Printed: `20`. | `strength` |",
        "| – | `idle` | from elsewhere | in heir: `lent` |",
        "| – | `cells` table, row 2 | blurred | `strength` |",
    ]
