"""A datum shift: to X, Y, Z, through Helmert's transformation, and back on the other ellipsoid."""

from collections.abc import Iterator

from sailings.geodesy import WGS84
from sailings.geodesy.datums import Stage
from sailings.notation.style import Style
from sailings.report import Step, Working
from sailings.report.formula import number, operand
from sailings.tools.working.cartesian import conversion
from sailings.tools.working.formatting import metres
from sailings.tools.working.worksheet import Worksheet

_SYMBOLS = {
    "X, Y, Z": "From the centre of the first ellipsoid",
    "X′, Y′, Z′": "From the centre of the second",
    "t": "Translation along each axis",
}
_MORE_SYMBOLS = {"r": "Rotation about each axis, in radians", "s": "Difference of scale"}


def datum_shift(stage: Stage, style: Style) -> Working:
    helmert, ellipsoid = stage.transformation.helmert, stage.datum.ellipsoid
    first, second = (WGS84, ellipsoid) if stage.back else (ellipsoid, WGS84)
    remark = (
        f"The position becomes X Y Z on {first.name}, is moved, and is read on {second.name}. "
        f"EPSG gives t = {', '.join(map(number, helmert.translation_m))} m"
    )
    if turns := any(helmert.rotation_arcsec):
        rotations = ", ".join(f"{number(r)}″" for r in helmert.rotation_arcsec)
        remark += f"; s = {number(helmert.scale_ppm)} ppm; and rotations of {rotations} in the "
        remark += (
            "coordinate frame convention, whose signs are reversed for these formulas"
            if helmert.frame
            else "position vector convention"
        )
    # The height at the end is left out, as the transformation does not give one.
    steps = [
        *conversion(stage.start, first, style),
        *_helmert(stage),
        *conversion(stage.end, second, style)[:-2],
    ]
    symbols = _SYMBOLS | _MORE_SYMBOLS if turns else _SYMBOLS
    return Working(stage.title, steps, f"{remark}.", symbols)


def _helmert(stage: Stage) -> Iterator[Step]:
    helmert = stage.transformation.helmert
    values = {"s": number(helmert.scale_ppm / 1e6, 12)}
    for i, axis in enumerate("XYZ"):
        values[axis] = operand(stage.start.xyz_m[i], 4)
        values[f"t_{{{axis}}}"] = operand(helmert.translation_m[i], 4)
        values[f"r_{{{axis}}}"] = operand(helmert.rotation[i], 14)
    sheet = Worksheet(values, "Helmert's transformation")
    for axes, moved_m in zip(("XYZ", "YZX", "ZXY"), stage.end.xyz_m, strict=True):
        formula = f"{axes[0]}′ = {_moved(stage, *axes)}"
        yield sheet.step(f"{axes[0]} moved", formula, result=metres(moved_m))


def _moved(stage: Stage, x: str, y: str, z: str) -> str:
    """The formula for the first of three axes, which are in cyclic order."""
    if not any(stage.transformation.helmert.rotation_arcsec):
        return f"{x} {'−' if stage.back else '+'} t_{{{x}}}"
    if stage.back:
        own, next_, last = (f"({axis} − t_{{{axis}}})" for axis in (x, y, z))
        return f"frac{{{own} + r_{{{z}}} × {next_} − r_{{{y}}} × {last}}}{{1 + s}}"
    return f"t_{{{x}}} + (1 + s) ({x} − r_{{{z}}} × {y} + r_{{{y}}} × {z})"
