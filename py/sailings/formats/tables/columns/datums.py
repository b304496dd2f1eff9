"""The datum of each row of a table, from its headings, a column, its remark or a title."""

from collections.abc import Collection, Iterable

from sailings.formats.tables.headings.words import words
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
    """A datum in the headings of the `position` comes before a row's, and that before a title's."""

    def __init__(
        self, sheet: Sheet, position: Iterable[int], taken: Collection[int], remarks: Iterable[int]
    ) -> None:
        self.headed = self.latest = headed_datums(sheet, position)
        free = () if self.headed else (c for c in range(len(sheet.header.cells)) if c not in taken)
        columns = [at for at in free if _holds_datums(sheet, at)]
        self.columns = [at for at in columns if not _is_former(sheet, at)] or columns
        self.remarks = [] if self.headed else [at for at in remarks if at not in columns]

    def read(self, row: TableRow, fill_down: bool) -> tuple[str, ...]:
        """The row's own datums. With `fill_down`, an empty cell is as the one above it."""
        if not (self.columns or self.remarks):
            return self.headed
        cells = [cell for at in self.columns if not is_blank(cell := row.cell(at))]
        if cells or not fill_down:
            self.latest = tuple(name for cell in cells for name in labelled_datums(cell))
        remark = "\n".join(map(row.cell, self.remarks))[:500].strip()
        return (*self.latest, *named_datums(remark)) if remark else self.latest

    def of_route(self, rows: Iterable[tuple[str, ...]], stated: Collection[str]) -> list[str]:
        """A title that disagrees with the column is not passed over."""
        names = [name for own in rows for name in own or stated or [WGS84_NAME]]
        return [*names, *stated] if len(stated) == 1 and not self.headed else names


def headed_datums(sheet: Sheet, columns: Iterable[int]) -> tuple[str, ...]:
    names = (heading_datum(sheet.header.cell(column)) for column in columns)
    return tuple(dict.fromkeys(filter(None, names)))


def _holds_datums(sheet: Sheet, column: int) -> bool:
    """A column headed Datum may hold dates or levels, and one of datums may have any heading."""
    label = words(sheet.header.cell(column))
    cells = {cell for cell in sheet.cells(column) if not is_blank(cell)}
    if not _WORDS.isdisjoint(label) and _LEVELS.isdisjoint(label):
        return not cells or any(map(labelled_datums, cells))
    has_other_words = any(without_datums(cell[:80]).strip() for cell in cells)
    return bool(cells) and not has_other_words and not _is_former(sheet, column)


def _is_former(sheet: Sheet, column: int) -> bool:
    return not {"source", "original", "old"}.isdisjoint(words(sheet.header.cell(column)))
