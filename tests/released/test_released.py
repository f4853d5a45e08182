"""What users stored, and the names that their programs use, outlive every change. Only add to these files."""

import json
import runpy
from pathlib import Path

import jsonschema
import pytest

import svod

HERE = Path(__file__).parent
STORED = HERE / "format-1"


@pytest.mark.parametrize(("norm", "moment"), [("rtm", 0.7721), ("snip", 0.7163), ("sto", 0.4213)])
def test_a_stored_member_opens(norm, moment):
    assert svod.check(STORED / "member.yaml", norm=norm)["bending.M_ult"].value == pytest.approx(moment, rel=1e-3)


@pytest.mark.parametrize(("norm", "factor"), [("snow", 1.4), ("snow@alpine", 1.6)])
def test_a_stored_norm_and_edition_open(norm, factor):
    result = svod.calc(norm, "S", {"region": "II", "slope": "45 deg"}, norms_dir=STORED / "norms")
    assert result["S"].value == pytest.approx(factor * 0.5 * 1.0)


def test_a_stored_result_meets_the_schema_and_none_of_its_fields_is_gone():
    stored = json.loads((STORED / "result.json").read_text("utf-8"))
    jsonschema.validate(stored, json.loads((HERE.parents[1] / "schemas/result.schema.json").read_text("utf-8")))
    fresh = svod.check(STORED / "member.yaml", norm="rtm").as_dict()
    assert set(stored) <= set(fresh)
    for part in ("checks", "trace", "readings"):
        assert set(stored[part][0]) <= set(fresh[part][0])


@pytest.mark.parametrize("path", sorted(STORED.glob("examples/*.yaml")), ids=lambda path: path.stem)
def test_every_example_of_the_release_still_passes(path):
    assert svod.check(path).verdict == "pass"


@pytest.mark.parametrize("part", ["python", "flags", "routes", "fields", "names"])
def test_nothing_released_is_gone(part):
    lines = (line for path in HERE.glob("*.txt") for line in path.read_text("utf-8").splitlines())
    frozen = {line for line in lines if line.startswith(part)}
    assert frozen
    assert sorted(frozen - set(runpy.run_path(str(HERE / "surface.py"))[part]())) == []
