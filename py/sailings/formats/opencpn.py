"""The table that OpenCPN copies from a route's properties, in any of its languages."""

import re
from contextlib import suppress

from sailings.errors import InputError
from sailings.formats.common.imported import ImportedRoute, listed
from sailings.formats.decoding.limits import Tally
from sailings.formats.decoding.text import split_lines
from sailings.formats.layout import read_table
from sailings.formats.tables.route_times import time_warning, year_first
from sailings.formats.tables.source import TableSource, text_source
from sailings.jobs import Job
from sailings.notation.measures import read_speed
from sailings.notation.tokens import quoted
from sailings.notation.units import find_unit
from sailings.notes import Note, warning

# Headings over a first leg that is numbered with dashes.
_HEADINGS = r"(?<![^\r\n])([^\t\r\n]++(?:\t[^\t\r\n]*+){8,}+)[\r\n]++---\t"
# The columns that every version has in the same place, and those of the versions that have an ETD.
_FIXED = {1: "Name", 4: "Latitude", 5: "Longitude"}
_LATER = {6: "ETE", 7: "ETA", 8: "Speed", 9: "Next tide event", 10: "Description", 12: "ETD"}
_TIME = r"[0-9][^(]*+"  # in `Start: 06/21/2027 08:00 (Daytime)`


def is_opencpn(text: str) -> bool:
    headings = re.search(_HEADINGS, text[:3_000])
    row = text[headings.end(1) :][:1_000].lstrip().split("\t") if headings else []
    return len(row) > 5 and all(re.search("°|[0-9][.,][0-9]", cell) for cell in row[4:6])


def read_opencpn(text: str, tally: Tally) -> Job[list[ImportedRoute]]:
    """Above the table stand a title, then the name, the ends, distance, speed and departure."""
    if not (match := re.search(_HEADINGS, text)):
        return []
    above = list(split_lines(text[: match.start()]))
    summary = [line.strip().partition("\t") for line in above if line.strip()]
    if len(summary) < 7:
        summary = [("", "", "")] * 7
    (*_, name), _, _, (*_, distance), (of_speed, _, speed), (of_time, _, time), _ = summary[-7:]
    unit = find_unit(of_speed.partition("(")[2].strip(") "), "speed") or "kn"  # Speed (Kts)
    headings = _headings(match[1], unit)
    table = "\n" * len(above) + "\t".join(headings) + text[match.end(1) :]
    source = text_source(table, "OpenCPN route table")._replace(legs_arrive=True)
    source = source._replace(titles=[name] if name else above)
    if time.strip():
        source = source._replace(times={(0, "departure"): year_first(time.strip(), of_time)})
    with suppress(InputError):
        source = source._replace(speed_kn=read_speed(f"{speed} {unit}"))
    notes: list[Note] = []
    if unit == "kn" and re.search(r"(?i)[0-9] *+(?:km|mi|m)\b", distance):
        notes.append(
            warning("Speeds are taken as knots, though the distances are not in nautical miles.")
        )
    early: list[str] = []
    routes = yield from read_table(_with_plain_times(source, headings, of_time, early), tally)
    if early:
        notes.append(
            time_warning(f"The ETD {listed(early)} is before the arrival, and is not used.")
        )
    return [imported.called(name.strip()).noted(notes) for imported in routes]


def _headings(line: str, speed_unit: str) -> list[str]:
    cells = line.rstrip("\t").split("\t")
    known = _FIXED | _LATER if len(cells) == 13 else _FIXED
    cells = [known.get(column, cell) for column, cell in enumerate(cells)]
    return [f"Speed ({speed_unit})" if cell == "Speed" else cell for cell in cells]


def _with_plain_times(
    source: TableSource, headings: list[str], label: str, early: list[str]
) -> TableSource:
    """The source with nothing but a time under ETA and ETD. An ETD marked `!!` goes to `early`."""
    if "ETA" not in headings or "ETD" not in headings:
        return source
    eta, etd = headings.index("ETA"), headings.index("ETD")

    def plain(line: str) -> str:
        cells = line.rstrip("\r\n").split("\t")
        if len(cells) <= eta or cells[eta] == "ETA":
            return line
        cells += [""] * (etd + 1 - len(cells))
        if cells[etd].lstrip().startswith("!!"):
            early.append(quoted(cells[etd].strip("! ")))
            cells[etd] = ""
        # An ETD is a time to wait for, and the ETA beside it is only rounded from the speeds.
        if cells[etd].strip() or (cells[0] == "---" and source.times):
            cells[eta] = ""
        for column in eta, etd:
            time = re.search(_TIME, cells[column])
            cells[column] = year_first(time[0], label) if time else ""
        return "\t".join(cells) + "\n"

    return source._replace(lines=map(plain, source.lines))
