"""Williams's step-by-step method, in his symbols."""

from collections.abc import Iterator, Sequence
from math import degrees

from sailings.navigation.methods.williams import Circle, Spline
from sailings.navigation.tracks.spacing import swept_deg
from sailings.notation.style import Style
from sailings.report import Step, Working
from sailings.report.formula import number
from sailings.tools.working.formatting import course, deg9, latitude, length, metres, restated
from sailings.tools.working.worksheet import Worksheet

_TITLE = "Williams, step by step"
_INTEGRAND = "f_{i} = frac{r_{i}^{2}}{c}"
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
    steps += [_numbered(step, 0) for step in _start_steps(spline)]
    for index in sorted({1, 2, len(spline.knots) - 1} & set(range(len(spline.knots)))):
        steps += [_numbered(step, index) for step in _knot_steps(spline, index, style)]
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
    higher = max(west, east, key=lambda end: abs(end.lat_deg))
    values = _circle_values(circle)
    for subscript, end in ("_{W}", west), ("_{E}", east), ("", higher):
        values |= {f"φ{subscript}": deg9(end.lat_deg), f"θ{subscript}": deg9(end.lon_deg)}
    sheet, vertex = Worksheet(values, "Williams"), "tan φ_{v} = frac{tan φ}{sin(θ − θ_{e})}"
    numbers = sheet.substituted("tan φ × frac{1}{sin(θ − θ_{e})}")
    return [
        sheet.step(
            "Where the great circle crosses the equator, from its western and eastern ends",
            "tan θ_{e} = frac{tan φ_{E} sin θ_{W} − tan φ_{W} sin θ_{E}}"
            "{tan φ_{E} cos θ_{W} − tan φ_{W} cos θ_{E}}",
            "7",
        ),
        sheet.step("Latitude of the vertex", vertex, "8", numbers=numbers),
    ]


def _circle_values(circle: Circle) -> dict[str, str]:
    return {"θ_{e}": deg9(circle.node_lon_deg), "φ_{v}": deg9(circle.vertex_lat_deg)}


def _start_steps(spline: Spline) -> Iterator[Step]:
    sheet = _worksheet(spline, 0).where({"γ_{i}": deg9(spline.line.initial_course_deg or 0.0)})
    yield _radius_step(sheet, spline, "Start")
    yield sheet.step("Clairaut's constant", "c = r_{i} × |sin γ_{i}|", "1")
    yield sheet.step("Start: integrand", _INTEGRAND, "10")
    yield sheet.citing("The derivative of eq. 10's integrand").step(
        "First moment, the slope of f at the start",
        "M_{i} = −2 × f_{i} × sin φ_{i} frac{cos γ_{i}}{|sin γ_{i}|}",
    )


def _knot_steps(spline: Spline, i: int, style: Style) -> Iterator[Step]:
    last, knot = spline.knots[i - 1 : i + 1]
    name, sign = f"Step {i}", "−" if knot.course_deg > 180 else ""
    values = {
        "h": number(knot.step, 12),
        "γ_{i}": course(knot.course_deg, style),
        "S_{i}": length(knot.spline_m, style),
        "f_{i−1}": metres(last.integrand_m),
        "M_{i−1}": metres(last.moment_m),
        "S_{i−1}": metres(last.spline_m),
    }
    sheet = _worksheet(spline, i).where(values)
    if spline.circle:
        yield sheet.where(_circle_values(spline.circle)).step(
            f"{name}: latitude at {style.longitude(knot.position.lon_deg)}",
            "tan φ_{i} = tan φ_{v} sin(θ_{i} − θ_{e})",
            "6",
            result=latitude(knot.position.lat_deg, style),
        )
    yield _radius_step(sheet, spline, name)
    yield sheet.step(f"{name}: course", f"sin γ_{{i}} = frac{{{sign}c}}{{r_{{i}}}}", "9")
    yield sheet.step(f"{name}: integrand", _INTEGRAND, "10")
    scheme = sheet.citing("Williams, section 4")
    yield scheme.step(
        f"{name}: moment, with h = {number(degrees(knot.step))}° in radians",
        "M_{i} = frac{2 (f_{i} − f_{i−1})}{h} − M_{i−1}",
    )
    yield scheme.step(
        f"{name}: distance",
        "S_{i} = S_{i−1} + frac{h}{2} (f_{i} + f_{i−1}) − frac{h^{2}}{12} (M_{i} − M_{i−1})",
    )


def _worksheet(spline: Spline, i: int) -> Worksheet:
    knot = spline.knots[i]
    values = {
        "c": metres(spline.clairaut_m),
        "φ_{i}": deg9(knot.position.lat_deg),
        "θ_{i}": deg9(knot.position.lon_deg),
        _normal(spline): metres(spline.line.ellipsoid.normal_radius_m(knot.position.lat_deg)),
        "r_{i}": metres(knot.radius_m),
        "r_{i}^{2}": f"({metres(knot.radius_m)})^{{2}}",
        "f_{i}": metres(knot.integrand_m),
        "M_{i}": metres(knot.moment_m),
    }
    return Worksheet(values, "Williams")


def _normal(spline: Spline) -> str:
    return "a" if spline.line.ellipsoid.is_sphere else "N"


def _radius_step(sheet: Worksheet, spline: Spline, name: str) -> Step:
    formula = f"r_{{i}} = {_normal(spline)} × cos φ_{{i}}"
    return sheet.citing("Williams, section 2").step(f"{name}: distance from the axis", formula)


def _numbered(step: Step, i: int) -> Step:
    """With the knot's number in its subscripts."""
    return Step(
        *(text.replace("{i}", f"{{{i}}}").replace("{i−1}", f"{{{i - 1}}}") for text in step)
    )
