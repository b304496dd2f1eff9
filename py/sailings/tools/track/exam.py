"""A track as the books work it on a sphere: plain or composite, and then its waypoints."""

from collections.abc import Sequence

from sailings.errors import InputError
from sailings.geodesy import NAUTICAL, Geodesic, Position, RhumbLine
from sailings.geodesy.angles import longitude_difference, sincos
from sailings.navigation.methods import textbook
from sailings.navigation.methods.napier import latitude_on, nearer_vertex
from sailings.navigation.tracks.composite import Tangent, Track, lay_track
from sailings.notation.style import Style, hemisphere
from sailings.report import Step, Working
from sailings.tools.working.exam import angles
from sailings.tools.working.exam.angles import angle, arc, latitude, longitude, minutes
from sailings.tools.working.exam.figure_remarks import with_figure_remark
from sailings.tools.working.exam.great_circle import great_circle_between
from sailings.tools.working.exam.plane import SYMBOLS, length_step
from sailings.tools.working.exam.triangles import polar_triangles
from sailings.tools.working.exam.vertex import NAPIER, VERTEX_SYMBOLS, has_vertex, vertex_working
from sailings.tools.working.formatting import restated
from sailings.tools.working.worksheet import Worksheet

_BOWDITCH, _ALONG_CIRCLE = "Bowditch, art. 1213", "Bowditch, art. 1209"
_SYMBOLS = {
    **SYMBOLS,
    "C": "the initial course angle, from the pole of the limit",
    "L_{v}": "the limiting latitude, on which each great circle has its vertex",
    "λ_{a}, λ_{b}": "the longitudes at which the track reaches the limit and leaves it",
    "DLo_{1}, DLo_{2}": "the differences of longitude from the start and the end to those points",
    "D_{1}, D_{2}": "the lengths of the two great circles",
    "p": "the departure along the limit",
}
_MOST_SET_OUT = 24
_OF_WAYPOINTS = {
    **VERTEX_SYMBOLS,
    "L_{x}, λ_{x}": "the latitude and longitude of a waypoint",
    "DLo_{x}": "the difference of longitude from the vertex to the waypoint",
}


def textbook_workings(track: Track, legs: Sequence[RhumbLine], style: Style) -> list[Working]:
    line = track.great_circle
    start, end, earth = line.start, line.end, line.ellipsoid
    if not legs:
        return []
    try:
        circle = textbook.great_circle_between(start, end, earth)
    except InputError as error:
        return [Working("Spherical great circle", [], error.cause)]
    lons_deg = list(enumerate((leg.start.lon_deg for leg in legs[1:]), 2))
    limit_deg = track.tangents[0].junction.lat_deg if track.tangents else None
    tangents = lay_track(Geodesic.between(start, end, NAUTICAL), limit_deg).tangents
    if tangents:
        workings = [_composite(circle.leg, tangents, style)]
        meridians = [
            (count, tangent.junction, lon_deg)
            for count, lon_deg in lons_deg
            for tangent in tangents
            if tangent.dlon_deg
            and 0 < longitude_difference(tangent.end.lon_deg, lon_deg) / tangent.dlon_deg < 1 - 1e-9
        ]
    else:
        workings, meridians = [great_circle_between(circle, style)], []
        if has_vertex(circle.leg):
            workings.append(vertex_working(circle.leg))
            top = nearer_vertex(start, circle.leg.course_deg).position
            meridians = [(count, top, lon_deg) for count, lon_deg in lons_deg if not top.is_pole]
    workings += [_waypoints_working(meridians)] if meridians else []
    return [with_figure_remark(working, "track", earth) for working in workings]


def _composite(leg: textbook.BookLeg, tangents: Sequence[Tangent], style: Style) -> Working:
    first, last = tangents
    limit_deg, pole = first.junction.lat_deg, 1 if first.junction.lat_deg > 0 else -1
    dlon_deg = longitude_difference(first.junction.lon_deg, last.junction.lon_deg)
    p_min = abs(dlon_deg) * 60 * sincos(limit_deg)[1]
    runs_min = first.arc_deg * 60, p_min, last.arc_deg * 60
    dlon = angles.dlon_step(first.junction, last.junction, dlon_deg, "DLo", "λ_{a}", "λ_{b}")
    departure = f"{minutes(dlon_deg * 60)} × cos {arc(limit_deg)}"
    whole = " + ".join(map(minutes, runs_min))
    steps = [
        *_tangent_steps(first, pole, "start", "1", "a"),
        *_course_steps(first, pole, leg.dlon_min, style),
        *_tangent_steps(last, pole, "end", "2", "b"),
        dlon._replace(title=f"Along the limit. {dlon.title}"),
        Step("Departure", "p = DLo cos L_{v}", departure, minutes(p_min), "Parallel sailing"),
        Step("The whole track", "D = D_{1} + p + D_{2}", whole, minutes(sum(runs_min)), _BOWDITCH),
        length_step(leg._replace(distance_min=sum(runs_min)), style),
    ]
    limit = "Lv", limit_deg
    lats = ("L₁", leg.start.lat_deg), limit, limit, ("L₂", leg.end.lat_deg)
    d1, p, d2 = (minutes(run_min, "", 1) for run_min in runs_min)
    bases = [
        [f"D₁ = {d1}", f"DLo₁ {arc(first.dlon_deg, 1)}"],
        [f"p = {p}", f"DLo {arc(dlon_deg, 1)}"],
        [f"D₂ = {d2}", f"DLo₂ {arc(last.dlon_deg, 1)}"],
    ]
    whole_dlon = "DLo in all", leg.dlon_min / 60
    sketch = polar_triangles("The composite track", pole, whole_dlon, lats, bases)
    remark = "From each end runs the great circle that has its vertex on the limit."
    if min(lat_deg * pole for _, lat_deg in lats) < 0:
        remark += " A latitude of contrary name to the limit counts as negative."
    return Working("Composite sailing, by the book", steps, remark, _SYMBOLS, sketch)


def _tangent_steps(tangent: Tangent, pole: int, name: str, n: str, junction: str) -> list[Step]:
    lat, dlon, run = f"L_{{{n}}}", f"DLo_{{{n}}}", f"D_{{{n}}}"
    end, top = angles.signed_latitude(tangent.end.lat_deg, pole), arc(tangent.junction.lat_deg)
    sheet = Worksheet({lat: end, "L_{v}": top}, _BOWDITCH)
    symbols = f"λ_{{{junction}}}", f"λ_{{{n}}}", dlon
    return [
        sheet.step(
            f"Difference of longitude from the {name} to the limit",
            f"cos {dlon} = frac{{tan {lat}}}{{tan L_{{v}}}}",
            ratio=sincos(tangent.dlon_deg)[1],
            result=longitude(tangent.dlon_deg),
        ),
        angles.longitude_step(tangent.end, tangent.junction, tangent.dlon_deg, *symbols),
        sheet.citing(NAPIER).step(
            f"Distance from the {name} to the limit",
            f"cos {run} = frac{{sin {lat}}}{{sin L_{{v}}}}",
            ratio=sincos(tangent.arc_deg)[1],
            result=restated(angle(tangent.arc_deg), minutes(tangent.arc_deg * 60)),
        ),
    ]


def _course_steps(tangent: Tangent, pole: int, dlon_min: float, style: Style) -> list[Step]:
    course_deg = Geodesic.between(tangent.end, tangent.junction, NAUTICAL).initial_course_deg
    if course_deg is None:  # The start is on the limit.
        course_deg = 270 if dlon_min < 0 else 90
    values = {"L_{v}": arc(tangent.junction.lat_deg), "D_{1}": angle(tangent.arc_deg)}
    sheet = Worksheet({**values, "C": angles.course_angle(course_deg, pole)}, NAPIER)
    step = sheet.step("Initial course", "tan C = frac{1}{tan L_{v} sin D_{1}}")
    why = f"L_{{v}} is {hemisphere(pole, 'NS')}, and DLo_{{1}} is {hemisphere(dlon_min, 'EW')}"
    return angles.course_steps(course_deg, step, why, style, pole)


def _waypoints_working(meridians: Sequence[tuple[int, Position, float]]) -> Working:
    """Each waypoint is given by its number, the vertex that it is found from, and its longitude."""
    steps = []
    for count, top, lon_deg in meridians[:_MOST_SET_OUT]:
        point = Position(latitude_on(top, lon_deg), lon_deg)
        dlon_deg, pole = longitude_difference(top.lon_deg, lon_deg), 1 if top.lat_deg > 0 else -1
        sine, cosine = sincos(point.lat_deg * pole)
        dlon = angles.dlon_step(top, point, dlon_deg, "DLo_{x}", "λ_{v}", "λ_{x}")
        contrary = ": the tangent is negative, so of contrary name" if sine < 0 else ""
        sheet = Worksheet({"DLo_{x}": arc(dlon_deg), "L_{v}": arc(top.lat_deg)}, _ALONG_CIRCLE)
        formula, result = "tan L_{x} = cos DLo_{x} tan L_{v}", latitude(point.lat_deg)
        steps += [
            dlon._replace(title=f"Waypoint {count}, on {longitude(lon_deg)}. {dlon.title}"),
            sheet.step(f"Its latitude{contrary}", formula, ratio=sine / cosine, result=result),
        ]
    remark = "The longitudes are those of the waypoints in the answer."
    if len(meridians) > _MOST_SET_OUT:
        remark += f" The first {_MOST_SET_OUT} are set out."
    return Working("Waypoints, on a sphere", steps, remark, _OF_WAYPOINTS)
