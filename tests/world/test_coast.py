"""The coast as Python reads it, against shapely's answers for the polygons that were packed."""

import random

import numpy as np
import pyproj
import pytest
import shapely

from sailings import Geodesic, Position, RhumbLine
from sailings.jobs import finish
from sailings.world import coast
from sailings_build.world.coast import land_polygons

GEOD = pyproj.Geod(ellps="WGS84")


@pytest.fixture(scope="module")
def land():
    polygons = land_polygons()
    shapely.prepare(polygons)
    return polygons


@pytest.fixture(scope="module")
def shore(land):
    return shapely.get_coordinates(land)


def ashore(land, lons, lats):
    found = np.zeros(len(lons), bool)
    found[shapely.STRtree(shapely.points(lons, lats)).query(land, "intersects")[1]] = True
    return found


def beside(shore, chance, spread_deg):
    lon, lat = shore[chance.randrange(len(shore))]
    lat += chance.uniform(-spread_deg, spread_deg)
    return Position(max(-89.0, float(lat)), float(lon) + chance.uniform(-spread_deg, spread_deg))


@pytest.mark.parametrize(
    ("lat", "lon", "is_land"),
    [
        pytest.param(48.85, 2.35, True, id="Paris"),
        pytest.param(15, -75, False, id="Caribbean"),
        pytest.param(-35, -57, False, id="Río de la Plata"),
        pytest.param(42, 51, False, id="Caspian"),
        pytest.param(47.5, -87, False, id="Lake Superior"),
        pytest.param(48, -88.85, True, id="Isle Royale, in Lake Superior"),
        pytest.param(-16.85, 180, True, id="Taveuni, on 180°"),
        pytest.param(-18, 180, False, id="Koro Sea, on 180°"),
        pytest.param(90, 0, False, id="North Pole"),
        pytest.param(-90, 0, True, id="South Pole"),
        pytest.param(-87, 180, True, id="Antarctica, beyond the source's end"),
    ],
)
def test_well_known_places(lat, lon, is_land):
    assert coast.is_land(Position(lat, lon)) is is_land


def test_points_beside_the_shore_and_anywhere(land, shore):
    chance = random.Random(1)
    points = [beside(shore, chance, 0.01) for _ in range(1500)]
    points += [Position(chance.uniform(-90, 90), chance.uniform(-180, 180)) for _ in range(1500)]
    expected = ashore(land, [p.lon_deg for p in points], [p.lat_deg for p in points])
    assert [coast.is_land(point) for point in points] == list(expected)


def test_lengths_over_land_agree_with_dense_sampling(land, shore):
    chance, samples = random.Random(2), 2000
    lines = []
    for _ in range(60):
        start = beside(shore, chance, 0.1)
        lines.append(
            Geodesic.from_course(start, chance.uniform(0, 360), 10 ** chance.uniform(3, 6))
        )
    lines += [
        Geodesic.between(Position(-16.9, 179.5), Position(-16.7, -179.5)),
        Geodesic.between(Position(66, -175), Position(72, 178)),
        Geodesic.between(Position(-60, 10), Position(-60, -170)),
        Geodesic.between(Position(75, -40), Position(75, 140)),
        Geodesic.between(Position(51.95, 4.05), Position(1.2, 103.8)),
    ]
    ends = [(a.start.lon_deg, a.start.lat_deg, a.end.lon_deg, a.end.lat_deg) for a in lines]
    lons, lats = np.concatenate([GEOD.npts(*pair, samples) for pair in ends]).T
    for line, sampled in zip(lines, ashore(land, lons, lats).reshape(-1, samples), strict=True):
        found_m = sum(b - a for a, b, is_land in coast.over_land(line) if is_land)
        step_m = line.distance_m / (samples + 1)
        shores = np.count_nonzero(np.diff(sampled)) + 2
        assert found_m == pytest.approx(sampled.sum() * step_m, abs=shores * (step_m + 2))
        assert coast.crosses_land(line) is (found_m > 0)


def test_distances_to_the_shore_agree_with_proj(land, shore):
    """PROJ's azimuthal equidistant plane about the line's middle is true to a metre or two."""
    chance, tree, tried = random.Random(3), shapely.STRtree(land), 0
    starts = [Position(-17.2, 179.99), Position(70.7, -179.9), Position(-19.5, -179.9)]
    for start in starts + [beside(shore, chance, 0.8) for _ in range(80)]:
        line = Geodesic.from_course(start, chance.uniform(0, 360), chance.uniform(0, 20_000))
        if coast.crosses_land(line):
            continue
        middle = line.position_at(line.distance_m / 2)
        lon, lat = middle.lon_deg, middle.lat_deg
        plane = pyproj.Proj(proj="aeqd", lat_0=lat, lon_0=lon, ellps="WGS84")
        wide = 1.1 / np.cos(np.radians(abs(lat) + 1))
        boxes = [(x - wide, lat - 1, x + wide, lat + 1) for x in (lon - 360, lon, lon + 360)]
        near = [
            shapely.clip_by_rect(shapely.boundary(land[tree.query(shapely.box(*box))]), *box)
            for box in boxes
        ]
        ends = shapely.LineString([(p.lon_deg, p.lat_deg) for p in (line.start, line.end)])
        track, *shores = shapely.transform([ends, *np.concatenate(near)], plane, interleaved=False)
        expected_m = np.nanmin([np.inf, *shapely.distance(track, shores)])
        found_m = finish(coast.shore_distance(line, 92_600))
        assert found_m == (None if expected_m > 92_600 else pytest.approx(expected_m, 0.005, 5))
        tried += 1
    assert tried > 25


def test_the_polygons_are_valid_and_do_not_overlap(land):
    assert shapely.is_valid(land).all()
    islands = land[shapely.get_num_coordinates(land) < 1000]
    larger, smaller = shapely.STRtree(shapely.point_on_surface(islands)).query(land, "contains")
    assert len(larger) == len(set(smaller)) == len(islands)


def test_a_rhumb_line_that_winds_round_the_pole_is_followed():
    line = RhumbLine.from_course(Position(-86, 0), 91, 2e7)
    assert sum(b - a for a, b, is_land in coast.over_land(line) if is_land) == pytest.approx(2e7)
