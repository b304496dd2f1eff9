"""Karney's geodesic, from the quantities on the auxiliary sphere that it rests on."""

from sailings.geodesy import Geodesic
from sailings.navigation.methods.exact import GeodesicParts, geodesic_parts
from sailings.navigation.methods.kos import relative_min
from sailings.notation.style import Style
from sailings.report import Step
from sailings.report.formula import number, operand
from sailings.tools.working.formatting import course, deg9, latitude, length, metres
from sailings.tools.working.steps import KARNEY, along_equator, lon_step, reduced_step
from sailings.tools.working.worksheet import Worksheet

_ROOT = "√(1 + k^{2} sin^{2} σ)"
_INTEGRAL = "∫_{σ₁}^{σ₁ + σ₁₂}"
_LENGTH = f"s = b {_INTEGRAL} {_ROOT} dσ"
_LONGITUDE = f"Δλ = ω − f sin α_{{0}} {_INTEGRAL} frac{{2 − f}}{{1 + (1 − f) {_ROOT}}} dσ"


def geodesic_between(line: Geodesic, style: Style) -> list[Step]:
    parts, dlon_deg = geodesic_parts(line), relative_min(line.start, line.end)[1] / 60
    sheet = _worksheet(line, parts, style).where({"Δλ": deg9(dlon_deg)})
    initial = course(line.initial_course_deg or 0.0, style)
    given = sheet.listed("b", "k^{2}", "σ₁", "σ₁₂")
    return [
        reduced_step("start", "β", line.start.lat_deg, line.ellipsoid, KARNEY),
        reduced_step("end", "β", line.end.lat_deg, line.ellipsoid, KARNEY),
        sheet.step(
            "Initial course and arc, by Newton's method until the longitude is met",
            _LONGITUDE,
            numbers=sheet.listed("β_{1}", "β_{2}", "Δλ"),
            result=f"α_{{1}} = {initial}, {sheet.listed('σ₁₂')}",
        ),
        *_constants(sheet, parts),
        sheet.step("Distance", _LENGTH, numbers=given, result=length(line.distance_m, style)),
        _final_course(sheet),
    ]


def geodesic_run(line: Geodesic, style: Style) -> list[Step]:
    parts = geodesic_parts(line)
    sheet = _worksheet(line, parts, style)
    given = sheet.listed("ω", "f", "sin α_{0}", "k^{2}", "σ₁", "σ₁₂")
    return [
        reduced_step("start", "β", line.start.lat_deg, line.ellipsoid, KARNEY),
        *_constants(sheet, parts),
        sheet.step(
            "Arc on the auxiliary sphere, by inverting the integral",
            _LENGTH,
            numbers=sheet.listed("s", "b", "k^{2}", "σ₁"),
            result=sheet.listed("σ₁₂"),
        ),
        sheet.step(
            "Reduced latitude of the end",
            "sin β_{2} = sin β_{1} cos σ₁₂ + cos β_{1} sin σ₁₂ cos α_{1}",
        ),
        sheet.step("Latitude", "tan φ_{2} = frac{tan β_{2}}{1 − f}"),
        sheet.step(
            "Longitude on the auxiliary sphere",
            "tan ω = frac{sin σ₁₂ sin α_{1}}{cos β_{1} cos σ₁₂ − sin β_{1} sin σ₁₂ cos α_{1}}",
        ),
        sheet.step("Difference of longitude", _LONGITUDE, numbers=given),
        lon_step(line.start, line.end, parts.dlon_deg, style, KARNEY),
        _final_course(sheet),
    ]


def _worksheet(line: Geodesic, parts: GeodesicParts, style: Style) -> Worksheet:
    values = {
        "b": metres(line.ellipsoid.polar_radius_m),
        "e^{2}": number(line.ellipsoid.eccentricity_squared, 12),
        "f": number(line.ellipsoid.flattening, 12),
        "s": metres(line.distance_m),
        "α_{1}": deg9(line.initial_course_deg or 0.0),
        "α_{2}": course(line.final_course_deg or 0.0, style),
        "φ_{2}": latitude(line.end.lat_deg, style),
        "β_{1}": deg9(parts.reduced_deg[0]),
        "β_{2}": deg9(parts.reduced_deg[1]),
        "sin α_{0}": number(parts.clairaut, 11),
        "cos^{2} α_{0}": f"(1 − {operand(parts.clairaut, 11)}^{{2}})",
        "k^{2}": number(parts.k2, 12),
        "σ₁": deg9(parts.sigma1_deg),
        "σ₁₂": deg9(parts.arc_deg),
        "ω": deg9(parts.omega_deg),
        "Δλ": deg9(parts.dlon_deg),
    }
    return Worksheet(values, KARNEY)


def _constants(sheet: Worksheet, parts: GeodesicParts) -> list[Step]:
    return [
        sheet.step("Clairaut's constant", "sin α_{0} = sin α_{1} cos β_{1}"),
        sheet.step("Modulus of the integrals", "k^{2} = frac{e^{2}}{1 − e^{2}} × cos^{2} α_{0}"),
        sheet.step(
            "Arc from the equator to the start",
            "tan σ₁ = frac{tan β_{1}}{cos α_{1}}",
            numbers=along_equator(parts.clairaut),
        ),
    ]


def _final_course(sheet: Worksheet) -> Step:
    numbers, result = sheet.listed("sin α_{0}", "β_{2}"), sheet.listed("α_{2}")
    return Step("Final course", "sin α_{2} cos β_{2} = sin α_{0}", numbers, result, KARNEY)
