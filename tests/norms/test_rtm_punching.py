"""Punching under the РТМ, against a contour that is cut into short pieces and summed."""

from itertools import pairwise
from math import sqrt
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import svod

seeded = settings(derandomize=True, deadline=None, max_examples=15)
sides = st.integers(150, 1200)
depths = st.integers(100, 500)
gaps = st.integers(0, 2500)
CONTOURS = {"inner": ["closed"], "edge": ["closed", "open_x"], "corner": ["closed", "open_x", "open_y", "open_xy"]}
R_FBT = 2.0


def slab(c_x, c_y, h, position="inner", edge_x=0, edge_y=0):
    sizes = {"c_x": c_x, "c_y": c_y, "edge_x": edge_x, "edge_y": edge_y}
    member = {"shape": "rect", "h": f"{h} mm", "punching.R_fbt": f"{R_FBT} MPa", "punching.position": position}
    return member | {f"punching.{name}": f"{size} mm" for name, size in sizes.items()}


def values(names, member):
    result = svod.calc("rtm", [f"punching.{name}" for name in names], member)
    return [result[f"punching.{name}"].value for name in names]


def corners(contour, c_x, c_y, h, edge_x, edge_y):
    """The contour as a polyline about the centre of the column."""
    right, top = (c_x + h) / 2, (c_y + h) / 2
    left = -c_x / 2 - edge_x if contour in ("open_x", "open_xy") else -right
    bottom = -c_y / 2 - edge_y if contour in ("open_y", "open_xy") else -top
    points = [(left, top), (right, top), (right, bottom)]
    return {
        "closed": [*points, (left, bottom), (left, top)],
        "open_x": [*points, (left, bottom)],
        "open_y": [(left, bottom), *points],
        "open_xy": points,
    }[contour]


def integrate(points, pieces=2000):
    """Length, centroid and least section moduli of a polyline."""
    points = np.array(points, float)
    steps = (np.arange(pieces)[:, None] + 0.5) / pieces
    middles = np.concatenate([start + steps * (end - start) for start, end in pairwise(points)])
    lengths = np.repeat(np.linalg.norm(np.diff(points, axis=0), axis=1) / pieces, pieces)
    centre = lengths @ middles / lengths.sum()
    return lengths.sum(), centre, lengths @ (middles - centre) ** 2 / abs(points - centre).max(axis=0)


def utilisation(points, r_fbt, h, force, moments):
    length, centre, moduli = integrate(points)
    share = force * 1e3 / (r_fbt * length * h / 2)
    bending = (np.abs(moments) * 1e6 / 2 + force * 1e3 * abs(centre)) / (r_fbt * moduli * h)
    return share + min(share, bending.sum())


@seeded
@given(st.sampled_from(CONTOURS["corner"]), sides, sides, depths, gaps, gaps)
def test_each_contour_matches_numerical_integration(contour, c_x, c_y, h, edge_x, edge_y):
    member = slab(c_x, c_y, h, "corner", edge_x, edge_y) | {"punching.contour": contour}
    length, centre, moduli = integrate(corners(contour, c_x, c_y, h, edge_x, edge_y))
    found = values(["u", "e_x", "e_y", "W_fbx", "W_fby"], member)
    assert found == pytest.approx([length, *centre, *moduli], rel=1e-5, abs=1e-6)


@seeded
@given(sides, sides, depths, st.integers(100, 900), st.integers(50, 250), st.integers(50, 250))
def test_the_contour_round_a_cross_matches_numerical_integration(c_x, c_y, h, reach, arm_x, arm_y):
    x, y, a, b = c_x / 2 + reach, c_y / 2 + reach, arm_x / 2, arm_y / 2
    length, _, moduli = integrate([(a, y), (x, b), (x, -b), (a, -y), (-a, -y), (-x, -b), (-x, b), (-a, y), (a, y)])
    cross = {"contour": "diagonal", "offset": f"{reach} mm", "L_swx": f"{arm_x} mm", "L_swy": f"{arm_y} mm"}
    member = slab(c_x, c_y, h) | {f"punching.{name}": value for name, value in cross.items()}
    assert values(["u", "W_fbx", "W_fby"], member) == pytest.approx([length, *moduli], rel=1e-5)


@seeded
@given(
    st.sampled_from(list(CONTOURS)), sides, sides, depths, gaps, gaps, st.integers(-200, 200), st.integers(-200, 200)
)
def test_the_worst_contour_governs(position, c_x, c_y, h, edge_x, edge_y, m_x, m_y):
    loads = {"punching.F": "300 kN", "punching.M_x": f"{m_x} kN*m", "punching.M_y": f"{m_y} kN*m"}
    lines = [corners(contour, c_x, c_y, h, edge_x, edge_y) for contour in CONTOURS[position]]
    far = {f"punching.edge_{axis}": None for axis in {"inner": "xy", "edge": "y", "corner": ""}[position]}
    ratio, resistance = values(["ratio", "F_ult"], slab(c_x, c_y, h, position, edge_x, edge_y) | loads | far)
    as_corner = [slab(c_x, c_y, h, named, edge_x, edge_y) | loads for named in (position, "corner")]
    assert values(["ratio"], as_corner[0]) == values(["ratio"], as_corner[1])  # a distance that is given counts
    assert ratio == pytest.approx(max(utilisation(line, R_FBT, h, 300, [m_x, m_y]) for line in lines), rel=1e-5)
    assert resistance == pytest.approx(min(integrate(line)[0] for line in lines) * R_FBT * h / 2e3)


@seeded
@given(st.sampled_from(["edge", "corner"]), sides, sides, depths, gaps, gaps)
def test_a_column_flush_with_the_edge_is_the_safe_default(position, c_x, c_y, h, edge_x, edge_y):
    load = {"punching.F": "300 kN"}
    [flush] = values(["ratio"], slab(c_x, c_y, h, position) | load)
    far = {"punching.edge_y": None} if position == "edge" else {}
    [inset] = values(["ratio"], slab(c_x, c_y, h, position, edge_x, edge_y) | load | far)
    assert inset <= flush * (1 + 1e-9)


@seeded
@given(sides, sides, depths, st.integers(0, 1000))
def test_transverse_bars_never_lower_the_resistance_nor_more_than_double_it(c_x, c_y, h, area):
    bars = {"R_sw": "170 MPa", "A_sw": f"{area} mm^2", "s_w": "100 mm"}
    alone, both = values(["F_fb_ult", "F_ult"], slab(c_x, c_y, h) | bars)
    assert 0 < alone <= both <= 2 * alone * (1 + 1e-12)


def test_the_flat_slab_example():
    # (6.5) for B35 under long-term load, with k_or = 0.519 for a wide slab five fibres deep
    fibres = sqrt(1 - 0.4**2) * 0.519**2 * 0.01 * 810 * (1 - 0.85 * 0.8 * 850 / 25.5 / 50)
    r_fbt = 1.1 * (fibres + 0.1 * 0.9 * 19.5 * (0.8 - sqrt(0.015)))
    expected = utilisation(corners("open_x", 400, 500, 250, 100, 0), r_fbt, 250, 300, [30, 20])
    result = svod.check(str(Path(__file__).parents[2] / "examples" / "flat-slab.yaml"))
    assert result.verdict == "pass"
    assert result.utilisation == pytest.approx(expected, rel=1e-5)
