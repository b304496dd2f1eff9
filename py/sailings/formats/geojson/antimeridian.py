"""A route's line cut where it crosses 180°, as GeoJSON asks."""

from collections.abc import Iterator, Sequence

from sailings.formats.common.coordinates import DECIMALS, rounded
from sailings.geodesy import Ellipsoid, Position, RhumbLine
from sailings.geodesy.angles import longitude_difference


def cut_vertices(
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
