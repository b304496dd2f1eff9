"""Each closed outline of a boundary, measured."""

from collections.abc import Sequence
from math import fsum
from typing import NamedTuple

from sailings.geodesy import Ellipsoid
from sailings.geodesy.geometry.along_line import rounding_m
from sailings.geodesy.geometry.areas import Enclosure, enclosure, strip
from sailings.geodesy.geometry.self_intersections import SelfIntersection, self_intersection
from sailings.jobs import Job, stage
from sailings.tools.common.boundaries import Part


class Ring(NamedTuple):
    """`touch` is where two of its edges meet, counting only those that have a length."""

    part: Part
    enclosure: Enclosure
    area_m2: float
    touch: SelfIntersection | None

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
    touch = yield from stage(self_intersection(part.lines), 0.5, 1)
    found = enclosure(strips, earth)
    # Less than this is the rounding of the edges' positions.
    least_m2 = fsum(line.distance_m for line in part.lines) * rounding_m(earth) / 10
    area_m2 = abs(found.signed_m2)
    return Ring(part, found, area_m2 if area_m2 > least_m2 else 0.0, touch)


def polygons(rings: Sequence[Ring]) -> list[list[Ring]]:
    """Each area, followed by its holes."""
    grouped: list[list[Ring]] = []
    for ring in rings:
        if ring.is_hole and grouped:
            grouped[-1].append(ring)
        else:
            grouped.append([ring])
    return grouped
