"""Geodetic coordinates to X, Y, Z and back."""

from collections.abc import Iterator

from sailings.geodesy import Ellipsoid
from sailings.geodesy.cartesian import Point
from sailings.notation.style import Style
from sailings.report import Step
from sailings.report.formula import number, operand
from sailings.tools.working.formatting import deg, deg9, latitude, longitude, metres
from sailings.tools.working.worksheet import Worksheet


def conversion(point: Point, earth: Ellipsoid, style: Style) -> list[Step]:
    """Whichever way the point was converted."""
    values = {
        "a": number(earth.equatorial_radius_m, 4),
        "e^{2}": number(earth.eccentricity_squared, 14),
        "f": number(earth.flattening, 12),
        "φ": deg9(point.position.lat_deg),
        "λ": deg9(point.position.lon_deg),
        "h": number(point.height_m, 4),
        "N": number(point.normal_m, 4),
        "p": number(point.axis_distance_m, 4),
        **{axis: operand(length_m, 4) for axis, length_m in zip("XYZ", point.xyz_m, strict=True)},
    }
    sheet = Worksheet(values, "Robbins")
    return list(_to_geodetic(sheet, point, style) if point.reduced_deg else _to_xyz(sheet, point))


def _to_xyz(sheet: Worksheet, point: Point) -> Iterator[Step]:
    x, y, z = map(metres, point.xyz_m)
    yield _normal(sheet, point)
    yield sheet.step("X", "X = (N + h) cos φ cos λ", "5", result=x)
    yield sheet.step("Y", "Y = (N + h) cos φ sin λ", "5", result=y)
    yield sheet.step("Z", "Z = (N × (1 − e^{2}) + h) sin φ", "5", result=z)


def _to_geodetic(sheet: Worksheet, point: Point, style: Style) -> Iterator[Step]:
    lat_deg, lon_deg, p = point.position.lat_deg, point.position.lon_deg, point.axis_distance_m
    yield sheet.step("Distance from the axis", "p = √(X^{2} + Y^{2})", "7a", result=metres(p))

    first, *others = [deg(reduced_deg, 12) for reduced_deg in point.reduced_deg]
    if abs(point.reduced_deg[0]) == 90:
        title = (
            "Near the centre, begin at the pole" if others else "On the axis, the pole is nearest"
        )
        yield Step(title, "θ = ±90°", sheet.listed("Z"), first, "In place of Robbins, eq. 7a")
    else:
        formula = "tan θ = frac{Z}{(1 − f) × p}"
        yield sheet.step("First reduced latitude", formula, "7a", result=first)
    if others:
        shown = others if len(others) <= 5 else [*others[:3], "…", others[-1]]
        yield Step(
            "Bowring's step" + (f", taken {len(others)} times" if len(others) > 1 else ""),
            "tan θ ← frac{(1 − f) Z + a e^{2} sin^{3} θ}{p − a e^{2} cos^{3} θ}",
            " → ".join([first, *shown]),
            f"θ = {others[-1]}",
            "Robbins, eqs. 7d and 4",
        )
    found = {"θ": deg(point.reduced_deg[-1], 10), "φ": latitude(lat_deg, style, 10)}
    yield sheet.where(found).step("Latitude", "tan φ = frac{tan θ}{1 − f}", "4")
    numbers, result = "" if others else "any, on the axis", longitude(lon_deg, style, 10)
    yield sheet.step("Longitude", "tan λ = frac{Y}{X}", "7e", numbers=numbers, result=result)
    yield _normal(sheet, point)
    sheet = sheet.where({"φ": deg(lat_deg, 10), "h": metres(point.height_m)})
    yield sheet.citing("In place of Robbins").step(
        "Height", "h = p cos φ + Z sin φ − frac{a^{2}}{N}", "7f"
    )


def _normal(sheet: Worksheet, point: Point) -> Step:
    formula, result = "N = frac{a}{√(1 − e^{2} sin^{2} φ)}", metres(point.normal_m)
    return sheet.step("Radius of curvature in the prime vertical", formula, "6", result=result)
