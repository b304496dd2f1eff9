"""A route and a batch read the same table alike."""

import csv
from io import BytesIO, StringIO

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from route_files import note_texts, points, read
from sailings import InputError
from sailings.batch import run_batch
from sailings.batch.columns import FieldColumns
from sailings.batch.sheets import open_sheet
from sailings.jobs import finish
from sailings.notation.measures import read_distance, read_speed
from sailings.tools import load

# The international definitions: each spelling in metres, or in metres an hour.
LENGTHS = {
    "NM": 1852, "nmi": 1852, "nautical miles": 1852, "km": 1000, "Kilometres": 1000, "m": 1,
    "meters": 1, "mi": 1609.344, "ft": 0.3048, "feet": 0.3048,
}  # fmt: skip
SPEEDS = {"kn": 1852, "KTS": 1852, "km/h": 1000, "kph": 1000, "m/s": 3600, "mph": 1609.344}


def batch_fields(tool, table):
    """The fields that each row gives the tool, which is not run."""
    sheet = finish(open_sheet(BytesIO(table.encode()), None, "")).sheet
    columns = FieldColumns(load(tool), sheet, {"to": "0, 0"} if tool == "seaway" else {})
    return [columns.fields(row) for row in sheet.rows if row.cells]


@settings(max_examples=100, derandomize=True, deadline=None)
@given(
    length=st.sampled_from(list(LENGTHS)),
    speed=st.sampled_from(list(SPEEDS)),
    speed_heading=st.sampled_from(["Speed", "SOG", "Planned speed", "spd"]),
    form=st.sampled_from(["{} ({})", "{} [{}]", "{}_{}", "{} in {}", None]),
    mark=st.sampled_from(",;\t| "),
    point=st.sampled_from(".,"),
    title=st.sampled_from([[], [["From port to port"]], [["# checked"], []]]),
    order=st.permutations(range(6)),
)
def test_units_headings_and_splitting(
    length, speed, speed_heading, form, mark, point, title, order
):
    def column(heading, size, unit):
        """With the unit in the heading, or else in each cell."""
        size = size.replace(".", point)
        return [form.format(heading, unit), size] if form else [heading, f"{size} {unit}"]

    columns = [
        ["Name", "Le Havre; Las Palmas"],
        ["Start lat", f"50{point}5"],
        ["Start lon", f"-5{point}25"],
        column("XTD", "1.250" if form else "1.25", length),
        column("Offing", "1.250" if form else "1.25", length),
        column(speed_heading, "12.5", speed),
    ]
    headings, row = zip(*(columns[index] for index in order), strict=True)
    file = StringIO()
    csv.writer(file, delimiter=mark).writerows([headings, row, row])
    table = "".join(" ".join(line) + "\n" for line in title) + file.getvalue()

    waypoint, fields = read(table).route.waypoints[1], batch_fields("seaway", table)[1]
    assert (points(table)[1], fields["from"]) == ((50.5, -5.25), "50.5, -5.25")
    assert waypoint.name == "Le Havre; Las Palmas"
    sizes_m = [waypoint.port_limit_nm * 1852, read_distance(fields["offing"])]
    assert sizes_m == pytest.approx([1.25 * LENGTHS[length]] * 2, rel=1e-12)
    speeds_kn = [waypoint.speed_kn, read_speed(fields["speed"])]
    assert speeds_kn == pytest.approx([12.5 * SPEEDS[speed] / 1852] * 2, rel=1e-12)


def test_a_capital_m_in_a_heading_is_never_guessed():
    table = "lat,lon,XTD (M),Offing (M)\n50,-5,,\n49,-6,{0},{0}\n"
    imported = read(table.format("0.5"))
    assert imported.route.waypoints[1].port_limit_nm is None
    assert any(n.is_warning and "M could be miles or metres" in n.text for n in imported.notes)
    with pytest.raises(InputError, match="M could be miles or metres"):
        batch_fields("seaway", table.format("0.5"))
    assert read(table.format("0.5 M")).route.waypoints[1].port_limit_nm == 0.5


def test_a_point_among_decimal_commas_is_never_guessed():
    table = "lat;lon;XTD (m);Offing (m)\n50,5;-5,5;1.500;1.500\n"
    assert "Write 1500 or 1,500." in note_texts(read(table))[-1]
    with pytest.raises(InputError, match="Write 1500 or 1,500"):
        batch_fields("seaway", table)


def test_tabs_keep_the_spaces_of_headings_and_names():
    table = "Load port\tDischarge port\nLe Havre\tNew York\nGenoa\tLas Palmas\n"
    result = finish(run_batch("sailing", table.encode(), {"earth": "nautical"}))
    assert [row[:2] for row in result.preview] == list(csv.reader(StringIO(table), "excel-tab"))
    assert result.failed == 0


@pytest.mark.parametrize(("heading", "first"), [("Nav", "-"), ("Sail", "RL"), ("Along", "")])
def test_kinds_of_leg(heading, first):
    table = f"lat,lon,course,distance,{heading}\n0,0,0,0,{first}\n1,1,0,0,GC\n"
    assert batch_fields("destination", table)[1]["line"] == "geodesic"
    assert read(table.replace("RL", "GC")).route.waypoints[1].line == "geodesic"


def test_a_speed_in_a_unit_of_length_is_not_taken_for_knots():
    table = "lat,lon,Speed (km)\n50,-5,12\n49,-6,12\n"
    assert "“km” is not a unit of speed" in note_texts(read(table))[-1]
    assert batch_fields("seaway", table)[0]["speed"] == "12 km"


@pytest.mark.parametrize("heading", ["Speed (km/hr)", "Speed to next", "SOG (furlongs)"])
def test_a_speed_that_is_not_read_is_a_warning_in_both(heading):
    table = f"lat,lon,{heading},Colour\n0,-20,,red\n0,-21,20,red\n"
    for result in read(table), finish(run_batch("seaway", table.encode(), {"to": "0, -22"})):
        (text,) = (note.text for note in result.notes if note.is_warning)
        assert text.startswith(f"The column “{heading}” is not read.")


def test_a_second_column_of_speeds_is_no_warning_where_one_is_read():
    found = read("lat,lon,Speed,Speed max\n0,-20,,\n0,-21,12,20\n")
    assert not any(note.is_warning for note in found.notes)


def test_a_width_in_an_unknown_unit_is_a_warning_only_where_it_would_be_used():
    table = "lat,lon,XTD (cables),Offing (cables)\n0,-20,,5\n0,-21,2,5\n"

    def warned_of(result):
        return [note.text.split("“")[1].split("”")[0] for note in result.notes if note.is_warning]

    def batch(tool):
        return finish(run_batch(tool, table.encode(), {"to": "0, -22"}))

    assert warned_of(read(table)) == ["XTD (cables)"]
    assert warned_of(batch("seaway")) == ["Offing (cables)"]
    assert warned_of(batch("sailing")) == []
