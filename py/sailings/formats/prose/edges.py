"""The kind of line that a text gives for each edge."""

import re
from collections.abc import Sequence

from sailings.formats.prose.breaks import CLOSING, THENCE, lead_in, lead_out
from sailings.formats.prose.parts import Part
from sailings.formats.tables.stated.line_kinds import named_kinds, usual_kind

# Rhumb lines that can be only one edge, and so say nothing of the others.
_CARDINAL = (  # the parallel, that meridian, due east
    r"(?i)\b(?:(?:the|that|this|a|said|same)\s++(?:parallel|meridian)|along\s++(?:parallel|meridian)"
    r"|due\s++(?:north|south|east|west)\b(?!-|\s++of))"
)
_AFTERWORD = (  # the `along the parallel` of `to B along the parallel; thence`
    rf"(?i)(?:(?!\bto\b).){{0,100}}?(?=;|\.\s|{THENCE}|(?:,|\band)\s++to\b)"
)
_OF_ALL = r"(?i)\b(?:all|each|joined|(?:geodesic|circle|line|loxodrome|orthodrome)s)\b"


def edge_lines(gaps: Sequence[str], parts: Sequence[Part]) -> tuple[list[str], list[str]]:
    """For each position, the kind of the edge that arrives at it, or "" if the text does not say.

    A part's first position has that of its closing edge. With them come the words that name a kind
    and are not applied.
    """
    afterwords = {n: _afterword_of(gaps, n) for p in parts for n in range(p.start + 1, p.end)}
    gaps = [gap.removeprefix(afterwords.get(n - 1, "")) for n, gap in enumerate(gaps)]
    closings, leads = {}, {0: gaps[0]}
    for part in parts:
        closing, lead = lead_out(gaps[part.end]), lead_in(gaps, part.end)
        afterword = _afterword(f"{lead};") if re.search(CLOSING, closing) else ""
        closings[part.end], leads[part.end] = (closing, afterword), lead.removeprefix(afterword)
    general, unapplied = usual_kind([leads[0], leads[len(gaps) - 1]])
    lines = []
    for part in parts:
        usual, others = usual_kind([leads[part.start]])
        unapplied += others
        inner = ((gaps[n], afterwords[n]) for n in range(part.start + 1, part.end))
        for before, after in closings[part.end], *inner:
            own = _edge_line(after) or _edge_line(before)
            if len(named_kinds(before)) > 1 or _edge_line(before) not in ("", own):
                unapplied.append(before)
            lines.append(own or usual or general)
    return lines, unapplied


def _afterword_of(gaps: Sequence[str], index: int) -> str:
    """The words after a position that are about the edge to it."""
    before, after = gaps[index : index + 2]
    if index == len(gaps) - 2:  # but `A to B to C by rhumb line` is said of every edge
        after = "" if before.strip().lower() == "to" else f"{after};"
    return _afterword(after) if re.search(r"(?i)\bto\b", before) else ""


def _afterword(words: str) -> str:
    """In `on the meridian of the cape`, the meridian is only where the edge ends."""
    match = re.match(_AFTERWORD, words, re.DOTALL)
    if not match or re.search(_OF_ALL, match[0]):
        return ""
    is_way = named_kinds(match[0]) or re.search(r"(?i)\b(?:along|by|following|due)\b", match[0])
    return match[0] if is_way else ""


def _edge_line(words: str) -> str:
    """In `along the geodesic to the parallel of`, the parallel is only where the edge ends."""
    if len(kinds := named_kinds(words)) == 1:
        return kinds[0]
    return "rhumb" if re.search(_CARDINAL, words) else ""
