import random
from itertools import pairwise

import pytest

from route_files import route_of
from sailings import WGS84, Geodesic, Position
from sailings.geodesy import LINES
from sailings.geodesy.ellipsoids import ELLIPSOIDS
from sailings.jobs import finish
from sailings.navigation.routes.editing import change
from sailings.navigation.routes.route import Route, Waypoint
from sailings.navigation.routes.thinning import fitting, thin
from support import apart_m


def kept(route, tolerance_m, earth=WGS84):
    return [int(w.name[3:]) for w in finish(thin(route, earth, tolerance_m)).waypoints]


def off_m(leg, position):
    """The least distance to a leg, by a search that knows nothing of projections."""
    near_m, far_m = 0, leg.distance_m
    while far_m - near_m > 5:
        thirds_m = (2 * near_m + far_m) / 3, (near_m + 2 * far_m) / 3
        one, other = (apart_m(position, leg.position_at(m), leg.ellipsoid) for m in thirds_m)
        near_m, far_m = (near_m, thirds_m[1]) if one < other else (thirds_m[0], far_m)
    return min(apart_m(position, leg.position_at(m), leg.ellipsoid) for m in (near_m, far_m))


@pytest.mark.parametrize("kind", LINES)
@pytest.mark.parametrize(
    ("start", "figure"), [((50, 179.5), "wgs84"), ((89.8, 0), "wgs84"), ((-40, 0), "saturn")]
)
def test_no_waypoint_is_left_farther_than_the_tolerance(kind, start, figure):
    chance, earth = random.Random(1), ELLIPSOIDS[figure]
    walk, course_deg = [Position(*start)], 80
    for _ in range(60):
        step = Geodesic.from_course(walk[-1], course_deg + chance.gauss(0, 25), 2000, earth)
        walk.append(step.end)
        course_deg = step.final_course_deg
    numbers = kept(route_of(*((p.lat_deg, p.lon_deg) for p in walk), line=kind), 1000, earth)
    assert (numbers[0], numbers[-1]) == (1, 61)
    assert len(numbers) < 30
    for first, last in pairwise(numbers):
        leg = LINES[kind].between(walk[first - 1], walk[last - 1], earth)
        assert all(off_m(leg, position) <= 1000 for position in walk[first : last - 1])


def test_the_tolerance_is_a_true_distance():
    # GeodSolve: 0.01° of the meridian at 60° is 1,114.12 m.
    route = route_of((60, 0), (60.01, 1), (60, 2))
    assert (kept(route, 1114), kept(route, 1115)) == ([1, 2, 3], [1, 3])


def test_a_track_that_turns_back_or_goes_round_the_world_keeps_its_length():
    assert kept(route_of((0, 0), (0, 2), (0, 1)), 100) == [1, 2, 3]
    route = route_of(*((10, lon_deg) for lon_deg in range(0, 361, 60)))
    ends = [w.position for w in finish(thin(route, WGS84, 100)).waypoints]
    assert {LINES["rhumb"].between(*leg).initial_course_deg for leg in pairwise(ends)} == {90}


def test_stays_remarks_and_changes_of_line_are_kept():
    route = route_of(*((0, n) for n in range(9)))
    route = change(change(change(route, 1, stay_s=60), 3, remark="R"), 6, line="geodesic")
    assert kept(route, 100) == [1, 2, 4, 6, 7, 9]
    assert finish(fitting(route, WGS84, 5)) is None


def at_speeds(*speeds):
    legs = (Waypoint(Position(0, n), f"WP {n + 1}", speed_kn=kn) for n, kn in enumerate(speeds, 1))
    return Route("", (Waypoint(Position(0, 0), "WP 1"), *legs))


def test_a_waypoint_where_the_speed_changes_is_kept():
    assert kept(at_speeds(14, 14, 3, 14, 14.5, None, None), 100) == [1, 3, 4, 5, 6, 8]


def test_a_speed_that_wavers_is_merged_to_keep_the_time_but_not_one_that_creeps():
    _, end = finish(thin(at_speeds(9.95, 10.05), WGS84, 1)).waypoints
    assert end.speed_kn == 9.99975  # 2 / (1 / 9.95 + 1 / 10.05)
    assert kept(at_speeds(10, 10.15, 10.3, 10.45, 10.6), 100) == [1, 3, 5, 6]


def test_a_zigzag_does_not_take_quadratic_work():
    def pauses(count):
        return len(list(thin(route_of(*((n % 2 / 100, n / 100) for n in range(count))), WGS84, 1)))

    assert pauses(4000) < 6 * pauses(1000)


@pytest.mark.parametrize("count", [0, 1, 2])
def test_too_few_to_thin(count):
    assert len(kept(route_of(*[(90, 0)] * count), 1)) == count
