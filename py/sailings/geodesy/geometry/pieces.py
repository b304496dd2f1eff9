"""A polygon's edges as pieces whose latitude is quick to find on any meridian."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil, copysign, radians, sin, tan
from typing import NamedTuple

from sailings.geodesy import Geodesic, Line, Position, RhumbLine
from sailings.geodesy.angles import longitude_difference
from sailings.geodesy.rhumb import isometric_difference

# In radii. Over these 130 km a geodesic, and over these 6 km a rhumb line, keeps within a metre or
# two of a great circle. No polygon is cut into many more pieces than so.
_GEODESIC_PIECE, _RHUMB_PIECE, _MOST_PIECES = 0.02, 0.001, 5000
POLE = 1e20


class Piece(NamedTuple):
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

    def is_above(self, other: "Piece") -> bool:
        """Where this piece starts, or if they start together, just beyond."""
        if rise := self.y1 - other.y(self.x1):
            return rise > 0
        x = min(self.x2, other.x2)
        return self.x2 == x if x == self.x1 else self.y(x) > other.y(x)

    def meets(self, other: "Piece") -> bool:
        west, east = max(self.x1, other.x1), min(self.x2, other.x2)
        (a, b), (c, d) = (
            (p.y1, p.y2) if p.x1 == p.x2 else (p.y(west), p.y(east)) for p in (self, other)
        )
        return (a - d) * (b - c) <= 0 if west == east else (a - c) * (b - d) <= 0


def of_one_kind(edges: Sequence[Line]) -> tuple[list[int], list[Line]]:
    """Lines that can be compared, and the index of the edge that each is from.

    Among geodesics, a rhumb line becomes a chain of short ones.
    """
    if len({type(edge) for edge in edges}) < 2:
        return list(range(len(edges))), list(edges)
    indices, lines = list[int](), list[Line]()
    for index, edge in enumerate(edges):
        chain = [edge]
        if isinstance(edge, RhumbLine):
            ends = pairwise(_points_on(edge, _RHUMB_PIECE, len(edges)))
            chain = [Geodesic.between(start, end, edge.ellipsoid) for start, end in ends]
        indices += [index] * len(chain)
        lines += chain
    return indices, lines


def pieces_of(edge: Line, index: int, edge_count: int) -> Iterator[Piece]:
    """Those of one edge among so many, cut at 180°."""
    earth, straight = edge.ellipsoid, isinstance(edge, RhumbLine)

    def place(lat_deg: float, lon_deg: float) -> tuple[float, float]:
        if abs(lat_deg) == 90:
            return lon_deg, copysign(POLE, lat_deg)
        y = isometric_difference(earth, 0, lat_deg) if straight else tan(radians(lat_deg))
        return lon_deg, y

    points = [edge.start, edge.end] if straight else _points_on(edge, _GEODESIC_PIECE, edge_count)
    for one, other in pairwise(points):
        a = place(one.lat_deg, other.lon_deg if one.is_pole else one.lon_deg)
        b = place(other.lat_deg, a[0] if other.is_pole else other.lon_deg)
        dlon_deg = longitude_difference(a[0], b[0])
        west, east = (a, b) if dlon_deg > 0 else (b, a)
        spans = [(west, east)]
        if abs(dlon_deg) == 180 and not straight:
            spans = [(p, (p[0], copysign(POLE, a[1] + b[1]))) for p in (a, b)]
        elif west[0] > east[0]:
            y = Piece(*west, east[0] + 360, east[1], index, straight).y(180)
            spans = [(west, (180, y)), ((-180, y), east)]
        yield from (Piece(*min(s), *max(s), index, straight) for s in spans if s[0] != s[1])


def _points_on(edge: Line, piece_radii: float, edge_count: int) -> list[Position]:
    wanted = edge.distance_m / edge.ellipsoid.equatorial_radius_m / piece_radii
    count = ceil(min(wanted, _MOST_PIECES / edge_count))
    inner = (edge.position_at(edge.distance_m * i / count) for i in range(1, count))
    return [edge.start, *inner, edge.end]
