"""Three lengths between two points: the baseline, the ellipsoidal chord and the geodesic."""

from math import hypot

from sailings.errors import InputError
from sailings.geodesy import Geodesic, vincenty
from sailings.geodesy.cartesian import Point, from_geodetic
from sailings.notes import Note
from sailings.report import Figure, Path, Report, Step, Value, Working
from sailings.report.formula import operand
from sailings.report.tool import FROM, TO, Example, Field, Form, Tool
from sailings.tools.common.end_notes import geodesic_notes
from sailings.tools.common.figures import reciprocal
from sailings.tools.common.space_points import HEIGHT, XYZ, point_mark, point_notes, read_point
from sailings.tools.working.cartesian import conversion
from sailings.tools.working.formatting import metres
from sailings.tools.working.karney import geodesic_between
from sailings.tools.working.vincenty import vincenty_between


def compute(form: Form) -> Report:
    earth, style = form.earth, form.style
    start, end = (read_point(form, f, f"{f}_height", f"{f}_xyz") for f in ("from", "to"))
    baseline_m = _differences_m(start, end)
    chord_m = _differences_m(*(from_geodetic(point.position, 0, earth) for point in (start, end)))
    line = Geodesic.between(start.position, end.position, earth)
    try:
        solution, failure = vincenty.inverse(line.start, line.end, earth), ""
    except InputError as error:
        solution, failure = None, error.cause

    notes = [
        *point_notes(start, "The first point", earth),
        *point_notes(end, "The second point", earth),
        *geodesic_notes(line, style),
    ]
    if failure and line.distance_m:
        notes.append(Note(f"{failure} The geodesic shown is Karney's, as always."))
    axes = zip("xyz", baseline_m, strict=True)
    vector = [Value(f"d{axis}_m", "metres", m, f"Δ{axis.upper()}") for axis, m in axes]
    geodesic = Value("geodesic_distance_m", "metres", line.distance_m)
    vincenty_m, count = (solution.distance_m, solution.iterations) if solution else (None, None)
    by_vincenty = [
        Value("vincenty_distance_m", "metres", vincenty_m),
        Value("vincenty_iterations", "count", count, "iterations"),
    ]
    report = Report(
        answer=[
            Figure("Baseline", [Value("baseline_m", "metres", hypot(*baseline_m))]),
            Figure("Ellipsoidal chord", [Value("chord_m", "metres", hypot(*chord_m))]),
            Figure("Geodesic", [geodesic], "geodesic"),
        ],
        details=[
            Figure("Baseline vector", vector),
            _azimuths("Azimuths", "", line),
            Figure("Vincenty's distance", by_vincenty),
            _azimuths("Vincenty's azimuths", "vincenty_", solution),
        ],
        notes=notes,
        paths=[Path("geodesic", [line])],
        marks=[point_mark(start, "From", "from"), point_mark(end, "To", "to")],
    )
    if form.brief:
        return report
    lengths = [
        _straight_line("Baseline, between the points", baseline_m),
        _straight_line("Chord, with both heights 0", chord_m),
    ]
    report.working = [
        Working("First point", conversion(start, earth, style)),
        Working("Second point", conversion(end, earth, style)),
        Working("Baseline and chord", lengths),
        Working("Vincenty", vincenty_between(solution, style) if solution else [], failure),
    ]
    if line.distance_m:
        report.working.append(Working("Karney", geodesic_between(line, style)))
    return report


def _differences_m(start: Point, end: Point) -> list[float]:
    return [later - earlier for earlier, later in zip(start.xyz_m, end.xyz_m, strict=True)]


def _straight_line(title: str, differences_m: list[float]) -> Step:
    squares = " + ".join(f"{operand(difference_m, 4)}^{{2}}" for difference_m in differences_m)
    formula, result = "√(ΔX^{2} + ΔY^{2} + ΔZ^{2})", metres(hypot(*differences_m))
    return Step(title, formula, f"√({squares})", result, "Robbins, Baselines and Chords")


def _azimuths(label: str, prefix: str, line: Geodesic | vincenty.Solution | None) -> Figure:
    initial, final = (line.initial_course_deg, line.final_course_deg) if line else (None, None)
    values = [
        Value(f"{prefix}initial_course_deg", "course", initial, "forward"),
        Value(f"{prefix}final_course_deg", "course", final, "forward at the end"),
        Value(f"{prefix}back_azimuth_deg", "course", reciprocal(final), "back"),
    ]
    return Figure(label, values)


def _end(position: Field) -> list[Field]:
    name, height = position.name, f"{position.name}_height"
    return [
        position,
        HEIGHT._replace(name=height, label=f"{position.label}: height"),
        XYZ._replace(name=f"{name}_xyz", label=f"Or {name} X Y Z", excludes=(name, height)),
    ]


def _survey(title: str, start: str, end: str, earth: str) -> Example:
    settings = {"earth": earth, "notation": "dms", "precision": "survey"}
    return Example(title, {"from": start, "to": end, **settings})


TOOL = Tool(
    "baseline",
    "Baseline",
    "The straight line between two points in space, beside the chord and the geodesic.",
    [*_end(FROM), *_end(TO)],
    compute,
    [
        Example(
            "Mont Blanc to Etna",
            {
                "from": "45°49′58″N 006°51′54″E",
                "from_height": "4860",
                "to": "37°45′04″N 014°59′42″E",
                "to_height": "3400",
            },
        ),
        _survey(
            "Flinders Peak to Buninyong",
            "37°57′03.72030″S 144°25′29.52440″E",
            "37°39′10.15610″S 143°55′35.38390″E",
            "grs80",
        ),
        _survey(
            "Vincenty, line (a)", "55°45′00″N 000°00′00″E", "33°26′00″S 108°13′00″E", "bessel1841"
        ),
        _survey(
            "Where Vincenty fails", "00°00′00″N 000°00′00″E", "00°30′00″N 179°42′00″E", "wgs84"
        ),
        Example(
            "From X Y Z",
            {
                "from_xyz": "3652755.3058 319574.6799 5201547.3536",
                "to_xyz": XYZ.hint,
                "earth": "wgs84",
            },
        ),
    ],
)
