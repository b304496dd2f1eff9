"""A waypoint as one line of text that loses nothing, for links and the command line.

    35.5, 140.2 "Nojima Saki" [geodesic radius=0.5 port=0.1 starboard=0.2]
    35.1, 139.7 "Pilot" [speed=8.5 stay=1h30min remark="Call on channel 12"]

The name and remark are JSON strings. All but the position may be left out.
"""

import json
import re
from functools import lru_cache
from itertools import groupby
from typing import Any

from sailings.errors import InputError
from sailings.geodesy import LINES, Position
from sailings.navigation.routes.route import QUANTITIES, Quantity, Waypoint
from sailings.notation.measures import read_speed
from sailings.notation.positions import read_position
from sailings.notation.style import Style
from sailings.notation.times import read_duration, write_duration
from sailings.notation.tokens import quoted

_BY_WORD = {quantity.word: quantity for quantity in QUANTITIES.values() if quantity.word}
# How the message about a bad option goes on after the words of each kind.
_FORMS = {
    "width": " with a number of nautical miles",
    "speed": " with a number of knots",
    "duration": "1h30min",
    "text": '"Text"',
}
_STRING = r'"(?:[^"\\]|\\.)*+"'
_TEXT_OPTION = rf"\w++={_STRING}"
# Brackets hold options if they begin as one does. A width is known even without its =, so that
# [port 0.1] is refused and not taken for part of a name.
_BARE = "|".join([*LINES, *(word for word, q in _BY_WORD.items() if q.kind == "width")])
_OPTIONS = rf"(?=(?:{_BARE})[] =]|(?:{'|'.join(_BY_WORD)})=)(?:{_TEXT_OPTION}|\w++|[^]])*+"
_LINE = re.compile(
    rf"(?P<position>[^\t]{{3,300}}?)(?<![\s,;])(?: ++(?P<name>{_STRING}))?"
    rf"(?: ++\[(?P<options>{_OPTIONS})\])?"
)
_PLAIN = re.compile(r'([-+0-9.e]++, [-+0-9.e]++)(?: "([^"\\]*+)")?')  # 35.5, 140.2 "Nojima Saki"
_OPTION = re.compile(rf"{_TEXT_OPTION}|\S++")
_FIGURE = re.compile(r"[0-9]{1,17}(?:\.[0-9]++)?(?:e-[0-9]++|e\+1[0-9])?")


def format_waypoint(waypoint: Waypoint, notation: str | None = None) -> str:
    """The position is in the notation if that is short and exact, and otherwise in decimals."""
    position = waypoint.position
    decimals = f"{_number(position.lat_deg)}, {_number(position.lon_deg)}"
    parts = [(notation and _short(position, notation)) or decimals]
    if waypoint.name:
        parts.append(_string(waypoint.name))
    options = [waypoint.line] if waypoint.line != "rhumb" else []
    for word, quantity in _BY_WORD.items():
        if (value := getattr(waypoint, quantity.key)) not in (None, ""):
            options.append(f"{word}={_format_value(quantity, value)}")
    if options:
        parts.append(f"[{' '.join(options)}]")
    return " ".join(parts)


def _format_value(quantity: Quantity, value: Any) -> str:
    if quantity.kind == "duration":
        return write_duration(value).replace(" ", "")
    return _string(value) if quantity.kind == "text" else _number(value)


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
    name = _text(match["name"] or '""')
    return Waypoint(position, name, **options, is_line_given="line" in options)


def _option(option: str) -> tuple[str, Any]:
    """The waypoint's field that an option sets, and its value."""
    word, _, text = option.partition("=")
    if option in LINES:
        return "line", option
    if quantity := _BY_WORD.get(word):
        if quantity.kind == "duration":
            return quantity.key, read_duration(text)
        if quantity.kind == "text" and re.fullmatch(_STRING, text):
            return quantity.key, _text(text)
        if quantity.kind != "text" and _FIGURE.fullmatch(text):
            return quantity.key, read_speed(text) if quantity.kind == "speed" else float(text)
    *forms, last = (
        _either([f"{quantity.word}=" for quantity in alike]) + _FORMS[kind]
        for kind, alike in groupby(_BY_WORD.values(), lambda quantity: quantity.kind)
    )
    raise InputError(
        f"{quoted(option)} is not understood. In square brackets write rhumb or geodesic; "
        f"{'; '.join(forms)}; or {last}."
    )


def _either(words: list[str]) -> str:
    return f"{', '.join(words[:-1])} or {words[-1]}" if len(words) > 1 else words[0]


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
