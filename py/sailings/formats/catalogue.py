"""The one list of formats: how each is recognised, read and written, and what it can hold."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from sailings.errors import InputError
from sailings.formats.boundaries import has_outlines, read_outlines
from sailings.formats.common.export import Writer
from sailings.formats.common.imported import ImportedRoute, UnknownFormat
from sailings.formats.csv_route import write_csv
from sailings.formats.decoding.limits import Tally
from sailings.formats.decoding.safe_xml import root_name
from sailings.formats.fpl import read_fpl
from sailings.formats.furuno import is_furuno, read_furuno
from sailings.formats.geojson.reader import read_geojson
from sailings.formats.geojson.writer import write_geojson
from sailings.formats.gpx.reader import read_gpx
from sailings.formats.gpx.writer import write_gpx
from sailings.formats.jrc import is_jrc, read_jrc
from sailings.formats.kml import read_kml, write_kml
from sailings.formats.layout import read_text
from sailings.formats.opencpn import is_opencpn, read_opencpn
from sailings.formats.rtz.reader import read_rtz
from sailings.formats.rtz.schema import LENGTHS
from sailings.formats.rtz.writer import write_rtz
from sailings.formats.s421 import is_s421, read_s421
from sailings.jobs import Job
from sailings.navigation.routes.route import QUANTITIES
from sailings.notation.tokens import quoted


class Format(NamedTuple):
    """`name` includes the archive that the format comes in, since that is opened beforehand."""

    name: str
    recognises: Callable[[str], bool]
    read: Callable[[str, Tally], Job[list[ImportedRoute]]]
    writers: Sequence[Writer] = ()
    is_on_wgs84: bool = True


def _rooted(*names: str) -> Callable[[str], bool]:
    return lambda text: root_name(text) in names


def _is_json(text: str) -> bool:
    return bool(re.match(r'[\s\x1e]*+(?:\{\s*+["}]|\[\s*+[\[{\]])', text))


# What a table's reader would half read, losing its legs, order or datum.
_UNSAFE = {
    "NMEA 0183 sentences": r"(?m)(?:^|\r)[$!][A-Z]{5},",
    "a chart system's own route format": (
        r"\AChart system route file"
        r"|(?m:^[^\t\n]*+\t[0-9 .]++[NS]\t[0-9 .]++[EW]"
        r"\t *+[0-9.]++\t *+[12]\t[0-9.,]++\t[0-9.]++\s*$)"
    ),
    "a plotter's own format": r"\A(?:OziExplorer |H  SOFTWARE NAME|Grid\t)",
}


def _is_plain(text: str) -> bool:
    """True of all text but that which is known to be something else, and is refused as such."""
    root, head = root_name(text), text[:2_000]
    if re.match(r"\s*+<[?!]", text) or (root and text.rstrip().endswith(">")):
        raise UnknownFormat(
            f"This is XML of another kind, {quoted(root)}." if root else "This XML is damaged."
        )
    for maker, pattern in _UNSAFE.items():
        if re.search(pattern, head) and not re.search(r"(?i)\A[^\n]*\tlat[^\n]*\tlon", head):
            raise UnknownFormat(f"This file holds {maker}, which cannot be read safely.")
    return True


def _rtz(key: str, version: str, use: str) -> Writer:
    # RTZ has no media type, and Android renames a download of application/xml to end in .xml.
    return Writer(
        key, "RTZ", f"RTZ {version}, {use}", "application/octet-stream",
        partial(write_rtz, version), is_for_ecdis=True,
        holds={"line", *LENGTHS.values(), "speed_kn", "stay_s", "remark", "leg_note",
               "route name", "voyage", "source file"},
    )  # fmt: skip


# A file is read as the first that recognises it.
FORMATS = (
    Format("GPX", _rooted("gpx"), read_gpx, [Writer(
        "gpx", "GPX", "GPX, for plotters and apps", "application/gpx+xml", write_gpx,
        holds={"speed_kn", "stay_s", "remark", "leg_note", "route name"}, is_for_plotters=True,
    )]),
    Format("RTZ, RTZP", _rooted("route"), read_rtz, [
        _rtz("rtz1.0", "1.0", "for any ECDIS"), _rtz("rtz", "1.2", "for an ECDIS that takes it"),
    ]),
    Format("S-421", is_s421, read_s421),
    Format("KML, KMZ", _rooted("kml", "document", "folder"), read_kml, [Writer(
        "kml", "KML", "KML, for Google Earth", "application/vnd.google-earth.kml+xml", write_kml,
        holds={"route name"},
    )]),
    Format("GeoJSON", _is_json, read_geojson, [Writer(
        "geojson", "GeoJSON", "GeoJSON, for GIS", "application/geo+json", write_geojson,
        holds={"remark", "route name"}, is_xml=False,
    )]),
    Format("Garmin's flight plan", _rooted("flight-plan"), read_fpl),
    Format("JRC's route sheet", is_jrc, read_jrc),
    Format("Furuno's text", is_furuno, read_furuno),
    Format("OpenCPN's table", is_opencpn, read_opencpn),
    Format("lists of [area], [hole] and [line]", has_outlines, read_outlines, is_on_wgs84=False),
    Format("CSV, TSV, Excel (.xlsx) and running text", _is_plain, read_text, [Writer(
        "csv", "CSV", "CSV, for spreadsheets", "text/csv", write_csv,
        holds={*QUANTITIES, "datum"}, is_xml=False,
    )], is_on_wgs84=False),
)  # fmt: skip
READABLE = ", ".join(format.name for format in FORMATS)
WRITERS = {writer.key: writer for format in FORMATS for writer in format.writers}


def writer_of(key: str) -> Writer:
    if not (writer := WRITERS.get(key.strip().lower())):
        raise InputError(f"{quoted(key)} is not a format. Use {', '.join(WRITERS)}.")
    return writer
