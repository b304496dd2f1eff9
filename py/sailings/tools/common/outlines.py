"""What the tools share that take a boundary of many points, or a choice of line."""

from collections.abc import Callable, Sequence
from typing import Literal

from sailings.errors import InputError
from sailings.geodesy import LINES, Geodesic, Line, RhumbLine
from sailings.geodesy.geometry.stations import station
from sailings.jobs import Job, finish
from sailings.navigation.routes.route import Waypoint
from sailings.notation.style import Style
from sailings.notes import Note, warning
from sailings.report import Deferred, Mark, Report
from sailings.report.tool import Field, Form
from sailings.tools.common.end_notes import geodesic_notes, rhumb_notes

LINE = Field("line", "Along", "choice", choices={"rhumb": "Rhumb line", "geodesic": "Great circle"})

MOST_POINTS = 10_000
# More points than this are not marked one by one, and are too many to work through at once.
_FEW = 200


def line_kind(form: Form) -> Literal["rhumb", "geodesic"]:
    return "rhumb" if form.choice(LINE) == "rhumb" else "geodesic"


def read_outline(form: Form, least: Literal[2, 3] = 2) -> Sequence[Waypoint]:
    # Imported here, since a tool that takes only a choice of line must not wait for it.
    from sailings.formats.points import find_points

    wanted = f"{'two' if least == 2 else 'three'} or more positions, one to a line"
    found = form.read("points", lambda text: find_points(text, form.earth), wanted)
    points = found.route.waypoints
    form.notes += found.notes
    if len(points) < least:
        raise InputError(f"Give {wanted}.", "points")
    if len(points) > MOST_POINTS:
        cause = f"There are {len(points):,} points, and the most is {MOST_POINTS:,}."
        raise InputError(cause, "points")
    return points


def leg_name(points: Sequence[Waypoint], index: int) -> str:
    """The leg from this point to the next, which after the last point is the first."""
    return " to ".join(points[i].name or str(i + 1) for i in (index, (index + 1) % len(points)))


def waypoint_marks(points: Sequence[Waypoint]) -> list[Mark]:
    return [Mark("waypoint", p.position, p.name) for p in points] if len(points) <= _FEW else []


def join(points: Sequence[Waypoint], form: Form) -> Job[dict[int, Line]]:
    """The legs that have a length, each under the index of the point that it leaves."""
    between, legs = LINES[line_kind(form)].between, dict[int, Line]()
    for index in range(len(points) - 1):
        leg = between(points[index].position, points[index + 1].position, form.earth)
        if leg.distance_m:
            legs[index] = leg
        yield index / len(points)
    return legs


def soon(points: Sequence[Waypoint], work: Callable[[], Job[Report]], blank: Report) -> Report:
    """The answer at once for a few points; for many a blank one, with the work deferred."""
    if len(points) <= _FEW:
        return finish(work())
    blank.deferred = Deferred(f"Working through {len(points):,} points…", work)
    return blank


def extension(line: Line, past_m: float) -> Line:
    """The line carried on so far past its end, or if that is negative, back from its start."""
    position, course_deg = station(line, line.distance_m if past_m > 0 else 0.0)
    kind = RhumbLine if isinstance(line, RhumbLine) else Geodesic
    return kind.from_course(position, course_deg + 180 * (past_m < 0), abs(past_m), line.ellipsoid)


def choice_notes(line: Line, style: Style) -> list[Note]:
    """What must be said where the ends allow more than one line of this kind, or touch a pole."""
    if isinstance(line, RhumbLine):
        return rhumb_notes(line)
    return geodesic_notes(line, style) if isinstance(line, Geodesic) else []


def overruled_notes(points: Sequence[Waypoint], form: Form) -> list[Note]:
    if line_kind(form) == "rhumb" and any(point.line == "geodesic" for point in points[1:]):
        return [
            warning("Some legs are marked as great circles, but all are taken as rhumb lines here.")
        ]
    return []
