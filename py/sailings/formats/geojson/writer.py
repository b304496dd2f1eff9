"""Writing GeoJSON."""

import json
from collections.abc import Iterator, Sequence

from sailings.formats.common.coordinates import decimal, rounded
from sailings.formats.common.export import ExportPlan, joined
from sailings.formats.geojson.antimeridian import cut_vertices
from sailings.formats.geojson.reader import TRACE, add_to_checksum
from sailings.formats.geojson.vertices import vertices_of
from sailings.geodesy import Ellipsoid, Position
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
        for vertex in cut_vertices(vertices, earth):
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
        properties = {"name": waypoint.name} | (
            {"remark": waypoint.remark} if waypoint.remark else {}
        )
        point = _feature(properties, "Point", _pair(position.lat_deg, position.lon_deg))
        yield point + ("\n" if number == len(route.waypoints) else ",\n")
    yield "]}\n"


def _pair(lat_deg: float, lon_deg: float) -> str:
    return f"[{decimal(lon_deg)}, {decimal(lat_deg)}]"


def _feature(properties: dict[str, str], kind: str, coordinates: str) -> str:
    return (
        f'{{"type": "Feature", "properties": {json.dumps(properties)}, '
        f'"geometry": {{"type": "{kind}", "coordinates": {coordinates}}}}}'
    )
