import pytest
from hypothesis import assume, given

from published import geodtest
from sailings import Geodesic, Position
from sailings.geodesy import NAUTICAL
from sailings.geodesy.geodesic import equator_crossing, vertex
from support import apart_m, open_sea, turn_deg, whole_geodtest


def check(lines):
    for line in lines:
        start, end, course, distance = line
        start, end = Position(*start), Position(*end)
        assert abs(Geodesic.between(start, end).distance_m - distance) < 2e-8, line
        assert apart_m(Geodesic.from_course(start, course, distance).end, end) < 2e-8, line


def test_against_geodtests_hard_lines():
    check(geodtest.LINES)


def test_against_the_whole_of_geodtest():
    check(whole_geodtest())


def test_nearly_antipodal():
    line = Geodesic.between(Position(-22.6559, -58.9053), Position(23.0917, 121.348))
    assert line.distance_m == pytest.approx(19_952_484.407, abs=1e-3)
    assert line.initial_course_deg == pytest.approx(345.936876, abs=1e-6)


def test_over_the_pole():
    line = Geodesic.between(Position(50, -68), Position(50, 112))
    assert line.distance_m == pytest.approx(8_922_237.375, abs=1e-3)
    assert (line.initial_course_deg, line.final_course_deg) == (0, 180)
    assert vertex(line).position.lat_deg == pytest.approx(90)
    assert vertex(line).on_track


@pytest.mark.parametrize(
    ("course", "lon", "on_track"), [(249, -85.728806, False), (291, -164.271194, True)]
)
def test_vertex_against_bowditch(course, lon, on_track):
    found = vertex(Geodesic.from_course(Position(28, -125), course, 2500 * 1852, NAUTICAL))
    assert found.position.lat_deg == pytest.approx(34.482152, abs=1e-6)
    assert found.position.lon_deg == pytest.approx(lon, abs=1e-6)
    assert found.on_track is on_track


def test_the_equator_has_no_vertex():
    assert vertex(Geodesic.between(Position(0, 0), Position(0, 50))) is None


@given(open_sea, open_sea)
def test_landmarks_lie_where_they_should(start, end):
    line = Geodesic.between(start, end)
    top = vertex(line)
    assume(top and 1e-3 < abs(top.position.lat_deg) < 89)
    assert turn_deg(line.course_at(top.distance_m) % 180, 90) < 1e-6
    crossing = equator_crossing(line)
    assert apart_m(line.position_at(crossing.distance_m), crossing.position) < 1e-6
    assert crossing.on_track or start.lat_deg * end.lat_deg >= 0
