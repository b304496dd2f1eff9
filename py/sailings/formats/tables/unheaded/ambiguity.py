"""Checks for what is ambiguous in a list without headings, with all its lines taken together."""

import re

from sailings.errors import InputError
from sailings.formats.tables.positions.hemispheres import SignConvention, bare_axes, compass_letters
from sailings.formats.tables.rows import is_blank
from sailings.formats.tables.unheaded.entries import ADD_HEADINGS, ListEntry
from sailings.notation.quantities import LEG_WORDS, leg_word
from sailings.notation.tokens import quoted

_NUMBER = re.compile(r"[-+]?([0-9]{1,3})(?:[.,]([0-9]++))?")  # -140.25, in two parts
_LONE = re.compile(r"[-+]?[0-9]++,[0-9]++")  # 50,5


class AmbiguityCheck:
    """`add` each line, and then ask for any `problem` that they have together."""

    def __init__(self) -> None:
        self.signs = SignConvention()
        self.count = 0
        self.first_of_width: dict[int, ListEntry] = {}
        self.first_unsigned: dict[str, tuple[int, ListEntry]] = {}
        self.may_start_later: list[int] = []
        self.lone: tuple[int, str] | None = None
        self.has_decimal_commas = self.has_unread = self.lacks_letters = False

    def add(self, number: int, line: str, entry: ListEntry, is_signed: bool = False) -> None:
        """Refuse a line whose other cells may change it. `is_signed` vouches for bare numbers."""
        bare = [] if is_signed else bare_axes(entry.text, entry.position)
        _check_cells(entry, self.first_of_width.setdefault(len(entry.cells), entry), bool(bare))
        self.count += 1
        self.lacks_letters = self.lacks_letters or not re.search("[NSns]", entry.text)
        self.has_unread = self.has_unread or bool(entry.unread)
        self.signs.add(entry.text, entry.position)
        for axis in bare:
            self.first_unsigned.setdefault(axis, (number, entry))
        if _could_start_later(entry):
            self.may_start_later.append(number)
        if _LONE.fullmatch(line := line.strip()):
            self.lone = self.lone or (number, line)
        elif len(_LONE.findall(entry.text)) > 1:
            self.has_decimal_commas = True

    def problem(self) -> tuple[int, str] | None:
        """The number of a line, and what is wrong with it."""
        for number, entry in self.first_unsigned.values():
            try:
                self.signs.check(entry.text, entry.position)
            except InputError as error:
                return number, error.cause
        if self.may_start_later and 2 * len(self.may_start_later) >= self.count:
            cause = "The position could begin at the first number or at the second."
            return self.may_start_later[0], f"{cause} {ADD_HEADINGS}"
        if self.lone and self.has_decimal_commas:
            cause = f"Among decimal commas, {quoted(self.lone[1])} is one number."
            return self.lone[0], f"{cause} Give a latitude and a longitude."
        return None


def _could_start_later(entry: ListEntry) -> bool:
    """Whether the position's second number and the one after it would make as good a position."""
    if len(cells := entry.cells[entry.column : entry.column + 3]) < 3:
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


def _check_cells(entry: ListEntry, first: ListEntry, is_bare: bool) -> None:
    if entry.name or entry.unread:
        check_no_legs(entry.name, *entry.unread, *entry.remark.split()[:1])
    for cell in entry.unread:
        if is_bare and compass_letters(cell).strip("NE"):
            raise InputError(
                f"{quoted(cell)} may be a hemisphere. Put each letter straight after its number."
            )
    if entry.column == first.column:
        return
    if any(row.column and is_blank(row.cells[row.column - 1]) for row in (entry, first)):
        raise InputError("The position is not in the same columns on every line. Is a cell empty?")
