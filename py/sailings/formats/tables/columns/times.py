"""The columns that give arrivals and departures."""

import re
from collections.abc import Collection
from datetime import timezone
from typing import NamedTuple

from sailings.errors import InputError
from sailings.formats.tables.headings.words import vocabulary, words
from sailings.formats.tables.route_times import NO_CLOCK, TimeCell, TimeCells, year_first
from sailings.formats.tables.rows import Sheet, TableRow, is_blank
from sailings.formats.tables.stated.statements import named_zone
from sailings.notation.times import read_zone

_ROLE_WORDS = vocabulary(
    arrival="eta arrival arrive arrives arr", departure="etd departure depart departs dep"
)
_LOCAL = {"lt", "local", "zt", "ship", "ships"}
# Words that leave a heading's meaning as it is, as in `Estimated time of arrival dd/mm/yyyy`.
_PLAIN = re.compile(r"time|date|day|datetime|of|estimated|planned|utc|gmt|z|[dmyhs]+|[0-9]+")
_OFFSET = re.compile(r"(?i)(?:utc|gmt) ?[-+−–] ?[0-9]")  # UTC+5.3
_TIME = re.compile(r"[0-9][-/:][0-9]|[0-9]{4}")


class _TimeColumn(NamedTuple):
    columns: tuple[int, ...]  # one, or a date and a time of day
    zone: timezone | None
    is_local: bool


class TimeColumns:
    """`used` are the columns that are read, and `repeats` those with the same on another clock."""

    def __init__(self, sheet: Sheet, taken: Collection[int]) -> None:
        self.sheet = sheet
        self.labels = {
            column: words(text)
            for column, text in enumerate(sheet.header.cells)
            if column not in taken
        }
        self.repeats: set[int] = set()
        self.columns = {
            role: column for role in ("arrival", "departure") if (column := self._find(role))
        }
        self.used = {column for one in self.columns.values() for column in one.columns}
        self.zone_column = next(filter(self._holds_offsets, self.labels), None)
        if self.columns and self.zone_column is not None:
            self.used.add(self.zone_column)

    def read(self, row: TableRow, index: int) -> TimeCells:
        cells = {}
        for role, column in self.columns.items():
            parts = [row.cell(at) for at in column.columns]
            text = " ".join(parts).strip()
            # A date of zeros is how programs write none.
            if not is_blank(parts[-1]) and text.strip("0-/.: "):
                text = year_first(text, self.sheet.header.cell(column.columns[0]))
                zone = column.zone or self._zone(row)
                cells[index, role] = TimeCell(text, zone, row.number, column.is_local)
        return cells

    def _zone(self, row: TableRow) -> timezone | None:
        if not (cell := row.cell(self.zone_column)):
            return None
        try:
            return read_zone(cell)
        except InputError:
            return NO_CLOCK

    def _holds_offsets(self, column: int) -> bool:
        """Under `Zone`, a bare -2 may be a zone description, whose sign is the other way."""
        if {"utc", "offset"} <= set(self.labels[column]):
            return True
        cells = self.sheet.cells(column)
        return bool(cells) and all(cell.upper().startswith(("UTC", "GMT")) for cell in cells)

    def _find(self, role: str) -> _TimeColumn | None:
        """Of several columns, that which names its clock."""
        columns = [column for column in self.labels if self._has_role(column, role)]
        dates = [column for column in columns if self._is_date(column)]
        columns = [column for column in columns if column not in dates] or dates
        if not columns:
            return None
        zones = {column: named_zone(self.sheet.header.cell(column)) for column in columns}
        best = min(columns, key=lambda column: (not self.sheet.cells(column), not zones[column]))
        self.repeats.update(c for c in columns if zones[c] != zones[best])
        dates += [column for column, label in self.labels.items() if label == ("date",)]
        is_time_of_day = all(len(cell) < 12 for cell in self.sheet.cells(best))
        parts = (dates[0], best) if dates and best not in dates and is_time_of_day else (best,)
        # Any other word in the heading, such as LT or CEST, is taken to name a clock.
        is_local = sum(1 for word in self.labels[best] if not _PLAIN.fullmatch(word)) > 1
        is_local = is_local or bool(_OFFSET.search(self.sheet.header.cell(best)))
        return _TimeColumn(parts, zones[best], is_local)

    def _is_date(self, column: int) -> bool:
        label = self.labels[column]
        return ("date" in label or "day" in label) and "time" not in label

    def _has_role(self, column: int, role: str) -> bool:
        """A column headed Departure may hold ports or miles."""
        label = words(re.sub(r"[(\[].*", "", self.sheet.header.cell(column)[:100]))
        own = [word for word in label if word not in _LOCAL and not _PLAIN.fullmatch(word)]
        if [_ROLE_WORDS.get(word) for word in own] != [role]:
            return False
        cells = [cell for cell in self.sheet.cells(column) if not is_blank(cell)]
        return own[0] in ("eta", "etd") or not cells or any(map(_TIME.search, cells))
