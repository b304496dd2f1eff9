"""From the lines and points that GPX, KML and GeoJSON hold to the routes that they stand for."""

from collections.abc import Container, Sequence
from itertools import chain
from typing import NamedTuple

from sailings.formats.common.imported import LOOSE_POINTS, RHUMB_LINES, ImportedRoute
from sailings.geodesy import Position
from sailings.jobs import Job, each
from sailings.navigation.boundary import Corner, Outline, outline_of, outline_through
from sailings.navigation.routes.route import Route, Waypoint
from sailings.notes import Note, warning

_A_SLICE = 500
_NO_HOLES = Note("Not carried over: holes in polygons.", topic="route only")
_SHORT_WAY = warning(
    "An edge joins longitudes more than 180° apart, and is taken the shorter way. "
    "If the longer is meant, put more corners along it."
)
_AT_180_DEG = 1e-6  # programs that cut a shape at 180° may keep just short of it


class Shape(NamedTuple):
    """A line in one part or several. `kind` is "line", "track" and so on.

    In a line that `follows`, the vertices between the file's points only trace the legs. A
    polygon's parts are its rings, and `holes` has the indices of those that are holes.
    """

    kind: str
    name: str
    parts: list[list[Waypoint]]
    follows: bool = False
    holes: Container[int] = ()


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
            notes.append(_part_note(which, shape))
        return ImportedRoute(Route(shape.name, tuple(waypoints)), kind, notes)

    kind = f"{format_name} {shape.kind}"
    yield from each(filter(None, shape.parts), add)
    routes = yield from each(enumerate(stretches, 1), stretch_route)
    if len(routes) > 1:
        outlines = yield from each(routes, lambda one: outline_of(one.route))
        routes = [one._replace(whole=outlines) for one in routes]
    if len(stretches) > 1 and shape.kind == "track":
        note = f"The track's {len(stretches):,} parts are joined by legs that were not recorded."
        whole = Route(shape.name, tuple(chain.from_iterable(stretches)))
        routes.append(ImportedRoute(whole, f"{kind}, parts joined", [RHUMB_LINES, warning(note)]))
    return routes


def _polygon_routes(shape: Shape, format_name: str) -> Job[list[ImportedRoute]]:
    """A route round each outer ring, which as a boundary has its holes."""
    polygons: list[tuple[list[Waypoint], list[Outline]]] = []
    notes = [RHUMB_LINES]
    for index, ring in enumerate(shape.parts):
        corners = yield from each(ring, _corner)
        if ring and index not in shape.holes:
            polygons.append((ring, [outline_through(corners, "area")]))
        elif ring and polygons:
            polygons[-1][1].append(outline_through(corners, "hole"))
        if _SHORT_WAY not in notes and _has_long_edge([corner.position for corner in corners]):
            notes.append(_SHORT_WAY)
    whole = [outline for _, outlines in polygons for outline in outlines]
    routes, kind = [], f"{format_name} polygon"
    for number, (ring, outlines) in enumerate(polygons, 1):
        one = ImportedRoute(Route(shape.name, tuple(ring)), kind, notes, outlines=outlines)
        if len(outlines) > 1:
            one = one.noted([_NO_HOLES])
        if len(polygons) > 1:
            which = f"part {number:,} of {len(polygons):,}"
            one = one._replace(whole=whole).noted([_part_note(which, shape)])
        routes.append(one)
    return routes


def _corner(waypoint: Waypoint) -> Corner:
    at = waypoint.position
    return Corner(Position(at.lat_deg, -180) if 180 - abs(at.lon_deg) < _AT_180_DEG else at)


def _has_long_edge(ring: Sequence[Position]) -> bool:
    """One that a mapping program would draw the long way, or right round from 180°W to 180°E."""
    closed = [*ring[-2:-1], *ring, *ring[1:2]]
    for before, start, end, after in zip(closed, closed[1:], closed[2:], closed[3:], strict=False):
        if -180 not in (start.lon_deg, end.lon_deg) and abs(start.lon_deg - end.lon_deg) > 180:
            return True
        is_on_180 = {one.lon_deg for one in (before, start, end, after)} == {-180}
        if is_on_180 and start == end and not start.is_pole:
            return True
    return False


def _part_note(which: str, shape: Shape) -> Note:
    text = f"This is {which} of a {shape.kind} whose parts do not join."
    return Note(text, is_warning=True, topic="route only")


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
        if shape.kind == "polygon":
            outlines += yield from _polygon_routes(shape, format_name)
        else:
            for imported in (yield from line_routes(shape, format_name)):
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
