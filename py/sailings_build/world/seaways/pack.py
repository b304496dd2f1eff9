"""Writing the graph in the layout that sailings/world/seaways/layout.py describes."""

import gzip
from typing import Any

import numpy as np

from sailings.world.coast_tiles import FULL_TURN, STEPS
from sailings.world.seaways.layout import EDGE_BIAS, LAKE_FLAG
from sailings_build.world.coast_pack import integer_bytes
from sailings_build.world.seaways.links import grades
from sailings_build.world.seaways.shore import lon_lat


def pack(points: Any, clearances: Any, at_sea: Any, edges: Any) -> bytes:
    used = np.unique(edges)
    x, y = ((lon_lat(points[used]) + np.array([180, 90])) * STEPS).round().astype(np.int64).T
    keys = y // STEPS * FULL_TURN + x % FULL_TURN
    order = np.lexsort((y, keys))
    used = used[order]
    numbers = np.zeros(len(points), np.int64)
    numbers[used] = np.arange(len(used))
    tails, heads = np.concatenate([numbers[edges], numbers[edges[:, ::-1]]]).T
    by_tail = np.lexsort((heads, tails))
    columns = [
        np.diff(keys[order], prepend=0),
        y[order] % STEPS,
        grades(clearances[used]) + np.where(at_sea[used], 0, LAKE_FLAG),
        np.bincount(tails, minlength=len(used)),
        (heads - tails)[by_tail] + EDGE_BIAS,
    ]
    counts = np.array([len(used), len(tails)], "<u4").tobytes()
    return gzip.compress(counts + b"".join(map(integer_bytes, columns)), mtime=0)
