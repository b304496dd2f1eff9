"""Ports, codes and grid references where a table or a list would have positions."""

import re

from sailings.errors import InputError
from sailings.formats.common.imported import listed
from sailings.formats.tables.heading_words import key
from sailings.geodesy import Ellipsoid, Position
from sailings.notation.grids import read_grid
from sailings.notation.places import Place, could_be_name, read_place
from sailings.notation.style import Style
from sailings.notation.tokens import quoted
from sailings.notes import Note

# Headings with their words run together, the likeliest first.
PORTS = (
    "unlocode locode portcode icao iata port ports portname portofcall portsofcall harbour harbor "
    "airport airports place places location"
)
# Headings over a whole grid reference, and over its three parts.
_GRIDS = (
    [r"(?:mgrs|usng|utm|ups|utmups)(?:ref|reference|grid)?|grid(?:ref|reference)"],
    [r"(?:utm|grid)?zone", r"(?:utm)?eastingm?", r"(?:utm)?northingm?"],
)
# Several of these are also the codes of airports.
_PLACEHOLDERS = ("tba", "tbc", "tbd", "tbn", "nil", "none", "null", "n/a", "via", "err")


def grid_columns(headings: list[str]) -> tuple[int, ...]:
    """The column of a grid reference, or those of its zone, easting and northing, if any."""
    keys = list(map(key, headings[:100]))
    for parts in _GRIDS:
        found = [[at for at, own in enumerate(keys) if re.fullmatch(part, own)] for part in parts]
        if all(len(columns) == 1 for columns in found):
            return tuple(column for (column,) in found)
    return ()


def grid_text(cells: list[str]) -> str:
    return "{} {}E {}N".format(*cells) if cells[1:] else cells[0]


def check_not_placeholder(text: str) -> None:
    if text.lower() in _PLACEHOLDERS:
        raise InputError(f"{quoted(text)} is not a position.")


def is_list_of_ports(headings: list[str]) -> bool:
    """Whether one of several headings is of ports, and none is of coordinates."""
    keys = set(map(key, headings[:100]))
    is_gridded = not keys.isdisjoint(("x", "y", "easting", "northing", "east", "north"))
    is_data = is_gridded or any(map(str.isdigit, "".join(keys)))
    return len(headings) > 1 and not is_data and not keys.isdisjoint(PORTS.split())


class NamedPlaces:
    """Reads places, and remembers those that were looked up."""

    def __init__(self, earth: Ellipsoid) -> None:
        self.earth = earth
        self.taken: dict[str, Place] = {}

    def is_one(self, text: str) -> bool:
        """Whether text that is no position has the form of a name or a grid reference."""
        return could_be_name(text) or read_grid(text, self.earth) is not None

    def read(self, text: str) -> Place:
        check_not_placeholder(text)
        place = self.taken.get(text) or read_place(text, self.earth)
        if place.name and could_be_name(text):
            self.taken[text] = place
        return place

    def read_grid(self, text: str) -> Position:
        if position := read_grid(text, self.earth):
            return position
        raise InputError(f"{quoted(text)} is not UTM, UPS or MGRS, with its zone.")

    def notes(self) -> list[Note]:
        style = Style()
        taken = (f"{quoted(text)} as {place.written(style)}" for text, place in self.taken.items())
        text = f"Taken from the list of places: {listed(taken, 20, '; ')}."
        return [Note(text, topic="places taken")] if self.taken else []
