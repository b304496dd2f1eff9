"""Where one area or line of a text ends and the next begins.

`gaps[n]` is the text before position n, and the last gap is what follows them all. Each finder
gives the positions between `start` and `end` that begin another part.
"""

import re
from collections.abc import Sequence
from itertools import pairwise

from sailings.formats.prose.sentences import is_sentence, sentences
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
THENCE = r"\b(?i:then(?:ce)?|далее|from\s++(?:there|which|that|this))\b"
_LEADS_ON = (  # to a point at, or to the point of origin at, and then the position
    r"(?i)\bto\W++(?:(?:the|an?|approximate|point|position|psn|of|at|in|located|lat|latitude"
    r"|commencement|beginning|origin|start|starting)\b[\s,:(]*+){0,8}+$"
)
_ALONG = r"(?i)\b(?:along|coast(?:line)?|shore(?:line)?|arc)\b"
_SURE_OPENING = rf"(?i)\b(?:{BOUNDED}|{TRACKLINE}|(?:commencing|beginning|starting)\s++at)\b"
_OPENING = (
    rf"(?i)\b(?:{AREA}|joining|commencing|beginning|between|within|cent(?:er|r)ed|radius"
    r"|excluding|except|from(?=\s*+$))\b"
)
_FIRST_CLAUSE = r"^[^.\r\n]*+"
_FILLER = (  # (Point A), Latitude, and
    r"(?i)\([^()]{0,80}\)|\b(?:and|und|point|pos|position|psn|lat|latitude|lon|long|longitude)\b"
)
_MARK = (  # A. or (2) or AA) or b:
    r"(?:^|(?<=[\s,;:])|(?<=^\.))\(?([^\W\d_]|([A-Z])\2|[ivx]{2,4}|[0-9]{1,2})(?:\)|[.:](?!\S))"
)


def lead_out(gap: str) -> str:
    """The words after a part's last position that say how it is closed, if any do."""
    if closing := re.search(CLOSING, gap):
        return gap[: closing.end()]
    first = sentences(gap)[0]
    return first if re.search(THENCE, first) and not re.search(_SURE_OPENING, first) else ""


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
    """By words on a new line or in a new sentence, after corners that have none between them."""
    return [
        index
        for index in range(start + 3, end)
        if _has_words(re.sub(_FIRST_CLAUSE, "", gaps[index]))
        and not any(map(_has_words, gaps[index - 2 : index]))
        and not _links(gaps[index])
    ]


def group_breaks(gaps: Sequence[str], start: int, end: int) -> list[int]:
    """By the first sign, such as an empty line, that cuts the positions into threes or more."""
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


def stray_words(gaps: Sequence[str], start: int, end: int) -> list[str]:
    """Words between corners that do not lead on to the next, unless every corner has its name."""
    inner = gaps[start + 1 : end]
    strays = [gap for gap in inner if _has_words(gap) and not _links(gap)]
    return strays if len(strays) < len(inner) else []


def _links(gap: str) -> bool:
    """Whether words lead on from one position to the next."""
    *ended, last = sentences(gap)
    if re.search(_SURE_OPENING, re.sub(CLOSING, "", last)):
        return False
    if re.search(_LEADS_ON, last) and not ended:
        return True
    if re.search(CLOSING, gap):
        return False
    if re.search(THENCE, last):
        return True
    goes_on = re.search(THENCE, gap) or (re.search(_ALONG, gap) and not ended)
    return bool(goes_on) and not re.search(_OPENING, last)


def _has_words(gap: str) -> bool:
    return bool(re.search(r"[^\W\d]{3}", re.sub(_FILLER, "", gap)))


def _opens(gap: str) -> bool:
    if not _has_words(gap) or _links(gap):
        return False
    gap = re.sub(r"\([^()]{4,80}\)", " ", gap)  # (the corner of the zone)
    if any(re.search(words, gap) for words in (CLOSING, _SURE_OPENING, _OPENING)):
        return True
    return is_sentence(" ".join(sentences(gap)[1:]))
