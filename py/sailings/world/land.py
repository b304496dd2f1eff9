"""Land in the way of a passage: what it crosses, what it only comes near, and what is harbour."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, islice
from math import cos, radians, sin
from typing import NamedTuple

from sailings.geodesy import Ellipsoid, Geodesic, Line, Position, RhumbLine
from sailings.geodesy.figures import NAUTICAL_MILE_M
from sailings.jobs import Job, T, finish
from sailings.world import coast

# How far the shipped shore may lie from its source's, by being simplified and put on a grid.
ERROR_M = 400.0
# Land further off than this is not looked for.
REACH_M = 50 * NAUTICAL_MILE_M
# An end no further inland than this may be a port, up a river that the coast lacks.
INLAND_M = 10 * NAUTICAL_MILE_M
# The way out of a harbour is no longer than this, and twice the distance to the nearest water.
_HARBOUR_M = 2 * NAUTICAL_MILE_M
# So near an end that is on the shore, land may be a quay or a breakwater.
_BERTH_M = 2 * ERROR_M
# The land nearest to a shorter leg is found so quickly that it can wait until it is asked for.
_LONG_LEG_M = 20_000.0
_SPARE_LEGS = 2000


class Span(NamedTuple):
    """A part of one leg over land. It is `certain` if the coast's error cannot excuse it."""

    from_m: float
    to_m: float
    certain: bool


class Crossing(NamedTuple):
    """An unbroken stretch over land, which begins so far along a leg and may run on into others."""

    leg: int
    from_m: float
    length_m: float
    lines: list[Line]


class End(NamedTuple):
    """`inland_m` is how far an end is from water: 0 if afloat, and None if beyond reach.

    `excused_m` is the land next to it that is taken for the way out of a harbour, and not counted.
    """

    inland_m: float | None
    excused_m: float


@dataclass(slots=True)
class _Leg:
    """What is true of a leg in any passage. `near_m` are where it is within the coast's error."""

    spans: Sequence[Span]
    near_m: Sequence[float]
    nearest_m: float | None = None
    is_measured: bool = False


_remembered: dict[Line, _Leg] = {}


@dataclass(frozen=True)
class Survey:
    """What was found along lines that run end to end.

    `close` has, for each leg that crosses no land but comes within the coast's error of it, how far
    along it first does so.
    """

    lines: Sequence[Line]
    run_m: Sequence[float]
    crossings: Sequence[Crossing]
    leg_land_m: dict[int, float]
    close: dict[int, float]
    ends: tuple[End, End]
    _legs: Sequence[_Leg]

    @property
    def land_m(self) -> float:
        return sum(self.leg_land_m.values(), 0.0)

    def nearest_m(self, index: int) -> float | None:
        """The distance from a leg to the nearest land, or None if that is beyond reach."""
        return finish(_measure(self.lines[index], self._legs[index]))


def survey(lines: Sequence[Line], with_nearest: bool = False) -> Job[Survey]:
    """Look for land along lines on the Earth. Legs seen lately are not looked at again."""
    legs = []
    for index, line in enumerate(lines):
        if (leg := _remembered.pop(line, None)) is None:
            leg = yield from _part(_examine(line), index, len(lines))
        _remembered[line] = leg
        if with_nearest and line.distance_m > _LONG_LEG_M:
            yield from _part(_measure(line, leg), index, len(lines))
        legs.append(leg)
        if index % 256 == 0:
            yield index / len(lines)
    for line in list(islice(_remembered, max(0, len(_remembered) - len(lines) - _SPARE_LEGS))):
        del _remembered[line]
    return _judge(lines, legs)


def _part(job: Job[T], index: int, count: int) -> Job[T]:
    """One of several equal jobs, with its progress as a fraction of them all."""
    try:
        while True:
            yield (index + next(job)) / count
    except StopIteration as done:
        result: T = done.value
        return result


def _examine(line: Line) -> Job[_Leg]:
    ashore: list[list[float]] = []
    for from_m, to_m, is_land in coast.over_land(line):
        if is_land and ashore and ashore[-1][1] == from_m:
            ashore[-1][1] = to_m
        elif is_land and to_m > from_m:
            ashore.append([from_m, to_m])
        yield to_m / (line.distance_m or 1) / 2
    spans = []
    for from_m, to_m in ashore:
        spans.append(Span(from_m, to_m, not _may_be_error(line, from_m, to_m)))
        yield 0.5 + to_m / line.distance_m / 2
    near_m = [span.from_m for span in spans]
    if not any(span.certain and 0 < span.from_m < span.to_m < line.distance_m for span in spans):
        for along_m in coast.approaches(line, ERROR_M):
            near_m.append(along_m)
            yield 1.0
    return _Leg(tuple(spans), tuple(sorted(near_m)))


def _may_be_error(line: Line, from_m: float, to_m: float) -> bool:
    """Whether a span would be afloat if the coast were moved by no more than its error.

    Some water is taken with it at each end, so that no shift along the line can leap a spit. What
    can be passed on either hand is an islet, which is there whatever its exact shape.
    """
    if to_m - from_m > 10 * ERROR_M:
        return False
    first_m, last_m = max(from_m - 2 * ERROR_M, 0.0), min(to_m + 2 * ERROR_M, line.distance_m)
    ends = line.position_at(first_m), line.position_at(last_m)
    course_deg = line.course_at(from_m) or 0.0

    def floats(turn_deg: float) -> bool:
        for shift_m in (ERROR_M / 8, ERROR_M / 4, ERROR_M / 2, ERROR_M * 3 / 4, ERROR_M):
            a, b = (_shifted(end, course_deg + turn_deg, shift_m) for end in ends)
            if not coast.crosses_land(RhumbLine.between(a, b, line.ellipsoid)):
                return True
        return False

    if from_m > 0 and to_m < line.distance_m:
        return floats(90) != floats(-90)
    return any(floats(turn_deg) for turn_deg in range(0, 360, 45))


def _shifted(position: Position, course_deg: float, distance_m: float) -> Position:
    arc_deg, course = distance_m / NAUTICAL_MILE_M / 60, radians(course_deg)
    lat_deg = max(-90.0, min(90.0, position.lat_deg + arc_deg * cos(course)))
    east_deg = arc_deg * sin(course) / cos(radians(position.lat_deg))
    return Position(lat_deg, position.lon_deg + east_deg)


def _measure(line: Line, leg: _Leg) -> Job[float | None]:
    if not leg.is_measured:
        is_ashore = leg.spans or coast.is_land(line.start)
        leg.nearest_m = 0.0 if is_ashore else (yield from coast.shore_distance(line, REACH_M))
        leg.is_measured = True
    return leg.nearest_m


def _judge(lines: Sequence[Line], legs: Sequence[_Leg]) -> Survey:
    run_m = list(accumulate((line.distance_m for line in lines), initial=0.0))
    if not lines:
        return Survey(lines, run_m, [], {}, {}, (End(0.0, 0.0), End(0.0, 0.0)), legs)
    start_inland_m, out_m = _harbour(lines[0].start, lines[0].ellipsoid)
    end_inland_m, in_m = _harbour(lines[-1].end, lines[-1].ellipsoid)
    start, end = End(start_inland_m, 0.0), End(end_inland_m, 0.0)

    crossings = []
    leg_land_m: dict[int, float] = {}
    for stretch in _stretches(legs, run_m):
        (first, begun), (last, ended) = stretch[0], stretch[-1]
        from_m, to_m = run_m[first] + begun.from_m, run_m[last] + ended.to_m
        at_berth = (out_m and to_m < _BERTH_M) or (in_m and from_m > run_m[-1] - _BERTH_M)
        if at_berth or not any(span.certain for _, span in stretch):
            continue
        if from_m == 0 and to_m < min(out_m, run_m[-1]):
            start = End(start_inland_m, to_m - from_m)
        elif to_m == run_m[-1] and from_m > max(run_m[-1] - in_m, 0):
            end = End(end_inland_m, to_m - from_m)
        else:
            pieces = [_piece(lines[index], span) for index, span in stretch]
            crossings.append(Crossing(first, begun.from_m, to_m - from_m, pieces))
            for index, span in stretch:
                leg_land_m[index] = leg_land_m.get(index, 0.0) + span.to_m - span.from_m
    close = {
        index: along_m
        for index, leg in enumerate(legs)
        if index not in leg_land_m
        for along_m in reversed(leg.near_m)
        if out_m <= run_m[index] + along_m <= run_m[-1] - in_m
    }
    return Survey(lines, run_m, crossings, leg_land_m, close, (start, end), legs)


def _stretches(legs: Sequence[_Leg], run_m: Sequence[float]) -> Iterator[list[tuple[int, Span]]]:
    """The spans, each with the index of its leg, joined where one runs on into the next."""
    parts: list[tuple[int, Span]] = []
    for index, leg in enumerate(legs):
        for span in leg.spans:
            if parts and run_m[parts[-1][0]] + parts[-1][1].to_m != run_m[index] + span.from_m:
                yield parts
                parts = []
            parts.append((index, span))
    if parts:
        yield parts


def _piece(line: Line, span: Span) -> Line:
    if span.to_m - span.from_m == line.distance_m:
        return line
    between = Geodesic.between if isinstance(line, Geodesic) else RhumbLine.between
    return between(line.position_at(span.from_m), line.position_at(span.to_m), line.ellipsoid)


def _harbour(position: Position, earth: Ellipsoid) -> tuple[float | None, float]:
    """How far inland an end lies, and for how far from it a line may be in harbour."""
    point = RhumbLine.between(position, position, earth)
    if not coast.is_land(position):
        return 0.0, _HARBOUR_M if finish(coast.shore_distance(point, ERROR_M)) is not None else 0.0
    inland_m = finish(coast.shore_distance(point, REACH_M))
    return inland_m, 0.0 if inland_m is None or inland_m > INLAND_M else _HARBOUR_M + 2 * inland_m
