"""From the speeds and times that a file gives to a plan's speeds, stays and departure."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from itertools import pairwise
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
from sailings.notes import Note, warning

# Programs differ a little on a leg's length, so a shorter gap between times is not a stay.
_LEAST_STAY_S = 60
_ZONE = re.compile(r"(?i)(?:Z|UTC|GMT|[-+][0-9]{1,2}(?::?[0-9]{2})?)$")  # 09:00Z, 09:00+02:00
WINDOWS_UNUSED = warning("The schedule's time windows are not used: the plan has only its times.")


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


def zone_notes(times: Iterable[str]) -> list[Note]:
    """The warning for a file with these times, if any of them does not name its clock."""
    for text in map(str.strip, times):
        if text and not text.startswith("0001") and not _ZONE.search(text):
            return [warning(f"Times that name no zone, such as {quoted(text)}, are taken as UTC.")]
    return []


def stray_notes(ids: Iterable[str]) -> list[Note]:
    """The warning for a schedule that gives these ids, which no waypoint has."""
    strays = listed(map(quoted, ids))
    text = f"The schedule's entries for {strays} are not used, as no waypoint has such an id."
    return [warning(text)] if strays else []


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
    route = imported.route
    speeds, stays, missed = yield from _speeds_and_stays(route.waypoints, timings, speed_kn)

    def timed(index: int) -> Waypoint:
        if speeds[index] is None and stays[index] is None:
            return route.waypoints[index]
        return replace(route.waypoints[index], speed_kn=speeds[index], stay_s=stays[index])

    waypoints = yield from each(range(len(timings)), timed)
    fields, notes = {}, []
    first = next((n for n, one in enumerate(timings) if one.arrival or one.departure), None)
    if first is not None:
        if departure := (yield from _departure(waypoints[: first + 1], timings[first], speed_kn)):
            fields["departure"] = write_instant(departure)
        else:
            notes.append(
                f"The file's times begin at waypoint {first + 1:,}, and no departure follows from "
                "them, so the plan has no dates. Give the departure."
            )
    if speed_kn:
        fields["speed"] = decimal(speed_kn)
    elif timings[0].speed_kn and not all(speeds[1:]):
        notes.append(
            "The speed at the first waypoint is not used, since each is taken for the leg that "
            "arrives at its waypoint."
        )
    if missed:
        notes.append(
            f"The file's times do not follow from its speeds at waypoint {listed(missed)}. "
            "The speeds are used."
        )
    if at_odds := listed(str(n) for n, one in enumerate(timings[1:], 2) if _is_at_odds(one)):
        notes.append(
            f"The time of leaving waypoint {at_odds} is not used, as it does not follow from the "
            "arrival and the stay."
        )
    imported = imported._replace(route=replace(route, waypoints=tuple(waypoints)))
    return imported.noted(list(map(warning, notes)), **fields)


def _departure(
    waypoints: Sequence[Waypoint], timing: Timing, speed_kn: float | None
) -> Job[datetime | None]:
    """Worked back from the time at the last of these waypoints, if the legs have speeds."""
    if len(waypoints) == 1:
        return timing.departure or timing.arrival
    time = timing.arrival or timing.departure
    speeds = [end.speed_kn or speed_kn or 0.0 for end in waypoints[1:]]
    if not (time and all(speeds)):
        return None
    legs_m = yield from each(pairwise(waypoints), lambda ends: leg_length_m(*ends))
    taken_s = sum(m / kn / KNOT_M_PER_S for m, kn in zip(legs_m, speeds, strict=True))
    stayed_at = waypoints[1:-1] if timing.arrival else waypoints[1:]
    taken_s += sum(waypoint.stay_s or 0 for waypoint in stayed_at)
    if taken_s > (time - datetime(YEARS[1], 1, 1, tzinfo=UTC)).total_seconds():
        return None
    return time - timedelta(seconds=round(taken_s))


def _is_at_odds(timing: Timing) -> bool:
    if not (timing.arrival and timing.departure):
        return False
    stayed_s = (timing.departure - timing.arrival).total_seconds()
    expected_s = max(stayed_s, 0) if timing.stay_s is None else timing.stay_s
    return abs(stayed_s - expected_s) >= _LEAST_STAY_S


def leg_length_m(start: Waypoint, end: Waypoint) -> float:
    return LINES[end.line].between(start.position, end.position, WGS84).distance_m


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
        timing, leg_m = timings[index], leg_length_m(waypoints[index - 1], waypoints[index])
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
