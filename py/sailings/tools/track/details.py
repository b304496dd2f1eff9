"""What only the full answer of `track` has: its tables, its working and the check for land."""

from collections.abc import Sequence
from functools import cache

from sailings.geodesy import Geodesic
from sailings.navigation.methods.williams import Knot, Spline, step_by_step
from sailings.navigation.tracks.composite import Track
from sailings.navigation.tracks.separation import bounds_m, farthest, worst_leg
from sailings.navigation.tracks.spacing import Section, Spacing, Within
from sailings.report import Column, Figure, Lazy, Report, Row, Table, Value
from sailings.report.tool import Form
from sailings.tools.common.columns import POSITION_COLUMNS, table_row
from sailings.tools.common.land import Way, check_for_land
from sailings.tools.track.exam import textbook_workings
from sailings.tools.track.working import composite_working, legs_working
from sailings.tools.working.williams import williams_working

_WAYPOINTS = (
    Column("number", "No.", "count"),
    *POSITION_COLUMNS,
    Column("leg_course_deg", "Steer", "course", "out", help="The true course to the next waypoint"),
    Column("leg_distance_m", "Leg length", "distance", "out"),
    Column(
        "course_deg",
        "Track course",
        "course",
        optional=True,
        help="The course of the curved track itself as it passes this waypoint",
    ),
    Column(
        "distance_m",
        "Along track",
        "distance",
        help="From the start along the curved track, which is a little shorter than the legs",
    ),
    Column(
        "leg_separation_m",
        "Leg strays",
        "distance",
        "out",
        optional=True,
        help="The farthest that the leg, steered on one course, gets from the curved track",
    ),
)
_WILLIAMS = (
    Column("number", "No.", "count"),
    *POSITION_COLUMNS,
    Column("course_deg", "Course", "course"),
    Column("spline_distance_m", "By the spline", "distance"),
    Column("distance_m", "Exact", "distance"),
    Column("distance_error_m", "Error", "difference"),
)


def with_details(
    report: Report, track: Track, spacing: Spacing, sections: Sequence[Section], form: Form
) -> Report:
    legs = [leg for section in sections for leg in section.legs]
    # A junction belongs to the part that leaves it.
    points = [(section, point) for section in sections for point in section.points[:-1]]
    on_circle = [isinstance(section.line, Geodesic) for section, _ in points]
    points.append((sections[-1], sections[-1].points[-1]))

    @cache
    def stray_m(index: int) -> float:
        leg = legs[index]
        return farthest(leg.start, leg.end, leg.ellipsoid).distance_m if on_circle[index] else 0.0

    def row(index: int) -> Row:
        section, point = points[index]
        leg = legs[index] if index < len(legs) else None
        course_deg = section.line.course_at(point.distance_m)
        return {
            "number": index + 1,
            "lat_deg": point.position.lat_deg,
            "lon_deg": point.position.lon_deg,
            "leg_course_deg": leg.initial_course_deg if leg else None,
            "leg_distance_m": leg.distance_m if leg else None,
            "course_deg": leg.initial_course_deg if leg and point.position.is_pole else course_deg,
            "distance_m": section.before_m + point.distance_m,
            "leg_separation_m": stray_m(index) if leg else None,
        }

    bounds = [
        bounds_m(leg.start, leg.end, leg.ellipsoid) if curved else (0.0, 0.0)
        for leg, curved in zip(legs, on_circle, strict=True)
    ]
    worst_m = stray_m(worst_leg(bounds, stray_m)) if legs else 0.0
    strays = Figure("Legs stray up to", [Value("separation_m", "distance", worst_m)])
    report.details.insert(1, strays)
    report.tables.append(Table("waypoints", "Waypoints", _WAYPOINTS, Lazy(len(points), row)))

    splines = step_by_step(sections)
    _add_williams(report, splines)
    report.working += textbook_workings(track, legs, form.style)
    if track.tangents:
        report.working.append(composite_working(track, form.style))
    if legs:
        tolerance_m = spacing.tolerance_m if isinstance(spacing, Within) else None
        report.working.append(legs_working(track, legs, tolerance_m, worst_m, form.style))
    report.working.append(williams_working(splines, bool(legs), form.style))
    # It is the legs that are steered, so it is they that are checked, and not the curved track.
    return check_for_land(report, form, [Way("land_m", "track", legs, "out")])


def _add_williams(report: Report, splines: Sequence[Spline]) -> None:
    # Each later spline begins on the last knot of the one before.
    knots = splines[0].knots[:1] if splines else []
    knots += [knot for spline in splines for knot in spline.knots[1:]]
    worst = max(range(len(knots)), key=lambda i: abs(knots[i].error_m), default=None)
    total_m, error_m = (None, None) if worst is None else (knots[-1].spline_m, knots[worst].error_m)
    values = [
        Value("spline_distance_m", "distance", total_m),
        Value("spline_error_m", "difference", error_m, "greatest error"),
    ]
    remark = ""
    if error_m is None:
        remark = "Does not apply: it steps in longitude, and this track runs none"
    elif abs(error_m) > 1e-4 * knots[-1].exact_m:
        remark = "Poor here: the steps are too long, or the track too near a meridian"
    report.details.append(Figure("Williams's spline", values, remark=remark))
    if knots:
        rows = Lazy(len(knots), lambda index: _williams_row(index, knots[index]))
        title = "Williams's spline beside the exact distances"
        report.tables.append(Table("williams", title, _WILLIAMS, rows, folded=True))


def _williams_row(index: int, knot: Knot) -> Row:
    place = knot.position.lat_deg, knot.position.lon_deg
    distances_m = knot.spline_m, knot.exact_m, knot.error_m
    return table_row(_WILLIAMS, index + 1, *place, knot.course_deg, *distances_m)
