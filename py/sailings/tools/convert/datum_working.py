"""A datum shift: to X, Y, Z, through Helmert's transformation, and back on the other ellipsoid."""

from collections.abc import Iterator, Sequence

from sailings.geodesy import WGS84
from sailings.geodesy.datums import Stage
from sailings.notation.style import Style
from sailings.report import Step, Working
from sailings.report.formula import number, operand
from sailings.tools.working.cartesian import conversion
from sailings.tools.working.formatting import metres

_SOURCE = "Helmert's transformation"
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
    symbols = "XYZ", [f"t_{{{a}}}" for a in "XYZ"], [f"r_{{{a}}}" for a in "XYZ"], "s"
    numbers = (
        [operand(m, 4) for m in stage.start.xyz_m],
        [operand(m, 4) for m in helmert.translation_m],
        [operand(r, 14) for r in helmert.rotation],
        operand(helmert.scale_ppm / 1e6, 12),
    )
    for i, axis in enumerate("XYZ"):
        formula = f"{axis}′ = {_moved(stage, i, *symbols, times=' ')}"
        worked = _moved(stage, i, *numbers, times=" × ")
        yield Step(f"{axis} moved", formula, worked, metres(stage.end.xyz_m[i]), _SOURCE)


def _moved(
    stage: Stage, i: int, xyz: Sequence[str], t: Sequence[str], r: Sequence[str], s: str, times: str
) -> str:
    """One coordinate after the transformation, in symbols or in numbers."""
    j, k = (i + 1) % 3, (i + 2) % 3
    if not any(stage.transformation.helmert.rotation_arcsec):
        return f"{xyz[i]} {'−' if stage.back else '+'} {t[i]}"
    if stage.back:
        own, next_, last = (f"({xyz[n]} − {t[n]})" for n in (i, j, k))
        return f"frac{{{own} + {r[k]}{times}{next_} − {r[j]}{times}{last}}}{{1 + {s}}}"
    return f"{t[i]} + (1 + {s}) ({xyz[i]} − {r[k]}{times}{xyz[j]} + {r[j]}{times}{xyz[k]})"
