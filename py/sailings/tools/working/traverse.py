"""Plane and traverse sailing."""

from sailings.navigation.traverse import Traverse
from sailings.notation.style import UNITS_M, Style
from sailings.report import Step, Working
from sailings.report.formula import number, operand
from sailings.tools.working.terms import cos, quadrantal, sin

_MOST_SET_OUT = 12
_PLANE, _TRAVERSE = "Bowditch, art. 1215", "Bowditch, art. 1216"


def traverse_working(found: Traverse, style: Style) -> Working:
    unit_m, runs = UNITS_M[style.units], found.runs[:_MOST_SET_OUT]

    def length(length_m: float) -> str:
        return f"{number(length_m / unit_m, 4)} {style.units}"

    def added(lengths_m: list[float]) -> str:
        terms = [operand(length_m / unit_m, 4) for length_m in lengths_m]
        return " + ".join(terms + ["…"] * (len(found.runs) > len(runs)))

    steps = []
    for index, run in enumerate(runs, 1):
        distance = length(run.distance_m)
        steps += [
            Step(
                f"Run {index}: difference of latitude",
                "l = D cos C",
                f"{distance} × {cos(run.course_deg)}",
                length(run.north_m),
                _PLANE,
            ),
            Step(
                f"Run {index}: departure",
                "p = D sin C",
                f"{distance} × {sin(run.course_deg)}",
                length(run.east_m),
                _PLANE,
            ),
        ]
    north, east = operand(found.north_m / unit_m, 4), operand(found.east_m / unit_m, 4)
    steps += [
        Step(
            "Whole difference of latitude",
            "Σl",
            added([run.north_m for run in runs]),
            length(found.north_m),
            _TRAVERSE,
        ),
        Step(
            "Whole departure",
            "Σp",
            added([run.east_m for run in runs]),
            length(found.east_m),
            _TRAVERSE,
        ),
        Step(
            "Distance made good",
            "D = √((Σl)^{2} + (Σp)^{2})",
            f"√({north}^{{2}} + {east}^{{2}})",
            length(found.distance_m),
            _TRAVERSE,
        ),
    ]
    if found.course_deg is not None:
        result = f"C = {quadrantal(found.course_deg)}"
        steps.append(
            Step(
                "Course made good",
                "tan C = frac{Σp}{Σl}",
                f"frac{{{east}}}{{{north}}}",
                result,
                _TRAVERSE,
            )
        )
    remark = "North and east are positive."
    if len(found.runs) > len(runs):
        remark += f" The first {len(runs)} runs are set out here, and all are in the table."
    return Working("Traverse sailing", steps, remark)
