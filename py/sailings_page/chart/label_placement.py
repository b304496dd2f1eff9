"""Which parts of the chart are free for a label. All is in pixels from the middle of the screen."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product
from math import ceil

from sailings_page.projections import Point
from sailings_page.view import Box, View

_SQUARE_PX = 5  # the lines are held as the squares that they pass through
_NARROW = frozenset(" fijlrtI.,'′°()-")


def text_width(text: str, size_px: float) -> float:
    """About as wide as the widest of the systems' own fonts sets it."""
    return size_px * sum(map(_width_em, text))


def _width_em(letter: str) -> float:
    if letter >= "⺀":  # Chinese, Japanese and Korean
        return 1
    if letter in _NARROW:
        return 0.38
    return 0.64 if letter.islower() else 0.74


def around(x: float, y: float, width: float, height: float) -> Box:
    return x - width / 2, y - height / 2, x + width / 2, y + height / 2


def overlaps(box: Box, others: Iterable[Box]) -> bool:
    left, top, right, bottom = box
    return any(top < at[3] and bottom > at[1] and left < at[2] and right > at[0] for at in others)


class LabelSpace:
    def __init__(self, view: View, runs: Iterable[Sequence[Point]] = ()) -> None:
        self.width, self.height = view.size()
        self.taken = list(view.covered)  # by buttons, labels and dots
        self.marks: list[Box] = []
        self.mark_labels: set[str] = set()  # the marks' labels, which no name need repeat
        self._lines: set[tuple[float, float]] = set()
        half_world = view.projection.period * 2**view.zoom / 2
        for run in runs if self.width < 1e6 else ():
            for (x, y), (to_x, to_y) in pairwise(view.on_screen(*point) for point in run):
                if not half_world or abs(to_x - x) < half_world:
                    self._lines.update(self._squares(x, y, to_x - x, to_y - y))

    def holds(self, box: Box, left_px: float = 0, end_px: float = 0) -> bool:
        """Whether a box is on the screen, and clear of margins at its left, top and bottom."""
        left, top, right, bottom = box
        across, down = self.width / 2, self.height / 2 - end_px
        return left_px - across < left and right < across and -down < top and bottom < down

    def is_free(self, box: Box) -> bool:
        return not (overlaps(box, self.taken) or overlaps(box, self.marks))

    def is_clear_of_lines(self, box: Box) -> bool:
        if not self._lines:
            return True
        left, top, right, bottom = (int(edge // _SQUARE_PX) for edge in box)
        return self._lines.isdisjoint(product(range(left, right + 1), range(top, bottom + 1)))

    def _squares(self, x: float, y: float, dx: float, dy: float) -> Iterator[Point]:
        """Of the part of a chord that is on the screen."""
        first, last = 0.0, 1.0
        for start, run, half in (x, dx or 1e-9, self.width / 2), (y, dy or 1e-9, self.height / 2):
            ends = (-half - start) / run, (half - start) / run
            first, last = max(first, min(ends)), min(last, max(ends))
        count = ceil((last - first) * max(abs(dx), abs(dy)) / _SQUARE_PX)
        for step in range(count + 1 if first <= last else 0):
            part = first + (last - first) * step / (count or 1)
            yield (x + dx * part) // _SQUARE_PX, (y + dy * part) // _SQUARE_PX
