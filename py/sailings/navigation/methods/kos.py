"""Meridian, equator and parallel sailing by Kos's correlation factors.

Each distance is a factor times the one relative coordinate that is not zero. As in the paper,
relative coordinates are in minutes of arc and distances in nautical miles.
"""

from math import pi, radians
from typing import Literal, NamedTuple, TypeAlias

from sailings.geodesy import NAUTICAL, Ellipsoid, Position
from sailings.geodesy.angles import longitude_difference, sincos
from sailings.geodesy.ellipsoids import NAUTICAL_MILE_M

SailingKind: TypeAlias = Literal["meridian", "equator", "parallel", "general"]

MINUTES_IN_RADIAN = 10800 / pi  # ρ′


class Reckoning(NamedTuple):
    """The distance on one ellipsoid, by the factor Ψ whose `subscript` is 1, 2, 3 or 4.

    `equal` is what a sphere has in common with the chosen ellipsoid: its "volume" or its "area".
    Only Ψ₃ has `coefficients`, A to D of equation 11, and the `terms` they give in equation 15.
    """

    ellipsoid: Ellipsoid
    subscript: int
    factor: float
    distance_nm: float
    coefficients: tuple[float, ...] = ()
    terms: tuple[float, ...] = ()
    equal: str = ""

    @property
    def distance_m(self) -> float:
        return self.distance_nm * NAUTICAL_MILE_M


class SpecialSailing(NamedTuple):
    kind: SailingKind
    start: Position
    end: Position
    dlat_min: float
    dlon_min: float
    course_deg: float
    reckonings: list[Reckoning]


def kind_of(start: Position, end: Position) -> SailingKind | None:
    """Which relative coordinate is zero. A point to itself is no sailing at all."""
    dlat_min, dlon_min = relative_min(start, end)
    if dlat_min:
        return "general" if dlon_min else "meridian"
    if dlon_min:
        return "parallel" if start.lat_deg else "equator"
    return None


def special_sailing(start: Position, end: Position, earth: Ellipsoid) -> SpecialSailing | None:
    """The course, and the distance on each of Kos's ellipsoids; None if the sailing is not special.

    The ellipsoids are the unit sphere, and then either the chosen sphere, or the chosen ellipsoid's
    spheres of equal volume and area and the ellipsoid itself.
    """
    kind = kind_of(start, end)
    if kind is None or kind == "general":
        return None
    dlat_min, dlon_min = relative_min(start, end)
    if kind == "meridian":
        course_deg, arc_min = 0.0 if dlat_min > 0 else 180.0, abs(dlat_min)
    else:
        course_deg = 90.0 if dlon_min > 0 else 270.0
        arc_min = abs(dlon_min) * sincos(start.lat_deg)[1]

    # Equations 2, 16 and 21, with Ψ₁ = 1.
    unit = Ellipsoid(NAUTICAL.equatorial_radius_m, 0.0, "Unit sphere")
    reckonings = [Reckoning(unit, 1, 1.0, arc_min)]
    for equal, sphere in _spheres(earth).items():
        # Equation 6, then 5, 18 and 22.
        factor = sphere.equatorial_radius_m / (MINUTES_IN_RADIAN * NAUTICAL_MILE_M)
        reckonings.append(Reckoning(sphere, 2, factor, factor * arc_min, equal=equal))
    if not earth.is_sphere and kind == "meridian":
        reckonings.append(_meridian_by_series(start.lat_deg, end.lat_deg, earth))
    elif not earth.is_sphere:
        # Equation 20, then 19 and 23.
        factor = earth.normal_radius_m(start.lat_deg) / (MINUTES_IN_RADIAN * NAUTICAL_MILE_M)
        reckonings.append(Reckoning(earth, 4, factor, factor * arc_min))
    return SpecialSailing(kind, start, end, dlat_min, dlon_min, course_deg, reckonings)


def relative_min(start: Position, end: Position) -> tuple[float, float]:
    """Equation 1, with Δλ taken the shorter way round. A pole lies on every meridian."""
    at_pole = start.is_pole or end.is_pole
    dlon_deg = 0.0 if at_pole else longitude_difference(start.lon_deg, end.lon_deg)
    return (end.lat_deg - start.lat_deg) * 60, dlon_deg * 60


def _spheres(earth: Ellipsoid) -> dict[str, Ellipsoid]:
    if earth.is_sphere:
        return {} if earth == NAUTICAL else {"": earth}
    # No ellipsoid may have a radius under a metre, though a tiny ellipsoid's mean radius can.
    radii_m = {"volume": earth.equal_volume_radius_m, "area": earth.equal_area_radius_m}
    return {of: Ellipsoid(r, 0.0, f"Equal-{of} sphere") for of, r in radii_m.items() if r >= 1}


def _meridian_by_series(lat1_deg: float, lat2_deg: float, earth: Ellipsoid) -> Reckoning:
    e2 = earth.eccentricity_squared
    # Equation 11, as far as the paper writes it out.
    a = 1 + 3 / 4 * e2 + 45 / 64 * e2**2 + 350 / 512 * e2**3
    b = 3 / 4 * e2 + 60 / 64 * e2**2 + 525 / 512 * e2**3
    c = 15 / 64 * e2**2 + 210 / 512 * e2**3
    d = 35 / 512 * e2**3

    def harmonic(k: int) -> float:
        return (sincos(k * lat2_deg)[0] - sincos(k * lat1_deg)[0]) / k

    # Equation 15, which is negative on a southerly course.
    terms = a * radians(lat2_deg - lat1_deg), -b * harmonic(2), c * harmonic(4), -d * harmonic(6)
    factor = earth.equatorial_radius_m * (1 - e2) / NAUTICAL_MILE_M
    return Reckoning(earth, 3, factor, factor * abs(sum(terms)), (a, b, c, d), terms)
