"""The columns that give a waypoint's turn radius and stay, and its leg's limits and speed."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from sailings.errors import InputError
from sailings.formats.common.imported import unreadable
from sailings.formats.tables.heading_words import key, vocabulary, words
from sailings.formats.tables.rows import Sheet, TableRow
from sailings.formats.tables.source import TableSource
from sailings.notation.measures import read_distance, read_number, read_speed
from sailings.notation.times import read_duration
from sailings.notation.tokens import quoted
from sailings.notation.units import UNITS_M
from sailings.notes import Note, warning

LEG_FIELDS = ("port_limit_nm", "starboard_limit_nm", "speed_kn")

_LENGTHS = {unit.lower(): unit for unit in UNITS_M} | {"nmi": "NM", "metres": "m", "meters": "m"}
_SPEEDS = vocabulary(
    **{"kn": "kn kt kts knot knots", "km/h": "kmh kph", "mph": "mph", "m/s": "ms mps"}
)
_TIMES = vocabulary(
    h="h hr hrs hour hours", min="min mins minutes", s="s sec seconds", d="d day days"
) | dict.fromkeys(("", "hmm", "hhmm"), "")
_BOTH_SIDES = "xtd xtdlimit xtl crosstracklimit"
# Each field: what it is called, its headings with their words run together, and their units.
_QUANTITIES = (
    ("turn_radius_nm", "turn radius", "turnradius turningradius turnrad", _LENGTHS | {"": "NM"}),
    (
        "port_limit_nm",
        "port limit",
        f"portlimit portxtd portsidextd portxte xtdport xteport {_BOTH_SIDES}",
        _LENGTHS | {"": "NM"},
    ),
    (
        "starboard_limit_nm",
        "starboard limit",
        "starboardlimit starboardxtd stbdxtd stbdxte stbdlimit xtdstarboard xtdstbd xtestbd "
        + _BOTH_SIDES,
        _LENGTHS | {"": "NM"},
    ),
    ("port_limit_nm", "port limit", "port", _LENGTHS),
    ("starboard_limit_nm", "starboard limit", "starboard stbd", _LENGTHS),
    (
        "speed_kn",
        "speed",
        "plannedspeed planspeed legspeed inboundspeed speed spd sog speedoverground",
        _SPEEDS | {"": "kn"},
    ),
    ("speed_kn", "speed", "knots", {"": "kn"}),
    ("stay_s", "stay", "stay staytime portstay stopover layover stoptime dwell wait", _TIMES),
)
_CLOCKS = {"time", "timestamp", "datetime", "utc"}
_PLANNED = {"leg", "eta", "etd", "arrival", "departure", "zone", "stay", "stop", "to", "elapsed"}
_BLANK = re.compile(r"(?i)[-–—*? ]*+|#?n/?a|nan|null")


class Quantity(NamedTuple):
    """A column, and the unit of its bare numbers."""

    field: str
    what: str
    column: int
    unit: str

    def read(self, row: TableRow) -> float | None:
        if is_blank(text := row.cell(self.column)):
            return None
        try:
            return self._size(text, is_bare=bool(re.fullmatch(r"[-+]?[0-9.,]++", text)))
        except InputError as error:
            raise unreadable(self.what, text, error) from None

    def _size(self, text: str, is_bare: bool) -> float | None:
        whole = f"{text} {self.unit}".strip() if is_bare else text
        if self.field == "stay_s":
            return 0.0 if text == "0" else read_duration(whole)
        if self.field == "speed_kn":  # programs write 0 for a leg that has none
            return None if is_bare and not read_number(text) else read_speed(whole)
        size_nm = read_distance(text, self.unit) / UNITS_M["NM"]
        # A bare number of miles is kept to the last digit.
        return read_number(text) if is_bare and self.unit == "NM" else size_nm


class Figures:
    """Reads a table's quantities. `given_up` has None for the fields that could not be read."""

    def __init__(self, sheet: Sheet, source: TableSource, notes: list[Note]) -> None:
        self.header, self.source, self.notes = sheet.header, source, notes
        self.quantities = _find(sheet)
        self.given_up: dict[str, Any] = {}

    def read(self, row: TableRow) -> dict[str, Any]:
        """One bad cell costs its whole column, or the gap would pass for a leg with no figure."""
        figures = {}
        for quantity in self.quantities:
            try:
                figures[quantity.field] = quantity.read(row)
            except InputError as error:
                self._give_up(quantity.column, self.source.at(row.number, error).cause)
                return self.read(row)
        return figures

    def _give_up(self, column: int, cause: str) -> None:
        self.given_up |= {one.field: None for one in self.quantities if one.column == column}
        self.quantities = [one for one in self.quantities if one.column != column]
        self.notes.append(
            warning(f"The column {quoted(self.header.cell(column))} is not used. {cause}")
        )


def is_blank(cell: str) -> bool:
    return not cell[-1:].isdigit() and bool(_BLANK.fullmatch(cell))


def is_log(sheet: Sheet) -> bool:
    """Whether every row has its time, as a record of fixes has and a plan has not."""
    said = (set(words(heading)) for heading in sheet.header.cells)
    clocks = (column for column, own in enumerate(said) if own & _CLOCKS and not own & _PLANNED)
    return any(not any(is_blank(row.cell(c)) for row in sheet.sample) for c in clocks)


def _find(sheet: Sheet) -> list[Quantity]:
    found: dict[str, Quantity] = {}
    for quantity in _headed([key(heading) for heading in sheet.header.cells]):
        cells = [cell for row in sheet.sample if not is_blank(cell := row.cell(quantity.column))]
        # A log's speeds are of the moment, and words such as Full and Slow are no speeds.
        is_other = quantity.field in ("speed_kn", "stay_s") and (
            (cells and not re.search(r"\d", "".join(cells)))
            or (sheet.sample and _is_recorded(sheet, quantity))
        )
        if not is_other:
            found.setdefault(quantity.field, quantity)
    return list(found.values())


def _is_recorded(sheet: Sheet, quantity: Quantity) -> bool:
    is_planned = re.match("plan|leg|inbound", key(sheet.header.cell(quantity.column)))
    return quantity.field == "speed_kn" and not is_planned and is_log(sheet)


def _headed(keys: list[str]) -> Iterator[Quantity]:
    for field, what, stems, units in _QUANTITIES:
        for stem in stems.split():
            for column, heading in enumerate(keys):
                if heading.startswith(stem) and (unit := heading[len(stem) :]) in units:
                    yield Quantity(field, what, column, units[unit])
