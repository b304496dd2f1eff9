"""The Military Grid Reference System, which letters the 100 km squares of UTM and UPS."""

from math import floor
from typing import NamedTuple

from sailings.errors import InputError
from sailings.geodesy.ellipsoid import Ellipsoid
from sailings.geodesy.grids.utm import UPS, GridPoint, band_limits_deg, band_of, from_grid

SQUARE_M = 100_000
MOST_DIGITS = 11  # of each coordinate: a micrometre

_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"
_WEST, _EAST = "JKLPQRSTUXYZ", "ABCFGHJKLPQR"
# Each polar band's columns and rows: their letters, and the number of the first.
_POLAR = {
    "A": ((_WEST, 8), (_LETTERS, 8)),
    "B": ((_EAST, 20), (_LETTERS, 8)),
    "Y": ((_WEST[5:], 13), (_LETTERS[:14], 13)),
    "Z": ((_EAST[:7], 20), (_LETTERS[:14], 13)),
}


class Square(NamedTuple):
    """A reference in its parts. The two runs of digits are equally long, and may be empty."""

    zone: int
    band: str
    letters: str
    easting: str
    northing: str

    @property
    def side_m(self) -> float:
        return float(SQUARE_M / 10 ** len(self.easting))

    def __str__(self) -> str:
        zone = f"{self.zone:02}" if self.zone != UPS else ""
        return f"{zone}{self.band} {self.letters} {self.easting} {self.northing}".rstrip()


def square_of(point: GridPoint, lat_deg: float, digits: int) -> Square:
    """The square that holds a point, so its figures are cut short and never rounded up."""
    # Work in whole micrometres, with a few nanometres' grace for a point typed on a line.
    east_um, north_um = (floor(m * 1e6 + 0.01) for m in (point.easting_m, point.northing_m))
    if not point.north:
        north_um = min(north_um, 10**13 - 1)  # the equator itself is in the north
    (column, east_um), (row, north_um) = divmod(east_um, 10**11), divmod(north_um, 10**11)
    west, east = ("Y", "Z") if point.north else ("A", "B")
    polar = west if column < 20 else east
    band = polar if point.zone == UPS else band_of(lat_deg)
    (columns, first_column), (rows, first_row) = _lettering(point.zone, band)
    letters = columns[column - first_column] + rows[(row - first_row) % len(rows)]
    return Square(point.zone, band, letters, f"{east_um:011}"[:digits], f"{north_um:011}"[:digits])


def centre_of(square: Square, ellipsoid: Ellipsoid) -> GridPoint:
    """The middle of a square. Its 100 km square must reach into its band."""
    zone, band, letters, easting, northing = square
    (columns, first_column), (rows, first_row) = _lettering(zone, band)
    if letters[0] in columns and letters[1] in rows:
        column, row = first_column + columns.index(letters[0]), first_row + rows.index(letters[1])
        # UTM's rows repeat every 2,000 km, and the band says which is meant.
        for each in [row] if zone == UPS else range(row % 20, 100, 20):
            corner = GridPoint(zone, band >= "N", column * SQUARE_M, each * SQUARE_M)
            if zone == UPS or _reaches(corner, band, ellipsoid):
                return corner._replace(
                    easting_m=corner.easting_m + (int(easting or 0) + 0.5) * square.side_m,
                    northing_m=corner.northing_m + (int(northing or 0) + 0.5) * square.side_m,
                )
    raise InputError(f"MGRS has no square {letters} in {zone or ''}{band}. Check the letters.")


def _lettering(zone: int, band: str) -> tuple[tuple[str, int], tuple[str, int]]:
    if zone == UPS:
        return _POLAR[band]
    start = (zone - 1) % 3 * 8
    return (_LETTERS[start : start + 8], 1), (_LETTERS[:20], 0 if zone % 2 else -5)


def _reaches(corner: GridPoint, band: str, ellipsoid: Ellipsoid) -> bool:
    zone, north, easting_m, northing_m = corner
    lats_deg = [
        from_grid(
            GridPoint(zone, north, easting_m + east_m, northing_m + north_m), ellipsoid
        ).lat_deg
        for east_m in (0, SQUARE_M)
        for north_m in (0, SQUARE_M)
    ]
    south_deg, north_deg = band_limits_deg(band)
    # The first and last bands run on a little, to overlap UPS.
    reaches_south = northing_m < 9_500_000 if band == "X" else min(lats_deg) < north_deg
    reaches_north = northing_m >= 1_000_000 if band == "C" else max(lats_deg) > south_deg
    return reaches_south and reaches_north
