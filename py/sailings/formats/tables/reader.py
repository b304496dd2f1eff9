"""A route from a table, with or without headings: a file, a worksheet, or a box's text."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from sailings.errors import InputError
from sailings.formats.common.found import Found, NoRoute, left_out, named, unknown_format
from sailings.formats.decoding.limits import Tally
from sailings.formats.tables.headings import find_places
from sailings.formats.tables.loose_lines import Loose, delimiter_of, read_loose
from sailings.formats.tables.position_columns import check_width
from sailings.formats.tables.rows import SAMPLE, Sheet, find_sheet, is_comment, split_rows
from sailings.formats.tables.unheaded import Doubts
from sailings.formats.tables.waypoint_columns import Plan
from sailings.formats.tables.waypoint_lines import read_written
from sailings.jobs import Job
from sailings.navigation.route import Route, Waypoint
from sailings.notation.tokens import quoted

_ROWS_A_SLICE = 100
_USUAL_ORDER = re.compile(
    r"(?i)(?:(?:#|//) *+)?(?:name ++)?lat(?:itude)? ++lon(?:g|gitude)?(?: ++name)?"
)
_OTHER_ORDER = re.compile(r"(?i)(?:(?!\blat|northing).)*?\b(?:lon|longitude|lng|easting|x\W++y)\b")


class Source(NamedTuple):
    """Lines to read, and what to call them and one of them in a message.

    Notes on `typed` lines would not be seen, so what would need a note is refused in them.
    """

    lines: Iterable[str]
    done: Callable[[], float] = float
    kind: str = "Table"
    noun: str = "Line"
    typed: bool = False

    def at(self, number: int, error: InputError) -> InputError:
        return InputError(f"{self.noun} {number}: {error.cause}")


def read_table(source: Source, tally: Tally) -> Job[list[Found]]:
    """One route, or one for each name in a column headed Route."""
    lines = iter(source.lines)
    head = list(islice(lines, SAMPLE))
    # Such headings say only what is assumed without them, and spaces cannot part their cells.
    head[:1] = ["" if _USUAL_ORDER.fullmatch(line.strip()) else line for line in head[:1]]
    sheet = find_sheet(head, lines, _score)
    yield source.done()
    if sheet:
        return (yield from _headed(sheet, source, tally))
    return (yield from _unheaded(head, lines, source, tally))


def _score(cells: list[str]) -> int:
    """2 for headings with a latitude and a longitude, 1 for those with only a whole position."""
    places = find_places(cells)
    if not places or (len(cells) < 10 and _is_position("\t".join(cells), " ".join(cells))):
        return 0
    return 2 if places[0].axes else 1


def _is_position(*lines: str) -> bool:
    for line in lines:
        try:
            return bool(read_written(line) or read_loose(line))
        except InputError:
            pass
    return False


def _headed(sheet: Sheet, source: Source, tally: Tally) -> Job[list[Found]]:
    try:
        plan = Plan(sheet, source.typed)
    except InputError as error:
        raise source.at(sheet.header.number, error) from None
    for row in sheet.above:
        if not is_comment(row.cells[0]) and plan.fits(row):
            raise source.at(row.number, InputError("This position stands above the headings."))
    routes: list[tuple[str, list[Waypoint], list[str]]] = []
    for count, row in enumerate(sheet.rows, 1):
        if row.cells:
            tally.count_point()
            name = plan.route_name(row)
            if not routes or name not in ("", routes[-1][0]):
                routes.append((name, [], []))
            try:
                check_width(row, plan.width)
                routes[-1][1].append(plan.waypoint(row))
                _check_total(routes[-1][1])
                routes[-1][2].append(plan.leg(row))
            except InputError as error:
                raise source.at(row.number, error) from None
        if not count % _ROWS_A_SLICE:
            yield source.done()
    if not routes:
        raise NoRoute("The table has headings, but no positions under them.")
    found = []
    for name, waypoints, legs in routes:
        plan.set_legs(waypoints, legs)
        found.append(Found(Route(name, tuple(waypoints)), source.kind, plan.notes))
        yield source.done()
    return found


def _check_total(waypoints: list[Waypoint]) -> None:
    """Refuse a spreadsheet's row of sums, which may happen to be in range."""
    last = waypoints[-1]
    if len(waypoints) > 2 and last.name.lower() in ("total", "totals", "sum"):
        # The latest rows will do, since a long table's sum is out of range anyway.
        sum_deg = sum(waypoint.position.lat_deg for waypoint in waypoints[-SAMPLE:-1])
        if abs(sum_deg - last.position.lat_deg) < 0.01:
            raise InputError("This is the sum of the rows above, not a waypoint. Take it out.")


def _unheaded(
    head: list[str], rest: Iterator[str], source: Source, tally: Tally
) -> Job[list[Found]]:
    numbered = _is_numbered(head)
    titles = [] if source.typed else _titles(head, numbered)
    waypoints: list[Waypoint] = []
    doubts = Doubts()
    unread = False
    for number, line in enumerate(chain(head, rest), 1):
        if number <= len(titles) or _is_empty(line):
            if not waypoints and _OTHER_ORDER.match(line, 0, 500):
                raise NoRoute(
                    f"{source.noun} {number}: {quoted(line.strip())} suggests that the longitude "
                    "comes first. Head the columns Latitude and Longitude, in their true order."
                )
        else:
            tally.count_point()
            try:
                if waypoint := read_written(line):
                    # The page writes plain decimals among other notations, and means them.
                    is_meant = source.typed or bool(waypoint.name)
                    text = line.partition(' "')[0]
                    doubts.see(number, line, Loose(waypoint.position, text), is_meant)
                else:
                    loose = read_loose(line, numbered)
                    doubts.see(number, line, loose)
                    waypoint = Waypoint(loose.position, loose.name)
                    unread = unread or bool(loose.unread)
            except InputError as error:
                raise source.at(number, error) from None
            waypoints.append(waypoint)
        if not number % _ROWS_A_SLICE:
            yield source.done()
    if doubt := doubts.first():
        raise source.at(*doubt)
    notes = ["There are no headings, so the latitude is taken to come before the longitude."]
    skipped = named("line", [line.strip() for line in titles if not _is_empty(line)])
    notes += left_out(skipped + ["the other columns"] * unread)
    return [Found(Route("", tuple(waypoints)), source.kind, notes)]


def _is_empty(line: str) -> bool:
    return not line.strip(' \t\r\n,;|"\u00a0\ufeff') or line.isspace() or is_comment(line.strip())


def _is_numbered(head: list[str]) -> bool:
    """Whether the lines that have figures count up from 0 or 1."""
    starts = [re.match(r'\s*"?([0-9]{1,6})[.):]?"?[\s,;|]', line) for line in head]
    numbers = [int(start[1]) for start in starts if start]
    others = [line for line, start in zip(head, starts, strict=True) if not start]
    return (
        len(numbers) > 1
        and numbers[0] < 2
        and numbers == list(range(numbers[0], numbers[0] + len(numbers)))
        and not _is_position(*(line for line in others if not _is_empty(line)))
    )


def _titles(head: list[str], numbered: bool) -> list[str]:
    """The lines of a file that come before its first row of figures."""
    figures = r"[0-9][.,°][0-9].*[0-9]|[0-9] ?°|[0-9][,;\t] ?[-+]?[0-9]|[0-9] ?[NS]\b"
    stamp = r"[0-9]+([-/.])[0-9]+\1[0-9]+|[0-9]+:[0-9]+"
    rows = (
        (index, line)
        for index, line in enumerate(head)
        if not _is_empty(line)
        and (re.search(figures, re.sub(stamp, "", line[:500])) or _is_position(line))
    )
    index, line = next(rows, (0, ""))
    if not line:
        raise unknown_format("No positions were found in this file")
    above = [title for title in head[:index] if not _is_empty(title)]
    if above and _width(above[-1]) > 1 and _width(above[-1]) >= _width(line) - 1:
        raise NoRoute(
            f"The headings {quoted(above[-1].strip())} do not say which columns are the latitude "
            "and the longitude. Head those Latitude and Longitude."
        )
    if not numbered and not _is_position(*(line for line in head[index:] if not _is_empty(line))):
        try:
            read_loose(line)
        except InputError as error:
            raise unknown_format(f"Line {index + 1}: {error.cause.removesuffix('.')}") from None
    return head[:index]


def _width(line: str) -> int:
    return sum(map(bool, next(split_rows([line], delimiter_of(line))).cells))
