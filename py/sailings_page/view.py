"""Which part of the world the chart shows, and where a position falls on the screen."""

from collections.abc import Sequence
from math import hypot, inf
from typing import Any, NamedTuple, TypeAlias

from sailings.geodesy import Position
from sailings_page.projections import MERCATOR, AzimuthalProjection, Point, Projection

Box: TypeAlias = tuple[float, float, float, float]  # left, top, right and bottom
Window: TypeAlias = tuple[float, ...]  # a box, and then the numbers of its projection

VIEW_NAMES = ("mercator", "north", "south", "gnomonic")


class View(NamedTuple):
    """What the chart shows: one of CHOICES by its index, and its edges in pixels at zoom 0.

    Its buttons cover the boxes `covered`, in pixels on the screen from its middle.
    """

    choice: int
    zoom: float
    left: float = -inf
    top: float = -inf
    right: float = inf
    bottom: float = inf
    projection: Projection = MERCATOR
    covered: tuple[Box, ...] = ()

    @classmethod
    def of(cls, given: Sequence[Any]) -> "View":
        """As chart.js gives it."""
        choice, zoom, (left, top, right, bottom), numbers, covered = given
        projection = AzimuthalProjection(*numbers) if numbers else MERCATOR
        boxes = tuple(map(tuple, covered))
        return cls(VIEW_NAMES.index(choice), zoom, left, top, right, bottom, projection, boxes)

    def size(self) -> Point:
        return (self.right - self.left) * 2**self.zoom, (self.bottom - self.top) * 2**self.zoom

    def middle(self) -> Position:
        return self.projection.position(*self._centre())

    def on_screen(self, lat_deg: float, lon_deg: float) -> Point:
        """Pixels from the middle of the screen to the nearest copy of a position."""
        (x, y), (middle_x, middle_y) = self.projection.project(lat_deg, lon_deg), self._centre()
        across, period, scale = x - middle_x, self.projection.period, 2**self.zoom
        if period:
            across = (across + period / 2) % period - period / 2
        return across * scale, (y - middle_y) * scale

    def outside(self, x: float, y: float) -> float:
        """How far a pixel is from the screen, and the half screen around that a pan may reveal."""
        width, height = self.size()
        return hypot(max(0, abs(x) - width), max(0, abs(y) - height))

    def _centre(self) -> Point:
        if self.left == -inf:
            return 128, 128
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2
