"""Finding a batch's table in a text file or a workbook."""

import re
from collections.abc import Iterable, Sequence
from itertools import chain, islice
from typing import IO, NamedTuple

from sailings.batch.columns import understood
from sailings.batch.ends import SECOND_LINE, end_words, is_end
from sailings.errors import InputError
from sailings.formats.common.imported import NoRoute
from sailings.formats.decoding.limits import MOST_BYTES, Tally, check_size
from sailings.formats.decoding.text import Decoder
from sailings.formats.tables import rows
from sailings.formats.tables.headings.roles import read_headings
from sailings.formats.tables.positions.headings import find_positions
from sailings.formats.tables.rows import Sheet
from sailings.formats.tables.source import OLD_EXCEL, OLD_EXCEL_START, ZIP_STARTS
from sailings.jobs import Job
from sailings.notes import Note, warning

_TABLES = "A batch takes a table: CSV, TSV or Excel (.xlsx)."
_FIGURE = re.compile(r"[-+]?([0-9]++)(?:[.,][0-9]++)?")


class Opened(NamedTuple):
    """A table, with notes that may grow as its rows are read. `titles` are as a source's."""

    sheet: Sheet
    notes: list[Note]
    titles: Sequence[str] = ()


def open_sheet(file: IO[bytes], encoding: str | None, wanted: str) -> Job[Opened]:
    """`wanted` is a good row of headings."""
    if not (start := file.read(4)):
        raise InputError("The table is empty.")
    if start in ZIP_STARTS:
        opened = yield from _in_workbook(start + file.read(MOST_BYTES))
    elif start == OLD_EXCEL_START:
        raise InputError(f"{OLD_EXCEL}. {_TABLES}")
    else:
        decoder = Decoder(file, encoding, start)
        try:
            opened = _in_lines(decoder.lines(), decoder.notes)
        except NoRoute:
            raise InputError(f"This file is not text. {_TABLES}") from None
    if opened is None:
        raise InputError(
            "No row of headings was found, and the order of the columns is never guessed. "
            f"Begin the table with headings such as {wanted.replace(',', ', ')}."
        )
    return opened


def _score(cells: list[str]) -> int:
    """How many of these cells are understood as headings."""
    known = {column for position in find_positions(cells) for column in position.columns}
    cells = [SECOND_LINE.sub("", cell) for cell in cells]
    known |= understood(read_headings(cells, end_words(cells)))
    return len(known) + sum(1 for cell in cells if is_end(cell))


def _in_workbook(data: bytes) -> Job[Opened | None]:
    from sailings.formats.cover_sheets import with_cover_datums
    from sailings.formats.decoding.archive import unzip
    from sailings.formats.tables.workbook.sheets import is_workbook, read_sheets

    check_size(len(data))
    files = yield from unzip(data, Tally())
    if not is_workbook(files):
        raise InputError(f"This is an archive, so unzip it first. {_TABLES}")
    sheets = yield from read_sheets(files)
    sources = yield from with_cover_datums(sheets)
    best, best_score = None, 0
    for source in sources:
        notes = [warning(f"Only {source.kind} is worked.")] if len(sources) > 1 else []
        opened = _in_lines(source.lines, notes)
        if opened and (score := _score(opened.sheet.header.cells)) > best_score:
            best, best_score = opened._replace(titles=source.titles), score
        yield 0.0
    return best


def _in_lines(lines: Iterable[str], notes: list[Note]) -> Opened | None:
    rest = iter(lines)
    head = list(islice(rest, rows.SAMPLE_LINES))
    if headings := _cartesian_headings(head):
        notes.append(Note("There are no headings, so the three numbers are taken as X, Y and Z."))
        return Opened(rows.sheet_under(headings, chain(head, rest)), notes)
    sheet = rows.find_sheet(head, rest, _score)
    return Opened(sheet, notes) if sheet else None


def _cartesian_headings(head: list[str]) -> str:
    """Headings for a table that begins with X, Y and Z, which are too large to be degrees."""
    first = next((line for line in head if line.strip() and not rows.is_comment(line.strip())), "")
    for delimiter in "\t; ,":
        cells = next(rows.split_rows([first], delimiter)).cells
        figures = [match[1] for cell in cells[-3:] if (match := _FIGURE.fullmatch(cell))]
        has_name = len(cells) == 4 and not re.fullmatch(r"[-+]?[0-9]*+[.,][0-9]++", cells[0])
        headings = ["name", "x", "y", "z"] if has_name else ["x", "y", "z"]
        if len(cells) == len(headings) and len(figures) == 3 and min(map(len, figures[:2])) > 3:
            return delimiter.join(headings)
    return ""
