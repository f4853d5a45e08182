"""The example members of the РТМ, against figures worked out from the stress blocks by bisection."""

from pathlib import Path

import pytest

import svod

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.mark.parametrize(
    ("name", "utilisations"),
    [
        # 20 / 28.247 kN·m
        ("slab", {"bending": 0.70804}),
        # R_fb 20.974, R_fbt 2.4526 MPa, η 1.1822, x 169.94 mm: 327.86 / 438.33 kN·m
        ("column", {"compression": 0.74799}),
        # R_fb 25.496, R_fbt 2.7119 MPa: 200 / 330.68 kN·m
        ("pipe", {"bending": 0.60482}),
        # x 24.01 mm: 75 / 94.728 kN·m. At transfer 76.119 kN at 260 mm against 41.771 kN·m.
        ("prestressed-panel", {"bending": 0.79174, "prestress.transfer": 0.47379}),
    ],
)
def test_example_has_the_worked_utilisations_under_its_design_loads(name, utilisations):
    unstated = ("N_ser", "N_long", "M_ser", "M_long", "prestress.M", "prestress.l_stops")
    found = {c.id: c.utilisation for c in svod.check(EXAMPLES / f"{name}.yaml", dict.fromkeys(unstated)).checks}
    assert {check: found[check] for check in utilisations} == pytest.approx(utilisations, rel=1e-4)


@pytest.mark.parametrize("name", ["slab", "beam", "column", "prestressed-panel", "flat-slab"])
def test_example_passes_completely(name):
    assert svod.check(EXAMPLES / f"{name}.yaml", strict=True).verdict == "pass"
