"""A table as a boundary: its parts, and the kinds of its edges."""

import pytest

from route_files import note_texts, points, read, read_all, refusal, warnings
from sailings.formats.boundaries import boundary_of
from sailings.formats.points import find_boundary

ROWS = "10.5,20.5\n10.5,21.5\n11.5,21.5\n"


def edges(found):
    return [[corner.line for corner in one.corners] for one in boundary_of(found).outlines]


@pytest.mark.parametrize(
    "text",
    [
        f"All edges are great circles\nlat,lon\n{ROWS}",
        f"lat,lon\n{ROWS}Line type: geodesic\n",
        f"# The points are joined by geodesics\n{ROWS}",
        "lat,lon,leg type\n" + ROWS.replace("\n", ",GC\n"),
    ],
)
def test_a_kind_for_all_lines_is_that_of_the_closing_edge_too(text):
    assert edges(read(text)) == edges(find_boundary(text)) == [["geodesic"] * 3]
    assert [one.line for one in read(text).route.waypoints[1:]] == ["geodesic"] * 2
    assert "rhumb" not in " ".join(note_texts(read(text)))


def test_a_rows_own_kind_comes_before_a_titles():
    found = read("Legs are geodesics\nlat,lon,line\n1,1,\n1,2,rhumb\n2,2,\n2,1,rhumb")
    assert edges(found) == [["geodesic", "rhumb", "geodesic", "rhumb"]]
    assert [one.line for one in found.route.waypoints[1:]] == ["rhumb", "geodesic", "rhumb"]


@pytest.mark.parametrize("title", ["Great circle route", "The line from 1 to 2 is a geodesic"])
def test_a_title_whose_kind_is_not_applied_is_warned_of(title):
    found = read(f"{title}\nlat,lon\n{ROWS}")
    assert (edges(found), f"“{title}” is not applied" in warnings(found)) == ([[""] * 3], True)


@pytest.mark.parametrize(
    ("heading", "expected"),
    [
        ("Edge to next", ["geodesic", "rhumb", "rhumb"]),
        ("Edge from previous", ["rhumb", "rhumb", "geodesic"]),
    ],
)
def test_a_heading_says_which_edge_a_row_gives(heading, expected):
    assert edges(read(f"lat,lon,{heading}\n1,1,Parallel\n1,2,Meridian\n2,2,GC")) == [expected]


@pytest.mark.parametrize("heading", ["Area", "Block no.", "polygon_id", "Area name"])
def test_a_column_groups_the_rows_into_parts(heading):
    text = (
        f"{heading},lat,lon,Line to next\nA,5,1,RL\n,5,2,RL\n,6,2,GC\nB,1,1,GC\nB,1,2,RL\nB,2,2,RL"
    )
    (route,) = read_all(text)
    assert (len(points(route)), "2 parts" in warnings(route)) == (6, True)
    found = find_boundary(text)
    assert [one.name for one in found.outlines] == ["A", "B"]
    assert edges(found) == [["geodesic", "rhumb", "rhumb"], ["rhumb", "geodesic", "rhumb"]]
    assert not warnings(found)


@pytest.mark.parametrize("cells", ["AAA", "ABC"])
def test_a_column_that_groups_nothing_is_left_out(cells):
    found = read("lat,lon,Block\n1,1,{}\n1,2,{}\n2,2,{}".format(*cells))
    assert (found.whole, note_texts(found)[-1]) == ((), "Not carried over: column “Block”.")


def test_wkt_shapes_are_refused_unless_the_table_has_its_own_positions():
    shape = '"LINESTRING (1 2, 3 4)"'
    for text in f"id,geometry\n1,{shape}", "MULTIPOLYGON Z (((1 2 0,3 4 0,3 5 0,1 2 0)))":
        assert "GeoJSON or KML" in refusal(text)
    assert points(f"lat,lon,WKT\n5,6,{shape}") == [(5, 6)]


def test_a_column_of_kinds_that_cannot_be_read_is_warned_of():
    assert "“Onward”" in warnings(read("lat,lon,Onward\n1,1,Coast\n1,2,Geodesic\n2,2,Parallel"))


def test_a_credit_may_stand_in_any_column():
    assert len(points(f"lat,lon,name\n{ROWS},,Source: the pilot book")) == 3
