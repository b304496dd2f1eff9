"""A spreadsheet's last row of sums."""

import re
from collections.abc import Sequence

from sailings.formats.tables.rows import SAMPLE
from sailings.navigation.route import Waypoint

SUM_ABOVE = "This is the sum of the rows above, not a waypoint. Take it out."

_TOTAL = r"(?i)(?:grand )?(?:totals?|sum|summe|gesamt|totale|totaal)\b(?: distance| \(.*\))?[ :=]*+"


def is_total(cells: Sequence[str]) -> bool:
    """Whether a row's first words are Total or the like."""
    label = next((cell for cell in cells if cell[:1].isalpha()), "")
    return bool(re.fullmatch(_TOTAL, label[:60]))


def is_sum(last: Waypoint, above: Sequence[Waypoint]) -> bool:
    """Sums may happen to be in range, and a waypoint may be called Total."""
    # The latest rows will do, since a long table's sum is out of range anyway.
    sum_deg = sum(waypoint.position.lat_deg for waypoint in above[-SAMPLE:])
    return len(above) > 1 and abs(sum_deg - last.position.lat_deg) < 0.01


def total_note(noun: str, number: int) -> str:
    return f"{noun} {number} is a row of totals, and is passed over."
