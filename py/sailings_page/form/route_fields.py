"""The route tool's boxes. Their text is kept in the open plan, so typing in them is an edit."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache

from sailings.errors import InputError
from sailings.navigation.routes.route import Route
from sailings.notation.style import Style
from sailings.report.tool import Field, Tool
from sailings.tools import load
from sailings_page.markup import button
from sailings_page.memoize import memoize_last
from sailings_page.plan import MOST_POINTS_AS_TEXT, EditablePlan, Version
from sailings_page.state import State, plan_of

# For each field that is out of the way, the fold that holds it.
FOLDS = {
    **dict.fromkeys(("points", "datum"), "as-text"),
    **dict.fromkeys(("vessel", "voyage", "draught"), "ship"),
}
UNDO = button("Undo", "route.edits.undo", aria_label="Undo this change")


@cache
def tool() -> Tool:
    """In the page, a route has a name too."""
    plain = load("route")
    return plain._replace(fields=(Field("name", "Route", hint="Its name"), *plain.fields))


@cache
def _own_names() -> tuple[str, ...]:
    return "earth", *(field.name for field in tool().fields)


def split(texts: Mapping[str, str]) -> tuple[dict[str, str], dict[str, str]]:
    """The texts that belong to the route, and the others, which all tools share."""
    own = {name: text for name, text in texts.items() if name in _own_names()}
    return own, {name: text for name, text in texts.items() if name not in own}


def texts(state: State, style: Style) -> dict[str, str]:
    plan, own = state.plan, dict.fromkeys(_own_names(), "")
    if plan:
        points = plan.fields.get("points", plan.typed_points)
        if points is None:
            points = "" if state.is_dragging else points_text(plan.route, style)
        own |= {**plan.fields, "name": plan.route.name, "points": points}
    return {**state.texts, **own}


def points_text(route: Route, style: Style) -> str:
    if len(route.waypoints) > MOST_POINTS_AS_TEXT:
        return ""
    return _write_points(Route("", route.waypoints, datum=route.datum), style.angular.notation)


@memoize_last
def _write_points(route: Route, notation: str) -> str:
    from sailings.formats.points import write_points

    return write_points(route, notation)


def write(state: State, texts: Mapping[str, str]) -> State:
    own, shared = split(texts)
    state, plan = state.with_texts(shared), state.plan
    if plan and "notation" in texts:
        state = state._replace(plan=plan._replace(typed_points=None))
    if not (plan and own):
        return state
    require_no_draft(plan)
    label = next(field.label for field in tool().all_fields if field.name in own)
    route = replace(plan.route, name=own.pop("name", plan.route.name))
    message = "Renamed the route." if "name" in texts else f"Changed “{label}”."
    return change(state, Version(route, {**plan.fields, **own}), message, gesture=label)


def require_no_draft(plan: EditablePlan) -> None:
    if plan.has_draft:
        raise InputError(f"Apply or cancel waypoint {(plan.selected or 0) + 1} first.")


def change(state: State, version: Version, message: str, gesture: str = "") -> State:
    """Every change to the route comes through here, to be announced with Undo.

    It takes the place of any draft, so that all that was done in the editor is undone as one.
    """
    plan = plan_of(state).applied
    state = state._replace(plan=plan.edited(version, gesture))
    return announce(state, plan.route, message) if version != plan.now else state


def announce(state: State, before: Route, message: str) -> State:
    """Say what has been done to the route, and what that has merged or withdrawn."""
    from sailings.formats.edit_notes import edit_notes

    plan = plan_of(state)
    if plan.before_draft:
        return state.notify(f"{message} Apply to keep that.", buttons=UNDO)
    return state.notify(message, buttons=UNDO, notes=edit_notes(before, plan.route))
