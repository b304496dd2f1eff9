"""Writing the graph in the layout that sailings/world/seaways/layout.py describes."""

import gzip
from typing import Any

import numpy as np

from sailings.world.seaways.layout import EDGE_BIAS, FULL_TURN, LAKE_FLAG, STEPS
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
        grades(clearances[used]) + LAKE_FLAG * ~at_sea[used],
        np.bincount(tails, minlength=len(used)),
        (heads - tails)[by_tail] + EDGE_BIAS,
    ]
    planes = (column.astype("<i4").view("4u1").T.tobytes() for column in columns)
    return gzip.compress(
        np.array([len(used), len(tails)], "<u4").tobytes() + b"".join(planes), mtime=0
    )
