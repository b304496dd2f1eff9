"""Telling a spreadsheet's row of totals from a row that is only called Total."""

from collections.abc import Iterable, Iterator
from math import isclose, isfinite

from sailings.formats.tables.rows import TableRow, is_blank
from sailings.formats.tables.skipped_rows import is_total, without_total
from sailings.notes import Note


def without_sums(
    rows: Iterable[TableRow], point_columns: Iterable[int], notes: list[Note]
) -> Iterator[TableRow]:
    """The rows, less a last one called Total whose points are left empty or are added up."""
    sums = dict.fromkeys(point_columns, 0.0)

    def summing() -> Iterator[TableRow]:
        for row in rows:
            yield row
            for column in sums:
                sums[column] += _number(row.cell(column)) or 0.0

    def is_sums(row: TableRow) -> bool:
        label = next(filter(None, row.cells))
        return is_total([label]) and all(
            row.cell(column) == label or _could_be_sum(row.cell(column), total)
            for column, total in sums.items()
        )

    return without_total(summing(), is_sums, "Line", notes)


def _could_be_sum(cell: str, total: float) -> bool:
    if (number := _number(cell)) is None:
        return is_blank(cell)
    return isclose(number, total, rel_tol=1e-4, abs_tol=0.01)


def _number(cell: str) -> float | None:
    """A spreadsheet adds up only plain numbers: 50.5, 50,5 or 3,771,793.968."""
    has_thousands = "." in cell or cell.count(",") > 1
    try:
        number = float(cell.replace(",", "" if has_thousands else "."))
    except ValueError:
        return None
    return number if isfinite(number) else None
