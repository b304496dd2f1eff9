"""The corners of a polygon in; its area and perimeter out."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import fsum, pi

from sailings.formats.points import write_points
from sailings.geodesy import Line, RhumbLine
from sailings.geodesy.geometry.along_line import rounding_m
from sailings.geodesy.geometry.areas import Strip, enclosure, strip
from sailings.geodesy.geometry.self_intersections import SelfIntersection, self_intersection
from sailings.jobs import Job, stage
from sailings.navigation.routes.route import Route, Waypoint
from sailings.notes import Note, warning
from sailings.report import Column, Figure, Lazy, Mark, Offer, Path, Report, Row, Table, Value
from sailings.report.tool import POINTS, Example, Form, Tool
from sailings.tools.common import polylines
from sailings.tools.common.line_choice import LINE, ambiguity_notes, line_kind
from sailings.tools.common.polylines import leg_name

_COLUMNS = (
    Column("edge", "Edge", "text"),
    Column("course_deg", "Course", "course", help="At the start of the edge"),
    Column("distance_m", "Length", "distance"),
)
_MOST_NOTED = 3


def compute(form: Form) -> Report:
    points = polylines.read_polyline(form, least=3)
    if points[-1].position == points[0].position:
        points = points[:-1]
    blank = _figures(form, None, None, None)
    return polylines.answer_or_defer(points, lambda: _measure(points, form), blank)


def _measure(points: Sequence[Waypoint], form: Form) -> Job[Report]:
    ring = [*points, points[0]]
    edges = yield from stage(polylines.join_points(ring, form), 0, 0.3)
    lines, strips = list(edges.values()), list[Strip]()
    for index in range(len(points)):
        # An edge of no length may still turn through longitude, at a pole.
        ends = ring[index].position, ring[index + 1].position
        strips.append(strip(edges.get(index) or RhumbLine.between(*ends, form.earth)))
        yield 0.3 + 0.4 * index / len(points)
    touch = yield from stage(self_intersection(lines), 0.7, 1)
    found = enclosure(strips, form.earth)

    perimeter_m = fsum(line.distance_m for line in lines)
    # Less than this is the rounding of the edges' positions.
    empty = abs(found.signed_m2) <= perimeter_m * rounding_m(form.earth) / 10
    report = _figures(form, 0.0 if empty else found.signed_m2, perimeter_m, len(lines))
    if touch:
        names = [leg_name(points, index) for index in edges]
        report.notes.append(_self_intersection_note(touch, names, form))
        report.answer[0] = report.answer[0]._replace(remark="Edges cross or touch: see the note")
    elif empty:
        report.notes.append(Note("These edges enclose nothing."))
    elif found.round_pole and not any(line.start.is_pole for line in lines):
        text = "The edges go round a pole. The area is that of the smaller side."
        report.notes.append(Note(text))
    report.notes += [*_edge_notes(points, edges, form), *polylines.overruled_notes(points, form)]
    report.paths, report.marks = [Path(line_kind(form), lines)], polylines.waypoint_marks(points)
    if touch and touch.position:
        report.marks.append(Mark("farthest", touch.position, "Edges meet"))
    if not form.brief:
        from sailings.tools.area.working import area_working

        indices = list(edges)
        rows = Lazy(len(edges), lambda i: _row(leg_name(points, indices[i]), lines[i]))
        report.tables = [Table("edges", "Edges", _COLUMNS, rows, folded=True)]
        report.working = [area_working(points, edges, found, form)]
        boundary = {"points": write_points(Route("", tuple(ring))), "line": line_kind(form)}
        if lines and len(ring) <= polylines.MOST_POINTS:
            report.offers = [Offer("Distance from a position to this line", "offtrack", boundary)]
    return report


def _figures(
    form: Form, signed_m2: float | None, perimeter_m: float | None, edge_count: int | None
) -> Report:
    area_m2 = None if signed_m2 is None else abs(signed_m2)
    sense = None
    if signed_m2:
        sense = "clockwise" if signed_m2 > 0 else "anticlockwise"
    return Report(
        answer=[
            Figure("Area", [Value("area_m2", "area", area_m2)], remark=_metric(area_m2, form)),
            Figure("Perimeter", [Value("perimeter_m", "distance", perimeter_m)], line_kind(form)),
        ],
        details=[
            Figure("Edges", [Value("edge_count", "count", edge_count)]),
            Figure("The points run", [Value("sense", "text", sense)]),
        ],
    )


def _metric(area_m2: float | None, form: Form) -> str:
    """The area as land is reckoned: in hectares up to 100 km², and then in km²."""
    if not area_m2 or area_m2 < 1000:
        return ""
    if area_m2 < 1e8:
        return f"{area_m2 / 1e4:,.{2 if form.style.precision == 'chart' else 4}f} hectares"
    return "" if form.style.units == "km" else replace(form.style, units="km").area(area_m2)


def _row(name: str, edge: Line) -> Row:
    return {"edge": name, "course_deg": edge.initial_course_deg, "distance_m": edge.distance_m}


def _self_intersection_note(touch: SelfIntersection, names: Sequence[str], form: Form) -> Note:
    how = "run along each other"
    if touch.position:
        how = f"cross or touch at {form.style.position(touch.position)}"
    return warning(
        f"The edges {names[touch.first]} and {names[touch.second]} {how}. Check the order of the "
        "points: a loop that runs the other way round is taken off the area, not added to it."
    )


def _edge_notes(points: Sequence[Waypoint], edges: Mapping[int, Line], form: Form) -> list[Note]:
    """Only where the ends leave the edge in doubt, since the area then depends on the choice."""
    half_m = pi * form.earth.polar_radius_m * 0.99
    notes = [
        warning(f"On the edge {leg_name(points, index)}: {note.text}")
        for index, edge in edges.items()
        if line_kind(form) == "rhumb" or edge.distance_m > half_m
        for note in ambiguity_notes(edge, form.style)
    ]
    return notes[:_MOST_NOTED]


TOOL = Tool(
    "area",
    "Area",
    "The area and perimeter of a polygon, with rhumb lines or great circles for edges.",
    [POINTS, LINE._replace(label="Edges")],
    compute,
    [
        Example(
            "The Bermuda Triangle",
            {
                "points": '25°46.0′N 080°08.0′W "Miami"\n32°18.0′N 064°47.0′W "Bermuda"\n'
                '18°28.0′N 066°07.0′W "San Juan"',
                "line": "geodesic",
            },
        ),
        Example(
            "Wyoming, between its parallels and meridians",
            {
                "points": "41°N 111°03′W\n41°N 104°03′W\n45°N 104°03′W\n45°N 111°03′W",
                "line": "rhumb",
            },
        ),
        Example(
            "Within the Arctic Circle",
            {"points": "66°33′44″N 0°E\n66°33′44″N 120°E\n66°33′44″N 120°W", "line": "rhumb"},
        ),
        Example(
            "Round Fiji, across 180°",
            {
                "points": "15°30′S 176°30′E\n15°30′S 178°W\n20°S 178°W\n20°S 176°30′E",
                "line": "rhumb",
            },
        ),
    ],
)
