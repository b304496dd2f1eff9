"""How far a position lies off a line."""

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from published.martinez_llario_baselga import NEAREST_POINTS
from sailings import WGS84, Geodesic, InputError, Position, RhumbLine, run
from sailings.geodesy.geometry.nearest_point import cross_track
from sailings.tools import load
from support import apart_m, figures, open_sea, positions

kinds = st.sampled_from([RhumbLine, Geodesic])
DEGREE_M = 60 * 1852


def off(start, end, position, line="geodesic", **rest):
    report = run("offtrack", {"from": start, "to": end, "position": position, "line": line, **rest})
    return report.values(), " ".join(report.to_dict()["notes"])


@pytest.mark.parametrize(("start", "end", "at", "foot", "along_m", "across_m"), NEAREST_POINTS)
def test_against_martinez_llario_and_baselga(start, end, at, foot, along_m, across_m):
    found, _ = off(*(f"{lat}, {lon}" for lat, lon in (start, end, at)))
    assert abs(found["across_m"]) == pytest.approx(across_m, abs=1e-5)
    assert found["along_m"] == pytest.approx(along_m, abs=1e-5)
    assert (found["lat_deg"], found["lon_deg"]) == pytest.approx(foot, abs=1e-11)


def test_north_of_a_westward_line_is_to_starboard():
    found, _ = off("42, 29", "39, -77", "64, -22")
    assert found["across_m"] > 0
    assert (found["side"], found["foot_lies"]) == ("starboard", "between the ends")


@given(
    kinds,
    figures,
    st.builds(Position, st.floats(-60, 60), st.floats(-180, 180)),
    st.floats(0, 360) | st.floats(89.999999, 90.000001),
    st.floats(-0.5, 1.5),
    st.floats(-0.1, 0.1),
)
def test_a_position_set_out_square_to_the_line_is_found(kind, earth, start, course, share, across):
    line = kind.from_course(start, course, earth.equatorial_radius_m / 5, earth)
    along_m, across_m = share * line.distance_m, across * earth.equatorial_radius_m
    abeam_deg = line.course_at(along_m) + (90 if across_m > 0 else -90)
    position = Geodesic.from_course(line.position_at(along_m), abeam_deg, abs(across_m), earth).end
    foot = cross_track(line, position).abeam
    assert (foot.along_m, foot.across_m) == pytest.approx((along_m, across_m), abs=1e-3)


@settings(max_examples=40)
@given(kinds, open_sea, positions, positions)
def test_no_point_of_the_line_is_nearer_than_the_nearest(kind, start, end, position):
    line = kind.between(start, end)
    assume(line.distance_m)
    sampled_m = (apart_m(line.position_at(line.distance_m * i / 40), position) for i in range(41))
    assert cross_track(line, position).nearest.range_m <= min(sampled_m) + 1e-6


@pytest.mark.parametrize("line", ["rhumb", "geodesic"])
@pytest.mark.parametrize(
    ("start", "end", "position", "across", "along", "lies"),
    [
        ("0, 179", "0, -179", "1, 180", -1, 1, "between the ends"),
        ("0, 10", "0, 20", "-2, 5", 2, -5, "astern"),
        ("0, 10", "0, 20", "3, 120", -3, 110, "beyond"),
        ("0, 10", "0, 20", "0, 20", 0, 10, "between the ends"),
        ("0, 10", "0, 20", "4, 10", -4, 0, "between the ends"),
        ("90, 77", "-10, 20", "0, 23", -3, 90, "between the ends"),
        ("-10, 20", "90, 77", "90, 0", 0, 100, "between the ends"),
        ("10, 20", "20, 20", "90, 0", 0, 80, "beyond"),
    ],
)
def test_on_a_sphere_in_whole_degrees(line, start, end, position, across, along, lies):
    found, _ = off(start, end, position, line, earth="nautical")
    expected = across * DEGREE_M, along * DEGREE_M
    assert (found["across_m"], found["along_m"]) == pytest.approx(expected, abs=1e-6)
    assert found["foot_lies"] == lies


@pytest.mark.parametrize(
    ("start", "end", "position", "line", "degrees"),
    [("10, 0", "50, 0", "0, 90", "geodesic", 90), ("60, 0", "60, 50", "90, 0", "rhumb", -30)],
)
def test_at_the_pole_of_the_line_there_is_no_foot(start, end, position, line, degrees):
    found, notes = off(start, end, position, line, earth="nautical")
    assert found["across_m"] == pytest.approx(degrees * DEGREE_M)
    assert found["along_m"] is found["lat_deg"] is None
    assert "every point" in notes


def test_a_rhumb_line_does_not_go_on_past_a_pole():
    found, notes = off("60, 0", "70, 0", "80, 170", "rhumb")
    assert found["across_m"] is None
    assert found["nearest_m"] == pytest.approx(apart_m(Position(70, 0), Position(80, 170)))
    assert "ends at a pole" in notes


def test_a_line_of_no_length_is_refused():
    with pytest.raises(InputError, match="to: This is the same position"):
        off("90, 0", "90, 50", "10, 10")


def test_the_way_on_is_that_of_a_track_from_the_fix():
    report = run("offtrack", load("offtrack").examples[0].fields)
    (offer,) = report.offers
    track, data = run(offer.tool, offer.fields).to_dict(), report.to_dict()
    assert data["values"]["onward_distance_m"] == track["values"]["track_distance_m"]
    assert data["values"]["onward_course_deg"] == track["values"]["initial_course_deg"]
    rows = data["tables"]["replanned"]
    assert [r["lat_deg"] for r in rows] == [r["lat_deg"] for r in track["tables"]["waypoints"]]
    assert all(row["planned_lat_deg"] > row["lat_deg"] for row in rows[1:-1])


def test_a_boundary_answers_for_its_nearest_leg():
    points = "\n".join(f"{i % 2 / 100}, {i / 100}" for i in range(300))
    fields = {"points": points, "position": "0.5, 2.51", "line": "geodesic"}
    assert load("offtrack").begin(fields).deferred
    found = run("offtrack", fields).values()
    assert found["leg"] in ("251 to 252", "252 to 253")
    assert found["nearest_m"] == pytest.approx(
        WGS84.meridian_arc_m(0.5) - WGS84.meridian_arc_m(0.01)
    )


@pytest.mark.parametrize("position", ["0.5, 1.2", "-0.5, 1.2"])
def test_off_a_sharp_corner_the_side_is_the_outside(position):
    found = run("offtrack", {"points": "0, 0\n0, 1\n0, 1\n0.1, 0", "position": position}).values()
    assert found["side"] == "starboard"
    assert (found["nearest_lat_deg"], found["nearest_lon_deg"]) == (0, 1)
