"""Changing the open route. Every change is announced, with a way to take it back."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from sailings.errors import InputError
from sailings.geodesy import LINES, Geodesic, Position
from sailings.navigation.routes import editing
from sailings.navigation.routes.route import Route, Waypoint
from sailings.notation.measures import read_distance
from sailings_page.cues import Fit, Focus, Popup, Reveal, Task
from sailings_page.form import fields
from sailings_page.form.route_fields import UNDO, change
from sailings_page.markup import aside, button, join, submit, tag, text_field
from sailings_page.plan import Plan, Version
from sailings_page.state import Dialog, State, plan_of

_REDO = button("Redo", "route.edits.redo", aria_label="Redo that change")


def readable(state: State) -> Plan:
    """Nothing may write over text that is not yet part of the route, or export without it."""
    if "points" in plan_of(state).fields:
        raise InputError("Mend the waypoints’ text first: not all of it can be read.")
    return plan_of(state)


def finished(state: State) -> Plan:
    """Nor may anything else be begun that would lose what is typed for a waypoint."""
    plan = readable(state)
    if plan.is_unfinished:
        raise InputError(f"Apply or cancel waypoint {(plan.chosen or 0) + 1} first.")
    return plan


def reroute(state: State, route: Route, said: str, gesture: str = "") -> State:
    return change(state, Version(route, readable(state).fields), said, gesture)


def choosing(state: State, index: int | None) -> State:
    return state._replace(plan=plan_of(state).choosing(index))


def called(route: Route, index: int) -> str:
    name = route.waypoints[index].name
    return f"waypoint {index + 1}" + f", “{name}”" * bool(name)


def chosen(state: State) -> int:
    if (index := plan_of(state).chosen) is None:
        raise InputError("Choose a waypoint first.")
    return index


def undo(state: State, _: str = "") -> State:
    plan = plan_of(state)
    return state._replace(plan=plan.undone()).tell("Undone.", buttons=_REDO) if plan.past else state


def redo(state: State, _: str = "") -> State:
    plan = plan_of(state)
    return (
        state._replace(plan=plan.redone()).tell("Redone.", buttons=UNDO) if plan.future else state
    )


def drag_waypoint(state: State, index: int, position: Position) -> State:
    """It is announced when it is dropped, with how far it has gone."""
    plan = readable(state)
    plan = plan.edited(
        Version(editing.change(plan.route, index, position=position), plan.fields), "drag"
    )
    if state.is_dragging or plan.gesture != "drag":
        return state._replace(plan=plan)
    was = plan.past[-1].route.waypoints[index].position
    moved = fields.style(state).distance(
        Geodesic.between(was, position, fields.earth(state)).distance_m
    )
    unapplied = {name: text for name, text in plan.unapplied.items() if name != "position"}
    state = state._replace(plan=plan._replace(gesture="", unapplied=unapplied))
    return state.tell(f"Moved {called(plan.route, index)}, by {moved}.", buttons=UNDO)


def add_at(state: State, text: str) -> State:
    """A last waypoint, where the chart was tapped."""
    place, route = fields.place(state, text), finished(state).route
    added = editing.insert(route, len(route.waypoints), Waypoint(place.position, place.name))
    return reroute(state, added, f"Added {called(added, len(route.waypoints))}.").cue(Popup())


def add(state: State, _: str) -> State:
    """A last waypoint in the middle of the chart, to be typed over or dragged."""
    route, middle = finished(state).route, fields.as_seen(state, state.chart.view.middle())
    count = len(route.waypoints)
    added = editing.insert(route, count, Waypoint(fields.place(state, middle).position))
    return _to_be_placed(state, added, count)


def insert_before(state: State, _: str) -> State:
    """A waypoint half way along the leg, which leaves the track as it was."""
    index, route = chosen(state), finished(state).route
    start, end = route.waypoints[max(0, index - 1)], route.waypoints[index]
    leg = LINES[end.line].between(start.position, end.position, fields.earth(state))
    style = replace(
        fields.style(state).angular, precision="fine" if leg.distance_m < 1e5 else "chart"
    )
    middle = fields.place(state, style.position(leg.position_at(leg.distance_m / 2))).position
    return _to_be_placed(state, editing.split_leg(route, index, middle), index)


def _to_be_placed(state: State, route: Route, index: int) -> State:
    state = state._replace(plan=plan_of(state)._replace(gesture=""))
    state = reroute(state, route, f"Added waypoint {index + 1}.", gesture="add")
    state = choosing(state._replace(chart=state.chart._replace(is_held=True)), index)
    return state.cue(Reveal(), Focus("waypoint-position", selects=True))


def shift(state: State, by: str) -> State:
    return move(state, (chosen(state), chosen(state) + int(by)))


def move(state: State, indices: tuple[int, int]) -> State:
    (index, to_index), plan = indices, plan_of(state)
    if plan.chosen != index:
        finished(state)
    said = f"Moved {called(plan.route, index)} to be number {to_index + 1}."
    state = reroute(state, editing.move(plan.route, index, to_index), said)
    if plan.chosen != index:
        return choosing(state, None)
    return state._replace(plan=plan_of(state)._replace(chosen=to_index))


def delete(state: State, _: str) -> State:
    index, route = chosen(state), plan_of(state).route
    state = reroute(state, editing.remove(route, index), f"Deleted {called(route, index)}.")
    nearest = min(index, len(route.waypoints) - 2)
    return state.cue(Focus(f"waypoint-{nearest}" if nearest >= 0 else "add-waypoint"))


def ask_range(state: State, _: str) -> State:
    plan = finished(state)
    first = "" if plan.chosen is None else str(plan.chosen + 1)
    boxes = (
        text_field("From waypoint number", "first", first, inputmode="numeric", autofocus=True),
        text_field("To waypoint number", "last", inputmode="numeric"),
    )
    about = aside(
        f"Both are deleted, and all between. The route has {len(plan.route.waypoints):,}."
    )
    content = join([tag("div", *boxes, class_="row"), about, submit("Delete them")])
    return state.ask(Dialog("Delete a range", content, "route.edits.delete_range"))


def delete_range(state: State, form: Mapping[str, str]) -> State:
    route = plan_of(state).route
    count, texts = (
        len(route.waypoints),
        [form[name].strip().replace(",", "") for name in ("first", "last")],
    )
    if not all(text.isdecimal() and len(text) < 8 and 1 <= int(text) <= count for text in texts):
        raise InputError(f"Give two numbers from 1 to {count:,}.")
    first, last = sorted(map(int, texts))
    after = editing.remove_range(route, first - 1, last - 1)
    return reroute(state.ask(None), after, f"Deleted waypoints {first:,} to {last:,}.").cue(Fit())


def ask_tolerance(state: State, _: str) -> State:
    finished(state)
    label = "The farthest that a rhumb leg may stray from the great circle"
    content = join(
        [text_field(label, "tolerance", "2 NM", autofocus=True), submit("Break the leg")]
    )
    return state.ask(Dialog("Into rhumb legs", content, "route.edits.break_leg"))


def break_leg(state: State, form: Mapping[str, str]) -> State:
    before = plan_of(state).route
    tolerance_m = read_distance(form["tolerance"], fields.style(state).units)
    after = editing.break_leg(before, chosen(state), fields.earth(state), tolerance_m)
    said = f"Rhumb legs in its place: {len(after.waypoints) - len(before.waypoints) + 1}."
    return reroute(state.ask(None), after, said)


def ask_thinning(state: State, _: str) -> State:
    finished(state)
    about = "The ends stay, and so does any waypoint with a stay or a remark."
    label = "The farthest that the route may move"
    content = join(
        [text_field(label, "tolerance", "0.1 NM", about, autofocus=True), submit("Thin it")]
    )
    return state.ask(Dialog("Thin the route", content, "route.edits.thin"))


def thin(state: State, form: Mapping[str, str]) -> State:
    from sailings.navigation.routes import thinning

    route, style = plan_of(state).route, fields.style(state)
    tolerance_m = read_distance(form["tolerance"], style.units)
    work = partial(thinning.thin, route, fields.earth(state), tolerance_m)
    then = partial(_thinned, route, style.distance(tolerance_m))
    return state.ask(None).cue(Task("Thinning the route", work, then))


def _thinned(before: Route, within: str, state: State, after: Route) -> State:
    if plan_of(state).route is not before:
        raise InputError("The route changed meanwhile, so it was not thinned.")
    if after == before:
        return state.tell(f"No waypoint can be spared within {within}.")
    counts = f"{len(before.waypoints):,} waypoints to {len(after.waypoints):,}"
    return reroute(state, after, f"Thinned from {counts}, within {within}.")
