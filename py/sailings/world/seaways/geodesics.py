"""From arcs on the search's sphere to geodesics on the ellipsoid."""

from itertools import pairwise

from sailings.geodesy import Ellipsoid, Geodesic
from sailings.world.seaways.smoothing import PathSmoother
from sailings.world.seaways.sphere import (
    METRE,
    Point,
    arc,
    between,
    dot,
    moved,
    point_at,
    port_side,
    position_of,
)

# A geodesic strays from the arc between its ends as the square of its length: by less than a metre
# in the first of these, by 12 m in the second, and by miles across an ocean.
_SHORT = 60_000 * METRE
_PIECE = 300_000 * METRE


def added_waypoints(a: Point, b: Point, smoother: PathSmoother, earth: Ellipsoid) -> list[Point]:
    """The waypoints that hold a leg to its arc, wherever the geodesic would stray toward land."""
    if arc(a, b) < _SHORT:
        return []
    line, normal = Geodesic.between(position_of(a), position_of(b), earth), port_side(a, b)
    count = int(arc(a, b) / _PIECE) + 2
    inner = (point_at(line.position_at(line.distance_m * i / count)) for i in range(1, count))
    for p, q in pairwise([a, *inner, b]):
        if not smoother.obstacles.are_clear(p, q, smoother.offing):
            on_arc = [moved(r, normal, -dot(r, normal)) for r in (p, q)]
            nearer = _clearance(p, q, smoother) < 0.9 * _clearance(on_arc[0], on_arc[1], smoother)
            if nearer or not smoother.obstacles.are_clear(p, q):
                waypoint = between(on_arc[0], on_arc[1])
                return [
                    *added_waypoints(a, waypoint, smoother, earth),
                    waypoint,
                    *added_waypoints(waypoint, b, smoother, earth),
                ]
    return []


def _clearance(a: Point, b: Point, smoother: PathSmoother) -> float:
    reach = 1.1 * smoother.offing
    return min((abs(offset) for offset, _ in smoother.obstacles.abeam(a, b, reach)), default=reach)
