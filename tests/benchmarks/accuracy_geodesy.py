"""The errors of X Y Z, the grids, the datum shifts, and the geometry between lines."""

import math

from pyproj import Transformer

from benchmarks.references import (
    anywhere,
    apart_m,
    ask,
    output,
    uniform,
    words,
    worst,
    worst_of_each,
)
from sailings import WGS84, Geodesic, Position
from sailings.geodesy.cartesian import from_cartesian, from_geodetic
from sailings.geodesy.datums import DATUMS
from sailings.notation.earth import read_earth
from sailings.notation.grids import read_grid
from sailings.tools import load


def _values(tool, **fields):
    texts = {
        name: f"{x.lat_deg:.24f}, {x.lon_deg:.24f}" if isinstance(x, Position) else str(x)
        for name, x in fields.items()
    }
    return load(tool).run(texts, brief=True).values()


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


def _lines_and_figures():
    for line in "geodesic", "rhumb":
        for name in "wgs84", "mars", "saturn":
            earth = read_earth(name)
            yield f"{line.capitalize()}, {earth.name}", {"line": line, "earth": name}, earth


def _reached(line, earth, runs):
    """The position and course at the end of each run: a start, a course and a distance."""
    answers = ask("RhumbSolve" if line == "rhumb" else "GeodSolve -E", earth, runs)
    return [
        (Position(lat, lon), run[1] if line == "rhumb" else course)
        for run, (lat, lon, course) in zip(runs, answers, strict=True)
    ]


def _legs_through(points, courses, line, earth):
    """For each point, a leg through it on its course, and the distance to it from the start."""
    radius_m = earth.equatorial_radius_m
    runs_m = [[side * radius_m * uniform(0.001, 0.45) for _ in points] for side in (-1, 1)]
    starts, ends = (
        _reached(line, earth, list(zip(points, courses, m, strict=True))) for m in runs_m
    )
    return [(a[0], b[0], -m) for a, b, m in zip(starts, ends, runs_m[0], strict=True)]


def offtrack():
    yield "Line", "Across", "Along", "Foot"
    for label, fields, earth in _lines_and_figures():
        feet, courses = [anywhere(55) for _ in range(200)], [uniform(0, 360) for _ in range(200)]
        legs = _legs_through(feet, courses, fields["line"], earth)
        runs = [
            (foot, course + 90, earth.equatorial_radius_m * uniform(-0.1, 0.1))
            for foot, course in zip(feet, courses, strict=True)
        ]
        errors_m = []
        for (start, end, along_m), (foot, _, across_m), (position, _) in zip(
            legs, runs, _reached("geodesic", earth, runs), strict=True
        ):
            ours = _values("offtrack", **{"from": start}, to=end, position=position, **fields)
            off_m = apart_m(Position(ours["lat_deg"], ours["lon_deg"]), foot, earth)
            errors_m.append((ours["across_m"] - across_m, ours["along_m"] - along_m, off_m))
        yield label, *worst_of_each(errors_m)


def crossing():
    yield "Lines", "Position", "Along either"
    for label, fields, earth in _lines_and_figures():
        points, courses = [anywhere(55) for _ in range(200)], [uniform(0, 360) for _ in range(200)]
        turned = [course + uniform(5, 175) for course in courses]
        firsts, seconds = (
            _legs_through(points, c, fields["line"], earth) for c in (courses, turned)
        )
        errors_m = []
        for point, first, second in zip(points, firsts, seconds, strict=True):
            ends = {
                "from": first[0],
                "to": first[1],
                "second_from": second[0],
                "second_to": second[1],
            }
            ours = _values("crossing", **ends, **fields)
            along_m = max(abs(ours["along_m"] - first[2]), abs(ours["second_along_m"] - second[2]))
            errors_m.append(
                (apart_m(Position(ours["lat_deg"], ours["lon_deg"]), point, earth), along_m)
            )
        yield label, *worst_of_each(errors_m)


def area():
    yield "Edges", "Area", "Perimeter"
    for label, fields, earth in _lines_and_figures():
        polygons = []
        for _ in range(200):
            centre, size_m = anywhere(), earth.equatorial_radius_m * 10 ** uniform(-5, 0)
            runs = (
                (course + uniform(0, 45), size_m * uniform(0.5, 1)) for course in range(0, 360, 45)
            )
            polygons.append([Geodesic.from_course(centre, *run, earth).end for run in runs])
        lines = [line for polygon in polygons for line in [*zip(polygon), ()]]
        answers = ask(
            "Planimeter -R" if fields["line"] == "rhumb" else "Planimeter -E", earth, lines
        )
        errors_m2, errors_m = [], []
        for polygon, (_, perimeter_m, area_m2) in zip(polygons, answers, strict=True):
            ours = _values("area", points="\n".join(words([p]) for p in polygon), **fields)
            errors_m2.append(abs(ours["area_m2"] - abs(area_m2)))
            errors_m.append(ours["perimeter_m"] - perimeter_m)
        most_m2 = max(errors_m2)
        size = f"{most_m2:.2g} m²" if most_m2 < 100 else f"{most_m2 / 1e6:.2g} km²"
        yield label, size, worst(errors_m)


MEASURES = cartesian, grids, datums, offtrack, crossing, area
