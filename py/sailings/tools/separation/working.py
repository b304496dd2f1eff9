"""One leg's separation by the paper's two methods and by our own, side by side and step by step."""

from collections.abc import Callable, Iterator, Sequence
from math import degrees

from sailings.geodesy import Position, RhumbLine
from sailings.navigation.methods import viher
from sailings.navigation.methods.viher import FarPoint, SphereLeg
from sailings.navigation.tracks.separation import Separation
from sailings.notation.style import Style
from sailings.report import Column, Row, Step, Table, Working
from sailings.report.formula import bracketed, minus, number, operand
from sailings.tools.common.columns import POSITION_COLUMNS, table_row
from sailings.tools.working.formatting import deg9, length, metres, restated, trig9
from sailings.tools.working.steps import NEWTON

_COLUMNS = (
    Column("method", "Method", "text", help="Two published methods for a sphere, and the answer"),
    Column("separation_m", "Lines apart", "metres"),
    *POSITION_COLUMNS,
    Column("note", "Note", "text"),
)
_PAPER = "Viher and Lapaine"


def compare_methods(
    line: RhumbLine, found: Separation, style: Style
) -> tuple[Table, list[Working]]:
    earth, best = line.ellipsoid, found.greatest
    radius_m, leg = earth.equal_volume_radius_m, SphereLeg.between(line.start, line.end)
    methods: dict[str, tuple[Callable[[SphereLeg], list[FarPoint]], Callable[..., list[Step]]]] = {
        "Kavrajskij": (viher.kavrajskij, _kavrajskij_steps),
        _PAPER: (viher.viher_lapaine, _viher_steps),
    }
    rows, workings = [], []
    for name, (method, steps_of) in methods.items():
        far = _same_lobe(method(leg), best.position) if best.position else None
        if not far:
            why = "The lines coincide, so every point solves the equation."
            if found.lobes:
                why = "The equation fails: the ends are antipodal, on the equator or too close."
            rows.append(_row(name, None, None, why))
            workings.append(Working(name, [], why))
            continue
        apart_m = radius_m * far.arc
        note = "" if earth.is_sphere else "On the sphere of equal volume."
        if earth.is_sphere and abs(apart_m - best.distance_m) > 1e-9 * radius_m:
            note = "The equations lose figures this near a pole or the antipode."
        rows.append(_row(name, apart_m, far.position, note))
        numbers = f"{metres(radius_m)} × {number(far.arc, 15)}"
        last = Step(
            "Separation", "s = R δ", numbers, length(apart_m, style), f"{_PAPER}, section 2"
        )
        workings.append(Working(name, [_course_step(leg), *steps_of(leg, far, style), last], note))
    name = "On the sphere" if earth.is_sphere else "On the ellipsoid"
    rows.append(_row(name, best.distance_m, best.position, "The answer given."))
    if found.lobes and not earth.is_sphere:
        workings.append(_ellipsoid_working(found, style))
    return Table("methods", "The worst leg, by each method", _COLUMNS, rows), workings


def _same_lobe(found: Sequence[FarPoint], position: Position) -> FarPoint | None:
    return min(found, key=lambda d: abs(d.position.lat_deg - position.lat_deg), default=None)


def _row(method: str, apart_m: float | None, position: Position | None, note: str) -> Row:
    place = (position.lat_deg, position.lon_deg) if position else (None, None)
    return table_row(_COLUMNS, method, apart_m, *place, note)


def _angle(angle: float) -> str:
    return deg9(degrees(angle))


def _values(**angles: float) -> str:
    """Symbols with their values; φ_K is written with its subscript."""
    names = (f"{name[0]}_{{{name[2:]}}}" if name[1:] else name for name in angles)
    return ", ".join(f"{n} = {_angle(x)}" for n, x in zip(names, angles.values(), strict=True))


def _course_step(leg: SphereLeg) -> Step:
    psi1, psi2 = leg.psi
    return Step(
        "Rhumb course, with ψ = ln tan(φ/2 + 45°)",
        "tan α = frac{λ_{2} − λ_{1}}{ψ_{2} − ψ_{1}}",
        f"frac{{{minus(number(leg.lon2, 12), number(leg.lon1, 12))}}}"
        f"{{{minus(number(psi2, 12), number(psi1, 12))}}}",
        f"α = {deg9(degrees(leg.course) % 360)}",
        f"{_PAPER}, eq. 4",
    )


def _root_step(formula: str, numbers: str, far: FarPoint, style: Style, equations: str) -> Step:
    where = restated(_values(φ=far.lat, λ=far.lon), style.position(far.position))
    title = "The point, by bisection along the rhumb line"
    return Step(title, formula, numbers, where, f"{_PAPER}, eqs. {equations}, times cos α")


def _kavrajskij_steps(leg: SphereLeg, far: FarPoint, style: Style) -> list[Step]:
    lat1, lon1, lat2, lon2 = (trig9(degrees(angle)) for angle in leg)
    (pole_lat, pole_lon), (end_lat, end_lon) = viher.pole(leg), viher.higher_end(leg)
    end_tan = trig9(degrees(end_lat)).tan
    return [
        Step(
            "Longitude of K, a pole of the great circle",
            "tan λ_{K} = frac{tan φ_{1} cos λ_{2} − tan φ_{2} cos λ_{1}}"
            "{tan φ_{2} sin λ_{1} − tan φ_{1} sin λ_{2}}",
            f"frac{{{lat1.tan} {lon2.cos} − {lat2.tan} {lon1.cos}}}"
            f"{{{lat2.tan} {lon1.sin} − {lat1.tan} {lon2.sin}}}",
            _values(λ_K=pole_lon),
            f"{_PAPER}, eq. 10",
        ),
        Step(
            "Latitude of K, from either end",
            "tan φ_{K} = −frac{cos(λ − λ_{K})}{tan φ}",
            f"−frac{{cos({minus(_angle(end_lon), _angle(pole_lon))})}}{{{end_tan}}}",
            _values(φ_K=pole_lat),
            f"{_PAPER}, eq. 11",
        ),
        _root_step(
            "sin α sin(λ − λ_{K}) + cos α sin φ cos(λ − λ_{K}) = cos α tan φ_{K} cos φ",
            _values(α=leg.course, φ_K=pole_lat, λ_K=pole_lon),
            far,
            style,
            "12 and 13",
        ),
        Step(
            "Arc to the great circle",
            "sin δ = |sin φ_{K} sin φ + cos φ_{K} cos φ cos(λ − λ_{K})|",
            _values(φ_K=pole_lat, λ_K=pole_lon, φ=far.lat, λ=far.lon),
            _values(δ=far.arc),
            f"{_PAPER}, eq. 15",
        ),
    ]


def _viher_steps(leg: SphereLeg, far: FarPoint, style: Style) -> list[Step]:
    a, b, c = (number(component, 15) for component in viher.normal(leg))
    return [
        _root_step(
            "cos α ((tan φ_{1} sin(λ_{2} − λ) + tan φ_{2} sin(λ − λ_{1})) sin φ"
            " + sin(λ_{2} − λ_{1}) cos φ)"
            " = sin α (tan φ_{2} cos(λ − λ_{1}) − tan φ_{1} cos(λ_{2} − λ))",
            _values(α=leg.course, φ_1=leg.lat1, λ_1=leg.lon1, φ_2=leg.lat2, λ_2=leg.lon2),
            far,
            style,
            "27 and 28",
        ),
        Step(
            "Arc to the great circle, whose plane has the normal e_{1} × e_{2} = (A, B, C)",
            "sin δ = frac{|(A cos λ + B sin λ) cos φ + C sin φ|}{√(A^{2} + B^{2} + C^{2})}",
            f"A = {a}, B = {b}, C = {c}, {_values(φ=far.lat, λ=far.lon)}",
            _values(δ=far.arc),
            f"{_PAPER}, from eqs. 18 and 21",
        ),
    ]


def _ellipsoid_working(found: Separation, style: Style) -> Working:
    remark = "The greatest, over the rhumb line, of the shortest distance to the geodesic."
    if not found.sphere:
        remark += " These ends are nearly antipodal, so it is searched for."
    elif not found.corrections:
        remark += " On so short a leg a fitted sphere is exact enough."
    steps = _ellipsoid_steps(found, found.sphere.radius_m, style) if found.sphere else ()
    return Working("On the ellipsoid", list(steps), remark)


def _ellipsoid_steps(found: Separation, radius_m: float, style: Style) -> Iterator[Step]:
    yield Step(
        "The same problem on Gauss's conformal sphere, fitted at the mean latitude",
        "s = √(M N) δ",
        f"{metres(radius_m)} × {number(found.sphere_m / radius_m, 15)}",
        length(found.sphere_m, style),
        "Gauss's conformal mapping",
    )
    for count, (offset_m, divergence, bend_per_m, move_m) in enumerate(found.corrections, 1):
        sine, move = operand(divergence, 15), metres(move_m)
        title = (
            f"Round {count}: {metres(abs(offset_m))} apart here. The lines diverge by ε, "
            "and bend together with radius ρ, so move along the rhumb line"
        )
        yield Step(title, "x = ρ sin ε", f"{metres(1 / bend_per_m)} × {sine}", move, NEWTON)
        if count == len(found.corrections):
            title, formula = "Separation, from the last offset d and move x", "s = |d + ½ x sin ε|"
            numbers = f"|{metres(offset_m)} + ½ × {bracketed(move)} × {sine}|"
            yield Step(title, formula, numbers, length(found.greatest.distance_m, style), NEWTON)
