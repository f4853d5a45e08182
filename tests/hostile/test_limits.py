"""Input past a limit is refused, in a process that the system would stop if it took much memory or work."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import svod

resource = pytest.importorskip("resource")
ROOT = Path(__file__).resolve().parents[2]
MEMORY, CPU_SECONDS = 1_000_000_000, 30
HEAD = "format: 1\nid: odd\nversion: 1\nquantities:\n  x: {default: 1}\n"


def capped(*words):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
        resource.setrlimit(resource.RLIMIT_CPU, (CPU_SECONDS, CPU_SECONDS))

    env = {**os.environ, "PYTHONPATH": str(ROOT / "engine"), "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-m", "svod", *map(str, words)]
    return subprocess.run(command, env=env, preexec_fn=cap, capture_output=True, text=True, cwd=ROOT, timeout=300)


def assert_refused(done, expected):
    assert (done.returncode, done.stdout) == (2, ""), done.stderr[-1000:]
    assert expected in done.stderr and "Traceback" not in done.stderr


MEMBERS = {
    "size": ("name: " + "x" * 9_000_000, "over 8 MB"),
    "nesting": ("given: " + "[" * 1_000_000, " nest"),
    "aliases": ("a0: &a0 [x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(60)), "too large"),
    "aliased text": (f"a: &a {'x' * 1_000_000}\nb: [{'*a, ' * 10_000}]", "too large"),
    "escape": ('name: "\\e[2J"', "control character"),
}


@pytest.mark.parametrize("kind", MEMBERS)
def test_a_member_file(tmp_path, kind):
    text, expected = MEMBERS[kind]
    (tmp_path / "member.yaml").write_text(text)
    assert_refused(capped("check", tmp_path / "member.yaml"), expected)


def nested(form, seed, times):
    return nested(form, form.format(seed), times - 1) if times else seed


def doubling(form, count):
    rules = "".join(f"  q{i + 1}: {{value: '{form.format(f'q{i}')}'}}\n" for i in range(count))
    return f"  q0: {{value: x}}\n{rules}  z: {{value: q{count}}}\n"


def lists(depth):
    rules = "".join(f"  q{i + 1}: {{list: {i + 1}, value: '[{f'q{i},' * 1500}q{i}]'}}\n" for i in range(depth))
    return f"  q0: {{value: x}}\n{rules}  z: {{value: count(q{depth})}}\n"


RULES = {
    "length": (f"  z: {{value: {'1+' * 100_000}1}}", "too long"),
    "brackets": (f"  z: {{value: {nested('-({})', 'x', 200)}}}", "too deeply nested"),
    "chained comparisons": (f"  z: {{value: '{nested('if(0 < {} < 2, 1, 0)', 'x', 25)}'}}", "too long"),
    "one long chain": (f"  z: {{type: bool, value: {'x<' * 2000}x}}", "too deeply nested"),
    "tower of powers": ("  z: {value: 9^9^9^9}", "not a finite number"),
    "powers in an equation": ("  z: {solve: z * 9^9^9^9 == x^1e300}", "not a finite number"),
    "re-evaluation": (doubling("{0} with (x = x + 1) + {0} with (x = x * 2)", 60), "without end"),
    "lists of lists": (lists(3), "list is too long"),
    "form": (f"  z: {{forms: ['{'{x}' * 30}']}}", "over 5 parts"),
}


@pytest.mark.parametrize("kind", RULES)
def test_a_norm(tmp_path, kind):
    rules, expected = RULES[kind]
    (tmp_path / "odd").mkdir()
    (tmp_path / "odd/norm.yaml").write_text(HEAD + rules)
    assert_refused(capped("calc", "odd", "z", "--norms-dir", tmp_path), expected)


def test_a_workbook_that_unpacks_to_far_more_than_its_size(tmp_path):
    with (
        zipfile.ZipFile(tmp_path / "forces.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book,
        book.open("xl/sharedStrings.xml", "w") as part,
    ):
        for _ in range(60):
            part.write(b" " * 10_000_000)
    assert_refused(capped("batch", "examples/slab.yaml", tmp_path / "forces.xlsx", "-o", tmp_path / "out.csv"), " MB")


def test_a_norm_folder_holds_only_files_and_not_too_many(toy):
    os.mkfifo(toy / "snow/pipe.yaml")
    with pytest.raises(svod.SvodError, match="not a file"):
        svod.load_norm("snow", toy)
    (toy / "snow/pipe.yaml").unlink()
    for number in range(8):
        with (toy / f"snow/{number}.yaml").open("w") as file:
            file.truncate(7_000_000)
    with pytest.raises(svod.SvodError, match="over 50 MB"):
        svod.load_norm("snow", toy)


@pytest.mark.parametrize(
    "rule",
    [
        "  z: !!python/object/apply:os.mkdir [{mark}]",
        "  z: {{value: \"__import__('os').mkdir('{mark}')\"}}",
        '  z: {{solve: "z == eval(\'open(\\"{mark}\\", \\"w\\")\')"}}',
        "  z: {{value: x.__class__}}",
        "  z: {{value: other::x}}\nrefers: {{../other: {{}}}}",
    ],
)
def test_a_norm_runs_no_code_and_reaches_no_other_folder(tmp_path, rule):
    for folder, text in (("norms/odd", HEAD + rule.format(mark=tmp_path / "mark")), ("other", HEAD)):
        (tmp_path / folder).mkdir(parents=True)
        (tmp_path / folder / "norm.yaml").write_text(text)
    with pytest.raises(svod.SvodError):
        svod.calc("odd", "z", norms_dir=tmp_path / "norms")
    assert not (tmp_path / "mark").exists()
