import csv
import json
from dataclasses import replace
from itertools import pairwise
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from exported import SCHEMAS, program, validate
from route_files import HOSTILE_NAMES, names, note_texts, points, read, read_all, route_of, write
from sailings import Geodesic, InputError, Position, RhumbLine
from sailings.formats.catalogue import WRITERS
from sailings.formats.tables.csv_cells import csv_text
from sailings.geodesy import LINES
from sailings.geodesy.ellipsoids import ELLIPSOIDS
from sailings.navigation.routes.route import Route, Waypoint
from support import apart_m, positions, turn_deg

every_format = pytest.mark.parametrize("format", WRITERS)
PACIFIC = route_of((35, 140), (37.7, -123.1), line="geodesic")
TIMED = {"speed": "7", "departure": "2027-06-05 09:00", "zone": "+1"}
AWKWARD = Route(
    "<Tom & Jerry>",
    (
        Waypoint(Position(-0.000048, 179.9999999999), "", "geodesic", 0.0, 1e-7, 12.0),
        Waypoint(Position(90, 180), "bell\a", "rhumb", 5.5, 9.9999999999999, 0.05),
        *(
            Waypoint(Position(n, -n), name, "rhumb", 1e-7, 0.1, 0.2, n or None, n * 9e3, name)
            for n, name in enumerate(HOSTILE_NAMES)
        ),
    ),
)


@pytest.mark.parametrize("route", [PACIFIC, AWKWARD])
@pytest.mark.parametrize("format", SCHEMAS)
@pytest.mark.parametrize("fields", [{}, {"draught": "9/10"}, {"vessel": "<V>", **TIMED}])
def test_valid_against_the_schema(route, format, fields):
    validate(write(route, format, fields=fields).data, format)


@pytest.mark.parametrize("route", [PACIFIC, AWKWARD])
def test_gpsbabel_reads_the_gpx(route):
    data = write(route, "gpx").data
    arguments = "-r", "-i", "gpx", "-f", "-", "-o", "gpx", "-F", "-"
    theirs = ElementTree.fromstring(program("gpsbabel", *arguments, data=data))
    found = theirs.findall(".//{*}rtept")
    assert [(float(point.get("lat")), float(point.get("lon"))) for point in found] == points(data)
    assert found[-1].findtext("{*}name") == route.waypoints[-1].name


printable = st.text(st.characters(exclude_categories=["C", "Zl", "Zp"])).map(str.strip)


@every_format
@given(st.lists(st.builds(Waypoint, positions, printable), min_size=2, max_size=6))
def test_positions_and_names_come_back(format, waypoints):
    (found,) = read_all(write(Route("R", tuple(waypoints)), format, tolerance_m=5e4).data)
    for got, given_ in zip(found.route.waypoints, waypoints, strict=True):
        assert got.name == given_.name or (format == "gpx" and got.name and not given_.name)
        assert abs(got.position.lat_deg - given_.position.lat_deg) < 1e-9
        assert turn_deg(got.position.lon_deg, given_.position.lon_deg) < 1e-9


lengths = st.none() | st.integers(0, 5000).map(lambda thousandths: thousandths / 1000)
legs = st.tuples(st.sampled_from(["rhumb", "geodesic"]), lengths, lengths, lengths)


@pytest.mark.parametrize("format", ["rtz", "rtz1.0", "csv"])
@given(st.lists(legs, min_size=1, max_size=6))
def test_legs_radii_and_limits_come_back(format, legs):
    later = (Waypoint(Position(n, n), "", *leg) for n, leg in enumerate(legs, 1))
    waypoints = (Waypoint(Position(0, 0), turn_radius_nm=0.3), *later)
    assert read(write(Route("R", waypoints), format).data).route.waypoints == waypoints


@every_format
def test_names_stay_text(format):
    waypoints = tuple(Waypoint(Position(n, n), name) for n, name in enumerate(HOSTILE_NAMES))
    data = write(Route("<script>", waypoints), format).data
    assert names(data) == HOSTILE_NAMES
    if format == "csv":
        rows = csv.reader(data.decode("utf-8-sig").splitlines(keepends=True))
        assert not [row for row in rows if row[0].startswith(tuple("=+-@"))]
    elif WRITERS[format].is_xml:
        assert not ElementTree.fromstring(data).findall(".//{*}script")


def test_csv_guards_formulas_but_not_numbers():
    row = ["=A1", " @x", "\tx", "-1+1", "-1.5", -1.5, 1e-7, None, 'a"b']
    assert csv_text([row]) == '\'=A1,\' @x,"\'\tx",\'-1+1,-1.5,-1.5,0.0000001,,"a""b"\r\n'


@every_format
@pytest.mark.parametrize("lon_deg", [180, 179.9999999999])
def test_180_is_written_as_minus_180_and_tiny_values_in_full(format, lon_deg):
    text = write(route_of((-0.000048, lon_deg), (1, -179)), format).data.decode()
    assert "-0.000048" in text
    assert text.count("180") == text.count("-180") > 0


def geojson_line(*places, tolerance_m=5000, **fields):
    export = write(route_of(*places, **fields), "geojson", tolerance_m=tolerance_m)
    return json.loads(export.data)["features"][0]["geometry"]


@pytest.mark.parametrize("kind", LINES)
@pytest.mark.parametrize(
    "ends", [((10, -60), (50, -5)), ((-40, -30), (40, 30)), ((80, 0), (85, 170))]
)
def test_a_geojson_line_follows_its_leg(kind, ends):
    leg = LINES[kind].between(*(Position(*end) for end in ends))
    vertices = geojson_line(*ends, tolerance_m=1852, line=kind)["coordinates"]
    for (lon1, lat1), (lon2, lat2) in pairwise(vertices):
        middle = Position((lat1 + lat2) / 2, (lon1 + lon2) / 2)
        near_m, far_m = 0, leg.distance_m
        while far_m - near_m > 20:
            one_m, other_m = (2 * near_m + far_m) / 3, (near_m + 2 * far_m) / 3
            is_nearer = apart_m(middle, leg.position_at(one_m)) < apart_m(
                middle, leg.position_at(other_m)
            )
            near_m, far_m = (near_m, other_m) if is_nearer else (one_m, far_m)
        assert apart_m(middle, leg.position_at(near_m)) < 1852


def test_geojson_vertices_are_not_waypoints_unless_they_have_been_moved():
    collection = json.loads(write(route_of((10, -60), (50, -5)), "geojson").data)
    assert points(json.dumps(collection)) == [(10, -60), (50, -5)]
    vertices = collection["features"][0]["geometry"]["coordinates"]
    vertices[3][1] += 0.1
    assert len(points(json.dumps(collection))) == len(vertices)


@pytest.mark.parametrize(
    ("places", "coordinates"),
    [
        ([(-17, 179), (-17, -179)], [[[179, -17], [180, -17]], [[-180, -17], [-179, -17]]]),
        ([(-5, -170), (5, 170)], [[[-170, -5], [-180, 0]], [[180, 0], [170, 5]]]),
        ([(1, 179), (2, 180), (3, -179)], [[[179, 1], [180, 2]], [[-180, 2], [-179, 3]]]),
        ([(1, 179), (2, 180), (3, 179)], [[179, 1], [180, 2], [179, 3]]),
        ([(1, 180), (2, 179)], [[180, 1], [179, 2]]),
    ],
)
def test_geojson_is_cut_at_180(places, coordinates):
    assert geojson_line(*places)["coordinates"] == coordinates


@pytest.mark.parametrize("format", ["gpx", "kml", "geojson"])
def test_added_waypoints_keep_within_the_stated_tolerance(format):
    export = write(PACIFIC, format, tolerance_m=3704)
    stops = [waypoint.position for waypoint in read(export.data).route.waypoints]
    assert f"{len(stops) - 2} waypoints were added" in note_texts(export)[0]
    assert "within 2 NM" in note_texts(export)[0]
    whole = Geodesic.between(stops[0], stops[-1])
    for start, end in pairwise(stops):
        assert (
            turn_deg(Geodesic.between(stops[0], end).initial_course_deg, whole.initial_course_deg)
            < 1e-6
        )
        # The middles of the two lines lie abreast, about where they are farthest apart.
        lines = RhumbLine.between(start, end), Geodesic.between(start, end)
        assert apart_m(*(line.position_at(line.distance_m / 2) for line in lines)) < 3705


def test_what_a_format_cannot_hold_is_said():
    assert "no place for turn radii or cross-track limits" in note_texts(write(AWKWARD, "gpx"))[0]
    notes = " ".join(note_texts(write(AWKWARD, "rtz")))
    assert "radius over 5 NM, so it is left out at waypoint 2" in notes
    assert "XML cannot hold" in notes
    assert "not converted" in note_texts(write(PACIFIC, "rtz", earth=ELLIPSOIDS["bessel1841"]))[0]
    assert note_texts(write(PACIFIC, "rtz")) == []


@pytest.mark.parametrize(
    ("route", "format", "cause"),
    [
        (PACIFIC, "docx", "not a format"),
        (Route(), "gpx", "no waypoints"),
        (replace(PACIFIC, waypoints=PACIFIC.waypoints[:1]), "rtz", "at least two"),
    ],
)
def test_refusals(route, format, cause):
    with pytest.raises(InputError, match=cause):
        write(route, format)
