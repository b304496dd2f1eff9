"""The columns that hold a position, and reading it from a row."""

import re
from typing import NamedTuple

from sailings.errors import InputError
from sailings.formats.common.imported import unreadable
from sailings.formats.tables.headings.words import AXES, COMPASS, promises_minutes, words
from sailings.formats.tables.rows import TableRow
from sailings.geodesy import Position
from sailings.notation.datums import heading_datum
from sailings.notation.positions import read_latitude, read_longitude, read_position
from sailings.notation.tokens import quoted

_AXIS_LETTERS = {"latitude": "NS", "longitude": "EWO"}
# west negative, (-W) or W = -
_NEGATIVE = re.compile(r"(?i)\bneg|\bminus|(?<![\w ])[-−] ?[NSEW]\b|\b[NSEW][ =]*[-−](?! ?\w)")
# A hemisphere, and not a letter of `deg`, `min` or an exponent.
_LETTER = re.compile(
    r"(?i:(?<![a-z])(?:north|south|east|west|[nsew])(?![a-z]|(?<=e)[-+][0-9]))|(?<=[a-z])[NSEW]\b"
)
_DECIMAL = r"[NSEW]? ?[-+−]?[0-9]{1,3}[.,][0-9]++ ?°? ?[NSEW]?"  # 33.3015 S


def _implied_letter(heading: str, axis: str) -> str:
    """The letter of a coordinate that has none of its own, unless that is the usual N or E."""
    letters = set(_named_letters(heading)) & set(_AXIS_LETTERS[axis])
    if len(letters) != 1:
        return ""
    letter = letters.pop()
    if _NEGATIVE.search(heading[:100]):  # "west negative" is east positive
        letter = letter.translate(str.maketrans("NSEW", "SNWE"))
    return letter.strip("NE")


def _first_axis(heading: str) -> str:
    """The axis that comes first in a whole position, or "" if the heading leaves it in doubt."""
    label = words(heading)
    named = [AXES[word] for word in label if word in AXES]
    named += ["latitude" if letter in "NS" else "longitude" for letter in _named_letters(heading)]
    if len(set(named)) == 2:
        return named[0]
    # X is east to a mapping program, and north to many surveyors.
    return "latitude" if {"x", "y", "xy", "yx", "wkt"}.isdisjoint(label) else ""


def _named_letters(heading: str) -> str:
    """The hemispheres that a heading names, in its order."""
    label = words(heading)
    return "".join(
        word.upper()
        if re.fullmatch("[nsew]{2}", word)
        else COMPASS.get(word.removesuffix("ing"), "")
        for word in label
        if not (word == "ss" or (word == "s" and {"m", "mm"} & {*label}))  # seconds, as in d m s
    )


class AxisColumns:
    """The columns of a latitude or a longitude: degrees, and any minutes, seconds and letter."""

    def __init__(
        self, name: str, heading: str, label: tuple[str, ...] = (), columns: tuple[int, ...] = ()
    ) -> None:
        self.name, self.label, self.columns = name, label, columns
        self.letter = _implied_letter(heading, name)  # S, W or the doubtful O, for every cell
        self.sexagesimal, self.datum = promises_minutes(heading), heading_datum(heading)

    def is_labelled_like(self, other: "AxisColumns") -> bool:
        """Alike but for an abbreviation, the y of `Latitude (Y)`, or the Süd of `Breite Süd`."""
        if self.datum and other.datum and self.datum != other.datum:
            return False
        return self.label == other.label or self._stems() == other._stems()

    def _stems(self) -> list[str]:
        letters = _AXIS_LETTERS[self.name]
        label = (word for word in self.label if word not in "xy")
        return [word[:4] for word in label if COMPASS.get(word, "?") not in letters]

    def read(self, row: TableRow) -> float:
        if len(self.columns) == 1:
            return self.degrees(row.cell(self.columns[0]))
        if not all(parts := [row.cell(column) for column in self.columns]):
            raise InputError(f"A part of the {self.name} is missing.")
        return self.degrees(" ".join(parts))

    def degrees(self, text: str) -> float:
        if self.sexagesimal:
            _check_minutes(text, _DECIMAL)
        if text.startswith("(") and not _LETTER.search(text):
            raise InputError(
                f"The brackets of {quoted(text)} may stand for a minus sign. "
                "Write a sign or a letter instead."
            )
        letter = self.letter if self.letter and text and not _LETTER.search(text) else ""
        if letter == "O":
            raise InputError(
                "The heading's O is east in some languages and west in others. Write E or W there."
            )
        try:
            return (read_latitude if self.name == "latitude" else read_longitude)(text + letter)
        except InputError as error:
            if self.name in error.cause:
                raise
            raise unreadable(self.name, text, error) from None


class WholeFormat:
    """What a heading says of the whole positions under it. `first` is an axis, or "" if unclear."""

    def __init__(self, heading: str) -> None:
        self.first = _first_axis(heading)
        self.latitude, self.longitude = (AxisColumns(name, heading) for name in _AXIS_LETTERS)

    def read(self, text: str) -> Position:
        if self.latitude.sexagesimal:
            _check_minutes(text, rf"\(?{_DECIMAL}[,;/\s]*+{_DECIMAL}\)?")
        is_usual = self.first == "latitude" and not (self.latitude.letter or self.longitude.letter)
        # Letters, labels and WKT speak for themselves.
        if is_usual or _LETTER.search(text) or re.search("(?i)lat|point|geo:", text):
            return read_position(text)
        if not self.first:
            raise InputError(
                "The heading does not say whether the latitude or the longitude comes first. "
                "Head the column Lat/Lon or Lon/Lat."
            )
        halves = re.split(r"\s*;\s*|,\s+|\s+" if re.search(r"[;\s]", text) else ",", text)
        if len(halves) != 2:
            raise InputError(f"{quoted(text)} is not two coordinates with the {self.first} first.")
        latitude, longitude = halves if self.first == "latitude" else reversed(halves)
        return Position(self.latitude.degrees(latitude), self.longitude.degrees(longitude))


class PositionColumns(NamedTuple):
    """The columns of one position. `label` is what sets it apart from others: ("from",)."""

    label: tuple[str, ...]
    columns: tuple[int, ...]
    axes: tuple[AxisColumns, AxisColumns] | None = None
    whole: WholeFormat = WholeFormat("")

    def read(self, row: TableRow) -> Position:
        if self.axes:
            return Position(self.axes[0].read(row), self.axes[1].read(row))
        if not (text := row.cell(self.columns[0])):
            raise InputError("The position is missing.")
        return self.whole.read(text)

    def text(self, row: TableRow) -> str:
        return " ".join(map(row.cell, self.columns))

    def check_parts(self) -> None:
        if self.axes and len(self.axes[0].columns) != len(self.axes[1].columns):
            raise InputError(
                "The latitude and the longitude seem to take different numbers of columns. "
                "Give every column a heading, such as Lat deg, Lat min and N/S."
            )


def _check_minutes(text: str, decimals: str) -> None:
    if re.fullmatch(decimals, text, re.IGNORECASE):
        raise InputError(
            f"The heading promises degrees and minutes, so {text[:40]} is unclear. "
            "Put a space after the degrees, or change the heading."
        )
