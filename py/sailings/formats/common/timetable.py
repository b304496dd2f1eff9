"""From the speeds and times that a file gives to a plan's speeds, stays and departure."""

import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC, datetime
from math import inf
from typing import NamedTuple

from sailings.errors import InputError
from sailings.formats.common.coordinates import decimal, read_figure
from sailings.formats.common.imported import ImportedRoute, listed
from sailings.geodesy import LINES, WGS84
from sailings.jobs import Job, each
from sailings.navigation.routes.route import Waypoint
from sailings.navigation.routes.schedule import KNOT_M_PER_S
from sailings.notation.times import YEARS, write_time
from sailings.notation.tokens import quoted
from sailings.notes import warning

# Programs differ a little on a leg's length, so a shorter gap between times is not a stay.
_LEAST_STAY_S = 60


class Timing(NamedTuple):
    """What a file says of one waypoint. The speed is of the leg that arrives there."""

    speed_kn: float | None = None
    stay_s: float | None = None
    arrival: datetime | None = None
    departure: datetime | None = None


def read_knots(text: str | None) -> float | None:
    """A speed of zero is how files say that there is none."""
    if not (text := (text or "").strip()):
        return None
    if (speed_kn := read_figure(text, "speed")) < 0:
        raise InputError(f"The speed {quoted(text)} is negative.")
    return speed_kn or None


def read_instant(text: str | None) -> datetime | None:
    """An XML date and time, in UTC unless it says otherwise. The year 1 stands for none."""
    if not (text := (text or "").strip()) or text.startswith("0001"):
        return None
    try:
        time = datetime.fromisoformat(text)
    except ValueError:
        time = datetime.min
    if time.year not in YEARS[1:-1] or not re.search(r"[T ][0-9]", text):
        raise InputError(f"{quoted(text)} is not a date and time.")
    return time if time.tzinfo else time.replace(tzinfo=UTC)


def write_instant(time: datetime) -> str:
    return write_time(time).replace("+00:00", "Z")


def write_period(duration_s: float) -> str:
    """As ISO 8601 has it: PT26H30M."""
    minutes, seconds = divmod(round(duration_s, 6), 60)
    parts = zip((*divmod(minutes, 60), round(seconds, 6)), "HMS", strict=True)
    return "PT" + ("".join(decimal(count) + unit for count, unit in parts if count) or "0S")


def write_knots(speed_kn: float) -> str:
    """A speed that was worked out needs no more figures than keep its arrival to the second."""
    return decimal(float(f"{speed_kn:.9g}"))


def with_schedule(
    imported: ImportedRoute, timings: Sequence[Timing], speed_kn: float | None = None
) -> Job[ImportedRoute]:
    """The route with the speeds, stays and departure that follow from its file's timings.

    Every reader hands its times to this. `speed_kn` is the file's for legs with none of their own.
    """
    fields = {}
    if departure := timings[0].departure or timings[0].arrival:
        fields["departure"] = write_instant(departure)
    if speed_kn:
        fields["speed"] = decimal(speed_kn)
    route = imported.route
    speeds, stays, missed = yield from _speeds_and_stays(route.waypoints, timings, speed_kn)

    def timed(index: int) -> Waypoint:
        if speeds[index] is None and stays[index] is None:
            return route.waypoints[index]
        return replace(route.waypoints[index], speed_kn=speeds[index], stay_s=stays[index])

    waypoints = yield from each(range(len(timings)), timed)
    note = warning(
        f"The file's times do not follow from its speeds at waypoint {listed(missed)}. "
        "The speeds are used."
    )
    imported = imported._replace(route=replace(route, waypoints=tuple(waypoints)))
    return imported.noted([note] if missed else [], **fields)


def _speeds_and_stays(
    waypoints: Sequence[Waypoint], timings: Sequence[Timing], speed_kn: float | None
) -> Job[tuple[list[float | None], list[float | None], list[str]]]:
    """Each as given, or else as the times imply; and the waypoints at which the two disagree."""
    speeds = [None, *(timing.speed_kn for timing in timings[1:])]
    stays = [timing.stay_s for timing in timings]
    last = max((n for n, one in enumerate(timings) if one.arrival or one.departure), default=0)
    # The clock is at the last time known, plus the legs since then that have a speed.
    clock_s = _seconds(timings[0].departure or timings[0].arrival)
    free: list[int] = []  # the legs since then that have none
    free_m, missed = 0.0, []
    for index in range(1, last + 1):
        timing, start, end = timings[index], waypoints[index - 1], waypoints[index]
        leg_m = LINES[end.line].between(start.position, end.position, WGS84).distance_m
        if not (leg_kn := timing.speed_kn or speed_kn):
            free.append(index)
            free_m += leg_m
        elif clock_s is not None:
            clock_s += leg_m / leg_kn / KNOT_M_PER_S
        arrival_s, leaving_s = _seconds(timing.arrival), _seconds(timing.departure)
        if leaving_s is not None and timing.stay_s is None:
            if arrival_s is not None:
                stays[index] = max(leaving_s - arrival_s, 0.0) or None
            elif clock_s is not None and not free_m and leaving_s - clock_s >= _LEAST_STAY_S:
                stays[index] = _rounded_s(leaving_s - clock_s)
        if arrival_s is None and leaving_s is not None:
            arrival_s = leaving_s - (stays[index] or 0)
        if arrival_s is not None:
            if clock_s is not None and free_m and arrival_s > clock_s:
                for leg in free:
                    speeds[leg] = float(write_knots(free_m / (arrival_s - clock_s) / KNOT_M_PER_S))
            elif clock_s is not None and abs(arrival_s - clock_s) > _slack_s(leg_m, leg_kn):
                missed.append(str(index + 1))
            clock_s, free, free_m = arrival_s, [], 0.0
        if clock_s is not None:
            clock_s += stays[index] or 0
        if not index % 25:
            yield 0.0
    return speeds, stays, missed


def _seconds(time: datetime | None) -> float | None:
    return time.timestamp() if time else None


def _rounded_s(stay_s: float) -> float:
    """Times are given to the second, so a stay that close to a whole minute is one."""
    whole_s = 60.0 * round(stay_s / 60)
    return whole_s if abs(stay_s - whole_s) <= 1 else float(round(stay_s))


def _slack_s(leg_m: float, leg_kn: float | None) -> float:
    """Five minutes, and the 1% by which a leg may differ on another program's figure."""
    return 300 + 0.01 * leg_m / (leg_kn or inf) / KNOT_M_PER_S
