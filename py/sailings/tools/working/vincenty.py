"""Vincenty's two solutions, with the values of their last iteration."""

from math import degrees

from sailings.geodesy.vincenty import Solution
from sailings.notation.style import Style
from sailings.report import Step
from sailings.report.formula import bracketed, number, operand
from sailings.tools.working.formatting import course, deg9, latitude, length, metres, trig9
from sailings.tools.working.steps import dlon_step, lon_step, reduced_step

_EXCESS = "(1 − C) f sin α (σ + C sin σ (cos 2σ_{m} + C cos σ (−1 + 2 cos^{2} 2σ_{m})))"


def vincenty_between(found: Solution, style: Style) -> list[Step]:
    earth, sigma_deg = found.ellipsoid, degrees(found.arc.sigma)
    one, two = map(trig9, found.reduced_deg)
    lam, sigma = trig9(found.lambda_deg), trig9(sigma_deg)
    sin_alpha, a = number(found.arc.sin_alpha, 11), number(found.series.a, 12)
    arc = f"({number(found.arc.sigma, 12)} − {operand(found.delta_sigma, 12)})"
    return [
        reduced_step("start", "θ", found.start.lat_deg, earth, "Robbins, eq. 4"),
        reduced_step("end", "θ", found.end.lat_deg, earth, "Robbins, eq. 4"),
        dlon_step(found.start, found.end, found.dlon_deg, deg9(found.dlon_deg), "Robbins, eq. 8a"),
        _step(
            f"δλ converges in {iterations(found)}; the last is set out below",
            f"δλ = Δλ + {_EXCESS}",
            _iterates(found),
            deg9(found.lambda_deg),
            "8h",
        ),
        _step(
            "Arc on the auxiliary sphere",
            "cos σ = sin θ_{1} sin θ_{2} + cos θ_{1} cos θ_{2} cos δλ",
            f"{one.sin} {two.sin} + {one.cos} {two.cos} {lam.cos}",
            f"σ = {deg9(sigma_deg)} ({number(found.arc.sigma, 12)} rad)",
            "8b to 8d",
        ),
        _step(
            "Azimuth at the equator",
            "sin α = frac{cos θ_{1} cos θ_{2} sin δλ}{sin σ}",
            f"frac{{{one.cos} {two.cos} {lam.sin}}}{{{sigma.sin}}}",
            sin_alpha,
            "8e",
        ),
        _step(
            "Midpoint of the arc",
            "cos 2σ_{m} = cos σ − frac{2 sin θ_{1} sin θ_{2}}{cos^{2} α}",
            f"{sigma.cos} − frac{{2 {one.sin} {two.sin}}}{{1 − {bracketed(sin_alpha)}^{{2}}}}"
            if abs(found.arc.sin_alpha) < 1
            else "any, along the equator",
            number(found.arc.cos_2sigma_m, 10),
            "8f",
        ),
        *_series(found, ("10c", "10a", "10b")),
        _delta_sigma(found, "10d"),
        _step(
            "Distance",
            "s = b A (σ − Δσ)",
            f"{metres(earth.polar_radius_m)} × {a} × {arc}",
            length(found.distance_m, style),
            "9a",
        ),
        _step(
            "Forward azimuth at the start",
            "tan α_{1} = frac{cos θ_{2} sin δλ}{cos θ_{1} sin θ_{2} − sin θ_{1} cos θ_{2} cos δλ}",
            f"frac{{{two.cos} {lam.sin}}}{{{one.cos} {two.sin} − {one.sin} {two.cos} {lam.cos}}}",
            f"α_{{1}} = {course(found.initial_course_deg, style)}",
            "9b",
        ),
        _step(
            "Forward azimuth at the end",
            "tan α_{2} = frac{cos θ_{1} sin δλ}{cos θ_{1} sin θ_{2} cos δλ − sin θ_{1} cos θ_{2}}",
            f"frac{{{one.cos} {lam.sin}}}{{{one.cos} {two.sin} {lam.cos} − {one.sin} {two.cos}}}",
            f"α_{{2}} = {course(found.final_course_deg, style)}",
            "9c",
        ),
        _back_azimuth(found, style),
    ]


def vincenty_run(found: Solution, style: Style) -> list[Step]:
    earth, sigma_deg, lat2 = found.ellipsoid, degrees(found.arc.sigma), found.end.lat_deg
    one, alpha = trig9(found.reduced_deg[0]), trig9(found.initial_course_deg)
    sigma, sigma1 = trig9(sigma_deg), deg9(degrees(found.sigma1))
    sin_alpha, f = number(found.arc.sin_alpha, 11), number(earth.flattening, 12)
    mid, g = number(found.arc.cos_2sigma_m, 10), number(found.g, 11)
    return [
        reduced_step("start", "θ", found.start.lat_deg, earth, "Robbins, eq. 4"),
        _step(
            "Arc from the equator to the start",
            "tan σ_{1} = frac{tan θ_{1}}{cos α_{1}}",
            f"frac{{{one.tan}}}{{{alpha.cos}}}"
            if abs(found.arc.sin_alpha) < 1
            else "any, along the equator",
            f"σ_{{1}} = {sigma1}",
            "11",
        ),
        _step(
            "Azimuth at the equator",
            "sin α = cos θ_{1} sin α_{1}",
            f"{one.cos} {alpha.sin}",
            sin_alpha,
            "12",
        ),
        *_series(found, ("13a", "13b", "13c")),
        _step(
            f"σ converges in {iterations(found)}; the last is set out below",
            "σ = frac{s}{b A} + Δσ",
            _iterates(found),
            deg9(sigma_deg),
            "16",
        ),
        _step(
            "Midpoint of the arc",
            "cos 2σ_{m} = cos(2σ_{1} + σ)",
            f"cos(2 × {bracketed(sigma1)} + {deg9(sigma_deg)})",
            mid,
            "14",
        ),
        _delta_sigma(found, "15"),
        _step(
            "Denominator for the latitude",
            "G = √(sin^{2} α + (sin θ_{1} sin σ − cos θ_{1} cos σ cos α_{1})^{2})",
            f"√({bracketed(sin_alpha)}^{{2}} + "
            f"({one.sin} {sigma.sin} − {one.cos} {sigma.cos} {alpha.cos})^{{2}})",
            g,
            "17",
        ),
        _step(
            "Latitude",
            "tan φ_{2} = frac{sin θ_{1} cos σ + cos θ_{1} sin σ cos α_{1}}{(1 − f) G}",
            f"frac{{{one.sin} {sigma.cos} + {one.cos} {sigma.sin} {alpha.cos}}}{{(1 − {f}) × {g}}}",
            f"φ_{{2}} = {latitude(lat2, style)}",
            "17",
        ),
        _step(
            "Longitude on the auxiliary sphere",
            "tan δλ = frac{sin σ sin α_{1}}{cos θ_{1} cos σ − sin θ_{1} sin σ cos α_{1}}",
            f"frac{{{sigma.sin} {alpha.sin}}}"
            f"{{{one.cos} {sigma.cos} − {one.sin} {sigma.sin} {alpha.cos}}}",
            f"δλ = {deg9(found.lambda_deg)}",
            "18",
        ),
        _step(
            "Difference of longitude",
            f"Δλ = δλ − {_EXCESS}",
            f"δλ = {deg9(found.lambda_deg)}, C = {number(found.series.c, 12)}, f = {f}, "
            f"sin α = {sin_alpha}, σ = {number(found.arc.sigma, 12)} rad, cos 2σ_{{m}} = {mid}",
            deg9(found.dlon_deg),
            "8h",
        ),
        lon_step(found.start, found.end, found.dlon_deg, style, "Robbins, eq. 8a"),
        _step(
            "Forward azimuth at the end",
            "tan α_{2} = frac{sin α}{cos θ_{1} cos σ cos α_{1} − sin θ_{1} sin σ}",
            f"frac{{{sin_alpha}}}{{{one.cos} {sigma.cos} {alpha.cos} − {one.sin} {sigma.sin}}}",
            f"α_{{2}} = {course(found.final_course_deg, style)}",
            "19",
        ),
        _back_azimuth(found, style),
    ]


def iterations(found: Solution) -> str:
    return f"{found.iterations} iteration{'' if found.iterations == 1 else 's'}"


def _step(title: str, formula: str, numbers: str, result: str, equation: str) -> Step:
    return Step(title, formula, numbers, result, f"Robbins, eq. {equation}")


def _iterates(found: Solution) -> str:
    values = [deg9(value) for value in found.iterates_deg]
    return " → ".join(values if len(values) <= 6 else [*values[:3], "…", *values[-2:]])


def _series(found: Solution, equations: tuple[str, str, str]) -> list[Step]:
    earth, (u2, a, b, c) = found.ellipsoid, (number(value, 12) for value in found.series)
    major, minor = number(earth.equatorial_radius_m, 6), number(earth.polar_radius_m, 6)
    cos2, f = f"(1 − {operand(found.arc.sin_alpha, 11)}^{{2}})", number(earth.flattening, 12)
    return [
        _step(
            "Series parameter",
            "u^{2} = frac{a^{2} − b^{2}}{b^{2}} cos^{2} α",
            f"frac{{{major}^{{2}} − {minor}^{{2}}}}{{{minor}^{{2}}}} × {cos2}",
            u2,
            equations[0],
        ),
        _step(
            "Coefficient A",
            "A = 1 + frac{u^{2}}{16384} (4096 − 768u^{2} + 320u^{4} − 175u^{6})",
            f"u^{{2}} = {u2}",
            a,
            equations[1],
        ),
        _step(
            "Coefficient B",
            "B = frac{u^{2}}{1024} (256 − 128u^{2} + 74u^{4} − 47u^{6})",
            f"u^{{2}} = {u2}",
            b,
            equations[2],
        ),
        _step(
            "Coefficient C",
            "C = frac{f}{16} cos^{2} α (4 + f (4 − 3 cos^{2} α))",
            f"f = {f}, cos^{{2}} α = {cos2}",
            c,
            "8g",
        ),
    ]


def _delta_sigma(found: Solution, equation: str) -> Step:
    return _step(
        "Correction to the arc",
        "Δσ = B sin σ (cos 2σ_{m} + frac{B}{4} (cos σ (−1 + 2 cos^{2} 2σ_{m})"
        " − frac{B}{6} cos 2σ_{m} (−3 + 4 sin^{2} σ) (−3 + 4 cos^{2} 2σ_{m})))",
        f"B = {number(found.series.b, 12)}, σ = {number(found.arc.sigma, 12)} rad, "
        f"cos 2σ_{{m}} = {number(found.arc.cos_2sigma_m, 10)}",
        f"{number(found.delta_sigma, 12)} rad",
        equation,
    )


def _back_azimuth(found: Solution, style: Style) -> Step:
    numbers = f"{deg9(found.final_course_deg)} {'+' if found.final_course_deg < 180 else '−'} 180°"
    result = course(found.back_azimuth_deg, style)
    return Step("Back azimuth", "α_{2} ± 180°", numbers, result, "By definition")
