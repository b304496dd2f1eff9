"""Geodetic coordinates to X, Y, Z and back."""

from sailings.geodesy import Ellipsoid
from sailings.geodesy.cartesian import Point
from sailings.notation.style import Style
from sailings.report import Step
from sailings.report.formula import number, operand
from sailings.tools.working.formatting import bracketed, cos, deg, metres, restated, sin


def conversion(point: Point, earth: Ellipsoid, style: Style) -> list[Step]:
    """Whichever way the point was converted."""
    return _to_geodetic(point, earth, style) if point.reduced_deg else _to_cartesian(point, earth)


def _to_cartesian(point: Point, earth: Ellipsoid) -> list[Step]:
    lat, lon, (x, y, z) = point.position.lat_deg, point.position.lon_deg, map(metres, point.xyz_m)
    n, h, e2 = (
        number(point.normal_m, 4),
        operand(point.height_m, 4),
        number(earth.eccentricity_squared, 14),
    )
    across, source = f"({n} + {h}) {cos(lat, 9)}", "Robbins, eq. 5"
    return [
        _normal(point, earth),
        Step("X", "X = (N + h) cos φ cos λ", f"{across} {cos(lon, 9)}", x, source),
        Step("Y", "Y = (N + h) cos φ sin λ", f"{across} {sin(lon, 9)}", y, source),
        Step(
            "Z",
            "Z = (N (1 − e^{2}) + h) sin φ",
            f"({n} × (1 − {e2}) + {h}) {sin(lat, 9)}",
            z,
            source,
        ),
    ]


def _to_geodetic(point: Point, earth: Ellipsoid, style: Style) -> list[Step]:
    lat, lon, f = point.position.lat_deg, point.position.lon_deg, number(earth.flattening, 12)
    x, y, z = (operand(coordinate_m, 4) for coordinate_m in point.xyz_m)
    p, a = number(point.axis_distance_m, 4), number(earth.equatorial_radius_m, 4)
    steps = [
        Step(
            "Distance from the axis",
            "p = √(X^{2} + Y^{2})",
            f"√({x}^{{2}} + {y}^{{2}})",
            metres(point.axis_distance_m),
            "Robbins, eq. 7a",
        )
    ]

    first, *others = [deg(reduced_deg, 12) for reduced_deg in point.reduced_deg]
    if abs(point.reduced_deg[0]) == 90:
        title = (
            "Near the centre, begin at the pole" if others else "On the axis, the pole is nearest"
        )
        steps.append(Step(title, "θ = ±90°", f"Z = {z}", first, "In place of Robbins, eq. 7a"))
    else:
        steps.append(
            Step(
                "First reduced latitude",
                "tan θ = frac{Z}{(1 − f) p}",
                f"frac{{{z}}}{{(1 − {f}) × {p}}}",
                f"θ = {first}",
                "Robbins, eq. 7a",
            )
        )
    if others:
        shown = others if len(others) <= 5 else [*others[:3], "…", others[-1]]
        steps.append(
            Step(
                "Bowring's step" + (f", taken {len(others)} times" if len(others) > 1 else ""),
                "tan θ ← frac{(1 − f) Z + a e^{2} sin^{3} θ}{p − a e^{2} cos^{3} θ}",
                " → ".join([first, *shown]),
                f"θ = {others[-1]}",
                "Robbins, eqs. 7d and 4",
            )
        )
    reduced = bracketed(deg(point.reduced_deg[-1], 10))
    return [
        *steps,
        Step(
            "Latitude",
            "tan φ = frac{tan θ}{1 − f}",
            f"frac{{tan {reduced}}}{{1 − {f}}}",
            f"φ = {restated(deg(lat, 10), style.latitude(lat))}",
            "Robbins, eq. 4",
        ),
        Step(
            "Longitude",
            "tan λ = frac{Y}{X}",
            f"frac{{{y}}}{{{x}}}" if others else "any, on the axis",
            f"λ = {restated(deg(lon, 10), style.longitude(lon))}",
            "Robbins, eq. 7e",
        ),
        _normal(point, earth),
        Step(
            "Height",
            "h = p cos φ + Z sin φ − frac{a^{2}}{N}",
            f"{p} {cos(lat, 10)} + {z} {sin(lat, 10)}"
            f" − frac{{{a}^{{2}}}}{{{number(point.normal_m, 4)}}}",
            metres(point.height_m),
            "In place of Robbins, eq. 7f",
        ),
    ]


def _normal(point: Point, earth: Ellipsoid) -> Step:
    a, e2 = number(earth.equatorial_radius_m, 4), number(earth.eccentricity_squared, 14)
    return Step(
        "Radius of curvature in the prime vertical",
        "N = frac{a}{√(1 − e^{2} sin^{2} φ)}",
        f"frac{{{a}}}{{√(1 − {e2} sin^{{2}} {bracketed(deg(point.position.lat_deg, 9))})}}",
        metres(point.normal_m),
        "Robbins, eq. 6",
    )
