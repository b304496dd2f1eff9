"""The units that a table's titles and comments give, against those taken for its bare numbers."""

import re
from collections.abc import Iterator

from sailings.formats.tables.heading_words import vocabulary
from sailings.notation.units import find_unit

DEGREES, DEGREES_TRUE = "degrees", "degrees true"
_UNIT = re.compile(  # in feet, Units: km, Distances are miles, (km/h)
    r"(?i)(?:\b(?:in|units?|distances?|ranges?|heights?|speeds?|are|is)\b|[:=(\[])[\s:=,;(\[]*+"
    r"(?=((?:nautical |statute |sea )?[a-z]++)((?:/| per )(?:h|hr|hour|s|sec|second)\b)?(?!/))"
)
_OTHER_LENGTHS = ("miles", "cables", "yards", "yd", "fathoms", "cm", "mm", "inches")
# Each word, and the unit that a table with it may not be in.
_ANGLES = vocabulary(
    **{DEGREES: "radians rad gon gons grads gradians mils", DEGREES_TRUE: "magnetic °m"}
)


def gives_another_unit(text: str, taken: str) -> bool:
    """Whether the words give a unit of the same kind as that taken, but not the same one."""
    if taken in (DEGREES, DEGREES_TRUE):
        return any(_ANGLES.get(word) == taken for word in re.findall(r"°?[a-z]+", text.lower()))
    dimension = "speed" if find_unit(taken, "speed") else "length"
    return any(kind == dimension and unit != taken for kind, unit in _units(text))


def _units(text: str) -> Iterator[tuple[str, str]]:
    """The dimension and the symbol of each. One that is not read has its own words for a symbol."""
    for word, per in _UNIT.findall(text):
        if speed := find_unit(word + per, "speed"):
            yield "speed", speed
        elif (length := find_unit(word, "length")) or word.lower() in _OTHER_LENGTHS:
            yield ("speed", word + per) if per else ("length", length or word)
