"""The farthest point on a sphere, by the two methods of Viher and Lapaine's paper.

Each is one equation along the rhumb line, solved by bisection. Two changes carry them past the
paper. They are multiplied by cos α, so that they hold on a parallel, where tan α is infinite. And
each hemisphere is searched apart, since a leg across the equator can have a root in both.
"""

from collections.abc import Callable
from math import asin, asinh, atan, atan2, cos, degrees, hypot, radians, sin, sinh, tan
from typing import NamedTuple

from sailings.geodesy import Position
from sailings.geodesy.angles import longitude_difference

_HALVINGS = 52


class SphereLeg(NamedTuple):
    """The ends in radians, with λ₂ the shorter way round from λ₁. Neither may be a pole."""

    lat1: float
    lon1: float
    lat2: float
    lon2: float

    @classmethod
    def between(cls, start: Position, end: Position) -> "SphereLeg":
        lon2_deg = start.lon_deg + longitude_difference(start.lon_deg, end.lon_deg)
        return cls(*map(radians, (start.lat_deg, start.lon_deg, end.lat_deg, lon2_deg)))

    @property
    def psi(self) -> tuple[float, float]:
        """ln tan(φ/2 + π/4) at each end."""
        return asinh(tan(self.lat1)), asinh(tan(self.lat2))

    @property
    def course(self) -> float:
        """α  (4)"""
        return atan2(self.lon2 - self.lon1, self.psi[1] - self.psi[0])

    def at(self, share: float) -> tuple[float, float]:
        """φ and λ at a share of the longitude run  (12, 28)."""
        psi1, psi2 = self.psi
        return atan(sinh(psi1 + share * (psi2 - psi1))), self.lon1 + share * (self.lon2 - self.lon1)


class FarPoint(NamedTuple):
    """The point D in radians, and the arc δ from it to the great circle."""

    lat: float
    lon: float
    arc: float

    @property
    def position(self) -> Position:
        return Position(degrees(self.lat) + 0.0, degrees(self.lon))


def pole(leg: SphereLeg) -> tuple[float, float]:
    """φ and λ of a pole K of the great circle  (10, 11)."""
    lat1, lon1, lat2, lon2 = leg
    lon = atan2(
        tan(lat1) * cos(lon2) - tan(lat2) * cos(lon1), tan(lat2) * sin(lon1) - tan(lat1) * sin(lon2)
    )
    end_lat, end_lon = higher_end(leg)
    return atan(-cos(end_lon - lon) / tan(end_lat)), lon


def higher_end(leg: SphereLeg) -> tuple[float, float]:
    """Equation 11 takes either end, but not one on the equator."""
    return (leg.lat1, leg.lon1) if abs(leg.lat1) >= abs(leg.lat2) else (leg.lat2, leg.lon2)


def normal(leg: SphereLeg) -> tuple[float, float, float]:
    """A, B and C, the components of e₁ × e₂  (21)."""
    lat1, lon1, lat2, lon2 = leg
    one, two = cos(lat1) * sin(lat2), cos(lat2) * sin(lat1)
    return (
        sin(lon1) * one - sin(lon2) * two,
        cos(lon2) * two - cos(lon1) * one,
        sin(lon2 - lon1) * cos(lat1) * cos(lat2),
    )


def kavrajskij(leg: SphereLeg) -> list[FarPoint]:
    """Where the arc from K meets the rhumb line at right angles."""
    if not _is_solvable(leg):
        return []
    (pole_lat, pole_lon), course = pole(leg), leg.course

    def equation_13(lat: float, lon: float) -> float:
        across = sin(lat) * cos(lon - pole_lon) - tan(pole_lat) * cos(lat)
        return sin(course) * sin(lon - pole_lon) + cos(course) * across

    def equation_15(lat: float, lon: float) -> float:
        return sin(pole_lat) * sin(lat) + cos(pole_lat) * cos(lat) * cos(lon - pole_lon)

    return _solve(leg, equation_13, equation_15)


def viher_lapaine(leg: SphereLeg) -> list[FarPoint]:
    """Where the rhumb line's tangent is square to e₁ × e₂."""
    if not _is_solvable(leg):
        return []
    lon1, lon2, tan1, tan2, course = leg.lon1, leg.lon2, tan(leg.lat1), tan(leg.lat2), leg.course
    a, b, c = normal(leg)

    def equation_30(lat: float, lon: float) -> float:
        left = (tan1 * sin(lon2 - lon) + tan2 * sin(lon - lon1)) * sin(lat)
        left += sin(lon2 - lon1) * cos(lat)
        return cos(course) * left - sin(course) * (tan2 * cos(lon - lon1) - tan1 * cos(lon2 - lon))

    def sine(lat: float, lon: float) -> float:
        return ((a * cos(lon) + b * sin(lon)) * cos(lat) + c * sin(lat)) / hypot(a, b, c)

    return _solve(leg, equation_30, sine)


def _is_solvable(leg: SphereLeg) -> bool:
    """Whether the ends settle one great circle, and that is not the equator."""
    return hypot(*normal(leg)) > 1e-12 and abs(higher_end(leg)[0]) > 1e-12


def _solve(
    leg: SphereLeg, equation: Callable[[float, float], float], sine: Callable[[float, float], float]
) -> list[FarPoint]:
    psi1, psi2 = leg.psi
    equator = psi1 / (psi1 - psi2) if psi1 * psi2 < 0 else None
    found = []
    for low, high in [(0.0, equator), (equator, 1.0)] if equator else [(0.0, 1.0)]:
        positive = equation(*leg.at(low)) > 0
        if positive == (equation(*leg.at(high)) > 0):
            continue
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            same = (equation(*leg.at(middle)) > 0) == positive
            low, high = (middle, high) if same else (low, middle)
        point = leg.at(low)
        found.append(FarPoint(*point, asin(min(1.0, abs(sine(*point))))))
    return found
