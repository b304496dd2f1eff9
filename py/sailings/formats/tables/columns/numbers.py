"""A cell's number, with what its heading and the rest of its table say about it."""

import re
from collections.abc import Iterable

from sailings.errors import InputError
from sailings.formats.tables.rows import Sheet

_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}([.,])[0-9]{3}")  # 73,125
# A number's only mark, where it cannot be parting thousands: 1234,567 or 0,125 or 7,5.
_DECIMAL = re.compile(
    r"[^.,]*?(?:(?:[0-9]{4}|(?<![0-9])0)([.,])[0-9]|[0-9]([.,])(?![0-9]{3}(?![0-9]))[0-9])[^.,]*+"
)


class NumberCells:
    """The numbers in these columns settle whether 73,125 is a fraction."""

    def __init__(self, sheet: Sheet, columns: Iterable[int]) -> None:
        matches = (_DECIMAL.fullmatch(cell[:50]) for at in columns for cell in sheet.cells(at))
        self.has_decimal_commas = {match[1] or match[2] for match in matches if match} == {","}

    def text(self, cell: str, unit: str = "") -> str:
        """The cell as it would be typed in a field, with this unit if it has none of its own."""
        if self.has_decimal_commas and (match := _THOUSANDS.fullmatch(cell)):
            if match[1] == ".":
                raise InputError(
                    f"Among decimal commas, the point in {cell} is unclear. "
                    f"Write {cell.replace('.', '')} or {cell.replace('.', ',')}."
                )
            cell = cell.replace(",", ".")
        return f"{cell} {unit}" if unit and is_bare(cell) else cell


def is_bare(cell: str) -> bool:
    """Whether a number has no unit. 1:30 and 1h30 need none."""
    return cell.rstrip(".,")[-1:].isdigit() and ":" not in cell and "h" not in cell.lower()
