"""The course and distance between two positions by each method, beside the exact ones."""

from math import remainder

from sailings.geodesy import Ellipsoid, Geodesic, Position, RhumbLine, vincenty
from sailings.navigation.methods import textbook
from sailings.notation.style import Scalar, Style
from sailings.report import Column, Table, Working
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


def methods_between(
    start: Position, end: Position, earth: Ellipsoid, style: Style
) -> tuple[Table, list[Working]]:
    given = start, end, earth
    results: list[MethodResult | str]
    results = [MethodResult(end, None, None, 0.0, "No leg, so no course.")] * len(METHODS)
    if Geodesic.between(*given).distance_m:
        results = [
            attempt(textbook.mid_latitude_between, plane.mid_latitude_between, style, *given),
            attempt(textbook.mercator_between, plane.mercator_between, style, *given),
            attempt(RhumbLine.between, rhumb_between, style, *given),
            attempt(textbook.great_circle_between, great_circle_between, style, *given),
            attempt(vincenty.inverse, vincenty_between, style, *given),
            attempt(Geodesic.between, geodesic_between, style, *given),
        ]

    return compared("sailing", earth, _COLUMNS, results, _cells)


def _cells(answer: MethodResult, exact: MethodResult | None) -> list[Scalar]:
    turn_deg = None
    if exact and answer.course_deg is not None and exact.course_deg is not None:
        turn_deg = remainder(answer.course_deg - exact.course_deg, 360) + 0.0
    error_m = answer.distance_m - exact.distance_m if exact else None
    return [answer.course_deg, answer.distance_m, turn_deg, error_m]
