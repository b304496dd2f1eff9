"""Headings that take two rows, as where a spreadsheet has merged cells or a row of units."""

import re
from collections.abc import Sequence
from itertools import zip_longest

from sailings.formats.tables.headings.roles import read_headings
from sailings.formats.tables.headings.words import AXES, key, words
from sailings.notation.datums import heading_datum, without_datums
from sailings.notation.units import is_other_unit, is_unit

_ANGLE_UNITS = re.compile(  # (degrees), dec. min, N/S or degN
    r"(?i)(?:[\W_]|(?:(?:deg|min|sec|dec|hem)(?:rees?|utes?|onds?|imal|isphere)?+)++"
    r"|(?:[dms]++[nsew]?|ns|ew|[new])(?![a-z]))*+"
)
# The halves of a heading above that spans two columns, as XTD does over Port and Stbd.
_HALVES = re.compile(r"(?i)(?:port|stbd|starboard|date|time|utc|lt|local)\b")
_CLOCK = re.compile(r"(?i)(?:utc|gmt) ?[-+][0-9:]++")  # UTC+2


def with_row_below(headings: list[str], cells: list[str], data: list[str]) -> list[str] | None:
    """The headings with the row below them, unless that is a waypoint. `data` is the next row."""
    if not any(cells) or any(_has_figures(_CLOCK.sub("", cell)) for cell in cells):
        return None
    roles = read_headings(headings)
    measures = {one.column for one in roles if one.dimension}
    filled = {column: cell for column, cell in enumerate(cells) if cell}
    over_figures = {column for column, cell in enumerate(data) if re.search("[0-9]", cell)}
    others = {column for column, cell in filled.items() if not _is_qualifier(cell)}
    if not others and (len(filled) > 1 or not cells[0]):
        return _joined(headings, cells)
    # Other words are no waypoint either, beside units that stand over figures or with no name.
    units = [column for column in over_figures - others if key(filled.get(column, ""))]
    is_bare = not cells[0] and others <= measures
    if not (is_bare or len(units) > 1 or (units and others <= over_figures)):
        return None
    idle = others - over_figures - measures  # such as `text`, under Name
    return _joined(headings, ["" if at in idle else cell for at, cell in enumerate(cells)])


def with_row_above(headings: list[str], cells: list[str], data: list[str]) -> list[str]:
    """The headings with the row above them, if that has those that they lack, or their datums."""
    rows = list(zip_longest(cells, headings, data, fillvalue=""))
    lacking = [at for at, (upper, own, cell) in enumerate(rows) if upper and cell and not own]
    is_heading = bool(lacking) and (lacking[0] == 0 or lacking[-1] >= len(headings))
    has_datums = sum(1 for cell in cells if cell and not without_datums(cell).strip()) > 1
    is_title = len(cells) == 1 or any(map(_has_figures, cells))
    if is_title or not (is_heading or has_datums):
        return headings
    joined, spanning = [], ""
    for upper, own, _ in rows[: max(len(cells), len(headings))]:
        spanning = upper or spanning
        if _is_coordinate(own):
            joined.append(f"{own} ({datum})" if (datum := heading_datum(spanning)) else own)
        elif not own or _is_qualifier(own):
            joined.append(f"{spanning if _HALVES.match(own) else upper} {own}".strip())
        else:
            joined.append(own)
    return joined


def _joined(headings: Sequence[str], cells: Sequence[str]) -> list[str]:
    joined, spanning = [], ""
    for heading, cell in zip_longest(headings, cells, fillvalue=""):
        spanning = heading or spanning
        joined.append(f"{spanning if _HALVES.match(cell) else heading} {cell}".strip())
    return joined


def _is_qualifier(cell: str) -> bool:
    """Whether a cell could only be the end of a heading: a unit, a side, a clock or a datum."""
    bare = without_datums(cell[:100]).strip("()[] ")
    is_known = _ANGLE_UNITS.fullmatch(bare) or is_unit(bare) or is_other_unit(bare)
    is_half = _HALVES.fullmatch(re.sub(r" ?[(\[].*|[-+].*", "", bare))  # Port (m)
    return bool(is_known or is_half or re.fullmatch(r"(?i)[dmyhs]++(?:\W[dmyhs]++)++", bare))


def _is_coordinate(heading: str) -> bool:
    return any(word in AXES or word in ("easting", "northing") for word in words(heading))


def _has_figures(cell: str) -> bool:
    return bool(re.search("[0-9]", cell) and re.search("[0-9]", without_datums(cell[:100])))
