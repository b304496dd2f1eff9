"""Reading and describing the ellipsoid that a calculation is made on."""

import re
from functools import lru_cache

from sailings.errors import InputError
from sailings.geodesy import Ellipsoid
from sailings.geodesy.ellipsoids import ELLIPSOIDS

_NUMBER = r"([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)"
_SPHERE = re.compile(rf"sphere *: *{_NUMBER}")
# ellipsoid:6378137,1/298.257
_ELLIPSOID = re.compile(rf"ellipsoid *: *{_NUMBER} *, *(1 */ *)?{_NUMBER}")
# Airy, Clarke and Everest each gave their name to several ellipsoids in common use.
_SHORT_NAMES = {
    "bessel": "bessel1841",
    "international": "intl1924",
    "hayford": "intl1924",
    "krassowsky": "krassowsky1940",
    "nauticalsphere": "nautical",
}
_FORMS = "sphere:RADIUS, ellipsoid:A,B or ellipsoid:A,1/INVERSE_FLATTENING, in metres"


@lru_cache(maxsize=32)
def read_earth(text: str) -> Ellipsoid:
    """An ellipsoid by its name, or as `sphere:R`, `ellipsoid:A,B` or `ellipsoid:A,1/F`."""
    text = text.strip().lower()
    if len(text) > 100:
        raise InputError(f"This is too long. Give a figure's name, or {_FORMS}.")
    name = _SHORT_NAMES.get(_squeezed(text), _squeezed(text))
    for key, ellipsoid in ELLIPSOIDS.items():
        if name in (key, _squeezed(ellipsoid.name)):
            return ellipsoid
    if match := _SPHERE.fullmatch(text):
        return Ellipsoid(float(match[1]), 0.0, "Sphere")
    if match := _ELLIPSOID.fullmatch(text):
        a_m, second = float(match[1]), float(match[3])
        if not (a_m and second):
            raise InputError("Neither number may be 0. For a sphere, write sphere:RADIUS.")
        if not match[2] and 8 <= second < min(a_m / 2, 10_000):
            raise InputError(
                f"{match[3]} m is too short for the polar radius. "
                f"If it is the inverse flattening, write ellipsoid:{match[1]},1/{match[3]}."
            )
        return Ellipsoid(a_m, 1 / second if match[2] else (a_m - second) / a_m, "Custom ellipsoid")
    if text.startswith(("sphere", "ellipsoid")):
        raise InputError(f"Write {_FORMS}, with a decimal point and no thousands marks.")
    raise InputError(f"“{text}” is not a known figure. Use {', '.join(ELLIPSOIDS)}; or {_FORMS}.")


def _squeezed(name: str) -> str:
    """A key or a displayed name, however it is spaced."""
    return re.sub(r"[ _()/-]", "", name.lower())


def describe_earth(earth: Ellipsoid) -> str:
    """The ellipsoid's name with the numbers that define it."""
    radius = f"{earth.equatorial_radius_m:,.12g} m"
    if earth.is_sphere:
        return f"{earth.name}, R = {radius}"
    return f"{earth.name}, a = {radius}, 1/f = {1 / earth.flattening:.12g}"
