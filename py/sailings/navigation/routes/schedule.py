"""When a passage is sailed: each leg at its own speed or else at the voyage's, with its stays."""

from collections.abc import Sequence
from datetime import UTC, datetime, timedelta, timezone
from typing import NamedTuple

from sailings.errors import InputError
from sailings.geodesy.ellipsoids import NAUTICAL_MILE_M
from sailings.navigation.routes.passage import Passage

KNOT_M_PER_S = NAUTICAL_MILE_M / 3600
_CENTURY_S = 100 * 365.25 * 86400


class Voyage(NamedTuple):
    """One sailing of a route. An `arrival` stands in place of the speed, and has a departure."""

    departure: datetime | None = None
    speed_kn: float | None = None
    arrival: datetime | None = None
    zone: timezone = UTC
    vessel: str = ""
    name: str = ""
    draught: str = ""


class Schedule(NamedTuple):
    """Whatever is known of the times; the rest is None.

    `speed_kn` is for the legs that have none of their own. `arrivals_s` counts from leaving the
    first waypoint. It stops short at a leg with no speed, and is empty if no leg has one.
    """

    passage: Passage
    departure: datetime | None
    speed_kn: float | None
    arrivals_s: Sequence[float]

    @classmethod
    def of(cls, passage: Passage, voyage: Voyage) -> "Schedule":
        speed_kn = voyage.speed_kn
        if voyage.departure and voyage.arrival:
            speed_kn = _speed_needed(passage, (voyage.arrival - voyage.departure).total_seconds())
        arrivals_s = _arrivals_s(passage, speed_kn)
        if arrivals_s and arrivals_s[-1] > _CENTURY_S and not voyage.arrival:
            if speed_kn and _fixed(passage)[0] <= _CENTURY_S:
                raise InputError(
                    "At this speed the passage would take more than 100 years.", "speed"
                )
            raise InputError("The legs' speeds and the stays take more than 100 years.", "points")
        return cls(passage, voyage.departure, speed_kn, arrivals_s)

    @property
    def duration_s(self) -> float | None:
        """From leaving the first waypoint to reaching the last."""
        return self.arrivals_s[-1] if len(self.arrivals_s) > len(self.passage.legs) else None

    @property
    def stays_s(self) -> float:
        return _stays_s(self.passage)

    @property
    def mean_speed_kn(self) -> float | None:
        under_way_s = (self.duration_s or 0.0) - self.stays_s
        return self.passage.distance_m / under_way_s / KNOT_M_PER_S if under_way_s > 0 else None

    def speed_to(self, index: int) -> float | None:
        """The speed on the leg that arrives at a waypoint."""
        return (self.passage.route.waypoints[index].speed_kn or self.speed_kn) if index else None

    def arrival(self, index: int) -> datetime | None:
        if self.departure is None or not 0 <= index < len(self.arrivals_s):
            return None
        return self.departure + timedelta(seconds=self.arrivals_s[index])

    def leaving(self, index: int) -> datetime | None:
        if not (arrival := self.arrival(index)) or not index:
            return arrival
        return arrival + timedelta(seconds=self.passage.route.waypoints[index].stay_s or 0)


def _arrivals_s(passage: Passage, speed_kn: float | None) -> list[float]:
    ends = passage.route.waypoints[1:]
    if not passage.run_m or not (speed_kn or any(end.speed_kn for end in ends)):
        return []
    arrivals_s, leaving_s = [0.0], 0.0
    for leg, end in zip(passage.legs, ends, strict=True):
        if leg_kn := end.speed_kn or speed_kn:
            leaving_s += leg.distance_m / leg_kn / KNOT_M_PER_S
        elif leg.distance_m:
            break
        arrivals_s.append(leaving_s)
        leaving_s += end.stay_s or 0
    return arrivals_s


def _stays_s(passage: Passage) -> float:
    return sum(waypoint.stay_s or 0.0 for waypoint in passage.route.waypoints[1:-1])


def _fixed(passage: Passage) -> tuple[float, float]:
    """The time taken by stays and by legs with their own speeds, and the length of the others."""
    fixed_s, free_m = _stays_s(passage), 0.0
    for leg, end in zip(passage.legs, passage.route.waypoints[1:], strict=True):
        if end.speed_kn:
            fixed_s += leg.distance_m / end.speed_kn / KNOT_M_PER_S
        else:
            free_m += leg.distance_m
    return fixed_s, free_m


def _speed_needed(passage: Passage, duration_s: float) -> float | None:
    """The speed that arrives on time. There is none for a passage that goes nowhere."""
    if duration_s <= 0:
        raise InputError("The arrival must be later than the departure.", "arrival")
    if not passage.distance_m:
        return None
    fixed_s, free_m = _fixed(passage)
    if not free_m:
        raise InputError(
            "Every leg has its own speed, so there is none to find. "
            "Clear the speed of the legs that may change.",
            "arrival",
        )
    if fixed_s >= duration_s:
        raise InputError(
            f"The stays and the legs with their own speeds take {fixed_s / 3600:,.1f} h of the "
            f"{duration_s / 3600:,.1f} h allowed, which leaves no time for the other legs.",
            "arrival",
        )
    return free_m / (duration_s - fixed_s) / KNOT_M_PER_S
