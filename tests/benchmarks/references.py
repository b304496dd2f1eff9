"""What the accuracy figures share: seeded inputs, GeographicLib's programs, and printed tables."""

import math
import random
import subprocess

from sailings import WGS84, Geodesic, Position

generator = random.Random()
uniform = generator.uniform

_UNITS = (("km", 1e3), ("m", 1), ("mm", 1e-3), ("µm", 1e-6))


def anywhere(most_deg=90):
    """Evenly over the surface, within so many degrees of the equator."""
    reach = math.sin(math.radians(most_deg))
    return Position(math.degrees(math.asin(uniform(-reach, reach))), uniform(-180, 180))


def apart_m(one, other, earth=WGS84):
    return Geodesic.between(one, other, earth).distance_m


def words(problem):
    """Numbers in full and without exponents, whose E the programs would take for east."""
    parts = [(x.lat_deg, x.lon_deg) if isinstance(x, Position) else (x,) for x in problem]
    return " ".join(x if isinstance(x, str) else f"{x:.24f}" for part in parts for x in part)


def output(command, problems):
    """A program's lines of output, split into words, given one problem a line."""
    lines = "\n".join(map(words, problems)) + "\n"
    done = subprocess.run(command.split(), input=lines, capture_output=True, text=True, check=True)
    return [line.split() for line in done.stdout.splitlines()]


def ask(command, earth, problems):
    """The same in numbers, from a program that takes an ellipsoid."""
    figure = f"-e {earth.equatorial_radius_m} {earth.flattening} -p 10"
    return [list(map(float, line)) for line in output(f"{command} {figure}", problems)]


def length(length_m):
    """To two figures, or three where it has three before the point."""
    unit, unit_m = next((u for u in _UNITS if length_m >= u[1] / 10), _UNITS[-1])
    if 0.1 <= (size := length_m / unit_m) < 1 and unit == "km":
        unit, size = "m", length_m
    return f"{size:.0f} {unit}" if size >= 10 else f"{size:.2g} {unit}"


def worst(errors_m):
    return length(max(map(abs, errors_m)))


def worst_of_each(rows_m):
    return [worst(column) for column in zip(*rows_m, strict=True)]


def show(measure):
    """Print a measure's rows as a table. Each has its own seed, so it can be run alone."""
    generator.seed(measure.__name__)
    headings, *rows = measure()
    print(f"\n{measure.__name__}\n\n| {' | '.join(headings)} |\n{'|---' * len(headings)}|")
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)
