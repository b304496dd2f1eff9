"""The datum that a workbook states on a sheet with no positions, such as its cover."""

from collections.abc import Sequence
from itertools import chain, islice

from sailings.errors import InputError
from sailings.formats.common.imported import NoRoute
from sailings.formats.decoding.limits import Tally
from sailings.formats.layout import read_table
from sailings.formats.tables.rows import SAMPLE_LINES
from sailings.formats.tables.source import TableSource
from sailings.formats.tables.stated.statements import is_statement
from sailings.jobs import Job, stage
from sailings.notation.datums import named_datums


def with_cover_datums(sheets: Sequence[TableSource]) -> Job[list[TableSource]]:
    """The sheets, with that datum as a title of each one that states none of its own."""
    titles: list[str] = []
    peeked = []
    for sheet in sheets:
        rest = iter(sheet.lines)
        head = list(islice(rest, SAMPLE_LINES))
        datums = named_datums("".join(line[:1_000] for line in head))
        if datums and (yield from _is_cover(sheet._replace(lines=head))):
            titles += (f"Datum: {name}" for name in datums)
        has_own = named_datums("\n".join([*sheet.titles, *filter(is_statement, head)]))
        peeked.append((sheet._replace(lines=chain(head, rest)), has_own))
        yield 0.0
    return [
        sheet if has_own else sheet._replace(titles=[*sheet.titles, *titles])
        for sheet, has_own in peeked
    ]


def _is_cover(sheet: TableSource) -> Job[bool]:
    try:
        yield from stage(read_table(sheet, Tally()), 0.0, 0.0)
    except InputError as error:
        return isinstance(error, NoRoute)
    return False
