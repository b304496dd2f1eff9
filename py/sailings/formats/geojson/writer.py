"""Writing GeoJSON, which asks that a line be cut where it crosses 180°."""

import json
from collections.abc import Iterator, Sequence

from sailings.formats.common.coordinates import DECIMALS, decimal, rounded
from sailings.formats.common.export import ExportPlan, joined
from sailings.formats.geojson.reader import TRACE, add_to_checksum
from sailings.formats.geojson.vertices import vertices_of
from sailings.geodesy import Ellipsoid, Position, RhumbLine
from sailings.geodesy.angles import longitude_difference
from sailings.jobs import Job, stage
from sailings.navigation.routes.route import Route


def write_geojson(plan: ExportPlan) -> Job[bytes]:
    route, earth = plan.route, plan.earth
    vertices = yield from stage(vertices_of(route, earth, plan.tolerance_m, plan.notes), 0, 0.2)
    pieces = _pieces(route, vertices, earth)
    return (yield from stage(joined(pieces, len(vertices) + len(route.waypoints)), 0.2, 1))


def _pieces(route: Route, vertices: Sequence[Position], earth: Ellipsoid) -> Iterator[str]:
    """A line through the vertices, cut at 180°, and a named point for each waypoint."""
    yield '{"type": "FeatureCollection", "features": [\n'
    if len(route.waypoints) > 1:
        parts: list[list[str]] = [[]]
        checksum = 0
        for vertex in _cut_at_180(vertices, earth):
            if vertex:
                checksum = add_to_checksum(checksum, Position(*vertex))
                parts[-1].append(_pair(*vertex))
                yield ""
            else:
                parts.append([])
        arrays = [f"[{', '.join(part)}]" for part in parts]
        properties = {"name": route.name, TRACE: f"{checksum:08x}"}
        if len(arrays) > 1:
            yield _feature(properties, "MultiLineString", f"[{', '.join(arrays)}]") + ",\n"
        else:
            yield _feature(properties, "LineString", arrays[0]) + ",\n"
    for number, waypoint in enumerate(route.waypoints, 1):
        position = rounded(waypoint.position)
        properties = {"name": waypoint.name}
        if waypoint.all_remarks:
            properties["remark"] = waypoint.all_remarks
        point = _feature(properties, "Point", _pair(position.lat_deg, position.lon_deg))
        yield point + ("\n" if number == len(route.waypoints) else ",\n")
    yield "]}\n"


def _cut_at_180(
    vertices: Sequence[Position], earth: Ellipsoid
) -> Iterator[tuple[float, float] | None]:
    """Latitudes and longitudes, with None where the line goes from one edge to the other."""
    start, second = map(rounded, vertices[:2])
    lon_deg = 180.0 if start.lon_deg == -180 and second.lon_deg > 0 else start.lon_deg
    yield start.lat_deg, lon_deg
    for end in map(rounded, vertices[1:]):
        reach_deg = lon_deg + longitude_difference(start.lon_deg, end.lon_deg)
        if abs(reach_deg) > 180 + 10 ** -(DECIMALS + 1):
            edge_deg = 180.0 if reach_deg > 0 else -180.0
            lat_deg = start.lat_deg
            if lon_deg != edge_deg:
                lat_deg = _crossing_deg(start, end, earth)
                yield lat_deg, edge_deg
            yield None
            yield lat_deg, -edge_deg
            reach_deg -= 2 * edge_deg
        lon_deg = 180.0 if end.lon_deg == -180 and reach_deg > 0 else end.lon_deg
        yield end.lat_deg, lon_deg
        start = end


def _crossing_deg(start: Position, end: Position, earth: Ellipsoid) -> float:
    """The latitude in which the rhumb line crosses 180°, by halving."""
    if start.is_pole or end.is_pole:
        return start.lat_deg if start.is_pole else end.lat_deg
    line = RhumbLine.between(start, end, earth)
    near_m, far_m = 0.0, line.distance_m
    while far_m - near_m > 1e-12 * earth.equatorial_radius_m:
        middle_m = (near_m + far_m) / 2
        lon_deg = line.position_at(middle_m).lon_deg
        gone_deg = abs(longitude_difference(start.lon_deg, lon_deg))
        if gone_deg < 180 - abs(start.lon_deg):
            near_m = middle_m
        else:
            far_m = middle_m
    return round(line.position_at(near_m).lat_deg, DECIMALS)


def _pair(lat_deg: float, lon_deg: float) -> str:
    return f"[{decimal(lon_deg)}, {decimal(lat_deg)}]"


def _feature(properties: dict[str, str], kind: str, coordinates: str) -> str:
    return (
        f'{{"type": "Feature", "properties": {json.dumps(properties)}, '
        f'"geometry": {{"type": "{kind}", "coordinates": {coordinates}}}}}'
    )
