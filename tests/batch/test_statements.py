"""Whatever a table says of its datum, units, settings and times is used or warned of."""

import csv
from io import BytesIO, StringIO

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from route_files import workbook
from sailings import run
from sailings.batch import BATCH_TOOLS, SAMPLES, run_batch, stream_batch
from sailings.jobs import finish

RUN = "lat,lon,course,distance\n10,-30,45,100\n"
# Two points in the open sea, between which a way is soon found.
VOYAGE = "from,to{}\n0N 20W,0N 21W{}\n"


def batch(tool, table, **defaults):
    return finish(run_batch(tool, table.encode() if isinstance(table, str) else table, defaults))


def rows(result):
    return list(csv.DictReader(StringIO(result.data.decode("utf-8-sig"), newline="")))


def warned(tool, table, **defaults):
    result = batch(tool, table, **defaults)
    assert not result.failed
    return [note.text for note in result.notes if note.is_warning]


@settings(max_examples=40, derandomize=True, deadline=None)
@given(
    datum=st.sampled_from([("ED-50", "ED50"), ("NAD 27", "NAD27"), ("Tokyo", "Tokyo")]),
    place=st.sampled_from(["title", "cells", "comment", "column", "last comment"]),
    mark=st.sampled_from(",;\t"),
    end=st.sampled_from(["\n", "\r\n"]),
)
def test_a_datum_is_warned_of_wherever_it_stands(datum, place, mark, end):
    (written, name), lines = datum, [line.split(",") for line in RUN.split()]
    lines = {
        "title": [[f"Datum: {written}"], [], *lines],
        "cells": [["Datum", written], *lines],
        "comment": [[f"# Horizontal datum = {written}"], *lines],
        "column": [[*lines[0], "Geodetic datum"], [*lines[1], written]],
        "last comment": [*lines, [f"# Datum: {written}"]],
    }[place]
    table = "".join(mark.join(cells) + end for cells in lines)
    (text,) = warned("destination", table)
    assert f"the datum {name}, and its positions are not shifted" in text
    result, stream = (
        batch("destination", table),
        stream_batch("destination", BytesIO(table.encode()), {}),
    )
    assert ("".join(stream), stream.notes) == (result.data.decode("utf-8-sig"), result.notes)
    assert place == "last comment" or rows(result)[0]["notes"] == f"Warning: {text}"


@pytest.mark.parametrize("tool", BATCH_TOOLS)
def test_every_tool_warns_of_a_datum(tool):
    table = VOYAGE.format("", "") if tool == "seaway" else SAMPLES[tool]
    assert "the datum OSGB36" in " ".join(warned(tool, f"All on OSGB 1936\n{table}"))


def test_a_sheet_named_for_its_datum():
    table = workbook(ED50=[line.split(",") for line in RUN.split()])
    assert "the datum ED50" in warned("destination", table)[0]


def test_only_the_rows_on_another_datum_are_marked():
    table = "lat,lon,course,distance,CRS\n1,2,3,4,WGS 84\n1,2,3,4,SAD69\n1,2,3,4,\n"
    assert batch("destination", table).warned == [2]


@pytest.mark.parametrize(
    ("cell", "is_warned"),
    [("WGS84", False), ("24.12.2026", False), ("", False), ("Castle Hill", True)],
)
def test_a_column_headed_datum_that_names_no_known_one(cell, is_warned):
    table = f"lat,lon,course,distance,Datum\n1,2,3,4,{cell}\n"
    assert bool(warned("destination", table)) == is_warned


@pytest.mark.parametrize(
    ("title", "fields", "words"),
    [
        ("Datum: ED50", {"datum": "ed50"}, ""),
        ("# ED50 to WGS 84", {"datum": "ED50"}, ""),
        ("Datum: WGS 84", {"to_datum": "tokyo"}, ""),
        ("Datum: ED50", {"datum": "nad27"}, "datum ED50, but the shift is from NAD27"),
        ("Datum: ED50", {"to_datum": "wgs84"}, "datum ED50, but the shift is from WGS 84"),
        ("Datum: WGS 84", {"datum": "ed50"}, "datum WGS 84, but the shift is from ED50"),
    ],
)
def test_a_shift_must_be_from_the_datum_that_the_table_gives(title, fields, words):
    texts = warned("convert", f"{title}\nlat,lon,height\n60,3,0\n", **fields)
    assert [words in text for text in texts] == ([True] if words else [])


@pytest.mark.parametrize(
    ("tool", "table", "taken"),
    [
        ("destination", f"Distances in km\n{RUN}", "NM"),
        ("destination", f"Units,kilometres\n{RUN}", "NM"),
        ("destination", f"# all distances are statute miles\n{RUN}", "NM"),
        ("destination", f"Runs (cables)\n{RUN}", "NM"),
        ("destination", f"Courses magnetic\n{RUN}", "degrees true"),
        ("destination", f"Angles in gon\n{RUN}", "degrees"),
        ("destination", "lat,lon,course,distance,Distance unit\n1,2,3,4,km\n", "NM"),
        ("convert", "Heights in feet\nlat,lon,height\n1,2,300\n", "m"),
        ("convert", "# radians\nlat,lon,height\n0.7,0.2,300\n", "degrees"),
        ("seaway", "Speeds in km/hr\n" + VOYAGE.format(",speed", ",20"), "kn"),
        ("seaway", VOYAGE.format(",speed,units", ",20,mph"), "kn"),
    ],
)
def test_a_unit_that_is_not_followed(tool, table, taken):
    (text,) = warned(tool, table)
    assert f"are taken as {taken}." in text


@pytest.mark.parametrize(
    ("table", "defaults"),
    [
        (f"Distances in nautical miles, speeds in km/h\n{RUN}", {}),
        (f"Distances in km\n{RUN}", {"units": "km"}),
        (f"Distances in km\n{RUN.replace('distance', 'distance_km')}", {}),
        (f"Distances in km\n{RUN.replace('100', '100 km')}", {}),
        (f"Vessel: M/V Cable Queen, 3 km off Ft Pierce in May\n{RUN}", {}),
        (f"Ellipsoid: WGS 84\n{RUN}", {}),
        ("time,Height above ellipsoid,lat,lon,course,distance\n12:00,3,1,2,3,4\n", {}),
    ],
)
def test_what_is_followed_or_beside_the_point_is_no_warning(table, defaults):
    assert warned("destination", table, **defaults) == []


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Service speed", "14"),
        ("Arrival speed", "14"),
        ("limit south", "40"),
        ("Limiting latitude", "40S"),
        ("Canals open", "none"),
        ("Off headlands", "5"),
        ("Spheroid used", "Bessel"),
        ("Days in port", "2"),
        ("Sails", "1 June 2027 08:00"),
    ],
)
def test_a_column_that_could_change_the_answer_is_named(heading, cell):
    (text,) = warned("seaway", VOYAGE.format(f",{heading}", f",{cell}"))
    assert f"“{heading}”" in text


def test_a_setting_in_a_title_or_passed_over_for_a_default_is_named():
    (text,) = warned("seaway", "Speed,14\n" + VOYAGE.format("", ""))
    assert text.startswith("The line “Speed 14” is not read.")
    (text,) = warned("destination", RUN.replace("course", "Course (M)"), course="90")
    assert text.startswith("The column “Course (M)” is not read.")


def test_times_under_departure_are_no_end():
    table = "Departure,Load port,Discharge port\n2027-06-01 08:00,0N 20W,0N 21W\n"
    result = batch("sailing", table, earth="nautical")
    assert float(rows(result)[0]["rhumb_distance_m"]) == pytest.approx(60 * 1852)
    assert "not used: column “Departure”" in result.notes[-1].text


@pytest.mark.parametrize(
    ("last", "is_worked"),
    [
        ("Total,,,,300", False),
        ("Total,-,-,,300", False),
        ("Sum,30.5,-61,90,300", False),
        ("Total,4.5,7.25,45,100", True),
        ("Total,4 30N,7 15E,45,100", True),
        ("Total,4.5x,7.25,45,100", True),
    ],
)
def test_a_last_row_called_total_is_worked_if_it_has_a_position_of_its_own(last, is_worked):
    table = f"name,lat,lon,course,distance\nA,10,-30,45,100\nB,20.5,-31,45,200\n{last}\n"
    result = batch("destination", table)
    assert result.rows == 2 + is_worked
    assert any("row of totals" in note.text for note in result.notes) != is_worked


def test_total_among_ports():
    result = batch("sailing", "from,to,tonnes\n0N 20W,0N 21W,5\nTotal,,5\n", earth="nautical")
    assert (result.rows, result.failed) == (1, 0)


@pytest.mark.parametrize(
    ("tool", "fields"),
    [
        ("sailing", {"from": "Plymouth, United Kingdom", "to": "53, 0"}),
        ("destination", {"from": "90, 20", "course": "180", "distance": "60", "line": "geodesic"}),
        ("convert", {"position": "Horta", "datum": "osgb36", "to_datum": "wgs84"}),
        ("baseline", {"from": "Genoa", "to": "11, 0", "to_height": "-6400000"}),
        ("seaway", {"from": "38.6, 15.6", "to": "37.6, 15.6"}),
        ("offtrack", {"from": "0, 0", "to": "0, 10", "position": "Horta"}),
        (
            "crossing",
            {"from": "Horta", "course": "90", "second_from": "39, -28", "second_course": "92"},
        ),
    ],
)
def test_a_row_has_the_warnings_and_places_of_the_whole_answer(tool, fields):
    file = StringIO()
    csv.writer(file).writerows([fields.keys(), fields.values()])
    (row,) = rows(batch(tool, file.getvalue()))
    notes = [n for n in run(tool, fields).all_notes() if n.is_warning or n.topic == "places taken"]
    assert any(note.is_warning for note in notes)
    assert [note for note in notes if note.marked_text not in row["notes"]] == []


def test_a_datum_in_a_heading_or_on_a_cover_sheet():
    (text,) = warned("destination", RUN.replace("lat,lon", "Latitude (Tokyo),Longitude (Tokyo)"))
    assert "the datum Tokyo" in text
    table = workbook(Cover=[["Datum", "ED50"]], Runs=[line.split(",") for line in RUN.split()])
    assert "the datum ED50" in " ".join(warned("destination", table))


def test_a_height_under_a_capital_m_is_in_metres():
    (row,) = rows(batch("convert", "lat,lon,Height (M)\n0,0,100\n"))
    assert float(row["x_m"]) == pytest.approx(6_378_137 + 100, abs=1e-6)


def test_a_rounded_sixty_is_noted_in_its_row_and_in_a_box():
    table = "lat,lon,course,distance\n10 20 60 N,30 W,45,1\n10 21 00 N,60 W,45,1\n"
    assert ["60″" in row["notes"] for row in rows(batch("destination", table))] == [True, False]
    report = run("sailing", {"from": "10 20 60 N 30 00 00 W", "to": "10 21 60 N 30 00 00 W"})
    assert sum("60″" in note.text for note in report.all_notes()) == 1
