"""Finding two edges of a polygon that cross or touch, by Shamos and Hoey's sweep.

A meridian sweeps from 180°W to 180°E, and keeps the edges that it cuts in order of latitude. Two
edges must be neighbours in that order before they can cross, so only neighbours are compared. For
the sweep a geodesic is taken as a chain of great circles, and what it finds is checked exactly.
"""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil, copysign, radians, sin, tan
from typing import NamedTuple

from sailings.geodesy import Line, Position, RhumbLine
from sailings.geodesy.angles import longitude_difference
from sailings.geodesy.geometry.along_line import overshoot_m
from sailings.geodesy.geometry.intersections import intersect
from sailings.geodesy.rhumb import isometric_difference
from sailings.jobs import Job

# A geodesic is cut into pieces of this many radii (130 km), but no polygon into many more than so.
_PIECE, _MOST_PIECES = 0.02, 5000
_POLE = 1e20


class SelfIntersection(NamedTuple):
    """Two edges by their indices, and where they meet, unless they run along each other."""

    first: int
    second: int
    position: Position | None


class _Piece(NamedTuple):
    """From west to east, or else northward. x is the longitude, and y is ψ or else tan φ."""

    x1: float
    y1: float
    x2: float
    y2: float
    edge: int
    straight: bool

    def y(self, x: float) -> float:
        if x in (self.x1, self.x2):
            return self.y1 if x == self.x1 else self.y2
        west, east = x - self.x1, self.x2 - x
        if self.straight:
            return self.y1 + (self.y2 - self.y1) * west / (west + east)
        weighted = self.y1 * sin(radians(east)) + self.y2 * sin(radians(west))
        return weighted / sin(radians(west + east))

    def is_above(self, other: "_Piece") -> bool:
        """Where this piece starts, or if they start together, just beyond."""
        if rise := self.y1 - other.y(self.x1):
            return rise > 0
        x = min(self.x2, other.x2)
        return self.x2 == x if x == self.x1 else self.y(x) > other.y(x)

    def meets(self, other: "_Piece") -> bool:
        west, east = max(self.x1, other.x1), min(self.x2, other.x2)
        (a, b), (c, d) = (
            (p.y1, p.y2) if p.x1 == p.x2 else (p.y(west), p.y(east)) for p in (self, other)
        )
        return (a - d) * (b - c) <= 0 if west == east else (a - c) * (b - d) <= 0


def self_intersection(edges: Sequence[Line]) -> Job[SelfIntersection | None]:
    """Any two edges that meet, other than at the corner between them. None may be of no length."""
    corners: dict[Position, int] = {}
    pieces: list[_Piece] = []
    for index, edge in enumerate(edges):
        corner = Position(edge.start.lat_deg, 0) if edge.start.is_pole else edge.start
        if corners.setdefault(corner, index) != index:
            return SelfIntersection(corners[corner], index, corner)
        pieces += _pieces(edge, index, ceil(_MOST_PIECES / len(edges)))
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


def _neighbours(pieces: Sequence[_Piece]) -> Iterator[tuple[float, _Piece, _Piece]]:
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


def _pieces(edge: Line, index: int, most: int) -> Iterator[_Piece]:
    earth, straight = edge.ellipsoid, isinstance(edge, RhumbLine)

    def place(lat_deg: float, lon_deg: float) -> tuple[float, float]:
        if abs(lat_deg) == 90:
            return lon_deg, copysign(_POLE, lat_deg)
        y = isometric_difference(earth, 0, lat_deg) if straight else tan(radians(lat_deg))
        return lon_deg, y

    count = 1 if straight else min(most, ceil(edge.distance_m / earth.equatorial_radius_m / _PIECE))
    inner = (edge.position_at(edge.distance_m * i / count) for i in range(1, count))
    for one, other in pairwise([edge.start, *inner, edge.end]):
        a = place(one.lat_deg, other.lon_deg if one.is_pole else one.lon_deg)
        b = place(other.lat_deg, a[0] if other.is_pole else other.lon_deg)
        dlon_deg = longitude_difference(a[0], b[0])
        west, east = (a, b) if dlon_deg > 0 else (b, a)
        spans = [(west, east)]
        if abs(dlon_deg) == 180 and not straight:
            spans = [(p, (p[0], copysign(_POLE, a[1] + b[1]))) for p in (a, b)]
        elif west[0] > east[0]:
            y = _Piece(*west, east[0] + 360, east[1], index, straight).y(180)
            spans = [(west, (180, y)), ((-180, y), east)]
        yield from (_Piece(*min(s), *max(s), index, straight) for s in spans if s[0] != s[1])
