"""A position, a course and a distance in; the position reached out."""

from collections.abc import Iterator
from math import pi

from sailings.geodesy import LINES, Geodesic, Line, RhumbLine
from sailings.navigation.methods.exact import check_length, check_winding, rhumb_parts
from sailings.notation.courses import read_course
from sailings.notes import Note, warning
from sailings.report import Figure, Mark, Path, Report, position_values
from sailings.report.tool import FROM, Example, Field, Form, Tool
from sailings.tools.common.end_notes import pole_name
from sailings.tools.common.figures import arrival_figures
from sailings.tools.common.line_choice import LINE, line_kind

COURSE = Field("course", "Course", hint="245, 245.5°T or S 65 W")
DISTANCE = Field("distance", "Distance", "distance", "120 NM")


def compute(form: Form) -> Report:
    start = form.position("from")
    course_deg = form.read("course", read_course, "a course, such as 245")
    distance_m = form.distance_m("distance")
    check_length(distance_m, form.earth)

    kind = line_kind(form)
    line = LINES[kind].from_course(start, course_deg, distance_m, form.earth)
    if isinstance(line, RhumbLine):
        check_winding(line)
    reached = Figure(f"By {LINE.choices[kind].lower()}", position_values(line.end), kind)
    final, back = arrival_figures(line)
    report = Report(
        answer=[reached, final],
        details=[back],
        notes=list(_notes(line, form)),
        paths=[Path(kind, [line])],
        marks=[Mark("end", start, "From", "from"), Mark("point", line.end, "Destination")],
    )
    if not form.brief:
        from sailings.tools.destination.methods import methods_run

        table, report.working = methods_run(start, course_deg, distance_m, form.earth, form.style)
        report.tables.append(table)
    return report


def _notes(line: Line, form: Form) -> Iterator[Note]:
    if isinstance(line, Geodesic):
        yield from _geodesic_notes(line, form)
    elif abs(rhumb_parts(line).dlon_deg) > 180 + 1e-9:
        yield Note("This run covers more than 180° of longitude, so a shorter rhumb line exists.")
    if line.distance_m and line.end.is_pole:
        yield Note(f"The run ends on the {pole_name(line.end)}, where any longitude will do.")


def _geodesic_notes(line: Geodesic, form: Form) -> Iterator[Note]:
    start, earth = line.start, form.earth
    if start.is_pole:
        meridian = form.style.longitude(start.lon_deg)
        yield warning(f"At the pole, the course is reckoned from the meridian {meridian}.")
    elif line.distance_m and start.lat_deg and line.initial_course_deg in (90, 270):
        yield Note(
            "A great circle begun due east or west is at its vertex, so it leaves its parallel "
            "and bends toward the equator. To keep the latitude, choose the rhumb line."
        )
    # Every geodesic is the shortest way for at least π b.
    if line.distance_m > pi * earth.polar_radius_m:
        shortest_m = Geodesic.between(start, line.end, earth).distance_m
        if shortest_m < line.distance_m * (1 - 1e-7):
            shortest = form.style.distance(shortest_m)
            yield Note(f"This run goes past halfway round: the shortest way is {shortest}.")


def _example(title: str, start: str, course: str, distance: str, **rest: str) -> Example:
    fields = {"from": start, "course": course, "distance": distance, "line": "rhumb"}
    return Example(title, {**fields, **rest})


TOOL = Tool(
    "destination",
    "Destination",
    "The position reached on a course after a distance.",
    [FROM, COURSE, DISTANCE, LINE],
    compute,
    [
        _example("Canaries to the Caribbean", "27°20.0′N 018°30.0′W", "252", "2400 NM"),
        _example("Bowditch, Mercator", "75°31.7′N 079°08.7′W", "155", "263.5 NM", earth="wgs84"),
        _example("Bowditch, mid-latitude", "15°17.0′N 151°37.0′E", "070", "1253 NM", earth="wgs84"),
        _example("Bowditch, parallel", "44°36.3′N 031°18.3′W", "270", "76.5 NM", earth="nautical"),
        _example(
            "Vincenty, line (a)",
            "55°45′00″N 000°00′00″E",
            "96°36′08.79960″",
            "14110526.170 m",
            line="geodesic",
            earth="bessel1841",
            notation="dms",
            precision="survey",
        ),
    ],
)
