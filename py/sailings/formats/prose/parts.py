"""The areas, holes and lines of a text, and their names. `gaps` is as in `breaks`."""

import re
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple, TypeVar

from sailings.formats.prose.breaks import (
    AREA,
    BOUNDED,
    CLOSING,
    TRACKLINE,
    group_breaks,
    is_numbered,
    lead_in,
    marked_breaks,
    marks,
    remark_breaks,
    ring_breaks,
    worded_breaks,
)
from sailings.formats.prose.sentences import sentences
from sailings.geodesy import Position
from sailings.jobs import Job

T = TypeVar("T")
Kind = Literal["area", "hole", "line"]
Span = tuple[int, int]

# The last such word before some positions says what they are. The sure ones come first.
_KIND_WORDS = (
    rf"(?i)\b(?:(?P<area>{BOUNDED})|{TRACKLINE})\b",
    rf"(?i)\b(?:(?P<area>{AREA}|(?:wi|within)(?=\W*+$|\s++(?:the\s++)?(?:following|coord)))"
    r"|tracks?|routes?|baselines?|(?:along|of|on)\s++(?:(?:an?|the|following)\s++)*+lines?"
    r"|cables?|pipelines?|(?:light)?buoys|lights|wrecks|rigs|platforms|moorings)\b",
)
_EXCLUDING = (  # excluding the area, or zone is excluded; but not except Sundays in area
    r"(?i)\b(?:exclud(?:ing|es)|except(?:ing)?|exception|exclusive|not\s++including|less|minus)\s++"
    rf"(?:(?:for|of|in|the|an?|that|following|inner)\s++)*+(?:{AREA}|part|portion|waters)\b"
    rf"|\b(?:{AREA})\s++(?:is|are)\s++excluded\b|\bexcluded\s++(?:{AREA})\b"
    r"|\b(?:excluding|except)\W*+$"
)
_TITLE = (  # Area 2, ZONE "B", AREA BR-161, AREA BRAVO:
    r"\b((?i:area|zone|sector|box|line|part)\s++(?i:no\.?\s?)?[\"“'(]?"
    r"(?:[A-Z]{0,3}-?[0-9]{1,3}[A-Z]?(?![-.:]?[0-9])|[A-Z]|[IVX]{2,4}"
    r"|(?!(?i:of|by|in|is|at|between|joining|within|bounded)\b)\w++(?=[\"”']?:))\b)"
)


class Part(NamedTuple):
    """The positions from `start` up to `end`, and what the text says that they are.

    `may_be_several` is for an area that the text may mean as more than one.
    """

    start: int
    end: int
    kind: Kind
    name: str
    may_be_several: bool = False


def find_parts(gaps: Sequence[str], positions: Sequence[Position]) -> Job[list[Part]]:
    spans = _cut([(0, len(positions))], worded_breaks, gaps)
    yield 0.0
    spans = _cut(spans, marked_breaks, gaps)
    parts: list[Part] = []
    listed_kind: Kind = "line"  # what `AREAS: A.` says of B and C too
    for start, end in spans:
        yield 0.0
        lead = lead_in(gaps, start)
        name = _title(lead) or (_label(lead, gaps, start, end) if len(spans) > 1 else "")
        kind = _kind(lead) or (listed_kind if name else "line")
        if name or not parts:
            listed_kind = kind
        if kind == "line" and re.search(CLOSING, gaps[end]):
            kind = "area"
        part = Part(start, end, kind, name)
        for piece in [part] if kind == "line" else _divide(part, gaps, positions, len(spans) == 1):
            parts.append(piece._replace(kind=_possible_kind(piece, parts, positions)))
    return parts


def _divide(
    area: Part, gaps: Sequence[str], positions: Sequence[Position], is_only_part: bool
) -> list[Part]:
    """An area, cut by the signs that mean nothing in a line or a list of things."""
    spans = _cut(_cut([(area.start, area.end)], ring_breaks, positions), remark_breaks, gaps)
    if is_only_part and len(spans) == 1:
        groups, is_plural = _cut(spans, group_breaks, gaps), _says_areas(gaps[0])
        if not (is_plural and len(groups) > 1):
            has_room_for_two = is_plural and area.end > 5
            return [area._replace(may_be_several=len(groups) > 1 or has_room_for_two)]
        spans = groups
    pieces = [area._replace(end=spans[0][1])]
    for start, end in spans[1:]:
        lead = lead_in(gaps, start)
        pieces.append(Part(start, end, _kind(lead) or pieces[-1].kind, _title(lead)))
    return pieces


def _possible_kind(part: Part, earlier: list[Part], positions: Sequence[Position]) -> Kind:
    """An area needs three corners, and a hole an area to be in."""
    if len(set(positions[part.start : part.end])) < 3:
        return "line"
    if part.kind == "hole" and not earlier:  # free to navigation, except in the area
        return "area"
    if part.kind == "hole" and earlier[-1].kind == "line":
        return "line"
    return part.kind


def _cut(
    spans: list[Span], find_breaks: Callable[[T, int, int], list[int]], items: T
) -> list[Span]:
    return [
        span
        for start, end in spans
        for span in pairwise([start, *find_breaks(items, start, end), end])
    ]


def _title(lead: str) -> str:
    titles = re.findall(_TITLE, " ".join(sentences(lead)[-2:]))
    return " ".join(re.sub(r"[\"“'(]", "", titles[-1]).split()) if titles else ""


def _label(lead: str, gaps: Sequence[str], start: int, end: int) -> str:
    """The mark of a part, as against the number of its first position."""
    labels = marks(sentences(lead)[-1])
    if is_numbered(gaps, start, end):
        labels = labels[:-1]
    return labels[-1] if labels else ""


def _last_sentence(lead: str) -> str:
    """The last that has words, and is not just a mark."""
    return next((one for one in reversed(sentences(lead)) if re.search(r"[^\W\d]{2}", one)), "")


def _kind(lead: str) -> Kind | None:
    """What the sentence that leads to some positions calls them."""
    sentence = _last_sentence(lead)
    if re.search(_EXCLUDING, sentence):
        return "hole"
    for words in _KIND_WORDS:
        if found := list(re.finditer(words, sentence)):
            return "area" if found[-1]["area"] else "line"
    return None


def _says_areas(lead: str) -> bool:
    nouns = re.findall(rf"(?i)\b(?:{AREA})\b", _last_sentence(lead))
    return bool(nouns) and nouns[-1].lower().endswith("s")
