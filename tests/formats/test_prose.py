"""Positions in running text, in a file or pasted into a box."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from route_files import note_texts, points, read, read_all, refusal
from sailings import InputError
from sailings.formats.points import find_points, read_points
from sailings.geodesy.datums import DATUMS
from sailings.world import places

CORNERS = [(50.5, -5), (49, -6.25), (49, -5)]
WARNING = """NAVAREA I 123/27
CHART 2675 (INT 1070). BUOY FL.R.2.5S MISSING. VHF CH 16, 156.8 MHZ.
FIRING 0800Z TO 1600Z DAILY 2,3,4 JUN IN AREA BOUND BY
50-30.0N 005-00.0W, 49-00.0N
006-15.0W, 49-00.0N 005-00.0W.
CANCEL THIS MSG 041700Z JUN 27.
"""


@pytest.fixture(autouse=True)
def _no_places(monkeypatch):
    monkeypatch.setattr(places, "find", lambda text: pytest.fail(f"{text} was looked up"))


@pytest.mark.parametrize(
    "text",
    [
        WARNING,
        WARNING.replace(" ", "\n"),
        WARNING.replace("\n", " "),
        WARNING.replace("-", " ").replace(".0", ",0"),
        WARNING.lower(),
        "DANGER AREA WI 503000N 0050000W - 490000N 0061500W - 490000N 0050000W SFC-FL100",
        "50°30′N 5°W,49°N 6°15′W,49°N 5°W",
        "WRECKS AT 50°30′N 5°W,49°N 6°15′W,49°N 5°W",
        "禁航区：50-30N/005-00W、49-00N/006-15W、49-00N/005-00W连线水域",
        "It joins N50°30' W005°00', N49°00' W006°15' and N49°00' W005°00'.",
        "From 50.5° N. lat., 5° W. long. to 49° N. lat., 6.25° W. long., and to 49°N, 5°W.",
        "(a) commencing at Latitude 50° 30' 00\" North, Longitude 5° 00' 00\" West;\n"
        "(b) thence to Latitude 49° 00' 00\" North, Longitude 6° 15' 00\" West;\n"
        "(c) thence to Latitude 49° 00' 00\" North, Longitude 5° 00' 00\" West.",
        "Point\tLatitude\tLongitude\n1\t50°30′N\t5°W\n2\t49°N\t6°15′W\n3\t49°N\t5°W\n"
        "These points are on WGS 84.",
        "EXERCISE\n50-30N 005-00W\n49-00N 006-15W\n49-00N 005-00W\nNNNN",
    ],
)
def test_the_same_corners(text):
    assert points(text) == points(find_points(text)) == CORNERS
    assert "earth" not in read(text).fields


def test_a_schedule_has_names_before_its_positions_and_remarks_after():
    heading = "Point Identifier Latitude Longitude Outer Limit\n"
    text = f"{heading}P1 50°30 ´00″ N 5°00 ´00″ W TS,CZ\n{heading}P2 49°00 ´00″ N 6°15 ´00″ W TS\n"
    for found in read(text), find_points(text):
        assert points(found) == CORNERS[:2]
        assert [(w.name, w.remark) for w in found.route.waypoints] == [
            ("P1", "TS,CZ"),
            ("P2", "TS"),
        ]


@pytest.mark.parametrize(
    "damaged",
    [
        "49-00.0N",
        "006-15.0W",
        "49-00.0N 006-15.0",
        "49-00.0 006-15.0",
        "49-0O.0N 006-15.0W",
        "4O 00.0N 006 15.0W",
        "49-70.0N 006-15.0W",
        "49-00.0N 006-15.0N",
        "49-00.0N 0*6-15.0W",
        "-49°N 6°W",
        "49N 6X",
        "49 2115N 0061514W",
        "N49°00.0' W006°1?.0'",
        "49°00′ 6°15′",
        "49, -6.25",
        "006-15.0W 49-00.0N",
    ],
)
def test_a_damaged_position_stops_the_import(damaged):
    text = f"AREA BOUNDED BY\n50-30.0N 005-00.0W,\n{damaged}, AND\nTHENCE 49-00.0N 005-00.0W."
    assert refusal(text).startswith("Line 3: ")
    with pytest.raises(InputError, match=r"^Line 3: "):
        read_points(text)


@given(st.integers(WARNING.index("50-30"), WARNING.index(".\nCANCEL") - 1), st.sampled_from("*O?x"))
def test_no_garbled_character_moves_or_drops_a_corner(at, garbled):
    try:
        corners = points(WARNING[:at] + garbled + WARNING[at + 1 :])
    except InputError:
        return
    assert corners == CORNERS


@pytest.mark.parametrize("marks", [("A.", "B."), ("(1) AREA", "(2) AREA")])
def test_several_areas_are_offered_apart_and_refused_in_a_box(marks):
    text = "IN AREAS BOUND BY:\n{} 1N 1E, 2N 1E, 2N 2E.\n{} 5N 5E, 6N 5E, 6N 6E.".format(*marks)
    whole, first, second = read_all(text)
    assert (points(first), points(second)) == ([(1, 1), (2, 1), (2, 2)], [(5, 5), (6, 5), (6, 6)])
    assert points(whole) == points(first) + points(second)
    assert "2 separate areas" in note_texts(whole)[-1]
    with pytest.raises(InputError, match="2 areas"):
        read_points(text)


def test_the_words_give_the_kind_of_leg_and_warn_of_what_is_not_followed():
    found = read(
        "Geodesics (NAD 27) from 1°N 1°E, thence to 2°N 2°E, thence along the parallel to 2°N 3°E, "
        "thence along the shoreline to the start."
    )
    assert [w.line for w in found.route.waypoints] == ["rhumb", "geodesic", "rhumb"]
    assert "“shoreline”" in note_texts(found)[-1]
    assert found.route.datum == DATUMS["nad27"].name


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("The way to the Azores\nname,latitude,longitude\nA,50N,5W\nB,,", "latitude is missing"),
        ("Off to the west\nlat,lon,leg\n50N,5W,\n49N,6W,GC\nMade by the mate", "Line 5"),
        ("AREA BOUNDED BY\nA 50N 5W GC\nB 49N 6W RL", "kinds of leg"),
    ],
)
def test_a_table_with_a_fault_is_not_rescued_as_running_text(text, cause):
    assert cause in refusal(text)


def test_a_notam_is_read_without_its_rough_circle():
    found = read(
        "Q) EGTT/QWELW/IV/BO/W/000/100/5100N00030W025\nA) EGTT B) 2612010800\n"
        "E) EXER WI 510000N 0010000W - 511500N 0003000W - 504500N 0001500E"
    )
    assert points(found) == [(51, -1), (51.25, -0.5), (50.75, 0.25)]
