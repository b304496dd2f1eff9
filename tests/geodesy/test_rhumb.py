import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from published import rhumbsolve
from sailings import InputError, Position, RhumbLine
from sailings.notation.earth import read_earth
from support import apart_m, figures, shared_rows, turn_deg


def check(name, start, end, course, distance):
    earth, start, end = read_earth(name), Position(*start), Position(*end)
    tolerance_m = 1e-5 if name == "saturn" else 1e-6
    line = RhumbLine.between(start, end, earth)
    assert abs(line.distance_m - distance) < tolerance_m, line
    assert math.radians(turn_deg(line.initial_course_deg, course)) * distance < tolerance_m, line
    reached = RhumbLine.from_course(start, course, distance, earth).end
    assert apart_m(reached, end, earth) < tolerance_m, line


def test_against_rhumbsolves_hard_lines():
    for line in rhumbsolve.LINES:
        check(*line)


def test_against_the_whole_of_rhumbsolves_table():
    for row in shared_rows("reference/rhumb_lines.csv"):
        lat1, lon1, lat2, lon2, course, distance = map(float, list(row.values())[2:])
        check(row["earth"], (lat1, lon1), (lat2, lon2), course, distance)


def simpson(function, low, high, steps=2000):
    step = (high - low) / steps
    weights = [1, *([4, 2] * (steps // 2))[:-1], 1]
    return step / 3 * math.fsum(w * function(low + i * step) for i, w in enumerate(weights))


@given(st.floats(-70, 70), st.floats(-70, 70), st.floats(-179, 179), figures)
def test_against_quadrature(lat1, lat2, dlon, earth):
    a, e2 = earth.equatorial_radius_m, earth.eccentricity_squared

    def mean(function):
        return simpson(lambda t: function(math.radians(lat1 + t * (lat2 - lat1))), 0, 1)

    meridian = mean(lambda lat: a * (1 - e2) / (1 - e2 * math.sin(lat) ** 2) ** 1.5)
    stretch = mean(lambda lat: (1 - e2) / (1 - e2 * math.sin(lat) ** 2) / math.cos(lat))
    expected = meridian * math.radians(math.hypot(lat2 - lat1, dlon / stretch))
    line = RhumbLine.between(Position(lat1, 0), Position(lat2, dlon), earth)
    assert line.distance_m == pytest.approx(expected, rel=1e-11, abs=1e-9)


@pytest.mark.parametrize("course", [90, 89.999999, 90.000001, 90 - 1e-13])
def test_at_and_beside_due_east(course):
    end = RhumbLine.from_course(Position(35, 140), course, 50_000).end
    assert end.lon_deg == pytest.approx(140.547716097, abs=1e-9)


def test_due_east_keeps_its_latitude_exactly():
    assert RhumbLine.from_course(Position(35.1, 140), 270, 9e6).end.lat_deg == 35.1


def test_cannot_run_past_a_pole():
    with pytest.raises(InputError, match=r"North Pole after 14,144,915\.585 m"):
        RhumbLine.from_course(Position(0, 0), 45, 15e6)


def test_can_run_exactly_to_a_pole():
    line = RhumbLine.between(Position(-12, 3), Position(-90, 0))
    assert RhumbLine.from_course(line.start, 180, line.distance_m).end.lat_deg == -90


@pytest.mark.parametrize("course", [0, 90, 135])
def test_leaves_a_pole_only_along_a_meridian(course):
    assert RhumbLine.from_course(Position(90, 30), 180, 1000).end.lon_deg == 30
    with pytest.raises(InputError, match="meridian"):
        RhumbLine.from_course(Position(90, 30), course, 1000)
