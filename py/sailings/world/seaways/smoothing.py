"""Path smoothing: shortening a line by water, and standing it off the land.

Every change is kept only if its legs are clear, so the line is at all times a way by water.
"""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import groupby, pairwise
from math import dist, sqrt

from sailings.jobs import Job
from sailings.world.seaways.obstacles import Obstacles
from sailings.world.seaways.sphere import (
    METRE,
    MILE,
    Point,
    dot,
    length,
    minus,
    moved,
    port_side,
    unit,
)

LEAST_OFFING = 60 * METRE
_LEAST_MARGIN = 10 * METRE
# A waypoint is put this much farther off than the offing, so that its legs keep the offing too.
_WAYPOINT_FACTOR = 1.1
# In a channel a leg may come nearer to one side, down to this fraction of the way to the middle.
_OFF_CENTRE = 0.5
# From an end that is close to the land, the clearance asked for grows at this slope.
_OPENING_SLOPE = 0.4
# Standing off may lengthen two legs by this factor at most, so that it makes no hairpin.
_MOST_LENGTHENING = 1.25
_PASSES = 4
_MOST_DEPTH = 6


class PathSmoother:
    """Works on lines that are to keep one offing from one set of obstacles."""

    def __init__(self, obstacles: Obstacles, offing: float) -> None:
        self.obstacles, self.offing = obstacles, max(offing, LEAST_OFFING)
        # The alternatives to a way share most of its bends.
        self._clearance = cache(self._find_clearance)
        self._rounded = cache(self._round_bend)
        self._needed = cache(self._if_needed)
        self._too_near = cache(self._find_too_near)

    def smooth(self, line: list[Point]) -> Job[list[Point]]:
        """The line shortened and stood off the land, between the same ends."""
        line = [p for p, _ in groupby(line)]
        for _ in range(_PASSES):
            was = length(line)
            for _ in "there", "back":
                line = (yield from _replace_bends(line, self._rounded))[::-1]
            if was - length(line) < 0.1 * MILE:
                break
        line = yield from _replace_bends(line, self._moved_off_land)
        for _ in range(2):
            line = yield from self._unpinched(line)
            kept = line[:1]
            for a, b in pairwise(line):
                kept += [*self._waypoints_off_land(a, b), b]
                yield 0.0
            line = yield from _replace_bends(kept, self._needed)
        return line

    def _round_bend(self, a: Point, bend: Point, b: Point) -> list[Point]:
        """What takes the place of a bend: waypoints off whatever lies inside it."""
        if self.is_open(a, b):
            return []
        height = dot(port_side(a, b), bend)
        if min(dist(a, b), abs(height)) < _LEAST_MARGIN:  # there is no triangle to look in
            return [] if self._are_clear([a, b]) else [bend]
        if height < 0:
            return self._round_bend(b, bend, a)[::-1]
        sides = port_side(bend, a), port_side(b, bend)
        for within in False, True:
            found = self._hull(a, b, sides, height, within, 2)
            if len(found) == 1 and dist(found[0], bend) < 0.1 * self._clearance(bend):
                break
            if self._are_clear([a, *found, b]):
                return found
        return [bend]

    def _hull(
        self,
        a: Point,
        b: Point,
        sides: tuple[Point, Point],
        height: float,
        within: bool,
        depth: int,
    ) -> list[Point]:
        """Quickhull, with each corner stood off: if `within`, by no more than the sides allow."""
        normal = port_side(a, b)
        corner = self.obstacles.farthest(a, b, sides, height) if depth else None
        if corner is None:
            return []
        before, after = port_side(a, corner), port_side(corner, b)
        outward = unit(moved(before, after, 1))
        # The sharper the turn, the farther out it must be for its legs to keep the offing.
        wanted = self.offing * _WAYPOINT_FACTOR / max(0.7, dot(outward, after))
        wanted = min(
            wanted, *(self._clearance(end) + _OPENING_SLOPE * dist(end, corner) for end in (a, b))
        )
        room = self._sea_room(corner, outward, wanted)
        if room < wanted and (square := self._sea_room(corner, normal, wanted)) > room:
            room, outward = square, normal
        if within:
            room = min(room, *(0.8 * dot(corner, side) for side in sides))
        if room < _LEAST_MARGIN:
            return []
        off = moved(corner, outward, room)
        left, right = (
            self._hull(*leg, sides, height, within, depth - 1) for leg in ((a, off), (off, b))
        )
        return [*left, off, *right]

    def _moved_off_land(self, a: Point, bend: Point, b: Point) -> list[Point]:
        """A bend moved off the nearest land, if it is too near and there is room."""
        clearance, shore = self.obstacles.nearest(bend, self.offing)
        if clearance < self.offing:
            for off in self._places_off(a, shore, unit(minus(bend, shore)), clearance, b):
                return [off]
        return [bend]

    def _waypoints_off_land(self, a: Point, b: Point, depth: int = _MOST_DEPTH) -> list[Point]:
        """The waypoints that a leg needs in order to keep off the land beside it."""
        for corner, outward, clearance in self._too_near(a, b) if depth else ():
            for off in self._places_off(a, corner, outward, clearance, b):
                return [
                    *self._waypoints_off_land(a, off, depth - 1),
                    off,
                    *self._waypoints_off_land(off, b, depth - 1),
                ]
        return []

    def _places_off(
        self, a: Point, corner: Point, outward: Point, clearance: float, b: Point
    ) -> Iterator[Point]:
        """Places between a and b that are farther off a corner than `clearance`, the best first."""
        wanted = self.offing * _WAYPOINT_FACTOR
        room = self._sea_room(corner, outward, wanted)
        beyond = room < wanted and self._beyond_islets(corner, outward, wanted)
        places = [(beyond, 1.5 * room)] if beyond else []
        outs = (room * share for share in (1, 0.5, 0.25))
        places += [
            (moved(corner, outward, out), _LEAST_MARGIN) for out in outs if out > 1.05 * clearance
        ]
        longest = _MOST_LENGTHENING * length([a, corner, b])
        for off, margin in places:
            if length([a, off, b]) < longest and self._are_clear([a, off, b], margin):
                yield off

    def _beyond_islets(self, corner: Point, outward: Point, wanted: float) -> Point | None:
        """The first place with room, going out from a corner past whatever lies close off it."""
        out = wanted
        while out < 3 * wanted:
            off = moved(corner, outward, out)
            clearance, islet = self.obstacles.nearest(off, wanted)
            if clearance > 0.95 * wanted:
                return off
            ahead = dot(minus(islet, off), outward)
            out += ahead + sqrt(max(0, wanted**2 - clearance**2 + ahead**2))
        return None

    def _find_too_near(self, a: Point, b: Point) -> list[tuple[Point, Point, float]]:
        """The corners that a leg passes nearer than it need, with the way out and the clearance."""
        found: list[tuple[Point, Point, float]] = []
        judged: list[tuple[Point, float]] = []
        starboard, port = port_side(b, a), port_side(a, b)
        for offset, corner in sorted(self.obstacles.abeam(a, b, self.offing), key=_size):
            clearance, outward = abs(offset), starboard if offset > 0 else port
            if any(dist(corner, other) < reach for other, reach in judged) or any(
                clearance
                > 0.8 * self._clearance(end) + _OPENING_SLOPE * _along(end, corner, offset)
                for end in (a, b)
            ):
                continue
            room = self._sea_room(corner, outward, self.offing * _WAYPOINT_FACTOR)
            judged.append((corner, 3 * room))
            if room >= self.offing or clearance < _OFF_CENTRE * room:
                found.append((corner, outward, clearance))
                if len(found) == 2:
                    break
        return found

    def _if_needed(self, a: Point, bend: Point, b: Point) -> list[Point]:
        return [] if self.is_open(a, b) and not self._too_near(a, b) else [bend]

    def _unpinched(self, line: list[Point]) -> Job[list[Point]]:
        """The line without its bends behind islets, where a straight leg outside has more room."""
        rooms = [self._clearance(p) for p in line]
        kept, i = line[:1], 0
        while i < len(line) - 1:
            outside = (
                j
                for j in range(i + 2, min(i + _MOST_DEPTH + 2, len(line)))
                if max(rooms[i + 1 : j]) < 0.5 * min(rooms[i], rooms[j])
                and self._are_clear([line[i], line[j]], 2 * min(rooms[i + 1 : j]))
            )
            i = max(outside, default=i + 1)
            kept.append(line[i])
            yield 0.0
        return kept

    def is_open(self, a: Point, b: Point) -> bool:
        """Whether a leg may be taken, on whichever side of any islets it passes."""
        margin = 0.5 * min(self._clearance(a), self._clearance(b))
        return self.obstacles.are_clear(a, b, max(margin, _LEAST_MARGIN))

    def _are_clear(self, line: list[Point], margin: float = _LEAST_MARGIN) -> bool:
        return all(self.obstacles.are_clear(a, b, margin) for a, b in pairwise(line))

    def _find_clearance(self, p: Point) -> float:
        return self.obstacles.nearest(p, self.offing * _WAYPOINT_FACTOR)[0]

    def _sea_room(self, corner: Point, outward: Point, wanted: float) -> float:
        """How far out from a corner is clear of all else by as much: mid-channel, or `wanted`."""
        # A point far inside the other bank of a narrow channel would seem to have room.
        small = wanted / 10
        is_narrow = self.obstacles.nearest(moved(corner, outward, small), small)[0] < 0.9 * small
        room = small if is_narrow else wanted
        for _ in range(4):
            clearance, other = self.obstacles.nearest(moved(corner, outward, room), 0.9 * room)
            apart = minus(other, corner)
            if clearance >= 0.9 * room or dot(apart, outward) <= 0:
                break
            room = dot(apart, apart) / (2 * dot(apart, outward))
        return room


def _replace_bends(
    line: list[Point], change: Callable[[Point, Point, Point], list[Point]]
) -> Job[list[Point]]:
    """The line with each bend in turn replaced by what `change` makes of it and its neighbours."""
    kept = line[:1]
    for bend, after in pairwise(line[1:]):
        kept += change(kept[-1], bend, after)
        yield 0.0
    return kept + line[1:][-1:]


def _size(found: tuple[float, Point]) -> float:
    return abs(found[0])


def _along(end: Point, corner: Point, offset: float) -> float:
    return sqrt(max(0, dist(end, corner) ** 2 - offset**2))
