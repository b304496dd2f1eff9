"""Writing CSV that a spreadsheet can open safely."""

import re
from codecs import BOM_UTF8
from collections.abc import Iterable, Sequence

from sailings.formats.common.coordinates import decimal
from sailings.notation.style import Scalar

_NUMBER = re.compile(r"[-+]?(?:[0-9]++(?:[.,][0-9]*+)?|\.[0-9]++)(?:[eE][-+]?[0-9]++)?")
# Apostrophes already there are guarded too, so that taking one off always undoes the guard.
_FORMULA = re.compile(r"'*+(?:[\t\r]|\s*+[-+=@＝＋－＠])")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]|^\s|\s$')


def csv_text(rows: Iterable[Sequence[Scalar]]) -> str:
    """Rows as CSV. Text that a spreadsheet would run as a formula gets an apostrophe before it."""
    return "".join(map(csv_line, rows))


def csv_line(row: Sequence[Scalar]) -> str:
    return ",".join(map(_cell, row)) + "\r\n"


def csv_bytes(text: str) -> bytes:
    return csv_file(text.encode(errors="replace"))


def csv_file(utf8: bytes) -> bytes:
    """Excel takes a file for UTF-8 only after a byte-order mark, which ASCII can do without."""
    return utf8 if utf8.isascii() else BOM_UTF8 + utf8


def unguarded(cell: str) -> str:
    """The text of a cell without the apostrophe that `csv_text` put before it."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def plain_cell(value: Scalar) -> str:
    """A cell's text before it is guarded or quoted."""
    return "" if value is None else value if isinstance(value, str) else decimal(value)


def _cell(value: Scalar) -> str:
    if not isinstance(value, str):
        return plain_cell(value)
    if _FORMULA.match(value) and not _NUMBER.fullmatch(value):
        value = "'" + value
    return '"' + value.replace('"', '""') + '"' if _NEEDS_QUOTES.search(value) else value
