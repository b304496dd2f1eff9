"""Cutting lines of text into rows of cells, and finding the row of headings among them."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import chain, islice, pairwise, tee
from typing import NamedTuple

from sailings.errors import InputError
from sailings.formats.common.imported import named
from sailings.formats.tables.csv_cells import unguarded
from sailings.formats.tables.headings.two_rows import with_row_above, with_row_below
from sailings.formats.tables.stated.statements import is_statement
from sailings.notation.datums import stated_datum

# How many lines are looked at to find the headings and to see what the columns hold.
SAMPLE_LINES = 100
_DELIMITERS = "\t;,| "
_LONGEST_HEADER = 10_000
_MOST_LINES_IN_CELL = 200
_BLANK = re.compile(r"(?i)[-–—*? ]*+|#?n/?a|nan|null")
_OPENING = re.compile(r' *+"')
_INSIDE = re.compile(r'(?:[^"]++|"")*+')
_DITTO = re.compile(r"""(?:^|[\t;,| ]|['′] ?[0-9.]++)$""")  # before a ditto, or a mark of seconds


class TableRow(NamedTuple):
    """The cells that begin on a line, counted from 1. Empty cells at the end are left off.

    A row that is a `comment` has no cells.
    """

    number: int
    cells: list[str]
    comment: str = ""

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    @property
    def filled(self) -> int:
        return sum(1 for cell in self.cells if cell)

    def check_width(self, width: int) -> None:
        """Refuse a row that runs past the table's last column, as its cells may have shifted."""
        if len(self.cells) > width:
            raise InputError(
                f"There are {len(self.cells)} cells under {width} headings. "
                "Put quotation marks round a name or number that holds a comma."
            )


class Sheet(NamedTuple):
    """A table with its headings.

    `sample` repeats the first of `rows`, without blank ones, and `comments` are those among them.
    """

    above: list[TableRow]
    header: TableRow
    sample: list[TableRow]
    rows: Iterator[TableRow]
    delimiter: str
    comments: Sequence[str] = ()

    @property
    def titles(self) -> list[str]:
        """The lines above the headings, other than comments."""
        return [" ".join(row.cells) for row in self.above if not is_comment(row.cells[0])]

    def text(self, row: TableRow) -> str:
        return row.comment or self.delimiter.join(row.cells)

    def cells(self, column: int) -> list[str]:
        """A column's cells in the sample, without empty ones."""
        return [cell for row in self.sample if (cell := row.cell(column))]

    def width(self, used: Iterable[int]) -> int:
        """How many cells a row may have: one for each heading, or as far as a heading spans."""
        return max(len(self.header.cells), max(used, default=0) + 1)

    def describe(self, columns: Iterable[int]) -> str:
        """For a message, as in `columns “lat”, “lon”`."""
        return named("column", (self.header.cell(at) or str(at + 1) for at in columns))[0]


def is_blank(cell: str) -> bool:
    return not cell[-1:].isdigit() and bool(_BLANK.fullmatch(cell))


def is_comment(text: str) -> bool:
    return text.startswith(("//", "# ", "##", "```")) or text == "#"


def split_rows(lines: Iterable[str], delimiter: str) -> Iterator[TableRow]:
    """Every row, blank or not.

    The csv module would let a stray quotation mark swallow the rows after it, and navigators'
    tables are full of seconds marks and dittos. Here a mark that is not properly closed is text.
    """
    rest, number = iter(lines), 1
    while (line := next(rest, None)) is not None:
        if delimiter == " ":
            line = " ".join(line.split())
        if '"' in line:
            cells, taken, rest = _quoted_cells(line, rest, delimiter)
        else:
            cells, taken = line.split(delimiter), 1
        cells = [unguarded(cell.strip()) if "'" in cell else cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        yield TableRow(number, cells)
        number += taken


def find_sheet(
    head: Sequence[str], rest: Iterable[str], score: Callable[[list[str]], int]
) -> Sheet | None:
    """The table under the best row of headings in `head`, or None, leaving `rest` untouched.

    `score` is 0 for cells that are no headings. A title may use the same words as the headings, so
    of rows that score alike, that with more cells wins, and then the earlier.
    """
    short = [line[:_LONGEST_HEADER] for line in head]
    text, best, best_rank, marked_line = "".join(short), None, (0, False, False, 0), 0
    for delimiter in _DELIMITERS:
        if delimiter != "," and delimiter not in text:
            continue
        rows = [row for row in split_rows(short, delimiter) if row.cells]
        for row, below in pairwise([*rows, TableRow(0, [])]):
            cells = _as_headings(row.cells, below.cells, delimiter)
            # Spaces are tried last, and not on or above a line that another mark makes headings.
            if not cells or (delimiter == " " and row.number <= marked_line):
                continue
            # A title has spaces too, but seldom as many as the row below it.
            is_marked = delimiter != " "
            rank = score(cells), is_marked, is_marked or len(cells) == len(below.cells), len(cells)
            if rank[0] and rank > best_rank and not (best and best[0].cells == cells):
                best, best_rank = (TableRow(row.number, cells), delimiter), rank
                if is_marked:
                    marked_line = row.number if min(len(cells), len(below.cells)) > 1 else 0
    return best and _sheet(*best, chain(head, rest))


def sheet_under(headings: str, lines: Iterable[str]) -> Sheet:
    """Lines as a table under headings that they leave out."""
    delimiter = next(mark for mark in _DELIMITERS if mark in headings)
    return _sheet(TableRow(0, headings.split(delimiter)), delimiter, lines)


def _as_headings(cells: list[str], below: list[str], delimiter: str) -> list[str]:
    """The cells that could be headings, or none if they hold data or are cut at the wrong mark."""
    if any(re.match(r"[-+]?[0-9]++[.,°][0-9]", cell) for cell in cells):  # 50.5 or 50°30
        return []
    if delimiter == " " and re.search("[,;|]", "".join(cells)):
        return []
    if len(cells) == 1 and re.search(r"[\t;|]" if delimiter == "," else r"[\t;|,]", cells[0]):
        return []
    if (delimiter == " " or len(cells) == 1) and _is_title(" ".join(cells)):
        return []
    if delimiter == " " and cells[0] in ("#", "//") and len(cells) > len(below):
        return cells[1:]
    return cells


def _is_title(line: str) -> bool:
    """Whether words such as `Positions in ED50` are about the table, and head no column."""
    has_sentence = re.search(r"(?i)\b(?:are|in|on)\b|:", line)
    return is_statement(line) and bool(has_sentence or ("(" not in line and stated_datum(line)))


def _sheet(header: TableRow, delimiter: str, lines: Iterable[str]) -> Sheet:
    if len(header.cells) == 1:
        delimiter = "\t"  # a column of whole positions keeps its commas
    rows, above = split_rows(lines, delimiter), []
    while header.number and (row := next(rows)).number < header.number:
        if row.cells:
            above.append(row)
    first = list(islice(rows, SAMPLE_LINES))
    repeated = [header.cells]
    data = [row.cells for row in first[:5] if row.cells]
    if first and (both := with_row_below(header.cells, first[0].cells, next(iter(data[1:]), []))):
        repeated.append(first.pop(0).cells)
        header = header._replace(cells=both)
    elif data and above and above[-1].number == header.number - 1:
        upper = above[-1].cells
        if not is_comment(upper[0]):
            header = header._replace(cells=with_row_above(header.cells, upper, data[0]))
            repeated.append(upper)
    first = [_blanked(row, repeated) for row in first]
    rows = chain(first, (_blanked(row, repeated) for row in rows))
    comments = [row.comment for row in first if row.comment]
    return Sheet(above, header, [row for row in first if row.cells], rows, delimiter, comments)


def _blanked(row: TableRow, headings: list[list[str]]) -> TableRow:
    """The row, emptied if it is a comment or the headings over again."""
    if len(row.cells) == 1 and is_comment(row.cells[0]):
        return TableRow(row.number, [], row.cells[0])
    return TableRow(row.number, []) if row.cells in headings else row


@cache
def _closing(delimiter: str) -> re.Pattern[str]:
    """A closing quotation mark, with the delimiter or the end of the line after it."""
    return re.compile(rf'" *?(?:({re.escape(delimiter)})|[\r\n]*+\Z)')


def _quoted_cells(
    line: str, rest: Iterator[str], delimiter: str
) -> tuple[list[str], int, Iterator[str]]:
    """The cells of a row that has quotation marks, how many lines it takes, and those after it."""
    cells, at, taken = [], 0, 1
    while True:
        if opening := _OPENING.match(line, at):
            rest, ahead = tee(rest)  # the lines are used up only if the mark is closed
            last, start, more, pieces = line, opening.end(), taken, []
            ditto = line[start : start + 1] in (delimiter, "\r", "\n")
            while inside := _INSIDE.match(last, start):
                pieces.append(inside[0])
                if inside.end() < len(last) or ditto or more > _MOST_LINES_IN_CELL:
                    break
                if (following := next(ahead, None)) is None:
                    break
                last, start, more = following, 0, more + 1
            closing = inside and _closing(delimiter).match(last, inside.end())
            if closing and not _are_rows(line, pieces, last, delimiter):
                cells.append("".join(pieces).replace('""', '"'))
                line, at, taken, rest = last, closing.end(), more, ahead
                if closing[1]:
                    continue
                return cells, taken, rest
        if (end := line.find(delimiter, at)) < 0:
            return [*cells, line[at:]], taken, rest
        cells.append(line[at:end])
        at = end + 1


def _are_rows(first: str, pieces: list[str], last: str, delimiter: str) -> bool:
    """Whether the lines of a quoted cell are rows like the first, the last with a ditto mark."""
    if len(pieces) < 2 or not _DITTO.search(pieces[-1][-20:]):
        return False
    second = pieces[1] if len(pieces) > 2 else last
    pairs = zip(first.split(delimiter), second.split(delimiter), strict=False)
    is_alike = any(all(re.search("[0-9]", cell) for cell in pair) for pair in pairs)
    return is_alike and "".join(pieces).count(delimiter) >= first.rstrip().rstrip(delimiter).count(
        delimiter
    )
