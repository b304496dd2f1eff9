"""What must be said of a passage: of its legs, its times and its compass."""

from collections.abc import Callable, Iterator
from datetime import datetime

from sailings.geodesy import Geodesic, RhumbLine
from sailings.navigation.routes import magnetic
from sailings.navigation.routes.passage import Passage
from sailings.navigation.routes.schedule import Schedule
from sailings.notation.style import Style
from sailings.notes import Note, warning
from sailings.tools.common.end_notes import geodesic_notes, rhumb_notes

_MOST_LEG_NOTES = 3


def leg_notes(passage: Passage, style: Style) -> list[Note]:
    """What is undefined about the legs, or could be otherwise."""
    if not passage.legs:
        return [Note("A route needs two waypoints to have a leg.")]
    notes = list(_of_each_leg(passage, style))
    if len(notes) <= _MOST_LEG_NOTES:
        return notes
    any_warning = any(note.is_warning for note in notes[_MOST_LEG_NOTES:])
    later = Note("Later legs have notes of the same kind.", is_warning=any_warning)
    return [*notes[:_MOST_LEG_NOTES], later]


def _of_each_leg(passage: Passage, style: Style) -> Iterator[Note]:
    for number, leg in enumerate(passage.legs, 2):
        # Only a leg of no length, or one about half way round, can be in doubt.
        if not leg.distance_m:
            text = f"Waypoint {number} is the same place as the one before, so it has no course."
            yield Note(text)
        elif 150 < abs(leg.end.lon_deg - leg.start.lon_deg) < 210:
            notes = geodesic_notes(leg, style) if isinstance(leg, Geodesic) else []
            notes += rhumb_notes(leg) if isinstance(leg, RhumbLine) else []
            yield from (note.prefixed(f"Leg to waypoint {number}: ") for note in notes)


def schedule_notes(schedule: Schedule) -> Iterator[Note]:
    if schedule.arrivals_s and schedule.duration_s is None:
        yield warning(
            f"The leg to waypoint {len(schedule.arrivals_s) + 1} has no speed, so there are no "
            "times from there on. Give a speed for the legs that have none."
        )
    waypoints = schedule.passage.route.waypoints
    if schedule.speed_kn and waypoints[1:] and all(end.speed_kn for end in waypoints[1:]):
        yield warning("Every leg has its own speed, so the voyage's speed is not used.")
    if schedule.arrivals_s and waypoints[0].stay_s:
        yield warning("The passage begins on leaving waypoint 1, so the stay there is not counted.")


def which_date(schedule: Schedule | None, today: datetime, style: Style) -> str:
    if schedule and schedule.arrival(0):
        return "the time it is begun"
    if schedule and schedule.departure:
        return "the date of departure"
    return f"today, {style.time(today.isoformat()).rpartition(' ')[0]}"


def magnetic_notes(passage: Passage, year_at: Callable[[int], float], date: str) -> Iterator[Note]:
    if not passage.earth.is_earth:
        yield Note("Magnetic variation is given on the Earth only.")
        return
    first, last = year_at(0), year_at(len(passage.legs) - 1)
    years = f"WMM2025 covers {magnetic.YEARS[0]} to {magnetic.YEARS[-1]} only"
    if last < magnetic.YEARS.start or first >= magnetic.YEARS.stop:
        yield Note(f"No leg has a variation for {date}: {years}.")
        return
    yield Note(f"Courses and variation (WMM2025) are at the start of each leg, for {date}.")
    if not (magnetic.in_model(first) and magnetic.in_model(last)):
        yield Note(f"{years}, so legs begun in other years have no variation.")
    if weak := magnetic.weak_field(passage, year_at):
        where = f"Near the magnetic pole, first on the leg to waypoint {weak.leg + 2}"
        effect = "is less accurate. Use it with caution"
        if weak.blackout:
            effect = "cannot be trusted, and a leg begun there has no variation"
        yield warning(f"{where}, a magnetic compass {effect}.")
