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
_HAS_HEADINGS = r"(?i)\blat(?:itude)?\W++lon"
_TITLE = r'(?i)\s*+"?// *+ROUTE SHEET exported by JRC'
# A number, a position in six cells, and the seven cells of a leg, whose fifth is its kind.
_ROW = (
    r"(?m)(?:^|\r)[0-9]{1,4}([,;\t])(?:[0-9]{1,3}\1[0-9.,]{1,9}?\1[NSEW]\1){2}"
    r"(?:[0-9.,*]{0,9}?\1){4}(?:RL|GC|\*++)\1(?:[0-9.,*]{0,9}?\1){2}[0-9]{1,2}:[0-9]{2}"
)


def is_jrc(text: str) -> bool:
    return bool(re.match(_TITLE, text) or _first_row(text))


def read_jrc(text: str, tally: Tally) -> Job[list[ImportedRoute]]:
    """A row gives the leg that arrives at its waypoint."""
    head = "".join(islice(split_lines(text), SAMPLE_LINES))[:20_000]
    source = text_source(text, "JRC route sheet")._replace(legs_arrive=True)
    source = source._replace(lines=map(_uncommented, source.lines))
    if not re.search(_HAS_HEADINGS, head):
        row = _first_row(text)
        headings = _HEADINGS.replace(",", row[1] if row else ",")
        source = source._replace(headings=headings)
    return [one.called(_name(head)) for one in (yield from read_table(source, tally))]


def _first_row(text: str) -> re.Match[str] | None:
    return re.search(_ROW, re.sub('[ "]', "", text[:2_000]))


def _uncommented(line: str) -> str:
    is_comment = line.lstrip('" ').startswith(("//", "sep=")) and not re.search(_HAS_HEADINGS, line)
    return "\n" if is_comment else line


def _name(head: str) -> str:
    """The comment that names the route has its kind next, as in `// Outward,<Normal>,`."""
    for line in split_lines(head):
        if kind := re.search(r"([,;\t])[ \"]*+<\w++>", line):
            cells = next(split_rows([line[: kind.start()]], kind[1])).cells
            return ",".join(cells).removeprefix("//").strip()
    return ""
