"""A way by sea, once it is found."""

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

from sailings.geodesy import Ellipsoid, Geodesic, Position
from sailings.world.seaways.constraints import CANALS

GAP = "gap"


class SeawayPoint(NamedTuple):
    """A waypoint. The leg to it is `through` a canal, by its key, or a GAP, or else is at sea."""

    position: Position
    through: str = ""


@dataclass(frozen=True)
class Seaway:
    """`via` names the canals, capes and straits passed, in order."""

    stops: list[SeawayPoint]
    via: list[str]
    earth: Ellipsoid

    @cached_property
    def legs(self) -> list[Geodesic]:
        positions = (stop.position for stop in self.stops)
        return [Geodesic.between(a, b, self.earth) for a, b in pairwise(positions)]

    @cached_property
    def runs_m(self) -> list[float]:
        return list(accumulate((leg.distance_m for leg in self.legs), initial=0.0))

    @property
    def distance_m(self) -> float:
        return self.runs_m[-1]

    @cached_property
    def gaps(self) -> list[Geodesic]:
        legs = zip(self.legs, self.stops[1:], strict=True)
        return [leg for leg, stop in legs if stop.through == GAP]

    @property
    def canals(self) -> frozenset[str]:
        return frozenset(stop.through for stop in self.stops) & frozenset(CANALS)

    @property
    def name(self) -> str:
        *others, last = self.via or ["sea"]
        return f"By {', '.join(others)} and {last}" if others else f"By {last}"

    def reversed(self) -> "Seaway":
        stops = [SeawayPoint(self.stops[-1].position)]
        stops += [SeawayPoint(b.position, a.through) for a, b in pairwise(self.stops[::-1])]
        return Seaway(stops, self.via[::-1], self.earth)
