"""From the lines and points that GPX, KML and GeoJSON hold to the routes that they stand for."""

from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

from sailings.formats.common.imported import LOOSE_POINTS, RHUMB_LINES, ImportedRoute
from sailings.jobs import Job, each
from sailings.navigation.routes.route import Route, Waypoint
from sailings.notes import warning

_A_SLICE = 500


class Shape(NamedTuple):
    """A line in one part or several. `kind` is "line", "track" and so on.

    In a line that `follows`, the vertices between the file's points only trace the legs.
    """

    kind: str
    name: str
    parts: list[list[Waypoint]]
    follows: bool = False


def line_routes(shape: Shape, format_name: str) -> Job[list[ImportedRoute]]:
    """A line as one route if its parts meet end to end; otherwise as one for each stretch."""
    stretches: list[list[Waypoint]] = []

    def add(part: list[Waypoint]) -> None:
        if stretches and stretches[-1][-1].position == part[0].position:
            stretches[-1] += part[1:]
        else:
            stretches.append(list(part))

    def stretch_route(numbered: tuple[int, list[Waypoint]]) -> ImportedRoute:
        number, waypoints = numbered
        notes = [RHUMB_LINES]
        if len(stretches) > 1:
            which = f"part {number:,} of {len(stretches):,}"
            notes.append(warning(f"This is {which} of a {shape.kind} whose parts do not join."))
        return ImportedRoute(Route(shape.name, tuple(waypoints)), kind, notes)

    kind = f"{format_name} {shape.kind}"
    yield from each(filter(None, shape.parts), add)
    routes = yield from each(enumerate(stretches, 1), stretch_route)
    if len(stretches) > 1 and shape.kind == "track":
        note = f"The track's {len(stretches):,} parts are joined by legs that were not recorded."
        whole = Route(shape.name, tuple(chain.from_iterable(stretches)))
        routes.append(ImportedRoute(whole, f"{kind}, parts joined", [RHUMB_LINES, warning(note)]))
    return routes


def point_route(points: Route, kind: str) -> ImportedRoute:
    return ImportedRoute(points, kind, [LOOSE_POINTS] if len(points.waypoints) > 1 else [])


def drawn_routes(
    lines: list[Shape], sets: list[Route], format_name: str
) -> Job[list[ImportedRoute]]:
    """Lines, then sets of points, then the outlines of polygons.

    A line's vertices have no names, so a route is often drawn as a line with a point on each
    vertex. Such points name the line's waypoints, and are not offered again.
    """
    labels = _Labels([point for one in sets for point in one.waypoints])
    routes, outlines = [], []
    for shape in lines:
        for imported in (yield from line_routes(shape, format_name)):
            if shape.kind == "polygon":
                outlines.append(imported)
            else:
                waypoints = yield from labels.named(imported.route.waypoints, shape.follows)
                routes.append(imported._replace(route=Route(shape.name, tuple(waypoints))))
        yield 0.0
    others, kind = [], f"{format_name} points"
    for points in () if labels.all_used else sets:
        if not labels.used or not all((yield from each(points.waypoints, labels.is_used))):
            others.append(points)
    if len(others) > 1:
        together = Route("", tuple(point for one in others for point in one.waypoints))
        routes.append(point_route(together, f"{kind}, all"))
    return routes + (yield from each(others, lambda points: point_route(points, kind))) + outlines


class _Labels:
    """The loose points of a file, and which of them lie on the vertices of its lines."""

    def __init__(self, points: list[Waypoint]) -> None:
        self.points = points
        self.names: dict[tuple[float, float], Waypoint] = {}
        self.used: set[tuple[float, float]] = set()
        self.all_used = False

    def named(self, vertices: Sequence[Waypoint], follows: bool) -> Job[Sequence[Waypoint]]:
        if not self.points:
            return vertices
        if (yield from self._runs_through_all(vertices, follows)):
            self.all_used = True
            return self.points
        if not self.names:
            yield from each(self.points, lambda one: self.names.setdefault(_key(one), one))
        return (yield from each(vertices, self._with_name))

    def is_used(self, point: Waypoint) -> bool:
        return _key(point) in self.used

    def _with_name(self, vertex: Waypoint) -> Waypoint:
        if (key := _key(vertex)) not in self.names:
            return vertex
        self.used.add(key)
        return Waypoint(vertex.position, self.names[key].name, remark=self.names[key].remark)

    def _runs_through_all(self, vertices: Sequence[Waypoint], follows: bool) -> Job[bool]:
        """Whether a line runs through just these points in order, but for what draws it."""
        points, at = self.points, 0
        for count, vertex in enumerate(vertices, 1):
            if at < len(points) and _key(vertex) == _key(points[at]):
                at += 1
            elif not (follows or (vertex.position.lon_deg == -180 and 0 < at < len(points))):
                return False
            if not count % _A_SLICE:
                yield 0.0
        return at == len(points)


def _key(waypoint: Waypoint) -> tuple[float, float]:
    """A position to a tenth of a metre, since a line and its points may be rounded differently."""
    return round(waypoint.position.lat_deg, 6), round(waypoint.position.lon_deg, 6)
