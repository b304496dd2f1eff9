"""The one list of the formats that are read. To add a format, add its file and its line here."""

import re
from collections.abc import Callable
from typing import NamedTuple

from sailings.formats.common.imported import ImportedRoute, UnknownFormat
from sailings.formats.decoding.limits import Tally
from sailings.formats.decoding.safe_xml import root_name
from sailings.formats.fpl import read_fpl
from sailings.formats.furuno import is_furuno, read_furuno
from sailings.formats.geojson import read_geojson
from sailings.formats.gpx import read_gpx
from sailings.formats.jrc import is_jrc, read_jrc
from sailings.formats.kml import read_kml
from sailings.formats.opencpn import is_opencpn, read_opencpn
from sailings.formats.prose import read_text
from sailings.formats.rtz import read_rtz
from sailings.formats.s421 import is_s421, read_s421
from sailings.jobs import Job
from sailings.notation.tokens import quoted


class Format(NamedTuple):
    """`name` includes the archive that the format comes in, since that is opened beforehand."""

    name: str
    recognises: Callable[[str], bool]
    read: Callable[[str, Tally], Job[list[ImportedRoute]]]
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


# A file is read as the first that recognises it.
FORMATS = (
    Format("GPX", _rooted("gpx"), read_gpx),
    Format("RTZ, RTZP", _rooted("route"), read_rtz),
    Format("S-421", is_s421, read_s421),
    Format("KML, KMZ", _rooted("kml", "document", "folder"), read_kml),
    Format("GeoJSON", _is_json, read_geojson),
    Format("Garmin's flight plan", _rooted("flight-plan"), read_fpl),
    Format("JRC's route sheet", is_jrc, read_jrc),
    Format("Furuno's text", is_furuno, read_furuno),
    Format("OpenCPN's table", is_opencpn, read_opencpn),
    Format("CSV, TSV, Excel (.xlsx) and running text", _is_plain, read_text, is_on_wgs84=False),
)
READABLE = ", ".join(format.name for format in FORMATS)
