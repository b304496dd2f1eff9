"""Finding a batch's table in a text file or a workbook."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import IO

from sailings.batch.roles import score
from sailings.errors import InputError
from sailings.formats.common.imported import NoRoute
from sailings.formats.decoding.limits import MOST_BYTES, Tally, check_size
from sailings.formats.decoding.text import Decoder
from sailings.formats.tables.rows import (
    SAMPLE_LINES,
    Sheet,
    TableRow,
    find_sheet,
    is_comment,
    split_rows,
)
from sailings.formats.tables.skipped_rows import is_total, total_note
from sailings.jobs import Job
from sailings.notes import Note, warning

_TABLES = "A batch takes a table: CSV, TSV or Excel (.xlsx)."
_FIGURE = re.compile(r"[-+]?([0-9]++)(?:[.,][0-9]++)?")


def open_sheet(file: IO[bytes], encoding: str | None, wanted: str) -> Job[tuple[Sheet, list[Note]]]:
    """The table, and notes that may grow as it is read. `wanted` is a good row of headings."""
    if not (start := file.read(4)):
        raise InputError("The table is empty.")
    if start == b"PK\x03\x04":
        sheet, notes = yield from _in_workbook(start + file.read(MOST_BYTES))
    elif start == b"\xd0\xcf\x11\xe0":
        raise InputError(f"This is an old Excel workbook (.xls), or one with a password. {_TABLES}")
    else:
        decoder = Decoder(file, encoding, start)
        try:
            sheet, notes = _in_lines(decoder.lines(), decoder.notes), decoder.notes
        except NoRoute:
            raise InputError(f"This file is not text. {_TABLES}") from None
    if sheet is None:
        raise InputError(
            "No row of headings was found, and the order of the columns is never guessed. "
            f"Begin the table with headings such as {wanted.replace(',', ', ')}."
        )
    return sheet, notes


def rows_to_work(rows: Iterable[TableRow], notes: list[Note]) -> Iterator[TableRow]:
    """The rows, less a last one that only adds up those above it."""
    held, any_above = None, False
    for row in rows:
        if held and row.cells:
            yield held
            held = None
        if any_above and is_total([next(filter(None, row.cells), "")]):
            held = row
        else:
            yield row
        any_above = any_above or bool(row.cells)
    if held:
        notes.append(total_note("Line", held.number))


def _in_workbook(data: bytes) -> Job[tuple[Sheet | None, list[Note]]]:
    from sailings.formats.decoding.archive import unzip
    from sailings.formats.tables.workbook import is_workbook, read_sheets

    check_size(len(data))
    files = yield from unzip(data, Tally())
    if not is_workbook(files):
        raise InputError(f"This is an archive, so unzip it first. {_TABLES}")
    sources = yield from read_sheets(data, files)
    best: tuple[Sheet | None, list[Note]] = None, []
    for source in sources:
        notes = [warning(f"Only {source.kind} is worked.")] * (len(sources) > 1)
        sheet = _in_lines(source.lines, notes)
        if sheet and score(sheet.header.cells) > (score(best[0].header.cells) if best[0] else 0):
            best = sheet, notes
        yield 0.0
    return best


def _in_lines(lines: Iterable[str], notes: list[Note]) -> Sheet | None:
    rest = iter(lines)
    head = list(islice(rest, SAMPLE_LINES))
    if headings := _cartesian_headings(head):
        notes.append(Note("There are no headings, so the three numbers are taken as X, Y and Z."))
        return find_sheet([headings], chain(head, rest), score)
    return find_sheet(head, rest, score)


def _cartesian_headings(head: list[str]) -> str:
    """Headings for a table that begins with X, Y and Z, which are too large to be degrees."""
    first = next((line for line in head if line.strip() and not is_comment(line.strip())), "")
    for delimiter in "\t; ,":
        cells = next(split_rows([first], delimiter)).cells
        figures = [match[1] for cell in cells[-3:] if (match := _FIGURE.fullmatch(cell))]
        named = len(cells) == 4 and not re.fullmatch(r"[-+]?[0-9]*+[.,][0-9]++", cells[0])
        if len(cells) == 3 + named and len(figures) == 3 and min(map(len, figures[:2])) > 3:
            return delimiter.join(["name"] * named + ["x", "y", "z"]) + "\n"
    return ""
