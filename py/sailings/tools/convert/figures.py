"""The lines of the answer for a point on one datum."""

from sailings.geodesy import Ellipsoid, Position
from sailings.geodesy.cartesian import Point
from sailings.geodesy.grids.mgrs import square_of
from sailings.geodesy.grids.utm import UPS
from sailings.notation.grids import write_utm
from sailings.notation.style import NOTATIONS, Style
from sailings.report import Figure, Value, position_values
from sailings.tools.convert.zones import Gridded


def geodetic_figure(point: Point, style: Style) -> Figure:
    height = Value("height_m", "metres", point.height_m, "height")
    figure = Figure("Geodetic", [*position_values(point.position), height])
    if point.reduced_deg and style.precision == "chart":  # too coarse to stand alone beside X Y Z
        return figure._replace(remark=_in_full(point.position, style.notation))
    return figure


def cartesian_figure(point: Point) -> Figure:
    axes = zip("xyz", point.xyz_m, strict=True)
    return Figure("Cartesian", [Value(f"{a}_m", "metres", m, a.upper()) for a, m in axes])


def _in_full(position: Position, notation: str) -> str:
    """To the millimetre whatever the precision, for copying."""
    return Style(notation, precision="survey").position(position)


def notation_figures(position: Position) -> list[Figure]:
    return [
        Figure(label, [Value(f"position_{key}", "text", _in_full(position, key))])
        for key, label in NOTATIONS.items()
    ]


def latitude_figures(point: Point, earth: Ellipsoid) -> list[Figure]:
    reduced_deg = earth.reduced_latitude_deg(point.position.lat_deg)
    return [
        Figure("Reduced latitude", [Value("reduced_lat_deg", "latitude", reduced_deg)]),
        Figure(
            "Geocentric latitude",
            [Value("geocentric_lat_deg", "latitude", point.geocentric_latitude_deg)],
            remark="Of the point at its height" if point.height_m else "",
        ),
    ]


def utm_figure(key: str, grid: Gridded | None, on_datum: str = "") -> Figure:
    name = "UPS" if grid and grid.chosen.point.zone == UPS else "UTM"
    return Figure(name + on_datum, [Value(key, "text", grid and write_utm(grid.chosen.point, 3))])


def grid_figures(position: Position, gridded: Gridded | None) -> list[Figure]:
    grid = gridded and gridded.chosen
    mgrs = gridded and str(square_of(gridded.standard, position.lat_deg, 5)).replace(" ", "")
    coordinates = [
        Value("easting_m", "metres", grid and grid.point.easting_m, "easting"),
        Value("northing_m", "metres", grid and grid.point.northing_m, "northing"),
    ]
    convergence = Value("convergence_deg", "angle", grid and grid.convergence_deg, "convergence")
    scale = Value("scale", "number", grid and grid.scale, "scale")
    return [
        utm_figure("utm", gridded),
        Figure("MGRS", [Value("mgrs", "text", mgrs)]),
        Figure("Grid coordinates", coordinates),
        Figure("Grid north and scale", [convergence, scale]),
    ]
