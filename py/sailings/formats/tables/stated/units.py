"""The units that a title or a comment states, as in `Limits and radii are in metres`."""

import re
from collections.abc import Iterator

from sailings.formats.tables.headings.words import vocabulary
from sailings.notation.units import UNIT_SYSTEMS, find_unit, is_other_unit

# What a unit may be stated for. `units` is for whatever it fits, and `other` is not read.
SUBJECTS = vocabulary(
    distance="distance distances length lengths",
    limit="limit limits xtd xtds xte xtl",
    radius="radius radii",
    speed="speed speeds sog",
    stay="stay stays",
    units="unit units",
    height="height heights altitude altitudes elevation elevations",
    other="depth depths draught draft soundings wind winds current currents tide tides total",
)
_DIMENSIONS = {"speed": "speed", "stay": "time"}
_LINKS = {"are", "is", "in", "and", "all", "of", "measure", "turn"}
_BEFORE_LONE_WORD = re.compile(  # in `Runs (cables)` or `Offing: miles`, but not `To: Ft Myers`
    r"(?i)(?:[(\[:=]|\b(?:are|is|ranges?)\b)[\s,;(\[]*+"
    r"(?=(?:nautical |statute |sea )?[a-z]++ *+(?:[)\],;\t]|\.?$))"
)
_ANGLES = (  # radians, or Positions in gon; but not Turn rad or Sai Gon
    r"(?i)\b(?:radians|grad(?:ian)?s|mils)\b|(?:\bin |[(\[:=#] ?"
    r"|\b(?:positions?|coordinates|angles|courses|bearings|units?|lat\w*|long\w*)\b[^0-9]{0,30}?)"
    r"\b(?:rad|grades|gons?)\b"
)


def stated_units(line: str) -> Iterator[tuple[str, str]]:
    """Each subject with its unit. The subject is "" where the line does not make it out."""
    line = _BEFORE_LONE_WORD.sub(r"\g<0> in ", line)
    words = re.findall(r"[^\W\d_]++(?:/[a-zA-Z]++)?|[0-9]|\. ", line)
    subjects: list[str] = []
    at, is_near = 0, False
    while at < len(words):
        word, before, count = words[at].lower(), words[at - 1].lower() if at else "", 1
        if word in SUBJECTS:
            # The last word of `Speed units` and of `Wind speed` is no subject of its own.
            if SUBJECTS[word] in ("other", "height") or before not in SUBJECTS:
                subjects = [*subjects, SUBJECTS[word]] if is_near else [SUBJECTS[word]]
            is_near = True
        elif not word[0].isalpha():  # a figure, or the end of a sentence
            subjects, is_near = ["other"] if word.isdigit() else [], False
        elif word == "in" and before.isdigit():  # Survey of 2027 in km
            subjects = []
        elif word not in _LINKS:
            # Away from its subject, Ft may be a fort and MS a ship.
            is_plain = before in ("in", "as") or "/" in word or word in ("km", "kph", "mph")
            fits, count = _fitting(subjects, words[at : at + 3]) if is_near or is_plain else ([], 1)
            unit = " ".join(words[at : at + count])
            yield from ((subject, unit) for subject in fits if subject != "other")
            is_near = bool(fits) and subjects == ["units"]  # Units: km, km/h
            if (fits and not is_near) or before.isdigit():
                subjects = []
        at += count


def states_other_angles(line: str) -> bool:
    """Whether a line has angles in a unit other than degrees."""
    return bool(re.search(_ANGLES, line))


def is_another(word: str, subject: str, dimension: str, taken: str) -> bool:
    """Whether a unit that is stated may be one of this dimension, other than that `taken`."""
    if subject:
        is_alike = _DIMENSIONS.get(subject, "length") == dimension
        return is_alike and unit_symbol(word, subject) != taken
    return find_unit(word, dimension) not in ("", taken) or is_other_unit(word)


def unit_symbol(word: str, subject: str) -> str:
    return find_unit(word, _DIMENSIONS.get(subject, "length"))


def _fitting(subjects: list[str], words: list[str]) -> tuple[list[str], int]:
    """The subjects whose unit these words begin with, and how many words it takes."""
    wanted = ["distance", "speed"] if subjects in ([], ["units"]) else subjects
    for count in range(len(words), 0, -1):
        if fits := [one for one in wanted if unit_symbol(" ".join(words[:count]), one)]:
            return fits if subjects else [""], count
    is_rate = subjects == ["speed"] and find_unit(words[0].partition("/")[0], "length")  # km a day
    if not (is_other_unit(words[0]) or is_rate):
        return [], 1
    if subjects == ["units"] and words[0].lower() not in UNIT_SYSTEMS:
        return ["distance"], 1
    return wanted if subjects else [""], 1
