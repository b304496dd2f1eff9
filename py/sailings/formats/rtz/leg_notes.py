"""A leg's note and a waypoint's remark, in the four attributes that RTZ has for a leg's notes.

RTZ has no place for a waypoint's own remark. It ends the last attribute, where an ECDIS shows it,
and an extension of the waypoint repeats it, to say that it is not the leg's.
"""

from collections.abc import Iterable, Mapping
from xml.etree.ElementTree import Element, SubElement

from sailings.formats.rtz.schema import NOTES
from sailings.navigation.routes.route import Waypoint

MAKER = "Sailings"
_LOCAL = NOTES[-1]  # which the standard keeps for local remarks


def without_remark(leg: Mapping[str, str], remark: str) -> dict[str, str]:
    """A leg's attributes, less the remark of the waypoint at its end."""
    local = leg.get(_LOCAL, "").strip()
    if remark and f"; {local}".endswith(f"; {remark}"):
        return {**leg, _LOCAL: local.removesuffix(remark).removesuffix("; ")}
    return dict(leg)


def note_of(leg: Mapping[str, str]) -> str:
    return "; ".join(filter(None, (leg.get(name, "").strip() for name in NOTES)))


def homes_of(legs: Iterable[Mapping[str, str]]) -> dict[str, str]:
    """The attribute that each part of these legs' notes came in."""
    return {
        part: name
        for leg in legs
        for name in NOTES
        if leg.get(name)
        for part in leg[name].strip().split("; ")
    }


def note_attributes(
    waypoint: Waypoint, old: Mapping[str, str], homes: Mapping[str, str]
) -> dict[str, str]:
    """`old` has the attributes that the leg came with. What is new is a local remark."""
    notes = {name: old[name] for name in NOTES if name in old}
    if note_of(old) != waypoint.leg_note:
        own, parts = homes_of([old]), dict[str, list[str]]()
        for part in filter(None, waypoint.leg_note.split("; ")):
            parts.setdefault(own.get(part) or homes.get(part, _LOCAL), []).append(part)
        notes = {name: "; ".join(texts) for name, texts in parts.items()}
    if waypoint.remark:
        notes[_LOCAL] = "; ".join(filter(None, (notes.get(_LOCAL), waypoint.remark)))
    return notes


def take_remark(waypoint: Element) -> str:
    """Remove from a waypoint's element the extension that has its remark, and give that."""
    for holder in waypoint.findall("extensions"):
        for extension in holder.findall(f"*[@manufacturer='{MAKER}']"):
            holder.remove(extension)
            if not len(holder):
                waypoint.remove(holder)
            return extension.get("remark", "").strip()
    return ""


def mark_remark(waypoint: Element, remark: str) -> None:
    if (holder := waypoint.find("extensions")) is None:
        holder = SubElement(waypoint, "extensions")
    SubElement(holder, "extension", manufacturer=MAKER, name="remark", remark=remark)
