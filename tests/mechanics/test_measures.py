"""Second moments and distances, against the closed forms."""

import numpy as np
import pytest

from svod import mechanics
from svod.mechanics.measures import distance_to_surface, inertias


def test_a_rectangle_has_its_textbook_moments_in_every_row_and_when_cut():
    shape = mechanics.layers([np.array([200.0, 300.0])], [600.0])
    down, across = inertias(shape, np.array([500.0]))
    assert down == pytest.approx([200 * 500**3 / 12, 300 * 500**3 / 12])
    assert across == pytest.approx([500 * 200**3 / 12, 500 * 300**3 / 12])


def test_a_ring_is_as_stiff_in_both_planes():
    exact = np.pi * (600**4 - 500**4) / 4
    assert np.ravel(inertias(mechanics.ring(500, 600, 600))) == pytest.approx([exact, exact], rel=1e-6)


@pytest.mark.parametrize("degrees", [0, 10, 45, 80])
def test_a_turned_plate_is_never_stiffer_than_about_its_weak_axis(degrees):
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    corners = [(x * cos - y * sin, x * sin + y * cos) for x, y in ((0, 0), (1000, 0), (1000, 150), (0, 150))]
    weakest = 1000 * 150**3 / 12
    assert weakest / 2 < np.min(inertias(mechanics.polygon(corners))) <= weakest * (1 + 1e-9)


@pytest.mark.parametrize(("x", "depth", "gap"), [(0, 100, 100), (70, 60, 50), (250, 70, 30), (80, 300, 20)])
def test_the_joint_of_a_flange_and_its_web_is_no_face(x, depth, gap):
    assert distance_to_surface(mechanics.layers([600, 200], [100, 400]), x, depth) == pytest.approx([gap])


def test_a_hole_is_a_face():
    assert distance_to_surface(mechanics.ring(500, 600, 600), 318, 176) == pytest.approx([30])
    box = mechanics.polygon(
        [(0, 0), (400, 0), (400, 400), (0, 400)], [[(100, 100), (300, 100), (300, 300), (100, 300)]]
    )
    assert distance_to_surface(box, 80, 200) == pytest.approx([20])
