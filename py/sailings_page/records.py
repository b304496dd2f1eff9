"""A saved route or place, and the JSON that it is kept as. docs/routes.md gives the format."""

import json
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeAlias

from sailings.geodesy import LINES, Position
from sailings.navigation.route import Route, Waypoint

VERSION = 1


class SavedRoute(NamedTuple):
    """A route with the text of its other fields, such as speed and departure."""

    route: Route
    fields: Mapping[str, str]
    saved: str


class Place(NamedTuple):
    name: str
    position: Position


class Unreadable(NamedTuple):
    reason: str


Record: TypeAlias = SavedRoute | Place | Unreadable


def write(record: SavedRoute | Place) -> str:
    content: dict[str, object]
    if isinstance(record, Place):
        position = [record.position.lat_deg, record.position.lon_deg]
        content = {"kind": "place", "name": record.name, "position": position}
    else:
        content = {
            "kind": "route",
            "name": record.route.name,
            "saved": record.saved,
            "fields": record.fields,
            "waypoints": [_row(waypoint) for waypoint in record.route.waypoints],
        }
    return json.dumps({"version": VERSION, **content}, separators=(",", ":"))


def _row(waypoint: Waypoint) -> list[object]:
    row: list[object] = [
        waypoint.position.lat_deg,
        waypoint.position.lon_deg,
        waypoint.name,
        waypoint.line,
        waypoint.turn_radius_nm,
        waypoint.port_limit_nm,
        waypoint.starboard_limit_nm,
    ]
    while row[-1] is None:
        row.pop()
    return row


def read(text: str) -> Record:
    try:
        content = json.loads(text)
        if content["version"] > VERSION:
            return Unreadable("It was saved by a newer version of Sailings.")
        _checked(content["version"], lambda version: version == VERSION)
        name = _text(content["name"])
        if content["kind"] == "place":
            return Place(name, Position(*content["position"]))
        _checked(content["kind"], lambda kind: kind == "route")
        route = Route(name, tuple(_waypoint(*row) for row in content["waypoints"]))
        fields = {field: _text(text) for field, text in content["fields"].items()}
        return SavedRoute(route, fields, _text(content["saved"]))
    except (ValueError, LookupError, TypeError, AttributeError, OverflowError, RecursionError):
        return Unreadable("It is damaged.")


def _waypoint(lat_deg: float, lon_deg: float, name: str, line: str, *lengths: Any) -> Waypoint:
    _checked(lengths, lambda _: len(lengths) <= 3)
    for length in lengths:
        _checked(length, lambda nm: nm is None or 0 <= nm < float("inf"))
    return Waypoint(Position(lat_deg, lon_deg), _text(name), _checked(line, LINES.get), *lengths)


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(value)
    return value


def _checked(value: Any, holds: Callable[[Any], object]) -> Any:
    if not holds(value):
        raise ValueError(value)
    return value
