"""A route from a list that has a waypoint on each line."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from sailings.errors import InputError
from sailings.formats.common.imported import ImportedRoute, NoRoute, UnknownFormat, left_out, named
from sailings.formats.decoding.limits import Tally
from sailings.formats.tables.heading_words import key
from sailings.formats.tables.named_places import PORTS, NamedPlaces
from sailings.formats.tables.position_patterns import holds_coordinate
from sailings.formats.tables.rows import split_rows
from sailings.formats.tables.skipped_rows import SUM_ABOVE, gap_note, is_sum, is_total, total_note
from sailings.formats.tables.source import ROWS_PER_SLICE, TableSource
from sailings.formats.tables.unheaded.ambiguity import AmbiguityCheck
from sailings.formats.tables.unheaded.entries import ListEntry, delimiter_of
from sailings.formats.tables.unheaded.lines import is_empty, is_gap, is_position, read_line
from sailings.jobs import Job
from sailings.navigation.routes.route import Route, Waypoint
from sailings.notation.grids import read_grid
from sailings.notation.places import Ambiguous, could_be_name, read_place
from sailings.notation.tokens import quoted
from sailings.notation.waypoints import parse_waypoint
from sailings.notes import Note

_OTHER_ORDER = re.compile(r"(?i)(?:(?!\blat|northing).)*?\b(?:lon|longitude|lng|easting|x\W++y)\b")
_HEADINGS = {*PORTS.split(), "name", "waypoint", "waypoints", "route", "itinerary", "start", "end"}
_NO_HEADINGS = Note("There are no headings, so the latitude is taken to come before the longitude.")


def read_list(
    head: list[str], rest: Iterator[str], source: TableSource, tally: Tally
) -> Job[ImportedRoute]:
    reader = _ListReader(source, _is_numbered(head))
    try:
        titles = _titles(head, reader)
    except NoRoute:
        source.check_not_prose()
        raise
    total: tuple[int, InputError] | None = None
    gaps: list[int] = []
    for number, line in enumerate(chain(head, rest), 1):
        if number <= len(titles) or is_empty(line):
            if not reader.waypoints and _OTHER_ORDER.match(line, 0, 500):
                source.check_not_prose()
                raise NoRoute(
                    f"{source.noun} {number}: {quoted(line.strip())} suggests that the longitude "
                    "comes first. Head the columns Latitude and Longitude, in their true order."
                )
        elif total:
            source.check_not_prose()
            raise source.at(*total)
        elif is_gap(line):
            gaps.append(number)
        else:
            tally.count_point()
            try:
                reader.add(number, line)
            except InputError as error:
                if not (reader.waypoints and _is_total(line)):
                    raise source.at(number, error) from None
                total = number, error
        if not number % ROWS_PER_SLICE:
            yield source.done()
    if gaps and not reader.waypoints:
        raise NoRoute("The log has times, but no positions.")
    if doubt := reader.ambiguity.first():
        raise source.at(*doubt)
    notes = [_NO_HEADINGS] * (
        reader.ambiguity.count > 0 and not source.typed
    ) + reader.places.notes()
    notes += [total_note(source.noun, total[0])] if total else []
    notes += gap_note(source.noun, gaps)
    skipped = named("line", [line.strip() for line in titles if not is_empty(line)])
    notes += left_out(skipped + ["the other columns"] * reader.has_unread)
    return ImportedRoute(Route("", tuple(reader.waypoints)), source.kind, notes)


class _ListReader:
    def __init__(self, source: TableSource, numbered: bool) -> None:
        self.source, self.numbered = source, numbered
        self.waypoints: list[Waypoint] = []
        self.ambiguity = AmbiguityCheck()
        self.places = NamedPlaces(source.earth)
        self.has_unread = False

    def add(self, number: int, line: str) -> None:
        try:
            waypoint = parse_waypoint(line)
            entry = (
                ListEntry(waypoint.position, line.partition(' "')[0])
                if waypoint
                else read_line(line, self.numbered, self.source.earth)
            )
        except InputError:
            if self.waypoints and _is_total(line):
                raise
            self.source.check_not_prose()
            if not (waypoint := self._look_up(line)):
                raise
        else:
            # The page writes plain decimals among other notations, and means them.
            is_meant = bool(waypoint and (self.source.typed or waypoint.name))
            waypoint = waypoint or Waypoint(entry.position, entry.name, remark=entry.remark)
            if entry.name and is_total([entry.name]) and is_sum(entry.position, self.waypoints):
                raise InputError(SUM_ABOVE)
            self.ambiguity.see(number, line, entry, is_meant)
            self.has_unread = self.has_unread or bool(entry.unread)
        self.waypoints.append(waypoint)

    def is_port(self, line: str) -> bool:
        if not (split := _port_and_rest(line)) or _is_total(line):
            return False
        self.source.check_not_prose()
        try:
            return bool(read_place(split[0], self.source.earth))
        except InputError as error:
            return isinstance(error, Ambiguous)

    def _look_up(self, line: str) -> Waypoint | None:
        """A port, with any name in quotation marks and options in brackets after it."""
        if not (split := _port_and_rest(line)):
            return None
        place = self.places.read(split[0])
        own = parse_waypoint(f"0, 0{split[1]}") if split[1] else Waypoint(place.position)
        return own and replace(own, position=place.position, name=own.name or place.name)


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
    return (port, text[cut:]) if is_place and key(port) not in _HEADINGS else None


def _is_total(line: str) -> bool:
    return is_total([re.split(r'[\t,;|0-9]|(?<=\w)"', line.lstrip(' \t,;|"'), maxsplit=1)[0]])


def _is_numbered(head: list[str]) -> bool:
    """Whether the lines that have figures count up from 0 or 1."""
    starts = [re.match(r'\s*"?([0-9]{1,6})[.):]?"?[\s,;|]', line) for line in head]
    numbers = [int(start[1]) for start in starts if start]
    others = [line for line, start in zip(head, starts, strict=True) if not start]
    return (
        len(numbers) > 1
        and numbers[0] < 2
        and numbers == list(range(numbers[0], numbers[0] + len(numbers)))
        and not is_position(*(line for line in others if not is_empty(line)))
    )


def _titles(head: list[str], reader: _ListReader) -> list[str]:
    """The lines that come before the first waypoint.

    In a box, and in a file that names ports, a title could not be told from a port. There the only
    such line is a heading like Port.
    """
    filled = [(index, line) for index, line in enumerate(head) if not is_empty(line)]
    heading = head[: filled[0][0] + 1] if filled[1:] and key(filled[0][1]) in _HEADINGS else []
    if reader.source.typed:
        return heading
    index, line = next((one for one in filled if _has_figures(one[1])), (-1, ""))
    below = [text for i, text in filled if i > index]
    if filled[1:] and any(map(reader.is_port, below)):
        return heading
    if not line:
        raise UnknownFormat("No positions were found in this file.")
    above = [title for i, title in filled if i < index]
    if above and _width(above[-1]) > 1 and _width(above[-1]) >= _width(line) - 1:
        raise NoRoute(
            f"The headings {quoted(above[-1].strip())} do not say which columns are the latitude "
            "and the longitude. Head those Latitude and Longitude."
        )
    if not reader.numbered and not is_position(line, *below):
        try:
            read_line(line)
        except InputError as error:
            raise UnknownFormat(f"Line {index + 1}: {error.cause}") from None
    return head[:index]


def _has_figures(line: str) -> bool:
    figures = r"[0-9][.,°][0-9].*[0-9]|[0-9] ?°|[0-9][,;\t] ?[-+]?[0-9]|[0-9] ?[NS]\b"
    stamp = r"[0-9]+([-/.])[0-9]+\1[0-9]+(?![0-9.]*+ ?[NS]\b)|[0-9]+:[0-9]+"
    is_figured = re.search(figures, re.sub(stamp, "", line[:500])) or holds_coordinate(line[:500])
    return bool(is_figured) or is_position(line)


def _width(line: str) -> int:
    return sum(map(bool, next(split_rows([line], delimiter_of(line))).cells))
