"""The ways between two positions, with one set of canals open or another."""

from collections import defaultdict
from itertools import pairwise

from sailings.errors import InputError, blaming
from sailings.geodesy import Ellipsoid, Position
from sailings.jobs import Job
from sailings.world.seaways.approach import Approach, approach
from sailings.world.seaways.bounds import ARCTIC_DEG, bounds
from sailings.world.seaways.constraints import CANALS, LEAST_OFFING_M, Constraints
from sailings.world.seaways.geodesics import added_waypoints
from sailings.world.seaways.graph import Graph, load_graph
from sailings.world.seaways.offing import Offing
from sailings.world.seaways.passages import SKAW, passed
from sailings.world.seaways.smoothing import PathSmoother
from sailings.world.seaways.sphere import (
    METRE,
    MILE,
    Point,
    arc,
    length,
    point_at,
    points_in,
    position_of,
)
from sailings.world.seaways.way import GAP, Seaway, SeawayPoint

_canal_ends: dict[Point, Approach] = {}


class SeawayPlanner:
    """Two ends joined to the graph. Make one with `plan`."""

    def __init__(
        self,
        ends: list[Position],
        approaches: list[Approach],
        graph: Graph,
        constraints: Constraints,
        earth: Ellipsoid,
    ) -> None:
        # Always worked in one direction, so that there and back are the same way.
        self._backward = point_at(ends[0]) > point_at(ends[1])
        if self._backward:
            ends, approaches = ends[::-1], approaches[::-1]
        self._ends, self._approaches = ends, approaches
        self._afloat = [one.line[0] for one in approaches]
        self._graph, self._constraints, self._earth = graph, constraints, earth
        self._bounds = bounds(constraints.limit_deg)
        offing_m = max(constraints.offing_m, LEAST_OFFING_M)
        self._offing = Offing(self._bounds.obstacles, offing_m * METRE)
        self._smoother = PathSmoother(self._offing)

    def shortest(self) -> Job[Seaway]:
        """The way on the constraints given, or InputError for the field that leaves none."""
        start, end = map(point_at, self._ends)
        first_afloat, last_afloat = self._afloat
        if start == end:
            return self._seaway([SeawayPoint(self._ends[1])], [])
        # Two ports on one river need not go down to its mouth.
        is_one_mouth = arc(first_afloat, last_afloat) < MILE
        gaps = arc(start, first_afloat), arc(last_afloat, end)
        if is_one_mouth and min(gaps) > 0 and arc(start, end) < sum(gaps):
            return self._seaway([SeawayPoint(self._ends[1], GAP)], [])
        if way := (yield from self._way(self._constraints.canals)):
            return way
        if self._graph.is_on_lake(self._approaches[0].nodes[0]):
            raise InputError("The ends are on lakes that our coast does not join.", "to")
        if way := (yield from self._way(frozenset(CANALS))):
            needed = sorted(way.canals - self._constraints.canals)
            shut = " or ".join(CANALS[key].name for key in needed)
            raise InputError(f"There is no way within the limit without the {shut}.", "canals")
        raise InputError("Every way by water goes beyond this limit.", "limit")

    def _way(self, canals: frozenset[str]) -> Job[Seaway | None]:
        """The shortest way with these canals open, if there is any."""
        sections = yield from self._sections(canals)
        if not sections:
            return None
        start, end = self._ends
        first_afloat, last_afloat = self._afloat
        stops, via = [], []
        if first_afloat != point_at(start):
            stops.append(SeawayPoint(position_of(first_afloat), GAP))
        for canal, line in sections:
            if canal:
                via.append(f"the {CANALS[canal].name}")
            else:
                line = yield from self._smoother.smooth(line)
                via += passed(line)
            for a, b in pairwise(line):
                added = [] if canal else added_waypoints(a, b, self._offing, self._earth)
                stops += [SeawayPoint(position_of(p), canal) for p in (*added, b)]
                yield 0.0
        if last_afloat != point_at(end):
            stops.append(SeawayPoint(end, GAP))
        else:
            stops[-1] = stops[-1]._replace(position=end)
        return self._seaway(stops, via)

    def _seaway(self, stops: list[SeawayPoint], via: list[str]) -> Seaway:
        """The way from the start through these stops, in the direction that was asked for."""
        way = Seaway([SeawayPoint(self._ends[0]), *stops], via, self._earth)
        return way.reversed() if self._backward else way

    def alternatives(self, chosen: Seaway) -> Job[dict[frozenset[str], Seaway]]:
        """Other ways, each under the canals that give it: with one more shut, or one more open."""
        canals = self._constraints.canals
        ways = {canals: chosen}
        # Kiel saves only the way round the Skaw, so need not be tried otherwise.
        pending = [canals | {key} for key in CANALS if key != "kiel" or SKAW in chosen.via]
        pending += [canals - {key} for key in CANALS if key in chosen.canals]
        tried = {canals}
        for others in pending:
            if others not in tried:
                tried.add(others)
                way = yield from self._way(others)
                if way and all(way.canals != known.canals for known in ways.values()):
                    ways[others] = way
                    if others < canals:  # by Panama for want of Suez, and then by neither
                        pending += [others - {key} for key in sorted(way.canals - chosen.canals)]
        del ways[canals]
        return ways

    def _sections(self, canals: frozenset[str]) -> Job[list[tuple[str, list[Point]]]]:
        """The rough line, cut into sections at sea and in canals, each with its canal's key."""
        graph = self._graph
        leaving, arriving = self._approaches
        if self._smoother.is_open(*self._afloat):
            return [("", self._afloat)]
        canal_edges = defaultdict(list)
        transits = {}
        for key in sorted(canals):
            for line in points_in(CANALS[key].line), points_in(CANALS[key].line)[::-1]:
                if any(self._bounds.forbids(a, b) for a, b in pairwise(line)):
                    continue
                entry = yield from _canal_end(line[0], graph)
                exit_ = yield from _canal_end(line[-1], graph)
                through = length(line)
                for a, before in entry.costs(graph).items():
                    for b, after in exit_.costs(graph).items():
                        canal_edges[a].append((b, before + through + after))
                        transits[a, b] = key, entry.line, line, exit_.line
        starts, ends = leaving.costs(graph), arriving.costs(graph)
        path = yield from graph.search(starts, ends, arriving.line[0], canal_edges, self._bounds)
        if not path:
            return []
        sections = [("", [*leaving.line, graph.points[path[0]]])]
        for a, b in pairwise(path):
            if (a, b) in transits:
                key, into, line, out = transits[a, b]
                sections[-1][1].extend(into[::-1])
                sections += [(key, line), ("", list(out))]
            sections[-1][1].append(graph.points[b])
        sections[-1][1].extend(arriving.line[::-1])
        return sections


def plan(
    start: Position, end: Position, constraints: Constraints, earth: Ellipsoid
) -> Job[SeawayPlanner]:
    """Join both ends to the water, or raise InputError for the field that prevents it."""
    within = bounds(constraints.limit_deg)
    for position in start, end:
        if position.lat_deg > ARCTIC_DEG and within.arctic_is_shut:
            cause = f"The Arctic is shut north of {ARCTIC_DEG:.0f}°N."
            raise InputError(f"{cause} Give a northern limit to open it.", "limit")
        if not within.south_deg <= position.lat_deg <= within.north_deg:
            raise InputError("An end of the way lies beyond this limit.", "limit")
    graph = yield from load_graph()
    approaches = []
    for field, position in ("from", start), ("to", end):
        with blaming(field):
            approaches.append((yield from approach(point_at(position), graph, within.obstacles)))
    on_lake = [graph.is_on_lake(one.nodes[0]) for one in approaches]
    if on_lake[0] != on_lake[1]:
        cause = (
            "The nearest water is a lake or an inland sea, which our coast does not join to the "
            "ocean. Inland waterways, such as the St Lawrence Seaway, are not known."
        )
        raise InputError(cause, "from" if on_lake[0] else "to")
    return SeawayPlanner([start, end], approaches, graph, constraints, earth)


def _canal_end(end: Point, graph: Graph) -> Job[Approach]:
    if end not in _canal_ends:
        _canal_ends[end] = yield from approach(end, graph, bounds(None).obstacles)
    return _canal_ends[end]
