"""The exact rhumb line, from the meridian arcs and isometric latitudes that it rests on."""

from collections.abc import Iterator
from math import radians

from sailings.geodesy import RhumbLine
from sailings.navigation.methods.exact import RhumbParts, rhumb_parts
from sailings.notation.style import Style
from sailings.report import Step
from sailings.report.formula import number
from sailings.tools.working.formatting import course, deg9, latitude, length, metres, restated
from sailings.tools.working.steps import MERCATOR, dlon_step, isometric_steps, lon_step
from sailings.tools.working.worksheet import Worksheet

_MERIDIAN = "m = a (1 − e^{2}) ∫_{0}^{φ} (1 − e^{2} sin^{2} t)^{−3/2} dt"
_KOS = "Kos, eq. 7"


def rhumb_between(line: RhumbLine, style: Style) -> Iterator[Step]:
    parts, course_deg = rhumb_parts(line), line.initial_course_deg or 0.0
    sheet = _worksheet(line, parts).where({"s": length(line.distance_m, style)})
    yield _meridian_arc(sheet, "start", line.start.lat_deg, "m_{1}")
    yield _meridian_arc(sheet, "end", line.end.lat_deg, "m_{2}")
    yield sheet.citing(_KOS).step("Their difference", "Δm = m_{2} − m_{1}")
    if line.start.is_pole or line.end.is_pole:
        yield sheet.citing(_KOS).step("Distance, along the meridian", "s = |Δm|")
        return
    yield from _mercator(sheet, line, parts)
    yield dlon_step(line.start, line.end, parts.dlon_deg, _dlon(parts), MERCATOR)
    yield sheet.step("Course", "tan C = frac{Δλ}{Δψ}", result=course(course_deg, style, 6))
    yield sheet.step("Distance", "s = r × √(Δλ^{2} + Δψ^{2})")


def rhumb_run(line: RhumbLine, style: Style) -> Iterator[Step]:
    parts = rhumb_parts(line)
    sheet = _worksheet(line, parts)
    yield _meridian_arc(sheet, "start", line.start.lat_deg, "m_{1}")
    yield sheet.step("Northing", "Δm = s × cos C")
    yield sheet.citing(_KOS).step("Meridian arc to the end", "m_{2} = m_{1} + Δm")
    numbers = f"m = {sheet.values['m_{2}']}, {sheet.listed('a', 'e^{2}')}"
    result = f"φ = {latitude(line.end.lat_deg, style)}"
    yield Step("Latitude, by Newton's method", _MERIDIAN, numbers, result, _KOS)
    if not (line.start.is_pole or line.end.is_pole):
        yield from _mercator(sheet, line, parts)
        yield sheet.step("Difference of longitude", "Δλ = frac{s × sin C}{r}", result=_dlon(parts))
        yield lon_step(line.start, line.end, parts.dlon_deg, style, MERCATOR)


def _worksheet(line: RhumbLine, parts: RhumbParts) -> Worksheet:
    values = {
        "a": metres(line.ellipsoid.equatorial_radius_m),
        "e^{2}": number(line.ellipsoid.eccentricity_squared, 12),
        "C": deg9(line.initial_course_deg or 0.0),
        "s": metres(line.distance_m),
        "m_{1}": metres(line.ellipsoid.meridian_arc_m(line.start.lat_deg)),
        "m_{2}": metres(line.ellipsoid.meridian_arc_m(line.end.lat_deg)),
        "Δm": metres(parts.darc_m),
        "Δψ": number(parts.disometric, 12),
        "Δλ": number(radians(parts.dlon_deg), 12),
        "r": metres(parts.radius_m),
    }
    return Worksheet(values, MERCATOR)


def _meridian_arc(sheet: Worksheet, name: str, lat_deg: float, symbol: str) -> Step:
    numbers = f"φ = {deg9(lat_deg)}, {sheet.listed('a', 'e^{2}')}"
    return Step(f"Meridian arc to the {name}", _MERIDIAN, numbers, sheet.values[symbol], _KOS)


def _mercator(sheet: Worksheet, line: RhumbLine, parts: RhumbParts) -> Iterator[Step]:
    lat1, lat2, title = line.start.lat_deg, line.end.lat_deg, "Mean radius of the parallels"
    yield from isometric_steps({"of the start": lat1, "of the end": lat2}, line.ellipsoid)
    # Beside east and west, Δm and Δψ have too few figures to show their ratio, so show its limit.
    if abs(parts.disometric) < 1e-6:
        numbers = f"φ = {deg9((lat1 + lat2) / 2)}, {sheet.listed('a', 'e^{2}')}"
        yield sheet.step(title, "r = frac{a cos φ}{√(1 − e^{2} sin^{2} φ)}", numbers=numbers)
    else:
        yield sheet.step(title, "r = frac{Δm}{Δψ}")


def _dlon(parts: RhumbParts) -> str:
    return restated(deg9(parts.dlon_deg), f"{number(radians(parts.dlon_deg), 12)} rad")
