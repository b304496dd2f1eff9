"""The area of a polygon whose edges are rhumb lines or geodesics.

Each edge has a strip, the area between it and the equator, counted positive for an edge that runs
east in the northern hemisphere. The strips add up to the polygon's area, except that a polygon
round a pole leaves out a hemisphere. A geodesic's strip is geographiclib's. A rhumb line covers
longitude in step with the isometric latitude ψ, so its strip is Δλ times the mean over ψ of

    Q(φ) = ½ b² (sin φ / (1 − e² sin²φ) + artanh(e sin φ) / e)

which is the area from the equator to φ, for each radian of longitude. At a pole it is c².
"""

from collections.abc import Sequence
from functools import lru_cache
from math import asinh, atanh, copysign, fsum, log1p, pi, radians, remainder
from typing import NamedTuple

from geographiclib.geodesic import Geodesic as Karney

from sailings.geodesy import Ellipsoid, Line, RhumbLine
from sailings.geodesy.angles import longitude_difference, sincos
from sailings.geodesy.geodesic import solver
from sailings.geodesy.rhumb import isometric_difference


class Strip(NamedTuple):
    dlon_deg: float
    area_m2: float


class Enclosure(NamedTuple):
    """A polygon's area. `signed_m2` is its smaller side, positive if the edges go clockwise."""

    strips: Sequence[Strip]
    strips_m2: float
    round_pole: bool
    whole_m2: float
    signed_m2: float


def strip(edge: Line) -> Strip:
    earth, start, end = edge.ellipsoid, edge.start, edge.end
    dlon_deg = longitude_difference(start.lon_deg, end.lon_deg)
    if start.is_pole or end.is_pole:
        # The edge is a meridian, and all its change of longitude is made at the pole.
        mean_m2 = copysign(earth.equal_area_radius_m**2, (start if start.is_pole else end).lat_deg)
    elif isinstance(edge, RhumbLine):
        mean_m2 = _mean_zone_m2(earth, start.lat_deg, end.lat_deg)
    else:
        found = solver(earth).Inverse(start.lat_deg, 0, end.lat_deg, dlon_deg, Karney.AREA)
        return Strip(dlon_deg, found["S12"] + 0.0)
    return Strip(dlon_deg, mean_m2 * radians(dlon_deg) + 0.0)


def enclosure(strips: Sequence[Strip], earth: Ellipsoid) -> Enclosure:
    whole_m2 = 4 * pi * earth.equal_area_radius_m**2
    round_pole = bool(round(fsum(s.dlon_deg for s in strips) / 360) % 2)
    strips_m2 = fsum(s.area_m2 for s in strips)
    hemisphere_m2 = copysign(whole_m2 / 2, strips_m2) if round_pole else 0.0
    signed_m2 = remainder(strips_m2 - hemisphere_m2, whole_m2)
    return Enclosure(strips, strips_m2, round_pole, whole_m2, signed_m2)


def _mean_zone_m2(earth: Ellipsoid, lat1_deg: float, lat2_deg: float) -> float:
    """∫ Q dψ / Δψ, where ∫ Q dψ = P(sin²φ) − c² ln r, and r is the radius of the parallel.

    Every difference is taken as a multiple of Δ sin²φ, so nothing is lost near east and west.
    """
    e, e2 = earth.eccentricity, earth.eccentricity_squared
    (sin1, cos1), (sin2, cos2) = sincos(lat1_deg), sincos(lat2_deg)
    if abs(lat2_deg - lat1_deg) < 1e-100:
        stretched = atanh(e * sin1) / e if e else sin1
        return earth.polar_radius_m**2 * (sin1 / (1 - e2 * sin1**2) + stretched) / 2
    dsquare = sincos(lat2_deg - lat1_deg)[0] * (sin1 * cos2 + cos1 * sin2)
    shrink = asinh(dsquare / (2 * cos1 * cos2)) + log1p(-e2 * dsquare / (1 - e2 * sin1**2)) / 2
    value_m2 = slope_m2 = 0.0
    for coefficient_m2 in reversed(_polynomial_m2(earth)):  # Horner's rule, for ΔP / Δ sin²φ
        value_m2 = value_m2 * sin1**2 + coefficient_m2
        slope_m2 = slope_m2 * sin2**2 + value_m2
    integral_m2 = earth.equal_area_radius_m**2 * shrink + slope_m2 * dsquare
    return integral_m2 / isometric_difference(earth, lat1_deg, lat2_deg)


@lru_cache(maxsize=16)
def _polynomial_m2(earth: Ellipsoid) -> list[float]:
    """The coefficients of u, u², … in P(u) = ∫ (Q − c² x) dψ, where x = sin φ and u = x².

    Q = b² Σ e²ᵏ x²ᵏ⁺¹ (k + 1) / (2k + 1), and dψ = (1 − e²) dx / ((1 − x²) (1 − e² x²)). As
    Q − c² x vanishes at the poles, 1 − x² divides it, which leaves a series that converges fast.
    """
    e2, terms = earth.eccentricity_squared, list[float]()
    while (power := e2 ** (k := len(terms) + 1)) > 1e-18:
        terms.append(power * (k + 1) / (2 * k + 1))
    coefficients_m2, carried = [], 0.0
    for j in range(len(terms)):
        carried = carried * e2 + fsum(terms[j:])
        coefficients_m2.append(-(earth.polar_radius_m**2) * (1 - e2) * carried / (2 * j + 2))
    return coefficients_m2
