"""GPX: 1.0 and 1.1 read, 1.1 written, with the speeds and times that OpenCPN adds to it.

OpenCPN holds a stay as the time of leaving. That needs a departure, so the stay is written too.
"""

from collections.abc import Iterator, Mapping

from sailings.errors import InputError
from sailings.formats.common.coordinates import read_degrees, write_degrees
from sailings.formats.common.export import ExportPlan, joined
from sailings.formats.common.imported import ImportedRoute, left_out
from sailings.formats.common.shapes import Shape, line_routes, point_route
from sailings.formats.common.timetable import (
    Timing,
    read_instant,
    read_knots,
    with_schedule,
    write_instant,
    write_knots,
    write_period,
)
from sailings.formats.decoding.limits import Tally
from sailings.formats.decoding.safe_xml import DECLARATION, Element, escaped, walk
from sailings.jobs import Job, each
from sailings.navigation.routes.route import Route, Waypoint
from sailings.navigation.routes.schedule import Schedule
from sailings.notation.times import read_duration
from sailings.notes import Note, warning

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
}
_OF_ROUTE, _OF_POINT = "gpx/rte/extensions/", "gpx/rte/rtept/extensions/"
# Garmin's programs give the way on from a route point as a list of these.
_SHAPING = f"{_OF_POINT}routepointextension/rpt"
_NAMESPACES = ' xmlns:opencpn="http://www.opencpn.org" xmlns:sailings="urn:sailings:gpx"'


def read_gpx(text: str, tally: Tally) -> Job[list[ImportedRoute]]:
    """Routes, then tracks, then the loose waypoints."""
    reader = _GpxReader(tally)
    yield from walk(text, reader.visit)
    notes = {kind: left_out(things) for kind, things in reader.dropped.items()}
    routes = []
    for shape, extensions in sorted(reader.lines, key=lambda line: line[0].kind == "track"):
        stretches = yield from line_routes(shape, "GPX")
        if extensions.shaping or extensions.route or extensions.points:
            stretches = [(yield from extensions.applied(stretches[0]))]
        routes += [one.noted(notes[shape.kind]) for one in stretches]
        yield 0.0
    if reader.loose:
        loose = point_route(Route("", tuple(reader.loose)), "GPX waypoints")
        routes.append(loose.noted(notes["waypoints"]))
    return routes


class _Extensions:
    """What the extensions say of a route: the text for it, and for its points by their index."""

    def __init__(self) -> None:
        self.route: dict[str, str] = {}
        self.points: dict[int, dict[str, str]] = {}
        self.shaping = 0

    def applied(self, imported: ImportedRoute) -> Job[ImportedRoute]:
        try:
            timings = yield from each(range(len(imported.route.waypoints)), self._timing)
            speed_kn = read_knots(self.route.get("planned_speed"))
            imported = yield from with_schedule(imported, timings, speed_kn)
        except InputError as error:
            note = warning(f"The speeds and times are not used. {error.cause}")
            imported = imported.noted([note])
        note = Note(f"Garmin's shaping points are taken as waypoints: {self.shaping:,}.")
        return imported.noted([note]) if self.shaping else imported

    def _timing(self, index: int) -> Timing:
        given = self.points.get(index, {})
        leaving = given.get("etd") or (None if index else self.route.get("planned_departure"))
        stay_s = read_duration(given["stay"]) if "stay" in given else None
        return Timing(read_knots(given.get("planned_speed")), stay_s, None, read_instant(leaving))


class _GpxReader:
    def __init__(self, tally: Tally) -> None:
        self.tally = tally
        self.lines: list[tuple[Shape, _Extensions]] = []
        self.loose: list[Waypoint] = []
        self.dropped: dict[str, dict[str, None]] = {kind: {} for kind in _POINTS.values()}
        self.parts: list[list[Waypoint]] = [[]]
        self.line_name = ""
        self.extensions = _Extensions()
        self.texts: dict[str, str] = {}  # of the point being read
        self.shaping: list[Waypoint] = []
        self.is_shaped = False  # whether the last waypoint is a shaping point

    def visit(self, element: Element) -> None:
        path = element.path
        parent, _, name = path.rpartition("/")
        if path in _POINTS:
            self._add(element)
        elif parent in _POINTS:
            if name == "name" or (name in ("desc", "cmt") and _POINTS[parent] != "track"):
                self.texts[name] = element.text.strip()
            elif name in _LEFT_OUT:
                self.dropped[_POINTS[parent]][_LEFT_OUT[name]] = None
        elif path in ("gpx/rte/name", "gpx/trk/name"):
            self.line_name = element.text.strip()
        elif path == "gpx/trk/trkseg" and self.parts[-1]:
            self.parts.append([])
        elif path in ("gpx/rte", "gpx/trk"):
            if any(self.parts):
                kind = "route" if name == "rte" else "track"
                self.lines.append((Shape(kind, self.line_name, self.parts), self.extensions))
            self.parts, self.line_name, self.is_shaped = [[]], "", False
            self.extensions = _Extensions()
        elif "/extensions/" in path:
            self._extension(element)

    def _add(self, element: Element) -> None:
        self.tally.count_point(loose=element.name == "wpt")
        position, texts = read_degrees(element.get("lat"), element.get("lon")), self.texts
        # Programs fill these with the name when they have nothing else to say.
        remarks = dict.fromkeys(texts.pop(key, "") for key in ("desc", "cmt"))
        name = texts.pop("name", "")
        remark = "; ".join(text for text in remarks if text and text != name)
        points = self.loose if element.name == "wpt" else self.parts[-1]
        if self.is_shaped and element.name == "rtept" and points[-1].position == position:
            points.pop()
            self.extensions.shaping -= 1
        if texts:
            self.extensions.points[len(points)], self.texts = texts, {}
        points.append(Waypoint(position, name, remark=remark))
        self.is_shaped = False
        for point in self.shaping:
            if point.position != points[-1].position:
                points.append(point)
                self.extensions.shaping, self.is_shaped = self.extensions.shaping + 1, True
        self.shaping.clear()

    def _extension(self, element: Element) -> None:
        path = element.path
        if path == _SHAPING:
            self.tally.count_point()
            self.shaping.append(Waypoint(read_degrees(element.get("lat"), element.get("lon"))))
        elif path in (f"{_OF_ROUTE}planned_speed", f"{_OF_ROUTE}planned_departure"):
            self.extensions.route[element.name] = element.text
        elif path == f"{_OF_POINT}rte_properties":
            self.texts |= {key: element.get(key) for key in ("planned_speed", "etd")}
        elif path == f"{_OF_POINT}stay":
            self.texts["stay"] = element.text
        elif (kind := _POINTS.get(path.partition("/extensions/")[0])) and not (
            element.name == "routepointextension" or _SHAPING in path
        ):
            self.dropped[kind]["the maker's extensions"] = None


def write_gpx(plan: ExportPlan) -> Job[bytes]:
    return joined(_pieces(plan.route, plan.schedule), len(plan.route.waypoints))


def _pieces(route: Route, schedule: Schedule | None) -> Iterator[str]:
    yield DECLARATION
    yield '<gpx version="1.1" creator="Sailings" xmlns="http://www.topografix.com/GPX/1/1"'
    yield f"{_NAMESPACES if schedule else ''}>\n  <rte>{_texts({'name': route.name})}"
    if schedule:
        departure, speed_kn = schedule.departure, schedule.speed_kn
        planned = {
            "opencpn:planned_speed": write_knots(speed_kn) if speed_kn else "",
            "opencpn:planned_departure": write_instant(departure) if departure else "",
        }
        yield _extensions(_texts(planned))
    yield "\n"
    for index, waypoint in enumerate(route.waypoints):
        lat, lon = write_degrees(waypoint.position)
        texts = _texts({"name": waypoint.name, "desc": waypoint.remark})
        more = _extensions(_planned(schedule, index)) if schedule else ""
        yield f'    <rtept lat="{lat}" lon="{lon}">{texts}{more}</rtept>\n'
    yield "  </rte>\n</gpx>\n"


def _planned(schedule: Schedule, index: int) -> str:
    waypoint, own = schedule.passage.route.waypoints[index], ""
    if index and waypoint.speed_kn:
        own += f' planned_speed="{write_knots(waypoint.speed_kn)}"'
    if index and waypoint.stay_s and (leaving := schedule.leaving(index)):
        own += f' etd="{write_instant(leaving)}"'
    stay = "" if waypoint.stay_s is None else write_period(waypoint.stay_s)
    properties = f"<opencpn:rte_properties{own}/>" if own else ""
    return properties + _texts({"sailings:stay": stay})


def _texts(texts: Mapping[str, str]) -> str:
    return "".join(f"<{tag}>{escaped(text)}</{tag}>" for tag, text in texts.items() if text)


def _extensions(content: str) -> str:
    return f"<extensions>{content}</extensions>" if content else ""
