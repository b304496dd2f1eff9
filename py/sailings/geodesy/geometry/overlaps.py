"""Whether areas overlap, or a hole lies outside them, as seen on some hundreds of meridians.

Along a meridian, each ring adds one to a count while it is inside an area, and takes one off while
it is inside a hole. In a sound boundary the count is always 0 or 1.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil, copysign

from sailings.geodesy import Line
from sailings.geodesy.geometry.pieces import POLE, Piece, of_one_kind, pieces_of
from sailings.jobs import Job

_MERIDIANS = 300
# Of all that a meridian cuts. Rings that share an edge overlap by less, through rounding.
_LEAST_SHARE = 1e-4


def overlapping(rings: Sequence[Sequence[Line]], are_holes: Sequence[bool]) -> Job[list[int]]:
    """The rings that cover some place where the count is wrong, or none if no such is found."""
    owners = [number for number, ring in enumerate(rings) for _ in ring]
    indices, lines = of_one_kind([edge for ring in rings for edge in ring])
    pieces: list[Piece] = []
    for index, line in zip(indices, lines, strict=True):
        pieces += pieces_of(line, index, len(lines))
        yield index / len(owners) / 2
    for x in _meridians(pieces):
        cuts: defaultdict[int, list[float]] = defaultdict(list)
        for piece in pieces:
            if piece.x1 <= x < piece.x2:
                cuts[owners[piece.edge]].append(piece.y(x))
        for inside in _covering(cuts):
            if sum(-1 if are_holes[ring] else 1 for ring in inside) not in (0, 1):
                return sorted(inside)
        yield 0.5
    return []


def _meridians(pieces: Sequence[Piece]) -> Iterator[float]:
    """Spread evenly over the gaps between the longitudes at which pieces end."""
    gaps = list(pairwise(sorted({x for piece in pieces for x in (piece.x1, piece.x2)})))
    for west, east in gaps[:: len(gaps) // _MERIDIANS + 1]:
        count = ceil(_MERIDIANS / len(gaps))
        yield from (west + (east - west) * (n + 0.5) / count for n in range(count))


def _covering(cuts: dict[int, list[float]]) -> Iterator[set[int]]:
    """The rings that cover each stretch of a meridian, from where each ring cuts it."""
    events = sorted((y, ring) for ring, ys in cuts.items() for y in ys)
    least = _LEAST_SHARE * (events[-1][0] - events[0][0]) if events else 0.0
    # A ring that is cut an odd number of times goes round the pole on its side of the equator.
    events += [(copysign(POLE, sum(ys)), ring) for ring, ys in cuts.items() if len(ys) % 2]
    inside: set[int] = set()
    for (y, ring), (next_y, _) in pairwise(sorted(events)):
        inside ^= {ring}
        if next_y - y > least:
            yield inside
