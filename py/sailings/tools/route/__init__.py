"""A passage plan: each leg of a route, with its courses, distances and times."""

from dataclasses import replace
from datetime import UTC, datetime, timezone
from functools import partial
from math import inf

from sailings.formats.common.imported import ImportedRoute
from sailings.formats.points import find_points
from sailings.geodesy import Geodesic, RhumbLine
from sailings.geodesy.ellipsoids import NAUTICAL_MILE_M
from sailings.jobs import finish
from sailings.navigation.routes import magnetic
from sailings.navigation.routes.corridor import limit_lines
from sailings.navigation.routes.passage import Passage, lay_off
from sailings.navigation.routes.route import Route
from sailings.navigation.routes.schedule import Schedule
from sailings.notation.style import Style
from sailings.notation.times import write_zone
from sailings.notation.voyage import read_voyage
from sailings.notes import Note
from sailings.report import Figure, Lazy, Mark, Path, Report, Value
from sailings.report.tool import DATUM, POINTS, Example, Field, Form, Tool
from sailings.tools.common.land import Way, check_for_land
from sailings.tools.common.points_datum import (
    chosen_datum,
    datum_notes,
    grid_ellipsoid,
    shifted_route,
)
from sailings.tools.route.notes import leg_notes, magnetic_notes, schedule_notes, which_date
from sailings.tools.route.table import waypoint_table, written


def _compute(form: Form) -> Report:
    """Points that are read already may be given as an ImportedRoute, a Route or a Passage."""
    find, wanted = partial(find_points, earth=grid_ellipsoid(form)), "the waypoints, one to a line"
    given: ImportedRoute | Route | Passage = form.read("points", find, wanted)
    is_from_points = False
    if isinstance(given, ImportedRoute):
        if is_from_points := "departure" in given.fields and "departure" not in form.texts:
            form.texts["departure"] = given.fields["departure"]
        form.notes += given.notes
        given = given.route
    route, datum = given.route if isinstance(given, Passage) else given, chosen_datum(form)
    if datum or route.datum:
        form.notes += datum_notes(route.datum, datum, [one.position for one in route.waypoints])
    if datum:
        given = shifted_route(route, datum)
    passage = given if isinstance(given, Passage) else finish(lay_off(given, form.earth))
    form.style = replace(form.style, coarsest_m=_narrowest_m(passage) / 10)
    report = _report(passage, form, is_from_points)
    return check_for_land(report, form, [Way("land_m", "route", passage.legs, "in")])


def _narrowest_m(passage: Passage) -> float:
    """The least limit or leg, beside which the rounding of a position must be small."""
    ends = passage.route.waypoints[1:]
    limits_nm = (limit for end in ends for limit in (end.port_limit_nm, end.starboard_limit_nm))
    limit_m = min(filter(None, limits_nm), default=inf) * NAUTICAL_MILE_M
    return min(limit_m, min(filter(None, (leg.distance_m for leg in passage.legs)), default=inf))


def _report(passage: Passage, form: Form, is_from_points: bool) -> Report:
    """`is_from_points` says that the departure came with the points, and was not asked for."""
    voyage = read_voyage(form.texts)
    schedule = Schedule.of(passage, voyage)
    report = _figures(schedule, voyage.zone, form.style)
    report.notes = [*leg_notes(passage, form.style), *schedule_notes(schedule)]
    report.paths, report.marks = _paths(passage), _marks(passage.route)
    report.route = lambda: passage.route
    if form.brief:
        return report

    today = datetime.now(UTC).replace(hour=12, minute=0, second=0, microsecond=0)
    # An old file's route is still steered, so it keeps its magnetic courses.
    departure = schedule.departure or today
    is_stale = is_from_points and not magnetic.in_model(magnetic.decimal_year(departure))

    def year_at(index: int) -> float:
        if is_stale:
            return magnetic.decimal_year(today)
        timed = min(index, len(schedule.arrivals_s) - 1)
        return magnetic.decimal_year(schedule.leaving(timed) or departure)

    report.tables = [waypoint_table(schedule, voyage.zone, year_at)]
    if passage.legs:
        date = which_date(None if is_stale else schedule, today, form.style)
        report.notes += magnetic_notes(passage, year_at, date)
    if schedule.arrival(0) and not passage.earth.is_earth:
        report.notes.append(Note("The light is given on the Earth only."))
    if limits := limit_lines(passage):
        report.paths.append(Path("limit", Lazy(len(limits), lambda index: limits[index]())))
    return report


def _figures(schedule: Schedule, zone: timezone, style: Style) -> Report:
    """The figures that are known make the answer; the others are folded away."""
    passage = schedule.passage
    arrival = schedule.arrival(len(passage.legs))
    distance = Figure("Distance", [Value("total_distance_m", "distance", passage.distance_m)])
    speed_kn, caption = schedule.speed_kn, ""
    if any(waypoint.speed_kn for waypoint in passage.route.waypoints[1:]):
        if all(waypoint.speed_kn for waypoint in passage.route.waypoints[1:]):
            speed_kn, caption = schedule.mean_speed_kn, "on average"
        elif speed_kn:
            caption = "other legs"
    stays_s = schedule.stays_s if schedule.duration_s else 0.0
    under_way = Figure(
        "On passage" if stays_s else "Under way",
        [
            Value("duration_s", "duration", schedule.duration_s),
            Value("speed_kn", "speed", speed_kn, caption),
        ],
        remark=f"With stays of {style.duration(stays_s)}" if stays_s else "",
    )
    local = _time_figure("Arrival", "arrival_local", arrival, zone)
    in_utc = [
        _time_figure("Departure", "departure_utc", schedule.departure, UTC),
        _time_figure("Arrival", "arrival_utc", arrival, UTC),
    ]
    if arrival:
        return Report([distance, under_way, local], in_utc)
    if speed_kn:
        return Report([distance, under_way], [local, *in_utc])
    return Report([distance], [under_way, local, *in_utc])


def _time_figure(label: str, key: str, time: datetime | None, zone: timezone) -> Figure:
    return Figure(label, [Value(key, "time", written(time, zone), write_zone(zone))])


def _paths(passage: Passage) -> list[Path]:
    rhumbs = [leg for leg in passage.legs if isinstance(leg, RhumbLine)]
    geodesics = [leg for leg in passage.legs if isinstance(leg, Geodesic)]
    return [path for path in (Path("rhumb", rhumbs), Path("geodesic", geodesics)) if path.lines]


def _marks(route: Route) -> list[Mark]:
    ends = 0, len(route.waypoints) - 1
    return [
        Mark("end" if n in ends else "waypoint", point.position, point.name or str(n + 1), str(n))
        for n, point in enumerate(route.waypoints)
    ]


TOOL = Tool(
    name="route",
    title="Route",
    summary="A passage plan: courses, distances and arrival times along named waypoints.",
    fields=(
        POINTS,
        DATUM,
        Field("speed", "Speed", hint="12.5 kn"),
        Field("departure", "Departure", "time", "2026-12-20 14:30, or now"),
        Field("arrival", "Or arrive by", "time", "Finds the speed", excludes=["speed"]),
        Field("zone", "Clock, from UTC", hint="+10 or -03:30"),
        Field("vessel", "Vessel", hint="Her name"),
        Field("voyage", "Voyage", hint="Its number or name"),
        Field("draught", "Draught", hint="10.2 m, or forward / aft"),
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
