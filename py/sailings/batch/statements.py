"""What a table says besides the cells that are used, with a warning where it is not followed."""

from collections.abc import Iterable, Iterator, Mapping

from sailings.batch.columns import FieldColumns
from sailings.batch.datums import DatumShift, StatedDatums, datum_warnings, shift_asked
from sailings.batch.sheets import Opened
from sailings.batch.unread import Unread
from sailings.formats.common.imported import left_out, named
from sailings.formats.tables.rows import TableRow
from sailings.notes import Note

_MOST_NOTES = 50  # as a table may have a comment on every other line


class Statements:
    """Adds to the table's notes: at once, as its rows are read, and as they are worked."""

    def __init__(self, opened: Opened, columns: FieldColumns) -> None:
        self.sheet, self.notes, self.comments = opened
        self.columns, self.unread = columns, Unread(columns)
        self.datums = StatedDatums(self.sheet, columns.used())
        self.add([*columns.notes, *self.unread.of_columns()])
        if not columns.can_shift or self.shift(columns.defaults):
            self.add(self.datums.unknown())
        for title in self.sheet.titles:
            self.add(self.unread.of_line(title))
        self.add(left_out(named("line", self.sheet.titles)))

    def rows(self) -> Iterator[TableRow]:
        """The table's rows, with an eye on the comments among them."""
        for row in self.sheet.rows:
            while self.comments:
                text = self.comments.popleft()
                self.add(self.unread.of_line(text))
                if "datum" not in self.columns.sources:  # or else each row gives its own
                    self.add(datum_warnings(text, self.shift(self.columns.defaults)))
            yield row

    def of_row(self, row: TableRow, shift: DatumShift | None) -> list[Note]:
        """These go with the row too, since the results have no titles to say its datum."""
        self.add(notes := self.datums.of_row(row, shift))
        return notes

    def shift(self, fields: Mapping[str, str]) -> DatumShift | None:
        return shift_asked(fields) if self.columns.can_shift else None

    def add(self, notes: Iterable[Note]) -> None:
        for note in notes:
            if len(self.notes) < _MOST_NOTES and note not in self.notes:
                self.notes.append(note)
