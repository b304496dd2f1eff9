"""The `methods` tables: three ways to each kind of line, each set beside the exact one."""

from collections.abc import Callable, Iterable, Sequence
from math import radians
from typing import NamedTuple, TypeAlias, TypeVar, TypeVarTuple

from sailings.errors import InputError
from sailings.geodesy import Ellipsoid, Line, Position, vincenty
from sailings.navigation.methods import textbook
from sailings.notation.style import Scalar, Style
from sailings.report import Column, Step, Table, Working
from sailings.tools.common.columns import table_row
from sailings.tools.working.exam.figure_remarks import (
    mercator_remark,
    sphere_offers,
    with_figure_remark,
)
from sailings.tools.working.exam.vertex import has_vertex, vertex_working
from sailings.tools.working.steps import POSITION_SYMBOLS
from sailings.tools.working.vincenty import iterations

Solved: TypeAlias = (
    textbook.MidLatitude
    | textbook.MercatorSailing
    | textbook.GreatCircle
    | vincenty.Solution
    | Line
)
T = TypeVar("T", bound=Solved)
Given = TypeVarTuple("Given")

_EXACT = {
    "a, b, e, f": "the equatorial and polar radii, the eccentricity and the flattening",
    **POSITION_SYMBOLS,
}
_GEODESIC = {**_EXACT, "α_{1}, α_{2}": "the initial and final courses", "s": "the distance"}
# Two families of three, each ending with the exact method of its kind. A textbook's method gives
# a whole working. The others give steps, and these are their symbols.
METHODS: dict[str, dict[str, str]] = {
    "Mid-latitude": {},
    "Mercator": {},
    "Exact rhumb line": {
        **_EXACT,
        "m": "the meridian arc: the distance from the equator",
        "ψ": "the isometric latitude: northing on Mercator's projection, in radians",
        "r": "the mean radius of the parallels crossed",
        "C, s": "the true course and the distance",
    },
    "Spherical great circle": {},
    "Vincenty": {
        **_GEODESIC,
        "θ": "the reduced latitude, which is that on an auxiliary sphere",
        "σ, δλ": "the arc and the difference of longitude on that sphere",
        "σ_{1}, σ_{m}": "the arcs from the equator to the start and to the middle",
        "α": "the course at the equator",
        "u, A, B, C, Δσ": "terms of the series that carry the sphere's answer to the ellipsoid",
    },
    "Karney": {
        **_GEODESIC,
        "β": "the reduced latitude, which is that on an auxiliary sphere",
        "σ₁₂, ω": "the arc and the difference of longitude on that sphere",
        "σ₁": "the arc from the equator to the start",
        "α_{0}": "the course at the equator",
        "k": "how far this geodesic departs from a circle",
    },
}
_METHOD = Column(
    "method",
    "Method",
    "text",
    help="The first three follow the rhumb line, and the last three the great circle. "
    "Vincenty's and Karney's solve it on the ellipsoid, and Karney's is the answer given",
)
DIFFERENCE_HELP = "From the exact line of its kind: the exact rhumb line, or Karney's great circle"


class MethodResult(NamedTuple):
    """What any method finds, for either problem, with its working."""

    end: Position
    course_deg: float | None
    final_course_deg: float | None
    distance_m: float
    note: str = ""
    workings: Sequence[Working | Iterable[Step]] = ()


def attempt(
    solve: Callable[[*Given], T],
    set_out: Callable[[T, Style], Working | Iterable[Step]],
    style: Style,
    *given: *Given,
) -> MethodResult | str:
    """The method's result, or else the reason that it has none."""
    try:
        found = solve(*given)
    except InputError as error:
        return error.cause
    workings, note = [set_out(found, style)], ""
    if isinstance(found, Line | vincenty.Solution):
        note = iterations(found) if isinstance(found, vincenty.Solution) else ""
        courses = found.initial_course_deg, found.final_course_deg
        return MethodResult(found.end, *courses, found.distance_m, note, workings)
    leg, final_deg = found.leg, found.leg.course_deg
    if isinstance(found, textbook.GreatCircle):
        final_deg = found.final_course_deg
        workings += [vertex_working(leg)] if has_vertex(leg) else []
    elif isinstance(found, textbook.MidLatitude) and len(found.mid_lats_deg) == 2:
        note = "Each side of the equator is worked apart."
    return MethodResult(leg.end, leg.course_deg, final_deg, leg.distance_m, note, workings)


def compared(
    tool: str,
    earth: Ellipsoid,
    columns: Sequence[Column],
    results: Sequence[MethodResult | str],
    cells_of: Callable[[MethodResult, MethodResult | None], list[Scalar]],
) -> tuple[Table, list[Working]]:
    """The table and the workings. `cells_of` fills the columns from a result and the exact one."""
    columns, rows, workings = [_METHOD, *columns, Column("note", "Note", "text")], [], []
    for index, ((name, symbols), result) in enumerate(zip(METHODS.items(), results, strict=True)):
        if isinstance(result, str):
            rows.append(table_row(columns, name, *[None] * (len(columns) - 2), result))
            workings.append(Working(name, [], result))
            continue
        exact = results[2 if index < 3 else 5]
        cells = cells_of(result, None if isinstance(exact, str) else exact)
        rows.append(table_row(columns, name, *cells, result.note))
        for working in result.workings:
            if isinstance(working, Working):
                workings.append(with_figure_remark(working, tool, earth))
            else:
                workings.append(Working(name, list(working), symbols=symbols))
    remark = f"{_why_they_differ(earth)} {mercator_remark(earth)}"
    table = Table("methods", "Methods compared", columns, rows, folded=True)
    return table._replace(remark=remark, offers=sphere_offers(tool, earth)), workings


def _why_they_differ(earth: Ellipsoid) -> str:
    if earth.is_sphere:
        return "On a sphere only mid-latitude sailing differs, as it takes one latitude for a leg."
    equator_m, pole_m = (radians(earth.meridian_radius_m(lat) / 60) for lat in (0, 90))
    return (
        f"The textbook methods differ from the exact ones because they take every minute of arc as "
        f"{textbook.minute_m(earth):,.0f} m, whereas on this figure a minute of latitude grows "
        f"from {equator_m:,.0f} m at the equator to {pole_m:,.0f} m at the poles."
    )
