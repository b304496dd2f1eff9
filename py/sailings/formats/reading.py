"""Opening a route file, which is recognised by its content and never by its name."""

import re

from sailings.errors import InputError
from sailings.formats.catalogue import FORMATS, READABLE
from sailings.formats.common.imported import ImportedRoute, NoRoute, UnknownFormat, left_out, named
from sailings.formats.decoding.limits import Tally, check_size
from sailings.formats.decoding.text import decode
from sailings.formats.layout import read_table
from sailings.formats.tables.source import OLD_EXCEL, OLD_EXCEL_START, ZIP_STARTS
from sailings.jobs import Job, stage
from sailings.notation.tokens import quoted

_DEEPEST_ARCHIVE = 2


def read_routes(data: bytes, encoding: str | None = None) -> Job[list[ImportedRoute]]:
    """Every route that a file holds, the likeliest first. A file with none raises InputError.

    `encoding` is for text that does not mark its own. A workbook raises ModuleNotFoundError
    where openpyxl is not installed.
    """
    check_size(len(data))
    try:
        # A step that cannot tell how far on it is yields 0, which `stage` passes over.
        return (yield from stage(_read(data, encoding, Tally(), 0), 0, 1))
    except UnknownFormat as error:
        raise NoRoute(f"{error.cause} The formats that work are {READABLE}.") from None


def _read(data: bytes, encoding: str | None, tally: Tally, depth: int) -> Job[list[ImportedRoute]]:
    if data.startswith(ZIP_STARTS):
        return (yield from _read_archive(data, encoding, tally, depth + 1))
    if data.startswith(OLD_EXCEL_START):
        raise UnknownFormat(f"{OLD_EXCEL}.")
    text, notes = yield from decode(data, encoding)
    try:
        routes = yield from _read_text(text, tally)
    except InputError as error:
        raise type(error)(" ".join([error.cause, *(note.text for note in notes)])) from None
    return [one.noted(notes) for one in routes] if notes else routes


def _read_text(text: str, tally: Tally) -> Job[list[ImportedRoute]]:
    if not text or text.isspace():
        raise NoRoute("The file is empty.")
    format = next(format for format in FORMATS if format.recognises(text))
    routes = yield from format.read(text, tally)
    if not routes:
        raise NoRoute("The file holds no route, track or waypoints.")
    return [one.noted([], earth="wgs84") for one in routes] if format.is_on_wgs84 else routes


def _read_archive(
    data: bytes, encoding: str | None, tally: Tally, depth: int
) -> Job[list[ImportedRoute]]:
    from sailings.formats.cover_sheets import with_cover_datums
    from sailings.formats.decoding.archive import unzip
    from sailings.formats.tables.workbook.sheets import is_workbook, read_sheets

    if depth > _DEEPEST_ARCHIVE:
        raise InputError(f"Archives are nested deeper than the limit of {_DEEPEST_ARCHIVE}.")
    files = yield from unzip(data, tally)
    routes: list[ImportedRoute] = []
    skipped: dict[str, NoRoute] = {}
    if is_workbook(files):
        sheets = yield from read_sheets(files)
        for source in (yield from with_cover_datums(sheets)):
            try:
                routes += yield from read_table(source, tally)
            except NoRoute as error:
                skipped[source.kind] = error
        if not routes:
            raise next(iter(skipped.values()), NoRoute("The workbook has no worksheets."))
        return routes
    # A table or workbook beside a route file is an attachment, and may be about anything.
    names = [name for name in files if not re.search(r"(?:^|/)(?:__MACOSX/|\._|\.DS_Store)", name)]
    names.sort(key=lambda name: (_rank(files[name]), name.lower() != "doc.kml"))
    best = 0
    for name in names:
        try:
            if routes and _rank(files[name]) > max(best, 1):
                raise NoRoute("")
            routes += yield from _read(files[name], encoding, tally, depth)
            best = _rank(files[name])
        except NoRoute as error:
            skipped[name] = error
        except InputError as error:
            raise InputError(f"In {quoted(name)}: {error.cause}") from None
    if not routes:
        raise skipped[names[0]] if len(names) == 1 else UnknownFormat("The archive holds no route.")
    notes = left_out(named("file", skipped))
    return [one.noted(notes) for one in routes]


def _rank(content: bytes) -> int:
    """0 for XML and JSON, 1 for an archive of routes, 2 for a table or anything else."""
    if content[:100].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith((b"<", b"{")):
        return 0
    return 1 if content.startswith(b"PK") and b"[Content_Types].xml" not in content else 2
