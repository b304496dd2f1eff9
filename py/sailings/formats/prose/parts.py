"""Dividing the positions of a text into its areas and lines, by the words between them.

`gaps[n]` is the text before position n, and the last gap is what follows them all.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from sailings.formats.prose.sentences import is_sentence, sentences
from sailings.geodesy import Position

Kind = Literal["area", "hole", "line"]

THENCE = r"(?i)\b(?:then(?:ce)?|from\s++(?:there|which|that|this))\b"
CLOSING = (  # to the point of commencement, back to the start
    r"(?i)\bto\s++(?:the\s++)?(?:(?:point|place)\s++of\s++(?:commencement|beginning|origin)"
    r"|(?:start(?:ing)?|first|initial|beginning|commencing)\s++(?:point|position)"
    r"|(?:start|beginning|origin)\b(?!\s++of))"
)
_AREA = r"areas?|zones?|polygons?|box|sectors?|zonas?|áreas?"
_BOUNDED = r"bound(?:ed)?\s++(?:by|as)|enclosed|delimited|d[eé]limit[eé]e?s?|delimitad[ao]s?"
_LINE = (
    r"track\s?lines?|tracks?|routes?|baselines?|cables?|pipelines?"
    r"|(?:along|of|on)\s++(?:(?:an?|the)\s++)?lines?"
)
_OPENING = (
    rf"(?i)\b(?:{_AREA}|{_BOUNDED}|track\s?lines?|joining|commencing|beginning|between|within"
    r"|cent(?:er|r)ed|radius)\b"
)
_EXCLUDING = (  # excluding the area, or zone is excluded; but not except Sundays in area
    r"(?i)\b(?:exclud(?:ing|es)|except(?:ing)?|exception|exclusive|not\s++including|less|minus)\s++"
    rf"(?:(?:for|of|in|the|an?|that|following|inner)\s++)*+(?:{_AREA}|part|portion|waters)\b"
    rf"|\b(?:{_AREA})\s++(?:is|are)\s++excluded\b|\bexcluded\s++(?:{_AREA})\b"
)
_MARK = (  # A. or (2) or AA) or b:
    r"(?:^|(?<=[\s,;:])|(?<=^\.))\(?([A-Za-z]|([A-Z])\2|[ivx]{2,4}|[0-9]{1,2})(?:\)|[.:](?![^\s]))"
)
_TITLE = (  # Area 2, ZONE "B", AREA BRAVO:
    r"\b((?i:area|zone|sector|box|line|part)\s++(?i:no\.?\s?)?[\"“'(]?"
    r"(?:[A-Z]?-?[0-9]{1,3}[A-Z]?(?![-.:]?[0-9])|[A-Z]|[IVX]{2,4}|(?!(?i:of|by|in|is))\w++(?=:))\b)"
)


class Part(NamedTuple):
    """The positions from `start` up to `end`, and what the text says that they are."""

    start: int
    end: int
    kind: Kind
    name: str


def find_parts(gaps: Sequence[str], positions: Sequence[Position]) -> list[Part]:
    spans = [(0, len(positions))]
    for find_breaks in _worded_breaks, _marked_breaks:
        spans = [
            span
            for start, end in spans
            for span in pairwise([start, *find_breaks(gaps, start, end), end])
        ]
    parts: list[Part] = []
    listed_kind: Kind = "line"  # what `AREAS: A.` says of B and C too
    for start, end in spans:
        lead = lead_in(gaps[start]) if start else gaps[0]
        name = _name(lead, is_numbered=_is_numbered(gaps, start, end))
        kind = _kind(lead) or (listed_kind if name else "line")
        if name or not parts:
            listed_kind = kind
        if kind == "line" and re.search(CLOSING, gaps[end]):
            kind = "area"
        if kind == "hole" and (not parts or parts[-1].kind == "line"):
            kind = "area"
        rings = _ring_breaks(positions, start, end) if kind != "line" else ()
        for first, last in pairwise([start, *rings, end]):
            has_inside = len(set(positions[first:last])) > 2
            parts.append(
                Part(first, last, kind if has_inside else "line", name if first == start else "")
            )
    return parts


def lead_out(gap: str) -> str:
    """The words after a part's last position that say how it is closed, if any do."""
    if closing := re.search(CLOSING, gap):
        return gap[: closing.end()]
    first = sentences(gap)[0]
    return first if re.search(THENCE, first) else ""


def lead_in(gap: str) -> str:
    """The words between two parts that are about the second."""
    return gap[len(lead_out(gap)) :]


def _worded_breaks(gaps: Sequence[str], start: int, end: int) -> Iterator[int]:
    """The positions that words set apart from the one before.

    Where no positions run on from each other, they are a list of things, and stay together.
    """
    inner = range(start + 1, end)
    opens = {index for index in inner if _opens(gaps[index])}
    if len(opens) < len(inner):
        yield from sorted(opens)


def _opens(gap: str) -> bool:
    if re.search(CLOSING, gap):
        return True
    *ended, last = sentences(re.sub(r"\([^()]{4,80}\)", " ", gap))
    if re.search(THENCE, last):
        return False
    if re.search(THENCE, gap):
        return bool(re.search(_OPENING, last))
    if re.search(_OPENING, gap) or re.search(r"(?i)\bfrom\s*+$", gap):
        return True
    return bool(ended) and is_sentence(" ".join([*ended[1:], last]))


def _marked_breaks(gaps: Sequence[str], start: int, end: int) -> Iterator[int]:
    """The positions that a mark sets apart. Marks that number them do so only by starting again."""
    is_numbered = _is_numbered(gaps, start, end)
    first_mark = _mark(gaps[start])
    for index in range(start + 1, end):
        mark = _mark(gaps[index])
        if not mark or re.search(THENCE, gaps[index]):
            continue
        if not is_numbered or (mark == first_mark and index < end - 1):
            yield index


def _ring_breaks(positions: Sequence[Position], start: int, end: int) -> Iterator[int]:
    """The positions that follow a return to an area's first corner."""
    for index in range(start, end - 1):
        if index > start + 2 and positions[index] == positions[start]:
            yield (start := index + 1)


def _is_numbered(gaps: Sequence[str], start: int, end: int) -> bool:
    """Whether each of several positions has a mark of its own."""
    return end - start > 1 and all(_mark(gap) for gap in gaps[start + 1 : end])


def _marks(words: str) -> list[str]:
    return [match[1] for match in re.finditer(_MARK, words)]


def _mark(gap: str) -> str:
    return marks[-1] if (marks := _marks(gap)) else ""


def _name(lead: str, is_numbered: bool) -> str:
    """The label of a part, as against the number of its first position."""
    words = sentences(lead)[-1]
    if titles := re.findall(_TITLE, words):
        return " ".join(re.sub(r"[\"“'(]", "", titles[-1]).split())
    marks = _marks(words)[:-1] if is_numbered else _marks(words)
    return marks[-1] if marks else ""


def _kind(lead: str) -> Kind | None:
    """What the sentence that leads to some positions calls them. Its last such word counts."""
    worded = [one for one in sentences(lead) if re.search(r"[^\W\d]{3}", one)]
    if not worded:
        return None
    if re.search(_EXCLUDING, worded[-1]):
        return "hole"
    found = list(re.finditer(rf"(?i)\b(?:({_AREA}|{_BOUNDED})|{_LINE})\b", worded[-1]))
    if not found:
        return None
    return "area" if found[-1][1] else "line"
