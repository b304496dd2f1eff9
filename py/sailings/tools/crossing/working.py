"""Where two lines meet: rhumb lines on Mercator's projection, and geodesics by triangles."""

from collections.abc import Sequence
from math import degrees

from sailings.geodesy import Ellipsoid, Line
from sailings.geodesy.angles import sincos
from sailings.geodesy.geometry.intersections import Intersection, MercatorPlot, Triangle
from sailings.geodesy.rhumb import isometric_difference
from sailings.notation.style import Style
from sailings.report import Step, Working
from sailings.report.formula import number, operand
from sailings.tools.working.formatting import (
    bracketed,
    deg9,
    length,
    longitude_subtraction,
    metres,
    minus,
    restated,
    trig,
    whole_turns,
)

_MERCATOR, _SPHERE = "Mercator's projection of the ellipsoid", "Spherical trigonometry"
_MOST_ROUNDS = 3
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


def crossing_working(
    lines: Sequence[Line], intersection: Intersection | None, style: Style
) -> Working:
    if not intersection:
        return Working("The crossing", [], "Lines that run the same way have no one meeting.")
    earth, (course1, course2) = lines[0].ellipsoid, map(deg9, intersection.courses_deg)
    halves = round((intersection.courses_deg[1] - intersection.courses_deg[0]) / 180)
    less = f" {'−' if halves > 0 else '+'} {180 * abs(halves)}°" if halves else ""
    formula, numbers = f"θ = |C_{{2}} − C_{{1}}{less}|", f"|{minus(course2, course1)}{less}|"
    cut = Step(
        "Angle of cut", formula, numbers, deg9(intersection.angle_deg), "From the two courses"
    )
    if isinstance(intersection.method, MercatorPlot):
        steps = _plot_steps(intersection, intersection.method, earth, style)
        remark = "On Mercator's projection both lines are straight."
        return Working("The crossing", [*steps, cut], remark, _OF_RHUMBS)
    steps = _triangle_steps(intersection, intersection.method, earth, style)
    remark = (
        "A trial point of each line is moved to where the lines would meet on a sphere. On an "
        "ellipsoid that leaves a small gap, so it is done again until none is left."
    )
    return Working("The crossing", [*steps, cut], remark, _OF_GEODESICS)


def _plot_steps(
    intersection: Intersection, plot: MercatorPlot, earth: Ellipsoid, style: Style
) -> list[Step]:
    one, other = plot.anchors
    e, isometric = number(earth.eccentricity, 12), "ψ = arsinh(tan φ) − e artanh(e sin φ)"
    psis = [isometric_difference(earth, 0, anchor.lat_deg) for anchor in plot.anchors]
    psi1, psi2 = (number(psi, 12) for psi in psis)
    dlon, dpsi = operand(plot.dlon, 12), operand(plot.disometric, 12)
    first, second = (trig(deg9(course_deg)) for course_deg in intersection.courses_deg)
    cut = f"sin({minus(*map(deg9, intersection.courses_deg))})"
    (east, north), run = sincos(intersection.courses_deg[0]), operand(plot.runs[0], 12)
    psi, at = number(psis[0] + plot.runs[0] * north, 12), intersection.position
    steps = [
        (f"Isometric latitude on the {name} line", isometric, f"φ = {deg9(p.lat_deg)}, e = {e}", x)
        for name, p, x in (("first", one, psi1), ("second", other, psi2))
    ]
    steps += [
        ("Their difference", "Δψ = ψ_{2} − ψ_{1}", minus(psi2, psi1), number(plot.disometric, 12)),
        (
            "Difference of longitude",
            "Δλ = λ_{2} − λ_{1}",
            longitude_subtraction(one, other, degrees(plot.dlon), deg9),
            restated(deg9(degrees(plot.dlon)), f"{number(plot.dlon, 12)} rad"),
        ),
    ]
    steps += [
        (
            f"Run along the {name} line",
            f"{symbol} = frac{{Δλ cos C_{{{n}}} − Δψ sin C_{{{n}}}}}{{sin(C_{{1}} − C_{{2}})}}",
            f"frac{{{dlon} {course.cos} − {dpsi} {course.sin}}}{{{cut}}}",
            number(found, 12),
        )
        for name, symbol, n, course, found in (
            ("first", "t", 2, second, plot.runs[0]),
            ("second", "u", 1, first, plot.runs[1]),
        )
    ]
    steps.append(("At the meeting", "ψ = ψ_{1} + t cos C_{1}", f"{psi1} + {run} {first.cos}", psi))
    if not at.is_pole:
        whole = whole_turns(at.lon_deg - one.lon_deg - degrees(plot.runs[0] * east))
        latitude = restated(deg9(at.lat_deg), style.latitude(at.lat_deg))
        steps += [
            ("Latitude, by iteration", isometric, f"ψ = {psi}, e = {e}", f"φ = {latitude}"),
            (
                "Longitude",
                "λ = λ_{1} + t sin C_{1}",
                f"{deg9(one.lon_deg)} + {run} {first.sin}{whole}",
                restated(deg9(at.lon_deg), style.longitude(at.lon_deg)),
            ),
        ]
    for i, (name, symbol) in enumerate((("first", "t"), ("second", "u"))):
        along_m, origin_m = intersection.alongs_m[i], intersection.origins_m[i]
        if plot.runs[i]:
            radius = metres((along_m - origin_m) / plot.runs[i])
            formula, numbers = f"s = r {symbol}", f"{radius} × {operand(plot.runs[i], 12)}"
            if origin_m:
                formula, numbers = f"s = s_{{0}} + r {symbol}", f"{metres(origin_m)} + {numbers}"
            steps.append((f"Along the {name} line", formula, numbers, length(along_m, style)))
    return [Step(*step, _MERCATOR) for step in steps]


def _triangle_steps(
    intersection: Intersection, rounds: Sequence[Triangle], earth: Ellipsoid, style: Style
) -> list[Step]:
    radius_m, steps = earth.equal_area_radius_m, list[tuple[str, str, str, str]]()
    for count, triangle in enumerate(rounds[:_MOST_ROUNDS], 1):
        if triangle.gap_m < 1e-3 or not all(triangle.arcs_deg):
            break
        gap = deg9(degrees(triangle.gap_m / radius_m))
        z, x, y = trig(gap), *(trig(deg9(angle_deg)) for angle_deg in triangle.angles_deg)
        # Changing the sign of both top and bottom gives the intersection on the other side.
        side = "−" if triangle.arcs_deg[0] * triangle.angles_deg[1] < 0 else ""
        steps += [
            (
                f"Round {count}: the gap",
                "z = frac{gap}{R}",
                f"frac{{{metres(triangle.gap_m)}}}{{{metres(radius_m)}}}",
                gap,
            ),
            (
                f"Round {count}: along the first line",
                "tan x = frac{sin Y sin z}{sin Y cos X cos z − cos Y sin X}",
                f"frac{{{side}{y.sin} {z.sin}}}"
                f"{{{side}({y.sin} {x.cos} {z.cos} − {y.cos} {x.sin})}}",
                f"x = {deg9(triangle.arcs_deg[0])}",
            ),
            (
                f"Round {count}: along the second line",
                "tan y = frac{sin X sin z}{sin Y cos X − cos Y sin X cos z}",
                f"frac{{{side}{x.sin} {z.sin}}}"
                f"{{{side}({y.sin} {x.cos} − {y.cos} {x.sin} {z.cos})}}",
                f"y = {deg9(triangle.arcs_deg[1])}",
            ),
        ]
    for i, (name, symbol) in enumerate((("first", "x"), ("second", "y"))):
        arcs_deg = [triangle.arcs_deg[i] for triangle in rounds]
        arcs = " + ".join(bracketed(deg9(arc)) for arc in arcs_deg if abs(arc) > 1e-10) or "0°"
        steps.append(
            (
                f"Along the {name} line, from its first trial point s_{{0}}",
                f"s = s_{{0}} + R Σ{symbol}",
                f"{metres(intersection.origins_m[i])} + {metres(radius_m)} × ({arcs})",
                length(intersection.alongs_m[i], style),
            )
        )
    return [Step(*step, _SPHERE) for step in steps]
