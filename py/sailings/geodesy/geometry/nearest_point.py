"""The point of a line that is nearest a position, and the point that has it abeam.

From a trial point of the line, the position lies along a geodesic at the angle A from the line's
course. It is abeam where cos A = 0. With that geodesic's reduced length m and scale M (Karney,
Algorithms for geodesics, section 3) and the line's curvature k, Newton's method moves on by

    x = m cos A / (M − k m sin A)
"""

from collections.abc import Sequence
from itertools import pairwise
from math import copysign, dist, inf, radians, remainder, tan
from typing import NamedTuple, TypeAlias

from geographiclib.geodesic import Geodesic as Karney

from sailings.geodesy import Line, Position, RhumbLine
from sailings.geodesy.angles import sincos, wrap_course
from sailings.geodesy.cartesian import from_geodetic
from sailings.geodesy.geodesic import solver
from sailings.geodesy.geometry.along_line import position_and_course, rounding_m
from sailings.jobs import Job

_OUTPUTS = Karney.DISTANCE | Karney.AZIMUTH | Karney.REDUCEDLENGTH | Karney.GEODESICSCALE
# The line is sampled at this many radians of its own turning, too close to miss a point abeam.
_STRIDE = 0.3
# Enough to go round the ellipsoid, or to follow a spiral in to within rounding of its pole.
_MOST_STRIDES = 100


class Trial(NamedTuple):
    """The position as seen from a point of the line. `spread` is M − k m sin A."""

    along_m: float
    point: Position
    course_deg: float
    range_m: float
    bearing_deg: float
    reduced_m: float
    spread: float

    @property
    def angle_deg(self) -> float:
        """A, which is positive to starboard."""
        return remainder(self.bearing_deg - self.course_deg, 360)

    @property
    def ahead_m(self) -> float:
        return self.range_m * sincos(self.angle_deg)[1]

    @property
    def across_m(self) -> float:
        return copysign(self.range_m, self.angle_deg) + 0.0

    @property
    def move_m(self) -> float:
        ahead_m = self.reduced_m * sincos(self.angle_deg)[1]
        return ahead_m / self.spread if self.spread > 0 else inf


Rounds: TypeAlias = Sequence[Trial]
"""Newton's trials, each one move on from the last. The final one is the answer."""


class CrossTrack(NamedTuple):
    """A position off a line: the nearest point, and the rounds that find any point abeam."""

    line: Line
    position: Position
    nearest: Trial
    rounds: Rounds
    equidistant: bool = False

    @property
    def abeam(self) -> Trial | None:
        return self.rounds[-1] if self.rounds else None


def cross_track(line: Line, position: Position) -> CrossTrack:
    """The nearest point between the ends; and if that is an end, the point abeam beyond it."""
    rounding = rounding_m(line.ellipsoid)
    trials = _sample(line, position)
    if all(abs(s.spread) < 1e-9 and abs(s.ahead_m) < 10 * rounding for s in trials):
        return CrossTrack(line, position, trials[0], (), equidistant=True)
    rounds = _nearest(line, position, trials)
    nearest = rounds[-1]
    if 0 < nearest.along_m < line.distance_m or abs(nearest.ahead_m) < rounding:
        return CrossTrack(line, position, nearest, rounds)

    way, last = copysign(1, nearest.ahead_m), nearest
    room_m = _to_pole_m(line, way)
    for _ in range(_MOST_STRIDES):
        along_m = way * min(way * last.along_m + _stride_m(line, last), room_m)
        trial = _trial(line, along_m, position)
        if way * trial.ahead_m < rounding:
            astern, ahead = (last, trial) if way > 0 else (trial, last)
            return CrossTrack(line, position, nearest, _refine(line, position, astern, ahead))
        if trial.point.is_pole and room_m < inf:
            break
        last = trial
    return CrossTrack(line, position, nearest, ())


def nearest_leg(legs: Sequence[Line], position: Position) -> Job[int]:
    """The index of the leg that passes nearest. No leg may be of no length.

    Where two share the nearest point, it is the one that the position lies more squarely
    beside, since only that one tells the side rightly at a sharp corner.
    """
    earth = legs[0].ellipsoid
    here, slack_m = from_geodetic(position, 0, earth).xyz_m, 10 * rounding_m(earth)

    def least_m(leg: Line) -> float:
        chords_m = (dist(here, from_geodetic(end, 0, earth).xyz_m) for end in (leg.start, leg.end))
        return (sum(chords_m) - leg.distance_m) / 2

    best_m, found = inf, {}
    for count, (bound_m, index) in enumerate(sorted((least_m(x), i) for i, x in enumerate(legs))):
        if bound_m > best_m + slack_m:
            break
        found[index] = _nearest(legs[index], position, _sample(legs[index], position))[-1]
        best_m = min(best_m, found[index].range_m)
        yield count / len(legs)
    tied = (index for index in sorted(found) if found[index].range_m <= best_m + slack_m)
    return min(tied, key=lambda index: abs(found[index].ahead_m) // slack_m)


def _sample(line: Line, position: Position) -> list[Trial]:
    trials = [_trial(line, 0.0, position)]
    while (last := trials[-1]).along_m < line.distance_m:
        along_m = min(last.along_m + _stride_m(line, last), line.distance_m)
        trials.append(_trial(line, along_m, position))
    return trials


def _nearest(line: Line, position: Position, trials: Sequence[Trial]) -> Rounds:
    minima = [
        _refine(line, position, one, other)
        for one, other in pairwise(trials)
        if one.ahead_m > 0 >= other.ahead_m
    ]
    if trials[0].ahead_m <= 0:
        minima.append(trials[:1])
    if trials[-1].ahead_m > 0:
        minima.append(trials[-1:])
    return min(minima, key=lambda rounds: rounds[-1].range_m)


def _refine(line: Line, position: Position, astern: Trial, ahead: Trial) -> Rounds:
    """Newton's method, begun afresh from halfway whenever it would leave the bracket."""
    low_m, high_m, rounding = astern.along_m, ahead.along_m, rounding_m(line.ellipsoid)
    rounds = [min(astern, ahead, key=lambda trial: abs(trial.ahead_m))]
    for _ in range(60):
        last = rounds[-1]
        if abs(last.ahead_m) < rounding / 4 or high_m - low_m < rounding:
            break
        along_m = last.along_m + last.move_m
        if not low_m < along_m < high_m:
            along_m, rounds = (low_m + high_m) / 2, []
        rounds.append(_trial(line, along_m, position))
        low_m, high_m = (along_m, high_m) if rounds[-1].ahead_m > 0 else (low_m, along_m)
    return rounds


def _trial(line: Line, along_m: float, position: Position) -> Trial:
    earth, (point, course_deg) = line.ellipsoid, position_and_course(line, along_m)
    ends = point.lat_deg, point.lon_deg, position.lat_deg, position.lon_deg
    to = solver(earth).Inverse(*ends, _OUTPUTS)
    spread = to["M12"]
    if isinstance(line, RhumbLine):
        # k = −sin C tan φ / N
        bend = sincos(course_deg)[0] * tan(radians(point.lat_deg))
        bend /= earth.normal_radius_m(point.lat_deg)
        spread += bend * to["m12"] * sincos(to["azi1"] - course_deg)[0]
    range_m = to["s12"] if to["s12"] > rounding_m(earth) else 0.0
    return Trial(along_m, point, course_deg, range_m, wrap_course(to["azi1"]), to["m12"], spread)


def _stride_m(line: Line, trial: Trial) -> float:
    earth = line.ellipsoid
    if isinstance(line, RhumbLine) and trial.course_deg % 180:
        return max(_STRIDE * earth.parallel_radius_m(trial.point.lat_deg), rounding_m(earth))
    return _STRIDE * earth.equatorial_radius_m


def _to_pole_m(line: Line, way: float) -> float:
    """How far from its start the line can be followed, ahead (+1) or astern (−1)."""
    north = way * sincos(line.initial_course_deg or 0.0)[1]
    if not (isinstance(line, RhumbLine) and north):
        return inf
    pole = Position(copysign(90, north), 0)
    return RhumbLine.between(line.start, pole, line.ellipsoid).distance_m / abs(north)
