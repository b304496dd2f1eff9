"""What a table's titles, settings and comments say of its datum, units and times."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import timezone
from typing import NamedTuple

from sailings.errors import InputError
from sailings.formats.tables.headings.words import promises_minutes
from sailings.formats.tables.stated.line_kinds import is_of_edges, names_kind
from sailings.formats.tables.stated.units import (
    SUBJECTS,
    stated_units,
    states_other_angles,
    unit_symbol,
)
from sailings.notation.datums import heading_datum, named_datums, without_datums
from sailings.notation.measures import read_speed
from sailings.notation.places import could_be_name
from sailings.notation.times import read_zone
from sailings.notation.tokens import quoted
from sailings.notes import Note, warning

_LONGEST = 500
_OPENING = re.compile(  # of a line that is no waypoint, though it stands among them
    r"(?i)#|//|[*( ]*+(?:(?:note|nb|all|the|horizontal|geodetic|map|chart|local|planned)\W++)*+"
    r"(?:datum|positions?|coordinates|crs|epsg|time(?:s|zone)?|et[ad]|depart\w*|arriv\w*"
    rf"|{'|'.join(SUBJECTS)})\b"
)
CREDIT = re.compile(  # Source: chart 2182
    r"(?i)[*( ]*+(?:(?:(?:data )?sources?|references?|charts?) ?:|©|copyright\b)"
)
# Some of `50.5 4`, `50, -4`, `50°` or `50N`, but not of a date, a time or a year.
_POSITION = re.compile(
    r"(?<![0-9:/.-])-?[0-9]{1,3}(?:[.,][0-9]++)?+[,;|\t ]++[-+−]?[0-9]{1,3}+(?![:/-]|\.[0-9]++\.)"
    r"|°|[0-9]\W?[NS]\b.*[0-9]\W?[EW]\b|\b[NS] ?[0-9].*\b[EW] ?[0-9]|[0-9]{6}(?!Z)"
)
_DECIMALS = r"[-+NSEW]?[0-9]++[.,][0-9]++[ NSEW,;]++[-+]?[0-9]++[.,][0-9]++[ NSEW]*+"  # 50.30, 4.15
_ZONE = (  # UTC, Z or GMT+2h
    r"(?i)(?<![a-z])((?:utc|gmt)(?: ?[-+−–] ?[0-9][0-9:.,]*+)?+|z)(?:(?<=[0-9])|(?![a-z]))"
)
_FRACTION = r"[.,](25|5|75)(?![0-9])"  # of an hour, in UTC+5.5; UTC+5.30 may mean 5:30
_MINUTES = {"25": ":15", "5": ":30", "75": ":45"}
_NOT_THAT_ZONE = r"(?i)\b(?:not|plus|minus|ahead|behind)\b|±"
# `All times are UTC+2`, `Time zone: +02:00` or `LT = UTC-4`, but not `Printed 09:00 UTC`.
_CLOCK = (
    r"(?i)(?:^(?=utc|gmt)|\b(?:times|time[ _]?zone|zone time|local time|ship'?s time|time (?:is|in)"
    r"|lt|etas|clocks?|utc offset)\b)"
    r"(?:(?P<zone>[^0-9\n]{0,30}?\b(?:utc|gmt|zulu)\b.*)|\W++(?P<offset>[0-9].*))"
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
        self.loose_units: dict[str, str] = {}  # the line of each whose subject is not made out
        self.minutes = ""  # a line that promises degrees and minutes
        self.zones: set[timezone | None] = set()
        self.times: dict[str, str] = {}
        self.speed_kn: float | None = None
        self.of_edges: dict[str, None] = {}  # the lines that may give a kind of line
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
        for subject, word in stated_units(line):
            if subject:
                self._take_unit(subject, StatedUnit(word, line))
            else:
                self.loose_units.setdefault(word, line)
        if names_kind(line):
            self.of_edges[line] = None
        if states_other_angles(line):
            self.unused[line] = None
        if re.search(r"(?i)position|coordinate|format", line) and promises_minutes(line):
            self.minutes = line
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
                general = self.units.get("distance") if name.endswith("_nm") else None
                return self.units.get(subject, general), subject in self.units
        return None, False

    def mind_position(self, text: str) -> None:
        """Two decimals are read as degrees, whatever a title has promised."""
        if self.minutes and re.fullmatch(_DECIMALS, text):
            self.unused[self.minutes] = None

    def notes(self) -> list[Note]:
        return [unused_line(line) for line in list(self.unused)[:8]]

    def _take_unit(self, subject: str, unit: StatedUnit) -> None:
        """Two that disagree make one that is not known."""
        first = self.units.setdefault(subject, unit).word
        if unit_symbol(first, subject) != unit_symbol(unit.word, subject):
            self.units[subject] = unit._replace(word=f"{first} or {unit.word}"[:40])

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
        names = re.findall(_ZONE, text.lower().replace("zulu", "z"))
        names = [re.sub(_FRACTION, lambda part: _MINUTES[part[1]], name) for name in names]
        zones = {read_zone(name.rstrip(".,:")) for name in names}
        if len(zones) == 1 and not re.search(_NOT_THAT_ZONE, text):
            return zones.pop()
    return None


def is_statement(line: str) -> bool:
    """Whether a line is only about the others, and is no waypoint or port."""
    line = line[:_LONGEST].strip(' \t\r\n,;|"')
    if _POSITION.search(line):
        return False
    if CREDIT.match(line) or is_of_edges(line):
        return True
    if not _OPENING.match(line):
        return bool(only_datum(line))
    # `Arrival 2` and `Speed 1` may be waypoints that have lost their positions.
    is_setting = re.search(_SETTING, line) and re.search(r"[:=]|[0-9] ?k", line)
    is_clock = re.search(_CLOCK, line) or re.search(_OTHER_CLOCK, line)
    return bool(is_setting or is_clock or named_datums(line) or any(stated_units(line)))


def only_datum(text: str) -> str:
    """The datum that this is no more than the name of, unless it may be a place, as Pulkovo is."""
    if len(text) > 40 or not text.lstrip("([")[:1].isalpha():
        return ""
    if without_datums(text).strip("()[] ") or could_be_name(text):
        return ""
    return heading_datum(text)
