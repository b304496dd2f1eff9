"""Turning lines into points for the chart, so that the drawn line is the computed one."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import asinh, atan, atan2, cos, degrees, hypot, inf, pi, radians, sin, sinh, sqrt, tan
from typing import NamedTuple, TypeAlias

from sailings.geodesy import Line, Position, RhumbLine

Point: TypeAlias = tuple[float, float]
Window: TypeAlias = tuple[float, float, float, float]

TOLERANCE_PX = 0.15
_WORLD = 256


class View(NamedTuple):
    """What the chart shows: Mercator (pole 0) or a pole (±1), and its edges in pixels at zoom 0."""

    pole: int
    zoom: float
    left: float = -inf
    top: float = -inf
    right: float = inf
    bottom: float = inf

    @classmethod
    def of(cls, numbers: Sequence[float]) -> "View":
        """As chart.js gives it."""
        return cls(int(numbers[0]), *numbers[1:])

    @property
    def plane(self) -> "View":
        """The projection alone."""
        return View(self.pole, 0)

    def size(self) -> Point:
        return (self.right - self.left) * 2**self.zoom, (self.bottom - self.top) * 2**self.zoom

    def middle(self) -> Position:
        x, y = (self.left + self.right) / 2 - 128, (self.top + self.bottom) / 2 - 128
        if self.left == -inf:
            x = y = 0
        if not self.pole:
            return Position(degrees(atan(sinh(-y * pi / 128))), x * 180 / 128)
        lat_deg = self.pole * (90 - 2 * degrees(atan(hypot(x, y) / 128)))
        return Position(lat_deg, degrees(atan2(x, self.pole * y)))

    def from_middle(self, x: float, y: float) -> Point:
        """Pixels on the screen from its middle to the nearest copy of a projected point."""
        across, scale = x - (self.left + self.right) / 2, 2**self.zoom
        if not self.pole:
            across = (across + _WORLD / 2) % _WORLD - _WORLD / 2
        return across * scale, (y - (self.top + self.bottom) / 2) * scale

    def project(self, lat_deg: float, lon_deg: float) -> Point:
        """Pixels at zoom 0, as in projections.js."""
        if not self.pole:
            north = asinh(tan(radians(max(-89.999, min(89.999, lat_deg)))))
            return 128 + lon_deg * 128 / 180, 128 - north * 128 / pi
        radius = 128 * tan(radians(min(90 - self.pole * lat_deg, 179)) / 2)
        lon = radians(lon_deg)
        return 128 + radius * sin(lon), 128 + self.pole * radius * cos(lon)

    def outside(self, x: float, y: float) -> float:
        """How far a point is from the view and the half view around it that a pan may reveal."""
        if self.left == -inf:
            return 0.0
        across = x - (self.left + self.right) / 2
        if not self.pole:
            across = (across + _WORLD / 2) % _WORLD - _WORLD / 2
        down = y - (self.top + self.bottom) / 2
        return hypot(
            max(0, abs(across) - (self.right - self.left)),
            max(0, abs(down) - (self.bottom - self.top)),
        )


def trace(lines: Sequence[Line], view: View) -> list[list[Point]]:
    """Runs of latitude and longitude. Within a run the longitude never jumps, even at 180°."""
    runs: list[list[Point]] = []
    before = None
    for position in _samples(lines, view):
        if position is None:
            before = None
            continue
        lat, lon = position.lat_deg, position.lon_deg
        if before:
            lon -= 360 * round((lon - before[1]) / 360)
        # On Mercator, a line over the pole leaves by the top and comes back elsewhere.
        if not before or (not view.pole and min(abs(lat), abs(before[0])) > 89.99):
            runs.append([])
        runs[-1].append(before := (lat, lon))
    return [run for run in runs if len(run) > 1]


def _samples(lines: Sequence[Line], view: View) -> Iterator[Position | None]:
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
            step_m, unseen_m = _reach(line, position, view)
            if along_m + step_m >= line.distance_m:
                break
            along_m += step_m
            position = line.position_at(along_m)
        unseen_m -= line.distance_m - along_m
    yield end


def _reach(line: Line, position: Position, view: View) -> tuple[float, float]:
    """How far a chord may run from here along the line, and how far any path may run unseen."""
    earth, lat = line.ellipsoid, radians(position.lat_deg)
    radius_m = earth.polar_radius_m
    parallel_m = max(radius_m * cos(lat), radius_m * 1e-5)
    unit_m = radius_m * (1 + view.pole * sin(lat)) / 128 if view.pole else parallel_m * pi / 128
    tolerance_m = TOLERANCE_PX * unit_m / 2**view.zoom
    # On these charts neither kind of line bends more sharply than a circle of the parallel's
    # radius. A rhumb line on Mercator bends only because the chart is drawn for a sphere.
    straight = isinstance(line, RhumbLine) and not view.pole
    bend = 1e-9 + earth.eccentricity_squared if straight else 1.0
    outside_m = view.outside(*view.project(position.lat_deg, position.lon_deg)) * unit_m / 2
    step_m = max(sqrt(8 * tolerance_m * parallel_m / bend), outside_m)
    # The scale changes little within a fraction of the distance to the pole.
    local_m = 0.3 * parallel_m
    return min(step_m, local_m), min(max(2 * tolerance_m, outside_m), local_m)


def extent(points: Iterable[Point], pole: int) -> Window | None:
    """The least window that holds the points. On Mercator it may lie across 180°."""
    view = View(pole, 0)
    limit = 90 if pole else 84
    pixels = [view.project(max(-limit, min(limit, lat)), lon) for lat, lon in points]
    if not pixels:
        return None
    xs, ys = sorted(x if pole else x % _WORLD for x, _ in pixels), [y for _, y in pixels]
    left, right = xs[0], xs[-1]
    if not pole:
        west, east = max(pairwise([xs[-1] - _WORLD, *xs]), key=lambda gap: gap[1] - gap[0])
        left, right = east, west + _WORLD
    return left, min(ys), max(left, right), max(ys)
