"""A route: named waypoints joined by rhumb lines and great circles."""

from dataclasses import dataclass

from sailings.geodesy import Position

MOST_POINTS = 100_000


@dataclass(frozen=True, slots=True)
class Waypoint:
    """A point of a route.

    As in RTZ, `line` ("rhumb" or "geodesic"), the cross-track limits and the speed describe the
    leg that arrives here, so on the first waypoint they mean nothing. The turn radius and the
    limits are in nautical miles, as files give them, so that they pass through unrounded.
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


@dataclass(frozen=True)
class Route:
    name: str = ""
    waypoints: tuple[Waypoint, ...] = ()
