"""One angle from its tokens: degrees, minutes and seconds, with a sign, letter or label."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from sailings.errors import InputError
from sailings.geodesy import Position
from sailings.notation.tokens import Token
from sailings.notes import Note

# Patterns over the kinds of tokens. Marks may be left out, but none may be out of its place.
SIZE = r"""(?:n°?(?:n'?(?:n"?)?)?|n°?:n'?(?::n"?)?)"""  # 35°10′30″, 35 10 or 35:10:30
_SIGNED = rf"(?:H[-+]?{SIZE}|[-+]?{SIZE}(?:,?H)?)"  # N 35 10, −35.2 or 35 10 N
COORDINATE = re.compile(rf"L{_SIGNED}|{_SIGNED}L?")  # Lat 35 10 N

AXES = {"N": "latitude", "S": "latitude", "E": "longitude", "W": "longitude"}

SIXTY = Note("A rounded 60″ is read as the next minute, or 60.0′ as the next degree.")
_BEFORE_SIXTY = re.compile(  # the 22 of 122-22-60.0W or 1222260W
    r"(?=([0-9]{1,3})[^0-9NSEW]{0,9}60(?![0-9]|\.0*+[1-9]))"
)
_TWO_NUMBERS = re.compile(r"(?:[^0-9]*+[0-9]{1,3}+(?:\.[0-9]*+)?+(?![0-9])){2}[^0-9]*+")  # 59, 60

# Why a run of tokens fits no pattern; the first that is found is given.
_FAULTS = (
    (r"::|(?<![n°']):|:(?!n)", "A part is missing beside a colon."),
    (r",,", "There are two separators in a row."),
    (r"""[°'"]{2}""", "A degree, minute or second mark is repeated."),
    (r"""(?<!n)[°'"]""", "A degree, minute or second mark has no number before it."),
    (r'(?:^|[^n\':])n°?:?n"', "A seconds mark stands where the minutes should be."),
    (r"""(?:^|[^n°':])n['"]""", "Minutes or seconds are given without degrees."),
    (r"""[n°'][-+]n['"]""", "A sign goes before the degrees only."),
    (r"[-+](?!n)", "A sign must stand directly before the degrees."),
)


class TypedCoordinate(NamedTuple):
    """A latitude or longitude as it was written, each piece empty where it was left out."""

    parts: list[str]
    sign: str
    letter: str
    label: str
    marked: bool

    @property
    def axis(self) -> str:
        return AXES.get(self.letter, self.label)

    @property
    def is_packed(self) -> bool:
        """Whether degrees and minutes are run together, as in 4322.58N."""
        digits = len(self.parts[0].partition(".")[0])
        return len(self.parts) == 1 and not self.marked and digits > 3 and self.parts[0][1] != "e"

    def degrees(self, axis: str) -> float:
        """The signed angle, taken as a latitude or as a longitude."""
        if self.axis not in ("", axis):
            raise InputError(f"This is marked as a {self.axis}, but a {axis} is wanted.")
        parts = unpack(self.parts[0], axis) if self.letter and self.is_packed else self.parts
        size_deg, most_deg = sexagesimal(parts), 90 if axis == "latitude" else 180
        if self.is_packed and not self.letter:
            raise InputError(
                f"{parts[0]} is not a {axis} in degrees. "
                "Degrees and minutes run together need their letter, as in 4322.58N."
            )
        if size_deg > most_deg:
            raise InputError(f"The {axis} {size_deg:.10g}° is more than {most_deg}°.")
        return 0.0 - size_deg if self.sign == "-" or self.letter in ("S", "W") else size_deg


def coordinate(tokens: list[Token]) -> TypedCoordinate:
    """The coordinate in tokens that match COORDINATE."""
    found = dict(tokens)
    sign, letter, label = found.get("-") or found.get("+", ""), found.get("H", ""), found.get("L")
    if sign and letter and (sign == "-") != (letter in "SW"):
        raise InputError(f"The sign {sign} contradicts the letter {letter}. Keep one of them.")
    if sign == "-" and letter:
        raise InputError(f"A minus sign with {letter} could be read either way. Keep one of them.")
    if letter and label and AXES[letter] != label:
        raise InputError(f"The {label} cannot have the letter {letter}.")
    if Token(":", "-") in tokens and not letter:
        raise InputError(
            "A dash between numbers could be a minus sign. "
            "Add N, S, E or W, or put a comma between latitude and longitude."
        )
    return TypedCoordinate(numbers(tokens), sign, letter, label or "", "°" in found or ":" in found)


def numbers(tokens: list[Token]) -> list[str]:
    return [token.text for token in tokens if token.kind == "n"]


def sexagesimal(parts: Sequence[str]) -> float:
    """Degrees from the text of degrees, and of minutes and seconds if there are any."""
    if not all(part.isdigit() for part in parts[:-1]):
        raise InputError("Only the last of degrees, minutes and seconds may have a fraction.")
    total = float(parts[0])
    for part, name in zip(parts[1:], ("Minutes", "Seconds"), strict=False):
        # 59.9996″ is often rounded to 60.000″. A bare 60′ is more likely a slip.
        is_rounded = name == "Seconds" or "." in part
        if float(part) > 60 or (float(part) == 60 and not is_rounded):
            raise InputError(f"{name} must be less than 60, not {part}.")
        if part[:3].isdigit() and len(part) > 2:
            raise InputError(f"{name} have two figures at most, so {part} is unclear.")
        total = total * 60 + float(part)
    return total / (1, 60, 3600)[len(parts) - 1]


def has_sixty(text: str, position: Position) -> bool:
    """Whether the text of this position has 60 seconds or minutes, which were carried."""
    if "60" not in text or _TWO_NUMBERS.fullmatch(text):
        return False
    sizes_min = [abs(angle_deg) * 60 for angle_deg in (position.lat_deg, position.lon_deg)]
    whole_min = [round(size) for size in sizes_min if abs(size - round(size)) < 1e-9]
    return any(
        minutes % 60 == (before % 100 + 1) % 60 or minutes == (before + 1) * 60
        for before in map(int, _BEFORE_SIXTY.findall(text))
        for minutes in whole_min
    )


def unpack(number: str, axis: str) -> list[str]:
    """The parts of DDMM.m or DDMMSS.s, where a longitude has three figures of degrees."""
    width = 2 if axis == "latitude" else 3
    match = re.fullmatch(rf"([0-9]{{{width}}})([0-9]{{2}})?([0-9]{{2}})?(\.[0-9]*)?", number)
    if not match:
        form = "D" * width + "MM"
        raise InputError(f"A {axis} run together is {form} or {form}SS, so {number} is unclear.")
    parts = [part for part in match.groups()[:3] if part]
    parts[-1] += match[4] or ""
    return parts


def fault(kinds: str, otherwise: str) -> InputError:
    """The error for tokens of these kinds that fit no pattern."""
    return InputError(next((why for sign, why in _FAULTS if re.search(sign, kinds)), otherwise))
