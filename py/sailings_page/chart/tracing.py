"""Turning lines into points for the chart, so that the drawn line is the computed one."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import hypot, inf, sqrt
from typing import Any, NamedTuple, TypeAlias

from sailings.geodesy import Line, Position, RhumbLine
from sailings_page.chart.projections import MERCATOR, Azimuthal, Plane, Point

Box: TypeAlias = tuple[float, float, float, float]  # left, top, right and bottom
Window: TypeAlias = tuple[float, ...]  # a box, and then the numbers of its projection

CHOICES = ("mercator", "north", "south", "gnomonic")
_TOLERANCE_PX = 0.15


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
    plane: Plane = MERCATOR
    covered: tuple[Box, ...] = ()

    @classmethod
    def of(cls, given: Sequence[Any]) -> "View":
        """As chart.js gives it."""
        choice, zoom, (left, top, right, bottom), numbers, covered = given
        plane = Azimuthal(*numbers) if numbers else MERCATOR
        boxes = tuple(map(tuple, covered))
        return cls(CHOICES.index(choice), zoom, left, top, right, bottom, plane, boxes)

    def size(self) -> Point:
        return (self.right - self.left) * 2**self.zoom, (self.bottom - self.top) * 2**self.zoom

    def middle(self) -> Position:
        return self.plane.position(*self._centre())

    def on_screen(self, lat_deg: float, lon_deg: float) -> Point:
        """Pixels from the middle of the screen to the nearest copy of a position."""
        (x, y), (middle_x, middle_y) = self.plane.project(lat_deg, lon_deg), self._centre()
        across, period, scale = x - middle_x, self.plane.period, 2**self.zoom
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


def trace(
    lines: Sequence[Line], view: View, tolerance_px: float = _TOLERANCE_PX
) -> list[list[Point]]:
    """Runs of latitude and longitude. Within a run the longitude never jumps, even at 180°."""
    runs: list[list[Point]] = []
    before, shows = None, view.plane.shows
    for position in _samples(lines, view, tolerance_px):
        # A line over Mercator's pole, or over a horizon, leaves the chart and comes back elsewhere.
        if position is None or not shows(lat := position.lat_deg, lon := position.lon_deg):
            before = None
            continue
        if before:
            lon -= 360 * round((lon - before[1]) / 360)
        else:
            runs.append([])
        runs[-1].append(before := (lat, lon))
    return [run for run in runs if len(run) > 1]


def _samples(lines: Sequence[Line], view: View, tolerance_px: float) -> Iterator[Position | None]:
    """Positions along the lines, with None wherever one does not start at the last one's end."""
    end, unseen_m, step_m = None, 0.0, 0.0
    for line in lines:
        if line.start is not end and line.start != end:
            yield from (end, None)
            unseen_m = 0.0
        end = line.end
        # Legs too short to be seen are passed over, which keeps a long route quick.
        unseen_m -= line.distance_m
        if unseen_m > 0:
            continue
        position, along_m = line.start, 0.0
        while True:
            yield position
            step_m, unseen_m = _reach(line, position, view, tolerance_px)
            if along_m + step_m >= line.distance_m:
                break
            along_m += step_m
            position = line.position_at(along_m)
        unseen_m -= line.distance_m - along_m
    yield end


def _reach(line: Line, at: Position, view: View, tolerance_px: float) -> tuple[float, float]:
    """How far a chord may run from here along the line, and how far any path may run unseen."""
    earth, lat_deg, lon_deg = line.ellipsoid, at.lat_deg, at.lon_deg
    scale, bend, steady = view.plane.distortion(lat_deg, lon_deg, isinstance(line, RhumbLine))
    pixel = 1 / (scale * 2**view.zoom)
    # Even a line that would be straight bends a little, since the chart is drawn for a sphere.
    bend += 1e-9 + earth.eccentricity_squared * 0.3 / steady
    outside = view.outside(*view.on_screen(lat_deg, lon_deg)) * pixel / 2
    step = max(sqrt(8 * tolerance_px * pixel / bend), outside)
    unseen, radius_m = max(2 * tolerance_px * pixel, outside), earth.polar_radius_m
    return min(step, steady) * radius_m, min(unseen, steady) * radius_m


def extent(points: Iterable[Point], plane: Plane) -> Window | None:
    """The least window that holds the points. On Mercator it may lie across 180°."""
    period = plane.period
    limit = 84 if period else 90
    pixels = [plane.project(max(-limit, min(limit, lat)), lon) for lat, lon in points]
    if not pixels:
        return None
    xs, ys = sorted(x % period if period else x for x, _ in pixels), [y for _, y in pixels]
    left, right = xs[0], xs[-1]
    if period:
        west, east = max(pairwise([xs[-1] - period, *xs]), key=lambda gap: gap[1] - gap[0])
        left, right = east, west + period
    return left, min(ys), max(left, right), max(ys), *plane.numbers
