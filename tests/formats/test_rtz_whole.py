"""What an RTZ file brought goes back out, unless an edit has made it stale."""

import re
from collections import Counter
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from exported import validate
from route_files import note_texts, points, read, route_of, write
from sailings import Position
from sailings.formats.rtz.source_file import rtz_format
from sailings.navigation.routes.editing import change, remove, reverse, split_leg
from support import shared

FILE = """<route version="1.2" xmlns="http://www.cirm.org/RTZ/1/2" xmlns:m="urn:maker">
<routeInfo routeName="Out" vesselName="Tern" vesselMMSI="235000001" vesselVoyage="7"
  validityPeriodStop="2198-01-01T00:00:00Z" routeChangesHistory="Drawn"/>
<waypoints>
<defaultWaypoint radius="0.50"><leg safetyContour="20" portsideXTD="0.10" draughtForward="6"
  draughtAft="6.5"/></defaultWaypoint>
<waypoint id="30" revision="4" name="A"><position lat="50.00000000001" lon="-5"/></waypoint>
<waypoint id="20" revision="0" name="B"><position lat="49" lon="-5"/>
  <leg staticUKC="3" speedMax="12" legInfo="Ferries" legNote1="Call"/></waypoint>
<waypoint id="10" revision="0" name="C"><position lat="49" lon="-6"/><leg safetyDepth="9">
  <extensions><extension manufacturer="M" name="leg"/></extensions></leg></waypoint>
<waypoint id="1" revision="0" name="D"><position lat="48" lon="-6"/><leg masthead="40"/></waypoint>
</waypoints>
<schedules><schedule id="5" name="Tide"><manual>
<scheduleElement waypointId="30" etd="2027-01-02T00:00:00Z"/>
<scheduleElement waypointId="20" speed="10" stay="PT2H" rpm="90" etaWindowBefore="PT30M"/>
<scheduleElement waypointId="10" speed="11"/><scheduleElement waypointId="1" speed="12"/>
</manual></schedule></schedules>
<extensions><extension manufacturer="M" name="owner" office="Leith"/>
<extension manufacturer="M" name="results"><m:leg to="10">a &amp; <m:b/> c</m:leg></extension>
</extensions></route>"""
FOUND = read(FILE)
ROUTE = FOUND.route


def contents(data):
    """Every element, attribute and text, with its path."""

    def parts(element, path):
        path += "/" + element.tag.rpartition("}")[2]
        yield path, (element.text or "").strip(), (element.tail or "").strip()
        yield from ((path, *attribute) for attribute in element.items())
        for child in element:
            yield from parts(child, path)

    return Counter(parts(ElementTree.fromstring(data), ""))


def saved(route, format="rtz", **fields):
    """The tree, each leg's attributes with its defaults, and the notes."""
    export = write(route, format, fields={**FOUND.fields, **fields})
    root = ElementTree.fromstring(export.data)
    default = root.find(".//{*}defaultWaypoint/{*}leg").attrib
    legs = [default | w.find("{*}leg").attrib for w in root.findall(".//{*}waypoint")[1:]]
    return root, legs, " ".join(note_texts(export))


def extensions(root):
    return [extension.get("name") for extension in root.findall(".//{*}extension")]


def test_what_the_plan_takes_from_the_file():
    departure = "2027-01-02T00:00:00Z"
    assert FOUND.fields == {
        "earth": "wgs84",
        "vessel": "Tern",
        "voyage": "7",
        "draught": "6 / 6.5 m",
        "departure": departure,
    }
    assert [w.leg_note for w in ROUTE.waypoints] == ["", "Ferries; Call", "", ""]


@pytest.mark.parametrize("route", [ROUTE, reverse(reverse(ROUTE))])
def test_nothing_is_lost_from_a_route_that_is_as_it_came(route):
    export = write(route, "rtz", fields=FOUND.fields)
    assert not contents(FILE) - contents(export.data)
    assert b"<m:leg " in export.data
    assert note_texts(export) == []


def test_a_moved_waypoint_loses_the_checks_of_its_two_legs_and_no_others():
    root, legs, notes = saved(change(ROUTE, 1, position=Position(49.1, -5)))
    assert [leg.get("safetyContour") for leg in legs] == [None, None, "20"]
    assert not {"staticUKC", "safetyDepth"} & {*legs[0], *legs[1]}
    assert (legs[0]["speedMax"], legs[0]["legInfo"], legs[2]["masthead"]) == ("12", "Ferries", "40")
    assert [w.get("revision") for w in root.findall(".//{*}waypoint")] == ["4", "1", "1", "0"]
    assert extensions(root) == ["owner"]
    assert root.find(".//{*}scheduleElement[@rpm]") is None
    for said in "waypoint 2, 3: the safety depths", "schedule no longer holds", "“results”":
        assert said in notes


def test_a_new_name_or_remark_makes_nothing_stale():
    root, legs, notes = saved(change(ROUTE, 1, name="Bravo", remark="Clear"))
    assert (legs[0]["staticUKC"], legs[0]["legNote2"], legs[0]["legInfo"]) == (
        "3",
        "Clear",
        "Ferries",
    )
    assert (extensions(root), notes) == (["remark", "leg", "owner", "results"], "")


def test_ids_stay_with_their_waypoints_and_are_not_used_again():
    root, legs, _ = saved(split_leg(remove(ROUTE, 3), 1, Position(49.5, -5.1)))
    ids = [w.get("id") for w in root.findall(".//{*}waypoint")]
    assert (
        ids == [e.get("waypointId") for e in root.find(".//{*}manual")] == ["30", "2", "20", "10"]
    )
    assert [leg.get("safetyContour") for leg in legs] == [None, None, "20"]


def test_a_cleared_limit_is_not_brought_back_by_the_default():
    again = read(write(change(ROUTE, 2, port_limit_nm=None), "rtz").data).route
    assert [w.port_limit_nm for w in again.waypoints] == [None, 0.1, None, 0.1]


def test_a_new_departure_replaces_the_schedule_and_leaves_the_checks():
    root, legs, notes = saved(ROUTE, departure="2027-03-01 12:00")
    # GeodSolve gives 111,219.4 m for the first leg, which takes 6 h 0 min 19 s.
    second = root.find(".//{*}calculated")[1]
    assert (second.get("eta"), second.get("etd")) == (
        "2027-03-01T18:00:19Z",
        "2027-03-01T20:00:19Z",
    )
    assert (legs[0]["staticUKC"], len(extensions(root))) == ("3", 3)
    assert "replaced" in notes


def test_another_draught_or_vessel_drops_what_was_true_of_the_old():
    root, legs, notes = saved(ROUTE, draught="30 ft", vessel="Skua")
    assert {(leg["draughtAft"], leg.get("staticUKC")) for leg in legs} == {("9.144", None)}
    assert (root[0].get("vesselName"), root[0].get("vesselMMSI")) == ("Skua", None)
    assert "another draught" in notes
    assert "vesselMMSI" in notes


def test_what_the_older_version_cannot_hold_is_said():
    root, _, notes = saved(ROUTE, "rtz1.0")
    assert root.find(".//{*}sheduleElement[@rpm]").get("stay") == "02:00:00"
    assert "routeInfo routeChangesHistory, leg extensions" in notes
    assert "the rest of what its RTZ file held" in note_texts(write(ROUTE, "gpx"))[0]


def test_the_version_offered_is_that_which_came_in():
    assert (rtz_format(ROUTE), rtz_format(route_of((1, 2)))) == ("rtz", "rtz1.0")
    assert rtz_format(read(write(ROUTE, "rtz1.0").data).route) == "rtz1.0"


@pytest.mark.parametrize("kept", [ROUTE.source_file[:-40], "rtz 1.2 more !", "é"], ids=range(3))
def test_a_route_whose_kept_file_is_damaged_is_still_written(kept):
    export = write(replace(ROUTE, source_file=kept), "rtz")
    assert read(export.data).route.waypoints[1:] == ROUTE.waypoints[1:]
    assert "damaged" in note_texts(export)[0]


REAL = [
    "ahus_in.rtz", "cirm_1.0_mandatory.rtz", "cirm_1.2_default_waypoint.rtz",
    "cirm_1.2_jpngo_stlaw_base.rtz", "cirm_1.2_jpngo_stlaw_manufacturer.rtz",
    "cirm_invalid_duplicate_id.rtz", "nca_ardal_2024.rtz", "nca_stavanger_feistein_2024.rtz",
    "sauda_seattle.rtz", "stm_1.0_mini.rtz.xml", "stm_gbg_great_belt.xml",
]  # fmt: skip


@pytest.mark.parametrize("name", REAL)
def test_real_files_come_back_whole(name):
    data = shared(f"routes/rtz/{name}").read_bytes()
    found = read(data)
    export = write(found.route, rtz_format(found.route), fields=found.fields, streamed=True)
    repeated_id = [("/route/waypoints/waypoint", "id", "11")] * ("duplicate" in name)
    assert list(contents(data) - contents(export.data)) == repeated_id


@pytest.mark.parametrize("name", ["", *REAL])
@pytest.mark.parametrize("format", ["rtz", "rtz1.0"])
def test_valid_in_either_version_whether_edited_or_not(name, format):
    found = read(shared(f"routes/rtz/{name}").read_bytes()) if name else FOUND
    for route in found.route, split_leg(reverse(found.route), 1, Position(1, 2)):
        validate(write(route, format, fields=found.fields).data, format)


@pytest.mark.parametrize(
    "text",
    [
        '<?xml version="1.0"?><!DOCTYPE route [ ]><!-- <a> -->' + FILE,
        re.sub(r"<(/?)(\w+[ >/])", r"<\1r:\2", FILE).replace("xmlns=", "xmlns:r="),
        FILE.replace("safetyContour", "SAFETYCONTOUR").replace("routeInfo", "RouteInfo"),
        FILE.replace('"Leith"', '"Leith & Co" gx:a="1"'),
    ],
    ids=["prolog", "prefix", "case", "ampersand and undeclared prefix"],
)
def test_a_file_that_is_written_oddly_still_comes_back(text):
    root, legs, notes = saved(read(text).route)
    assert (legs[0]["safetyContour"], root[0].get("vesselMMSI")) == ("20", "235000001")
    assert (extensions(root), notes) == (["leg", "owner", "results"], "")


def test_a_moved_waypoint_is_written_where_it_now_is():
    moved = change(ROUTE, 1, position=Position(49.1, -5.2))
    assert points(write(moved, "rtz", fields=FOUND.fields).data)[1] == (49.1, -5.2)


@pytest.mark.parametrize("changed", [{"port_limit_nm": 2}, {"line": "geodesic"}])
def test_a_leg_with_other_limits_or_of_another_kind_loses_its_checks(changed):
    root, legs, notes = saved(change(ROUTE, 1, **changed))
    assert ("staticUKC" in legs[0], "safetyContour" in legs[1]) == (False, True)
    assert [w.get("revision") for w in root.findall(".//{*}waypoint")] == ["4", "1", "0", "0"]
    assert "safety depths" in notes


def test_a_legs_new_speed_replaces_the_schedule():
    export = write(change(ROUTE, 2, speed_kn=5), "rtz", fields=FOUND.fields)
    assert [w.speed_kn for w in read(export.data).route.waypoints] == [None, 10, 5, 12]


def test_another_draught_drops_the_makers_results_and_another_vessel_leaves_the_rest():
    assert "results" not in extensions(saved(ROUTE, draught="9")[0])
    info = saved(ROUTE, vessel="Skua")[0].find("{*}routeInfo")
    assert (info.get("validityPeriodStop"), info.get("vesselMMSI")) == (
        "2198-01-01T00:00:00Z",
        None,
    )
