"""Numbers as they stand in the steps of the sailings."""

from sailings.notation.style import Style
from sailings.report.formula import number


def deg(angle_deg: float, decimals: int = 6) -> str:
    return f"{number(angle_deg, decimals)}°"


def deg9(angle_deg: float) -> str:
    """To nine decimals, as a surveyor needs it: a tenth of a millimetre on the Earth."""
    return deg(angle_deg, 9)


def degrees_and_minutes(degrees: int, minutes: float, decimals: int) -> str:
    """Minutes that are rounded already have two figures before the point, or are left out if 0."""
    pad = "0" if minutes < 10 else ""
    return f"{degrees}°{pad}{number(minutes, decimals)}′" if minutes else f"{degrees}°"


def arcmin(angle_min: float) -> str:
    """Four decimals, or more where a small value would lose its figures."""
    return f"{number(angle_min, 4 if abs(angle_min) >= 1 else 9)}′"


def metres(length_m: float) -> str:
    return f"{number(length_m, 4)} m"


def whole_turns(added_deg: float) -> str:
    """The whole turns that were added to bring a longitude into its range."""
    count = round(added_deg / 360)
    return f" {'+' if count > 0 else '−'} {360 * abs(count)}°" if count else ""


def restated(term: str, written: str) -> str:
    """A result, and the same in the user's notation or unit where that reads differently."""
    return term if written == term else f"{term} ({written})"


def course(course_deg: float, style: Style, decimals: int = 9) -> str:
    return restated(deg(course_deg, decimals), style.course(course_deg))


def latitude(lat_deg: float, style: Style, decimals: int = 9) -> str:
    return restated(deg(lat_deg, decimals), style.latitude(lat_deg))


def longitude(lon_deg: float, style: Style, decimals: int = 9) -> str:
    return restated(deg(lon_deg, decimals), style.longitude(lon_deg))


def length(length_m: float, style: Style) -> str:
    return restated(metres(length_m), style.distance(length_m))
