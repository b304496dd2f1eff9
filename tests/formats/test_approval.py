"""An approval, and the ports at the ends, last only as long as the route is as it came."""

from dataclasses import replace
from xml.etree import ElementTree

import pytest

from exported import validate
from route_files import note_texts, read, rtz_waypoint, write
from sailings import Position
from sailings.formats.edit_notes import edit_notes
from sailings.navigation.routes.editing import change, remove, reverse, split_leg

FILE = f"""<route version="1.2" xmlns="http://www.cirm.org/RTZ/1/2" xmlns:stm="urn:stm">
<routeInfo routeName="North" routeAuthor="Mate" routeStatus="Signed off" vesselName="Tern"
  validityPeriodStop="2198-01-01T00:00:00Z" routeChangesHistory="Drawn">
<extensions><extension manufacturer="STM" name="routeInfoEx" routeStatusEnum="7" depPort="GBABD"
  arrPort="GBLER" arrPortCallId="call:9"><stm:routeChanges reason="New ETA"/></extension>
<extension manufacturer="M" name="office" approvedBy="Marine superintendent"/>
<extension manufacturer="M" name="look" colour="red"/></extensions></routeInfo>
<waypoints>{"".join(rtz_waypoint(57 + n, -1, f'id="{n}"') for n in range(4))}</waypoints></route>"""
FOUND = read(FILE)
ROUTE = FOUND.route


def saved(route, **fields):
    export = write(route, "rtz", fields={**FOUND.fields, **fields})
    validate(export.data, "rtz")
    info = ElementTree.fromstring(export.data)[0]
    extensions = {each.get("name"): each.attrib for each in info.findall("*/{*}extension")}
    return info.attrib, extensions, [note.text for note in export.notes if note.is_warning]


@pytest.mark.parametrize(
    "route",
    [ROUTE, reverse(reverse(ROUTE)), replace(ROUTE, name="N"), change(ROUTE, 1, name="Rattray")],
)
def test_a_route_that_is_as_it_came_keeps_all(route):
    info, extensions, warnings = saved(route)
    assert (info["routeStatus"], info["routeAuthor"]) == ("Signed off", "Mate")
    assert (extensions["routeInfoEx"]["routeStatusEnum"], len(extensions)) == ("7", 3)
    assert warnings == edit_notes(ROUTE, route) == []


@pytest.mark.parametrize(
    ("route", "fields"),
    [
        (change(ROUTE, 1, position=Position(58, -1.001)), {}),
        (change(ROUTE, 1, port_limit_nm=1), {}),
        (change(ROUTE, 1, turn_radius_nm=1), {}),
        (change(ROUTE, 1, speed_kn=9), {}),
        (change(ROUTE, 1, leg_note="Rigs"), {}),
        (split_leg(ROUTE, 1, Position(57.5, -1)), {}),
        (remove(ROUTE, 1), {}),
        (reverse(ROUTE), {}),
        (ROUTE, {"speed": "9"}),
        (ROUTE, {"departure": "2027-06-01 09:00"}),
        (ROUTE, {"draught": "9"}),
        (ROUTE, {"vessel": "Skua"}),
        (ROUTE, {"voyage": "8"}),
    ],
)
def test_any_change_withdraws_it(route, fields):
    info, extensions, warnings = saved(route, **fields)
    assert not {"routeStatus", "routeAuthor"} & info.keys()
    assert list(extensions) == ["routeInfoEx", "look"]
    assert extensions["routeInfoEx"]["routeStatusEnum"] == "1"
    assert "withdrawn: routeStatus “Signed off”, routeAuthor “Mate”" in warnings[0]
    assert info["validityPeriodStop"] == "2198-01-01T00:00:00Z"
    assert info["routeChangesHistory"] == "Drawn; Changed in Sailings"


def test_the_first_change_says_so_and_the_second_does_not():
    once = change(ROUTE, 1, speed_kn=9)
    (note,) = edit_notes(ROUTE, once)
    assert (note.is_warning, "“Signed off” is withdrawn" in note.text) == (True, True)
    assert edit_notes(once, change(once, 2, speed_kn=9)) == []


def test_a_status_that_warns_is_not_taken_away():
    route = read(FILE.replace("Signed off", "Trial. Not for navigation")).route
    assert saved(reverse(route))[0]["routeStatus"] == "Trial. Not for navigation"


@pytest.mark.parametrize(
    ("route", "expected"),
    [
        (reverse(ROUTE), ["GBLER", "GBABD", None]),
        (remove(ROUTE, 0), [None, "GBLER", "call:9"]),
        (reverse(remove(ROUTE, 0)), ["GBLER", None, None]),
        (change(ROUTE, 3, position=Position(60.1, -1)), ["GBABD", None, None]),
        (change(ROUTE, 3, position=Position(60.001, -1)), ["GBABD", "GBLER", "call:9"]),
    ],
)
def test_the_ports_go_with_the_ends(route, expected):
    _, extensions, warnings = saved(route)
    stm = extensions["routeInfoEx"]
    assert [stm.get(name) for name in ("depPort", "arrPort", "arrPortCallId")] == expected
    assert any("ends have changed" in text for text in warnings) == (None in expected)


@pytest.mark.parametrize(
    ("period", "said"),
    [
        ('validityPeriodStop="2001-03-04T05:06:00Z"', "validity ended on 4 Mar 2001 05:06 UTC"),
        ('validityPeriodStop="2001-03-04T00:00:00"', "validity ended"),
        ('validityPeriodStart="2198-01-01T00:00:00Z"', "not valid until 1 Jan 2198"),
    ],
)
def test_a_route_that_is_not_valid_is_said_to_be_on_opening_and_on_saving(period, said):
    found = read(FILE.replace('validityPeriodStop="2198-01-01T00:00:00Z"', period))
    (note,) = found.notes
    assert (note.is_warning, said in note.text) == (True, True)
    assert note.text in saved(found.route)[2]


def test_a_departure_outside_the_validity_and_a_period_that_cannot_be_read():
    assert FOUND.notes == []
    assert "before the departure" in saved(ROUTE, departure="2198-06-01 09:00")[2][-1]
    assert "“spring”" in note_texts(read(FILE.replace("2198-01-01T00:00:00Z", "spring")))[0]
