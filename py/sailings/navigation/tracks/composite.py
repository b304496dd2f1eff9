"""A track: the great circle, or under a limiting latitude the composite track that replaces it.

That runs on the great circle whose vertex is on the limit, along the limit, and then on a second
such great circle to the end.
"""

from collections.abc import Sequence
from math import atan2, copysign, degrees, sqrt
from typing import NamedTuple

from sailings.errors import InputError
from sailings.geodesy import Ellipsoid, Geodesic, Line, Position, RhumbLine
from sailings.geodesy.angles import longitude_difference, sincos
from sailings.geodesy.geodesic import solver, vertex

# A vertex so little past the limit, a micrometre on the Earth, is on it.
_ROUNDING_DEG = 1e-11
# Points within this many radii of each other, 6 µm on the Earth, are one.
SAME = 1e-12


class Tangent(NamedTuple):
    """The great circle from an end to its junction. The arc is on the auxiliary sphere."""

    end: Position
    junction: Position
    arc_deg: float
    dlon_deg: float


class Track(NamedTuple):
    """Lines end to end. Only a composite track has `tangents`, and a part that is a parallel."""

    great_circle: Geodesic
    parts: Sequence[Line]
    tangents: Sequence[Tangent] = ()

    @property
    def distance_m(self) -> float:
        return sum(part.distance_m for part in self.parts)

    @property
    def parallel_m(self) -> float:
        return sum((part.distance_m for part in self.parts if isinstance(part, RhumbLine)), 0.0)


def lay_track(line: Geodesic, limit_deg: float | None = None) -> Track:
    """The track that keeps to the equator's side of a limit. `line` must be the shortest."""
    if limit_deg is None or not _passes(line, limit_deg):
        return Track(line, [line])
    start, end, earth = line.start, line.end, line.ellipsoid
    dlon_deg = longitude_difference(start.lon_deg, end.lon_deg)
    first = _tangent(start, limit_deg, dlon_deg, earth)
    last = _tangent(end, limit_deg, -dlon_deg, earth)
    parts: list[Line] = [
        Geodesic.between(start, first.junction, earth),
        RhumbLine.between(first.junction, last.junction, earth),
        Geodesic.between(last.junction, end, earth),
    ]
    least_m = SAME * earth.equatorial_radius_m
    return Track(
        line, [part for part in parts if part.distance_m > least_m] or [line], (first, last)
    )


def _passes(line: Geodesic, limit_deg: float) -> bool:
    if not limit_deg:
        raise InputError("Give a latitude north or south of the equator, such as 50°S.")
    side = copysign(1, limit_deg)
    for name, end in ("start", line.start), ("destination", line.end):
        if side * end.lat_deg > abs(limit_deg) + _ROUNDING_DEG:
            raise InputError(f"The {name} lies {'north' if side > 0 else 'south'} of this limit.")
    top = vertex(line)
    if not (top and top.on_track):
        return False
    return side * top.position.lat_deg > abs(limit_deg) + _ROUNDING_DEG


def _tangent(end: Position, limit_deg: float, way: float, earth: Ellipsoid) -> Tangent:
    """With reduced latitudes, the arc from the vertex is given by cos σ = sin β / sin βᵥ."""
    reduced_deg, top_deg = map(earth.reduced_latitude_deg, (end.lat_deg, limit_deg))
    if abs(end.lat_deg - limit_deg) <= _ROUNDING_DEG:
        return Tangent(end, end, 0.0, 0.0)
    # sin²βᵥ − sin²β, as a product that keeps its digits for an end close to the limit.
    square = sincos(top_deg - reduced_deg)[0] * sincos(top_deg + reduced_deg)[0]
    along = copysign(1, limit_deg) * sincos(reduced_deg)[0]
    arc_deg = degrees(atan2(sqrt(max(0.0, square)), along))
    dlon_deg = copysign(solver(earth).ArcDirect(limit_deg, 0, 90, arc_deg)["lon2"], way)
    return Tangent(end, Position(limit_deg, end.lon_deg + dlon_deg), arc_deg, dlon_deg)
