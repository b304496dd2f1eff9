"""The calculation as a link."""

from collections.abc import Mapping
from urllib.parse import quote

from sailings.notation.places import labelled
from sailings_page.form import fields, route_fields
from sailings_page.state import State, plan_of


def link_fields(state: State) -> tuple[dict[str, str], str]:
    """The fields, without blanks and defaults, and the key of the history entry.

    A name goes with its position, so that the link means the same to others and with newer data.
    """
    if state.plan:
        state = state._replace(plan=state.plan.applied)
    named = {name: labelled(place) for name, place in fields.places(state).items() if place.name}
    texts, key, report = fields.tool_inputs(state) | named, "", state.answer.report
    if state.is_route:
        plan = plan_of(state)
        if "points" not in plan.fields:
            texts["points"] = route_fields.points_text(plan.route, fields.style(state))
        # If the record is out of date, the link is the better copy, and a reload must take that.
        key = "" if plan.key in state.store.unsaved else plan.key
    elif report and any(note.topic == "places taken" for note in report.input_notes):
        from sailings.formats.boundaries import boundary_of, write_boundary
        from sailings.formats.points import find_boundary

        texts["points"] = write_boundary(boundary_of(find_boundary(texts["points"], report.earth)))
    tool = fields.tool_named(state.tool)
    usual = {field.name: fields.default(field) for field in tool.all_fields}
    return {name: text for name, text in texts.items() if text not in ("", usual[name])}, key


def fragment(tool: str, texts: Mapping[str, str]) -> str:
    def encoded(text: str) -> str:
        return quote(text, safe="!'()*", errors="replace")

    return "#" + "&".join(f"{name}={encoded(t)}" for name, t in {"tool": tool, **texts}.items())
