import json
from pathlib import Path

from jsonschema import Draft202012Validator

from svod.inputs import strict_yaml
from svod.inputs.schema import conforms

ROOT = Path(__file__).resolve().parents[2]
SCHEMA = json.loads((ROOT / "schemas/norm.schema.json").read_text("utf-8"))


def slips(value):
    """The value with one part of it replaced, dropped, renamed or repeated."""
    yield from ("word", True, [], {})
    if isinstance(value, list):
        yield [*value, *value]
        yield from ([*value[:i], slip, *value[i + 1 :]] for i, item in enumerate(value) for slip in slips(item))
    for key in value if isinstance(value, dict) else ():
        rest = {other: item for other, item in value.items() if other != key}
        yield from (rest, {**rest, "no name": value[key]}, *({**rest, key: slip} for slip in slips(value[key])))


def test_the_quick_answer_is_that_of_jsonschema():
    document = strict_yaml.load((ROOT / "tests/toy/snow/norm.yaml").read_text("utf-8"), "norm.yaml")
    document["quantities"]["slope"]["plausible"] = ["0", "90"]
    validator = Draft202012Validator(SCHEMA)
    answers = {(conforms(slip, "norm"), validator.is_valid(slip)) for slip in slips(document)}
    assert answers == {(True, True), (False, False)}
