"""The vertex of a great circle on a sphere, by Napier's rules."""

from sailings.geodesy import Position
from sailings.geodesy.angles import sincos
from sailings.navigation.methods.napier import Vertex, elevated_pole, nearer_vertex
from sailings.navigation.methods.textbook import BookLeg
from sailings.report import Working
from sailings.tools.working.exam import angles
from sailings.tools.working.exam.angles import angle, arc, latitude, longitude, minutes
from sailings.tools.working.exam.triangles import polar_triangles
from sailings.tools.working.formatting import restated
from sailings.tools.working.worksheet import Worksheet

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
    lat_deg, astern = top.position.lat_deg, top.arc_deg < 0
    values = {
        "L_{1}": arc(start.lat_deg),
        "C": angles.course_angle(leg.course_deg, pole),
        "L_{v}": arc(lat_deg),
        "DLo_{v}": arc(top.dlon_deg),
    }
    sheet = Worksheet(values, NAPIER)
    steps = [
        sheet.step(
            "Latitude of the vertex",
            "cos L_{v} = cos L_{1} sin C",
            ratio=sincos(lat_deg)[1],
            result=latitude(lat_deg),
        ),
        sheet.step(
            "Difference of longitude: C is "
            + ("over 90°, so the vertex is astern" if astern else "not over 90°, so it is ahead"),
            f"sin DLo_{{v}} = frac{{{'|cos C|' if astern else 'cos C'}}}{{sin L_{{v}}}}",
            ratio=abs(sincos(top.dlon_deg)[0]),
            result=longitude(top.dlon_deg),
        ),
        angles.longitude_step(start, top.position, top.dlon_deg, "λ_{v}", "λ_{1}", "DLo_{v}"),
        sheet.step(
            "Distance to the vertex",
            "sin D_{v} = cos L_{1} sin DLo_{v}",
            ratio=abs(sincos(top.arc_deg)[0]),
            result=restated(angle(top.arc_deg), minutes(top.arc_deg * 60)),
        ),
    ]
    course_deg = leg.course_deg + 180 if astern else leg.course_deg
    sketch = polar_triangles(
        "The triangle to the vertex, where it is right-angled",
        pole,
        ("DLo", top.dlon_deg),
        [("L₁", start.lat_deg), ("Lv", lat_deg)],
        [[f"Dv = {minutes(top.arc_deg * 60, '', 1)}" + (", astern" if astern else "")]],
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
