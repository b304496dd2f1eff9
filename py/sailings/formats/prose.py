"""Positions in running text, such as a navigational warning or a statute."""

import re
from itertools import pairwise

from sailings.errors import InputError
from sailings.formats.common.imported import RHUMB_LINES, ImportedRoute, listed
from sailings.formats.decoding.limits import LONGEST, Tally
from sailings.formats.tables.position_patterns import LINKING_WORDS, error_at, match_positions
from sailings.formats.tables.unheaded.ambiguity import check_no_legs
from sailings.jobs import Job
from sailings.navigation.routes.route import Route, Waypoint
from sailings.notes import Note, warning

_KIND = "Running text"
# Words of sentences and of warnings that the names of ports are without.
_WORDS = (
    r"(?i)\b(?:the|in|at|to|by|is|are|from|then|this|within|between|joining|following|areas?"
    r"|psn|vicinity|zczc|nnnn|navarea|navtex"
    r"|hydrolant|hydropac|securite|mariners|cancel|warning)\b"
)
# Words that begin another area, and marks such as `A.` or `(2)` that may.
_OPENING = r"(?i)\b(?:area|zone|bound(?:ed)?\s++by|joining|trackline|commencing|beginning)\b"
_NUMBERING = r"(?:^|\s)\(?(?:[A-Za-z]|[0-9]{1,2})[.)](?=\s|$)"
_LINES = {
    "geodesic": r"(?i)\b(?:geodesic|great\s++circle|orthodrom)",
    "rhumb": r"(?i)\b(?:rhumb|loxodrom|parallel|due\s++(?:east|west))",
}
# The end of a NOTAM's line Q: a rough circle round all that it is about.
_NOTAM_CIRCLE = r"(?<=/[0-9]{3}/)[0-9]{4}[NS][0-9]{5}[EW][0-9]{3}\b"
_CURVES = r"(?i)\b(?:arcs?|radius|clockwise|coast(?:line)?|shore(?:line)?|(?:low|high)[-\s]water)\b"
_DATUMS = (  # NAD 27, ED50, European Datum
    r"(?i)\b(?:(?:NAD|ED|AGD|OSGB|SAD|WGS)[- ]?(?:19)?(?:27|36|50|66|69|72)|Pulkovo|Tokyo datum"
    r"|(?:European|North American|Australian Geodetic) Datum)\b"
)


def is_sentence(line: str) -> bool:
    words = re.findall(r"[^\W\d]{2,}+", re.sub(r'"[^"]*+"|\[[^]]*+\]', "", line[:1_000]))
    return len(words) > 5 or bool(re.search(_WORDS, " ".join(words)))


def read_prose(text: str, tally: Tally) -> Job[list[ImportedRoute]]:
    """All the positions as one route, and after it each area if there are several."""
    if len(text) > LONGEST:
        raise InputError(f"Running text is longer than the limit of {LONGEST:,} characters.")
    text = re.sub(_NOTAM_CIRCLE, "", text)
    matches = []
    for match in match_positions(text):
        tally.count_point(loose=True)
        matches.append(match)
        if not len(matches) % 50:
            yield match.end / len(text)
    ends = [0, *(match.end for match in matches)]
    starts = [*(match.start for match in matches), len(text)]
    gaps = [text[end:start] for end, start in zip(ends, starts, strict=True)]
    default_line = _line(gaps[0]) or "rhumb"
    waypoints = []
    for index, match in enumerate(matches):
        name, remark = _labels(gaps[index], gaps[index + 1], index == 0, match is matches[-1])
        try:
            check_no_legs(name, remark)
        except InputError as error:
            raise error_at(text, match.start, error.cause) from None
        line = (_line(gaps[index]) or default_line) if index else "rhumb"
        waypoints.append(Waypoint(match.position, name, line, remark=remark))
    notes = _notes(text, waypoints)
    whole = ImportedRoute(Route("", tuple(waypoints)), _KIND, notes)
    if not (breaks := _breaks(gaps[1:-1])):
        return [whole]
    count = len(breaks) + 1
    joined = f"The text gives {count:,} separate areas or lines, which are joined here."
    return [whole._replace(kind=f"{_KIND}, parts joined", notes=[*notes, warning(joined)])] + [
        ImportedRoute(
            Route("", tuple(waypoints[start:end])), f"{_KIND}, part {n:,} of {count:,}", notes[1:]
        )
        for n, (start, end) in enumerate(pairwise([0, *breaks, len(waypoints)]), 1)
    ]


def _line(words: str) -> str:
    """The kind of line that some words name, if they name just one."""
    named = [line for line, pattern in _LINES.items() if re.search(pattern, words)]
    return named[0] if len(named) == 1 else ""


def _labels(before: str, after: str, is_first: bool, is_last: bool) -> tuple[str, str]:
    """The name and remark of a position that has a line to itself, as in a schedule."""
    *above, name = re.split(r"[\r\n]", before)
    remark, *below = re.split(r"[\r\n]", after)
    starts_line, ends_line = above or is_first, below or is_last
    if not (starts_line and ends_line):
        return "", ""
    name, remark = (" ".join(text.split()).strip(",;:.|-–— ") for text in (name, remark))
    name = re.sub(r"(?i)\s*+\blat(?:itude)?$", "", name[-200:])
    if is_sentence(name) or re.search(LINKING_WORDS, f"{name} {remark}"):
        return "", ""
    return name, "" if remark.lower() in ("and", "to") else remark


def _breaks(gaps: list[str]) -> list[int]:
    """The waypoints that begin another area. A mark before most positions only numbers them."""
    for pattern in _OPENING, _NUMBERING:
        indexes = [
            index
            for index, gap in enumerate(gaps, 1)
            if re.search(pattern, gap) and not re.search(r"(?i)\bthen(?:ce)?\b", gap[-200:])
        ]
        if 0 < 2 * len(indexes) <= len(gaps):
            return indexes
    return []


def _notes(text: str, waypoints: list[Waypoint]) -> list[Note]:
    count = len(waypoints)
    noun = "positions" if count > 1 else "position"
    notes = [Note(f"Read as running text, which has {count:,} {noun}.")]
    if any(waypoint.line == "geodesic" for waypoint in waypoints):
        notes.append(Note("The text gives some legs as geodesics."))
    elif count > 1:
        notes.append(RHUMB_LINES)
    if curves := listed(f"“{word.lower()}”" for word in re.findall(_CURVES, text)):
        notes.append(warning(f"The text has {curves}, but no arc or coast is followed."))
    if datum := re.search(_DATUMS, text):
        notes.append(
            warning(f"The text names the datum {datum[0]}, and its positions are not converted.")
        )
    return notes
