"""Numbers and positions as GPX, RTZ, KML and GeoJSON have them: plain decimal degrees."""

import re

from sailings.errors import InputError
from sailings.geodesy import Position
from sailings.notation.tokens import quoted

# A tenth of a millimetre on the Earth.
DECIMALS = 9
# No figure in these formats runs to thousands, so a comma can only be a locale's decimal mark.
_NUMBER = re.compile(r"\s*+[-+]?(?:[0-9]++[.,]?[0-9]*+|\.[0-9]++)(?:[eE][-+]?[0-9]{1,3})?\s*+")


def read_figure(text: str | None, what: str) -> float:
    if not text:
        raise InputError(f"The {what} is missing.")
    if not _NUMBER.fullmatch(text) or abs(number := float(text.strip().replace(",", "."))) > 1e15:
        raise InputError(f"The {what} {quoted(text)} is not a decimal number.")
    return number + 0.0


def read_size(text: str, what: str) -> float:
    if (size := read_figure(text, what)) < 0:
        raise InputError(f"The {what} cannot be negative.")
    return size


def read_degrees(lat: str | None, lon: str | None) -> Position:
    return checked_position(read_figure(lat, "latitude"), read_figure(lon, "longitude"))


def checked_position(lat_deg: float, lon_deg: float) -> Position:
    """Longitudes may run on past 180°, as they do where a line is kept unbroken across it."""
    if not abs(lat_deg) <= 90:
        raise InputError(f"The latitude {lat_deg:.10g}° is more than 90°.")
    if not abs(lon_deg) <= 360:
        raise InputError(f"The longitude {lon_deg:.10g}° is more than 360°.")
    return Position(lat_deg + 0.0, lon_deg + 0.0)


def rounded(position: Position) -> Position:
    """The position as it is written. A longitude that rounds to 180° becomes -180°."""
    return Position(
        round(position.lat_deg, DECIMALS) + 0.0, round(position.lon_deg, DECIMALS) + 0.0
    )


def decimal(number: float) -> str:
    """The fewest digits that give the number back, with a point and no exponent."""
    text = repr(number + 0)
    if "e" in text:
        from decimal import Decimal

        return format(Decimal(text), "f")
    return text.removesuffix(".0")


def write_degrees(position: Position) -> tuple[str, str]:
    position = rounded(position)
    return decimal(position.lat_deg), decimal(position.lon_deg)
