"""Williams's step-by-step method, in his symbols."""

from collections.abc import Sequence
from math import degrees

from sailings.navigation.methods.williams import Circle, Knot, Spline
from sailings.navigation.tracks.spacing import swept_deg
from sailings.notation.style import Style
from sailings.report import Step, Working
from sailings.report.formula import bracketed, number
from sailings.tools.working.formatting import (
    course,
    deg9,
    latitude,
    length,
    metres,
    restated,
    trig9,
)

_TITLE, _SCHEME = "Williams, step by step", "Williams, section 4"
_SYMBOLS = {
    "φ, θ": "latitude and longitude",
    "γ": "the course",
    "r, c": "the distance from the polar axis, and Clairaut's constant r sin γ",
    "f": "the distance run for each radian of longitude",
    "h, M": "the step in longitude, and the spline's moment, which is the slope of f",
    "S, s": "the distance by the spline, and the exact one",
}


def williams_working(splines: Sequence[Spline], has_length: bool, style: Style) -> Working:
    """The constants, and the first two steps and the last; the table has all of them."""
    if not splines:
        why = "follows a meridian, or all but" if has_length else "has no length"
        return Working(_TITLE, [], f"The method steps in longitude, and this track {why}.")
    spline = splines[0]
    steps = _circle_steps(spline, spline.circle) if spline.circle else []
    steps += _start_steps(spline)
    for index in sorted({1, 2, len(spline.knots) - 1} & set(range(len(spline.knots)))):
        steps += _knot_steps(spline, index, style)
    last = splines[-1].knots[-1]
    numbers = f"{metres(last.spline_m)} − {metres(last.exact_m)}"
    error = restated(metres(last.error_m), style.difference(last.error_m))
    source = "The exact distance s is by Karney"
    steps.append(Step("Error at the destination", "ε = S − s", numbers, error, source))
    remark = (
        "The distance is the integral of f over the longitude θ, taken from waypoint to waypoint."
    )
    if not spline.line.ellipsoid.is_sphere:
        remark += " On an ellipsoid r is N cos φ, and the latitudes are those of the geodesic."
    if len(splines) > 1:
        remark += " The steps shown are on the first part; the scheme begins afresh at a junction."
    return Working(_TITLE, steps, remark, _SYMBOLS)


def _circle_steps(spline: Spline, circle: Circle) -> list[Step]:
    """Williams names the ends so that the first is the western."""
    line = spline.line
    west, east = (line.start, line.end) if swept_deg(line) > 0 else (line.end, line.start)
    tan_0, tan_n = trig9(west.lat_deg).tan, trig9(east.lat_deg).tan
    lon_0, lon_n = trig9(west.lon_deg), trig9(east.lon_deg)
    higher = max(west, east, key=lambda end: abs(end.lat_deg))
    return [
        Step(
            "Where the great circle crosses the equator, from its western and eastern ends",
            "tan θ_{e} = frac{tan φ_{E} sin θ_{W} − tan φ_{W} sin θ_{E}}"
            "{tan φ_{E} cos θ_{W} − tan φ_{W} cos θ_{E}}",
            f"frac{{{tan_n} {lon_0.sin} − {tan_0} {lon_n.sin}}}"
            f"{{{tan_n} {lon_0.cos} − {tan_0} {lon_n.cos}}}",
            f"θ_{{e}} = {deg9(circle.node_lon_deg)}",
            "Williams, eq. 7",
        ),
        Step(
            "Latitude of the vertex",
            "tan φ_{v} = frac{tan φ}{sin(θ − θ_{e})}",
            f"{trig9(higher.lat_deg).tan} × frac{{1}}{{{_from_node(higher.lon_deg, circle)}}}",
            f"φ_{{v}} = {deg9(circle.vertex_lat_deg)}",
            "Williams, eq. 8",
        ),
    ]


def _from_node(lon_deg: float, circle: Circle) -> str:
    return f"sin({deg9(lon_deg)} − {bracketed(deg9(circle.node_lon_deg))})"


def _start_steps(spline: Spline) -> list[Step]:
    knot, course_deg = spline.knots[0], spline.line.initial_course_deg or 0.0
    gamma, lat = trig9(course_deg), trig9(knot.position.lat_deg)
    return [
        _radius_step(spline, 0),
        Step(
            "Clairaut's constant",
            "c = r_{0} |sin γ_{0}|",
            f"{metres(knot.radius_m)} × |{gamma.sin}|",
            metres(spline.clairaut_m),
            "Williams, eq. 1",
        ),
        _integrand_step(spline, 0),
        Step(
            "First moment, the slope of f at the start",
            "M_{0} = −2 f_{0} sin φ_{0} frac{cos γ_{0}}{|sin γ_{0}|}",
            f"−2 × {metres(knot.integrand_m)} × {lat.sin} frac{{{gamma.cos}}}{{|{gamma.sin}|}}",
            metres(knot.moment_m),
            "The derivative of eq. 10's integrand",
        ),
    ]


def _knot_steps(spline: Spline, i: int, style: Style) -> list[Step]:
    last, knot = spline.knots[i - 1 : i + 1]
    h, sign = number(knot.step, 12), "−" if knot.course_deg > 180 else ""
    f, last_f = metres(knot.integrand_m), metres(last.integrand_m)
    moment, last_moment = metres(knot.moment_m), bracketed(metres(last.moment_m))
    return [
        *([_latitude_step(spline.circle, knot, i, style)] if spline.circle else []),
        _radius_step(spline, i),
        Step(
            f"Step {i}: course",
            f"sin γ_{{{i}}} = frac{{{sign}c}}{{r_{{{i}}}}}",
            f"frac{{{sign}{metres(spline.clairaut_m)}}}{{{metres(knot.radius_m)}}}",
            f"γ_{{{i}}} = {course(knot.course_deg, style)}",
            "Williams, eq. 9",
        ),
        _integrand_step(spline, i),
        Step(
            f"Step {i}: moment, with h = {number(degrees(knot.step))}° in radians",
            f"M_{{{i}}} = frac{{2 (f_{{{i}}} − f_{{{i - 1}}})}}{{h}} − M_{{{i - 1}}}",
            f"frac{{2 ({f} − {last_f})}}{{{h}}} − {last_moment}",
            moment,
            _SCHEME,
        ),
        Step(
            f"Step {i}: distance",
            f"S_{{{i}}} = S_{{{i - 1}}} + frac{{h}}{{2}} (f_{{{i}}} + f_{{{i - 1}}})"
            f" − frac{{h^{{2}}}}{{12}} (M_{{{i}}} − M_{{{i - 1}}})",
            f"{metres(last.spline_m)} + frac{{{h}}}{{2}} ({f} + {last_f})"
            f" − frac{{{h}^{{2}}}}{{12}} ({moment} − {last_moment})",
            length(knot.spline_m, style),
            _SCHEME,
        ),
    ]


def _latitude_step(circle: Circle, knot: Knot, i: int, style: Style) -> Step:
    lat_deg, lon_deg = knot.position.lat_deg, knot.position.lon_deg
    return Step(
        f"Step {i}: latitude at {style.longitude(lon_deg)}",
        f"tan φ_{{{i}}} = tan φ_{{v}} sin(θ_{{{i}}} − θ_{{e}})",
        f"{trig9(circle.vertex_lat_deg).tan} {_from_node(lon_deg, circle)}",
        f"φ_{{{i}}} = {latitude(lat_deg, style)}",
        "Williams, eq. 6",
    )


def _radius_step(spline: Spline, i: int) -> Step:
    earth, knot = spline.line.ellipsoid, spline.knots[i]
    lat_deg = knot.position.lat_deg
    return Step(
        f"{_name(i)}: distance from the axis",
        f"r_{{{i}}} = {'a' if earth.is_sphere else 'N'} cos φ_{{{i}}}",
        f"{metres(earth.normal_radius_m(lat_deg))} × {trig9(lat_deg).cos}",
        metres(knot.radius_m),
        "Williams, section 2",
    )


def _integrand_step(spline: Spline, i: int) -> Step:
    knot = spline.knots[i]
    return Step(
        f"{_name(i)}: integrand",
        f"f_{{{i}}} = frac{{r_{{{i}}}^{{2}}}}{{c}}",
        f"frac{{({metres(knot.radius_m)})^{{2}}}}{{{metres(spline.clairaut_m)}}}",
        metres(knot.integrand_m),
        "Williams, eq. 10",
    )


def _name(i: int) -> str:
    return f"Step {i}" if i else "Start"
