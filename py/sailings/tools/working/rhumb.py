"""The exact rhumb line, from the meridian arcs and isometric latitudes that it rests on."""

from collections.abc import Iterator
from functools import partial

from sailings.geodesy import RhumbLine
from sailings.navigation.methods.exact import RhumbParts, rhumb_parts
from sailings.notation.style import Style
from sailings.report import Step
from sailings.report.formula import bracketed, minus, number
from sailings.tools.working.formatting import (
    course,
    deg9,
    latitude,
    length,
    metres,
    restated,
    trig9,
)
from sailings.tools.working.steps import MERCATOR, dlon_step, isometric_steps, lon_step

_MERIDIAN = "a (1 − e^{2}) ∫_{0}^{φ} (1 − e^{2} sin^{2} t)^{−3/2} dt"
_step, _arc_step = partial(Step, source=MERCATOR), partial(Step, source="Kos, eq. 7")


def rhumb_between(line: RhumbLine, style: Style) -> list[Step]:
    parts = rhumb_parts(line)
    distance = length(line.distance_m, style)
    (arc1, arc2), darc = map(metres, parts.arcs_m), metres(parts.darc_m)
    steps = [
        _meridian_arc("start", line.start.lat_deg, arc1, line),
        _meridian_arc("end", line.end.lat_deg, arc2, line),
        _arc_step("Their difference", "Δm = m_{2} − m_{1}", minus(arc2, arc1), darc),
    ]
    if line.start.is_pole or line.end.is_pole:
        along = _arc_step("Distance, along the meridian", "s = |Δm|", f"|{darc}|", distance)
        return [*steps, along]
    dlon, dpsi = number(parts.dlon_rad, 12), number(parts.disometric, 12)
    return [
        *steps,
        *_mercator(line, parts),
        dlon_step(line.start, line.end, parts.dlon_deg, _dlon(parts), MERCATOR),
        _step(
            "Course",
            "tan C = frac{Δλ}{Δψ}",
            f"frac{{{dlon}}}{{{dpsi}}}",
            f"C = {course(line.initial_course_deg or 0.0, style, 6)}",
        ),
        _step(
            "Distance",
            "s = r √(Δλ^{2} + Δψ^{2})",
            f"{metres(parts.radius_m)} × √({bracketed(dlon)}^{{2}} + {bracketed(dpsi)}^{{2}})",
            distance,
        ),
    ]


def rhumb_run(line: RhumbLine, style: Style) -> list[Step]:
    parts, course_deg, lat2 = rhumb_parts(line), line.initial_course_deg or 0.0, line.end.lat_deg
    (arc1, arc2), darc = map(metres, parts.arcs_m), metres(parts.darc_m)
    distance = metres(line.distance_m)
    steps = [
        _meridian_arc("start", line.start.lat_deg, arc1, line),
        _step("Northing", "Δm = s cos C", f"{distance} × {trig9(course_deg).cos}", darc),
        _arc_step(
            "Meridian arc to the end", "m_{2} = m_{1} + Δm", f"{arc1} + {bracketed(darc)}", arc2
        ),
        _arc_step(
            "Latitude, by Newton's method",
            f"m = {_MERIDIAN}",
            f"m = {arc2}, {_parameters(line)}",
            f"φ = {latitude(lat2, style)}",
        ),
    ]
    if line.start.is_pole or line.end.is_pole:
        return steps
    return [
        *steps,
        *_mercator(line, parts),
        _step(
            "Difference of longitude",
            "Δλ = frac{s sin C}{r}",
            f"frac{{{distance} × {trig9(course_deg).sin}}}{{{metres(parts.radius_m)}}}",
            _dlon(parts),
        ),
        lon_step(line.start, line.end, parts.dlon_deg, style, MERCATOR),
    ]


def _parameters(line: RhumbLine) -> str:
    earth = line.ellipsoid
    a, e2 = metres(earth.equatorial_radius_m), number(earth.eccentricity_squared, 12)
    return f"a = {a}, e^{{2}} = {e2}"


def _meridian_arc(name: str, lat_deg: float, arc: str, line: RhumbLine) -> Step:
    numbers = f"φ = {deg9(lat_deg)}, {_parameters(line)}"
    return _arc_step(f"Meridian arc to the {name}", f"m = {_MERIDIAN}", numbers, arc)


def _mercator(line: RhumbLine, parts: RhumbParts) -> Iterator[Step]:
    lats_deg = {"of the start": line.start.lat_deg, "of the end": line.end.lat_deg}
    yield from isometric_steps(lats_deg, line.ellipsoid)
    dpsi = number(parts.disometric, 12)
    # Beside east and west, Δm and Δψ have too few figures to show their ratio, so show its limit.
    if abs(parts.disometric) < 1e-6:
        formula = "r = frac{a cos φ}{√(1 − e^{2} sin^{2} φ)}"
        numbers = f"φ = {deg9((line.start.lat_deg + line.end.lat_deg) / 2)}, {_parameters(line)}"
    else:
        formula, numbers = "r = frac{Δm}{Δψ}", f"frac{{{metres(parts.darc_m)}}}{{{dpsi}}}"
    yield _step("Mean radius of the parallels", formula, numbers, metres(parts.radius_m))


def _dlon(parts: RhumbParts) -> str:
    return restated(deg9(parts.dlon_deg), f"{number(parts.dlon_rad, 12)} rad")
