"""Reading a position as people type and paste it.

The text becomes tokens, the tokens are split into two coordinates, and letters or labels say
which is the latitude. Where a character has two meanings, both are tried, and the text is read
only if that leaves one position.
"""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import TypeVar

from sailings.errors import InputError
from sailings.geodesy import Position
from sailings.notation.angles import COORDINATE, TypedCoordinate, coordinate, fault
from sailings.notation.encoded import decode
from sailings.notation.style import Style
from sailings.notation.tokens import (
    MOST_CHARACTERS,
    Token,
    is_vocabulary,
    quoted,
    shape,
    tidy,
    tokenize,
)

T = TypeVar("T")

_DECIMAL = r"[-+]?[0-9]{1,3}(?:\.[0-9]{1,30})?"
_PLAIN_CELL = re.compile(_DECIMAL)
_PLAIN_PAIR = re.compile(rf"({_DECIMAL})(?:, ?|[ \t])({_DECIMAL})")  # 35.1667, 140
_DATUM = re.compile(r"(?i)[ ,;]?+ ?[(\[]?WGS[ -]?84[)\]]?$")  # (WGS 84), at the end
_MINUTES = r"([0-9]{2}(?:\.[0-9]++)?+)'?"
_LETTERS_INSIDE = re.compile(  # 35N10.5 140E00.0
    rf"([0-9]{{1,2}})°?([NS]){_MINUTES},? ++([0-9]{{1,3}})°?([EW]){_MINUTES}"
)
# After `geo:` with a search, the numbers in front are only where to search from.
_LINK = re.compile(r"(?i)https?:|www\.|maps\.|geo:[^?]*+\?(?:.*&)?q=")
_LONGEST_LINK = 2000
EXAMPLE = "35°10.0′N 140°00.0′E or 35.1667, 140"


@lru_cache(maxsize=8)  # a drag reads the other positions again on every frame
def read_position(text: str) -> Position:
    """A whole position, latitude first unless letters or labels say otherwise."""
    if match := _PLAIN_PAIR.fullmatch(text):
        lat_deg, lon_deg = float(match[1]), float(match[2])
        if abs(lat_deg) <= 90 and abs(lon_deg) <= 180:
            return Position(lat_deg + 0.0, lon_deg + 0.0)
    if len(text) <= _LONGEST_LINK and _LINK.match(link := tidy(text, _LONGEST_LINK)):
        from sailings.notation.map_links import pin

        text = pin(_DATUM.sub("", link).lower())
    text = _DATUM.sub("", tidy(text))
    if match := _LETTERS_INSIDE.fullmatch(text):
        text = match.expand(r"\1 \3\2 \4 \6\5")
    if not any(map(str.isdigit, text)):
        start = f"{quoted(text)} is not a position. " if text else ""
        raise InputError(f"{start}Give a latitude and a longitude, such as {EXAMPLE}.")
    spelled = decode(text) or _in_english(text, 2)
    position = _only_reading(spelled, _position, Style("dd").exact_position)
    if re.fullmatch(r"\[[-+0-9., ]*\]", text) and abs(position.lon_deg) <= 90:
        raise InputError(
            "In square brackets the longitude often comes first, as in GeoJSON. "
            "Write the latitude first, without the brackets."
        )
    return position


def read_latitude(text: str) -> float:
    """The latitude in one cell of a table."""
    return _cell(text, "latitude", 90)


def read_longitude(text: str) -> float:
    """The longitude in one cell of a table, in [-180, 180)."""
    lon_deg = _cell(text, "longitude", 180)
    return -180.0 if lon_deg == 180 else lon_deg


def _cell(text: str, axis: str, most_deg: int) -> float:
    if len(text) <= MOST_CHARACTERS and _PLAIN_CELL.fullmatch(plain := text.replace(",", ".")):
        angle_deg = float(plain)
        if abs(angle_deg) <= most_deg:
            return angle_deg + 0.0

    def read(tokens: list[Token]) -> float:
        if not tokens:
            raise InputError(f"The {axis} is missing.")
        if not COORDINATE.fullmatch(kinds := shape(tokens)):
            raise fault(kinds, f"This is not one {axis}.")
        return coordinate(tokens).degrees(axis)

    return _only_reading(_in_english(tidy(text), 1), read, Style().angle)


def _in_english(text: str, coordinates: int) -> str:
    if is_vocabulary(text):
        return text
    from sailings.notation.languages import in_english

    return in_english(text, coordinates)


def _only_reading(text: str, read: Callable[[list[Token]], T], write: Callable[[T], str]) -> T:
    """What `read` makes of the text, provided that its spellings give exactly one result."""
    readings, errors = [], []
    for spelling in _spellings(_unwrapped(text)):
        try:
            readings.append(read(tokenize(spelling)))
        except InputError as error:
            errors.append(error)
    if not readings:
        raise errors[0]
    first, *others = dict.fromkeys(readings)
    if others:
        raise InputError(
            f"This could be {write(first)} or {write(others[0])}. "
            "Write it with decimal points and the marks ° ′ ″."
        )
    return first


def _unwrapped(text: str) -> str:
    """The text without the brackets, quotation marks and full stop that come with a paste."""
    if text[-2:-1] != "." and text.endswith("."):
        text = text[:-1]
    if text[:1] + text[-1:] in ("()", "[]", "{}", "<>", '""', "''") and text[2:3] != ")":
        text = text[1:-1]
    if "(" in text:
        text = re.sub(r"\(([NSEWnsew])\)", r" \1 ", text)  # 35 10 (N)
    if '":' in text:
        text = re.sub(r'"([A-Za-z]+)":', r"\1:", text)  # "lat": 35.2
    # One tab or line break parts two cells; more than one part the degrees and minutes too.
    if text.count("\t") + text.count("\n") == 1:
        text = re.sub(r"(?:[,;] *+)?[\t\n]", "; ", text)
    return text


def _spellings(text: str) -> Iterator[str]:
    """Each way to take the characters that have two meanings, the likelier first.

    A comma between digits is a decimal mark or, if it is the only one, a separator. The `s` of
    `52m13s` is seconds or south.
    """
    commas = [text]
    if "," in text:
        pointed, count = re.subn(r"(?<=[0-9]),(?=[0-9])", ".", text)
        commas = [pointed]
        if count == 1:
            commas.insert(0 if "." in text else 1, text)
    for spelling in commas:
        if "m" in spelling or "M" in spelling:
            yield re.sub(
                r"(m ?[0-9.]++ ?)s(?!ec|outh)|(M ?[0-9.]++ ?)S(?!EC|OUTH)", r'\1\2"', spelling
            )
        yield spelling


def _position(tokens: list[Token]) -> Position:
    first, second = map(coordinate, _halves(tokens))
    _check_alike(first, second)
    if first.axis and first.axis == second.axis:
        raise InputError(f"Both of these are {first.axis}s. Give one latitude and one longitude.")
    if first.axis == "longitude" or second.axis == "latitude":
        if not (first.axis and second.axis):
            raise InputError("With the longitude first, give both their letters: N or S, E or W.")
        first, second = second, first
    try:
        return Position(first.degrees("latitude"), second.degrees("longitude"))
    except InputError as error:
        if not first.axis and 90 < float(first.parts[0]) <= 180 and float(second.parts[0]) <= 90:
            raise InputError(f"{error.cause} The latitude comes first.") from None
        raise


def _halves(tokens: list[Token]) -> tuple[list[Token], list[Token]]:
    """The tokens of the two coordinates, if there is just one place to part them."""
    kinds = shape(tokens)
    cuts = []
    for end in range(1, min(len(kinds), 14)):
        start = end + 1 if kinds[end] == "," else end
        left, right = kinds[:end], kinds[start:]
        if not (COORDINATE.fullmatch(left) and COORDINATE.fullmatch(right)):
            continue
        if start > end:
            return tokens[:end], tokens[start:]
        # With nothing to show where the second begins, the two must be written alike.
        shown = left[-1] in "HL" or right[0] != "n" or right[:2] in ("n°", "n:")
        if shown or left.strip("HL+-") == right.strip("HL"):
            cuts.append(end)
    if len(cuts) == 1 and kinds not in ("Hnn", "nnH"):
        return tokens[: cuts[0]], tokens[cuts[0] :]
    if "n" not in kinds:
        raise InputError(f"Give a latitude and a longitude, such as {EXAMPLE}.")
    if COORDINATE.fullmatch(kinds.rstrip(",")) and kinds.strip("+-") != "nnn":
        missing = "latitude" if coordinate(tokens).axis == "longitude" else "longitude"
        raise InputError(f"The {missing} is missing.")
    if cuts and kinds.count("H") == 1:
        raise InputError("Only one coordinate has its letter. Give each one: N or S, and E or W.")
    raise fault(
        kinds,
        "It is not clear which numbers are the latitude and which the longitude. "
        f"Give just those two, such as {EXAMPLE}.",
    )


def _check_alike(first: TypedCoordinate, second: TypedCoordinate) -> None:
    """Refuse two coordinates whose difference in form suggests that something else was meant."""
    for one, other in (first, second), (second, first):
        if one.letter and not (other.letter or other.sign):
            wanted = "E or W" if one.axis == "latitude" else "N or S"
            raise InputError(f"Only one coordinate has its letter. Add {wanted} to the other.")
        if len(one.parts) == 1 < len(other.parts) and not (other.marked or other.letter):
            raise InputError(
                "The extra number could be minutes or a height. "
                "Give only a latitude and a longitude, and mark any minutes: 3°15′."
            )
        if one.letter and one.is_packed and len(other.parts) == 1 and not other.is_packed:
            raise InputError(
                "Degrees and minutes are run together in one coordinate only. "
                "Write both in full, as in 4322.58N 00823.15W."
            )


def read_limit(text: str, start: Position, end: Position) -> float:
    """A limiting latitude for a passage, which in the south must not be taken for northern."""
    limit_deg = read_latitude(text)
    is_southern = max(start.lat_deg, end.lat_deg) <= 0 and min(start.lat_deg, end.lat_deg) < 0
    if is_southern and limit_deg > 0 and not re.search(r"\+|N|(?<![a-z])n", tidy(text)):
        raise InputError(
            "The passage is south of the equator, so give the limit its letter, S or N."
        )
    return limit_deg
