from datetime import UTC, datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from published import noaa
from sailings import WGS84, Geodesic, Position
from sailings.jobs import finish
from sailings.navigation.routes import magnetic
from sailings.navigation.routes.magnetic import decimal_year, magnetism, weak_field
from sailings.navigation.routes.passage import lay_off
from sailings.navigation.routes.route import Route, Waypoint
from support import positions


@pytest.mark.parametrize("year", noaa.WMM_2025)
def test_against_noaa(year):
    for lat_lon, height_km, variation_deg, horizontal_nt in noaa.WMM_2025[year]:
        found = magnetism(Position(*lat_lon), year, height_km)
        assert found.horizontal_nt == pytest.approx(horizontal_nt, abs=0.01), lat_lon
        if horizontal_nt < 2000:
            assert found.variation_deg is None, lat_lon
        else:
            assert found.variation_deg == pytest.approx(variation_deg, abs=0.005), lat_lon


def test_there_is_nothing_outside_the_models_years():
    years = 2024.999, 2025, 2029.999, 2030
    assert [bool(magnetism(Position(0, 0), year)) for year in years] == [False, True, True, False]


def test_the_decimal_year_counts_leap_days():
    assert decimal_year(datetime(2028, 7, 2, tzinfo=UTC)) == 2028.5
    assert decimal_year(datetime(2027, 7, 2, 12, tzinfo=UTC)) == 2027.5


@given(positions, st.floats(0, 360), st.floats(2025, 2028.9))
def test_the_field_changes_no_faster_than_the_search_assumes(position, course_deg, year):
    here_nt = magnetism(position, year).horizontal_nt
    there_nt = magnetism(Geodesic.from_course(position, course_deg, 50e3).end, year).horizontal_nt
    assert abs(there_nt - here_nt) < magnetic.STEEPEST_NT_PER_M * 50e3
    assert abs(magnetism(position, year + 1).horizontal_nt - here_nt) < magnetic.FASTEST_NT_PER_YEAR


@settings(max_examples=40)
@given(
    st.sampled_from([-40, 55]),
    st.floats(-180, 180),
    st.floats(-40, 40),
    st.sampled_from([1, 5, 25, 100]),
)
def test_the_search_finds_what_looking_all_along_the_track_finds(lat_deg, lon_deg, off_deg, every):
    line = Geodesic.from_course(Position(lat_deg, lon_deg), off_deg + 180 * (lat_deg < 0), 5e6)
    points = [line.position_at(i * 5e4) for i in range(101)]
    route = Route("", tuple(Waypoint(point, line="geodesic") for point in points[::every]))
    found = weak_field(finish(lay_off(route, WGS84)), lambda index: 2026 + index * every / 40)

    strengths = [magnetism(at, 2026 + i / 40).horizontal_nt for i, at in enumerate(points)]
    blackout = bool(found and found.blackout)
    limit_nt, slack_nt = 2000 if blackout else 6000, magnetic.LEAST_STEP_NT
    clear = strengths[: found.leg * every] if found else strengths[:-1]
    for samples, least_nt in (clear, limit_nt), ([] if blackout else strengths[:-1], 2000):
        assert all(nt >= least_nt for nt in samples[::every])
        assert all(nt >= least_nt - slack_nt for nt in samples)
    if found:
        on_leg = strengths[found.leg * every :][: every + 1]
        assert min(on_leg) < limit_nt + magnetic.STEEPEST_NT_PER_M * 2.5e4
