"""Which of a table's positions is the start and which the end."""

import re
from collections.abc import Sequence

from sailings.errors import InputError
from sailings.formats.common.imported import named
from sailings.formats.tables.headings.roles import CODE_WORDS, PLACE_WORDS, end_of
from sailings.formats.tables.headings.words import vocabulary, words
from sailings.formats.tables.positions.columns import PositionColumns

_ENDS = vocabulary(
    to="to end destination dest arrival arr target final nach",
    **{"from": "from start origin orig departure dep source src begin von"},
)
_CARGO_ENDS = _ENDS | vocabulary(to="discharge pod", **{"from": "load loading pol"})
SECOND_LINE = re.compile(r"(?i)^(?:second|2nd)[ _-]+(?=\w)")  # the start of second_course


def end_words(headings: Sequence[str]) -> dict[str, str]:
    """The words that name an end here. In lat0 and lat1, or lat2 and lat3, the numbers do not."""
    all_words, ends = {word for heading in headings for word in words(heading)}, dict(_ENDS)
    for first, second, *others in list("1203"), list("abc"):
        if second in all_words and all_words.isdisjoint(others):
            ends |= {first: "from", second: "to"}
    return ends


def positions_of_ends(
    headings: Sequence[str], positions: list[PositionColumns], needed: list[str]
) -> dict[str, PositionColumns]:
    """Each end's columns. Those that name no end go in their order to the ends still `needed`."""
    ends, by_end = end_words(headings), {}
    unnamed = [one for one in positions if not end_of(one.label, ends)]
    unnamed = [one for one in unnamed if one.axes] or unnamed
    if "position" in needed and unnamed:  # beside the two ends, so only it may go unnamed
        by_end["position"], unnamed = _only(unnamed, headings), []
    for end in "from", "to":
        if own := [one for one in positions if end_of(one.label, ends) == end]:
            by_end[end] = _only(own, headings)
    wanted = [end for end in needed if end not in by_end]
    if unnamed and len(wanted) == 1:
        unnamed = [_only([one for one in unnamed if not one.label] or unnamed, headings)]
    if len(unnamed) == len(wanted):
        by_end.update(zip(wanted, unnamed, strict=True))
    # A column headed only From holds whole positions, unless others do: then it holds names.
    # It has a better claim than one headed Port or From port.
    for column, heading in sorted(enumerate(headings), key=lambda one: not _is_plain(one[1])):
        if is_end(heading):
            alone = "position" if "position" in needed else needed[0] if len(needed) == 1 else ""
            if (end := end_of(words(heading), _CARGO_ENDS) or alone) in needed:
                by_end.setdefault(end, PositionColumns((), (column,)))
    return by_end


def is_end(heading: str) -> bool:
    """Whether a heading is such as From, Port or To port."""
    label = [word for word in words(heading) if word not in CODE_WORDS.split()]
    rest = [word for word in label if word not in _CARGO_ENDS]
    return bool(label) and len(label) - len(rest) <= 1 and set(rest) <= set(PLACE_WORDS.split())


def _is_plain(heading: str) -> bool:
    return all(word in _ENDS for word in words(heading))


def headings_of_line(headings: Sequence[str], second: bool) -> list[str]:
    """The headings as one of two lines sees them. The second's begin with the word "second"."""
    split = [SECOND_LINE.subn("", heading) for heading in headings]
    return [rest if bool(count) == second else "other" for rest, count in split]


def _only(positions: list[PositionColumns], headings: Sequence[str]) -> PositionColumns:
    """The first place, unless another has as good a claim."""
    if len(positions) > 1 and bool(positions[0].axes) == bool(positions[1].axes):
        (columns,) = named("column", (headings[one.columns[0]] for one in positions))
        raise InputError(f"The {columns} could each begin the position. Rename all but one.")
    return positions[0]
