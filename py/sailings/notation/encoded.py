"""Positions as machines write them: NMEA 0183, ISO 6709, geo: URIs and WKT."""

import re
from functools import reduce
from operator import xor

from sailings.errors import InputError
from sailings.notation.angles import unpack
from sailings.notation.tokens import quoted

_NUMBER = r"[-+]?[0-9]++(?:\.[0-9]++)?+(?:[eE][-+][0-9]++)?+"
_UNSIGNED = r"[0-9]++(?:\.[0-9]++)?+"
_ISO_6709 = (  # +3510.5+14000.0/ or +35.2+140.0+12CRSWGS_84/
    r"([-+])((?:[0-9]{2}){1,3}(?:\.[0-9]++)?+)([-+])([0-9](?:[0-9]{2}){1,3}(?:\.[0-9]++)?+)"
    rf"(?:[-+]{_UNSIGNED})?(?:CRS([^/]*+))?/?"
)
# The index of the latitude, and of each field that says what kind of fix it is.
_SENTENCES = {"GLL": (1, 6, 7), "GGA": (2, 6), "RMC": (3, 2, 12)}
_NOT_FIXES = {
    **dict.fromkeys("0VN", "the receiver has no fix"),
    **dict.fromkeys("6E", "the position is estimated, and is no fix"),
    **dict.fromkeys("7M", "the position was entered by hand, and is no fix"),
    **dict.fromkeys("8S", "the position is simulated, and is no fix"),
}


def decode(text: str) -> str | None:
    """The position in tidy text of one of these forms, respelled as a person would type it.

    Text in none of them gives None. A height, where the form has one, is left out.
    """
    lower = text.lower()
    if text.startswith("$"):
        return _nmea(text.replace("°", "*"))  # tidying took the asterisk for a degree sign
    if lower.startswith("geo:"):
        return _geo_uri(lower)
    if lower.startswith(("point", "srid")):
        return _wkt(lower)
    if match := re.fullmatch(rf"latlng ?\( ?({_NUMBER}, ?{_NUMBER}) ?\)", lower):
        return match[1]
    if text.startswith(("+", "-")) and (match := re.fullmatch(_ISO_6709, text)):
        _check_system(match[5])
        lat, lon = unpack(match[2], "latitude"), unpack(match[4], "longitude")
        return f"{match[1]}{':'.join(lat)}, {match[3]}{':'.join(lon)}"
    return None


def _nmea(text: str) -> str:
    body, star, checksum = text[1:].partition("*")
    fields = body.split(",")
    if fields[0][2:] not in _SENTENCES or "\n" in text:
        raise InputError("Give one NMEA sentence of the kind GLL, GGA or RMC.")
    if star and checksum.upper() != f"{reduce(xor, map(ord, body), 0):02X}":
        raise InputError("This NMEA sentence does not match its checksum, so it is damaged.")
    first, *statuses = _SENTENCES[fields[0][2:]]
    position = ",".join(fields[first : first + 4])
    marks = [mark for at in statuses for mark in fields[at : at + 1] if mark in _NOT_FIXES]
    if marks or not position.strip(","):
        raise InputError(f"This NMEA sentence says that {_NOT_FIXES[marks[-1] if marks else 'N']}.")
    if not re.fullmatch(r"[0-9]{4}(\.[0-9]+)?,[NS],[0-9]{5}(\.[0-9]+)?,[EW]", position):
        raise InputError("This NMEA sentence has no position of the form DDMM.m,N,DDDMM.m,E.")
    return position


def _geo_uri(text: str) -> str:
    match = re.fullmatch(  # geo:35.2,140;crs=wgs84?z=9
        rf"geo: ?({_NUMBER}), ?({_NUMBER})(?:,{_NUMBER})?(;[^?]*+)?(?:\?z=[0-9.]++)?", text
    )
    if not match:
        raise InputError("Write a geo: address as geo:LATITUDE,LONGITUDE.")
    if system := re.search(r";crs=([^;]*)", match[3] or ""):
        _check_system(system[1])
    return f"{match[1]}, {match[2]}"


def _wkt(text: str) -> str:
    if system := re.match(r"srid ?= ?([0-9]++) ?; ?", text):
        _check_system(f"EPSG:{system[1]}")
        text = text[system.end() :]
    match = re.fullmatch(  # point z (140 35.2 12)
        rf"point *+z? *+\( *+({_NUMBER}) ++({_NUMBER})(?: ++{_NUMBER})? *+\)", text
    )
    if not match:
        raise InputError("Write a WKT point as POINT(LONGITUDE LATITUDE).")
    return f"{match[2]}, {match[1]}"


def _check_system(name: str | None) -> None:
    if name and re.sub(r"[ _:-]", "", name.lower()) not in ("wgs84", "epsg4326", "epsg4979"):
        raise InputError(
            f"This position is in the system {quoted(name)}, not WGS 84. Give the latitude and "
            "longitude alone, and use Convert to shift them between datums."
        )
