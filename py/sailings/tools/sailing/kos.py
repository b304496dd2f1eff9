"""Kos's special sailings: the course, and then the distance on each ellipsoid."""

from collections.abc import Iterator
from functools import partial

from sailings.geodesy import Ellipsoid
from sailings.geodesy.ellipsoids import NAUTICAL_MILE_M
from sailings.navigation.methods.kos import MINUTES_IN_RADIAN, Reckoning, SpecialSailing
from sailings.notation.style import Style
from sailings.report import Column, Step, Table, Working
from sailings.report.formula import bracketed, minus, number
from sailings.tools.common.columns import table_row
from sailings.tools.working.formatting import arcmin, degrees_and_minutes, metres
from sailings.tools.working.steps import dlon_step
from sailings.tools.working.worksheet import Worksheet

_RHO = number(MINUTES_IN_RADIAN)
# The formula for each factor, by its subscript, and the number of its equation.
_FACTORS = {
    1: ("Ψ_{1} = frac{R_{1}}{ρ′}", "3"),
    2: ("Ψ_{2} = frac{R}{1852 × ρ′}", "6"),
    3: ("Ψ_{3} = frac{a × (1 − e^{2})}{1852}", "15"),
    4: ("Ψ_{4} = frac{a}{1852 × ρ′ × √(1 − e^{2} sin^{2} φ)}", "20"),
}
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
    factor_help = "Turns the difference of latitude or longitude to NM"
    columns = [
        Column("figure", "Figure", "text"),
        Column("factor", "Factor Ψ", "number", help=factor_help),
        Column("distance_m", "Distance", "distance"),
        Column("distance_error_m", "Difference", "difference", help="From the exact rhumb line"),
    ]
    rows = [
        table_row(columns, one.ellipsoid.name, one.factor, one.distance_m, one.distance_m - exact_m)
        for one in sailing.reckonings
    ]
    title = f"{sailing.kind.capitalize()} sailing, after Kos"
    remark = "S. Kos's short method for a leg due north, south, east or west, on several figures."
    return Table("kos", title, columns, rows, folded=True, remark=remark)


def kos_working(sailing: SpecialSailing, exact_m: float, style: Style) -> Working:
    steps, earth = list(_course_steps(sailing)), sailing.reckonings[-1].ellipsoid
    for reckoning in sailing.reckonings:
        if reckoning.equal:
            steps.append(_radius_step(reckoning, earth))
        steps.append(_factor_step(reckoning, sailing.start.lat_deg))
        if reckoning.terms:
            steps += _series_steps(sailing, reckoning)
            steps.append(_error_step(reckoning, exact_m, style))
        else:
            steps.append(_distance_step(sailing, reckoning))
    remark = (
        "The distance is a correlation factor Ψ times the relative coordinate that is not zero."
    )
    if earth.is_sphere:
        remark += " Choose an ellipsoid to see Ψ₃ or Ψ₄, with its spheres of equal volume and area."
    return Working(f"{sailing.kind.capitalize()} sailing, after Kos", steps, remark, _SYMBOLS)


def _course_steps(sailing: SpecialSailing) -> Iterator[Step]:
    start, end = sailing.start, sailing.end
    dlat, dlon = arcmin(sailing.dlat_min), arcmin(sailing.dlon_min)
    numbers = minus(_deg_min(end.lat_deg), _deg_min(start.lat_deg))
    yield Step("Relative latitude", "Δφ = φ_{2} − φ_{1}", numbers, dlat, "Kos, eq. 1")
    step = dlon_step(start, end, sailing.dlon_min / 60, dlon, "Kos, eq. 1", _deg_min)
    yield step._replace(title="Relative longitude")
    rule = {0: "Δφ > 0", 180: "Δφ < 0", 90: "Δλ > 0", 270: "Δλ < 0"}[round(sailing.course_deg)]
    numbers = (dlat if sailing.dlat_min else dlon) + rule[2:]
    course = f"{sailing.course_deg:03.0f}°"
    yield Step("Course, from the sign", rule, numbers, course, "Kos, section 2")


def _radius_step(reckoning: Reckoning, earth: Ellipsoid) -> Step:
    a, b = number(earth.equatorial_radius_m, 3), number(earth.polar_radius_m, 3)
    if reckoning.equal == "volume":
        formula, numbers = "R = ∛(a^{2} b)", f"∛({a}^{{2}} × {b})"
    else:
        formula = "R = √(frac{a^{2}}{2} + frac{b^{2} artanh e}{2e})"
        numbers = f"a = {a}, b = {b}, e = {number(earth.eccentricity, 10)}"
    radius = metres(reckoning.ellipsoid.equatorial_radius_m)
    return Step(f"{_name(reckoning)}: radius", formula, numbers, radius, "Kos, section 3.1.2")


def _factor_step(reckoning: Reckoning, lat_deg: float) -> Step:
    earth, (formula, equation) = reckoning.ellipsoid, _FACTORS[reckoning.subscript]
    radius, e2 = number(earth.equatorial_radius_m, 3), number(earth.eccentricity_squared, 12)
    values = {"R_{1}": _RHO, "ρ′": _RHO, "R": radius, "a": radius, "e^{2}": e2}
    sheet = Worksheet({**values, "φ": _deg_min(lat_deg)}, "Kos")
    factor = number(reckoning.factor, 7 if reckoning.terms else 10)
    return sheet.step(f"{_name(reckoning)}: factor", formula, equation, result=factor)


def _distance_step(sailing: SpecialSailing, reckoning: Reckoning) -> Step:
    symbol, size_min = ("φ", sailing.dlat_min) if sailing.dlat_min else ("λ", sailing.dlon_min)
    formula = f"D_{{L}} = Ψ_{{{reckoning.subscript}}} |Δ{symbol}′|"
    numbers = f"{number(reckoning.factor, 10)} × {number(abs(size_min))}"
    if sailing.kind == "parallel":
        formula += " cos φ"
        numbers += f" × cos {bracketed(_deg_min(sailing.start.lat_deg))}"
    title = f"{_name(reckoning)}: distance"
    source = f"Kos, eq. {_EQUATIONS[sailing.kind][reckoning.subscript]}"
    return Step(title, formula, numbers, _miles(reckoning.distance_nm), source)


def _series_steps(sailing: SpecialSailing, reckoning: Reckoning) -> Iterator[Step]:
    e2 = f"e^{{2}} = {number(reckoning.ellipsoid.eccentricity_squared, 12)}"
    values = [number(value, 14) for value in reckoning.coefficients]
    for formula, value in zip(_COEFFICIENTS, values, strict=True):
        yield Step(f"Ellipsoid: coefficient {formula[0]}", formula, e2, value, "Kos, eq. 11")
    lat1, lat2 = sailing.start.lat_deg, sailing.end.lat_deg
    step = partial(Step, source="Kos, eq. 15")
    terms = [number(term, 12) for term in reckoning.terms]
    numbers = f"frac{{{values[0]}}}{{57.29577951308°}} × ({minus(_deg_min(lat2), _deg_min(lat1))})"
    yield step("Ellipsoid: term in A", "T_{A} = frac{A}{ρ°} (φ_{2} − φ_{1})", numbers, terms[0])
    for i, letter, sign, k in (1, "B", "−", 2), (2, "C", "", 4), (3, "D", "−", 6):
        sines = f"sin {bracketed(_deg_min(k * lat2))} − sin {bracketed(_deg_min(k * lat1))}"
        formula = (
            f"T_{{{letter}}} = {sign}frac{{{letter}}}{{{k}}} (sin {k}φ_{{2}} − sin {k}φ_{{1}})"
        )
        numbers = f"{sign}frac{{{values[i]}}}{{{k}}} × ({sines})"
        yield step(f"Ellipsoid: term in {letter}", formula, numbers, terms[i])
    formula = "D_{L} = Ψ_{3} |T_{A} + T_{B} + T_{C} + T_{D}|"
    numbers = f"{number(reckoning.factor, 7)} × |{' + '.join(map(bracketed, terms))}|"
    yield step("Ellipsoid: distance", formula, numbers, _miles(reckoning.distance_nm))


def _error_step(reckoning: Reckoning, exact_m: float, style: Style) -> Step:
    return Step(
        "Error of the series, beside the exact arc",
        "D_{L} − |∫ M dφ|",
        f"{_miles(reckoning.distance_nm, 7)} − {_miles(exact_m / NAUTICAL_MILE_M, 7)}",
        style.difference(reckoning.distance_m - exact_m),
        "Kos, eq. 7",
    )


def _deg_min(angle_deg: float) -> str:
    """As a navigator writes it, in degrees and minutes, but with a sign for south and west."""
    count = round(angle_deg * 60e5)
    degrees, rest = divmod(abs(count), 60 * 10**5)
    return ("−" if count < 0 else "") + degrees_and_minutes(degrees, rest / 1e5, 5)


def _miles(distance_nm: float, decimals: int = 5) -> str:
    return f"{number(distance_nm, decimals)} NM"


def _name(reckoning: Reckoning) -> str:
    if reckoning.equal or reckoning.subscript == 1:
        return reckoning.ellipsoid.name
    return "Sphere" if reckoning.ellipsoid.is_sphere else "Ellipsoid"
