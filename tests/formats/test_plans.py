"""Speeds, stays, remarks and names through files; and damaged files, which never crash a reader."""

import contextlib
import csv
import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from route_files import gpx, names, note_texts, points, read, read_all, route_of, write
from sailings import WGS84, InputError, Position
from sailings.formats.catalogue import WRITERS
from sailings.jobs import finish
from sailings.navigation.routes.route import Route, Waypoint
from sailings.navigation.routes.thinning import thin
from sailings.tools.route import TOOL

PACIFIC = route_of((35, 140), (37.7, -123.1), line="geodesic")
remarks = st.text(st.characters(exclude_categories=["C", "Zl", "Zp"]), max_size=8).map(str.strip)
speeds = st.none() | st.integers(10, 400).map(lambda tenths: tenths / 10)
stays = st.none() | st.integers(1, 86399)


def planned(route, fields):
    report = TOOL.begin({"earth": "wgs84", **fields}, known={"points": route})
    keys = "inbound_speed_kn", "stay_s", "remark", "arrival_utc", "departure_utc"
    return [[row.get(key) for key in keys] for row in report.tables[0].rows]


@pytest.mark.parametrize("format", ["gpx", "rtz", "rtz1.0", "csv"])
@settings(max_examples=25)
@given(st.lists(st.tuples(speeds, stays, remarks), min_size=2, max_size=4), speeds, st.booleans())
def test_a_plan_comes_back(format, plans, speed_kn, is_dated):
    waypoints = (
        Waypoint(Position(n, n), f"Waypoint {n}", speed_kn=kn, stay_s=stay_s, remark=remark)
        for n, (kn, stay_s, remark) in enumerate(plans)
    )
    route = Route("R", tuple(waypoints))
    fields = {"speed": str(speed_kn or ""), "departure": "2027-06-05 09:00+02" * is_dated}
    found = read(write(route, format, fields=fields).data)
    assert planned(found.route, found.fields) == planned(route, fields)


@pytest.mark.parametrize("format", ["gpx", "rtz", "rtz1.0", "csv"])
def test_an_arrival_is_kept_through_added_waypoints_and_a_long_stay(format):
    first, last = PACIFIC.waypoints
    route = Route("R", (first, replace(last, stay_s=200_000), Waypoint(Position(37, -124))))
    fields = {"departure": "2027-06-05 09:00", "arrival": "2027-06-25 12:00"}
    found = read(write(route, format, tolerance_m=9000, fields=fields).data)
    *_, stop, end = planned(found.route, found.fields)
    assert (stop[1], end[3]) == (200_000, "2027-06-25T12:00:00+00:00")


def test_csv_has_the_times():
    route = route_of((0, 0), (0, 1), stay_s=5400)
    data = write(route, "csv", fields={"speed": "6", "departure": "2027-06-05 09:00"}).data
    _, end = csv.DictReader(data.decode().splitlines())
    # A degree of the equator is 111,319.49 m, or 10 h 1 min 5 s at 6 kn.
    assert (end["speed_kn"], end["stay"]) == ("6", "1 h 30 min")
    assert (end["arrival_utc"], end["departure_utc"]) == (
        "2027-06-05T19:01:05Z",
        "2027-06-05T20:31:05Z",
    )


def test_opencpns_speeds_and_times_of_leaving():
    point = '<rtept lat="0" lon="{}"><extensions><opencpn:rte_properties {}/></extensions></rtept>'
    found = read(
        gpx(
            "<rte><extensions><opencpn:planned_speed>6.00</opencpn:planned_speed>"
            "<opencpn:planned_departure>2027-06-05T09:00:00Z</opencpn:planned_departure></extensions>"
            + point.format(0, 'planned_speed="0.0"')
            + point.format(1, 'etd="2027-06-05T21:01:05"')
            + point.format(2, 'planned_speed="8.5"')
            + "</rte>"
        )
    )
    assert found.fields == {"departure": "2027-06-05T09:00:00Z", "speed": "6", "earth": "wgs84"}
    plan = [(w.speed_kn, w.stay_s) for w in found.route.waypoints]
    assert plan == [(None, None), (None, 7200), (8.5, None)]


def test_garmins_shaping_points_lie_between_the_route_points():
    shaping = "".join(f'<gpxx:rpt lat="{lat}" lon="2"/>' for lat in (1, 1.5, 1.5, 3))
    text = gpx(
        '<rte><rtept lat="1" lon="2"><name>A</name><extensions><gpxx:RoutePointExtension>'
        f"{shaping}</gpxx:RoutePointExtension></extensions></rtept>"
        '<rtept lat="3" lon="2"><name>B</name></rtept></rte>'
    )
    assert (points(text), names(text)) == ([(1, 2), (1.5, 2), (3, 2)], ["A", "", "B"])
    assert note_texts(read(text))[1:] == ["Garmin's shaping points are taken as waypoints: 1."]


def named(*texts):
    return Route("", tuple(Waypoint(Position(0, n / 10), text) for n, text in enumerate(texts)))


def test_every_gpx_waypoint_has_a_name():
    assert names(write(named("", "WP001", ""), "gpx").data) == ["WP001-2", "WP001", "WP003"]
    assert "share a name" in note_texts(write(named("Buoy", "Buoy"), "gpx"))[0]


def test_short_names_keep_what_tells_them_apart():
    route = named("GC 1.1", "GC 1.10", "Waypoint 12", "Falmouth", "Falmouth Bay", "falmou")
    short = ["GC 1.1", "GC1.10", "Wayp12", "Falmo2", "Falmo3", "falmou"]
    assert names(write(route, "gpx", name_length=6).data) == short
    with pytest.raises(InputError, match="too few"):
        write(named(*"A" * 12), "gpx", name_length=1)


@given(
    st.lists(st.text("aA1. ", max_size=8).map(str.strip), min_size=1, max_size=30),
    st.integers(2, 7),
)
def test_short_names_are_never_alike(texts, length):
    short = names(write(named(*texts), "gpx", name_length=length).data)
    assert len({name.upper() for name in short}) == len(texts)
    assert all(0 < len(name) <= length for name in short)


def test_past_50_points_the_tolerance_that_fits_is_offered():
    export = write(PACIFIC, "gpx", tolerance_m=50)
    tolerance_m, count, thinned = export.fit
    assert f"{tolerance_m / 1852:g} NM it has {count}." in note_texts(export)[-1]
    fitted = write(PACIFIC, "gpx", tolerance_m=tolerance_m)
    assert (len(points(fitted.data)), fitted.fit, thinned) == (count, None, False)
    assert 40 < count <= 50
    # Its points, taken as a route of their own, can only be thinned.
    long = read(export.data).route
    tolerance_m, count, thinned = write(long, "gpx").fit
    assert (len(finish(thin(long, WGS84, tolerance_m)).waypoints), thinned) == (count, True)
    assert 25 < count <= 50


@pytest.mark.parametrize(
    ("name", "stem"),
    [("Åhus IN", "Åhus IN"), ("A/B: c.", "A-B- c"), ("", "Route"), ("con", "con-")],
)
def test_an_rtz_file_is_named_as_its_route(name, stem):
    export = write(replace(PACIFIC, name=name), "rtz1.0")
    assert (export.name, read(export.data).route.name) == (f"{stem}.rtz", stem)
    assert bool(note_texts(export)) == (name not in ("", stem))
    assert "xml" not in export.media_type


@pytest.mark.parametrize(("count", "is_large"), [(2000, False), (3500, True)])
def test_a_large_rtz_file_gets_a_warning(count, is_large):
    export = write(route_of(*[(1, 2)] * count), "rtz")
    assert (len(export.data) > 400_000) == ("400 kB" in "".join(note_texts(export))) == is_large


SAMPLE = route_of(
    (1, 179), (2, -170), (3, -169), speed_kn=5, stay_s=60, remark="R", port_limit_nm=1
)
PIECES = [
    "", "0", "-1", "1e999", "1e-320", "9" * 30, "x", "&", "<a/>", '"', "9999-12-31T23:59:59-14:00",
    "1901-01-01T00:00:00Z", "P9999999D", "extensions", "leg", "waypoint", "manual", "null", "[]",
    "<extensions><a:b/></extensions>", "<defaultWaypoint/>", "<waypoints/>", "gpxx:rpt",
]  # fmt: skip


@pytest.mark.parametrize("format", ["gpx", "rtz", "rtz1.0", "geojson"])
@given(data=st.data())
def test_a_mutated_file_gives_a_route_that_can_be_saved_or_an_input_error(format, data):
    fields = {"departure": "2027-06-05 09:00", "vessel": "V", "draught": "5"}
    text = write(SAMPLE, format, fields=fields).data.decode()
    for _ in range(data.draw(st.integers(1, 3))):
        spans = [m.span() for m in re.finditer(r'(?<=")[^"<>=]*(?=")|(?<=>)[^<]*|[\w.]+', text)]
        start, end = data.draw(st.sampled_from(spans))
        text = text[:start] + data.draw(st.sampled_from(PIECES)) + text[end:]
    try:
        found = read(text)
        export = write(found.route, data.draw(st.sampled_from(list(WRITERS))), fields=found.fields)
    except InputError:
        return
    assert len(read(export.data).route.waypoints) == len(found.route.waypoints)


@given(st.sampled_from([b"<gpx>", b"<route>", b'{"type":']), st.binary(max_size=40))
def test_any_bytes_give_a_route_or_an_input_error(start, rest):
    with contextlib.suppress(InputError):
        assert all(found.route.waypoints for found in read_all(start + rest))
