"""Routes from a table with headings."""

from collections import defaultdict
from itertools import pairwise
from typing import Any, NamedTuple

from sailings.errors import InputError
from sailings.formats.common.imported import ImportedRoute, NoRoute
from sailings.formats.common.timetable import Timing
from sailings.formats.decoding.limits import Tally
from sailings.formats.tables.asides import aside, lines_above
from sailings.formats.tables.columns.waypoints import WaypointColumns
from sailings.formats.tables.route_times import TimeCells, with_times
from sailings.formats.tables.rows import Sheet, TableRow, is_comment
from sailings.formats.tables.skipped_rows import (
    gap_note,
    is_sum,
    is_total,
    sixty_note,
    without_total,
)
from sailings.formats.tables.source import ROWS_PER_SLICE, TableSource
from sailings.formats.tables.stated.line_kinds import titles_kind, with_stated_kind
from sailings.formats.tables.stated.statements import Statements
from sailings.geodesy import Position
from sailings.jobs import Job, each
from sailings.navigation.routes.route import Route, Waypoint
from sailings.notation.angles import has_sixty
from sailings.notation.datums import WGS84_NAME, one_datum
from sailings.notes import Note


class _RouteRows(NamedTuple):
    """`datums` are those that the rows give for themselves, and `sixties` are numbers of lines."""

    name: str
    positions: list[Position]
    names: list[str]
    values: dict[str, list[Any]]
    times: TimeCells
    datums: dict[tuple[str, ...], None]
    sixties: list[int]
    parts: dict[str, list[int]]


class TableReader:
    """Gives one route, or one for each name in a column headed Route."""

    def __init__(self, sheet: Sheet, source: TableSource) -> None:
        self.sheet, self.source = sheet, source
        asides = [aside(sheet, row) for row in sheet.sample]
        self.said = Statements([*source.titles, *lines_above(sheet), *sheet.comments, *asides])
        sample = [row for row, text in zip(sheet.sample, asides, strict=True) if not text]
        if len(sample) > 1 and is_total(sample[-1].cells):
            sample.pop()
        try:
            self.columns = WaypointColumns(sheet._replace(sample=sample), source, self.said)
        except InputError as error:
            raise source.at(sheet.header.number, error.cause) from None
        self.routes: list[_RouteRows] = []

    def read(self, tally: Tally) -> Job[list[ImportedRoute]]:
        self._check_above()
        source, gaps, notes = self.source, list[int](), list[Note]()
        kept = map(self._without_statement, self.sheet.rows)
        rows = without_total(kept, self._is_total, source.noun, notes, must_be_last=True)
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
        notes += gap_note(source.noun, gaps) + self.columns.quantities.unused_units(self.said)
        imported = []
        for route in self.routes:
            imported.append((yield from self._finish(route)).noted(notes))
            yield source.done()
        return imported

    def _without_statement(self, row: TableRow) -> TableRow:
        if not (text := aside(self.sheet, row)):
            return row
        self.said.add(text)
        return TableRow(row.number, [])

    def _add(self, row: TableRow) -> None:
        columns = self.columns
        datums = columns.datums.read(row, fill_down=True)
        columns.places.datum = one_datum(datums or self.said.datums)
        try:
            position, place_name = columns.read_position(row)
            values = columns.quantities.read(row)
        except InputError as error:
            raise self.source.at(row.number, error.cause) from None
        name = row.cell(columns.route)
        if not self.routes or name not in ("", self.routes[-1].name):
            self.routes.append(_RouteRows(name, [], [], defaultdict(list), {}, {}, [], {}))
        route = self.routes[-1]
        if columns.times.columns:
            route.times.update(columns.times.read(row, len(route.positions)))
        if columns.parts.columns:
            route.parts.setdefault(columns.parts.read(row), []).append(len(route.positions))
        route.positions.append(position)
        route.names.append(row.cell(columns.name) or place_name)
        route.datums[datums] = None
        self.said.mind_position(text := columns.position.text(row))
        if has_sixty(text, position):
            route.sixties.append(row.number)
        for quantity, value in values.items():
            route.values[quantity].append(value)

    def _finish(self, rows: _RouteRows) -> Job[ImportedRoute]:
        columns, source, count = self.columns, self.source, len(rows.positions)
        values, faults = columns.quantities.without_faults(rows.values)
        leaves, kinds = columns.quantities.legs_leave(values), list(values.get("line", ()))
        values, notes = columns.quantities.by_waypoint(values, leaves)
        timed = {name: values.pop(name) for name in Timing._fields if name in values}

        def waypoint(index: int) -> Waypoint:
            own = {name: cells[index] for name, cells in values.items() if cells[index] is not None}
            if self.said.of_edges and "line" in own:  # so that a title does not replace it
                own["is_line_given"] = True
            return Waypoint(rows.positions[index], rows.names[index], **own)

        datums = columns.datums.of_route(rows.datums, self.said.datums)
        if columns.places.taken:
            datums.append(WGS84_NAME)
        waypoints = tuple((yield from each(range(count), waypoint)))
        route = Route(rows.name, waypoints, datum=one_datum(datums))
        notes += columns.notes + columns.quantities.notes + faults
        is_assumed = not (source.typed or self.said.datums or any(rows.datums))
        notes += columns.places.notes(datums, is_assumed)
        notes += sixty_note(source.noun, rows.sixties)
        timings = [Timing()] * count
        if timed:
            timings = yield from each(
                range(count), lambda index: Timing(**{name: timed[name][index] for name in timed})
            )
        imported = ImportedRoute(route, source.kind, notes)
        if not (kinds and all(kinds[:-1] if leaves else kinds[1:])):
            imported = yield from with_stated_kind(imported, self.said.of_edges)
        usual, _ = titles_kind(self.said.of_edges)
        has_kinds = usual or "geodesic" in kinds
        edges = [kind or usual for kind in kinds or [""] * count] if has_kinds else []
        imported = yield from columns.parts.apply(imported, rows.parts, edges, bool(leaves))
        return (yield from with_times(imported, timings, rows.times, source, self.said))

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
