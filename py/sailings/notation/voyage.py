"""Reading the route tool's fields, other than its points, for its report and for its files."""

import re
from collections.abc import Callable, Mapping
from datetime import UTC
from functools import partial
from typing import TypeVar

from sailings.errors import InputError, blaming
from sailings.navigation.routes.schedule import Voyage
from sailings.notation.measures import read_height, read_speed
from sailings.notation.times import read_time, read_zone

T = TypeVar("T")


def read_voyage(fields: Mapping[str, str]) -> Voyage:
    """A draught is any text, but one that ends in a figure is in metres and is made to say so."""
    texts = {name: text.strip() for name, text in fields.items() if text.strip()}

    def read(name: str, reader: Callable[[str], T]) -> T | None:
        with blaming(name):
            return reader(texts[name]) if name in texts else None

    if "arrival" in texts and "speed" in texts:
        raise InputError("Give either speed or arrival, not both.", "arrival")
    if "arrival" in texts and "departure" not in texts:
        raise InputError("Give the departure too, to find the speed needed.", "departure")
    zone = read("zone", read_zone) or UTC
    time = partial(read_time, zone=zone)
    draught = texts.get("draught", "")
    return Voyage(
        speed_kn=read("speed", read_speed),
        departure=read("departure", time),
        arrival=read("arrival", time),
        zone=zone,
        vessel=texts.get("vessel", ""),
        name=texts.get("voyage", ""),
        draught=f"{draught} m" if re.fullmatch(r"[0-9.,/ ]+", draught) else draught,
    )


def draughts_m(text: str) -> tuple[float, float] | None:
    """Forward and aft, from `10.2 m` or `32 / 33.5 ft`; None if the text is anything else."""
    parts = text.split("/")
    unit = text[len(text.rstrip("abcdefghijklmnopqrstuvwxyz")) :]
    try:
        sizes_m = [read_height(p + unit if p.strip()[-1:].isdigit() else p) for p in parts]
    except InputError:
        return None
    return (sizes_m[0], sizes_m[-1]) if len(parts) <= 2 and min(sizes_m) >= 0 else None
