import math
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from navigation.test_separation import brute_force_m
from sailings import WGS84, Geodesic, InputError, Position
from sailings.geodesy.ellipsoids import ELLIPSOIDS, NAUTICAL
from sailings.navigation.tracks.legs import estimate_legs, points_within, rhumb_legs_within
from sailings.navigation.tracks.separation import farthest
from support import apart_m, figures, positions

PASSAGES = [
    pytest.param(WGS84, (35, 140), (38, -123), 40e3, id="across 180"),
    pytest.param(WGS84, (-34.5, 18), (-43.8, 147), 60e3, id="southern"),
    pytest.param(WGS84, (40, -60), (-40, 60), 20e3, id="centred on the equator"),
    pytest.param(WGS84, (8, -80), (-45, 170), 25e3, id="starting near the equator"),
    pytest.param(WGS84, (-25, 50), (48, -70), 15e3, id="off centre"),
    pytest.param(NAUTICAL, (70, 0), (65, 170), 50e3, id="beside the pole"),
    pytest.param(ELLIPSOIDS["saturn"], (30, 0), (-50, 100), 300e3, id="Saturn"),
]


def line_of(earth, start, end):
    return Geodesic.between(Position(*start), Position(*end), earth)


def fewest_on_a_grid(line, tolerance_m, count=72):
    """Breadth-first search of every way to join evenly spaced points of the line."""
    grid = [line.position_at(line.distance_m * (i / count)) for i in range(count + 1)]
    reached, newest, legs = {0}, {0}, 0
    while count not in reached:
        assert newest
        newest = {
            j
            for j in set(range(count + 1)) - reached
            if any(
                i < j and farthest(grid[i], grid[j], line.ellipsoid).distance_m <= tolerance_m
                for i in sorted(newest, reverse=True)
            )
        }
        reached, legs = reached | newest, legs + 1
    return legs


@pytest.mark.parametrize(("earth", "start", "end", "tolerance_m"), PASSAGES)
def test_no_leg_strays_by_brute_force(earth, start, end, tolerance_m):
    ends = rhumb_legs_within(line_of(earth, start, end), tolerance_m)
    assert len(ends) > 3
    assert max(brute_force_m(*leg, earth, rounds=8) for leg in pairwise(ends)) <= tolerance_m


@pytest.mark.parametrize(("earth", "start", "end", "tolerance_m"), PASSAGES)
def test_no_search_finds_fewer(earth, start, end, tolerance_m):
    line = line_of(earth, start, end)
    legs = len(rhumb_legs_within(line, tolerance_m)) - 1
    assert legs <= fewest_on_a_grid(line, tolerance_m) <= legs + 1


@pytest.mark.parametrize(("earth", "start", "end", "_"), PASSAGES)
def test_one_leg_does_exactly_when_the_rhumb_line_holds(earth, start, end, _):
    line = line_of(earth, start, end)
    whole_m = farthest(line.start, line.end, earth).distance_m
    assert len(rhumb_legs_within(line, whole_m * 1.00001)) == 2
    assert len(rhumb_legs_within(line, whole_m * 0.99999)) > 2


@settings(max_examples=60)
@given(positions, positions, figures, st.floats(-3.5, -0.5))
def test_any_legs_lie_in_order_on_the_line_and_hold(start, end, earth, exponent):
    line, tolerance_m = Geodesic.between(start, end, earth), earth.polar_radius_m * 10**exponent
    stops = points_within(line, tolerance_m)
    assert (stops[0].position, stops[-1].position) == (start, end)
    for one, other in pairwise(stops):
        run_m = apart_m(one.position, other.position, earth)
        assert run_m == pytest.approx(other.distance_m - one.distance_m, abs=0.05)
        assert farthest(one.position, other.position, earth).distance_m <= tolerance_m
    assert len(points_within(Geodesic.between(end, start, earth), tolerance_m)) == len(stops)


def test_a_meridian_needs_a_waypoint_only_at_a_pole():
    assert len(rhumb_legs_within(line_of(WGS84, (-60, 5), (70, 5)), 1)) == 2
    ends = rhumb_legs_within(line_of(WGS84, (50, -68), (50, 112)), 1)
    assert [end.lat_deg for end in ends] == [50, 90, 50]


def test_the_estimate_is_close_enough_to_refuse_by():
    line = line_of(WGS84, (40, -60), (-25, 60))
    assert math.isclose(len(points_within(line, 1.0)) - 1, estimate_legs(line, 1.0), abs_tol=2)


@pytest.mark.parametrize(
    ("tolerance_m", "most", "cause"),
    [(0.001, 10_000, "most is 10,000"), (1852, 12, "most is 12"), (0, 10, "more than zero")],
)
def test_refusals(tolerance_m, most, cause):
    with pytest.raises(InputError, match=cause):
        rhumb_legs_within(line_of(WGS84, (35, 140), (38, -123)), tolerance_m, most)
