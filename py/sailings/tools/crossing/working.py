"""Where two lines meet: rhumb lines on Mercator's projection, and geodesics by triangles."""

from collections.abc import Iterator, Sequence
from math import degrees

from sailings.geodesy.angles import sincos
from sailings.geodesy.geometry.intersections import Intersection, MercatorPlot, Triangle
from sailings.geodesy.rhumb import isometric_difference
from sailings.report import Step, Working
from sailings.report.formula import bracketed, minus, number, operand
from sailings.report.tool import Form
from sailings.tools.working.formatting import deg9, latitude, length, longitude, metres, whole_turns
from sailings.tools.working.steps import (
    ISOMETRIC,
    MERCATOR,
    dlon_step,
    isometric_steps,
)
from sailings.tools.working.worksheet import Worksheet

_SPHERE = "Spherical trigonometry"
_MOST_ROUNDS = 3
# Each line, its arc to the meeting, and the top and bottom of that arc's tangent.
_ARCS = (
    ("first", "x", "sin Y sin z", "sin Y cos X cos z − cos Y sin X"),
    ("second", "y", "sin X sin z", "sin Y cos X − cos Y sin X cos z"),
)
_OF_RHUMBS = {
    "φ, λ, ψ": "latitude, longitude, and isometric latitude, which is northing on the projection",
    "C_{1}, C_{2}": "the two courses",
    "t, u": "the runs along the two lines on the projection, in radians",
    "r": "the mean radius of the parallels that a run crosses",
    "e": "the eccentricity",
}
_OF_GEODESICS = {
    "z": "the gap between a trial point of each line, as an arc",
    "X, Y": "the angles that the first and second lines make with the gap",
    "x, y": "the arcs from the trial points to where the lines meet on a sphere",
    "R": "the radius of the sphere of equal area",
    "s": "a distance along a line, from its start",
}


def crossing_working(found: Intersection | None, form: Form) -> Working:
    if not found:
        return Working("The crossing", [], "Lines that run the same way have no one meeting.")
    course1, course2 = map(deg9, found.courses_deg)
    halves = round((found.courses_deg[1] - found.courses_deg[0]) / 180)
    less = f" {'−' if halves > 0 else '+'} {180 * abs(halves)}°" if halves else ""
    formula, numbers = f"θ = |C_{{2}} − C_{{1}}{less}|", f"|{minus(course2, course1)}{less}|"
    cut = Step("Angle of cut", formula, numbers, deg9(found.angle_deg), "From the two courses")
    if isinstance(found.method, MercatorPlot):
        steps = _plot_steps(found, found.method, form)
        remark = "On Mercator's projection both lines are straight."
        return Working("The crossing", [*steps, cut], remark, _OF_RHUMBS)
    steps = _triangle_steps(found, found.method, form)
    remark = (
        "A trial point of each line is moved to where the lines would meet on a sphere. On an "
        "ellipsoid that leaves a small gap, so it is done again until none is left."
    )
    return Working("The crossing", [*steps, cut], remark, _OF_GEODESICS)


def _plot_steps(found: Intersection, plot: MercatorPlot, form: Form) -> Iterator[Step]:
    earth, style = form.earth, form.style
    (one, other), dlon_deg = plot.anchors, degrees(plot.dlon)
    lats_deg = {"on the first line": one.lat_deg, "on the second line": other.lat_deg}
    yield from isometric_steps(lats_deg, earth)
    result = f"{deg9(dlon_deg)} ({number(plot.dlon, 12)} rad)"
    yield dlon_step(one, other, dlon_deg, result, MERCATOR)

    (east, north), at = sincos(found.courses_deg[0]), found.position
    psi1 = isometric_difference(earth, 0, one.lat_deg)
    values = {
        "Δλ": operand(plot.dlon, 12),
        "Δψ": number(plot.disometric, 12),
        "C_{1}": deg9(found.courses_deg[0]),
        "C_{2}": deg9(found.courses_deg[1]),
        "t": number(plot.runs[0], 12),
        "u": number(plot.runs[1], 12),
        "λ_{1}": deg9(one.lon_deg),
        "ψ_{1}": number(psi1, 12),
        "ψ": number(psi1 + plot.runs[0] * north, 12),
        "e": number(earth.eccentricity, 12),
    }
    sheet = Worksheet(values, MERCATOR)
    for name, symbol, course in ("first", "t", "C_{2}"), ("second", "u", "C_{1}"):
        formula = f"{symbol} = frac{{Δλ cos {course} − Δψ sin {course}}}{{sin(C_{{1}} − C_{{2}})}}"
        yield sheet.step(f"Run along the {name} line", formula)
    yield sheet.step("At the meeting", "ψ = ψ_{1} + t cos C_{1}")
    if not at.is_pole:
        lat, lon = f"φ = {latitude(at.lat_deg, style)}", longitude(at.lon_deg, style)
        yield Step("Latitude, by iteration", ISOMETRIC, sheet.listed("ψ", "e"), lat, MERCATOR)
        numbers = sheet.substituted("λ_{1} + t sin C_{1}")
        numbers += whole_turns(at.lon_deg - one.lon_deg - degrees(plot.runs[0] * east))
        yield Step("Longitude", "λ = λ_{1} + t sin C_{1}", numbers, lon, MERCATOR)
    for i, (name, symbol) in enumerate((("first", "t"), ("second", "u"))):
        along_m, origin_m = found.alongs_m[i], found.origins_m[i]
        if plot.runs[i]:
            radius = metres((along_m - origin_m) / plot.runs[i])
            formula, numbers = f"s = r {symbol}", f"{radius} × {operand(plot.runs[i], 12)}"
            if origin_m:
                formula, numbers = f"s = s_{{0}} + r {symbol}", f"{metres(origin_m)} + {numbers}"
            yield Step(f"Along the {name} line", formula, numbers, length(along_m, style), MERCATOR)


def _triangle_steps(found: Intersection, rounds: Sequence[Triangle], form: Form) -> Iterator[Step]:
    radius_m = form.earth.equal_area_radius_m
    for count, triangle in enumerate(rounds[:_MOST_ROUNDS], 1):
        if triangle.gap_m < 1e-3 or not all(triangle.arcs_deg):
            break
        x, y = map(deg9, triangle.angles_deg)
        values = {"gap": metres(triangle.gap_m), "R": metres(radius_m), "X": x, "Y": y}
        sheet = Worksheet({**values, "z": deg9(degrees(triangle.gap_m / radius_m))}, _SPHERE)
        yield sheet.step(f"Round {count}: the gap", "z = frac{gap}{R}")
        # Changing the sign of both top and bottom gives the intersection on the other side.
        side = "−" if triangle.arcs_deg[0] * triangle.angles_deg[1] < 0 else ""
        for (name, symbol, top, bottom), arc_deg in zip(_ARCS, triangle.arcs_deg, strict=True):
            title = f"Round {count}: along the {name} line"
            formula = f"tan {symbol} = frac{{{top}}}{{{bottom}}}"
            numbers = sheet.substituted(f"frac{{{side}{top}}}{{{side}({bottom})}}")
            yield sheet.step(title, formula, numbers=numbers, result=deg9(arc_deg))
    for i, (name, symbol, *_) in enumerate(_ARCS):
        arcs_deg = [triangle.arcs_deg[i] for triangle in rounds]
        arcs = " + ".join(bracketed(deg9(arc)) for arc in arcs_deg if abs(arc) > 1e-10) or "0°"
        title = f"Along the {name} line, from its first trial point s_{{0}}"
        numbers = f"{metres(found.origins_m[i])} + {metres(radius_m)} × ({arcs})"
        result = length(found.alongs_m[i], form.style)
        yield Step(title, f"s = s_{{0}} + R Σ{symbol}", numbers, result, _SPHERE)
