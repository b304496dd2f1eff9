"""The file that a route came from, packed as the text of `Route.source_file`."""

import binascii
import re
import zlib

from sailings.formats.decoding.limits import MOST_BYTES
from sailings.jobs import Job
from sailings.navigation.routes.route import Route

_PIECE = 100_000
_HEAD = re.compile(r"rtz (1\.[0-9]) (more|plain) ")


def pack(text: str, version: str, has_more: bool) -> Job[str]:
    """Compressed, since a browser has little room to store routes in."""
    packer, pieces = zlib.compressobj(), []
    for at in range(0, len(text), _PIECE):
        pieces.append(packer.compress(text[at : at + _PIECE].encode(errors="replace")))
        yield 0.0
    body = binascii.b2a_base64(b"".join(pieces) + packer.flush(), newline=False).decode()
    return f"rtz {version} {'more' if has_more else 'plain'} {body}"


def holds_more(route: Route) -> bool:
    """Whether its file holds things that no other format has a place for."""
    head = _HEAD.match(route.source_file)
    return head is not None and head[2] == "more"


def unpack(route: Route) -> str:
    """The file's text, or as much as can be had of one damaged in storage."""
    try:
        packed = binascii.a2b_base64(_HEAD.sub("", route.source_file, count=1))
        return zlib.decompressobj().decompress(packed, 3 * MOST_BYTES).decode()
    except (ValueError, zlib.error):
        return ""


def rtz_format(route: Route) -> str:
    """The version that the route came in, or else 1.0, which every unit takes."""
    head = _HEAD.match(route.source_file)
    return "rtz" if head and head[1] == "1.2" else "rtz1.0"
