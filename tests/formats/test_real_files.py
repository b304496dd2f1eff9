"""Files from other makers, in the reference collection."""

import pytest

from route_files import names, points, read, read_all, refusal, write
from sailings.formats.catalogue import READABLE
from support import shared, shared_rows


def content(name):
    return shared(f"routes/{name}").read_bytes()


def test_the_first_route_of_each_file_is_as_expected():
    rows = shared_rows("routes/expected.csv")
    assert len(rows) > 20
    for row in rows:
        data = content(row["file"])
        if row["waypoints"] == "0":
            assert "no route" in refusal(data)
            continue
        waypoints = read(data).route.waypoints
        first, last = waypoints[0].position, waypoints[-1].position
        got = (
            len(waypoints),
            sum(waypoint.line == "geodesic" for waypoint in waypoints[1:]),
            *(first.lat_deg, first.lon_deg, last.lat_deg, last.lon_deg),
        )
        expected = [float(text) for text in list(row.values())[1:]]
        assert got == pytest.approx(expected, abs=1e-9), row["file"]


def test_each_makers_file_is_as_expected():
    rows = shared_rows("routes/makers/expected.csv")
    assert len(rows) > 5
    for row in rows:
        got = points(content(f"makers/{row['file']}"))
        expected = [float(text) for text in list(row.values())[1:6]]
        assert (len(got), *got[0], *got[-1]) == pytest.approx(expected, abs=1e-7), row["file"]


def test_makers_own_formats_are_refused_with_those_that_work():
    files = sorted(shared("routes/other").iterdir())
    assert files
    for path in files:
        assert READABLE in refusal(path.read_bytes()), path.name


@pytest.mark.parametrize(
    ("name", "count", "first", "last"),
    [
        ("csv/gnis_alaska.csv", 101, (39.3102778, -123.8447222), (66.6622222, -150.6655556)),
        ("csv/gpsbabel_humminbird.csv", 24, (30, 29.999999), (-69.999999, -70)),
        ("csv/gpsbabel_route1.csv", 6, (40, -104), (42, -106)),
        ("geojson/gpsbabel.geojson", 2, (6, 6), (7, 7)),
        ("geojson/searoute_segment.geojson", 14, (80, -180), (-70, -180)),
        ("kml/polygons_only.kmz", 5, (41.4703658, 6.0077897), (41.4703658, 6.0077897)),
        (
            "rtz/cirm_invalid_duplicate_id.rtz",
            6,
            (36.4846, 140.629666667),
            (33.690016667, -118.1806),
        ),
    ],
)
def test_files_that_the_collection_does_not_describe(name, count, first, last):
    got = points(content(name))
    assert (len(got), got[0], got[-1]) == (count, first, last)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("csv/navtools_schedule.csv", "gpx/navtools_beaufort.gpx"),
        ("geojson/ecc_ahus_in.json", "rtz/ahus_in.rtz"),
    ],
)
def test_one_route_in_two_formats_reads_alike(one, other):
    one, other = content(one), content(other)
    assert names(one)[0] == names(other)[0]
    for got, expected in zip(points(one), points(other), strict=True):
        assert got == pytest.approx(expected, abs=1e-5)


def test_an_unknown_kind_of_leg_is_refused_by_line():
    assert "Line 25" in refusal(content("rtz/cirm_invalid_geometry_type.rtz"))


def test_real_rtz_routes_keep_their_legs_radii_and_limits():
    def kept(route):
        return [
            (w.name, w.line, w.turn_radius_nm, w.port_limit_nm, w.starboard_limit_nm)
            for w in route.waypoints
        ]

    paths = [path for path in shared("routes/rtz").iterdir() if "geometry" not in path.name]
    for path in paths:
        for found in read_all(path.read_bytes()):
            again = read(write(found.route, "rtz").data)
            assert kept(again.route) == kept(found.route), path.name
            assert points(again) == points(found)
