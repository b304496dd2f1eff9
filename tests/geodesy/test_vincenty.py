import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from published import geodtest
from published.vincenty import LINES
from sailings import WGS84, Geodesic, InputError, Position
from sailings.geodesy import vincenty
from sailings.notation.earth import read_earth
from support import apart_m, positions, turn_deg, whole_geodtest


@pytest.mark.parametrize("name", LINES)
def test_against_the_published_lines(name):
    earth, start, end, initial, final, distance_m = LINES[name]
    earth, start, end = read_earth(earth), Position(*start), Position(*end)
    found = vincenty.inverse(start, end, earth)
    assert abs(found.distance_m - distance_m) < 1e-3
    # Near the antipode a large turn moves the end little, so measure by the sine of the arc.
    lever_m = earth.equatorial_radius_m * math.sin(found.arc.sigma)
    for course, printed in (found.initial_course_deg, initial), (found.final_course_deg, final):
        assert math.radians(turn_deg(course, printed)) * lever_m < 2e-3
    run = vincenty.direct(start, initial, distance_m, earth)
    assert apart_m(run.end, end, earth) < 1e-3
    assert turn_deg(run.final_course_deg, final) < 0.01 / 3600


@given(positions, positions)
def test_the_inverse_agrees_with_karney(start, end):
    line = Geodesic.between(start, end)
    assume(1e-3 < line.distance_m < 19.9e6)
    found = vincenty.inverse(start, end, WGS84)
    assert abs(found.distance_m - line.distance_m) < 1e-4
    sideways = math.radians(turn_deg(found.initial_course_deg, line.initial_course_deg))
    assert sideways * 6.4e6 * math.sin(found.arc.sigma) < 1e-4


@given(positions, st.floats(0, 360), st.floats(0, 4e7))
def test_the_direct_agrees_with_karney(start, course, distance_m):
    end = vincenty.direct(start, course, distance_m, WGS84).end
    assert apart_m(end, Geodesic.from_course(start, course, distance_m).end) < 2e-4


@given(st.floats(-89, 89), st.floats(-1, 1), st.floats(179, 180))
def test_near_the_antipode_it_is_right_or_says_so(lat, off_deg, lon):
    start, end = Position(lat, 0), Position(off_deg - lat, lon)
    try:
        distance_m = vincenty.inverse(start, end, WGS84).distance_m
    except InputError:
        assume(False)
    assert abs(distance_m - apart_m(start, end)) < 1e-3


@pytest.mark.parametrize("end", [(0, 180), (0, 179.5), (0.5, 179.7)])
def test_does_not_give_its_last_iterate_as_an_answer(end):
    with pytest.raises(InputError, match="does not converge"):
        vincenty.inverse(Position(0, 0), Position(*end), WGS84)


def test_goes_on_past_robbinss_twenty_iterations():
    end = Position(0.5, 179.5)
    found = vincenty.inverse(Position(0, 0), end, WGS84)
    assert found.iterations > 20
    assert found.distance_m == pytest.approx(19_936_288.579, abs=1e-3)  # GeodSolve


def check_gives_up_only_near_the_antipode(lines):
    failed_m = []
    for start, end, _, distance_m in lines:
        try:
            found = vincenty.inverse(Position(*start), Position(*end), WGS84)
        except InputError:
            failed_m.append(distance_m)
        else:
            assert abs(found.distance_m - distance_m) < 1e-4, (start, end)
    assert min(failed_m) > 19.9e6


def test_against_geodtests_hard_lines():
    check_gives_up_only_near_the_antipode(geodtest.LINES)


def test_against_the_whole_of_geodtest():
    check_gives_up_only_near_the_antipode(whole_geodtest())
