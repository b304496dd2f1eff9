"""Mid-latitude, Mercator and great-circle sailing, as the textbooks work them.

Lengths are in minutes of arc, which on the Earth are nautical miles: l is the difference of
latitude, p the departure, DLo the difference of longitude and D the distance. A method that does
not apply raises InputError to say why.
"""

from math import atan2, degrees, hypot, pi
from typing import NamedTuple

from sailings.errors import InputError
from sailings.geodesy import Ellipsoid, Position
from sailings.geodesy.angles import course_of, sincos, wrap_course
from sailings.geodesy.ellipsoids import NAUTICAL_MILE_M
from sailings.geodesy.rhumb import isometric_difference
from sailings.navigation.methods.kos import relative_min


class BookLeg(NamedTuple):
    """What every method finds or is given. `minute_m` is the length it takes for 1′."""

    start: Position
    end: Position
    course_deg: float
    distance_min: float
    dlat_min: float
    dlon_min: float
    minute_m: float

    @property
    def distance_m(self) -> float:
        return self.distance_min * self.minute_m


class MidLatitude(NamedTuple):
    """A mid-latitude sailing. `scale` is p / DLo. Across the equator each side has its own Lm."""

    leg: BookLeg
    departure_min: float
    mid_lats_deg: tuple[float, ...]
    scale: float


class MercatorSailing(NamedTuple):
    """The meridional parts M of the two ends, and their difference m."""

    leg: BookLeg
    parts_min: tuple[float, float]
    dparts_min: float
    eccentricity: float


class GreatCircle(NamedTuple):
    leg: BookLeg
    final_course_deg: float


def minute_m(earth: Ellipsoid) -> float:
    """A nautical mile on an ellipsoidal Earth; otherwise 1′ on the sphere of equal volume."""
    if earth.is_earth and not earth.is_sphere:
        return NAUTICAL_MILE_M
    return earth.equal_volume_radius_m * pi / 10800


def mid_latitude_between(start: Position, end: Position, earth: Ellipsoid) -> MidLatitude:
    """p = DLo cos Lm,  tan C = p / l,  D = √(l² + p²)"""
    _refuse_poles(start.lat_deg, end.lat_deg)
    dlat, dlon = relative_min(start, end)
    mid_lats_deg, scale = _mid_latitudes(start.lat_deg, end.lat_deg)
    p = dlon * scale
    leg = BookLeg(start, end, course_of(p, dlat), hypot(p, dlat), dlat, dlon, minute_m(earth))
    return MidLatitude(leg, p, mid_lats_deg, scale)


def mid_latitude_run(
    start: Position, course_deg: float, distance_m: float, earth: Ellipsoid
) -> MidLatitude:
    """l = D cos C,  p = D sin C,  DLo = p sec Lm"""
    distance, dlat, p, lat_deg = _plane_run(start, course_deg, distance_m, earth)
    mid_lats_deg, scale = _mid_latitudes(start.lat_deg, lat_deg)
    dlon = p / scale
    end = Position(lat_deg, start.lon_deg + dlon / 60)
    leg = BookLeg(start, end, course_deg, distance, dlat, dlon, minute_m(earth))
    return MidLatitude(leg, p, mid_lats_deg, scale)


def mercator_between(start: Position, end: Position, earth: Ellipsoid) -> MercatorSailing:
    """tan C = DLo / m,  D = l sec C

    The course is exact. The distance is not, since a minute of latitude varies in length.
    """
    _refuse_poles(start.lat_deg, end.lat_deg)
    dlat, dlon = relative_min(start, end)
    parts, m = _meridional_parts_min(start.lat_deg, end.lat_deg, earth)
    leg = BookLeg(
        start, end, course_of(dlon, m), dlat / m * hypot(dlon, m), dlat, dlon, minute_m(earth)
    )
    return MercatorSailing(leg, parts, m, earth.eccentricity)


def mercator_run(
    start: Position, course_deg: float, distance_m: float, earth: Ellipsoid
) -> MercatorSailing:
    """l = D cos C,  DLo = m tan C"""
    distance, dlat, p, lat_deg = _plane_run(start, course_deg, distance_m, earth)
    parts, m = _meridional_parts_min(start.lat_deg, lat_deg, earth)
    # tan C = p / l, with l rounded just as m is, so that the ratio holds beside east and west.
    dlon = m * p / ((lat_deg - start.lat_deg) * 60)
    end = Position(lat_deg, start.lon_deg + dlon / 60)
    leg = BookLeg(start, end, course_deg, distance, dlat, dlon, minute_m(earth))
    return MercatorSailing(leg, parts, m, earth.eccentricity)


def great_circle_between(start: Position, end: Position, earth: Ellipsoid) -> GreatCircle:
    """cos D = sin L₁ sin L₂ + cos L₁ cos L₂ cos DLo

    D is found from its sine as well, since the cosine alone loses a short leg.
    """
    dlat, dlon = relative_min(start, end)
    (sin1, cos1), (sin2, cos2) = sincos(start.lat_deg), sincos(end.lat_deg)
    sin_dlon, cos_dlon = sincos(dlon / 60)
    east, north = cos2 * sin_dlon, cos1 * sin2 - sin1 * cos2 * cos_dlon
    sin_arc, cos_arc = hypot(east, north), sin1 * sin2 + cos1 * cos2 * cos_dlon
    if sin_arc < 1e-14 and cos_arc < 0:
        raise InputError("On a sphere, every course leads to the antipode.")
    distance = degrees(atan2(sin_arc, cos_arc)) * 60
    leg = BookLeg(start, end, course_of(east, north), distance, dlat, dlon, minute_m(earth))
    return GreatCircle(leg, course_of(cos1 * sin_dlon, cos1 * sin2 * cos_dlon - sin1 * cos2))


def great_circle_run(
    start: Position, course_deg: float, distance_m: float, earth: Ellipsoid
) -> GreatCircle:
    """sin L₂ = sin L₁ cos D + cos L₁ sin D cos C"""
    distance = distance_m / minute_m(earth)
    (sin1, cos1), (east, north) = sincos(start.lat_deg), sincos(course_deg)
    cos1 = cos1 or 1e-150  # Just short of a pole, so that the course keeps its meaning.
    sin_arc, cos_arc = sincos(distance / 60)
    final = cos1 * east, cos1 * cos_arc * north - sin1 * sin_arc
    lat_deg = degrees(atan2(sin1 * cos_arc + cos1 * sin_arc * north, hypot(*final))) + 0.0
    dlon = degrees(atan2(sin_arc * east, cos1 * cos_arc - sin1 * sin_arc * north)) * 60
    end, dlat = Position(lat_deg, start.lon_deg + dlon / 60 + 0.0), (lat_deg - start.lat_deg) * 60
    leg = BookLeg(start, end, wrap_course(course_deg), distance, dlat, dlon, minute_m(earth))
    return GreatCircle(leg, course_of(*final))


def _plane_run(
    start: Position, course_deg: float, distance_m: float, earth: Ellipsoid
) -> tuple[float, float, float, float]:
    """D, l, p and the latitude reached."""
    distance, (east, north) = distance_m / minute_m(earth), sincos(course_deg)
    lat_deg = start.lat_deg + distance * north / 60
    if abs(lat_deg) > 90:
        raise InputError("By this method the run passes the pole.")
    _refuse_poles(start.lat_deg, lat_deg)
    return distance, distance * north, distance * east, lat_deg


def _refuse_poles(*lats_deg: float) -> None:
    if 90 in map(abs, lats_deg):
        raise InputError("An end is on a pole, which has no longitude to work with.")


def _mid_latitudes(lat1_deg: float, lat2_deg: float) -> tuple[tuple[float, ...], float]:
    """Lm and cos Lm. Opposite latitudes would cancel, so each hemisphere is worked by itself."""
    if lat1_deg * lat2_deg >= 0:
        mid_deg = (lat1_deg + lat2_deg) / 2
        return (mid_deg,), sincos(mid_deg)[1]
    stretched = sum(abs(lat_deg) / sincos(lat_deg / 2)[1] for lat_deg in (lat1_deg, lat2_deg))
    return (lat1_deg / 2, lat2_deg / 2), abs(lat2_deg - lat1_deg) / stretched


def _meridional_parts_min(
    lat1_deg: float, lat2_deg: float, earth: Ellipsoid
) -> tuple[tuple[float, float], float]:
    """M₁, M₂ and m, where M is the isometric latitude in minutes."""
    if abs(lat2_deg - lat1_deg) < 1e-100:
        raise InputError("With no difference of latitude, use mid-latitude (parallel) sailing.")

    def parts_min(from_deg: float, to_deg: float) -> float:
        return degrees(isometric_difference(earth, from_deg, to_deg)) * 60

    return (parts_min(0, lat1_deg), parts_min(0, lat2_deg)), parts_min(lat1_deg, lat2_deg)
