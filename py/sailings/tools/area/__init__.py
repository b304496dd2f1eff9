"""A boundary in; its area and perimeter out."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from math import fsum

from sailings.jobs import Job, stage
from sailings.navigation.boundary import Boundary
from sailings.report import Column, Figure, Lazy, Mark, Offer, Report, Row, Table, Value
from sailings.report.tool import DATUM, POINTS, Example, Form, Tool
from sailings.tools.area.notes import (
    ambiguity_warnings,
    left_out_warnings,
    overlap_warnings,
    ring_notes,
)
from sailings.tools.area.rings import Ring, measure_rings, polygons
from sailings.tools.common import boundaries
from sailings.tools.common.boundaries import Edge, kind_of, real_edges
from sailings.tools.common.line_choice import LINE, line_kind

_EDGES = (
    Column("edge", "Edge", "text"),
    Column("line", "Line", "text"),
    Column("course_deg", "Course", "course", help="At the start of the edge"),
    Column("distance_m", "Length", "distance"),
)
_PARTS = (
    Column("part", "Part", "text"),
    Column("area_m2", "Area", "area"),
    Column("holes_m2", "Holes taken off", "area"),
    Column("perimeter_m", "Perimeter", "distance"),
)


def compute(form: Form) -> Report:
    boundary = boundaries.read_boundary(form, least=3)
    return boundaries.answer_or_defer(boundary, partial(_measure, boundary, form), _figures(form))


def _measure(given: Boundary, form: Form) -> Job[Report]:
    """Open lines are closed, unless they stand beside areas."""
    has_areas = any(outline.is_closed for outline in given.outlines)
    boundary = given if has_areas else given.closed()
    parts = yield from stage(boundaries.lay_edges(boundary, form, line_kind(form)), 0, 0.3)
    closed = [part for part in parts if part.outline.is_closed]
    rings = yield from stage(measure_rings(closed, form.earth), 0.3, 0.9)
    overlaps = yield from stage(overlap_warnings(rings), 0.9, 1)

    edges, report = real_edges(closed), _figures(form, rings)
    report.notes = [
        *left_out_warnings(parts),
        *ring_notes(rings, form.style),
        *overlaps,
        *ambiguity_warnings(edges, form.style),
        *boundaries.own_kind_notes(boundary, line_kind(form)),
    ]
    report.paths = [*boundaries.edge_paths(parts), *boundaries.area_paths(parts)]
    report.marks = boundaries.corner_marks(parts)
    for touch in filter(None, (ring.touch for ring in rings)):
        report.answer[0] = report.answer[0]._replace(remark="Edges cross or touch: see the warning")
        if touch.position:
            report.marks.append(Mark("farthest", touch.position, "Edges meet"))
    if form.brief:
        return report

    from sailings.tools.area.working import area_working

    rows = Lazy(len(edges), lambda index: _edge_row(edges[index]))
    report.tables = [Table("edges", "Edges", _EDGES, rows, folded=True)]
    if len(rings) > 1:
        report.tables.insert(
            0, Table("parts", "Parts", _PARTS, list(map(_part_row, polygons(rings))))
        )
    report.working = area_working(rings, form)
    if edges:
        report.offers = [_offer(given, boundary, form)]
    return report


def _offer(given: Boundary, closed: Boundary, form: Form) -> Offer:
    """The points stay as they were written, unless Off track would leave them open."""
    from sailings.formats.boundaries import write_boundary

    points = form.texts["points"]
    if closed != given:
        points = write_boundary(closed, form.style.angular.notation)
    fields = {"points": points, "line": line_kind(form)}
    if "datum" in form:
        fields["datum"] = form.choice(DATUM)
    return Offer("Distance from a position to this line", "offtrack", fields)


def _figures(form: Form, rings: Sequence[Ring] = ()) -> Report:
    """With no rings, the figures are blank."""
    edges = real_edges([ring.part for ring in rings])
    area_m2 = _area_m2(rings) if rings else None
    perimeter_m = _perimeter_m(rings) if rings else None
    senses = {ring.sense for ring in rings if not ring.is_hole}
    kinds = {kind_of(edge.line) for edge in edges} or {line_kind(form)}
    area = Figure("Area", [Value("area_m2", "area", area_m2)], remark=_metric(area_m2, form))
    perimeter = Figure("Perimeter", [Value("perimeter_m", "distance", perimeter_m)])
    if len(kinds) == 1:
        perimeter = perimeter._replace(mark=kinds.pop())
    if any(ring.is_hole for ring in rings):
        perimeter = perimeter._replace(remark="With the edges of the holes")
    sense = senses.pop() if len(senses) == 1 else None
    return Report(
        answer=[area, perimeter],
        details=[
            Figure("Edges", [Value("edge_count", "count", len(edges) if rings else None)]),
            Figure("The points run", [Value("sense", "text", sense)]),
        ],
    )


def _area_m2(rings: Sequence[Ring]) -> float:
    return max(0.0, fsum(-ring.area_m2 if ring.is_hole else ring.area_m2 for ring in rings))


def _perimeter_m(rings: Sequence[Ring]) -> float:
    return fsum(edge.line.distance_m for edge in real_edges([ring.part for ring in rings]))


def _metric(area_m2: float | None, form: Form) -> str:
    """The area as land is reckoned: in hectares up to 100 km², and then in km²."""
    if not area_m2 or area_m2 < 1000:
        return ""
    if area_m2 < 1e8:
        return f"{area_m2 / 1e4:,.{2 if form.style.precision == 'chart' else 4}f} hectares"
    return "" if form.style.units == "km" else replace(form.style, units="km").area(area_m2)


def _edge_row(edge: Edge) -> Row:
    return {
        "edge": edge.name,
        "line": kind_of(edge.line),
        "course_deg": edge.line.initial_course_deg,
        "distance_m": edge.line.distance_m,
    }


def _part_row(polygon: Sequence[Ring]) -> Row:
    outer, *holes = polygon
    return {
        "part": outer.part.title,
        "area_m2": _area_m2(polygon),
        "holes_m2": fsum(hole.area_m2 for hole in holes) if holes else None,
        "perimeter_m": _perimeter_m(polygon),
    }


TOOL = Tool(
    "area",
    "Area",
    "The area and perimeter of a polygon, with rhumb lines or great circles for edges.",
    [POINTS, LINE._replace(label="Edges"), DATUM],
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
