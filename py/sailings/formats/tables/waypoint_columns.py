"""Which columns of a table give a waypoint's position, name, remark and leg."""

import re
from dataclasses import replace
from typing import Any

from sailings.errors import InputError
from sailings.formats.common.imported import RHUMB_LINES, departure_field, left_out, named
from sailings.formats.tables.heading_words import key, words
from sailings.formats.tables.hemispheres import PositionReader
from sailings.formats.tables.leg_columns import LEG_FIELDS, Figures, is_blank, is_log
from sailings.formats.tables.named_places import PORTS, NamedPlaces, grid_columns, grid_text
from sailings.formats.tables.position_columns import (
    PositionColumns,
    check_parts,
    check_width,
    table_width,
)
from sailings.formats.tables.position_headings import find_positions
from sailings.formats.tables.rows import Sheet, TableRow
from sailings.formats.tables.source import TableSource
from sailings.geodesy import Position
from sailings.navigation.routes.route import Waypoint
from sailings.notation.places import could_be_name
from sailings.notation.quantities import LEG_WORDS, leg_word
from sailings.notation.tokens import quoted
from sailings.notes import Note, warning

# Headings with their words run together, the likeliest first.
_NAMES = (
    "name waypointname wpname wptname pointname nom nombre nome naam navn namn bezeichnung "
    "waypoint wpt wp label point station place port location title ident"
)
# The last word of any other heading over names, as in "To waypoint".
_NOUNS = {"name", "waypoint", "wp", "wpt", "point", "station", "mark", "buoy", "identifier"}
_REMARKS = "remark remarks note notes comment comments description desc"
_ROUTES = "route routename routeid trackname trackid segment"
_LEGS = "legtype linetype geometrytype leggeometry rlgc gcrl sail sailing sailrlgc"
_MAYBE_LEGS = "line leg type geometry track method"
_DEPARTURES = "departureutc etdutc departuretimeutc departure etd departuretime"


class WaypointColumns:
    """How to read the rows of one table."""

    def __init__(self, sheet: Sheet, source: TableSource) -> None:
        self.sheet, self.source, self.headings = sheet, source, sheet.header.cells
        self.keys = list(map(key, self.headings))
        self.notes: list[Note] = []
        self.used: set[int | None] = set()
        self.places = NamedPlaces(source.earth)
        places = find_positions(self.headings, sheet.sample)
        self.grid = () if places else grid_columns(self.headings)
        self.place = PositionColumns((), self.grid) if self.grid else self._choose(places)
        self.used.update(self.place.columns)
        self.country = None if self.place.axes or self.place.whole else self._take("country")
        self.width = table_width(sheet, self.place.columns)
        self.route = self._take(_ROUTES)
        self.name = self._name()
        self.remark = self._take(_REMARKS)
        self.line = self._line()
        self.figures = Figures(sheet, source, self.notes)
        self.used.update(quantity.column for quantity in self.figures.quantities)
        self.is_bare = self.line is None and not self.figures.quantities
        self.may_be_words = sheet.delimiter == " " or len(self.headings) == 1
        self.is_log = is_log(sheet)
        self.etd = self._take(_DEPARTURES)
        self.is_own_layout = self.line is not None and self.keys[self.line] == "line"
        # Another program's notes may hold the hemispheres.
        trusted = self.used if self.is_own_layout else self.used - {self.remark}
        self.reader = PositionReader(self.place, sheet, trusted)
        unused = (
            text or str(column + 1)
            for column, text in enumerate(self.headings)
            if column not in self.used and (text or any(row.cell(column) for row in sheet.sample))
        )
        self.notes += [RHUMB_LINES] * (self.line is None) + left_out(named("column", unused))

    def fits(self, row: TableRow) -> bool:
        try:
            return bool(self.place.read(row))
        except InputError:
            return False

    def is_gap(self, row: TableRow) -> bool:
        """Whether a row has no position and no name, as when a logger has no fix."""
        for column in self.place.columns:
            if not is_blank(row.cell(column)):
                return False
        worded = any(re.search(r"[^\W\d]", cell) and not is_blank(cell) for cell in row.cells)
        return (
            len(row.cells) <= self.width
            and not row.cell(self.name)
            and (not worded or (self.is_log and len(row.cells) > 1 and row.cells[0][:1].isdigit()))
        )

    def route_name(self, row: TableRow) -> str:
        return row.cell(self.route)

    def waypoint(self, row: TableRow) -> Waypoint:
        check_width(row, self.width)
        position, name = self._position(row)
        own = self.figures.read(row)
        return Waypoint(position, row.cell(self.name) or name, remark=row.cell(self.remark), **own)

    def leg(self, row: TableRow) -> str:
        """The kind of leg that a row names, or "" if it names none."""
        if not (cell := row.cell(self.line)) or is_blank(cell) or not (word := leg_word(cell)):
            return ""
        if word not in LEG_WORDS:
            raise InputError(f"{quoted(cell)} is not a kind of leg. Write rhumb or great circle.")
        return LEG_WORDS[word]

    def departure(self, first: TableRow) -> tuple[dict[str, str], list[Note]]:
        """The field that a route's first row gives, and any note on it."""
        if self.etd is None or is_blank(first.cell(self.etd)):
            return {}, []
        return departure_field(first.cell(self.etd), self.keys[self.etd].endswith("utc"))

    def set_legs(self, waypoints: list[Waypoint], kinds: list[str]) -> list[Note]:
        """Put each leg on the waypoint that it arrives at, and give any note on that.

        A table may give the leg to each waypoint or the leg from it, and shows which by leaving
        its first row or its last without one.
        """
        if given_up := self.figures.given_up:
            waypoints[:] = [replace(waypoint, **given_up) for waypoint in waypoints]
        if self.is_bare or len(waypoints) < 2:
            return []
        columns: list[list[Any]] = [[kind or None for kind in kinds]]
        columns += [[getattr(waypoint, field) for waypoint in waypoints] for field in LEG_FIELDS]
        leaves = self._leaves(kinds, columns)
        if leaves:
            columns = [[None, *cells[:-1]] for cells in columns]
        elif self.source.legs_arrive:
            columns = [[None, *cells[1:]] for cells in columns]
        for index, (kind, *figures) in enumerate(zip(*columns, strict=True)):
            if leaves or (self.source.legs_arrive and not index):
                fields: dict[str, Any] = dict(zip(LEG_FIELDS, figures, strict=True))
                waypoints[index] = replace(waypoints[index], **fields)
            if index and kind == "geodesic":
                waypoints[index] = replace(waypoints[index], line=kind)
        if leaves:
            return [
                Note("Each row is taken to give the leg from its waypoint, as the last has none.")
            ]
        if leaves is None and any(c[0] is not None and len(set(c)) > 1 for c in columns[1:]):
            return [
                warning("Each row's speed and limits are taken to be of the leg to its waypoint.")
            ]
        return []

    def _leaves(self, kinds: list[str], columns: list[list[Any]]) -> bool | None:
        """Whether the rows give the legs from their waypoints, or None if nothing shows it."""
        if self.source.legs_arrive or (self.is_own_layout and kinds[0] and kinds[-1]):
            return False
        # Speeds and limits may be left out anywhere, so they settle nothing about the kinds.
        is_mixed = "geodesic" in kinds and len(set(kinds)) > 1
        for cells in columns[:1] if is_mixed else columns:
            if (cells[0] is None) != (cells[-1] is None):
                return cells[-1] is None
        if is_mixed and kinds[0]:
            raise InputError(
                f"The column {quoted(self.sheet.header.cell(self.line))} could give the leg to "
                "each waypoint or the leg from it. Empty its first cell for the one, "
                "or its last for the other."
            )
        return False if is_mixed else None

    def _position(self, row: TableRow) -> tuple[Position, str]:
        if self.grid:
            return self.places.read_grid(grid_text([*map(row.cell, self.grid)])), ""
        try:
            return self.reader.read(row), ""
        except InputError:
            text = row.cell(self.place.columns[0])
            if self.place.axes or not (
                self.places.is_one(text) or re.fullmatch(r"[^(].* \(.+\)", text)
            ):
                raise
        if self.may_be_words:
            self.source.check_not_prose()
        country = row.cell(self.country)
        is_name = could_be_name(text) and self.keys[self.place.columns[0]] not in PORTS.split()[:5]
        place = self.places.read(f"{text}, {country}" if country and is_name else text)
        return place.position, place.name

    def _take(self, keys: str) -> int | None:
        """The first column with one of these headings that is not yet in use."""
        for wanted in keys.split():
            for column, heading in enumerate(self.keys):
                if heading == wanted and column not in self.used:
                    self.used.add(column)
                    return column
        return None

    def _name(self) -> int | None:
        """A description is the name only where nothing else is."""
        if (column := self._take(_NAMES)) is not None:
            return column
        for column, said in enumerate(map(words, self.headings)):
            if column in self.used or not said or said[-1] not in _NOUNS:
                continue
            cells = [row.cell(column) for row in self.sheet.sample]
            # A vessel's name is the same in every row, and a distance to a waypoint has no letter.
            is_named = len(set(cells)) > (len(cells) > 1) and any(c[:1].isalpha() for c in cells)
            if is_named and said[0] not in ("next", "previous"):
                self.used.add(column)
                return column
        return self._take("id description" if self.place.axes or self.place.whole else "")

    def _line(self) -> int | None:
        if (column := self._take(_LEGS)) is not None:
            return column
        for column, heading in enumerate(self.keys):
            kinds = [leg_word(cell) for row in self.sheet.sample if (cell := row.cell(column))]
            holds = any if heading in _MAYBE_LEGS.split() else all
            if column not in self.used and any(kinds) and holds(k in LEG_WORDS for k in kinds):
                self.used.add(column)
                return column
        return None

    def _choose(self, places: list[PositionColumns]) -> PositionColumns:
        """Plain Latitude and Longitude before any others, and full columns before empty ones."""

        def rank(place: PositionColumns) -> tuple[bool, bool, bool]:
            empty = not any(row.cell(place.columns[0]) for row in self.sheet.sample)
            return empty, not place.axes, bool(place.label)

        if not places and (port := self._take(PORTS)) is not None:
            return PositionColumns((), (port,))
        if not places:
            raise InputError("Head the columns of the position Latitude and Longitude.")
        best, *others = sorted(places, key=rank)
        check_parts(best)
        if others:
            (columns,) = named("column", map(self.sheet.header.cell, best.columns))
            if self.source.typed and rank(others[0]) == rank(best):
                raise InputError("There are several positions in each row. Keep just one of them.")
            self.notes.append(
                warning(f"Of several positions in each row, that in {columns} is used.")
            )
        return best
