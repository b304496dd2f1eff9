"""Plane and traverse sailing."""

from collections.abc import Sequence
from dataclasses import replace

from sailings.errors import InputError
from sailings.geodesy import Position
from sailings.navigation.methods.textbook import mid_latitude_run
from sailings.navigation.methods.traverse import Traverse
from sailings.notation.style import Style, hemisphere
from sailings.notation.units import UNITS_M
from sailings.report import Sketch, Step, Working
from sailings.report.formula import number
from sailings.report.tool import Form
from sailings.tools.working.exam import angles, plane
from sailings.tools.working.exam.figure_remarks import with_figure_remark
from sailings.tools.working.exam.triangles import plane_triangle
from sailings.tools.working.worksheet import Worksheet

_MOST_SET_OUT = 12
_TRAVERSE = "Bowditch, art. 1216"
_SYMBOLS = {
    "Cn": "a true course, in three figures",
    "C": "its course angle, from north or south toward east or west",
    "D": "a distance",
    "l": "the difference of latitude, north or south",
    "p": "the departure, east or west",
}


def traverse_working(found: Traverse, style: Style) -> Working:
    steps, runs = [], found.runs
    for index, run in enumerate(runs[:_MOST_SET_OUT], 1):
        course_deg, title = run.course_deg % 360, f"Run {index}: "
        values = {"D": _length(run.distance_m, style), "C": angles.course_angle(course_deg)}
        sheet = Worksheet(values, "Bowditch, art. 1215")
        north, east = _length(run.north_m, style, "NS"), _length(run.east_m, style, "EW")
        steps += [
            angles.angle_step(course_deg, title=f"{title}course angle"),
            sheet.step(f"{title}difference of latitude", "l = D × cos C", result=north),
            sheet.step(f"{title}departure", "p = D × sin C", result=east),
        ]
    if len(runs) > 1:
        norths_m, easts_m = [run.north_m for run in runs], [run.east_m for run in runs]
        steps.append(_total("difference of latitude", "l", norths_m, found.north_m, "NS", style))
        steps.append(_total("departure", "p", easts_m, found.east_m, "EW", style))
    if found.course_deg is not None and len(runs) > 1:
        values = {"l": _length(found.north_m, style), "p": _length(found.east_m, style)}
        sheet = Worksheet({**values, "D": _length(found.distance_m, style)}, _TRAVERSE)
        angle = angles.course_angle(found.course_deg)
        tangent = sheet.step("Course", "tan C = frac{p}{l}", result=angle)
        why = f"l is {hemisphere(found.north_m, 'NS')}, and p is {hemisphere(found.east_m, 'EW')}"
        steps += angles.course_steps(found.course_deg, tangent, why, style)
        numbers = sheet.substituted("√((l)^{2} + (p)^{2})")
        steps.append(sheet.step("Distance made good", "D = √(l^{2} + p^{2})", numbers=numbers))
    remark = ""
    if len(runs) > _MOST_SET_OUT:
        remark = f"The first {_MOST_SET_OUT} runs are set out here, and all are in the table."
    return Working("Traverse sailing", steps, remark, _SYMBOLS, _sketch(found, style))


def by_mid_latitude(start: Position, course_deg: float, distance_m: float, form: Form) -> Working:
    title = "Position by mid-latitude"
    try:
        found = mid_latitude_run(start, course_deg, distance_m, form.earth)
    except InputError as error:
        return Working(title, [], error.cause)
    remark = "The position in the answer follows each run as an exact rhumb line."
    working = plane.mid_latitude_run(found, form.style)._replace(title=title, remark=remark)
    return with_figure_remark(working, "traverse", form.earth)


def _length(length_m: float, style: Style, letters: str = "") -> str:
    size = abs(length_m) / UNITS_M[style.units]
    figures = number(size, 3 if size >= 1 else 6)
    name = f" {hemisphere(length_m, letters)}" if letters and figures != "0" else ""
    return f"{figures} {style.units}{name}"


def _total(
    name: str, symbol: str, lengths_m: Sequence[float], sum_m: float, letters: str, style: Style
) -> Step:
    """The greater column of the traverse table, less the other."""
    columns = []
    for sign in (-1, 1) if sum_m < 0 else (1, -1):
        terms_m = [length_m for length_m in lengths_m if length_m * sign > 0]
        terms_m = terms_m if 0 < len(terms_m) <= _MOST_SET_OUT else [sum(terms_m)]
        terms = " + ".join(_length(term_m, style) for term_m in terms_m)
        columns.append(
            (f"Σ{hemisphere(sign, letters)}", f"({terms})" if len(terms_m) > 1 else terms)
        )
    formula, numbers = (" − ".join(pair) for pair in zip(*columns, strict=True))
    result = _length(sum_m, style, letters)
    return Step(f"Whole {name}", f"{symbol} = {formula}", numbers, result, _TRAVERSE)


def _sketch(found: Traverse, style: Style) -> Sketch | None:
    if found.course_deg is None:
        return None
    distance = replace(style, precision="chart").distance
    return plane_triangle(
        found.course_deg,
        angles.course_label(found.course_deg),
        f"l = {distance(abs(found.north_m))} {hemisphere(found.north_m, 'NS')}",
        f"p = {distance(abs(found.east_m))} {hemisphere(found.east_m, 'EW')}",
        f"D = {distance(found.distance_m)}",
    )
