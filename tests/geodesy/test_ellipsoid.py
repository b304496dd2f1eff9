import math

import pytest

from published import ellipsoids
from sailings import WGS84, Ellipsoid, InputError, Position
from sailings.geodesy.ellipsoids import BESSEL, ELLIPSOIDS
from sailings.notation.earth import read_earth


def test_bessel_spheres():
    assert BESSEL.equal_volume_radius_m == pytest.approx(6_370_283.16, abs=0.005)
    assert BESSEL.equal_area_radius_m == pytest.approx(6_370_289.51, abs=0.005)


def test_meridian_quadrant():
    assert WGS84.meridian_arc_m(90) == pytest.approx(10_001_965.729, abs=5e-4)


def test_every_figure_is_a_published_one():
    published = dict(ellipsoids.BY_RADII)
    for name, (a, inverse_flattening) in ellipsoids.BY_FLATTENING.items():
        published[name] = a, a - a / inverse_flattening
    for name in ELLIPSOIDS.keys() - {"nautical"}:
        axes = ELLIPSOIDS[name].equatorial_radius_m, ELLIPSOIDS[name].polar_radius_m
        assert math.dist(axes, published[name]) < 1e-6, name


@pytest.mark.parametrize(
    ("text", "a", "b", "is_earth"),
    [
        ("WGS 84", 6378137, 6356752.314245, True),
        ("sphere:6370290", 6370290, 6370290, True),
        ("ellipsoid:6378137, 1/298.257223563", 6378137, 6356752.314245, True),
        ("ellipsoid:8000,7000", 8000, 7000, False),
        ("venus", 6051800, 6051800, False),
    ],
)
def test_reads_figures(text, a, b, is_earth):
    earth = read_earth(text)
    assert (earth.equatorial_radius_m, earth.polar_radius_m) == pytest.approx((a, b), abs=1e-6)
    assert earth.is_earth is is_earth


@pytest.mark.parametrize(
    "text",
    [
        "pluto", "sphere:-1", "sphere:nan", "sphere:1e999", "sphere:6,371,000", "ellipsoid:1,2",
        "ellipsoid:8000,6999", "ellipsoid:6378137,298.257", "ellipsoid:10,1/0", "ellipsoid:0,0",
    ],
)  # fmt: skip
def test_refuses_other_figures(text):
    with pytest.raises(InputError):
        read_earth(text)


@pytest.mark.parametrize("make", [Position, Ellipsoid])
def test_nan_is_refused(make):
    for numbers in (math.nan, 0), (10, math.nan):
        with pytest.raises(InputError):
            make(*numbers)


def test_longitude_is_wrapped():
    assert [Position(0, lon).lon_deg for lon in (180, 190, -540)] == [-180, -170, -180]
