"""The errors of X Y Z, the grids and the datum shifts."""

import math

from pyproj import Transformer

from benchmarks.references import anywhere, apart_m, ask, output, uniform, worst, worst_of_each
from sailings import WGS84, Position, run
from sailings.geodesy.cartesian import from_cartesian, from_geodetic
from sailings.geodesy.datums import DATUMS
from sailings.notation.grids import read_grid


def _values(tool, **fields):
    texts = {
        name: f"{x.lat_deg:.24f}, {x.lon_deg:.24f}" if isinstance(x, Position) else str(x)
        for name, x in fields.items()
    }
    return run(tool, texts).to_dict()["values"]


def cartesian():
    yield "Height", "Round trip", "Against CartConvert"
    for low_km, high_km in (-10, 10), (-6300, -10), (10, 40_000), (40_000, 400_000):
        heights_m = (1000 * uniform(low_km, high_km) for _ in range(5000))
        points, errors_m = [from_geodetic(anywhere(), h_m, WGS84) for h_m in heights_m], []
        answers = ask("CartConvert -r", WGS84, [point.xyz_m for point in points])
        for point, (lat, lon, height_m) in zip(points, answers, strict=True):
            found, expected = from_cartesian(point.xyz_m, WGS84), (Position(lat, lon), height_m)
            errors_m.append(
                [
                    math.hypot(apart_m(found.position, position), found.height_m - h_m)
                    for position, h_m in (point[:2], expected)
                ]
            )
        yield f"{low_km:,} km to {high_km:,} km".replace("-", "−"), *worst_of_each(errors_m)


def grids():
    yield (
        "Where",
        "To the grid",
        "From UTM or UPS",
        "From MGRS",
        "Convergence",
        "Scale",
        "MGRS unlike",
    )
    regions = {
        "80°S to 84°N": lambda: Position(uniform(-80, 84), uniform(-180, 180)),
        "Norway and Svalbard": lambda: Position(uniform(55, 85), uniform(-1, 43)),
        "The poles": lambda: Position((uniform(79, 101) + 90) % 180 - 90, uniform(-180, 180)),
    }
    for label, somewhere in regions.items():
        points = [(somewhere(),) for _ in range(2000)]
        utms, squares, factors = (
            output(f"GeoConvert {flags}", points) for flags in ("-u -p 9", "-m -p 0", "-c -p 9")
        )
        utms = [[zone[:-1] + {"n": "north", "s": "south"}[zone[-1]], *rest] for zone, *rest in utms]
        backs = (output("GeoConvert -p 9", references) for references in (utms, squares))
        errors_m, turns_deg, scales, unlike = [], [], [], 0
        for (point,), utm, square, factor, *read in zip(
            points, utms, squares, factors, *backs, strict=True
        ):
            ours = _values("convert", position=point)
            reading_m = (
                apart_m(read_grid(" ".join(text)), Position(*map(float, position)))
                for text, position in zip((utm, square), read, strict=True)
            )
            grid_m = ours["easting_m"], ours["northing_m"]
            errors_m.append((math.dist(grid_m, list(map(float, utm[1:]))), *reading_m))
            turns_deg.append(abs(math.remainder(ours["convergence_deg"] - float(factor[0]), 360)))
            scales.append(abs(ours["scale"] - float(factor[1])))
            unlike += [ours["mgrs"]] != square
        sizes = f"{max(turns_deg):.0e}°", f"{max(scales):.0e}", str(unlike)
        yield label, *worst_of_each(errors_m), *sizes


def datums():
    yield "Shift", "Position"
    errors_m = {"To WGS 84": [], "From WGS 84": [], "From one datum to the next": []}
    keys = [key for key, datum in DATUMS.items() if datum.transformation]
    proj = {
        key: Transformer.from_pipeline(f"EPSG:{DATUMS[key].transformation.epsg}") for key in keys
    }
    for key, following in zip(keys, keys[1:] + keys[:1], strict=True):
        ways = (key, "wgs84"), ("wgs84", key), (key, following)
        for errors, (source, target) in zip(errors_m.values(), ways, strict=True):
            for _ in range(100):
                point, height_m = anywhere(), round(uniform(-100, 9000))
                expected = point.lat_deg, point.lon_deg
                for datum, direction in (source, "FORWARD"), (target, "INVERSE"):
                    if datum in proj:
                        expected = proj[datum].transform(*expected, height_m, direction=direction)[
                            :2
                        ]
                ours = _values(
                    "convert", position=point, height=height_m, datum=source, to_datum=target
                )
                shifted = Position(ours["shifted_lat_deg"], ours["shifted_lon_deg"])
                errors.append(apart_m(shifted, Position(*expected)))
    for label, errors in errors_m.items():
        yield label, worst(errors)


MEASURES = cartesian, grids, datums
