"""A route written as CSV. It is read as any other table is."""

from collections.abc import Callable, Iterator
from functools import partial

from sailings.formats.common.coordinates import rounded
from sailings.formats.common.export import ExportPlan, joined
from sailings.formats.common.timetable import write_instant, write_knots
from sailings.formats.tables.csv_cells import csv_file, csv_line
from sailings.jobs import Job
from sailings.navigation.routes.route import QUANTITIES, Quantity, Route
from sailings.navigation.routes.schedule import Schedule
from sailings.notation.style import Scalar
from sailings.notation.times import write_duration
from sailings.notes import warning


def write_csv(plan: ExportPlan) -> Job[bytes]:
    if plan.route.has_great_circles:
        note = "Great-circle legs are marked in the column “line”, which a plotter may ignore."
        plan.notes.append(warning(note))
    lines = _lines(plan.route, plan.schedule)
    return csv_file((yield from joined(lines, len(plan.route.waypoints))))


def _lines(route: Route, schedule: Schedule | None) -> Iterator[str]:
    """A column that would be empty is left out."""

    def cell(quantity: Quantity, index: int) -> Scalar:
        if quantity.key == "speed_kn" and schedule:  # the voyage's, where the leg has none
            return write_knots(kn) if (kn := schedule.speed_to(index)) else None
        if quantity.kind == "line" and not index:
            return None
        value: Scalar = getattr(route.waypoints[index], quantity.key)
        if quantity.kind == "duration" and value is not None:
            return write_duration(float(value))
        return value

    columns: dict[str, Callable[[int], Scalar]] = {}
    for key, quantity in QUANTITIES.items():
        has_any = bool(schedule and schedule.arrivals_s) if key == "speed_kn" else route.has(key)
        if has_any:
            # A length of time has its units in each cell.
            columns[key.removesuffix("_s")] = partial(cell, quantity)
    if schedule and schedule.departure:
        first = write_instant(schedule.departure)
        columns["arrival_utc"] = lambda i: write_instant(t) if (t := schedule.arrival(i)) else None
        columns["departure_utc"] = lambda i: (
            write_instant(t) if (t := schedule.leaving(i)) else None if i else first
        )
    if route.datum:
        yield csv_line([f"# Datum: {route.datum}"])
    yield csv_line(["name", "lat_deg", "lon_deg", *columns])
    for index, waypoint in enumerate(route.waypoints):
        position, cells = rounded(waypoint.position), [cell(index) for cell in columns.values()]
        yield csv_line([waypoint.name, position.lat_deg, position.lon_deg, *cells])
