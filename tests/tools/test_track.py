import math
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from published import williams
from sailings import Geodesic, InputError, Position, RhumbLine, run
from sailings.navigation.tracks import spacing
from sailings.notation.earth import read_earth
from sailings.tools import load
from support import apart_m, open_sea, turn_deg

WILLIAMS = {"from": "0, 0", "to": "45, 90", "every": "5°", "earth": "nautical"}
# His a = 3437.7468 is the nautical sphere's radius, rounded.
HIS_SPHERE = f"sphere:{3437.7468 * 1852}"
HOBART = {"from": "-34.5, 18", "to": "-43.8, 147"}
earths = st.sampled_from(["wgs84", "nautical", "jupiter"])


def track(fields, **more):
    """The answer before the check for land, which has tests of its own."""
    data = load("track").begin({**fields, **more}).to_dict()
    return data["values"], data["tables"]["waypoints"], data


def ends(start, end):
    return {"from": f"{start[0]!r}, {start[1]!r}", "to": f"{end[0]!r}, {end[1]!r}"}


def place(row, prefix=""):
    return Position(row[f"{prefix}lat_deg"], row[f"{prefix}lon_deg"])


@pytest.mark.parametrize(("lon", "degrees", "minutes", "course", "miles"), williams.TABLE_1)
def test_williams_table_1_as_printed(lon, degrees, minutes, course, miles):
    row = track(WILLIAMS)[2]["tables"]["williams"][lon // 5]
    assert row["lon_deg"] == lon
    assert round((row["lat_deg"] - degrees) * 60, 1) == minutes
    assert round(row["course_deg"], 2) == course
    assert round(row["spline_distance_m"] / 1852, 2) == miles


def test_williams_table_1_recomputed():
    rows = track(WILLIAMS)[1]
    steps = track(WILLIAMS, earth=HIS_SPHERE)[2]["tables"]["williams"]
    for row, step, wanted in zip(rows[1:], steps[1:], williams.TABLE_1_RECOMPUTED, strict=True):
        lat_deg, course_deg, spline_nm, exact_nm = wanted
        for found in row, step:
            assert found["lat_deg"] == pytest.approx(lat_deg, abs=1e-9)
            assert found["course_deg"] == pytest.approx(course_deg, abs=2e-6)
        assert step["spline_distance_m"] / 1852 == pytest.approx(spline_nm, abs=1e-5)
        assert row["distance_m"] / 1852 == pytest.approx(exact_nm, abs=1e-5)


def test_the_splines_error_is_reported():
    values = track(WILLIAMS, earth=HIS_SPHERE)[0]
    assert values["spline_distance_m"] / 1852 == pytest.approx(5400.00005, abs=1e-5)
    assert values["spline_error_m"] / 1852 == pytest.approx(1245.22302 - 1245.21426, abs=2e-5)


@pytest.mark.parametrize("earth", ["jupiter", "wgs84", "nautical"])
@pytest.mark.parametrize(
    "passage", [((0, 0), (45, 90)), ((30, 160), (-20, -110)), ((-25, 40), (-40, -60))]
)
def test_the_spline_closes_on_the_geodesic_at_the_fourth_order(earth, passage):
    line = Geodesic.between(*(Position(*end) for end in passage), read_earth(earth))
    errors_m = []
    for every in "2°", "1°":
        values, rows, data = track(ends(*passage), every=every, earth=earth)
        assert values["spline_distance_m"] == pytest.approx(line.distance_m, rel=1e-7)
        errors_m.append(values["spline_error_m"])
        for row, step in zip(rows, data["tables"]["williams"], strict=True):
            assert turn_deg(row["course_deg"], step["course_deg"]) < 1e-5
            assert row["lat_deg"] == pytest.approx(step["lat_deg"], abs=1e-10)
    assert 14 < errors_m[0] / errors_m[1] < 18


def test_the_spline_says_why_it_does_not_apply_or_is_poor():
    values, _, data = track(ends((10, 20), (60, 20)), legs="5")
    assert values["spline_distance_m"] is None
    assert "williams" not in data["tables"]
    assert "meridian" in data["working"][-1]["remark"]
    report = run("track", {**ends((10, 0), (80, 3)), "every": "1°"})
    assert report.details[-1].remark.startswith("Poor")


@pytest.mark.parametrize(
    ("start", "end", "every", "longitudes"),
    [
        (162.5, -171, "10°", [162.5, 170, -180, -171]),
        (-171, 162.5, "10 deg", [-171, -180, 170, 162.5]),
        (170, -170, "7°", [170, 175, -175, -170]),
        (-180, 169, "5°", [-180, 175, 170, 169]),
        (0.25, -0.1, "0.1°", [0.25, 0.2, 0.1, 0, -0.1]),
        (9.5, 11, "30'", [9.5, 10, 10.5, 11]),
        (1, 4, "5°", [1, 4]),
    ],
)
def test_meridians_are_whole_multiples(start, end, every, longitudes):
    rows = track(ends((-20, start), (-21, end)), every=every)[1]
    assert [row["lon_deg"] for row in rows] == longitudes


def test_replanning_keeps_the_meridians():
    planned, again = track(WILLIAMS)[1], track({**WILLIAMS, "from": "20.2, 22.5"})[1]
    assert [row["lon_deg"] for row in again[1:]] == [row["lon_deg"] for row in planned[5:]]
    assert again[0]["distance_m"] == 0


def test_distances_and_equal_legs():
    rows = track(WILLIAMS, every="1000 NM")[1]
    miles = [0, 1000, 2000, 3000, 4000, 5000, 5400]
    assert [row["distance_m"] / 1852 for row in rows] == pytest.approx(miles)
    assert len(track(WILLIAMS, every="300 NM")[1]) == 19
    rows = track(WILLIAMS, every="", legs="7")[1]
    assert [row["distance_m"] / 1852 for row in rows] == pytest.approx(
        [5400 * i / 7 for i in range(8)]
    )
    assert "read as 300.0 km" in track(WILLIAMS, every="300", units="km")[2]["notes"][0]


@settings(max_examples=60)
@given(open_sea, open_sea, earths, st.sampled_from([{"every": "15°"}, {"legs": "6"}, {}]))
def test_rows_lie_on_the_geodesic_and_their_legs_join_them(start, end, name, fields):
    earth = read_earth(name)
    given_ends = ends((start.lat_deg, start.lon_deg), (end.lat_deg, end.lon_deg))
    line = Geodesic.between(start, end, earth)
    if line.distance_m < 1:
        return
    values, rows, _ = track(given_ends, earth=name, **fields)
    assert (place(rows[0]), place(rows[-1])) == (start, end)
    assert len({place(row) for row in rows}) == len(rows)
    for row, following in pairwise(rows):
        assert apart_m(place(row), line.position_at(row["distance_m"]), earth) < 0.001
        if not place(row).is_pole and not place(following).is_pole:
            steered = row["leg_course_deg"], row["leg_distance_m"], earth
            assert (
                apart_m(RhumbLine.from_course(place(row), *steered).end, place(following)) < 0.001
            )
    assert values["total_distance_m"] == pytest.approx(sum(r["leg_distance_m"] for r in rows[:-1]))
    assert values["total_distance_m"] >= line.distance_m - 0.001
    assert values["separation_m"] == max(row["leg_separation_m"] for row in rows[:-1])


def test_vertex_and_equator_crossing():
    # On tan φ = sin λ, from 30° west of the node to 30° past the vertex.
    start, end = ((math.degrees(math.atan(math.sin(math.radians(x)))), x) for x in (-30, 120))
    values = track(ends(start, end), earth="nautical")[0]
    assert apart_m(place(values, "vertex_"), Position(45, 90)) < 1e-6
    assert apart_m(place(values, "equator_"), Position(0, 0)) < 1e-6
    assert values["vertex_lies"] == values["equator_lies"] == "on the track"
    values = track(ends((10, 10), (20, 20)))[0]
    assert (values["vertex_lies"], values["equator_lies"]) == ("beyond", "astern")
    values, _, data = track(ends((0, 10), (0, 50)), legs="2")
    assert values["vertex_lat_deg"] is values["equator_lon_deg"] is None
    assert "equator" in data["notes"][0]


@pytest.mark.parametrize("fields", [{"every": "5°"}, {"legs": "1"}, {"legs": "2"}, {"within": "1"}])
def test_over_the_pole(fields):
    values, rows, _ = track(ends((50, -68), (50, 112)), **fields)
    assert [row["lat_deg"] for row in rows] == [50, 90, 50]
    assert [row["course_deg"] for row in rows] == [0, 180, 180]
    assert values["total_distance_m"] == pytest.approx(8_922_237.375, abs=0.001)


def test_a_point_to_itself():
    values, rows, data = track(ends((12, 34), (12, 34)), legs="4")
    assert (values["total_distance_m"], len(rows), rows[0]["course_deg"]) == (0, 1, None)
    assert "same" in data["notes"][0]


def test_bowditch_composite_sailing():
    fields = {"from": "36 57.7 N, 075 42.2 W", "to": "45 39.1 N, 001 29.8 W", "limit": "47 N"}
    values = track(fields, earth="nautical")[0]
    # The book, rounding as it goes, has 030°16.0′W and 018°57.5′W.
    assert values["first_junction_lon_deg"] == pytest.approx(-30.268726, abs=1e-6)
    assert values["second_junction_lon_deg"] == pytest.approx(-18.947927, abs=1e-6)


@pytest.mark.parametrize("name", ["wgs84", "nautical", "saturn"])
@pytest.mark.parametrize(
    ("start", "end", "limit"),
    [((-34.5, 18), (-43.8, 147), -50), ((38, -123), (35, 140), 42), ((-5, 100), (28, -105), 30)],
)
def test_junctions_are_tangent_and_none_nearby_is_shorter(name, start, end, limit):
    earth = read_earth(name)
    values = track(ends(start, end), limit=str(limit), earth=name)[0]
    first, second = place(values, "first_junction_"), place(values, "second_junction_")
    start, end = Position(*start), Position(*end)
    along = RhumbLine.between(first, second, earth)
    assert first.lat_deg == second.lat_deg == limit
    assert turn_deg(Geodesic.between(start, first, earth).final_course_deg, along[-1]) < 1e-7
    assert turn_deg(Geodesic.between(second, end, earth).initial_course_deg, along[-1]) < 1e-7

    def length_m(inset_m):
        one, other = along.position_at(inset_m), along.position_at(along.distance_m - inset_m)
        circles_m = apart_m(start, one, earth) + apart_m(other, end, earth)
        return circles_m + along.distance_m - 2 * inset_m

    assert values["track_distance_m"] == pytest.approx(length_m(0), abs=1e-6)
    assert length_m(-0.02 * earth.polar_radius_m) > values["track_distance_m"]
    assert values["limit_extra_m"] == pytest.approx(length_m(0) - apart_m(start, end, earth))


@pytest.mark.parametrize(
    "fields", [{"every": "10°"}, {"every": "500 NM"}, {"legs": "9"}, {"within": "2 NM"}]
)
def test_a_limit_goes_with_every_spacing(fields):
    values, rows, _ = track(HOBART, limit="50°S", **fields)
    places = [place(row) for row in rows]
    assert min(at.lat_deg for at in places) == -50
    assert {place(values, "first_junction_"), place(values, "second_junction_")} < set(places)
    assert all(a.lon_deg < b.lon_deg for a, b in pairwise(places))
    assert rows[-1]["distance_m"] == values["track_distance_m"] < values["total_distance_m"]
    assert values["spline_distance_m"] == pytest.approx(values["track_distance_m"], rel=1e-4)
    if "within" in fields:
        assert 1852 < values["separation_m"] <= 2 * 1852
        assert sum(at.lat_deg == -50 for at in places) == 2
    if fields.get("every") == "500 NM":
        miles = {round(row["distance_m"] / 1852, 6) for row in rows}
        assert miles > set(range(0, 5501, 500))


def test_ends_on_the_limit():
    values, rows, _ = track(ends((-50, 18), (-50, 147)), limit="50S", within="1")
    assert [row["leg_course_deg"] for row in rows] == [90, None]
    assert values["total_distance_m"] == values["parallel_distance_m"]


@pytest.mark.parametrize(
    ("fields", "limit"), [(HOBART, "70S"), (HOBART, "50N"), (WILLIAMS, "45N"), (HOBART, "90S")]
)
def test_a_limit_not_reached_changes_nothing(fields, limit):
    values, rows, data = track(fields, limit=limit)
    assert (values, rows) == track(fields)[:2]
    assert "not reached" in data["notes"][0]


@pytest.mark.parametrize(
    ("fields", "field", "cause"),
    [
        ({"limit": "40S"}, "limit", "destination lies south"),
        ({"limit": "30S"}, "limit", "start lies south"),
        ({"limit": "0"}, "limit", "north or south"),
        ({"limit": "50"}, "limit", "its letter"),
        ({"limit": "50°30 min"}, "limit", "its letter"),
        ({"every": "0°"}, "every", "more than zero"),
        ({"every": "often"}, "every", "5°"),
        ({"within": "0"}, "within", "more than zero"),
        ({"legs": "2.5"}, "legs", "whole number"),
        ({"legs": "10000"}, "legs", "10,001 waypoints"),
        ({"legs": "3", "within": "2"}, "within", "not both"),
    ],
)
def test_refusals(fields, field, cause):
    with pytest.raises(InputError, match=cause) as caught:
        track(HOBART, **fields)
    assert caught.value.field == field


@pytest.mark.parametrize(
    "fields", [{"every": "0.01°"}, {"every": "0.9 km"}, {"legs": "10100"}, {"within": "0.01 m"}]
)
def test_too_many_waypoints_are_refused_before_any_is_placed(fields, monkeypatch):
    monkeypatch.delattr(spacing, "TrackPoint")
    with pytest.raises(InputError, match="most is 10,000") as caught:
        track(HOBART, **fields)
    assert caught.value.field in fields


def test_ten_thousand_waypoints_are_allowed():
    assert len(run("track", {**HOBART, "legs": "9999"}).tables[0].rows) == 10_000


def test_a_brief_answer_can_be_dragged_and_leaves_out_costly_legs():
    report = load("track").run({**HOBART, "within": "1 m", "limit": "50S"}, brief=True)
    assert [mark.field for mark in report.marks if mark.field] == ["from", "to"]
    assert [path.role for path in report.paths] == ["geodesic"]
    assert report.values()["total_distance_m"] is None


@pytest.mark.parametrize(
    ("start", "end", "name", "names"),
    [
        ("0, 0", "0, 10", "Great-circle track", ["WP 1", "WP 2", "WP 3"]),
        ("0, 0", "Buoy (0N 10E)", "Great-circle track to Buoy", ["WP 1", "WP 2", "Buoy"]),
        ("Fix (0N 0E)", "Buoy (0N 10E)", "Fix to Buoy", ["Fix", "WP 2", "Buoy"]),
        ("0, 0", "0, 0", "Great-circle track", ["WP 1"]),
    ],
)
def test_a_track_is_a_route_named_after_its_ends(start, end, name, names):
    report = run("track", {"from": start, "to": end})
    route = report.route()
    assert (route.name, [waypoint.name for waypoint in route.waypoints]) == (name, names)
    assert [point.position for point in route.waypoints] == [*map(place, report.tables[0].rows)]
