"""Reading GPX 1.0 and 1.1."""

import re
from dataclasses import replace

from sailings.formats.common.attributes import TIMED
from sailings.formats.common.coordinates import read_degrees
from sailings.formats.common.imported import ImportedRoute, left_out, listed
from sailings.formats.common.shapes import Shape, line_routes, point_route
from sailings.formats.decoding.limits import Tally
from sailings.formats.decoding.safe_xml import Element, walk
from sailings.formats.gpx.times import Times, unused_times
from sailings.jobs import Job
from sailings.navigation.routes.route import Route, Waypoint
from sailings.notation.datums import stated_datum
from sailings.notation.tokens import quoted
from sailings.notes import Note, warning

_POINTS = {"gpx/rte/rtept": "route", "gpx/trk/trkseg/trkpt": "track", "gpx/wpt": "waypoints"}
_POINTS["gpx/trk/trkpt"] = "track"  # some programs leave out the segment
_LEFT_OUT = {
    "ele": "heights",
    "desc": "descriptions",
    "cmt": "comments",
    "sym": "symbols",
    "link": "links",
    "url": "links",
}
_PLACES = ("gpx/wpt", "gpx/rte", "gpx/trk")
_WORDS = ("name", "desc", "cmt", "keywords", "src")
_OF_ROUTE, _OF_POINT = "gpx/rte/extensions/", "gpx/rte/rtept/extensions/"
_OPENCPN = ("planned_speed", "planned_departure", "time_display")
# Garmin's programs give the way on from a route point as a list of these.
_SHAPING = f"{_OF_POINT}routepointextension/rpt"


def read_gpx(text: str, tally: Tally) -> Job[list[ImportedRoute]]:
    """Routes, then tracks, then the loose waypoints."""
    reader = _GpxReader(tally)
    yield from walk(text, reader.visit)
    routes, file_datum = [], stated_datum("; ".join(reader.words))
    for shape, details in sorted(reader.lines, key=lambda line: line[0].kind == "track"):
        stretches = yield from line_routes(shape, "GPX")
        if details.times.route or details.times.points:
            stretches = [(yield from details.times.applied(stretches[0], reader.is_opencpn))]
        routes += details.added_to(stretches, file_datum)
        yield 0.0
    if reader.loose:
        loose = point_route(Route("", tuple(reader.loose)), "GPX waypoints")
        routes += reader.loose_details.added_to([loose], file_datum)
    return routes


class _Details:
    """What is said of a route, a track or the loose waypoints, other than where they are."""

    def __init__(self) -> None:
        self.times = Times()  # of a route
        self.recorded: list[str] = []  # the times of other points
        self.words: dict[str, None] = {}
        self.dropped: dict[str, None] = {}
        self.timed: dict[str, None] = {}  # the names of speeds and times that are not read
        self.shaping = 0

    def added_to(self, routes: list[ImportedRoute], file_datum: str) -> list[ImportedRoute]:
        notes, datum = [], stated_datum("; ".join(self.words)) or file_datum
        if self.shaping:
            notes.append(Note(f"Garmin's shaping points are taken as waypoints: {self.shaping:,}."))
        if self.recorded:
            notes.append(unused_times(self.recorded, "only a route's can be a plan"))
        if names := listed(map(quoted, self.timed)):
            notes.append(warning(f"The speeds or times in {names} are not used."))
        notes += left_out(self.dropped)
        return [one.noted(notes)._replace(route=replace(one.route, datum=datum)) for one in routes]


class _GpxReader:
    def __init__(self, tally: Tally) -> None:
        self.tally = tally
        self.lines: list[tuple[Shape, _Details]] = []
        self.loose: list[Waypoint] = []
        self.words: list[str] = []  # of the whole file
        self.is_opencpn = False
        self.parts: list[list[Waypoint]] = [[]]
        self.line_name = ""
        self.details, self.loose_details = _Details(), _Details()
        self.texts: dict[str, str] = {}  # of the point being read
        self.shaping: list[Waypoint] = []
        self.is_shaped = False  # whether the last waypoint is a shaping point

    def visit(self, element: Element) -> None:
        path, text = element.path, element.text.strip()
        parent, _, name = path.rpartition("/")
        details = self.loose_details if path.startswith("gpx/wpt") else self.details
        if name in ("desc", "cmt") or "datum" in name or (name in _WORDS and parent not in _POINTS):
            if path.startswith(_PLACES):
                details.words[f"{name} {text}"] = None
            else:
                self.words.append(f"{name} {text}")
        if path in _POINTS:
            self._add(element)
        elif parent in _POINTS:
            self._of_point(_POINTS[parent], name, text, details)
        elif path in ("gpx/rte/name", "gpx/trk/name"):
            self.line_name = text
        elif path == "gpx/trk/trkseg" and self.parts[-1]:
            self.parts.append([])
        elif path in ("gpx/rte", "gpx/trk"):
            if any(self.parts):
                kind = "route" if name == "rte" else "track"
                self.lines.append((Shape(kind, self.line_name, self.parts), details))
            self.parts, self.line_name, self.is_shaped = [[]], "", False
            self.details = _Details()
        elif path == "gpx":
            self.is_opencpn = "opencpn" in element.get("creator").lower()
        elif "/extensions/" in path and path.startswith(_PLACES):
            self._extension(element, details)

    def _of_point(self, kind: str, name: str, text: str, details: _Details) -> None:
        is_remark = name in ("desc", "cmt") and kind != "track"
        if name == "name" or is_remark or (name, kind) == ("time", "route"):
            self.texts[name] = text
        elif name == "time" and text:
            details.recorded[1:] = [text]
        elif name == "speed" and text:
            details.timed[name] = None
        elif name in _LEFT_OUT:
            details.dropped[_LEFT_OUT[name]] = None

    def _add(self, element: Element) -> None:
        self.tally.count_point(loose=element.name == "wpt")
        position, texts = read_degrees(element.get("lat"), element.get("lon")), self.texts
        # Programs fill these with the name when they have nothing else to say.
        remarks = dict.fromkeys(texts.pop(key, "") for key in ("desc", "cmt"))
        name = texts.pop("name", "")
        remark = "; ".join(text for text in remarks if text and text != name)
        # A leg's note begins the description too, for programs that know no better.
        if leg_note := texts.pop("leg_note", ""):
            remark = "" if remark == leg_note else remark.removeprefix(f"{leg_note}; ")
        points = self.loose if element.name == "wpt" else self.parts[-1]
        if self.is_shaped and element.name == "rtept" and points[-1].position == position:
            points.pop()
            self.details.shaping -= 1
        if texts:
            self.details.times.points[len(points)], self.texts = texts, {}
        points.append(Waypoint(position, name, remark=remark, leg_note=leg_note))
        self.is_shaped = False
        for point in self.shaping:
            if point.position != points[-1].position:
                points.append(point)
                self.details.shaping, self.is_shaped = self.details.shaping + 1, True
        self.shaping.clear()

    def _extension(self, element: Element, details: _Details) -> None:
        path = element.path
        if path == _SHAPING:
            self.tally.count_point()
            self.shaping.append(Waypoint(read_degrees(element.get("lat"), element.get("lon"))))
        elif path.removeprefix(_OF_ROUTE) in _OPENCPN:
            details.times.route[element.name] = element.text
        elif path == f"{_OF_POINT}rte_properties":
            self.texts |= {key: element.get(key) for key in ("planned_speed", "etd")}
        elif path.removeprefix(_OF_POINT) in ("stay", "leg_note"):
            self.texts[element.name] = element.text.strip()
        elif not (element.name == "routepointextension" or _SHAPING in path):
            for name, text in (element.name, element.text), *element.attributes.items():
                if name not in details.timed and TIMED.search(name) and re.search("[1-9]", text):
                    details.timed[name] = None
            if path.partition("/extensions/")[0] in _POINTS:
                details.dropped["the maker's extensions"] = None
