"""Routes from a table with headings."""

import re
from collections import defaultdict
from contextlib import suppress
from datetime import datetime
from itertools import pairwise
from typing import Any, NamedTuple

from sailings.errors import InputError
from sailings.formats.common.imported import ImportedRoute, NoRoute
from sailings.formats.common.timetable import Timing, with_schedule
from sailings.formats.decoding.limits import Tally
from sailings.formats.tables.heading_words import key
from sailings.formats.tables.rows import Sheet, TableRow, is_blank, is_comment
from sailings.formats.tables.skipped_rows import gap_note, is_sum, is_total, without_total
from sailings.formats.tables.source import ROWS_PER_SLICE, TableSource
from sailings.formats.tables.waypoint_columns import WaypointColumns
from sailings.geodesy import Position
from sailings.jobs import Job, each
from sailings.navigation.routes.route import Route, Waypoint
from sailings.notation.times import read_time
from sailings.notation.tokens import quoted
from sailings.notes import Note, warning

_ZONE = r"(?i)(?:z|utc|gmt|:[0-9.]++ ?(?:utc)?[-+][0-9:]++)$"  # the end of 09:00Z or 09:00+02


class _RouteRows(NamedTuple):
    name: str
    first: TableRow
    positions: list[Position]
    names: list[str]
    values: dict[str, list[Any]]


class TableReader:
    """Gives one route, or one for each name in a column headed Route."""

    def __init__(self, sheet: Sheet, source: TableSource) -> None:
        if len(sheet.sample) > 1 and is_total(sheet.sample[-1].cells):
            sheet = sheet._replace(sample=sheet.sample[:-1])
        self.sheet, self.source = sheet, source
        try:
            self.columns = WaypointColumns(sheet, source)
        except InputError as error:
            raise source.at(sheet.header.number, error.cause) from None
        self.routes: list[_RouteRows] = []

    def read(self, tally: Tally) -> Job[list[ImportedRoute]]:
        self._check_above()
        source, gaps, notes = self.source, list[int](), list[Note]()
        rows = without_total(self.sheet.rows, self._is_total, source.noun, notes, must_be_last=True)
        for count, row in enumerate(rows, 1):
            if row.cells:
                tally.count_point()
                if self.columns.is_gap(row):
                    gaps.append(row.number)
                else:
                    self._add(row)
            if not count % ROWS_PER_SLICE:
                yield source.done()
        if not self.routes:
            raise NoRoute("The table has headings, but no positions under them.")
        imported = []
        for route in self.routes:
            imported.append((yield from self._finish(route, gap_note(source.noun, gaps) + notes)))
            yield source.done()
        return imported

    def _add(self, row: TableRow) -> None:
        try:
            position, place_name = self.columns.read_position(row)
            values = self.columns.quantities.read(row)
        except InputError as error:
            raise self.source.at(row.number, error.cause) from None
        name = row.cell(self.columns.route)
        if not self.routes or name not in ("", self.routes[-1].name):
            self.routes.append(_RouteRows(name, row, [], [], defaultdict(list)))
        route = self.routes[-1]
        route.positions.append(position)
        route.names.append(row.cell(self.columns.name) or place_name)
        for quantity, value in values.items():
            route.values[quantity].append(value)

    def _finish(self, rows: _RouteRows, row_notes: list[Note]) -> Job[ImportedRoute]:
        columns, source, count = self.columns, self.source, len(rows.positions)
        values, notes = columns.quantities.by_waypoint(rows.values)
        times = {name: values.pop(name) for name in Timing._fields if name in values}
        departure, time_notes = self._departure(rows.first)

        def waypoint(index: int) -> Waypoint:
            own = {name: cells[index] for name, cells in values.items() if cells[index] is not None}
            return Waypoint(rows.positions[index], rows.names[index], **own)

        route = Route(rows.name, tuple((yield from each(range(count), waypoint))))
        notes += columns.notes + columns.quantities.notes + columns.places.notes()
        timings = [Timing()] * count
        if times:
            timings = yield from each(
                range(count), lambda index: Timing(**{name: times[name][index] for name in times})
            )
        timings[0] = timings[0]._replace(departure=source.departure or departure)
        imported = ImportedRoute(route, source.kind, notes + time_notes + row_notes)
        return (yield from with_schedule(imported, timings, source.speed_kn))

    def _departure(self, first: TableRow) -> tuple[datetime | None, list[Note]]:
        cell, heading = (row.cell(self.columns.departure) for row in (first, self.sheet.header))
        return (None, []) if is_blank(cell) else read_departure(cell, key(heading).endswith("utc"))

    def _is_total(self, row: TableRow) -> bool:
        if not (self.routes and is_total(row.cells)):
            return False
        try:
            return is_sum(self.columns.read_position(row)[0], self.routes[-1].positions)
        except InputError:
            return True

    def _check_above(self) -> None:
        """Refuse a position above the headings, but not figures under headings of their own."""
        for over, row in pairwise([TableRow(0, []), *self.sheet.above]):
            is_headed = not any(map(str.isdigit, "".join(over.cells)))
            is_apart = is_headed and over.filled == row.filled != self.sheet.header.filled
            if not is_apart and not is_comment(row.cells[0]) and self.columns.has_coordinates(row):
                raise self.source.at(row.number, "This position stands above the headings.")


def read_departure(text: str, is_utc: bool = False) -> tuple[datetime | None, list[Note]]:
    """The time, with a warning if its clock or its date is unclear."""
    what = f"The departure {quoted(text)}"
    with suppress(InputError):
        if re.search("[0-9]", text):  # not "now"
            notes = [warning(f"{what} names no clock: UTC is assumed.")]
            return read_time(text), [] if is_utc or re.search(_ZONE, text) else notes
    return None, [warning(f"{what} is not a clear date and time, and is left out.")]
