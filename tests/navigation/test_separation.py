import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from published import separations
from sailings import WGS84, Geodesic, Position, RhumbLine
from sailings.geodesy.ellipsoids import ELLIPSOIDS, NAUTICAL
from sailings.navigation.tracks.separation import bounds_m, farthest, separation, worst_leg
from sailings.notation.earth import read_earth
from support import apart_m, figures, open_sea, positions

SATURN = ELLIPSOIDS["saturn"]
PAPER = read_earth("sphere:6370000")
GOLDEN = (math.sqrt(5) - 1) / 2


def greatest(f, length, samples, rounds):
    """The maximum of f over a length: sampled, then each peak narrowed by golden section."""
    xs = [length * i / samples for i in range(samples + 1)]
    ys = [f(x) for x in xs]
    best = max(ys)
    for i, y in enumerate(ys):
        if y < max(ys[max(i - 1, 0) : i + 2]):
            continue
        a, b = xs[max(i - 1, 0)], xs[min(i + 1, samples)]
        c, d = b - GOLDEN * (b - a), a + GOLDEN * (b - a)
        fc, fd = f(c), f(d)
        for _ in range(rounds):
            if fc > fd:
                b, d, fd = d, c, fc
                fc = f(c := b - GOLDEN * (b - a))
            else:
                a, c, fc = c, d, fd
                fd = f(d := a + GOLDEN * (b - a))
        best = max(best, fc, fd)
    return best


def offset_m(point, line, rounds=32):
    def nearness(along_m):
        return -apart_m(point, line.position_at(along_m), line.ellipsoid)

    return -greatest(nearness, line.distance_m, 6, rounds)


def brute_force_m(start, end, earth, rounds=24):
    """The definition itself, from distances alone."""
    rhumb, line = RhumbLine.between(start, end, earth), Geodesic.between(start, end, earth)
    return greatest(lambda m: offset_m(rhumb.position_at(m), line), rhumb.distance_m, 10, rounds)


@pytest.mark.parametrize(("name", "start", "end", "expected_m", "lat_lon"), separations.LEGS)
def test_against_nested_searches_with_rhumbsolve(name, start, end, expected_m, lat_lon):
    found = farthest(Position(*start), Position(*end), read_earth(name))
    assert found.distance_m == pytest.approx(expected_m, abs=0.001)
    assert (found.position.lat_deg, found.position.lon_deg) == pytest.approx(lat_lon, abs=0.001)


@pytest.mark.parametrize(
    ("earth", "start", "end", "rounds"),
    [
        pytest.param(WGS84, (45, 13), (45.4, 13.7), 24, id="short"),
        pytest.param(WGS84, (-17, 179), (-17, -179), 24, id="across 180"),
        pytest.param(WGS84, (-0.7, 10), (0.9, 12), 24, id="short across the equator"),
        pytest.param(WGS84, (89.99, 0), (89.98, 150), 24, id="beside the pole"),
        pytest.param(WGS84, (80, 0), (10, 180), 24, id="over the pole"),
        pytest.param(WGS84, (-22.6559, -58.9053), (23.0917, 121.348), 24, id="nearly antipodal"),
        pytest.param(WGS84, (0, 0), (0, 179.7), 24, id="equator that is not shortest"),
        pytest.param(NAUTICAL, (40, 0), (-39.5, 179.9), 48, id="sphere, nearly antipodal"),
        pytest.param(SATURN, (10, 0), (-4, 170), 24, id="Saturn, nearly antipodal"),
    ],
)
def test_against_brute_force(earth, start, end, rounds):
    start, end = Position(*start), Position(*end)
    expected_m = brute_force_m(start, end, earth, rounds)
    allowed_m = 0.05 if earth is SATURN else 0.001
    assert farthest(start, end, earth).distance_m == pytest.approx(expected_m, abs=allowed_m)


def test_two_lobes_across_the_equator():
    first, second = separation(Position(40, -60), Position(-40, 60), PAPER).lobes
    for lobe, sign in (first, 1), (second, -1):
        assert lobe.distance_m == pytest.approx(402302.977, abs=0.001)
        assert lobe.position.lat_deg == pytest.approx(sign * 22.950, abs=0.0005)
        assert lobe.position.lon_deg == pytest.approx(sign * -32.380, abs=0.0005)


def test_the_greater_lobe_comes_first_whichever_way_one_sails():
    ends = Position(35, -60), Position(-45, 60)
    for start, end in ends, ends[::-1]:
        greater, lesser = separation(start, end, WGS84).lobes
        assert greater.distance_m > lesser.distance_m
        assert greater.position.lat_deg < 0 < lesser.position.lat_deg


@pytest.mark.parametrize(
    ("start", "end"),
    [
        ((10, 20), (60, 20)),
        ((0, -100), (0, 70)),
        ((0, 0), (90, 50)),
        ((-90, 10), (90, 50)),
        ((12, 34), (12, 34)),
        ((44.391418, 8.917934), (44.391417, 8.917934)),
        ((10, 180), (20, -180)),
    ],
)
def test_coinciding_lines(start, end):
    assert farthest(Position(*start), Position(*end), WGS84) == (0.0, None, None)


@pytest.mark.parametrize(("lat", "lon"), [(50, -68), (0, 0)])
def test_half_a_parallel_lies_a_meridian_arc_from_the_pole(lat, lon):
    found = farthest(Position(lat, lon), Position(lat, lon + 180), WGS84)
    expected_m = WGS84.meridian_arc_m(90) - WGS84.meridian_arc_m(lat)
    assert found.distance_m == pytest.approx(expected_m, abs=1e-6)
    assert apart_m(found.position, Position(lat, lon + 90)) < 0.001
    assert apart_m(found.abeam, Position(90, 0)) < 0.001


@pytest.mark.parametrize("length_m", [0.01, 1, 100])
def test_a_tiny_leg_is_an_arc_of_a_circle(length_m):
    rhumb = RhumbLine.from_course(Position(44, 9), 60, length_m)
    middle = rhumb.position_at(length_m / 2)
    curvature = math.sin(math.radians(60)) * math.tan(math.radians(middle.lat_deg))
    curvature /= WGS84.normal_radius_m(middle.lat_deg)
    found = farthest(rhumb.start, rhumb.end, WGS84)
    assert found.distance_m == pytest.approx(curvature * length_m**2 / 8, rel=1e-4)
    assert apart_m(found.position, middle) < 1e-4 * length_m


@settings(max_examples=50)
@given(positions, positions, figures)
def test_survives_mirroring_and_reversal(start, end, earth):
    def mirrored(north, east):
        return [Position(north * p.lat_deg, east * p.lon_deg) for p in (start, end)]

    expected_m = farthest(start, end, earth).distance_m
    for ends in mirrored(-1, 1), mirrored(1, -1), (end, start):
        assert farthest(*ends, earth).distance_m == pytest.approx(expected_m, abs=0.001)


@settings(max_examples=40)
@given(open_sea, open_sea, figures, st.floats(0.01, 0.99))
def test_the_point_and_foot_are_true_and_no_other_point_is_farther(start, end, earth, share):
    found = farthest(start, end, earth)
    if found.distance_m < 1:
        return
    rhumb, line = RhumbLine.between(start, end, earth), Geodesic.between(start, end, earth)
    run_m = RhumbLine.between(start, found.position, earth).distance_m
    assert apart_m(rhumb.position_at(run_m), found.position, earth) < 0.001
    assert apart_m(line.position_at(apart_m(start, found.abeam, earth)), found.abeam, earth) < 0.01
    assert apart_m(found.position, found.abeam, earth) == pytest.approx(found.distance_m, abs=0.001)
    other = rhumb.position_at(share * rhumb.distance_m)
    assert offset_m(other, line, rounds=45) <= found.distance_m + 0.001


@given(positions, st.floats(0, 360), st.floats(-6, 0.4), figures)
def test_the_bounds_hold(start, course_deg, exponent, earth):
    end = Geodesic.from_course(start, course_deg, earth.polar_radius_m * 10**exponent, earth).end
    least_m, most_m = bounds_m(start, end, earth)
    assert least_m <= farthest(start, end, earth).distance_m <= most_m


def test_only_legs_that_could_be_the_worst_are_measured():
    bounds = [(1, 2), (5, 6), (4, 5.5), (0, math.inf), (5, 5)]
    assert worst_leg(bounds, {1: 5.2, 2: 5.3, 3: 0.5}.__getitem__) == 2
    assert worst_leg([(0, 0), (0, 0)], {0: 0}.__getitem__) == 0
