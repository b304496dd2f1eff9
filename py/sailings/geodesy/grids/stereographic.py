"""The polar stereographic projection of an ellipsoid, by way of the conformal latitude χ."""

from math import atan2, atanh, degrees, exp, hypot
from typing import NamedTuple

from sailings.geodesy.angles import sincos, wrap_longitude
from sailings.geodesy.ellipsoid import Ellipsoid
from sailings.geodesy.grids.conformal import conformal, geodetic_latitude_deg
from sailings.geodesy.position import Position


class Polar(NamedTuple):
    """A projected point, at scale 1 at the pole, with what its working shows."""

    x_m: float
    y_m: float
    convergence_deg: float
    scale: float
    conformal_deg: float  # χ
    radius_m: float  # ρ


def equator_m(ellipsoid: Ellipsoid) -> float:
    """C = 2a / √((1 + e)¹⁺ᵉ (1 − e)¹⁻ᵉ), the radius of the projected equator."""
    e = ellipsoid.eccentricity
    return 2 * ellipsoid.equatorial_radius_m / ((1 - ellipsoid.flattening) * exp(e * atanh(e)))


def project(position: Position, north: bool, ellipsoid: Ellipsoid) -> Polar:
    """ρ = C tan(45° − |χ| / 2) from the pole, and k = ρ / (N cos φ)."""
    sign = 1 if north else -1
    rise, run = conformal(position.lat_deg, ellipsoid)
    per_run_m = equator_m(ellipsoid) / (hypot(rise, run) + sign * rise)
    radius_m, (sin_lon, cos_lon) = per_run_m * run, sincos(position.lon_deg)
    return Polar(
        radius_m * sin_lon,
        -sign * radius_m * cos_lon,
        wrap_longitude(sign * position.lon_deg),
        per_run_m / ellipsoid.normal_radius_m(position.lat_deg),
        degrees(atan2(rise, run)),
        radius_m,
    )


def unproject(x_m: float, y_m: float, north: bool, ellipsoid: Ellipsoid) -> Position:
    """At the pole itself the longitude is 0."""
    sign = 1 if north else -1
    t = hypot(x_m, y_m) / equator_m(ellipsoid)
    lat_deg = sign * geodetic_latitude_deg(1 - t * t, 2 * t, ellipsoid)
    return Position(lat_deg, degrees(atan2(x_m, -sign * y_m)) if t else 0.0)
