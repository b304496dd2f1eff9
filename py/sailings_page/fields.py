"""Reading the form's boxes, and saying under each how it was read."""

import json
from collections.abc import Mapping
from datetime import UTC
from functools import lru_cache

from pyscript import document

from sailings.errors import InputError
from sailings.geodesy import Ellipsoid, Position
from sailings.notation.earth import read_earth
from sailings.notation.positions import read_position
from sailings.notation.style import Style
from sailings.notation.times import read_time, read_zone, write_time
from sailings.report.tool import Field, Form, Tool
from sailings.tools import load
from sailings_page import gazetteer
from sailings_page.dom import bridge, fill, part
from sailings_page.views.markup import Html, problem, tag

_edited: list[str] = []  # the latest first
_flags: dict[str, tuple[bool, bool]] = {}


def text(name: str) -> str:
    return str(part(f"field-{name}").value)


def write(name: str, text: str) -> None:
    bridge.form.write(name, text)


def touch(name: str) -> None:
    """Note an edit. Of two fields that exclude each other, the one edited later is used."""
    _edited[:] = [name, *(other for other in _edited if other != name)]


def swap_edits() -> None:
    """The ends were swapped, so what was set aside at one is now set aside at the other."""
    ends = {"from": "to", "to": "from"}
    parts = (name.partition("_") for name in _edited)
    _edited[:] = [ends.get(end, end) + mark + rest for end, mark, rest in parts]


def forget_edits() -> None:
    _edited.clear()


def read() -> tuple[Tool, dict[str, str]]:
    """The tool, and the text of its fields: less those set aside, and with places looked up."""
    texts: dict[str, str] = json.loads(bridge.form.read())
    tool = load(texts.pop("tool"))
    for name in set_aside(tool):
        del texts[name]
    for field in tool.fields:
        if field.kind == "position" and (place := gazetteer.find(texts.get(field.name, ""))):
            texts[field.name] = f"{place.lat_deg!r}, {place.lon_deg!r}"
    return tool, texts


def set_aside(tool: Tool) -> set[str]:
    unused: set[str] = set()
    for name in _edited:
        if name not in unused and (others := _excluded_by(name, tool)) and text(name).strip():
            unused.update(others)
    return unused


def _excluded_by(name: str, tool: Tool) -> list[str]:
    own = next((field.excludes for field in tool.fields if field.name == name), ())
    return [*own, *(field.name for field in tool.fields if name in field.excludes)]


def style() -> Style:
    """The settings, or the usual ones if a link got them wrong."""
    try:
        return Form({name: text(name) for name in ("notation", "units", "precision")}).style
    except InputError:
        return Style()


def earth() -> Ellipsoid:
    return read_earth(text("earth"))


@lru_cache(maxsize=8)
def reading(text: str) -> Position | InputError:
    try:
        return read_position(text)
    except InputError as error:
        return error.with_traceback(None)


def position(text: str) -> Position:
    """What a position box means: a saved place, or a position."""
    found = gazetteer.find(text) or reading(text)
    if isinstance(found, InputError):
        raise InputError(found.cause)
    return found


def annotate(tool: Tool, texts: Mapping[str, str], style: Style, error: InputError | None) -> None:
    for field in tool.all_fields:
        name = field.name
        is_aside = name not in texts and bool(text(name).strip())
        given = texts.get(name, "").strip()
        cause = error.cause if error and error.field == name else ""
        message = tag("p", "Not used", class_="reading") if is_aside else None
        if given and field.kind == "position" and not cause:
            message, cause = _read_as(texts[name], style)
        elif given and field.kind == "time" and not cause:
            message = _read_as_time(given, texts.get("zone", ""), style)
        fill(f"message-{name}", problem(cause, asking=not given) if cause else message)
        _flag(field, is_invalid=bool(cause and given), is_aside=is_aside)


def _read_as(text: str, style: Style) -> tuple[Html | None, str]:
    found = reading(text)
    if isinstance(found, InputError):
        return None, found.cause
    return tag("p", f"Read as {style.position(found)}", class_="reading"), ""


def _read_as_time(text: str, zone: str, style: Style) -> Html | None:
    """In UTC, since a time with no offset of its own moves with the clock."""
    try:
        time = read_time(text, read_zone(zone) if zone.strip() else UTC)
    except InputError:
        return None
    return tag("p", f"{style.time(write_time(time))} UTC", class_="reading")


def _flag(field: Field, is_invalid: bool, is_aside: bool) -> None:
    if _flags.get(field.name, (False, False)) != (is_invalid, is_aside):
        _flags[field.name] = is_invalid, is_aside
        wrapper = document.querySelector(f'[data-field="{field.name}"]')
        wrapper.classList.toggle("set-aside", is_aside)
        for box in wrapper.querySelectorAll("input, select, textarea"):
            box.setAttribute("aria-invalid", str(is_invalid).lower())
