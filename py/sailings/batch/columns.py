"""Which columns of a table fill which fields of a tool, and a row's text for those fields."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import suppress

from sailings.batch.ends import headings_of_line, positions_of_ends
from sailings.batch.lengths import Lengths
from sailings.batch.points import check_agreement, position_text
from sailings.batch.roles import ColumnRole, column_roles
from sailings.errors import InputError, blaming
from sailings.formats.common.imported import named
from sailings.formats.tables.hemispheres import PositionReader
from sailings.formats.tables.named_places import grid_text
from sailings.formats.tables.position_columns import (
    PositionColumns,
    check_parts,
    check_width,
    table_width,
)
from sailings.formats.tables.position_headings import find_positions
from sailings.formats.tables.rows import Sheet, TableRow
from sailings.notation.quantities import LEG_WORDS, leg_word
from sailings.notation.tokens import quoted
from sailings.notes import Note, warning
from sailings.report.tool import Tool

_NUMBERS = ("x", "y", "z", "height", "course", "distance")
_GRID = ("zone", "easting", "northing")
# Fields that take the text of the column headed with their name.
_COPIED = ("canals", "limit", "speed", "earth")


class FieldColumns:
    """Raises InputError where the headings leave out, or leave in doubt, what the tool needs."""

    def __init__(self, tool: Tool, sheet: Sheet, defaults: Mapping[str, str]) -> None:
        self.sheet, self.defaults = sheet, defaults
        self.wanted = {field.name: field for field in tool.all_fields}
        self.notes: list[Note] = []
        self.sources: dict[str, tuple[tuple[int, ...], Callable[[TableRow], str]]] = {}
        self.known: set[int] = set()
        self.beside: dict[str, tuple[str, str]] = {}  # what each X Y Z stands in place of
        headings = sheet.header.cells
        if "second_from" in self.wanted:
            self._line_of(headings_of_line(headings, second=True), "second_")
            headings = headings_of_line(headings, second=False)
        self._line_of(headings, "")
        self._settings()
        if not self.sources:
            raise InputError(f"None of the table's columns is one that {tool.name} can use.")
        self.width = table_width(sheet, self._used())
        read = (f"{self._named(source[0])} as “{field}”" for field, source in self.sources.items())
        self.notes.insert(0, Note(f"Read {'; '.join(read)}."))

    def fields(self, row: TableRow) -> dict[str, str]:
        """The fields that this row fills."""
        check_width(row, self.width)
        filled = {
            field: read
            for field, (columns, read) in self.sources.items()
            if any(map(row.cell, columns))
        }
        for xyz, (position, height) in self.beside.items():
            if xyz in filled and position in filled:
                filled.pop(height, None)
                text, read = "", filled.pop(position)
                with suppress(InputError):
                    text = read(row)
                with blaming(xyz):
                    check_agreement(filled[xyz](row), text)
        texts = {}
        for field, read in filled.items():
            try:
                texts[field] = read(row)
            except InputError as error:
                raise InputError(error.cause, field) from None
        return texts

    def _line_of(self, headings: list[str], prefix: str) -> None:
        """The points, course and distance whose fields begin with this prefix."""
        places = find_positions(headings, self.sheet.sample)
        taken = {column for place in places for column in place.columns}
        self.column_roles = [one for one in column_roles(headings) if one.column not in taken]
        units = self._column("units")
        figures = [column for place in places if place.axes for column in place.columns]
        figures += [one.column for one in self.column_roles if one.quantity in _NUMBERS]
        self.lengths = Lengths(self.sheet.sample, figures, units.column if units else None)

        points, course = _points(self.wanted, prefix), f"{prefix}course"
        if "points" in self.defaults:  # a line of points stands in for the two ends
            points = {"position": points["position"]}
        has_course = course in self.wanted and (self._column("course") or course in self.defaults)
        needed = [end for end, fields in points.items() if not self.defaults.keys() & fields[::2]]
        found = positions_of_ends(headings, places, needed)
        if has_course and "to" in needed and "to" not in found:  # the course stands in for it
            del points["to"]
            needed.remove("to")
            found = positions_of_ends(headings, places, needed)
        self.known.update(column for place in found.values() for column in place.columns)
        self.known.update(one.column for one in self.column_roles if not one.unknown)
        for end, (position, height, xyz) in points.items():
            # Where the table gives just one end, its headings need not say which.
            labels = (end, "") if needed == [end] or end == "position" else (end,)
            self._point(position, xyz, found.get(end), labels)
            if height and position in {*self.sources, *self.defaults}:
                self._height(height, labels)
            if xyz in self.sources and position in self.sources:
                self.beside[xyz] = position, height
                self.notes.append(
                    warning(f"Where a row has both, “{xyz}” is used and “{position}” is not.")
                )
        if course in self.wanted:
            self._copy("course", course)
        if "distance" in self.wanted:
            self._run()

    def _settings(self) -> None:
        if "line" in self.wanted:
            columns = range(len(self.sheet.header.cells))
            if (line := next(filter(self._holds_legs, columns), None)) is not None:
                self.sources["line"] = (line,), lambda row: _line(row.cell(line))
        if "offing" in self.wanted and self._distance("offing"):
            self._copy("units")
        for field in filter(self.wanted.__contains__, _COPIED):
            self._copy(field)
        if "datum" in self.wanted:
            self._datums()

    def _datums(self) -> None:
        """A column headed Datum may hold a vertical one, so it is read only for a shift."""
        chosen = {self.defaults.get(field, "none") for field in ("datum", "to_datum")} - {"none"}
        is_asked = self._copy("datum", "to_datum", ("to",)) or chosen
        if found := self._column("datum"):
            if is_asked:
                self._copy("datum")
            else:
                column = self._named([found.column])
                self.notes.append(
                    warning(
                        f"The {column} is not read. To shift the positions, give “to_datum” too."
                    )
                )

    def _point(
        self, position: str, xyz: str, place: PositionColumns | None, labels: tuple[str, ...]
    ) -> None:
        if place:
            check_parts(place)
            reader = PositionReader(place, self.sheet, self.known)
            self.sources[position] = place.columns, lambda row: position_text(reader, row)
        elif len(grid := [one for part in _GRID if (one := self._column(part, labels))]) == 3:
            if any(one.unit not in ("", "m") for one in grid):
                raise InputError("Give the easting and the northing in metres.")
            cells = tuple(one.column for one in grid)
            self.sources[position] = cells, lambda row: grid_text([*map(row.cell, cells)])
        if xyz and (whole := self._copy("xyz", xyz, labels)):
            if whole.unit not in ("", "m"):
                raise InputError(f"Give the {self._named([whole.column])} in metres.")
        elif xyz and len(axes := [one for a in "xyz" if (one := self._column(a, labels))]) == 3:
            columns = tuple(axis.column for axis in axes)
            self.sources[xyz] = columns, lambda row: self.lengths.xyz(axes, row)
        if not {position, xyz} & {*self.sources, *self.defaults}:
            stem, which = ("", "") if "" in labels else (f"{position}_", f" “{position}”")
            instead = f", or {stem}x, {stem}y and {stem}z" if xyz else ""
            raise InputError(
                f"No columns give the position{which}. Head them {stem}lat and {stem}lon{instead}."
            )

    def _height(self, field: str, labels: tuple[str, ...]) -> None:
        """A missing height is 0, so a column that might be one is never passed over."""
        if found := self._column("height", labels):
            self.sources[field] = (found.column,), lambda row: repr(self.lengths.metres(found, row))
            if re.search("(?i)alt|ele", heading := self.sheet.header.cell(found.column)):
                self.notes.append(
                    warning(f"{quoted(heading)} is taken as above the ellipsoid, not the sea.")
                )
        elif field not in self.defaults:
            heights = (one for one in self.column_roles if one.quantity in ("height", "z"))
            for one in heights:
                if one.end in (*labels, "") and one.column not in self._used():
                    raise InputError(
                        f"The {self._named([one.column])} may be a height. Head it {field} "
                        "if it is metres above the ellipsoid, and otherwise rename it."
                    )
            if field.replace("height", "xyz") not in self.sources:
                self.notes.append(warning(f"No column gives the {field}, so it is 0."))

    def _distance(self, field: str) -> ColumnRole | None:
        if found := self._column(field):
            heading = self.sheet.header.cell(found.column)
            if found.unit == "m" and re.search(r"(?<![A-Za-z])M(?![A-Za-z])", heading):
                raise InputError(
                    f"In {quoted(heading)}, M could be miles or metres. Write NM or m."
                )
            self.sources[field] = (found.column,), lambda row: self.lengths.text(found, row)
        return found

    def _run(self) -> None:
        """The distance to be run, which needs its course."""
        self._distance("distance")
        for field, hint in (
            ("course", "in degrees true"),
            ("distance", "or with a unit: distance_km"),
        ):
            if field not in {*self.sources, *self.defaults}:
                raise InputError(f"No column gives the {field}. Head it {field}, {hint}.")
        self._copy("units")

    def _holds_legs(self, column: int) -> bool:
        """Told by the cells, since a surveyor's column headed Line holds the lines' names."""
        kinds = {leg_word(row.cell(column)) for row in self.sheet.sample} - {""}
        if (line := self._column("line")) and line.column == column:
            return not kinds or not kinds.isdisjoint(LEG_WORDS)
        return bool(kinds) and kinds <= LEG_WORDS.keys()

    def _copy(
        self, quantity: str, field: str = "", labels: Iterable[str] = ()
    ) -> ColumnRole | None:
        """Fill a field with the text of a quantity's column, if there is one."""
        if found := self._column(quantity, labels):
            self.sources[field or quantity] = (found.column,), lambda row: row.cell(found.column)
        return found

    def _column(self, quantity: str, labels: Iterable[str] = ()) -> ColumnRole | None:
        """The one column of a quantity that has one of these labels: by default, not "to"."""
        found = [
            one
            for one in self.column_roles
            if one.quantity == quantity and not one.unknown and one.end in (labels or ("from", ""))
        ]
        if len(found) > 1:
            columns = self._named(one.column for one in found)
            raise InputError(f"The {columns} could each be the {quantity}. Rename all but one.")
        return found[0] if found else None

    def _used(self) -> tuple[int, ...]:
        return tuple(column for columns, _ in self.sources.values() for column in columns)

    def _named(self, columns: Iterable[int]) -> str:
        return named("column", (self.sheet.header.cell(c) or str(c + 1) for c in columns))[0]


def _points(fields: Collection[str], prefix: str) -> dict[str, tuple[str, str, str]]:
    """The fields that can give each of a tool's points: its position, its height, its X Y Z."""
    if "xyz" in fields:
        return {"from": ("position", "height", "xyz")}
    return {
        end: (name, f"{name}_height", f"{name}_xyz") if f"{name}_xyz" in fields else (name, "", "")
        for end in ("from", "to", "position")
        if (name := prefix + end) in fields
    }


def _line(cell: str) -> str:
    return LEG_WORDS.get(leg_word(cell), cell)
