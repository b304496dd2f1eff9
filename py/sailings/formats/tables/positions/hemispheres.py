"""Refusing a coordinate with no sign or letter, where its table suggests that one is missing."""

import re
from collections.abc import Collection
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise, permutations

from sailings.errors import InputError
from sailings.formats.tables.headings.words import AXES, COMPASS, PARTS, is_difference, words
from sailings.formats.tables.positions.columns import PositionColumns
from sailings.formats.tables.rows import Sheet, TableRow
from sailings.geodesy import Position
from sailings.notation.tokens import quoted

_MINUS = re.compile(r"(?<![\d°'′eE])[-−–—‐‑‒－][\d.]")  # -5, but not the dash of 50-30
# Machines' forms always go by signs.
_PLUS = re.compile(r"(?i)(?<!e)\+|^(?:geo:|http|www|point|srid|latlng)")
_LETTERED = {  # 50N, 50 north or 50degN
    "latitude": re.compile(r"(?i)(?<![a-z])(?:deg|min|sec|[dms])?(?:n|north|ｎ)(?![a-z])"),
    "longitude": re.compile(r"(?i)(?<![a-z])(?:deg|min|sec|[dms])?(?:e|east|ｅ)(?![a-z]|[-+]\d)"),
}
_EITHER = {"latitude": "N or S", "longitude": "E or W"}
_NEGATIVE = {"latitude": "S", "longitude": "WO"}
# Columns whose points of the compass are plainly not hemispheres.
_BEARINGS = {"wind", "course", "heading", "bearing", "current", "tide", "set", "swell", "name"}


class SignConvention:
    """How a list marks south and west. If by letters alone, a bare number has lost its letter."""

    def __init__(self) -> None:
        self.signed: set[str] = set()
        self.lettered: set[str] = set()

    def add(self, text: str, position: Position) -> None:
        for axis, angle_deg in _angles(position):
            if -180 < angle_deg < 0 and axis not in self.signed:
                (self.signed if _MINUS.search(text) else self.lettered).add(axis)

    def check(self, text: str, position: Position) -> None:
        if self.lettered and not self.signed:
            for axis in bare_axes(text, position):
                if axis in self.lettered:
                    raise InputError(
                        f"The {axis} has no letter, though others have. Add {_EITHER[axis]}."
                    )


class PositionReader:
    """Reads a place from each row, minding the other rows, and the columns that are not `used`."""

    def __init__(self, columns: PositionColumns, sheet: Sheet, used: Collection[int]) -> None:
        self.columns, self.header, self.signs = columns, sheet.header, SignConvention()
        for row in sheet.sample:
            with suppress(InputError):
                self.signs.add(columns.text(row), columns.read(row))
        self.axis_titles = {axis: row for row in sheet.above for axis in _axes_in_title(row)}
        width = max(len(row.cells) for row in [sheet.header, *sheet.sample])
        self.suspects = [c for c in range(width) if c not in used and _is_suspect(sheet, c)]

    def read(self, row: TableRow) -> Position:
        position, text = self.columns.read(row), self.columns.text(row)
        self.signs.add(text, position)
        self.signs.check(text, position)
        for axis, title in self.axis_titles.items():
            if self._is_bare(axis, text, position):
                raise InputError(
                    f"{quoted(' '.join(title.cells))} above the headings may give the hemisphere "
                    f"of the {axis}. Add {_EITHER[axis]} to the cells."
                )
        for column in self.suspects:
            heading = self.header.cell(column)
            for axis in _negated_axes(heading, row.cell(column)):
                if self._is_bare(axis, text, position):
                    raise InputError(
                        f"The column {quoted(heading or str(column + 1))} may give the hemisphere "
                        f"of the {axis}. If it does, head it {_EITHER[axis].replace(' or ', '/')} "
                        "and fill it with those letters. If not, take it out."
                    )
        return position

    def _is_bare(self, axis: str, text: str, position: Position) -> bool:
        return axis not in self.signs.signed and axis in bare_axes(text, position)


def bare_axes(text: str, position: Position) -> list[str]:
    """The coordinates that are north or east only because nothing in the text says otherwise."""
    if _PLUS.search(text):
        return []
    return [
        axis
        for axis, angle_deg in _angles(position)
        if angle_deg > 0 and not _LETTERED[axis].search(text)
    ]


@lru_cache(maxsize=1024)
def compass_letters(cell: str) -> str:
    """The letters of a cell such as `S`, `West` or `SW`, or "" if it holds anything else."""
    label = words(cell) if len(cell) < 20 else ()
    if len(label) == 1 and re.fullmatch("[ns][ewo]", label[0]):
        label = tuple(label[0])
    return "".join(map(COMPASS.__getitem__, label)) if COMPASS.keys() >= set(label) else ""


def _angles(position: Position) -> tuple[tuple[str, float], ...]:
    return ("latitude", position.lat_deg), ("longitude", position.lon_deg)


def _axes_in_title(title: TableRow) -> list[str]:
    """The coordinates that a line such as `All longitudes are west` makes south or west."""
    label = [w for w in words(" ".join(title.cells)) if w not in ("are", "is", "in", "degrees")]
    pairs = {
        (AXES.get(one), COMPASS.get(other))
        for pair in pairwise(label)
        for one, other in permutations(pair)
    }
    return [axis for axis, letters in _NEGATIVE.items() if (axis, letters[0]) in pairs]


def _is_suspect(sheet: Sheet, column: int) -> bool:
    """Whether a column holds hemispheres, or is headed as if it did and holds no measurements."""
    heading = sheet.header.cell(column)
    label = words(heading)
    if is_difference(heading) or not _BEARINGS.isdisjoint(label):
        return False
    cells = sheet.cells(column)
    if 2 * sum(1 for cell in cells if compass_letters(cell)) > len(cells):
        return True
    if any(word in AXES or word in ("hem", "hemi", "hemisphere", "ns", "ew") for word in label):
        return all(map(_is_flag, cells))
    is_sign = any(PARTS.get(word) == "letter" or word in COMPASS for word in label)
    return is_sign and bool(cells) and set(cells) <= {"+", "-", "−", "1", "-1"}


def _is_flag(cell: str) -> bool:
    return cell.lstrip("+-−") in ("0", "1") or not any(map(str.isdigit, cell))


def _negated_axes(heading: str, cell: str) -> list[str]:
    """The coordinates that a cell of a suspect column might make south or west."""
    if letters := set(compass_letters(cell)):
        return [axis for axis, negative in _NEGATIVE.items() if not letters.isdisjoint(negative)]
    if cell in ("", "+", "0") or not _is_flag(cell):
        return []
    return [AXES[word] for word in words(heading) if word in AXES] or list(_EITHER)
