"""The greatest offset of a rhumb line from its geodesic, measured on the ellipsoid itself."""

from itertools import pairwise
from math import copysign, cos, radians, sin, tan
from typing import NamedTuple

from geographiclib.geodesic import Geodesic as Karney

from sailings.geodesy import Ellipsoid, Position, RhumbLine
from sailings.geodesy.geodesic import solver
from sailings.navigation.tracks.roots import root

_OUTPUTS = Karney.DISTANCE | Karney.AZIMUTH | Karney.REDUCEDLENGTH | Karney.GEODESICSCALE


class Farthest(NamedTuple):
    """A point of the rhumb line and the geodesic's point abeam; None where the lines coincide."""

    distance_m: float
    position: Position | None
    abeam: Position | None


class Correction(NamedTuple):
    """One round of Newton's method: what was measured, and the move along the rhumb line."""

    offset_m: float
    divergence: float
    bend_per_m: float
    move_m: float


class _Connector(NamedTuple):
    """The geodesic from a trial point to a point of the rhumb line. Angles are in radians."""

    length_m: float
    # From the course of the leg's geodesic to this one, clockwise: a right angle when it is abeam.
    bearing: float
    # From the course of the leg's geodesic, carried along this one, to the rhumb course.
    divergence: float
    reduced_length_m: float
    scale: float
    back_scale: float


class Offsets:
    """The two lines of a leg that has no end on a pole."""

    def __init__(self, start: Position, end: Position, earth: Ellipsoid) -> None:
        self._earth, self._solver = earth, solver(earth)
        self._rhumb = RhumbLine.between(start, end, earth)
        self._course_deg = self._rhumb.initial_course_deg or 0.0
        self._line = self._solver.InverseLine(
            start.lat_deg, start.lon_deg, end.lat_deg, end.lon_deg
        )
        self._length_m: float = self._line.s13

    def refine(self, guess: Position, share: float) -> tuple[Farthest, list[Correction]] | None:
        """Newton's method from a point and the share of the geodesic before it; None if it fails.

        At the answer one geodesic is square to both lines. Its reduced length m and its scales
        M₁₂ and M₂₁ give the derivatives (Karney, Algorithms for geodesics, section 3).
        """
        earth, rhumb = self._earth, self._rhumb
        run_m = RhumbLine.between(rhumb.start, guess, earth).distance_m
        along_m = self._length_m * share
        corrections = []
        for _ in range(10):
            point = rhumb.position_at(run_m)
            connector = self._connector(along_m, point)
            # Near a focus of the geodesic, a second point abeam may be nearer than this one.
            if connector.scale < 0.05 + 3 * earth.flattening:
                return None
            ahead, across = cos(connector.bearing), sin(connector.bearing)
            slide_m = connector.reduced_length_m * ahead / connector.scale
            offset_m = across * (
                connector.length_m + ahead * (connector.length_m * ahead - slide_m) / 2
            )
            divergence = connector.divergence - ahead * across * (1 / connector.scale - 1)

            # The rhumb line bends by sin C tan φ / N; so does a line at a constant offset.
            bend = sin(radians(self._course_deg)) * tan(radians(point.lat_deg))
            bend /= earth.normal_radius_m(point.lat_deg)
            if connector.length_m > 1e-4 * earth.equatorial_radius_m:
                spread = (1 - connector.scale * connector.back_scale) / connector.reduced_length_m
                bend += across * spread / connector.scale
            if not bend:
                return None
            move_m = sin(divergence) / bend
            corrections.append(Correction(offset_m, sin(divergence), bend, move_m))
            run_m += move_m
            along_m += slide_m + move_m / connector.scale
            if not (0 < run_m < rhumb.distance_m and 0 < along_m < self._length_m):
                return None

            gain_m = sin(divergence) * move_m / 2
            near_m = 2e-5 * self._length_m
            flat = abs(gain_m) < 1e-15 * earth.equatorial_radius_m
            if abs(slide_m) < near_m and (abs(move_m) < near_m or flat):
                if bend * offset_m < 0:
                    return None
                return self._found(abs(offset_m + gain_m), run_m, along_m), corrections
        return None

    def search(self) -> list[Farthest]:
        """Every lobe, by sampling both lines: slow, but sure between nearly antipodal ends.

        There a point may have several points abeam, or be nearest an end of the geodesic, and the
        greatest offset may be a corner at which the nearest of them changes.
        """

        def slope(run_m: float) -> float:
            return self._nearest(run_m)[2]

        length_m = self._rhumb.distance_m
        runs_m = [length_m * share for share in (1e-3, *(i / 12 for i in range(1, 12)), 1 - 1e-3)]
        found = []
        for (a, rise), (b, fall) in pairwise((run_m, slope(run_m)) for run_m in runs_m):
            if rise > 0 >= fall:
                run_m = root(slope, a, b, rise, fall, 1e-12 * length_m)
                offset_m, along_m, _ = self._nearest(run_m)
                found.append(self._found(offset_m, run_m, along_m))
        return found

    def _nearest(self, run_m: float) -> tuple[float, float, float]:
        """The offset of a point of the rhumb line, where it is abeam, and how fast it grows."""
        point = self._rhumb.position_at(run_m)

        def ahead_m(along_m: float) -> float:
            connector = self._connector(along_m, point)
            return connector.length_m * cos(connector.bearing)

        samples = [(m, ahead_m(m)) for m in (self._length_m * i / 6 for i in range(7))]
        candidates = []
        for (a, first), (b, second) in pairwise(samples):
            if first > 0 >= second:
                along_m = root(ahead_m, a, b, first, second, 1e-9 * self._length_m)
                connector = self._connector(along_m, point)
                across = sin(connector.bearing)
                growth = copysign(1, across) * sin(connector.divergence)
                candidates.append((connector.length_m * abs(across), along_m, growth))
        for along_m, beyond in (0.0, samples[0][1] <= 0), (self._length_m, samples[-1][1] > 0):
            if beyond:
                connector = self._connector(along_m, point)
                candidates.append(
                    (connector.length_m, along_m, cos(connector.divergence - connector.bearing))
                )
        return min(candidates)

    def _connector(self, along_m: float, point: Position) -> _Connector:
        abeam = self._line.Position(along_m)
        to = self._solver.Inverse(
            abeam["lat2"], abeam["lon2"], point.lat_deg, point.lon_deg, _OUTPUTS
        )
        bearing = radians(to["azi1"] - abeam["azi2"])
        divergence = radians(self._course_deg - to["azi2"]) + bearing
        return _Connector(to["s12"], bearing, divergence, to["m12"], to["M12"], to["M21"])

    def _found(self, offset_m: float, run_m: float, along_m: float) -> Farthest:
        abeam = self._line.Position(along_m)
        position = self._rhumb.position_at(run_m)
        return Farthest(offset_m, position, Position(abeam["lat2"] + 0.0, abeam["lon2"] + 0.0))
