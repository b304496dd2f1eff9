"""The lines of a table that are about its rows: titles, settings and comments."""

from itertools import pairwise

from sailings.formats.tables.headings.words import key
from sailings.formats.tables.rows import Sheet, TableRow, is_comment
from sailings.formats.tables.stated.statements import CREDIT, is_statement
from sailings.notation.datums import heading_datum


def lines_above(sheet: Sheet) -> list[str]:
    """Those above the headings, and any remark that stands beside them over no cells."""
    headings = enumerate(sheet.header.cells)
    beside = [cell for at, cell in headings if not sheet.cells(at) and is_statement(cell)]
    # A small table of settings has the datum under its heading.
    settings = [
        f"Datum: {name}"
        for names, values in pairwise(sheet.above)
        for heading, value in zip(names.cells, values.cells, strict=False)
        if key(heading) == "datum" and (name := heading_datum(value))
    ]
    return [*map(sheet.text, sheet.above), *beside, *settings]


def aside(sheet: Sheet, row: TableRow) -> str:
    """The text of a comment, or of a row such as `Datum,Tokyo` among or below the others."""
    is_short = len(row.cells) < 3 or sheet.delimiter == " "
    if not row.cells or not (
        is_short or is_comment(row.cells[0]) or CREDIT.match("".join(row.cells))
    ):
        return row.comment
    return text if is_statement(text := sheet.text(row)) else ""
