"""How far toward the poles a way may go."""

from functools import lru_cache
from math import copysign, hypot, radians, sin

from sailings.world.seaways.obstacles import Obstacles
from sailings.world.seaways.passages import ARCTIC_GATES, crosses_gate
from sailings.world.seaways.shoals import SHOALS
from sailings.world.seaways.sphere import METRE, MILE, Point, arc_axes, divided, point, points_in

ARCTIC_DEG = 81.0
_BULGE_DEG = 2.0  # no edge of the graph rises farther than this above its ends
_GATES_FROM_DEG = 65.0
# An end may lie on the limit itself, so the fence stands just beyond.
_FENCE_MARGIN_DEG = 0.0002


class Bounds:
    """A limiting latitude, and unless that is a northern one, a shut Arctic.

    The Arctic is shut by a limit north of Svalbard, and by gates across the Northern Sea Route and
    the Northwest Passage. So its ports can be reached, but it cannot be crossed.
    """

    def __init__(self, limit_deg: float | None) -> None:
        self.south_deg, self.north_deg, self.arctic_is_shut = -90.0, ARCTIC_DEG, True
        if limit_deg is not None and limit_deg < 0:
            self.south_deg = limit_deg
        elif limit_deg is not None:
            self.north_deg, self.arctic_is_shut = limit_deg, False
        self._gates = list(ARCTIC_GATES) if self.arctic_is_shut else []
        self._top, self._bottom = (sin(radians(deg)) for deg in (self.north_deg, self.south_deg))
        free_deg = _GATES_FROM_DEG if self._gates else self.north_deg - _BULGE_DEG
        # No edge with both ends between these heights is barred.
        self.free_heights = sin(radians(self.south_deg + _BULGE_DEG)), sin(radians(free_deg))
        fences = [_parallel(deg) for deg in (self.north_deg, self.south_deg) if abs(deg) < 89.9]
        fences += [divided(gate, 20 * MILE) for gate in self._gates]
        shoals = [divided(points_in(line), 8000 * METRE) for line in SHOALS.values()]
        self.obstacles = Obstacles(fences + shoals)

    def forbids(self, a: Point, b: Point) -> bool:
        """Whether the arc from a to b goes out of bounds."""
        heights = [a[2], b[2]]
        normal, ahead, astern = arc_axes(a, b)
        if ahead[2] * astern[2] > 0:  # a vertex lies between the ends
            heights.append(copysign(hypot(normal[0], normal[1]), ahead[2]))
        if max(heights) > self._top or min(heights) < self._bottom:
            return True
        return any(crosses_gate(a, b, *gate) for gate in self._gates)


@lru_cache(maxsize=4)
def bounds(limit_deg: float | None) -> Bounds:
    return Bounds(limit_deg)


def _parallel(lat_deg: float) -> list[Point]:
    return [point(lat_deg + copysign(_FENCE_MARGIN_DEG, lat_deg), step / 3) for step in range(1081)]
