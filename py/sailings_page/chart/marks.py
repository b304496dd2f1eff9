"""Choosing which marks the chart has room for, and where their labels stand."""

from collections.abc import Sequence
from math import hypot
from typing import NamedTuple

from sailings.report import Mark
from sailings_page.chart.label_placement import LabelSpace, around, text_width
from sailings_page.view import Box, View

MOST_MARKS = 150
_CROWDED = 40  # marks, past which those that would overlap are left out
_FEW = 8  # marks, which are all labelled, even across a line
_APART_PX = 18
_PRIORITIES = {"end": 1, "waypoint": 3}
# As in chart.css: the label's font, height and greatest width, and how far it stands off.
_FONT_PX, _LINE_PX, _WIDEST_PX, _OFF_PX, _CORNER_PX = 11.5, 15, 150, 10, 8
_SIDES = {
    "below": (0, 1), "above": (0, -1), "right": (1, 0), "left": (-1, 0),
    "above right": (1, -1), "below right": (1, 1), "above left": (-1, -1), "below left": (-1, 1),
}  # fmt: skip


class _Spot(NamedTuple):
    """A mark's index, and where it falls on the screen."""

    mark: int
    x: float
    y: float


def place_marks(
    marks: Sequence[Mark],
    view: View,
    space: LabelSpace,
    selected: int | None,
    needs_selecting: bool = False,
) -> list[dict[str, object]]:
    """The marks as drawing.js takes them. The selected one and the ends are labelled first.

    With `needs_selecting`, a finger on a mark pans the chart until that mark has been selected.
    """

    def priority(spot: _Spot) -> int:
        return 0 if spot.mark == selected else _PRIORITIES.get(marks[spot.mark].role, 2)

    spots = _spread_out(marks, view, selected)
    every = len(spots) // MOST_MARKS + 1
    spots = [spot for n, spot in enumerate(spots) if not n % every or priority(spot) < 2]
    space.marks += [around(spot.x, spot.y, 15, 15) for spot in spots]
    placed: list[dict[str, object]] = []
    for spot in sorted(spots, key=priority):
        index, mark = spot.mark, marks[spot.mark]
        is_needed = priority(spot) < 2 or len(marks) <= _FEW
        side = mark.label and _take_side(mark.label, spot, space, is_needed)
        placed.append(
            unlabelled(index, mark)
            | {
                "label": side and mark.label,
                "selected": index == selected,
                "needsSelecting": needs_selecting and index != selected,
                "side": side,
            }
        )
    return placed


def unlabelled(index: int, mark: Mark) -> dict[str, object]:
    """What it is and where, without its label."""
    return {
        "id": f"{mark.role} {mark.field} {index}",
        "role": mark.role,
        "lat": mark.position.lat_deg,
        "lon": mark.position.lon_deg,
        "handle": mark.field,
    }


def _spread_out(marks: Sequence[Mark], view: View, selected: int | None) -> list[_Spot]:
    spots: list[_Spot] = []
    for index, mark in enumerate(marks):
        at = mark.position.lat_deg, mark.position.lon_deg
        spot = _Spot(index, *view.on_screen(*at))
        if len(marks) > _CROWDED and index != selected and mark.role in ("waypoint", "point"):
            is_close = spots and hypot(spot.x - spots[-1].x, spot.y - spots[-1].y) < _APART_PX
            if is_close or view.outside(spot.x, spot.y):
                continue
        if view.projection.shows(*at):
            spots.append(spot)
    return spots


def _take_side(label: str, spot: _Spot, space: LabelSpace, is_needed: bool) -> str:
    """The best free side of a mark. Only a label that is needed may lie across a line."""
    width = min(text_width(label, _FONT_PX) + 6, _WIDEST_PX)
    is_seen = space.holds((spot.x, spot.y, spot.x, spot.y))
    best: tuple[str, Box] | None = None
    for side, (right, down) in _SIDES.items():
        off_px = _CORNER_PX if right and down else _OFF_PX
        x, y = spot.x + right * (off_px + width / 2), spot.y + down * (off_px + _LINE_PX / 2)
        box = around(x, y, width, _LINE_PX)
        if (is_seen and not space.holds(box)) or not space.is_free(box):
            continue
        if space.is_clear_of_lines(box):
            best = side, box
            break
        if is_needed:
            best = best or (side, box)
    if not best:
        return ""
    space.taken.append(best[1])
    space.mark_labels.add(label)
    return best[0]
