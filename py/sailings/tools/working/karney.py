"""Karney's geodesic, from the quantities on the auxiliary sphere that it rests on."""

from functools import partial

from sailings.geodesy import Geodesic
from sailings.navigation.methods.exact import GeodesicParts, geodesic_parts
from sailings.navigation.methods.kos import relative_min
from sailings.notation.style import Style
from sailings.report import Step
from sailings.report.formula import number, operand
from sailings.tools.working.formatting import course, deg9, latitude, length, metres, trig9
from sailings.tools.working.steps import KARNEY, lon_step, reduced_step

_ROOT = "√(1 + k^{2} sin^{2} σ)"
_LENGTH = f"b ∫_{{σ₁}}^{{σ₁ + σ₁₂}} {_ROOT} dσ"
_LONGITUDE = f"ω − f sin α_{{0}} ∫_{{σ₁}}^{{σ₁ + σ₁₂}} frac{{2 − f}}{{1 + (1 − f) {_ROOT}}} dσ"
_step = partial(Step, source=KARNEY)


def geodesic_between(line: Geodesic, style: Style) -> list[Step]:
    parts = geodesic_parts(line)
    beta1, beta2 = map(deg9, parts.reduced_deg)
    dlon_deg = relative_min(line.start, line.end)[1] / 60
    return [
        reduced_step("start", "β", line.start.lat_deg, line.ellipsoid, KARNEY),
        reduced_step("end", "β", line.end.lat_deg, line.ellipsoid, KARNEY),
        _step(
            "Initial course and arc, by Newton's method until the longitude is met",
            f"Δλ = {_LONGITUDE}",
            f"β_{{1}} = {beta1}, β_{{2}} = {beta2}, Δλ = {deg9(dlon_deg)}",
            f"α_{{1}} = {course(line.initial_course_deg or 0.0, style)}, "
            f"σ₁₂ = {deg9(parts.arc_deg)}",
        ),
        *_constants(line, parts),
        _step(
            "Distance",
            f"s = {_LENGTH}",
            f"{_given(line, parts)}, σ₁₂ = {deg9(parts.arc_deg)}",
            length(line.distance_m, style),
        ),
        _final_course(line, parts, style),
    ]


def geodesic_run(line: Geodesic, style: Style) -> list[Step]:
    parts, lat2, f = geodesic_parts(line), line.end.lat_deg, number(line.ellipsoid.flattening, 12)
    (one, two), arc = map(trig9, parts.reduced_deg), trig9(parts.arc_deg)
    alpha = trig9(line.initial_course_deg or 0.0)
    return [
        reduced_step("start", "β", line.start.lat_deg, line.ellipsoid, KARNEY),
        *_constants(line, parts),
        _step(
            "Arc on the auxiliary sphere, by inverting the integral",
            f"s = {_LENGTH}",
            f"s = {metres(line.distance_m)}, {_given(line, parts)}",
            f"σ₁₂ = {deg9(parts.arc_deg)}",
        ),
        _step(
            "Reduced latitude of the end",
            "sin β_{2} = sin β_{1} cos σ₁₂ + cos β_{1} sin σ₁₂ cos α_{1}",
            f"{one.sin} {arc.cos} + {one.cos} {arc.sin} {alpha.cos}",
            f"β_{{2}} = {deg9(parts.reduced_deg[1])}",
        ),
        _step(
            "Latitude",
            "tan φ_{2} = frac{tan β_{2}}{1 − f}",
            f"frac{{{two.tan}}}{{1 − {f}}}",
            f"φ_{{2}} = {latitude(lat2, style)}",
        ),
        _step(
            "Longitude on the auxiliary sphere",
            "tan ω = frac{sin σ₁₂ sin α_{1}}{cos β_{1} cos σ₁₂ − sin β_{1} sin σ₁₂ cos α_{1}}",
            f"frac{{{arc.sin} {alpha.sin}}}"
            f"{{{one.cos} {arc.cos} − {one.sin} {arc.sin} {alpha.cos}}}",
            f"ω = {deg9(parts.omega_deg)}",
        ),
        _step(
            "Difference of longitude",
            f"Δλ = {_LONGITUDE}",
            f"ω = {deg9(parts.omega_deg)}, f = {f}, sin α_{{0}} = {number(parts.clairaut, 11)}, "
            f"k^{{2}} = {number(parts.k2, 12)}, σ₁ = {deg9(parts.sigma1_deg)}, "
            f"σ₁₂ = {deg9(parts.arc_deg)}",
            deg9(parts.dlon_deg),
        ),
        lon_step(line.start, line.end, parts.dlon_deg, style, KARNEY),
        _final_course(line, parts, style),
    ]


def _constants(line: Geodesic, parts: GeodesicParts) -> list[Step]:
    alpha, beta = trig9(line.initial_course_deg or 0.0), trig9(parts.reduced_deg[0])
    e2 = number(line.ellipsoid.eccentricity_squared, 12)
    return [
        _step(
            "Clairaut's constant",
            "sin α_{0} = sin α_{1} cos β_{1}",
            f"{alpha.sin} {beta.cos}",
            number(parts.clairaut, 11),
        ),
        _step(
            "Modulus of the integrals",
            "k^{2} = frac{e^{2}}{1 − e^{2}} cos^{2} α_{0}",
            f"frac{{{e2}}}{{1 − {e2}}} × (1 − {operand(parts.clairaut, 11)}^{{2}})",
            number(parts.k2, 12),
        ),
        _step(
            "Arc from the equator to the start",
            "tan σ₁ = frac{tan β_{1}}{cos α_{1}}",
            f"frac{{{beta.tan}}}{{{alpha.cos}}}"
            if abs(parts.clairaut) < 1
            else "any, along the equator",
            f"σ₁ = {deg9(parts.sigma1_deg)}",
        ),
    ]


def _given(line: Geodesic, parts: GeodesicParts) -> str:
    b, k2 = metres(line.ellipsoid.polar_radius_m), number(parts.k2, 12)
    return f"b = {b}, k^{{2}} = {k2}, σ₁ = {deg9(parts.sigma1_deg)}"


def _final_course(line: Geodesic, parts: GeodesicParts, style: Style) -> Step:
    numbers = f"sin α_{{0}} = {number(parts.clairaut, 11)}, β_{{2}} = {deg9(parts.reduced_deg[1])}"
    result = f"α_{{2}} = {course(line.final_course_deg or 0.0, style)}"
    return _step("Final course", "sin α_{2} cos β_{2} = sin α_{0}", numbers, result)
