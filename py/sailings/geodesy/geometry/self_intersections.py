"""Finding two edges of a polygon that cross or touch, by Shamos and Hoey's sweep.

A meridian sweeps from 180°W to 180°E, and keeps the edges that it cuts in order of latitude. Two
edges must be neighbours in that order before they can cross, so only neighbours are compared. For
the sweep a geodesic is taken as a chain of great circles, and what it finds is checked exactly.
"""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from sailings.geodesy import Line, Position
from sailings.geodesy.geometry.along_line import overshoot_m
from sailings.geodesy.geometry.intersections import intersect
from sailings.geodesy.geometry.pieces import Piece, of_one_kind, pieces_of
from sailings.jobs import Job


class SelfIntersection(NamedTuple):
    """Two edges by their indices, and where they meet, unless they run along each other."""

    first: int
    second: int
    position: Position | None


def self_intersection(edges: Sequence[Line]) -> Job[SelfIntersection | None]:
    """Any two edges that meet, other than at the corner between them. None may be of no length."""
    indices, lines = of_one_kind(edges)
    found = yield from _sweep(lines)
    return found and found._replace(first=indices[found.first], second=indices[found.second])


def _sweep(edges: Sequence[Line]) -> Job[SelfIntersection | None]:
    corners: dict[Position, int] = {}
    pieces: list[Piece] = []
    for index, edge in enumerate(edges):
        corner = Position(edge.start.lat_deg, 0) if edge.start.is_pole else edge.start
        if corners.setdefault(corner, index) != index:
            return SelfIntersection(corners[corner], index, corner)
        pieces += pieces_of(edge, index, len(edges))
        yield index / len(edges) / 2

    for done, one, other in _neighbours(pieces):
        first, second = sorted((one.edge, other.edge))
        if 1 < second - first < len(edges) - 1 and one.meets(other):
            lines = edges[first], edges[second]
            relation, found = intersect(*lines)
            if relation == "coinciding":
                return SelfIntersection(first, second, None)
            if found and not any(map(overshoot_m, lines, found[0].alongs_m)):
                return SelfIntersection(first, second, found[0].position)
        yield (1 + done) / 2
    return None


def _neighbours(pieces: Sequence[Piece]) -> Iterator[tuple[float, Piece, Piece]]:
    """Each two pieces as they come to lie side by side, with the share of the sweep done."""
    events = [(p.x1, p.y1, True, i) for i, p in enumerate(pieces)]
    events += [(p.x2, p.y2, False, i) for i, p in enumerate(pieces)]
    cut: list[int] = []
    for count, (_, _, starts, index) in enumerate(sorted(events)):
        if starts:
            low = bisect_left(cut, True, key=lambda i: not pieces[index].is_above(pieces[i]))
            cut.insert(low, index)
        else:
            del cut[low := cut.index(index)]
        above_index = low + 1 if starts else low
        for one, other in pairwise(cut[max(low - 1, 0) : above_index + 1]):
            yield count / len(events), pieces[one], pieces[other]
