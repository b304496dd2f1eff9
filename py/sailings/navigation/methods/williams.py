"""Williams's step-by-step method: Clairaut's equation, integrated by the direct cubic spline.

With r the distance from the axis, γ the course and θ the longitude run,

    r sin γ = c  (1)        s = ∫ f dθ, where f = r² / c  (10)

On a sphere r = a cos φ, and his equation 6 gives each latitude. On an ellipsoid r = N cos φ; no
such equation exists, so the latitudes are those of the geodesic.
"""

from collections.abc import Sequence
from itertools import pairwise
from math import asin, atan, atan2, degrees, hypot, radians, tan
from typing import NamedTuple

from sailings.geodesy import Geodesic, Line, Position
from sailings.geodesy.angles import longitude_difference, sincos, wrap_course, wrap_longitude
from sailings.navigation.tracks.spacing import Section, swept_deg

# A track that passes within this many radii of the axis, 6 mm on the Earth, is a meridian.
_MERIDIAN = 1e-9


class Circle(NamedTuple):
    """tan φ = tan φᵥ sin(θ − θₑ)  (6)"""

    node_lon_deg: float
    vertex_lat_deg: float

    def latitude_deg(self, lon_deg: float) -> float:
        sine = sincos(lon_deg - self.node_lon_deg)[0]
        return degrees(atan(tan(radians(self.vertex_lat_deg)) * sine)) + 0.0


class Knot(NamedTuple):
    """One row of the scheme. `step` is h in radians, and distances are from the track's start."""

    position: Position
    radius_m: float
    course_deg: float
    step: float
    integrand_m: float
    moment_m: float
    spline_m: float
    exact_m: float

    @property
    def error_m(self) -> float:
        return self.spline_m - self.exact_m


class Spline(NamedTuple):
    """The scheme along one part of a track. Only a sphere's great circle has a `circle`."""

    line: Line
    clairaut_m: float
    circle: Circle | None
    knots: list[Knot]


def step_by_step(sections: Sequence[Section]) -> list[Spline]:
    """The scheme, begun afresh at each junction. It is empty if any step runs no longitude."""
    splines: list[Spline] = []
    for section in sections:
        spline = _spline(section, splines[-1].knots[-1].spline_m if splines else 0.0)
        if not spline:
            return []
        splines.append(spline)
    return splines


def _spline(section: Section, spline_m: float) -> Spline | None:
    line, points, earth = section.line, section.points, section.line.ellipsoid
    east, north = sincos(line.initial_course_deg or 0.0)
    clairaut_m = earth.parallel_radius_m(line.start.lat_deg) * abs(east)
    steps = [
        radians(abs(longitude_difference(one.position.lon_deg, other.position.lon_deg)))
        for one, other in pairwise(points)
    ]
    if clairaut_m < _MERIDIAN * earth.equatorial_radius_m or not (steps and all(steps)):
        return None
    circle = _circle(line)
    knots: list[Knot] = []
    for point, h in zip(points, [0.0, *steps], strict=True):
        position = point.position
        if circle and knots:
            position = Position(circle.latitude_deg(position.lon_deg), position.lon_deg)
        radius_m = earth.parallel_radius_m(position.lat_deg)
        f = radius_m**2 / clairaut_m
        if knots:
            last_f, last_moment = knots[-1].integrand_m, knots[-1].moment_m
            moment = 2 * (f - last_f) / h - last_moment
            spline_m += h / 2 * (f + last_f) - h * h / 12 * (moment - last_moment)
        else:
            # M₀ = df/dθ. It is zero in the paper, whose example starts on the equator.
            moment = -2 * f * sincos(position.lat_deg)[0] * north / abs(east)
        # Equation 9 gives only the angle from the meridian; the quadrant is the line's.
        angle_deg = degrees(asin(clairaut_m / max(radius_m, clairaut_m)))
        if 90 < (line.course_at(point.distance_m) or 0.0) < 270:
            angle_deg = 180 - angle_deg
        course_deg = wrap_course(angle_deg if east > 0 else -angle_deg)
        exact_m = section.before_m + point.distance_m
        knots.append(Knot(position, radius_m, course_deg, h, f, moment, spline_m, exact_m))
    return Spline(line, clairaut_m, circle, knots)


def _circle(line: Line) -> Circle | None:
    """Equations 7 and 8, reckoned from the start's meridian so that a short line keeps its digits.

    The equator has no node, and antipodal ends do not settle one.
    """
    if not (isinstance(line, Geodesic) and line.ellipsoid.is_sphere):
        return None
    first, last = tan(radians(line.start.lat_deg)), tan(radians(line.end.lat_deg))
    sin_swept, cos_swept = sincos(swept_deg(line))
    if abs(sin_swept) < 1e-9 or not (first or last):
        return None
    rise = (last - first * cos_swept) / sin_swept
    node_lon_deg = wrap_longitude(line.start.lon_deg - degrees(atan2(first, rise)))
    return Circle(node_lon_deg, degrees(atan(hypot(first, rise))))
