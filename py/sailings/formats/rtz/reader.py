"""Reading RTZ. The whole file is kept with the route, to be written back."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from sailings.errors import InputError
from sailings.formats.common.coordinates import decimal, read_degrees, read_figure, read_size
from sailings.formats.common.imported import ImportedRoute, listed
from sailings.formats.common.timetable import (
    WINDOWS_UNUSED,
    Timing,
    read_instant,
    read_knots,
    stray_notes,
    with_schedule,
    zone_notes,
)
from sailings.formats.common.validity import validity_notes
from sailings.formats.decoding.limits import Tally
from sailings.formats.decoding.safe_xml import Element, walk
from sailings.formats.rtz.leg_notes import MAKER, note_of, without_remark
from sailings.formats.rtz.schema import DRAUGHTS, LENGTHS, NOTES, WINDOWS, read_period, standard
from sailings.formats.rtz.source_file import pack, with_status
from sailings.formats.rtz.status import claims
from sailings.geodesy import Position
from sailings.jobs import Job, each
from sailings.navigation.routes.route import LEG_KEYS, QUANTITIES, Route, Waypoint
from sailings.notation.datums import stated_datum
from sailings.notation.quantities import LEG_WORDS, leg_word
from sailings.notation.tokens import quoted
from sailings.notes import Note, warning

_WAYPOINT = "route/waypoints/waypoint"
_DEFAULT = "route/waypoints/defaultwaypoint"
_SCHEDULE = "route/schedules/schedule"
_OF_THE_ROUTE = ("route/routeinfo", "route/extensions", "route/waypoints/extensions")
_MISPLACED = "There may be one defaultWaypoint, before all the waypoints or after them."
_FIELDS = {"vesselName": "vessel", "vesselVoyage": "voyage"}
_IN_THE_PLAN = {"routeName", "geometryType", *LENGTHS, *_FIELDS, *NOTES, *DRAUGHTS}


def read_rtz(text: str, tally: Tally) -> Job[list[ImportedRoute]]:
    reader = _RtzReader(tally)
    yield from walk(text, reader.visit)
    if not reader.waypoints:
        return []
    waypoints = yield from each(enumerate(reader.waypoints), reader.with_defaults)
    reader.fields |= reader.draught()
    has_more = reader.has_more or len(reader.schedules) > 1
    source_file = yield from pack(text, reader.version, has_more)
    words = [*reader.words, *dict.fromkeys(waypoint.all_remarks for waypoint in waypoints)]
    route = Route(reader.name, tuple(waypoints), source_file, datum=stated_datum("; ".join(words)))
    imported = ImportedRoute(route, "RTZ route", reader.notes, reader.fields)
    imported = yield from reader.scheduled(imported)
    if reader.status:
        source_file = yield from with_status(imported.route, reader.status)
        imported = imported._replace(route=replace(imported.route, source_file=source_file))
    if repeated := [quoted(key) for key, count in reader.ids.items() if key and count > 1]:
        note = Note(f"Waypoints share an id ({listed(repeated)}). The file's order is kept.")
        imported = imported.noted([note])
    return [imported]


class _RtzReader:
    """A leg is that which arrives at its waypoint. Each attribute has a default of its own."""

    def __init__(self, tally: Tally) -> None:
        self.tally = tally
        self.name, self.version = "", "1.0"
        self.fields: dict[str, str] = {}
        self.has_more, self.has_windows = False, False
        self.notes: list[Note] = []
        self.status = ""
        self.words: list[str] = []  # all that is said of the whole route
        self.remark = ""
        self.waypoints: list[dict[str, Any]] = []
        self.is_closed = False  # by a defaultWaypoint that follows the waypoints
        self.ids: Counter[str] = Counter()
        self.draughts: set[tuple[str, ...]] = set()
        self.defaults: dict[str, Any] = {}
        self.leg: dict[str, Any] = {}
        self.position: Position | None = None
        # The first schedule that says anything, by waypoint; the name of each that does.
        self.parts: dict[str, dict[str, Mapping[str, str]]] = {"manual": {}, "calculated": {}}
        self.schedules: list[str] = []
        self.says_something = False

    def visit(self, element: Element) -> None:
        path = element.path
        if path.startswith(_OF_THE_ROUTE):
            self._of_the_route(element)
        if path == f"{_WAYPOINT}/position":
            self.position = read_degrees(element.get("lat"), element.get("lon"))
        elif path in (f"{_WAYPOINT}/leg", f"{_DEFAULT}/leg"):
            given = self._attributes(element)
            self.leg = _lengths(element, "leg") | _line(element)
            self.leg |= {name: given[name] for name in (*NOTES, *DRAUGHTS) if name in given}
        elif path == _WAYPOINT:
            self._add(element)
        elif path == _DEFAULT:
            if self.waypoints and self.defaults:
                raise InputError(_MISPLACED)
            self.is_closed = bool(self.waypoints)
            self.defaults, self.leg = self.leg | _lengths(element, "point"), {}
        elif path == "route/routeinfo":
            given = {name: text.strip() for name, text in self._attributes(element).items()}
            self.name = given.get("routeName", "")
            self.fields = {field: given[name] for name, field in _FIELDS.items() if given.get(name)}
            period = given.get("validityPeriodStart", ""), given.get("validityPeriodStop", "")
            self.notes = validity_notes(*period)
        elif path == "route":
            version = re.fullmatch(r"1\.[0-9]", element.get("version").strip())
            self.version = version[0] if version else "1.0"
        elif path == f"{_WAYPOINT}/extensions/extension" and element.get("manufacturer") == MAKER:
            self.remark = element.get("remark").strip()
        elif element.name == "extension":
            self.has_more = True
        elif path.startswith(_SCHEDULE):
            self._schedule(element)

    def with_defaults(self, numbered: tuple[int, dict[str, Any]]) -> Waypoint:
        index, own = numbered
        given = self.defaults | own
        if not index:
            given["remark"] = note_of(own) or own["remark"]
        else:
            given["leg_note"] = note_of(without_remark(given, own["remark"]))
            self.draughts.add(tuple(given.get(name, "") for name in DRAUGHTS))
        # No leg arrives at the first waypoint.
        keys = (key for key in QUANTITIES if key in given and (index or key not in LEG_KEYS))
        quantities = {key: given[key] for key in keys}
        return Waypoint(own["position"], own["name"], **quantities, source_id=str(index))

    def draught(self) -> dict[str, str]:
        """The draught, if every leg has the same."""
        try:
            (both,) = {tuple(read_figure(text, "draught") for text in d) for d in self.draughts}
        except ValueError:
            self.has_more |= any(map(any, self.draughts))
            return {}
        text = " / ".join(map(decimal, dict.fromkeys(both)))
        return {"draught": f"{text} m"} if min(both) > 0 else {}

    def scheduled(self, imported: ImportedRoute) -> Job[ImportedRoute]:
        """What the officer entered comes before what was calculated from it."""

        def timing(own: dict[str, Any]) -> Timing:
            if not own["id"]:
                return Timing()
            if self.ids[own["id"]] > 1 and any(own["id"] in part for part in self.parts.values()):
                raise InputError(f"More than one waypoint has the id {quoted(own['id'])}.")
            given = {**self.parts["calculated"].get(own["id"], {})}
            given |= self.parts["manual"].get(own["id"], {})
            return Timing(
                read_knots(given.get("speed")),
                read_period(given["stay"]) if "stay" in given else None,
                read_instant(given.get("eta")),
                read_instant(given.get("etd")),
            )

        if self.has_windows:
            imported = imported.noted([WINDOWS_UNUSED])
        if not self.schedules:
            return imported
        try:
            timings = yield from each(self.waypoints, timing)
        except InputError as error:
            return imported.noted([warning(f"The schedule is not used. {error.cause}")])
        if len(self.schedules) > 1:
            first = f", {quoted(self.schedules[0])}," if self.schedules[0] else ""
            note = warning(f"The first of {len(self.schedules):,} schedules{first} is used.")
            imported = imported.noted([note])
        entries = [entry for part in self.parts.values() for entry in part.items()]
        times = (given.get(name, "") for _, given in entries for name in ("eta", "etd"))
        strays = (key for key, _ in entries if not key or key not in self.ids)
        imported = imported.noted([*zone_notes(times), *stray_notes(strays)])
        imported = yield from with_schedule(imported, timings)
        route = imported.route
        speeds = {waypoint.speed_kn for waypoint in route.waypoints[1:]}
        if len(speeds) > 1 or not (speed_kn := next(iter(speeds), None)):
            return imported
        # RTZ has no speed for the voyage. One speed throughout is that, to be changed in one place.
        waypoints = yield from each(route.waypoints, lambda one: replace(one, speed_kn=None))
        imported = imported._replace(route=replace(route, waypoints=tuple(waypoints)))
        return imported.noted([], speed=decimal(speed_kn))

    def _of_the_route(self, element: Element) -> None:
        said = {standard(name): text for name, text in element.attributes.items()}
        said[element.name] = element.text
        self.words += (f"{name} {text}" for name, text in said.items())
        vouched = claims(said)
        self.status = vouched.get("routeStatus") or self.status or next(iter(vouched.values()), "")

    def _add(self, element: Element) -> None:
        if self.position is None:
            raise InputError("This waypoint has no position.")
        if self.is_closed:
            raise InputError(_MISPLACED)
        self.tally.count_point()
        own = {key: element.get(key).strip() for key in ("id", "name")}
        point = _lengths(element, "point") | {"position": self.position, "remark": self.remark}
        self.waypoints.append(own | self.leg | point)
        self.ids[own["id"]] += 1
        self.position, self.leg, self.remark = None, {}, ""

    def _schedule(self, element: Element) -> None:
        if element.path == _SCHEDULE and self.says_something:
            self.schedules.append(element.get("name").strip())
            self.says_something = False
        elif standard(element.name) == "scheduleElement":
            given = {standard(k): text.strip() for k, text in element.attributes.items()}
            part = self.parts.get(element.path.split("/")[3])
            self.has_windows |= any(re.search("[1-9]", given.get(name, "")) for name in WINDOWS)
            if part is not None and any(map(given.get, ("speed", "stay", "eta", "etd"))):
                self.says_something = True
                if not self.schedules:
                    part[given.get("waypointId", "")] = {k: t for k, t in given.items() if t}

    def _attributes(self, element: Element) -> dict[str, str]:
        given = {standard(name): text for name, text in element.attributes.items()}
        self.has_more |= any(text and name not in _IN_THE_PLAN for name, text in given.items())
        return given


def _lengths(element: Element, owner: str) -> dict[str, Any]:
    lengths = {}
    for attribute, key in LENGTHS.items():
        if QUANTITIES[key].owner == owner and (text := element.get(attribute).strip()):
            lengths[key] = read_size(text, attribute)
    return lengths


def _line(leg: Element) -> dict[str, Any]:
    if not (text := leg.get("geometryType").strip()):
        return {}
    if line := LEG_WORDS.get(leg_word(text)):
        return {"line": line}
    raise InputError(f"The leg's geometryType {quoted(text)} is neither Loxodrome nor Orthodrome.")
