"""The units that a title or a comment states, as in `Limits and radii are in metres`."""

import re
from collections.abc import Iterator

from sailings.formats.tables.heading_words import vocabulary
from sailings.notation.units import UNIT_SYSTEMS, find_unit, is_other_unit

# What a unit may be stated for. `units` is for whatever it fits, and `other` is not read.
SUBJECTS = vocabulary(
    distance="distance distances length lengths",
    limit="limit limits xtd xtds xte xtl",
    radius="radius radii",
    speed="speed speeds sog",
    stay="stay stays",
    units="unit units",
    other="depth depths height heights altitude altitudes elevation elevations draught draft "
    "soundings wind winds current currents tide tides total",
)
_DIMENSIONS = {"speed": "speed", "stay": "time"}
_LINKS = {"are", "is", "in", "and", "all", "of", "measure", "turn"}


def stated_units(line: str) -> Iterator[tuple[str, str]]:
    """Each subject with its unit. The subject is "" where the line does not make it out."""
    words = re.findall(r"[^\W\d_]++(?:/[a-zA-Z]++)?|[0-9]|\. ", line)
    subjects: list[str] = []
    at, is_near = 0, False
    while at < len(words):
        word, before, count = words[at].lower(), words[at - 1].lower() if at else "", 1
        if word in SUBJECTS:
            # The last word of `Speed units` and of `Wind speed` is no subject of its own.
            if SUBJECTS[word] == "other" or before not in SUBJECTS:
                subjects = [*subjects, SUBJECTS[word]] if is_near else [SUBJECTS[word]]
            is_near = True
        elif not word[0].isalpha():  # a figure, or the end of a sentence
            subjects, is_near = ["other"] if word.isdigit() else [], False
        elif word not in _LINKS:
            # Away from its subject, Ft may be a fort and MS a ship.
            is_plain = before == "in" or "/" in word or word in ("km", "kph", "mph")
            fits, count = _fitting(subjects, words[at : at + 3]) if is_near or is_plain else ([], 1)
            unit = " ".join(words[at : at + count])
            yield from ((subject, unit) for subject in fits if subject != "other")
            is_near = bool(fits) and subjects == ["units"]  # Units: km, km/h
            if (fits and not is_near) or before.isdigit():
                subjects = []
        at += count


def unit_symbol(word: str, subject: str) -> str:
    return find_unit(word, _DIMENSIONS.get(subject, "length"))


def _fitting(subjects: list[str], words: list[str]) -> tuple[list[str], int]:
    """The subjects whose unit these words begin with, and how many words it takes."""
    wanted = ["distance", "speed"] if subjects in ([], ["units"]) else subjects
    for count in range(len(words), 0, -1):
        if fits := [one for one in wanted if unit_symbol(" ".join(words[:count]), one)]:
            return fits if subjects else [""], count
    if not is_other_unit(words[0]):
        return [], 1
    if subjects == ["units"] and words[0].lower() not in UNIT_SYSTEMS:
        return ["distance"], 1
    return wanted if subjects else [""], 1
