"""What the lines of a list without headings leave in doubt, when they are taken together."""

import re

from sailings.errors import InputError
from sailings.formats.tables.hemispheres import Signs, bare_axes, hemispheres
from sailings.formats.tables.leg_columns import is_blank
from sailings.formats.tables.unheaded.loose_lines import ADD_HEADINGS, Loose
from sailings.notation.quantities import LEG_WORDS, leg_word
from sailings.notation.tokens import quoted

_NUMBER = re.compile(r"[-+]?([0-9]{1,3})(?:[.,]([0-9]++))?")
_LONE = re.compile(r"[-+]?[0-9]++,[0-9]++")


class Doubts:
    """`see` each line, and then ask for the `first` that cannot be trusted."""

    def __init__(self) -> None:
        self.signs = Signs()
        self.count = 0
        self.first_of_width: dict[int, Loose] = {}
        self.first_bare: dict[str, tuple[int, Loose]] = {}
        self.shiftable: list[int] = []
        self.lone: tuple[int, str] | None = None
        self.has_decimal_commas = False

    def see(self, number: int, line: str, loose: Loose, is_meant: bool = False) -> None:
        """Refuse a line whose other cells may change it. `is_meant` vouches for bare numbers."""
        bare = [] if is_meant else bare_axes(loose.text, loose.position)
        _check_cells(loose, self.first_of_width.setdefault(len(loose.cells), loose), bool(bare))
        self.count += 1
        self.signs.see(loose.text, loose.position)
        for axis in bare:
            self.first_bare.setdefault(axis, (number, loose))
        if _is_shiftable(loose):
            self.shiftable.append(number)
        if _LONE.fullmatch(line := line.strip()):
            self.lone = self.lone or (number, line)
        elif len(_LONE.findall(loose.text)) > 1:
            self.has_decimal_commas = True

    def first(self) -> tuple[int, InputError] | None:
        """The number of a line, and what is wrong with it."""
        for number, loose in self.first_bare.values():
            try:
                self.signs.check(loose.text, loose.position)
            except InputError as error:
                return number, error
        if self.shiftable and 2 * len(self.shiftable) >= self.count:
            return self.shiftable[0], InputError(
                f"The position could begin at the first number or at the second. {ADD_HEADINGS}"
            )
        if self.lone and self.has_decimal_commas:
            return self.lone[0], InputError(
                f"Among decimal commas, {quoted(self.lone[1])} is one number. "
                "Give a latitude and a longitude."
            )
        return None


def _is_shiftable(loose: Loose) -> bool:
    """Whether the position's second number and the one after it would make as good a position."""
    if len(cells := loose.cells[loose.column : loose.column + 3]) < 3:
        return False
    first, second, third = map(_NUMBER.fullmatch, cells)
    if not (first and second and third) or int(second[1]) > 90 or int(third[1]) > 180:
        return False
    # A latitude has more decimals than a height or a waypoint's number.
    return len(first[2] or "") <= max(2, len(third[2] or ""))


def check_no_legs(name: str, *others: str) -> None:
    """Refuse a kind of leg that would be passed over, or be a name other than Mercator."""
    if any(leg_word(cell) in LEG_WORDS for cell in others) or (
        leg_word(name) in LEG_WORDS and leg_word(name) != "mercator"
    ):
        raise InputError("To keep the kinds of leg, add headings: Name, Latitude, Longitude, Line.")


def _check_cells(loose: Loose, first: Loose, is_bare: bool) -> None:
    if loose.name or loose.unread:
        check_no_legs(loose.name, *loose.unread, *loose.remark.split()[:1])
    for cell in loose.unread:
        if is_bare and hemispheres(cell).strip("NE"):
            raise InputError(
                f"{quoted(cell)} may be a hemisphere. Put each letter straight after its number."
            )
    after_gap = (row.column and is_blank(row.cells[row.column - 1]) for row in (loose, first))
    if loose.column != first.column and any(after_gap):
        raise InputError("The position is not in the same columns on every line. Is a cell empty?")
