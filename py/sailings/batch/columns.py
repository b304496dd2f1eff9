"""Which columns of a table fill which fields of a tool, and a row's text for those fields."""

import re
from collections.abc import Callable, Iterable, Mapping

from sailings.batch.ends import places_of_ends
from sailings.batch.lengths import Lengths
from sailings.batch.meanings import Meaning, meanings
from sailings.errors import InputError
from sailings.formats.common.found import named
from sailings.formats.tables.headings import find_places
from sailings.formats.tables.hemispheres import PlaceReader
from sailings.formats.tables.position_columns import Place, check_parts, check_width, table_width
from sailings.formats.tables.rows import Row, Sheet
from sailings.formats.tables.waypoint_columns import LEG_WORDS, leg_word
from sailings.notation.tokens import quoted

# The fields that can give each end: its position, its height, and its X Y Z.
_POINTS = {
    "sailing": {"from": ("from", "", ""), "to": ("to", "", "")},
    "destination": {"from": ("from", "", "")},
    "convert": {"from": ("position", "height", "xyz")},
    "baseline": {end: (end, f"{end}_height", f"{end}_xyz") for end in ("from", "to")},
}
_NUMBERS = ("x", "y", "z", "height", "course", "distance")


class Columns:
    """Raises InputError where the headings leave out, or leave in doubt, what the tool needs."""

    def __init__(self, tool: str, sheet: Sheet, defaults: Mapping[str, str]) -> None:
        self.sheet, self.defaults, headings = sheet, defaults, sheet.header.cells
        self.notes: list[str] = []
        self.sources: dict[str, tuple[tuple[int, ...], Callable[[Row], str]]] = {}
        places = find_places(headings, sheet.sample)
        taken = {column for place in places for column in place.columns}
        self.meanings = [one for one in meanings(headings) if one.column not in taken]
        units = self._column("units")
        figures = [column for place in places if place.axes for column in place.columns]
        figures += [one.column for one in self.meanings if one.quantity in _NUMBERS]
        self.lengths = Lengths(sheet.sample, figures, units.column if units else None)

        points = _POINTS[tool]
        needed = [end for end, fields in points.items() if not defaults.keys() & fields[::2]]
        found = places_of_ends(headings, places, needed)
        self.known = {column for place in found.values() for column in place.columns}
        self.known.update(one.column for one in self.meanings if not one.unknown)
        for end, (position, height, xyz) in points.items():
            # Where the table gives just one end, its headings need not say which.
            labels = (end, "") if needed == [end] else (end,)
            self._point(position, xyz, found.get(end), labels)
            if height and position in {*self.sources, *defaults}:
                self._height(height, labels)
        if tool == "destination":
            self._run()
        self._copy("earth")
        if not self.sources:
            raise InputError(f"None of the table's columns is one that {tool} can use.")
        self.width = table_width(sheet, self._used())
        read = (f"{self._named(source[0])} as “{field}”" for field, source in self.sources.items())
        self.notes.insert(0, f"Read {'; '.join(read)}.")

    def fields(self, row: Row) -> dict[str, str]:
        """The fields that this row fills."""
        check_width(row, self.width)
        texts = {}
        for field, (columns, read) in self.sources.items():
            if any(map(row.cell, columns)):
                try:
                    texts[field] = read(row)
                except InputError as error:
                    raise InputError(error.cause, field) from None
        return texts

    def _point(self, position: str, xyz: str, place: Place | None, labels: tuple[str, ...]) -> None:
        if place:
            check_parts(place)
            reader = PlaceReader(place, self.sheet, self.known)
            self.sources[position] = place.columns, lambda row: _position(reader, row)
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
                    f"{quoted(heading)} is taken as above the ellipsoid, not the sea."
                )
        elif field not in self.defaults:
            heights = (one for one in self.meanings if one.quantity in ("height", "z"))
            for one in heights:
                if one.end in (*labels, "") and one.column not in self._used():
                    raise InputError(
                        f"The {self._named([one.column])} may be a height. Head it {field} "
                        "if it is metres above the ellipsoid, and otherwise rename it."
                    )
            self.notes.append(f"No column gives the {field}, so it is 0.")

    def _run(self) -> None:
        """The course, the distance and the kind of line."""
        headings = self.sheet.header.cells
        self._copy("course")
        if distance := self._column("distance"):
            heading = headings[distance.column]
            if distance.unit == "m" and re.search(r"(?<![A-Za-z])M(?![A-Za-z])", heading):
                raise InputError(
                    f"In {quoted(heading)}, M could be miles or metres. Write NM or m."
                )
            columns = (distance.column,)
            self.sources["distance"] = columns, lambda row: self.lengths.text(distance, row)
        for field, hint in (
            ("course", "in degrees true"),
            ("distance", "or with a unit: distance_km"),
        ):
            if field not in {*self.sources, *self.defaults}:
                raise InputError(f"No column gives the {field}. Head it {field}, {hint}.")
        self._copy("units")
        if (line := next(filter(self._holds_legs, range(len(headings))), None)) is not None:
            self.sources["line"] = (line,), lambda row: _line(row.cell(line))

    def _holds_legs(self, column: int) -> bool:
        """Told by the cells, since a surveyor's column headed Line holds the lines' names."""
        kinds = {leg_word(row.cell(column)) for row in self.sheet.sample} - {""}
        if (line := self._column("line")) and line.column == column:
            return not kinds or not kinds.isdisjoint(LEG_WORDS)
        return bool(kinds) and kinds <= LEG_WORDS.keys()

    def _copy(self, quantity: str, field: str = "", labels: Iterable[str] = ()) -> Meaning | None:
        """Fill a field with the text of a quantity's column, if there is one."""
        if found := self._column(quantity, labels):
            self.sources[field or quantity] = (found.column,), lambda row: row.cell(found.column)
        return found

    def _column(self, quantity: str, labels: Iterable[str] = ()) -> Meaning | None:
        """The one column of a quantity that has one of these labels: by default, not "to"."""
        found = [
            one
            for one in self.meanings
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


def _position(reader: PlaceReader, row: Row) -> str:
    position = reader.read(row)
    return f"{position.lat_deg!r}, {position.lon_deg!r}"


def _line(cell: str) -> str:
    return LEG_WORDS.get(leg_word(cell), cell)
