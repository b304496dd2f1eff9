"""Several courses and distances in; one course and distance made good out."""

from collections.abc import Iterator

from sailings.errors import InputError
from sailings.geodesy import Ellipsoid, Geodesic, Position, RhumbLine
from sailings.navigation.methods.exact import check_length, check_winding
from sailings.navigation.methods.traverse import Traverse, plane_run, traverse
from sailings.notation.runs import TypedRun, read_runs
from sailings.notes import Note, warning
from sailings.report import Column, Figure, Mark, Path, Report, Row, Table, Value, position_values
from sailings.report.tool import FROM, Example, Field, Form, Tool
from sailings.tools.common.columns import POSITION_COLUMNS
from sailings.tools.common.figures import line_values
from sailings.tools.traverse.working import by_mid_latitude, traverse_working

RUNS = Field("runs", "Runs", "lines", "A course and a distance a line: 158 15.5, or N 136")

_COLUMNS = (
    Column("course_deg", "Course", "course"),
    Column("distance_m", "Distance", "distance"),
    Column("north_m", "North", "difference", help="The difference of latitude; south is negative"),
    Column("east_m", "East", "difference", help="The departure; west is negative"),
)


def compute(form: Form) -> Report:
    wanted = "a course and a distance on each line, such as 158 15.5"
    typed = form.read("runs", lambda text: read_runs(text, form.style.units), wanted)
    start = form.position("from") if "from" in form else None
    lines = _follow(typed, start, form.earth)
    found = traverse([plane_run(run.course_deg, run.distance_m) for run in typed])
    end = lines[-1].end if lines else None
    exact = RhumbLine.between(start, end, form.earth) if start and end else None

    made_good = [
        Value("course_deg", "course", found.course_deg),
        Value("distance_m", "distance", found.distance_m),
    ]
    north = Value("north_m", "difference", found.north_m)
    east = Value("east_m", "difference", found.east_m)
    report = Report(
        answer=[Figure("Made good, by plane sailing", made_good)],
        details=[
            Figure("Difference of latitude", [north], remark="North is positive"),
            Figure("Departure", [east], remark="East is positive"),
            Figure("Distance run", [Value("total_distance_m", "distance", found.total_m)]),
        ],
    )
    reached = Figure("Position reached", position_values(end))
    if end:
        report.answer.append(reached._replace(mark="rhumb"))
    else:
        report.details.append(reached._replace(remark="Give a starting position to find it"))
    report.details.append(Figure("Made good, on the ellipsoid", line_values("rhumb_", exact)))
    if found.course_deg is None:
        report.notes.append(Note("The runs cancel, so plane sailing makes good no course."))
    if exact:
        report.notes += _flat_earth_notes(found, exact, form)
        report.paths = [Path("rhumb", lines), Path("gap", [exact])]
        report.marks = [
            Mark("end", exact.start, "From", "from"),
            *(Mark("waypoint", line.end) for line in lines[:-1]),
            Mark("point", exact.end, "Reached"),
        ]
    if not form.brief:
        report.tables = [_table(found, lines)]
        report.working = [traverse_working(found, form.style)]
        if start and found.course_deg is not None:
            report.working.append(by_mid_latitude(start, found.course_deg, found.distance_m, form))
    return report


def _follow(runs: list[TypedRun], start: Position | None, earth: Ellipsoid) -> list[RhumbLine]:
    """Check each run and, given a start, sail it as an exact rhumb line."""
    lines: list[RhumbLine] = []
    for run in runs:
        try:
            check_length(run.distance_m, earth)
            if start:
                lines.append(RhumbLine.from_course(start, run.course_deg, run.distance_m, earth))
                check_winding(lines[-1])
                start = lines[-1].end
        except InputError as error:
            raise InputError(f"Line {run.line}: {error.cause}", "runs") from None
    return lines


def _flat_earth_notes(found: Traverse, exact: RhumbLine, form: Form) -> Iterator[Note]:
    """A warning if the plane answer, steered from the start, would miss by 1% of the run."""
    course_deg = found.course_deg or 0.0
    try:
        steered = RhumbLine.from_course(exact.start, course_deg, found.distance_m, form.earth)
    except InputError:
        yield warning("Plane sailing does not hold so near a pole. The position reached is exact.")
        return
    miss_m = Geodesic.between(steered.end, exact.end, form.earth).distance_m
    if miss_m > found.total_m / 100:
        yield warning(
            f"Plane sailing takes the sea as flat, and here misses the position reached by "
            f"{form.style.distance(miss_m)}. That position is exact."
        )


def _table(found: Traverse, lines: list[RhumbLine]) -> Table:
    rows: list[Row] = [run._asdict() for run in found.runs]
    for row, line in zip(rows, lines, strict=False):
        row.update(lat_deg=line.end.lat_deg, lon_deg=line.end.lon_deg)
    return Table("runs", "Runs", (*_COLUMNS, *POSITION_COLUMNS) if lines else _COLUMNS, rows)


def _bowditch(title: str, *runs: str) -> Example:
    return Example(f"Bowditch, {title}", {"runs": "\n".join(runs), "units": "NM"})


TOOL = Tool(
    "traverse",
    "Traverse",
    "Plane and traverse sailing: the course and distance made good over several runs.",
    [RUNS, FROM._replace(label="From (optional)")],
    compute,
    [
        Example(
            "Beating across Biscay",
            {
                "runs": "250 62 NM\n165 48 NM\n252 71 NM\n168 55 NM\n247 66 NM\n190 58 NM",
                "from": "48°15.0′N 005°30.0′W",
            },
        ),
        _bowditch("traverse", "158 15.5", "135 33.7", "259 16.1", "293 39.0", "169 40.4"),
        _bowditch("plane sailing", "005 188.0"),
        _bowditch("from the departure", "N 136", "W 203"),
    ],
)
