"""Geodetic coordinates to X, Y, Z and back."""

from collections.abc import Iterator
from functools import partial

from sailings.geodesy import Ellipsoid
from sailings.geodesy.cartesian import Point
from sailings.notation.style import Style
from sailings.report import Step
from sailings.report.formula import bracketed, number, operand
from sailings.tools.working.formatting import deg, latitude, longitude, metres, trig, trig9


def conversion(point: Point, earth: Ellipsoid, style: Style) -> list[Step]:
    """Whichever way the point was converted."""
    return [*(_to_geodetic(point, earth, style) if point.reduced_deg else _to_xyz(point, earth))]


def _to_xyz(point: Point, earth: Ellipsoid) -> Iterator[Step]:
    lat, lon = trig9(point.position.lat_deg), trig9(point.position.lon_deg)
    n, h = number(point.normal_m, 4), operand(point.height_m, 4)
    (x, y, z), e2 = map(metres, point.xyz_m), number(earth.eccentricity_squared, 14)
    step = partial(Step, source="Robbins, eq. 5")
    yield _normal(point, earth)
    yield step("X", "X = (N + h) cos φ cos λ", f"({n} + {h}) {lat.cos} {lon.cos}", x)
    yield step("Y", "Y = (N + h) cos φ sin λ", f"({n} + {h}) {lat.cos} {lon.sin}", y)
    yield step("Z", "Z = (N (1 − e^{2}) + h) sin φ", f"({n} × (1 − {e2}) + {h}) {lat.sin}", z)


def _to_geodetic(point: Point, earth: Ellipsoid, style: Style) -> Iterator[Step]:
    lat, lon, f = point.position.lat_deg, point.position.lon_deg, number(earth.flattening, 12)
    x, y, z = (operand(coordinate_m, 4) for coordinate_m in point.xyz_m)
    p, a = number(point.axis_distance_m, 4), number(earth.equatorial_radius_m, 4)
    formula, numbers = "p = √(X^{2} + Y^{2})", f"√({x}^{{2}} + {y}^{{2}})"
    yield Step("Distance from the axis", formula, numbers, f"{p} m", "Robbins, eq. 7a")

    first, *others = [deg(reduced_deg, 12) for reduced_deg in point.reduced_deg]
    if abs(point.reduced_deg[0]) == 90:
        title = (
            "Near the centre, begin at the pole" if others else "On the axis, the pole is nearest"
        )
        yield Step(title, "θ = ±90°", f"Z = {z}", first, "In place of Robbins, eq. 7a")
    else:
        formula, numbers = "tan θ = frac{Z}{(1 − f) p}", f"frac{{{z}}}{{(1 − {f}) × {p}}}"
        yield Step("First reduced latitude", formula, numbers, f"θ = {first}", "Robbins, eq. 7a")
    if others:
        shown = others if len(others) <= 5 else [*others[:3], "…", others[-1]]
        yield Step(
            "Bowring's step" + (f", taken {len(others)} times" if len(others) > 1 else ""),
            "tan θ ← frac{(1 − f) Z + a e^{2} sin^{3} θ}{p − a e^{2} cos^{3} θ}",
            " → ".join([first, *shown]),
            f"θ = {others[-1]}",
            "Robbins, eqs. 7d and 4",
        )
    theta, phi = trig(deg(point.reduced_deg[-1], 10)), trig(deg(lat, 10))
    numbers, result = f"frac{{{theta.tan}}}{{1 − {f}}}", f"φ = {latitude(lat, style, 10)}"
    yield Step("Latitude", "tan φ = frac{tan θ}{1 − f}", numbers, result, "Robbins, eq. 4")
    numbers = f"frac{{{y}}}{{{x}}}" if others else "any, on the axis"
    result = f"λ = {longitude(lon, style, 10)}"
    yield Step("Longitude", "tan λ = frac{Y}{X}", numbers, result, "Robbins, eq. 7e")
    yield _normal(point, earth)
    yield Step(
        "Height",
        "h = p cos φ + Z sin φ − frac{a^{2}}{N}",
        f"{p} {phi.cos} + {z} {phi.sin} − frac{{{a}^{{2}}}}{{{number(point.normal_m, 4)}}}",
        metres(point.height_m),
        "In place of Robbins, eq. 7f",
    )


def _normal(point: Point, earth: Ellipsoid) -> Step:
    a, e2 = number(earth.equatorial_radius_m, 4), number(earth.eccentricity_squared, 14)
    return Step(
        "Radius of curvature in the prime vertical",
        "N = frac{a}{√(1 − e^{2} sin^{2} φ)}",
        f"frac{{{a}}}{{√(1 − {e2} sin^{{2}} {bracketed(deg(point.position.lat_deg, 9))})}}",
        metres(point.normal_m),
        "Robbins, eq. 6",
    )
