"""The capes and straits that a way is named for."""

from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from sailings.world.seaways.sphere import Point, arc_axes, between, dot, points_in

SKAW = "the Skaw"
ARCTIC_GATES = points_in("74,100 90,100"), points_in("66,-95 90,-95")
# A way passes one of these if it crosses the line.
_GATES = {
    "the Cape of Good Hope": points_in("-30,22 -75,22"),
    "the Strait of Magellan": points_in("-52.2,-69.8 -53.2,-69.3"),
    "Cape Horn": points_in("-54.5,-67.3 -70,-67.3"),
    SKAW: points_in("57.5,10.4 58.5,10.4"),
    "the Northern Sea Route": ARCTIC_GATES[0],
    "the Northwest Passage": ARCTIC_GATES[1],
}
_gate_axes = cache(arc_axes)


def passed(line: list[Point]) -> Iterator[str]:
    """The capes and straits that a line passes, in order."""
    for a, b in pairwise(line):
        yield from (name for name, gate in _GATES.items() if crosses_gate(a, b, *gate))


def crosses_gate(a: Point, b: Point, c: Point, d: Point) -> bool:
    """Whether the arc from a to b crosses the gate from c to d."""
    normal, ahead, astern = _gate_axes(c, d)
    before, after = dot(a, normal), dot(b, normal)
    if (before > 0) == (after > 0):
        return False
    cut = between(a, b, before / (before - after))
    return dot(cut, ahead) > 0 and dot(cut, astern) > 0
