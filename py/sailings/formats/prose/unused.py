"""Warnings of what a text says that its positions alone leave out."""

import re
from collections.abc import Iterator, Sequence

from sailings.formats.common.imported import listed
from sailings.formats.prose.breaks import lead_out, stray_words
from sailings.formats.prose.parts import Part
from sailings.formats.prose.sentences import sentences
from sailings.formats.tables.stated.line_kinds import named_kinds
from sailings.notation.tokens import quoted
from sailings.notes import Note, warning

_CURVE = (  # arc, shoreline, along the coast; but not WEST COAST or COAST GUARD
    r"(?i)\b(?:(?:along|following|follows|by|to|and)\s++(?:the\s++)?(coast|shore)(?!\s++guard)"
    r"|(arcs?|radius|(?:anti|counter)?clockwise|(?:coast(?:al)?|shore)\s?line"
    r"|(?:low|high)[-\s]water|берегов\w*+|радиус\w*+))\b"
)
_FOLLOWED = (  # along the median line, up to the `to` after it; but not `the following points`
    r"(?i)\b(?:along|(?<!the\s)following|(?<!as\s)follows)\s++"
    r"(?:(?!\s(?:to|then|thence)\b)[^,;:.]){1,80}"
)
_STRAIGHT = (  # along that parallel, or following a straight line
    r"(?i)\w++\s++(?:(?:the|that|this|a|said|same|following|straight|line\s++of)\s++)*+"
    r"(?:(?:parallel|meridian)s?\b(?!\s++to)|lat|long|equator|bearing|course|(?:track\s?)?lines?"
    r"(?:\s*+$|\s++(?:joining|between|from|bearing|running|of\s++(?:lat|long))))"
)
_CIRCLE = (  # within five miles of
    r"(?i)\bwithin\s++\S++\s*+(?:nautical\s++)?(?:miles?|nm|km|met(?:er|re)s)\s++of\b"
)
_TIME = (  # 12:00, 0800Z, 091200 UTC or noon
    r"\b(?:[0-2]?[0-9]:[0-5][0-9]|(?:[0-9]{2}){2,3} ?(?:Z|UTC|GMT|LT|hrs)|noon)\b"
)
_PERIOD = (  # 0800Z TO 1600Z, or 0500-2100 UTC
    rf"(?i)(?:{_TIME}|\b[0-9]{{4,6}}\b)[^\n]{{0,8}}?(?:-|\b(?:to|thru|until)\b)\s*+{_TIME}"
)
_PLANNED = (  # ETA Brest 14 June, or departs at 08:00
    r"(?i)\b(?:ET[AD]\b[^\n]{0,30}?[0-9]"
    r"|(?:depart(?:s|ing|ure)?|arriv(?:es?|ing|al)|leav(?:es?|ing)|sails?)\b[^\n.]{0,40}?"
    rf"(?:{_TIME}|\bat [0-9]{{4}}\b))"
)


def unused_warnings(gaps: Sequence[str], parts: Sequence[Part], limits: list[str]) -> list[Note]:
    words, notes = " | ".join(gaps), []
    curves = ["".join(found) for found in re.findall(_CURVE, words)]
    if len(parts) > 1 or parts[0].kind != "line":
        curves += re.findall(_CIRCLE, words)
    if shown := listed(quoted(" ".join(curve.lower().split())) for curve in curves):
        notes.append(warning(f"The text has {shown}, but no arc or coast is followed."))
    if shown := listed(map(_shown, _followed(gaps, parts)), 3):
        notes.append(warning(f"The text has {shown}, but only its positions are joined."))
    areas = (part for part in parts if part.kind != "line")
    strays = (words for area in areas for words in stray_words(gaps, area.start, area.end))
    if shown := listed(map(_shown, strays), 3):
        notes.append(warning(f"The position after {shown} is taken as a corner. Check that it is."))
    if limits:
        notes.append(warning(f"Limits in the text are not used: {listed(map(quoted, limits))}."))
    if any(part.may_be_several for part in parts):
        notes.append(warning("The text may give several areas, but is read as just one."))
    if _has_times(gaps, parts):
        times = "The text gives times for its positions, which are not used."
        notes.append(Note(times, is_warning=True, topic="route only"))
    return notes


def _shown(words: str) -> str:
    return quoted(" ".join(words.split()).strip(",;. "))


def _followed(gaps: Sequence[str], parts: Sequence[Part]) -> Iterator[str]:
    """What edges are said to follow that is no kind of line, nor an arc or a coast."""
    for part in parts:
        last = gaps[part.end]
        for gap in *gaps[part.start + 1 : part.end], lead_out(last), sentences(last)[0]:
            for words in re.findall(_FOLLOWED, gap):
                if not (
                    named_kinds(words) or re.match(_STRAIGHT, words) or re.search(_CURVE, words)
                ):
                    yield words


def _has_times(gaps: Sequence[str], parts: Sequence[Part]) -> bool:
    """Whether the text has times that could be a plan's, as against the dates of a warning."""
    if re.search(_PLANNED, "\n".join(gaps)):
        return True
    between = "\n".join(gap for part in parts for gap in gaps[part.start + 1 : part.end])
    return bool(re.search(f"(?i){_TIME}", re.sub(_PERIOD, "", between)))
