"""The canals, and the capes and straits that a way is named for."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from sailings.world.seaways.sphere import Point, between, cross, dot, points_in, port_side


class Canal(NamedTuple):
    """`line` runs from open water to open water, roughly as the canal does."""

    name: str
    line: str


CANALS = {
    "suez": Canal(
        "Suez Canal",
        "31.32,32.38 31.25,32.305 30.81,32.317 30.70,32.344 30.57,32.305 30.44,32.355 "
        "30.27,32.44 30.19,32.568 29.98,32.586 29.91,32.545",
    ),
    "panama": Canal(
        "Panama Canal",
        "9.40,-79.919 9.21,-79.925 9.18,-79.86 9.12,-79.80 9.11,-79.70 9.02,-79.62 "
        "8.94,-79.565 8.885,-79.52",
    ),
    "kiel": Canal(
        "Kiel Canal",
        "53.875,9.11 53.98,9.28 54.13,9.33 54.20,9.56 54.30,9.70 54.36,9.83 54.34,9.97 "
        "54.366,10.14 54.375,10.18",
    ),
}

SKAW = "the Skaw"
ARCTIC_GATES = points_in("74,100 90,100"), points_in("66,-95 90,-95")
# A way passes one of these if it crosses the line.
_GATES = {
    "the Cape of Good Hope": points_in("-30,22 -75,22"),
    "the Strait of Magellan": points_in("-52.2,-69.8 -53.2,-69.3"),
    "Cape Horn": points_in("-54.5,-67.3 -70,-67.3"),
    SKAW: points_in("57.3,9.9 59.5,9.9"),
    "the Northern Sea Route": ARCTIC_GATES[0],
    "the Northwest Passage": ARCTIC_GATES[1],
}


def passed(line: list[Point]) -> Iterator[str]:
    """The capes and straits that a line passes, in order."""
    for a, b in pairwise(line):
        yield from (name for name, gate in _GATES.items() if meet(a, b, *gate))


def meet(a: Point, b: Point, c: Point, d: Point) -> bool:
    """Whether the arc from a to b crosses that from c to d."""
    normal = port_side(c, d)
    before, after = dot(a, normal), dot(b, normal)
    if (before > 0) == (after > 0):
        return False
    cut = between(a, b, before / (before - after))
    return dot(cut, cross(normal, c)) > 0 < dot(cut, cross(d, normal))
