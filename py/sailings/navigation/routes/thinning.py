"""Fewer waypoints for the same track, by Douglas and Peucker's method.

A stretch is replaced by one leg if every waypoint in it lies within the tolerance of that leg.
If not, it is split at the farthest. Distances are on the ellipsoid, and never understated.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from heapq import heappop, heappush
from itertools import pairwise
from math import atan2, cos, expm1, hypot, inf, pi, radians, sin
from operator import attrgetter
from typing import NamedTuple

from sailings.errors import InputError
from sailings.geodesy import LINES, Ellipsoid, Geodesic
from sailings.geodesy.angles import longitude_difference
from sailings.geodesy.ellipsoids import NAUTICAL_MILE_M
from sailings.geodesy.rhumb import isometric_difference
from sailings.jobs import Job
from sailings.navigation.routes.route import LEG_KEYS, QUANTITIES, Route, Waypoint
from sailings.navigation.tracks.legs import rhumb_legs_within

# Work between pauses, counted in distances from a rhumb line. Other steps cost so many of those.
_A_SLICE = 4000
_A_PROJECTION, _A_GEODESIC = 10, 400
# Splits that peel off a few points at a time, as on a zigzag, would take quadratic time. Past
# this depth a stretch is split in its middle half.
_DEEPEST = 40
_kept_at_point = attrgetter(*(key for key, each in QUANTITIES.items() if each.on_merge == "keep"))
_leg_but_speed = attrgetter(*(key for key in LEG_KEYS if key != "speed_kn"))
# One speed, worked out leg by leg from rounded times, wavers. Up to this ratio it has not changed.
_SAME_SPEED = 1.02
# The tolerances that are offered, from 0.001 to 700 NM.
_ROUND_M = [
    round(figure * 10.0**power, 4) * NAUTICAL_MILE_M
    for power in range(-3, 3)
    for figure in (1, 1.5, 2, 3, 4, 5, 7)
]


class Fit(NamedTuple):
    """At this tolerance a file has so many points. If `thinned`, it is thinned to it first."""

    tolerance_m: float
    points: int
    thinned: bool


def thin(route: Route, earth: Ellipsoid, tolerance_m: float) -> Job[Route]:
    """The route without the waypoints that it can spare and still pass within the tolerance.

    The ends stay, and so does a waypoint that `_must_stay` picks.
    """
    if not tolerance_m > 0:
        raise InputError("The tolerance must be more than zero.")
    thinner = _Thinner(route.waypoints, earth)
    yield from thinner.begin()
    yield from thinner.refine(tolerance_m)
    waypoints = list(route.waypoints[:1])
    for first, last in pairwise(sorted(thinner.kept)):
        waypoints.append((yield from thinner.merged(first, last)))
    return replace(route, waypoints=tuple(waypoints))


def fitting(route: Route, earth: Ellipsoid, most: int) -> Job[Fit | None]:
    """The finest round tolerance at which so many points, joined by rhumb lines, hold the route.

    The route is thinned only if it has too many waypoints of its own.
    """
    thinner, thinned = _Thinner(route.waypoints, earth), len(route.waypoints) > most
    if thinned:
        yield from thinner.begin()
    else:
        thinner.kept = list(range(len(route.waypoints)))
    fit = None
    for tolerance_m in reversed(_ROUND_M):
        yield from thinner.refine(tolerance_m, most)
        if (count := len(thinner.kept)) > most:
            break
        for start, end in pairwise(route.waypoints[index] for index in sorted(thinner.kept)):
            if end.line == "geodesic":
                line = Geodesic.between(start.position, end.position, earth)
                try:
                    count += len(rhumb_legs_within(line, tolerance_m, most - count + 2)) - 2
                except InputError:
                    return fit
                yield 0.0
        fit = Fit(tolerance_m, count, thinned)
    return fit


def _must_stay(waypoints: Sequence[Waypoint]) -> Iterator[bool]:
    """For each: whether it is an end, has something to keep, or is where the legs change."""
    slowest_kn = fastest_kn = 0.0  # since the last that must stay; 0 is the voyage's speed
    for index, (waypoint, following) in enumerate(pairwise(waypoints)):
        speed_kn = following.speed_kn or 0.0
        slowest_kn, fastest_kn = min(slowest_kn, speed_kn), max(fastest_kn, speed_kn)
        must_stay = (
            index == 0
            or any(_kept_at_point(waypoint))
            or _leg_but_speed(waypoint) != _leg_but_speed(following)
            or fastest_kn > slowest_kn * _SAME_SPEED
        )
        if must_stay:
            slowest_kn = fastest_kn = speed_kn
        yield must_stay
    if waypoints:
        yield True


class _Thinner:
    """The waypoints kept so far, and the stretches between them, the worst first."""

    def __init__(self, waypoints: Sequence[Waypoint], earth: Ellipsoid) -> None:
        self.waypoints, self.earth = waypoints, earth
        self.kept: list[int] = []
        self.stretches: list[tuple[float, int, int, int, int]] = []
        # On Mercator's chart, in radians: east, north, and the metres in a radian there.
        self.chart: list[tuple[float, float, float]] = []
        self.work = 0
        self.done = 0.0

    def begin(self) -> Job[None]:
        waypoints, earth, east = self.waypoints, self.earth, 0.0
        for index, must_stay in enumerate(_must_stay(waypoints)):
            near = waypoints[max(index - 1, 0) : index + 2]
            at = waypoints[index].position
            east += radians(longitude_difference(near[0].position.lon_deg, at.lon_deg))
            north = 0.0 if at.is_pole else isometric_difference(earth, 0.0, at.lat_deg)
            parallel = cos(radians(earth.reduced_latitude_deg(at.lat_deg)))
            self.chart.append((east, north, earth.equatorial_radius_m * parallel))
            if must_stay or any(each.position.is_pole for each in near):
                self.kept.append(index)
            if self._is_due(_A_PROJECTION):
                yield 0.0
        for first, last in pairwise(self.kept):
            yield from self._measure(first, last, 0)

    def refine(self, tolerance_m: float, most: float = inf) -> Job[None]:
        while self.stretches and -self.stretches[0][0] > tolerance_m and len(self.kept) <= most:
            _, first, split, last, depth = heappop(self.stretches)
            self.kept.append(split)
            yield from self._measure(first, split, depth + 1)
            yield from self._measure(split, last, depth + 1)

    def merged(self, first: int, last: int) -> Job[Waypoint]:
        """The end of one leg for several, at the speed that takes as long as theirs."""
        ends = self.waypoints[first + 1 : last + 1]
        if self._is_due(len(ends)):
            yield self.done
        speeds = [end.speed_kn for end in ends if end.speed_kn]
        if len(set(speeds)) < 2:
            return ends[-1]
        total_m = taken = 0.0
        for index, speed in enumerate(speeds, first):
            start, end = self.waypoints[index : index + 2]
            leg_m = LINES[end.line].between(start.position, end.position, self.earth).distance_m
            total_m, taken = total_m + leg_m, taken + leg_m / speed
            if self._is_due(_A_GEODESIC if end.line == "geodesic" else _A_PROJECTION):
                yield self.done
        return replace(ends[-1], speed_kn=float(f"{total_m / taken:.6g}")) if taken else ends[-1]

    def _measure(self, first: int, last: int, depth: int) -> Job[None]:
        if last - first < 2:
            return
        is_rhumb = self.waypoints[last].line == "rhumb"
        measure, cost = (self._off_rhumb, 1) if is_rhumb else (self._off_geodesic, _A_GEODESIC)
        offs_m: list[float] = []
        for start in range(first + 1, last, _A_SLICE // cost):
            stop = min(last, start + _A_SLICE // cost)
            offs_m += measure(first, last, start, stop)
            if self._is_due(cost * (stop - start) + _A_PROJECTION):
                self.done += (1 - self.done) * _A_SLICE / (20 * len(self.waypoints) + _A_SLICE)
                yield self.done
        worst_m, margin = max(offs_m), len(offs_m) // 4 if depth > _DEEPEST else 0
        if is_rhumb and abs(self.chart[last][0] - self.chart[first][0]) > pi - 1e-9:
            worst_m = inf  # one leg would go round the other way
        split = offs_m.index(max(offs_m[margin : len(offs_m) - margin]), margin)
        heappush(self.stretches, (-worst_m, first, first + 1 + split, last, depth))

    def _off_rhumb(self, first: int, last: int, start: int, stop: int) -> list[float]:
        """A rhumb line is straight on the chart, whose scale changes by at most eᵈ in a gap d."""
        (x0, y0, _), (x1, y1, _) = self.chart[first], self.chart[last]
        dx, dy = x1 - x0, y1 - y0
        square = dx * dx + dy * dy or inf
        offs_m = []
        for x, y, scale_m in self.chart[start:stop]:
            share = ((x - x0) * dx + (y - y0) * dy) / square
            share = 0.0 if share < 0 else 1.0 if share > 1 else share
            gap = hypot(x - x0 - share * dx, y - y0 - share * dy)
            offs_m.append(scale_m * expm1(gap) if gap < 100 else inf)
        return offs_m

    def _off_geodesic(self, first: int, last: int, start: int, stop: int) -> list[float]:
        """The distance to the point of the leg that would be nearest on a sphere."""
        origin, earth = self.waypoints[first].position, self.earth
        leg, offs_m = Geodesic.between(origin, self.waypoints[last].position, earth), []
        for waypoint in self.waypoints[start:stop]:
            out = Geodesic.between(origin, waypoint.position, earth)
            arc = out.distance_m / earth.equatorial_radius_m
            angle = radians((out.initial_course_deg or 0.0) - (leg.initial_course_deg or 0.0))
            along_m = atan2(sin(arc) * cos(angle), cos(arc)) * earth.equatorial_radius_m
            nearest = leg.position_at(min(max(along_m, 0.0), leg.distance_m))
            offs_m.append(Geodesic.between(nearest, waypoint.position, earth).distance_m)
        return offs_m

    def _is_due(self, work: int) -> bool:
        """Count some work, and say whether it is time to pause."""
        due, self.work = divmod(self.work + work, _A_SLICE)
        return due > 0
