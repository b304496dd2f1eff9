"""Each country's codes and names, and where a chart can write its name."""

import json
from collections.abc import Iterator
from itertools import accumulate
from math import cos, radians
from typing import Any

import shapely
from shapely.ops import polylabel

from sailings_build.vendor import NODE_MODULES

_ATLAS = NODE_MODULES / "world-atlas" / "countries-50m.json"


def label_points() -> dict[str, tuple[float, float]]:
    """A latitude and longitude for each numeric ISO 3166 code, the largest country first."""
    atlas = json.loads(_ATLAS.read_text("utf-8"))
    lands: dict[str, list[Any]] = {}
    for country in atlas["objects"]["countries"]["geometries"]:
        if "id" in country:
            lands.setdefault(country["id"], []).extend(_polygons(country, atlas))
    points = {}
    for number in sorted(lands, key=lambda number: -sum(map(_area, lands[number]))):
        point = polylabel(max(lands[number], key=_area), 0.02)
        points[number] = point.y, (point.x + 180) % 360 - 180
    return points


def _area(polygon: Any) -> float:
    return float(polygon.area * cos(radians(polygon.centroid.y)))


def _polygons(country: Any, atlas: Any) -> Iterator[Any]:
    for rings in [country["arcs"]] if country["type"] == "Polygon" else country["arcs"]:
        shell, *holes = (_ring(arcs, atlas) for arcs in rings)
        if abs(shell[0][0] - shell[-1][0]) > 180:  # round the pole, with the coast as its hole
            shell, holes = [*holes[0], (holes[0][-1][0], -90), (holes[0][0][0], -90)], []
        parts = shapely.get_parts(shapely.Polygon(shell, holes).buffer(0))
        yield from (part for part in parts if not part.is_empty)


def _ring(arcs: list[int], atlas: Any) -> list[tuple[float, float]]:
    """TopoJSON's steps as longitudes and latitudes, carried on past 180° without a jump."""
    (x_scale, y_scale), (west, south) = atlas["transform"]["scale"], atlas["transform"]["translate"]
    ring: list[tuple[float, float]] = []
    for index in arcs:
        xs, ys = map(accumulate, zip(*atlas["arcs"][index if index >= 0 else ~index], strict=True))
        points = list(zip(xs, ys, strict=True))
        for x, y in points if index >= 0 else reversed(points):  # ~index is that arc backward
            lon = west + x * x_scale
            turns = round((ring[-1][0] - lon) / 360) if ring else 0
            ring.append((lon + 360 * turns, south + y * y_scale))
    return ring
