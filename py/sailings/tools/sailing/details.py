"""What only the full answer has: the greatest separation, and each method beside the exact one."""

from math import remainder

from sailings.geodesy import Ellipsoid, Geodesic, Position, RhumbLine, vincenty
from sailings.navigation.methods import textbook
from sailings.navigation.methods.kos import special_sailing
from sailings.navigation.tracks.separation import farthest
from sailings.notation.style import Scalar, Style
from sailings.report import Column, Figure, Mark, Path, Report, Value, position_values
from sailings.tools.sailing.kos import kos_table, kos_working
from sailings.tools.working.exam import plane
from sailings.tools.working.exam.great_circle import great_circle_between
from sailings.tools.working.karney import geodesic_between
from sailings.tools.working.methods import DIFFERENCE_HELP, METHODS, MethodResult, attempt, compared
from sailings.tools.working.rhumb import rhumb_between
from sailings.tools.working.vincenty import vincenty_between

_COLUMNS = (
    Column("course_deg", "Course", "course"),
    Column("distance_m", "Distance", "distance"),
    Column("course_error_deg", "Course difference", "angle", help=DIFFERENCE_HELP),
    Column("distance_error_m", "Distance difference", "difference", help=DIFFERENCE_HELP),
)


def add_details(report: Report, rhumb: RhumbLine, style: Style) -> None:
    start, end, earth = rhumb.start, rhumb.end, rhumb.ellipsoid
    _add_farthest(report, rhumb)
    if special := special_sailing(start, end, earth):
        report.tables.append(kos_table(special, rhumb.distance_m))
        report.working.append(kos_working(special, rhumb.distance_m, style))
    results = _by_each_method(start, end, earth, style)
    table, workings = compared("sailing", earth, _COLUMNS, results, _cells)
    report.tables.append(table)
    report.working += workings


def _add_farthest(report: Report, rhumb: RhumbLine) -> None:
    found = farthest(rhumb.start, rhumb.end, rhumb.ellipsoid)
    apart = Value("separation_m", "distance", found.distance_m)
    place = position_values(found.position, "separation_")
    report.details.insert(-1, Figure("Greatest separation", [apart, *place]))
    if found.position and found.abeam:
        gap = Geodesic.between(found.position, found.abeam, rhumb.ellipsoid)
        report.paths.append(Path("gap", [gap]))
        report.marks.append(Mark("farthest", found.position, "Farthest apart"))


def _by_each_method(
    start: Position, end: Position, earth: Ellipsoid, style: Style
) -> list[MethodResult | str]:
    given = start, end, earth
    if not Geodesic.between(*given).distance_m:
        return [MethodResult(end, None, None, 0.0, "No leg, so no course.")] * len(METHODS)
    return [
        attempt(textbook.mid_latitude_between, plane.mid_latitude_between, style, *given),
        attempt(textbook.mercator_between, plane.mercator_between, style, *given),
        attempt(RhumbLine.between, rhumb_between, style, *given),
        attempt(textbook.great_circle_between, great_circle_between, style, *given),
        attempt(vincenty.inverse, vincenty_between, style, *given),
        attempt(Geodesic.between, geodesic_between, style, *given),
    ]


def _cells(answer: MethodResult, exact: MethodResult | None) -> list[Scalar]:
    turn_deg = None
    if exact and answer.course_deg is not None and exact.course_deg is not None:
        turn_deg = remainder(answer.course_deg - exact.course_deg, 360) + 0.0
    error_m = answer.distance_m - exact.distance_m if exact else None
    return [answer.course_deg, answer.distance_m, turn_deg, error_m]
