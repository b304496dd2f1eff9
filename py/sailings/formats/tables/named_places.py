"""Ports, codes and grid references where a table or a list would have positions."""

from sailings.errors import InputError
from sailings.formats.common.imported import listed
from sailings.formats.tables.heading_words import key
from sailings.formats.tables.headings import PHRASES, read_headings, with_role
from sailings.geodesy import Ellipsoid, Position
from sailings.notation.grids import read_grid
from sailings.notation.places import Place, could_be_name, read_place
from sailings.notation.style import Style
from sailings.notation.tokens import quoted
from sailings.notes import Note

GRID_PARTS = ("zone", "easting", "northing")
# Several of these are also the codes of airports.
_PLACEHOLDERS = ("tba", "tbc", "tbd", "tbn", "nil", "none", "null", "n/a", "via", "err")


def grid_columns(headings: list[str]) -> tuple[int, ...]:
    """The column of a grid reference, or those of its zone, easting and northing, if any."""
    roles = [one for one in read_headings(headings[:100]) if one.unit in ("", "m")]
    for parts in ("grid",), GRID_PARTS:
        matches = [with_role(roles, part) for part in parts]
        if all(len(match) == 1 for match in matches):
            return tuple(heading.column for (heading,) in matches)
    return ()


def grid_text(cells: list[str]) -> str:
    return "{} {}E {}N".format(*cells) if len(cells) > 1 else cells[0]


def check_not_placeholder(text: str) -> None:
    if text.lower() in _PLACEHOLDERS:
        raise InputError(f"{quoted(text)} is not a position.")


def is_list_of_ports(headings: list[str]) -> bool:
    """Whether one of several headings is of ports, and none is of coordinates."""
    keys = set(map(key, headings[:100]))
    is_gridded = not keys.isdisjoint(("x", "y", "easting", "northing", "east", "north"))
    is_data = is_gridded or any(map(str.isdigit, "".join(keys)))
    return len(headings) > 1 and not is_data and not keys.isdisjoint(PHRASES["port"].split())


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
