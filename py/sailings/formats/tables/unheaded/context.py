"""What a list says beside its positions: a datum, times, speeds and units."""

import re
from collections.abc import Iterable
from dataclasses import replace

from sailings.formats.common.imported import ImportedRoute
from sailings.formats.common.timetable import Timing
from sailings.formats.tables.columns.time_words import is_time
from sailings.formats.tables.positions.named_places import NamedPlaces
from sailings.formats.tables.route_times import time_warning, with_times
from sailings.formats.tables.skipped_rows import sixty_note
from sailings.formats.tables.source import TableSource
from sailings.formats.tables.stated.line_kinds import with_stated_kind
from sailings.formats.tables.stated.statements import Statements, only_datum, unused_line
from sailings.formats.tables.unheaded.entries import ListEntry
from sailings.jobs import Job
from sailings.navigation.routes.route import QUANTITIES
from sailings.notation.angles import has_sixty
from sailings.notation.datums import WGS84_NAME, one_datum

_UNREAD = time_warning("Times and speeds are not used without headings, such as ETA and Speed.")
_TIME_OR_SPEED = re.compile(  # besides plain times: ETA 09:00, the seconds since 1970, or 12 kn
    r"(?i)(?:ET[AD] )?[0-9]{1,2}:[0-9]{2}|1[0-9]{9}|[0-9.,]++ ?(?:kn|kts?|knots|km/h)$"
)


class ListContext:
    """Add each line, and then `apply`. It keeps `places` on the datum stated so far."""

    def __init__(self, source: TableSource, places: NamedPlaces, asides: Iterable[str]) -> None:
        self.source, self.places, self.said = source, places, Statements()
        self.own_datums: dict[str, None] = {}  # of the entries, with "" for those that name none
        self.sixties: list[int] = []
        self.has_times = False
        for line in *source.titles, *asides:
            self.add_aside(line)

    def add_aside(self, line: str) -> None:
        if line:
            self.said.add(line)
            self.places.datum = self.places.datum or one_datum(self.said.datums)

    def add_entry(self, number: int, entry: ListEntry) -> None:
        self.said.mind_position(entry.text)
        if has_sixty(entry.text, entry.position):
            self.sixties.append(number)
        if entry.is_grid:
            self.places.grid_datums.add(self.places.datum)
        cells = [cell for cell in (entry.name, entry.remark, *entry.unread) if cell]
        self.own_datums[next(filter(None, map(only_datum, cells)), "")] = None
        self.has_times = self.has_times or any(is_time(c) or _TIME_OR_SPEED.match(c) for c in cells)

    def apply(self, imported: ImportedRoute) -> Job[ImportedRoute]:
        imported = yield from with_stated_kind(imported, self.said.of_edges)
        said, route = self.said, imported.route
        datums = [*said.datums, *filter(None, self.own_datums)]
        if self.places.taken or ("" in self.own_datums and not said.datums):
            datums.append(WGS84_NAME)
        if datum := one_datum(datums):
            imported = imported._replace(route=replace(route, datum=datum))
        is_assumed = not (self.source.typed or said.datums or datum)
        notes = self.places.notes(datums, is_assumed) + sixty_note(self.source.noun, self.sixties)
        if self.has_times:
            notes.append(_UNREAD)
        # The options in a waypoint's brackets have units of their own.
        units = (unit for name in QUANTITIES if (unit := said.unit_of(name)[0]) and route.has(name))
        notes += map(unused_line, dict.fromkeys(unit.line for unit in units))
        if not (route.waypoints and (said.times or said.speed_kn)):
            return imported.noted(notes + said.notes())
        timings = [Timing(one.speed_kn, one.stay_s) for one in route.waypoints]
        return (yield from with_times(imported.noted(notes), timings, {}, self.source, said))
