"""The position reached by each method, beside the exact one."""

from functools import partial

from sailings.geodesy import Ellipsoid, Geodesic, Position, RhumbLine, vincenty
from sailings.navigation.methods import textbook
from sailings.notation.style import Scalar, Style
from sailings.report import Column, Table, Working
from sailings.tools.common.columns import POSITION_COLUMNS
from sailings.tools.working.exam import plane
from sailings.tools.working.exam.great_circle import great_circle_run
from sailings.tools.working.karney import geodesic_run
from sailings.tools.working.methods import DIFFERENCE_HELP, METHODS, MethodResult, attempt, compared
from sailings.tools.working.rhumb import rhumb_run
from sailings.tools.working.vincenty import vincenty_run

_COLUMNS = (
    *POSITION_COLUMNS,
    Column("final_course_deg", "Final course", "course"),
    Column("position_error_m", "Difference", "distance", help=DIFFERENCE_HELP),
)


def methods_run(
    start: Position, course_deg: float, distance_m: float, earth: Ellipsoid, style: Style
) -> tuple[Table, list[Working]]:
    given = start, course_deg, distance_m, earth
    results: list[MethodResult | str]
    results = [MethodResult(start, course_deg, course_deg, 0.0)] * len(METHODS)
    if distance_m:
        results = [
            attempt(textbook.mid_latitude_run, plane.mid_latitude_run, style, *given),
            attempt(textbook.mercator_run, plane.mercator_run, style, *given),
            attempt(RhumbLine.from_course, rhumb_run, style, *given),
            attempt(textbook.great_circle_run, great_circle_run, style, *given),
            attempt(vincenty.direct, vincenty_run, style, *given),
            attempt(Geodesic.from_course, geodesic_run, style, *given),
        ]

    return compared("destination", earth, _COLUMNS, results, partial(_cells, earth))


def _cells(earth: Ellipsoid, answer: MethodResult, exact: MethodResult | None) -> list[Scalar]:
    error_m = Geodesic.between(answer.end, exact.end, earth).distance_m if exact else None
    return [answer.end.lat_deg, answer.end.lon_deg, answer.final_course_deg, error_m]
