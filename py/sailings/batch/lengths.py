"""Distances, heights and X Y Z from cells, with what the rest of the table says about them."""

import re

from sailings.batch.roles import ColumnRole
from sailings.errors import InputError
from sailings.formats.common.imported import unreadable
from sailings.formats.tables.rows import TableRow
from sailings.notation.measures import read_height, read_units

_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
# A number's only mark, where it cannot be parting thousands.
_DECIMAL = re.compile(
    r"[^.,]*?(?:(?:[0-9]{4}|(?<![0-9])0)([.,])[0-9]|[0-9]([.,])(?![0-9]{3}(?![0-9]))[0-9])[^.,]*+"
)


class Lengths:
    """The other numbers settle whether 73,125 is a fraction. `units` is a column of units."""

    def __init__(self, sample: list[TableRow], columns: list[int], units: int | None) -> None:
        self.units = units
        cells = (row.cell(column) for row in sample for column in columns)
        found = (_DECIMAL.fullmatch(cell[:50]) for cell in cells)
        self.has_decimal_commas = {match[1] or match[2] for match in found if match} == {","}

    def text(self, meaning: ColumnRole, row: TableRow) -> str:
        """The cell, with the unit of its heading if it has none."""
        text = row.cell(meaning.column)
        if self.has_decimal_commas and (match := _THOUSANDS.fullmatch(text)):
            if match[1] == ".":
                raise InputError(f"Among decimal commas, the point in {text} is unclear.")
            text = text.replace(",", ".")
        return f"{text} {meaning.unit}" if meaning.unit and _is_bare(text) else text

    def metres(self, meaning: ColumnRole, row: TableRow) -> float:
        name = "height" if meaning.quantity == "height" else meaning.quantity.upper()
        if not row.cell(meaning.column):
            raise InputError(f"The {name} is missing.")
        text, units = self.text(meaning, row), row.cell(self.units)
        if units and _is_bare(text) and read_units(units) != "m":
            raise InputError(f"It is not clear that {text} is in {units}. Write the unit after it.")
        try:
            return read_height(text)
        except InputError as error:
            raise unreadable(name, row.cell(meaning.column), error) from None

    def xyz(self, axes: list[ColumnRole], row: TableRow) -> str:
        x_m, y_m, z_m = (self.metres(axis, row) for axis in axes)
        # Mapping programs head the longitude X and the latitude Y.
        if 0 < max(abs(x_m), abs(y_m)) <= 360 and abs(z_m) < 20_000:
            raise InputError(
                "These look like degrees and a height, not metres from the centre. "
                "If so, head the columns lat, lon and height."
            )
        return f"{x_m!r};{y_m!r};{z_m!r}"


def _is_bare(text: str) -> bool:
    return text.rstrip(".")[-1:].isdigit()
