"""The quantities of a waypoint as text, by their kind."""

from sailings.errors import InputError
from sailings.geodesy import LINES
from sailings.navigation.routes.route import Quantity
from sailings.notation.measures import read_distance, read_speed
from sailings.notation.times import read_duration, write_duration
from sailings.notation.tokens import quoted
from sailings.notation.units import UNITS_M

# The unit that a bare number is in, for the kinds that take one.
BARE_UNITS = {"width": "NM", "speed": "kn"}
# The kind of line that each of its names stands for, as `leg_word` spells them.
LEG_WORDS = {
    **dict.fromkeys(("rhumb", "rhumbline", "rl", "loxodrome", "lox", "mercator"), "rhumb"),
    **dict.fromkeys(("geodesic", "greatcircle", "gc", "orthodrome"), "geodesic"),
}


def leg_word(text: str) -> str:
    return "".join(filter(str.isalnum, text[:30].lower()))


def read_quantity(quantity: Quantity, text: str) -> float | str | None:
    """What was typed for it, with or without a unit. Nothing typed clears it."""
    if quantity.kind == "text":
        return text
    if quantity.kind == "line":
        if text not in LINES:
            raise InputError(f"{quoted(text)} is not a kind of leg. Write rhumb or geodesic.")
        return text
    if not text.strip():
        return None
    if quantity.kind == "width":
        return round(read_distance(text, "NM") / UNITS_M["NM"], 9)
    return read_speed(text) if quantity.kind == "speed" else read_duration(text)


def write_quantity(quantity: Quantity, value: float | str | None) -> str:
    """For a box to be typed in, and so to no more figures than anyone would type."""
    if value is None or isinstance(value, str):
        return value or ""
    return write_duration(value) if quantity.kind == "duration" and value else f"{value:.6g}"
