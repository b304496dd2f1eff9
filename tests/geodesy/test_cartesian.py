import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from published import cartesian
from sailings import WGS84, Position
from sailings.geodesy.cartesian import from_cartesian, from_geodetic, has_several_normals
from sailings.notation.earth import read_earth
from support import apart_m, figures, positions


@pytest.mark.parametrize(
    ("name", "points"),
    [
        pytest.param("wgs84", cartesian.GIGS_5201, id="GIGS"),
        pytest.param("wgs84", cartesian.GUIDANCE_NOTE_7_2, id="EPSG"),
        pytest.param("grs80", cartesian.ON_GRS_80, id="NGS and PROJ"),
    ],
)
def test_published_points_both_ways(name, points):
    earth = read_earth(name)
    for lat_lon, height_m, xyz_m in points:
        position = Position(*lat_lon)
        # GIGS asks for 1 cm, and the other points are printed to 1 cm or better.
        assert math.dist(from_geodetic(position, height_m, earth).xyz_m, xyz_m) < 0.01, xyz_m
        found = from_cartesian(xyz_m, earth)
        assert apart_m(found.position, position, earth) < 0.01, xyz_m
        assert found.height_m == pytest.approx(height_m, abs=0.01), xyz_m


def test_against_cartconvert():
    lat_lon, height_m, xyz_m = cartesian.CARTCONVERT_FORWARD
    assert math.dist(from_geodetic(Position(*lat_lon), height_m, WGS84).xyz_m, xyz_m) < 0.01
    lat_lon, height_m, xyz_m = cartesian.CARTCONVERT_REVERSE
    found = from_cartesian(xyz_m, WGS84)
    assert (found.position.lat_deg, found.position.lon_deg) == pytest.approx(lat_lon, abs=5e-4)
    assert found.height_m == pytest.approx(height_m, abs=0.01)


def test_against_epsg_guidance_note_7_2():
    lat_lon, height_m, xyz_m = cartesian.GUIDANCE_NOTE_7_2[0]
    position = Position(*lat_lon)
    assert from_geodetic(position, height_m, WGS84).xyz_m == pytest.approx(xyz_m, abs=5e-4)
    found = from_cartesian(xyz_m, WGS84)
    assert apart_m(found.position, position) < 1e-3
    assert found.height_m == pytest.approx(height_m, abs=1e-3)


@given(positions, st.floats(-1e4, 1e4), st.sampled_from(["wgs84", "bessel1841", "moon", "saturn"]))
def test_a_round_trip_at_the_surface_holds_to_a_micrometre(position, height_m, name):
    earth = read_earth(name)
    found = from_cartesian(from_geodetic(position, height_m, earth).xyz_m, earth)
    assert apart_m(found.position, position, earth) < 1e-6
    assert abs(found.height_m - height_m) < 1e-6


@given(positions, st.floats(-6.3e6, 4e8))
def test_a_round_trip_from_deep_inside_to_the_moon(position, height_m):
    found = from_cartesian(from_geodetic(position, height_m, WGS84).xyz_m, WGS84)
    assert apart_m(found.position, position) < 1e-4
    assert abs(found.height_m - height_m) < 1e-4


coordinates = st.floats(-1, 1)


@given(coordinates, coordinates, coordinates, st.sampled_from([1e-3, 5e4, 7e6, 1e8]), figures)
def test_any_point_comes_back_and_its_foot_is_the_nearest(x, y, z, scale_m, earth):
    xyz_m = x * scale_m, y * scale_m, z * scale_m
    found = from_cartesian(xyz_m, earth)
    assert math.dist(from_geodetic(found.position, found.height_m, earth).xyz_m, xyz_m) < 1e-6
    a, b, here = earth.equatorial_radius_m, earth.polar_radius_m, (math.hypot(*xyz_m[:2]), xyz_m[2])
    meridian = [(a * math.cos(t), b * math.sin(t)) for t in map(math.radians, range(-90, 91))]
    assert abs(found.height_m) <= min(math.dist(here, point) for point in meridian) + 1e-6


@pytest.mark.parametrize("share", [0, 0.5, 1 - 1e-9, 1, 1 + 1e-9])
@pytest.mark.parametrize("z_m", [0, 1e-9, -1])
def test_beside_the_cusp_of_the_evolute(share, z_m):
    xyz_m = share * WGS84.equatorial_radius_m * WGS84.eccentricity_squared, 0, z_m
    found = from_cartesian(xyz_m, WGS84)
    assert math.dist(from_geodetic(found.position, found.height_m, WGS84).xyz_m, xyz_m) < 1e-6


def test_normals_cross_only_near_the_centre():
    assert has_several_normals(from_cartesian((42_000, 0, 0), WGS84), WGS84)
    assert not has_several_normals(from_cartesian((43_000, 0, 0), WGS84), WGS84)
