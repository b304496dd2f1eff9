"""A saved route or place, and the JSON that it is kept as. docs/routes.md gives the format."""

import json
from collections.abc import Mapping
from operator import attrgetter
from typing import Any, NamedTuple, TypeAlias

from sailings.geodesy import LINES, Position
from sailings.navigation.routes.route import QUANTITIES, Route, Waypoint
from sailings.notation.places import Place
from sailings.notes import warning
from sailings_page.storage.migration import from_version_2

# The version that added each cell of a waypoint's row. New ones go at the end of it.
_SINCE = {"name": 1, **{key: q.stored_since for key, q in QUANTITIES.items()}, "source_id": 2}
VERSION = max(_SINCE.values())

# A waypoint's row, after its latitude and longitude, and its length in each version.
_ROW = sorted(_SINCE, key=_SINCE.__getitem__)
_ROW_LENGTHS = {v: sum(since <= v for since in _SINCE.values()) for v in range(1, VERSION + 1)}
_cells = attrgetter("position.lat_deg", "position.lon_deg", *_ROW)


class SavedRoute(NamedTuple):
    """A route with the text of its other fields, such as speed and departure."""

    route: Route
    fields: Mapping[str, str]
    saved: str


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
            "kept": record.route.source_file,
            "datum": record.route.datum,
            "warnings": [note.text for note in record.route.opening_notes if note.is_warning],
            "waypoints": [_row(waypoint) for waypoint in record.route.waypoints],
        }
    return json.dumps({"version": VERSION, **content}, separators=(",", ":"))


def _row(waypoint: Waypoint) -> list[object]:
    row = list(_cells(waypoint))
    while row[-1] in (None, ""):
        row.pop()
    return row


def read(text: str) -> Record:
    try:
        content = json.loads(text)
        if (version := content["version"]) > VERSION:
            return Unreadable("It was saved by a newer version of Sailings.")
        longest, name = _ROW_LENGTHS[version], _text(content["name"])
        if content["kind"] == "place":
            return Place(Position(*content["position"]), name)
        _check(content["kind"] == "route")
        route = Route(
            name,
            tuple(_waypoint(longest, *row) for row in content["waypoints"]),
            _text(content["kept"]) if version > 1 else "",
            [warning(_text(text)) for text in content["warnings"]] if version > 2 else (),
            _text(content["datum"]) if version > 2 else "",
        )
        if version == 2:
            route = from_version_2(route)
        fields = {field: _text(text) for field, text in content["fields"].items()}
        return SavedRoute(route, fields, _text(content["saved"]))
    except (ValueError, LookupError, TypeError, AttributeError, OverflowError, RecursionError):
        return Unreadable("It is damaged.")


def _waypoint(longest: int, lat_deg: float, lon_deg: float, *row: Any) -> Waypoint:
    _check(len(row) <= longest and row[1] in LINES)
    cells = dict(zip(_ROW, row, strict=False))
    for name, cell in cells.items():
        kind = QUANTITIES[name].kind if name in QUANTITIES else "text"
        if kind in ("text", "line"):
            _text(cell)
        elif cell is not None:
            _check(0 <= cell < float("inf") and (cell > 0 or kind != "speed"))
    return Waypoint(Position(lat_deg, lon_deg), **cells)


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(value)
    return value


def _check(holds: bool) -> None:
    if not holds:
        raise ValueError
