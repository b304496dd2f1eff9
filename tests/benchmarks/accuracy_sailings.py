"""The errors of the two lines, and of the papers' and textbook methods."""

import math
from contextlib import suppress

from benchmarks.references import (
    anywhere,
    apart_m,
    ask,
    generator,
    length,
    uniform,
    worst,
    worst_of_each,
)
from navigation.test_separation import brute_force_m
from published.vincenty import LINES
from sailings import WGS84, Geodesic, InputError, Position, RhumbLine
from sailings.geodesy import vincenty
from sailings.navigation.methods import kos, textbook
from sailings.navigation.tracks.separation import farthest
from sailings.notation.earth import read_earth
from sailings.tools import load


def _slight(most_deg=1):
    """Either way, and as likely to be of any order down to a billionth of the most."""
    return generator.choice((-1, 1)) * most_deg * 10 ** uniform(-9, 0)


def _hard_legs(count):
    """Random, short, on and near a parallel, near a meridian, near a pole, and across 180°."""
    for _ in range(count):
        a, b = anywhere(88), anywhere(88)
        yield a, b
        yield a, Position(a.lat_deg + _slight(), a.lon_deg + _slight())
        yield a, Position(a.lat_deg, b.lon_deg)
        yield a, Position(a.lat_deg + _slight(), b.lon_deg)
        yield a, Position(b.lat_deg, a.lon_deg + _slight())
        yield Position(math.copysign(90 - 10 ** uniform(-2, 0.5), a.lat_deg), a.lon_deg), b
        yield Position(a.lat_deg, uniform(170, 180)), Position(b.lat_deg, uniform(-180, -170))


def rhumb_lines():
    yield "Figure", "Length", "Sideways (course error × length)", "Position"
    for name in "wgs84", "bessel1841", "mars", "saturn":
        earth, legs, errors_m = read_earth(name), list(_hard_legs(300)), []
        answers = ask("RhumbSolve -i", earth, legs)
        runs = [(start, *answer[:2]) for (start, _), answer in zip(legs, answers, strict=True)]
        ends = ask("RhumbSolve", earth, runs)
        for leg, (start, course, distance_m), end in zip(legs, runs, ends, strict=True):
            line = RhumbLine.between(*leg, earth)
            turn = math.radians(math.remainder(line.initial_course_deg - course, 360))
            reached = RhumbLine.from_course(start, course, distance_m, earth).end
            off_m = apart_m(reached, Position(*end[:2]), earth)
            errors_m.append((line.distance_m - distance_m, turn * distance_m, off_m))
        yield earth.name, *worst_of_each(errors_m)


def _geodesic_errors(inverse, direct, lines):
    lengths_m, positions_m = [], []
    for earth, start, end, course, distance_m in lines:
        positions_m.append(apart_m(direct(start, course, distance_m, earth).end, end, earth))
        with suppress(InputError):  # where Vincenty's does not converge
            lengths_m.append(inverse(start, end, earth).distance_m - distance_m)
    return worst(lengths_m), worst(positions_m)


def _solved(earth, legs):
    answers = ask("GeodSolve -E -i", earth, legs)
    return [(earth, *leg, a[0], a[2]) for leg, a in zip(legs, answers, strict=True)]


def _antipodal_legs(count):
    for start in (anywhere(88) for _ in range(count)):
        yield start, Position(uniform(-1, 1) - start.lat_deg, start.lon_deg + uniform(179, 181))


def geodesics():
    yield "Figure", "Karney, length", "Karney, position", "Vincenty, length", "Vincenty, position"
    sets = {}
    for name in "wgs84", "mars", "uranus", "jupiter", "saturn", "ellipsoid:60268000,1/8":
        earth, legs = read_earth(name), [*_hard_legs(250), *_antipodal_legs(250)]
        label = "Saturn's radius, flattening 1/8" if ":" in name else earth.name
        sets[label] = _solved(earth, legs)
    sets["The six published lines"] = [
        (read_earth(name), Position(*start), Position(*end), course, distance_m)
        for name, start, end, course, _, distance_m in LINES.values()
    ]
    for label, lines in sets.items():
        karney = _geodesic_errors(Geodesic.between, Geodesic.from_course, lines)
        yield label, *karney, *_geodesic_errors(vincenty.inverse, vincenty.direct, lines)


def vincentys_failures():
    yield "Lines that end within 1° of the antipode", "Not converged", "The shortest of those"
    failed_m = []
    for earth, start, end, _, distance_m in (lines := _solved(WGS84, list(_antipodal_legs(2000)))):
        try:
            vincenty.inverse(start, end, earth)
        except InputError:
            failed_m.append(distance_m)
    yield f"{len(lines):,}", f"{len(failed_m):,}", f"{min(failed_m) / 1000:,.0f} km"


def kos_series():
    yield "Figure", "Length"
    for earth in map(read_earth, ("wgs84", "saturn")):
        legs = [
            (Position(south, 0), Position(north, 0), earth)
            for south in range(-90, 90, 5)
            for north in range(south + 5, 91, 5)
        ]
        errors_m = (
            kos.special_sailing(*leg).reckonings[-1].distance_m - RhumbLine.between(*leg).distance_m
            for leg in legs
        )
        yield earth.name, worst(errors_m)


def textbook_sailings():
    yield "Leg", "Mid-latitude", "Mercator", "Spherical great circle"
    methods = (
        (textbook.mid_latitude_between, RhumbLine),
        (textbook.mercator_between, RhumbLine),
        (textbook.great_circle_between, Geodesic),
    )
    for miles in 100, 600, 3000:
        errors_m = []
        while len(errors_m) < 2000:
            start = Position(uniform(-60, 60), 0)
            leg = start, Geodesic.from_course(start, uniform(0, 360), miles * 1852).end, WGS84
            if abs(leg[1].lat_deg) <= 60:
                errors_m.append(
                    [
                        by(*leg).leg.distance_m - line.between(*leg).distance_m
                        for by, line in methods
                    ]
                )
        yield f"{miles:,} NM", *worst_of_each(errors_m)


def williams():
    yield "Figure", "Every 5°", "Every 1°"
    for name in "nautical", "wgs84", "jupiter":
        passage = {"from": "0, 0", "to": "45, 90", "earth": name}
        reports = (load("track").begin({**passage, "every": every}) for every in ("5°", "1°"))
        yield read_earth(name).name, *(length(r.values()["spline_error_m"]) for r in reports)


def separation():
    yield "Figure", "Separation"
    for earth in map(read_earth, ("wgs84", "nautical", "saturn")):
        legs = [(anywhere(80), anywhere(80), earth) for _ in range(10)]
        yield earth.name, worst(farthest(*leg).distance_m - brute_force_m(*leg, 32) for leg in legs)


MEASURES = (
    rhumb_lines,
    geodesics,
    vincentys_failures,
    kos_series,
    textbook_sailings,
    williams,
    separation,
)
