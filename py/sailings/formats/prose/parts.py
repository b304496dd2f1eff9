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
        is_closed = kind == "line" and re.search(CLOSING, gaps[end])
        if is_closed or (kind == "hole" and (not parts or parts[-1].kind == "line")):
            kind = "area"
        pieces = [(start, end)]
        if kind != "line":
            pieces = _cut(_cut(pieces, ring_breaks, positions), remark_breaks, gaps)
        may_be_several = False
        if kind != "line" and len(spans) == len(pieces) == 1:
            groups, is_plural = _cut(pieces, group_breaks, gaps), _says_areas(lead)
            if is_plural and len(groups) > 1:
                pieces = groups
            else:
                may_be_several = len(groups) > 1 or (is_plural and end - start > 5)
        for first, last in pieces:
            if first > start:
                lead = lead_in(gaps, first)
                name, kind = _title(lead), _kind(lead) or kind
            has_inside = len(set(positions[first:last])) > 2
            parts.append(Part(first, last, kind if has_inside else "line", name, may_be_several))
    return parts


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
