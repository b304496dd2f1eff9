"""Changing the open route. Every change is announced, with a way to take it back."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from sailings.errors import InputError
from sailings.geodesy import LINES, Geodesic, Position
from sailings.navigation.routes import editing
from sailings.navigation.routes.route import Route, Waypoint
from sailings.notation.measures import read_distance
from sailings_page.effects import FitChart, Focus, ScrollTo, ShowPopup, Task
from sailings_page.form import fields, route_fields
from sailings_page.form.route_fields import UNDO, announce, change
from sailings_page.markup import aside, button, submit, tag, text_field
from sailings_page.plan import EditablePlan, Version
from sailings_page.state import State, plan_of

_REDO = button("Redo", "route.edits.redo", aria_label="Redo that change")


def require_valid_points(state: State) -> EditablePlan:
    """The plan, unless its Points box cannot be read: an edit or export would lose that text."""
    if "points" in plan_of(state).fields:
        raise InputError("Fix the waypoints’ text first: not all of it can be read.")
    return plan_of(state)


def require_no_draft(state: State) -> EditablePlan:
    """The plan, unless that or the waypoint editor holds typing that would be lost."""
    plan = require_valid_points(state)
    route_fields.require_no_draft(plan)
    return plan


def require_no_typing(state: State) -> EditablePlan:
    """The plan, if the editor can go on to another waypoint, with any move still in its draft."""
    plan = require_valid_points(state)
    return require_no_draft(state) if plan.draft or plan.is_adding else plan


def change_route(state: State, route: Route, message: str) -> State:
    return change(state, Version(route, require_valid_points(state).fields), message)


def describe(route: Route, index: int) -> str:
    name = route.waypoints[index].name
    return f"waypoint {index + 1}, “{name}”" if name else f"waypoint {index + 1}"


def require_selection(state: State) -> int:
    if (index := plan_of(state).selected) is None:
        raise InputError("Choose a waypoint first.")
    return index


def undo(state: State, _: str = "") -> State:
    """To undo a draft is to discard it."""
    plan = plan_of(state)
    if plan.has_draft:
        return state._replace(plan=plan.applied, suggestion_list=None).notify("Undone.")
    if not plan.past:
        return state
    return state._replace(plan=plan.undone()).notify("Undone.", buttons=_REDO)


def redo(state: State, _: str = "") -> State:
    if not plan_of(state).future:
        return state
    route_fields.require_no_draft(plan_of(state))
    return state._replace(plan=plan_of(state).redone()).notify("Redone.", buttons=UNDO)


def drag_waypoint(state: State, index: int, position: Position) -> State:
    """Move a waypoint. That is announced at the drop, with how far it has gone."""
    plan = require_valid_points(state)
    route = editing.change(plan.route, index, position=position)
    plan = plan.edited(Version(route, plan.fields), "drag")
    if state.is_dragging or plan.gesture != "drag":
        return state._replace(plan=plan)
    before = plan.past[-1].route
    was = before.waypoints[index].position
    moved_m = Geodesic.between(was, position, fields.earth(state)).distance_m
    message = f"Moved {describe(route, index)}, by {fields.style(state).distance(moved_m)}."
    draft = dict(plan.draft)
    if index == plan.selected:
        draft.pop("position", None)
    state = state._replace(plan=plan._replace(gesture="", draft=draft))
    return announce(state, before, message)


def add_at(state: State, text: str) -> State:
    """A last waypoint, where the chart was tapped."""
    place, route = fields.place(state, text), require_no_draft(state).route
    added = editing.insert(route, len(route.waypoints), Waypoint(place.position, place.name))
    message = f"Added {describe(added, len(route.waypoints))}."
    return change_route(state, added, message).request(ShowPopup())


def add(state: State, _: str) -> State:
    """A last waypoint in the middle of the chart, to be typed over or dragged."""
    route = require_no_draft(state).route
    middle = fields.position_at_scale(state, state.chart.view.middle())
    count = len(route.waypoints)
    added = editing.insert(route, count, Waypoint(fields.place(state, middle).position))
    return _edit_new_waypoint(state, added, count)


def insert_before(state: State, _: str) -> State:
    """A waypoint half way along the leg, which leaves the track as it was."""
    index, route = require_selection(state), require_no_typing(state).route
    start, end = route.waypoints[max(0, index - 1)], route.waypoints[index]
    leg = LINES[end.line].between(start.position, end.position, fields.earth(state))
    style = replace(fields.style(state).angular, precision="fine")
    middle = fields.place(state, style.position(leg.position_at(leg.distance_m / 2))).position
    return _edit_new_waypoint(state, editing.split_leg(route, index, middle), index)


def _edit_new_waypoint(state: State, route: Route, index: int) -> State:
    plan = plan_of(state).with_draft_begun().edited(Version(route, plan_of(state).fields))
    chart = state.chart._replace(is_moved_by_user=True)
    state = state._replace(chart=chart, plan=plan.with_selection(index), notice=None)
    return state.request(ScrollTo(), Focus("waypoint-position", selects=True))


def shift(state: State, by: str) -> State:
    return move(state, (require_selection(state), require_selection(state) + int(by)))


def move(state: State, indices: tuple[int, int]) -> State:
    (index, to_index), plan = indices, plan_of(state)
    before, route = plan.route, editing.move(plan.route, index, to_index)
    message = f"Moved {describe(plan.route, index)} to be number {to_index + 1}."
    if plan.selected != index:
        require_no_draft(state)
        return change_route(state, route, message)
    plan = plan.edited(Version(route, require_valid_points(state).fields))
    return announce(state._replace(plan=plan._replace(selected=to_index)), before, message)


def delete(state: State, _: str) -> State:
    index, route = require_selection(state), plan_of(state).route
    after = editing.remove(route, index)
    state = change_route(state._replace(notice=None), after, f"Deleted {describe(route, index)}.")
    nearest = min(index, len(route.waypoints) - 2)
    return state.request(Focus(f"waypoint-{nearest}" if nearest >= 0 else "add-waypoint"))


def ask_range(state: State, _: str) -> State:
    plan = require_no_draft(state)
    first = "" if plan.selected is None else str(plan.selected + 1)
    boxes = (
        text_field("From waypoint number", "first", first, inputmode="numeric", autofocus=True),
        text_field("To waypoint number", "last", inputmode="numeric"),
    )
    about = f"Both are deleted, and all between. The route has {len(plan.route.waypoints):,}."
    content = tag("div", *boxes, class_="row"), aside(about), submit("Delete them")
    return state.open_dialog("Delete a range", content, "route.edits.delete_range")


def delete_range(state: State, form: Mapping[str, str]) -> State:
    route = plan_of(state).route
    count = len(route.waypoints)
    texts = [form[name].strip().replace(",", "") for name in ("first", "last")]
    if not all(text.isdecimal() and len(text) < 8 and 1 <= int(text) <= count for text in texts):
        raise InputError(f"Give two numbers from 1 to {count:,}.")
    first, last = sorted(map(int, texts))
    after = editing.remove_range(route, first - 1, last - 1)
    message = f"Deleted waypoints {first:,} to {last:,}."
    return change_route(state.close_dialog(), after, message).request(FitChart())


def ask_tolerance(state: State, _: str) -> State:
    require_no_draft(state)
    label = "The farthest that a rhumb leg may stray from the great circle"
    content = text_field(label, "tolerance", "2 NM", autofocus=True), submit("Break the leg")
    return state.open_dialog("Into rhumb legs", content, "route.edits.break_leg")


def break_leg(state: State, form: Mapping[str, str]) -> State:
    before = plan_of(state).route
    tolerance_m = read_distance(form["tolerance"], fields.style(state).units)
    after = editing.break_leg(before, require_selection(state), fields.earth(state), tolerance_m)
    message = f"Rhumb legs in its place: {len(after.waypoints) - len(before.waypoints) + 1}."
    return change_route(state.close_dialog(), after, message)


def ask_thinning(state: State, _: str) -> State:
    require_no_draft(state)
    about = (
        "The ends stay. So does any waypoint with a stay or a remark, "
        "or where the speed, the limits or the leg’s note change."
    )
    label = "The farthest that the route may move"
    content = text_field(label, "tolerance", "0.1 NM", about, autofocus=True), submit("Thin it")
    return state.open_dialog("Thin the route", content, "route.edits.thin")


def thin(state: State, form: Mapping[str, str]) -> State:
    from sailings.navigation.routes import thinning

    route, style = plan_of(state).route, fields.style(state)
    tolerance_m = read_distance(form["tolerance"], style.units)
    work = partial(thinning.thin, route, fields.earth(state), tolerance_m)
    then = partial(_thinned, route, style.distance(tolerance_m))
    return state.close_dialog().request(Task("Thinning the route", work, then))


def _thinned(before: Route, within: str, state: State, after: Route) -> State:
    if plan_of(state).route is not before:
        raise InputError("The route changed meanwhile, so it was not thinned.")
    if after == before:
        return state.notify(f"No waypoint can be spared within {within}.")
    counts = f"{len(before.waypoints):,} waypoints to {len(after.waypoints):,}"
    return change_route(state, after, f"Thinned from {counts}, within {within}.")
