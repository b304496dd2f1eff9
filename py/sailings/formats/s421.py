"""S-421, the route plan of IEC 63173-1: a flat list of objects that refer to each other."""

import re
from datetime import datetime
from typing import Any, NamedTuple

from sailings.errors import InputError, located
from sailings.formats.common.coordinates import decimal, read_degrees, read_size
from sailings.formats.common.imported import ImportedRoute, left_out, listed
from sailings.formats.common.timetable import (
    WINDOWS_UNUSED,
    Timing,
    stray_notes,
    with_schedule,
    zone_notes,
)
from sailings.formats.common.validity import validity_notes
from sailings.formats.decoding.limits import Tally
from sailings.formats.decoding.safe_xml import Element, root_name, walk
from sailings.jobs import Job, each
from sailings.navigation.routes.route import Route, Waypoint, joined_notes
from sailings.notation.datums import stated_datum
from sailings.notation.quantities import LEG_WORDS, leg_word
from sailings.notation.times import read_time
from sailings.notation.tokens import quoted
from sailings.notation.units import UNITS_M
from sailings.notes import Note, warning

_OBJECTS = ("route", "routeinfo", "routewaypoint", "routewaypointleg", "routescheduleelement")
_GEOMETRY = {"1": "rhumb", "2": "geodesic"} | LEG_WORDS
# WGS 84, and ETRS89, which is within a metre of it.
_SYSTEMS = r"(?i).*\b(?:4326|4979|4258|WGS ?84)\s*+"
_NOTES = ("note", "issue")
_LEFT_OUT = {
    "routeinfostatus": "the route's status and author",
    "routeinfoauthor": "the route's status and author",
    "routeinfodescription": "its description",
    "routeinfovalidityend": "its period of validity",
    "routeinfodepartureportid1": "its ports",
    "routeinfoarrivalportid1": "its ports",
    "routeinfovesselmmsi": "the vessel's particulars",
    "routeinfovesselimo": "the vessel's particulars",
    "routewaypointlegsafetycontour": "safety depths and contours",
    "routewaypointlegsogmax": "speed limits",
    "routewaypointlegstaticukc": "clearances",
    "routewaypointlegportcl": "check limits",
    "routewaypointexternalreferenceid": "references to other systems",
    "routescheduleelementnote": "notes on the schedule",
    "routeactionpointid": "action points",
    "routeextensionsnote": "the maker's extensions",
}


class _Object(NamedTuple):
    """`own` has each child's text or link, by its name less that of the object."""

    id: str
    line: int
    own: dict[str, str]

    def figure(self, name: str, what: str) -> float | None:
        if not (text := self.own.get(name)):
            return None
        with located(f"Line {self.line}"):
            return read_size(text, what)

    def fault(self, cause: str) -> InputError:
        return InputError(f"Line {self.line}: {cause}")


def is_s421(text: str) -> bool:
    return root_name(text) == "dataset" and bool(re.search(r"S-?421|[<:]Route", text[:100_000]))


def read_s421(text: str, tally: Tally) -> Job[list[ImportedRoute]]:
    """As in RTZ, a waypoint's leg is that which arrives at it."""
    reader = _S421Reader(tally)
    yield from walk(text, reader.visit)
    if len(reader.objects["route"]) > 1:
        raise InputError("This S-421 file holds more than one route, which the standard forbids.")
    plan = _RoutePlan(reader)
    if not plan.points:
        return []
    waypoints = yield from each(plan.points, plan.waypoint)
    info = next((one.own for one in reader.objects["routeinfo"]), {})
    fields = {"vessel": info.get("vesselname", ""), "voyage": info.get("vesselvoyage", "")}
    fields["draught"] = _draught(reader.objects["routewaypointleg"])
    route = Route(
        info.get("name", ""), tuple(waypoints), datum=stated_datum("; ".join(info.values()))
    )
    given = {name: text for name, text in fields.items() if text}
    timings = yield from each(plan.points, plan.timing)
    imported = ImportedRoute(
        route, "S-421 route", left_out(reader.dropped, most=len(_LEFT_OUT)), given
    )
    validity = validity_notes(info.get("validitystart", ""), info.get("validityend", ""))
    imported = imported.noted([*validity, *plan.schedule_notes()])
    # No leg arrives at the first waypoint, so a speed there is for the legs that have none.
    return [(yield from with_schedule(imported, timings, timings[0].speed_kn))]


def _draught(legs: list[_Object]) -> str:
    """The deepest on any leg: forward and aft, if the file has both and nothing deeper."""
    forward_m, aft_m, deepest_m = (
        max((leg.figure(name, "draught") or 0 for leg in legs), default=0)
        for name in ("draftforward", "draftaft", "draft")
    )
    figures_m = [forward_m, aft_m]
    if not all(figures_m) or deepest_m > max(figures_m):
        figures_m = [max(*figures_m, deepest_m)]
    return f"{' / '.join(map(decimal, dict.fromkeys(figures_m)))} m" if any(figures_m) else ""


class _S421Reader:
    def __init__(self, tally: Tally) -> None:
        self.tally = tally
        self.objects: dict[str, list[_Object]] = {name: [] for name in _OBJECTS}
        self.order: list[str] = []
        self.dropped: dict[str, None] = {}
        self.open: dict[str, dict[str, str]] = {}

    def visit(self, element: Element) -> None:
        parent, _, name = element.path.rpartition("/")
        attributes = {key.rpartition("}")[2]: text for key, text in element.attributes.items()}
        link = attributes.get("href", "").strip().lstrip("#")
        text = link or element.text.strip() or attributes.get("code", "")
        if "/routewaypoint/geometry/" in element.path:
            self._geometry(element, attributes.get("srsName", ""))
        elif name == "routewaypoint" and link and parent.endswith("/routewaypoints"):
            self.order.append(link)
        elif name in _OBJECTS and not link and (own := self.open.pop(element.path, None)):
            if name == "routewaypoint":
                self.tally.count_point()
            self.objects[name].append(_Object(attributes.get("id", ""), element.line, own))
        elif (owner := parent.rpartition("/")[2]) in _OBJECTS:
            self.open.setdefault(parent, {})[name.removeprefix(owner)] = text
        if name in _LEFT_OUT and text:
            self.dropped[_LEFT_OUT[name]] = None

    def _geometry(self, element: Element, system: str) -> None:
        if system and not re.fullmatch(_SYSTEMS, system[-100:]):
            raise InputError(f"The positions are in the system {quoted(system)}, not WGS 84.")
        if element.name == "pos":
            self.open.setdefault(element.path.rpartition("/geometry/")[0], {})["pos"] = element.text


class _RoutePlan:
    """The waypoints in order, each with its leg and its line of the schedule."""

    def __init__(self, reader: _S421Reader) -> None:
        self.points = _ordered(reader.objects["routewaypoint"], reader.order)
        legs = reader.objects["routewaypointleg"]
        self.legs = {leg.id: leg for leg in legs}
        self.legs_to = {leg.own["collection"]: leg for leg in legs if "collection" in leg.own}
        self.entries = reader.objects["routescheduleelement"]
        self.schedule, self.has_more_schedules = _schedule(self.entries)
        self.times: list[str] = []
        self.unread_times: list[str] = []
        # Converters from RTZ write its defaultWaypoint as a first one with no name or position.
        self.defaults: dict[str, Any] = {}
        if self.points and not any(map(self.points[0].own.get, ("pos", "name"))):
            self.defaults = self._fields(self.points.pop(0))

    def waypoint(self, point: _Object) -> Waypoint:
        figures = point.own.get("pos", "").split()
        if len(figures) not in (2, 3):
            raise point.fault("This waypoint has no latitude and longitude.")
        with located(f"Line {point.line}"):
            position = read_degrees(*figures[:2])
        fields = self.defaults | self._fields(point)
        if point is self.points[0]:
            fields = {"turn_radius_nm": fields.get("turn_radius_nm")}
        return Waypoint(position, point.own.get("name", ""), **fields)

    def timing(self, point: _Object) -> Timing:
        if not (entry := self.schedule.get(point.own.get("id") or point.id)):
            return Timing()
        speed_kn = entry.figure("plansog", "speed") or None
        return Timing(speed_kn, None, self._time(entry, "eta"), self._time(entry, "etd"))

    def schedule_notes(self) -> list[Note]:
        """On whatever the timings that have been asked for leave out or assume."""
        strays = self.schedule.keys() - {point.own.get("id") or point.id for point in self.points}
        notes = [*zone_notes(self.times), *stray_notes(sorted(strays))]
        if unread := listed(self.unread_times):
            notes.append(warning(f"Left out of the schedule, as no clear date and time: {unread}."))
        if self.has_more_schedules:
            text = "Only the first manual and the first calculated schedule are used, not the rest."
            notes.append(warning(text))
        windows = (text for one in self.entries for key, text in one.own.items() if "window" in key)
        return [*notes, WINDOWS_UNUSED] if re.search("[1-9]", "".join(windows)) else notes

    def _time(self, entry: _Object, name: str) -> datetime | None:
        if not (text := entry.own.get(name)):
            return None
        try:
            time = read_time(text)
        except InputError:
            self.unread_times.append(quoted(text))
            return None
        self.times.append(text)
        return time

    def _fields(self, point: _Object) -> dict[str, Any]:
        fields: dict[str, Any] = {"turn_radius_nm": point.figure("turnradius", "turn radius")}
        link = point.own.get("leg", "")
        if leg := self.legs.get(link) or self.legs_to.get(point.id):
            for side in "port", "starboard":
                if (limit_m := leg.figure(f"{side}xtdl", f"{side} limit")) is not None:
                    fields[f"{side}_limit_nm"] = round(limit_m / UNITS_M["NM"], 12)
            kind = leg.own.get("geometrytype", "")
            if kind and leg_word(kind) not in _GEOMETRY:
                raise leg.fault(f"The kind of leg {quoted(kind)} is no loxodrome or orthodrome.")
            fields["line"] = _GEOMETRY.get(leg_word(kind))
            fields["leg_note"] = joined_notes(leg.own.get(name, "") for name in _NOTES) or None
        elif link and self.points and point is not self.points[0]:
            raise point.fault(f"This waypoint's leg, {quoted(link)}, is not in the file.")
        return {name: value for name, value in fields.items() if value is not None}


def _ordered(points: list[_Object], order: list[str]) -> list[_Object]:
    """In the order of the route's list, unless its links miss, as even the standard's own do."""
    for name in str, lambda link: link.rpartition(".")[2]:
        known = {name(point.id): point for point in points}
        if len(known) == len(points) == len(order) and known.keys() == set(map(name, order)):
            return [known[name(link)] for link in order]
    if len(order) > len(points):
        raise InputError(f"The route lists {len(order):,} waypoints, but has {len(points):,}.")
    return list(points)


def _schedule(elements: list[_Object]) -> tuple[dict[str, _Object], bool]:
    """By waypoint, the first manual one filled out from the first calculated; and if more exist."""
    schedules: dict[tuple[str, str], list[_Object]] = {}
    for element in elements:
        kind = next((key for key in element.own if key.endswith("collection")), "manualcollection")
        schedules.setdefault((kind, element.own.get(kind, "")), []).append(element)
    schedule: dict[str, _Object] = {}
    for wanted in "calculatedcollection", "manualcollection":
        first = next((key for key in schedules if key[0] == wanted), None)
        for element in schedules.pop(first) if first else ():
            key = element.own.get("routewaypointid", "")
            schedule[key] = element._replace(own=schedule.get(key, element).own | element.own)
    return schedule, bool(schedules)
