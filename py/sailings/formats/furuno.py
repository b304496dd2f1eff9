"""The text that Furuno's ECDIS exports: two small tables of settings, and one of waypoints."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from math import remainder

from sailings.errors import InputError
from sailings.formats.common.imported import ImportedRoute
from sailings.formats.decoding.limits import Tally
from sailings.formats.decoding.text import split_lines
from sailings.formats.layout import read_table
from sailings.formats.tables.headings.words import key
from sailings.formats.tables.route_times import time_warning
from sailings.formats.tables.rows import split_rows
from sailings.formats.tables.source import text_source
from sailings.geodesy import LINES, WGS84
from sailings.jobs import Job
from sailings.navigation.routes.route import Waypoint
from sailings.notation.numbers import read_number
from sailings.notation.quantities import LEG_WORDS, leg_word
from sailings.notation.tokens import quoted
from sailings.notation.units import UNITS_M
from sailings.notes import Note, warning

# The line that has LEG_TYPE, the delimiter after it, and CHN_LIMIT.
_HEADINGS = r"(?i)(?<![^\r\n])[^\r\n]*?\bLEG.TYPE[ \"]*+([\t,;])[^\r\n]*?\bCHN.LIMIT[^\r\n]*+"
# Channel limits are in metres. Older units give one for both sides.
_RENAMED = {
    "chnlimit": "XTD (m)",
    "chnlimitport": "Port XTD (m)",
    "chnlimitstbd": "Starboard XTD (m)",
}
_UNSURE = warning(
    "Programs disagree on whether a Furuno row gives the kind of the leg to its waypoint or from "
    "it, and this file's courses and lengths do not show which. The leg to it is taken. Check "
    "which legs are great circles."
)
_LEAVING = (
    "The file's courses and lengths show that each row gives the kind of the leg from its "
    "waypoint. Its speed and limits are still taken for the leg to it."
)


def is_furuno(text: str) -> bool:
    return bool(re.search(_HEADINGS, text[:2_000]))


def read_furuno(text: str, tally: Tally) -> Job[list[ImportedRoute]]:
    """A row's course and length, and so its speed and limits, are of the leg that arrives there."""
    if not (headings := re.search(_HEADINGS, text[:3_000])):
        return []
    above, mark = list(split_lines(text[: headings.start()])), headings[1]
    # The headings are padded with tabs that the rows do not have.
    renamed = mark.join(_RENAMED.get(key(cell), cell) for cell in _cells(headings[0], mark))
    table = "\n" * len(above) + renamed + text[headings.end() :]
    settings = dict(_settings(above, mark))
    # A line of its own, or a setting, may name a datum.
    titles = [line for line in above if len(_cells(line, mark)) < 3]
    titles += [f"Datum: {value}" for name, value in settings.items() if "datum" in key(name)]
    source = text_source(table, "Furuno route")
    source = source._replace(legs_arrive=True, times=_times(settings), titles=titles)
    first, *others = yield from read_table(source, tally)
    first = first.noted(_speed_notes(settings.get("SPEED", ""), first.route.waypoints))
    first = first.noted(_default_time_notes(settings))
    return [(yield from _with_kinds_settled(first, table, mark)), *others]


def _cells(line: str, mark: str) -> list[str]:
    return [cell for cell in next(split_rows([line], mark)).cells if cell]


def _settings(lines: list[str], mark: str) -> Iterator[tuple[str, str]]:
    for names, values in pairwise(lines):
        yield from zip(_cells(names, mark), _cells(values, mark), strict=False)


def _times(settings: dict[str, str]) -> dict[tuple[int, str], str]:
    """The ETD and ETA are at the waypoints ETDWPNO and ETAWPNO, and mere defaults at 0."""
    times = {}
    for name, role in ("ETD", "departure"), ("ETA", "arrival"):
        if number := re.fullmatch("0*+([1-9][0-9]{0,5})", settings.get(f"{name}WPNO", "")):
            times[int(number[1]) - 1, role] = _time(settings, name)
    return times


def _time(settings: dict[str, str], name: str) -> str:
    parts = (f"{name}_{part}" for part in ("YEAR", "MONTH", "DAY", "HOUR", "MINUTE"))
    return "{}-{}-{} {}:{:0>2}".format(*(settings.get(part, "") for part in parts))


def _default_time_notes(settings: dict[str, str]) -> list[Note]:
    """An ETD and an ETA that differ may have been set on purpose, though at no waypoint."""
    times = {name: _time(settings, name) for name in ("ETD", "ETA")}
    times = {name: time for name, time in times.items() if time.strip("0-: ")}
    unused = [name for name in times if not settings.get(f"{name}WPNO", "").strip("0")]
    shown = " and ".join(f"the {name} {quoted(times[name])}" for name in unused)
    text = f"Not used, being set at no waypoint: {shown}."
    return [Note(text, len(set(times.values())) > 1, "route only")] if unused else []


def _speed_notes(speed: str, waypoints: Sequence[Waypoint]) -> list[Note]:
    """The setting SPEED stands beside MAX_POWER, and may be above every planned speed."""
    if not speed.strip("0.,") or all(end.speed_kn for end in waypoints[1:]):
        return []
    text = f"The setting SPEED, {quoted(speed)}, may be the ship's top speed, so it is not used"
    return [time_warning(f"{text} for the legs that have no planned speed.")]


def _with_kinds_settled(imported: ImportedRoute, table: str, mark: str) -> Job[ImportedRoute]:
    """Where the kinds of leg are mixed, the file's own figures may show which leg each is of."""
    waypoints, rows = imported.route.waypoints, []
    headings, *lines = (line for line in split_lines(table) if line.strip())
    names = list(map(key, _cells(headings, mark)))
    for row in split_rows(lines, mark):
        cells = dict(zip(names, row.cells, strict=False))
        if kind := LEG_WORDS.get(leg_word(cells.get("legtype", ""))):
            rows.append((kind, cells.get("course", ""), cells.get("length", "")))
        if not row.number % 500:
            yield 0.0
    kinds = [kind for kind, _, _ in rows]
    if len(set(kinds)) < 2:
        return imported
    if len(rows) != len(waypoints):
        return imported.noted([_UNSURE])
    # The row that has no leg has a length of 0.
    figures = rows[:-1] if rows[0][2].strip("0.,") and not rows[-1][2].strip("0.,") else rows[1:]
    leaves = set()
    for index, (_, course, length) in enumerate(figures):
        if kinds[index] != kinds[index + 1]:
            shown = _kinds_shown(waypoints[index], waypoints[index + 1], course, length)
            leaves |= {kind == kinds[index] for kind in shown}
            yield 0.0
    if len(leaves) != 1:
        return imported.noted([_UNSURE])
    return _leaving(imported, kinds) if leaves.pop() else imported


def _kinds_shown(start: Waypoint, end: Waypoint, course: str, length: str) -> Iterator[str]:
    """The kind that alone fits the course, and the length. The file may reckon on a sphere."""
    lines = {kind: LINES[kind].between(start.position, end.position, WGS84) for kind in LINES}
    fitting: list[list[str]] = []
    with suppress(InputError):
        course_deg = read_number(course)
        off_deg = {kind: (one.initial_course_deg or 0) - course_deg for kind, one in lines.items()}
        fitting.append([kind for kind in lines if abs(remainder(off_deg[kind], 360)) < 0.3])
    with suppress(InputError):
        length_m = read_number(length) * UNITS_M["NM"]
        slack_m = 0.006 * length_m + UNITS_M["NM"] / 2
        fitting.append([kind for kind in lines if abs(lines[kind].distance_m - length_m) < slack_m])
    return (kinds[0] for kinds in fitting if len(kinds) == 1)


def _leaving(imported: ImportedRoute, kinds: Sequence[str]) -> ImportedRoute:
    first, *ends = imported.route.waypoints
    ends = [replace(end, line=kind) for end, kind in zip(ends, kinds, strict=False)]
    vary = len({(end.speed_kn, end.port_limit_nm, end.starboard_limit_nm) for end in ends}) > 1
    imported = imported._replace(route=replace(imported.route, waypoints=(first, *ends)))
    return imported.noted([Note(_LEAVING, is_warning=vary)])
