"""Edits to a route. Each gives a new Route, and keeps every Waypoint that it does not change.

A waypoint holds the leg that arrives at it, so that leg's quantities go where it goes.
"""

from collections.abc import Sequence
from dataclasses import replace
from operator import attrgetter
from typing import Any

from sailings.errors import InputError
from sailings.geodesy import Ellipsoid, Geodesic, Position
from sailings.navigation.routes.route import LEG_KEYS, MOST_POINTS, QUANTITIES, Route, Waypoint
from sailings.navigation.tracks.legs import rhumb_legs_within


def insert(route: Route, index: int, waypoint: Waypoint) -> Route:
    """Put a waypoint before the one at `index`, or last if that is the number of waypoints."""
    waypoints = list(route.waypoints)
    waypoints.insert(index, waypoint)
    return _with(route, waypoints)


def split_leg(route: Route, index: int, position: Position) -> Route:
    """Put a waypoint into the leg that arrives at `index`. Both parts are sailed as it was."""
    return insert(route, index, on_leg_to(route.waypoints[index], position))


def remove_range(route: Route, first: int, last: int) -> Route:
    """Take out these two waypoints, given in either order, and all between them."""
    first, last = sorted((first, last))
    return _with(route, [*route.waypoints[:first], *route.waypoints[last + 1 :]])


def remove(route: Route, index: int) -> Route:
    waypoints = list(route.waypoints)
    del waypoints[index]
    return _with(route, waypoints)


def change(route: Route, index: int, **fields: Any) -> Route:
    """Give one waypoint new values for some of its fields."""
    waypoints = list(route.waypoints)
    waypoints[index] = _changed(waypoints[index], **fields)
    return _with(route, waypoints)


def move(route: Route, index: int, to_index: int) -> Route:
    """Reorder, so that the waypoint at `index` ends up at `to_index`."""
    waypoints = list(route.waypoints)
    waypoints.insert(to_index, waypoints.pop(index))
    return _with(route, waypoints)


def reverse(route: Route) -> Route:
    """The same track sailed the other way, with each limit on the same side of the water."""
    backward = route.waypoints[::-1]
    # Each leg now arrives where it used to leave. The first waypoint's unused leg goes round to
    # the new first, so that reversing twice restores the route.
    keys = {QUANTITIES[key].on_reverse or key: key for key in LEG_KEYS}
    waypoints = [
        _changed(waypoint, **{new: getattr(leg, old) for new, old in keys.items()})
        for waypoint, leg in zip(backward, backward[-1:] + backward[:-1], strict=True)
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
    return Waypoint(position, name, **{key: getattr(end, key) for key in LEG_KEYS})


def _changed(waypoint: Waypoint, **fields: Any) -> Waypoint:
    if all(getattr(waypoint, name) == value for name, value in fields.items()):
        return waypoint
    return replace(waypoint, **fields)


def _with(route: Route, waypoints: list[Waypoint]) -> Route:
    if len(waypoints) > MOST_POINTS:
        raise InputError(f"A route can have {MOST_POINTS:,} waypoints at most.")
    return replace(route, waypoints=tuple(waypoints))
