"""The text of a `points` field."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sailings import InputError
from sailings.formats.points import read_points, write_points
from sailings.navigation.routes.route import Route, Waypoint
from support import positions

lengths = st.none() | st.floats(0, 1e6)
waypoints = st.builds(
    Waypoint,
    positions,
    st.text(),
    st.sampled_from(["rhumb", "geodesic"]),
    *[lengths] * 3,
    st.none() | st.floats(1e-9, 1e6),
    st.none() | st.floats(0, 1e9),
    st.text(),
)


@given(st.lists(waypoints, min_size=1, max_size=5), st.sampled_from([None, "dm", "dms", "dd"]))
def test_what_is_written_reads_back_exactly(waypoints, notation):
    route = Route("", tuple(waypoints))
    assert read_points(write_points(route, notation)) == route


def test_a_notation_is_used_only_where_it_loses_nothing():
    route = read_points('50°06′N 5°01.25′W "Bay"\n-37.41786115658732, 22.5')
    text = write_points(route, "dm")
    assert text == '50°06.0000′N 005°01.2500′W "Bay"\n-37.41786115658732, 22.5'
    assert read_points(text) == route


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("35.5, -140.25", ""),
        ("35,5 -140,25", ""),
        ("35,5;-140,25", ""),
        ("35,5\t-140,25", ""),
        ("35\t30\tN\t140\t15\tW", ""),
        ("35°30′N 140°15′W Long Beach", "Long Beach"),
        ("North Cape 35°30′N 140°15′W", "North Cape"),
        ("WP 12, 35.5, -140.25", "WP 12"),
        ("Buoy 7 35°30′N 140°15′W", "Buoy 7"),
        ("P1\t35,5\t-140,25", "P1"),
        ('35 30 N 140 15 W "12 N"', "12 N"),
    ],
)
def test_a_position_with_or_without_a_name(line, name):
    (waypoint,) = read_points(line).waypoints
    assert (waypoint.position.lat_deg, waypoint.position.lon_deg) == (35.5, -140.25)
    assert waypoint.name == name


def test_lines_that_count_up_are_numbered():
    route = read_points("1\t35,5\t14,25\n2\t36,5\t15,25\n")
    assert [(w.name, w.position.lat_deg) for w in route.waypoints] == [("1", 35.5), ("2", 36.5)]


@pytest.mark.parametrize(
    "line",
    ["7\t35.5\t14.25", "Harbour", "35.5", "35.5, 14.25 [geodesic radius=x]", "35\t30\t14\t15"],
)
def test_an_unclear_line_is_refused_by_number(line):
    with pytest.raises(InputError, match=r"^Line 3: "):
        read_points(f"10, 20\n\n{line}\n")
