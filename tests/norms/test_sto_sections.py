"""Expected values come from a separate fibre mesh of 6000 layers and from (5.32) worked apart."""

from pathlib import Path

import pytest

import svod

EXAMPLES = Path(__file__).parents[2] / "examples"


def utilisations(name):
    result = svod.check(str(EXAMPLES / name))
    assert result.verdict == "pass"
    return {check.id: check.utilisation for check in result.checks if check.utilisation is not None}


def test_lining_with_fibres_alone():
    expected = {"compression": 0.721656, "cracks.short": 0.377752, "cracks.long": 0.35366}
    assert utilisations("lining.yaml") == pytest.approx(expected, rel=2e-4)


def test_segment_with_bars():
    found = utilisations("segment.yaml")
    assert (found["compression"], found["shear"]) == pytest.approx((0.666755, 0.54506), rel=2e-4)
    assert (found["cracks.short"], found["cracks.long"]) == pytest.approx((0.426362, 0.468417), rel=2e-4)


def test_corner_block_in_skew_bending():
    assert utilisations("corner-block.yaml") == pytest.approx({"compression": 189.737 / 395.102}, rel=2e-4)
