"""What an RTZ file says of its route as a whole, which is no longer so once that has changed."""

import re
from collections.abc import Iterator, Mapping, Sequence
from xml.etree.ElementTree import Element

from sailings.formats.common.imported import listed
from sailings.geodesy import WGS84, Geodesic
from sailings.geodesy.ellipsoids import NAUTICAL_MILE_M
from sailings.navigation.routes.route import Waypoint
from sailings.notation.tokens import quoted
from sailings.notes import Note, warning

# Sea Traffic Management's extension must have this attribute. Its first value claims nothing.
STM_STATUS = "routeStatusEnum"
_STM_NAMES = {
    "2": "Planned for voyage",
    "3": "Optimized",
    "4": "Cross-checked",
    "5": "Safety checked",
    "6": "Approved",
    "7": "Used for monitoring",
    "8": "Inactive",
}
# The names that vouch for a route: routeStatus, approvedBy, checked_by, signature.
_VOUCHING = re.compile(
    r"(?i)(?:\b|route_?|plan_?)status|approv|authori[sz]|verif|checked|reviewed|\bsigned|signature"
)
# A status that no edit makes untrue: "Draft", "Not approved", "Test. Not for navigation!"
_CAUTION = re.compile(
    r"(?i)^(?:draft|false|no|0|(?:not |un)(?:approved|checked))$|not for navigation"
)
_OF_ITS_MAKING = ("routeAuthor", "optimizationMethod")
# The names that are of one end: depPort and arrPort, start_point and end_point, dbirth_name.
_OF_AN_END = re.compile(
    r"(?i)(?:(?P<first>dep|departure|start|d(?=b))|arr|arrival|end|a(?=b))"
    r"(?P<what>_?(?:port|point|b[ei]rth|seapassage)\w*)"
)
# Those that are also of the direction: depPortCallId, startSeaPassage.
_ONE_WAY = re.compile(r"(?i)call|passage")


def claims(attributes: Mapping[str, str]) -> dict[str, str]:
    """Those of an element's attributes that vouch for the route, each with what it says."""
    said = {
        name: _STM_NAMES.get(text.strip(), "") if name == STM_STATUS else text.strip()
        for name, text in attributes.items()
        if _VOUCHING.search(name) and not name.startswith("xmlns")
    }
    return {name: text for name, text in said.items() if text and not _CAUTION.search(text)}


def extensions(root: Element) -> Iterator[tuple[Element, Element]]:
    """Each extension of the whole route, after the element that holds it."""
    for path in "extensions", "routeInfo/extensions", "waypoints/extensions":
        for holder in root.findall(path):
            for extension in list(holder):
                yield holder, extension


def name_of(extension: Element) -> str:
    return quoted(extension.get("name") or extension.tag)


def withdraw(root: Element, info: Element) -> list[Note]:
    """Take out whatever vouches for the route. Its validity only limits its use, and so stays."""
    said = claims(info.attrib) | {name: info.get(name, "") for name in _OF_ITS_MAKING}
    withdrawn = [f"{name} {quoted(info.attrib.pop(name))}" for name in said if said[name]]
    for holder, extension in extensions(root):
        if STM_STATUS in extension.attrib:
            for name, text in claims(extension.attrib).items():
                del extension.attrib[name]
                withdrawn.append(f"{name} {quoted(text)}")
            extension.set(STM_STATUS, "1")
        elif any(map(_vouches, extension.iter())):
            holder.remove(extension)
            withdrawn.append(f"the extension {name_of(extension)}")
    # In 1.0 the history can only be a number.
    if re.search(r"[^\d\s.]", history := info.get("routeChangesHistory", "")):
        info.set("routeChangesHistory", f"{history}; Changed in Sailings")
    text = f"The route has changed, so its approval or status is withdrawn: {listed(withdrawn)}."
    return [warning(text)] if withdrawn else []


def _vouches(element: Element) -> bool:
    is_named_so = _VOUCHING.search(f"{element.tag} {element.get('name', '')}")
    return bool(is_named_so or claims(element.attrib))


def follow_ends(root: Element, old: Sequence[Waypoint], new: Sequence[Waypoint]) -> list[Note]:
    """Hand what is said of each end to whichever end is now there, or else drop it."""
    # For each end, 0 or -1, the end that used to be where it is.
    was = {
        end: next((other for other in (end, -1 - end) if _is_near(old[other], new[end])), None)
        for end in (0, -1)
    }
    if was == {0: 0, -1: -1}:
        return []
    swapped, dropped = [], []
    for element in (inner for _, extension in extensions(root) for inner in extension.iter()):
        names = {
            (0 if match["first"] else -1, match["what"].lower()): name
            for name in element.attrib
            if (match := _OF_AN_END.fullmatch(name))
        }
        texts = {key: element.attrib[name] for key, name in names.items()}
        for (end, what), name in names.items():
            if was[end] == end:
                continue
            if was[end] is not None and (-1 - end, what) in texts and not _ONE_WAY.search(what):
                element.set(name, texts[-1 - end, what])
                swapped.append(name)
            elif element.attrib.pop(name):
                dropped.append(f"{name} {quoted(texts[end, what])}")
    notes = [Note(f"Changed over, as the route is reversed: {listed(swapped)}.")] if swapped else []
    if dropped:
        notes.append(warning(f"Dropped, as the route's ends have changed: {listed(dropped)}."))
    return notes


def _is_near(one: Waypoint, other: Waypoint) -> bool:
    """Whether they are at the same port."""
    return Geodesic.between(one.position, other.position, WGS84).distance_m <= NAUTICAL_MILE_M
