import json
import re
from pathlib import Path

import pytest

CASES = [
    pytest.param(json.loads(line), id=f"{file.stem}-{number}")
    for file in sorted((Path(__file__).parents[1] / "cases").glob("*.jsonl"))
    for number, line in enumerate(file.read_text("utf-8").splitlines(), 1)
]


def named(names, message):
    return re.search(rf"(?<![A-Za-z_])({names})(?![A-Za-z_])", message)


def meets(word, run):
    kind, _, what = word.partition(":")
    if kind == "refused" or run.exit_code == 2:
        return kind == "refused" and run.exit_code == 2 and named(what, run.stderr)
    answer = json.loads(run.stdout)
    return {
        "pass": lambda: answer["verdict"] == "pass",
        "fail": lambda: answer["verdict"] == "fail",
        "complete": lambda: answer["complete"],
        "lacks": lambda: not answer["complete"] and any(c["id"].startswith(what) for c in answer["not_checked"]),
        "unused": lambda: what in answer["unused"],
        "holds": lambda: all(c["ok"] for c in answer["checks"] if c["id"].startswith(what)),
        "above": lambda: answer["utilisation"] > float(what),
        "below": lambda: answer["utilisation"] < float(what),
    }[kind]()


@pytest.mark.parametrize("case", [case for case in CASES if "accept" in case.values[0]])
def test_verdict_case(case, run_svod, tmp_path):
    (tmp_path / "member.yaml").write_text(f"norm: {case['norm']}")
    givens = [f"{name}={value}" for name, value in case["given"].items()]
    run = run_svod("check", tmp_path / "member.yaml", *givens, "--json")
    assert any(all(meets(word, run) for word in outcome.split()) for outcome in case["accept"]), case["about"]


@pytest.mark.parametrize("case", [case for case in CASES if "accept" not in case.values[0]])
def test_acceptance_case(case, run_svod):
    givens = [f"{name}={value}" for name, value in case["given"].items()]
    run = run_svod("calc", case["norm"], *(case.get("expect") or case["ask"]), *givens, "--json")
    if "ask" in case:
        assert run.exit_code == 2
        for names in case["names"]:
            assert named(names, run.stderr)
        return
    answer = json.loads(run.stdout)
    for name, (value, unit) in case["expect"].items():
        assert answer["results"][name] == {"value": pytest.approx(value, rel=case["tolerance"]), "unit": unit}
        assert any(step["name"] == name and step["clause"] for step in answer["trace"])
