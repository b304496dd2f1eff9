"""The datum that a table says its positions are on, against the one that they are taken on."""

import re
from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import NamedTuple

from sailings.batch.times import is_time
from sailings.formats.tables.heading_words import words
from sailings.formats.tables.rows import Sheet, TableRow, is_blank
from sailings.geodesy.datums import DATUMS
from sailings.notation.datums import stated_datum
from sailings.notation.tokens import quoted
from sailings.notes import Note, warning

WGS84_WORDS = re.compile(r"(?i)WGS[\W_]?(?:19)?84|EPSG\W?4326")  # WGS-84, or EPSG:4326
_WGS84 = DATUMS["wgs84"].name
_NAMES = {text: datum.name for key, datum in DATUMS.items() for text in (key, datum.name.lower())}


class DatumShift(NamedTuple):
    source: str
    target: str


def shift_asked(fields: Mapping[str, str]) -> DatumShift | None:
    """By the fields of a tool that shifts its position."""
    source, target = (_NAMES.get(fields.get(f, "").strip().lower()) for f in ("datum", "to_datum"))
    return DatumShift(source or _WGS84, target or _WGS84) if source or target else None


class StatedDatums:
    """What is said above the table, in the headings of the columns `used`, and in other columns."""

    def __init__(self, sheet: Sheet, used: Collection[int]) -> None:
        self.sheet, headings = sheet, sheet.header.cells
        unused = [at for at in range(len(headings)) if at not in used]
        self.headed = [at for at in unused if "datum" in words(headings[at])]
        self.remarks = [
            at
            for at in unused
            if at not in self.headed and stated_datum("\n".join(sheet.cells(at)))
        ]
        titles = ["\t".join(row.cells) for row in sheet.above]
        self.of_table = _datum_in(
            "\n".join([*titles, *map(sheet.header.cell, [*used, *self.headed])])
        )

    def of_row(self, row: TableRow, shift: DatumShift | None) -> list[Note]:
        texts = [f"Datum: {row.cell(at)}" for at in self.headed if row.cell(at)]
        own = _datum_in("\n".join([*texts, *map(row.cell, self.remarks)]))
        return _disagreement(own or self.of_table, shift)

    def unknown(self) -> list[Note]:
        """Of columns headed Datum that hold neither a known datum nor, as in German, a date."""
        unknown = (at for at in self.headed if not all(map(_is_known, self.sheet.cells(at))))
        headings = map(self.sheet.header.cell, unknown)
        return [warning(f"The column {quoted(text)} is not read as a datum.") for text in headings]


def datum_warnings(text: str, shift: DatumShift | None) -> list[Note]:
    return _disagreement(_datum_in(text), shift)


def _is_known(cell: str) -> bool:
    return bool(is_blank(cell) or is_time(cell) or _datum_in(f"Datum: {cell}"))


@lru_cache(maxsize=64)
def _datum_in(text: str) -> str:
    return stated_datum(text) or (_WGS84 if WGS84_WORDS.search(text) else "")


def _disagreement(stated: str, shift: DatumShift | None) -> list[Note]:
    if stated in ("", shift.source if shift else _WGS84):
        return []
    if shift and stated == " and ".join(shift):  # as in the title "ED50 to WGS 84"
        return []
    if shift:
        return [
            warning(f"The table gives the datum {stated}, but the shift is from {shift.source}.")
        ]
    advice = "To shift them, use Convert and choose their datum."
    return [
        warning(f"The table gives the datum {stated}, and its positions are not shifted. {advice}")
    ]
