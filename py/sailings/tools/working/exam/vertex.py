"""The vertex of a great circle on a sphere, by Napier's rules."""

from functools import partial

from sailings.geodesy import Position
from sailings.geodesy.angles import sincos
from sailings.navigation.methods.napier import Vertex, elevated_pole, nearer_vertex
from sailings.navigation.methods.textbook import BookLeg
from sailings.report import Step, Working
from sailings.tools.working.exam import angles
from sailings.tools.working.exam.angles import angle, arc, latitude, longitude, minutes, ratio
from sailings.tools.working.exam.great_circle import apex, colatitude
from sailings.tools.working.exam.triangles import polar_triangles
from sailings.tools.working.formatting import restated, trig

NAPIER = "Napier's rules"
VERTEX_SYMBOLS = {
    "L_{v}, λ_{v}": "the latitude and longitude of the vertex, the point nearest the pole"
}
_OF_VERTEX = {
    "L_{1}, λ_{1}": "the latitude and longitude of the start",
    "C": "the initial course angle, from the pole of the start's hemisphere",
    **VERTEX_SYMBOLS,
    "DLo_{v}, D_{v}": "the difference of longitude and the distance from the start to the vertex",
}


def has_vertex(leg: BookLeg) -> bool:
    """A meridian has only the poles, and the equator has none."""
    on_equator = not leg.start.lat_deg and leg.course_deg % 180 == 90
    return bool(leg.course_deg % 180) and not (on_equator or leg.start.is_pole)


def vertex_working(leg: BookLeg) -> Working:
    start, pole = leg.start, elevated_pole(leg.start, leg.course_deg)
    top = nearer_vertex(start, leg.course_deg)
    one, c = trig(arc(start.lat_deg)), trig(angle(angles.course_angle_deg(leg.course_deg, pole)))
    lat_deg, astern = top.position.lat_deg, top.arc_deg < 0
    cos_c = f"|{c.cos}|" if astern else c.cos
    step = partial(Step, source=NAPIER)
    steps = [
        step(
            "Latitude of the vertex",
            "cos L_{v} = cos L_{1} sin C",
            f"{one.cos} {c.sin} = {ratio(sincos(lat_deg)[1])}",
            f"L_{{v}} = {latitude(lat_deg)}",
        ),
        step(
            "Difference of longitude: C is "
            + ("over 90°, so the vertex is astern" if astern else "not over 90°, so it is ahead"),
            f"sin DLo_{{v}} = frac{{{'|cos C|' if astern else 'cos C'}}}{{sin L_{{v}}}}",
            f"frac{{{cos_c}}}{{sin {arc(lat_deg)}}} = {ratio(abs(sincos(top.dlon_deg)[0]))}",
            f"DLo_{{v}} = {longitude(top.dlon_deg)}",
        ),
        angles.longitude_step(start, top.position, top.dlon_deg, "λ_{v}", "λ_{1}", "DLo_{v}"),
        step(
            "Distance to the vertex",
            "sin D_{v} = cos L_{1} sin DLo_{v}",
            f"{one.cos} sin {arc(top.dlon_deg)} = {ratio(abs(sincos(top.arc_deg)[0]))}",
            f"D_{{v}} = {restated(angle(top.arc_deg), minutes(top.arc_deg * 60))}",
        ),
    ]
    course_deg = leg.course_deg + 180 if astern else leg.course_deg
    sketch = polar_triangles(
        "The triangle to the vertex, where it is right-angled",
        apex(pole, "DLo", top.dlon_deg),
        (90 - abs(start.lat_deg), 90 - abs(lat_deg)),
        (colatitude("L₁", start.lat_deg, pole), colatitude("Lv", lat_deg, pole)),
        [[f"Dv = {minutes(top.arc_deg * 60, '', 1)}" + (", astern" if astern else "")]],
        top.dlon_deg < 0,
        pole < 0,
        f"{'180° − C' if astern else 'C'} = {angles.course_angle_deg(course_deg % 360, pole):.1f}°",
    )
    return Working(
        "Vertex, on a sphere", steps, _where(leg, top), _OF_VERTEX, sketch if top.arc_deg else None
    )


def _where(leg: BookLeg, top: Vertex) -> str:
    if 0 <= top.arc_deg * 60 <= leg.distance_min:
        return "This vertex lies on the track."
    remark = f"This vertex lies {'astern' if top.arc_deg < 0 else 'beyond the end'}."
    if (top.arc_deg + 180) * 60 <= leg.distance_min:
        other = Position(-top.position.lat_deg, top.position.lon_deg + 180)
        remark += (
            f" The opposite one, {latitude(other.lat_deg)} {longitude(other.lon_deg)}, is on the "
            f"track, {minutes((top.arc_deg + 180) * 60)} from the start."
        )
    return remark
