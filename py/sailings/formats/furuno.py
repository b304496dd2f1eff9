"""The text that Furuno's ECDIS exports: two small tables of settings, and one of waypoints."""

import re
from collections.abc import Iterator
from datetime import datetime
from itertools import pairwise

from sailings.formats.common.imported import ImportedRoute
from sailings.formats.decoding.limits import Tally
from sailings.formats.decoding.text import split_lines
from sailings.formats.layout import read_table
from sailings.formats.tables.heading_words import key
from sailings.formats.tables.reader import read_departure
from sailings.formats.tables.rows import split_rows
from sailings.formats.tables.source import text_source
from sailings.jobs import Job
from sailings.notes import Note

# The line that has LEG_TYPE, the delimiter after it, and CHN_LIMIT.
_HEADINGS = r"(?i)(?<![^\r\n])[^\r\n]*?\bLEG.TYPE[ \"]*+([\t,;])[^\r\n]*?\bCHN.LIMIT[^\r\n]*+"
# Channel limits are in metres. Older units give one for both sides.
_RENAMED = {
    "chnlimit": "XTD (m)",
    "chnlimitport": "Port XTD (m)",
    "chnlimitstbd": "Starboard XTD (m)",
}


def is_furuno(text: str) -> bool:
    return bool(re.search(_HEADINGS, text[:2_000]))


def read_furuno(text: str, tally: Tally) -> Job[list[ImportedRoute]]:
    """A row gives the leg that arrives at its waypoint, as its course and length show."""
    if not (headings := re.search(_HEADINGS, text[:3_000])):
        return []
    above, mark = list(split_lines(text[: headings.start()])), headings[1]
    # The headings are padded with tabs that the rows do not have.
    renamed = mark.join(_RENAMED.get(key(cell), cell) for cell in _cells(headings[0], mark))
    table = "\n" * len(above) + renamed + text[headings.end() :]
    departure, notes = _departure(dict(_settings(above, mark)))
    source = text_source(table, "Furuno route")._replace(legs_arrive=True, departure=departure)
    return [imported.noted(notes) for imported in (yield from read_table(source, tally))]


def _cells(line: str, mark: str) -> list[str]:
    return [cell for cell in next(split_rows([line], mark)).cells if cell]


def _settings(lines: list[str], mark: str) -> Iterator[tuple[str, str]]:
    for names, values in pairwise(lines):
        yield from zip(_cells(names, mark), _cells(values, mark), strict=False)


def _departure(settings: dict[str, str]) -> tuple[datetime | None, list[Note]]:
    """The time is that of the waypoint numbered ETDWPNO, and a mere default where that is 0."""
    if settings.get("ETDWPNO", "").lstrip("0") != "1":
        return None, []
    parts = (settings.get(f"ETD_{part}", "") for part in ("YEAR", "MONTH", "DAY", "HOUR", "MINUTE"))
    return read_departure("{}-{}-{} {}:{:0>2}".format(*parts))
