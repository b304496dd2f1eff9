"""The areas, holes and lines of running text, and what it says that is not used."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from route_files import points, read, read_all

ONE = "10-00N 020-00E, 10-00N 021-00E, 11-00N 021-00E"
TWO = "30-00N 040-00E, 30-00N 041-00E, 31-00N 041-00E"
LONE = "50-30N 005-00W"


def on_lines(positions, marks=("", "", "")):
    return "\n".join(mark + one for mark, one in zip(marks, positions.split(", "), strict=True))


def shapes(text):
    return ", ".join(
        f"{outline.kind} {len(outline.corners)} {outline.name}".strip()
        for outline in read(text).outlines
    )


def warnings(text):
    return [note for note in read_all(text)[-1].notes if note.is_warning]


NUMBERS = ("(1) ", "(2) ", "(3) ")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"CABLE WORK IN AREA BOUND BY {ONE}.", "area 3"),
        (f"DANGER WI {ONE}", "area 3"),
        (f"IN AREA WITHIN 1 MILE OF TRACKLINE JOINING {ONE}.", "line 3"),
        (f"AREA TO BE AVOIDED. MOORINGS LAID AT {ONE}.", "line 3"),
        (f"AREA OUTER FJORD\nLIGHTS {ONE} ARE UNLIT", "line 3"),
        (f"IN AREA WITHIN 5 MILES OF {LONE}.", "line 1"),
        (f"A LINE JOINING {ONE}, 10-00N 020-00E.", "area 3"),
        (f"A line from {ONE}, and back to the start.", "area 3"),
        (f"From {ONE}, thence to the point of origin at 10-00N 020-00E.", "area 3"),
        (f"AREA BOUNDED BY\n{on_lines(ONE, ('A. ', 'B. ', 'C. '))}", "area 3"),
        (f"AREA BOUNDED BY {ONE} (the corner of the zone), 11-00N 020-00E.", "area 4"),
        (f"AREA BOUNDED BY\n{on_lines(ONE)}\nALONG THE COAST\n11-00N 020-00E", "area 4"),
        (f"The area bounded by {ONE}, along the edge of the zone to 11-00N 020-00E.", "area 4"),
        (f"AREAS BOUND BY:\nA. {on_lines(ONE)}\nB. {on_lines(TWO)}", "area 3 A, area 3 B"),
        (f"TRACKLINES JOINING: A. {ONE}. B. {TWO}.", "line 3 A, line 3 B"),
        (f"AREAS: A. BOUND BY {ONE}. B. WITHIN 2 MILES OF {LONE}.", "area 3 A, line 1 B"),
        (f"Area 1: {ONE}. Area 2: {TWO}.", "area 3 Area 1, area 3 Area 2"),
        (
            f"AREAS BOUND BY\nA.\n{on_lines(ONE, NUMBERS)}\nB.\n{on_lines(TWO, NUMBERS)}",
            "area 3 A, area 3 B",
        ),
        (f"AREAS BOUNDED BY\n{on_lines(ONE)}\nAND\n{on_lines(TWO)}", "area 3, area 3"),
        (f"AREA BOUNDED BY {ONE}, 10-00N 020-00E, {TWO}, 30-00N 040-00E", "area 3, area 3"),
        (f"AREA BOUNDED BY {ONE}. THEN IN AREA BOUNDED BY {TWO}.", "area 3, area 3"),
        (f"AREA BOUNDED BY\n{on_lines(ONE)}\nON 22 MAY\n{on_lines(TWO)}", "area 3, area 3"),
        (f"AREA BOUNDED BY {ONE}.\nWRECK {LONE}.", "area 3, line 1"),
        (f"AREA BOUNDED BY {ONE}.\nWRECKS {TWO}.", "area 3, line 3"),
        (f"AREA BOUNDED BY {TWO}, EXCLUDING THE AREA BOUNDED BY {ONE}.", "area 3, hole 3"),
        (f"AREA BOUNDED BY {TWO}. DAILY EXCEPT SUNDAY IN AREA {ONE}.", "area 3, area 3"),
        (f"WITHIN 90 MILES OF {LONE}, EXCLUDING THE AREA BOUNDED BY {ONE}.", "line 1, line 3"),
        (f"NAVIGATION IS FREE EXCEPT IN THE AREA BOUNDED BY {ONE}.", "area 3"),
    ],
)
def test_the_parts_and_their_kinds(text, expected):
    assert shapes(text) == expected


def test_each_part_knows_the_whole_and_its_datum():
    joined, *parts = read_all(f"AREAS BOUND BY: A. {ONE}. B. {TWO}. POSITIONS ARE ON ED50.")
    assert [one for part in parts for one in part.outlines] == joined.outlines
    for found in joined, *parts:
        assert (found.whole, found.route.datum) == (joined.outlines, "ED50")
    assert [note.topic for note in joined.notes if note.is_warning] == ["route only"]
    assert not read(f"AREA BOUND BY {ONE}.").whole


@pytest.mark.parametrize(
    ("opening", "first", "second", "closing", "expected"),
    [
        ("", "", "", "", ["", "", ""]),
        ("", "along the parallel", "", "along the geodesic", ["geodesic", "rhumb", ""]),
        ("", "due east", "by a great circle", "by a loxodrome", ["rhumb", "rhumb", "geodesic"]),
        ("geodesics", "along that parallel", "", "", ["geodesic", "rhumb", "geodesic"]),
        ("a line from the parallel of the cape", "", "parallel to the road", "", ["", "", ""]),
    ],
)
def test_each_edge_is_as_the_text_gives_it(opening, first, second, closing, expected):
    (outline,) = read(
        f"The area is bounded by {opening} commencing at 1°N 1°E; thence {first} to 1°N 2°E; "
        f"thence {second} to 2°N 2°E; thence {closing} to the point of commencement."
    ).outlines
    assert [corner.line for corner in outline.corners] == expected


@pytest.mark.parametrize(
    "limits",
    [
        "BETWEEN\n10-30S 11-00S AND 020-00W 021-15W",
        "BOUNDED BY 10-30.0 S TO 11-00.0 S AND 020-00.0 W TO 021-15.0 W",
    ],
)
def test_a_box_is_given_by_its_limits(limits):
    found = read(f"FIRING IN AREA {limits}.\nCANCEL THIS MSG 5 MAY.")
    assert points(found) == [(-10.5, -20), (-10.5, -21.25), (-11, -21.25), (-11, -20)]
    (outline,) = found.outlines
    assert (outline.kind, {corner.line for corner in outline.corners}) == ("area", {"rhumb"})


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"At 1200 UTC we were in {LONE}.\nAt 18:00 we were in 49-00N 006-00W.", "times"),
        (f"The ship is in {LONE}, and\nher ETA is 15 June.", "times"),
        (f"We leave at 08:00 by way of {ONE}.", "times"),
        (f"AREAS BOUNDED BY {ONE}, {TWO}.", "several areas"),
        (f"AREA BOUNDED BY\n{on_lines(ONE)}\n\n{on_lines(TWO)}", "several areas"),
        (f"AREA BOUNDED BY {ONE} AND WITHIN 5 MILES OF {LONE}.", "“within 5 miles of”"),
        (f"AREA BOUNDED BY {ONE} AND THE COAST.", "“coast”"),
        (f"AREA BOUNDED BY {ONE} THEN COASTAL LINE TO {LONE}.", "“coastal line”"),
        (f"RIGS NORTH OF 5N, EAST OF 5W: {ONE}.", "“NORTH OF 5N”, “EAST OF 5W”"),
    ],
)
def test_what_is_not_used_is_warned_of(text, words):
    (note,) = warnings(text)
    assert words in note.text


@pytest.mark.parametrize(
    "text",
    [
        f"WEST COAST.\nSAILING VESSEL ADRIFT AT 091200Z MAR IN {LONE}.\nREPORT TO COAST GUARD.",
        f"A. 0800Z TO 1200Z IN AREA BOUND BY {ONE}.\nB. 1300Z TO 1500Z IN AREA BOUND BY {TWO}.",
        f"LIGHTS OUT: A. 0800Z TO 1200Z {LONE}. B. 1300-1500 UTC 49-00N 006-00W.",
    ],
)
def test_the_dates_and_headings_of_a_warning_are_not_warned_of(text):
    assert not warnings(text)


def edges(found):
    return [corner.line for corner in found.outlines[0].corners]


WAYS = {"along the parallel": "rhumb", "by rhumb line": "rhumb", "(geodesic)": "geodesic"}


@settings(max_examples=60, derandomize=True, deadline=None)
@given(
    st.lists(st.tuples(st.sampled_from([*WAYS, ""]), st.booleans()), min_size=4, max_size=4),
    st.sampled_from(["; thence", ", then", ". Thence", "\nthence"]),
)
def test_a_kind_may_stand_before_or_after_its_edges_end(ways, link):
    ends = "1°N 2°E", "2°N 2°E", "2°N 1°E", "the point of beginning"
    text = "The area bounded by a line commencing at 1°N 1°E"
    for (way, is_after), end in zip(ways, ends, strict=True):
        text += f"{link} to {end} {way}" if is_after else f"{link} {way} to {end}"
    *inner, closing = (WAYS.get(way, "") for way, _ in ways)
    assert (edges(read(f"{text}.")), warnings(f"{text}.")) == ([closing, *inner], [])


@pytest.mark.parametrize(
    ("text", "kind", "words"),
    [
        (f"Area bounded by {ONE}. The side from B to C is a great circle.", "", "from B to C"),
        (f"Area bounded by {ONE}. The last leg is geodesic, but most are rhumbs.", "rhumb", "last"),
        (f"Area bounded by geodesics joining {ONE}. Its base is a parallel.", "geodesic", "base"),
        (f"Area bounded by geodesics joining {ONE}. All are rhumbs.", "geodesic", "rhumbs"),
        (f"Area bounded by {ONE}, and following the reef's edge to the start.", "", "reef's edge"),
        (f"Area bounded by {ONE}, thence along the 20 m contour to {LONE}.", "", "20 m contour"),
        (f"DREDGING IN AREA BOUNDED BY {ONE} BY TUG TERN, NOW AT {LONE}.", "", "TERN, NOW AT”"),
    ],
)  # fmt: skip
def test_what_is_said_of_edges_and_not_followed_is_warned_of(text, kind, words):
    (note,) = warnings(text)
    assert (set(edges(read(text))), words in note.text) == ({kind}, True)


@pytest.mark.parametrize(
    "text",
    [
        "Area bounded by Skerry 1°N 1°E, Gull Rock 1°N 2°E, Long Ness 2°N 2°E.",
        f"Area bounded by {ONE}, thence along a straight line to {LONE}.",
        f"Area bounded by the following points, joined by great circles: {ONE}.",
        f"Area bounded by {ONE}, thence by geodesic to {LONE}, due south of the cape.",
    ],
)
def test_plain_edges_and_named_corners_are_not_warned_of(text):
    assert not warnings(text)


def test_a_hole_goes_to_the_area_that_holds_it():
    hole = "10-10N 020-40E, 10-10N 020-50E, 10-20N 020-50E"
    text = f"AREAS BOUND BY: A. {ONE}. B. {TWO}. EXCLUDING THE AREA BOUND BY {hole}."
    assert shapes(text) == "area 3 A, hole 3, area 3 B"
    assert shapes(text.replace("020-40E", "019-40E")) == "area 3 A, area 3 B, hole 3"
