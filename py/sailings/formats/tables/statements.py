"""What a table's titles, settings and comments say of its datum, units and times."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import timezone
from typing import NamedTuple

from sailings.errors import InputError
from sailings.formats.tables.heading_words import vocabulary
from sailings.notation.datums import heading_datum, named_datums, without_datums
from sailings.notation.measures import read_speed
from sailings.notation.places import could_be_name
from sailings.notation.times import read_zone
from sailings.notation.tokens import quoted
from sailings.notation.units import UNIT_SYSTEMS, find_unit, is_other_unit
from sailings.notes import Note, warning

_LONGEST = 500
# What a unit may be stated for, and the dimension of each. `units` is for whatever it fits.
_SUBJECTS = vocabulary(
    distance="distance distances length lengths",
    limit="limit limits xtd xtds xte xtl",
    radius="radius radii",
    speed="speed speeds sog",
    stay="stay stays",
    units="unit units",
)
_DIMENSIONS = {"speed": "speed", "stay": "time"}
_LINKS = {
    "are",
    "is",
    "in",
    "and",
    "all",
    "given",
    "of",
    "measure",
    "measured",
    "expressed",
    "turn",
}
_OPENING = re.compile(  # of a line that is no waypoint, though it stands among them
    r"(?i)#|//|[*( ]*+(?:(?:note|nb|all|the|horizontal|geodetic|map|chart|local|planned)\W++)*+"
    rf"(?:datum|positions?|coordinates|crs|epsg|times?|et[ad]|depart|arriv|{'|'.join(_SUBJECTS)})"
)
# Some of `50.5 4`, `50, -4`, `50°` or `50N`, but not of a date, a time or a year.
_POSITION = re.compile(
    r"(?<![0-9:/.-])-?[0-9]{1,3}(?:[.,][0-9]++)?+[,;|\t ]++[-+−]?[0-9]{1,3}+(?![:/-]|\.[0-9]++\.)"
    r"|°|[0-9]\W?[NS]\b.*[0-9]\W?[EW]\b|\b[NS] ?[0-9].*\b[EW] ?[0-9]|[0-9]{6}(?!Z)"
)
_ANGLES = (  # Positions in grads
    r"(?i)\b(?:positions?|coordinates|angles|units?|lat\w*|long\w*)\b[^0-9]{0,30}?"
    r"\b(?:radians|grad(?:e|ian)?s|gons?)\b"
)
_ZONE = r"(?i)(?<![a-z])(?:(?:utc|gmt)(?: ?[-+−–] ?[0-9][0-9:.,]*+)?|zulu|z)(?![a-z])"  # UTC+2
# `All times are UTC+2`, `Time zone: +02:00` or `LT = UTC-4`, but not `Printed 09:00 UTC`.
_CLOCK = (
    r"(?i)\b(?:times|time[ _]?zone|zone time|local time|ship'?s time|time (?:is|in)|lt|etas|clocks?"
    r"|utc offset)\b(?:[^0-9\n]{0,30}?(?P<zone>\b(?:utc|gmt|zulu)\b.*)|\W++(?P<offset>[0-9].*))"
)
_OTHER_CLOCK = r"(?i)\b(?:times (?:are|in|local)|all times|time[ _]?zone)\b"
# `Departure: 2027-06-05 09:00`, `ETA (UTC),5 June 2027 18:00` or `Planned speed 12 kn`
_SETTING = (
    r"(?i)(?:^[#/ ]*+|[,;|\t] *+|  |\. )(?:planned |average |avg\.? )?"
    r"(?:(?P<departure>etd|depart(?:ure|ing|s)?|leaving|start(?= time))"
    r"|(?P<arrival>eta|arriv(?:al|ing|es?))|(?P<speed>speed))"
    r"(?: date| time)*+(?: ?[(\[](?P<unit>[^)\]]{1,20})[)\]])?[:=,;|\t ]++"
    r"(?P<value>(?:[a-z]{3,9},? )?[0-9](?:(?!, ?[a-z]|  |\. )[^;|\t])*+)"
)


class StatedUnit(NamedTuple):
    word: str
    line: str


class Statements:
    """`add` each line that is no waypoint.

    `times` has the text of the route's "departure" and "arrival". `zones` has None for a clock that
    is stated and not understood.
    """

    def __init__(self, lines: Iterable[str] = ()) -> None:
        self.datums: dict[str, None] = {}
        self.units: dict[str, StatedUnit] = {}
        self.zones: set[timezone | None] = set()
        self.times: dict[str, str] = {}
        self.speed_kn: float | None = None
        self.unused: dict[str, None] = {}
        for line in lines:
            self.add(line)

    @property
    def zone(self) -> timezone | None:
        return next(iter(self.zones)) if len(self.zones) == 1 else None

    def add(self, line: str) -> None:
        if not (line := line[:_LONGEST].strip()):
            return
        self.datums.update(dict.fromkeys(named_datums(line)))
        for subject, word in _units(line):
            stated = self.units.setdefault(subject, StatedUnit(word, line))
            if _symbol(stated.word, subject) != _symbol(word, subject):
                self.units[subject] = StatedUnit(f"{stated.word} or {word}"[:40], line)
        if re.search(_ANGLES, line):
            self.unused[line] = None
        if clock := re.search(_CLOCK, line):
            offset = re.search(r"[-+−][0-9]{2}:?[0-9]{2}", line)  # a bare -2 may be a ZD
            self.zones.add(named_zone(clock["zone"] or (f"UTC{offset[0]}" if offset else "")))
        elif re.search(_OTHER_CLOCK, line):
            self.zones.add(None)
        for setting in re.finditer(_SETTING, line):
            if not self._take(setting):
                self.unused[line] = None

    def unit_of(self, name: str) -> tuple[StatedUnit | None, bool]:
        """The unit stated for a key of QUANTITIES, and whether it was stated for just that."""
        for subject in "limit", "radius", "speed", "stay":
            if subject in name:
                general = None if subject in _DIMENSIONS else self.units.get("distance")
                return self.units.get(subject, general), subject in self.units
        return None, False

    def notes(self) -> list[Note]:
        return [unused_line(line) for line in list(self.unused)[:8]]

    def _take(self, setting: re.Match[str]) -> bool:
        """Whether a speed or a time is the only one of its kind, and so can be used."""
        value, unit = setting["value"].strip(" ,."), setting["unit"] or ""
        if not setting["speed"]:
            if not re.search(r"[0-9][-/:.][0-9]|[0-9]{4}", value):  # Departure: Pier 4
                return True
            text = value + (f" {unit}" if named_zone(unit) else "")
            role = "departure" if setting["departure"] else "arrival"
            return self.times.setdefault(role, text) == text
        with suppress(InputError):
            speed_kn = read_speed(f"{value} {unit}")
            self.speed_kn = self.speed_kn or speed_kn
            return self.speed_kn == speed_kn
        return False


def unused_line(line: str) -> Note:
    return warning(f"The line {quoted(line)} is not used.")


def named_zone(text: str) -> timezone | None:
    """The one clock that some words name, as in `ETA (UTC+2)`."""
    with suppress(InputError):
        zones = {read_zone(name.lower().replace("zulu", "z").rstrip(".,:"))
                 for name in re.findall(_ZONE, text)}  # fmt: skip
        if len(zones) == 1:
            return zones.pop()
    return None


def is_statement(line: str) -> bool:
    """Whether a line is only about the others, and is no waypoint or port."""
    line = line[:_LONGEST].strip(' \t\r\n,;|"')
    if not _OPENING.match(line):
        return bool(only_datum(line))
    if _POSITION.search(line):
        return False
    # `Arrival 2` and `Speed 1` may be waypoints that have lost their positions.
    is_setting = re.search(_SETTING, line) and re.search(r"[:=]|[0-9] ?k", line)
    is_clock = re.search(_CLOCK, line) or re.search(_OTHER_CLOCK, line)
    return bool(is_setting or is_clock or named_datums(line) or any(_units(line)))


def only_datum(text: str) -> str:
    """The datum that this is no more than the name of, unless it may be a place, as Pulkovo is."""
    if len(text) > 40 or not text.lstrip("([")[:1].isalpha():
        return ""
    if without_datums(text).strip("()[] ") or could_be_name(text):
        return ""
    return heading_datum(text)


def _units(line: str) -> Iterator[tuple[str, str]]:
    """Each subject with its unit, from words such as `Limits and radii are in metres`."""
    words = re.findall(r"[^\W\d_]++(?:/[a-zA-Z]++)?|[0-9]", re.sub(r"(?i)total \w+", "", line))
    subjects: list[str] = []
    at = 0
    while at < len(words):
        word, count = words[at].lower(), 1
        if word in _SUBJECTS:
            if not (subjects and _SUBJECTS[word] == "units"):  # Speed units
                subjects.append(_SUBJECTS[word])
        elif subjects and word not in _LINKS:
            fits, count = _fitting(subjects, words[at : at + 3])
            yield from ((subject, " ".join(words[at : at + count])) for subject in fits)
            if not (fits and subjects == ["units"]):  # Units: km, km/h
                subjects = []
        at += count


def _fitting(subjects: list[str], words: list[str]) -> tuple[list[str], int]:
    """The subjects whose unit these words begin with, and how many words it takes."""
    for count in range(len(words), 0, -1):
        unit = " ".join(words[:count])
        wanted = ["distance", "speed"] if subjects == ["units"] else subjects
        if fits := [subject for subject in wanted if _symbol(unit, subject)]:
            return fits, count
    if not is_other_unit(words[0]):
        return [], 1
    if subjects != ["units"]:
        return subjects, 1
    return ["distance", "speed"] if words[0].lower() in UNIT_SYSTEMS else ["distance"], 1


def _symbol(word: str, subject: str) -> str:
    return find_unit(word, _DIMENSIONS.get(subject, "length"))
