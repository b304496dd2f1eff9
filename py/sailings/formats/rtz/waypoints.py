"""A route's waypoints as RTZ elements, each with what it brought and is still true of it."""

from collections.abc import Mapping, Sequence
from itertools import accumulate, count
from operator import attrgetter
from xml.etree.ElementTree import Element

from sailings.formats.common.coordinates import decimal, read_figure, write_degrees
from sailings.formats.common.imported import listed
from sailings.formats.rtz.document import Document
from sailings.formats.rtz.leg_notes import (
    homes_of,
    mark_remark,
    note_attributes,
    note_of,
    take_remark,
    without_remark,
)
from sailings.formats.rtz.schema import (
    CHECKS,
    CLEARANCES,
    DRAUGHTS,
    GEOMETRY,
    LENGTHS,
    NOTES,
    SPEED_LIMITS,
    allowed,
)
from sailings.formats.rtz.stretches import Stretch, stretches
from sailings.jobs import Job
from sailings.navigation.routes.route import QUANTITIES, Waypoint
from sailings.notes import Note, warning

_A_SLICE = 50
_in_element = attrgetter("name", "turn_radius_nm", "remark", "leg_note")
# What else a leg may have, as a message calls it.
_KINDS = {
    CHECKS: "the safety depths and clearances",
    SPEED_LIMITS: "the speed limits",
    DRAUGHTS: "the draughts",
}


class Rewriter:
    """Puts a route's waypoints in a file's `waypoints` element, in place of those read from it.

    `draughts` are the attributes that give the voyage's draught, new if it is not the file's.
    """

    def __init__(
        self,
        parent: Element,
        old_waypoints: Sequence[Waypoint],
        document: Document,
        draughts: Mapping[str, str],
        is_new_draught: bool,
    ) -> None:
        self.parent, self.old_waypoints, self.document = parent, old_waypoints, document
        self.draughts, self.is_new_draught = draughts, is_new_draught
        self.old_elements = parent.findall("waypoint")
        self.default = _last(parent, "defaultWaypoint")
        self.default_leg = _last(self.default, "leg")
        self.old_legs = [self._old_leg(*numbered) for numbered in enumerate(self.old_elements)]
        self.homes = homes_of(self.old_legs)
        # For each kind, how many of the file's legs had it before each.
        self.had = {
            names: [0, *accumulate(any(map(leg.get, names)) for leg in self.old_legs)]
            for names in _KINDS
        }
        self.ids: list[str] = []
        self.is_same_track = True
        self.noted_at: dict[str, list[str]] = {}  # the waypoints that each note is about
        # For each waypoint and its leg: the element, and every attribute that it should have.
        self.points: list[tuple[Element, dict[str, str]]] = []
        self.legs: list[tuple[Element, dict[str, str]]] = []

    def rewrite(self, waypoints: Sequence[Waypoint]) -> Job[None]:
        # Which of the file's waypoints each was, if any.
        unused = {str(index): index for index in range(len(self.old_elements))}
        origins = [unused.pop(waypoint.source_id, None) for waypoint in waypoints]
        self._number(origins)
        self.is_same_track = origins == list(range(len(self.old_elements)))
        found = yield from stretches(waypoints, self.old_waypoints, origins)
        for index, origin in enumerate(origins):
            previous = origins[index - 1] if index else -1
            self._add(waypoints[index], index, origin, previous, found[index])
            if not index % _A_SLICE:
                yield index / len(waypoints)
        self.default.attrib = yield from self._inherit(self.default, self.points)
        self.default_leg.attrib = yield from self._inherit(self.default_leg, self.legs)
        rest = [child for child in self.parent if child.tag != "waypoint"]
        self.parent[:] = [*rest, *(element for element, _ in self.points)]

    def notes(self) -> list[Note]:
        return [warning(note.format(listed(numbers))) for note, numbers in self.noted_at.items()]

    def _old_leg(self, index: int, element: Element) -> dict[str, str]:
        """Every attribute of one of the file's legs, but for its waypoint's remark."""
        own, remark = _last(element, "leg").attrib, take_remark(element)
        leg = {**self.default_leg.attrib, **own} if index else dict(own)
        return without_remark(leg, remark)

    def _number(self, origins: Sequence[int | None]) -> None:
        """Each keeps its id unless an earlier one has it. A deleted one's is not used again."""
        given = [allowed("waypoint", "id", old.get("id", ""), "") for old in self.old_elements]
        used = {int(text) for text in given if text}
        fresh, taken = (str(number) for number in count(1) if number not in used), set()
        for origin in origins:
            own = None if origin is None else given[origin]
            self.ids.append(own if own and int(own) not in taken else next(fresh))
            taken.add(int(self.ids[-1]))

    def _add(
        self, new: Waypoint, index: int, origin: int | None, previous: int | None, stretch: Stretch
    ) -> None:
        element = Element("waypoint") if origin is None else self.old_elements[origin]
        old = new if origin is None else self.old_waypoints[origin]
        position, leg = _last(element, "position"), _last(element, "leg")
        is_same_way = origin is not None and previous == origin - 1
        is_same_leg = is_same_way and (
            stretch.is_same_water if index else old.position == new.position
        )
        self.is_same_track &= is_same_leg and old.turn_radius_nm == new.turn_radius_nm

        own = {"id": self.ids[index], "revision": "0"} | {**self.default.attrib, **element.attrib}
        revision = 0
        if origin is not None:
            revision = int(allowed("waypoint", "revision", own["revision"], "") or 0)
            if not (is_same_leg and _in_element(old) == _in_element(new)):
                revision += 1
        own["id"], own["revision"] = self.ids[index], str(revision)
        if origin is None or old.name != new.name:
            own.pop("name", None)
            own |= {"name": new.name} if new.name else {}
        self._set_lengths(own, "point", new, index)
        self.points.append((element, own))

        held = (allowed("position", key, position.get(key, ""), "") for key in ("lat", "lon"))
        if origin is None or old.position != new.position or None in held:
            lat, lon = write_degrees(new.position)
            position.attrib = {"lat": lat, "lon": lon}

        if index:
            wanted = self._still_true(new, stretch, index)
            wanted["geometryType"] = GEOMETRY[new.line]
            self._set_lengths(wanted, "leg", new, index)
            self.legs.append((leg, wanted))
        else:
            # No leg arrives here, so whatever notes the element has are the waypoint's.
            wanted = dict(self.old_legs[0]) if is_same_leg else {}
            if note_of(wanted) != new.all_remarks:
                wanted = _without(wanted, NOTES)
                wanted |= {NOTES[-1]: new.all_remarks} if new.all_remarks else {}
            leg.attrib = wanted
        extensions = element.findall("extensions")
        if not is_same_leg and any(map(len, [*extensions, *leg])):
            self._note("Dropped at the changed leg to waypoint {}: the maker's extensions.", index)
            leg[:] = []
        others = [child for child in element if child.tag not in ("position", "leg", "extensions")]
        legs = [leg] if index or wanted or len(leg) else []
        element[:] = [position, *legs, *(extensions if is_same_leg else ()), *others]
        if index and new.remark:
            mark_remark(element, new.remark)

    def _still_true(self, new: Waypoint, stretch: Stretch, index: int) -> dict[str, str]:
        """Checks hold for the water that was checked; the rest, between the same two waypoints."""
        old_leg = self.old_legs[stretch.legs[0]] if stretch.is_whole else {}
        lost: list[tuple[str, ...]] = [] if stretch.is_same_water else [CHECKS]
        if not stretch.is_whole:
            lost += [SPEED_LIMITS] if self.draughts else [SPEED_LIMITS, DRAUGHTS]
        for names in lost:
            if self.had[names][stretch.legs.stop] > self.had[names][stretch.legs.start]:
                self._note(f"Dropped at the changed leg to waypoint {{}}: {_KINDS[names]}.", index)
        wanted = old_leg if stretch.is_same_water else _without(old_leg, CHECKS)
        if self.is_new_draught:
            if any(map(wanted.get, CLEARANCES)):
                self._note("Dropped at waypoint {}: clearances found for another draught.", index)
            wanted = _without(wanted, (*CLEARANCES, *DRAUGHTS))
        notes = note_attributes(new, old_leg, self.homes)
        return {**self.draughts, **_without(wanted, NOTES), **notes}

    def _set_lengths(self, own: dict[str, str], owner: str, waypoint: Waypoint, index: int) -> None:
        """Set a point's radius or a leg's limits, in the file's own figures if unchanged."""
        tag, version = "leg" if owner == "leg" else "waypoint", self.document.version
        for name, key in LENGTHS.items():
            if QUANTITIES[key].owner != owner:
                continue
            if (length_nm := getattr(waypoint, key)) is None:
                own.pop(name, None)
                continue
            text = allowed(tag, name, own.get(name, ""), version)
            if not (text and read_figure(text, name) == length_nm):
                text = allowed(tag, name, decimal(round(length_nm, 12)), version)
            if text:
                own[name] = text
                continue
            own.pop(name, None)
            size = "over 5 NM" if (name, version) == ("radius", "1.2") else "of 10 NM or more"
            what = "turn radius" if name == "radius" else "limit"
            self._note(f"RTZ holds no {what} {size}, so it is left out at waypoint {{}}.", index)

    def _inherit(
        self, default: Element, elements: Sequence[tuple[Element, dict[str, str]]]
    ) -> Job[dict[str, str]]:
        """A default stands only if every waypoint has some value for it, since none can opt out."""
        defaults = {k: text for k, text in default.items() if all(k in own for _, own in elements)}
        defaults = self.document.valid(default.tag, defaults)
        for done, (element, own) in enumerate(elements, 1):
            for name, text in defaults.items():
                if own[name] == text and name not in element.attrib:
                    del own[name]
            element.attrib = own
            if not done % (20 * _A_SLICE):
                yield 1.0
        return defaults

    def _note(self, note: str, index: int) -> None:
        self.noted_at.setdefault(note, []).append(str(index + 1))


def _last(parent: Element, tag: str) -> Element:
    """The child that the reader went by, or a new one that is in no tree."""
    *earlier, child = parent.findall(tag) or [Element(tag)]
    for other in earlier:
        parent.remove(other)
    return child


def _without(attributes: Mapping[str, str], names: Sequence[str]) -> dict[str, str]:
    return {name: text for name, text in attributes.items() if name not in names}
