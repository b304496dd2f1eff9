from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sailings import WGS84, InputError, Position
from sailings.navigation.routes.editing import (
    break_leg,
    change,
    insert,
    move,
    remove,
    remove_range,
    retype,
    reverse,
    split_leg,
)
from sailings.navigation.routes.route import MOST_POINTS, Route, Waypoint
from sailings.navigation.tracks.separation import farthest
from support import apart_m, positions

A = Waypoint(Position(-34, 18), "A", turn_radius_nm=0.3)
B = Waypoint(Position(-35, 20), "B", "rhumb", 0.5, 0.1, 0.2)
C = Waypoint(Position(-35, 110), "C", "geodesic", 1.0, 3.0, 4.0)
ROUTE = Route("East", (A, B, C))

limits = st.none() | st.floats(0, 5)
lines = st.sampled_from(["rhumb", "geodesic"])
waypoints = st.builds(Waypoint, positions, st.text(max_size=3), lines, *[limits] * 5)
routes = st.builds(Route, st.just("R"), st.lists(waypoints, max_size=6).map(tuple))


def assert_same(route, *expected):
    assert route.name == "East"
    assert list(map(id, route.waypoints)) == list(map(id, expected))


def test_edits_keep_the_waypoints_that_they_do_not_change():
    new = Waypoint(Position(0, 0))
    assert_same(insert(ROUTE, 0, new), new, A, B, C)
    assert_same(insert(ROUTE, 3, new), A, B, C, new)
    assert_same(remove(ROUTE, 2), A, B)
    assert move(ROUTE, 0, 2).waypoints[1] is C
    assert_same(change(ROUTE, 1, name="B"), A, B, C)
    renamed = change(ROUTE, 1, name="Agulhas")
    assert_same(renamed, A, renamed.waypoints[1], C)
    assert renamed.waypoints[1] == Waypoint(B.position, "Agulhas", "rhumb", 0.5, 0.1, 0.2)


def test_reversing_moves_each_leg_and_swaps_its_sides_but_leaves_the_turns():
    assert reverse(ROUTE).waypoints == (
        Waypoint(C.position, "C", "rhumb", 1.0),
        Waypoint(B.position, "B", "geodesic", 0.5, 4.0, 3.0),
        Waypoint(A.position, "A", "rhumb", 0.3, 0.2, 0.1),
    )


@given(routes)
def test_reversing_twice_restores_the_route(route):
    assert reverse(reverse(route)) == route


def test_a_broken_leg_is_rhumb_legs_within_the_tolerance_with_the_same_limits():
    first, *leg = break_leg(ROUTE, 2, WGS84, 3704).waypoints
    assert first is A
    assert leg[0] is B
    assert leg[-1] == Waypoint(C.position, "C", "rhumb", 1.0, 3.0, 4.0)
    assert len(leg) > 10
    for start, end in pairwise(leg):
        assert (end.line, end.port_limit_nm, end.starboard_limit_nm) == ("rhumb", 3.0, 4.0)
        assert farthest(start.position, end.position, WGS84).distance_m <= 3704.001


def test_the_points_of_a_broken_leg_lie_on_it():
    length_m = apart_m(B.position, C.position)
    for added in break_leg(ROUTE, 2, WGS84, 1e5).waypoints[2:-1]:
        by_way_m = apart_m(B.position, added.position) + apart_m(added.position, C.position)
        assert by_way_m == pytest.approx(length_m, abs=1e-3)


def test_only_a_great_circle_is_broken():
    assert break_leg(ROUTE, 1, WGS84, 1) is ROUTE
    from_c = Route("", (C, A))
    assert break_leg(from_c, 0, WGS84, 1) is from_c


def test_a_route_cannot_grow_past_the_limit():
    with pytest.raises(InputError, match="100,000"):
        insert(Route("", (A,) * MOST_POINTS), 0, B)


PLANNED = Route(
    "East",
    (A, replace(B, speed_kn=8), replace(C, speed_kn=12, stay_s=60, remark="R", source_id="2")),
)


def plan(route):
    return [(w.speed_kn, w.stay_s, w.remark, w.source_id) for w in route.waypoints]


def test_a_speed_keeps_to_its_leg_and_a_stay_to_its_place():
    assert plan(reverse(PLANNED)) == [(None, 60, "R", "2"), (12, None, "", ""), (8, None, "", "")]
    for edited in split_leg(PLANNED, 2, Position(-40, 60)), break_leg(PLANNED, 2, WGS84, 1e5):
        *added, end = plan(edited)[2:]
        assert (set(added), end) == ({(12, None, "", "")}, (12, 60, "R", "2"))


def test_a_range_is_removed_with_both_its_ends():
    assert remove_range(ROUTE, 0, 1).waypoints == (Waypoint(C.position, "C", turn_radius_nm=1),)
    assert_same(remove_range(ROUTE, 2, 1), A)


def test_retyped_waypoints_are_known_by_place_or_else_by_name():
    old = Route("", tuple(replace(w, source_id=w.name) for w in (A, B, C)), "file")
    typed = [replace(C, name="A"), replace(B, position=Position(1, 1)), Waypoint(Position(2, 2)), C]
    new = retype(old, typed)
    assert ([w.source_id for w in new.waypoints], new.source_file) == (["A", "B", "", "C"], "file")


def test_a_waypoint_known_by_its_place_is_not_taken_for_another_by_its_name():
    old = Route("", tuple(replace(w, source_id=w.name) for w in (A, B)))
    assert retype(old, [replace(A, name="B")]).waypoints[0].source_id == "A"
