"""The steps, formulas and sources that several of the exact methods have in common."""

from collections.abc import Callable, Iterator, Mapping

from sailings.geodesy import Ellipsoid, Position
from sailings.geodesy.rhumb import isometric_difference
from sailings.notation.style import Style
from sailings.report import Step
from sailings.report.formula import bracketed, minus, number
from sailings.tools.working.formatting import deg9, longitude, whole_turns

KARNEY = "Karney, Algorithms for geodesics"
MERCATOR = "Mercator's projection of the ellipsoid"
NEWTON = "Newton's method, on Karney's geodesics"
ISOMETRIC = "ψ = arsinh(tan φ) − e artanh(e sin φ)"
POSITION_SYMBOLS = {"φ, λ": "latitude and longitude, north and east positive"}


def reduced_step(name: str, symbol: str, lat_deg: float, earth: Ellipsoid, source: str) -> Step:
    """The reduced latitude of the point that has this name, if it has one."""
    title = f"Reduced latitude of the {name}" if name else "Reduced latitude"
    numbers = f"(1 − {number(earth.flattening, 12)}) tan {bracketed(deg9(lat_deg))}"
    result = f"{symbol} = {deg9(earth.reduced_latitude_deg(lat_deg))}"
    return Step(title, f"tan {symbol} = (1 − f) tan φ", numbers, result, source)


def difference(
    later_deg: float, earlier_deg: float, result_deg: float, write: Callable[[float], str] = deg9
) -> str:
    """One angle less another, with the whole turns that bring it to the result."""
    turns = whole_turns(result_deg - (later_deg - earlier_deg))
    return minus(write(later_deg), write(earlier_deg)) + turns


def dlon_step(
    start: Position,
    end: Position,
    dlon_deg: float,
    result: str,
    source: str,
    write: Callable[[float], str] = deg9,
) -> Step:
    """λ₂ − λ₁, the shorter way round."""
    numbers = difference(end.lon_deg, start.lon_deg, dlon_deg, write)
    if start.is_pole or end.is_pole:
        numbers = "0°, as a pole lies on every meridian"
    return Step("Difference of longitude", "Δλ = λ_{2} − λ_{1}", numbers, result, source)


def lon_step(start: Position, end: Position, dlon_deg: float, style: Style, source: str) -> Step:
    numbers = f"{deg9(start.lon_deg)} + {bracketed(deg9(dlon_deg))}"
    numbers += whole_turns(end.lon_deg - start.lon_deg - dlon_deg)
    return Step("Longitude", "λ_{2} = λ_{1} + Δλ", numbers, longitude(end.lon_deg, style), source)


def isometric_steps(lats_deg: Mapping[str, float], earth: Ellipsoid) -> Iterator[Step]:
    """ψ at two points, each under the words that say where it is, and then the difference."""
    e, psis = number(earth.eccentricity, 12), []
    for where, lat_deg in lats_deg.items():
        psis.append(number(isometric_difference(earth, 0, lat_deg), 12))
        numbers = f"φ = {deg9(lat_deg)}, e = {e}"
        yield Step(f"Isometric latitude {where}", ISOMETRIC, numbers, psis[-1], MERCATOR)
    dpsi = number(isometric_difference(earth, *lats_deg.values()), 12)
    yield Step("Their difference", "Δψ = ψ_{2} − ψ_{1}", minus(psis[1], psis[0]), dpsi, MERCATOR)


def along_equator(sin_azimuth: float) -> str:
    """What stands for a step's numbers where they would be 0 / 0, given sin α at the equator."""
    return "" if abs(sin_azimuth) < 1 else "any, along the equator"
