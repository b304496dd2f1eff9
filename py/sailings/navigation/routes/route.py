"""A route, and the one declaration of each quantity that its waypoints and legs can have.

The editor, the plan's table, link text, CSV, storage, edits and notes of loss all follow from
QUANTITIES. docs/architecture.md shows how to add one.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, fields
from typing import Annotated, Literal, NamedTuple

from sailings.geodesy import Position
from sailings.notes import Note

MOST_POINTS = 100_000


class Quantity(NamedTuple):
    """Something that a waypoint, or the leg that arrives at it, can have.

    A leg's quantity stays with that stretch of water: splitting the leg gives it to every part,
    reversing the route hands it to the waypoint at the other end, and thinning keeps a waypoint
    where it changes. A point's stays with the point.
    """

    label: str
    owner: Literal["point", "leg"]
    # "width" is in nautical miles, as files give it, "speed" in knots and "duration" in seconds.
    kind: Literal["line", "width", "speed", "duration", "text"]
    word: str  # in the brackets of a waypoint written as text, and so in links
    result_key: str  # in the rows of the plan's table
    headings: str  # of a table's column, each with its words run together, the surest first
    plural: str  # completes "GPX has no place for …"
    help: str
    # For a point's: whether thinning must keep the waypoint that has it, or may drop it. For a
    # leg's: whether one leg in place of several takes the least, all, or that of the longest.
    on_merge: Literal["keep", "drop", "least", "all", "longest"]
    stored_since: int  # the first version of the stored format that has it
    on_reverse: str = ""  # the key of the quantity that it becomes, if that is another
    vague_headings: str = ""  # which count only if the column's unit or its cells bear them out
    short_label: str = ""  # for a narrow column
    box_label: str = ""  # in the editor, where the label alone would not be clear
    hint: str = ""  # in its empty box
    key: str = ""  # its field of Waypoint, filled in below


_EITHER_LIMIT = "xtd xtdlimit xtl crosstracklimit"


@dataclass(frozen=True, slots=True)
class Waypoint:
    """A point of a route, with the leg that arrives at it, as in RTZ.

    So on the first waypoint a leg's quantities mean nothing. `source_id` says which of the
    waypoints in the route's `source_file` this one was. `is_line_given` tells a `[rhumb]` that was
    written from the default, which matters to a boundary.
    """

    position: Position
    name: str = ""
    line: Annotated[str, Quantity(
        "Line", "leg", "line", word="", result_key="line",
        headings="legtype linetype geometrytype leggeometry rlgc gcrl sail sailing sailrlgc",
        vague_headings="line leg type geometry track method along",
        help="A rhumb line (RL) holds one course. A great circle (GC) is the shortest way.",
        box_label="Sailed as", plural="kinds of leg", on_merge="longest", stored_since=1,
    )] = "rhumb"  # fmt: skip
    turn_radius_nm: Annotated[float | None, Quantity(
        "Turn radius", "point", "width", word="radius", result_key="turn_radius_m",
        headings="turnradius turningradius turnrad",
        help="The radius of the turn onto the next leg.",
        plural="turn radii", on_merge="drop", stored_since=1,
    )] = None  # fmt: skip
    port_limit_nm: Annotated[float | None, Quantity(
        "Port limit", "leg", "width", word="port", result_key="inbound_port_limit_m",
        headings=f"portlimit portxtd portsidextd portxte xtdport xteport {_EITHER_LIMIT}",
        vague_headings="port prt",
        help="The cross-track limit: how far the vessel may stray to port.",
        plural="cross-track limits", on_merge="least", on_reverse="starboard_limit_nm",
        stored_since=1,
    )] = None  # fmt: skip
    starboard_limit_nm: Annotated[float | None, Quantity(
        "Starboard limit", "leg", "width", word="starboard", result_key="inbound_starboard_limit_m",
        headings="starboardlimit starboardxtd stbdxtd stbdxte stbdlimit xtdstarboard xtdstbd "
        f"xtestbd {_EITHER_LIMIT}",
        vague_headings="starboard stbd stb", short_label="Stbd limit",
        help="The cross-track limit: how far the vessel may stray to starboard.",
        plural="cross-track limits", on_merge="least", on_reverse="port_limit_nm", stored_since=1,
    )] = None  # fmt: skip
    speed_kn: Annotated[float | None, Quantity(
        "Speed", "leg", "speed", word="speed", result_key="inbound_speed_kn",
        headings="plannedspeed planspeed legspeed inboundspeed speed spd sog speedoverground knots",
        help="The speed over the ground.", box_label="Its own speed", hint="The route’s",
        plural="speeds, stays and times", on_merge="least", stored_since=2,
    )] = None  # fmt: skip
    stay_s: Annotated[float | None, Quantity(
        "Stay", "point", "duration", word="stay", result_key="stay_s",
        headings="stay staytime portstay stopover layover stoptime dwell wait",
        help="The time spent at the waypoint before the next leg.",
        box_label="Stay here", hint="2 h 30 min",
        plural="speeds, stays and times", on_merge="keep", stored_since=2,
    )] = None  # fmt: skip
    remark: Annotated[str, Quantity(
        "Remark", "point", "text", word="remark", result_key="remark",
        headings="waypointremark remark remarks note notes comment comments description desc",
        help="", plural="remarks", on_merge="keep", stored_since=2,
    )] = ""  # fmt: skip
    leg_note: Annotated[str, Quantity(
        "Leg note", "leg", "text", word="note", result_key="inbound_leg_note",
        headings="legnote legnotes inboundlegnote legremark legremarks leginfo legreport",
        help="", box_label="Note on this leg", plural="notes on legs", on_merge="all",
        stored_since=3,
    )] = ""  # fmt: skip
    source_id: str = field(default="", compare=False, repr=False)
    is_line_given: bool = field(default=False, compare=False, repr=False)  # not stored

    @property
    def all_remarks(self) -> str:
        """Its leg's note and its own remark, for whatever has just one place for text."""
        return "; ".join(filter(None, (self.leg_note, self.remark)))


QUANTITIES: dict[str, Quantity] = {
    each.name: quantity._replace(key=each.name)
    for each in fields(Waypoint)
    for quantity in getattr(each.type, "__metadata__", ())
}
LEG_KEYS = tuple(key for key, quantity in QUANTITIES.items() if quantity.owner == "leg")


def joined_notes(notes: Iterable[str]) -> str:
    """Several notes as one, in which nothing is said twice."""
    parts = (part for note in notes for part in note.split("; ") if part)
    return "; ".join(dict.fromkeys(parts))


@dataclass(frozen=True)
class Route:
    """Named waypoints joined by rhumb lines and great circles.

    `source_file` is the file that it came from, if that format can write back what it held. It is
    text to store and to pass on, and no part of what makes two routes equal. Edits leave it alone:
    what they have made stale is found when the file is written.

    `datum` is the name of the datum that its source says the positions are on, unless that is
    WGS 84. It is cleared when they are shifted. Of the `opening_notes`, the warnings are stored.
    """

    name: str = ""
    waypoints: tuple[Waypoint, ...] = ()
    source_file: str = field(default="", compare=False, repr=False)
    opening_notes: Sequence[Note] = field(default=(), compare=False, repr=False)
    datum: str = ""

    def has(self, key: str) -> bool:
        """Whether any waypoint has a value for this quantity, as every one has for `line`."""
        return any(getattr(waypoint, key) not in (None, "") for waypoint in self.waypoints)

    @property
    def has_great_circles(self) -> bool:
        return any(waypoint.line == "geodesic" for waypoint in self.waypoints[1:])
