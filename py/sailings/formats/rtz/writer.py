"""Writing RTZ: the file that a route came from, or an empty one, is brought up to date.

What has changed is found by reading that file again and comparing, so no edit need keep track.
"""

import re
from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement
from xml.parsers.expat import ExpatError

from sailings.errors import InputError
from sailings.formats.common.coordinates import decimal
from sailings.formats.common.export import ExportPlan, joined
from sailings.formats.common.imported import ImportedRoute, listed
from sailings.formats.common.timetable import write_instant, write_knots, write_period
from sailings.formats.common.validity import validity_notes
from sailings.formats.decoding.limits import Tally
from sailings.formats.rtz.document import Document, parse, verbatim
from sailings.formats.rtz.reader import read_rtz
from sailings.formats.rtz.schema import DRAUGHTS, allowed
from sailings.formats.rtz.source_file import planned, unpack
from sailings.formats.rtz.status import STM_STATUS, extensions, follow_ends, name_of, withdraw
from sailings.formats.rtz.waypoints import Rewriter
from sailings.jobs import Job, stage
from sailings.navigation.routes.route import Route
from sailings.navigation.routes.schedule import Voyage
from sailings.notation.datums import stated_datum
from sailings.notation.tokens import quoted
from sailings.notation.voyage import draughts_m, read_voyage
from sailings.notes import Note, warning

# A maker's extension cannot be understood. It is taken to hold results for the track if it has
# elements inside it or is named by such words, and for the times if it speaks of them anywhere.
_OF_THE_TRACK = re.compile(r"(?i)check|ukc|safe|danger")
_OF_THE_TIMES = re.compile(r"(?i)schedule|ukc|\bet[ad]\b")
_OF_THE_VESSEL = re.compile(r"vessel(?!Name|Voyage)")  # vesselMMSI, vesselGM
_DAY_S = 86400
_LARGEST_KB = 400


def write_rtz(version: str, plan: ExportPlan) -> Job[bytes]:
    """Notes are added on what is stale, and on what the schema cannot hold."""
    route, voyage, notes = plan.route, plan.voyage, plan.notes
    if len(route.waypoints) < 2:
        raise InputError("An RTZ route needs at least two waypoints.")
    root, old = yield from stage(_source(route, notes), 0, 0.2)
    old_voyage, document = read_voyage(old.fields), Document(version)
    info = _child(root, "routeInfo")
    _describe(info, route, voyage, old_voyage, notes)

    is_new_draught = draughts_m(voyage.draught) != draughts_m(old_voyage.draught)
    draughts = _draughts(voyage.draught, notes)
    parent = _child(root, "waypoints")
    rewriter = Rewriter(parent, old.route.waypoints, document, draughts, is_new_draught)
    yield from stage(rewriter.rewrite(route.waypoints), 0.2, 0.5)
    notes += rewriter.notes()

    is_retimed = _times(route, voyage) != _times(old.route, old_voyage)
    if is_retimed or not rewriter.is_same_track:
        yield from _reschedule(root, plan, rewriter.ids, version)
    is_changed = is_retimed or _approved(route, voyage) != _approved(old.route, old_voyage)
    if is_changed and old.route.waypoints:
        notes += withdraw(root, info) + follow_ends(root, old.route.waypoints, route.waypoints)
    if old.route.datum and not route.datum:
        _drop_datum(root, info, notes)
    period = info.get("validityPeriodStart", ""), info.get("validityPeriodStop", "")
    notes += validity_notes(*period, voyage.departure)
    _drop_results(root, not rewriter.is_same_track or is_new_draught, is_retimed, notes)
    _tidy_schedules(root)

    data = yield from stage(joined(document.lines(root), 6 * len(route.waypoints)), 0.5, 1)
    notes += document.notes()
    if (size_kb := len(data) / 1000) > _LARGEST_KB:
        limit = f"An ECDIS may refuse one of more than {_LARGEST_KB} kB."
        notes.append(warning(f"The file is {size_kb:,.0f} kB. {limit}"))
    return data


def _source(route: Route, notes: list[Note]) -> Job[tuple[Element, ImportedRoute]]:
    if route.source_file:
        text = unpack(route)
        try:
            routes = yield from read_rtz(text, Tally())
            root = yield from parse(text)
        except (InputError, ExpatError):
            routes = []
        if routes and len(root.findall("waypoints[1]/waypoint")) == len(routes[0].route.waypoints):
            return root, routes[0]
        note = "The rest of the file that this route came from is damaged, and is left out."
        notes.append(warning(note))
    return Element("route"), ImportedRoute(Route(), "")


def _child(parent: Element, tag: str) -> Element:
    child = parent.find(tag)
    return SubElement(parent, tag) if child is None else child


def _describe(info: Element, route: Route, voyage: Voyage, old: Voyage, notes: list[Note]) -> None:
    if old.vessel and voyage.vessel and old.vessel.casefold() != voyage.vessel.casefold():
        particulars = [name for name, text in info.items() if text and _OF_THE_VESSEL.match(name)]
        info.attrib = {name: text for name, text in info.items() if name not in particulars}
        if particulars:
            note = f"Dropped, as they are of {quoted(old.vessel)}: {listed(particulars)}."
            notes.append(Note(note))
    info.set("routeName", route.name or "Route")
    for name, text in ("vesselName", voyage.vessel), ("vesselVoyage", voyage.name):
        if text != info.get(name, "").strip():
            info.attrib.pop(name, None)
            info.attrib |= {name: text} if text else {}


def _draughts(text: str, notes: list[Note]) -> dict[str, str]:
    if both_m := draughts_m(text):
        return {name: decimal(round(m, 3)) for name, m in zip(DRAUGHTS, both_m, strict=True)}
    if text:
        advice = "Write it as 10.2 m or 9.8 / 10.2 m."
        notes.append(warning(f"The draught {quoted(text)} is left out. {advice}"))
    return {}


def _times(route: Route, voyage: Voyage) -> object:
    """All that the times depend on, but for the track."""
    speeds = [waypoint.speed_kn or voyage.speed_kn for waypoint in route.waypoints[1:]]
    stays = {index: each.stay_s for index, each in enumerate(route.waypoints) if each.stay_s}
    return voyage.departure, voyage.arrival, speeds if any(speeds) else None, stays


def _approved(route: Route, voyage: Voyage) -> object:
    """All that an approval is of, but for the times."""
    waypoints = list(map(planned, route.waypoints))
    return waypoints, voyage.vessel.casefold(), voyage.name, draughts_m(voyage.draught)


def _reschedule(root: Element, plan: ExportPlan, ids: Sequence[str], version: str) -> Job[None]:
    """Put the plan's schedule in place of any that has times, and keep those that are empty."""
    route, schedule, notes = plan.route, plan.schedule, plan.notes
    had_times = root.find("schedules/schedule/*/scheduleElement") is not None
    if had_times:
        fate = "replaced" if schedule else "dropped"
        text = f"The file's schedule no longer holds, and is {fate}."
        notes.append(Note(text, is_warning=not schedule))
    if had_times or schedule:
        root[:] = [child for child in root if child.tag != "schedules"]
    if not schedule:
        return
    made = SubElement(SubElement(root, "schedules"), "schedule", id="1")
    manual = SubElement(made, "manual")
    calculated = SubElement(made, "calculated") if schedule.arrival(0) else None
    too_long = []
    for index, waypoint in enumerate(route.waypoints):
        given = {"waypointId": ids[index]}
        arrival, leaving = schedule.arrival(index), schedule.leaving(index)
        if speed_kn := schedule.speed_to(index):
            given["speed"] = write_knots(speed_kn)
        fixed = {}
        if schedule.departure and not index:
            fixed["etd"] = write_instant(schedule.departure)
        if waypoint.stay_s is not None and (version != "1.0" or waypoint.stay_s < _DAY_S):
            given["stay"] = write_period(waypoint.stay_s)
        elif waypoint.stay_s and leaving and index:
            fixed["etd"] = write_instant(leaving)
        elif waypoint.stay_s:
            too_long.append(str(index + 1))
        if len(given | fixed) > 1:
            SubElement(manual, "scheduleElement", given | fixed)
        if calculated is not None and arrival and leaving:
            times = {"eta": write_instant(arrival)} if index else {}
            if index + 1 < len(ids) or waypoint.stay_s:
                times["etd"] = write_instant(leaving)
            SubElement(calculated, "scheduleElement", given | times)
        if not index % 100:
            yield 0.5
    if too_long:
        reason = "RTZ 1.0 holds a stay of a day or more only as the time of leaving"
        notes.append(warning(f"{reason}, so it is left out at waypoint {listed(too_long)}."))


def _tidy_schedules(root: Element) -> None:
    """Supply what the schemas require and files leave out."""
    for number, schedule in enumerate(root.findall("schedules/schedule"), 1):
        schedule.set("id", allowed("schedule", "id", schedule.get("id", ""), "") or str(number))
        for part in list(schedule):
            for entry in part.findall("scheduleElement"):
                if not allowed(entry.tag, "waypointId", entry.get("waypointId", ""), ""):
                    part.remove(entry)
            if part.tag == "manual" and part.find("scheduleElement") is None:
                schedule.remove(part)


def _drop_results(root: Element, is_moved: bool, is_retimed: bool, notes: list[Note]) -> None:
    """Drop the extensions of the whole route that were worked out for it as it used to be."""
    dropped = []
    for holder, extension in extensions(root) if is_moved or is_retimed else ():
        names = " ".join([extension.tag, extension.get("name", ""), *extension.keys()])
        is_of_track = len(extension) or _OF_THE_TRACK.search(names)
        is_stale = (is_moved and is_of_track) or _OF_THE_TIMES.search("".join(verbatim(extension)))
        if is_stale and STM_STATUS not in extension.attrib:
            holder.remove(extension)
            dropped.append(name_of(extension))
    if dropped:
        note = f"Dropped, as made for the plan as it was: the extensions {listed(dropped)}."
        notes.append(warning(note))


def _drop_datum(root: Element, info: Element, notes: list[Note]) -> None:
    """Drop what names the datum that the positions have been shifted from."""
    dropped = [name for name, text in info.items() if name != "routeName" and stated_datum(text)]
    info.attrib = {name: text for name, text in info.items() if name not in dropped}
    for holder, extension in extensions(root):
        if stated_datum("".join(verbatim(extension))):
            holder.remove(extension)
            dropped.append(f"the extension {name_of(extension)}")
    if dropped:
        notes.append(Note(f"Dropped, as the positions are now on WGS 84: {listed(dropped)}."))
