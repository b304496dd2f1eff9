"""Magnetic variation at sea level, from the World Magnetic Model 2025.

pygeomag is imported on first use, because the page installs it only then.
"""

from bisect import bisect_left, bisect_right
from calendar import isleap
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from functools import cache
from typing import Any, NamedTuple

from sailings.geodesy import Position
from sailings.navigation.routes.passage import Passage

YEARS = range(2025, 2030)

# The model's own zones, by the strength of the horizontal field that turns a compass card.
BLACKOUT_NT = 2000.0
CAUTION_NT = 6000.0
# That strength changes no faster than this anywhere, with some room to spare.
STEEPEST_NT_PER_M = 0.012
FASTEST_NT_PER_YEAR = 200.0
# Between waypoints, a track may go this far into a zone unnoticed; farther only on a vast route.
LEAST_STEP_NT = 100.0
_MOST_STEPS = 5000


class Magnetism(NamedTuple):
    """The variation, east positive, which is None in the blackout zone round a magnetic pole."""

    variation_deg: float | None
    horizontal_nt: float


class WeakField(NamedTuple):
    """The first leg to enter the blackout zone or, if none does, the caution zone."""

    leg: int
    blackout: bool


@cache
def _model() -> Any:
    from pygeomag import GeoMag
    from pygeomag.wmm.wmm_2025 import WMM_2025

    return GeoMag(coefficients_data=WMM_2025)


def decimal_year(time: datetime) -> float:
    year = time.astimezone(UTC).year
    length = timedelta(days=366 if isleap(year) else 365)
    return year + (time - datetime(year, 1, 1, tzinfo=UTC)) / length


def in_model(year: float) -> bool:
    return YEARS.start <= year < YEARS.stop


def magnetism(position: Position, year: float, height_km: float = 0.0) -> Magnetism | None:
    """The field at a place on the Earth in a decimal year; None outside the model's years."""
    if not in_model(year):
        return None
    field = _model().calculate(position.lat_deg, position.lon_deg, height_km, year)
    return Magnetism(field.d + 0.0 if field.h >= BLACKOUT_NT else None, field.h)


def at_start(passage: Passage, leg: int, year: float) -> Magnetism | None:
    """The field where a leg begins, which is where its initial course is steered."""
    if not passage.earth.is_earth:
        return None
    line = passage.legs[leg]
    # A course from a pole is reckoned on the meridian that the leg runs down.
    start = Position(line.start.lat_deg, line.end.lon_deg) if line.start.is_pole else line.start
    return magnetism(start, year)


def weak_field(passage: Passage, year_at: Callable[[int], float]) -> WeakField | None:
    """Where a compass is first least to be trusted, given the decimal year at each waypoint.

    The search moves along the track by the most that the field can have changed since the
    departure, so that a sample with strength to spare clears all the way for that much ahead.
    """

    def most_change_nt(to: int) -> float:
        return STEEPEST_NT_PER_M * passage.run_m[to] + FASTEST_NT_PER_YEAR * year_at(to)

    waypoints = range(len(passage.run_m))
    first = bisect_left(waypoints, float(YEARS.start), key=year_at)
    if first not in waypoints or not passage.earth.is_earth:
        return None
    at_nt, end_nt = most_change_nt(first), most_change_nt(-1)
    least_step_nt = max(LEAST_STEP_NT, (end_nt - at_nt) / _MOST_STEPS)
    caution, limit_nt = None, CAUTION_NT
    while at_nt < end_nt:
        leg = bisect_right(waypoints, at_nt, key=most_change_nt) - 1
        done = (at_nt - most_change_nt(leg)) / (most_change_nt(leg + 1) - most_change_nt(leg))
        line, year = passage.legs[leg], year_at(leg) + done * (year_at(leg + 1) - year_at(leg))
        if not (field := magnetism(line.position_at(done * line.distance_m), year)):
            break
        if field.horizontal_nt < BLACKOUT_NT:
            return WeakField(leg, blackout=True)
        if field.horizontal_nt < limit_nt:
            caution, limit_nt = WeakField(leg, blackout=False), BLACKOUT_NT
        clear_nt = at_nt + field.horizontal_nt - limit_nt
        # At a zone's edge the steps would shrink to nothing. They may overreach, but never past a
        # waypoint, since the table gives the variation there.
        ahead = bisect_right(waypoints, clear_nt, hi=len(waypoints) - 1, key=most_change_nt)
        at_nt = max(clear_nt, min(at_nt + least_step_nt, most_change_nt(ahead)))
    return caution
