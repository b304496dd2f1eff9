"""A position to UTM by Krüger's series, or to UPS, and the letters of its MGRS square."""

import cmath
from collections.abc import Iterable, Iterator

from sailings.geodesy import Ellipsoid, Position
from sailings.geodesy.angles import longitude_difference
from sailings.geodesy.grids import kruger, mgrs, utm
from sailings.geodesy.grids.kruger import Transverse
from sailings.geodesy.grids.stereographic import Polar, equator_m
from sailings.report import Step, Working
from sailings.report.formula import number, operand
from sailings.tools.convert.zones import Gridded
from sailings.tools.working.formatting import deg, deg9, metres, whole_turns
from sailings.tools.working.worksheet import Worksheet

_KRUGER, _POLAR = "Krüger, after Karney", "Polar stereographic projection"
_TERMS = 4  # of each series; on the Earth the other two add less than 0.1 µm
_SYMBOLS = {
    "φ, λ": "Latitude and longitude",
    "χ": "Conformal latitude",
    "a, e": "Equatorial radius and eccentricity",
    "γ": "Convergence: the true bearing of grid north",
    "k": "Scale: a short length on the grid over the same on the ellipsoid",
}
_KRUGER_SYMBOLS = {
    "f, n": "Flattening and third flattening",
    "A": "Radius of a circle as long as the meridian",
    "ξ′, η′": "North and east on the transverse Mercator of a unit sphere",
    "ξ, η": "The same for the ellipsoid",
    "p, q": "How the series stretches and turns the sphere's grid",
}


def grid_working(position: Position, gridded: Gridded, earth: Ellipsoid) -> Working:
    grid, square = gridded.chosen, mgrs.square_of(gridded.standard, position.lat_deg, 5)
    found = grid.projection
    lettering = (
        f"In MGRS this is band {square.band} and the 100 km square {square.letters}, and the "
        f"last five figures of the whole metres follow: {square}."
    )
    if not gridded.is_standard:
        lettering = f"MGRS keeps to the standard zone: {square}."
    values = {
        "a": metres(earth.equatorial_radius_m),
        "e": number(earth.eccentricity, 14),
        "φ": deg(position.lat_deg, 10),
        "λ": deg(position.lon_deg, 10),
        "χ": deg(found.conformal_deg, 10),
        "E": metres(grid.point.easting_m),
        "N": metres(grid.point.northing_m),
        "γ": deg9(grid.convergence_deg),
        "k": number(grid.scale, 10),
    }
    sheet = Worksheet(values, "By definition")
    if isinstance(found, Polar):
        steps = list(_polar(sheet, position, grid, found, earth))
        symbols = _SYMBOLS | {"ρ": "Distance from the pole on the grid"}
        return Working("UPS, polar stereographic", steps, lettering, symbols)
    steps = [*_constants(earth), *_transverse(sheet, position, grid, found, earth)]
    remark = f"Each series has six terms, of which {_TERMS} are large enough to show. {lettering}"
    return Working("UTM, by Krüger's series", steps, remark, _SYMBOLS | _KRUGER_SYMBOLS)


def _constants(earth: Ellipsoid) -> Iterator[Step]:
    series = kruger.series(earth)
    a, f, n = metres(earth.equatorial_radius_m), number(earth.flattening, 15), number(series.n, 15)
    yield Step("Third flattening", "n = frac{f}{2 − f}", f"f = {f}", n, "By definition")
    formula = "A = frac{a}{1 + n} (1 + frac{n^{2}}{4} + frac{n^{4}}{64} + frac{n^{6}}{256})"
    yield Step("Rectifying radius", formula, f"a = {a}, n = {n}", metres(series.radius_m), _KRUGER)
    for j, row in enumerate(kruger.terms(kruger.ALPHA)[:_TERMS], 1):
        polynomial = ""
        for top, bottom, power in row:
            polynomial += f" {'−' if top < 0 else '+'} frac{{{abs(top)}}}{{{bottom}}} n"
            polynomial += f"^{{{power}}}" if power > 1 else ""
        formula, result = f"α_{{{j}}} = {polynomial.lstrip(' +')}", number(series.alpha[j - 1], 15)
        yield Step(f"Coefficient {j}", formula, f"n = {n}", result, _KRUGER)


def _transverse(
    sheet: Worksheet, position: Position, grid: utm.Projected, found: Transverse, earth: Ellipsoid
) -> Iterator[Step]:
    zone, series = grid.point.zone, kruger.series(earth)
    meridian_deg = utm.central_meridian_deg(zone)
    dlon_deg = longitude_difference(meridian_deg, position.lon_deg)
    xi, eta, p, q = found.plane.real, found.plane.imag, found.slope.real, -found.slope.imag
    values = {
        "Δλ": deg(dlon_deg, 10),
        "ξ′": f"{number(found.sphere.real, 12)} rad",
        "η′": number(found.sphere.imag, 12),
        "ξ": number(xi, 12),
        "η": number(eta, 12),
        "p": number(p, 12),
        "q": number(q, 12),
        "A": number(series.radius_m, 4),
    }
    sheet = sheet.where(values)
    of_kruger = sheet.citing(_KRUGER)
    numbers = sheet.substituted(f"λ − (6° × {zone} − 183°)")
    numbers += whole_turns(dlon_deg - position.lon_deg + meridian_deg)
    title = f"Longitude from the central meridian of zone {zone}"
    yield Step(title, "Δλ = λ − (6° × zone − 183°)", numbers, values["Δλ"], sheet.source)
    yield _conformal(sheet)
    yield of_kruger.step("North on the sphere", "tan ξ′ = frac{tan χ}{cos Δλ}")
    yield of_kruger.step("East on the sphere", "η′ = artanh(cos χ sin Δλ)")
    alpha = list(enumerate(series.alpha[:_TERMS], 1))
    sines = [found.sphere, *(a * cmath.sin(2 * j * found.sphere) for j, a in alpha)]
    slopes = [1 + 0j, *(2 * j * a * cmath.cos(2 * j * found.sphere) for j, a in alpha)]
    yield _sum("North", "ξ = ξ′ + Σ α_{j} sin 2jξ′ cosh 2jη′", (z.real for z in sines), xi)
    yield _sum("East", "η = η′ + Σ α_{j} cos 2jξ′ sinh 2jη′", (z.imag for z in sines), eta)
    east_m, north_m = utm.false_origin_m(zone, grid.point.north)
    yield sheet.step("Easting", f"E = {number(east_m)} + {utm.UTM_SCALE} × A × η")
    yield sheet.step("Northing", f"N = {number(north_m)} + {utm.UTM_SCALE} × A × ξ")
    yield _sum("Stretch", "p = 1 + Σ 2j α_{j} cos 2jξ′ cosh 2jη′", (z.real for z in slopes), p)
    yield _sum("Turn", "q = Σ 2j α_{j} sin 2jξ′ sinh 2jη′", (-z.imag for z in slopes[1:]), q)
    yield of_kruger.where({"q": operand(q, 12)}).step(
        "Convergence", "tan γ = frac{q + p sin χ tan Δλ}{p − q sin χ tan Δλ}"
    )
    yield of_kruger.step(
        "Scale",
        f"k = frac{{{utm.UTM_SCALE} A √(p^{{2}} + q^{{2}}) √(1 − e^{{2}} sin^{{2}} φ)}}"
        "{a cos φ √(tan^{2} χ + cos^{2} Δλ)}",
        numbers=f"A = {metres(series.radius_m)}, "
        + sheet.listed("p", "q", "φ", "e", "a", "χ", "Δλ"),
    )


def _polar(
    sheet: Worksheet, position: Position, grid: utm.Projected, found: Polar, earth: Ellipsoid
) -> Iterator[Step]:
    radius_m, north = utm.UPS_SCALE * found.radius_m, grid.point.north
    polar = sheet.citing(_POLAR).where({"C": metres(equator_m(earth)), "ρ": metres(radius_m)})
    if not position.is_pole:
        yield _conformal(sheet)
    root = number(2 * earth.equatorial_radius_m / equator_m(earth), 12)
    yield polar.step(
        "Radius of the projected equator",
        "C = frac{2 a}{√((1 + e)^{1 + e} (1 − e)^{1 − e})}",
        numbers=polar.substituted(f"frac{{2 × a}}{{{root}}}"),
    )
    formula = f"ρ = {utm.UPS_SCALE} C tan(45° − frac{{|χ|}}{{2}})"
    yield polar.step("Distance from the pole", formula, numbers=polar.listed("C", "χ"))
    sheet = sheet.where({"ρ": number(radius_m, 4)})
    yield sheet.step("Easting", "E = 2000000 + ρ sin λ")
    yield sheet.step("Northing", f"N = 2000000 {'−' if north else '+'} ρ cos λ")
    turned_deg = position.lon_deg if north else -position.lon_deg
    numbers = deg9(turned_deg) + whole_turns(grid.convergence_deg - turned_deg)
    yield polar.step("Convergence", "γ = λ" if north else "γ = −λ", numbers=numbers)
    if not position.is_pole:
        formula = "k = frac{ρ √(1 − e^{2} sin^{2} φ)}{a cos φ}"
        yield polar.step("Scale", formula, numbers=polar.listed("ρ", "φ", "e", "a"))


def _conformal(sheet: Worksheet) -> Step:
    formula, numbers = "arsinh(tan χ) = arsinh(tan φ) − e artanh(e sin φ)", sheet.listed("φ", "e")
    return Step("Conformal latitude", formula, numbers, sheet.listed("χ"), sheet.source)


def _sum(title: str, formula: str, terms: Iterable[float], total: float) -> Step:
    numbers = " + ".join(operand(term, 12) for term in terms)
    return Step(f"{title}, by the series", formula, numbers, number(total, 12), _KRUGER)
