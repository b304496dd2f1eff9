"""The one table of units, for typed fields, cells and headings alike."""

from sailings.geodesy.ellipsoids import NAUTICAL_MILE_M

# Each unit's size, and its spellings in lower case, without spaces, full stops or a plural's s.
_UNITS: dict[str, dict[str, tuple[float, str]]] = {
    "length": {  # in metres
        "NM": (NAUTICAL_MILE_M, "nm nmi nmile nauticalmile seamile"),
        "km": (1000.0, "km kilometre kilometer"),
        "m": (1.0, "m metre meter"),
        "mi": (1609.344, "mi statutemile"),
        "ft": (0.3048, "ft foot feet"),
    },
    "speed": {  # in metres an hour
        "kn": (NAUTICAL_MILE_M, "kn kt knot nm/h"),
        "km/h": (1000.0, "km/h km/hr kmh kph kmph kilometresperhour kilometersperhour"),
        "m/s": (3600.0, "m/s m/sec ms mps metrespersecond meterspersecond"),
        "mph": (1609.344, "mph"),
    },
    "time": {  # in seconds
        "d": (86400, "d day"),
        "h": (3600, "h hr hour"),
        "min": (60, "m min minute"),
        "s": (1, "s sec second"),
    },
}
UNITS_M, UNITS_M_PER_H, UNITS_S = (
    {unit: size for unit, (size, _) in units.items()} for units in _UNITS.values()
)
_SPELLINGS = {
    dimension: {word: unit for unit, (_, words) in units.items() for word in words.split()}
    for dimension, units in _UNITS.items()
}

UNIT_SYSTEMS = ("metric", "imperial", "statute")
_OTHER_UNITS = (
    "cable", "cbl", "mile", "yard", "yd", "fathom", "sm", "cm", "mm", "inches", "ft/s", "cm/s",
)  # fmt: skip


def find_unit(text: str, dimension: str) -> str:
    """The symbol of the unit of length, speed or time that the text names, or "" if none."""
    units, spelling = _SPELLINGS[dimension], text.lower().replace(" ", "").replace(".", "")
    if spelling in units or spelling == "ms":  # which is not the plural of m
        return units.get(spelling, "")
    return units.get(spelling.removesuffix("s"), "")


def is_unit(text: str) -> bool:
    return any(find_unit(text, dimension) for dimension in _UNITS)


def is_other_unit(text: str) -> bool:
    """Whether this names units that are not read, and so must not pass for a mere word."""
    word = text.lower()
    return word in UNIT_SYSTEMS or word in _OTHER_UNITS or word.removesuffix("s") in _OTHER_UNITS
