"""Examples. The boxes that one fills are restored when it ends, so nothing of it leaks."""

from collections.abc import Mapping
from contextlib import suppress

from sailings.errors import InputError
from sailings.notation.earth import read_earth
from sailings.report.tool import SETTINGS, Example
from sailings.tools import TOOLS, load
from sailings_page.form import fields, typing
from sailings_page.state import State

_SETTINGS = {field.name for field in SETTINGS}


def begin(state: State, example: Example) -> State:
    """Fill the boxes, on WGS 84, and empty the others. The user's display settings stay."""
    state, tool = end(state), fields.tool_named(state.tool)
    texts = {field.name: "" for field in tool.fields} | {"earth": ""} | dict(example.fields)
    before = {name: state.texts.get(name, "") for name in _to_restore(state, texts)}
    state = typing.put(state, {name: texts[name] for name in texts.keys() & _SETTINGS - {"earth"}})
    if not state.is_route:  # whose example opens as a route of its own
        state = state.with_texts(texts)
    before = {**state.before_example, **before}
    return state._replace(edit_order=(), example=example.fields, before_example=before)


def recognise(state: State) -> State:
    """A link to an example, as after a reload, is still that example."""
    texts = fields.box_texts(state).items()
    for example in fields.tool_named(state.tool).examples:
        if example.fields.items() <= texts:
            before = dict.fromkeys(_to_restore(state, example.fields), "")
            return state._replace(example=example.fields, before_example=before)
    return state


def has_own_positions(state: State) -> bool:
    """Whether any of the tool's boxes of positions holds what no example does."""
    examples = (example for tool in TOOLS for example in load(tool).examples)
    of_examples = {text for example in examples for text in example.fields.values()}
    boxes = (field.name for field in fields.of_kind(state.tool, "position", "lines"))
    return any(state.texts.get(name, "") not in of_examples | {""} for name in boxes)


def _to_restore(state: State, texts: Mapping[str, str]) -> list[str]:
    """The boxes to restore. An example's positions are not: they carry over from tool to tool."""
    kinds = {field.name: field.kind for field in fields.tool_named(state.tool).all_fields}
    return [name for name, text in texts.items() if kinds[name] != "position" or not text]


def end(state: State) -> State:
    """Restore the boxes of the tool now on show. The others can wait until they are seen."""
    seen = {field.name for field in fields.tool_named(state.tool).all_fields}
    return _restore(state, seen)


def end_if_typed_over(state: State) -> State:
    """The example ends when the user has typed over the last line of it."""
    if not state.example or not state.before_example.keys() & _SETTINGS:
        return state
    texts = fields.box_texts(state)
    for name in state.example.keys() - _SETTINGS:
        if name in state.before_example or name not in state.edit_order:
            return state
        if set(state.example[name].splitlines()) & set(texts.get(name, "").splitlines()):
            return state
    return announce_ellipsoid(_restore(state, _SETTINGS), texts["earth"])


def announce_ellipsoid(state: State, before: str) -> State:
    """Say so if the ellipsoid has changed by itself, and offer the old one back."""
    with suppress(InputError):
        if (old := read_earth(before)) != fields.earth(state):
            back = typing.fill_button(f"Keep {old.name}", {"earth": before})
            message = f"The example has ended, so this is on {fields.earth(state).name}."
            return state.notify(message, buttons=back)
    return state


def _restore(state: State, names: set[str]) -> State:
    due = {name: text for name, text in state.before_example.items() if name in names}
    settings = {name: due.pop(name) for name in due.keys() & _SETTINGS - {"earth"}}
    state = typing.put(state.with_texts(due), settings)
    later = {name: text for name, text in state.before_example.items() if name not in names}
    return state._replace(example={}, before_example=later)
