"""A leg on Gauss's conformal sphere, where its separation is quick to find.

The sphere is fitted at the leg's mean latitude φ₀. Longitudes and isometric latitudes are both
multiplied by n, so a rhumb line stays a rhumb line, and the scale is true to the third order in
φ − φ₀, so a short geodesic is all but a great circle. A sphere maps to itself.
"""

from math import asin, asinh, atan2, cos, cosh, degrees, hypot, pi, radians, sin, sinh, sqrt, tanh
from typing import NamedTuple

from sailings.geodesy import Ellipsoid, Position
from sailings.geodesy.angles import longitude_difference
from sailings.geodesy.rhumb import isometric_difference, latitude_after
from sailings.navigation.tracks.roots import root


class Lobe(NamedTuple):
    """A greatest offset of the rhumb line: its share of Δλ, and its arc, positive to the right."""

    share: float
    offset: float


class ConformalLeg:
    """The image, in radians, of a leg that has no end on a pole.

    Its start is at isometric latitude `psi` and longitude 0.
    """

    def __init__(self, start: Position, end: Position, earth: Ellipsoid) -> None:
        self.start, self.earth = start, earth
        mean_deg = (start.lat_deg + end.lat_deg) / 2
        sin_mean, cos_mean = sin(radians(mean_deg)), sin(radians(90 - abs(mean_deg)))
        e2 = earth.eccentricity_squared
        # With η² = e′² cos²φ₀: n² = 1 + η² cos²φ₀, tan χ₀ = tan φ₀ / √(1 + η²) and R = √(M N).
        eta2 = e2 / (1 - e2) * cos_mean**2
        self.ratio = sqrt(1 + eta2 * cos_mean**2)
        self.radius_m = earth.polar_radius_m / (1 - e2 * sin_mean**2)
        mean_psi = asinh(sin_mean / (cos_mean * sqrt(1 + eta2)))
        self.psi = mean_psi + self.ratio * isometric_difference(earth, mean_deg, start.lat_deg)
        self.dpsi = self.ratio * isometric_difference(earth, start.lat_deg, end.lat_deg)
        dlon = self.ratio * radians(longitude_difference(start.lon_deg, end.lon_deg))
        # Past half a turn, the great circle would flip to the far side of the pole.
        self.dlon = max(-pi, min(pi, dlon))
        self.arc = _arc(_haversine(self.psi, self.dpsi, self.dlon))

    def lobes(self) -> list[Lobe]:
        """Where the rhumb line runs parallel to the great circle: at most once a hemisphere."""
        psi, dpsi, dlon = self.psi, self.dpsi, self.dlon
        sin_lat, cos_lat = tanh(psi), 1 / cosh(psi)

        def seen(share: float) -> tuple[float, float]:
            """A point's components east and north at the start, over the cosine of its latitude.

            They are formed from half angles, so that the shortest leg keeps all its digits.
            """
            rise, run = share * dpsi / 2, share * dlon / 2
            north = cos_lat * cosh(psi + rise) * sinh(rise) + sin_lat * sin(run) ** 2
            return sin(2 * run), 2 * north

        east, north = seen(1.0)
        if not (size := hypot(east, north)):
            return []
        sin_course, cos_course = east / size, north / size

        def offset(share: float) -> float:
            east, north = seen(share)
            return east * cos_course - north * sin_course

        def slope(share: float) -> float:
            """The derivative of offset · cos φ, which is the sine of the arc, over cos φ."""
            here, lon = psi + share * dpsi, share * dlon
            north = cos_lat * cosh(here) * dpsi + sin_lat * sin(lon) * dlon
            turn = cos(lon) * dlon * cos_course - north * sin_course
            return turn - tanh(here) * dpsi * offset(share)

        found = []
        a, slope_a = 0.0, slope(0.0)
        for b in (-psi / dpsi, 1.0) if psi * (psi + dpsi) < 0 else (1.0,):
            slope_b = slope(b)
            if (slope_a > 0) != (slope_b > 0):
                share = root(slope, a, b, slope_a, slope_b, 1e-9)
                sine = offset(share) / cosh(psi + share * dpsi)
                found.append(Lobe(share, asin(max(-1.0, min(1.0, sine)))))
            a, slope_a = b, slope_b
        return found

    def position(self, lobe: Lobe) -> Position:
        """The lobe's point of the rhumb line, back on the ellipsoid."""
        return self._back(lobe.share * self.dpsi, lobe.share * self.dlon)

    def abeam(self, lobe: Lobe) -> Position:
        """The point of the great circle abeam of a lobe, back on the ellipsoid."""
        psi = self.psi + lobe.share * self.dpsi
        sin_lat, cos_lat = tanh(psi), 1 / cosh(psi)
        across = sin(lobe.offset) / hypot(self.dlon, self.dpsi)
        east, north, up = -across * self.dpsi, across * self.dlon, cos(lobe.offset)
        outward, z = up * cos_lat - north * sin_lat, up * sin_lat + north * cos_lat
        dpsi = asinh(z / (hypot(outward, east) or 1e-20)) - self.psi
        return self._back(dpsi, lobe.share * self.dlon + atan2(east, outward))

    def abeam_share(self, lobe: Lobe) -> float:
        """The share of the great circle that lies before the point abeam of a lobe."""
        # The arc from the start is the hypotenuse: hav c = hav a cos b + hav b.
        slant = _haversine(self.psi, lobe.share * self.dpsi, lobe.share * self.dlon)
        return _arc((slant - sin(lobe.offset / 2) ** 2) / cos(lobe.offset)) / self.arc

    def _back(self, dpsi: float, dlon: float) -> Position:
        lat_deg = latitude_after(self.earth, self.start.lat_deg, dpsi / self.ratio)
        return Position(lat_deg, self.start.lon_deg + degrees(dlon / self.ratio))


def _haversine(psi: float, dpsi: float, dlon: float) -> float:
    return (sinh(dpsi / 2) ** 2 + sin(dlon / 2) ** 2) / (cosh(psi) * cosh(psi + dpsi))


def _arc(haversine: float) -> float:
    return 2 * asin(sqrt(max(0.0, min(1.0, haversine))))
