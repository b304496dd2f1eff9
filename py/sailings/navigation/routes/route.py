"""A route: named waypoints joined by rhumb lines and great circles."""

from dataclasses import dataclass, field

from sailings.geodesy import Position

MOST_POINTS = 100_000


@dataclass(frozen=True, slots=True)
class Waypoint:
    """A point of a route.

    As in RTZ, `line` ("rhumb" or "geodesic"), the cross-track limits and the speed describe the
    leg that arrives here, so on the first waypoint they mean nothing. The turn radius and the
    limits are in nautical miles, as files give them, so that they pass through unrounded.
    `source_id` says which of the waypoints in the route's `source_file` this one was.
    """

    position: Position
    name: str = ""
    line: str = "rhumb"
    turn_radius_nm: float | None = None
    port_limit_nm: float | None = None
    starboard_limit_nm: float | None = None
    speed_kn: float | None = None
    stay_s: float | None = None
    remark: str = ""
    source_id: str = field(default="", compare=False, repr=False)


@dataclass(frozen=True)
class Route:
    """`source_file` is the file that the route came from, if its format can write back what it held.

    It is text to store and to pass on, and no part of what makes two routes equal. Edits leave it
    alone: what they have made stale is found when the file is written.
    """

    name: str = ""
    waypoints: tuple[Waypoint, ...] = ()
    source_file: str = field(default="", compare=False, repr=False)
