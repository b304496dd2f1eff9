"""The route sheet of JRC's ECDIS: a table whose headings are a comment, and may be left out."""

import re
from itertools import islice

from sailings.formats.common.imported import ImportedRoute
from sailings.formats.decoding.limits import Tally
from sailings.formats.decoding.text import split_lines
from sailings.formats.layout import read_table
from sailings.formats.tables.rows import SAMPLE_LINES, split_rows
from sailings.formats.tables.source import text_source
from sailings.jobs import Job

_HEADINGS = (
    "WPT No.,LAT,,,LON,,,PORT[NM],STBD[NM],Arr. Rad[NM],Speed[kn],Sail(RL/GC),ROT[deg/min],"
    "Turn Rad[NM],Time Zone,,Name"
)
_ARRIVAL_RADIUS = "Arr. Rad[NM],"  # which some models leave out
_HAS_HEADINGS = r"(?i)\blat(?:itude)?\W++lon"
_TITLE = r'(?i)\s*+"?// *+ROUTE SHEET exported by JRC'
# A number, a position in six cells, the six or seven cells of a leg, and a time zone.
_ROW = (
    r"(?m)(?:^|\r)[0-9]{1,4}([,;\t])(?:[0-9]{1,3}\1[0-9.,]{1,9}?\1[NSEW]\1){2}"
    r"(?:[0-9.,*]{0,9}?\1){3,4}(?:RL|GC|\*++)\1(?:[0-9.,*]{0,9}?\1){2}[0-9]{1,2}:[0-9]{2}"
)


def is_jrc(text: str) -> bool:
    return bool(re.match(_TITLE, text) or _first_row(text))


def read_jrc(text: str, tally: Tally) -> Job[list[ImportedRoute]]:
    """A row gives the leg that arrives at its waypoint."""
    head = "".join(islice(split_lines(text), SAMPLE_LINES))[:20_000]
    source = text_source(text, "JRC route sheet")._replace(legs_arrive=True)
    source = source._replace(lines=map(_whole_comment, source.lines))
    if not re.search(_HAS_HEADINGS, head):
        source = source._replace(headings=_headings(_first_row(text)))
    return [one.called(_name(head)) for one in (yield from read_table(source, tally))]


def _first_row(text: str) -> re.Match[str] | None:
    return re.search(_ROW, re.sub('[ "]', "", text[:2_000]))


def _headings(row: re.Match[str] | None) -> str:
    """Those that fit the first row, which is matched as far as its time zone."""
    if not row:
        return _HEADINGS
    has_radius = row[0].count(row[1]) >= _HEADINGS.partition("Time Zone")[0].count(",")
    return (_HEADINGS if has_radius else _HEADINGS.replace(_ARRIVAL_RADIUS, "")).replace(
        ",", row[1]
    )


def _whole_comment(line: str) -> str:
    """A comment as one cell, whatever marks it has, so that it is not taken for a waypoint."""
    text = line.strip('" \r\n')
    if re.search(_HAS_HEADINGS, line) or not text.startswith(("//", "sep=")):
        return line
    return '"// {}"\n'.format(text.removeprefix("//").replace('"', ""))


def _name(head: str) -> str:
    """The comment that names the route has its kind next, as in `// Outward,<Normal>,`."""
    for line in split_lines(head):
        if kind := re.search(r"([,;\t])[ \"]*+<\w++>", line):
            cells = next(split_rows([line[: kind.start()]], kind[1])).cells
            return ",".join(cells).removeprefix("//").strip()
    return ""
