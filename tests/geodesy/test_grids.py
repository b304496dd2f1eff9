import math
import random

import pygeodesy
import pyproj
import pytest
from hypothesis import given

from published import geoconvert, tmcoords
from sailings import WGS84, Position
from sailings.geodesy.ellipsoids import ELLIPSOIDS
from sailings.geodesy.grids import kruger
from sailings.geodesy.grids.mgrs import centre_of, square_of
from sailings.geodesy.grids.utm import from_grid, to_grid, zone_of
from support import apart_m, positions, shared_rows, turn_deg

uniform = random.Random(1).uniform
ANYWHERE = [Position(uniform(-90, 90), uniform(-180, 180)) for _ in range(150)]


def mgrs(position):
    return str(square_of(to_grid(position, WGS84).point, position.lat_deg, 5)).replace(" ", "")


@pytest.mark.parametrize(
    ("lat_deg", "lon_deg", "zone"),
    [
        *((0, -180, 1), (0, 179.9, 60), (0, -1e-300, 30), (-80, 0, 31), (-80.1, 0, 0), (84, 0, 0)),
        *((56, 3, 32), (55.9, 3, 31), (63.9, 2.9, 31), (64, 5, 31), (60, 12, 33)),
        *((72, 8.9, 31), (72, 9, 33), (71.9, 9, 32), (80, 21, 35), (80, 33, 37), (80, 42, 38)),
    ],
)
def test_zones_with_norway_and_svalbard(lat_deg, lon_deg, zone):
    assert zone_of(Position(lat_deg, lon_deg)) == zone


def test_against_pygeodesy():
    for position in ANYWHERE:
        ours = to_grid(position, WGS84)
        theirs = pygeodesy.toUtmUps8(position.lat_deg, position.lon_deg)
        assert ours.point.zone == theirs.zone
        assert math.dist(ours.point[2:], (theirs.easting, theirs.northing)) < 1e-6
        assert turn_deg(ours.convergence_deg, theirs.gamma) < 1e-9
        assert ours.scale == pytest.approx(theirs.scale, abs=1e-11)
        assert mgrs(position) == theirs.toMgrs().toStr(sep="").removeprefix("00")


@pytest.mark.parametrize("figure", ["intl1924", "clarke1866"])
def test_another_ellipsoid_against_proj(figure):
    earth = ELLIPSOIDS[figure]
    for position in ANYWHERE[:40]:
        zone, north, *ours = to_grid(position, earth).point
        grid = {"proj": "utm", "zone": zone} if zone else {"proj": "ups"}
        project = pyproj.Proj(
            **grid, south=not north, a=earth.equatorial_radius_m, f=earth.flattening
        )
        assert math.dist(ours, project(position.lon_deg, position.lat_deg)) < 1e-6


@given(positions)
def test_there_and_back(position):
    point = to_grid(position, WGS84).point
    assert apart_m(from_grid(point, WGS84), position) < 2e-8
    centre = centre_of(square_of(point, position.lat_deg, 11), WGS84)
    assert centre[:2] == point[:2]
    assert math.dist(centre[2:], point[2:]) < 1e-6


def check_projection(lat_lon, grid_m, convergence_deg, scale):
    found = kruger.project(*lat_lon, WGS84)
    assert math.dist((0.9996 * found.x_m, 0.9996 * found.y_m), grid_m) < 2e-8, lat_lon
    assert found.convergence_deg == pytest.approx(convergence_deg, abs=1e-9), lat_lon
    assert 0.9996 * found.scale == pytest.approx(scale, abs=1e-12), lat_lon
    back = Position(*kruger.unproject(grid_m[0] / 0.9996, grid_m[1] / 0.9996, WGS84))
    assert apart_m(back, Position(*lat_lon)) < 2e-8, lat_lon


def test_against_karneys_hard_points():
    for point in tmcoords.POINTS:
        check_projection(*point)


def test_against_the_whole_of_karneys_table_within_3900_km_of_the_meridian():
    rows = [list(map(float, row.values())) for row in shared_rows("reference/tmcoords.csv")]
    near = [row for row in rows if row[2] < 3.9e6]
    assert near
    for lat_deg, lon_deg, x_m, y_m, convergence_deg, scale in near:
        check_projection((lat_deg, lon_deg), (x_m, y_m), convergence_deg, scale)


def check_references(lat_lon, zone_text, grid_m, square):
    position = Position(*lat_lon)
    zone, north, *ours = to_grid(position, WGS84).point
    assert (zone, "n" if north else "s") == (int(zone_text[:-1] or 0), zone_text[-1]), lat_lon
    assert math.dist(ours, grid_m) < 1e-7, lat_lon
    assert mgrs(position) == square, lat_lon


def test_against_geoconverts_hard_points():
    for point in geoconvert.POINTS:
        check_references(*point)


def test_against_the_whole_of_geoconverts_table():
    for row in shared_rows("reference/utm_ups_mgrs_geoconvert.csv"):
        lat_lon = float(row["lat"]), float(row["lon"])
        grid_m = float(row["easting"]), float(row["northing"])
        check_references(lat_lon, row["zone"], grid_m, row["mgrs"])
