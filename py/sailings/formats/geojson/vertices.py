"""The vertices that a line needs to follow a route, if it is drawn straight in degrees.

RFC 7946 has GeoJSON drawn so, and that is neither the rhumb line nor the great circle.
"""

from collections.abc import Iterator
from itertools import pairwise
from math import cos, hypot, radians

from sailings.geodesy import LINES, Ellipsoid, Line, Position
from sailings.geodesy.angles import longitude_difference
from sailings.jobs import Job
from sailings.navigation.routes.route import MOST_POINTS, Route
from sailings.notes import Note, warning

# A piece is measured at its quarters, and strays at most this much more between them.
_MARGIN = 1.2
_FINEST = 1e-7  # radii
_TOO_MANY = warning(
    f"The line does not follow the legs: that takes over {MOST_POINTS:,} vertices. "
    "Allow a wider tolerance."
)


def vertices_of(
    route: Route, earth: Ellipsoid, tolerance_m: float, notes: list[Note]
) -> Job[list[Position]]:
    """The waypoints, with as many more points on the legs as keep the line within the tolerance."""
    tolerance = max(tolerance_m / earth.equatorial_radius_m, _FINEST) / _MARGIN
    vertices = [route.waypoints[0].position]
    for done, (start, end) in enumerate(pairwise(route.waypoints), 1):
        a, b = start.position, end.position
        dlon = radians(abs(longitude_difference(a.lon_deg, b.lon_deg)))
        if a.is_pole or b.is_pole:  # the leg is the meridian of its other end
            turn = Position(a.lat_deg, b.lon_deg) if a.is_pole else Position(b.lat_deg, a.lon_deg)
            if turn not in (a, b):
                vertices.append(turn)
        elif dlon * hypot(dlon, radians(b.lat_deg - a.lat_deg)) > 2 * tolerance:
            leg = LINES[end.line].between(a, b, earth)
            for vertex in _between(leg, (0.0, a), (leg.distance_m, b), tolerance):
                vertices.append(vertex)
                if not len(vertices) % 10:
                    yield done / len(route.waypoints)
                if len(vertices) + len(route.waypoints) - done > MOST_POINTS:
                    notes.append(_TOO_MANY)
                    return [waypoint.position for waypoint in route.waypoints]
            yield done / len(route.waypoints)
        elif not done % 1000:
            yield done / len(route.waypoints)
        vertices.append(b)
    return vertices


def _between(
    leg: Line, start: tuple[float, Position], end: tuple[float, Position], tolerance: float
) -> Iterator[Position]:
    """Halve the piece between two points, each so far along the leg, until it is straight."""
    length_m = end[0] - start[0]
    if length_m < tolerance * leg.ellipsoid.equatorial_radius_m:
        return
    quarters = [leg.position_at(start[0] + length_m * n / 4) for n in (1, 2, 3)]
    is_wide = abs(longitude_difference(start[1].lon_deg, end[1].lon_deg)) > 90
    if is_wide or any(_off(start[1], end[1], point) > tolerance for point in quarters):
        middle = start[0] + length_m / 2, quarters[1]
        yield from _between(leg, start, middle, tolerance)
        yield middle[1]
        yield from _between(leg, middle, end, tolerance)


def _off(start: Position, end: Position, point: Position) -> float:
    """In radii, from a point to the line that is straight in degrees."""
    scale = cos(radians(point.lat_deg))
    (x0, y0), (x1, y1) = (
        (scale * longitude_difference(point.lon_deg, at.lon_deg), at.lat_deg - point.lat_deg)
        for at in (start, end)
    )
    return radians(abs(x0 * y1 - x1 * y0) / (hypot(x1 - x0, y1 - y0) or 1.0))
