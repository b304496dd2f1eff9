"""Which columns of a table give a waypoint's position, name, leg, turn radius and limits."""

from dataclasses import replace
from typing import Any

from sailings.errors import InputError
from sailings.formats.common.found import RHUMB_LINES, left_out, named
from sailings.formats.tables.heading_words import vocabulary, words
from sailings.formats.tables.headings import find_places
from sailings.formats.tables.hemispheres import PlaceReader
from sailings.formats.tables.position_columns import Place, check_parts, table_width
from sailings.formats.tables.rows import Row, Sheet
from sailings.navigation.route import Waypoint
from sailings.notation.quantities import read_distance, read_number
from sailings.notation.style import UNITS_M
from sailings.notation.tokens import quoted

LEG_WORDS = vocabulary(
    rhumb="rhumb rhumbline rl loxodrome lox mercator",
    geodesic="geodesic greatcircle gc orthodrome",
)
# Headings with their words run together, the likeliest first.
_NAMES = (
    "name waypointname wpname wptname pointname nom nombre nome naam navn namn bezeichnung "
    "waypoint wpt wp label point station place port location title ident description id"
)
_ROUTES = "route routename routeid trackname trackid segment"
_LEGS = "legtype linetype geometrytype leggeometry rlgc gcrl sail sailing"
_MAYBE_LEGS = "line leg type geometry track method"
_LENGTHS = {
    "turn_radius_nm": "turnradius turningradius turnrad",
    "port_limit_nm": "portlimit portxtd portsidextd portxte xtdport xteport",
    "starboard_limit_nm": (
        "starboardlimit starboardxtd stbdxtd stbdxte xtdstarboard xtdstbd xtestbd"
    ),
}


def leg_word(cell: str) -> str:
    return "".join(filter(str.isalnum, cell[:30].lower()))


class Plan:
    """How to read the rows of one table. `typed` refuses a choice that would need a note."""

    def __init__(self, sheet: Sheet, typed: bool) -> None:
        self.headings = sheet.header.cells
        self.keys = ["".join(words(heading)) for heading in self.headings]
        self.notes: list[str] = []
        self.place = self._choose(find_places(self.headings, sheet.sample), sheet, typed)
        self.width = table_width(sheet, self.place.columns)
        self.name = self._column(_NAMES)
        self.route = self._column(_ROUTES)
        self.line = self._column(_LEGS)
        for column, key in enumerate(self.keys):
            kinds = (leg_word(row.cell(column)) in LEG_WORDS for row in sheet.sample)
            if self.line is None and column != self.name and key in _MAYBE_LEGS.split():
                self.line = column if any(kinds) else None
        self.lengths = {
            field: (found, unit)
            for field, keys in _LENGTHS.items()
            for unit in ("", *UNITS_M)
            if (found := self._column(keys, unit.lower())) is not None
        }
        used = {self.name, self.route, self.line, *self.place.columns}
        used.update(column for column, _ in self.lengths.values())
        self.reader = PlaceReader(self.place, sheet, used)
        unused = (text or str(i + 1) for i, text in enumerate(self.headings) if i not in used)
        self.notes += [RHUMB_LINES] * (self.line is None) + left_out(named("column", unused))

    def fits(self, row: Row) -> bool:
        try:
            return bool(self.place.read(row))
        except InputError:
            return False

    def route_name(self, row: Row) -> str:
        return row.cell(self.route)

    def waypoint(self, row: Row) -> Waypoint:
        lengths: dict[str, Any] = {
            field: _length_nm(row.cell(column), unit or "NM")
            for field, (column, unit) in self.lengths.items()
        }
        return Waypoint(self.reader.read(row), row.cell(self.name), "rhumb", **lengths)

    def leg(self, row: Row) -> str:
        """The kind of leg that a row names, or "" if it names none."""
        if not (word := leg_word(row.cell(self.line))):
            return ""
        if word not in LEG_WORDS:
            raise InputError(
                f"{quoted(row.cell(self.line))} is not a kind of leg. Write rhumb or great circle."
            )
        return LEG_WORDS[word]

    def set_legs(self, waypoints: list[Waypoint], legs: list[str]) -> None:
        """Mark the great circles. A table may give the leg to each waypoint, or that from it."""
        if self.line is None or "geodesic" not in legs:
            return
        if legs[0] and not legs[-1]:
            legs = ["", *legs[:-1]]
        elif legs[0] and len(set(legs)) > 1 and self.keys[self.line] != "line":
            raise InputError(
                f"The column {quoted(self.headings[self.line])} could give the leg to each "
                "waypoint or the leg from it. Empty its first cell for the one, "
                "or its last for the other."
            )
        for index in range(1, len(legs)):
            if legs[index] == "geodesic":
                waypoints[index] = replace(waypoints[index], line="geodesic")

    def _column(self, keys: str, suffix: str = "") -> int | None:
        found = (self.keys.index(key + suffix) for key in keys.split() if key + suffix in self.keys)
        return next(found, None)

    def _choose(self, places: list[Place], sheet: Sheet, typed: bool) -> Place:
        """Plain Latitude and Longitude before any others, and full columns before empty ones."""

        def rank(place: Place) -> tuple[bool, bool, bool]:
            empty = not any(row.cell(place.columns[0]) for row in sheet.sample)
            return empty, not place.axes, bool(place.label)

        if not places:
            raise InputError("Head the columns of the position Latitude and Longitude.")
        best, *others = sorted(places, key=rank)
        check_parts(best)
        if others:
            (columns,) = named("column", (sheet.header.cell(column) for column in best.columns))
            if typed and rank(others[0]) == rank(best):
                raise InputError("There are several positions in each row. Keep just one of them.")
            self.notes.append(f"Of several positions in each row, that in {columns} is used.")
        return best


def _length_nm(text: str, unit: str) -> float | None:
    if not text.strip("-–—"):
        return None
    size_nm = read_distance(text, unit) / UNITS_M["NM"]
    # A bare number of miles is kept to the last digit.
    return read_number(text) if unit == "NM" and text[-1].isdigit() else size_nm
