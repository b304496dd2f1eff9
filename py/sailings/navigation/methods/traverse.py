"""Plane and traverse sailing: several runs on a flat sea, to one course and distance made good."""

from collections.abc import Sequence
from math import fsum, hypot
from typing import NamedTuple

from sailings.geodesy.angles import course_of, sincos


class Run(NamedTuple):
    """A course and distance, with its difference of latitude and its departure."""

    course_deg: float
    distance_m: float
    north_m: float
    east_m: float


class Traverse(NamedTuple):
    """Runs and their sum. One that ends where it began makes good no course."""

    runs: Sequence[Run]
    course_deg: float | None
    distance_m: float
    north_m: float
    east_m: float
    total_m: float


def plane_run(course_deg: float, distance_m: float) -> Run:
    """l = D cos C,  p = D sin C"""
    east, north = sincos(course_deg)
    return Run(course_deg, distance_m, distance_m * north + 0.0, distance_m * east + 0.0)


def traverse(runs: Sequence[Run]) -> Traverse:
    """tan C = Σp / Σl,  D = √((Σl)² + (Σp)²)"""
    total_m = fsum(run.distance_m for run in runs)
    sums_m = fsum(run.north_m for run in runs), fsum(run.east_m for run in runs)
    # What is left of runs that cancel is rounding, and must not pass for a direction.
    north_m, east_m = (sum_m if abs(sum_m) > 1e-14 * total_m else 0.0 for sum_m in sums_m)
    distance_m = hypot(north_m, east_m)
    course_deg = course_of(east_m, north_m) if distance_m else None
    return Traverse(runs, course_deg, distance_m, north_m, east_m, total_m)
