"""Where two lines of one kind meet, each followed on past its ends.

A line of no length stands for one that is given by a start and a course. Rhumb lines are straight
on Mercator's projection, and meet once more for every turn of longitude added between them.
Geodesics are brought together by solving, again and again, the spherical triangle on the gap
between a point of each.
"""

from collections.abc import Iterator, Sequence
from math import atan2, cos, degrees, floor, hypot, pi, radians, remainder, sin, tau
from typing import Literal, NamedTuple

from sailings.geodesy import Ellipsoid, Line, Position, RhumbLine
from sailings.geodesy.angles import longitude_difference, sincos, wrap_course
from sailings.geodesy.geodesic import solver
from sailings.geodesy.geometry.along_line import overshoot_m, position_and_course, rounding_m
from sailings.geodesy.rhumb import isometric_difference, latitude_after


class Triangle(NamedTuple):
    """One round for geodesics: the gap, its angle from each line, and the arcs to move by."""

    gap_m: float
    angles_deg: tuple[float, float]
    arcs_deg: tuple[float, float]


class MercatorPlot(NamedTuple):
    """Two rhumb lines on Mercator's projection, in radians, from a point of each."""

    anchors: tuple[Position, Position]
    dlon: float
    disometric: float
    runs: tuple[float, float]


class Intersection(NamedTuple):
    """A point of both lines. `origins_m` are the distances along each where the `method` began."""

    position: Position
    alongs_m: tuple[float, float]
    courses_deg: tuple[float, float]
    origins_m: tuple[float, float]
    method: MercatorPlot | list[Triangle]

    @property
    def angle_deg(self) -> float:
        """The angle of cut, which is the smaller of the two, from 0° to 90°."""
        return abs(remainder(self.courses_deg[1] - self.courses_deg[0], 180))


class Intersections(NamedTuple):
    """Of lines that cross, the nearest few intersections, the nearest first."""

    relation: Literal["crossing", "parallel", "coinciding"]
    found: Sequence[Intersection] = ()


def intersect(first: Line, second: Line) -> Intersections:
    """One between the ends of both comes first, then that least far from their middles."""
    lines = first, second
    result = (_of_rhumb_lines if isinstance(first, RhumbLine) else _of_geodesics)(first, second)

    def remoteness(intersection: Intersection) -> tuple[bool, float]:
        pairs = list(zip(lines, intersection.alongs_m, strict=True))
        outside = any(overshoot_m(line, along_m) for line, along_m in pairs)
        return outside, sum(abs(along_m - line.distance_m / 2) for line, along_m in pairs)

    return result._replace(found=sorted(result.found, key=remoteness))


def _angle_tolerance(*lines: Line) -> float:
    """The angle, in radians, that the rounding of their ends can put between two lines."""
    rounding = rounding_m(lines[0].ellipsoid)
    return min(1e-7, 1e-14 + sum(rounding / line.distance_m for line in lines if line.distance_m))


def _of_geodesics(first: Line, second: Line) -> Intersections:
    half_m = pi * first.ellipsoid.equal_area_radius_m
    found: list[Intersection] = []
    # Intersections lie half a circuit apart on both lines, so these starts reach all the nearest.
    for i, j in (0, 0), (1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (1, -1), (-1, 1), (-1, -1):
        origins_m = first.distance_m / 2 + i * half_m, second.distance_m / 2 + j * half_m
        if not (intersection := _converge(first, second, origins_m)):
            continue
        if sincos(intersection.angle_deg)[0] <= _angle_tolerance(first, second):
            return Intersections("coinciding")
        if all(_apart_m(intersection, other) > half_m / 2 for other in found):
            found.append(intersection)
    return Intersections("crossing", found) if found else Intersections("coinciding")


def _apart_m(one: Intersection, other: Intersection) -> float:
    return sum(abs(a - b) for a, b in zip(one.alongs_m, other.alongs_m, strict=True))


def _converge(first: Line, second: Line, origins_m: tuple[float, float]) -> Intersection | None:
    earth, (x_m, y_m) = first.ellipsoid, origins_m
    radius_m, rounding, rounds = earth.equal_area_radius_m, rounding_m(earth), list[Triangle]()
    for count in range(40):
        one, course1 = position_and_course(first, x_m)
        other, course2 = position_and_course(second, y_m)
        gap = solver(earth).Inverse(one.lat_deg, one.lon_deg, other.lat_deg, other.lon_deg)
        angles = remainder(course1 - gap["azi1"], 360), remainder(course2 - gap["azi2"], 360)
        # On a much flattened ellipsoid the series leave a little more than rounding.
        if gap["s12"] < rounding * (0.2 if count < 10 else 100):
            # Carried across the gap, both courses are from one meridian, even beside a pole.
            courses = course1, wrap_course(course1 + angles[1] - angles[0])
            return Intersection(one, (x_m, y_m), courses, origins_m, rounds)
        arcs = _arcs(gap["s12"] / radius_m, *angles, _angle_tolerance(first, second))
        rounds.append(Triangle(gap["s12"], angles, (degrees(arcs[0]), degrees(arcs[1]))))
        x_m, y_m = x_m + radius_m * arcs[0], y_m + radius_m * arcs[1]
    return None


def _arcs(gap: float, angle1_deg: float, angle2_deg: float, slack: float) -> tuple[float, float]:
    """The two sides of a spherical triangle, from its base z and the angles X and Y on it.

    tan x = sin Y sin z / (sin Y cos X cos z − cos Y sin X)
    tan y = sin X sin z / (sin Y cos X − cos Y sin X cos z)
    """
    (sin1, cos1), (sin2, cos2) = sincos(angle1_deg), sincos(angle2_deg)
    if max(abs(sin1), abs(sin2)) <= slack:  # Both lines run along the gap.
        return gap * cos1, 0.0
    sides = [
        (
            atan2(side * sin2 * sin(gap), side * (sin2 * cos1 * cos(gap) - cos2 * sin1)),
            atan2(side * sin1 * sin(gap), side * (sin2 * cos1 - cos2 * sin1 * cos(gap))),
        )
        for side in (1, -1)
    ]
    return min(sides, key=lambda arcs: abs(arcs[0]) + abs(arcs[1]))


def _of_rhumb_lines(first: Line, second: Line) -> Intersections:
    """With runs t and u on the projection: t sin C₁ − u sin C₂ = Δλ, t cos C₁ − u cos C₂ = Δψ."""
    earth, lines = first.ellipsoid, (first, second)
    # A pole is not on the projection, so a line from one is taken up farther on.
    x_m, y_m = (earth.equatorial_radius_m if line.start.is_pole else 0.0 for line in lines)
    one, course1 = position_and_course(first, x_m)
    other, course2 = position_and_course(second, y_m)
    (east1, north1), (east2, north2) = sincos(course1), sincos(course2)
    dlon = radians(longitude_difference(one.lon_deg, other.lon_deg))
    dpsi = isometric_difference(earth, one.lat_deg, other.lat_deg)
    cut, slack = sincos(course1 - course2)[0], _angle_tolerance(first, second)
    dlons = [dlon + tau * turns for turns in sorted(set(_turns(dlon, dpsi, course1, course2)))]

    if abs(cut) <= slack:
        near = rounding_m(earth) / min(earth.parallel_radius_m(p.lat_deg) for p in (one, other))
        on_it = (abs(x * north1 - dpsi * east1) <= near + slack * hypot(x, dpsi) for x in dlons)
        return Intersections("coinciding" if any(on_it) else "parallel")

    found = []
    for x in dlons:
        runs = (x * north2 - dpsi * east2) / cut, (x * north1 - dpsi * east1) / cut
        # The position is taken from the shorter run, which has lost the fewer figures.
        start, run, east, north = min(
            (one, runs[0], east1, north1), (other, runs[1], east2, north2), key=lambda r: abs(r[1])
        )
        lat_deg = latitude_after(earth, start.lat_deg, run * north)
        position = Position(lat_deg, start.lon_deg + degrees(run * east))
        alongs_m = (
            x_m + _length_m(earth, one.lat_deg, lat_deg, runs[0], north1) + 0.0,
            y_m + _length_m(earth, other.lat_deg, lat_deg, runs[1], north2) + 0.0,
        )
        plot = MercatorPlot((one, other), x, dpsi, runs)
        found.append(Intersection(position, alongs_m, (course1, course2), (x_m, y_m), plot))
    return Intersections("crossing", found)


def _turns(dlon: float, dpsi: float, *courses_deg: float) -> Iterator[int]:
    """Whole turns worth adding: few, or about as many as bring either line to the other's start."""
    yield from range(-2, 3)
    for east, north in map(sincos, courses_deg):
        if north and abs(turns := (dpsi * east / north - dlon) / tau) < 100:
            yield from range(floor(turns) - 1, floor(turns) + 3)


def _length_m(earth: Ellipsoid, from_deg: float, to_deg: float, run: float, north: float) -> float:
    """A run on the projection as a distance: Δm / cos C, or near east and west, run × Δm/Δψ."""
    if abs(run * north) > 0.1 or abs(to_deg) == 90:
        return (earth.meridian_arc_m(to_deg) - earth.meridian_arc_m(from_deg)) / north
    sample = RhumbLine.between(Position(from_deg, 0), Position(to_deg, 90), earth)
    return run * sample.distance_m / hypot(pi / 2, isometric_difference(earth, from_deg, to_deg))
