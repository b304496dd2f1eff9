"""GPX: 1.0 and 1.1 read, 1.1 written."""

from collections.abc import Iterator

from sailings.formats.common.coordinates import read_degrees, write_degrees
from sailings.formats.common.found import Found, left_out
from sailings.formats.common.shapes import Shape, line_routes, point_route
from sailings.formats.decoding.limits import Tally
from sailings.formats.decoding.safe_xml import DECLARATION, Element, escaped, walk
from sailings.jobs import Job
from sailings.navigation.route import Route, Waypoint

_POINTS = {"gpx/rte/rtept": "route", "gpx/trk/trkseg/trkpt": "track", "gpx/wpt": "waypoints"}
_POINTS["gpx/trk/trkpt"] = "track"  # some programs leave out the segment
_LEFT_OUT = {
    "ele": "heights",
    "time": "times",
    "desc": "descriptions",
    "cmt": "comments",
    "sym": "symbols",
    "link": "links",
    "url": "links",
    "extensions": "the maker's extensions",
}


def read_gpx(text: str, tally: Tally) -> Job[list[Found]]:
    """Routes, then tracks, then the loose waypoints."""
    reader = _Reader(tally)
    yield from walk(text, reader.visit)
    routes = []
    for shape in sorted(reader.lines, key=lambda shape: shape.kind == "track"):
        found = yield from line_routes(shape, "GPX")
        routes += [(one, shape.kind) for one in found]
        yield 0.0
    if reader.loose:
        routes.append((point_route(Shape("waypoints", "", [reader.loose]), "GPX"), "waypoints"))
    notes = {kind: left_out(things) for kind, things in reader.dropped.items()}
    return [found._replace(notes=[*found.notes, *notes[kind]]) for found, kind in routes]


class _Reader:
    def __init__(self, tally: Tally) -> None:
        self.tally = tally
        self.lines: list[Shape] = []
        self.loose: list[Waypoint] = []
        self.dropped: dict[str, dict[str, None]] = {kind: {} for kind in _POINTS.values()}
        self.parts: list[list[Waypoint]] = [[]]
        self.name = self.line_name = ""

    def visit(self, element: Element) -> None:
        path = element.path
        parent, _, name = path.rpartition("/")
        if path in _POINTS:
            self.tally.count_point(loose=name == "wpt")
            position = read_degrees(element.get("lat"), element.get("lon"))
            (self.loose if name == "wpt" else self.parts[-1]).append(Waypoint(position, self.name))
            self.name = ""
        elif parent in _POINTS:
            if name == "name":
                self.name = element.text.strip()
            elif name in _LEFT_OUT:
                self.dropped[_POINTS[parent]][_LEFT_OUT[name]] = None
        elif path in ("gpx/rte/name", "gpx/trk/name"):
            self.line_name = element.text.strip()
        elif path == "gpx/trk/trkseg" and self.parts[-1]:
            self.parts.append([])
        elif path in ("gpx/rte", "gpx/trk"):
            if any(self.parts):
                kind = "route" if name == "rte" else "track"
                self.lines.append(Shape(kind, self.line_name, self.parts))
            self.parts, self.line_name = [[]], ""


def write_gpx(route: Route) -> Iterator[str]:
    yield DECLARATION
    yield '<gpx version="1.1" creator="Sailings" xmlns="http://www.topografix.com/GPX/1/1">\n'
    yield f"  <rte>{_name(route.name)}\n"
    for waypoint in route.waypoints:
        lat, lon = write_degrees(waypoint.position)
        yield f'    <rtept lat="{lat}" lon="{lon}">{_name(waypoint.name)}</rtept>\n'
    yield "  </rte>\n</gpx>\n"


def _name(name: str) -> str:
    return f"<name>{escaped(name)}</name>" if name else ""
