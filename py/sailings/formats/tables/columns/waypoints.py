"""Which columns of a table give a route's waypoints: their positions, names and quantities."""

import re

from sailings.errors import InputError
from sailings.formats.common.imported import RHUMB_LINES
from sailings.formats.tables.columns.datums import RowDatums, headed_datums
from sailings.formats.tables.columns.quantities import QuantityColumns
from sailings.formats.tables.columns.times import TimeColumns
from sailings.formats.tables.columns.unread import unread_notes
from sailings.formats.tables.headings.roles import PORT_CODES, read_headings, with_role
from sailings.formats.tables.headings.words import key, words
from sailings.formats.tables.outlines import PartColumns
from sailings.formats.tables.positions.columns import PositionColumns
from sailings.formats.tables.positions.headings import find_positions
from sailings.formats.tables.positions.hemispheres import PositionReader
from sailings.formats.tables.positions.named_places import NamedPlaces, grid_columns, grid_text
from sailings.formats.tables.rows import Sheet, TableRow, is_blank
from sailings.formats.tables.source import TableSource
from sailings.formats.tables.stated.statements import Statements
from sailings.geodesy import Position
from sailings.notation.datums import one_datum
from sailings.notation.places import could_be_name
from sailings.notes import Note, warning

# The last word of any other heading over names, as in "To waypoint".
_NOUNS = {"name", "waypoint", "wp", "wpt", "point", "station", "mark", "buoy", "identifier"}


class WaypointColumns:
    """Raises InputError where the headings give no position, or leave it in doubt."""

    def __init__(self, sheet: Sheet, source: TableSource, said: Statements) -> None:
        self.sheet, self.source = sheet, source
        self.headings = read_headings(sheet.header.cells)
        self.notes: list[Note] = []
        self.used: set[int] = set()
        self.places = NamedPlaces(source.earth)
        positions = find_positions(sheet.header.cells, sheet.sample)
        self.grid = () if positions else grid_columns(sheet.header.cells)
        self.position = PositionColumns((), self.grid) if self.grid else self._choose(positions)
        self.used.update(self.position.columns)
        self.country = None if positions else self._take("country")
        self.width = sheet.width(self.position.columns)
        self.route = self._take("route")
        self.name = self._name_column()
        if self.name is None and positions:
            self.name = self._take("fallback name")
        coordinates = self.position.columns if self.position.axes else ()
        self.quantities = QuantityColumns(sheet, source, self.used, coordinates, said)
        self.used.update(heading.column for heading in self.quantities.columns.values())
        # Another program's notes may hold the hemispheres, or the datum.
        untrusted = set() if self.quantities.is_own_layout else self.quantities.texts
        self.datums = RowDatums(sheet, self.position.columns, self.used, untrusted)
        self.used.update(self.datums.columns)
        self.times = TimeColumns(sheet, self.used)
        self.used |= self.times.used
        self.reader = PositionReader(self.position, sheet, self.used - untrusted)
        if "line" not in self.quantities.columns:
            self.notes.append(RHUMB_LINES)
        self.parts = PartColumns(sheet)
        self.used.update(self.parts.columns)
        given = [*self.quantities.columns, *(["times"] if self.times.columns else [])]
        self.notes += unread_notes(sheet, self.headings, self.used, given, self.times.repeats)

    def has_coordinates(self, row: TableRow) -> bool:
        try:
            return bool(self.position.read(row))
        except InputError:
            return False

    def has_place_name(self, row: TableRow) -> bool:
        """Of a row without coordinates: whether it has a port, a grid reference or `Name (…)`."""
        text = row.cell(self.position.columns[0])
        is_place = self.places.is_one(text) or re.fullmatch(r"[^(].* \(.+\)", text)
        return bool(is_place and not self.position.axes)

    def is_gap(self, row: TableRow) -> bool:
        """Whether a row has no position and no name, as when a logger has no fix."""
        for column in self.position.columns:
            if not is_blank(row.cell(column)):
                return False
        if len(row.cells) > self.width or row.cell(self.name):
            return False
        has_words = any(any(map(str.isalpha, cell)) and not is_blank(cell) for cell in row.cells)
        is_logged = self.quantities.is_log and len(row.cells) > 1 and row.cells[0][:1].isdigit()
        return is_logged or not has_words

    def read_position(self, row: TableRow) -> tuple[Position, str]:
        """A row's position, and the name of the place if it was looked up."""
        row.check_width(self.width)
        if self.grid:
            text = grid_text([*map(row.cell, self.grid)], self.sheet.header.cell(self.grid[-1]))
            return self.places.read_grid(text), ""
        try:
            return self.reader.read(row), ""
        except InputError:
            if not self.has_place_name(row):
                raise
        column, country = self.position.columns[0], row.cell(self.country)
        is_code = key(self.sheet.header.cell(column)) in PORT_CODES.split()
        if could_be_name(text := row.cell(column)) and country and not is_code:
            text = f"{text}, {country}"
        place = self.places.read(text)
        return place.position, place.name

    def _take(self, role: str) -> int | None:
        """The surest column with this role that is not yet in use."""
        for heading in with_role(self.headings, role):
            if heading.column not in self.used:
                self.used.add(heading.column)
                return heading.column
        return None

    def _name_column(self) -> int | None:
        if (column := self._take("name")) is not None:
            return column
        for column, label in enumerate(map(words, self.sheet.header.cells)):
            if column in self.used or not label or label[-1] not in _NOUNS:
                continue
            cells = [row.cell(column) for row in self.sheet.sample]
            # A vessel's name is the same in every row, and a distance to a waypoint has no letter.
            varies = len(cells) == 1 or len(set(cells)) > 1
            has_letters = any(cell[:1].isalpha() for cell in cells)
            if varies and has_letters and label[0] not in ("next", "previous"):
                self.used.add(column)
                return column
        return None

    def _choose(self, positions: list[PositionColumns]) -> PositionColumns:
        """Full columns before empty ones, WGS 84 before other datums, and then plain headings."""

        def rank(position: PositionColumns) -> tuple[bool, ...]:
            is_empty = not self.sheet.cells(position.columns[0])
            datums = headed_datums(self.sheet, position.columns)
            is_other = bool(one_datum(datums))
            return is_empty, is_other, not position.axes, bool(position.label), not datums

        if not positions and (port := self._take("port")) is not None:
            return PositionColumns((), (port,))
        if not positions:
            raise InputError("Head the columns of the position Latitude and Longitude.")
        best, *others = sorted(positions, key=rank)
        best.check_parts()
        if others:
            if self.source.typed and rank(others[0]) == rank(best):
                raise InputError("There are several positions in each row. Keep just one of them.")
            columns = self.sheet.describe(best.columns)
            self.notes.append(
                warning(f"Of several positions in each row, that in {columns} is used.")
            )
        return best
