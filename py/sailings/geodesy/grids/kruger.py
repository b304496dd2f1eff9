"""The transverse Mercator projection by Krüger's series, to the sixth power of n.

The notation is that of Karney, "Transverse Mercator with an accuracy of a few nanometers".
Each pair of series is summed as one, in the complex number ζ = ξ + iη.
"""

import cmath
from functools import lru_cache
from math import asinh, atan2, cos, degrees, hypot, sin, sinh
from typing import NamedTuple

from sailings.geodesy.angles import sincos
from sailings.geodesy.ellipsoid import Ellipsoid
from sailings.geodesy.grids.conformal import conformal, geodetic_latitude_deg

# Row j holds the factors of nʲ, nʲ⁺¹, … n⁶ in αⱼ and in βⱼ.
ALPHA = (
    "1/2 -2/3 5/16 41/180 -127/288 7891/37800",
    "13/48 -3/5 557/1440 281/630 -1983433/1935360",
    "61/240 -103/140 15061/26880 167603/181440",
    "49561/161280 -179/168 6601661/7257600",
    "34729/80640 -3418889/1995840",
    "212378941/319334400",
)
BETA = (
    "1/2 -2/3 37/96 -1/360 -81/512 96199/604800",
    "1/48 1/15 -437/1440 46/105 -1118711/3870720",
    "17/480 -37/840 -209/4480 5569/90720",
    "4397/161280 -11/504 -830251/7257600",
    "4583/161280 -108847/3991680",
    "20648693/638668800",
)


class KrugerSeries(NamedTuple):
    """An ellipsoid's third flattening n, its rectifying radius A, and its coefficients."""

    n: float
    radius_m: float
    alpha: tuple[float, ...]
    beta: tuple[float, ...]


class Transverse(NamedTuple):
    """A projected point, at scale 1 on the central meridian, with what its working shows."""

    x_m: float
    y_m: float
    convergence_deg: float
    scale: float
    conformal_deg: float  # χ
    sphere: complex  # ζ′ = ξ′ + iη′
    plane: complex  # ζ = ξ + iη
    slope: complex  # dζ/dζ′ = p′ − iq′


def terms(rows: tuple[str, ...]) -> list[list[tuple[int, ...]]]:
    """The numerator, denominator and power of n of each term of each coefficient."""
    return [
        [(*map(int, factor.split("/")), power) for power, factor in enumerate(row.split(), j)]
        for j, row in enumerate(rows, 1)
    ]


@lru_cache(maxsize=8)
def series(ellipsoid: Ellipsoid) -> KrugerSeries:
    n = ellipsoid.flattening / (2 - ellipsoid.flattening)
    radius_m = ellipsoid.equatorial_radius_m / (1 + n) * (1 + n**2 / 4 + n**4 / 64 + n**6 / 256)
    alpha, beta = (
        tuple(sum(top / bottom * n**power for top, bottom, power in row) for row in terms(rows))
        for rows in (ALPHA, BETA)
    )
    return KrugerSeries(n, radius_m, alpha, beta)


def project(lat_deg: float, dlon_deg: float, ellipsoid: Ellipsoid) -> Transverse:
    """A point `dlon_deg` east of the central meridian."""
    _, radius_m, alpha, _ = series(ellipsoid)
    (rise, run), (sin_lon, cos_lon) = conformal(lat_deg, ellipsoid), sincos(dlon_deg)
    # ξ′ = arctan(τ′ / cos λ), η′ = arsinh(sin λ / √(τ′² + cos²λ))
    reach = hypot(rise, run * cos_lon)
    sphere = complex(atan2(rise, run * cos_lon), asinh(run * sin_lon / reach))
    # ζ = ζ′ + Σ αⱼ sin 2jζ′, and its derivative
    plane = sphere + _sines(alpha, sphere)
    slope = 1 + sum(2 * j * a * cmath.cos(2 * j * sphere) for j, a in enumerate(alpha, 1))
    # The convergence and scale are those on the sphere, turned and stretched by the series.
    convergence = atan2(rise * sin_lon, hypot(rise, run) * cos_lon) - cmath.phase(slope)
    return Transverse(
        radius_m * plane.imag,
        radius_m * plane.real,
        degrees(convergence) + 0.0,
        radius_m * abs(slope) / (ellipsoid.normal_radius_m(lat_deg) * reach),
        degrees(atan2(rise, run)),
        sphere,
        plane,
        slope,
    )


def unproject(x_m: float, y_m: float, ellipsoid: Ellipsoid) -> tuple[float, float]:
    """The latitude, and the longitude east of the central meridian."""
    _, radius_m, _, beta = series(ellipsoid)
    plane = complex(y_m, x_m) / radius_m
    sphere = plane - _sines(beta, plane)  # ζ′ = ζ − Σ βⱼ sin 2jζ
    # τ′ = sin ξ′ / √(sinh²η′ + cos²ξ′), tan λ = sinh η′ / cos ξ′
    east, north = sinh(sphere.imag), cos(sphere.real)
    lat_deg = geodetic_latitude_deg(sin(sphere.real), hypot(east, north), ellipsoid)
    return lat_deg, degrees(atan2(east, north))


def _sines(coefficients: tuple[float, ...], angle: complex) -> complex:
    return sum(c * cmath.sin(2 * j * angle) for j, c in enumerate(coefficients, 1))
