"""The coast and the shoals as chains of points, in a tree of balls that opens on demand."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, cached_property, partial
from itertools import repeat
from math import cos, dist, radians, sin

from sailings.world import coast_tiles
from sailings.world.coast_tiles import COLUMNS, ROWS, STEPS
from sailings.world.seaways.shoals import SHOALS
from sailings.world.seaways.sphere import (
    METRE,
    Point,
    divided,
    point,
    points_in,
)

_CHAIN = 12
_BRANCHES = 6
# The coast's edges are straight on its grid. Pieces so short are straight on the sphere too.
_LONGEST_STEPS = 40
_SMALLER = {45: 15, 15: 5, 5: 1}
_OVERHANG = radians(0.17)  # of an edge, beyond a cell that it enters
_STEP = radians(1 / STEPS)


class Ball:
    """Encloses either a chain of points or smaller balls, which are found when first wanted."""

    def __init__(
        self,
        centre: Point,
        radius: float,
        chain: Sequence[Point] = (),
        find: Callable[[], "list[Ball]"] = list,
    ) -> None:
        self.centre, self.radius, self.chain, self._find = centre, radius, chain, find

    @cached_property
    def longest(self) -> float:
        return max(map(dist, self.chain, self.chain[1:]))

    @cached_property
    def inner(self) -> "list[Ball]":
        return self._find()


@cache
def world() -> list[Ball]:
    lines = (divided(points_in(line), 8000 * METRE) for line in SHOALS.values())
    shoals = [ball for line in lines for ball in chains(line)]
    return grouped([*_squares(range(0, COLUMNS, 45), range(0, ROWS, 45)), _around(shoals)])


def _squares(columns: range, rows: range) -> list[Ball]:
    """A ball for each of these squares of the coast's cells that has any shore."""
    size, balls = rows.step, []
    for row in rows:
        for column in columns:
            box = column, row, column + size - 0.5, row + size - 0.5
            if any(coast_tiles.shore_cells(*(side * STEPS for side in box))):
                centre = point(row + size / 2 - 90, column + size / 2 - 180)
                radius = max(dist(centre, point(row + up - 90, column - 180)) for up in (0, size))
                if step := _SMALLER.get(size):
                    inner = range(column, column + size, step), range(row, row + size, step)
                    find = partial(_squares, *inner)
                else:
                    find = partial(_cell, column, row)
                balls.append(Ball(centre, radius + _OVERHANG, find=find))
    return grouped(balls) if len(balls) > 2 * _BRANCHES else balls


def _cell(column: int, row: int) -> list[Ball]:
    lines: list[list[Point]] = []
    x = y = -1
    for ax, ay, bx, by in coast_tiles.cell(column, row).edges:
        if ax != x or ay != y:
            lines.append(line := [_on_sphere(ax, ay)])
        x, y = bx, by
        if (steps := abs(bx - ax) + abs(by - ay)) > _LONGEST_STEPS:
            count = steps // _LONGEST_STEPS + 1
            for i in range(1, count):
                line.append(_on_sphere(ax + (bx - ax) * i / count, ay + (by - ay) * i / count))
        line.append(_on_sphere(bx, by))
    return grouped([ball for line in lines for ball in chains(line)])


def _on_sphere(x: float, y: float) -> Point:
    across = -sin(y * _STEP)
    return across * cos(x * _STEP), across * sin(x * _STEP), -cos(y * _STEP)


def chains(line: list[Point]) -> Iterator[Ball]:
    for first in range(0, len(line) - 1, _CHAIN):
        chain = line[first : first + _CHAIN + 1]
        centre = chain[len(chain) // 2]
        yield Ball(centre, max(map(dist, repeat(centre), chain)), chain)


def grouped(balls: list[Ball]) -> list[Ball]:
    """A few balls that enclose these: their quarters, by the two axes on which they spread most."""
    if len(balls) <= _BRANCHES:
        return balls
    return [_around(quarter) for half in _halves(balls) for quarter in _halves(half)]


def _halves(balls: list[Ball]) -> tuple[list[Ball], list[Ball]]:
    axes = zip(*(ball.centre for ball in balls), strict=True)
    widest = max(axes, key=lambda axis: max(axis) - min(axis))
    ordered = [balls[i] for i in sorted(range(len(balls)), key=widest.__getitem__)]
    return ordered[: len(balls) // 2], ordered[len(balls) // 2 :]


def _around(balls: list[Ball]) -> Ball:
    axes = zip(*(ball.centre for ball in balls), strict=True)
    x, y, z = ((max(axis) + min(axis)) / 2 for axis in axes)
    radius = max(dist((x, y, z), ball.centre) + ball.radius for ball in balls)
    return Ball((x, y, z), radius, find=partial(grouped, balls))
