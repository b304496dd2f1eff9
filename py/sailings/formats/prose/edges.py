"""The kind of line that a text gives for each edge."""

import re
from collections.abc import Sequence

from sailings.formats.prose.breaks import lead_in, lead_out
from sailings.formats.prose.parts import Part

_LINES = {
    "geodesic": r"geodesic|geodetic\s++line|great[-\s]++circle|orthodrom",
    "rhumb": r"rhumb|loxodrom",
}
# Rhumb lines that can be only one edge, and so say nothing of the others.
_CARDINAL = (  # the parallel, that meridian, due east
    r"(?:the|that|this|a|said|same)\s++(?:parallel|meridian)|along\s++(?:parallel|meridian)"
    r"|due\s++(?:north|south|east|west)\b(?!-)"
)


def edge_lines(gaps: Sequence[str], parts: Sequence[Part]) -> list[str]:
    """For each position, the kind of the edge that arrives at it, or "" if the text does not say.

    A part's first position has that of its closing edge.
    """
    general = _general_line(gaps[0]) or _general_line(lead_in(gaps, len(gaps) - 1))
    lines = []
    for part in parts:
        usual = _general_line(lead_in(gaps, part.start)) or general
        edges = [lead_out(gaps[part.end]), *gaps[part.start + 1 : part.end]]
        lines += [_edge_line(words) or usual for words in edges]
    return lines


def _general_line(words: str) -> str:
    """The kind of line that some words name, if they name just one."""
    named = [line for line, pattern in _LINES.items() if re.search(rf"(?i)\b(?:{pattern})", words)]
    return named[0] if len(named) == 1 else ""


def _edge_line(words: str) -> str:
    """In `along the geodesic to the parallel of`, the parallel is only where the edge ends."""
    return _general_line(words) or ("rhumb" if re.search(rf"(?i)\b(?:{_CARDINAL})", words) else "")
