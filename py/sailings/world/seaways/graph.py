"""The graph of the seas, and the search for the cheapest path through it."""

import struct
from array import array
from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping, Sequence
from heapq import heappop, heappush
from io import BytesIO
from itertools import accumulate
from math import asin, cos, dist, inf, radians, sin

from sailings.jobs import Job
from sailings.world import data
from sailings.world.seaways.bounds import Bounds
from sailings.world.seaways.layout import COST_FACTORS, EDGE_BIAS, FULL_TURN, LAKE_FLAG, STEPS
from sailings.world.seaways.sphere import Point, position_of

_NODES_PER_SLICE = 2000
_loaded: "list[Graph]" = []


class Graph:
    """Nodes are numbers. `load_graph` gives the one graph."""

    def __init__(self, content: bytes) -> None:
        read = BytesIO(content).read
        nodes, edges = struct.unpack("<2I", read(8))
        steps, self._ys, self._grades, degrees = (_column(read, nodes) for _ in range(4))
        self._keys = array("i", accumulate(steps))
        self._first_edges = array("i", accumulate(degrees, initial=0))
        self._heads = _column(read, edges)
        halves = [factor / 2 for factor in COST_FACTORS]
        self._half_factors = [halves[grade % LAKE_FLAG] for grade in self._grades]
        self.points: list[Point] = []

    def place_nodes(self) -> Job[None]:
        step = radians(1 / STEPS)
        for first in range(0, len(self._keys), _NODES_PER_SLICE):
            some = slice(first, first + _NODES_PER_SLICE)
            for key, y in zip(self._keys[some], self._ys[some], strict=True):
                colatitude, lon = (key // FULL_TURN * STEPS + y) * step, key % FULL_TURN * step
                across = -sin(colatitude)
                self.points.append((across * cos(lon), across * sin(lon), -cos(colatitude)))
            yield 0.0

    def is_on_lake(self, node: int) -> bool:
        return self._grades[node] >= LAKE_FLAG

    def nearest(self, p: Point, count: int) -> list[int]:
        """So many nodes, the nearest first."""
        reach_deg = 0.5
        while True:
            found = sorted((dist(p, self.points[node]), node) for node in self._box(p, reach_deg))
            if len(found) >= count and found[count - 1][0] <= radians(reach_deg):
                return [node for _, node in found[:count]]
            reach_deg *= 2

    def _box(self, p: Point, reach_deg: float) -> Iterator[int]:
        at = position_of(p)
        x = (at.lon_deg + 180) * STEPS
        half = min(180, reach_deg / cos(radians(min(90, abs(at.lat_deg) + reach_deg)))) * STEPS
        for row in range(int(at.lat_deg + 90 - reach_deg), int(at.lat_deg + 91 + reach_deg)):
            for turn in -FULL_TURN, 0, FULL_TURN:
                west, east = max(0, x + turn - half), min(FULL_TURN, x + turn + half)
                if west < east:
                    yield from range(
                        *(bisect_left(self._keys, row * FULL_TURN + x) for x in (west, east))
                    )

    def search(
        self,
        starts: Mapping[int, float],
        ends: Mapping[int, float],
        goal: Point,
        canal_edges: Mapping[int, Sequence[tuple[int, float]]],
        bounds: Bounds,
    ) -> Job[list[int]]:
        """The cheapest path by A*, or no nodes if there is none.

        `starts` and `ends` give the cost between each node and the way's own end. `canal_edges` are
        further edges, with their costs.
        """
        points, firsts, heads, factors = (
            self.points,
            self._first_edges,
            self._heads,
            self._half_factors,
        )
        low, high = bounds.free_heights
        costs, before = [inf] * len(points), dict.fromkeys(starts, -1)
        done = bytearray(len(points))
        pending = sorted((cost, node) for node, cost in starts.items())
        for cost, node in pending:
            costs[node] = cost
        best, last, count = inf, -1, 0
        while pending:
            estimate, node = heappop(pending)
            if done[node]:
                continue
            if estimate >= best:
                break
            done[node] = True
            here, so_far, factor = points[node], costs[node], factors[node]
            if node in ends and so_far + ends[node] < best:
                best, last = so_far + ends[node], node
            base = node - EDGE_BIAS
            for head in heads[firsts[node] : firsts[node + 1]]:
                if not done[other := base + head]:
                    there = points[other]
                    cost = so_far + dist(here, there) * (factor + factors[other])
                    if cost < costs[other] and (
                        (low < here[2] < high and low < there[2] < high)
                        or not bounds.forbids(here, there)
                    ):
                        costs[other], before[other] = cost, node
                        heappush(pending, (cost + 2 * asin(dist(there, goal) / 2.001), other))
            for other, more in canal_edges.get(node, ()):
                if (cost := so_far + more) < costs[other] and not done[other]:
                    costs[other], before[other] = cost, node
                    heappush(pending, (cost + 2 * asin(dist(points[other], goal) / 2.001), other))
            if not (count := count + 1) % (_NODES_PER_SLICE // 4):
                yield count / len(points)
        path = []
        while last >= 0:
            path.append(last)
            last = before[last]
        return path[::-1]


def load_graph() -> Job[Graph]:
    """The graph, unpacked the first time that it is wanted."""
    if not _loaded:
        graph = Graph(data.load("seaways"))
        yield from graph.place_nodes()
        _loaded.append(graph)
    return _loaded[0]


def _column(read: Callable[[int], bytes], count: int) -> "array[int]":
    interleaved = bytearray(4 * count)
    for i in range(4):
        interleaved[i::4] = read(count)
    return array("i", struct.unpack(f"<{count}i", interleaved))
