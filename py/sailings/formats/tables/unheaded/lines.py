"""One line of a list, in whichever of its forms it has."""

import re
from contextlib import suppress

from sailings.errors import InputError
from sailings.formats.tables.positions.patterns import (
    LINKING_WORDS,
    holds_coordinate,
    match_positions,
    position_spans,
)
from sailings.formats.tables.rows import is_blank, is_comment
from sailings.formats.tables.unheaded.entries import ListEntry, read_entry
from sailings.geodesy import WGS84, Ellipsoid
from sailings.notation.grids import read_grid
from sailings.notation.places import could_be_name, read_place
from sailings.notation.style import Style
from sailings.notation.tokens import quoted
from sailings.notation.waypoints import parse_waypoint

# A date with any time and zone, or the seconds since 1970, and the mark that ends its cell.
_STAMP = (
    r'\s*+"?((?:[0-9]{4}([-/.])[0-9]{1,2}\2[0-9]{1,2}|[0-9]{1,2}([-/.])[0-9]{1,2}\3[0-9]{4})'
    r'(?:"?[T ,;\t]"?[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]++)?)?(?![0-9:.]*+ ?[NSEW]\b)'
    r"(?: ?(?:[AP]M|Z|UTC|GMT))?(?: ?[-+][0-9]{2}:?[0-9]{2}(?![.0-9]))?)?"
    r'|[0-9]{9,13}(?:\.[0-9]++)?)"?(?: *+[,;|\t]| )'
)
_SERIAL = r"[0-9]++ ?/ ?[0-9]++[.,;]?"  # 58/27, as a warning or a notice is numbered


def is_empty(line: str) -> bool:
    return not line.strip(' \t\r\n,;|"\u00a0\ufeff') or line.isspace() or is_comment(line.strip())


def is_gap(line: str) -> bool:
    """Whether a line of a log has its time, and then nothing for a latitude and a longitude."""
    if not (stamp := re.match(_STAMP, line)):
        return False
    cells = re.split(r"[,;|\t]", line[stamp.end() :].strip("\r\n"), maxsplit=2)
    return len(cells) > 1 and all(is_blank(cell.strip()) for cell in cells[:2])


def is_position(line: str) -> bool:
    """Whether a line is a waypoint that gives its own position."""
    try:
        return bool(parse_waypoint(line) or read_line(line))
    except InputError:
        return False


def read_line(line: str, numbered: bool = False, earth: Ellipsoid = WGS84) -> ListEntry:
    """A line's position, with any time or name before it, and any name or remark after it."""
    if stamp := re.match(_STAMP, line):
        entry = _read(line[stamp.end() :], False, earth)
        if entry.name:
            return entry._replace(unread=(stamp[1], *entry.unread))
        return entry._replace(name=" ".join(re.split(r'[",;\t]++', stamp[1])))
    return _read(line, numbered, earth)


def _read(line: str, numbered: bool, earth: Ellipsoid) -> ListEntry:
    if line.rstrip().endswith(")") and not could_be_name(line):
        with suppress(InputError):
            place = read_place(line, earth)
            if not holds_coordinate(place.name) and not re.search(r"[\t|]|[,;]\S", place.name):
                return ListEntry(place.position, line[line.rindex("(") :], place.name)
    try:
        entry = read_entry(line, numbered)
    except InputError:
        if position := read_grid(line.strip(' \t\r\n,;"'), earth):
            return ListEntry(position, Style().position(position), is_grid=True)
        if not (between := _between_words(line)):
            raise
        entry = between
    if entry.name and re.fullmatch(_SERIAL, entry.text):
        raise InputError(f"{quoted(entry.text)} is a number, not a position with its letters.")
    if entry.name or entry.unread:
        rest = "; ".join((entry.name, *entry.unread, entry.remark))
        # In a row of cells a second position is another column. A sentence has commas too.
        is_row = "\t" in line or (
            entry.cells and not re.search("[,;] ", line) and not any(position_spans(entry.cells[0]))
        )
        if not is_row and holds_coordinate(rest):
            raise InputError("There is more than one position here. Give one on each line.")
        if not is_row and re.search(LINKING_WORDS, rest) and holds_coordinate(line):
            raise InputError("This is a sentence, not a name. Put a name in quotation marks.")
    return entry


def _between_words(line: str) -> ListEntry | None:
    """A position with its letters, between a name and a remark."""
    try:
        matches = list(match_positions(line)) if len(line) < 1_000 else []
    except InputError:
        return None
    if len(matches) != 1:
        return None
    (match,) = matches
    name, remark = line[: match.start].strip(), line[match.end :].strip()
    if not (name and remark.strip(".,;")) or re.search(r"[\t|]|[,;]$", name):
        return None
    text = line[match.start : match.end]
    return ListEntry(match.position, text, name.rstrip(":-–— "), remark=remark.lstrip(",;:-–— "))
