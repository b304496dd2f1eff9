"""Which notes are warnings: those that could make the answer wrong, and no others."""

import pytest

from sailings.tools import load


def ends(start, end, **more):
    return {"from": start, "to": end, **more}


def second(start, course):
    return {"second_from": start, "second_course": course}


def points(*positions, **more):
    return {"points": "\n".join(positions), **more}


def run_from(start, course, distance, line="geodesic"):
    return {"from": start, "course": course, "distance": distance, "line": line}


EQUATOR = ends("0, 0", "0, 10", line="geodesic")
GREENWICH = {"position": "51.5, 0", "datum": "osgb36"}

WARNINGS = [
    ("sailing", ends("90, 0", "-90, 0"), "any meridian will do"),
    ("sailing", ends("30, 0", "-30, 180"), "are antipodal"),
    ("sailing", ends("30, 0", "-30, 179.8"), "second great circle"),
    ("sailing", ends("30, 0", "-30.5, 179.5"), "nearly antipodal"),
    ("sailing", ends("60, 0", "50, 180"), "east or west"),
    ("track", ends("0, 0", "0, 180", within="9000"), "rhumb line may go east or west"),
    ("track", ends("-40, 150", "-40, -30", limit="60S"), "track may go east or west"),
    ("track", ends("-10, 0", "10.1, 179.9", limit="30N"), "other hemisphere"),
    ("track", ends("0, 0", "1, 1", every="50"), "spacing is read as 50.0 NM"),
    ("destination", run_from("90, 20", "180", "60"), "reckoned from the meridian"),
    ("offtrack", EQUATOR | {"position": "1, 12"}, "from the line's extension"),
    ("offtrack", EQUATOR | {"position": "90, 0"}, "at the line's pole"),
    ("offtrack", EQUATOR | {"position": "89.5, 5"}, "near the line's pole"),
    ("traverse", {"runs": "180 60\n090 60", "from": "90, 0"}, "so near a pole"),
    ("traverse", {"runs": "090 900\n000 900", "from": "50, 0"}, "takes the sea as flat"),
    ("convert", GREENWICH | {"position": "-30, 150"}, "outside the area"),
    ("convert", GREENWICH | {"earth": "bessel1841"}, "used in place of"),
    ("convert", {"xyz": "500000 5000000 100"}, "look like an easting"),
    ("convert", {"xyz": "100 100 100"}, "so near the centre"),
    ("baseline", ends("10, 0", "11, 0", to_height="-6400000"), "so deep"),
    ("area", points("0, 0", "1, 1", "0, 1", "1, 0"), "cross or touch"),
    ("area", points("60, 0", "60, 180", "70, 90"), "On the edge 1 to 2"),
    ("area", points("# Datum: ED50", "50, 0", "50, 1", "51, 0"), "have not been shifted"),
    ("crossing", EQUATOR | second("0.1, 0", "092"), "cut is fine"),
    ("crossing", ends("60, 0", "50, 180") | second("0, 90", "000"), "On the first line"),
    ("separation", points("1, 1", "30, 0", "-30.5, 179.5"), "On the worst leg: The positions"),
]
NOTES = [
    ("sailing", ends("10, 20", "10, 20"), "are the same"),
    ("sailing", ends("90, 0", "10, 20"), "has no longitude"),
    ("sailing", ends("0, -30", "0, -20"), "follow the equator"),
    ("track", ends("10, -40", "20, -30"), "No spacing is given"),
    ("track", ends("10, -40", "20, -30", limit="50N"), "limit is not reached"),
    ("destination", run_from("40, 0", "090", "600"), "is at its vertex"),
    ("destination", run_from("80, 0", "090", "3000", "rhumb"), "more than 180°"),
    ("offtrack", points("0, 0", "0, 5", "0, 10", position="1, 12"), "from the line's extension"),
    ("offtrack", points("0, 0", "0, 5", "0, 10", position="1, 2"), "line is open"),
    ("traverse", {"runs": "000 10\n180 10"}, "runs cancel"),
    ("convert", GREENWICH, "the shift is to WGS 84"),
    ("convert", GREENWICH | {"earth": "wgs84"}, "used in place of"),
    ("convert", {"xyz": "0 0 6356752"}, "on the polar axis"),
    ("area", points("70, 0", "70, 120", "70, -120"), "round a pole"),
    ("crossing", EQUATOR | second("-1, 5", "010"), "meet again"),
    ("separation", points("40, -60", "-40, 60"), "part twice"),
]
# These examples are there to show a hard case.
HARD_EXAMPLES = {"Where Vincenty fails"}


def notes_and_warnings(tool, fields, brief=False):
    """Without the check for land, which is deferred."""
    data = load(tool).begin(fields, brief).to_dict()
    notes, warnings = data["notes"], data["warnings"]
    assert [note for note in notes if note in warnings] == warnings
    return notes, warnings


@pytest.mark.parametrize(("tool", "fields", "words"), WARNINGS)
def test_what_could_mislead_is_a_warning_in_a_brief_answer_too(tool, fields, words):
    _, warnings = notes_and_warnings(tool, fields)
    assert words in " ".join(warnings)
    assert notes_and_warnings(tool, fields, brief=True)[1] == warnings


@pytest.mark.parametrize(("tool", "fields", "words"), NOTES)
def test_what_only_explains_is_a_note(tool, fields, words):
    notes, warnings = notes_and_warnings(tool, fields)
    assert words in " ".join(notes)
    assert not warnings


@pytest.mark.parametrize("tool", sorted({tool for tool, _, _ in WARNINGS}))
def test_plain_examples_have_no_warning(tool):
    for title, fields in load(tool).examples:
        _, warnings = notes_and_warnings(tool, fields)
        assert bool(warnings) == (title in HARD_EXAMPLES), title


@pytest.mark.parametrize(
    ("tool", "fields"),
    [("sailing", {"from": "50, -5", "to": "53, 0"}), ("route", {"points": "50, -5\n53, 0"})],
)
def test_a_brief_answer_warns_of_land_as_the_full_one_does(tool, fields):
    brief, full = (load(tool).run(fields, brief).to_dict() for brief in (True, False))
    assert "crosses land" in brief["warnings"][0]
    assert brief["warnings"] == full["warnings"]
    assert not [key for key in brief["values"] if "land" in key]
