"""Each closed outline of a boundary, measured."""

from collections.abc import Sequence
from itertools import groupby
from math import fsum
from typing import NamedTuple

from sailings.geodesy import Ellipsoid, Position
from sailings.geodesy.geometry.along_line import rounding_m
from sailings.geodesy.geometry.areas import Enclosure, enclosure, strip
from sailings.geodesy.geometry.self_intersections import self_intersection
from sailings.jobs import Job, stage
from sailings.tools.common.boundaries import Edge, Part


class Touch(NamedTuple):
    """The names of two edges, and where they meet, unless they run along each other."""

    first: str
    second: str
    position: Position | None


class Ring(NamedTuple):
    part: Part
    enclosure: Enclosure
    area_m2: float
    touch: Touch | None

    @property
    def is_hole(self) -> bool:
        return self.part.outline.kind == "hole"

    @property
    def sense(self) -> str | None:
        if not self.area_m2:
            return None
        return "clockwise" if self.enclosure.signed_m2 > 0 else "anticlockwise"


def measure_rings(parts: Sequence[Part], earth: Ellipsoid) -> Job[list[Ring]]:
    rings = []
    for done, part in enumerate(parts):
        job = _measure(part, earth)
        rings.append((yield from stage(job, done / len(parts), (done + 1) / len(parts))))
    return rings


def _measure(part: Part, earth: Ellipsoid) -> Job[Ring]:
    strips = []
    # An edge of no length may still turn through longitude, at a pole.
    for edge in part.edges:
        strips.append(strip(edge.line))
        yield len(strips) / len(part.edges) / 2
    touch = yield from stage(_touch(part), 0.5, 1)
    found = enclosure(strips, earth)
    # Less than this is the rounding of the edges' positions.
    least_m2 = fsum(line.distance_m for line in part.lines) * rounding_m(earth) / 10
    area_m2 = abs(found.signed_m2)
    return Ring(part, found, area_m2 if area_m2 > least_m2 else 0.0, touch)


def _touch(part: Part) -> Job[Touch | None]:
    for loop in _loops([edge for edge in part.edges if edge.line.distance_m]):
        if found := (yield from self_intersection([edge.line for edge in loop])):
            return Touch(loop[found.first].name, loop[found.second].name, found.position)
    return None


def _loops(edges: list[Edge]) -> list[list[Edge]]:
    """A ring round a pole may be drawn with a slit along 180°. Without that it is a loop or two."""
    first_cut = next((index for index, edge in enumerate(edges) if edge.is_cut), 0)
    groups = groupby(edges[first_cut:] + edges[:first_cut], lambda edge: edge.is_cut)
    runs = [list(run) for is_cut, run in groups if not is_cut]
    return runs if all(run[0].line.start == run[-1].line.end for run in runs) else [edges]


def polygons(rings: Sequence[Ring]) -> list[list[Ring]]:
    """Each area, followed by its holes."""
    grouped: list[list[Ring]] = []
    for ring in rings:
        if ring.is_hole and grouped:
            grouped[-1].append(ring)
        else:
            grouped.append([ring])
    return grouped
