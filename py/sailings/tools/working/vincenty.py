"""Vincenty's two solutions, with the values of their last iteration."""

from math import degrees

from sailings.geodesy.angles import wrap_course
from sailings.geodesy.vincenty import Solution
from sailings.notation.style import Style
from sailings.report import Step
from sailings.report.formula import number, operand
from sailings.tools.working.formatting import course, deg9, latitude, length, metres
from sailings.tools.working.steps import along_equator, dlon_step, lon_step, reduced_step
from sailings.tools.working.worksheet import Worksheet

_EXCESS = "(1 − C) f sin α (σ + C sin σ (cos 2σ_{m} + C cos σ (−1 + 2 cos^{2} 2σ_{m})))"


def vincenty_between(found: Solution, style: Style) -> list[Step]:
    earth, sheet = found.ellipsoid, _worksheet(found, style)
    arcs = {"σ": number(found.arc.sigma, 12), "Δσ": number(found.delta_sigma, 12)}
    return [
        reduced_step("start", "θ", found.start.lat_deg, earth, "Robbins, eq. 4"),
        reduced_step("end", "θ", found.end.lat_deg, earth, "Robbins, eq. 4"),
        dlon_step(found.start, found.end, found.dlon_deg, deg9(found.dlon_deg), "Robbins, eq. 8a"),
        _iteration(sheet, found, "δλ", f"Δλ + {_EXCESS}", "8h"),
        sheet.step(
            "Arc on the auxiliary sphere",
            "cos σ = sin θ_{1} sin θ_{2} + cos θ_{1} cos θ_{2} cos δλ",
            "8b to 8d",
            result=f"{deg9(degrees(found.arc.sigma))} ({_radians(found.arc.sigma)})",
        ),
        sheet.step(
            "Azimuth at the equator", "sin α = frac{cos θ_{1} cos θ_{2} sin δλ}{sin σ}", "8e"
        ),
        sheet.step(
            "Midpoint of the arc",
            "cos 2σ_{m} = cos σ − frac{2 sin θ_{1} sin θ_{2}}{cos^{2} α}",
            "8f",
            numbers=along_equator(found.arc.sin_alpha),
        ),
        *_series(sheet, ("10c", "10a", "10b")),
        _delta_sigma(sheet, found, "10d"),
        sheet.where({"b": metres(earth.polar_radius_m), **arcs}).step(
            "Distance", "s = b × A × (σ − Δσ)", "9a", result=length(found.distance_m, style)
        ),
        sheet.step(
            "Forward azimuth at the start",
            "tan α_{1} = frac{cos θ_{2} sin δλ}{cos θ_{1} sin θ_{2} − sin θ_{1} cos θ_{2} cos δλ}",
            "9b",
            result=course(found.initial_course_deg, style),
        ),
        sheet.step(
            "Forward azimuth at the end",
            "tan α_{2} = frac{cos θ_{1} sin δλ}{cos θ_{1} sin θ_{2} cos δλ − sin θ_{1} cos θ_{2}}",
            "9c",
        ),
        _back_azimuth(found, style),
    ]


def vincenty_run(found: Solution, style: Style) -> list[Step]:
    sheet = _worksheet(found, style)
    in_radians = sheet.where({"σ": _radians(found.arc.sigma)})
    given = in_radians.listed("δλ", "C", "f", "sin α", "σ", "cos 2σ_{m}")
    midpoint = sheet.substituted("cos(2 × σ_{1} + σ)")
    return [
        reduced_step("start", "θ", found.start.lat_deg, found.ellipsoid, "Robbins, eq. 4"),
        sheet.step(
            "Arc from the equator to the start",
            "tan σ_{1} = frac{tan θ_{1}}{cos α_{1}}",
            "11",
            numbers=along_equator(found.arc.sin_alpha),
        ),
        sheet.step("Azimuth at the equator", "sin α = cos θ_{1} sin α_{1}", "12"),
        *_series(sheet, ("13a", "13b", "13c")),
        _iteration(sheet, found, "σ", "frac{s}{b A} + Δσ", "16"),
        sheet.step("Midpoint of the arc", "cos 2σ_{m} = cos(2σ_{1} + σ)", "14", numbers=midpoint),
        _delta_sigma(sheet, found, "15"),
        sheet.step(
            "Denominator for the latitude",
            "G = √(sin^{2} α + (sin θ_{1} sin σ − cos θ_{1} cos σ cos α_{1})^{2})",
            "17",
        ),
        sheet.step(
            "Latitude",
            "tan φ_{2} = frac{sin θ_{1} cos σ + cos θ_{1} sin σ cos α_{1}}{(1 − f) × G}",
            "17",
        ),
        sheet.step(
            "Longitude on the auxiliary sphere",
            "tan δλ = frac{sin σ sin α_{1}}{cos θ_{1} cos σ − sin θ_{1} sin σ cos α_{1}}",
            "18",
        ),
        sheet.step("Difference of longitude", f"Δλ = δλ − {_EXCESS}", "8h", numbers=given),
        lon_step(found.start, found.end, found.dlon_deg, style, "Robbins, eq. 8a"),
        sheet.step(
            "Forward azimuth at the end",
            "tan α_{2} = frac{sin α}{cos θ_{1} cos σ cos α_{1} − sin θ_{1} sin σ}",
            "19",
        ),
        _back_azimuth(found, style),
    ]


def iterations(found: Solution) -> str:
    return f"{found.iterations} iteration{'' if found.iterations == 1 else 's'}"


def _worksheet(found: Solution, style: Style) -> Worksheet:
    sin2_alpha = f"{operand(found.arc.sin_alpha, 11)}^{{2}}"
    series = zip(("u^{2}", "A", "B", "C"), found.series, strict=True)
    values = {
        "a": number(found.ellipsoid.equatorial_radius_m, 6),
        "b": number(found.ellipsoid.polar_radius_m, 6),
        "f": number(found.ellipsoid.flattening, 12),
        "α_{1}": deg9(found.initial_course_deg),
        "α_{2}": course(found.final_course_deg, style),
        "φ_{2}": latitude(found.end.lat_deg, style),
        "θ_{1}": deg9(found.reduced_deg[0]),
        "θ_{2}": deg9(found.reduced_deg[1]),
        "δλ": deg9(found.lambda_deg),
        "Δλ": deg9(found.dlon_deg),
        "σ": deg9(degrees(found.arc.sigma)),
        "σ_{1}": deg9(degrees(found.sigma1)),
        "Δσ": _radians(found.delta_sigma),
        "cos 2σ_{m}": number(found.arc.cos_2sigma_m, 10),
        "sin α": number(found.arc.sin_alpha, 11),
        "sin^{2} α": sin2_alpha,
        "cos^{2} α": f"1 − {sin2_alpha}",
        "G": number(found.g, 11),
        **{symbol: number(value, 12) for symbol, value in series},
    }
    return Worksheet(values, "Robbins")


def _radians(angle: float) -> str:
    return f"{number(angle, 12)} rad"


def _iteration(sheet: Worksheet, found: Solution, symbol: str, update: str, equation: str) -> Step:
    title = f"{symbol} converges in {iterations(found)}; the last is set out below"
    values = [deg9(value) for value in found.iterates_deg]
    shown = values if len(values) <= 6 else [*values[:3], "…", *values[-2:]]
    return sheet.step(title, f"{symbol} = {update}", equation, numbers=" → ".join(shown))


def _series(sheet: Worksheet, equations: tuple[str, str, str]) -> list[Step]:
    sheet = sheet.where({"cos^{2} α": sheet.substituted("(cos^{2} α)")})
    parameter = "u^{2} = frac{a^{2} − b^{2}}{b^{2}} × cos^{2} α"
    a = "A = 1 + frac{u^{2}}{16384} (4096 − 768u^{2} + 320u^{4} − 175u^{6})"
    b = "B = frac{u^{2}}{1024} (256 − 128u^{2} + 74u^{4} − 47u^{6})"
    c = "C = frac{f}{16} cos^{2} α (4 + f (4 − 3 cos^{2} α))"
    return [
        sheet.step("Series parameter", parameter, equations[0]),
        sheet.step("Coefficient A", a, equations[1], numbers=sheet.listed("u^{2}")),
        sheet.step("Coefficient B", b, equations[2], numbers=sheet.listed("u^{2}")),
        sheet.step("Coefficient C", c, "8g", numbers=sheet.listed("f", "cos^{2} α")),
    ]


def _delta_sigma(sheet: Worksheet, found: Solution, equation: str) -> Step:
    return sheet.step(
        "Correction to the arc",
        "Δσ = B sin σ (cos 2σ_{m} + frac{B}{4} (cos σ (−1 + 2 cos^{2} 2σ_{m})"
        " − frac{B}{6} cos 2σ_{m} (−3 + 4 sin^{2} σ) (−3 + 4 cos^{2} 2σ_{m})))",
        equation,
        numbers=sheet.where({"σ": _radians(found.arc.sigma)}).listed("B", "σ", "cos 2σ_{m}"),
    )


def _back_azimuth(found: Solution, style: Style) -> Step:
    """From the end to the start. Equations 9c and 19 give the forward azimuth there."""
    numbers = f"{deg9(found.final_course_deg)} {'+' if found.final_course_deg < 180 else '−'} 180°"
    result = course(wrap_course(found.final_course_deg + 180), style)
    return Step("Back azimuth", "α_{2} ± 180°", numbers, result, "By definition")
