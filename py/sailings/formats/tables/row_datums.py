"""The datum of each row of a table, from its headings, a column, its remark or a title."""

from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise

from sailings.formats.tables.heading_words import key, words
from sailings.formats.tables.rows import Sheet, TableRow, is_blank
from sailings.notation.datums import (
    WGS84_NAME,
    heading_datum,
    labelled_datums,
    named_datums,
    without_datums,
)

_WORDS = {"datum", "crs", "srs", "srid", "epsg"}
_LEVELS = {"vertical", "vert", "v", "height", "alt", "altitude", "elev", "elevation", "depth"}
_LEVELS |= {"chart", "tide", "tidal", "sounding"}


class RowDatums:
    """A heading's datum comes before a column's, and a column's before a title's."""

    def __init__(
        self, sheet: Sheet, position: Iterable[int], taken: Collection[int], remarks: Iterable[int]
    ) -> None:
        self.headed = headed_datums(sheet, position)
        free = (at for at in range(len(sheet.header.cells)) if at not in taken)
        self.column = (
            None if self.headed else next((c for c in free if _holds_datums(sheet, c)), None)
        )
        self.remarks = () if self.headed else tuple(remarks)
        self.latest: tuple[str, ...] = self.headed

    def read(self, row: TableRow) -> tuple[str, ...]:
        """The row's own datums, if any. An empty cell is as the one above, as in a merged cell."""
        if not is_blank(cell := row.cell(self.column)):
            self.latest = labelled_datums(cell)
        remark = " ".join(map(row.cell, self.remarks))[:500]
        return (*self.latest, *named_datums(remark)) if remark else self.latest

    def of_route(self, rows: Iterable[tuple[str, ...]], stated: Collection[str]) -> list[str]:
        """A title that disagrees with the column is not passed over."""
        names = [name for own in rows for name in own or stated or [WGS84_NAME]]
        return [*names, *stated] if len(stated) == 1 and not self.headed else names


def headed_datums(sheet: Sheet, columns: Iterable[int]) -> tuple[str, ...]:
    names = (heading_datum(sheet.header.cell(column)) for column in columns)
    return tuple(dict.fromkeys(filter(None, names)))


def datum_settings(above: Sequence[TableRow]) -> list[str]:
    """A line for the datum in a small table of settings, which has it under its heading."""
    return [
        f"Datum: {name}"
        for names, values in pairwise(above)
        for heading, value in zip(names.cells, values.cells, strict=False)
        if key(heading) == "datum" and (name := heading_datum(value))
    ]


def _holds_datums(sheet: Sheet, column: int) -> bool:
    """A column headed Datum may hold dates or levels, and one of datums may have any heading."""
    label = words(sheet.header.cell(column))
    cells = {cell for cell in sheet.cells(column) if not is_blank(cell)}
    if not _WORDS.isdisjoint(label) and _LEVELS.isdisjoint(label):
        return not cells or any(map(labelled_datums, cells))
    is_former = not {"source", "original", "old"}.isdisjoint(label)
    return bool(cells) and not is_former and not any(without_datums(c[:80]).strip() for c in cells)
