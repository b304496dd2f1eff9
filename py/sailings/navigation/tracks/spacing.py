"""Waypoints along a track: on meridians, at a distance, in equal legs, or within a tolerance.

Each spacing can say at once about how many legs it gives, and which points it puts on one part.
"""

from collections.abc import Iterator
from itertools import pairwise
from math import atan2, ceil, cos, degrees, floor, radians, sin
from typing import NamedTuple, TypeAlias

from geographiclib.geodesic import Geodesic as Karney

from sailings.errors import InputError
from sailings.geodesy import Geodesic, Line, Position, RhumbLine
from sailings.geodesy.angles import longitude_difference, sincos
from sailings.geodesy.geodesic import solver
from sailings.navigation.tracks.composite import SAME, Track
from sailings.navigation.tracks.legs import (
    TrackPoint,
    check_count,
    estimate_legs,
    points_within,
    pole_passed,
)

_UNROLLED = Karney.LATITUDE | Karney.LONGITUDE | Karney.DISTANCE | Karney.LONG_UNROLL


class Meridians(NamedTuple):
    """On every longitude, east or west, that is a whole multiple of the step."""

    step_deg: float

    def legs(self, track: Track) -> float:
        return sum(abs(swept_deg(part)) for part in track.parts) / self.step_deg

    def points(self, part: Line, _before_m: float) -> list[TrackPoint]:
        start, swept = part.start, swept_deg(part)
        if not swept:
            return _with_pole(part, [])
        crossed = sorted(self._crossed(start.lon_deg, swept))
        if isinstance(part, Geodesic):
            return list(_crossings(part, crossed))
        return [
            TrackPoint(part.distance_m * run_deg / abs(swept), Position(start.lat_deg, lon_deg))
            for run_deg, lon_deg in crossed
        ]

    def _crossed(self, start_deg: float, swept: float) -> Iterator[tuple[float, float]]:
        """Each meridian between the ends: how far it is from the start, and its longitude."""
        # Counted in seconds, so that three steps of 0.1° or of 20′ come to a round figure.
        step_s = float(f"{self.step_deg * 3600:.13g}")
        for turn_deg in -360, 0, 360:
            origin_deg = start_deg + turn_deg
            west, east = sorted((origin_deg, origin_deg + swept))
            first, last = max(west, -180) * 3600 / step_s, min(east, 180) * 3600 / step_s
            for multiple in range(floor(first), ceil(last) + 1):
                lon_deg = multiple * step_s / 3600
                if west < lon_deg < east and -180 <= lon_deg < 180:
                    yield abs(lon_deg - origin_deg), lon_deg


class Distances(NamedTuple):
    """At every whole multiple of a distance from the start."""

    step_m: float

    def legs(self, track: Track) -> float:
        return track.distance_m and track.distance_m / self.step_m

    def points(self, part: Line, before_m: float) -> list[TrackPoint]:
        if self.step_m < 10 * SAME * part.ellipsoid.equatorial_radius_m:
            raise InputError("These legs would be shorter than positions can be computed.")
        first, last = before_m / self.step_m, (before_m + part.distance_m) / self.step_m
        runs_m = (i * self.step_m - before_m for i in range(floor(first) + 1, ceil(last)))
        return _with_pole(part, [TrackPoint(run_m, part.position_at(run_m)) for run_m in runs_m])


class Within(NamedTuple):
    """The fewest that keep each rhumb leg within a tolerance. A parallel needs none."""

    tolerance_m: float

    def legs(self, track: Track) -> float:
        circles = (part for part in track.parts if isinstance(part, Geodesic))
        return sum(estimate_legs(part, self.tolerance_m) for part in circles)

    def points(self, part: Line, _before_m: float) -> list[TrackPoint]:
        return points_within(part, self.tolerance_m)[1:-1] if isinstance(part, Geodesic) else []


Spacing: TypeAlias = Meridians | Distances | Within


class Section(NamedTuple):
    """One part of a track, so far from its start: its points, ends included, and their legs."""

    line: Line
    before_m: float
    points: list[TrackPoint]
    legs: list[RhumbLine]


def space_out(track: Track, spacing: Spacing) -> list[Section]:
    """The points on each part. Check `spacing.legs` first, to refuse a vast number at once."""
    sections, before_m = [], 0.0
    for part in track.parts:
        points = [TrackPoint(0.0, part.start)]
        if part.distance_m:
            same_m = SAME * part.ellipsoid.equatorial_radius_m
            for point in spacing.points(part, before_m):
                if points[-1].distance_m + same_m < point.distance_m < part.distance_m - same_m:
                    points.append(point)
            points.append(TrackPoint(part.distance_m, part.end))
        ends = pairwise(point.position for point in points)
        legs = [RhumbLine.between(start, end, part.ellipsoid) for start, end in ends]
        sections.append(Section(part, before_m, points, legs))
        before_m += part.distance_m
    check_count(1 + sum(len(section.legs) for section in sections))
    return sections


def swept_deg(line: Line) -> float:
    """The longitude run, east positive. A meridian runs none, even over a pole."""
    if line.initial_course_deg in (None, 0, 180):
        return 0.0
    return longitude_difference(line.start.lon_deg, line.end.lon_deg)


def _with_pole(part: Line, points: list[TrackPoint]) -> list[TrackPoint]:
    """The course reverses at a pole, so that must be a waypoint."""
    pole = pole_passed(part)
    if not pole:
        return points
    same_m = SAME * part.ellipsoid.equatorial_radius_m
    others = [point for point in points if abs(point.distance_m - pole.distance_m) > same_m]
    return sorted([*others, pole], key=lambda point: point.distance_m)


def _crossings(line: Geodesic, meridians: list[tuple[float, float]]) -> Iterator[TrackPoint]:
    """Newton's method on the auxiliary sphere's longitude ω, where dλ/dω = b N / a²."""
    earth, start = line.ellipsoid, line.start
    course_deg = line.initial_course_deg or 0.0
    eastward = solver(earth).Line(start.lat_deg, 0, min(course_deg, 360 - course_deg))
    sin_reduced, cos_reduced = sincos(earth.reduced_latitude_deg(start.lat_deg))
    east, north = sincos(course_deg)
    ahead_deg = 0.0
    for run_deg, lon_deg in meridians:
        for _ in range(12):
            # cot σ cos β₁ = cot ω sin α₁ + sin β₁ cos α₁
            omega = radians(max(0.0, min(180.0, run_deg + ahead_deg)))
            along = cos(omega) * abs(east) + sin(omega) * sin_reduced * north
            found = eastward.ArcPosition(degrees(atan2(sin(omega) * cos_reduced, along)), _UNROLLED)
            short_deg = run_deg - found["lon2"]
            if abs(short_deg) < 1e-13:
                break
            b_normal_m2 = earth.polar_radius_m * earth.normal_radius_m(found["lat2"])
            ahead_deg += short_deg * earth.equatorial_radius_m**2 / b_normal_m2
        yield TrackPoint(found["s12"], Position(found["lat2"] + 0.0, lon_deg))
