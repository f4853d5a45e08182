import numpy as np
import pytest

from svod import mechanics as m
from svod.errors import SvodError

STEEL = m.Diagram(m.Branch.through([0.002175], [435]), m.Branch.through([0.002175], [435]))
LIMITS = m.Limits.of([0.0035, 0.0035, 0.0015], [0.01, 0.0035, 0.0001])
BOX = [(-300, 0), (300, 0), (400, 500), (-400, 500)]
HOLE = [(-150, 100), (150, 100), (150, 350), (-150, 350)]


def concrete(strength=22.0, first=0.9, last=0.5):
    return m.Diagram(m.Branch.through([0.0015], [strength]), m.Branch.through([0.0001, 0.01], [first, last]))


def strip(depth=300.0, **diagram):
    return m.Section.of(m.layers([1000], [depth]), concrete(**diagram), LIMITS)


def test_elastic_state_follows_beam_theory():
    linear = m.Branch.through([0.01], [300])
    section = m.Section.of(m.ring(400, 500, 500), m.Diagram(linear, linear), LIMITS)
    state = m.state_under(section, -1e6, np.array([2e8, -2e8]))
    curvature = 2e8 / (30000 * np.pi * (500**4 - 400**4) / 4)
    assert state.curvature == pytest.approx([curvature, -curvature])
    assert (state.top + state.bottom) / 2 == pytest.approx(-1e6 / (30000 * np.pi * (500**2 - 400**2)))


def test_softening_section_peaks_before_its_limit():
    limits = m.Limits.of([0.0035, 0.0035, 0.0015], [0.01, 0.0035, 0.0001], crack=2.5)
    section = m.Section.of(m.layers([1000], [300]), concrete(last=0.1), limits)
    peak = m.capacity(section, 0)
    _, moments = m.moment_curvature(section, 0)
    assert peak.governing[0] == "peak"
    assert (peak.moment[0], moments[-1]) == pytest.approx((31.2e6, 18.3e6), rel=3e-3)


def test_state_is_the_first_on_the_path():
    section = strip(last=0.1)
    state = m.state_under(section, 0, 25e6)  # also carried on the falling branch
    assert state.moment[0] == pytest.approx(25e6)
    assert state.curvature[0] < m.capacity(section, 0).curvature[0]


def test_no_equilibrium_is_reported_row_by_row():
    state = m.state_under(strip(), np.array([0, 0, -6.7e6, 2.8e5]), np.array([1e7, 9e7, 0, 0]))
    assert state.found.tolist() == [True, False, False, False]


def test_axial_capacities_stop_at_the_uniform_limits():
    push, pull = m.axial_capacities(strip().with_bars([250], [1000], STEEL, 0.025))
    assert (push[0], pull[0]) == pytest.approx((22 * 3e5 + 300 * 1000, 0.9 * 3e5 + 20 * 1000))


def test_envelope_of_a_symmetric_section_is_symmetric_and_closes():
    _, most, least = m.envelope(strip(), 21)
    assert most == pytest.approx(-least, abs=1e3)
    assert most[[0, -1]] == pytest.approx(0, abs=1e5)
    assert np.all(most[1:-1] > 1e6)


def test_rows_agree_with_single_solutions():
    rng = np.random.default_rng(1)
    depth, last, force = rng.uniform(150, 500, 8), rng.uniform(0.05, 1.5, 8), rng.uniform(-2.5e6, 1e5, 8)
    together = m.capacity(strip(depth, last=last), force)
    alone = [m.capacity(strip(h, last=s), n).moment[0] for h, s, n in zip(depth, last, force, strict=True)]
    assert together.moment == pytest.approx(alone, rel=1e-8)
    assert together.take(np.array([5, 2])).moment == pytest.approx([alone[5], alone[2]], rel=1e-8)


@pytest.mark.parametrize(("last", "bars"), [(0.5, 0), (0.1, 0), (1.2, 0), (0.1, 200), (0.5, 1500)])
def test_many_forces_on_one_section_agree_with_their_own_walks(last, bars):
    section = strip(last=last).with_bars([260], [bars], STEEL, 0.025)
    rng = np.random.default_rng(2)
    force = rng.uniform(-7.2e6, 3e6, 9000) * rng.choice([1, 0.1], 9000)
    together, walked = m.capacity(section, force).take(np.arange(1500)), m.capacity(section, force[:1500])
    assert together.found.tolist() == walked.found.tolist()
    assert together.moment[walked.found] == pytest.approx(walked.moment[walked.found], rel=1e-7, abs=1)


@pytest.mark.parametrize(
    ("outline", "holes", "word"),
    [
        ([(-50, 0), (50, 0), (-80, 100), (80, 100)], [], "cross"),
        (BOX, [[(-100, 400), (100, 400), (0, 600)]], "hole"),
        (BOX, [HOLE, HOLE], "hole"),
        ([(0, 0), (1, 1)], [], "three"),
    ],
)
def test_unfit_polygons_are_refused(outline, holes, word):
    with pytest.raises(SvodError, match=word):
        m.polygon(outline, holes)


def test_bar_outside_the_section_is_refused():
    with pytest.raises(SvodError, match="outside"):
        strip().with_bars([320], [500], STEEL, 0.025)


@pytest.mark.parametrize("seed", range(6))
def test_moment_at_the_limit_agrees_with_structuralcodes(seed):
    from shapely import Polygon
    from structuralcodes import sections
    from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
    from structuralcodes.materials.basic import GenericMaterial
    from structuralcodes.materials.constitutive_laws import UserDefined

    rng = np.random.default_rng(seed)
    web, flange, depth, strength, first = rng.uniform([200, 250, 450, 15, 0.6], [300, 600, 800, 30, 1.5])
    right = [(web, 0), (web, depth - 120), (flange + 60, depth - 80), (flange + 60, depth)]
    outline, holes = right + [(-x, y) for x, y in reversed(right)], [HOLE] * (seed % 2)
    last, diameter = first * rng.uniform(1, 1.3), rng.uniform(20, 40)
    solid = Polygon(outline, holes)
    force = -rng.uniform(0, 0.45) * strength * solid.area

    def material(strains, stresses):
        return GenericMaterial(2400, UserDefined(strains, stresses))

    matrix = material([-0.0035, -0.0015, 0, 0.0001, 0.01], [-strength, -strength, 0, first, last])
    steel = material([-0.025, -0.002175, 0, 0.002175, 0.025], [-435, -435, 0, 435, 435])
    geometry = add_reinforcement(SurfaceGeometry(solid, matrix), (0, 50), diameter, steel).translate(
        0, -solid.centroid.y
    )
    peer = sections.BeamSection(geometry, integrator="marin").section_calculator.calculate_bending_strength(n=force)

    section = m.Section.of(m.polygon(outline, holes), concrete(strength, first, last), LIMITS)
    section = section.with_bars([depth - 50], [np.pi * diameter**2 / 4], STEEL, 0.025)
    assert m.capacity(section, force).moment[0] == pytest.approx(abs(peer.m_y), rel=1e-3)


def test_capacity_is_the_highest_point_of_a_dense_curve_alone_or_among_rows():
    rng = np.random.default_rng(4)
    flange, last, area = rng.choice([200, 3000], 24), rng.choice([0, 0.1, 1.2], 24), rng.choice([0, 60, 900], 24)

    def section(rows):
        plain = m.Section.of(m.layers([200, flange[rows]], [300, 100]), concrete(last=last[rows]), LIMITS)
        return plain.with_bars([350], [area[rows]], STEEL, 0.025)

    push, pull = m.axial_capacities(section(slice(None)))
    force = np.where(np.arange(24) % 3, -push * rng.random(24) ** 3, pull * rng.random(24))
    for row, moment in enumerate(m.capacity(section(slice(None)), force).moment):
        assert m.capacity(section(row), force[row]).moment[0] == pytest.approx(moment, rel=1e-8)
        assert m.moment_curvature(section(row), force[row], 2000)[1].max() == pytest.approx(moment, rel=1e-7)
