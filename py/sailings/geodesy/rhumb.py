"""The rhumb line on an ellipsoid: the track of a constant true course.

With the meridian arc m and the isometric latitude ψ,

    tan C = Δλ / Δψ        s = (Δm / Δψ) √(Δλ² + Δψ²)

Near east and west both Δm and Δψ vanish. Each is therefore computed as a divided difference,
Δm/Δφ and Δψ/Δφ, from identities that subtract no nearly equal numbers, so that one formula
serves every course.
"""

from math import asinh, atan, atanh, copysign, cos, degrees, hypot, radians, sin, sinh, tan, tanh
from typing import NamedTuple

from sailings.errors import InputError
from sailings.geodesy.angles import course_of, longitude_difference, sincos, wrap_course
from sailings.geodesy.ellipsoid import Ellipsoid
from sailings.geodesy.ellipsoids import NAUTICAL_MILE_M, WGS84
from sailings.geodesy.line_checks import check_along, check_run
from sailings.geodesy.position import Position

# A run that ends within this many radii of a pole (0.06 µm on the Earth) ends on it.
_AT_POLE = 1e-14


# A named tuple, since a frozen dataclass takes longer to build than the line takes to solve.
class RhumbLine(NamedTuple):
    """A line of constant course. Make one with `between` or `from_course`."""

    start: Position
    end: Position
    ellipsoid: Ellipsoid
    distance_m: float
    initial_course_deg: float | None

    @classmethod
    def between(cls, start: Position, end: Position, ellipsoid: Ellipsoid = WGS84) -> "RhumbLine":
        """The shorter rhumb line from start to end; eastward if both are as short.

        To or from a pole it is the meridian of the other end.
        """
        lat1, lat2 = start.lat_deg, end.lat_deg
        dlat = radians(lat2 - lat1)
        meridian_m = _meridian_slope_m(ellipsoid, lat1, lat2)
        if abs(lat1) == 90 or abs(lat2) == 90:
            east, north, distance_m = 0.0, dlat, abs(dlat) * meridian_m
        else:
            stretch = _isometric_slope(ellipsoid, lat1, lat2)
            east, north = radians(longitude_difference(start.lon_deg, end.lon_deg)), dlat * stretch
            distance_m = hypot(east, north) * meridian_m / stretch
        return cls(
            start, end, ellipsoid, distance_m, course_of(east, north) if distance_m else None
        )

    @classmethod
    def from_course(
        cls, start: Position, course_deg: float, distance_m: float, ellipsoid: Ellipsoid = WGS84
    ) -> "RhumbLine":
        """The line run on a course for a distance. It cannot go on past a pole."""
        check_run(course_deg, distance_m)
        end = _run(ellipsoid, start, course_deg, distance_m)
        return cls(start, end, ellipsoid, distance_m, wrap_course(course_deg))

    @property
    def final_course_deg(self) -> float | None:
        return self.initial_course_deg

    def position_at(self, distance_m: float) -> Position:
        """The position so far along the line, which may be astern of it or beyond its end."""
        check_along(self.initial_course_deg, distance_m)
        if distance_m == self.distance_m:
            return self.end
        if not distance_m or self.initial_course_deg is None:
            return self.start
        start = Position(self.start.lat_deg, self.end.lon_deg) if self.start.is_pole else self.start
        return _run(self.ellipsoid, start, self.initial_course_deg, distance_m)

    def course_at(self, distance_m: float) -> float | None:
        """The course so far along the line, which is the same everywhere."""
        check_along(self.initial_course_deg, distance_m)
        return self.initial_course_deg


def isometric_difference(ellipsoid: Ellipsoid, lat1_deg: float, lat2_deg: float) -> float:
    """Δψ in radians, where ψ = arsinh tan φ − e artanh(e sin φ). Neither end may be a pole."""
    return radians(lat2_deg - lat1_deg) * _isometric_slope(ellipsoid, lat1_deg, lat2_deg)


def latitude_after(ellipsoid: Ellipsoid, lat_deg: float, dpsi: float) -> float:
    """The latitude Δψ farther on: ψ = w − e artanh(e tanh w), solved for w = arsinh tan φ."""
    if not dpsi:
        return lat_deg + 0.0
    w = psi = isometric_difference(ellipsoid, 0.0, lat_deg) + dpsi
    if abs(psi) > 40:
        return copysign(90, psi)
    e, step = ellipsoid.eccentricity, 1.0
    while abs(step) > 1e-8:  # Newton's method, so the next step would be below rounding
        e_sin = e * tanh(w)
        step = (psi - w + e * atanh(e_sin)) * (1 - e_sin * e_sin) / (1 - e * e)
        w += step
    return degrees(atan(sinh(w))) + 0.0


def _isometric_slope(ellipsoid: Ellipsoid, lat1_deg: float, lat2_deg: float) -> float:
    """Δψ / Δφ, which is dψ/dφ where the latitudes are equal."""
    dlat = radians(lat2_deg - lat1_deg)
    sin1, sin2 = sin(radians(lat1_deg)), sin(radians(lat2_deg))
    # The sine of the colatitude keeps its digits beside a pole, as the cosine would not.
    cos1, cos2 = sin(radians(90 - abs(lat1_deg))), sin(radians(90 - abs(lat2_deg)))
    if sin1 * sin2 < 0:
        sine_slope = (sin2 - sin1) / dlat
    else:
        # sin φ₂ − sin φ₁ = (cos φ₁ + cos φ₂) tan ½Δφ
        half = dlat / 2
        sine_slope = (cos1 + cos2) / 2 * (tan(half) / half if half else 1.0)
    # Δ arsinh tan φ = arsinh(Δ sin φ / cos φ₁ cos φ₂)
    spherical = sine_slope / (cos1 * cos2)
    x = spherical * dlat
    # Δ artanh(e sin φ) = artanh(e Δ sin φ / (1 − e² sin φ₁ sin φ₂))
    e = ellipsoid.eccentricity
    oblate = e * sine_slope / (1 - e * e * sin1 * sin2)
    y = oblate * dlat
    return spherical * (asinh(x) / x if x else 1.0) - e * oblate * (atanh(y) / y if y else 1.0)


def _meridian_slope_m(ellipsoid: Ellipsoid, lat1_deg: float, lat2_deg: float) -> float:
    """Δm / Δφ = m₀ + Σ mₖ cos k(φ₁ + φ₂) sin(k Δφ) / Δφ, by Chebyshev's recurrences."""
    mean_m, harmonics_m = ellipsoid.meridian_series
    dlat = radians(lat2_deg - lat1_deg)
    cos_last, cos_k = 1.0, cos(radians(lat1_deg + lat2_deg))
    sin_last, sin_k = 0.0, sin(dlat) / dlat if dlat else 1.0
    cos_step, sin_step = 2 * cos_k, 2 * cos(dlat)
    total_m = 0.0
    for harmonic_m in harmonics_m:
        total_m += harmonic_m * cos_k * sin_k
        cos_last, cos_k = cos_k, cos_step * cos_k - cos_last
        sin_last, sin_k = sin_k, sin_step * sin_k - sin_last
    return mean_m + total_m


def _run(ellipsoid: Ellipsoid, start: Position, course_deg: float, distance_m: float) -> Position:
    """The direct problem: Δm = s cos C gives the latitude, then Δλ = s sin C · Δψ/Δm."""
    if not distance_m:
        return start
    east, north = sincos(course_deg)
    lat1, northing_m = start.lat_deg, distance_m * north
    if start.is_pole and (east or northing_m * lat1 > 0):
        only = "180°" if lat1 > 0 else "000°"
        raise InputError(f"The only rhumb line from this pole is a meridian, on {only}.", "course")

    pole_deg = 90.0 if northing_m > 0 else -90.0
    to_pole_m = abs(radians(pole_deg - lat1)) * _meridian_slope_m(ellipsoid, lat1, pole_deg)
    spare = (to_pole_m - abs(northing_m)) / ellipsoid.equatorial_radius_m
    if northing_m and spare < -_AT_POLE:
        reach_m = to_pole_m / abs(north)
        raise InputError(
            f"This rhumb line reaches the {'North' if pole_deg > 0 else 'South'} Pole after "
            f"{reach_m:,.3f} m ({reach_m / NAUTICAL_MILE_M:,.1f} NM) and cannot go on.",
            "distance",
        )
    if northing_m and spare <= _AT_POLE:
        return Position(pole_deg, start.lon_deg)

    # Newton's method on the meridian arc, until a step is too small to leave an error.
    lat2 = lat1
    for _ in range(8):
        short_m = northing_m - radians(lat2 - lat1) * _meridian_slope_m(ellipsoid, lat1, lat2)
        step_deg = degrees(short_m / ellipsoid.meridian_radius_m(lat2))
        lat2 = max(-90.0, min(90.0, lat2 + step_deg))
        if abs(step_deg) < 1e-7:
            break
    if not east or abs(lat2) == 90:
        return Position(lat2, start.lon_deg)
    per_m = _isometric_slope(ellipsoid, lat1, lat2) / _meridian_slope_m(ellipsoid, lat1, lat2)
    return Position(lat2, start.lon_deg + degrees(distance_m * east * per_m))
