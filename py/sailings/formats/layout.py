"""Deciding whether plain text is a table, a list or running text, and reading it as that."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, filterfalse, islice, pairwise

from sailings.errors import InputError
from sailings.formats.common.imported import ImportedRoute
from sailings.formats.decoding.limits import LONGEST, Tally
from sailings.formats.decoding.text import split_lines
from sailings.formats.prose.reader import read_prose
from sailings.formats.prose.respelling import respell
from sailings.formats.prose.sentences import is_message, is_sentence
from sailings.formats.tables.asides import aside
from sailings.formats.tables.headings.words import promises_minutes
from sailings.formats.tables.positions.headings import find_positions
from sailings.formats.tables.positions.named_places import grid_columns, is_list_of_ports
from sailings.formats.tables.positions.patterns import (
    LINKING_WORDS,
    holds_coordinate,
    position_spans,
)
from sailings.formats.tables.reader import TableReader
from sailings.formats.tables.rows import SAMPLE_LINES, Sheet, find_sheet, sheet_under
from sailings.formats.tables.skipped_rows import is_total, without_total
from sailings.formats.tables.source import ROWS_PER_SLICE, TableSource, text_source
from sailings.formats.tables.unheaded.entries import read_entry
from sailings.formats.tables.unheaded.lines import is_empty, is_gap, is_position
from sailings.formats.tables.unheaded.lists import ListReader
from sailings.geodesy import WGS84, Ellipsoid
from sailings.jobs import Job
from sailings.navigation.routes.route import QUANTITIES

_USUAL_ORDER = re.compile(  # `# name lat lon`
    r"(?i)(?:(?:#|//) *+)?(?:name ++)?lat(?:itude)? ++lon(?:g|gitude)?(?: ++name)?"
)
_COORDINATE = r"[.,][0-9]{3}|°|[0-9]\W{0,2}[NSEW]\b"  # some of 50.125, 50° or 50'N
_SIGNED = r"[0-9]\.[0-9]|°|(?<!\w)-[0-9]"  # what 50.5, -5 has, and CHARTS 73, 74 has not
_WKT_SHAPE = (  # POLYGON ((4 54, or LINESTRING Z (4 54 0,
    r"(?i)\b(?:multi)?(?:polygon|linestring) ?[zm]{0,2} ?[( ]++[-0-9.]++(?: ++[-0-9.]++){1,3},"
)


def read_text(
    text: str, tally: Tally, typed: bool = False, earth: Ellipsoid = WGS84
) -> Job[list[ImportedRoute]]:
    """Text is running text if it is a message, or has sentences that no list could have.

    A table is a table all the same, unless its sentences keep it from being one.
    """
    source = text_source(text)._replace(typed=typed, earth=earth)
    _check_no_wkt(text)
    is_warning = _is_warning(text)
    if is_warning or _has_sentences(text):
        sheet = _find_table(source._replace(lines=split_lines(text)))
        if isinstance(sheet, Sheet):
            is_running_text = yield from _breaks_table(sheet, source)
        else:
            is_running_text = is_warning or (yield from _breaks_list(sheet, source))
        if is_running_text:
            return (yield from read_prose(text, tally))
    return (yield from read_table(source, tally))


def read_table(source: TableSource, tally: Tally) -> Job[list[ImportedRoute]]:
    """Lines are a table if they have headings, and otherwise a list."""
    sheet = _find_table(source)
    yield source.done()
    reader = TableReader(sheet, source) if isinstance(sheet, Sheet) else ListReader(sheet, source)
    return (yield from reader.read(tally))


def _check_no_wkt(text: str) -> None:
    """A table that has its own latitudes and longitudes may have such shapes beside them."""
    shape = re.search(_WKT_SHAPE, text[:10_000])
    if shape and not find_sheet([*split_lines(text[: shape.start()])], (), _has_axes):
        raise InputError("WKT lines and polygons are not read. Save them as GeoJSON or KML.")


def _has_axes(cells: list[str]) -> bool:
    return _score(cells) == 2


def _is_warning(text: str) -> bool:
    """Whether the text is a message, and not a list of signed positions under one."""
    lines = [respell(line[:1_000]) for line in islice(split_lines(text), SAMPLE_LINES)]
    if not is_message(lines):
        return False
    has_letters = any(position_spans("".join(lines)))
    return has_letters or not any(re.search(_SIGNED, line) and is_position(line) for line in lines)


def _has_sentences(text: str) -> bool:
    """Whether the text has positions among sentences, and is not just a list with a slip in it."""
    spans = list(islice(position_spans(text[:LONGEST]), 1_000))
    if not spans:
        return False
    gaps = [text[end:start] for (_, end), (start, _) in pairwise(spans)]
    is_cells = re.search(r"[NSEW][,;|]\S", text[slice(*spans[0])])  # 50N,5W
    is_wrapped = any(re.search(r"[\r\n]", text[start:end]) for start, end in spans)
    shares_a_line = any(
        not re.search(r"[\r\n\t]", gap) and (" " in gap or not is_cells) for gap in gaps
    )
    if is_wrapped or shares_a_line or re.search(LINKING_WORDS, text[:LONGEST]):
        return True
    lines = islice(split_lines(text), 2_000)
    count = sum(is_sentence(line) and not (is_empty(line) or is_position(line)) for line in lines)
    # A few plain words on a line between two positions are a port's name, rightly spelt or not.
    between = (line for gap in gaps for line in list(split_lines(f" {gap} "))[1:-1])
    plain = (line for line in between if not re.search("[0-9]", line))
    names = [line for line in plain if not (is_empty(line) or is_sentence(line))]
    are_headings = count > 2 and all(map(str.isupper, names))  # as in a warning with sections
    return count > 0 and (not names or are_headings)


def _breaks_table(sheet: Sheet, source: TableSource) -> Job[bool]:
    """Whether the headings are really a sentence, or a table of bare positions is among some."""
    try:
        columns = TableReader(sheet, source).columns
    except InputError:
        return True
    may_be_sentence = sheet.delimiter == " " or len(sheet.header.cells) == 1
    # Running text would lose the quantities, and what the headings say of the figures.
    has_figures = any(QUANTITIES[name].kind != "text" for name in columns.quantities.columns)
    is_bare = not has_figures and not any(map(promises_minutes, sheet.header.cells))
    if may_be_sentence and is_bare and any(map(holds_coordinate, sheet.titles)):
        return True
    for row in without_total(sheet.rows, lambda row: is_total(row.cells), source.noun, []):
        if row.cells and not (columns.is_gap(row) or aside(sheet, row)):
            try:
                row.check_width(columns.width)
                columns.reader.read(row)
            except InputError:
                if may_be_sentence:
                    return is_bare or columns.has_place_name(row)
                return is_bare and len(row.cells) == 1 and row.cells[0].count(" ") > 2
        if not row.number % ROWS_PER_SLICE:
            yield 0.0
    return all(map(columns.is_gap, sheet.sample))


def _breaks_list(lines: Iterable[str], source: TableSource) -> Job[bool]:
    """Whether a line is neither a title nor a position. No place is looked up to tell."""
    reader = ListReader(lines, source)
    try:
        for row in reader.rows(reader.titles(is_port=lambda _: False), []):
            if row.cells and not is_gap(row.cells[0]):
                reader.parse(row.cells[0])
            if not row.number % ROWS_PER_SLICE:
                yield 0.0
    except InputError:
        return True
    return False


def _find_table(source: TableSource) -> Sheet | Iterator[str]:
    """The table, or the lines as they are if they have no headings."""
    rest = iter(source.lines)
    head = list(islice(rest, SAMPLE_LINES))
    if redundant := _redundant_headings(head):
        head = ["" if line.strip() == redundant else line for line in head]
        rest = ("" if line.strip() == redundant else line for line in rest)
    if source.headings:
        return sheet_under(source.headings, chain(head, rest))
    return find_sheet(head, rest, _score) or _grids_or_ports(head, rest) or chain(head, rest)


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
            is_redundant = is_spaced and count < 8 and count != len(below.split())
            return line if is_redundant and not promises_minutes(line) else ""
    return ""


def _score(cells: list[str]) -> int:
    """2 for headings with a latitude and a longitude, 1 for those with only a whole position."""
    positions = find_positions(cells)
    if not positions:
        return 0
    may_be_row = len(cells) < 10 or any(position_spans(" ".join(cells)))
    if may_be_row and any(is_position(mark.join(cells)) for mark in "\t "):
        return 0
    return 2 if positions[0].axes else 1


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
