"""Cutting lines of text into rows of cells, and finding the row of headings among them."""

import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import chain, islice, pairwise
from typing import NamedTuple

from sailings.formats.tables.csv_cells import unguarded

# How many lines are looked at to find the headings and to see what the columns hold.
SAMPLE_LINES = 100
_DELIMITERS = "\t;,| "
_LONGEST_HEADER = 10_000
_MOST_LINES_IN_CELL = 200
_LINE = re.compile(r"[^\r\n]*+(?:\r\n?|\n)|[^\r\n]++")
_OPENING = re.compile(r' *+"')
_INSIDE = re.compile(r'(?:[^"]++|"")*+')
_UNITS = re.compile(
    r"(?i)(?:[\W_]|(?:deg|min|sec|dec|hem|nm|km|ft|[dmsnew])(?:rees?|utes?|onds?|imal|isphere)?+)*+"
)


class TableRow(NamedTuple):
    """The cells that begin on a line, counted from 1. Empty cells at the end are left off."""

    number: int
    cells: list[str]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


class Sheet(NamedTuple):
    """A table with its headings. `sample` repeats the first of `rows`, without blank ones."""

    above: list[TableRow]
    header: TableRow
    sample: list[TableRow]
    rows: Iterator[TableRow]
    delimiter: str = ","


def split_lines(text: str) -> Iterator[str]:
    """Lines with their endings, whether those are Unix's, Windows's or an old Mac's."""
    return (match[0] for match in _LINE.finditer(text))


def is_comment(text: str) -> bool:
    return text.startswith(("//", "# ", "##", "```")) or text == "#"


def split_rows(lines: Iterable[str], delimiter: str) -> Iterator[TableRow]:
    """Every row, blank or not.

    The csv module would let a stray quotation mark swallow the rows after it, and navigators'
    tables are full of seconds marks and dittos. Here a mark that is not properly closed is text.
    """
    source = _Lookahead(lines)
    number = 1
    while (line := source.peek(0)) is not None:
        if delimiter == " ":
            line = " ".join(line.split())
        if '"' in line:
            cells, taken = _quoted_cells(line, source, delimiter)
        else:
            cells, taken = line.split(delimiter), 1
        cells = [unguarded(cell.strip()) if "'" in cell else cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        yield TableRow(number, cells)
        number += taken
        for _ in range(taken):
            source.ahead.popleft()


def find_sheet(
    head: Sequence[str], rest: Iterable[str], score: Callable[[list[str]], int]
) -> Sheet | None:
    """The table under the best row of headings in `head`, or None, leaving `rest` untouched.

    `score` is 0 for cells that are no headings. A title may use the same words as the headings, so
    of rows that score alike, that with more cells wins, and then the earlier.
    """
    best, best_rank = None, (0, 0, 0)
    text = "".join(line[:_LONGEST_HEADER] for line in head)
    for delimiter in _DELIMITERS:
        if delimiter != "," and delimiter not in text:
            continue
        short = split_rows((line[:_LONGEST_HEADER] for line in head), delimiter)
        for row, below in pairwise([*(row for row in short if row.cells), TableRow(0, [])]):
            if _is_numeric(row.cells) or (delimiter == " " and _is_delimited(row.cells)):
                continue
            # Cut at the wrong mark, a row is one cell that holds the right one.
            if len(row.cells) == 1 and re.search(r"[\t;|]", row.cells[0]):
                continue
            if len(row.cells) == 1 and delimiter != "," and "," in text:
                row = row._replace(cells=[] if "," in row.cells[0] else row.cells)
            if delimiter == " " and row.cells[:1] in (["#"], ["//"]):
                row = row._replace(cells=row.cells[len(row.cells) > len(below.cells) :])
            # A title has spaces too, but seldom as many as the row below it.
            fits = 2 if delimiter != " " else len(row.cells) == len(below.cells)
            rank = score(row.cells), fits, len(row.cells)
            if rank[0] and rank > best_rank and not (best and best[0].cells == row.cells):
                best, best_rank = (row, delimiter), rank
    if best is None:
        return None
    header, delimiter = best
    if len(header.cells) == 1:
        delimiter = "\t"  # a column of whole positions keeps its commas
    rows = split_rows(chain(head, rest), delimiter)
    above = []
    while (row := next(rows)).number < header.number:
        above += [row] if row.cells else []
    first = list(islice(rows, SAMPLE_LINES))
    if first and _is_units(first[0].cells):
        header = _with_units(header, first.pop(0))
    rows = (_blanked(row, header) for row in chain(first, rows))
    sample = [row for row in first if _blanked(row, header).cells]
    return Sheet(above, header, sample, rows, delimiter)


def _is_numeric(cells: list[str]) -> bool:
    """Whether a row holds data, which is the quick way to see that it holds no headings."""
    return any(re.match(r"[-+]?[0-9]++[.,°][0-9]", cell) for cell in cells)


def _is_delimited(words: list[str]) -> bool:
    return any(mark in word for word in words for mark in ",;|")


def _is_units(cells: list[str]) -> bool:
    return sum(map(bool, cells)) > 1 and all(map(_UNITS.fullmatch, cells))


def _with_units(header: TableRow, units: TableRow) -> TableRow:
    """Two rows of headings as one: `Latitude` over `deg`, `min`, `N/S`."""
    width = max(len(header.cells), len(units.cells))
    return header._replace(
        cells=[f"{header.cell(i)} {units.cell(i)}".strip() for i in range(width)]
    )


def _blanked(row: TableRow, header: TableRow) -> TableRow:
    """The row, emptied if it is a comment or the headings over again."""
    if row.cells == header.cells or (len(row.cells) == 1 and is_comment(row.cells[0])):
        return TableRow(row.number, [])
    return row


class _Lookahead:
    def __init__(self, lines: Iterable[str]) -> None:
        self.lines = iter(lines)
        self.ahead: deque[str] = deque()

    def peek(self, index: int) -> str | None:
        if index == len(self.ahead):
            self.ahead.extend(islice(self.lines, 1))
        return self.ahead[index] if index < len(self.ahead) else None


@cache
def _closing(delimiter: str) -> re.Pattern[str]:
    return re.compile(rf'" *?(?:({re.escape(delimiter)})|[\r\n]*+\Z)')


def _quoted_cells(line: str, source: _Lookahead, delimiter: str) -> tuple[list[str], int]:
    """The cells of a row that has quotation marks, and the number of lines that it takes."""
    cells, at, taken = [], 0, 1
    while True:
        if opening := _OPENING.match(line, at):
            last, start, more, pieces = line, opening.end(), taken, []
            ditto = line[start : start + 1] in (delimiter, "\r", "\n")
            while inside := _INSIDE.match(last, start):
                pieces.append(inside[0])
                if inside.end() < len(last) or ditto or more > _MOST_LINES_IN_CELL:
                    break
                if (following := source.peek(more)) is None:
                    break
                last, start, more = following, 0, more + 1
            if inside and (closing := _closing(delimiter).match(last, inside.end())):
                cells.append("".join(pieces).replace('""', '"'))
                line, at, taken = last, closing.end(), more
                if closing[1]:
                    continue
                return cells, taken
        end = line.find(delimiter, at)
        cells.append(line[at:] if end < 0 else line[at:end])
        if end < 0:
            return cells, taken
        at = end + 1
