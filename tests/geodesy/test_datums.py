"""PROJ carries the EPSG Dataset, so it checks both what was typed in and the arithmetic."""

import random

import pytest
from pyproj import Transformer
from pyproj.crs import CoordinateOperation

from published import proj
from sailings import Position
from sailings.geodesy.datums import DATUMS, shift
from support import apart_m

WGS84 = DATUMS["wgs84"]
OTHERS = {key: datum for key, datum in DATUMS.items() if datum.transformation}


def by_proj(datum, position, height_m, direction):
    transformer = Transformer.from_pipeline(f"EPSG:{datum.transformation.epsg}")
    found = transformer.transform(position.lat_deg, position.lon_deg, height_m, direction=direction)
    return Position(*found[:2])


@pytest.mark.parametrize("key", OTHERS)
def test_the_record_is_epsgs(key):
    datum, ours = OTHERS[key], OTHERS[key].transformation
    theirs = CoordinateOperation.from_epsg(ours.epsg)
    assert theirs.name == f"{datum.name} to WGS 84 ({ours.variant})"
    assert (theirs.accuracy, theirs.area_of_use.bounds) == (ours.accuracy_m, ours.bounds_deg)


@pytest.mark.parametrize("key", OTHERS)
@pytest.mark.parametrize("height_m", [0, 8000])
def test_both_ways_against_proj(key, height_m):
    datum, uniform = OTHERS[key], random.Random(key).uniform
    for _ in range(3):
        position = Position(uniform(-89, 89), uniform(-180, 180))
        for ends, direction in ((datum, WGS84), "FORWARD"), ((WGS84, datum), "INVERSE"):
            (stage,) = shift(position, height_m, *ends)
            assert apart_m(stage.end.position, by_proj(datum, position, height_m, direction)) < 1e-5


def test_from_datum_to_datum_is_by_way_of_wgs84():
    dover, source, target = Position(51.1, 1.3), DATUMS["ed50"], DATUMS["osgb36"]
    expected = by_proj(target, by_proj(source, dover, 0, "FORWARD"), 0, "INVERSE")
    assert apart_m(shift(dover, 0, source, target)[-1].end.position, expected) < 1e-5
    assert shift(dover, 0, source, source) == []


@pytest.mark.parametrize(
    ("key", "lat_deg", "lon_deg", "covered"),
    [
        ("pulkovo1942", 66, -172, True),
        ("pulkovo1942", 66, 179, True),
        ("pulkovo1942", 66, -160, False),
        ("pulkovo1942", 66, 0, False),
        ("ed50", 50, -5, True),
        ("ed50", 30, -5, False),
        ("wgs72", -90, -180, True),
        ("wgs72", 0, 179.9, True),
    ],
)
def test_areas(key, lat_deg, lon_deg, covered):
    assert DATUMS[key].transformation.covers(Position(lat_deg, lon_deg)) == covered


@pytest.mark.parametrize("key", OTHERS)
def test_against_the_table_of_points(key):
    position, expected = proj.SHIFTS[OTHERS[key].transformation.epsg]
    (stage,) = shift(Position(*position), 0, OTHERS[key], WGS84)
    assert apart_m(stage.end.position, Position(*expected)) < 1e-4
