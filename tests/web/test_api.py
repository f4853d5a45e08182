import csv
import io
import json
import tempfile
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

import svod
from svod.web.app import create_app
from svod.web.browse import card
from svod.web.check import view
from svod.web.derivation import Unfolding

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
TABLES = ROOT / "tests" / "jobs" / "batch" / "tables"
BEAMS = sorted((EXAMPLES / "beams").glob("*.csv"))


def files(*paths):
    return [("files", (path.name, path.read_bytes())) for path in paths]


def opened(client, path):
    return client.post("/api/member/open", files=files(path)).json()["member"]


def nodes(tree):
    for node in tree:
        yield node
        yield from nodes(node.get("working", {}).get("uses", ()))


def test_check_answers_what_the_command_prints(client, run_svod):
    answer = client.post("/api/check?lang=ru", json={"member": opened(client, EXAMPLES / "slab.yaml")}).json()
    assert answer["results"]["bending.M_ult"] == {"value": pytest.approx(28.25, abs=0.01), "unit": "kN*m"}
    assert answer == json.loads(run_svod("check", "examples/slab.yaml", "--json", "--lang", "ru").stdout)


def test_calc_gives_named_quantities(client):
    given = {"concrete": "B35", "fibre": "ФЛА 50/0,8"}
    answer = client.post("/api/calc", json={"norm": "rtm", "names": ["l_f_an"], "given": given}).json()
    assert answer["results"]["l_f_an"]["value"] == pytest.approx(22.67, abs=0.01)


def test_every_faulty_value_is_named_at_once(client, slab):
    answer = client.post("/api/check/view", json={"member": slab, "given": {"h": "15 kN", "concrete": "B99"}})
    assert answer.status_code == 422
    assert sorted(fault["names"] for fault in answer.json()["error"]["faults"]) == [["concrete"], ["h"]]


def test_missing_inputs_are_listed_for_the_form(client, slab):
    answer = client.post("/api/check/view", json={"member": slab, "given": {"h": "", "b": ""}})
    assert {"b", "h"} <= set(answer.json()["error"]["missing"])


def test_only_the_nodes_asked_for_are_unfolded(client, slab):
    unfold = ["check/bending", "check/bending/bending.M_ult"]
    view = client.post("/api/check/view", json={"member": slab, "unfold": unfold}).json()
    assert [node["key"] for node in nodes(view["checks"]) if "working" in node] == unfold


class Everything(frozenset):
    def __contains__(self, key):
        return key.count("/") < 2


@pytest.mark.parametrize("norm", svod.norms())
def test_every_step_of_an_example_unfolds(client, norm):
    listed = next(entry for entry in client.get("/api/norms").json()["norms"] if entry["id"] == norm)
    assert listed["examples"]
    for example in listed["examples"][::2]:
        result = svod.check(example["member"], norm=client.app.state.shelf[norm])
        shown = view(result, Unfolding(result.norm, "ru", Everything(), 18))
        json.dumps(shown, allow_nan=False)
        assert all(node["working"]["math"] for node in shown["values"]["steps"])
        assert len(shown["checks"]) == len(result.checks)


@pytest.mark.parametrize("norm", svod.norms())
def test_every_rule_has_its_page(client, norm):
    loaded = client.app.state.shelf[norm]
    for rule in (*loaded.quantities.values(), *loaded.checks.values(), *loaded.tables.values()):
        page = card(loaded, rule, {}, "ru")
        assert all(case["math"] or case["say"] for case in page.get("cases", ())), rule.name


def test_a_rule_links_to_what_it_uses_and_to_the_checks_that_use_it(client):
    (rule,) = client.get("/api/norms/rtm/view", params={"q": "bending.M_ult"}).json()["rules"]
    assert "bending" in rule["used_by"]
    (rule,) = client.get("/api/norms/rtm/view", params={"q": "l_f_an"}).json()["rules"]
    assert {"d_f", "R_b_ser"} <= set(rule["uses"])


@pytest.mark.parametrize("name", ["Плита: «А» #1", "true", "- [x", "a\nnorm: sto", "010"])
def test_a_saved_member_opens_as_it_was(client, slab, name, tmp_path):
    member = slab | {"name": name, "per_norm": {"sto": {"residual_class": "3e", "determinate": False}}}
    (tmp_path / "saved.yaml").write_bytes(client.post("/api/member/save", json=member).content)
    assert opened(client, tmp_path / "saved.yaml") == member
    assert svod.check(tmp_path / "saved.yaml").utilisation == pytest.approx(20 / 28.25, abs=1e-3)


def test_an_unfinished_member_file_opens(client, tmp_path):
    (tmp_path / "new.yaml").write_text(svod.new("rtm", "slab"), "utf-8")
    assert opened(client, tmp_path / "new.yaml")["loads"] == {"M": ""}


def test_a_broken_file_is_refused_by_its_own_name_and_line(client):
    answer = client.post("/api/member/open", files={"files": ("mine.yaml", b"given:\n  h: 1\n  h: 2\n")})
    assert answer.json()["error"]["message"].startswith("mine.yaml:3: h appears twice")


@pytest.mark.parametrize(
    ("format", "start"), [("pdf", b"%PDF"), ("docx", b"PK"), ("html", b"<!doc"), ("md", b"# Slab")]
)
def test_reports_come_as_files_to_save(client, slab, format, start):
    answer = client.post(f"/api/check/report?format={format}", json={"member": slab})
    assert answer.content.startswith(start)
    assert answer.headers["content-disposition"].startswith("attachment")


def test_compare_sets_the_norms_side_by_side(client):
    request = {"member": opened(client, EXAMPLES / "panel.yaml"), "norms": ["rtm", "snip", "sto"]}
    row = next(
        row for row in client.post("/api/compare", json=request).json()["rows"] if row["name"] == "bending.M_ult"
    )
    values = {norm: cell["value"] for norm, cell in row["values"].items()}
    assert values == pytest.approx({"rtm": 0.7721, "snip": 0.7163, "sto": 0.4213}, rel=2e-3)


def test_compare_says_what_another_norm_needs(client, slab):
    columns = client.post("/api/compare/view", json={"member": slab, "norms": ["rtm", "sto"]}).json()["columns"]
    assert [column["verdict"] for column in columns] == ["pass", "refused"]
    assert not columns[0]["missing"] and columns[1]["missing"]


def test_a_sweep_over_choices_has_a_table_and_no_plot(client, slab):
    request = {"member": slab, "norms": ["rtm"], "sweep": "concrete=B30;B35"}
    plot = client.post("/api/compare/view", json=request).json()["plots"][0]
    assert plot["drawing"] is None and plot["rows"][1] == ["B35", "28.25 kN·m"]


@pytest.mark.parametrize("table", ["clean.csv", "excel-ru-1251.csv", "units-row.xlsx"])
def test_batch_gives_the_worst_rows_and_the_table(client, table):
    request = json.dumps({"member": opened(client, TABLES / "lining.yaml")})
    sent = {"files": files(TABLES / table), "data": {"request": request}}
    answer = client.post("/api/batch", **sent).json()
    assert answer["counts"] == {"pass": 10, "fail": 2, "refused": 0}
    assert {row["row"] for row in answer["worst"][:2]} == {1, 10}
    rows = list(csv.DictReader(io.StringIO(client.post("/api/batch/table?format=csv", **sent).text)))
    assert [float(row["utilisation"]) for row in rows[:3]] == pytest.approx([1.1, 0.45, 0.95], abs=5e-3)


def test_classify_names_the_beams_as_they_were_sent(client):
    answer = client.post("/api/classify", files=files(*BEAMS)).json()
    assert answer["beams"] == [path.name for path in BEAMS]
    assert answer["results"]["residual_class"]["value"] == "3c"


@pytest.mark.parametrize("path", ["classify", "classify/view", "classify/report?format=md"])
@pytest.mark.parametrize("sent", [[*BEAMS, BEAMS[0]], BEAMS[:1], [TABLES / "clean.csv"]], ids=["copy", "few", "wrong"])
def test_no_answer_mentions_the_servers_folders(client, path, sent):
    text = client.post(f"/api/{path}", files=files(*sent)).text
    assert sent[0].stem in text.replace("\\", "") and "svod-" not in text.replace("\\", "")


def test_uploads_leave_nothing_behind(client, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    assert client.post("/api/classify", files=files(*BEAMS)).status_code == 200
    assert client.post("/api/classify", files=files(TABLES / "clean.csv")).status_code == 422
    assert list(tmp_path.iterdir()) == []


def test_an_edited_norm_is_loaded_again_and_a_broken_one_hides_no_other(tmp_path):
    head = "format: 1\nid: small\nversion: 1\nquantities:\n  k: {value: %s}\n"
    (file := tmp_path / "small" / "norm.yaml").parent.mkdir()
    own = TestClient(create_app(tmp_path), base_url="http://localhost")
    for text in ("2", "30"):
        file.write_text(head % text)
        assert own.post("/api/calc", json={"norm": "small", "names": ["k"]}).json()["results"]["k"]["value"] == int(
            text
        )
    file.write_text(head % "1 +")
    assert [norm["id"] for norm in own.get("/api/norms").json()["norms"] if "error" in norm] == ["small"]


def test_the_manual_lists_every_route(client):
    manual = (ROOT / "docs" / "workbench.md").read_text("utf-8")
    assert [path for path in client.get("/api/openapi.json").json()["paths"] if f" {path}" not in manual] == []
