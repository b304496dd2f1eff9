"""A route from a list that has a waypoint on each line."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice

from sailings.errors import InputError
from sailings.formats.common.imported import ImportedRoute, NoRoute, UnknownFormat, left_out, named
from sailings.formats.decoding.limits import Tally
from sailings.formats.tables.headings.roles import PHRASES
from sailings.formats.tables.headings.words import key
from sailings.formats.tables.positions.named_places import NamedPlaces
from sailings.formats.tables.positions.patterns import holds_coordinate
from sailings.formats.tables.rows import SAMPLE_LINES, TableRow, split_rows
from sailings.formats.tables.skipped_rows import gap_note, is_sum, is_total, without_total
from sailings.formats.tables.source import ROWS_PER_SLICE, TableSource
from sailings.formats.tables.stated.statements import is_statement
from sailings.formats.tables.unheaded.ambiguity import AmbiguityCheck
from sailings.formats.tables.unheaded.context import ListContext
from sailings.formats.tables.unheaded.entries import ListEntry, delimiter_of
from sailings.formats.tables.unheaded.lines import is_empty, is_gap, is_position, read_line
from sailings.jobs import Job
from sailings.navigation.routes.route import Route, Waypoint
from sailings.notation.grids import read_grid
from sailings.notation.places import Ambiguous, could_be_name, read_place
from sailings.notation.tokens import quoted
from sailings.notation.waypoints import parse_waypoint
from sailings.notes import Note

# A longitude that is named before any latitude, as in `Longitude first` or `x y`.
_OTHER_ORDER = re.compile(r"(?i)(?:(?!\blat|northing).)*?\b(?:lon|longitude|lng|easting|x\W++y)\b")
_FIRST_WORD = re.compile(r'[ \t,;|"]*+([^\t,;|0-9"]++)')  # the Total of ,"Total",99
_HEADINGS = f"{PHRASES['port']} name waypoint waypoints route itinerary start end"
_NO_HEADINGS = "There are no headings, so the latitude is taken to come before the longitude."


class ListReader:
    def __init__(self, lines: Iterable[str], source: TableSource) -> None:
        self.source, self.rest = source, iter(lines)
        self.head = list(islice(self.rest, SAMPLE_LINES))
        self.is_numbered = _is_numbered(self.head)
        self.waypoints: list[Waypoint] = []
        self.ambiguity = AmbiguityCheck()
        self.places = NamedPlaces(source.earth)
        self.context = ListContext(source, self.places, filter(_is_aside, self.head))

    def read(self, tally: Tally) -> Job[list[ImportedRoute]]:
        source, gaps, total_notes = self.source, list[int](), list[Note]()
        titles = self.titles(self._is_port)
        for line in titles:
            self.context.add_aside(line)
        for number, cells, comment in self.rows(titles, total_notes):
            self.context.add_aside(comment)
            if cells and is_gap(cells[0]):
                gaps.append(number)
            elif cells:
                tally.count_point()
                try:
                    self.waypoints.append(self._waypoint(number, cells[0]))
                except InputError as error:
                    raise source.at(number, error.cause) from None
            if not number % ROWS_PER_SLICE:
                yield source.done()
        if gaps and not self.waypoints:
            raise NoRoute("The log has times, but no positions.")
        if problem := self.ambiguity.problem():
            raise source.at(*problem)
        order = Note(_NO_HEADINGS, is_warning=self.ambiguity.lacks_letters)
        notes = [order] if self.ambiguity.count and not source.typed else []
        notes += total_notes + gap_note(source.noun, gaps)
        skipped = named("line", [line.strip() for line in titles if not _is_aside(line)])
        if self.ambiguity.has_unread:
            skipped.append("the other columns")
        imported = ImportedRoute(Route("", tuple(self.waypoints)), source.kind, notes)
        imported = yield from self.context.apply(imported)
        return [imported.noted(left_out(skipped))]

    def titles(self, is_port: Callable[[str], bool]) -> list[str]:
        """The lines that come before the first waypoint.

        In a box, and in a file that names ports, a title could not be told from a port. There the
        only such line is a heading like Port.
        """
        filled = [(index, line) for index, line in enumerate(self.head) if not _is_aside(line)]
        has_heading = len(filled) > 1 and key(filled[0][1]) in _HEADINGS.split()
        heading = self.head[: filled[0][0] + 1] if has_heading else []
        if self.source.typed:
            return heading
        index, line = next((one for one in filled if _has_figures(one[1])), (-1, ""))
        below = [text for i, text in filled if i > index]
        if len(filled) > 1 and any(map(is_port, below)):
            return heading
        if not line:
            raise UnknownFormat("No positions were found in this file.")
        above = [title for i, title in filled if i < index]
        if above and _width(above[-1]) >= max(2, _width(line) - 1):
            raise NoRoute(
                f"The headings {quoted(above[-1].strip())} do not say which columns are the "
                "latitude and the longitude. Head those Latitude and Longitude."
            )
        if not self.is_numbered and not any(map(is_position, [line, *below])):
            try:
                read_line(line)
            except InputError as error:
                raise UnknownFormat(f"Line {index + 1}: {error.cause}") from None
        return self.head[:index]

    def rows(self, titles: list[str], notes: list[Note]) -> Iterator[TableRow]:
        """Each line as a row of one cell, or of none if it is a title or empty."""
        rows = self._rows(len(titles))
        return without_total(rows, self._is_total, self.source.noun, notes, must_be_last=True)

    def parse(self, line: str) -> tuple[Waypoint | None, ListEntry]:
        """A line that gives its own position, and its waypoint if it is written as in a link."""
        if waypoint := parse_waypoint(line):
            return waypoint, ListEntry(waypoint.position, line.partition(' "')[0])
        return None, read_line(line, self.is_numbered, self.places.earth)

    def _rows(self, title_count: int) -> Iterator[TableRow]:
        has_begun = False
        for number, line in enumerate(chain(self.head, self.rest), 1):
            if number > title_count and not _is_aside(line):
                has_begun = True
                yield TableRow(number, [line])
            elif not has_begun and _OTHER_ORDER.match(line, 0, 500):
                raise NoRoute(
                    f"{self.source.noun} {number}: {quoted(line.strip())} suggests that the "
                    "longitude comes first. Head the columns Latitude and Longitude, in their "
                    "true order."
                )
            else:
                yield TableRow(number, [], line)

    def _waypoint(self, number: int, line: str) -> Waypoint:
        try:
            waypoint, entry = self.parse(line)
        except InputError:
            if not (waypoint := self._look_up(line)):
                raise
            return waypoint
        # The page writes plain decimals among other notations, and means them.
        is_signed = bool(waypoint and (self.source.typed or waypoint.name))
        self.ambiguity.add(number, line, entry, is_signed)
        self.context.add_entry(number, entry)
        return waypoint or Waypoint(entry.position, entry.name, remark=entry.remark)

    def _is_total(self, row: TableRow) -> bool:
        if not _says_total(line := row.cells[0]):
            return False
        try:
            return is_sum(self.parse(line)[1].position, [one.position for one in self.waypoints])
        except InputError:
            return True

    def _is_port(self, line: str) -> bool:
        if not (split := _port_and_rest(line)) or _says_total(line):
            return False
        try:
            return bool(read_place(split[0], self.places.earth))
        except InputError as error:
            return isinstance(error, Ambiguous)

    def _look_up(self, line: str) -> Waypoint | None:
        """A port, with any name in quotation marks and options in brackets after it."""
        if not (split := _port_and_rest(line)):
            return None
        place = self.places.read(split[0])
        own = parse_waypoint(f"0, 0{split[1]}") if split[1] else Waypoint(place.position)
        return own and replace(own, position=place.position, name=own.name or place.name)


def _is_aside(line: str) -> bool:
    return is_empty(line) or (is_statement(line) and not is_position(line))


def _port_and_rest(line: str) -> tuple[str, str] | None:
    """A name before empty cells is that of a waypoint that has lost its position."""
    if re.search(r"[,;|\t] *+[,;|\t]", line):
        return None
    text = line.strip().rstrip(",;")
    if text[:1] + text[-1:] == '""':
        text = text[1:-1]
    cut = rest.start() if (rest := re.search(r' ["\[]', text)) else len(text)
    port = text[:cut].strip()
    is_place = could_be_name(port) or (rest and read_grid(port))
    return (port, text[cut:]) if is_place and key(port) not in _HEADINGS.split() else None


def _says_total(line: str) -> bool:
    return bool((first_word := _FIRST_WORD.match(line)) and is_total([first_word[1]]))


def _is_numbered(head: list[str]) -> bool:
    """Whether the lines that have figures count up from 0 or 1."""
    starts = [re.match(r'\s*"?([0-9]{1,6})[.):]?"?[\s,;|]', line) for line in head]  # `1.` or `2,`
    numbers = [int(start[1]) for start in starts if start]
    others = [line for line, start in zip(head, starts, strict=True) if not start]
    return (
        len(numbers) > 1
        and numbers[0] < 2
        and numbers == list(range(numbers[0], numbers[0] + len(numbers)))
        and not any(is_position(line) for line in others if not is_empty(line))
    )


def _has_figures(line: str) -> bool:
    # Some of `50.5 4`, `50°`, `50,4` or `50N`, but not of 5/6/2027 or 09:00.
    figures = r"[0-9][.,°][0-9].*[0-9]|[0-9] ?°|[0-9][,;\t] ?[-+]?[0-9]|[0-9] ?[NS]\b"
    stamp = r"[0-9]+([-/.])[0-9]+\1[0-9]+(?![0-9.]*+ ?[NS]\b)|[0-9]+:[0-9]+"
    is_figured = re.search(figures, re.sub(stamp, "", line[:500])) or holds_coordinate(line[:500])
    return bool(is_figured) or is_position(line)


def _width(line: str) -> int:
    return next(split_rows([line], delimiter_of(line))).filled
