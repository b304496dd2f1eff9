"""A route written as CSV. It is read as any other table is."""

from collections.abc import Callable, Iterator

from sailings.formats.common.coordinates import rounded
from sailings.formats.common.timetable import write_instant, write_knots
from sailings.formats.tables.csv_cells import csv_line
from sailings.navigation.routes.route import Route
from sailings.navigation.routes.schedule import Schedule
from sailings.notation.style import Scalar
from sailings.notation.times import write_duration


def write_csv(route: Route, schedule: Schedule | None) -> Iterator[str]:
    """A column that would be empty is left out."""
    waypoints = route.waypoints

    def given(key: str) -> bool:
        return any(getattr(waypoint, key) not in (None, "") for waypoint in waypoints)

    def own(key: str) -> Callable[[int], Scalar]:
        return lambda index: getattr(waypoints[index], key)

    lengths = filter(given, ("turn_radius_nm", "port_limit_nm", "starboard_limit_nm"))
    columns = {key: own(key) for key in lengths}
    if schedule and schedule.arrivals_s:
        columns["speed_kn"] = lambda i: write_knots(kn) if (kn := schedule.speed_to(i)) else None
    if given("stay_s"):
        columns["stay"] = lambda i: (
            None if (s := waypoints[i].stay_s) is None else write_duration(s)
        )
    if given("remark"):
        columns["remark"] = own("remark")
    if schedule and schedule.departure:
        first = write_instant(schedule.departure)
        columns["arrival_utc"] = lambda i: write_instant(t) if (t := schedule.arrival(i)) else None
        columns["departure_utc"] = lambda i: (
            write_instant(t) if (t := schedule.leaving(i)) else None if i else first
        )
    yield csv_line(["name", "lat_deg", "lon_deg", "line", *columns])
    for index, waypoint in enumerate(waypoints):
        position, line = rounded(waypoint.position), waypoint.line if index else None
        cells = [cell(index) for cell in columns.values()]
        yield csv_line([waypoint.name, position.lat_deg, position.lon_deg, line, *cells])
