"""KML, read and written. The longitude comes first."""

import re
from collections.abc import Iterator

from sailings.errors import InputError, located
from sailings.formats.common.attributes import Attributes
from sailings.formats.common.coordinates import read_degrees, read_figure, write_degrees
from sailings.formats.common.export import ExportPlan, joined
from sailings.formats.common.imported import ImportedRoute, left_out
from sailings.formats.common.shapes import Shape, drawn_routes
from sailings.formats.decoding.limits import Tally, check_points
from sailings.formats.decoding.safe_xml import DECLARATION, Element, escaped, walk
from sailings.jobs import Job, each
from sailings.navigation.routes.route import Route, Waypoint
from sailings.notation.tokens import quoted
from sailings.notes import Note

# Spaces part one tuple from the next, but not where they stand beside a comma.
_TUPLE = re.compile(r"[^\s,]++(?:\s*+,\s*+[^\s,]*+)*+|,")
# Some programs put a comma after each tuple: one with no spaces in it, or one that ends a line.
_LISTED = (
    re.compile(r"([^\s,]++(?:,[^\s,]++){1,2}+)(?:,\s++|,?\s*+\Z)"),
    re.compile(r"([^\s,]++(?:, *+[^\s,]++){1,2}+)(?:, *+[\r\n]\s*+|,?\s*+\Z)"),
)
_LINES = {"linestring": "line", "linearring": "polygon"}
_LEFT_OUT = {
    "description": "descriptions",
    "extendeddata": "extended data",
    "networklink": "linked files",
    "groundoverlay": "overlays",
}


def read_kml(text: str, tally: Tally) -> Job[list[ImportedRoute]]:
    reader = _KmlReader(tally)
    yield from walk(text, reader.visit)

    def vertex(figures: str) -> Waypoint:
        tally.count_point()
        return reader.point(figures, ",")

    for shape, unread in reader.lines:
        for element in unread:
            with located(f"In the line that begins on line {element.line}"):
                shape.parts.append((yield from each(_tuples(element.text.strip()), vertex)))
            yield 0.0
    routes = yield from drawn_routes([shape for shape, _ in reader.lines], reader.sets, "KML")
    notes = left_out(reader.dropped)
    return [imported.noted(notes) for imported in reader.attributes.applied(routes)]


def _tuples(text: str) -> Iterator[str]:
    if text.count(",") > 2 + text.endswith(",") and not re.search(r"\s", text):
        return _run_together(text.removesuffix(",").split(","))
    for listed in _LISTED:
        if re.fullmatch(f"(?:{listed.pattern})++", text):
            return (match[1] for match in listed.finditer(text))
    return (match[0] for match in _TUPLE.finditer(text))


def _run_together(figures: list[str]) -> Iterator[str]:
    """Tuples with only commas between them, if it is clear whether they have heights."""
    check_points(len(figures) // 3)

    def fits(size: int) -> bool:
        latitudes = (read_figure(figure, "coordinate") for figure in figures[1::size])
        return not len(figures) % size and all(abs(lat_deg) <= 90 for lat_deg in latitudes)

    sizes = list(filter(fits, (2, 3)))
    if 3 in sizes and not "".join(figures[2::3]).strip("0."):
        sizes = [3]
    elif not any("." in figure for figure in figures):  # the commas may be decimal marks too
        sizes = []
    if len(sizes) != 1:
        raise InputError(
            "The coordinates have only commas between them, so it is not clear whether they are "
            "pairs or triples. Put a space after each point."
        )
    return (",".join(figures[at : at + sizes[0]]) for at in range(0, len(figures), sizes[0]))


class _KmlReader:
    def __init__(self, tally: Tally) -> None:
        self.tally = tally
        # The `coordinates` of a line are read afterwards, since one may hold the whole route.
        self.lines: list[tuple[Shape, list[Element]]] = []
        self.sets: list[Route] = []
        self.dropped: dict[str, None] = {}
        self.attributes = Attributes()
        self.value = ""  # of the open Data
        # Of each open placemark and folder, by its path.
        self.names: dict[str, str] = {}
        self.folders: dict[str, list[Waypoint]] = {}
        # Of the open placemark.
        self.points: list[Waypoint] = []
        self.track: list[list[Waypoint]] = [[]]
        self.unread: dict[str, list[Element]] = {}

    def visit(self, element: Element) -> None:
        parent, _, name = element.path.rpartition("/")
        self._attribute(element, parent)
        if name == "coordinates":
            self._coordinates(element, parent)
        elif name == "coord" and element.text.strip():
            self.tally.count_point()
            self.track[-1].append(self.point(element.text, "," if "," in element.text else None))
        elif name == "coord":
            self.dropped["points with no position"] = None
        elif name == "track" and self.track[-1]:
            self.track.append([])
        elif name == "name":
            self.names[parent] = element.text.strip()
        elif name == "placemark":
            self._placemark(self.names.pop(element.path, ""), parent)
        elif name in _LEFT_OUT:
            self.dropped[_LEFT_OUT[name]] = None
        elif element.path in self.names or element.path in self.folders:
            title = self.names.pop(element.path, "")
            if points := self.folders.pop(element.path, []):
                self.sets.append(Route(title, tuple(points)))

    def point(self, text: str, separator: str | None) -> Waypoint:
        figures = text.split(separator, 3)
        if len(figures) not in (2, 3):
            raise InputError(f"{quoted(text.strip())} is not longitude, latitude and height.")
        if len(figures) == 3 and figures[2].strip("0. \t\r\n"):
            self.dropped["heights"] = None
        return Waypoint(read_degrees(figures[1], figures[0]))

    def _attribute(self, element: Element, parent: str) -> None:
        name, text = element.name, element.text.strip()
        if name == "value":
            self.value = text
        elif name in ("data", "simpledata", "simplearraydata"):
            self.attributes.add(element.get("name"), text or self.value)
            self.value = ""
        elif name in ("when", "begin", "end") and "/placemark/" in parent:
            self.attributes.add("when" if name == "when" else "TimeSpan", text)
        elif name == "description" or (name == "name" and not parent.endswith("/placemark")):
            self.attributes.add(name, re.sub(r"<[^<>]*+>", " ", text))

    def _coordinates(self, element: Element, parent: str) -> None:
        geometry = parent.rpartition("/")[2]
        if geometry == "point":
            self.tally.count_point(loose=True)
            self.points.append(self.point(element.text, ","))
        elif geometry in _LINES and element.text.strip():
            self.unread.setdefault(_LINES[geometry], []).append(element)

    def _placemark(self, name: str, folder: str) -> None:
        for kind, unread in self.unread.items():
            holes = {n for n, ring in enumerate(unread) if "/innerboundaryis/" in ring.path}
            self.lines.append((Shape(kind, name, [], holes=holes), unread))
        if any(self.track):
            self.lines.append((Shape("track", name, self.track), []))
        # A point in the same placemark as a line only anchors its label.
        if self.points and not self.unread:
            points = self.folders.setdefault(folder, [])
            points += [Waypoint(point.position, name) for point in self.points]
        self.points, self.track, self.unread = [], [[]], {}


def write_kml(plan: ExportPlan) -> Job[bytes]:
    if len(plan.route.waypoints) > 1:
        note = "A globe viewer draws each leg as a great circle, and not as a rhumb line."
        plan.notes.append(Note(note))
    return joined(_pieces(plan.route), 2 * len(plan.route.waypoints))


def _pieces(route: Route) -> Iterator[str]:
    """A line, and a named point on each of its vertices."""
    name = f"<name>{escaped(route.name)}</name>"
    yield DECLARATION
    yield f'<kml xmlns="http://www.opengis.net/kml/2.2">\n<Document>{name}\n'
    if len(route.waypoints) > 1:
        yield f"  <Placemark>{name}<LineString><tessellate>1</tessellate><coordinates>\n"
        for waypoint in route.waypoints:
            yield f"    {_tuple(waypoint)}\n"
        yield "  </coordinates></LineString></Placemark>\n"
    for waypoint in route.waypoints:
        yield (
            f"  <Placemark><name>{escaped(waypoint.name)}</name>"
            f"<Point><coordinates>{_tuple(waypoint)}</coordinates></Point></Placemark>\n"
        )
    yield "</Document>\n</kml>\n"


def _tuple(waypoint: Waypoint) -> str:
    return ",".join(write_degrees(waypoint.position)[::-1])
