"""The file that a route came from, packed as the text of `Route.source_file`.

    rtz 1.2 more BASE64
    rtz 1.2 more BASE64 0a1b2c3d Approved

The second is of a file that vouches for its route. It adds the checksum of that route and what is
said of it, so that an edit can be seen to withdraw that without the file being read again.
"""

import binascii
import re
import zlib
from collections.abc import Sequence
from operator import attrgetter

from sailings.formats.decoding.limits import MOST_BYTES
from sailings.jobs import Job, finish
from sailings.navigation.routes.route import QUANTITIES, Route, Waypoint

_PIECE = 100_000
_A_SLICE = 500
_HEAD = re.compile(r"rtz (1\.[0-9]) (more|plain) ")
# All of a waypoint that an approval is of, which is all but its name.
planned = attrgetter("position.lat_deg", "position.lon_deg", *QUANTITIES)


def pack(text: str, version: str, has_more: bool) -> Job[str]:
    """Compressed, since a browser has little room to store routes in."""
    packer, pieces = zlib.compressobj(), []
    for at in range(0, len(text), _PIECE):
        pieces.append(packer.compress(text[at : at + _PIECE].encode(errors="replace")))
        yield 0.0
    body = binascii.b2a_base64(b"".join(pieces) + packer.flush(), newline=False).decode()
    return f"rtz {version} {'more' if has_more else 'plain'} {body}"


def with_status(route: Route, status: str) -> Job[str]:
    """The `source_file` of a route that has just been read, with what its file says of it."""
    return f"{route.source_file} {(yield from _checksum(route.waypoints))} {status}"


def standing_status(route: Route) -> str:
    """The status that its file gave it, if its waypoints are still those of the file."""
    match route.source_file.split(" ", 5)[4:]:
        case [checksum, status] if checksum == finish(_checksum(route.waypoints)):
            return status
    return ""


def _checksum(waypoints: Sequence[Waypoint]) -> Job[str]:
    checksum = 0
    for at in range(0, len(waypoints), _A_SLICE):
        text = ascii(list(map(planned, waypoints[at : at + _A_SLICE])))
        checksum = zlib.crc32(text.encode(), checksum)
        yield 0.0
    return f"{checksum:08x}"


def holds_more(route: Route) -> bool:
    """Whether its file holds things that no other format has a place for."""
    head = _HEAD.match(route.source_file)
    return head is not None and head[2] == "more"


def unpack(route: Route) -> str:
    """The file's text, or as much as can be had of one damaged in storage."""
    try:
        packed = binascii.a2b_base64(_HEAD.sub("", route.source_file, count=1).partition(" ")[0])
        return zlib.decompressobj().decompress(packed, 3 * MOST_BYTES).decode()
    except (ValueError, zlib.error):
        return ""


def rtz_format(route: Route) -> str:
    """The version that the route came in, or else 1.0, which every unit takes."""
    head = _HEAD.match(route.source_file)
    return "rtz" if head and head[1] == "1.2" else "rtz1.0"
