"""A position and a line in; how far off the line and how far along it out."""

from collections.abc import Iterator
from functools import partial

from sailings.errors import InputError
from sailings.formats.common.imported import listed
from sailings.geodesy import LINES, Geodesic, Line, Position
from sailings.geodesy.geometry.along_line import extension, overshoot_m
from sailings.geodesy.geometry.nearest_point import CrossTrack, cross_track, nearest_leg
from sailings.jobs import Job, stage
from sailings.navigation.boundary import Boundary
from sailings.notes import Note, warning
from sailings.report import Figure, Mark, Offer, Path, Report, Value, position_values
from sailings.report.tool import DATUM, FROM, POINTS, TO, Example, Field, Form, Tool
from sailings.tools.common import boundaries
from sailings.tools.common.boundaries import kind_of
from sailings.tools.common.figures import end_marks, line_values
from sailings.tools.common.line_choice import LINE, ambiguity_notes, line_kind, where_along
from sailings.tools.common.points_datum import chosen_datum


def compute(form: Form) -> Report:
    if "points" in form:
        boundary, position = boundaries.read_boundary(form), form.position("position")
        work = partial(_off_boundary, boundary, position, form)
        return boundaries.answer_or_defer(boundary, work, _figures(form))
    start, end, position = map(form.position, ("from", "to", "position"))
    line = LINES[line_kind(form)].between(start, end, form.earth)
    if not line.distance_m:
        raise InputError("This is the same position as the start, so there is no line.", "to")
    report = _off_line(line, position, form)
    report.paths.insert(0, Path(line_kind(form), [line]))
    report.marks[:0] = end_marks(line)
    if chosen_datum(form):
        report.notes.append(warning("The datum is for a line of points. Nothing here is shifted."))
    if not form.brief and report.values()["onward_distance_m"]:
        from sailings.tools.offtrack.replanning import add_replanning

        add_replanning(report, line, position, form)
    return report


def _off_boundary(boundary: Boundary, position: Position, form: Form) -> Job[Report]:
    parts = yield from stage(boundaries.lay_edges(boundary, form, line_kind(form)), 0, 0.5)
    if not (edges := boundaries.real_edges(parts)):
        raise InputError("These are all the same position, so there is no line.", "points")
    edge = edges[(yield from stage(nearest_leg([e.line for e in edges], position), 0.5, 1))]
    report = _off_line(edge.line, position, form, edge.name)
    report.notes += boundaries.own_kind_notes(boundary, line_kind(form))
    if lone := [part.outline.corners[0].name for part in parts if not part.lines]:
        report.notes.append(warning(f"Points that are on no line are left out: {listed(lone)}."))
    if (closed := boundary.closed()) != boundary:
        report.notes.append(Note("The line is open: its last point is not joined to its first."))
        if not form.brief:
            report.offers.append(_closing_offer(closed, form))
    report.paths[:0] = [*boundaries.edge_paths(parts), *boundaries.area_paths(parts)]
    report.marks[:0] = boundaries.corner_marks(parts)
    return report


def _closing_offer(closed: Boundary, form: Form) -> Offer:
    from sailings.formats.boundaries import write_boundary

    points = write_boundary(closed, form.style.angular.notation)
    return Offer("Join the last point to the first", "offtrack", {"points": points})


def _off_line(line: Line, position: Position, form: Form, leg: str | None = None) -> Report:
    found = cross_track(line, position)
    report = _figures(form, found, leg)
    report.notes = [*ambiguity_notes(line, form.style), *_notes(found, form)]
    shown = found.nearest if leg or not found.abeam else found.abeam
    gaps: list[Line] = [Geodesic.between(position, shown.point, form.earth)]
    if past_m := overshoot_m(line, shown.along_m):
        gaps.append(extension(line, past_m))
    report.paths = [Path("gap", [gap]) for gap in gaps]
    report.marks = [
        Mark("point", shown.point, "Abeam" if shown is found.abeam else "Nearest"),
        Mark("end", position, "Position", "position"),
    ]
    if not form.brief:
        from sailings.tools.offtrack.working import offtrack_working

        report.working = offtrack_working(found, form.style)
    return report


def _figures(form: Form, found: CrossTrack | None = None, leg: str | None = None) -> Report:
    abeam, nearest = (found.abeam, found.nearest) if found else (None, None)
    across = nearest if found and found.equidistant else abeam
    across_m = across.across_m if across else None
    side = None if across_m is None else "on the line"
    if across_m:
        side = "port" if across_m < 0 else "starboard"
    lies = where_along(found.line, abeam.along_m) if found and abeam else None
    kind = kind_of(found.line) if found else line_kind(form)
    onward = bearing_deg = None
    if found:
        onward = LINES[kind].between(found.position, found.line.end, form.earth)
        to_nearest = Geodesic.between(found.position, found.nearest.point, form.earth)
        bearing_deg = to_nearest.initial_course_deg if found.nearest.range_m else None

    is_boundary = "points" in form
    along = Value("along_m", "distance", abeam.along_m + 0.0 if abeam else None)
    along_label = "Along the leg" if is_boundary else "Along track"
    onward_label = "On to the end of the leg" if is_boundary else "On to the end"
    track = [
        Figure("Off track", [Value("across_m", "distance", across_m), Value("side", "text", side)]),
        Figure(along_label, [along, Value("foot_lies", "text", lies)]),
        Figure(onward_label, line_values("onward_", onward), kind),
    ]
    distance = Value("nearest_m", "distance", nearest.range_m if nearest else None)
    bearing = Value("nearest_bearing_deg", "course", bearing_deg, "bearing")
    boundary = [
        Figure("Distance to the line", [distance, bearing]),
        Figure("Nearest point", position_values(nearest.point if nearest else None, "nearest_")),
        Figure("On the leg", [Value("leg", "text", leg)]),
    ]
    answer, details = (boundary, track) if is_boundary else (track, boundary)
    abeam_at = Figure("Abeam at", position_values(abeam.point if abeam else None))
    return Report(answer, [abeam_at, *details])


def _notes(found: CrossTrack, form: Form) -> Iterator[Note]:
    if found.equidistant:
        yield warning(
            "The position is at the line's pole: every point of the line is as near as any."
        )
        return
    if not found.abeam:
        yield Note("This rhumb line ends at a pole before the position comes abeam of it.")
        return
    if past_m := overshoot_m(found.line, found.abeam.along_m):
        where = "astern of the start" if past_m < 0 else "beyond the end"
        text = (
            f"The position is abeam {form.style.distance(abs(past_m))} {where}, so the distance "
            f"off track is from the line's extension. That end is "
            f"{form.style.distance(found.nearest.range_m)} away."
        )
        # For a boundary the answer is the distance to its nearest point, which this does not touch.
        yield Note(text) if "points" in form else warning(text)
    if found.abeam.spread < 0.02:
        yield warning(
            "The position is near the line's pole: a small change can move the point abeam a "
            "long way."
        )


_PACIFIC = {"from": "34°50.0′N 140°10.0′E", "to": "37°45.0′N 122°42.0′W"}
# Part of the continental shelf boundary of 1968, as in Viher and Lapaine's Table 1.
_ADRIATIC = """45°11′00″N 013°00′06″E "6"
44°58′24″N 013°04′18″E "7"
44°46′18″N 013°06′06″E "8"
44°44′06″N 013°06′36″E "9"
44°30′18″N 013°07′42″E "10"
44°28′30″N 013°10′42″E "11"
44°28′06″N 013°11′42″E "12"
44°17′42″N 013°27′48″E "13"
"""

TOOL = Tool(
    "offtrack",
    "Off track",
    "How far a position lies off a track or a boundary, and the way on from there.",
    [
        Field("position", "Position", "position", FROM.hint),
        FROM,
        TO,
        POINTS._replace(label="Or a line of points", excludes=("from", "to")),
        LINE,
        DATUM,
    ],
    compute,
    [
        Example(
            "South of the great circle to San Francisco",
            {**_PACIFIC, "position": "41°30.0′N 172°00.0′E", "line": "geodesic"},
        ),
        Example(
            "Set off the rhumb line across Biscay",
            {
                "from": "48°30.0′N 005°45.0′W",
                "to": "43°20.0′N 009°50.0′W",
                "position": "45°40.0′N 007°10.0′W",
                "line": "rhumb",
            },
        ),
        Example(
            "From Pula to the Adriatic shelf boundary",
            {"points": _ADRIATIC.strip(), "position": "44°52′N 013°52′E", "line": "geodesic"},
        ),
        Example(
            "Williams, re-planned from a fix",
            {
                "from": "00°00′N 000°00′E",
                "to": "45°00′N 090°00′E",
                "position": "20°10′N 022°30′E",
                "line": "geodesic",
                "earth": "nautical",
            },
        ),
    ],
)
