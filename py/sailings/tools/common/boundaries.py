"""What the tools share that take a boundary, so that each has the same one."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import Literal, NamedTuple

from sailings.errors import InputError
from sailings.geodesy import LINES, Line, Position, RhumbLine
from sailings.jobs import Job, finish
from sailings.navigation.boundary import Boundary, Corner, Outline
from sailings.notes import Note
from sailings.report import Deferred, Mark, Path, Report
from sailings.report.tool import Form
from sailings.tools.common.points_datum import chosen_datum, datum_notes, grid_ellipsoid, on_wgs84

MOST_POINTS = 10_000
# More points than this are not marked one by one, and are too many to work through at once.
_FEW = 200


class Edge(NamedTuple):
    """`is_cut` marks one that is only there because a shape was cut in two at 180°."""

    name: str
    line: Line
    is_cut: bool


class Part(NamedTuple):
    """An outline with its title, and its edges, even those of no length."""

    title: str
    outline: Outline
    edges: Sequence[Edge]

    @property
    def lines(self) -> list[Line]:
        """Those that have a length."""
        return [edge.line for edge in self.edges if edge.line.distance_m]


def read_boundary(form: Form, least: Literal[2, 3] = 2) -> Boundary:
    """The boundary as it is given, before any shift."""
    # Imported here, since Off track must not wait for them when it is given two ends.
    from sailings.formats.boundaries import boundary_of
    from sailings.formats.points import find_boundary

    wanted = f"{'two' if least == 2 else 'three'} or more positions, one to a line"
    earth = grid_ellipsoid(form)
    found = form.read("points", lambda text: find_boundary(text, earth), wanted)
    boundary = boundary_of(found)
    if max(len(outline.corners) for outline in boundary.outlines) < least:
        raise InputError(f"Give {wanted}.", "points")
    positions = [corner.position for corner in boundary.corners]
    if len(positions) > MOST_POINTS:
        cause = f"There are {len(positions):,} points, and the most is {MOST_POINTS:,}."
        raise InputError(cause, "points")
    form.notes += [*found.notes, *datum_notes(boundary.datum, chosen_datum(form), positions)]
    return boundary


def lay_edges(
    boundary: Boundary, form: Form, usual: str, is_forced: bool = False
) -> Job[list[Part]]:
    """The parts, shifted as the form asks. An edge is of the `usual` kind unless it has its own.

    Corners are numbered right through the boundary, and those with no name go by their numbers.
    """
    datum, total, done = chosen_datum(form), len(boundary.corners), 0
    parts = []
    for title, outline in zip(_titles(boundary.outlines), boundary.outlines, strict=True):
        corners, edges = list[Corner](), []
        for position, name, line in outline.corners:
            done += 1
            shifted = on_wgs84(position, datum) if datum else position
            corners.append(
                Corner(shifted, name or str(done), usual if is_forced else line or usual)
            )
        for start, end in pairwise([*corners, corners[0]] if outline.is_closed else corners):
            line_between = LINES[end.line].between(start.position, end.position, form.earth)
            edges.append(Edge(f"{start.name} to {end.name}", line_between, False))
            yield (done - len(corners) + len(edges)) / total
        parts.append(Part(title, outline._replace(corners=corners), edges))
    return _with_cuts_marked(parts)


def _titles(outlines: Sequence[Outline]) -> Iterator[str]:
    """Such as Area 2 or Hole 1. A short label, such as a warning's B, stands for the number."""
    counts = Counter[str]()
    for kind, _, name in outlines:
        counts[kind] += 1
        yield name if len(name) > 2 else f"{kind.capitalize()} {name or counts[kind]}"


def _with_cuts_marked(parts: list[Part]) -> list[Part]:
    """A cut is a stretch of 180° that closed outlines have twice over, perhaps in unlike pieces."""
    closed = (edge.line for part in parts if part.outline.is_closed for edge in part.edges)
    spans = [span for line in closed if (span := _span_on_180(line))]
    if not 1 < len(spans) <= _FEW:
        return parts
    lats_deg = sorted({lat_deg for span in spans for lat_deg in span})

    def pieces(edge: Edge) -> Iterator[Edge]:
        line = edge.line
        if not (span := _span_on_180(line)):
            yield edge
            return
        stops = [Position(lat_deg, -180) for lat_deg in lats_deg if span[0] <= lat_deg <= span[1]]
        for start, end in pairwise(stops if line.start == stops[0] else stops[::-1]):
            middle_deg = (start.lat_deg + end.lat_deg) / 2
            is_cut = sum(south < middle_deg < north for south, north in spans) > 1
            yield Edge(edge.name, type(line).between(start, end, line.ellipsoid), is_cut)

    return [
        part._replace(edges=[piece for edge in part.edges for piece in pieces(edge)])
        if part.outline.is_closed
        else part
        for part in parts
    ]


def _span_on_180(line: Line) -> list[float]:
    """Its southern and northern latitudes, if it runs along that meridian."""
    is_on_180 = line.start.lon_deg == line.end.lon_deg == -180 and line.distance_m
    return sorted((line.start.lat_deg, line.end.lat_deg)) if is_on_180 else []


def real_edges(parts: Sequence[Part]) -> list[Edge]:
    """Those that have a length, and are no cuts."""
    edges = (edge for part in parts for edge in part.edges)
    return [edge for edge in edges if edge.line.distance_m and not edge.is_cut]


def kind_of(line: Line) -> Literal["rhumb", "geodesic"]:
    return "rhumb" if isinstance(line, RhumbLine) else "geodesic"


def edge_paths(parts: Sequence[Part]) -> list[Path]:
    lines = sorted((edge.line for edge in real_edges(parts)), key=kind_of)
    return [Path(kind, list(alike)) for kind, alike in groupby(lines, kind_of)]


def area_paths(parts: Sequence[Part]) -> list[Path]:
    return [Path("area", part.lines) for part in parts if part.outline.is_closed and part.lines]


def corner_marks(parts: Sequence[Part]) -> list[Mark]:
    corners = [corner for part in parts for corner in part.outline.corners]
    return [Mark("waypoint", c.position, c.name) for c in corners] if len(corners) <= _FEW else []


def own_kind_notes(boundary: Boundary, usual: str) -> list[Note]:
    """On edges that are not of the kind chosen, because the points give their own."""
    count = 0
    for outline in boundary.outlines:
        arriving = outline.corners if outline.is_closed else outline.corners[1:]
        count += sum(corner.line not in ("", usual) for corner in arriving)
    other = "great circle" if usual == "rhumb" else "rhumb line"
    edges = f"{count:,} edges are {other}s" if count > 1 else f"One edge is a {other}"
    return [Note(f"{edges}, as the points say.")] if count else []


def answer_or_defer(boundary: Boundary, work: Callable[[], Job[Report]], blank: Report) -> Report:
    """The answer at once for a few points; for many a blank one, with the work deferred."""
    if (count := len(boundary.corners)) <= _FEW:
        return finish(work())
    blank.deferred = Deferred(f"Working through {count:,} points…", work)
    return blank
