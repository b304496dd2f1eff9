"""Arriving at a calculation: by a link, from another tool, by an example, or by an offer."""

import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from sailings.errors import InputError
from sailings.notation.places import labelled
from sailings_page.cues import Fit, Focus, Popup, Reveal, Step
from sailings_page.desk import desk
from sailings_page.form import examples, fields, typing
from sailings_page.state import MISSING, Answer, State


def by_link(state: State, link: Mapping[str, Any]) -> State:
    """`link` is as form.js reads it: the tool, its fields, the key, and what was `ignored`."""
    state = examples.end(desk(state).leave(state)._replace(tool=link["tool"], edits=()))
    state = examples.recognise(desk(state).take_link(state, link["fields"], link["key"]))
    if ignored := link["ignored"]:
        state = state.warn(
            f"This was in the link, but is not known here and was not used: {ignored}"
        )
    return arrived(state)


def by_example(state: State, choice: tuple[str, str]) -> State:
    if not choice[1]:
        return state
    example = desk(state).tool.examples[int(choice[1])]
    return arrived(examples.begin(state._replace(notice=None), example)).cue(Step())


def by_list(state: State, choice: tuple[str, str]) -> State:
    return by_tab(state, choice[1])


def by_tab(state: State, tool: str) -> State:
    """Positions and the ellipsoid carry over. What is still missing comes from the example."""
    if tool == state.tool:
        return state
    ends, earth = _ends(state), fields.shown(state)["earth"]
    state = switch(state._replace(notice=None), tool)
    state = _fill_blanks(arrived(desk(state).enter(state, ends)), ends).cue(Step())
    return state if state.notice else examples.tell_of_ellipsoid(state, earth)


def by_offer(state: State, offer: str) -> State:
    tool, texts = json.loads(offer)
    if tool == state.tool:
        return typing.commit(state, texts).cue(Focus("answer"))
    ends = _ends(state)
    state = typing.write(switch(state._replace(notice=None), tool), texts)
    return _fill_blanks(arrived(state).cue(Focus("answer")), ends).cue(Step())


def switch(state: State, tool: str) -> State:
    """Show another tool, with the positions and the ellipsoid of this one."""
    state = _written_out(desk(state).leave(state))
    if state.tool != tool and "convert" in (state.tool, tool):
        state = _into_convert(state) if tool == "convert" else _out_of_convert(state)
    state = state._replace(tool=tool)
    unedited = (field.name for field in desk(state).tool.fields)
    return examples.end(state._replace(edits=tuple(dict.fromkeys([*state.edits, *unedited]))))


def _out_of_convert(state: State) -> State:
    """Its position becomes the others' first, and since they shift nothing, goes on WGS 84."""
    typed = text = state.texts.get("position", "")
    if state.texts.get("datum", "") not in ("", "none", "wgs84"):
        report, text = state.answer.report, ""
        if report and state.texts.get("to_datum", "") in ("", "none", "wgs84"):
            lat_deg, lon_deg = (report.values()[f"shifted_{key}_deg"] for key in ("lat", "lon"))
            style = replace(report.style.angular, precision="fine")
            text = f"{style.write('latitude', lat_deg)} {style.write('longitude', lon_deg)}"
            state = state.tell("“From” is the position as shifted to WGS 84.")
    texts = {**state.texts, "position": ""} | ({"from": text} if text.strip() else {})
    converted = typed, texts.get("from", "")
    return state._replace(texts=texts, edits=("from", *state.edits), converted=converted)


def _into_convert(state: State) -> State:
    """It is as it was left, unless there is another first position, which is on no old datum."""
    (typed, carried), first = state.converted, state.texts.get("from", "")
    if first == carried or not first.strip():
        return state._replace(texts={**state.texts, "position": typed})
    texts = {**state.texts, "position": first, "datum": "", "to_datum": ""}
    return state._replace(texts=texts, edits=("position", *state.edits))


def arrived(state: State) -> State:
    """The last calculation's answer, pages and choices go with it."""
    state = state._replace(answer=Answer(), pages={}, suggesting=None, batch_problem="")
    return state._replace(chart=state.chart._replace(is_held=False)).cue(Fit(), Popup(), Reveal())


def _written_out(state: State) -> State:
    """A point given as X Y Z goes on as a position, which stays set aside in this tool."""
    tool, texts, report = desk(state).tool, fields.given(state), state.answer.report
    in_use = tuple(name for name, text in texts.items() if text.strip())
    if not report or not any(name.endswith("xyz") for name in in_use):
        return state
    style = replace(fields.style(state).angular, precision="survey")
    boxes = (field.name for field in tool.fields if field.kind == "position")
    found = zip(boxes, report.marks, strict=False)
    written = {name: style.position(mark.position) for name, mark in found if name not in in_use}
    return state._replace(texts={**state.texts, **written}, edits=(*in_use, *state.edits))


def _ends(state: State) -> str:
    """From and To as lines of points, if both can be read."""
    with suppress(InputError, *MISSING):
        ends = [fields.place(state, state.texts.get(name, "")) for name in ("from", "to")]
        return "\n".join(labelled(end, fields.style(state).angular.notation) for end in ends)
    return ""


def _fill_blanks(state: State, ends: str) -> State:
    """What is filled in is only borrowed. A position is never made up."""
    tool = desk(state).tool
    example = tool.examples[0]
    for _ in () if desk(state).is_editable else tool.fields:
        try:
            tool.begin(fields.given(state), brief=True)
        except MISSING:
            break
        except InputError as error:
            field = next((field for field in tool.fields if field.name == error.field), None)
            if not field or field.name not in example.fields or state.texts.get(field.name):
                break
            # An example's positions make sense only all together.
            if field.kind == "position":
                if examples.has_own_positions(state):
                    return state.cue(Focus(f"field-{field.name}", if_keyboard=True))
                return examples.begin(state, example)
            text = example.fields[field.name]
            if ends and tool.name == "separation":
                text = ends
            state = state._replace(texts={**state.texts, field.name: text})
            state = state._replace(borrowed={**state.borrowed, field.name: ""})
        else:
            break
    return state
