"""A position to UTM by Krüger's series, or to UPS, and the letters of its MGRS square."""

import cmath
from collections.abc import Iterable, Iterator
from functools import partial

from sailings.geodesy import Ellipsoid, Position
from sailings.geodesy.angles import longitude_difference
from sailings.geodesy.grids import kruger, mgrs, stereographic, utm
from sailings.report import Step, Working
from sailings.report.formula import minus, number, operand
from sailings.tools.working.formatting import deg, metres, trig, whole_turns

_kruger_step = partial(Step, source="Krüger, after Karney")
_polar_step = partial(Step, source="Polar stereographic projection")
_grid_step = partial(Step, source="By definition")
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


def grid_working(position: Position, grid: utm.Projected, earth: Ellipsoid) -> Working:
    found, square = grid.projection, mgrs.square_of(grid.point, position.lat_deg, 5)
    lettering = (
        f"In MGRS this is band {square.band} and the 100 km square {square.letters}, and the "
        f"last five figures of the whole metres follow: {square}."
    )
    if isinstance(found, stereographic.Polar):
        steps = list(_polar(position, grid, found, earth))
        symbols = _SYMBOLS | {"ρ": "Distance from the pole on the grid"}
        return Working("UPS, polar stereographic", steps, lettering, symbols)
    steps = [*_constants(earth), *_transverse(position, grid, found, earth)]
    remark = f"Each series has six terms, of which {_TERMS} are large enough to show. {lettering}"
    return Working("UTM, by Krüger's series", steps, remark, _SYMBOLS | _KRUGER_SYMBOLS)


def _constants(earth: Ellipsoid) -> Iterator[Step]:
    series = kruger.series(earth)
    a, f, n = metres(earth.equatorial_radius_m), number(earth.flattening, 15), number(series.n, 15)
    yield _grid_step("Third flattening", "n = frac{f}{2 − f}", f"f = {f}", n)
    yield _kruger_step(
        "Rectifying radius",
        "A = frac{a}{1 + n} (1 + frac{n^{2}}{4} + frac{n^{4}}{64} + frac{n^{6}}{256})",
        f"a = {a}, n = {n}",
        metres(series.radius_m),
    )
    for j, row in enumerate(kruger.terms(kruger.ALPHA)[:_TERMS], 1):
        polynomial = ""
        for top, bottom, power in row:
            polynomial += f" {'−' if top < 0 else '+'} frac{{{abs(top)}}}{{{bottom}}} n"
            polynomial += f"^{{{power}}}" if power > 1 else ""
        formula, result = f"α_{{{j}}} = {polynomial.lstrip(' +')}", number(series.alpha[j - 1], 15)
        yield _kruger_step(f"Coefficient {j}", formula, f"n = {n}", result)


def _transverse(
    position: Position, grid: utm.Projected, found: kruger.Transverse, earth: Ellipsoid
) -> Iterator[Step]:
    zone, north, easting_m, northing_m = grid.point
    meridian_deg, series = utm.central_meridian_deg(zone), kruger.series(earth)
    dlon_deg = longitude_difference(meridian_deg, position.lon_deg)
    wrap = whole_turns(dlon_deg - position.lon_deg + meridian_deg)
    yield _grid_step(
        f"Longitude from the central meridian of zone {zone}",
        "Δλ = λ − (6° × zone − 183°)",
        minus(deg(position.lon_deg, 10), f"(6° × {zone} − 183°)") + wrap,
        deg(dlon_deg, 10),
    )
    yield _conformal(position, found.conformal_deg, earth)
    chi, dlon = trig(deg(found.conformal_deg, 10)), trig(deg(dlon_deg, 10))
    yield _kruger_step(
        "North on the sphere",
        "tan ξ′ = frac{tan χ}{cos Δλ}",
        f"frac{{{chi.tan}}}{{{dlon.cos}}}",
        f"ξ′ = {number(found.sphere.real, 12)} rad",
    )
    yield _kruger_step(
        "East on the sphere",
        "η′ = artanh(cos χ sin Δλ)",
        f"artanh({chi.cos} {dlon.sin})",
        number(found.sphere.imag, 12),
    )
    alpha = list(enumerate(series.alpha[:_TERMS], 1))
    sines = [found.sphere, *(a * cmath.sin(2 * j * found.sphere) for j, a in alpha)]
    slopes = [1 + 0j, *(2 * j * a * cmath.cos(2 * j * found.sphere) for j, a in alpha)]
    xi, eta, p, q = found.plane.real, found.plane.imag, found.slope.real, -found.slope.imag
    yield _sum("North", "ξ = ξ′ + Σ α_{j} sin 2jξ′ cosh 2jη′", (z.real for z in sines), xi)
    yield _sum("East", "η = η′ + Σ α_{j} cos 2jξ′ sinh 2jη′", (z.imag for z in sines), eta)
    east_m, north_m = utm.false_origin_m(zone, north)
    for title, origin_m, symbol, value, length_m in (
        ("Easting", east_m, "η", eta, easting_m),
        ("Northing", north_m, "ξ", xi, northing_m),
    ):
        start = f"{number(origin_m)} + {utm.UTM_SCALE}"
        numbers = f"{start} × {number(series.radius_m, 4)} × {operand(value, 12)}"
        yield _grid_step(title, f"{title[0]} = {start} A {symbol}", numbers, metres(length_m))
    yield _sum("Stretch", "p = 1 + Σ 2j α_{j} cos 2jξ′ cosh 2jη′", (z.real for z in slopes), p)
    yield _sum("Turn", "q = Σ 2j α_{j} sin 2jξ′ sinh 2jη′", (-z.imag for z in slopes[1:]), q)
    t, p_, q_ = f"{chi.sin} {dlon.tan}", operand(p, 12), operand(q, 12)
    yield _kruger_step(
        "Convergence",
        "tan γ = frac{q + p sin χ tan Δλ}{p − q sin χ tan Δλ}",
        f"frac{{{q_} + {p_} {t}}}{{{p_} − {q_} {t}}}",
        f"γ = {deg(grid.convergence_deg, 9)}",
    )
    yield _kruger_step(
        "Scale",
        f"k = frac{{{utm.UTM_SCALE} A √(p^{{2}} + q^{{2}}) √(1 − e^{{2}} sin^{{2}} φ)}}"
        "{a cos φ √(tan^{2} χ + cos^{2} Δλ)}",
        f"A = {metres(series.radius_m)}, p = {number(p, 12)}, q = {number(q, 12)}, "
        f"{_parameters(position, earth)}, a = {metres(earth.equatorial_radius_m)}, "
        f"χ = {deg(found.conformal_deg, 10)}, Δλ = {deg(dlon_deg, 10)}",
        number(grid.scale, 10),
    )


def _polar(
    position: Position, grid: utm.Projected, found: stereographic.Polar, earth: Ellipsoid
) -> Iterator[Step]:
    _, north, easting_m, northing_m = grid.point
    radius_m, lon_deg = utm.UPS_SCALE * found.radius_m, position.lon_deg
    equator_m = stereographic.equator_m(earth)
    a, equator = metres(earth.equatorial_radius_m), metres(equator_m)
    if not position.is_pole:
        yield _conformal(position, found.conformal_deg, earth)
    yield _polar_step(
        "Radius of the projected equator",
        "C = frac{2 a}{√((1 + e)^{1 + e} (1 − e)^{1 − e})}",
        f"frac{{2 × {a}}}{{{number(2 * earth.equatorial_radius_m / equator_m, 12)}}}",
        equator,
    )
    yield _polar_step(
        "Distance from the pole",
        f"ρ = {utm.UPS_SCALE} C tan(45° − frac{{|χ|}}{{2}})",
        f"C = {equator}, χ = {deg(found.conformal_deg, 10)}",
        metres(radius_m),
    )
    rho, sign, lon = number(radius_m, 4), "−" if north else "+", trig(deg(lon_deg, 10))
    east, across = f"2000000 + {rho} {lon.sin}", f"2000000 {sign} {rho} {lon.cos}"
    yield _grid_step("Easting", "E = 2000000 + ρ sin λ", east, metres(easting_m))
    yield _grid_step("Northing", f"N = 2000000 {sign} ρ cos λ", across, metres(northing_m))
    turned_deg = lon_deg if north else -lon_deg
    yield _polar_step(
        "Convergence",
        "γ = λ" if north else "γ = −λ",
        deg(turned_deg, 9) + whole_turns(grid.convergence_deg - turned_deg),
        deg(grid.convergence_deg, 9),
    )
    if not position.is_pole:
        yield _polar_step(
            "Scale",
            "k = frac{ρ √(1 − e^{2} sin^{2} φ)}{a cos φ}",
            f"ρ = {metres(radius_m)}, {_parameters(position, earth)}, a = {a}",
            number(grid.scale, 10),
        )


def _conformal(position: Position, conformal_deg: float, earth: Ellipsoid) -> Step:
    return _grid_step(
        "Conformal latitude",
        "arsinh(tan χ) = arsinh(tan φ) − e artanh(e sin φ)",
        _parameters(position, earth),
        f"χ = {deg(conformal_deg, 10)}",
    )


def _parameters(position: Position, earth: Ellipsoid) -> str:
    return f"φ = {deg(position.lat_deg, 10)}, e = {number(earth.eccentricity, 14)}"


def _sum(title: str, formula: str, terms: Iterable[float], total: float) -> Step:
    numbers = " + ".join(operand(term, 12) for term in terms)
    return _kruger_step(f"{title}, by the series", formula, numbers, number(total, 12))
