"""What the schemas of RTZ 1.0 and 1.2 allow, so that only that is written."""

import re
from datetime import datetime

from sailings.formats.common.coordinates import decimal
from sailings.formats.common.timetable import write_period
from sailings.notation.times import read_duration

# The attributes of a waypoint or its leg that are in nautical miles, and the quantity of each.
LENGTHS = {
    "radius": "turn_radius_nm",
    "portsideXTD": "port_limit_nm",
    "starboardXTD": "starboard_limit_nm",
}
GEOMETRY = {"rhumb": "Loxodrome", "geodesic": "Orthodrome"}
NOTES = ("legReport", "legInfo", "legNote1", "legNote2")
DRAUGHTS = ("draughtForward", "draughtAft")
CLEARANCES = ("staticUKC", "dynamicUKC")
CHECKS = ("safetyContour", "safetyDepth", "masthead", *CLEARANCES)
SPEED_LIMITS = ("speedMin", "speedMax")
WINDOWS = ("etaWindowBefore", "etaWindowAfter", "etdWindowBefore", "etdWindowAfter")

# Each element's attributes, by the kind of their values.
_ATTRIBUTES = {
    "routeInfo": {
        "text": "routeName routeAuthor routeStatus vesselName vesselVoyage optimizationMethod",
        "history": "routeChangesHistory",
        "instant": "validityPeriodStart validityPeriodStop",
        "whole": "vesselMMSI vesselIMO vesselDisplacement vesselCargo vesselMaxRoll",
        "size": "vesselGM vesselMaxWave vesselMaxWind vesselSpeedMax vesselServiceMin "
        "vesselServiceMax",
    },
    "defaultWaypoint": {"radius": "radius"},
    "waypoint": {"whole": "id revision", "text": "name", "radius": "radius"},
    "position": {"signed": "lat", "longitude": "lon"},
    "leg": {
        "limit": "portsideXTD starboardXTD",
        "geometry": "geometryType",
        "size": " ".join((*SPEED_LIMITS, *CHECKS, *DRAUGHTS)),
        "text": " ".join(NOTES),
    },
    "schedule": {"whole": "id", "text": "name"},
    "scheduleElement": {
        "whole": "waypointId rpm",
        "instant": "eta etd",
        "period": " ".join(("stay", *WINDOWS)),
        "size": "speed speedWindow windSpeed currentSpeed windLoss waveLoss totalLoss",
        "course": "windDirection currentDirection",
        "integer": "pitch",
        "signed": "fuel relFuelSave absFuelSave",
        "text": "Note",
    },
}
_KINDS = {
    element: {name: kind for kind, names in kinds.items() for name in names.split()}
    for element, kinds in _ATTRIBUTES.items()
}
# The schema of 1.0 misspells these, and a file must do the same to be valid.
_IN_1_0 = {"scheduleElement": "sheduleElement", "absFuelSave": "absFuelSace"}
_ELEMENTS = "route waypoints schedules manual calculated extensions extension"
_NAMES = {
    spelling.lower(): name
    for name in (*_ELEMENTS.split(), *_KINDS, *(n for kinds in _KINDS.values() for n in kinds))
    for spelling in (name, _IN_1_0.get(name, name))
}
_DECIMAL = re.compile(r"[-+]?(?:[0-9]{1,9}(?:\.[0-9]{0,15})?|\.[0-9]{1,15})")
_INSTANT = re.compile(
    r"[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]+)?"
    r"(Z|[-+](0[0-9]|1[0-3]):[0-5][0-9]|[-+]14:00)?"
)
# The least value of each kind of number, and the first that is too large.
_RANGES = {
    "signed": (-1e9, 1e9),
    "size": (0, 1e9),
    "history": (0, 1e9),
    "longitude": (-180, 180),
    "course": (0, 360),
    "limit": (0, 10),
    "radius": (0, 10),
}


def standard(name: str) -> str:
    """An element's or attribute's name as 1.2 spells it, if it is one of the standard's."""
    return _NAMES.get(name.lower(), name)


def spelling_in(name: str, version: str) -> str:
    return _IN_1_0.get(name, name) if version == "1.0" else name


def read_period(text: str) -> float:
    """In seconds, from 1.2's PT1H30M, the 01:30:00 of 1.0's schema, or its text's dd.hh.mm."""
    text = re.sub(r"^([0-9]+)\.([0-9]{2})\.([0-9]{2})$", r"\1d\2h\3m", text.strip()[:100])
    return read_duration(text.removesuffix("Z"))


def allowed(element: str, attribute: str, text: str, version: str) -> str | None:
    """The value as this version has it, or None if it cannot hold it."""
    kind = _KINDS.get(element, {}).get(attribute)
    if kind == "text" or (kind == "history" and version != "1.0") or attribute[:6] == "xmlns:":
        return text
    if not (text := text.strip()):
        return None
    if kind in _RANGES:
        least, past = _RANGES[kind]
        text = text.replace(",", ".")
        fits = _DECIMAL.fullmatch(text) and least <= float(text) < past
        return text if fits and (kind != "radius" or version == "1.0" or float(text) <= 5) else None
    if kind in ("whole", "integer"):
        digits = text.removeprefix("-") if kind == "integer" else text
        return text if digits.isascii() and digits.isdigit() and len(digits) <= 18 else None
    if kind == "geometry":
        return text if text in GEOMETRY.values() else None
    try:
        if kind == "instant":
            return text if _INSTANT.fullmatch(text) and datetime.fromisoformat(text) else None
        return _period(text, version) if kind == "period" else None
    except ValueError:
        return None


def _period(text: str, version: str) -> str | None:
    """In 1.0 a length of time is a time of day, and so less than a day."""
    duration_s = round(read_period(text), 6)
    if version != "1.0":
        is_plain = re.fullmatch(r"P(?=.)([0-9]+D)?(T(?=.)([0-9]+H)?([0-9]+M)?([0-9]+S)?)?", text)
        return text if is_plain else write_period(duration_s)
    minutes, seconds = divmod(duration_s, 60)
    clock = f"{minutes // 60:02.0f}:{minutes % 60:02.0f}:{'0' if seconds < 10 else ''}"
    return clock + decimal(round(seconds, 6)) if duration_s < 86400 else None
