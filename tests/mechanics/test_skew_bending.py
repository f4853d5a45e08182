import numpy as np
import pytest

from svod import mechanics as m
from svod.errors import SvodError

STEEL = m.Diagram(m.Branch.through([0.002175], [435]), m.Branch.through([0.002175], [435]))
GLASS = m.Diagram(m.Branch.through([0], [0]), m.Branch.through([0.008], [400]))
LIMITS = m.Limits.of([0.0035, 0.0035, 0.0015], [0.01, 0.0035, 0.0001])
ANGLE = [(0, 0), (400, 0), (400, 100), (100, 100), (100, 600), (0, 600)]


def concrete(strength=22.0, first=0.9, last=0.5):
    return m.Diagram(m.Branch.through([0.0015], [strength]), m.Branch.through([0.0001, 0.01], [first, last]))


def test_elastic_angle_bends_out_of_the_plane_of_its_load():
    linear = m.Branch.through([0.01], [300])
    state = m.state_under(m.Section.of(m.polygon(ANGLE), m.Diagram(linear, linear), LIMITS), -2e5, 5e7, [0, -1e7])
    # Two rectangles, with the centroid 350 / 3 from the left and 1150 / 3 from the top.
    parts = [(100, 600, 50 - 350 / 3, 300 - 1150 / 3), (300, 100, 250 - 350 / 3, 550 - 1150 / 3)]
    inertia = sum(b * h * np.array([[z * z + h * h / 12, x * z], [x * z, x * x + b * b / 12]]) for b, h, x, z in parts)
    down, right = np.linalg.solve(30000 * inertia, [[5e7, 5e7], [0, -1e7]])
    assert state.curvature == pytest.approx(down)
    assert state.curvature_y == pytest.approx(right)


def test_moment_about_the_vertical_is_that_of_the_section_on_its_side():
    upright = m.Section.of(m.layers([300], [500]), concrete(), LIMITS)
    upright = upright.with_bars([60, 440], [400, 400], STEEL, 0.025, xs=[100, 100])
    lying = m.Section.of(m.layers([500], [300]), concrete(), LIMITS).with_bars([250], [800], STEEL, 0.025)
    force = np.array([5e4, 0, -5e5, -3e6])
    assert m.capacity(upright, force, angle=np.pi / 2).moment == pytest.approx(m.capacity(lying, force).moment)


def test_ring_is_as_strong_in_every_direction():
    section = m.Section.of(m.ring(400, 500, 500), concrete(), LIMITS)
    moments = m.capacity(section, -1e6, angle=np.array([0, 0.7, -2.0])).moment
    assert moments == pytest.approx(moments[0], rel=1e-4)


def test_cut_section_in_skew_bending_meets_plane_bending():
    flared = m.polygon([(-300, 0), (300, 0), (100, 500), (-100, 500)])
    section = m.Section.of(flared, concrete(), LIMITS, depth=460)
    plane, skew = m.capacity(section, -4e5, angle=np.array([0, 1e-8])).moment
    assert skew == pytest.approx(plane)


@pytest.mark.parametrize("last", [0.1, 1.2])
def test_state_exists_up_to_the_capacity_and_no_further(last):
    section = m.Section.of(m.polygon(ANGLE), concrete(last=last), LIMITS)
    rng = np.random.default_rng(3)
    force, angle = rng.uniform(-1.5e6, 2e4, 40), rng.uniform(-3, 3, 40)
    most = m.capacity(section, force, angle=angle).moment
    for share in (0.5, 0.999, 1.001):
        state = m.state_under(section, force, share * most * np.cos(angle), share * most * np.sin(angle))
        assert state.found.tolist() == [share < 1] * 40


def test_symmetry_takes_the_bars_into_account():
    plain = m.Section.of(m.layers([300], [500]), concrete(), LIMITS)
    assert plain.with_bars([450, 450], [300, 300], STEEL, 0.025, xs=[-90, 90]).symmetric
    assert not plain.with_bars([450, 50], [300, 300], STEEL, 0.025, xs=[-90, 90]).symmetric


def test_bar_in_the_notch_is_refused():
    with pytest.raises(SvodError, match="outside"):
        m.Section.of(m.polygon(ANGLE), concrete(), LIMITS).with_bars([200], [300], STEEL, 0.025, xs=[250])


@pytest.mark.parametrize("seed", range(12))
def test_moment_at_the_limit_agrees_with_structuralcodes(seed):
    """The peer fixes the neutral axis and finds both moments; we are given only their direction."""
    from shapely import Polygon
    from structuralcodes import sections
    from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
    from structuralcodes.materials.basic import GenericMaterial
    from structuralcodes.materials.constitutive_laws import UserDefined

    def material(strains, stresses):
        return GenericMaterial(2400, UserDefined(strains, stresses))

    def star(count, least, most):
        turns = (np.arange(count) + rng.uniform(-0.25, 0.25, count)) * 2 * np.pi / count
        return (rng.uniform(least, most, count) * np.array([np.cos(turns), np.sin(turns)])).T.tolist()

    rng = np.random.default_rng(seed)
    outline, holes, bars = star(7, 300, 550), [star(4, 50, 120)] * (seed % 2), star(3, 150, 220)
    strength, first, gain, diameter = rng.uniform([15, 0.6, 1, 16], [30, 1.5, 1.3, 36])
    solid, composite = Polygon(outline, holes), seed % 3 == 0
    force = -rng.uniform(0, 0.4) * strength * solid.area

    matrix = material([-0.0035, -0.0015, 0, 0.0001, 0.01], [-strength, -strength, 0, first, first * gain])
    steel = material([-0.025, -0.002175, 0, 0.002175, 0.025], [-435, -435, 0, 435, 435])
    geometry = SurfaceGeometry(solid, matrix)
    for bar in bars:
        law = material([-0.008, 0, 0.008], [0, 0, 400]) if composite else steel
        geometry = add_reinforcement(geometry, bar, diameter, law)
    geometry = geometry.translate(-solid.centroid.x, -solid.centroid.y)
    calculator = sections.BeamSection(geometry, integrator="marin").section_calculator
    peer = calculator.calculate_bending_strength(theta=rng.uniform(0, 2 * np.pi), n=force)

    section = m.Section.of(m.polygon(outline, holes), concrete(strength, first, first * gain), LIMITS).with_bars(
        [solid.bounds[3] - y for _, y in bars],
        [np.pi * diameter**2 / 4] * 3,
        *((GLASS, 0.008) if composite else (STEEL, 0.025)),
        xs=[x for x, _ in bars],
    )
    ours = m.capacity(section, force, angle=np.arctan2(-peer.m_z, -peer.m_y))
    assert ours.moment[0] == pytest.approx(np.hypot(peer.m_y, peer.m_z), rel=1e-3)
    assert (ours.curvature[0], ours.curvature_y[0]) == pytest.approx((-peer.chi_y, -peer.chi_z), rel=1e-2, abs=1e-8)


def test_inset_polygon_loses_a_layer_all_round_but_keeps_its_datum():
    shape = m.inset(m.polygon([*ANGLE, ANGLE[0]]), np.array([10.0, 20.0]))
    assert shape.area == pytest.approx([80 * 580 + 300 * 80, 60 * 560 + 300 * 60])
    assert shape.above(np.array([30.0]))[0] == pytest.approx([80 * 20, 60 * 10])


def test_inset_that_swallows_a_leg_is_refused():
    with pytest.raises(SvodError, match="swallows"):
        m.inset(m.polygon(ANGLE), 50)


@pytest.mark.parametrize("last", [0.1, 1.2])
def test_a_row_alone_follows_the_same_path_as_among_rows(last):
    """Alone its stations are solved side by side, and among rows one after another."""
    section = m.Section.of(m.polygon(ANGLE), concrete(last=last), LIMITS)
    section = section.with_bars([550, 50], [200, 100], STEEL, 0.025, xs=[350, 50])
    push, pull = m.axial_capacities(section)
    force, angle = np.array([-0.9, -0.3, 0, 0, 0, 0]) * push + np.array([0, 0, 0, 0.5, 0.9, 0.97]) * pull, np.arange(6)
    together = m.capacity(section, force, angle=angle).moment
    alone = [m.capacity(section, one, angle=turn).moment[0] for one, turn in zip(force, angle, strict=True)]
    assert np.isfinite(together).all()
    assert alone == pytest.approx(together, rel=1e-6)
