"""Saving a route as a file, with notes on whatever the format changes or drops."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from sailings.errors import InputError
from sailings.formats.common.coordinates import rounded
from sailings.formats.decoding.limits import check_points
from sailings.formats.decoding.safe_xml import ILLEGAL
from sailings.formats.geojson import write_geojson
from sailings.formats.gpx import write_gpx
from sailings.formats.kml import write_kml
from sailings.formats.rtz import write_rtz
from sailings.formats.tables.csv_cells import csv_bytes, csv_line
from sailings.geodesy import WGS84, Ellipsoid, Geodesic
from sailings.jobs import Job
from sailings.navigation.legs import rhumb_legs_within
from sailings.navigation.route import MOST_POINTS, Route, Waypoint
from sailings.notation.style import UNITS_M
from sailings.notation.tokens import quoted

FORMATS = {"gpx": "GPX", "rtz": "RTZ", "kml": "KML", "geojson": "GeoJSON", "csv": "CSV"}
DEFAULT_TOLERANCE_M = 185.2  # 0.1 NM

_MEDIA_TYPES = {
    "gpx": "application/gpx+xml",
    "rtz": "application/xml",
    "kml": "application/vnd.google-earth.kml+xml",
    "geojson": "application/geo+json",
    "csv": "text/csv",
}
_LENGTHS = ("turn_radius_nm", "port_limit_nm", "starboard_limit_nm")
_A_SLICE = 200


class Export(NamedTuple):
    """A file's content. `extension` has no dot."""

    data: bytes
    extension: str
    media_type: str
    notes: list[str]


def write_route(
    route: Route, format: str, earth: Ellipsoid = WGS84, tolerance_m: float = DEFAULT_TOLERANCE_M
) -> Job[Export]:
    """The route in one of FORMATS.

    Where that cannot mark a great-circle leg, waypoints are added so that the rhumb lines between
    them stay within `tolerance_m` of it.
    """
    format = format.strip().lower()
    if format not in FORMATS:
        raise InputError(f"{quoted(format)} is not a format. Use {', '.join(FORMATS)}.")
    if not route.waypoints:
        raise InputError("The route has no waypoints to save.")
    check_points(len(route.waypoints))
    notes = _notes(route, format, earth)
    start = 0.0
    if format not in ("rtz", "csv") and any(w.line == "geodesic" for w in route.waypoints[1:]):
        count, start = len(route.waypoints), 0.5
        route = yield from _with_rhumb_legs(route, earth, tolerance_m, start)
        notes.insert(0, _added_note(FORMATS[format], len(route.waypoints) - count, tolerance_m))
    # KML and GeoJSON give each waypoint twice, in the line and as a point.
    total = len(route.waypoints) * (2 if format in ("kml", "geojson") else 1)
    pieces = []
    for count, piece in enumerate(_pieces(route, format, earth, notes), 1):
        pieces.append(piece)
        if not count % _A_SLICE:
            yield start + (1 - start) * min(count / total, 1)
    text = "".join(pieces)
    data = csv_bytes(text) if format == "csv" else text.encode()
    return Export(data, format, _MEDIA_TYPES[format], notes)


def _pieces(route: Route, format: str, earth: Ellipsoid, notes: list[str]) -> Iterator[str]:
    match format:
        case "gpx":
            return write_gpx(route)
        case "rtz":
            return write_rtz(route, notes)
        case "kml":
            return write_kml(route)
        case "geojson":
            return write_geojson(route, earth)
    return _write_csv(route)


def _write_csv(route: Route) -> Iterator[str]:
    lengths = [key for key in _LENGTHS if any(getattr(w, key) is not None for w in route.waypoints)]
    yield csv_line(["name", "lat_deg", "lon_deg", "line", *lengths])
    for index, waypoint in enumerate(route.waypoints):
        position, line = rounded(waypoint.position), waypoint.line if index else None
        own = [getattr(waypoint, key) for key in lengths]
        yield csv_line([waypoint.name, position.lat_deg, position.lon_deg, line, *own])


def _with_rhumb_legs(
    route: Route, earth: Ellipsoid, tolerance_m: float, share: float
) -> Job[Route]:
    """The route with its great circles broken up. Added waypoints are named GC 3.1, GC 3.2..."""
    waypoints = [route.waypoints[0]]
    for leg, (start, end) in enumerate(pairwise(route.waypoints), 1):
        if end.line == "geodesic":
            line = Geodesic.between(start.position, end.position, earth)
            try:
                between = rhumb_legs_within(line, tolerance_m)[1:-1]
            except InputError as error:
                raise InputError(f"Leg {leg}: {error.cause}") from None
            waypoints += [Waypoint(at, f"GC {leg}.{n}") for n, at in enumerate(between, 1)]
            if len(waypoints) + len(route.waypoints) - leg > MOST_POINTS:
                raise InputError(
                    f"Following the great circles so closely takes more than {MOST_POINTS:,} "
                    "waypoints. Allow a wider tolerance, or save the route as RTZ."
                )
        if end.line == "geodesic" or not leg % _A_SLICE:
            yield share * leg / len(route.waypoints)
        waypoints.append(end)
    return replace(route, waypoints=tuple(waypoints))


def _added_note(name: str, added: int, tolerance_m: float) -> str:
    tolerance_nm = tolerance_m / UNITS_M["NM"]
    within = f"{tolerance_nm:,.6g} NM" if tolerance_nm >= 0.01 else f"{tolerance_m:.6g} m"
    start = f"{name} cannot mark a great-circle leg"
    if not added:
        return f"{start}, but here the rhumb line keeps within {within} of each."
    return (
        f"{start}, so {added:,} waypoint{'s were' if added > 1 else ' was'} added. "
        f"The rhumb lines between them keep within {within} of the great circle."
    )


def _notes(route: Route, format: str, earth: Ellipsoid) -> list[str]:
    name, waypoints, notes = FORMATS[format], route.waypoints, []
    dropped = []
    if format not in ("rtz", "csv"):
        dropped += ["turn radii"] * any(w.turn_radius_nm is not None for w in waypoints)
        dropped += ["cross-track limits"] * any(
            w.port_limit_nm is not None or w.starboard_limit_nm is not None for w in waypoints
        )
    elif format == "csv" and route.name:
        dropped.append("the route's name")
    if dropped:
        notes.append(f"{name} has no place for {' or '.join(dropped)}.")
    if format == "csv" and any(waypoint.line == "geodesic" for waypoint in waypoints[1:]):
        notes.append(
            "Great-circle legs are marked in the column “line”, which a plotter may ignore."
        )
    if format == "kml" and len(waypoints) > 1:
        notes.append("A globe viewer draws each leg as a great circle, and not as a rhumb line.")
    names = "".join([route.name, *(waypoint.name for waypoint in waypoints)])
    if format in ("gpx", "rtz", "kml") and ILLEGAL.search(names):
        notes.append("Characters that XML cannot hold were replaced in names by \ufffd.")
    figure = earth.equatorial_radius_m, earth.flattening
    if figure != (WGS84.equatorial_radius_m, WGS84.flattening):
        notes.append(
            f"The positions are on {earth.name} and are not converted, "
            "but whatever opens the file will take them to be on WGS 84."
        )
    return notes
