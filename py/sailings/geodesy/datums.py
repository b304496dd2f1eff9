"""Datums, each tied to WGS 84 by one transformation of the EPSG Dataset (IOGP), version 11.022."""

from dataclasses import replace
from math import radians
from typing import NamedTuple, TypeAlias

from sailings.geodesy.cartesian import Point, from_cartesian, from_geodetic
from sailings.geodesy.ellipsoid import Ellipsoid
from sailings.geodesy.ellipsoids import ELLIPSOIDS, WGS84
from sailings.geodesy.position import Position

Vector: TypeAlias = tuple[float, float, float]


class Helmert(NamedTuple):
    """X′ = T + (1 + s) (X + r × X), with the parameters as EPSG publishes them.

    That is the position vector convention. Where `frame` is set they are in the coordinate
    frame convention, whose rotations have the opposite signs.
    """

    translation_m: Vector
    rotation_arcsec: Vector = (0, 0, 0)
    scale_ppm: float = 0
    frame: bool = False

    @property
    def rotation(self) -> Vector:
        """r, in radians and in the position vector convention."""
        x, y, z = (radians(r / (-3600 if self.frame else 3600)) for r in self.rotation_arcsec)
        return x, y, z

    def forward(self, xyz_m: Vector) -> Vector:
        turned_m, scale = _turned(xyz_m, self.rotation, 1), 1 + self.scale_ppm / 1e6
        x, y, z = (t + scale * m for t, m in zip(self.translation_m, turned_m, strict=True))
        return x, y, z

    def back(self, xyz_m: Vector) -> Vector:
        """Each part undone in turn. To reverse the parameters' signs would be a centimetre out."""
        scale = 1 + self.scale_ppm / 1e6
        x, y, z = ((m - t) / scale for t, m in zip(self.translation_m, xyz_m, strict=True))
        return _turned((x, y, z), self.rotation, -1)


class Transformation(NamedTuple):
    """To WGS 84. `variant` is the number that ends its name, and `bounds_deg` run W, S, E, N."""

    epsg: int
    variant: int
    helmert: Helmert
    accuracy_m: float
    area: str
    bounds_deg: tuple[float, float, float, float]

    def covers(self, position: Position) -> bool:
        west, south, east, north = self.bounds_deg
        width_deg = east - west if east > west else east - west + 360
        return south <= position.lat_deg <= north and (position.lon_deg - west) % 360 <= width_deg


class Datum(NamedTuple):
    name: str
    ellipsoid: Ellipsoid
    transformation: Transformation | None = None  # WGS 84 needs none


class Stage(NamedTuple):
    """One transformation applied: from the datum to WGS 84 or, if `back`, the other way."""

    datum: Datum
    transformation: Transformation
    back: bool
    start: Point
    end: Point

    @property
    def title(self) -> str:
        name = f"{self.datum.name} to WGS 84 ({self.transformation.variant})"
        return f"{name}, EPSG:{self.transformation.epsg}" + (", reversed" if self.back else "")


def shift(position: Position, height_m: float, source: Datum, target: Datum) -> list[Stage]:
    """The stages by way of WGS 84; none from a datum to itself.

    These transformations are of latitude and longitude only, so each starts at the same height.
    """
    if source == target:
        return []
    stages = []
    for datum, back in (source, False), (target, True):
        if transformation := datum.transformation:
            helmert = transformation.helmert
            start = from_geodetic(position, height_m, WGS84 if back else datum.ellipsoid)
            xyz_m = helmert.back(start.xyz_m) if back else helmert.forward(start.xyz_m)
            end = from_cartesian(xyz_m, datum.ellipsoid if back else WGS84)
            stages.append(Stage(datum, transformation, back, start, end))
            position = end.position
    return stages


def _turned(xyz_m: Vector, rotation: Vector, sign: int) -> Vector:
    (x, y, z), (rx, ry, rz) = xyz_m, (sign * r for r in rotation)
    return x - rz * y + ry * z, y + rz * x - rx * z, z - ry * x + rx * y


_INTERNATIONAL, _CLARKE = ELLIPSOIDS["intl1924"], ELLIPSOIDS["clarke1866"]
_GRS67_MODIFIED = replace(ELLIPSOIDS["australian"], name="GRS 1967 Modified")

DATUMS = {
    "wgs84": Datum("WGS 84", WGS84),
    "wgs72": Datum("WGS 72", ELLIPSOIDS["wgs72"], Transformation(
        1238, 2, Helmert((0, 0, 4.5), (0, 0, 0.554), 0.219),
        2, "the world", (-180, -90, 180, 90))),
    "agd66": Datum("AGD66", ELLIPSOIDS["australian"], Transformation(
        15980, 18, Helmert((-117.808, -51.536, 137.784), (-0.303, -0.446, -0.234), -0.29, True),
        3, "Australia's waters", (109.23, -47.2, 163.2, -8.88))),
    "arc1960": Datum("Arc 1960", ELLIPSOIDS["clarke1880"], Transformation(
        1122, 1, Helmert((-160, -6, -302)),
        35, "Kenya and Tanzania", (29.34, -11.75, 41.91, 4.63))),
    "ed50": Datum("ED50", _INTERNATIONAL, Transformation(
        1133, 1, Helmert((-87, -98, -121)),
        10, "western Europe", (-9.56, 34.88, 31.59, 71.24))),
    "indian1975": Datum("Indian 1975", ELLIPSOIDS["everest1830"], Transformation(
        1304, 2, Helmert((210, 814, 289)),
        5, "Thailand and its gulf", (97.34, 5.63, 105.64, 20.46))),
    "nad27": Datum("NAD27", _CLARKE, Transformation(
        1173, 4, Helmert((-8, 160, 176)),
        10, "the contiguous United States", (-124.79, 24.41, -66.91, 49.38))),
    "nzgd49": Datum("NZGD49", _INTERNATIONAL, Transformation(
        1564, 2, Helmert((59.47, -5.04, 187.44), (-0.47, 0.1, -1.024), -4.5993, True),
        4, "New Zealand", (165.87, -47.65, 179.27, -33.89))),
    "oldhawaiian": Datum("Old Hawaiian", _CLARKE, Transformation(
        15824, 3, Helmert((61, -285, -181)),
        38, "Hawaii's main islands", (-160.3, 18.87, -154.74, 22.29))),
    "osgb36": Datum("OSGB36", ELLIPSOIDS["airy1830"], Transformation(
        1314, 6, Helmert((446.448, -125.157, 542.06), (0.15, 0.247, 0.842), -20.489),
        2, "Great Britain", (-8.82, 49.79, 1.92, 60.94))),
    "psad56": Datum("PSAD56", _INTERNATIONAL, Transformation(
        1201, 1, Helmert((-288, 175, -376)),
        42, "western and northern South America", (-81.41, -43.5, -56.47, 12.25))),
    "pulkovo1942": Datum("Pulkovo 1942", ELLIPSOIDS["krassowsky1940"], Transformation(
        5044, 20, Helmert((23.57, -140.95, -79.8), (0, -0.35, -0.79), -0.22, True),
        3, "Russia", (19.58, 41.19, -168.97, 81.91))),
    "sad69": Datum("SAD69", _GRS67_MODIFIED, Transformation(
        1864, 1, Helmert((-57, 1, -41)),
        19, "South America north of 45°S", (-81.41, -45, -34.74, 12.52))),
    "tokyo": Datum("Tokyo", ELLIPSOIDS["bessel1841"], Transformation(
        15484, 108, Helmert((-146.414, 507.337, 680.507)),
        9, "Japan", (122.83, 20.37, 154.05, 45.54))),
}  # fmt: skip
