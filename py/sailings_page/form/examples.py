"""An example borrows the boxes, and gives them back when it ends, so nothing of it leaks."""

import json
from collections.abc import Mapping
from contextlib import suppress

from sailings.errors import InputError
from sailings.notation.earth import read_earth
from sailings.report.tool import SETTINGS, Example
from sailings.tools import TOOLS, load
from sailings_page.form import fields, typing
from sailings_page.markup import button
from sailings_page.state import State

_SETTINGS = {field.name for field in SETTINGS}


def begin(state: State, example: Example) -> State:
    """It empties the tool's other boxes and is on WGS 84, but keeps the user's ways of writing."""
    state, tool = end(state), fields.tool_named(state.tool)
    texts = {field.name: "" for field in tool.fields} | {"earth": ""} | dict(example.fields)
    borrowed = {name: state.texts.get(name, "") for name in _lent(state, texts)}
    state = typing.put(state, {name: texts[name] for name in texts.keys() & _SETTINGS - {"earth"}})
    if not state.is_route:  # whose example opens as a route of its own
        state = state._replace(texts={**state.texts, **texts})
    return state._replace(edits=(), example=example.fields, borrowed={**state.borrowed, **borrowed})


def recognise(state: State) -> State:
    """A link to an example, as after a reload, is still that example."""
    texts = fields.shown(state).items()
    for example in fields.tool_named(state.tool).examples:
        if example.fields.items() <= texts:
            borrowed = dict.fromkeys(_lent(state, example.fields), "")
            return state._replace(example=example.fields, borrowed=borrowed)
    return state


def has_own_positions(state: State) -> bool:
    """Whether any of the tool's boxes of positions holds what no example does."""
    lent = {text for tool in TOOLS for one in load(tool).examples for text in one.fields.values()}
    boxes = (
        field.name
        for field in fields.tool_named(state.tool).fields
        if field.kind in ("position", "lines")
    )
    return any(state.texts.get(name, "") not in lent | {""} for name in boxes)


def _lent(state: State, texts: Mapping[str, str]) -> list[str]:
    """Its own positions are not given back: they carry over from tool to tool."""
    kinds = {field.name: field.kind for field in fields.tool_named(state.tool).all_fields}
    return [name for name, text in texts.items() if kinds[name] != "position" or not text]


def end(state: State) -> State:
    """Give back the boxes of the tool now on show. The others can wait until they are seen."""
    seen = {field.name for field in fields.tool_named(state.tool).all_fields}
    return _give_back(state, seen)


def settle(state: State) -> State:
    """The example ends when the user has typed over the last line of it."""
    if not state.example or not state.borrowed.keys() & _SETTINGS:
        return state
    texts = fields.shown(state)
    for name in state.example.keys() - _SETTINGS:
        if name in state.borrowed or name not in state.edits:
            return state
        if set(state.example[name].splitlines()) & set(texts.get(name, "").splitlines()):
            return state
    return tell_of_ellipsoid(_give_back(state, _SETTINGS), texts["earth"])


def tell_of_ellipsoid(state: State, before: str) -> State:
    """Say so if the ellipsoid has changed by itself, and offer the old one back."""
    with suppress(InputError):
        if (old := read_earth(before)) != fields.earth(state):
            back = button(
                f"Keep {old.name}", "form.typing.take", value=json.dumps({"earth": before})
            )
            said = f"The example has ended, so this is on {fields.earth(state).name}."
            return state.tell(said, buttons=back)
    return state


def _give_back(state: State, names: set[str]) -> State:
    due = {name: text for name, text in state.borrowed.items() if name in names}
    settings = {name: due.pop(name) for name in due.keys() & _SETTINGS - {"earth"}}
    state = typing.put(state._replace(texts={**state.texts, **due}), settings)
    borrowed = {name: text for name, text in state.borrowed.items() if name not in names}
    return state._replace(example={}, borrowed=borrowed)
