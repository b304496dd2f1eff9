"""Reading a place: a position, or a name that stands for one."""

from typing import NamedTuple

from sailings.geodesy import Position
from sailings.notation.positions import read_position
from sailings.notation.style import Style


class Place(NamedTuple):
    """A position, with the name that it was found under if it was given by name."""

    position: Position
    name: str = ""

    def written(self, style: Style) -> str:
        return f"{self.name} {style.position(self.position)}".lstrip()


def read_place(text: str) -> Place:
    return Place(read_position(text))
