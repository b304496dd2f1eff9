"""Kos's two examples, with the two Bessel distances as his own equations give them."""

import pytest
from hypothesis import assume, given

from sailings import Position, RhumbLine
from sailings.navigation.methods.kos import kind_of, special_sailing
from sailings.notation.earth import read_earth
from support import figures, latitudes, longitudes

BESSEL = read_earth("bessel1841")
MERIDIAN = Position(35 + 10 / 60, 140), Position(-3 - 5 / 60, 140)
PARALLEL = Position(-41, 174 + 47 / 60), Position(-41, -72 - 10 / 60)


@pytest.mark.parametrize(
    ("ends", "earth", "course_deg", "subscript", "distance_nm"),
    [
        (MERIDIAN, "nautical", 180, 1, 2295),
        (MERIDIAN, "sphere:6370290", 180, 2, 2296.29155),
        (MERIDIAN, "bessel1841", 180, 3, 2285.96350),  # printed as 2313.071
        (PARALLEL, "nautical", 90, 1, 5119.19508),
        (PARALLEL, "sphere:6370290", 90, 2, 5122.07600),
        (PARALLEL, "bessel1841", 90, 4, 5135.17187),  # printed as 5133.171
    ],
)
def test_the_examples(ends, earth, course_deg, subscript, distance_nm):
    found = special_sailing(*ends, read_earth(earth))
    assert (found.course_deg, found.reckonings[-1].subscript) == (course_deg, subscript)
    assert found.reckonings[-1].distance_nm == pytest.approx(distance_nm, abs=5e-6)


def test_the_relative_longitude_is_wrapped():
    assert special_sailing(*PARALLEL, BESSEL).dlon_min == pytest.approx(6783)


def test_bessels_spheres_and_coefficients():
    _, volume, area, ellipsoid = special_sailing(*MERIDIAN, BESSEL).reckonings
    assert volume.ellipsoid.equatorial_radius_m == pytest.approx(6_370_283.16, abs=0.005)
    assert area.ellipsoid.equatorial_radius_m == pytest.approx(6_370_289.51, abs=0.005)
    assert ellipsoid.coefficients[0] == pytest.approx(1.0050373047, abs=5e-11)
    # The printed values include terms past the e⁶ at which the printed series stop.
    printed = 1.00503730604855, 0.00504784924030, 0.000010563786831, 0.000000020633322
    assert ellipsoid.coefficients == pytest.approx(printed, abs=3e-9)


@pytest.mark.parametrize(
    ("start", "end", "kind", "course_deg"),
    [
        ((10, 20), (11, 20), "meridian", 0),
        ((10, 180), (-5, -180), "meridian", 180),
        ((0, 0), (90, 50), "meridian", 0),
        ((0, 179), (0, -179), "equator", 90),
        ((0, 5), (0, -5), "equator", 270),
        ((-17, -179), (-17, 179), "parallel", 270),
        ((10, 20), (10.0000001, 21), "general", None),
        ((10, 20), (10, 20), None, None),
        ((90, 20), (90, 50), None, None),
    ],
)
def test_the_kind_and_the_course_from_the_sign(start, end, kind, course_deg):
    ends = Position(*start), Position(*end)
    found = special_sailing(*ends, BESSEL)
    assert (kind_of(*ends), found and found.course_deg) == (kind, course_deg)


@given(latitudes, longitudes, longitudes, figures)
def test_a_parallel_is_the_exact_rhumb_line_on_each_figure(lat, lon1, lon2, earth):
    ends = Position(lat, lon1), Position(lat, lon2)
    assume(found := special_sailing(*ends, earth))
    for reckoning in found.reckonings:
        exact_m = RhumbLine.between(*ends, reckoning.ellipsoid).distance_m
        assert reckoning.distance_m == pytest.approx(exact_m, abs=1e-6)


@given(latitudes, latitudes)
def test_the_series_is_good_to_three_centimetres_on_the_earth(lat1, lat2):
    ends = Position(lat1, 0), Position(lat2, 0)
    assume(found := special_sailing(*ends, BESSEL))
    exact_m = RhumbLine.between(*ends, BESSEL).distance_m
    assert found.reckonings[-1].distance_m == pytest.approx(exact_m, abs=0.03)
