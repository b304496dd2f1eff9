"""A route laid off on a figure: the line of each leg, and the distance run to each waypoint."""

from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import NamedTuple

from sailings.geodesy import LINES, Ellipsoid, Line
from sailings.jobs import Job
from sailings.navigation.routes.route import Route, Waypoint

_LEGS_A_SLICE = 32


class Passage(NamedTuple):
    """`run_m` has an item for each waypoint. `legs[i]` leaves waypoint i, so it has one fewer."""

    route: Route
    earth: Ellipsoid
    legs: list[Line]
    run_m: list[float]

    @property
    def distance_m(self) -> float:
        return self.run_m[-1] if self.run_m else 0.0


def lay_off(route: Route, earth: Ellipsoid, previous: Passage | None = None) -> Job[Passage]:
    """Solve each leg, except those that `previous` already has, wherever they lie in it."""
    known = {}
    if previous is not None and previous.earth == earth:
        known = dict(zip(_keys(previous.route.waypoints), previous.legs, strict=True))
    waypoints = route.waypoints
    legs: list[Line] = []
    solved = 0
    for index, key in enumerate(_keys(waypoints)):
        leg = known.get(key)
        if leg is None:
            start, end = waypoints[index : index + 2]
            leg = LINES[end.line].between(start.position, end.position, earth)
            solved += 1
            if solved % _LEGS_A_SLICE == 0:
                yield index / len(waypoints)
        legs.append(leg)
    run_m = list(accumulate([leg.distance_m for leg in legs], initial=0.0)) if waypoints else []
    return Passage(route, earth, legs, run_m)


def _keys(waypoints: tuple[Waypoint, ...]) -> Iterator[tuple[float, float, float, float, str]]:
    """All that a leg's line depends on, as plain values, which hash much faster than records."""
    for start, end in pairwise(waypoints):
        a, b = start.position, end.position
        yield a.lat_deg, a.lon_deg, b.lat_deg, b.lon_deg, end.line
