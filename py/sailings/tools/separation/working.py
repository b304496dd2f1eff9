"""One leg's separation by the paper's two methods and by our own, side by side and step by step."""

from collections.abc import Iterator, Sequence
from math import degrees

from sailings.geodesy import Position, RhumbLine
from sailings.navigation.methods import viher
from sailings.navigation.methods.viher import FarPoint, SphereLeg
from sailings.navigation.tracks.separation import Separation
from sailings.notation.style import Style
from sailings.report import Column, Row, Step, Table, Working
from sailings.report.formula import bracketed, number, operand
from sailings.tools.common.columns import POSITION_COLUMNS, table_row
from sailings.tools.working.formatting import deg9, length, metres, restated
from sailings.tools.working.steps import NEWTON
from sailings.tools.working.worksheet import Worksheet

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
    methods = {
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
        sheet = _worksheet(leg, far, style)
        last = Worksheet({"R": metres(radius_m), "δ": number(far.arc, 15)}, f"{_PAPER}, section 2")
        steps = [_course_step(leg), *steps_of(sheet, leg)]
        steps.append(last.step("Separation", "s = R × δ", result=length(apart_m, style)))
        workings.append(Working(name, steps, note))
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


def _worksheet(leg: SphereLeg, far: FarPoint, style: Style) -> Worksheet:
    angles = dict(zip(("φ_{1}", "λ_{1}", "φ_{2}", "λ_{2}"), leg, strict=True))
    angles |= {"α": leg.course, "φ": far.lat, "λ": far.lon, "δ": far.arc}
    sheet = Worksheet({symbol: _angle(angle) for symbol, angle in angles.items()}, _PAPER)
    return sheet.where({"point": restated(sheet.listed("φ", "λ"), style.position(far.position))})


def _course_step(leg: SphereLeg) -> Step:
    ends = zip(("λ_{1}", "λ_{2}", "ψ_{1}", "ψ_{2}"), (leg.lon1, leg.lon2, *leg.psi), strict=True)
    sheet = Worksheet({symbol: number(value, 12) for symbol, value in ends}, _PAPER)
    title, course = "Rhumb course, with ψ = ln tan(φ/2 + 45°)", deg9(degrees(leg.course) % 360)
    return sheet.step(title, "tan α = frac{λ_{2} − λ_{1}}{ψ_{2} − ψ_{1}}", "4", result=course)


def _root_step(sheet: Worksheet, formula: str, equations: str, *given: str) -> Step:
    title = "The point, by bisection along the rhumb line"
    source = f"{_PAPER}, eqs. {equations}, times cos α"
    return Step(title, formula, sheet.listed(*given), sheet.values["point"], source)


def _kavrajskij_steps(sheet: Worksheet, leg: SphereLeg) -> Iterator[Step]:
    pole_lat, pole_lon, end_lat, end_lon = map(_angle, (*viher.pole(leg), *viher.higher_end(leg)))
    sheet = sheet.where({"φ_{K}": pole_lat, "λ_{K}": pole_lon})
    yield sheet.step(
        "Longitude of K, a pole of the great circle",
        "tan λ_{K} = frac{tan φ_{1} cos λ_{2} − tan φ_{2} cos λ_{1}}"
        "{tan φ_{2} sin λ_{1} − tan φ_{1} sin λ_{2}}",
        "10",
    )
    yield sheet.where({"φ": end_lat, "λ": end_lon}).step(
        "Latitude of K, from either end", "tan φ_{K} = −frac{cos(λ − λ_{K})}{tan φ}", "11"
    )
    formula = "sin α sin(λ − λ_{K}) + cos α sin φ cos(λ − λ_{K}) = cos α tan φ_{K} cos φ"
    yield _root_step(sheet, formula, "12 and 13", "α", "φ_{K}", "λ_{K}")
    formula = "sin δ = |sin φ_{K} sin φ + cos φ_{K} cos φ cos(λ − λ_{K})|"
    numbers = sheet.listed("φ_{K}", "λ_{K}", "φ", "λ")
    yield sheet.step("Arc to the great circle", formula, "15", numbers=numbers)


def _viher_steps(sheet: Worksheet, leg: SphereLeg) -> Iterator[Step]:
    formula = (
        "cos α ((tan φ_{1} sin(λ_{2} − λ) + tan φ_{2} sin(λ − λ_{1})) sin φ"
        " + sin(λ_{2} − λ_{1}) cos φ)"
        " = sin α (tan φ_{2} cos(λ − λ_{1}) − tan φ_{1} cos(λ_{2} − λ))"
    )
    yield _root_step(sheet, formula, "27 and 28", "α", "φ_{1}", "λ_{1}", "φ_{2}", "λ_{2}")
    a, b, c = (number(component, 15) for component in viher.normal(leg))
    yield sheet.citing(f"{_PAPER}, from eqs. 18 and 21").step(
        "Arc to the great circle, whose plane has the normal e_{1} × e_{2} = (A, B, C)",
        "sin δ = frac{|(A cos λ + B sin λ) cos φ + C sin φ|}{√(A^{2} + B^{2} + C^{2})}",
        numbers=f"A = {a}, B = {b}, C = {c}, {sheet.listed('φ', 'λ')}",
    )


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
