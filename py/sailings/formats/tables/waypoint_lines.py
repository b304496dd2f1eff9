"""A waypoint as one line of text that loses nothing, for links and the command line.

    35.5, 140.2 "Nojima Saki" [geodesic radius=0.5 port=0.1 starboard=0.2]
    35.1, 139.7 "Pilot" [speed=8.5 stay=1h30min remark="Call on channel 12"]

The name and remark are JSON strings. All but the position may be left out.
"""

import json
import re
from functools import lru_cache
from typing import Any

from sailings.errors import InputError
from sailings.geodesy import LINES, Position
from sailings.navigation.routes.route import Waypoint
from sailings.notation.measures import read_speed
from sailings.notation.positions import read_position
from sailings.notation.style import Style
from sailings.notation.times import read_duration, write_duration
from sailings.notation.tokens import quoted

_FIGURES = {
    "radius": "turn_radius_nm",
    "port": "port_limit_nm",
    "starboard": "starboard_limit_nm",
    "speed": "speed_kn",
}
_STRING = r'"(?:[^"\\]|\\.)*+"'
_LINE = re.compile(
    rf"(?P<position>[^\t]{{3,300}}?)(?<![\s,;])(?: ++(?P<name>{_STRING}))?"
    r"(?: ++\[(?P<options>(?:(?:rhumb|geodesic|radius|port|starboard)(?![^] =])"
    rf"|(?=speed=|stay=|remark=))(?:remark={_STRING}|[^]])*+)\])?"
)
_PLAIN = re.compile(r'([-+0-9.e]++, [-+0-9.e]++)(?: "([^"\\]*+)")?')
_OPTION = re.compile(rf"remark={_STRING}|\S++")
_FIGURE = re.compile(r"[0-9]{1,17}(?:\.[0-9]++)?(?:e-[0-9]++|e\+1[0-9])?")


def format_waypoint(waypoint: Waypoint, notation: str | None = None) -> str:
    """The position is in the notation if that is short and exact, and otherwise in decimals."""
    position = waypoint.position
    decimals = f"{_number(position.lat_deg)}, {_number(position.lon_deg)}"
    parts = [(notation and _short(position, notation)) or decimals]
    if waypoint.name:
        parts.append(_string(waypoint.name))
    options = [waypoint.line] * (waypoint.line != "rhumb")
    for word, field in _FIGURES.items():
        if (figure := getattr(waypoint, field)) is not None:
            options.append(f"{word}={_number(figure)}")
    if waypoint.stay_s is not None:
        options.append(f"stay={write_duration(waypoint.stay_s).replace(' ', '')}")
    if waypoint.remark:
        options.append(f"remark={_string(waypoint.remark)}")
    return " ".join(parts + [f"[{' '.join(options)}]"] * bool(options))


def parse_waypoint(line: str) -> Waypoint | None:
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
    options = dict(map(_option, _OPTION.findall(match["options"] or "")))
    return Waypoint(position, _text(match["name"] or '""'), **options)


def _option(option: str) -> tuple[str, Any]:
    """The waypoint's field that an option sets, and its value."""
    word, _, text = option.partition("=")
    if option in LINES:
        return "line", option
    if word in _FIGURES and _FIGURE.fullmatch(text):
        return _FIGURES[word], read_speed(text) if word == "speed" else float(text)
    if word == "stay":
        return "stay_s", read_duration(text)
    if word == "remark" and re.fullmatch(_STRING, text):
        return "remark", _text(text)
    raise InputError(
        f"{quoted(option)} is not understood. In square brackets write rhumb or geodesic; "
        "radius=, port= or starboard= with a number of nautical miles; speed= with a number of "
        'knots; stay=1h30min; or remark="Text".'
    )


def _string(text: str) -> str:
    string = json.dumps(text, ensure_ascii=False)
    return "".join(c if c.isprintable() else json.dumps(c)[1:-1] for c in string)


def _text(string: str) -> str:
    try:
        return str(json.loads(string, strict=False))
    except ValueError:
        return string[1:-1]  # a backslash typed as itself


@lru_cache(maxsize=1024)
def _short(position: Position, notation: str) -> str | None:
    texts = (Style(notation, precision=each).position(position) for each in ("chart", "fine"))
    return next((text for text in texts if read_position(text) == position), None)


def _number(number: float) -> str:
    return repr(number + 0.0).removesuffix(".0")
