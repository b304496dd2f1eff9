"""The distance off a line: on a sphere or a plane as the books have it, and then exactly."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import asin, atan2, degrees, remainder

from sailings.errors import InputError
from sailings.geodesy import Line, Position, RhumbLine
from sailings.geodesy.angles import sincos
from sailings.geodesy.geometry.nearest_point import CrossTrack, Trial
from sailings.navigation.methods import textbook
from sailings.notation.style import Style
from sailings.report import Step, Working
from sailings.report.formula import number
from sailings.tools.working.formatting import arcmin, deg, deg9, length, metres, restated
from sailings.tools.working.steps import NEWTON, difference
from sailings.tools.working.worksheet import Worksheet

_TEXTBOOK = {
    "C": "the course from the start to the end",
    "B, D": "the course and distance from the start to the position",
    "A": "the angle between them, positive to starboard",
    "x, y": "the distances along the line and off it",
}
_EXACT = {
    "s": "how far along the line the trial point is",
    "C": "the line's course there",
    "B, d": "the bearing and distance of the position from there",
    "A": "the angle between them, which at the foot is 90°",
    "m": "that geodesic's reduced length, which on a plane is d",
    "w": "how fast the line's perpendiculars spread at that distance, which on a plane is 1",
}


def offtrack_working(found: CrossTrack, style: Style) -> list[Working]:
    title = "Off track, exactly"
    if not found.rounds:
        return [Working(title, [], "No one point of the line is abeam of the position.")]
    remark = "A trial point is moved along the line until the position is square to it."
    exact = Working(title, list(_exact_steps(found.rounds, style)), remark, _EXACT)
    return [*_textbook_working(found.line, found.position), exact]


def _textbook_working(line: Line, position: Position) -> list[Working]:
    flat = isinstance(line, RhumbLine)
    solve = textbook.mid_latitude_between if flat else textbook.great_circle_between
    title = "Off track, by plane sailing" if flat else "Off track, on a sphere"
    try:
        track, fix = (solve(line.start, end, line.ellipsoid).leg for end in (line.end, position))
    except InputError as error:
        return [Working(title, [], error.cause)]
    if not fix.distance_min or line.start.is_pole:
        return []
    angle_deg = remainder(fix.course_deg - track.course_deg, 360)
    sin_angle, cos_angle = sincos(angle_deg)
    if flat:
        run, y, x = (arcmin(fix.distance_min * share) for share in (1, sin_angle, cos_angle))
        off, along = "y = D × sin A", "x = D × cos A"
    else:
        (sin_arc, cos_arc), run = sincos(fix.distance_min / 60), deg(fix.distance_min / 60)
        sides = asin(sin_arc * sin_angle), atan2(sin_arc * cos_angle, cos_arc)
        y, x = (restated(deg(side), arcmin(side * 60)) for side in map(degrees, sides))
        off, along = "sin y = sin D sin A", "tan x = frac{sin D cos A}{cos D}"
    source = "Plane trigonometry" if flat else "Napier's rules"
    sheet = Worksheet({"A": deg(angle_deg), "D": run, "x": x, "y": y}, source)
    numbers = difference(fix.course_deg, track.course_deg, angle_deg, deg)
    steps = [
        sheet.step("Angle at the start", "A = B − C", numbers=numbers),
        sheet.step("Off track", off),
        sheet.step("Along track", along),
    ]
    method = "mid-latitude" if flat else "great-circle"
    remark = f"B, C and D are by {method} sailing. "
    remark += "This holds only near the start." if flat else "On the Earth, 1′ is taken as 1 NM."
    return [Working(title, steps, remark, _TEXTBOOK)]


def _exact_steps(rounds: Sequence[Trial], style: Style) -> Iterator[Step]:
    for count, (trial, following) in enumerate(pairwise(rounds), 1):
        yield _angle_step(f"Round {count}: at {style.position(trial.point)}", trial)
        title, formula = f"Round {count}: move along the line", "s′ = s + frac{m × cos A}{w}"
        yield _worksheet(trial).step(title, formula, result=metres(following.along_m))
    abeam = rounds[-1]
    if abeam.range_m:
        yield _angle_step(f"The foot, at {style.position(abeam.point)}", abeam)
    title, result = "Off track, positive to starboard", length(abeam.across_m, style)
    yield _worksheet(abeam).step(title, "y = d × sin A", result=result)


def _worksheet(trial: Trial) -> Worksheet:
    values = {
        "s": metres(trial.along_m),
        "d": metres(trial.range_m),
        "A": deg9(trial.angle_deg),
        "m": metres(trial.reduced_m),
        "w": number(trial.spread, 12),
    }
    return Worksheet(values, NEWTON)


def _angle_step(title: str, trial: Trial) -> Step:
    numbers = difference(trial.bearing_deg, trial.course_deg, trial.angle_deg)
    return _worksheet(trial).step(title, "A = B − C", numbers=numbers)
