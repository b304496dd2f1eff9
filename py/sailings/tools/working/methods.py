"""The `methods` tables: three ways to each kind of line, each set beside the exact one."""

from collections.abc import Callable, Mapping, Sequence
from math import radians, remainder
from typing import NamedTuple, TypeAlias, TypeVar, TypeVarTuple

from sailings.errors import InputError
from sailings.geodesy import Ellipsoid, Geodesic, Position, RhumbLine, vincenty
from sailings.navigation.methods import textbook
from sailings.navigation.methods.textbook import minute_m
from sailings.notation.style import Scalar, Style
from sailings.report import Column, Step, Table, Working
from sailings.tools.working.exam.great_circle import great_circle_between, great_circle_run
from sailings.tools.working.exam.plane import (
    mercator_between,
    mercator_run,
    mid_latitude_between,
    mid_latitude_run,
)
from sailings.tools.working.exam.sphere_remarks import sphere_offers, with_sphere_remark
from sailings.tools.working.exam.vertex import has_vertex, vertex_working
from sailings.tools.working.karney import geodesic_between, geodesic_run
from sailings.tools.working.rhumb import rhumb_between, rhumb_run
from sailings.tools.working.vincenty import iterations, vincenty_between, vincenty_run

Solved: TypeAlias = (
    textbook.MidLatitude
    | textbook.MercatorSailing
    | textbook.GreatCircle
    | vincenty.Solution
    | RhumbLine
    | Geodesic
)
T = TypeVar("T", bound=Solved)
Given = TypeVarTuple("Given")

# Two families of three, each ending with the exact method of its kind.
_NAMES = (
    "Mid-latitude",
    "Mercator",
    "Exact rhumb line",
    "Spherical great circle",
    "Vincenty",
    "Karney",
)
_ELLIPSOID = {"a, b, e, f": "the equatorial and polar radii, the eccentricity and the flattening"}
_PLACE = {"φ, λ": "latitude and longitude, north and east positive"}
_GEODESIC = {"α_{1}, α_{2}": "the initial and final courses", "s": "the distance"}
_RHUMB_SYMBOLS = {
    **_ELLIPSOID,
    **_PLACE,
    "m": "the meridian arc: the distance from the equator",
    "ψ": "the isometric latitude: northing on Mercator's projection, in radians",
    "r": "the mean radius of the parallels crossed",
    "C, s": "the true course and the distance",
}
_VINCENTY_SYMBOLS = {
    **_ELLIPSOID,
    **_PLACE,
    **_GEODESIC,
    "θ": "the reduced latitude, which is that on an auxiliary sphere",
    "σ, δλ": "the arc and the difference of longitude on that sphere",
    "σ_{1}, σ_{m}": "the arcs from the equator to the start and to the middle",
    "α": "the course at the equator",
    "u, A, B, C, Δσ": "terms of the series that carry the sphere's answer to the ellipsoid",
}
_KARNEY_SYMBOLS = {
    **_ELLIPSOID,
    **_PLACE,
    **_GEODESIC,
    "β": "the reduced latitude, which is that on an auxiliary sphere",
    "σ₁₂, ω": "the arc and the difference of longitude on that sphere",
    "σ₁": "the arc from the equator to the start",
    "α_{0}": "the course at the equator",
    "k": "how far this geodesic departs from a circle",
}
_EXACT: dict[type, tuple[str, Mapping[str, str]]] = {
    RhumbLine: (_NAMES[2], _RHUMB_SYMBOLS),
    vincenty.Solution: (_NAMES[4], _VINCENTY_SYMBOLS),
    Geodesic: (_NAMES[5], _KARNEY_SYMBOLS),
}
_TEXTBOOK = "Mid-latitude", "Mercator", "Spherical great circle"
_METHOD = Column(
    "method",
    "Method",
    "text",
    help="The first three follow the rhumb line, and the last three the great circle. "
    "Vincenty's and Karney's solve it on the ellipsoid, and Karney's is the answer given",
)
_NOTE = Column("note", "Note", "text")
_BESIDE = "From the exact line of its kind: the exact rhumb line, or Karney's great circle"
_BETWEEN = (
    _METHOD,
    Column("course_deg", "Course", "course"),
    Column("distance_m", "Distance", "distance"),
    Column("course_error_deg", "Course difference", "angle", help=_BESIDE),
    Column("distance_error_m", "Distance difference", "difference", help=_BESIDE),
    _NOTE,
)
_RUN = (
    _METHOD,
    Column("lat_deg", "Latitude", "latitude"),
    Column("lon_deg", "Longitude", "longitude"),
    Column("final_course_deg", "Final course", "course"),
    Column("position_error_m", "Difference", "distance", help=_BESIDE),
    _NOTE,
)


class MethodResult(NamedTuple):
    """What any method finds, for either problem."""

    end: Position
    course_deg: float | None
    final_course_deg: float | None
    distance_m: float
    note: str = ""


class Attempt(NamedTuple):
    """A method's answer and working, or else the reason that it has none."""

    answer: MethodResult | None
    workings: Sequence[Working] = ()
    reason: str = ""


def methods_between(
    start: Position, end: Position, earth: Ellipsoid, style: Style
) -> tuple[Table, list[Working]]:
    given = start, end, earth
    attempts = [Attempt(MethodResult(end, None, None, 0.0, "No leg, so no course."))] * len(_NAMES)
    if Geodesic.between(*given).distance_m:
        attempts = [
            _attempt(textbook.mid_latitude_between, mid_latitude_between, style, *given),
            _attempt(textbook.mercator_between, mercator_between, style, *given),
            _attempt(RhumbLine.between, rhumb_between, style, *given),
            _attempt(textbook.great_circle_between, great_circle_between, style, *given),
            _attempt(vincenty.inverse, vincenty_between, style, *given),
            _attempt(Geodesic.between, geodesic_between, style, *given),
        ]

    def figures(answer: MethodResult, exact: MethodResult | None) -> list[Scalar]:
        turn_deg = None
        if exact and answer.course_deg is not None and exact.course_deg is not None:
            turn_deg = remainder(answer.course_deg - exact.course_deg, 360) + 0.0
        error_m = answer.distance_m - exact.distance_m if exact else None
        return [answer.course_deg, answer.distance_m, turn_deg, error_m]

    return _results("sailing", earth, _table(_BETWEEN, attempts, figures), attempts)


def methods_run(
    start: Position, course_deg: float, distance_m: float, earth: Ellipsoid, style: Style
) -> tuple[Table, list[Working]]:
    given = start, course_deg, distance_m, earth
    attempts = [Attempt(MethodResult(start, course_deg, course_deg, 0.0))] * len(_NAMES)
    if distance_m:
        attempts = [
            _attempt(textbook.mid_latitude_run, mid_latitude_run, style, *given),
            _attempt(textbook.mercator_run, mercator_run, style, *given),
            _attempt(RhumbLine.from_course, rhumb_run, style, *given),
            _attempt(textbook.great_circle_run, great_circle_run, style, *given),
            _attempt(vincenty.direct, vincenty_run, style, *given),
            _attempt(Geodesic.from_course, geodesic_run, style, *given),
        ]

    def figures(answer: MethodResult, exact: MethodResult | None) -> list[Scalar]:
        error_m = Geodesic.between(answer.end, exact.end, earth).distance_m if exact else None
        return [answer.end.lat_deg, answer.end.lon_deg, answer.final_course_deg, error_m]

    return _results("destination", earth, _table(_RUN, attempts, figures), attempts)


def _attempt(
    solve: Callable[[*Given], T],
    set_out: Callable[[T, Style], Working | list[Step]],
    style: Style,
    *given: *Given,
) -> Attempt:
    try:
        found = solve(*given)
    except InputError as error:
        return Attempt(None, reason=error.cause)
    working = set_out(found, style)
    if not isinstance(working, Working):
        name, key = _EXACT[type(found)]
        return Attempt(_answer(found), [Working(name, working, symbols=key)])
    workings = [working]
    if isinstance(found, textbook.GreatCircle) and has_vertex(found.leg):
        workings.append(vertex_working(found.leg))
    return Attempt(_answer(found), workings)


def _answer(found: Solved) -> MethodResult:
    if isinstance(found, RhumbLine | Geodesic | vincenty.Solution):
        note = iterations(found) if isinstance(found, vincenty.Solution) else ""
        courses = found.initial_course_deg, found.final_course_deg
        return MethodResult(found.end, *courses, found.distance_m, note)
    leg = found.leg
    final_deg, note = leg.course_deg, ""
    if isinstance(found, textbook.GreatCircle):
        final_deg = found.final_course_deg
    elif isinstance(found, textbook.MidLatitude) and len(found.mid_lats_deg) == 2:
        note = "Each side of the equator is worked apart."
    return MethodResult(leg.end, leg.course_deg, final_deg, leg.distance_m, note)


def _table(
    columns: Sequence[Column],
    attempts: Sequence[Attempt],
    figures: Callable[[MethodResult, MethodResult | None], list[Scalar]],
) -> Table:
    rows = []
    for index, (name, (answer, _, reason)) in enumerate(zip(_NAMES, attempts, strict=True)):
        exact = attempts[index // 3 * 3 + 2].answer
        cells = figures(answer, exact) if answer else [None] * (len(columns) - 2)
        note = answer.note if answer else reason
        keys = (column.key for column in columns)
        rows.append(dict(zip(keys, [name, *cells, note], strict=True)))
    return Table("methods", "Methods compared", columns, rows, folded=True)


def _results(
    tool: str, earth: Ellipsoid, table: Table, attempts: Sequence[Attempt]
) -> tuple[Table, list[Working]]:
    workings: list[Working] = []
    for name, (_, found, reason) in zip(_NAMES, attempts, strict=True):
        if name in _TEXTBOOK:
            found = [with_sphere_remark(working, tool, earth) for working in found]
        workings += [Working(name, [], reason)] if reason else found
    remark, offers = _why_they_differ(earth), sphere_offers(tool, earth)
    return table._replace(remark=remark, offers=offers), workings


def _why_they_differ(earth: Ellipsoid) -> str:
    if earth.is_sphere:
        return "On a sphere only mid-latitude sailing differs, as it takes one latitude for a leg."
    equator_m, pole_m = (radians(earth.meridian_radius_m(lat) / 60) for lat in (0, 90))
    return (
        f"The textbook methods differ from the exact ones because they take every minute of arc as "
        f"{minute_m(earth):,.0f} m, whereas on this figure a minute of latitude grows from "
        f"{equator_m:,.0f} m at the equator to {pole_m:,.0f} m at the poles."
    )
