"""Two lines in; where they meet out."""

from collections.abc import Iterator, Sequence

from sailings.errors import InputError
from sailings.geodesy import LINES, Line, RhumbLine
from sailings.geodesy.geometry.along_line import extension, overshoot_m, rounding_m
from sailings.geodesy.geometry.intersections import Intersection, Intersections, intersect
from sailings.navigation.methods.exact import check_winding
from sailings.notation.courses import read_course
from sailings.notes import Note, warning
from sailings.report import Figure, Mark, Path, Report, Value, position_values
from sailings.report.tool import FROM, TO, Example, Field, Form, Tool
from sailings.tools.common.end_notes import pole_name
from sailings.tools.common.line_choice import LINE, ambiguity_notes, line_kind, where_along

_LINES = {"": "first", "second_": "second"}
# Below this angle of cut, an error in either line is magnified more than tenfold.
_FINE_DEG = 5


def compute(form: Form) -> Report:
    lines = [_read_line(form, prefix) for prefix in _LINES]
    result = intersect(*lines)
    found = result.found[0] if result.found else None
    within = None
    if found:
        lies = set(map(where_along, lines, found.alongs_m))
        within = "yes" if lies <= {"between the ends", "ahead"} else "no"
    report = Report(
        answer=[
            Figure("The lines meet at", position_values(found.position if found else None)),
            Figure("Angle of cut", [Value("angle_deg", "cut", found.angle_deg if found else None)]),
            Figure("Within both lines", [Value("within_both", "text", within)]),
        ],
        notes=list(_notes(lines, result, form)),
    )
    for index, ((prefix, name), line) in enumerate(zip(_LINES.items(), lines, strict=True)):
        along_m = found.alongs_m[index] if found else None
        course_deg = found.courses_deg[index] if found else None
        values = [
            Value(f"{prefix}along_m", "distance", along_m),
            Value(f"{prefix}lies", "text", None if along_m is None else where_along(line, along_m)),
            Value(f"{prefix}course_deg", "course", course_deg, "course there"),
        ]
        report.details.append(Figure(f"Along the {name} line", values))
        report.paths += _paths(line, along_m, form)
        report.marks.append(Mark("end", line.start, f"{name.title()}: from", f"{prefix}from"))
        if line.distance_m:
            report.marks.append(Mark("end", line.end, f"{name.title()}: to", f"{prefix}to"))
    report.details.append(Figure("The lines are", [Value("relation", "text", result.relation)]))
    if found:
        report.marks.insert(0, Mark("point", found.position, "Crossing"))
    if not form.brief:
        from sailings.tools.crossing.working import crossing_working

        report.working = [crossing_working(found, form)]
    return report


def _read_line(form: Form, prefix: str) -> Line:
    """One given by a course has no length."""
    kind, start = LINES[line_kind(form)], form.position(f"{prefix}from")
    if f"{prefix}course" in form:
        line = kind.from_course(start, form.read(f"{prefix}course", read_course), 0.0, form.earth)
        try:
            line.position_at(form.earth.equatorial_radius_m if start.is_pole else 0.0)
        except InputError as error:  # Only one course leaves a pole as a rhumb line.
            raise InputError(error.cause, f"{prefix}course") from None
        return line
    if f"{prefix}to" not in form:
        raise InputError("Give a second position on this line, or else its course.", f"{prefix}to")
    line = kind.between(start, form.position(f"{prefix}to"), form.earth)
    if line.distance_m < 100 * rounding_m(form.earth):
        cause = "This is the same position as the start, so there is no line."
        raise InputError(cause, f"{prefix}to")
    return line


def _paths(line: Line, along_m: float | None, form: Form) -> list[Path]:
    """The line, and its extension to the intersection. With none, a course is shown by a stub."""
    paths = [Path(line_kind(form), [line])] if line.distance_m else []
    if along_m is None:
        along_m = 0.0 if line.distance_m else form.earth.equatorial_radius_m / 60
    if not (past_m := overshoot_m(line, along_m)):
        return paths
    try:
        more = extension(line, past_m)
        if isinstance(more, RhumbLine):
            check_winding(more)
    except InputError:  # It runs into a pole, or round one too often to be drawn.
        return paths
    return [*paths, Path("gap" if line.distance_m or past_m < 0 else line_kind(form), [more])]


def _notes(lines: Sequence[Line], result: Intersections, form: Form) -> Iterator[Note]:
    for name, line in zip(_LINES.values(), lines, strict=True):
        for note in ambiguity_notes(line, form.style) if line.distance_m else ():
            yield note.prefixed(f"On the {name} line: ")
    if result.relation == "coinciding":
        yield Note("The lines coincide: each lies along the other or its extension.")
    elif result.relation == "parallel":
        yield Note("The lines are parallel: they keep one course, and never cross.")
    else:
        yield from _intersection_notes(result.found, form)


def _intersection_notes(found: Sequence[Intersection], form: Form) -> Iterator[Note]:
    nearest, *others = found
    if nearest.position.is_pole:
        yield Note(f"The lines meet at the {pole_name(nearest.position)}, on any longitude.")
    if nearest.angle_deg < _FINE_DEG:
        yield warning(
            "The cut is fine: a small change in either line moves the meeting a long way."
        )
    again = "This meeting is the nearest."
    if others:
        again += f" The next is at {form.style.position(others[0].position)}."
    if line_kind(form) == "geodesic":
        yield Note(f"Great circles meet again on the far side. {again}")
    elif all(course_deg % 180 != 90 for course_deg in nearest.courses_deg):
        yield Note(f"Rhumb lines spiral round the poles, and meet again without end. {again}")


def _fields(prefix: str, name: str) -> list[Field]:
    return [
        FROM._replace(name=f"{prefix}from", label=f"{name} line from"),
        TO._replace(name=f"{prefix}to"),
        Field(f"{prefix}course", "Or on course", hint="245 or S 65 W", excludes=[f"{prefix}to"]),
    ]


TOOL = Tool(
    "crossing",
    "Crossing",
    "Where two lines meet, each given by two positions or by a position and a course.",
    [*_fields("", "First"), *_fields("second_", "Second"), LINE],
    compute,
    [
        Example(
            "Two Atlantic tracks",
            {
                "from": "49°45.0′N 006°30.0′W",
                "to": "18°30.0′N 064°00.0′W",
                "second_from": "40°25.0′N 069°30.0′W",
                "second_to": "36°00.0′N 006°30.0′W",
                "line": "geodesic",
            },
        ),
        Example(
            "Bearings from the Lizard and Wolf Rock",
            {
                "from": "49°57.6′N 005°12.1′W",
                "course": "221",
                "second_from": "49°56.7′N 005°48.5′W",
                "second_course": "138",
                "line": "rhumb",
            },
        ),
        Example(
            "Where a great circle reaches 180°",
            {
                "from": "34°50.0′N 140°10.0′E",
                "to": "37°45.0′N 122°42.0′W",
                "second_from": "30°N 180°E",
                "second_course": "000",
                "line": "geodesic",
            },
        ),
    ],
)
