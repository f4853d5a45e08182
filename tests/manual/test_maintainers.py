"""The guide for maintainers, followed step by step: each file is written, each edit made and each command run."""

import re
import shlex
import shutil
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
STEP = re.compile(
    r"(?P<add>Add to )?`(?P<file>[^`\n]+)`:\n\n```yaml\n(?P<text>.*?)```"
    r"|Change `(?P<old>[^`]+)` to `(?P<new>[^`]+)`"
    r"|```console\n(?P<console>.*?)```",
    re.DOTALL,
)


def test_the_guide_works_as_written(tmp_path, monkeypatch, run_svod):
    monkeypatch.chdir(tmp_path)
    guide, ran = (ROOT / "docs/maintainers.md").read_text("utf-8"), 0
    for step in STEP.finditer(guide):
        if step["file"]:
            path = Path(step["file"])
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text((path.read_text("utf-8") if step["add"] else "") + step["text"], "utf-8")
        elif step["old"]:
            assert path.read_text("utf-8").count(step["old"]) == 1
            path.write_text(path.read_text("utf-8").replace(step["old"], step["new"]), "utf-8")
        for command, *shown in (part.splitlines() for part in (step["console"] or "").split("$ ")[1:]):
            program, *words = shlex.split(command)
            ran += 1
            if program == "mkdir":
                Path(*words).mkdir()
            elif program == "cp":
                shutil.copytree(ROOT / words[1], Path(words[2], Path(words[1]).name))
            else:
                run = run_svod(*words)
                assert [line for line in shown if line not in run.output] == [], f"{command}\n{run.output}"
                assert shown or run.exit_code == 0, f"{command}\n{run.output}"
    assert ran == guide.count("\n$ ")
