"""The table of a passage plan. Its rows are worked out only when they are looked at."""

from collections.abc import Callable, Sequence
from datetime import UTC, datetime, timezone
from math import radians, sin

from sailings.geodesy import Line
from sailings.geodesy.angles import longitude_difference, wrap_course
from sailings.geodesy.ellipsoids import NAUTICAL_MILE_M
from sailings.navigation.routes import magnetic
from sailings.navigation.routes.route import QUANTITIES, Quantity, Waypoint
from sailings.navigation.routes.schedule import Schedule
from sailings.navigation.tracks.separation import farthest
from sailings.notation.times import write_time, write_zone
from sailings.report import Column, Lazy, Row, Table
from sailings.tools.common.columns import POSITION_COLUMNS

# Where a leg's two lines lie farther apart than about this, the choice between them matters.
_APART_M = NAUTICAL_MILE_M / 2
_HELP = {
    "line": QUANTITIES["line"].help,
    "inbound_course_deg": "The true course at the start of the leg.",
    "inbound_variation_deg": "How far magnetic north lies from true north where the leg begins.",
    "inbound_magnetic_course_deg": "The true course with the variation applied, but no deviation.",
    "inbound_separation_m": "The widest gap between the leg's rhumb line and its great circle.",
    "run_distance_m": "The distance from the first waypoint.",
    "remaining_distance_m": "The distance to the last waypoint.",
    "light": "On arrival. Twilight is from sunset until the Sun is 12° below the horizon.",
}
_OWN_REMARK = "waypoint_remark"
# The kind of line has its column beside the course. The rest come last: times first, and a leg's
# before a point's.
_KINDS = ("duration", "speed", "width", "text")
_LAST_COLUMNS = sorted(
    (quantity for quantity in QUANTITIES.values() if quantity.kind != "line"),
    key=lambda quantity: (_KINDS.index(quantity.kind), quantity.owner != "leg"),
)


def waypoint_table(schedule: Schedule, zone: timezone, year_at: Callable[[int], float]) -> Table:
    """`year_at` gives the decimal year in which each waypoint is left."""
    passage, columns = schedule.passage, _columns(schedule, zone)
    if is_lit := bool(schedule.arrival(0)) and passage.earth.is_earth:
        from sailings.navigation.routes.daylight import light

    def row(index: int) -> Row:
        cells = _waypoint(schedule, index) | (_leg(schedule, index, year_at) if index else {})
        arrival, leaving = schedule.arrival(index), schedule.leaving(index)
        for event, time in ("arrival", arrival), ("departure", leaving):
            cells |= {f"{event}_utc": written(time, UTC), f"{event}_local": written(time, zone)}
        if is_lit and arrival and leaving:
            position = passage.route.waypoints[index].position
            cells["light"] = cells["departure_light"] = light(position, arrival)
            if leaving != arrival:
                cells["departure_light"] = light(position, leaving)
        return {column.key: cells.get(column.key) for column in columns}

    title = "Waypoints, each with the leg that arrives at it"
    return Table("waypoints", title, columns, Lazy(len(passage.run_m), row))


def written(time: datetime | None, zone: timezone) -> str | None:
    return write_time(time, zone) if time else None


def _columns(schedule: Schedule, zone: timezone) -> list[Column]:
    """A column is optional until the route gives it something of its own to say."""
    waypoints = schedule.passage.route.waypoints
    apart = any(_roughly_apart_m(leg) > _APART_M for leg in schedule.passage.legs)
    all_rhumb = not schedule.passage.route.has_great_circles
    no_stays = not any(waypoint.stay_s for waypoint in waypoints[1:])
    columns = [
        Column("name", "Waypoint", "text"),
        *POSITION_COLUMNS,
        Column("line", "Line", "text", "in", all_rhumb and not apart),
        Column("inbound_course_deg", "Course", "course", "in"),
        Column("inbound_variation_deg", "Variation", "variation", "in", True),
        Column("inbound_magnetic_course_deg", "Magnetic", "course", "in"),
        Column("inbound_distance_m", "Distance", "distance", "in"),
        Column(
            "inbound_separation_m", "Lines apart", "distance", "in", not apart, unless=_is_slight
        ),
        Column("run_distance_m", "Run", "distance", optional=True),
        Column("remaining_distance_m", "To go", "distance"),
    ]
    if schedule.arrival(0):
        clocks = {"utc": UTC} | ({"local": zone} if zone != UTC else {})
        for event, hidden in ("arrival", False), ("departure", no_stays):
            for key, clock in clocks.items():
                label, optional = f"{event.title()} {write_zone(clock)}", hidden or clock != zone
                unless = _is_passed if event == "departure" else None
                columns.append(Column(f"{event}_{key}", label, "time", "", optional, unless=unless))
        columns += [
            Column("light", "Light", "text"),
            Column(
                "departure_light", "Light on leaving", "text", optional=no_stays, unless=_is_passed
            ),
        ]
    columns = [column._replace(help=_HELP.get(column.key, "")) for column in columns]
    columns += [_quantity_column(quantity, waypoints) for quantity in _LAST_COLUMNS]
    if schedule.passage.route.has("leg_note"):
        # `remark` has the leg's note too. What is shown is each by itself.
        at = [column.key for column in columns].index("remark")
        both = columns[at]._replace(label="Note and remark", optional=True)
        columns[at : at + 1] = columns[at]._replace(key=_OWN_REMARK), both
    return columns


def _quantity_column(quantity: Quantity, waypoints: Sequence[Waypoint]) -> Column:
    assert quantity.kind != "line"
    # No leg arrives at the first waypoint, and no time is spent there.
    counted = waypoints[1:] if quantity.owner == "leg" or quantity.kind == "duration" else waypoints
    return Column(
        quantity.result_key,
        quantity.short_label or quantity.label,
        quantity.kind,
        leg="in" if quantity.owner == "leg" else "",
        optional=not any(getattr(waypoint, quantity.key) for waypoint in counted),
        help=quantity.help,
    )


def _is_slight(row: Row) -> bool:
    return float(row["inbound_separation_m"] or 0) < _APART_M


def _is_passed(row: Row) -> bool:
    """Whether a waypoint is left as soon as it is reached."""
    return row["arrival_utc"] == row["departure_utc"]


def _roughly_apart_m(leg: Line) -> float:
    """An arc that turns through the convergency, Δλ sin φ, bulges by an eighth of that."""
    start, end = leg.start, leg.end
    if leg.distance_m < _APART_M:
        return 0.0
    dlon = radians(abs(longitude_difference(start.lon_deg, end.lon_deg)))
    return leg.distance_m * dlon * sin(radians(max(abs(start.lat_deg), abs(end.lat_deg)))) / 8


def _waypoint(schedule: Schedule, index: int) -> Row:
    passage = schedule.passage
    waypoint = passage.route.waypoints[index]
    return _quantity_cells(waypoint, "point") | {
        "name": waypoint.name,
        "remark": waypoint.all_remarks,
        _OWN_REMARK: waypoint.remark,
        "lat_deg": waypoint.position.lat_deg,
        "lon_deg": waypoint.position.lon_deg,
        "run_distance_m": passage.run_m[index],
        "remaining_distance_m": passage.distance_m - passage.run_m[index],
    }


def _leg(schedule: Schedule, index: int, year_at: Callable[[int], float]) -> Row:
    passage = schedule.passage
    leg, end = passage.legs[index - 1], passage.route.waypoints[index]
    course_deg = leg.initial_course_deg
    field = magnetic.at_start(passage, index - 1, year_at(index - 1))
    variation_deg = field.variation_deg if field else None
    cells: Row = _quantity_cells(end, "leg") | {
        "inbound_course_deg": course_deg,
        "inbound_variation_deg": variation_deg,
        "inbound_distance_m": leg.distance_m,
        "inbound_separation_m": farthest(leg.start, leg.end, passage.earth).distance_m,
        "inbound_speed_kn": schedule.speed_to(index),
    }
    if course_deg is not None and variation_deg is not None:
        cells["inbound_magnetic_course_deg"] = wrap_course(course_deg - variation_deg)
    return cells


def _quantity_cells(waypoint: Waypoint, owner: str) -> Row:
    """Results are in metres, where a waypoint has miles."""
    cells: Row = {}
    for key, quantity in QUANTITIES.items():
        if quantity.owner == owner and (value := getattr(waypoint, key)) is not None:
            scaled = value * NAUTICAL_MILE_M if quantity.kind == "width" else value
            cells[quantity.result_key] = scaled
    return cells
