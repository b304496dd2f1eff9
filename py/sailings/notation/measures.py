"""Reading lengths and speeds with their units."""

import re

from sailings.errors import InputError
from sailings.notation.numbers import read_number
from sailings.notation.tokens import quoted, tidy
from sailings.notation.units import UNITS_M, UNITS_M_PER_H, find_unit


def read_units(text: str) -> str:
    """The unit of length as a key of UNITS_M. As on a chart, M is nautical miles and m metres."""
    text = tidy(text)
    if text.rstrip(".") == "M":
        return "NM"
    if unit := find_unit(text, "length"):
        return unit
    if text.lower().rstrip("s.") == "mile":
        raise InputError("Miles could be nautical or statute. Write NM or mi.")
    raise InputError(f"{quoted(text)} is not a unit of length. Use {', '.join(UNITS_M)}.")


def read_distance(text: str, units: str = "NM") -> float:
    """A distance in metres. One without a unit of its own is in `units`."""
    size, unit = _measure(text, "120 NM")
    if size < 0:
        raise InputError("A distance cannot be negative.")
    return size * UNITS_M[read_units(unit) if unit else units]


def read_height(text: str) -> float:
    """A height or a Cartesian coordinate in metres, with its sign. A bare one is in metres."""
    size, unit = _measure(text, "35.2 m")
    if unit.rstrip(".") == "M":
        raise InputError("M is nautical miles and m is metres. Write NM or m.")
    return size * UNITS_M[read_units(unit)] if unit else size


def read_xyz(text: str) -> tuple[float, float, float]:
    """Three Cartesian coordinates in metres, in the order X, Y, Z."""
    try:
        return _xyz(tidy(text))
    except InputError:
        # A box of one line takes a pasted table's line breaks for spaces.
        if len(re.findall(r"[0-9]{4,}+(?:\.[0-9]++)?+|[0-9]++\.[0-9]++", text[:1000])) > 5:
            raise InputError("This box takes one point. For a list of them, use Batch.") from None
        raise


def _xyz(text: str) -> tuple[float, float, float]:
    if text[:1] + text[-1:] in ("()", "[]"):
        text = text[1:-1].strip()
    # X=1 Y=2 Z=3
    if labelled := re.fullmatch(r"(?is)x *+[:=]?([^xyz]*+)y *+[:=]?([^xyz]*+)z *+[:=]?(.*)", text):
        text = ";".join(part.strip(",; \t\n") for part in labelled.groups())
    # The strongest separator that gives three parts leaves the weaker ones inside the numbers.
    for separator in r"[;\t\n]", r",\s", r",?\s++(?![a-zA-Z])", ",":
        parts = re.split(separator, text)
        if len(parts) == 3:
            x_m, y_m, z_m = (read_height(part.strip().removesuffix(",")) for part in parts)
            return x_m, y_m, z_m
    raise InputError("Give three numbers, X, Y and Z in metres, with spaces between them.")


def read_speed(text: str) -> float:
    """A speed above zero, in knots, which is also the unit of a bare one."""
    size, unit = _measure(text, "12.5 kn")
    if not (symbol := find_unit(unit or "kn", "speed")):
        raise InputError(f"{quoted(unit)} is not a unit of speed. Use kn, km/h, m/s or mph.")
    if size <= 0:
        raise InputError("A speed must be more than zero.")
    return size * (UNITS_M_PER_H[symbol] / UNITS_M_PER_H["kn"])


def _measure(text: str, example: str) -> tuple[float, str]:
    """A number and whatever follows it."""
    text = tidy(text)
    # -1,500.5e3
    match = re.match(r"[-+]?[.,]?[0-9](?:[., ']?[0-9])*+\.?(?:[eE][-+]?[0-9]++)?", text)
    unit = text[match.end() :].strip() if match else ""
    if not match or (unit and not unit[0].isalpha()):
        raise InputError(f"Give a number, with or without its unit, such as {example}.")
    return read_number(match[0]), unit
