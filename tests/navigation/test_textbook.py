import pytest
from hypothesis import assume, given

from sailings import WGS84, Geodesic, InputError, Position, RhumbLine
from sailings.geodesy import NAUTICAL
from sailings.navigation.methods import textbook
from sailings.notation.earth import read_earth
from support import apart_m, figures, open_sea, positions, turn_deg


@pytest.mark.parametrize(
    ("between", "run"),
    [
        (textbook.mid_latitude_between, textbook.mid_latitude_run),
        (textbook.mercator_between, textbook.mercator_run),
        (textbook.great_circle_between, textbook.great_circle_run),
    ],
)
@given(start=open_sea, end=open_sea, earth=figures)
def test_direct_undoes_inverse(between, run, start, end, earth):
    assume(abs(start.lat_deg - end.lat_deg) > 1e-9 and apart_m(start, end) < 20e6)
    leg = between(start, end, earth).leg
    assert apart_m(run(start, leg.course_deg, leg.distance_m, earth).leg.end, end) < 1e-6


@given(open_sea, open_sea, figures)
def test_mercators_course_is_exact_and_on_a_sphere_its_distance_too(start, end, earth):
    assume(abs(start.lat_deg - end.lat_deg) > 1e-9)
    leg, exact = (
        textbook.mercator_between(start, end, earth).leg,
        RhumbLine.between(start, end, earth),
    )
    assert turn_deg(leg.course_deg, exact.initial_course_deg) < 1e-9
    assert not earth.is_sphere or leg.distance_m == pytest.approx(exact.distance_m, abs=1e-6)


@given(positions, positions)
def test_the_great_circle_is_the_geodesic_of_a_sphere(start, end):
    line = Geodesic.between(start, end, NAUTICAL)
    assume(1 < line.distance_m < 20e6)
    found = textbook.great_circle_between(start, end, WGS84)
    assert found.leg.distance_m == pytest.approx(line.distance_m, abs=1e-6)
    assert turn_deg(found.leg.course_deg, line.initial_course_deg) < 1e-6
    assert turn_deg(found.final_course_deg, line.final_course_deg) < 1e-6


def test_mid_latitude_across_the_equator_is_two_sailings():
    start, end = Position(30, 0), Position(-50, 70)
    whole = textbook.mid_latitude_between(start, end, WGS84).leg
    share_m = whole.distance_m * 30 / 80
    crossing = textbook.mid_latitude_run(start, whole.course_deg, share_m, WGS84).leg.end
    rest = textbook.mid_latitude_between(Position(0, crossing.lon_deg), end, WGS84).leg
    assert rest.course_deg == pytest.approx(whole.course_deg)
    assert rest.distance_m == pytest.approx(whole.distance_m - share_m)


def test_a_minute_is_a_nautical_mile_only_on_the_earth():
    assert textbook.minute_m(WGS84) == 1852
    assert textbook.minute_m(read_earth("moon")) == pytest.approx(505.389, abs=1e-3)


def test_a_run_cannot_pass_the_pole():
    with pytest.raises(InputError, match="passes the pole"):
        textbook.mid_latitude_run(Position(89, 0), 10, 200_000, WGS84)
