"""A route's schedule, from the times in its rows and those that stand above them."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, datetime, timedelta, timezone
from typing import NamedTuple, TypeAlias

from sailings.errors import InputError
from sailings.formats.common.imported import ImportedRoute, listed
from sailings.formats.common.timetable import Timing, with_schedule
from sailings.formats.tables.source import TableSource
from sailings.formats.tables.stated.statements import Statements
from sailings.jobs import Job
from sailings.notation.times import read_time
from sailings.notation.tokens import quoted
from sailings.notes import Note

NO_CLOCK = timezone(timedelta(), "assumed")
_FIGURES = re.compile(r"^([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]([0-9]{4})")  # 05/06/2027
_DAY_FIRST, _MONTH_FIRST = r"\3-\2-\1", r"\3-\1-\2"
_UTC_TIME = re.compile(r"2[0-8][0-9]{2}-[0-9-]{5}T[0-9:]{8}Z")  # as our own CSV has them


class TimeCell(NamedTuple):
    """A time as it was written, with its line's number, or 0 if it stands above the table.

    One that `is_local` is not on UTC, whatever a title says.
    """

    text: str
    zone: timezone | None = None
    number: int = 0
    is_local: bool = False


# By the index of the waypoint and "arrival" or "departure", which sorts them as they happen.
TimeCells: TypeAlias = dict[tuple[int, str], TimeCell]
_Times: TypeAlias = dict[tuple[int, str], datetime]


def with_times(
    imported: ImportedRoute,
    timings: list[Timing],
    cells: TimeCells,
    source: TableSource,
    said: Statements,
) -> Job[ImportedRoute]:
    """The route with its schedule. `timings` have the speeds and stays."""
    ends = {"departure": 0, "arrival": len(timings) - 1}
    above = {(ends[role], role): text for role, text in said.times.items()} | dict(source.times)
    order = _date_order([*above.values(), *(cell.text for cell in cells.values())])
    notes = said.notes()
    for (index, role), text in above.items():
        own = cells.setdefault((index, role), TimeCell(text)) if index < len(timings) else None
        zone = (own and own.zone) or said.zone or UTC
        if not own or _time(own.text, zone, order) != _time(text, zone, order):
            notes.append(time_warning(f"The {role} {quoted(text)} above the table is not used."))
    times = yield from _read_times(cells, order, source, said, notes)
    for index in {index for index, _ in times}:
        arrival, departure = times.get((index, "arrival")), times.get((index, "departure"))
        timings[index] = timings[index]._replace(arrival=arrival, departure=departure)
    speed_kn = source.speed_kn or said.speed_kn
    if source.typed and speed_kn:  # the box for the speed is the user's
        notes.append(time_warning("The speed above the points is not used. Give it as the speed."))
        speed_kn = None
    if not speed_kn and (unsure := listed(_without_arrival(timings))):
        text = f"Waypoint {unsure} has a departure, but no arrival, stay or speed to it."
        notes.append(time_warning(f"{text} The vessel is taken not to stop there."))
    if speed_kn:  # legs at the route's speed have none of their own
        timings = [t._replace(speed_kn=None) if t.speed_kn == speed_kn else t for t in timings]
    if speed_kn or timings.count(Timing()) < len(timings):
        imported = yield from with_schedule(imported, timings, speed_kn)
    if times and "departure" not in imported.fields:
        text = "The first waypoint has no time, so the later ones are not kept. Give the departure."
        notes.append(time_warning(text))
    return imported.noted(notes)


def year_first(text: str, label: str) -> str:
    """A date in figures, in the order that its label gives, as in `ETD (dd/mm/yyyy)`."""
    if not _FIGURES.match(text):
        return text
    order = re.search(r"(?i)(?<![a-z/.-])(?:(d+[-/.]%?m)|m+[-/.]%?d)[dm]*[-/.]%?y", label)
    return _FIGURES.sub(_DAY_FIRST if order[1] else _MONTH_FIRST, text) if order else text


def time_warning(text: str) -> Note:
    return Note(text, is_warning=True, topic="route only")


def _without_arrival(timings: list[Timing]) -> Iterator[str]:
    """The waypoints where a stay could not be told from a slow leg."""
    for number, (speed_kn, stay_s, arrival, departure) in enumerate(timings[1:], 2):
        if departure and not (arrival or speed_kn) and stay_s is None:
            yield str(number)


def _read_times(
    cells: TimeCells, order: str, source: TableSource, said: Statements, notes: list[Note]
) -> Job[_Times]:
    """If one is unsound only the first departure is kept, or a stay could pass for a slow leg."""
    times: _Times = {}
    faults: list[tuple[tuple[int, str], str]] = []
    latest = None
    for count, (at, cell) in enumerate(sorted(cells.items()), 1):
        if faults and at[0]:
            break
        stated = None if cell.is_local and said.zone == UTC else said.zone
        if time := _time(cell.text, cell.zone or stated or NO_CLOCK, order):
            if latest and time < latest:
                late = (0, "arrival"), "is later than the departure"
                faults.append((at, "is earlier than the time before it") if at[0] else late)
            times[at] = latest = time
        elif at != (0, "arrival") or re.search("[0-9]", cell.text):  # not a word such as Start
            faults.append((at, "is not a clear date and time"))
        if not count % 100:
            yield 0.0
    if faults:
        (at, fault), *_ = faults
        times = {first: time for first, time in times.items() if first == (0, "departure")}
        text = f"The {at[1]} {quoted(cells[at].text)} {fault}, and is left out."
        if len(cells) > len(times) + 1:
            text += " Only the first departure is used." if times else " No time is used."
        number = cells[at].number
        notes.append(time_warning(source.at(number, text).cause if number else text))
    if assumed := [at for at, time in times.items() if time.tzinfo is NO_CLOCK]:
        cell = cells[assumed[0]]
        what = f"{assumed[0][1]} {quoted(cell.text)}"
        if said.zones or cell.is_local or cell.zone or cell.text.endswith("LT"):
            text = f"The clock named for the {what} is not understood: UTC is assumed."
            notes.append(time_warning(f"{text} Give its offset, such as UTC+2."))
        else:
            verb = "and later times name" if len(assumed) > 1 else "names"
            notes.append(time_warning(f"The {what} {verb} no clock: UTC is assumed."))
    return times


def _date_order(texts: list[str]) -> str:
    """How to put dates year first, if some have only one reading and those agree."""
    dates = [date for text in texts if (date := _FIGURES.match(text))]
    is_day_first = any(int(date[1]) > 12 for date in dates)
    is_month_first = any(int(date[2]) > 12 for date in dates)
    if is_day_first == is_month_first:
        return ""
    return _DAY_FIRST if is_day_first else _MONTH_FIRST


def _time(text: str, zone: timezone, order: str) -> datetime | None:
    with suppress(InputError, ValueError):
        if _UTC_TIME.fullmatch(text):
            return datetime.fromisoformat(text)
        if re.search("[0-9]", text):  # not "now"
            text = _FIGURES.sub(order, text) if order else text
            return read_time(text.removesuffix("LT"), zone)
    return None
