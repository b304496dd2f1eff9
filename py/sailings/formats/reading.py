"""Opening a route file, which is recognised by its content and never by its name."""

import re
from collections.abc import Iterator

from sailings.errors import InputError
from sailings.formats.common.found import READABLE, Found, NoRoute, left_out, named, unknown_format
from sailings.formats.decoding.limits import Tally, check_size
from sailings.formats.decoding.safe_xml import root_name
from sailings.formats.decoding.text import check_length, decode
from sailings.formats.geojson import read_geojson
from sailings.formats.gpx import read_gpx
from sailings.formats.kml import read_kml
from sailings.formats.rtz import read_rtz
from sailings.formats.tables.reader import Source, read_table
from sailings.formats.tables.rows import split_lines
from sailings.jobs import Job
from sailings.notation.tokens import quoted

__all__ = ["READABLE", "Found", "read_routes"]

_XML = {"gpx": read_gpx, "route": read_rtz} | dict.fromkeys(("kml", "document", "folder"), read_kml)
_JSON = re.compile(r'[\s\x1e]*+(?:\{\s*+["}]|\[\s*+[\[{\]])')
_DEEPEST_ARCHIVE = 2
# Makers' formats that a table reader would half read, losing their legs, order or datum.
_MAKERS = {
    "NMEA 0183 sentences": r"(?m)(?:^|\r)[$!][A-Z]{5},",
    "a chart system's own route format": (
        r"\AChart system route file"
        r"|(?m:^[^\t\n]*+\t[0-9 .]++[NS]\t[0-9 .]++[EW]"
        r"\t *+[0-9.]++\t *+[12]\t[0-9.,]++\t[0-9.]++\s*$)"
    ),
    "a plotter's own format": r"\A(?:OziExplorer |H  SOFTWARE NAME|Grid\t|// ROUTE SHEET exported)",
}


def read_routes(data: bytes, encoding: str | None = None) -> Job[list[Found]]:
    """Every route that a file holds, the likeliest first. A file with none raises InputError.

    `encoding` is for text that does not mark its own. A workbook raises ModuleNotFoundError
    where openpyxl is not installed.
    """
    check_size(len(data))
    # A step that cannot tell how far on it is yields 0.
    job, most = _read(data, encoding, Tally(), 0), 0.0
    while True:
        try:
            most = max(most, next(job))
        except StopIteration as end:
            found: list[Found] = end.value
            return found
        yield most


def _read(data: bytes, encoding: str | None, tally: Tally, depth: int) -> Job[list[Found]]:
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return (yield from _read_archive(data, encoding, tally, depth + 1))
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise unknown_format("This is an old Excel workbook (.xls), or one with a password")
    text, notes = yield from decode(data, encoding)
    try:
        found = yield from _read_text(text, tally)
    except InputError as error:
        raise type(error)(" ".join([error.cause, *notes])) from None
    return [one._replace(notes=[*one.notes, *notes]) for one in found] if notes else found


def _read_text(text: str, tally: Tally) -> Job[list[Found]]:
    if not text or text.isspace():
        raise NoRoute("The file is empty.")
    if (root := root_name(text)) in _XML:
        found = _on_wgs84((yield from _XML[root](text, tally)))
    elif _JSON.match(text):
        found = _on_wgs84((yield from read_geojson(text, tally)))
    elif re.match(r"\s*+<[?!]", text) or (root and text.rstrip().endswith(">")):
        raise unknown_format(
            f"This is XML of another kind, {quoted(root)}" if root else "This XML is damaged"
        )
    else:
        found = yield from read_table(_table(text), tally)
    if not found:
        raise NoRoute("The file holds no route, track or waypoints.")
    return found


def _on_wgs84(found: list[Found]) -> list[Found]:
    return [one._replace(fields={**one.fields, "earth": "wgs84"}) for one in found]


def _table(text: str) -> Source:
    head = text[:2_000]
    for maker, pattern in _MAKERS.items():
        if re.search(pattern, head) and not re.search(r"(?i)\A[^\n]*\tlat[^\n]*\tlon", head):
            raise unknown_format(f"This file holds {maker}, which cannot be read safely")
    at = 0

    def lines() -> Iterator[str]:
        nonlocal at
        for line in split_lines(text):
            check_length(line)
            at += len(line)
            yield line

    return Source(lines(), lambda: at / len(text))


def _read_archive(data: bytes, encoding: str | None, tally: Tally, depth: int) -> Job[list[Found]]:
    from sailings.formats.decoding.archive import unzip
    from sailings.formats.tables.workbook import is_workbook, read_sheets

    if depth > _DEEPEST_ARCHIVE:
        raise InputError(f"Archives are nested deeper than the limit of {_DEEPEST_ARCHIVE}.")
    files = yield from unzip(data, tally)
    found: list[Found] = []
    skipped: dict[str, NoRoute] = {}
    if is_workbook(files):
        for source in (yield from read_sheets(data, files)):
            try:
                found += yield from read_table(source, tally)
            except NoRoute as error:
                skipped[source.kind] = error
        if not found:
            raise next(iter(skipped.values()), NoRoute("The workbook has no worksheets."))
        return found
    # A table or workbook beside a route file is an attachment, and may be about anything.
    names = [name for name in files if not re.search(r"(?:^|/)(?:__MACOSX/|\._|\.DS_Store)", name)]
    names.sort(key=lambda name: (_rank(files[name]), name.lower() != "doc.kml"))
    best = 0
    for name in names:
        try:
            if found and _rank(files[name]) > max(best, 1):
                raise NoRoute("")
            found += yield from _read(files[name], encoding, tally, depth)
            best = _rank(files[name])
        except NoRoute as error:
            skipped[name] = error
        except InputError as error:
            raise InputError(f"In {quoted(name)}: {error.cause}") from None
    if not found:
        raise skipped[names[0]] if len(names) == 1 else unknown_format("The archive holds no route")
    notes = left_out(named("file", skipped))
    return [one._replace(notes=[*one.notes, *notes]) for one in found]


def _rank(content: bytes) -> int:
    """0 for XML and JSON, 1 for an archive of routes, 2 for a table or anything else."""
    if content[:100].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith((b"<", b"{")):
        return 0
    return 1 if content.startswith(b"PK") and b"[Content_Types].xml" not in content else 2
