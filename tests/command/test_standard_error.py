"""Whatever the output, the warnings are those of the answer."""

import json
from pathlib import Path

import pytest

from sailings.formats.catalogue import WRITERS

OVER_ENGLAND = "--points=50, -5\n53, 0"


def warnings_of(err):
    lines = (line.partition("sailings: Warning: ") for line in err.splitlines())
    return [text for _, marked, text in lines if marked]


@pytest.mark.parametrize("output", ["--csv=waypoints", *(f"--export={key}" for key in WRITERS)])
def test_land_is_told_on_standard_error(sailings, output):
    (warning,) = json.loads(sailings("route", OVER_ENGLAND, "--json").out)["warnings"]
    assert warning.startswith("The route crosses land")
    status, out, err = sailings("route", OVER_ENGLAND, output)
    assert (status, warnings_of(err)) == (0, [warning])
    assert "crosses land" not in out


def test_text_marks_a_warning_apart_from_a_note(sailings):
    out = sailings("route", OVER_ENGLAND).out
    assert "\nWarning: The route crosses land" in out
    assert "\nNote: Courses and variation" in out


@pytest.mark.parametrize("output", ["--csv=waypoints", "--export=gpx"])
def test_the_places_taken_are_told_too(sailings, output):
    err = sailings("track", "--from=Horta", "--to=38, -40", output).err
    assert "sailings: From is taken as Horta" in err


def test_what_a_file_and_an_export_lose_are_warnings(sailings):
    Path("in.csv").write_text("lat,lon,XTD,Speed\n0,-30,,\n1,-30,0.1,fast 1\n")
    err = sailings("route", "--file=in.csv", "--export=gpx").err
    column, loss = warnings_of(err)
    assert column.startswith("The column “Speed” is not used.")
    assert loss == "GPX has no place for cross-track limits."
