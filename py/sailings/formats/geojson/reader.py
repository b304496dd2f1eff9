"""Reading GeoJSON."""

import re
import zlib
from collections.abc import Iterator
from typing import Any

from sailings.errors import InputError, located
from sailings.formats.common.attributes import Attributes
from sailings.formats.common.coordinates import checked_position, decimal, read_figure
from sailings.formats.common.imported import ImportedRoute, UnknownFormat, left_out, listed
from sailings.formats.common.shapes import Shape, drawn_routes
from sailings.formats.decoding.bounded_json import Sink, read_json
from sailings.formats.decoding.limits import Tally
from sailings.geodesy import Position
from sailings.jobs import Job, each
from sailings.navigation.routes.route import Route, Waypoint
from sailings.notation.tokens import quoted

# What each geometry is taken as, and how many arrays stand round each of its positions.
_GEOMETRIES = {
    "point": ("points", 0),
    "multipoint": ("points", 1),
    "linestring": ("line", 1),
    "multilinestring": ("line", 2),
    "polygon": ("polygon", 2),
    "multipolygon": ("polygon", 3),
}
_MEMBERS = {"featurecollection": "features", "geometrycollection": "geometries"}
# Marks a line that has vertices between its waypoints only so as to trace the legs. Its value is a
# checksum of the vertices, so that a line since edited is not passed over in favour of the points.
TRACE = "trace"
_STRUCTURE = {
    "type",
    "id",
    "bbox",
    "crs",
    "properties",
    "geometry",
    "coordinates",
    *_MEMBERS.values(),
}
_NAMES = ("name", "title", "label")
_KNOWN = (*_NAMES, "remark", TRACE)
# WGS 84, and ETRS89, NAD83 and GDA, which lie within two metres or so of it.
_DEGREES = re.compile(r"(?i)(?:CRS:?84h?|\b(?:4326|4979|4258|4269|4283|7844))$")
_SURROGATE = re.compile("[\ud800-\udfff]")


def read_geojson(text: str, tally: Tally) -> Job[list[ImportedRoute]]:
    reader = _GeoJsonReader(tally)
    values = yield from read_json(text, reader.sink_for)
    if len(values) == 1 and isinstance(values[0], list):
        values = values[0]
    if not any(_type(value) in (*_GEOMETRIES, *_MEMBERS, "feature") for value in values[:1]):
        raise UnknownFormat("This is JSON, but not GeoJSON.")
    for value in values:
        yield from reader.read(value, "")
    sets = [Route("", tuple(reader.points))] if reader.points else []
    routes = yield from drawn_routes(reader.lines, sets, "GeoJSON")
    if reader.has_waypoints:  # then the lines beside them are only drawings of legs and limits
        routes.sort(key=lambda imported: imported.kind != "GeoJSON points")
    if others := [key for key in reader.properties if key not in reader.attributes.planned]:
        reader.dropped[f"the properties {listed(map(quoted, others), 4)}"] = None
    notes = left_out(reader.dropped)
    return [imported.noted(notes) for imported in reader.attributes.applied(routes)]


class _GeoJsonReader:
    def __init__(self, tally: Tally) -> None:
        self.tally = tally
        self.lines: list[Shape] = []
        self.points: list[Waypoint] = []
        self.dropped: dict[str, None] = {}
        self.properties: dict[str, None] = {}
        self.attributes = Attributes()
        self.has_waypoints = False
        self.trace: Any = None
        self.remark = ""
        self.features = self.objects = 0

    def sink_for(self, members: dict[str, Any], key: str) -> Sink | None:
        """Take a collection's features one at a time, so that they are never all in memory."""
        if key != "features" or _type(members) != "featurecollection":
            return None
        _check_system(members.get("crs"))
        return lambda feature: self.read(feature, "")

    def read(self, value: Any, name: str) -> Job[None]:
        self.objects += 1
        if not self.objects % 200:
            yield 0.0
        kind = _type(value)
        if not kind:
            raise InputError("Something that should be a GeoJSON object has no type.")
        _check_system(value.get("crs"))
        self._attributes({key: value[key] for key in value if key not in _STRUCTURE})
        if kind in _MEMBERS:
            for member in _consumed(value.get(_MEMBERS[kind])):
                yield from self.read(member, name)
        elif kind == "feature":
            self.features += 1
            with located(f"Feature {self.features}"):
                yield from self._feature(value)
        elif kind in _GEOMETRIES:
            yield from self._geometry(*_GEOMETRIES[kind], value.get("coordinates"), name)
        else:
            raise InputError(f"{quoted(value['type'])} is not a type of GeoJSON object.")

    def _feature(self, feature: dict[str, Any]) -> Job[None]:
        given = feature.get("properties")
        given = given if isinstance(given, dict) else {}
        names = {key.lower(): value for key, value in given.items()}
        name = next((names[key] for key in _NAMES if isinstance(names.get(key), str | float)), "")
        name = _SURROGATE.sub("\ufffd", name.strip()) if isinstance(name, str) else decimal(name)
        self.properties.update((key, None) for key in given if key.lower() not in _KNOWN)
        self._attributes({key: given[key] for key in given if key.lower() not in _KNOWN})
        remark = names.get("remark")
        self.remark = _SURROGATE.sub("\ufffd", remark.strip()) if isinstance(remark, str) else ""
        self.trace = names.get(TRACE)
        self.has_waypoints |= names.get("type") == "waypoint"
        if feature.get("geometry") is None:
            self.dropped["features with no geometry"] = None
        else:
            yield from self.read(feature["geometry"], name)

    def _attributes(self, members: dict[str, Any], depth: int = 0) -> None:
        """Of an array, such as a time for each vertex, the first item stands for all."""
        for name, value in members.items():
            first = value[0] if isinstance(value, list) and value else value
            if isinstance(first, dict) and not depth:
                self._attributes(first, 1)
            elif isinstance(first, str | float | list):
                self.attributes.add(_SURROGATE.sub("\ufffd", name), str(first).removesuffix(".0"))

    def _geometry(self, kind: str, depth: int, coordinates: Any, name: str) -> Job[None]:
        checksum = 0

        def waypoint(figures: Any) -> Waypoint:
            nonlocal checksum
            self.tally.count_point(loose=kind == "points")
            position = self._position(figures)
            if kind == "points":
                return Waypoint(position, name, remark=self.remark)
            checksum = add_to_checksum(checksum, position) if self.trace else 0
            return Waypoint(position)

        for _ in range(depth, 3 if kind == "polygon" else 2):
            coordinates = [coordinates]
        parts: list[list[Waypoint]] = []
        holes: set[int] = set()
        for part in _array(coordinates):
            for number, ring in enumerate(_array(part) if kind == "polygon" else [part]):
                if number:
                    holes.add(len(parts))
                parts.append((yield from each(_consumed(ring), waypoint)))
                if not len(parts) % 100:
                    yield 0.0
        if kind == "points":
            self.points += parts[0]
        elif any(parts):
            self.lines.append(Shape(kind, name, parts, self.trace == f"{checksum:08x}", holes))

    def _position(self, figures: Any) -> Position:
        if len(_array(figures)) < 2:
            raise InputError("A position needs a longitude and a latitude.")
        if figures[2:3] not in ([], [0.0], [None]):
            self.dropped["heights"] = None
        return checked_position(_number(figures[1], "latitude"), _number(figures[0], "longitude"))


def _type(value: Any) -> str:
    kind = value.get("type") if isinstance(value, dict) else None
    return kind.lower() if isinstance(kind, str) else ""


def _array(value: Any) -> list[Any]:
    if not isinstance(value, list):
        raise InputError("An array of features or coordinates is missing, or wrongly nested.")
    return value


def _consumed(value: Any) -> Iterator[Any]:
    """An array's items, each let go once it is read: to free them all at once is a long pause."""
    _array(value).reverse()
    while value:
        yield value.pop()


def _number(value: Any, what: str) -> float:
    if isinstance(value, float):
        return value
    if not isinstance(value, str):
        raise InputError(f"The {what} is not a number.")
    return read_figure(value, what)


def _check_system(crs: Any) -> None:
    """Files from before RFC 7946 may name a grid or another datum."""
    given = crs.get("properties") if isinstance(crs, dict) else {"name": crs} if crs else None
    if isinstance(given, dict):
        name = str(given.get("name") or given.get("code") or given.get("href")).removesuffix(".0")
        if not _DEGREES.search(name):
            raise InputError(
                f"The coordinates are in the system {quoted(name)}. "
                "Save the file again in WGS 84 longitude and latitude."
            )


def add_to_checksum(checksum: int, vertex: Position) -> int:
    return zlib.crc32(f"{vertex.lat_deg + 0.0:.9f} {vertex.lon_deg:.9f} ".encode(), checksum)
