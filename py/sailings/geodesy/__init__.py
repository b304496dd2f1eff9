"""Ellipsoids, positions, and the two kinds of line between them."""

from sailings.geodesy.ellipsoid import Ellipsoid
from sailings.geodesy.ellipsoids import NAUTICAL, WGS84
from sailings.geodesy.geodesic import Geodesic
from sailings.geodesy.line import Line
from sailings.geodesy.position import Position
from sailings.geodesy.rhumb import RhumbLine

LINES: dict[str, type[RhumbLine | Geodesic]] = {"rhumb": RhumbLine, "geodesic": Geodesic}

__all__ = ["LINES", "NAUTICAL", "WGS84", "Ellipsoid", "Geodesic", "Line", "Position", "RhumbLine"]
