"""What the tools share that take a line or polygon of many points."""

from collections.abc import Callable, Iterator, Sequence
from typing import Literal

from sailings.errors import InputError
from sailings.geodesy import LINES, Line
from sailings.jobs import Job, finish
from sailings.navigation.routes.route import Waypoint
from sailings.notes import Note, warning
from sailings.report import Deferred, Mark, Report
from sailings.report.tool import Form
from sailings.tools.common.line_choice import line_kind

MOST_POINTS = 10_000
# More points than this are not marked one by one, and are too many to work through at once.
_FEW = 200


def read_polyline(form: Form, least: Literal[2, 3] = 2) -> Sequence[Waypoint]:
    # Imported here, since Off track must not wait for it when it is given two ends.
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


def join_points(points: Sequence[Waypoint], form: Form) -> Job[dict[int, Line]]:
    """The legs that have a length, each under the index of the point that it leaves."""
    between, legs = LINES[line_kind(form)].between, dict[int, Line]()
    for index in range(len(points) - 1):
        leg = between(points[index].position, points[index + 1].position, form.earth)
        if leg.distance_m:
            legs[index] = leg
        yield index / len(points)
    return legs


def answer_or_defer(
    points: Sequence[Waypoint], work: Callable[[], Job[Report]], blank: Report
) -> Report:
    """The answer at once for a few points; for many a blank one, with the work deferred."""
    if len(points) <= _FEW:
        return finish(work())
    blank.deferred = Deferred(f"Working through {len(points):,} points…", work)
    return blank


def overruled_notes(points: Sequence[Waypoint], form: Form) -> Iterator[Note]:
    if line_kind(form) == "rhumb" and any(point.line == "geodesic" for point in points[1:]):
        yield warning(
            "Some legs are marked as great circles, but all are taken as rhumb lines here."
        )
