"""The selected waypoint's boxes. Nothing done here is saved until it is applied."""

from dataclasses import replace
from typing import Any

from sailings.errors import InputError
from sailings.navigation.routes import editing
from sailings.navigation.routes.route import LEG_KEYS, QUANTITIES, Waypoint
from sailings.notation.positions import read_position
from sailings.notation.quantities import read_quantity, write_quantity
from sailings.notation.style import Style
from sailings_page import storage_risk
from sailings_page.effects import FitChart, Focus, ScrollTo, ShowPopup
from sailings_page.form import fields, suggestions
from sailings_page.markup import Html, button, escape, join, problem
from sailings_page.plan import MOST_POINTS_AS_TEXT, EditablePlan
from sailings_page.route import edits
from sailings_page.route.saving import earlier_key, is_outdated
from sailings_page.state import Screen, State, plan_of


def choose(state: State, target: str) -> State:
    """Open a waypoint at the box for what was clicked, as in `3 speed_kn`, or else at its name."""
    number, _, name = target.partition(" ")
    index, box = int(number), f"waypoint-{name or 'name'}"
    if plan_of(state).selected != index:
        plan = edits.require_no_typing(state).with_selection(index)
        state = _turned_to(state, plan, index)._replace(notice=None)
        state = state.request(ShowPopup(), ScrollTo())
    elif not name:
        return state
    if name:
        state = state.request(ScrollTo(box))
    # A finger on a waypoint may be about to drag it, and the keyboard would hide the chart.
    return state.request(Focus(box, selects=True, if_keyboard=name not in LEG_KEYS))


def typed(state: State, box: tuple[str, str]) -> State:
    (name, text), plan = box, plan_of(state)
    state = state._replace(plan=plan._replace(draft={**plan.draft, name: text}, problem=None))
    return suggestions.suggest(state, "waypoint-position", text) if name == "position" else state


def cancel(state: State, _: str = "") -> State:
    """Close the editor, and discard all that was done since it opened."""
    plan = plan_of(state)
    if plan.selected is None:
        return state
    state = state._replace(notice=None) if plan.has_draft else state
    if plan.is_adding:
        return _turned_to(state, plan.applied, plan.selected).request(Focus("add-waypoint"))
    return _close(state, plan.selected)


def apply(state: State, _: object = None) -> State:
    plan, index = plan_of(state), edits.require_selection(state)
    waypoint, style = plan.route.waypoints[index], fields.style(state)
    before = _texts(waypoint, style)
    changes: dict[str, Any] = {}
    # A box that is as it was shown leaves its field alone, with every decimal that it has.
    for name, text in plan.draft.items():
        try:
            changes |= _read(state, name, text) if text != before[name] else {}
        except InputError as error:
            problem = name, f"{error.cause} Nothing has been changed."
            state = state._replace(plan=plan._replace(problem=problem), suggestion_list=None)
            return state.request(Focus(f"waypoint-{name}"))
    if port := changes.pop("port_name", ""):
        changes.setdefault("name", port)
    after = editing.change(plan.route, index, **changes)
    message = f"{'Added' if plan.is_adding else 'Changed'} {edits.describe(after, index)}."
    if port:
        message += f" It is at {port}, {style.position(changes['position'])}."
    state = _close(edits.change_route(state._replace(notice=None), after, message), index)
    return state.request(FitChart()) if "position" in changes else state


def _close(state: State, index: int) -> State:
    state = _turned_to(state, plan_of(state).applied, index)
    return state.request(Focus(f"waypoint-{index}"))


def _turned_to(state: State, plan: EditablePlan, index: int) -> State:
    """End what was being done, and turn the table to a waypoint."""
    pages = {**state.pages, "waypoints": index}
    return state._replace(plan=plan._replace(gesture=""), suggestion_list=None, pages=pages)


def _read(state: State, name: str, text: str) -> dict[str, Any]:
    if name == "position":
        place = fields.place(state, text)
        return {"position": place.position, "port_name": place.name}
    return {name: read_quantity(QUANTITIES[name], text) if name in QUANTITIES else text}


def _texts(waypoint: Waypoint, style: Style) -> dict[str, str]:
    """The text of each box, which is named for the field of a Waypoint that it holds."""
    position = replace(style.angular, precision="chart").position(waypoint.position)
    if read_position(position) != waypoint.position:
        position = replace(style.angular, precision="fine").position(waypoint.position)
    texts = {key: write_quantity(each, getattr(waypoint, key)) for key, each in QUANTITIES.items()}
    return {"name": waypoint.name, "position": position, **texts}


def draw(state: State) -> Screen:
    plan = plan_of(state)
    count, index = len(plan.route.waypoints), plan.selected
    screen: Screen = {
        ("route-saved", "innerHTML"): _saving_status(state, plan),
        ("as-text", "hidden"): count > MOST_POINTS_AS_TEXT and "points" not in plan.fields,
        ("undo", "disabled"): not (plan.past or plan.has_draft),
        ("redo", "disabled"): not plan.future,
        ("reverse", "disabled"): count < 2,
        ("delete-range", "disabled"): count < 2,
        ("thin", "disabled"): count < 3,
    }
    if index is None:
        return screen
    waypoint = plan.route.waypoints[index]
    faulty, cause = plan.problem or ("", "")
    for name, text in (_texts(waypoint, fields.style(state)) | dict(plan.draft)).items():
        screen[f"waypoint-{name}", "value"] = text
        screen[f"waypoint-{name}", "aria-invalid"] = str(name == faulty).lower()
    return screen | suggestions.draw(state, "waypoint-position") | {
        ("waypoint-title", "textContent"): f"Waypoint {index + 1:,} of {count:,}",
        ("waypoint-leg-title", "textContent"): f"The leg from {index:,} to {index + 1:,}",
        ("waypoint-leg", "hidden"): index == 0,
        ("waypoint-problem", "innerHTML"): problem(cause),
        ("waypoint-up", "disabled"): index == 0,
        ("waypoint-down", "disabled"): index == count - 1,
        ("waypoint-break", "hidden"): index == 0 or waypoint.line != "geodesic",
    }  # fmt: skip


def _saving_status(state: State, plan: EditablePlan) -> Html:
    store = state.store
    if plan.key in store.unsaved:
        return problem(f"Not saved: {store.write_error}. Export it to keep it.")
    if is_outdated(plan, store):
        return problem("Another tab has changed this route. Reload to see it as it is now.")
    if not store.get(plan.key):
        return escape("Not saved yet. It will be as soon as you change it.")
    status = ["Saved in this browser.", storage_risk.reminder(state)]
    if store.get(earlier_key(plan.key)):
        status += [" ", button("Earlier versions", "saved.library.show_versions", class_="link")]
    return join(status)
