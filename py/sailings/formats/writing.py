"""Saving a route as a file, with notes on whatever the format changes or drops."""

import re
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from sailings.errors import InputError, blaming
from sailings.formats.common.names import distinct, file_stem
from sailings.formats.common.shapes import each
from sailings.formats.common.vertices import vertices_of
from sailings.formats.csv_route import write_csv
from sailings.formats.decoding.limits import check_points
from sailings.formats.geojson import write_geojson
from sailings.formats.gpx import write_gpx
from sailings.formats.kml import write_kml
from sailings.formats.losses import added_note, loss_notes, written_tolerance
from sailings.formats.rtz.source_file import origin_of
from sailings.formats.rtz.writer import write_rtz
from sailings.formats.tables.csv_cells import csv_bytes
from sailings.geodesy import WGS84, Ellipsoid, Geodesic
from sailings.jobs import Job, stage
from sailings.navigation.routes.passage import lay_off
from sailings.navigation.routes.route import MOST_POINTS, Route, Waypoint
from sailings.navigation.routes.schedule import Schedule, Voyage
from sailings.navigation.routes.thinning import Fit, fitting
from sailings.navigation.tracks.legs import rhumb_legs_within
from sailings.notation.tokens import quoted
from sailings.notation.voyage import read_voyage


class Format(NamedTuple):
    name: str
    media_type: str
    marks_legs: bool = False


# RTZ has no media type, and Android renames a download of application/xml to end in .xml.
_RTZ = Format("RTZ", "application/octet-stream", marks_legs=True)
FORMATS = {
    "gpx": Format("GPX", "application/gpx+xml"),
    "rtz": _RTZ,
    "rtz1.0": _RTZ,
    "kml": Format("KML", "application/vnd.google-earth.kml+xml"),
    "geojson": Format("GeoJSON", "application/geo+json"),
    "csv": Format("CSV", "text/csv", marks_legs=True),
}
DEFAULT_TOLERANCE_M = 185.2  # 0.1 NM
PLOTTER_POINTS = 50
LARGEST_RTZ_BYTES = 400_000
_A_SLICE = 200


class Export(NamedTuple):
    """A file. `fit` is how a route too long for some plotters could be made short enough."""

    data: bytes
    name: str
    media_type: str
    notes: list[str]
    fit: Fit | None = None


def rtz_format(route: Route) -> str:
    """The version that the route came in, or else 1.0, which every unit takes."""
    origin = origin_of(route)
    return "rtz" if origin and origin.version == "1.2" else "rtz1.0"


def write_route(
    route: Route,
    format: str,
    earth: Ellipsoid = WGS84,
    tolerance_m: float = DEFAULT_TOLERANCE_M,
    fields: Mapping[str, str] = {},
    name_length: int | None = None,
    streamed: bool = False,
) -> Job[Export]:
    """The route in one of FORMATS, sailed as the text of the route tool's `fields` says.

    Where that cannot mark a great-circle leg, waypoints are added so that the rhumb lines between
    them stay within `tolerance_m` of it. An RTZ route is given the name of its file, unless it is
    `streamed` and so has none.
    """
    format = format.strip().lower()
    if format not in FORMATS:
        raise InputError(f"{quoted(format)} is not a format. Use {', '.join(FORMATS)}.")
    if not route.waypoints:
        raise InputError("The route has no waypoints to save.")
    check_points(len(route.waypoints))
    kind, voyage, given = FORMATS[format], read_voyage(fields), route
    notes = loss_notes(route, voyage, kind.name, earth)
    if not kind.marks_legs and any(w.line == "geodesic" for w in route.waypoints[1:]):
        route = yield from stage(_with_points_added(route, earth, tolerance_m), 0, 0.3)
        added = len(route.waypoints) - len(given.waypoints)
        notes.insert(0, added_note(kind.name, added, tolerance_m))
    route = yield from stage(_named(route, name_length, format == "gpx", notes), 0.3, 0.3)
    stem = re.sub(r"[^\w-]+", "-", route.name).strip("-")[:60] or "route"
    if kind is _RTZ and not streamed:
        stem = file_stem(route.name)
        if route.name not in ("", stem):
            notes.append(f"An ECDIS needs the route named as its file, so both are {quoted(stem)}.")
        route = replace(route, name=stem)

    text = yield from stage(_text(route, format, earth, tolerance_m, voyage, notes), 0.3, 0.9)
    data, fit = csv_bytes(text) if format == "csv" else text.encode(), None
    if kind is _RTZ and len(data) > LARGEST_RTZ_BYTES:
        notes.append(
            f"The file is {len(data) / 1000:,.0f} kB. "
            f"An ECDIS may refuse one of more than {LARGEST_RTZ_BYTES // 1000} kB."
        )
    if format == "gpx" and len(route.waypoints) > PLOTTER_POINTS:
        fit = yield from stage(fitting(given, earth, PLOTTER_POINTS), 0.9, 1)
        notes.append(_length_note(len(route.waypoints), fit))
    return Export(data, f"{stem}.{kind.name.lower()}", kind.media_type, notes, fit)


def _text(
    route: Route,
    format: str,
    earth: Ellipsoid,
    tolerance_m: float,
    voyage: Voyage,
    notes: list[str],
) -> Job[str]:
    if format == "kml":
        pieces = write_kml(route)
    elif format == "geojson":
        vertices = yield from stage(vertices_of(route, earth, tolerance_m, notes), 0, 0.2)
        pieces = write_geojson(route, vertices, earth)
    else:
        schedule = yield from stage(_schedule(route, format, earth, voyage), 0, 0.2)
        if FORMATS[format] is _RTZ:
            version = "1.0" if format == "rtz1.0" else "1.2"
            return (yield from stage(write_rtz(route, voyage, schedule, version, notes), 0.2, 1))
        pieces = (write_gpx if format == "gpx" else write_csv)(route, schedule)
    # KML and GeoJSON give each waypoint twice, in the line and as a point.
    total, made = len(route.waypoints) * (2 if format in ("kml", "geojson") else 1), []
    for count, piece in enumerate(pieces, 1):
        made.append(piece)
        if not count % _A_SLICE:
            yield 0.2 + 0.8 * min(count / total, 1)
    return "".join(made)


def _schedule(route: Route, format: str, earth: Ellipsoid, voyage: Voyage) -> Job[Schedule | None]:
    """The times along the legs that the file will have, or None if there is nothing to say."""
    has_own = any(w.speed_kn or w.stay_s is not None for w in route.waypoints)
    if not (has_own or voyage.departure or voyage.speed_kn):
        return None
    if not FORMATS[format].marks_legs:
        waypoints = yield from each(
            route.waypoints, lambda w: w if w.line == "rhumb" else replace(w, line="rhumb")
        )
        route = replace(route, waypoints=tuple(waypoints))
    return Schedule.of((yield from lay_off(route, earth)), voyage)


def _with_points_added(route: Route, earth: Ellipsoid, tolerance_m: float) -> Job[Route]:
    """The route with waypoints along its great circles, named GC 3.1, GC 3.2 and so on."""
    waypoints = [route.waypoints[0]]
    for leg, (start, end) in enumerate(pairwise(route.waypoints), 1):
        if end.line == "geodesic":
            line = Geodesic.between(start.position, end.position, earth)
            try:
                between = rhumb_legs_within(line, tolerance_m)[1:-1]
            except InputError as error:
                raise InputError(f"Leg {leg}: {error.cause}") from None
            waypoints += [
                Waypoint(at, f"GC {leg}.{n}", "geodesic", speed_kn=end.speed_kn)
                for n, at in enumerate(between, 1)
            ]
            if len(waypoints) + len(route.waypoints) - leg > MOST_POINTS:
                raise InputError(
                    f"Following the great circles so closely takes more than {MOST_POINTS:,} "
                    "waypoints. Allow a wider tolerance, or save the route as RTZ."
                )
        if end.line == "geodesic" or not leg % _A_SLICE:
            yield leg / len(route.waypoints)
        waypoints.append(end)
    return replace(route, waypoints=tuple(waypoints))


def _named(route: Route, length: int | None, name_all: bool, notes: list[str]) -> Job[Route]:
    if length is None and not name_all:
        return route
    olds = [waypoint.name for waypoint in route.waypoints]
    with blaming("name-length"):
        names = yield from distinct(olds, length, name_all)
    if changed := [(old, new) for old, new in zip(olds, names, strict=True) if old and old != new]:
        old, new = changed[0]
        notes.append(
            f"Names changed to be short and unlike: {len(changed):,}, "
            f"such as {quoted(old)} to {quoted(new)}."
        )
    elif length is None and len({(w.name, w.position) for w in route.waypoints if w.name}) > len(
        set(filter(None, olds))
    ):
        notes.append(
            "Different places share a name, and a plotter may keep only one of them. "
            "Choose a name length to have the names made unlike."
        )
    waypoints = yield from each(
        zip(route.waypoints, names, strict=True),
        lambda pair: pair[0] if pair[0].name == pair[1] else replace(pair[0], name=pair[1]),
    )
    return replace(route, waypoints=tuple(waypoints))


def _length_note(points: int, fit: Fit | None) -> str:
    note = f"The route has {points:,} points, and some plotters take only {PLOTTER_POINTS}."
    if not fit:
        return f"{note} No tolerance brings it within that."
    how = "Thinned to" if fit.thinned else "With a tolerance of"
    return f"{note} {how} {written_tolerance(fit.tolerance_m)} it has {fit.points}."
