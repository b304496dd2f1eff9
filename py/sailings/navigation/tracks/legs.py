"""The fewest rhumb legs that keep within a given distance of a geodesic.

On one side of the equator a longer leg strays more, so it is best to make each as long as it
can be. Across the equator the two lobes of a leg offset each other: a leg that is centred on the
crossing strays no more than either of its halves, and one that is off centre strays more. So the
leg across is laid first, and the rest are marched outward from it.
"""

from itertools import pairwise
from math import atan2, cos, hypot, inf, sin, sqrt
from typing import NamedTuple

from sailings.errors import InputError
from sailings.geodesy import Geodesic, Line, Position
from sailings.geodesy.angles import sincos
from sailings.geodesy.geodesic import equator_crossing
from sailings.navigation.tracks.separation import bounds_m, farthest

MOST_WAYPOINTS = 10_000
# A leg is as long as it can be when it is within this share of that length.
_SHORTFALL = 1e-6
# The slack of a short last leg is shared among at most so many legs.
_MOST_SPREAD = 48


class TrackPoint(NamedTuple):
    """A waypoint, so far along the line."""

    distance_m: float
    position: Position


def rhumb_legs_within(
    line: Geodesic, tolerance_m: float, most: int = MOST_WAYPOINTS
) -> list[Position]:
    """The ends of the legs, first to last. More than `most` of them raises InputError."""
    return [point.position for point in points_within(line, tolerance_m, most)]


def points_within(
    line: Geodesic, tolerance_m: float, most: int = MOST_WAYPOINTS
) -> list[TrackPoint]:
    """The same, each with its distance. The line must be the shortest between its ends."""
    check_count(estimate_legs(line, tolerance_m), most, is_estimate=True)
    if tolerance_m < 1e-11 * line.ellipsoid.equatorial_radius_m:
        raise InputError(
            "This tolerance is finer than positions can be computed. Give a wider one."
        )
    points = _Planner(line, tolerance_m).points()
    check_count(len(points), most)
    return points


def pole_passed(line: Line) -> TrackPoint | None:
    """The pole that a line passes over, between its ends."""
    if {line.initial_course_deg, line.final_course_deg} != {0, 180}:
        return None
    pole = Position(90.0 if line.initial_course_deg == 0 else -90.0, line.start.lon_deg)
    return TrackPoint(Geodesic.between(line.start, pole, line.ellipsoid).distance_m, pole)


def estimate_legs(line: Geodesic, tolerance_m: float) -> float:
    """About how many legs are needed: good to a leg or two in ten thousand.

    A leg of length L and geodesic curvature k strays by k L² / 8, so the count is the integral
    of √(k / 8t) along the line, with k = sin C tan φ / N.
    """
    if not tolerance_m > 0:
        raise InputError("The tolerance must be more than zero.")
    rough = _bending(line, 0.25) / sqrt(tolerance_m)
    return rough if rough < 100 else _bending(line, 0.004) / sqrt(tolerance_m)


def check_count(count: float, most: int = MOST_WAYPOINTS, *, is_estimate: bool = False) -> None:
    """Refuse a count of waypoints that is past the limit, or an estimate that surely is."""
    about, allowed = ("about ", most * 1.0005 + 3) if is_estimate else ("", most)
    if count > allowed:
        size = f"{about}{count:,.0f}" if count < 1e9 else "over a billion"
        raise InputError(f"This would take {size} waypoints, and the most is {most:,}.")


def _bending(line: Geodesic, step: float) -> float:
    """∫ √(k / 8) ds by the midpoint rule on the auxiliary sphere, in finer steps near a pole."""
    if line.initial_course_deg is None:
        return 0.0
    earth = line.ellipsoid
    sin_reduced, cos_reduced = sincos(earth.reduced_latitude_deg(line.start.lat_deg))
    east, north = sincos(line.initial_course_deg)
    clairaut, height = abs(east) * cos_reduced, hypot(north, east * sin_reduced)
    if not clairaut:
        return 0.0
    arc = atan2(sin_reduced, north * cos_reduced)
    a_m, e2 = earth.equatorial_radius_m, earth.eccentricity_squared
    total, left = 0.0, line.distance_m / a_m
    longest = min(1.0, 2 * left) * step
    while left > 0:
        width = min(longest, step * max(hypot(clairaut, height * cos(arc)), 1e-9))
        middle = arc + width / 2
        # With the reduced latitude β: ds = a w dσ and k = sin α₀ sin β / (a w cos²β).
        cos_reduced = hypot(clairaut, height * cos(middle))
        w = sqrt(1 - e2 * cos_reduced**2)
        run = min(left, w * width)
        total += run * sqrt(clairaut * abs(height * sin(middle)) / w) / cos_reduced
        arc, left = arc + width, left - run
    return total * sqrt(a_m / 8)


class _Planner:
    """A leg's load is √(stray / tolerance), which grows about in step with its length."""

    def __init__(self, line: Geodesic, tolerance_m: float) -> None:
        self.line, self.tolerance_m = line, tolerance_m
        self.first, self.last = TrackPoint(0.0, line.start), TrackPoint(line.distance_m, line.end)

    def points(self) -> list[TrackPoint]:
        line, first, last = self.line, self.first, self.last
        if line.initial_course_deg is None:
            return [first, last]
        if line.initial_course_deg % 180 == 0:
            # A meridian is a rhumb line, but for the turn at a pole.
            pole = pole_passed(line)
            return [first, pole, last] if pole and self._load(first, last) > 1 else [first, last]
        crossing = line.start.lat_deg * line.end.lat_deg < 0 and equator_crossing(line)
        if crossing and 0 < crossing.distance_m < line.distance_m:
            points = self._across(TrackPoint(crossing.distance_m, crossing.position))
        else:
            low, high = sorted((first, last), key=lambda point: abs(point.position.lat_deg))
            points = self._spread(self._march(low, high))
        return points if points[0] is first else points[::-1]

    def _across(self, node: TrackPoint) -> list[TrackPoint]:
        near, far = sorted(
            (self.first, self.last), key=lambda point: abs(point.distance_m - node.distance_m)
        )
        half, load = self._reach(node, near)
        if half is near:
            # The first leg reaches at least the mirror image of its start.
            held_m = 2 * abs(near.distance_m - node.distance_m)
            across, _ = self._reach(near, far, held=(held_m, load), guess_m=1.1 * held_m)
            return self._spread([near, *self._march(across, far)])

        def sides(half_m: float) -> list[list[TrackPoint]]:
            return [self._march(self._toward(node, end, half_m), end) for end in (near, far)]

        half_m = abs(half.distance_m - node.distance_m)
        marched = sides(half_m)
        if len(marched[0]) == 2 and len(marched[1]) <= _MOST_SPREAD:
            # Lend a short side leg some of the leg across, whose stray goes as its length cubed.
            used = max((len(side) - 1 + self._load(*side[-2:])) / len(side) for side in marched)
            eased = sides(half_m * used ** (2 / 3))
            marched = eased if sum(map(len, eased)) == sum(map(len, marched)) else marched
        return self._spread(marched[0])[::-1] + self._spread(marched[1])

    def _march(self, start: TrackPoint, end: TrackPoint) -> list[TrackPoint]:
        """Each leg as long as it can be."""
        points, full_m = [start], list[float]()
        while points[-1] is not end:
            guess_m = full_m[-1] ** 2 / full_m[-2:][0] if full_m else None
            point, load = self._reach(points[-1], end, guess_m=guess_m)
            length_m = abs(point.distance_m - points[-1].distance_m)
            full_m.append(length_m * (1 - _SHORTFALL / 2) / max(load, 0.5))
            points.append(point)
        return points

    def _reach(
        self,
        start: TrackPoint,
        end: TrackPoint,
        held: tuple[float, float] = (0.0, 0.0),
        guess_m: float | None = None,
    ) -> tuple[TrackPoint, float]:
        """The farthest point towards `end` that one leg can reach, and that leg's load.

        It is found by the secant method within a bracket, beyond a length and load known to hold.
        """
        room_m = abs(end.distance_m - start.distance_m)
        radius_m = self.line.ellipsoid.equatorial_radius_m
        length_m = guess_m or sqrt(8 * self.tolerance_m * radius_m)
        (short_m, short_load), long_m = held, inf
        best = None
        last_m, last_load = held
        for trial in range(200):
            length_m = min(length_m, room_m)
            point = self._toward(start, end, length_m)
            load = self._load(start, point)
            if load > 1:
                long_m = length_m
            elif point is end or load >= 1 - _SHORTFALL:
                return point, load
            else:
                best, short_m, short_load = point, length_m, load
            if long_m - short_m < max(_SHORTFALL**2 * short_m, 1e-15 * radius_m):
                break
            rate = (load - last_load) / (length_m - last_m)
            last_m, last_load = length_m, load
            length_m += (1 - _SHORTFALL / 2 - load) / rate if rate > 0 else inf
            if not short_m < length_m < long_m or (trial > 8 and trial % 2):
                length_m = (short_m + long_m) / 2 if long_m < inf else 2 * short_m
        return best or self._toward(start, end, short_m or long_m), short_load

    def _spread(self, points: list[TrackPoint]) -> list[TrackPoint]:
        """Share out the slack of the last leg, among as many legs as still hold the tolerance."""
        count = min(len(points) - 1, _MOST_SPREAD)
        used = self._load(*points[-2:]) if count > 1 else 1.0
        while count > 1:
            tail = points[-count - 1 :]
            spread = [tail[0]]
            for i in range(1, count):
                index, share = divmod(i * (count - 1 + used) / count, 1)
                before, after = tail[int(index)], tail[int(index) + 1]
                share /= used if after is tail[-1] and used else 1
                length_m = share * abs(after.distance_m - before.distance_m)
                spread.append(self._toward(before, after, length_m))
            spread.append(tail[-1])
            if all(self._load(*leg) <= 1 for leg in pairwise(spread)):
                return points[: -count - 1] + spread
            count //= 2
        return points

    def _toward(self, start: TrackPoint, end: TrackPoint, length_m: float) -> TrackPoint:
        room_m = end.distance_m - start.distance_m
        if length_m >= abs(room_m):
            return end
        distance_m = start.distance_m + (length_m if room_m > 0 else -length_m)
        return TrackPoint(distance_m, self.line.position_at(distance_m))

    def _load(self, one: TrackPoint, other: TrackPoint) -> float:
        """Never 1 or less for a leg that strays too far; exact only where that is in doubt."""
        start, end = (one, other) if one.distance_m < other.distance_m else (other, one)
        leg = start.position, end.position, self.line.ellipsoid
        least_m, stray_m = bounds_m(*leg)
        if stray_m > least_m * (1 + 2e-5):
            in_doubt = least_m <= self.tolerance_m < stray_m
            stray_m = farthest(*leg).distance_m if in_doubt else sqrt(least_m * stray_m)
        return sqrt(stray_m / self.tolerance_m)
