"""Kos's special sailings: the course, and then the distance on each ellipsoid."""

from sailings.geodesy.ellipsoids import NAUTICAL_MILE_M
from sailings.navigation.methods.kos import (
    MINUTES_IN_RADIAN,
    MeridianSeries,
    Reckoning,
    SpecialSailing,
)
from sailings.notation.style import Style
from sailings.report import Column, Row, Step, Table, Working
from sailings.report.formula import number, operand
from sailings.tools.working.formatting import (
    arcmin,
    bracketed,
    deg_min,
    longitude_subtraction,
    metres,
    minus,
    trig,
)

_RHO = number(MINUTES_IN_RADIAN)
# The equation for the distance, by the kind of sailing and the subscript of the factor.
_EQUATIONS = {
    "meridian": {1: 2, 2: 5},
    "equator": {1: 16, 2: 18, 4: 19},
    "parallel": {1: 21, 2: 22, 4: 23},
}
_SYMBOLS = {
    "Δφ, Δλ": "the relative coordinates: the differences of latitude and longitude",
    "Ψ": "a correlation factor, which turns a relative coordinate into nautical miles",
    "e": "the eccentricity",
}
_COEFFICIENTS = (
    "A = 1 + frac{3}{4}e^{2} + frac{45}{64}e^{4} + frac{350}{512}e^{6}",
    "B = frac{3}{4}e^{2} + frac{60}{64}e^{4} + frac{525}{512}e^{6}",
    "C = frac{15}{64}e^{4} + frac{210}{512}e^{6}",
    "D = frac{35}{512}e^{6}",
)


def kos_table(sailing: SpecialSailing, exact_m: float) -> Table:
    columns = [
        Column("figure", "Figure", "text"),
        Column(
            "factor",
            "Factor Ψ",
            "number",
            help="Turns the difference of latitude or longitude to NM",
        ),
        Column("distance_m", "Distance", "distance"),
        Column("distance_error_m", "Difference", "difference", help="From the exact rhumb line"),
    ]
    rows: list[Row] = [
        {
            "figure": reckoning.ellipsoid.name,
            "factor": reckoning.factor,
            "distance_m": reckoning.distance_m,
            "distance_error_m": reckoning.distance_m - exact_m,
        }
        for reckoning in sailing.reckonings
    ]
    title = f"{sailing.kind.capitalize()} sailing, after Kos"
    remark = "S. Kos's short method for a leg due north, south, east or west, on several figures."
    return Table("kos", title, columns, rows, folded=True, remark=remark)


def kos_working(sailing: SpecialSailing, exact_m: float, style: Style) -> Working:
    steps = _course_steps(sailing)
    for reckoning in sailing.reckonings:
        steps += _factor_steps(sailing, reckoning)
        if reckoning.series:
            steps += _series_steps(sailing, reckoning, reckoning.series)
            steps.append(_error_step(reckoning, exact_m, style))
        else:
            steps.append(_distance_step(sailing, reckoning))
    remark = (
        "The distance is a correlation factor Ψ times the relative coordinate that is not zero."
    )
    if sailing.reckonings[-1].ellipsoid.is_sphere:
        remark += " Choose an ellipsoid to see Ψ₃ or Ψ₄, with its spheres of equal volume and area."
    return Working(f"{sailing.kind.capitalize()} sailing, after Kos", steps, remark, _SYMBOLS)


def _course_steps(sailing: SpecialSailing) -> list[Step]:
    start, end = sailing.start, sailing.end
    rule = {0: "Δφ > 0", 180: "Δφ < 0", 90: "Δλ > 0", 270: "Δλ < 0"}[round(sailing.course_deg)]
    return [
        Step(
            "Relative latitude",
            "Δφ = φ_{2} − φ_{1}",
            minus(deg_min(end.lat_deg), deg_min(start.lat_deg)),
            arcmin(sailing.dlat_min),
            "Kos, eq. 1",
        ),
        Step(
            "Relative longitude",
            "Δλ = λ_{2} − λ_{1}",
            longitude_subtraction(start, end, sailing.dlon_min / 60, deg_min),
            arcmin(sailing.dlon_min),
            "Kos, eq. 1",
        ),
        Step(
            "Course, from the sign",
            rule,
            arcmin(sailing.dlat_min or sailing.dlon_min) + rule[2:],
            f"{sailing.course_deg:03.0f}°",
            "Kos, section 2",
        ),
    ]


def _factor_steps(sailing: SpecialSailing, reckoning: Reckoning) -> list[Step]:
    ellipsoid, name = reckoning.ellipsoid, _name(reckoning)
    radius, e2 = (
        number(ellipsoid.equatorial_radius_m, 3),
        number(ellipsoid.eccentricity_squared, 12),
    )
    sine = bracketed(deg_min(sailing.start.lat_deg))
    formula, numbers, equation = {
        1: ("Ψ_{1} = frac{R_{1}}{ρ′}", f"frac{{{_RHO}}}{{{_RHO}}}", 3),
        2: ("Ψ_{2} = frac{R}{1852 ρ′}", f"frac{{{radius}}}{{1852 × {_RHO}}}", 6),
        3: ("Ψ_{3} = frac{a (1 − e^{2})}{1852}", f"frac{{{radius} × (1 − {e2})}}{{1852}}", 15),
        4: (
            "Ψ_{4} = frac{a}{1852 ρ′ √(1 − e^{2} sin^{2} φ)}",
            f"frac{{{radius}}}{{1852 × {_RHO} × √(1 − {e2} sin^{{2}} {sine})}}",
            20,
        ),
    }[reckoning.subscript]
    step = Step(
        f"{name}: factor",
        formula,
        numbers,
        number(reckoning.factor, 7 if reckoning.series else 10),
        f"Kos, eq. {equation}",
    )
    if not name.startswith("Equal-"):
        return [step]
    earth = sailing.reckonings[-1].ellipsoid
    a, b = number(earth.equatorial_radius_m, 3), number(earth.polar_radius_m, 3)
    e = number(earth.eccentricity, 10)
    if "volume" in name:
        formula, numbers = "R = ∛(a^{2} b)", f"∛({a}^{{2}} × {b})"
    else:
        formula = "R = √(frac{a^{2}}{2} + frac{b^{2} artanh e}{2e})"
        numbers = f"a = {a}, b = {b}, e = {e}"
    return [
        Step(
            f"{name}: radius",
            formula,
            numbers,
            metres(ellipsoid.equatorial_radius_m),
            "Kos, section 3.1.2",
        ),
        step,
    ]


def _distance_step(sailing: SpecialSailing, reckoning: Reckoning) -> Step:
    formula = (
        f"D_{{L}} = Ψ_{{{reckoning.subscript}}} |Δ{'φ' if sailing.kind == 'meridian' else 'λ'}′|"
    )
    numbers = (
        f"{number(reckoning.factor, 10)} × {number(abs(sailing.dlat_min or sailing.dlon_min))}"
    )
    if sailing.kind == "parallel":
        formula, numbers = (
            f"{formula} cos φ",
            f"{numbers} × {trig(deg_min(sailing.start.lat_deg)).cos}",
        )
    source = f"Kos, eq. {_EQUATIONS[sailing.kind][reckoning.subscript]}"
    return Step(
        f"{_name(reckoning)}: distance", formula, numbers, _miles(reckoning.distance_nm), source
    )


def _series_steps(
    sailing: SpecialSailing, reckoning: Reckoning, series: MeridianSeries
) -> list[Step]:
    e2 = number(reckoning.ellipsoid.eccentricity_squared, 12)
    a, *others = values = [number(value, 14) for value in series.coefficients]
    steps = [
        Step(
            f"Ellipsoid: coefficient {formula[0]}", formula, f"e^{{2}} = {e2}", value, "Kos, eq. 11"
        )
        for formula, value in zip(_COEFFICIENTS, values, strict=True)
    ]
    lat1, lat2 = sailing.start.lat_deg, sailing.end.lat_deg
    terms = [
        (
            "T_{A} = frac{A}{ρ°} (φ_{2} − φ_{1})",
            f"frac{{{a}}}{{57.29577951308°}} × ({minus(deg_min(lat2), deg_min(lat1))})",
        )
    ]
    for letter, sign, k, value in zip("BCD", ("−", "", "−"), (2, 4, 6), others, strict=True):
        sines = f"sin {bracketed(deg_min(k * lat2))} − sin {bracketed(deg_min(k * lat1))}"
        terms.append(
            (
                f"T_{{{letter}}} = {sign}frac{{{letter}}}{{{k}}} (sin {k}φ_{{2}} − sin {k}φ_{{1}})",
                f"{sign}frac{{{value}}}{{{k}}} × ({sines})",
            )
        )
    steps += [
        Step(f"Ellipsoid: term in {letter}", formula, numbers, number(term, 12), "Kos, eq. 15")
        for letter, (formula, numbers), term in zip("ABCD", terms, series.terms, strict=True)
    ]
    total = " + ".join(operand(term, 12) for term in series.terms)
    formula = "D_{L} = Ψ_{3} |T_{A} + T_{B} + T_{C} + T_{D}|"
    numbers = f"{number(reckoning.factor, 7)} × |{total}|"
    return [
        *steps,
        Step("Ellipsoid: distance", formula, numbers, _miles(reckoning.distance_nm), "Kos, eq. 15"),
    ]


def _error_step(reckoning: Reckoning, exact_m: float, style: Style) -> Step:
    return Step(
        "Error of the series, beside the exact arc",
        "D_{L} − |∫ M dφ|",
        f"{_miles(reckoning.distance_nm, 7)} − {_miles(exact_m / NAUTICAL_MILE_M, 7)}",
        style.difference(reckoning.distance_m - exact_m),
        "Kos, eq. 7",
    )


def _name(reckoning: Reckoning) -> str:
    ellipsoid = reckoning.ellipsoid
    if not ellipsoid.is_sphere:
        return "Ellipsoid"
    return ellipsoid.name if ellipsoid.name.endswith(" sphere") else "Sphere"


def _miles(distance_nm: float, decimals: int = 5) -> str:
    return f"{number(distance_nm, decimals)} NM"
