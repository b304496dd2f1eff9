"""Rows that are no waypoints: a spreadsheet's sums, and a log's gaps."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence

from sailings.errors import InputError
from sailings.formats.common.imported import listed
from sailings.formats.tables.rows import SAMPLE_LINES, TableRow
from sailings.geodesy import Position
from sailings.notation.angles import SIXTY
from sailings.notes import Note, warning

_SUM_ABOVE = "This is the sum of the rows above, not a waypoint. Take it out."
_TOTAL = re.compile(  # Grand total:, or Sum (NM)
    r"(?i)(?:grand )?(?:totals?|sum|summe|gesamt|totale|totaal)\b(?: distance| \(.*\))?[ :=]*+"
)


def is_total(cells: Sequence[str]) -> bool:
    """Whether a row's first words are Total or the like."""
    for cell in cells:
        if cell[:1].isalpha():
            return bool(_TOTAL.fullmatch(cell[:60]))
    return False


def is_sum(last: Position, above: Sequence[Position]) -> bool:
    """Sums may happen to be in range, and a waypoint may be called Total."""
    # The latest rows will do, since a long table's sum is out of range anyway.
    sum_deg = sum(position.lat_deg for position in above[-SAMPLE_LINES:])
    return len(above) > 1 and abs(sum_deg - last.lat_deg) < 0.01


def gap_note(noun: str, numbers: Sequence[int]) -> list[Note]:
    rows = f"{len(numbers):,} rows have" if len(numbers) > 1 else "1 row has"
    where = f"{noun} {listed(map(str, numbers))}"
    return [warning(f"{rows} no position (no fix). Passed over: {where}.")] if numbers else []


def sixty_note(noun: str, numbers: Sequence[int]) -> list[Note]:
    return [SIXTY.prefixed(f"{noun} {listed(map(str, numbers))}: ")] if numbers else []


def without_total(
    rows: Iterable[TableRow], is_total: Callable[[TableRow], bool], noun: str, notes: list[Note],
    must_be_last: bool = False,
) -> Iterator[TableRow]:  # fmt: skip
    """The rows, less a last one that only adds up those above it, which is added to the notes."""
    held, any_above = None, False
    for row in rows:
        if held and row.cells:
            if must_be_last:
                raise InputError(f"{noun} {held.number}: {_SUM_ABOVE}")
            yield held
            held = None
        if any_above and row.cells and is_total(row):
            held = row
        else:
            yield row
        any_above = any_above or bool(row.cells)
    if held:
        notes.append(Note(f"{noun} {held.number} is a row of totals, and is passed over."))
