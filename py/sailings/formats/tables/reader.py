"""A route from a table, with or without headings: a file, a worksheet, or a box's text."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, filterfalse, islice, pairwise

from sailings.errors import InputError
from sailings.formats.common.imported import ImportedRoute, NoRoute
from sailings.formats.decoding.limits import Tally
from sailings.formats.tables.heading_words import promises_minutes
from sailings.formats.tables.named_places import grid_columns, is_list_of_ports
from sailings.formats.tables.position_headings import find_positions
from sailings.formats.tables.position_patterns import holds_coordinate, position_spans
from sailings.formats.tables.rows import SAMPLE_LINES, Sheet, TableRow, find_sheet, is_comment
from sailings.formats.tables.skipped_rows import SUM_ABOVE, gap_note, is_sum, is_total, total_note
from sailings.formats.tables.source import ROWS_PER_SLICE, TableSource
from sailings.formats.tables.unheaded.entries import read_entry
from sailings.formats.tables.unheaded.lines import is_empty, is_position
from sailings.formats.tables.unheaded.lists import read_list
from sailings.formats.tables.waypoint_columns import WaypointColumns
from sailings.jobs import Job
from sailings.navigation.routes.route import Route, Waypoint

_USUAL_ORDER = re.compile(
    r"(?i)(?:(?:#|//) *+)?(?:name ++)?lat(?:itude)? ++lon(?:g|gitude)?(?: ++name)?"
)
_COORDINATE = r"[.,][0-9]{3}|°|[0-9]\W{0,2}[NSEW]\b"


def read_table(source: TableSource, tally: Tally) -> Job[list[ImportedRoute]]:
    """One route, or one for each name in a column headed Route."""
    lines = iter(source.lines)
    head = list(islice(lines, SAMPLE_LINES))
    if idle := _redundant_headings(head):
        head = ["" if line.strip() == idle else line for line in head]
        lines = ("" if line.strip() == idle else line for line in lines)
    if source.headings:
        sheet = _under(source.headings, chain(head, lines))
    else:
        sheet = find_sheet(head, lines, _score) or _grids_or_ports(head, lines)
    yield source.done()
    if not sheet:
        return [(yield from read_list(head, lines, source, tally))]
    return (yield from _TableReader(sheet, source).read(tally))


def _redundant_headings(head: list[str]) -> str:
    """Headings with only spaces between them, over cells that have spaces of their own.

    They can be done without if they give the usual order, or if the positions have their letters.
    """
    filled = [line.strip() for line in head if line.strip()]
    if filled and _USUAL_ORDER.fullmatch(filled[0]):
        return filled[0]
    for line, below in pairwise(filled):
        if re.fullmatch(r"[^0-9\t,;|]{7,200}", line) and re.search(r"(?i)\blat.*\blon", line):
            start, end = next(position_spans(below[:1_000]), (0, 0))
            count, is_spaced = len(line.split()), len(below[start:end].split()) > 2
            is_idle = is_spaced and count < 8 and count != len(below.split())
            return line if is_idle and not promises_minutes(line) else ""
    return ""


def _score(cells: list[str]) -> int:
    """2 for headings with a latitude and a longitude, 1 for those with only a whole position."""
    places = find_positions(cells)
    if not places or (len(cells) < 10 and is_position("\t".join(cells), " ".join(cells))):
        return 0
    return 2 if places[0].axes else 1


def _under(headings: str, lines: Iterator[str]) -> Sheet | None:
    """The lines as a table under these headings, which are not counted as a line."""
    sheet = find_sheet([headings], lines, _score)
    return sheet and sheet._replace(
        rows=(TableRow(row.number - 1, row.cells) for row in sheet.rows)
    )


def _grids_or_ports(head: list[str], rest: Iterator[str]) -> Sheet | None:
    """A table of grid references, or of ports with no figures that could be their coordinates."""
    for line in filterfalse(is_empty, head):
        with suppress(InputError):
            read_entry(line, False)
            return None  # a list of positions, whose title may be Port Louis
        if re.search(r"[\t,;|]", line):
            break
    if sheet := find_sheet(head, rest, lambda cells: bool(grid_columns(cells))):
        return sheet
    if any(len(re.findall(_COORDINATE, line[:1_000])) > 1 for line in head):
        return None
    return find_sheet(head, rest, is_list_of_ports)


class _TableReader:
    def __init__(self, sheet: Sheet, source: TableSource) -> None:
        if sheet.sample[1:] and is_total(sheet.sample[-1].cells):
            sheet = sheet._replace(sample=sheet.sample[:-1])
        self.sheet, self.source = sheet, source
        try:
            self.plan = WaypointColumns(sheet, source)
        except InputError as error:
            source.check_not_prose()
            raise source.at(sheet.header.number, error) from None
        # Of each route: its name, its first row, its waypoints and their kinds of leg.
        self.routes: list[tuple[str, TableRow, list[Waypoint], list[str]]] = []
        self.gaps: list[int] = []

    def read(self, tally: Tally) -> Job[list[ImportedRoute]]:
        self._check_above()
        rows = (row for row in self.sheet.rows if row.cells or not row.number % ROWS_PER_SLICE)
        total: tuple[TableRow, InputError] | None = None
        for count, row in enumerate(rows, 1):
            if row.cells and total:
                raise self.source.at(total[0].number, total[1])
            if row.cells:
                tally.count_point()
                try:
                    self._add(row)
                except InputError as error:
                    if not self._is_total(row):
                        raise self._refusal(row, error) from None
                    total = row, error
            if not row.cells or not count % ROWS_PER_SLICE:
                yield self.source.done()
        if not self.routes:
            self.source.check_not_prose()
            raise NoRoute("The table has headings, but no positions under them.")
        notes = gap_note(self.source.noun, self.gaps)
        notes += [total_note(self.source.noun, total[0].number)] if total else []
        found = []
        for name, first, waypoints, kinds in self.routes:
            own = self.plan.set_legs(waypoints, kinds)
            fields, on_time = self.plan.departure(first)
            own += self.plan.notes + self.plan.places.notes() + on_time + notes
            found.append(
                ImportedRoute(Route(name, tuple(waypoints)), self.source.kind, own, fields)
            )
            yield self.source.done()
        return found

    def _add(self, row: TableRow) -> None:
        if self.plan.is_gap(row):
            self.gaps.append(row.number)
            return
        if self._is_total(row) and self.plan.fits(row):
            raise InputError(SUM_ABOVE)
        waypoint, kind = self.plan.waypoint(row), self.plan.leg(row)
        name = self.plan.route_name(row)
        if not self.routes or name not in ("", self.routes[-1][0]):
            self.routes.append((name, row, [], []))
        self.routes[-1][2].append(waypoint)
        self.routes[-1][3].append(kind)

    def _is_total(self, row: TableRow) -> bool:
        if not (self.routes and is_total(row.cells)):
            return False
        return not self.plan.fits(row) or is_sum(self.plan.place.read(row), self.routes[-1][2])

    def _refusal(self, row: TableRow, error: InputError) -> InputError:
        self._check_not_prose(row)
        return self.source.at(row.number, error)

    def _check_not_prose(self, row: TableRow) -> None:
        """A sentence may pass for headings, and a table of bare positions stand among sentences."""
        is_words = self.plan.may_be_words or (len(row.cells) == 1 and row.cells[0].count(" ") > 2)
        if is_words and self.plan.is_bare and not any(map(promises_minutes, self.plan.headings)):
            self.source.check_not_prose()

    def _check_above(self) -> None:
        """Refuse a position above the headings, but not figures under headings of their own."""
        width = _filled(self.sheet.header)
        for over, row in pairwise(chain([TableRow(0, [])], self.sheet.above)):
            is_apart = _filled(over) == _filled(row) != width
            is_apart = is_apart and not re.search("[0-9]", "".join(over.cells))
            if not is_apart and not is_comment(row.cells[0]) and self.plan.fits(row):
                raise self._refusal(row, InputError("This position stands above the headings."))
            if holds_coordinate(" ".join(row.cells)) and not is_comment(row.cells[0]):
                self._check_not_prose(self.sheet.header)


def _filled(row: TableRow) -> int:
    return sum(map(bool, row.cells))
