"""Ellipsoids, positions, and the two kinds of line between them."""

from sailings.geodesy.ellipsoid import Ellipsoid
from sailings.geodesy.ellipsoids import NAUTICAL, WGS84
from sailings.geodesy.geodesic import Geodesic
from sailings.geodesy.position import Position
from sailings.geodesy.rhumb import RhumbLine

# Both have the same verbs. A line between a point and itself has no course.
Line = RhumbLine | Geodesic
LINES: dict[str, type[Line]] = {"rhumb": RhumbLine, "geodesic": Geodesic}

__all__ = ["LINES", "NAUTICAL", "WGS84", "Ellipsoid", "Geodesic", "Line", "Position", "RhumbLine"]
