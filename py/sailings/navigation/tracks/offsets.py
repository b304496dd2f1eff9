"""The greatest offset of a rhumb line from its geodesic, measured on the ellipsoid itself."""

from itertools import pairwise
from math import copysign, cos, radians, sin, tan
from typing import NamedTuple

from geographiclib.geodesic import Geodesic as Karney

from sailings.geodesy import Ellipsoid, Position, RhumbLine
from sailings.geodesy.geodesic import solver
from sailings.navigation.tracks.roots import root

_SIGHT = Karney.DISTANCE | Karney.AZIMUTH | Karney.REDUCEDLENGTH | Karney.GEODESICSCALE


class Farthest(NamedTuple):
    """A point of the rhumb line and its foot on the geodesic; None where the lines coincide."""

    distance_m: float
    position: Position | None
    foot: Position | None


class Correction(NamedTuple):
    """One round of Newton's method: what was measured, and the move along the rhumb line."""

    offset_m: float
    divergence: float
    bend_per_m: float
    move_m: float


class _Sight(NamedTuple):
    """The geodesic from a trial foot to a point of the rhumb line. Angles are in radians."""

    length_m: float
    # From the course of the leg's geodesic to this one, clockwise: a right angle at the true foot.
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
        """Newton's method from a point and its foot's share of the geodesic; None if it strays.

        At the answer one geodesic is square to both lines. Its reduced length m and its scales
        M₁₂ and M₂₁ give the derivatives (Karney, Algorithms for geodesics, section 3).
        """
        earth, rhumb = self._earth, self._rhumb
        run_m = RhumbLine.between(rhumb.start, guess, earth).distance_m
        foot_m = self._length_m * share
        corrections = []
        for _ in range(10):
            point = rhumb.position_at(run_m)
            sight = self._sight(foot_m, point)
            # Near a focus of the geodesic, a second foot may be nearer than this one.
            if sight.scale < 0.05 + 3 * earth.flattening:
                return None
            ahead, abeam = cos(sight.bearing), sin(sight.bearing)
            slide_m = sight.reduced_length_m * ahead / sight.scale
            offset_m = abeam * (sight.length_m + ahead * (sight.length_m * ahead - slide_m) / 2)
            divergence = sight.divergence - ahead * abeam * (1 / sight.scale - 1)

            # The rhumb line bends by sin C tan φ / N; so does a line at a constant offset.
            bend = sin(radians(self._course_deg)) * tan(radians(point.lat_deg))
            bend /= earth.normal_radius_m(point.lat_deg)
            if sight.length_m > 1e-4 * earth.equatorial_radius_m:
                spread = (1 - sight.scale * sight.back_scale) / sight.reduced_length_m
                bend += abeam * spread / sight.scale
            if not bend:
                return None
            move_m = sin(divergence) / bend
            corrections.append(Correction(offset_m, sin(divergence), bend, move_m))
            run_m += move_m
            foot_m += slide_m + move_m / sight.scale
            if not (0 < run_m < rhumb.distance_m and 0 < foot_m < self._length_m):
                return None

            gain_m = sin(divergence) * move_m / 2
            near_m = 2e-5 * self._length_m
            flat = abs(gain_m) < 1e-15 * earth.equatorial_radius_m
            if abs(slide_m) < near_m and (abs(move_m) < near_m or flat):
                if bend * offset_m < 0:
                    return None
                return self._found(abs(offset_m + gain_m), run_m, foot_m), corrections
        return None

    def search(self) -> list[Farthest]:
        """Every lobe, by sampling both lines: slow, but sure between nearly antipodal ends.

        There a point may have several feet, or be nearest an end of the geodesic, and the
        greatest offset may be a corner at which the nearest foot changes.
        """

        def slope(run_m: float) -> float:
            return self._nearest(run_m)[2]

        length_m = self._rhumb.distance_m
        runs_m = [length_m * share for share in (1e-3, *(i / 12 for i in range(1, 12)), 1 - 1e-3)]
        found = []
        for (a, rise), (b, fall) in pairwise((run_m, slope(run_m)) for run_m in runs_m):
            if rise > 0 >= fall:
                run_m = root(slope, a, b, rise, fall, 1e-12 * length_m)
                offset_m, foot_m, _ = self._nearest(run_m)
                found.append(self._found(offset_m, run_m, foot_m))
        return found

    def _nearest(self, run_m: float) -> tuple[float, float, float]:
        """The offset of a point of the rhumb line, its foot, and the rate at which it grows."""
        point = self._rhumb.position_at(run_m)

        def ahead_m(foot_m: float) -> float:
            sight = self._sight(foot_m, point)
            return sight.length_m * cos(sight.bearing)

        samples = [(m, ahead_m(m)) for m in (self._length_m * i / 6 for i in range(7))]
        feet = []
        for (a, first), (b, second) in pairwise(samples):
            if first > 0 >= second:
                foot_m = root(ahead_m, a, b, first, second, 1e-9 * self._length_m)
                sight = self._sight(foot_m, point)
                abeam = sin(sight.bearing)
                growth = copysign(1, abeam) * sin(sight.divergence)
                feet.append((sight.length_m * abs(abeam), foot_m, growth))
        for foot_m, beyond in (0.0, samples[0][1] <= 0), (self._length_m, samples[-1][1] > 0):
            if beyond:
                sight = self._sight(foot_m, point)
                feet.append((sight.length_m, foot_m, cos(sight.divergence - sight.bearing)))
        return min(feet)

    def _sight(self, foot_m: float, point: Position) -> _Sight:
        foot = self._line.Position(foot_m)
        to = self._solver.Inverse(foot["lat2"], foot["lon2"], point.lat_deg, point.lon_deg, _SIGHT)
        bearing = radians(to["azi1"] - foot["azi2"])
        divergence = radians(self._course_deg - to["azi2"]) + bearing
        return _Sight(to["s12"], bearing, divergence, to["m12"], to["M12"], to["M21"])

    def _found(self, offset_m: float, run_m: float, foot_m: float) -> Farthest:
        foot = self._line.Position(foot_m)
        position = self._rhumb.position_at(run_m)
        return Farthest(offset_m, position, Position(foot["lat2"] + 0.0, foot["lon2"] + 0.0))
