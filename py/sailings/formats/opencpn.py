"""The table that OpenCPN copies from a route's properties, in any of its languages."""

import re
from contextlib import suppress

from sailings.errors import InputError
from sailings.formats.common.imported import ImportedRoute
from sailings.formats.decoding.limits import Tally
from sailings.formats.decoding.text import split_lines
from sailings.formats.layout import read_table
from sailings.formats.tables.reader import read_departure
from sailings.formats.tables.source import text_source
from sailings.jobs import Job
from sailings.notation.measures import read_speed
from sailings.notes import Note, warning

# Headings over a first leg that is numbered with dashes.
_HEADINGS = r"(?<![^\r\n])([^\t\r\n]++(?:\t[^\t\r\n]*+){8,}+)[\r\n]++---\t"
# The columns that every version has in the same place.
_FIXED = {1: "Name", 4: "Latitude", 5: "Longitude"}


def is_opencpn(text: str) -> bool:
    headings = re.search(_HEADINGS, text[:3_000])
    row = text[headings.end(1) :][:1_000].lstrip().split("\t") if headings else []
    return len(row) > 5 and all(re.search("°|[0-9][.,][0-9]", cell) for cell in row[4:6])


def read_opencpn(text: str, tally: Tally) -> Job[list[ImportedRoute]]:
    """Above the table stand a title, then the name, the ends, distance, speed and departure."""
    if not (match := re.search(_HEADINGS, text)):
        return []
    above = list(split_lines(text[: match.start()]))
    headings = "\t".join(_FIXED.get(i, cell) for i, cell in enumerate(match[1].split("\t")))
    table = "\n" * len(above) + headings + text[match.end(1) :]
    source = text_source(table, "OpenCPN route table")._replace(legs_arrive=True)
    summary = [line.strip().partition("\t") for line in above if line.strip()]
    if len(summary) < 7:
        return (yield from read_table(source, tally))
    (*_, name), _, _, (*_, distance), (*_, speed), (label, _, time), _ = summary[-7:]
    notes: list[Note] = []
    if time.strip():
        departure, notes = read_departure(_year_first(time.strip(), label))
        source = source._replace(departure=departure)
    with suppress(InputError):
        source = source._replace(speed_kn=read_speed(speed))
    if re.search(r"(?i)[0-9] *+(?:km|mi|m)\b", distance):
        notes.append(
            warning("Speeds are taken as knots, though the distances are not in nautical miles.")
        )
    routes = yield from read_table(source, tally)
    return [imported.called(name.strip()).noted(notes) for imported in routes]


def _year_first(time: str, label: str) -> str:
    """The label may show the order of the date, as in `Departure Time (m/d/y h:m)`."""
    if re.search("m/%?d/", label):
        return re.sub(r"^([0-9]{1,2})/([0-9]{1,2})/([0-9]{4})", r"\3-\1-\2", time)
    return time
