"""The vertex of a great circle on a sphere, and the points found from it, by Napier's rules."""

from math import atan2, degrees, hypot
from typing import NamedTuple

from sailings.geodesy import Position
from sailings.geodesy.angles import sincos


class Vertex(NamedTuple):
    """A vertex, with its Δλ from the start, east positive, and its arc, negative astern."""

    position: Position
    dlon_deg: float
    arc_deg: float


def elevated_pole(start: Position, course_deg: float) -> int:
    """+1 or −1, for the pole of the start's hemisphere; from the equator, the one headed for."""
    return -1 if (start.lat_deg or sincos(course_deg)[1]) < 0 else 1


def nearer_vertex(start: Position, course_deg: float) -> Vertex:
    """cos Lv = cos L₁ sin C,  sin DLo = cos C / sin Lv,  sin D = cos L₁ sin DLo

    Each is found from its tangent, which keeps its figures at every size.
    """
    pole = elevated_pole(start, course_deg)
    (sin_lat, cos_lat), (east, north) = sincos(abs(start.lat_deg)), sincos(course_deg)
    poleward = pole * north
    lat_deg = degrees(atan2(hypot(poleward, east * sin_lat), abs(east) * cos_lat))
    dlon_deg = degrees(atan2(poleward, abs(east) * sin_lat)) * (-1 if east < 0 else 1)
    arc_deg = degrees(atan2(poleward * cos_lat, sin_lat))
    return Vertex(Position(pole * lat_deg, start.lon_deg + dlon_deg), dlon_deg, arc_deg)


def latitude_on(vertex: Position, lon_deg: float) -> float:
    """tan L = cos DLo tan Lv, where the great circle with this vertex cuts a meridian."""
    sin_top, cos_top = sincos(vertex.lat_deg)
    return degrees(atan2(sincos(lon_deg - vertex.lon_deg)[1] * sin_top, cos_top))
