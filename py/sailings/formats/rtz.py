"""RTZ, the route exchange format of IEC 61174: 1.0 to 1.2 read, 1.2 written."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from sailings.errors import InputError
from sailings.formats.common.coordinates import read_degrees, read_figure, write_degrees
from sailings.formats.common.found import Found, left_out, listed
from sailings.formats.common.shapes import each
from sailings.formats.decoding.limits import Tally
from sailings.formats.decoding.safe_xml import DECLARATION, Element, escaped, walk
from sailings.formats.tables.csv_cells import decimal
from sailings.formats.tables.waypoint_columns import LEG_WORDS, leg_word
from sailings.geodesy import Position
from sailings.jobs import Job
from sailings.navigation.route import Route, Waypoint
from sailings.notation.tokens import quoted

_WAYPOINT = "route/waypoints/waypoint"
_DEFAULT = "route/waypoints/defaultwaypoint"
_GEOMETRY = {"rhumb": "Loxodrome", "geodesic": "Orthodrome"}
_MISPLACED = "There may be one defaultWaypoint, before all the waypoints or after them."
_LENGTHS = {
    "radius": "turn_radius_nm",
    "portsideXTD": "port_limit_nm",
    "starboardXTD": "starboard_limit_nm",
}
# By the start of an attribute's name.
_LEFT_OUT = {
    "safety": "safety depths and contours",
    "speed": "speed limits",
    "draught": "draughts",
    "static": "clearances",
    "dynamic": "clearances",
    "masthead": "clearances",
    "leg": "notes on legs",
    "vessel": "the vessel's particulars",
    "validity": "the period of validity",
    "routeStatus": "the route's status",
}


def read_rtz(text: str, tally: Tally) -> Job[list[Found]]:
    reader = _Reader(tally)
    yield from walk(text, reader.visit)
    if not reader.waypoints:
        return []
    waypoints = yield from each(enumerate(reader.waypoints), reader.with_defaults)
    notes = left_out(reader.dropped)
    if repeated := [quoted(key) for key, count in reader.ids.items() if key and count > 1]:
        notes.append(f"Waypoints share an id ({listed(repeated)}). The file's order is kept.")
    return [Found(Route(reader.name, tuple(waypoints)), "RTZ route", notes)]


class _Reader:
    """A leg is that which arrives at its waypoint. Each attribute has a default of its own."""

    def __init__(self, tally: Tally) -> None:
        self.tally = tally
        self.name = ""
        self.waypoints: list[dict[str, Any]] = []
        self.is_closed = False  # by a defaultWaypoint that follows the waypoints
        self.ids: Counter[str | None] = Counter()
        self.dropped: dict[str, None] = {}
        self.defaults: dict[str, Any] = {}
        self.leg: dict[str, Any] = {}
        self.position: Position | None = None

    def visit(self, element: Element) -> None:
        path = element.path
        if path == f"{_WAYPOINT}/position":
            self.position = read_degrees(element.get("lat"), element.get("lon"))
        elif path in (f"{_WAYPOINT}/leg", f"{_DEFAULT}/leg"):
            self.leg = _lengths(element, "portsideXTD", "starboardXTD") | _line(element)
            self._drop(element)
        elif path == _WAYPOINT:
            self._add(element)
        elif path == _DEFAULT:
            if self.waypoints and self.defaults:
                raise InputError(_MISPLACED)
            self.is_closed = bool(self.waypoints)
            self.defaults, self.leg = self.leg | _lengths(element, "radius"), {}
        elif path == "route/routeinfo":
            self.name = (element.get("routeName") or "").strip()
            self._drop(element)
        elif path == "route/schedules/schedule":
            self.dropped["schedules"] = None
        elif element.name == "extension":
            self.dropped["the maker's extensions"] = None

    def with_defaults(self, numbered: tuple[int, dict[str, Any]]) -> Waypoint:
        index, own = numbered
        fields = self.defaults | own
        if not index:  # no leg arrives at the first
            fields = {key: fields.get(key) for key in ("position", "name", "turn_radius_nm")}
        return Waypoint(**fields)

    def _add(self, element: Element) -> None:
        if self.position is None:
            raise InputError("This waypoint has no position.")
        if self.is_closed:
            raise InputError(_MISPLACED)
        self.tally.count_point()
        own = {"position": self.position, "name": (element.get("name") or "").strip()}
        self.waypoints.append(own | self.leg | _lengths(element, "radius"))
        self.ids[element.get("id")] += 1
        self.position, self.leg = None, {}

    def _drop(self, element: Element) -> None:
        for attribute, text in element.attributes.items():
            if text and attribute.startswith(tuple(_LEFT_OUT)):
                start = next(filter(attribute.startswith, _LEFT_OUT))
                self.dropped[_LEFT_OUT[start]] = None


def _lengths(element: Element, *attributes: str) -> dict[str, Any]:
    lengths = {}
    for attribute in attributes:
        if text := (element.get(attribute) or "").strip():
            lengths[_LENGTHS[attribute]] = length_nm = read_figure(text, attribute)
            if length_nm < 0:
                raise InputError(f"The {attribute} cannot be negative.")
    return lengths


def _line(leg: Element) -> dict[str, Any]:
    if not (geometry := (leg.get("geometryType") or "").strip()):
        return {}
    if leg_word(geometry) not in LEG_WORDS:
        raise InputError(
            f"The leg's geometryType {quoted(geometry)} is neither Loxodrome nor Orthodrome."
        )
    return {"line": LEG_WORDS[leg_word(geometry)]}


def write_rtz(route: Route, notes: list[str]) -> Iterator[str]:
    """The document. A note is added on any value that the schema cannot hold."""
    if len(route.waypoints) < 2:
        raise InputError("An RTZ route needs at least two waypoints.")
    radii, limits = [], []
    yield DECLARATION
    yield '<route version="1.2" xmlns="http://www.cirm.org/RTZ/1/2">\n'
    yield f'  <routeInfo routeName="{escaped(route.name or "Route")}"/>\n  <waypoints>\n'
    for number, waypoint in enumerate(route.waypoints, 1):
        own = f' name="{escaped(waypoint.name)}"' if waypoint.name else ""
        leg = f' geometryType="{_GEOMETRY[waypoint.line]}"'
        for attribute, field in _LENGTHS.items():
            if (length_nm := getattr(waypoint, field)) is None:
                continue
            length_nm = round(length_nm, 12)
            written = f' {attribute}="{decimal(length_nm)}"'
            if attribute == "radius" and 0 <= length_nm <= 5:
                own += written
            elif attribute == "radius":
                radii.append(str(number))
            elif 0 <= length_nm < 10:
                leg += written
            elif number > 1:
                limits.append(str(number))
        lat, lon = write_degrees(waypoint.position)
        yield (
            f'    <waypoint id="{number}" revision="0"{own}>\n'
            f'      <position lat="{lat}" lon="{lon}"/>\n'
            + f"      <leg{leg}/>\n" * (number > 1)
            + "    </waypoint>\n"
        )
    yield "  </waypoints>\n</route>\n"
    for what, numbers in ("turn radius over 5 NM", radii), ("limit of 10 NM or more", limits):
        if numbers:
            notes.append(f"RTZ holds no {what}, so it is left out at waypoint {listed(numbers)}.")
