"""Which columns of a table hold positions, going by their headings."""

from collections.abc import Sequence

from sailings.formats.tables.headings.words import AXES, PARTS, form, is_difference, words
from sailings.formats.tables.positions.columns import AxisColumns, PositionColumns, WholeFormat
from sailings.formats.tables.rows import TableRow

_WHOLE = "position positions pos posn posicion coordinates coords koordinaten wkt"
_LETTERS = {"latitude": ("n", "s", "north", "south"), "longitude": ("e", "w", "east", "west")}
# Of positions, in one table. Matching them up takes time as the square of their number.
_MOST_COLUMNS = 100
# Headings that may be about something else, unless they name the axis or stand beside it.
_VAGUE = (["dir"], ["direction"], ["cardinal"], ["indicator"], ["sign"])
_SIGNS = ("hem", "hemi", "hemisphere", "quadrant", "sign")


def find_positions(
    headings: Sequence[str], sample: Sequence[TableRow] = ()
) -> list[PositionColumns]:
    """The positions that a table holds: pairs of columns in their order, then single columns."""
    axes: dict[str, list[AxisColumns]] = {"latitude": [], "longitude": []}
    wholes = []
    taken: set[int] = set()
    for column, all_words in enumerate(map(words, headings)):
        if len(taken) > _MOST_COLUMNS:
            break
        names = [AXES[word] for word in all_words if word in AXES]
        label = tuple(w for w in all_words if not (w in AXES or form(w) or w in _WHOLE.split()))
        # No heading is as wordy as a title, or has a coordinate's figures in it.
        if column in taken or len(label) > 2 or any(w.isdigit() and len(w) > 1 for w in label):
            continue
        if any(form(word) == "other_unit" for word in all_words) or is_difference(headings[column]):
            continue
        if len(set(names)) == 1 and not any(PARTS.get(word) == "letter" for word in all_words):
            axis = _AxisFinder(names[0], label, headings, sample).axis(column)
            axes[axis.name].append(axis)
            taken.update(axis.columns)
        elif len(set(names)) == 2 or (not names and set(all_words) & set(_WHOLE.split())):
            wholes.append(PositionColumns(label, (column,), None, WholeFormat(headings[column])))
    return _pairs(axes["latitude"], axes["longitude"]) + wholes


class _AxisFinder:
    """Finds the minutes, seconds and letter that go with a column of degrees."""

    def __init__(
        self, name: str, label: tuple[str, ...], headings: Sequence[str], sample: Sequence[TableRow]
    ) -> None:
        self.name, self.label, self.headings, self.sample = name, label, headings, sample
        self.letters = _LETTERS[name]

    def axis(self, first: int) -> AxisColumns:
        heading, columns = self.headings[first], [first]
        # Without rows it is only asked whether these are headings, which is asked often.
        anywhere = range(len(self.headings)) if self.sample else range(0)
        for part, marks in ("minutes", "'′’"), ("seconds", "'\"″”"):
            after = columns[-1] + 1
            is_next = not self._holds_letters(after) and self._is_next(after, part, marks)
            candidates = [after] if is_next else []
            if all(map(_is_integer, self._cells(first))):  # Lat deg, Lon deg, Lat min, Lon min
                candidates += [
                    c for c in anywhere if c > after and self._is_named(c, part, heading)
                ]
            if not candidates:
                break
            columns.append(candidates[0])
        if self._follows_as_letter(after := columns[-1] + 1):
            columns.append(after)
        else:
            near = [*filter(self._names_axis, anywhere), after, max(first - 1, 0)]
            if not self.label:
                near += (c for c in anywhere if self._words(c) and self._own_words(c) not in _VAGUE)
            columns += [c for c in near if c not in columns and self._holds_letters(c)][:1]
        return AxisColumns(self.name, heading, self.label, tuple(columns))

    def _words(self, column: int) -> tuple[str, ...]:
        return words(self.headings[column]) if column < len(self.headings) else ()

    def _own_words(self, column: int) -> list[str]:
        """The words of a heading, less those that only say which coordinate it belongs to."""
        return [
            word
            for word in self._words(column)
            if AXES.get(word) != self.name and word not in self.label and form(word) != "plain"
        ]

    def _cells(self, column: int) -> list[str]:
        return [cell.lower() for row in self.sample if (cell := row.cell(column))]

    def _is_part(self, column: int, part: str) -> bool:
        return {PARTS.get(word) for word in self._own_words(column)} == {part}

    def _names_axis(self, column: int) -> bool:
        label = self._words(column)
        return self.name in map(AXES.get, label) and set(self.label) <= set(label)

    def _is_named(self, column: int, part: str, degrees: str) -> bool:
        """Whether a column apart holds this part. Only beside `Lat deg` is `Lat m` not metres."""
        is_initial = self._own_words(column) in (["m"], ["s"])
        is_plain = not is_initial or "degrees" in map(form, words(degrees))
        return is_plain and self._names_axis(column) and self._is_part(column, part)

    def _is_next(self, column: int, part: str, marks: str) -> bool:
        """Whether the column after the degrees or minutes holds the next part."""
        if self._own_words(column):
            return self._is_part(column, part)
        if part == "seconds" and self._words(column) in (("lats",), ("lons",), ("longs",)):
            return True
        if column < len(self.headings):
            if any(mark in self.headings[column] for mark in marks):
                return True
            spanned = not self._words(column)
        else:
            spanned = not all(self.headings[1:])
        # Under a heading that spans several columns, figures after whole degrees are minutes.
        before = [row.cell(column - 1) for row in self.sample if row.cell(column)]
        return spanned and bool(before) and all(map(_is_integer, before))

    def _holds_letters(self, column: int) -> bool:
        is_possible = all(word in PARTS or word in self.letters for word in self._own_words(column))
        return is_possible and any(cell in self.letters for cell in self._cells(column))

    def _follows_as_letter(self, column: int) -> bool:
        """Whether a column that follows must be the letter. To pass over it would lose the sign."""
        cells, heading = self._cells(column), "".join(self._own_words(column))
        is_named = heading in (*_SIGNS, "".join(self.letters[:2]))
        return bool(cells) and (is_named or all(cell in self.letters for cell in cells))


def _is_integer(cell: str) -> bool:
    return cell.strip("+-−°'′").isdigit()


def _pairs(latitudes: list[AxisColumns], longitudes: list[AxisColumns]) -> list[PositionColumns]:
    """Each latitude with the longitude that is labelled as it is."""
    positions = []
    for latitude in latitudes:
        alike = [other for other in longitudes if latitude.is_labelled_like(other)]
        if alike:
            longitude = min(
                alike, key=lambda one: (one.label != latitude.label, one.datum != latitude.datum)
            )
            longitudes.remove(longitude)
            columns = latitude.columns + longitude.columns
            positions.append(PositionColumns(latitude.label, columns, (latitude, longitude)))
    return positions
