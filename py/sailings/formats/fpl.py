"""Garmin's flight plan: a table of waypoints in any order, and a route that refers to them."""

from dataclasses import replace

from sailings.errors import InputError
from sailings.formats.common.coordinates import read_degrees
from sailings.formats.common.imported import ImportedRoute
from sailings.formats.common.shapes import point_route
from sailings.formats.decoding.limits import Tally
from sailings.formats.decoding.safe_xml import Element, walk
from sailings.jobs import Job
from sailings.navigation.routes.route import Route, Waypoint
from sailings.notation.datums import stated_datum
from sailings.notation.tokens import quoted
from sailings.notes import Note, warning

_WAYPOINT = "flight-plan/waypoint-table/waypoint"
_ROUTE = "flight-plan/route"
_POINT = f"{_ROUTE}/route-point"
# Two waypoints may share an identifier, and are then told apart by these.
_QUALIFIERS = ("type", "country-code")
_NOTE = Note("The legs of a flight plan are great circles.")


def read_fpl(text: str, tally: Tally) -> Job[list[ImportedRoute]]:
    reader = _FlightPlanReader(tally)
    yield from walk(text, reader.visit)
    routes, datum = [], stated_datum("; ".join(reader.descriptions))
    for name, points in reader.routes:
        waypoints: list[Waypoint] = []
        for count, (line, point) in enumerate(points):
            waypoint = reader.find(line, point)
            waypoints.append(replace(waypoint, line="geodesic") if count else waypoint)
            if not count % 200:
                yield 0.0
        route = Route(name, tuple(waypoints), datum=datum)
        routes.append(ImportedRoute(route, "Garmin flight plan", [_NOTE, *reader.notes]))
    if not routes and reader.listed:
        routes.append(point_route(Route("", tuple(reader.listed), datum=datum), "Garmin waypoints"))
    return routes


class _FlightPlanReader:
    def __init__(self, tally: Tally) -> None:
        self.tally = tally
        self.listed: list[Waypoint] = []
        self.table: dict[str, dict[tuple[str, ...], set[Waypoint]]] = {}
        self.routes: list[tuple[str, list[tuple[int, dict[str, str]]]]] = []
        self.descriptions: list[str] = []
        self.notes: list[Note] = []
        # Of the open route, and of the open waypoint or point.
        self.name = ""
        self.points: list[tuple[int, dict[str, str]]] = []
        self.own: dict[str, str] = {}

    def visit(self, element: Element) -> None:
        if element.path.rpartition("/")[0] in (_WAYPOINT, _POINT):
            self.own[element.name.removeprefix("waypoint-")] = element.text.strip()
        elif element.path == _WAYPOINT:
            self._add(self.own)
            self.own = {}
        elif element.path == _POINT:
            self.tally.count_point()
            self.points.append((element.line, self.own))
            self.own = {}
        elif element.path == f"{_ROUTE}/route-name":
            self.name = element.text.strip()
        elif element.name in ("file-description", "route-description"):
            self.descriptions.append(element.text)
        elif element.name == "etd-zulu" and (text := element.text.strip()):  # ForeFlight's
            self.notes = [warning(f"The time of departure, {quoted(text)}, is not used.")]
        elif element.path == _ROUTE:
            if self.points:
                self.routes.append((self.name, self.points))
            self.name, self.points = "", []

    def find(self, line: int, point: dict[str, str]) -> Waypoint:
        name = point.get("identifier", "")
        namesakes = self.table.get(name, {})
        meant = namesakes.get(_qualifiers(point))
        if not meant and len(namesakes) == 1:
            (meant,) = namesakes.values()
        if not meant or len(meant) > 1:
            how_many = "more than one waypoint" if namesakes else "no waypoint"
            raise InputError(f"Line {line}: The table has {how_many} called {quoted(name)}.")
        return next(iter(meant))

    def _add(self, own: dict[str, str]) -> None:
        self.tally.count_point(loose=True)
        name, position = own.get("identifier", ""), read_degrees(own.get("lat"), own.get("lon"))
        self.listed.append(waypoint := Waypoint(position, name, remark=own.get("comment", "")))
        self.table.setdefault(name, {}).setdefault(_qualifiers(own), set()).add(waypoint)


def _qualifiers(own: dict[str, str]) -> tuple[str, ...]:
    return tuple(own.get(name, "") for name in _QUALIFIERS)
