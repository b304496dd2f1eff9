"""What the form's boxes hold and mean."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache

from sailings.errors import InputError
from sailings.geodesy import WGS84, Ellipsoid, Position
from sailings.geodesy.datums import DATUMS
from sailings.notation.earth import read_earth
from sailings.notation.places import Place, labelled, read_place
from sailings.notation.style import Style
from sailings.report.tool import SETTINGS, Field, Form, Tool
from sailings.tools import load
from sailings_page.form import route_fields
from sailings_page.state import NEEDS_FETCH, State
from sailings_page.storage.places import saved_place


@cache
def tool_named(name: str) -> Tool:
    return route_fields.tool() if name == "route" else load(name)


def of_kind(tool: str, *kinds: str) -> list[Field]:
    return [field for field in tool_named(tool).fields if field.kind in kinds]


def default(field: Field) -> str:
    return "wgs84" if field.name == "earth" else next(iter(field.choices), "")


def box_texts(state: State) -> dict[str, str]:
    """The text of each of the tool's boxes."""
    texts = route_fields.texts(state, style(state)) if state.is_route else state.texts
    return {f.name: texts.get(f.name) or default(f) for f in tool_named(state.tool).all_fields}


def tool_inputs(state: State) -> dict[str, str]:
    """What the tool is given: no box that is set aside, and the user's places as positions."""
    texts, tool = box_texts(state), tool_named(state.tool)
    for name in unused_fields(tool, texts, state.edit_order):
        del texts[name]
    for field in tool.fields:
        if field.name in texts and (field.kind == "position" or field.name == "points"):
            texts[field.name] = with_saved_places(state, texts[field.name])
    return texts


def with_saved_places(state: State, text: str) -> str:
    lines = ((line, saved_place(state.store, line)) for line in text.split("\n"))
    return "\n".join(labelled(place) if place else line for line, place in lines)


def unused_fields(tool: Tool, texts: Mapping[str, str], edit_order: tuple[str, ...]) -> set[str]:
    """The fields that others exclude. Of two that exclude each other, the later edited is used."""
    unused: set[str] = set()
    for name in edit_order:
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
    ellipsoid = WGS84
    with suppress(InputError):
        ellipsoid = earth(state)
    if state.tool == "convert" and (datum := DATUMS.get(state.texts.get("datum", ""))):
        ellipsoid = datum.ellipsoid  # on which Convert reads a grid reference
    result = saved_place(state.store, text) or _cached_place(text, ellipsoid)
    if isinstance(result, InputError):
        raise InputError(result.cause)
    return result


@lru_cache(maxsize=8)
def _cached_place(text: str, ellipsoid: Ellipsoid) -> Place | InputError:
    try:
        return read_place(text, ellipsoid)
    except InputError as error:
        return error.with_traceback(None)


def places(state: State) -> dict[str, Place]:
    """Each position box in use that can be read without fetching anything."""
    texts, by_name = tool_inputs(state), {}
    for field in of_kind(state.tool, "position"):
        if field.name in texts:
            with suppress(InputError, *NEEDS_FETCH):
                by_name[field.name] = place(state, texts[field.name])
    return by_name


def position_at_scale(state: State, position: Position) -> str:
    """The position, written about as finely as the chart's scale lets it be chosen."""
    precision = "chart" if state.chart.view.zoom < 11 else "fine"
    return replace(style(state).angular, precision=precision).position(position)
