"""What the form's boxes hold and mean."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache

from sailings.errors import InputError
from sailings.geodesy import WGS84, Ellipsoid, Position
from sailings.notation.earth import read_earth
from sailings.notation.places import Place, labelled, read_place
from sailings.notation.style import Style
from sailings.report.tool import SETTINGS, Field, Form, Tool
from sailings.tools import load
from sailings_page.form import route_fields
from sailings_page.state import MISSING, State
from sailings_page.storage.places import own_place


@cache
def tool_named(name: str) -> Tool:
    return route_fields.tool() if name == "route" else load(name)


def default(field: Field) -> str:
    return "wgs84" if field.name == "earth" else next(iter(field.choices), "")


def shown(state: State) -> dict[str, str]:
    """The text of each of the tool's boxes."""
    texts = route_fields.texts(state, style(state)) if state.is_route else state.texts
    return {f.name: texts.get(f.name) or default(f) for f in tool_named(state.tool).all_fields}


def given(state: State) -> dict[str, str]:
    """What the tool is given: no box that is set aside, and the user's places as positions."""
    texts, tool = shown(state), tool_named(state.tool)
    for name in set_aside(tool, texts, state.edits):
        del texts[name]
    for field in tool.fields:
        if field.name in texts and (field.kind == "position" or field.name == "points"):
            texts[field.name] = with_own_places(state, texts[field.name])
    return texts


def with_own_places(state: State, text: str) -> str:
    found = ((line, own_place(state.shelf, line)) for line in text.split("\n"))
    return "\n".join(labelled(place) if place else line for line, place in found)


def set_aside(tool: Tool, texts: Mapping[str, str], edits: tuple[str, ...]) -> set[str]:
    """Of two fields that exclude each other, the one edited later is used."""
    unused: set[str] = set()
    for name in edits:
        if name not in unused and texts.get(name, "").strip():
            for field in tool.fields:
                if field.name == name:
                    unused.update(field.excludes)
                elif name in field.excludes:
                    unused.add(field.name)
    return unused


def style(state: State) -> Style:
    settings = (state.texts.get(field.name, "") for field in SETTINGS[1:])
    return _style(_earth_text(state), *settings)


@lru_cache(maxsize=4)
def _style(*texts: str) -> Style:
    """The settings, or the usual ones if a link got them wrong."""
    with suppress(InputError):
        return Form({field.name: text for field, text in zip(SETTINGS, texts, strict=True)}).style
    return Style()


def earth(state: State) -> Ellipsoid:
    return read_earth(_earth_text(state) or "wgs84")


def _earth_text(state: State) -> str:
    if state.is_route:
        return state.plan.fields.get("earth", "") if state.plan else ""
    return state.texts.get("earth", "")


def place(state: State, text: str) -> Place:
    """What the text of a position box means. The user's own places come first."""
    figure = WGS84
    with suppress(InputError):
        figure = earth(state)
    found = own_place(state.shelf, text) or _reading(text, figure)
    if isinstance(found, InputError):
        raise InputError(found.cause)
    return found


@lru_cache(maxsize=8)
def _reading(text: str, figure: Ellipsoid) -> Place | InputError:
    try:
        return read_place(text, figure)
    except InputError as error:
        return error.with_traceback(None)


def places(state: State) -> dict[str, Place]:
    """Each position box in use that can be read without fetching anything."""
    texts, found = given(state), {}
    for field in tool_named(state.tool).fields:
        if field.kind == "position" and field.name in texts:
            with suppress(InputError, *MISSING):
                found[field.name] = place(state, texts[field.name])
    return found


def as_seen(state: State, position: Position) -> str:
    """The position, written about as finely as the chart's scale lets it be chosen."""
    precision = "chart" if state.chart.view.zoom < 11 else "fine"
    return replace(style(state).angular, precision=precision).position(position)
