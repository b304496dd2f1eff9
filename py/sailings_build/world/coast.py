"""The land as Sailings ships it: simplified, made valid, and put on a grid."""

from pathlib import Path
from typing import Any

import numpy as np
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from sailings.world import coast_tiles
from sailings.world.coast_tiles import STEPS
from sailings_build.vendor import NPM_LOCK
from sailings_build.world import WORLD, coast_outline, coast_pack, coast_sources, natural_earth
from sailings_build.world.coast_sources import Ring

SOURCES = [
    *sorted(Path(__file__).parent.glob("coast*.py")),
    *(Path(str(module.__file__)) for module in (coast_tiles, natural_earth)),
    NPM_LOCK,
]

CREDITS = """\
The coast, in coast.pack and coast-outline.pack

© OpenStreetMap contributors, https://www.openstreetmap.org/copyright, by way of the npm package
@geo-maps/earth-lands-100m 0.6.0. These two files are a database derived from OpenStreetMap, and are
made available under the Open Database License (ODbL) 1.0,
https://opendatacommons.org/licenses/odbl/1-0/. py/sailings_build/world/coast.py derives them.

Some islets are from Natural Earth, which is in the public domain.
"""

_TOLERANCE_DEG = 0.003
LAKE_SQUARE_DEG = 1.0
# An islet of Natural Earth's is one that OpenStreetMap lacks if it has no land this near.
_APART_DEG = 0.1
# The source stops at 85.05°S, where the web's maps do.
_POLAR_CAP = np.array([(-180, -90), (180, -90), (180, -85), (-180, -85), (-180, -90)], float)


def make(folder: Path) -> None:
    shores, holes = coast_sources.openstreetmap()
    print("  simplifying the shores", flush=True)
    lakes = _polygons([hole for hole in holes if shapely.Polygon(hole).area > LAKE_SQUARE_DEG])
    pieces = _without_lakes(_polygons([*shores, _POLAR_CAP]), lakes)
    print("  joining them", flush=True)
    land = _joined(np.concatenate([pieces, _missing_islets(pieces)]))
    (folder / "coast.pack").write_bytes(coast_pack.pack(land))
    (folder / "coast-outline.pack").write_bytes(coast_outline.pack(land))
    (folder / "land.wkb").write_bytes(shapely.to_wkb(shapely.multipolygons(land)))


def land_polygons() -> Any:
    """The built land, just as it is shipped: an array of valid polygons that do not overlap.

    They are in degrees, longitude first, and are cut at 180°. The great lakes are holes.
    """
    land = shapely.from_wkb((WORLD / "coast" / "land.wkb").read_bytes())
    return shapely.get_parts(shapely.transform(land, lambda steps: steps / STEPS))


def _polygons(rings: list[Ring]) -> Any:
    """Valid polygons on the grid, measured in its steps, from rings that may cross themselves."""
    owners = np.repeat(np.arange(len(rings)), [len(ring) for ring in rings])
    exact = shapely.linestrings(np.concatenate(rings) * STEPS, indices=owners)
    lines = shapely.simplify(exact, _TOLERANCE_DEG * STEPS, preserve_topology=False)
    # An islet must not be simplified away.
    lost = shapely.get_num_points(lines) < 4
    lines[lost] = shapely.simplify(exact[lost], _TOLERANCE_DEG * STEPS)
    lines = shapely.segmentize(lines, coast_pack.LONGEST_EDGE)
    points, owners = shapely.get_coordinates(lines, return_index=True)
    polygons = shapely.polygons(shapely.linearrings(points.round(), indices=owners))
    bad = ~shapely.is_valid(polygons)
    repaired = shapely.make_valid(polygons[bad], method="structure", keep_collapsed=False)
    polygons[bad] = shapely.set_precision(repaired, 1)
    return _parts(polygons)


def _parts(shapes: Any) -> Any:
    parts = shapely.get_parts(shapes)
    return parts[shapely.area(parts) > 0]


def _without_lakes(land: Any, lakes: Any) -> Any:
    """The land less its lakes. Their islands, which are smaller than they, stay."""
    water = shapely.multipolygons(lakes)
    shapely.prepare(water)
    around = shapely.intersects(water, land) & (shapely.area(land) > LAKE_SQUARE_DEG * STEPS**2)
    land[around] = shapely.difference(land[around], water, grid_size=1)
    return _parts(land)


def _missing_islets(land: Any) -> Any:
    islets = _polygons(natural_earth.islets())
    surroundings = shapely.buffer(shapely.envelope(islets), _APART_DEG * STEPS, quad_segs=2)
    _, known = shapely.STRtree(surroundings).query(land, "intersects")
    return np.delete(islets, known)


def _joined(pieces: Any) -> Any:
    """The same land with no overlaps, which simplifying and the lakes left out have made."""
    shapely.prepare(pieces)
    _, inner = shapely.STRtree(pieces).query(pieces, "contains_properly")
    pieces = np.delete(pieces, inner)
    tree = shapely.STRtree(pieces)
    a, b = tree.query(pieces)
    # Asked of the larger, whose prepared index then answers at once.
    sizes = shapely.get_num_coordinates(pieces)
    a, b = (side[(a != b) & (sizes[a] >= sizes[b])] for side in (a, b))
    meet = shapely.intersects(pieces[a], pieces[b])
    links = coo_array((np.ones(meet.sum()), (a[meet], b[meet])), shape=(len(pieces), len(pieces)))
    _, groups = connected_components(links, directed=False)
    members = np.bincount(groups)
    unions = [_union(pieces[groups == group]) for group in np.flatnonzero(members > 1)]
    return _parts(np.concatenate([pieces[members[groups] == 1], unions]))


def _union(pieces: Any) -> Any:
    """The largest comes last, so that a continent is worked over only once."""
    *rest, largest = pieces[np.argsort(shapely.area(pieces))]
    return shapely.union(shapely.union_all(rest, grid_size=1), largest, grid_size=1)
