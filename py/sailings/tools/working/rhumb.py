"""The exact rhumb line, from the meridian arcs and isometric latitudes that it rests on."""

from sailings.geodesy import RhumbLine
from sailings.navigation.methods.exact import RhumbParts, rhumb_parts
from sailings.notation.style import Style
from sailings.report import Step
from sailings.report.formula import number
from sailings.tools.working.formatting import (
    bracketed,
    cos,
    course,
    deg9,
    longitude_step,
    longitude_subtraction,
    metres,
    minus,
    restated,
    sin,
)

_ARC, _RHUMB = "Kos, eq. 7", "Mercator's projection of the ellipsoid"
_MERIDIAN = "a (1 − e^{2}) ∫_{0}^{φ} (1 − e^{2} sin^{2} t)^{−3/2} dt"


def rhumb_between(line: RhumbLine, style: Style) -> list[Step]:
    parts = rhumb_parts(line)
    distance = restated(metres(line.distance_m), style.distance(line.distance_m))
    (arc1, arc2), darc = map(metres, parts.arcs_m), metres(parts.darc_m)
    steps = [
        _meridian_arc("start", line.start.lat_deg, arc1, line),
        _meridian_arc("end", line.end.lat_deg, arc2, line),
        Step("Their difference", "Δm = m_{2} − m_{1}", minus(arc2, arc1), darc, _ARC),
    ]
    if parts.isometric is None:
        along = Step("Distance, along the meridian", "s = |Δm|", f"|{darc}|", distance, _ARC)
        return [*steps, along]
    dlon, dpsi = number(parts.dlon_rad, 12), number(parts.disometric, 12)
    return [
        *steps,
        *_mercator(line, parts, parts.isometric),
        Step(
            "Difference of longitude",
            "Δλ = λ_{2} − λ_{1}",
            longitude_subtraction(line.start, line.end, parts.dlon_deg, deg9),
            _dlon(parts),
            _RHUMB,
        ),
        Step(
            "Course",
            "tan C = frac{Δλ}{Δψ}",
            f"frac{{{dlon}}}{{{dpsi}}}",
            f"C = {course(line.initial_course_deg or 0.0, style)}",
            _RHUMB,
        ),
        Step(
            "Distance",
            "s = r √(Δλ^{2} + Δψ^{2})",
            f"{metres(parts.radius_m)} × √({bracketed(dlon)}^{{2}} + {bracketed(dpsi)}^{{2}})",
            distance,
            _RHUMB,
        ),
    ]


def rhumb_run(line: RhumbLine, style: Style) -> list[Step]:
    parts, course_deg, lat2 = rhumb_parts(line), line.initial_course_deg or 0.0, line.end.lat_deg
    (arc1, arc2), darc = map(metres, parts.arcs_m), metres(parts.darc_m)
    distance = metres(line.distance_m)
    steps = [
        _meridian_arc("start", line.start.lat_deg, arc1, line),
        Step("Northing", "Δm = s cos C", f"{distance} × {cos(course_deg, 9)}", darc, _RHUMB),
        Step(
            "Meridian arc to the end",
            "m_{2} = m_{1} + Δm",
            f"{arc1} + {bracketed(darc)}",
            arc2,
            _ARC,
        ),
        Step(
            "Latitude, by Newton's method",
            f"m = {_MERIDIAN}",
            f"m = {arc2}, {_parameters(line)}",
            f"φ = {restated(deg9(lat2), style.latitude(lat2))}",
            _ARC,
        ),
    ]
    if parts.isometric is None:
        return steps
    return [
        *steps,
        *_mercator(line, parts, parts.isometric),
        Step(
            "Difference of longitude",
            "Δλ = frac{s sin C}{r}",
            f"frac{{{distance} × {sin(course_deg, 9)}}}{{{metres(parts.radius_m)}}}",
            _dlon(parts),
            _RHUMB,
        ),
        longitude_step(line.start, line.end, parts.dlon_deg, style, _RHUMB),
    ]


def _parameters(line: RhumbLine) -> str:
    earth = line.ellipsoid
    a, e2 = metres(earth.equatorial_radius_m), number(earth.eccentricity_squared, 12)
    return f"a = {a}, e^{{2}} = {e2}"


def _meridian_arc(name: str, lat_deg: float, arc: str, line: RhumbLine) -> Step:
    numbers = f"φ = {deg9(lat_deg)}, {_parameters(line)}"
    return Step(f"Meridian arc to the {name}", f"m = {_MERIDIAN}", numbers, arc, _ARC)


def _mercator(line: RhumbLine, parts: RhumbParts, isometric: tuple[float, float]) -> list[Step]:
    e, dpsi = number(line.ellipsoid.eccentricity, 12), number(parts.disometric, 12)
    psi1, psi2 = (number(psi, 12) for psi in isometric)
    steps = [
        Step(
            f"Isometric latitude of the {name}",
            "ψ = arsinh(tan φ) − e artanh(e sin φ)",
            f"φ = {deg9(end.lat_deg)}, e = {e}",
            psi,
            _RHUMB,
        )
        for name, end, psi in (("start", line.start, psi1), ("end", line.end, psi2))
    ]
    # Beside east and west, Δm and Δψ have too few figures to show their ratio, so show its limit.
    if abs(parts.disometric) < 1e-6:
        formula = "r = frac{a cos φ}{√(1 − e^{2} sin^{2} φ)}"
        numbers = f"φ = {deg9((line.start.lat_deg + line.end.lat_deg) / 2)}, {_parameters(line)}"
    else:
        formula, numbers = "r = frac{Δm}{Δψ}", f"frac{{{metres(parts.darc_m)}}}{{{dpsi}}}"
    return [
        *steps,
        Step("Their difference", "Δψ = ψ_{2} − ψ_{1}", minus(psi2, psi1), dpsi, _RHUMB),
        Step("Mean radius of the parallels", formula, numbers, metres(parts.radius_m), _RHUMB),
    ]


def _dlon(parts: RhumbParts) -> str:
    return restated(deg9(parts.dlon_deg), f"{number(parts.dlon_rad, 12)} rad")
