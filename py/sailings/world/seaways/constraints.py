"""What a way may use and must avoid. Reading a form needs this module, and none of the others."""

from typing import NamedTuple

from sailings.geodesy.ellipsoids import NAUTICAL_MILE_M

LEAST_OFFING_M = 60.0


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


class Constraints(NamedTuple):
    """The keys of the canals that are open, a limiting latitude, and how far to keep off land."""

    canals: frozenset[str] = frozenset({"suez", "panama"})
    limit_deg: float | None = None
    offing_m: float = 3 * NAUTICAL_MILE_M


def format_canals(canals: frozenset[str]) -> str:
    """Canals as the field `canals` takes them."""
    return ", ".join(key for key in CANALS if key in canals) or "none"
