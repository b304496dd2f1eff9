"""The routes and the boundary of a running text."""

import re

from sailings.errors import InputError
from sailings.formats.common.imported import RHUMB_LINES, ImportedRoute, NoRoute
from sailings.formats.decoding.limits import LONGEST, Tally
from sailings.formats.prose.edges import edge_lines
from sailings.formats.prose.holes import with_holes_placed
from sailings.formats.prose.parts import find_parts
from sailings.formats.prose.respelling import respell, without_limits
from sailings.formats.prose.sentences import is_sentence
from sailings.formats.prose.unused import unused_warnings
from sailings.formats.tables.positions.patterns import LINKING_WORDS, error_at, match_positions
from sailings.formats.tables.stated.line_kinds import unapplied_notes
from sailings.formats.tables.unheaded.ambiguity import check_no_legs
from sailings.jobs import Job
from sailings.navigation.boundary import Corner, outline_through
from sailings.navigation.routes.route import Route, Waypoint
from sailings.notation.angles import SIXTY, has_sixty
from sailings.notation.datums import stated_datum
from sailings.notes import Note

_KIND = "Running text"


def read_prose(text: str, tally: Tally) -> Job[list[ImportedRoute]]:
    """All the positions as one route, and after it each area or line if there are several."""
    if len(text) > LONGEST:
        raise InputError(f"Running text is longer than the limit of {LONGEST:,} characters.")
    text, limits = without_limits(respell(text))
    matches = []
    for match in match_positions(text):
        tally.count_point(loose=True)
        matches.append(match)
        if not len(matches) % 50:
            yield match.end / len(text)
    if not matches:
        raise NoRoute("This text has no position.")
    ends = [0, *(match.end for match in matches)]
    starts = [*(match.start for match in matches), len(text)]
    gaps = [text[end:start] for end, start in zip(ends, starts, strict=True)]
    parts = yield from find_parts(gaps, [match.position for match in matches])
    first_indexes = {part.start for part in parts}
    lines, unapplied = edge_lines(gaps, parts)
    waypoints, corners = [], []
    for index, (match, line) in enumerate(zip(matches, lines, strict=True)):
        name, remark = _labels(gaps[index], gaps[index + 1], index == 0, match is matches[-1])
        try:
            check_no_legs(name, remark)
        except InputError as error:
            raise error_at(text, match.start, error.cause) from None
        leg = "rhumb" if index in first_indexes else line or "rhumb"
        waypoints.append(Waypoint(match.position, name, leg, remark=remark))
        corners.append(Corner(match.position, name, line))
        if not index % 200:
            yield 0.0
    outlines = [outline_through(corners[p.start : p.end], p.kind, p.name) for p in parts]
    datum, notes = stated_datum(text), _notes(waypoints) + unused_warnings(gaps, parts, limits)
    notes += unapplied_notes(unapplied)
    if any(has_sixty(text[start:end], position) for start, end, position in matches):
        notes.append(SIXTY)
    placed = yield from with_holes_placed(outlines)
    whole = ImportedRoute(Route("", tuple(waypoints), datum=datum), _KIND, notes, outlines=placed)
    if (count := len(parts)) == 1:
        return [whole]
    joined = f"The text gives {count:,} separate areas or lines, which are joined here."
    joined_notes = [*notes, Note(joined, is_warning=True, topic="route only")]
    return [whole._replace(kind=f"{_KIND}, parts joined", notes=joined_notes, whole=placed)] + [
        ImportedRoute(
            Route("", tuple(waypoints[part.start : part.end]), datum=datum),
            f"{_KIND}, part {n:,} of {count:,}",
            notes[1:],
            outlines=[outline],
            whole=placed,
        )
        for n, (part, outline) in enumerate(zip(parts, outlines, strict=True), 1)
    ]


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


def _notes(waypoints: list[Waypoint]) -> list[Note]:
    count = len(waypoints)
    noun = "positions" if count > 1 else "position"
    notes = [Note(f"Read as running text, which has {count:,} {noun}.")]
    if any(waypoint.line == "geodesic" for waypoint in waypoints):
        notes.append(Note("The text gives some legs as geodesics.", topic="route only"))
    elif count > 1:
        notes.append(RHUMB_LINES)
    return notes
