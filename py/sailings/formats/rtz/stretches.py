"""Which of its file's legs each leg of an edited route stands for."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from sailings.formats.rtz.schema import LENGTHS
from sailings.geodesy import LINES, WGS84
from sailings.geodesy.geometry.nearest_point import cross_track
from sailings.jobs import Job
from sailings.navigation.routes.editing import leg_back_from, leg_to
from sailings.navigation.routes.route import LEG_KEYS, Waypoint

_CORRIDOR = ("line", *(key for key in LENGTHS.values() if key in LEG_KEYS))
_ON_THE_LINE_M = 2.0  # a position typed to 0.001′ can be so near
_A_SLICE = 200


class Stretch(NamedTuple):
    """`legs` are the file's, each by the index of its end: one, several merged, or none.

    It `is_whole` if it lies between the two ends of just one, and `is_same_water` if it also keeps
    to that leg's line and limits. Either may be so when it is reversed, or is one of its parts.
    """

    legs: range = range(0)
    is_whole: bool = False
    is_same_water: bool = False


def stretches(
    new: Sequence[Waypoint], old: Sequence[Waypoint], origins: Sequence[int | None]
) -> Job[list[Stretch]]:
    """For the leg to each new waypoint. `origins` has the index that each had, if any."""
    found = [Stretch()] * len(new)
    known = [(index, origin) for index, origin in enumerate(origins) if origin is not None]
    for count, ((start, was_start), (end, was_end)) in enumerate(pairwise(known), 1):
        legs = range(min(was_start, was_end) + 1, max(was_start, was_end) + 1)
        stretch = Stretch(legs)
        if len(legs) == 1:
            ends, is_reversed = (old[was_start], old[was_end]), was_end < was_start
            is_same = yield from _keeps_to(new[start : end + 1], *ends, is_reversed)
            stretch = Stretch(legs, True, is_same)
        found[start + 1 : end + 1] = [stretch] * (end - start)
        if not count % _A_SLICE:
            yield 0.0
    # Beyond the outermost of its waypoints, a route may still cover part of a leg of the file's.
    if known:
        (first, was_first), (last, was_last) = known[0], known[-1]
        for indices, origin in (
            (range(1, first + 1), was_first),
            (range(last + 1, len(new)), was_last),
        ):
            if 0 < origin < len(old) - 1 or first == last:
                for index in indices:
                    found[index] = Stretch(range(max(origin, 1), min(origin + 2, len(old))))
    return found


def _keeps_to(
    waypoints: Sequence[Waypoint], start: Waypoint, end: Waypoint, is_reversed: bool
) -> Job[bool]:
    """Whether the legs through these waypoints are the leg from `start` to `end`."""
    leg = leg_back_from(start) if is_reversed else leg_to(end)
    if (waypoints[0].position, waypoints[-1].position) != (start.position, end.position):
        return False
    if any(getattr(each, key) != leg[key] for each in waypoints[1:] for key in _CORRIDOR):
        return False
    for added in waypoints[1:-1]:
        line = LINES[leg["line"]].between(start.position, end.position, WGS84)
        if (
            not line.distance_m
            or cross_track(line, added.position).nearest.range_m > _ON_THE_LINE_M
        ):
            return False
        yield 0.0
    return True
