"""`svod format` changes the layout of a rule file and nothing else."""

import json
import os
import textwrap
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from svod.errors import SvodError
from svod.inputs import strict_yaml
from svod.jobs.maintain.format import files, run
from svod.jobs.maintain.format.order import ROLES
from svod.jobs.maintain.format.run import formatted

ROOT = Path(__file__).resolve().parents[3]
UNTIDY = "# Снег\nquantities: {S: {value: 2 * h,   title: {ru: Нагрузка, en: Load}}}\n"
TIDY = "# Снег\nquantities:\n  S:\n    title: {en: Load, ru: Нагрузка}\n    value: 2 * h\n"


def laid_out(text):
    new = formatted(textwrap.dedent(text).lstrip("\n"))
    assert formatted(new) == new
    return new


def folded(formula):
    lines = laid_out(f"quantities: {{x: {{value: {json.dumps(formula)}}}}}").splitlines()
    assert lines[2] == "    value:"
    assert max(map(len, lines)) <= 120
    return [line[6:] for line in lines[3:]]


def test_keys_take_their_order_while_names_and_cases_keep_theirs():
    text = """
    quantities:
        z:
            cases:
            - value: 2
              when: a > 1
            - value: 1
            unit: mm
        a: {unit: "1"}
    """
    assert laid_out(text).splitlines() == [
        "quantities:",
        "  z:",
        "    unit: mm",
        "    cases:",
        "      - {when: a > 1, value: 2}",
        "      - {value: 1}",
        "  a:",
        '    unit: "1"',
    ]


def test_every_key_of_a_rule_has_its_place_in_the_order():
    parts = json.loads((ROOT / "schemas/norm.schema.json").read_text("utf-8"))["$defs"]
    unplaced = {role: set(parts[role]["properties"]) - set(ROLES[role]) for role in ROLES.keys() & parts.keys()}
    assert {role: keys for role, keys in unplaced.items() if keys} == {}


def test_scalars_stay_as_typed():
    line = """  - {given: {a: 3.10, b: 010, c: no, d: "true", e: true, f: 1:3, g: "6.10", h: "", i: 'a\\b', j: ~}}\n"""
    assert laid_out("examples:\n" + line) == "examples:\n" + line


def test_a_long_condition_breaks_before_its_loosest_operators():
    term = "(first_long_name > 1 and second_long_name < 2)"
    assert folded(" or ".join([term] * 3)) == [f"{term} or {term}", f"or {term}"]


def test_a_long_call_breaks_after_its_commas():
    term = "first_long_name * second_long_name / 20 kN*m + third_long_name"
    assert folded(f"max({term}, {term})") == [f"max({term},", f"  {term})"]


def test_a_part_that_is_itself_broken_is_indented_under_its_start():
    term = "a_rather_long_name_of_a_quantity * another_rather_long_name_of_one > 1"
    assert folded(f"{term} or ({term} and {term})") == [term, f"or ({term}", f"  and {term})"]


def test_a_text_that_does_not_fit_becomes_a_block_and_wraps():
    lines = laid_out(f"title: {{en: {'word ' * 30}end, ru: Снег}}").splitlines()
    assert lines == ["title:", "  en:" + " word" * 23, "   " + " word" * 7 + " end", "  ru: Снег"]


def test_a_table_is_a_grid_under_the_keys_of_its_columns():
    table = 'grid: {0.2: [0.98, 1], "> 20": [-, 0.5]}, rows: {lookup: linear}, columns: {keys: [1, 20], lookup: step}'
    assert laid_out(f"tables: {{t: {{{table}}}}}").splitlines()[-4:] == [
        "      keys:   [1,    20]",
        "    grid:",
        "      0.2:    [0.98, 1]",
        '      "> 20": [-,    0.5]',
    ]


def test_comments_stay_with_what_they_speak_of():
    text = """
    # head
    quantities:
      x:  # of x
        # above the default
        default: 0 # beside it
        symbol: "a # b"
        cases:
          - {when: a, value: 1} # first case
          - value: >- # in a header
              2
            # above a key that moves up
            when: b
    # foot
    """
    assert laid_out(text).splitlines() == [
        "# head",
        "quantities:",
        "  # of x",
        "  x:",
        '    symbol: "a # b"',
        "    # above the default",
        "    default: 0   # beside it",
        "    cases:",
        "      - {when: a, value: 1}   # first case",
        "      # above a key that moves up",
        "      - when: b",
        '        value: "2"   # in a header',
        "",
        "# foot",
    ]


def test_an_alias_never_moves_ahead_of_its_anchor():
    text = "quantities:\n  x:\n    reading: {status: assumed, why: &same {en: a, ru: б}}\n    title: *same\n"
    assert laid_out(text) == text


WORDS = st.sampled_from([*"-:#,[]{}'\"\\?*&!|>%@\n\tя\u00a0\u2028", " ", " ", "  ", " + ", "true", "---", "word " * 15])
TEXTS = st.lists(WORDS, max_size=8).map("".join)


@settings(max_examples=300, deadline=None)
@given(TEXTS)
def test_any_text_survives_in_any_place(text):
    typed = "'" + text.replace("'", "''").replace("\n", "\n\n ").replace("\u2028", "\u2028 ") + "'"
    table = f"{{grid: {{a: [{typed}], b: {typed}}}}}"
    laid_out(f"{{title: {typed}, quantities: {{x: {{value: {typed}, forms: [{typed}]}}}}, tables: {{t: {table}}}}}")


@settings(max_examples=100, deadline=None)
@given(st.data())
def test_a_comment_survives_on_any_line(data):
    lines = (ROOT / "tests/toy/snow/norm.yaml").read_text("utf-8").splitlines()
    for n in data.draw(st.sets(st.integers(0, len(lines) - 1), max_size=6)):
        lines[n] += data.draw(st.sampled_from([" # note", "\n# note", " # note" + " long" * 25]))
    text = "\n".join(lines)
    assert laid_out(text).count("# note") == text.count("# note")


@pytest.mark.parametrize("spoilt", [TIDY.replace("2 *", "3 *"), TIDY.replace("# Снег\n", ""), "{"])
def test_a_layout_that_loses_anything_is_refused(spoilt, monkeypatch):
    monkeypatch.setattr(run, "written", lambda page: spoilt)
    with pytest.raises(SvodError, match="would change what the file holds"):
        formatted(UNTIDY)


@pytest.mark.parametrize("text", ["", "# only a comment\n", "---\ntitle: a\n...\n"])
def test_a_file_with_little_in_it(text):
    assert strict_yaml.load(laid_out(text), "") == strict_yaml.load(text, "")


def test_check_lists_the_files_and_changes_nothing(toy, run_svod):
    path = toy / "snow" / "extra.yaml"
    path.write_text(UNTIDY, "utf-8")
    done = run_svod("format", "--check", "--norms-dir", toy)
    assert (done.exit_code, str(path) in done.output, path.read_text("utf-8")) == (1, True, UNTIDY)
    assert str(path) in json.loads(run_svod("format", "snow", "--json", "--norms-dir", toy).output)["changed"]
    assert path.read_text("utf-8") == TIDY
    assert run_svod("format", "--check", toy).exit_code == 0
    path.unlink()
    assert run_svod("test", "snow", "--norms-dir", toy).exit_code == 0


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1251", "utf-16"])
@pytest.mark.parametrize("end", ["\n", "\r\n"])
def test_a_file_keeps_its_encoding_and_line_ends(encoding, end, tmp_path, run_svod):
    path = tmp_path / "rules.yaml"
    path.write_text(UNTIDY, encoding, newline=end)
    assert run_svod("format", path).exit_code == 0
    assert path.read_bytes() == TIDY.replace("\n", end).encode(encoding)
    assert run_svod("format", "--check", path).exit_code == 0


@pytest.mark.skipif(os.name == "nt", reason="links and modes")
def test_a_link_and_the_permissions_are_kept(tmp_path, run_svod):
    path, link = tmp_path / "rules.yaml", tmp_path / "link.yaml"
    path.write_text(UNTIDY, "utf-8")
    link.symlink_to(path)
    path.chmod(0o440)
    assert "permission denied" in run_svod("format", link).stderr
    path.chmod(0o640)
    run_svod("format", link)
    assert (link.is_symlink(), path.stat().st_mode & 0o777, path.read_text("utf-8")) == (True, 0o640, TIDY)


@pytest.mark.parametrize(
    ("data", "english", "russian"),
    [
        (b"title: a\n\tid: b\n", "bad.yaml:2: not valid YAML", "ошибка YAML"),
        (b"title: a\ntitle: b\n", "bad.yaml:2: title appears twice", "повторён"),
        (b"norm: rtm\ngiven:   {h: 1}\n", "bad.yaml:1: unknown key", "ключ"),
        (b"title:   \xd0\x98\xff\n", "Save the file as UTF-8", "Сохраните файл в UTF-8"),
    ],
)
def test_a_faulty_file_is_left_alone_and_the_others_are_done(data, english, russian, tmp_path, run_svod):
    (tmp_path / "bad.yaml").write_bytes(data)
    (tmp_path / "good.yaml").write_text(UNTIDY, "utf-8")
    done = run_svod("format", tmp_path)
    assert (done.exit_code, english in done.stderr) == (2, True), done.stderr
    assert russian in run_svod("format", tmp_path, "--lang", "ru").stderr
    assert ((tmp_path / "bad.yaml").read_bytes(), (tmp_path / "good.yaml").read_text("utf-8")) == (data, TIDY)


def test_an_unknown_name_is_refused_with_the_nearest(run_svod):
    assert "Did you mean snip?" in run_svod("format", "--check", "snpi").stderr


def test_installed_norms_are_rewritten_only_by_name(toy, monkeypatch, run_svod):
    monkeypatch.setattr(files, "_PACKAGE", toy.parent)
    monkeypatch.setattr(files, "folders", lambda norms_dir: [toy])
    (toy / "snow" / "extra.yaml").write_text(UNTIDY, "utf-8")
    assert "installed" in run_svod("format").stderr
    assert run_svod("format", "--check").exit_code == 1
    assert run_svod("format", "snow").exit_code == 0
