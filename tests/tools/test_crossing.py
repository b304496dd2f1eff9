"""Where two lines meet."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from published import intersecttool, martinez_llario_baselga
from sailings import Geodesic, InputError, Position, RhumbLine, run
from sailings.geodesy.geometry.intersections import intersect
from support import apart_m, figures, shared_rows


def cross(first, second, line="geodesic", **rest):
    """Each line is two positions, or a position and a course, with a semicolon between."""
    fields = {"line": line, **rest}
    for prefix, text in ("", first), ("second_", second):
        start, other = text.split("; ")
        fields |= {f"{prefix}from": start, prefix + ("to" if "," in other else "course"): other}
    report = run("crossing", fields)
    return report.values(), " ".join(report.to_dict()["notes"])


def place(values):
    return values["lat_deg"], values["lon_deg"]


@pytest.mark.parametrize(
    ("first", "second", "at", "alongs_m"), martinez_llario_baselga.INTERSECTIONS
)
def test_against_martinez_llario_and_baselga(first, second, at, alongs_m):
    found, _ = cross(*("{}, {}; {}, {}".format(*start, *end) for start, end in (first, second)))
    assert place(found) == pytest.approx(at, abs=1e-11)
    assert (found["along_m"], found["second_along_m"]) == pytest.approx(alongs_m, abs=1e-5)


def test_says_whether_the_lines_meet_between_their_ends():
    found, notes = cross("42, 29; 39, -77", "6, 0; 64, -22")
    assert found["within_both"] == "yes"
    assert "meet again" in notes
    found, _ = cross("63, 105; 42, 79", "38, -167; 23, -100")
    assert (found["lies"], found["within_both"]) == ("astern", "no")


def check(first, second, at, alongs_m):
    lines = (Geodesic.between(Position(*start), Position(*end)) for start, end in (first, second))
    meeting = intersect(*lines).found[0]
    assert apart_m(meeting.position, Position(*at)) < 1e-5, first
    assert meeting.alongs_m == pytest.approx(alongs_m, abs=1e-5), first


def test_against_intersecttools_hard_cases():
    for case in intersecttool.INTERSECTIONS:
        check(*case)


def test_against_the_whole_of_intersecttools_table():
    for row in shared_rows("reference/intersections_computed.csv"):
        a, b, c, d, at = ((float(row["lat" + k]), float(row["lon" + k])) for k in [*"ABCD", ""])
        check((a, b), (c, d), at, (float(row["x_m"]), float(row["y_m"])))


@given(
    st.sampled_from([RhumbLine, Geodesic]),
    figures,
    st.builds(Position, st.floats(-60, 60), st.floats(-180, 180)),
    st.floats(0, 360) | st.floats(89.999999, 90.000001),
    st.floats(5, 175),
    st.tuples(st.floats(-0.15, 0.15), st.floats(-0.15, 0.15)),
)
def test_lines_laid_through_a_point_meet_there(kind, earth, at, course, cut, offsets):
    radius_m, lines = earth.equatorial_radius_m, []
    for course_deg, offset in zip((course, course + cut), offsets, strict=True):
        through = kind.from_course(at, course_deg, radius_m / 10, earth)
        ends = (through.position_at(x * radius_m) for x in (-offset, 0.1 - offset))
        lines.append(kind.between(*ends, earth))
    meeting = intersect(*lines).found[0]
    assert apart_m(meeting.position, at, earth) < 1e-3
    assert meeting.alongs_m == pytest.approx([x * radius_m for x in offsets], abs=1e-3)
    assert meeting.angle_deg == pytest.approx(min(cut, 180 - cut), abs=1e-7)


@pytest.mark.parametrize(
    ("first", "second", "line", "relation"),
    [
        ("10, 0; 10, 5", "20, 0; 20, -5", "rhumb", "parallel"),
        ("10, 0; 45", "10, 1; 225", "rhumb", "parallel"),
        ("10, 0; 20, 0", "90, 0; 10, 5", "rhumb", "parallel"),
        ("10, 0; 10, 5", "10, 170; 270", "rhumb", "coinciding"),
        ("10, 3; 47, 55", "47, 55; 10, 3", "rhumb", "coinciding"),
        ("10, 3; 47, 55", "47, 55; 10, 3", "geodesic", "coinciding"),
        ("0, 0; 0, 10", "0, 180; 0, -170", "geodesic", "coinciding"),
        ("10, 0; 20, 0", "-40, 180; 0", "geodesic", "coinciding"),
    ],
)
def test_lines_that_do_not_cross(first, second, line, relation):
    found, notes = cross(first, second, line)
    assert found["relation"] == relation
    assert found["lat_deg"] is found["along_m"] is found["angle_deg"] is None
    assert relation[:7] in notes


def test_meridians_meet_at_the_nearer_pole():
    found, notes = cross("-10, 0; -20, 0", "-10, 30; 0", earth="nautical")
    assert (found["lat_deg"], found["angle_deg"]) == pytest.approx((-90, 30))
    assert (found["along_m"], found["second_along_m"]) == pytest.approx((4800 * 1852, -4800 * 1852))
    assert "South Pole" in notes


@pytest.mark.parametrize("line", ["rhumb", "geodesic"])
def test_from_a_pole_and_across_180(line):
    found, _ = cross("90, 20; -5, -179", "0, 170; 0, -170", line, earth="nautical")
    assert place(found) == pytest.approx((0, -179), abs=1e-11)
    assert (found["along_m"], found["angle_deg"]) == pytest.approx((5400 * 1852, 90))


def test_a_spiral_meets_a_meridian_at_every_turn_and_the_nearest_is_given():
    # On a sphere, each turn on 085° adds 2π cot 85° to the isometric latitude.
    lat_deg = math.degrees(math.atan(math.sinh(math.tau / 4 / math.tan(math.radians(85)))))
    found, notes = cross("0, 0; 85", "30, 90; 0", "rhumb", earth="nautical")
    assert place(found) == pytest.approx((lat_deg, 90))
    assert "without end" in notes


@pytest.mark.parametrize(
    ("first", "second", "line", "message"),
    [
        ("1, 2; 1, 2", "5, 5; 10", "geodesic", "^to: This is the same position"),
        ("1, 2; 3, 4", "90, 5; 100", "rhumb", "^second_course: The only rhumb line"),
    ],
)
def test_what_is_no_line_is_refused(first, second, line, message):
    with pytest.raises(InputError, match=message):
        cross(first, second, line)
