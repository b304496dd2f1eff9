"""The speeds and times of a GPX route: OpenCPN's plan, or else the times at its points."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from sailings.errors import InputError
from sailings.formats.common.imported import ImportedRoute
from sailings.formats.common.timetable import (
    Timing,
    leg_length_m,
    read_instant,
    read_knots,
    with_schedule,
    zone_notes,
)
from sailings.jobs import Job, each
from sailings.navigation.routes.route import Waypoint
from sailings.navigation.routes.schedule import KNOT_M_PER_S
from sailings.notation.times import read_duration
from sailings.notation.tokens import quoted
from sailings.notes import Note, warning

_OPENCPN_KN = 5.0  # its default speed, which it leaves out of a file
# A point's time is often when it was drawn. Those of a plan give no leg more than the one speed,
# and the whole route no less than the other.
_FASTEST_KN, _SLOWEST_KN = 50, 0.5


class Times:
    """The text for a route, and for its points by their index."""

    def __init__(self) -> None:
        self.route: dict[str, str] = {}
        self.points: dict[int, dict[str, str]] = {}

    def applied(self, imported: ImportedRoute, is_opencpn: bool) -> Job[ImportedRoute]:
        try:
            return (yield from self._applied(imported, is_opencpn or "time_display" in self.route))
        except InputError as error:
            return imported.noted([warning(f"The speeds and times are not used. {error.cause}")])

    def _applied(self, imported: ImportedRoute, is_opencpn: bool) -> Job[ImportedRoute]:
        waypoints, notes = imported.route.waypoints, []
        timings = yield from each(range(len(waypoints)), self._timing)
        speed_kn = read_knots(self.route.get("planned_speed"))
        is_planned = any(timing != Timing() for timing in timings)
        if is_planned and is_opencpn and "planned_speed" not in self.route:
            speed_kn = _OPENCPN_KN
            notes.append(Note("The file gives no speed, which in OpenCPN means 5 kn."))
        clock = self.route.get("time_display", "").strip()
        if clock not in ("", "UTC") and any(timing.departure for timing in timings):
            text = f"The times are read as UTC, though OpenCPN showed them by {quoted(clock)}."
            # It writes a time of leaving with no zone, and the departure with one.
            is_in_doubt = zone_notes(own.get("etd", "") for own in self.points.values())
            notes.append(Note(text, is_warning=bool(is_in_doubt)))
        notes += zone_notes([self.route.get("planned_departure", "")])
        texts = {index: own["time"] for index, own in self.points.items() if own.get("time")}
        if texts and not is_planned and (passings := (yield from _as_plan(waypoints, texts))):
            timings = passings
            notes += [Note("The points' times are taken as the plan."), *zone_notes(texts.values())]
        elif texts:
            why = "the route has a plan of its own" if is_planned else "they make no plan"
            notes.append(unused_times(list(texts.values()), why))
        return (yield from with_schedule(imported.noted(notes), timings, speed_kn))

    def _timing(self, index: int) -> Timing:
        given = self.points.get(index, {})
        leaving = given.get("etd") or (None if index else self.route.get("planned_departure"))
        stay_s = read_duration(given["stay"]) if "stay" in given else None
        return Timing(read_knots(given.get("planned_speed")), stay_s, None, read_instant(leaving))


def unused_times(texts: Sequence[str], why: str) -> Note:
    span = " to ".join(map(quoted, dict.fromkeys((texts[0], texts[-1]))))
    return warning(f"The points' times, {span}, are not used, since {why}.")


def _as_plan(waypoints: Sequence[Waypoint], texts: dict[int, str]) -> Job[list[Timing]]:
    """A timing for each waypoint, or none at all if no vessel would keep such times."""
    try:
        read = yield from each(texts.values(), read_instant)
    except InputError:
        return []
    times = [(index, time) for index, time in zip(texts, read, strict=True) if time]
    if len(times) < 2 or times[0][0] != 0:
        return []
    legs_m = yield from each(pairwise(waypoints), lambda ends: leg_length_m(*ends))
    run_m = [0.0, *accumulate(legs_m)]
    timings = [Timing(departure=times[0][1]), *[Timing()] * len(legs_m)]
    under_way_s = 0.0
    for (start, left), (end, time) in pairwise(times):
        taken_s, gone_m = (time - left).total_seconds(), run_m[end] - run_m[start]
        if gone_m > _FASTEST_KN * KNOT_M_PER_S * taken_s:
            return []
        # A point that is repeated with a later time is a stay.
        timings[end] = Timing(arrival=time) if gone_m else Timing(departure=time)
        under_way_s += taken_s if gone_m else 0
    return timings if run_m[times[-1][0]] > _SLOWEST_KN * KNOT_M_PER_S * under_way_s else []
