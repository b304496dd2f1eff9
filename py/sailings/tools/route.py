"""A passage plan: each leg of a route, with its courses, distances and times."""

from collections.abc import Callable, Iterator
from datetime import UTC, datetime, timezone
from functools import partial
from itertools import islice

from sailings.errors import InputError, blaming
from sailings.formats.points import read_points
from sailings.geodesy import Geodesic, RhumbLine
from sailings.geodesy.angles import wrap_course
from sailings.jobs import finish
from sailings.navigation import magnetic
from sailings.navigation.passage import Passage, lay_off
from sailings.navigation.schedule import Schedule
from sailings.navigation.separation import farthest
from sailings.notation.quantities import read_speed
from sailings.notation.style import Style
from sailings.notation.times import read_time, read_zone, write_time, write_zone
from sailings.report import Column, Figure, Lazy, Path, Report, Row, Table, Value
from sailings.report.end_notes import geodesic_notes, rhumb_notes
from sailings.report.tool import POINTS, Example, Field, Form, Tool

_MOST_LEG_NOTES = 3
_COLUMNS = (
    Column("name", "Waypoint", "text"),
    Column("lat_deg", "Latitude", "latitude"),
    Column("lon_deg", "Longitude", "longitude"),
    Column("line", "Leg to here", "text"),
    Column("inbound_course_deg", "True course", "course"),
    Column("inbound_variation_deg", "Variation", "variation"),
    Column("inbound_magnetic_course_deg", "Magnetic", "course"),
    Column("inbound_distance_m", "Leg length", "distance"),
    Column("inbound_separation_m", "Lines apart", "distance"),
    Column("run_distance_m", "Run", "distance"),
    Column("remaining_distance_m", "To go", "distance"),
)


def _compute(form: Form) -> Report:
    route = form.read("points", read_points, "the waypoints, one to a line")
    return passage_report(finish(lay_off(route, form.earth)), form)


def passage_report(passage: Passage, form: Form) -> Report:
    """The report on a passage already laid off. Its rows are worked out only when looked at."""
    zone = form.optional("zone", read_zone) or UTC
    schedule = _schedule(passage.distance_m, form, zone)
    report = _figures(schedule, zone)
    report.notes = _leg_notes(passage, form.style)
    rhumbs = [leg for leg in passage.legs if isinstance(leg, RhumbLine)]
    geodesics = [leg for leg in passage.legs if isinstance(leg, Geodesic)]
    report.paths = [p for p in (Path("rhumb", rhumbs), Path("geodesic", geodesics)) if p.lines]
    if form.brief:
        return report

    today = datetime.now(UTC).replace(hour=12, minute=0, second=0, microsecond=0)

    def year_at(index: int) -> float:
        time = schedule.time_at(passage.run_m[index]) or schedule.departure or today
        return magnetic.decimal_year(time)

    clocks = {}
    if schedule.time_at(0):
        clocks[Column("arrival_utc", "Arrival UTC", "time")] = UTC
        if zone != UTC:
            clocks[Column("arrival_local", f"Arrival {write_zone(zone)}", "time")] = zone

    def row(index: int) -> Row:
        time = schedule.time_at(passage.run_m[index])
        times = {column.key: _written(time, clock) for column, clock in clocks.items()}
        return _row(passage, index, year_at) | times

    title = "Waypoints, each with the leg that arrives at it"
    report.tables = [Table("waypoints", title, [*_COLUMNS, *clocks], Lazy(len(passage.run_m), row))]
    if passage.legs:
        report.notes += _magnetic_notes(passage, year_at, _which_date(schedule, today, form.style))
    return report


def _schedule(distance_m: float, form: Form, zone: timezone) -> Schedule:
    read = partial(read_time, zone=zone)
    if "arrival" in form:
        if "speed" in form:  # the page comes here without passing through Tool.run
            raise InputError("Give either speed or arrival, not both.", "arrival")
        departure = form.read("departure", read, "the departure too, to find the speed needed")
        with blaming("arrival"):
            return Schedule.between(distance_m, departure, form.read("arrival", read))
    if "speed" not in form:
        return Schedule(distance_m, form.optional("departure", read))
    with blaming("speed"):
        speed_kn = form.read("speed", read_speed)
        return Schedule.at_speed(distance_m, form.optional("departure", read), speed_kn)


def _written(time: datetime | None, zone: timezone) -> str | None:
    return write_time(time, zone) if time else None


def _figures(schedule: Schedule, zone: timezone) -> Report:
    """The figures that are known make the answer; the others are folded away."""
    arrival = schedule.time_at(schedule.distance_m)
    distance = Figure("Distance", [Value("total_distance_m", "distance", schedule.distance_m)])
    under_way = Figure(
        "Under way",
        [
            Value("duration_s", "duration", schedule.duration_s),
            Value("speed_kn", "speed", schedule.speed_kn),
        ],
    )
    local = Figure(
        "Arrival", [Value("arrival_local", "time", _written(arrival, zone), write_zone(zone))]
    )
    in_utc = [
        Figure(
            "Departure", [Value("departure_utc", "time", _written(schedule.departure, UTC), "UTC")]
        ),
        Figure("Arrival", [Value("arrival_utc", "time", _written(arrival, UTC), "UTC")]),
    ]
    figures = [distance, under_way, local]
    known = 3 if arrival else 2 if schedule.speed_kn else 1
    return Report(figures[:known], figures[known:] + in_utc)


def _row(passage: Passage, index: int, year_at: Callable[[int], float]) -> Row:
    waypoint = passage.route.waypoints[index]
    row: Row = dict.fromkeys(column.key for column in _COLUMNS)
    row.update(
        name=waypoint.name,
        lat_deg=waypoint.position.lat_deg,
        lon_deg=waypoint.position.lon_deg,
        run_distance_m=passage.run_m[index],
        remaining_distance_m=passage.distance_m - passage.run_m[index],
    )
    if index:
        leg = passage.legs[index - 1]
        course_deg = leg.initial_course_deg
        field = magnetic.at_start(passage, index - 1, year_at(index - 1))
        variation_deg = field.variation_deg if field else None
        row.update(
            line=waypoint.line,
            inbound_course_deg=course_deg,
            inbound_variation_deg=variation_deg,
            inbound_distance_m=leg.distance_m,
            inbound_separation_m=farthest(leg.start, leg.end, passage.earth).distance_m,
        )
        if course_deg is not None and variation_deg is not None:
            row["inbound_magnetic_course_deg"] = wrap_course(course_deg - variation_deg)
    return row


def _leg_notes(passage: Passage, style: Style) -> list[str]:
    """What is undefined about the legs, or could be otherwise."""
    if not passage.legs:
        return ["A route needs two waypoints to have a leg."]

    def doubts() -> Iterator[str]:
        for number, leg in enumerate(passage.legs, 2):
            # A cheap sieve: only a leg of no length, or half way round, is in doubt.
            if not leg.distance_m:
                yield f"Waypoint {number} is the same place as the one before, so it has no course."
            elif 150 < abs(leg.end.lon_deg - leg.start.lon_deg) < 210:
                notes = geodesic_notes(leg, style) if isinstance(leg, Geodesic) else []
                notes += rhumb_notes(leg) if isinstance(leg, RhumbLine) else []
                yield from (f"Leg to waypoint {number}: {note}" for note in notes)

    notes = list(islice(doubts(), _MOST_LEG_NOTES + 1))
    if len(notes) > _MOST_LEG_NOTES:
        notes[-1] = "Later legs have notes of the same kind."
    return notes


def _which_date(schedule: Schedule, today: datetime, style: Style) -> str:
    if schedule.time_at(0):
        return "the time it is begun"
    if schedule.departure:
        return "the date of departure"
    return f"today, {style.time(today.isoformat()).rpartition(' ')[0]}"


def _magnetic_notes(passage: Passage, year_at: Callable[[int], float], date: str) -> list[str]:
    if not passage.earth.is_earth:
        return ["Magnetic variation is given on the Earth only."]
    first, last = year_at(0), year_at(len(passage.legs) - 1)
    years = f"WMM2025 covers {magnetic.YEARS[0]} to {magnetic.YEARS[-1]} only"
    if last < magnetic.YEARS.start or first >= magnetic.YEARS.stop:
        return [f"No leg has a variation for {date}: {years}."]
    notes = [f"Courses and variation (WMM2025) are at the start of each leg, for {date}."]
    if not (magnetic.in_model(first) and magnetic.in_model(last)):
        notes.append(f"{years}, so legs begun in other years have no variation.")
    if weak := magnetic.weak_field(passage, year_at):
        notes.append(
            f"Near the magnetic pole, first on the leg to waypoint {weak.leg + 2}, "
            "a magnetic compass "
            + (
                "cannot be trusted, and a leg begun there has no variation."
                if weak.blackout
                else "is less accurate. Use it with caution."
            )
        )
    return notes


TOOL = Tool(
    name="route",
    title="Route",
    summary="A passage plan: courses, distances and arrival times along named waypoints.",
    fields=(
        POINTS,
        Field("speed", "Speed", hint="12.5 kn"),
        Field("departure", "Departure", "time", "2026-12-20 14:30"),
        Field("arrival", "Or arrive by", "time", "Finds the speed", excludes=["speed"]),
        Field("zone", "Clock, from UTC", hint="+10 or -03:30"),
    ),
    compute=_compute,
    examples=(
        Example(
            "Falmouth to the Azores",
            {
                "points": (
                    "name,position,line\n"
                    "Falmouth Bay,50°06.0′N 005°01.0′W,\n"
                    "Off the Manacles,50°01.5′N 004°59.0′W,rhumb\n"
                    "Off the Lizard,49°50.0′N 005°10.0′W,rhumb\n"
                    "South of Scilly,49°20.0′N 006°40.0′W,rhumb\n"
                    "Off Graciosa,39°20.0′N 028°10.0′W,geodesic\n"
                    "Faial Channel,38°36.0′N 028°33.0′W,rhumb\n"
                ),
                "speed": "6.5",
                "departure": "2027-06-05 09:00",
                "zone": "+1",
            },
        ),
    ),
)
