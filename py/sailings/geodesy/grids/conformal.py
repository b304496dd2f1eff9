"""The conformal latitude, by which both projections take the ellipsoid to a sphere.

The notation is that of Karney, "Transverse Mercator with an accuracy of a few nanometers".
"""

from math import atan2, atanh, degrees, hypot, sinh

from sailings.geodesy.angles import sincos
from sailings.geodesy.ellipsoid import Ellipsoid


def conformal(lat_deg: float, ellipsoid: Ellipsoid) -> tuple[float, float]:
    """The rise and run of τ′ = tan χ, kept apart so that a pole has them too. The run is cos φ.

    τ′ = τ √(1 + σ²) − σ √(1 + τ²), with τ = tan φ and σ = sinh(e artanh(e sin φ)).
    """
    sin_lat, cos_lat = sincos(lat_deg)
    sigma = sinh(ellipsoid.eccentricity * atanh(ellipsoid.eccentricity * sin_lat))
    return sin_lat * hypot(1, sigma) - sigma, abs(cos_lat)


def geodetic_latitude_deg(rise: float, run: float, ellipsoid: Ellipsoid) -> float:
    """The latitude whose conformal latitude has this rise and run.

    φ − χ changes less than e² times as fast as φ, so on the Earth each round gains two digits.
    """
    lat_deg = wanted_deg = degrees(atan2(rise, run))
    for _ in range(30):
        short_deg = wanted_deg - degrees(atan2(*conformal(lat_deg, ellipsoid)))
        lat_deg += short_deg
        if abs(short_deg) < 1e-13:
            break
    return lat_deg
