"""What typing, choosing and the form's own buttons do."""

import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, datetime
from functools import partial

from sailings.errors import InputError
from sailings.geodesy import Position
from sailings.notation.datums import stated_datum
from sailings.notation.numbers import read_number
from sailings.notation.positions import read_position
from sailings.notation.runs import with_units
from sailings.notation.style import Style
from sailings.notation.times import read_zone
from sailings.report.batching import BATCH_FIELDS
from sailings.tools import TOOLS
from sailings_page.effects import FitChart, Locate, PushHistory
from sailings_page.form import fields, route_fields
from sailings_page.form.suggestions import suggest
from sailings_page.markup import Html, button
from sailings_page.state import State


def typed(state: State, box: tuple[str, str]) -> State:
    """The user has changed a box, given as its name and its text."""
    name, text = box
    if name in ("departure", "arrival") and text.strip().lower() == "now":
        text = _now(state)
    texts = {name: text}
    if name == "points" and not state.is_route and _has_lost_its_datum(state, text):
        texts["datum"] = ""
    state = write(state, texts)
    if name not in BATCH_FIELDS.get(state.tool, ()):
        state = state.unfold("batch", False)
    if any(field.name == name for field in fields.of_kind(state.tool, "position")):
        state = suggest(state, f"field-{name}", text)
    return state.request(PushHistory(name), FitChart())


def _has_lost_its_datum(state: State, text: str) -> bool:
    """A shift is for the points that it was chosen for, and not for others put in their place."""
    if state.texts.get("datum", "") in ("", "none"):
        return False
    before = state.texts.get("points", "")
    # Typing and deleting leave the start or the end of the text as it was.
    is_edited = text[:20] == before[:20] or text[-20:] == before[-20:]
    return len(before) > 40 and (not is_edited or stated_datum(text) != stated_datum(before))


def commit(state: State, texts: Mapping[str, str]) -> State:
    """A change that a button or a file made, which is a history entry of its own."""
    return write(state, texts).request(PushHistory(), FitChart())


def write(state: State, texts: Mapping[str, str]) -> State:
    """Fill boxes as the user's own, whatever an example had put there."""
    own = set(texts)
    if "points" in texts and not state.is_route:
        state, own = state._replace(points_tool=state.tool), own | {"line", "datum"}
    others = {name: text for name, text in state.before_example.items() if name not in own}
    edit_order = (*texts, *(name for name in state.edit_order if name not in texts))
    return put(state._replace(edit_order=edit_order, before_example=others), texts)


def put(state: State, texts: Mapping[str, str]) -> State:
    """Fill boxes, and rewrite any other whose form or meaning depends on them."""
    before = fields.style(state)
    rewritten: dict[str, str] = {}
    if (texts.get("units", before.units) or "NM") != before.units:
        rewritten |= _with_units(state.texts, before.units)
    after = route_fields.write(state, texts) if state.is_route else state.with_texts(texts)
    if fields.style(after).notation != before.notation:
        rewritten |= _in_notation(state.texts, fields.style(after).angular)
    others = {name: text for name, text in rewritten.items() if name not in texts}
    return after.with_texts(others) if others else after


def _of_kind(texts: Mapping[str, str], kind: str) -> dict[str, str]:
    """From every tool, since a box keeps its text while another tool is shown."""
    names = {field.name for tool in TOOLS for field in fields.of_kind(tool, kind)}
    return {name: text for name, text in texts.items() if name in names}


def _with_units(texts: Mapping[str, str], units: str) -> dict[str, str]:
    """A bare distance is in the chosen unit, and must not change its length with it."""
    spelled = {"runs": with_units(texts.get("runs", ""), units)}
    for name, text in _of_kind(texts, "distance").items():
        with suppress(InputError):
            read_number(text.strip())
            spelled[name] = f"{text.strip()} {units}"
    return spelled


def _in_notation(texts: Mapping[str, str], style: Style) -> dict[str, str]:
    """A position that would take an unreadable row of decimals is left as it was typed."""
    rewritten = {}
    for name, text in _of_kind(texts, "position").items():
        with suppress(InputError):
            position = read_position(text)
            exact = style.exact_position(position)
            if len(exact) <= len(replace(style, precision="fine").position(position)):
                rewritten[name] = exact
    return rewritten


def _now(state: State) -> str:
    """The present time, on the clock that the box is read by."""
    with suppress(InputError):
        return f"{datetime.now(read_zone(fields.box_texts(state)['zone'])):%Y-%m-%d %H:%M}"
    return f"{datetime.now(UTC):%Y-%m-%d %H:%M}Z"


def picked_time(state: State, box: tuple[str, str]) -> State:
    name, text = box
    return commit(state, {name: text.replace("T", " ")})


def custom_earth(state: State, box: tuple[str, str]) -> State:
    """A blank stands for no ellipsoid here, and not for WGS 84."""
    return typed(state, ("earth", box[1] if box[1].strip() else "sphere:"))


def fill_button(label: str, texts: Mapping[str, str], **attributes: object) -> Html:
    """A button that fills some boxes."""
    return button(label, "form.typing.fill", value=json.dumps(texts), **attributes)


def fill(state: State, texts: str) -> State:
    return commit(state._replace(notice=None), json.loads(texts))


def swap(state: State, _: str) -> State:
    """Exchange the ends. What was set aside at one is now set aside at the other."""

    def other(name: str) -> str:
        end, mark, rest = name.partition("_")
        return {"from": "to", "to": "from"}.get(end, end) + mark + rest

    texts = fields.box_texts(state)
    swapped = {name: texts[other(name)] for name in texts if other(name) != name}
    return commit(state, swapped)._replace(edit_order=tuple(map(other, state.edit_order)))


def locate(state: State, name: str) -> State:
    """The device is asked only when the user taps."""
    return state.notify("Finding your position…").request(Locate(partial(_located, name)))


def _located(name: str, state: State, fix: tuple[float, float, float]) -> State:
    lat_deg, lon_deg, accuracy_m = fix
    style = replace(fields.style(state).angular, precision="fine")
    text = style.position(Position(lat_deg, lon_deg))
    about = f"Your position, accurate to about {accuracy_m:,.0f} m, on WGS 84."
    return commit(state, {name: text}).notify(about)
