"""The columns that give the quantities of a waypoint and its leg."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache
from typing import Any

from sailings.errors import InputError
from sailings.formats.common.imported import unreadable
from sailings.formats.tables.columns.numbers import NumberCells, is_bare
from sailings.formats.tables.headings.roles import Heading, read_headings, with_role
from sailings.formats.tables.headings.words import key, words
from sailings.formats.tables.rows import Sheet, TableRow, is_blank
from sailings.formats.tables.source import TableSource
from sailings.formats.tables.stated.statements import StatedUnit, Statements, unused_line
from sailings.formats.tables.stated.units import is_another
from sailings.navigation.routes.route import LEG_KEYS, QUANTITIES
from sailings.notation.measures import read_distance
from sailings.notation.numbers import read_number
from sailings.notation.quantities import BARE_UNITS, LEG_WORDS, leg_word, read_quantity
from sailings.notation.tokens import quoted
from sailings.notation.units import UNITS_M, find_unit, is_unit
from sailings.notes import Note, warning

_CLOCKS = {"time", "timestamp", "datetime", "utc"}
_KINDS = LEG_WORDS | dict.fromkeys(("parallel", "paralleloflatitude", "meridian"), "rhumb")
_PLANNED = {"leg", "eta", "etd", "arrival", "departure", "zone", "stay", "stop", "to", "elapsed"}


class QuantityColumns:
    """`columns` has a heading for each key of QUANTITIES that is read, from those not `used`."""

    def __init__(
        self,
        sheet: Sheet,
        source: TableSource,
        used: set[int],
        coordinates: Sequence[int],
        said: Statements,
    ) -> None:
        headings = read_headings(sheet.header.cells)
        self.sheet, self.source, self.is_log = sheet, source, _is_log(sheet)
        self.value = lru_cache(1024)(self._value)  # a long column repeats its values
        self.notes: list[Note] = []
        self.columns: dict[str, Heading] = {}
        for name in QUANTITIES:
            for heading in with_role(headings, name):
                if heading.column not in used and self._holds_values(heading):
                    self.columns.setdefault(name, heading)
        self.stated = {name: said.unit_of(name)[0] for name in self._without_units()}
        for name, unit in self.stated.items():
            if unit:
                self._take_unit(name, unit, is_sure=said.unit_of(name)[1])
        kinds = {one.column: QUANTITIES[name].kind for name, one in self.columns.items()}
        self.texts = {column for column, kind in kinds.items() if kind == "text"}
        self.numbers = NumberCells(sheet, [*coordinates, *(kinds.keys() - self.texts)])
        if "line" not in self.columns and (line := line_heading(sheet, headings, {*used, *kinds})):
            self.columns["line"] = line
        self.is_own_layout = "line" in self.columns and key(self.columns["line"].text) == "line"

    def read(self, row: TableRow) -> dict[str, Any]:
        """Each quantity's value, or the warning that it cannot be read."""
        values: dict[str, Any] = {}
        for name, heading in self.columns.items():
            try:
                values[name] = self.value(heading, row.cell(heading.column))
            except InputError as error:
                if name == "line":
                    raise
                error = unreadable(QUANTITIES[name].label.lower(), row.cell(heading.column), error)
                cause = self.source.at(row.number, error.cause).cause
                values[name] = warning(f"The column {quoted(heading.text)} is not used. {cause}")
        return values

    def unused_units(self, said: Statements) -> list[Note]:
        """Of a unit that was stated after its column was read, or that may be a column's."""
        lines: list[str] = []
        for name, taken in self.stated.items():
            if not (unit := said.unit_of(name)[0]):
                dimension = self.columns[name].dimension
                usual = BARE_UNITS.get(QUANTITIES[name].kind, "")
                loose = said.loose_units.items()
                lines += (line for word, line in loose if is_another(word, "", dimension, usual))
            elif unit != taken:
                lines.append(unit.line)
        return list(map(unused_line, dict.fromkeys(lines)))

    def without_faults(self, read: dict[str, list[Any]]) -> tuple[dict[str, list[Any]], list[Note]]:
        """One bad figure costs a route its column, or the gap would pass for a leg with none."""
        values, faults = {}, dict[int, Note]()
        for name, cells in read.items():
            if fault := next((cell for cell in cells if isinstance(cell, Note)), None):
                faults.setdefault(self.columns[name].column, fault)
            else:
                values[name] = cells
        return values, list(faults.values())

    def by_waypoint(
        self, values: dict[str, list[Any]], leaves: bool | None
    ) -> tuple[dict[str, list[Any]], list[Note]]:
        """Each quantity's values, a leg's at the waypoint that it arrives at, and any note."""
        legs = _legs(values)
        unused, other = (-1, 0) if leaves else (0, -1)
        disagree = any(c[unused] is not None and c[other] is None for c in legs.values())
        for name, cells in legs.items():
            if leaves:
                values[name] = [None, *cells[:-1]]
            elif self.source.legs_arrive:
                cells[0] = None
        if "line" in values:
            values["line"][0] = None
        if disagree and not self.source.legs_arrive:
            way, row = ("from", "last") if leaves else ("to", "first")
            text = (
                "The columns disagree on which leg a row gives. Each row is taken to give the "
                f"leg {way} its waypoint, so the {row} row's leg is not used."
            )
            return values, [warning(text)]
        if leaves:
            text = "Each row is taken to give the leg from its waypoint."
            return values, [Note(text)]
        if leaves is None and any(c[0] is not None and len(set(c)) > 1 for c in legs.values()):
            text = "Each row's speed and limits are taken to be of the leg to its waypoint."
            return values, [warning(text)]
        return values, []

    def legs_leave(self, values: dict[str, list[Any]]) -> bool | None:
        """Whether the rows give the legs from their waypoints, or None if nothing shows it.

        A table shows it by a heading, or by leaving its first row or its last without a leg.
        """
        legs = _legs(values)
        kinds = legs.get("line", [None])
        if self.source.legs_arrive or (self.is_own_layout and kinds[0] and kinds[-1]):
            return False
        # Other quantities may be left out anywhere, so they settle nothing about the kinds.
        is_mixed = "geodesic" in kinds and len(set(kinds)) > 1
        if is_mixed and (ways := {"next", "previous"} & set(words(self.columns["line"].text))):
            return "next" in ways
        for cells in [kinds] if is_mixed else legs.values():
            if (cells[0] is None) != (cells[-1] is None):
                return cells[-1] is None
        if is_mixed and kinds[0]:
            raise InputError(
                f"The column {quoted(self.columns['line'].text)} could give the leg to "
                "each waypoint or the leg from it. Empty its first cell for the one, "
                "or its last for the other."
            )
        return False if is_mixed else None

    def _without_units(self) -> Iterator[str]:
        """The quantities that may have bare numbers under a heading with no unit."""
        for name, heading in self.columns.items():
            cells = self.sheet.cells(heading.column)
            has_unit = heading.unit or is_unit(heading.text)  # Knots
            if heading.dimension and not has_unit and (not cells or any(map(is_bare, cells))):
                yield name

    def _take_unit(self, name: str, unit: StatedUnit, is_sure: bool) -> None:
        """Read a column as if its heading had the unit. An unknown one then fails its cells."""
        heading = self.columns[name]
        symbol = find_unit(unit.word, heading.dimension)
        text = f"{heading.text} ({unit.word})"
        self.columns[name] = heading._replace(text=text, unit=symbol or unit.word)
        if symbol not in ("", *BARE_UNITS.values()) and unit.word != "M":
            text = f"The column {quoted(heading.text)} is read in {symbol}, by {quoted(unit.line)}."
            if (note := Note(text, is_warning=not is_sure)) not in self.notes:
                self.notes.append(note)

    def _holds_values(self, heading: Heading) -> bool:
        """A log's speeds are of the moment, and words such as Full and Slow are no figures."""
        kind = QUANTITIES[heading.role].kind
        if kind == "speed" and self.is_log and not re.match("plan|leg|inbound", key(heading.text)):
            return False
        cells = "".join(cell for cell in self.sheet.cells(heading.column) if not is_blank(cell))
        return kind not in ("speed", "duration") or not cells or any(map(str.isdigit, cells))

    def _value(self, heading: Heading, cell: str) -> float | str | None:
        quantity = QUANTITIES[heading.role]
        if quantity.kind == "text":
            return cell or None
        if is_blank(cell):
            return None
        if quantity.kind == "line":
            if (word := leg_word(cell)) and word not in _KINDS:
                raise InputError(
                    f"{quoted(cell)} is not a kind of leg. Write rhumb or great circle."
                )
            return _KINDS.get(word)
        if quantity.kind == "speed" and not cell.strip("+-0.,"):  # how programs write none
            return None
        if quantity.kind != "width":
            return read_quantity(quantity, self.numbers.text(cell, heading.unit))
        text, unit = self.numbers.text(cell), heading.unit or "NM"
        size_nm = read_distance(self.numbers.text(cell, unit)) / UNITS_M["NM"]
        if size_nm and is_bare(text):
            heading.check_distance_unit()
        # A bare number of miles is kept to the last digit.
        return read_number(text) if unit == "NM" and is_bare(text) else size_nm


def line_heading(
    sheet: Sheet, headings: Sequence[Heading], used: Collection[int] = ()
) -> Heading | None:
    """The column whose cells are kinds of leg. Under a heading such as Line, one cell will do.

    A surveyor's column headed Line holds the lines' names.
    """
    headed = {heading.column for heading in headings if heading.role == "line"}
    for column, text in enumerate(sheet.header.cells):
        kinds = {leg_word(cell) for cell in sheet.cells(column) if not is_blank(cell)}
        is_all_kinds = kinds <= _KINDS.keys()
        if column not in used and kinds & LEG_WORDS.keys() and (column in headed or is_all_kinds):
            return Heading(column, text, "line")
    return None


def _legs(values: dict[str, list[Any]]) -> dict[str, list[Any]]:
    return {name: values[name] for name in LEG_KEYS if len(values.get(name, ())) > 1}


def _is_log(sheet: Sheet) -> bool:
    """Whether every row has its time, as a record of fixes has and a plan has not."""
    labels = (set(words(heading)) for heading in sheet.header.cells)
    clocks = (at for at, label in enumerate(labels) if label & _CLOCKS and not label & _PLANNED)
    return any(not any(is_blank(row.cell(at)) for row in sheet.sample) for at in clocks)
