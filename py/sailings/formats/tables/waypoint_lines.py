"""A waypoint as one line of text that loses nothing, for links and the command line.

    35.5, 140.2 "Nojima Saki" [geodesic radius=0.5 port=0.1 starboard=0.2]

The name is a JSON string. The name, the brackets and each thing in them may be left out.
"""

import json
import re
from functools import lru_cache
from typing import Any

from sailings.errors import InputError
from sailings.geodesy import LINES, Position
from sailings.navigation.route import Waypoint
from sailings.notation.positions import read_position
from sailings.notation.style import Style
from sailings.notation.tokens import quoted

_LENGTHS = {"radius": "turn_radius_nm", "port": "port_limit_nm", "starboard": "starboard_limit_nm"}
_LINE = re.compile(
    r'(?P<position>[^\t]{3,300}?)(?<![\s,;])(?: ++(?P<name>"(?:[^"\\]|\\.)*+"))?'
    r"(?: ++\[(?P<options>(?:rhumb|geodesic|radius|port|starboard)(?:[ =][^]]*+)?)\])?"
)
_PLAIN = re.compile(r'([-+0-9.e]++, [-+0-9.e]++)(?: "([^"\\]*+)")?')
_LENGTH = re.compile(r"(radius|port|starboard)=([0-9]{1,17}(?:\.[0-9]++)?(?:e-[0-9]++|e\+1[0-9])?)")


def write_written(waypoint: Waypoint, notation: str | None = None) -> str:
    """The position is in the notation if that is short and exact, and otherwise in decimals."""
    position = waypoint.position
    decimals = f"{_number(position.lat_deg)}, {_number(position.lon_deg)}"
    parts = [(notation and _short(position, notation)) or decimals]
    if waypoint.name:
        name = json.dumps(waypoint.name, ensure_ascii=False)
        parts.append("".join(c if c.isprintable() else json.dumps(c)[1:-1] for c in name))
    options = [waypoint.line] * (waypoint.line != "rhumb")
    for word, field in _LENGTHS.items():
        if (length_nm := getattr(waypoint, field)) is not None:
            options.append(f"{word}={_number(length_nm)}")
    return " ".join(parts + [f"[{' '.join(options)}]"] * bool(options))


def read_written(line: str) -> Waypoint | None:
    """The waypoint, its position in any notation, or None if the line is not of this form."""
    line = line.strip()
    if plain := _PLAIN.fullmatch(line):
        return Waypoint(read_position(plain[1]), plain[2] or "")
    match = _LINE.fullmatch(line) if line.endswith(('"', "]")) else None
    if not match or not (match["name"] or match["options"]):
        return None
    try:
        position = read_position(match["position"])
    except InputError:
        if match["options"] or not re.search(r'[^\W\dNSEW]|[,;].*[,;]|"', match["position"]):
            raise
        return None
    try:
        name = json.loads(match["name"] or '""', strict=False)
    except ValueError:
        name = match["name"][1:-1]  # a backslash typed as itself
    kind = "rhumb"
    lengths: dict[str, Any] = {}
    for option in (match["options"] or "").split():
        if option in LINES:
            kind = option
        elif length := _LENGTH.fullmatch(option):
            lengths[_LENGTHS[length[1]]] = float(length[2])
        else:
            raise InputError(
                f"{quoted(option)} is not understood. In square brackets write rhumb or geodesic, "
                "and radius=, port= or starboard= with a number of nautical miles."
            )
    return Waypoint(position, name, kind, **lengths)


@lru_cache(maxsize=1024)
def _short(position: Position, notation: str) -> str | None:
    texts = (Style(notation, precision=each).position(position) for each in ("chart", "fine"))
    return next((text for text in texts if read_position(text) == position), None)


def _number(number: float) -> str:
    return repr(number + 0.0).removesuffix(".0")
