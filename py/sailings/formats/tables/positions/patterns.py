"""Positions among words, which are known by their hemisphere letters.

Whatever looks like a coordinate and is not part of a sound position is an error, since to pass
over it would take a corner off an area.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from sailings.errors import InputError
from sailings.formats.decoding.text import split_lines
from sailings.geodesy import Position
from sailings.notation.positions import read_position
from sailings.notation.tokens import quoted

# Words that lead from one position to the next, and are in no waypoint's name.
LINKING_WORDS = (
    r"(?i)\b(?:thence|bound(?:ed)?\s++by|along\s++(?:the|a)\s++(?:geodesic|great|rhumb|lox))"
)

# °, deg, or the o of 50o30'
_DEGREE = r"(?:[°º˚⁰]|o(?=\s?[0-9.]++\s?['′’])|(?i:deg(?:rees?)?+\b\.?))"
_TICK = "['′’‘´`ʹʼ]"
_MINUTE = rf"(?:{_TICK}(?!{_TICK})|(?i:min(?:utes?)?+\b\.?))"  # ′ or min
_SECOND = rf"(?:[\"″”“ʺ]|{_TICK}{{2}}|(?i:sec(?:onds?)?+\b\.?))"  # ″, '' or sec
_FRACTION = r"(?:[.,·][0-9]++)?+"
_PART = rf"[0-9]{{1,2}}+{_FRACTION}"
_GAP = r"\s{0,20}+"
_MARKED = (  # 50°30.5′ or 50° 30′ 20″
    rf"[0-9]{{1,3}}+{_FRACTION} ?{_DEGREE}(?:-?{_GAP}{_PART}(?: ?{_MINUTE})?{_FRACTION}"
    rf"(?:-?{_GAP}{_PART}(?: ?{_SECOND})?{_FRACTION})?)?"
)
_JOINED = rf"[0-9]{{1,3}}+(?:(?:[-–]{_GAP}|:)[0-9]{{1,2}}+){{1,2}}{_FRACTION}{_TICK}?"  # 50-30.5
_SPACED = rf"[0-9]{{1,3}}+\s{_GAP}{_PART}{_MINUTE}?(?:{_GAP}(?<![0-9]){_PART}{_SECOND}?)?"  # 50 30
SIZE = rf"(?:{_MARKED}|{_JOINED}|{_SPACED}|[0-9]{{1,7}}+{_FRACTION})"  # one of those, or 503020
_LETTER = r"(?i:north|south|east|west|[nsew])"
_LABEL = r"(?i:lat(?:itude)?+|lon(?:g(?:itude)?+)?+)"  # Lat. or Longitude
_LOST = r"(?<=[NS])[_*](?=[0-9]{3}-)"  # a NAVTEX receiver's mark, where only a space could be
_BETWEEN = rf"(?:[\s,;/|:&，、–—-]|\.(?![0-9])|(?i:and|of)\b|{_LABEL}|{_LOST}){{0,40}}?"
# Not the tail of a word or of a number, however that is damaged.
START = (
    r"(?:(?<![^\s(\[,;:/|>\"“=.)–—\u3000-\uffff-])|(?<=\*\*))"
    r"(?<![0-9][.,:–-])(?<![0-9][^\s\dNSEW)][.,:–-])(?<![\s(][-−.])(?<!^[-−])"
)
# The 10 S of `Fl 10 S 52-16.8N 004-14.4E`
_PERIOD = rf"[0-9]{{1,2}}(?:[.,][0-9])? ?[Ss]\W++{_JOINED} ?[NS]{_BETWEEN}{_JOINED} ?[EW]"
_POSITION = (  # 50-30.0N 005-00.0W, or N50°30' W005°00'
    rf"{START}(?!{_PERIOD})(?:({SIZE}){_GAP}({_LETTER}){_BETWEEN}({SIZE}){_GAP}({_LETTER})(?!_?[0-9A-Za-zÀ-ž]|/a\b)"
    rf"|([NSEW]) ?({SIZE}){_BETWEEN}(?<![A-Za-z])([NSEW]) ?({SIZE})(?=[\s,;)\]/|]|\.?\Z|\.\s))"
)
# Some of every position, which is far quicker to look for: an N or a North, but not the n of Don.
_LONE_LETTER = re.compile(r"[NSEWnsew](?<![A-Za-z].)(?:(?![A-Za-z])|(?i:orth|outh|ast|est))")
# A figure with a hemisphere, less a light's period and a count of miles; or one that has minutes.
_COORDINATE = (
    rf"(?<![0-9])(?:[0-9]{{1,7}}+(?:[NSEW]|[.,][0-9]++ ?[NSEW])(?![A-Za-z]|\.? ?M(?:ILES?)?\b)"
    rf"|(?:{_MARKED}|{_JOINED}|[0-9]{{4,7}}+{_FRACTION}){_GAP}(?:[NSEW]|(?i:north|south|east|west))"
    rf"(?![A-Za-z]|\.[A-Z])|[0-9]{{1,3}}+ ?{_DEGREE}-?{_GAP}[0-9]{{1,2}}+{_FRACTION} ?{_MINUTE}"
    r"|[0-9]{2,3}+-[0-9]{2}\.[0-9]++(?![.-]?[0-9])|[0-9]{2,3}+ [0-9]{2}\.[0-9]++ ?[NSEW]\b)"
    rf"|\b[NSEW] ?(?:{_MARKED}|[0-9]{{2,3}}+[- ][0-9]{{2}}\.[0-9])"
)
_LIGHT = r"(?i)\b(?:l?fl|oc|iso|v?q|mo|al|racon|period|every)\b[^\n]{0,16}\Z"  # the Fl.R of Fl.R 5S
_NAME = (  # what comes before the 2S of BUOY 2S, or the 6S of the call sign C6S2
    r"(?i:\b(?:buoy|beacon|platform|berth|block|area|zone|no|nr)\.? (?:[A-Z]++-)?)\Z"
    r"|(?:^|[\s/(])[0-9]?[A-Z]{1,3}\Z"
)
_DECIMALS = (  # 50.125 4.250, or 50, -5, or a line that is just 50, 5
    r"(?<![\w.-])[-−]?[0-9]{1,2}\.[0-9]{3,}+°?[,;\s]++[-−]?[0-9]{1,3}\.[0-9]{3}"
    r"|(?<![\w.-])[-−]?[0-9]{1,2}(?:\.[0-9]++)?+[,;]? ?(?<![0-9])[-−][0-9]{1,3}+(?![\w:-])"
    r"|(?m:^ *+[-−]?[0-9]{1,2}(?:\.[0-9]++)?+(?:, |[;\t])[0-9]{1,3}(?:\.[0-9]++)?+ *+(?:\r?$|\"))"
)
_NEEDS_BOTH = "Each needs a latitude with N or S, and next to it a longitude with E or W."
_NEEDS_LETTERS = "Among words, each needs its letters: N or S, and E or W."


class PositionMatch(NamedTuple):
    start: int
    end: int
    position: Position


def error_at(text: str, at: int, cause: str) -> InputError:
    """The error for what begins at an index of the text, with the number of its line."""
    return InputError(f"Line {sum(1 for _ in split_lines(text[: at + 1]))}: {cause}")


def position_spans(text: str) -> Iterator[tuple[int, int]]:
    """Where the text has what looks like a position, sound or not."""
    matches = re.finditer(_POSITION, text) if _LONE_LETTER.search(text) else ()
    return (match.span() for match in matches)


def holds_coordinate(text: str) -> bool:
    """Whether the text has a position, or a coordinate too full to be a name such as 10N."""
    if not re.search("[0-9]", text):
        return False
    stray = (match[0] for match in re.finditer(_COORDINATE, text))
    return any(position_spans(text)) or any(len(re.findall("[0-9]++", one)) > 1 for one in stray)


def match_positions(text: str) -> Iterator[PositionMatch]:
    at, first_axis = 0, None
    for match in re.finditer(_POSITION, text):
        _check_gap(text, at, match.start())
        try:
            position, axis = _read(match)
            if axis != (first_axis := first_axis or axis):
                raise InputError("Its latitude and longitude are not in the order of the others.")
        except InputError as error:
            shown = quoted(" ".join(match[0].split()))
            raise error_at(text, match.start(), f"{shown} cannot be read. {error.cause}") from None
        yield PositionMatch(*match.span(), position)
        at = match.end()
    _check_gap(text, at, len(text))


def _read(match: re.Match[str]) -> tuple[Position, str]:
    """The position, and the axis that comes first in it."""
    one, letter, other, second = match.group(1, 2, 3, 4) if match[1] else match.group(6, 5, 8, 7)
    if not _are_alike(one, other, is_closed=bool(match[1])):
        raise InputError("Its latitude and longitude are not written alike.")
    text = " ".join(f"{one} {letter}; {other} {second}".split())
    text = re.sub(r"(?<=[°'′’])-|(?<=[-–:]) ", "", text)
    return read_position(text), "NS" if letter[0] in "NSns" else "EW"


def _are_alike(one: str, other: str, is_closed: bool) -> bool:
    """Whether neither seems to have lost figures. A letter after a coordinate closes it."""
    if not is_closed:
        same_marks = re.sub(r"[0-9\s]", "", one) == re.sub(r"[0-9\s]", "", other)
        return same_marks and _parts(one) == _parts(other)
    if all(re.search(_DEGREE, size) for size in (one, other)):
        return True
    widths = [len(re.split("[^0-9]", size)[0]) for size in (one, other)]
    return _parts(one) == _parts(other) and (max(widths) < 4 or max(widths) - min(widths) == 1)


def _parts(size: str) -> int:
    return len(re.findall(r"[0-9]++(?:\D?[.,·][0-9]++)?+", size))


def _check_gap(text: str, start: int, end: int) -> None:
    gap = text[start:end]
    for stray in re.finditer(_COORDINATE, gap):
        before = gap[max(0, stray.start() - 30) : stray.start()]
        is_seconds = re.fullmatch(r"[0-9]{1,2}(?:[.,][0-9])? ?S", stray[0])  # 2.5S
        is_short = re.fullmatch(r"[0-9]{1,2}[NSEW]", stray[0])
        is_alone = not re.match(r"\W{1,3}[0-9]", gap[stray.end() : stray.end() + 4])
        is_name = is_short and is_alone and re.search(_NAME, before)
        if not (is_name or (is_seconds and re.search(_LIGHT, before))):
            whole = re.split(r"\s", before)[-1] + " ".join(stray[0].split())
            cause = f"{quoted(whole)} is not part of a whole position. {_NEEDS_BOTH}"
            raise error_at(text, start + stray.start(), cause)
    if bare := re.search(_DECIMALS, gap):
        cause = f"{quoted(bare[0].strip())} may be a position. {_NEEDS_LETTERS}"
        raise error_at(text, start + bare.start(), cause)
