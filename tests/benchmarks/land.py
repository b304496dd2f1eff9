"""The check for land in CPython: against shapely, and a long route's edit against its opening."""

from itertools import pairwise
from random import Random
from time import process_time

import shapely

from benchmarks.result import Result
from sailings import Geodesic, Position, RhumbLine
from sailings.jobs import finish
from sailings.world.land import survey
from sailings_build.world.coast import land_polygons


def seconds(work):
    began = process_time()
    work()
    return process_time() - began


def measure():
    random, land = Random(1), land_polygons()
    tree = shapely.STRtree(land)
    places = [Position(random.uniform(-60, 60), random.uniform(-85, 85)) for _ in range(41)]
    lines = [Geodesic.between(*ends) for ends in pairwise(places)]

    def peer():
        for line in lines:
            points = (line.position_at(line.distance_m * i / 1000) for i in range(1001))
            path = shapely.LineString([(point.lon_deg, point.lat_deg) for point in points])
            shapely.intersection(path, land[tree.query(path, "intersects")])

    ours_s = seconds(lambda: [finish(survey([line])) for line in lines])
    to_ms = 1000 / len(lines)
    yield Result("An ocean-long line, against shapely", ours_s * to_ms, seconds(peer) * to_ms, "ms")

    for where, lat, lon in ("open ocean", 30, -60), ("Norway's skerries", 58, 4.8):
        points = [Position(lat + i / 12_500, lon + 7 * (i / 1e5) ** 2) for i in range(100_001)]
        legs = [RhumbLine.between(*ends) for ends in pairwise(points)]
        first_s = seconds(lambda legs=legs: finish(survey(legs, with_nearest=True)))
        edited = [RhumbLine.between(points[0], points[2]), *legs[2:]]
        again_s = seconds(lambda legs=edited: finish(survey(legs, with_nearest=True)))
        yield Result(f"100,000 legs, {where}: an edit, against opening", again_s, first_s, "s")
