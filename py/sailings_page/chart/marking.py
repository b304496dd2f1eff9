"""Choosing which marks and labels the chart has room for."""

from collections.abc import Sequence
from math import hypot
from typing import NamedTuple

from sailings.report import Mark
from sailings_page.chart.tracing import View

MOST_MARKS = 150
_CROWDED = 40  # marks, past which those that would overlap are left out
_APART_PX = 18
_LETTER_PX, _LINE_PX = 6.5, 17
_CLAIMS = {"end": 1, "waypoint": 3}


class _Spot(NamedTuple):
    """A mark's index, and where it falls in pixels."""

    mark: int
    x: float
    y: float


def place(
    marks: Sequence[Mark], view: View, selected: int | None, is_guarded: bool = False
) -> list[dict[str, object]]:
    """The marks as drawing.js takes them. The selected one and the ends have first claim.

    A finger moves a guarded mark only once it has been selected, and until then pans the chart.
    """

    def claim(spot: _Spot) -> int:
        return 0 if spot.mark == selected else _CLAIMS.get(marks[spot.mark].role, 2)

    spots = _spread_out(marks, view, selected)
    every = len(spots) // MOST_MARKS + 1
    spots = [spot for n, spot in enumerate(spots) if not n % every or claim(spot) < 2]
    ys = [spot.y for spot in spots]
    middle = (min(ys, default=0) + max(ys, default=0)) / 2
    taken = [(spot.x, spot.y, 2.0) for spot in spots]
    placed: list[dict[str, object]] = []
    for index, x, y in sorted(spots, key=claim):
        mark = marks[index]
        # The side away from the middle is tried first, since the lines are seldom there.
        side = mark.label and _claim_side(mark.label, x, y, y < middle - 1, taken)
        placed.append(
            {
                "id": f"{mark.role} {mark.field} {index}",
                "role": mark.role,
                "lat": mark.position.lat_deg,
                "lon": mark.position.lon_deg,
                "label": side and mark.label,
                "handle": mark.field,
                "selected": index == selected,
                "guarded": is_guarded and index != selected,
                "side": side,
            }
        )
    return placed


def _spread_out(marks: Sequence[Mark], view: View, selected: int | None) -> list[_Spot]:
    scale = 2**view.zoom
    spots: list[_Spot] = []
    for index, mark in enumerate(marks):
        x, y = view.project(mark.position.lat_deg, mark.position.lon_deg)
        spot = _Spot(index, x * scale, y * scale)
        if len(marks) > _CROWDED and index != selected and mark.role in ("waypoint", "point"):
            is_close = spots and hypot(spot.x - spots[-1].x, spot.y - spots[-1].y) < _APART_PX
            if is_close or view.outside(x, y):
                continue
        spots.append(spot)
    return spots


def _claim_side(
    label: str, x: float, y: float, above_first: bool, taken: list[tuple[float, float, float]]
) -> str:
    """Find room for a label among the centres and half widths `taken`, and add it to them."""
    half = min(len(label) * _LETTER_PX, 150) / 2
    for above in above_first, not above_first:
        at = y - _LINE_PX if above else y + _LINE_PX
        if all(abs(at - ty) > _LINE_PX - 2 or abs(x - tx) > half + th + 6 for tx, ty, th in taken):
            taken.append((x, at, half))
            return "above" if above else "below"
    return ""
