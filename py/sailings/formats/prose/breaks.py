"""Where one area or line of a text ends and the next begins.

`gaps[n]` is the text before position n, and the last gap is what follows them all. Each finder
gives the positions between `start` and `end` that begin another part.
"""

import re
from collections.abc import Sequence
from itertools import pairwise

from sailings.formats.prose.sentences import SENTENCE_WORDS, is_sentence, sentences
from sailings.geodesy import Position

AREA = r"areas?|zones?|polygons?|box|sectors?|zonas?|áreas?|район\w*+"
BOUNDED = (  # bound by, délimitée
    r"bound(?:ed)?\s++(?:by|as|on|within)|enclosed|encompass\w++|d[eé]limit(?:ed|[eé]e?s?|ad[ao]s?)"
)
TRACKLINE = r"track\s?lines?"
CLOSING = (  # to the point of commencement, back to the start
    r"(?i)\bto\s++(?:the\s++)?(?:(?:point|place)\s++of\s++(?:commencement|beginning|origin)"
    r"|(?:start(?:ing)?|first|initial|beginning|commencing)\s++(?:point|position)"
    r"|(?:start|beginning|origin)\b(?!\s++of))"
)
_THENCE = r"(?i)\b(?:then(?:ce)?|from\s++(?:there|which|that|this))\b"
_LEADS_ON = (  # to a point at, or to the point of origin at, and then the position
    r"(?i)\bto\W++(?:(?:the|an?|approximate|point|position|psn|of|at|in|located|lat|latitude"
    r"|commencement|beginning|origin|start|starting)\b[\s,:(]*+){0,8}+$"
)
_SURE_OPENING = rf"(?i)\b(?:{BOUNDED}|{TRACKLINE}|(?:commencing|beginning|starting)\s++at)\b"
_OPENING = (
    rf"(?i)\b(?:{AREA}|joining|commencing|beginning|between|within|cent(?:er|r)ed|radius"
    r"|from(?=\s*+$))\b"
)
_MARK = (  # A. or (2) or AA) or b:
    r"(?:^|(?<=[\s,;:])|(?<=^\.))\(?([^\W\d_]|([A-Z])\2|[ivx]{2,4}|[0-9]{1,2})(?:\)|[.:](?!\S))"
)


def lead_out(gap: str) -> str:
    """The words after a part's last position that say how it is closed, if any do."""
    if closing := re.search(CLOSING, gap):
        return gap[: closing.end()]
    first = sentences(gap)[0]
    return first if re.search(_THENCE, first) and not re.search(_SURE_OPENING, first) else ""


def lead_in(gaps: Sequence[str], index: int) -> str:
    """The words before a part's first position, less those that close the part before."""
    return gaps[index][len(lead_out(gaps[index])) :] if index else gaps[0]


def marks(words: str) -> list[str]:
    return [match[1] for match in re.finditer(_MARK, words)]


def is_numbered(gaps: Sequence[str], start: int, end: int) -> bool:
    """Whether most of several positions have a mark of their own."""
    inner = gaps[start + 1 : end]
    return 2 * sum(1 for gap in inner if marks(gap)) > len(inner)


def worded_breaks(gaps: Sequence[str], start: int, end: int) -> list[int]:
    """By words that open a part. If they are before every position, it is one list of things."""
    inner = range(start + 1, end)
    breaks = [index for index in inner if _opens(gaps[index])]
    return breaks if len(breaks) < len(inner) else []


def marked_breaks(gaps: Sequence[str], start: int, end: int) -> list[int]:
    """By marks such as `B.`, or where marks that number the positions start again."""
    if is_numbered(gaps, start, end):
        first = marks(gaps[start])[-1:]
        marked = [n for n in range(start + 2, end - 1) if first and marks(gaps[n])[-1:] == first]
    else:
        marked = [n for n in range(start + 1, end) if marks(gaps[n])]
    return [index for index in marked if not _links(gaps[index])]


def remark_breaks(gaps: Sequence[str], start: int, end: int) -> list[int]:
    """By whole lines of words among an area's corners, as in a warning that has no stops."""
    return [
        index
        for index in range(start + 3, end)
        if re.search(SENTENCE_WORDS, " ".join(gaps[index].strip(" ").splitlines()[1:]))
        and re.search(r"[\r\n]", gaps[index - 1])
        and not re.search(r"[^\W\d]{2}", gaps[index - 1])
        and not _links(gaps[index])
    ]


def plural_breaks(gaps: Sequence[str], start: int, end: int) -> list[int]:
    """By the first sign that cuts what the text calls areas into threes or more."""
    for sign in r"\n\s*\n|\r\s*\r", r"^\.", ";", r"(?i)\band\b", r"[^\W\d]":
        breaks = [index for index in range(start + 1, end - 1) if re.search(sign, gaps[index])]
        if breaks and all(last - first > 2 for first, last in pairwise([start, *breaks, end])):
            return breaks
    return []


def ring_breaks(positions: Sequence[Position], start: int, end: int) -> list[int]:
    """By a return to an area's first corner."""
    breaks = []
    for index in range(start, end - 1):
        if index > start + 2 and positions[index] == positions[start]:
            breaks.append(start := index + 1)
    return breaks


def _links(gap: str) -> bool:
    """Whether words lead on from one position to the next."""
    *ended, last = sentences(gap)
    if re.search(_SURE_OPENING, re.sub(CLOSING, "", last)):
        return False
    if re.search(_LEADS_ON, last) and not ended:
        return True
    if re.search(CLOSING, gap) or not re.search(_THENCE, gap):
        return False
    return bool(re.search(_THENCE, last)) or not re.search(_OPENING, last)


def _opens(gap: str) -> bool:
    gap = re.sub(r"\([^()]{4,80}\)", " ", gap)  # (the corner of the zone)
    if not re.search(r"[^\W\d]{2}", gap) or _links(gap):
        return False
    if any(re.search(words, gap) for words in (CLOSING, _SURE_OPENING, _OPENING)):
        return True
    return is_sentence(" ".join(sentences(gap)[1:]))
