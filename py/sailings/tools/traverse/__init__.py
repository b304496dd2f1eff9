"""Several courses and distances in; one course and distance made good out."""

from sailings.errors import InputError
from sailings.geodesy import Ellipsoid, Geodesic, Position, RhumbLine
from sailings.navigation.methods.exact import check_length, check_winding
from sailings.navigation.methods.textbook import mid_latitude_run
from sailings.navigation.methods.traverse import Traverse, plane_run, traverse
from sailings.notation.runs import TypedRun, read_runs
from sailings.notes import Note, warning
from sailings.report import (
    Column,
    Figure,
    Mark,
    Path,
    Report,
    Row,
    Table,
    Value,
    Working,
    position_values,
)
from sailings.report.tool import FROM, Example, Field, Form, Tool
from sailings.tools.traverse.working import traverse_working
from sailings.tools.working.exam import plane
from sailings.tools.working.exam.sphere_remarks import sphere_offers

RUNS = Field("runs", "Runs", "lines", "A course and a distance a line: 158 15.5, or N 136")

_COLUMNS = (
    Column("course_deg", "Course", "course"),
    Column("distance_m", "Distance", "distance"),
    Column("north_m", "North", "difference", help="The difference of latitude; south is negative"),
    Column("east_m", "East", "difference", help="The departure; west is negative"),
)
_REACHED = Column("lat_deg", "Latitude", "latitude"), Column("lon_deg", "Longitude", "longitude")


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
    reached = Figure(
        "Position reached",
        position_values(end),
        "rhumb" if end else "",
        "" if end else "Give a starting position to find it",
    )
    report = Report(
        answer=[Figure("Made good, by plane sailing", made_good), *([reached] if end else [])],
        details=[
            Figure(
                "Difference of latitude",
                [Value("north_m", "difference", found.north_m)],
                remark="North is positive",
            ),
            Figure(
                "Departure",
                [Value("east_m", "difference", found.east_m)],
                remark="East is positive",
            ),
            Figure("Distance run", [Value("total_distance_m", "distance", found.total_m)]),
            *([] if end else [reached]),
            Figure(
                "Made good, on the ellipsoid",
                [
                    Value(
                        "rhumb_course_deg", "course", exact.initial_course_deg if exact else None
                    ),
                    Value("rhumb_distance_m", "distance", exact.distance_m if exact else None),
                ],
            ),
        ],
    )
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
            report.working.append(_by_mid_latitude(start, found.course_deg, found.distance_m, form))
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


def _flat_earth_notes(found: Traverse, exact: RhumbLine, form: Form) -> list[Note]:
    """A warning if the plane answer, steered from the start, would miss by 1% of the run."""
    try:
        steered = RhumbLine.from_course(
            exact.start, found.course_deg or 0.0, found.distance_m, form.earth
        )
    except InputError:
        return [
            warning("Plane sailing does not hold so near a pole. The position reached is exact.")
        ]
    miss_m = Geodesic.between(steered.end, exact.end, form.earth).distance_m
    if miss_m <= found.total_m / 100:
        return []
    return [
        warning(
            f"Plane sailing takes the sea as flat, and here misses the position reached by "
            f"{form.style.distance(miss_m)}. That position is exact."
        )
    ]


def _table(found: Traverse, lines: list[RhumbLine]) -> Table:
    rows: list[Row] = [run._asdict() for run in found.runs]
    for row, line in zip(rows, lines, strict=False):
        row.update(lat_deg=line.end.lat_deg, lon_deg=line.end.lon_deg)
    return Table("runs", "Runs", (*_COLUMNS, *_REACHED) if lines else _COLUMNS, rows)


def _by_mid_latitude(start: Position, course_deg: float, distance_m: float, form: Form) -> Working:
    title = "Position by mid-latitude"
    try:
        found = mid_latitude_run(start, course_deg, distance_m, form.earth)
    except InputError as error:
        return Working(title, [], error.cause)
    remark = (
        "The textbook's way. The position in the answer follows each run as an exact rhumb line."
    )
    offers = sphere_offers("traverse", form.earth)
    return plane.mid_latitude_run(found, form.style)._replace(
        title=title, remark=remark, offers=offers
    )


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
