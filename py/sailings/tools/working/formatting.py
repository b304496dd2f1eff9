"""Numbers as they stand in the steps of the sailings."""

from collections.abc import Callable
from typing import NamedTuple

from sailings.geodesy import Ellipsoid, Position
from sailings.notation.style import Style
from sailings.report import Step
from sailings.report.formula import number


class Trig(NamedTuple):
    sin: str
    cos: str
    tan: str


def deg(angle_deg: float, decimals: int = 6) -> str:
    return f"{number(angle_deg, decimals)}°"


def deg9(angle_deg: float) -> str:
    """To nine decimals, as a surveyor needs it: a tenth of a millimetre on the Earth."""
    return deg(angle_deg, 9)


def deg_min(angle_deg: float) -> str:
    """As a navigator writes it, in degrees and minutes, but with a sign for south and west."""
    count = round(angle_deg * 60e5)
    degrees, rest = divmod(abs(count), 60 * 10**5)
    return ("−" if count < 0 else "") + degrees_and_minutes(degrees, rest / 1e5, 5)


def degrees_and_minutes(degrees: int, minutes: float, decimals: int) -> str:
    """Minutes that are rounded already have two figures before the point, or are left out if 0."""
    pad = "0" if minutes < 10 else ""
    return f"{degrees}°{pad}{number(minutes, decimals)}′" if minutes else f"{degrees}°"


def arcmin(angle_min: float) -> str:
    """Four decimals, or more where a small value would lose its figures."""
    return f"{number(angle_min, 4 if abs(angle_min) >= 1 else 9)}′"


def metres(length_m: float) -> str:
    return f"{number(length_m, 4)} m"


def bracketed(term: str) -> str:
    """A term to follow an operator or a function: in brackets if it is negative."""
    return f"({term})" if term.startswith("−") else term


def trig(angle: str) -> Trig:
    return Trig(*(f"{function} {bracketed(angle)}" for function in Trig._fields))


def sin(angle_deg: float, decimals: int = 6) -> str:
    return trig(deg(angle_deg, decimals)).sin


def cos(angle_deg: float, decimals: int = 6) -> str:
    return trig(deg(angle_deg, decimals)).cos


def minus(later: str, earlier: str) -> str:
    return f"{later} − {bracketed(earlier)}"


def whole_turns(added_deg: float) -> str:
    """The whole turns that were added to bring a longitude into its range."""
    count = round(added_deg / 360)
    return f" {'+' if count > 0 else '−'} {360 * abs(count)}°" if count else ""


def longitude_subtraction(
    start: Position, end: Position, dlon_deg: float, write: Callable[[float], str]
) -> str:
    """λ₂ − λ₁, the shorter way round."""
    if start.is_pole or end.is_pole:
        return "0°, as a pole lies on every meridian"
    difference = minus(write(end.lon_deg), write(start.lon_deg))
    return difference + whole_turns(dlon_deg - (end.lon_deg - start.lon_deg))


def restated(term: str, written: str) -> str:
    """A result, and the same in the user's notation or unit where that reads differently."""
    return term if written == term else f"{term} ({written})"


def course(course_deg: float, style: Style, decimals: int = 6) -> str:
    return restated(deg(course_deg, decimals), style.course(course_deg))


def reduced_latitude_step(
    title: str, symbol: str, lat_deg: float, reduced_deg: float, earth: Ellipsoid, source: str
) -> Step:
    numbers = f"(1 − {number(earth.flattening, 12)}) {trig(deg9(lat_deg)).tan}"
    formula, result = f"tan {symbol} = (1 − f) tan φ", f"{symbol} = {deg9(reduced_deg)}"
    return Step(title, formula, numbers, result, source)


def longitude_step(
    start: Position, end: Position, dlon_deg: float, style: Style, source: str
) -> Step:
    numbers = f"{deg9(start.lon_deg)} + {bracketed(deg9(dlon_deg))}"
    numbers += whole_turns(end.lon_deg - start.lon_deg - dlon_deg)
    result = restated(deg9(end.lon_deg), style.longitude(end.lon_deg))
    return Step("Longitude", "λ_{2} = λ_{1} + Δλ", numbers, result, source)


def length(length_m: float, style: Style) -> str:
    return restated(metres(length_m), style.distance(length_m))
