"""Reading UTM, UPS and MGRS as people type them, and writing them so that they read back.

Every position box asks here, so the projections are imported only for text of a grid's form.
"""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from sailings.errors import InputError
from sailings.geodesy import WGS84, Ellipsoid, Position
from sailings.notation.tokens import MOST_CHARACTERS, tidy

if TYPE_CHECKING:
    from sailings.geodesy.grids.utm import GridPoint

# These are compiled when first used, which most positions never bring about.
_ZONE = (  # UTM zone 32V, or 32 north
    r"(?:(?:UTM|UPS)[ :]*+)?(?:ZONE[ :]*+)?(?P<zone>[0-9]{1,2}(?![0-9]))?+ ?"
    r"(?P<letter>(?:NORTH|SOUTH|[A-Z])(?![A-Z]))?"
)
_GAP = r"[ ,;/]"
_NUMBER = r"[0-9]{1,8}+(?:\.[0-9]++)?+"
_EASTING = r"(?P<easting>0?[1-9][0-9]{5,7}+(?:\.[0-9]++)?+)"
_NORTHING = rf"(?P<northing>{_NUMBER})"
_PAIRS = (
    rf"{_EASTING}(?: ?M)?{_GAP}++{_NORTHING}(?: ?M)?",  # 297350 6700650
    rf"{_EASTING} ?M? ?E{_GAP}*+{_NORTHING} ?M? ?N",  # 297350mE 6700650mN
    rf"{_NORTHING} ?M? ?N{_GAP}*+{_EASTING} ?M? ?E",
    rf"E[ :=]*+{_EASTING}{_GAP}*+N[ :=]*+{_NORTHING}",  # E: 297350 N: 6700650
    rf"N[ :=]*+{_NORTHING}{_GAP}*+E[ :=]*+{_EASTING}",
)
_MGRS = (  # 33X WG 14800 83300, or with no zone ZAH 00 00
    r"(?i:MGRS[ :]*+)?"
    r"(?:(?P<zone>[0-9]{1,2}) ?|(?=(?:[ABYZ] ?[A-Z]{2}|[abyz] ?[a-z]{2}) ?[0-9] ?[0-9]))"
    r"(?P<band>[A-Za-z]) ?(?P<letters>[A-Z]{2}|[a-z]{2}) ?(?P<first>[0-9]*+) ?(?P<second>[0-9]*+)"
)
# These have the form of MGRS, but are more likely an angle, a date, or a name such as BAY 12.
_LOOKALIKES = (
    r"(?i)[0-9]+ ?(?:deg|sec|min|lat|lon|lng|and) ?(?:[0-9]{0,8}|[0-9]{1,3} [0-9]{1,3})"
    r"|[0-9]+ ?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec) ?[0-9]{0,4}(?: [0-9]{4})?"
    r"|[a-z]{3} ?[0-9]{1,4}"
)
# What every form has: six figures before any point, or three letters and then only digits.
_HINT = re.compile(r"(?<![.0-9])[0-9]{3,4},?[0-9]{3}|[A-Za-z] ?[A-Za-z]{2}[0-9 ]*$")
# How far a position may lie outside the band that it is given with.
_BAND_GRACE_DEG = 0.1


class Zoned(NamedTuple):
    """The position of a grid reference, and the zone that it was given in."""

    position: Position
    zone: int


def has_grids(earth: Ellipsoid) -> bool:
    """No map's grid is on a sphere, where the same figures would lie many miles away."""
    return earth.is_earth and not earth.is_sphere


def read_grid(text: str, earth: Ellipsoid = WGS84) -> Position | None:
    """The position of a grid reference, or None if the text does not have the form of one."""
    found = read_zoned(text, earth)
    return found.position if found else None


def read_zoned(text: str, earth: Ellipsoid) -> Zoned | None:
    if len(text) > MOST_CHARACTERS or not _HINT.search(text := " ".join(tidy(text).split())):
        return None
    if (match := re.fullmatch(_MGRS, text)) and not re.fullmatch(_LOOKALIKES, text):
        return _mgrs(match, earth)
    for spelling in _spellings(text.upper()):
        for pair in _PAIRS:
            match = re.fullmatch(rf"{_ZONE}{_GAP}*+(?<![0-9]){pair}", spelling)
            if match and (match["zone"] or match["letter"] in ("NORTH", "SOUTH", *"NSABYZ")):
                return _utm(match, earth)
            match = re.fullmatch(rf"{pair}{_GAP}++{_ZONE}", spelling)
            if match and match["zone"] and match["letter"]:
                return _utm(match, earth)
    return None


def write_grid(grid: str, position: Position, earth: Ellipsoid, decimals: int) -> str:
    """A position in "utm" or "mgrs", to so many decimals of a metre; MGRS may have down to −5."""
    from sailings.geodesy.grids.mgrs import square_of
    from sailings.geodesy.grids.utm import to_grid

    point = to_grid(position, earth).point
    if grid == "mgrs":
        return str(square_of(point, position.lat_deg, 5 + decimals))
    return write_utm(point, decimals)


def write_utm(point: "GridPoint", decimals: int) -> str:
    """The hemisphere is a word, since as a letter it could be taken for a band."""
    zone, north, easting_m, northing_m = point
    hemisphere = "north" if north else "south"
    return f"{zone or 'UPS'} {hemisphere} {easting_m:.{decimals}f} {northing_m:.{decimals}f}"


def _spellings(text: str) -> Iterator[str]:
    """With its commas as separators, as decimal marks, and as thousands marks."""
    yield text
    if "," in text:
        yield re.sub(r"(?<=[0-9]{4}),(?=[0-9]++(?!,[0-9]))", ".", text)  # 297350,5
        yield re.sub(r"(?<![0-9])[0-9]{1,3}(?:,[0-9]{3})+\b", lambda m: m[0].replace(",", ""), text)


def _zone(match: re.Match[str], letter: str, earth: Ellipsoid) -> int:
    """The zone's number, once it is sure that there is such a zone and band on this ellipsoid."""
    from sailings.geodesy.grids.utm import BANDS, UPS

    if not has_grids(earth):
        raise InputError(
            f"UTM, UPS and MGRS are grids of the Earth's ellipsoids, and not of {earth.name}. "
            "Give a latitude and a longitude, or choose the map's ellipsoid."
        )
    if not match["zone"]:
        return UPS
    if not 1 <= int(match["zone"]) <= 60:
        raise InputError(f"There is no zone {match['zone']}: they run from 1 to 60.")
    if letter not in ("NORTH", "SOUTH", *BANDS):
        start = f"There is no band {letter} in a numbered zone. " if letter else ""
        raise InputError(f"{start}After the zone, write north, south or a band from C to X.")
    return int(match["zone"])


def _mgrs(match: re.Match[str], earth: Ellipsoid) -> Zoned:
    from sailings.geodesy.grids.mgrs import MOST_DIGITS, Square, centre_of
    from sailings.geodesy.grids.utm import from_grid

    band, easting, northing = match["band"].upper(), match["first"], match["second"]
    zone = _zone(match, band, earth)
    if not northing:
        easting, northing = easting[: len(easting) // 2], easting[len(easting) // 2 :]
    if not len(easting) == len(northing) <= MOST_DIGITS:
        raise InputError(
            f"MGRS needs as many digits of northing as of easting, and at most {MOST_DIGITS} each."
        )
    square = Square(zone, band, match["letters"].upper(), easting, northing)
    return Zoned(from_grid(centre_of(square, earth), earth), zone)


def _utm(match: re.Match[str], earth: Ellipsoid) -> Zoned:
    from sailings.geodesy.grids import utm

    letter = match["letter"] or ""
    zone, easting_m = _zone(match, letter, earth), float(match["easting"])

    def read(north: bool) -> Position:
        point = utm.GridPoint(zone, north, easting_m, float(match["northing"]))
        utm.check_range(point)
        return utm.from_grid(point, earth)

    def in_band(position: Position) -> bool:
        south_deg, north_deg = utm.band_limits_deg(letter)
        return south_deg - _BAND_GRACE_DEG <= position.lat_deg <= north_deg + _BAND_GRACE_DEG

    if zone == utm.UPS and match[0].startswith("UTM"):
        raise InputError("The zone's number is missing.")
    if letter == "S" and zone != utm.UPS and float(match["northing"]) < 5e6 and in_band(read(True)):
        raise InputError(
            "S could be the band from 32°N to 40°N, or the southern hemisphere. "
            f"Write {zone} north or {zone} south."
        )
    # Band N is in the north, so an N means the same either way.
    if letter in ("NORTH", "SOUTH", "N", "S"):
        return Zoned(read(letter[0] == "N"), zone)
    position = read(letter > "N")
    if zone == utm.UPS:
        if easting_m != 2e6 and (easting_m < 2e6) != (letter in "AY"):
            raise InputError(f"This easting is not in band {letter}. Write north or south for it.")
    elif not in_band(position):
        raise InputError(
            f"This northing is not in band {letter}. Check both, or write north or south for it."
        )
    return Zoned(position, zone)
