"""One leg's separation by the paper's two methods and by our own, side by side and step by step."""

from collections.abc import Callable, Sequence
from math import degrees

from sailings.geodesy import Position, RhumbLine
from sailings.navigation.methods import viher
from sailings.navigation.methods.viher import FarPoint, SphereLeg
from sailings.navigation.tracks.separation import Separation
from sailings.notation.style import Style
from sailings.report import Column, Row, Step, Table, Working
from sailings.report.formula import number, operand
from sailings.tools.working.formatting import (
    Trig,
    bracketed,
    deg9,
    length,
    metres,
    minus,
    restated,
    trig,
)

_COLUMNS = (
    Column("method", "Method", "text", help="Two published methods for a sphere, and the answer"),
    Column("separation_m", "Lines apart", "metres"),
    Column("lat_deg", "Latitude", "latitude"),
    Column("lon_deg", "Longitude", "longitude"),
    Column("note", "Note", "text"),
)
_PAPER = "Viher and Lapaine"


def compare_methods(
    line: RhumbLine, found: Separation, style: Style
) -> tuple[Table, list[Working]]:
    earth, best = line.ellipsoid, found.lobes[0] if found.lobes else None
    radius_m, leg = earth.equal_volume_radius_m, SphereLeg.between(line.start, line.end)
    methods: dict[str, tuple[Callable[[SphereLeg], list[FarPoint]], Callable[..., list[Step]]]] = {
        "Kavrajskij": (viher.kavrajskij, _kavrajskij_steps),
        _PAPER: (viher.viher_lapaine, _viher_steps),
    }
    rows, workings = [], []
    for name, (method, steps_of) in methods.items():
        far = _same_lobe(method(leg), best.position) if best and best.position else None
        if not (best and far):
            why = "The lines coincide, so every point solves the equation."
            if best:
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
    apart_m, position = (best.distance_m, best.position) if best else (0.0, None)
    rows.append(_row(name, apart_m, position, "The answer given."))
    if best and not earth.is_sphere:
        workings.append(_ellipsoid_working(found, style))
    return Table("methods", "The worst leg, by each method", _COLUMNS, rows), workings


def _same_lobe(found: Sequence[FarPoint], position: Position) -> FarPoint | None:
    return min(found, key=lambda d: abs(d.position.lat_deg - position.lat_deg), default=None)


def _row(method: str, apart_m: float | None, position: Position | None, note: str) -> Row:
    return {
        "method": method,
        "separation_m": apart_m,
        "lat_deg": position.lat_deg if position else None,
        "lon_deg": position.lon_deg if position else None,
        "note": note,
    }


def _angle(angle: float) -> str:
    return deg9(degrees(angle))


def _trig(angle: float) -> Trig:
    return trig(_angle(angle))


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
    lat1, lon1, lat2, lon2 = map(_trig, leg)
    (pole_lat, pole_lon), (end_lat, end_lon) = viher.pole(leg), viher.higher_end(leg)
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
            f"−frac{{cos({minus(_angle(end_lon), _angle(pole_lon))})}}{{{_trig(end_lat).tan}}}",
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
    title = "On the ellipsoid"
    remark = "The greatest, over the rhumb line, of the shortest distance to the geodesic."
    if not found.sphere:
        return Working(
            title, [], f"{remark} These ends are nearly antipodal, so it is searched for."
        )
    radius_m = found.sphere.radius_m
    steps = [
        Step(
            "The same problem on Gauss's conformal sphere, fitted at the mean latitude",
            "s = √(M N) δ",
            f"{metres(radius_m)} × {number(found.sphere_m / radius_m, 15)}",
            length(found.sphere_m, style),
            "Gauss's conformal mapping",
        )
    ]
    if not found.corrections:
        return Working(title, steps, f"{remark} On so short a leg a fitted sphere is exact enough.")
    source = "Newton's method, on Karney's geodesics"
    for round_, fix in enumerate(found.corrections, 1):
        steps.append(
            Step(
                f"Round {round_}: {metres(abs(fix.offset_m))} apart here. The lines diverge by ε, "
                "and bend together with radius ρ, so move along the rhumb line",
                "x = ρ sin ε",
                f"{metres(1 / fix.bend_per_m)} × {operand(fix.divergence, 15)}",
                metres(fix.move_m),
                source,
            )
        )
    fix = found.corrections[-1]
    steps.append(
        Step(
            "Separation, from the last offset d and move x",
            "s = |d + ½ x sin ε|",
            f"|{metres(fix.offset_m)} + ½ × {bracketed(metres(fix.move_m))}"
            f" × {operand(fix.divergence, 15)}|",
            length(found.lobes[0].distance_m, style),
            source,
        )
    )
    return Working(title, steps, remark)
