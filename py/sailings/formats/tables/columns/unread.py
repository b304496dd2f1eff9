"""What is said of the columns that are not read. Those of times and units get a warning."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence

from sailings.formats.common.imported import left_out, named
from sailings.formats.tables.columns.time_words import TIME_WORDS, holds_times
from sailings.formats.tables.headings.roles import NOT_OURS, Heading, unread_warnings
from sailings.formats.tables.headings.words import words
from sailings.formats.tables.route_times import time_warning
from sailings.formats.tables.rows import Sheet, is_blank
from sailings.navigation.routes.route import QUANTITIES
from sailings.notation.quantities import LEG_WORDS, leg_word
from sailings.notation.units import find_unit
from sailings.notes import Note, warning

_MEASURES = {name for name, one in QUANTITIES.items() if one.kind not in ("line", "text")}
_ZONES = {"timezone", "tz", "zd"}
_LEG_TIMES = {"ete", "ttg", "elapsed", "enroute", "leg", "go", "run", "steaming", "total"}
# Times that are not the vessel's.
_OTHER_TIMES = {"created", "edited", "modified", "updated", "tide", "hw", "lw", "sunrise", "sunset"}
_OTHER_TIMES |= {"installed", "built", "established"}


def unread_notes(
    sheet: Sheet,
    headings: Sequence[Heading],
    used: Collection[int],
    given: Collection[str],
    repeats: Collection[int],
) -> list[Note]:
    """Each column is named once. `given` has the quantities that are read, and "times" if any are.

    A column that `repeats` one of those, or follows from them, makes no answer wrong.
    """
    unread = [
        column
        for column, text in enumerate(sheet.header.cells)
        if column not in used and (text or _is_apart(sheet, column, used))
    ]
    headings = [*headings, *_hinted(sheet, unread)]
    wanting = [
        one for one in headings if one.column in unread and one.role in _MEASURES - set(given)
    ]
    notes = unread_warnings(wanting, _MEASURES)
    warned = {one.column for one in wanting if not one.is_clear}
    kinds: dict[str, list[int]] = {}
    for column in unread:
        if column in warned or column in repeats:
            continue
        if any(one.column == column for one in wanting):
            kinds.setdefault("measures", []).append(column)
        elif kind := _kind(sheet, column, given):
            kinds.setdefault(kind, []).append(column)
    for kind, columns in kinds.items():
        notes.append(_warning(kind, sheet.describe(columns)))
        warned.update(columns)
    others = (sheet.header.cell(at) or str(at + 1) for at in unread if at not in warned)
    return left_out(named("column", others)) + notes


def _is_apart(sheet: Sheet, column: int, used: Collection[int]) -> bool:
    """Whether a column with no heading holds more than the letters of the unread one before it."""
    cells = sheet.cells(column)
    is_spanned = column > 0 and column - 1 not in used and sheet.header.cell(column - 1)
    return bool(cells) and not (is_spanned and all(len(c) == 1 and c.isalpha() for c in cells))


def _hinted(sheet: Sheet, columns: Iterable[int]) -> Iterator[Heading]:
    """Those that may be a quantity's by little more than their unit, as `V (kn)` may."""
    for column in columns:
        text = sheet.header.cell(column)
        label, unit = words(text), re.sub(r".*[(\[]|[)\]]", "", text[:100])
        if len(label) < 4 and NOT_OURS.isdisjoint(label) and unit != text:
            if find_unit(unit, "speed"):
                yield Heading(column, text, "speed_kn", is_clear=False)
            elif label[:1] in (("limit",), ("limits",)):
                yield Heading(column, text, "port_limit_nm", is_clear=False)


def _warning(kind: str, columns: str) -> Note:
    if kind == "units":
        return warning(f"The units in {columns} are not used. Put each in its figures' heading.")
    if kind == "lines":
        return warning(f"Not used: {columns}. Write rhumb or great circle in each of its cells.")
    advice = {
        "measures": "A plan takes figures, and takes a log's only under Planned speed.",
        "zones": "A plan's times are all on one clock.",
        "times": "A plan takes dates and times under ETA and ETD.",
    }
    return time_warning(f"Not used: {columns}. {advice[kind]}")


def _kind(sheet: Sheet, column: int, given: Collection[str]) -> str:
    """Whether a column has "lines", "units", "zones" or "times" that matter, or else ""."""
    label = set(words(sheet.header.cell(column)))
    cells = [cell for cell in sheet.cells(column) if not is_blank(cell) and cell.strip("0-/.: ")]
    if not cells or label & _OTHER_TIMES:
        return ""
    if "line" not in given and any(LEG_WORDS.get(leg_word(cell)) == "geodesic" for cell in cells):
        return "lines"
    if label & {"unit", "units"}:
        is_of_others = label & {"depth", "height", "alt", "altitude", "elevation", "wind", "id"}
        return "units" if _MEASURES.intersection(given) and not is_of_others else ""
    if label & _ZONES or {"time", "zone"} <= label or {"utc", "offset"} <= label:
        return "zones"
    is_leg_time = label & {"ete", "ttg", "elapsed"} or (label & _LEG_TIMES and label & TIME_WORDS)
    if is_leg_time:
        return "" if "speed_kn" in given or "times" in given else "times"
    has_month = re.search("[0-9] [A-Za-z]{3}", cells[0])  # 5 June
    is_call = label & {"arrival", "departure"} and has_month
    is_length = "nights" in label or ("h" in label and label & {"stop", "port"})
    return "times" if label & TIME_WORDS or is_call or is_length or holds_times(cells) else ""
