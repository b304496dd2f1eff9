"""Whatever an XML route says of times or of its datum is used, or is named in a warning.

The legs are degrees of the equator: 60.1077 NM, or 12 h 1 min 18 s at 5 kn.
"""

import json
from dataclasses import replace

import pytest

from route_files import FPL, S421, gpx, read, route_of, rtz, rtz_waypoint, s421, write
from sailings.formats.catalogue import WRITERS
from sailings.geodesy.datums import DATUMS
from sailings.tools import load


def warned(result):
    return " ".join(note.text for note in result.notes if note.is_warning)


def arrivals(imported):
    (table,) = load("route").begin(imported.fields, known={"points": imported.route}).tables
    return [row["arrival_utc"][8:19] for row in table.rows]


def route_gpx(*points, about="", root="<gpx>"):
    body = "".join(f'<rtept lat="0" lon="{n}">{own}</rtept>' for n, own in enumerate(points))
    return gpx(f"<rte>{about}{body}</rte>", root)


def at(time):
    return f"<time>2027-05-{time}</time>"


def extended(content):
    return f"<extensions>{content}</extensions>"


LEAVES = "<opencpn:planned_departure>2027-05-01T00:00:00Z</opencpn:planned_departure>"
WAITS = extended('<opencpn:rte_properties etd="2027-05-02T06:00:00"/>')
OPENCPN = '<gpx creator="OpenCPN">'


def test_opencpn_leaves_out_a_speed_of_5_kn():
    imported = read(route_gpx("", WAITS, "", about=extended(LEAVES), root=OPENCPN))
    (table,) = load("route").begin(imported.fields, known={"points": imported.route}).tables
    stop = table.rows[1]
    assert (stop["arrival_utc"][8:19], stop["departure_utc"][8:19]) == (
        "01T12:01:18",
        "02T06:00:00",
    )
    assert (imported.fields["speed"], warned(imported)) == ("5", "")


def test_no_speed_is_made_up_for_another_program_or_for_a_route_with_no_plan():
    assert "speed" not in read(route_gpx("", "", about=extended(LEAVES))).fields
    assert "speed" not in read(route_gpx("", "", root=OPENCPN)).fields


def test_a_wait_that_opencpn_showed_on_another_clock():
    about = extended(f"{LEAVES}<opencpn:time_display>PC</opencpn:time_display>")
    assert "read as UTC" in warned(read(route_gpx("", WAITS, "", about=about)))
    assert warned(read(route_gpx("", "", about=about))) == ""


def test_the_times_at_a_routes_points_are_its_plan():
    imported = read(route_gpx(at("01T02:00:00+02:00"), at("01T05:00:00Z"), "", at("01T19:00:00Z")))
    assert arrivals(imported) == ["01T00:00:00", "01T05:00:00", "01T12:00:00", "01T19:00:00"]
    assert warned(imported) == ""
    assert "no zone" in warned(read(route_gpx(at("01T00:00:00"), at("01T05:00:00"))))


def test_a_point_that_is_repeated_later_is_a_stay():
    times = "01T00:00:00Z", "01T05:00:00Z", "01T08:00:00Z", "01T14:00:00Z"
    text = route_gpx(*map(at, times)).replace('lon="2"', 'lon="1"')
    imported = read(text)
    assert (imported.route.waypoints[2].stay_s, arrivals(imported)[3]) == (10800, "01T14:00:00")


@pytest.mark.parametrize(
    "second", ["02T00:00:00Z", "02T00:00:09Z", "01T00:00:00Z", "30T00:00:00Z", "soon"]
)
def test_times_that_no_vessel_would_keep_are_no_plan(second):
    imported = read(route_gpx(at("02T00:00:00Z"), at(second)))
    assert (imported.fields, "make no plan" in warned(imported)) == ({"earth": "wgs84"}, True)


def test_a_tracks_times_and_other_makers_speeds_and_times_are_named():
    text = route_gpx(at("01T00:00:00Z"), "", at("01T09:00:00Z") + "<speed>3</speed>")
    said = warned(read(text.replace("rtept", "trkpt").replace("rte>", "trk>")))
    assert "“2027-05-01T00:00:00Z” to “2027-05-01T09:00:00Z”, are not used" in said
    assert "“speed”" in said
    via = extended("<ViaPoint><StopDuration>PT2H</StopDuration></ViaPoint><leg eta='09:00'/>")
    assert "“stopduration”, “eta”" in warned(read(route_gpx("", via)))
    assert "“planspeed”" in warned(
        read(route_gpx("", "", about=extended("<PlanSpeed>7</PlanSpeed>")))
    )


def scheduled(*entries):
    waypoints = "".join(rtz_waypoint(0, n, f'id="{n}"') for n in range(3))
    elements = "".join(f'<scheduleElement waypointId="{n}" {own}/>' for n, own in entries)
    return rtz(
        waypoints, after=f"<schedules><schedule><manual>{elements}</manual></schedule></schedules>"
    )


START = 0, 'etd="2027-05-01T00:00:00Z"'


def test_a_departure_is_worked_back_from_the_only_time():
    imported = read(
        scheduled((1, 'speed="5" stay="PT1H"'), (2, 'speed="5" eta="2027-05-03T00:00:00Z"'))
    )
    assert (imported.fields["departure"], warned(imported)) == ("2027-05-01T22:57:25Z", "")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (scheduled((2, 'eta="2027-05-03T00:00:00Z"')), "times begin at waypoint 3"),
        (scheduled((0, 'etd="2027-05-01T00:00:00"')), "no zone"),
        (scheduled(START, (1, 'etaWindowAfter="PT1H"')), "windows"),
        (scheduled(START, (7, 'speed="5"')), "entries for “7”"),
        (scheduled((0, 'speed="5"'), (1, 'speed="6"')), "speed at the first waypoint"),
        (
            scheduled(START, (1, 'eta="2027-05-01T09:00:00Z" etd="2027-05-01T08:00:00Z"')),
            "leaving waypoint 2",
        ),
        (s421([{"ETD": "2027-05-01T00:00:00"}, {}]), "no zone"),
        (s421([{}, {"ETAWindowBefore": 30}]), "windows"),
        (s421([{}, {}]).replace('"#M"', '"#N"', 1), "not the rest"),
        (s421([{}, {}]).replace("Id>2<", "Id>9<"), "entries for “9”"),
        (
            S421.replace(
                "<routeInfoName>",
                "<routeInfoValidityEnd>2001-01-01</routeInfoValidityEnd><routeInfoName>",
            ),
            "validity ended on 1 Jan 2001",
        ),
    ],
    ids=range(11),
)
def test_what_a_schedule_says_and_the_plan_lacks_is_a_warning(text, said):
    assert said in warned(read(text))


RTZ = rtz(rtz_waypoint(0, 0) + rtz_waypoint(0, 1), after="{}")


@pytest.mark.parametrize(
    "text",
    [
        route_gpx("", "", about="<desc>From a chart on ED50</desc>"),
        route_gpx("", "", root="<gpx><metadata><desc>European Datum 1950</desc></metadata>"),
        route_gpx("<cmt>ED-50</cmt>", ""),
        RTZ.format(extended('<extension manufacturer="M" name="chart" datum="ED50"/>')),
        S421.replace(
            "<routeInfoName>", "<routeInfoDescription>ED50</routeInfoDescription><routeInfoName>"
        ),
        FPL.replace("<route>", "<route><route-description>ED50</route-description>"),
    ],
    ids=range(6),
)
def test_a_stated_datum_goes_with_the_route(text):
    route = read(text).route
    assert route.datum == DATUMS["ed50"].name
    if route.source_file:
        assert read(write(replace(route, datum=""), "rtz").data).route.datum == ""


@pytest.mark.parametrize("format", WRITERS)
def test_an_export_states_the_datum_or_warns(format):
    export = write(replace(route_of((0, 0), (0, 1)), datum="ED50"), format)
    if format == "csv":
        assert export.data.startswith(b"# Datum: ED50\r\nname,")
    else:
        assert "on ED50 and are not shifted" in warned(export)


def test_gpx_brings_back_every_datum():
    for name in (datum.name for key, datum in DATUMS.items() if key != "wgs84"):
        assert (
            read(write(replace(route_of((0, 0), (0, 1)), datum=name), "gpx").data).route.datum
            == name
        )


def drawn(kml="", **properties):
    """A line as KML with more in its placemark, or else as GeoJSON with some properties."""
    if kml:
        line = "<LineString><coordinates>2,56 3,57</coordinates></LineString>"
        text = f"<kml><Placemark>{kml}{line}</Placemark></kml>"
    else:
        line = {"type": "LineString", "coordinates": [[2, 56], [3, 57]]}
        text = json.dumps({"type": "Feature", "properties": properties, "geometry": line})
    imported = read(text)
    return imported.route.datum, [note.text for note in imported.notes if note.is_warning]


def data(name, value):
    return f'<ExtendedData><Data name="{name}"><value>{value}</value></Data></ExtendedData>'


@pytest.mark.parametrize("name", ["eta", "speed_kn", "coordTimes", "portsideXTD", "stay_h"])
def test_a_drawings_times_speeds_and_limits_are_named_in_a_warning(name):
    for _, (text,) in drawn(data(name, "12")), drawn(**{name: 12}), drawn(more={name: ["12"]}):
        assert name in text


def test_a_drawings_other_values_are_no_warning():
    assert drawn(data("depth", "12")) == drawn(depth=12, speed=None, datum="WGS 84") == ("", [])
    assert drawn("<TimeStamp><when>2027-06-01T08:00:00Z</when></TimeStamp>")[1]


def test_a_drawing_may_state_its_datum():
    described = drawn("<description>Positions are on &lt;b&gt;ED50&lt;/b&gt;</description>")
    assert described == drawn(data("Datum", "ED50")) == drawn(datum="ED50") == ("ED50", [])


@pytest.mark.parametrize(("deepest", "draught"), [(7.5, "7.25 / 7.5 m"), (8, "8 m")])
def test_s421_gives_the_draught_forward_and_aft_unless_it_has_a_deeper(deepest, draught):
    figures = {"Draft": deepest, "DraftForward": 7.25, "DraftAft": 7.5}
    more = "".join(f"<routeWaypointLeg{k}>{m}</routeWaypointLeg{k}>" for k, m in figures.items())
    end = "</S421:RouteWaypointLeg>"
    assert read(s421([{}, {}]).replace(end, more + end)).fields["draught"] == draught
