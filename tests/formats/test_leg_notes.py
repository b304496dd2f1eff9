"""A leg's notes, depths and speed limits stay with their stretch of water."""

import json
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from exported import validate
from route_files import note_texts, read, rtz, rtz_waypoint, s421, write
from sailings import Position
from sailings.formats.tables.csv_cells import csv_text
from sailings.navigation.routes.editing import change, move, remove, reverse, split_leg
from sailings.tools import load

NARROWS = 'legInfo="Narrows" legNote2="Eddies" safetyDepth="9" speedMax="6" portsideXTD="0.1"'
FILE = rtz(
    rtz_waypoint(0, 0, 'id="1"')
    + rtz_waypoint(0, 1, 'id="2"', NARROWS)
    + rtz_waypoint(0, 2, 'id="3"', 'legReport="VTS" legNote1="By day"')
    + rtz_waypoint(1, 2, 'id="4"')
)
ROUTE = read(FILE).route
NOTED = {"legInfo": "Narrows", "legNote2": "Eddies"}
REPORTED = {"legReport": "VTS", "legNote1": "By day"}
CHECKED = {**NOTED, "safetyDepth": "9", "speedMax": "6"}


def saved(route):
    """Each leg's attributes, but for its kind and limits; and the notes."""
    export = write(route, "rtz")
    legs = ElementTree.fromstring(export.data).findall(".//{*}waypoint/{*}leg")
    held = [{k: v for k, v in leg.items() if k[-3:] not in ("ype", "XTD")} for leg in legs]
    return held, " ".join(note_texts(export))


def texts(route):
    return [(waypoint.leg_note, waypoint.remark) for waypoint in route.waypoints]


def test_reversed_each_is_in_its_own_attribute_on_the_same_water():
    assert saved(reverse(ROUTE)) == ([{}, REPORTED, CHECKED], "")


def test_both_parts_of_a_leg_split_on_its_line_have_everything():
    split = split_leg(ROUTE, 1, Position(0, 0.4))
    assert saved(split) == ([CHECKED, CHECKED, REPORTED, {}], "")
    assert saved(reverse(split)) == ([{}, REPORTED, CHECKED, CHECKED], "")


def test_a_leg_split_off_its_line_loses_only_its_checks():
    legs, notes = saved(split_leg(ROUTE, 1, Position(0.0001, 0.4)))
    assert legs[:2] == [{**NOTED, "speedMax": "6"}] * 2
    assert notes == "Dropped at the changed leg to waypoint 2, 3: the safety depths and clearances."


def test_a_merged_leg_has_the_notes_of_both_and_the_loss_of_the_rest_is_told():
    legs, notes = saved(remove(ROUTE, 1))
    assert legs == [NOTED | REPORTED, {}]
    assert ("safety depths" in notes, "speed limits" in notes) == (True, True)


def test_what_is_left_of_a_split_leg_does_not_lose_its_checks_unsaid():
    legs, notes = saved(remove(split_leg(ROUTE, 1, Position(0, 0.4)), 0))
    assert (legs[0], "safety depths" in notes) == (NOTED, True)


def test_reordering_takes_no_note_to_other_water():
    assert saved(move(ROUTE, 1, 2))[0] == [{}, REPORTED, {}]


@pytest.mark.parametrize("format", ["rtz", "rtz1.0", "gpx", "csv"])
def test_a_note_and_a_remark_are_still_apart_when_read_back(format):
    route = change(change(ROUTE, 1, remark="Pilot; Eddies"), 0, remark="Berth")
    data = write(route, format).data
    again = read(data).route
    assert texts(again) == texts(route)
    assert texts(read(write(reverse(again), format).data).route) == [
        ("", ""),
        ("", ""),
        ("VTS; By day", "Pilot; Eddies"),
        ("Narrows; Eddies", "Berth"),
    ]
    if format != "csv":
        validate(data, format)


def test_programs_that_know_only_remarks_get_the_notes():
    assert b"<desc>Narrows; Eddies</desc>" in write(ROUTE, "gpx").data
    export = write(reverse(ROUTE), "geojson")
    assert json.loads(export.data)["features"][-1]["properties"]["remark"] == "Narrows; Eddies"
    assert "notes on legs" in note_texts(export)[1]


def test_a_row_of_the_plan_has_them_together_and_apart():
    route = change(ROUTE, 1, remark="Pilot")
    (table,) = load("route").begin({}, known={"points": route}).tables
    cells = [table.rows[1][key] for key in ("remark", "inbound_leg_note", "waypoint_remark")]
    assert cells == ["Narrows; Eddies; Pilot", "Narrows; Eddies", "Pilot"]
    keys = [column.key for column in table.columns]
    text = csv_text([keys, *([row[key] for key in keys] for row in table.rows)])
    assert texts(read(text).route) == texts(route)


def test_an_s421_note_is_of_the_leg():
    kind = "<routeWaypointLegGeometryType>"
    text = s421([{}] * 3).replace(
        kind, f"<routeWaypointLegNote>Race</routeWaypointLegNote>{kind}", 1
    )
    assert texts(reverse(read(text).route)) == [("", ""), ("", ""), ("Race", "")]


def test_without_its_file_a_note_is_a_local_remark():
    assert saved(replace(ROUTE, source_file=""))[0][0] == {"legNote2": "Narrows; Eddies"}
