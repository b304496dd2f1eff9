"""What the headings of a batch mean, beyond its latitudes and longitudes."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from sailings.batch.ends import end_of, end_words, headings_of_line, is_end
from sailings.formats.tables.heading_words import vocabulary, words
from sailings.formats.tables.position_headings import find_positions

_QUANTITIES = vocabulary(
    x="x",
    y="y",
    z="z",
    xyz="xyz",
    height="height heights h ht hgt hae altitude alt elevation elev ele hohe hoehe hauteur altura",
    course="course bearing azimuth az azi azimut heading cog kurs",
    distance="distance dist range distanz distancia",
    earth="earth ellipsoid spheroid",
    units="units unit",
    line="line along",
    datum="datum",
    zone="zone",
    easting="easting",
    northing="northing",
    speed="speed",
    canals="canals",
    limit="limit",
    offing="offing",
)
_UNITS = vocabulary(m="m metre metres meter meters", km="km", ft="ft feet", NM="nm nmi", mi="mi")
# Words that add nothing to a quantity's meaning.
_IDLE = {
    "height": "in ellipsoidal ellipsoid ellip ell above geodetic",
    "course": "in deg degs degrees true t initial forward",
    "distance": "in run",
    "line": "type",
    "earth": "name reference",
    "speed": "in kn kt kts knots",
} | dict.fromkeys(("zone", "easting", "northing"), "in utm")
_IDLE |= dict.fromkeys(("x", "y", "z", "xyz"), "in ecef geocentric cartesian coord coordinate")


class ColumnRole(NamedTuple):
    """A column's quantity, the end that it is of, its unit, and any words not understood."""

    column: int
    quantity: str
    end: str
    unit: str
    unknown: list[str]


def column_roles(headings: Sequence[str]) -> list[ColumnRole]:
    """Of each heading that names a quantity."""
    ends, found = end_words(headings), []
    for column, heading in enumerate(headings):
        said = re.sub(r"\bx y z\b", "xyz", " ".join(words(heading))).split()
        if not (quantities := [_QUANTITIES[word] for word in said if word in _QUANTITIES]):
            continue
        quantity = "height" if "height" in quantities else quantities[0]
        idle, end = _IDLE.get(quantity, "").split(), end_of(said, ends)
        units = [_UNITS[word] for word in said if word in _UNITS]
        # The M of Course (M) is magnetic.
        unit = units[0] if len(units) == 1 and quantity != "course" else ""
        unknown = [
            word
            for word in said
            if not (_QUANTITIES.get(word) == quantity or word in idle)
            and not (ends.get(word) == end or _UNITS.get(word) == unit)
        ]
        found.append(ColumnRole(column, quantity, end, unit, unknown))
    return found


def score(cells: list[str]) -> int:
    """How many of these cells are understood as headings."""
    known = {column for place in find_positions(cells) for column in place.columns}
    cells = [
        first if second == "other" else second
        for first, second in zip(cells, headings_of_line(cells, second=True), strict=True)
    ]
    known.update(one.column for one in column_roles(cells) if not one.unknown)
    return len(known) + sum(map(is_end, cells))
