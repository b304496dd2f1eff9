"""The universal grids: UTM's sixty zones from 80°S to 84°N, and UPS round each pole."""

from contextlib import suppress
from math import floor
from typing import NamedTuple

from sailings.errors import InputError
from sailings.geodesy.angles import longitude_difference
from sailings.geodesy.ellipsoid import Ellipsoid
from sailings.geodesy.grids import kruger, stereographic
from sailings.geodesy.position import Position

UPS = 0  # in place of a zone's number
BANDS = "CDEFGHJKLMNPQRSTUVWX"
UTM_SCALE, UPS_SCALE = 0.9996, 0.994


class GridPoint(NamedTuple):
    """Coordinates in one zone and hemisphere."""

    zone: int
    north: bool
    easting_m: float
    northing_m: float


class Projected(NamedTuple):
    """A position on its grid. The convergence is the true bearing of grid north."""

    point: GridPoint
    convergence_deg: float
    scale: float
    projection: kruger.Transverse | stereographic.Polar


def zone_of(position: Position) -> int:
    """A zone holds its western and southern edges."""
    lat_deg, lon_deg = position.lat_deg, floor(position.lon_deg)
    if not -80 <= lat_deg < 84:
        return UPS
    if 56 <= lat_deg < 64 and 3 <= lon_deg < 6:  # Norway
        return 32
    if lat_deg >= 72 and 0 <= lon_deg < 42:  # Svalbard
        return 31 + 2 * ((lon_deg + 3) // 12)
    return lon_deg // 6 + 31


def central_meridian_deg(zone: int) -> float:
    return 6.0 * zone - 183


def band_of(lat_deg: float) -> str:
    return BANDS[min(floor(lat_deg) // 8 + 10, 19)]


def band_limits_deg(band: str) -> tuple[int, int]:
    south_deg = 8 * BANDS.index(band) - 80
    return south_deg, south_deg + (12 if band == "X" else 8)


def false_origin_m(zone: int, north: bool) -> tuple[float, float]:
    return (2e6, 2e6) if zone == UPS else (5e5, 0.0 if north else 1e7)


def to_grid(position: Position, ellipsoid: Ellipsoid, zone: int | None = None) -> Projected:
    """The position in a zone that reaches it, by default its standard one."""
    zone, north = zone_of(position) if zone is None else zone, position.lat_deg >= 0
    found: kruger.Transverse | stereographic.Polar
    if zone == UPS:
        scale, found = UPS_SCALE, stereographic.project(position, north, ellipsoid)
    else:
        dlon_deg = longitude_difference(central_meridian_deg(zone), position.lon_deg)
        scale, found = UTM_SCALE, kruger.project(position.lat_deg, dlon_deg, ellipsoid)
    east_m, north_m = false_origin_m(zone, north)
    point = GridPoint(zone, north, east_m + scale * found.x_m, north_m + scale * found.y_m)
    return Projected(point, found.convergence_deg, scale * found.scale, found)


def from_grid(point: GridPoint, ellipsoid: Ellipsoid) -> Position:
    east_m, north_m = false_origin_m(point.zone, point.north)
    x_m, y_m = point.easting_m - east_m, point.northing_m - north_m
    if point.zone == UPS:
        return stereographic.unproject(x_m / UPS_SCALE, y_m / UPS_SCALE, point.north, ellipsoid)
    lat_deg, dlon_deg = kruger.unproject(x_m / UTM_SCALE, y_m / UTM_SCALE, ellipsoid)
    return Position(lat_deg, central_meridian_deg(point.zone) + dlon_deg)


def check_reach(position: Position, ellipsoid: Ellipsoid, zone: int) -> None:
    """Refuse a numbered zone whose grid does not reach the position."""
    # The projection is infinite on the equator 90° from the central meridian.
    if abs(longitude_difference(central_meridian_deg(zone), position.lon_deg)) <= 60:
        with suppress(InputError):
            return check_range(to_grid(position, ellipsoid, zone).point)
    standard = zone_of(position)
    grid = "on UPS" if standard == UPS else f"in zone {standard}"
    raise InputError(f"The grid of zone {zone} does not reach this position, which is {grid}.")


def check_range(point: GridPoint) -> None:
    """Refuse figures that lie off the grid, which overlaps its neighbours by 100 km or more."""
    if point.zone == UPS:
        eastings_km = northings_km = (1200, 2800) if point.north else (700, 3300)
    else:
        eastings_km, northings_km = (0, 1000), (0, 9600) if point.north else (900, 10_000)
    for name, length_m, (least_km, most_km) in (
        ("easting, which comes first,", point.easting_m, eastings_km),
        ("northing", point.northing_m, northings_km),
    ):
        if not least_km <= length_m / 1000 <= most_km:
            raise InputError(
                f"On this grid the {name} runs from {least_km * 1000:,} to {most_km * 1000:,} m."
            )
