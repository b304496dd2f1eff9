"""Edits to a route. Each gives a new Route, and keeps every Waypoint that it does not change.

A waypoint holds the leg that arrives at it, but a leg's quantities belong to the water. So an edit
that changes which waypoints are neighbours also hands those quantities on.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from math import cos, hypot, radians
from operator import attrgetter
from typing import Any

from sailings.errors import InputError
from sailings.geodesy import Ellipsoid, Geodesic, Position
from sailings.geodesy.angles import longitude_difference
from sailings.navigation.routes.route import (
    LEG_KEYS,
    MOST_POINTS,
    QUANTITIES,
    Route,
    Waypoint,
    joined_notes,
)
from sailings.navigation.tracks.legs import rhumb_legs_within

PLAIN_LEG: dict[str, Any] = {key: getattr(Waypoint(Position(0, 0)), key) for key in LEG_KEYS}
_REVERSED_KEYS = {QUANTITIES[key].on_reverse or key: key for key in LEG_KEYS}


def insert(route: Route, index: int, waypoint: Waypoint) -> Route:
    """Put a waypoint before the one at `index`, or last if that is the number of waypoints.

    Within a leg, both parts are sailed as it was, but for what the waypoint has of its own.
    """
    waypoints = list(route.waypoints)
    if 0 < index < len(waypoints):
        own = {key: value for key, value in leg_to(waypoint).items() if value != PLAIN_LEG[key]}
        waypoint = _changed(waypoint, **leg_to(waypoints[index]) | own)
    elif index == 0 and waypoints:
        waypoints[0] = _with_new_leg(waypoints[0])
    waypoints.insert(index, waypoint)
    return _with(route, waypoints)


def split_leg(route: Route, index: int, position: Position) -> Route:
    """Put a new waypoint into the leg that arrives at `index`."""
    return insert(route, index, Waypoint(position))


def remove_range(route: Route, first: int, last: int) -> Route:
    """Take out these two waypoints, given in either order, and all between them.

    The leg across the gap has each quantity merged from the legs that it replaces.
    """
    first, last = sorted((first, last))
    before, after = route.waypoints[:first], list(route.waypoints[last + 1 :])
    if after:
        leg = _merged_leg(route.waypoints[first - 1 : last + 2]) if before else PLAIN_LEG
        after[0] = _changed(after[0], **leg)
    return _with(route, [*before, *after])


def remove(route: Route, index: int) -> Route:
    return remove_range(route, index, index)


def change(route: Route, index: int, **fields: Any) -> Route:
    """Give one waypoint new values for some of its fields."""
    waypoints = list(route.waypoints)
    waypoints[index] = _changed(waypoints[index], **fields)
    return _with(route, waypoints)


def move(route: Route, index: int, to_index: int) -> Route:
    """Reorder, so that the waypoint at `index` ends up at `to_index`.

    Waypoints that were neighbours keep the leg between them. Any other leg is new water.
    """
    old, order = route.waypoints, list(range(len(route.waypoints)))
    order.insert(to_index, order.pop(index))
    waypoints = [_changed(old[order[0]], **PLAIN_LEG) if order[0] else old[0]]
    for start, end in pairwise(order):
        if end == start + 1:
            waypoints.append(old[end])
        elif end == start - 1:
            waypoints.append(_changed(old[end], **leg_back_from(old[start])))
        else:
            waypoints.append(_with_new_leg(old[end]))
    return _with(route, waypoints)


def reverse(route: Route) -> Route:
    """The same track sailed the other way, with each limit on the same side of the water."""
    backward = route.waypoints[::-1]
    # Each leg now arrives where it used to leave. The first waypoint's unused leg goes round to
    # the new first, so that reversing twice restores the route.
    waypoints = [
        _changed(waypoint, **leg_back_from(previous))
        for waypoint, previous in zip(backward, backward[-1:] + backward[:-1], strict=True)
    ]
    return _with(route, waypoints)


def break_leg(route: Route, index: int, earth: Ellipsoid, tolerance_m: float) -> Route:
    """Replace the great circle that arrives at `index`, if one does, by rhumb legs close to it."""
    waypoints = list(route.waypoints)
    end = waypoints[index]
    if index == 0 or end.line != "geodesic":
        return route
    line = Geodesic.between(waypoints[index - 1].position, end.position, earth)
    end = replace(end, line="rhumb")
    added = [on_leg_to(end, position) for position in rhumb_legs_within(line, tolerance_m)[1:-1]]
    waypoints[index : index + 1] = [*added, end]
    return _with(route, waypoints)


def retype(route: Route, typed: Sequence[Waypoint]) -> Route:
    """The route with its waypoints read afresh from text, which does not hold their `source_id`.

    Each is taken for the old one in the same place or, failing that, for the one of its name.
    """
    waypoints, old = list(typed), [waypoint for waypoint in route.waypoints if waypoint.source_id]
    for key in attrgetter("position", "name"), attrgetter("position"), attrgetter("name"):
        taken = {waypoint.source_id for waypoint in waypoints}
        free: dict[object, list[str]] = {}
        for waypoint in reversed(old):
            if waypoint.source_id not in taken and key(waypoint):
                free.setdefault(key(waypoint), []).append(waypoint.source_id)
        for index, waypoint in enumerate(waypoints if free else ()):
            if not waypoint.source_id and (alike := free.get(key(waypoint))):
                waypoints[index] = replace(waypoint, source_id=alike.pop())
    return _with(route, waypoints)


def on_leg_to(end: Waypoint, position: Position, name: str = "") -> Waypoint:
    """A new waypoint that splits the leg into `end`, and so has that leg's quantities."""
    return Waypoint(position, name, **leg_to(end))


def leg_to(end: Waypoint) -> dict[str, Any]:
    """The quantities of the leg that arrives at a waypoint."""
    return {key: getattr(end, key) for key in LEG_KEYS}


def leg_back_from(end: Waypoint) -> dict[str, Any]:
    """Those of the same leg, sailed the other way."""
    return {new: getattr(end, old) for new, old in _REVERSED_KEYS.items()}


def _merged_leg(waypoints: Sequence[Waypoint]) -> dict[str, Any]:
    """The quantities of one leg from the first of these waypoints to the last."""
    _, longest = max(pairwise(waypoints), key=lambda leg: _rough_length_deg(*leg))
    leg = leg_to(longest)
    for key in LEG_KEYS:
        values = [getattr(end, key) for end in waypoints[1:]]
        if QUANTITIES[key].on_merge == "least":
            leg[key] = min((value for value in values if value is not None), default=None)
        elif QUANTITIES[key].on_merge == "all" and len(set(values)) > 1:
            leg[key] = joined_notes(values)
    return leg


def _rough_length_deg(start: Waypoint, end: Waypoint) -> float:
    a, b = start.position, end.position
    east_deg = longitude_difference(a.lon_deg, b.lon_deg) * cos(radians(a.lat_deg + b.lat_deg) / 2)
    return hypot(east_deg, b.lat_deg - a.lat_deg)


def _with_new_leg(end: Waypoint) -> Waypoint:
    """At the end of a leg through other water, which is still of the same kind."""
    return _changed(end, **PLAIN_LEG | {"line": end.line})


def _changed(waypoint: Waypoint, **fields: Any) -> Waypoint:
    if all(getattr(waypoint, name) == value for name, value in fields.items()):
        return waypoint
    return replace(waypoint, **fields)


def _with(route: Route, waypoints: list[Waypoint]) -> Route:
    if len(waypoints) > MOST_POINTS:
        raise InputError(f"A route can have {MOST_POINTS:,} waypoints at most.")
    return replace(route, waypoints=tuple(waypoints))
