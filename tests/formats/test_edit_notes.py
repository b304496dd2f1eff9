"""No edit takes a leg's quantities to other water, or loses any, unless the user is told."""

from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sailings import WGS84, Position
from sailings.formats.edit_notes import edit_notes
from sailings.jobs import finish
from sailings.navigation.routes import editing
from sailings.navigation.routes.route import Route, Waypoint
from sailings.navigation.routes.thinning import thin

limits = st.sampled_from([None, 0.1, 0.5])
legs = st.fixed_dictionaries(
    {
        "port_limit_nm": limits,
        "starboard_limit_nm": limits,
        "speed_kn": st.sampled_from([None, 4.0, 12.0]),
        "leg_note": st.sampled_from(["", "Bar", "Race"]),
    }
)


def eastward(*legs):
    """Along the equator, so that a stretch of water is a span of longitude."""
    ends = (Waypoint(Position(0, n), **leg) for n, leg in enumerate(legs, 1))
    return Route("", (Waypoint(Position(0, 0)), *ends))


def waters(route):
    """Each leg's span, and its northern limit, southern limit, speed and note."""
    for start, end in pairwise(route.waypoints):
        a, b = start.position.lon_deg, end.position.lon_deg
        sides = [end.port_limit_nm, end.starboard_limit_nm]
        north, south = sides if a < b else reversed(sides)
        yield (min(a, b), max(a, b)), (north, south, end.speed_kn, end.leg_note)


def held_at(route, lon_deg):
    return [held for (west, east), held in waters(route) if west < lon_deg < east]


@given(st.lists(legs, min_size=1, max_size=5), st.data())
def test_reversing_splitting_and_thinning_change_no_water(legs, data):
    original = route = eastward(*legs)
    for edit in data.draw(st.lists(st.sampled_from(["reverse", "split", "thin"]), max_size=4)):
        before = route
        if edit == "split":
            index = data.draw(st.integers(1, len(route.waypoints) - 1))
            ends = (each.position.lon_deg for each in route.waypoints[index - 1 : index + 1])
            route = editing.split_leg(route, index, Position(0, sum(ends) / 2))
        else:
            route = editing.reverse(route) if edit == "reverse" else finish(thin(route, WGS84, 1))
        assert edit_notes(before, route) == []
    for west in range(len(legs)):
        assert held_at(route, west + 0.3) == held_at(original, west + 0.3)


@given(st.lists(legs, min_size=2, max_size=5), st.data())
def test_deleting_keeps_the_strictest_and_tells_of_any_difference(legs, data):
    route, indices = eastward(*legs), st.integers(0, len(legs))
    after = editing.remove_range(route, data.draw(indices), data.draw(indices))
    is_changed = False
    for west in range(len(legs)):
        (old,), new = held_at(route, west + 0.5), held_at(after, west + 0.5)
        is_changed |= new != [old] if new else any(old)
        for *figures, note in new:
            assert all(was is None or now <= was for was, now in zip(old, figures, strict=False))
            assert old[-1] in note
    assert bool(edit_notes(route, after)) == is_changed


@given(st.lists(legs, min_size=2, max_size=5), st.data())
def test_reordering_keeps_the_legs_that_remain_and_tells_of_the_rest(legs, data):
    route, indices = eastward(*legs), st.integers(0, len(legs))
    after = editing.move(route, data.draw(indices), data.draw(indices))
    old, new = dict(waters(route)), dict(waters(after))
    assert all(held == old.get(span, (None, None, None, "")) for span, held in new.items())
    is_lost = any(any(held) for span, held in old.items() if span not in new)
    assert bool(edit_notes(route, after)) == is_lost


ROUTE = eastward(
    {"speed_kn": 4, "port_limit_nm": 0.1, "stay_s": 7200}, {"speed_kn": 12, "port_limit_nm": 0.5}
)
A, B, C = ROUTE.waypoints


def told(after):
    return [note.marked_text for note in edit_notes(ROUTE, after)]


def test_a_merged_leg_and_a_lost_stay_are_named():
    assert told(editing.remove(ROUTE, 1)) == [
        "Warning: The leg to waypoint 2 differs from what it replaces: "
        "port limit 0.1 NM (was 0.1 NM, 0.5 NM); speed 4 kn (was 4 kn, 12 kn).",
        "Warning: Lost with what was waypoint 2: its stay, 2 h.",
    ]


def test_cutting_off_an_end_is_no_warning_and_leaves_nothing_to_come_back():
    after = editing.remove(ROUTE, 0)
    assert told(after) == ["Lost with the leg to what was waypoint 2: its port limit, speed."]
    assert editing.insert(after, 0, Waypoint(Position(1, 1))).waypoints[1].speed_kn is None


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ([A, C], "port limit 0.5 NM (was 0.1 NM, 0.5 NM)"),
        ([A, Waypoint(Position(0, 0.5)), B, C], "speed none (was 4 kn)"),
        ([A, C, B], "speed 12 kn (was none)"),
        ([C, B, A], "speed 4 kn (was 12 kn)"),
    ],
)
def test_text_is_taken_as_it_is_typed_and_what_that_does_to_the_legs_is_told(typed, said):
    assert said in told(editing.retype(ROUTE, typed))[0]


@pytest.mark.parametrize(
    "after",
    [
        editing.change(ROUTE, 1, speed_kn=None, stay_s=None),
        editing.change(ROUTE, 1, position=Position(1, 1), name="Moved"),
        editing.insert(ROUTE, 3, Waypoint(Position(1, 1))),
        Route("", tuple(replace(w, position=Position(0.001, n)) for n, w in enumerate((A, B, C)))),
    ],
)
def test_what_was_asked_for_is_no_news(after):
    assert told(after) == []


def test_a_great_circle_broken_into_rhumb_legs_is_no_news():
    route = Route(
        "", (Waypoint(Position(50, 0)), Waypoint(Position(50, 40), "", "geodesic", speed_kn=9))
    )
    assert edit_notes(route, editing.break_leg(route, 1, WGS84, 10_000)) == []


def test_the_note_on_a_leg_that_has_moved_is_to_be_checked():
    route = eastward({"leg_note": "Checked for 9 m"}, {})
    (note,) = edit_notes(route, editing.change(route, 1, position=Position(1, 1)))
    assert note.marked_text.startswith("Warning: Check the note on the leg to waypoint 2:")
    assert edit_notes(route, editing.change(route, 2, position=Position(1, 2))) == []
