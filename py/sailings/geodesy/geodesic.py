"""The geodesic, which navigators call the great circle, by Karney's algorithms."""

from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from math import atan2, degrees
from typing import Any, NamedTuple

from geographiclib.geodesic import Geodesic as Karney

from sailings.geodesy.angles import sincos, wrap_course
from sailings.geodesy.ellipsoid import Ellipsoid
from sailings.geodesy.ellipsoids import WGS84
from sailings.geodesy.line_checks import check_along, check_run
from sailings.geodesy.position import Position

_POSITION = Karney.LATITUDE | Karney.LONGITUDE


@lru_cache(maxsize=16)
def solver(ellipsoid: Ellipsoid) -> Any:
    """GeographicLib's solver for an ellipsoid."""
    return Karney(ellipsoid.equatorial_radius_m, ellipsoid.flattening)


@dataclass(frozen=True)
class Geodesic:
    """The straightest line on the surface. Make one with `between` or `from_course`."""

    start: Position
    end: Position
    ellipsoid: Ellipsoid
    distance_m: float
    initial_course_deg: float | None
    final_course_deg: float | None
    # The meridian that the initial course is reckoned from: the start's, except at a pole.
    _meridian_deg: float = field(repr=False)

    @classmethod
    def between(cls, start: Position, end: Position, ellipsoid: Ellipsoid = WGS84) -> "Geodesic":
        """The shortest line from start to end.

        To or from a pole it is the meridian of the other end, on 000° or 180° throughout.
        """
        lon1 = end.lon_deg if start.is_pole else start.lon_deg
        lon2 = lon1 if end.is_pole else end.lon_deg
        found = solver(ellipsoid).Inverse(start.lat_deg, lon1, end.lat_deg, lon2)
        if not found["s12"]:
            return cls(start, end, ellipsoid, 0.0, None, None, lon1)
        courses = wrap_course(found["azi1"]), wrap_course(found["azi2"])
        return cls(start, end, ellipsoid, found["s12"], *courses, lon1)

    @classmethod
    def from_course(
        cls, start: Position, course_deg: float, distance_m: float, ellipsoid: Ellipsoid = WGS84
    ) -> "Geodesic":
        """The line begun on a course and held straight for a distance.

        At a pole, the course is reckoned as on the start's own meridian just short of it.
        """
        check_run(course_deg, distance_m)
        course_deg = wrap_course(course_deg)
        if not distance_m:
            return cls(start, start, ellipsoid, 0.0, course_deg, course_deg, start.lon_deg)
        found = solver(ellipsoid).Direct(start.lat_deg, start.lon_deg, course_deg, distance_m)
        end = Position(found["lat2"] + 0.0, found["lon2"])
        courses = course_deg, wrap_course(found["azi2"])
        return cls(start, end, ellipsoid, distance_m, *courses, start.lon_deg)

    def position_at(self, distance_m: float) -> Position:
        """The position so far along the line, which may be astern of it or beyond its end."""
        check_along(self.initial_course_deg, distance_m)
        if distance_m == self.distance_m:
            return self.end
        if not distance_m:
            return self.start
        found = self._line.Position(distance_m, _POSITION)
        return Position(found["lat2"] + 0.0, found["lon2"])

    def course_at(self, distance_m: float) -> float | None:
        """The course so far along the line."""
        check_along(self.initial_course_deg, distance_m)
        if distance_m == self.distance_m:
            return self.final_course_deg
        if not distance_m:
            return self.initial_course_deg
        return wrap_course(self._line.Position(distance_m, Karney.AZIMUTH)["azi2"])

    @cached_property
    def _line(self) -> Any:
        origin = self.start.lat_deg, self._meridian_deg
        return solver(self.ellipsoid).Line(*origin, self.initial_course_deg)


class KeyPoint(NamedTuple):
    """A point of a geodesic, or of its extension, so far from the start (astern if negative)."""

    position: Position
    distance_m: float
    on_track: bool


def vertex(line: Geodesic) -> KeyPoint | None:
    """The point of highest latitude: the first on the track, or else that nearest the start.

    A line along the equator has none. A meridian's is a pole, with that meridian's longitude.
    """
    top = _key_point(line, 90.0)
    if top and line.initial_course_deg in (0, 180):
        lon_deg = line.end.lon_deg if line.start.is_pole else line.start.lon_deg
        pole = Position(90.0 if top.position.lat_deg > 0 else -90.0, lon_deg)
        return top._replace(position=pole)
    return top


def equator_crossing(line: Geodesic) -> KeyPoint | None:
    """The first crossing of the equator on the track, or else that nearest the start."""
    found = _key_point(line, 0.0)
    return found and found._replace(position=Position(0.0, found.position.lon_deg))


def _key_point(line: Geodesic, arc_deg: float) -> KeyPoint | None:
    """The point that lies this arc, give or take 180°, from the node on the auxiliary sphere."""
    if line.initial_course_deg is None:
        return None
    # tan σ₁ = tan β₁ / cos α₁
    sin_reduced, cos_reduced = sincos(line.ellipsoid.reduced_latitude_deg(line.start.lat_deg))
    north = cos_reduced * sincos(line.initial_course_deg)[1]
    if not (sin_reduced or north):
        return None
    behind_deg = (degrees(atan2(sin_reduced, north)) - arc_deg) % 180
    slack_m = 1e-12 * line.ellipsoid.equatorial_radius_m

    def at(from_start_deg: float) -> KeyPoint:
        found = line._line.ArcPosition(from_start_deg, _POSITION | Karney.DISTANCE)
        on_track = -slack_m <= found["s12"] <= line.distance_m + slack_m
        return KeyPoint(Position(found["lat2"] + 0.0, found["lon2"]), found["s12"], on_track)

    # The one astern can be on the track only if it is the start itself.
    if behind_deg < 1e-6 and (astern := at(-behind_deg)).on_track:
        return astern
    ahead = at(180 - behind_deg)
    return ahead if ahead.on_track or behind_deg >= 90 else at(-behind_deg)
