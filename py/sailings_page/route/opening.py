"""Which route is open: following links, tabs, examples and files to it."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from sailings.errors import InputError
from sailings.formats.common.imported import listed
from sailings.formats.edit_notes import edit_notes
from sailings.formats.points import find_points, read_points
from sailings.navigation.routes import editing
from sailings.navigation.routes.route import Route
from sailings.notation.earth import read_earth
from sailings.notation.positions import read_position
from sailings.notation.style import Style
from sailings.tools.route import TOOL
from sailings_page.effects import PushHistory
from sailings_page.form import carry_over, fields, route_fields
from sailings_page.markup import button
from sailings_page.plan import EditablePlan, Version
from sailings_page.route import edits
from sailings_page.route.saving import load, new_plan
from sailings_page.state import NEEDS_FETCH, State, plan_of
from sailings_page.storage.store import LAST_ROUTE, ROUTES

_SHIP_FIELDS = ("speed", "zone", "vessel")
_EXAMPLE = TOOL.examples[0]


def from_link(state: State, texts: Mapping[str, str], key: str) -> State:
    """To the route that the link's history entry showed, or else to the one that it holds."""
    texts, shared = route_fields.split(texts)
    state = state.with_texts(shared)
    if state.plan and key == state.plan.key:
        return state
    if known := load(state.store, key):
        return state._replace(plan=known)
    if texts.get("points", "").strip():
        return from_texts(state, texts)
    # With no waypoints of its own, a link has none to shift.
    given = {name: text for name, text in texts.items() if text.strip() and name != "datum"}
    if name := given.pop("name", ""):  # of a route that was too long for its link, or was empty
        namesakes = [plan for plan in saved_plans(state) if plan.route.name == name]
        if len(namesakes) == 1:
            return state._replace(plan=namesakes[0])
        state = state._replace(plan=new_plan(Route(name), given))
        return state.show_error(f"This link does not hold the waypoints of “{name}”.")
    state = from_tool(state, "")._replace(edit_order=tuple(given))
    state = state._replace(plan=plan_of(state).applied)
    version = Version(plan_of(state).route, {**plan_of(state).fields, **given})
    message = f"The link has changed this route’s {', '.join(given)}."
    return route_fields.change(state, version, message)


def saved_plans(state: State) -> Iterator[EditablePlan]:
    return filter(None, (load(state.store, key) for key in state.store.texts(ROUTES)))


def from_texts(state: State, texts: Mapping[str, str]) -> State:
    """A route that is the same as a saved one is that one, with all that its file brought."""
    others = {name: text for name, text in texts.items() if text.strip()}
    route = Route(others.pop("name", ""))
    with suppress(InputError, *NEEDS_FETCH):
        imported = find_points(others["points"], read_earth(others.get("earth", "wgs84")))
        # These are told and taken when the box is read.
        if imported.notes or imported.fields or others.get("datum", "none") != "none":
            return state._replace(plan=new_plan(route, others))
        route = replace(imported.route, name=route.name)
        del others["points"]
        for plan in saved_plans(state) if route.name else ():
            if is_same(plan.now, route, others):
                return state._replace(plan=plan)
    return state._replace(plan=new_plan(route, others))


def is_same(version: Version, route: Route, texts: Mapping[str, str]) -> bool:
    return version.route == route and _non_default(version.fields) == _non_default(texts)


def _non_default(texts: Mapping[str, str]) -> dict[str, str]:
    return {name: text for name, text in texts.items() if text not in ("", "wgs84", "none")}


def from_tool(state: State, ends: str) -> State:
    """To the route last worked on, or else to one between the other tool's ends."""
    earth = {"earth": state.texts.get("earth", "")}
    plan = state.plan or load(state.store, state.store.get(LAST_ROUTE))
    if not plan:
        given = {"points": ends} if ends else {**_EXAMPLE.fields, "name": _EXAMPLE.title}
        return from_texts(state, given | earth)
    if not plan.stored:
        version = Version(plan.route, {**plan.fields, **earth})
        return state._replace(plan=plan._replace(now=version, saved=version, opened=version))
    state = state._replace(plan=plan)
    if _non_default(earth).get("earth") != _non_default(plan.fields).get("earth"):
        message = "The ellipsoid is now the one that this route was saved with."
        return state.notify(message, fades=True)
    return state


def show(state: State, plan: EditablePlan) -> State:
    """Open another route, from whichever tool is on show. The one before stays saved."""
    state = carry_over.switch(state, TOOL.name)._replace(plan=plan, edit_order=(), dialog=None)
    return carry_over.reset_view(state).request(PushHistory())


def begin(state: State, route: Route, texts: Mapping[str, str] = {}) -> State:
    """Open a new route and keep it. The user's own ship and clock stay, but not the last times."""
    earth = carry_over.switch(state, TOOL.name).texts.get("earth", "")
    given = {"earth": earth, **_ship_fields(state), **texts}
    return show(state, new_plan(route, given, is_saved_at_once=bool(route.waypoints)))


def _ship_fields(state: State) -> dict[str, str]:
    plan = state.plan or load(state.store, state.store.get(LAST_ROUTE))
    if not plan:
        return {}
    example = {each.position for each in read_points(_EXAMPLE.fields["points"]).waypoints}
    is_example = any(each.position in example for each in plan.route.waypoints)
    unused = fields.unused_fields(TOOL, plan.fields, state.edit_order)
    return {
        name: text
        for name, text in plan.fields.items()
        if name in _SHIP_FIELDS and name not in unused
        if not (is_example and text == _EXAMPLE.fields.get(name))
    }


def new(state: State, _: str) -> State:
    return begin(state._replace(notice=None), Route())


def saved(state: State, key: str) -> State:
    if not (plan := load(state.store, key)):
        raise InputError("That route has been deleted in another tab.")
    return show(state._replace(notice=None), plan)


def after_deleting(state: State, key: str) -> State:
    """A record has been deleted. If it was the open route, an empty one takes its place."""
    if not state.plan or state.plan.key != key:
        return state
    return state._replace(plan=new_plan(Route(), _ship_fields(state)))


def reversed_copy(state: State, _: str) -> State:
    plan = edits.require_no_draft(state)
    name = plan.route.name.removesuffix(" (reversed)")
    name = f"{name or 'Route'} (reversed)" if name == plan.route.name else f"{name} (again)"
    texts = {n: text for n, text in plan.fields.items() if n in (*_SHIP_FIELDS, "earth")}
    route = replace(editing.reverse(plan.route), name=name)
    state = show(state, new_plan(route, texts, is_saved_at_once=True))
    back = button("Open the original", "route.opening.saved", value=plan.key) if plan.stored else ""
    message = f"This is a copy, “{name}”. The original is as it was."
    if cleared := [field for field in _non_default(plan.fields) if field not in texts]:
        message += f" Not copied: its {listed(cleared)}."
    return state.notify(message, buttons=back, notes=edit_notes(plan.route, route))


def from_answer(state: State, _: str) -> State:
    """The waypoints between the ends are rounded to 0.0001′, so that they can be read and typed."""
    report = state.answer.report
    if not (report and report.route):
        raise InputError("There is no answer yet.")
    made, fine = report.route(), Style(precision="fine")
    points = list(made.waypoints)
    points[1:-1] = [
        replace(point, position=read_position(fine.position(point.position)))
        for point in points[1:-1]
    ]
    carried = ("earth",) if "speed" in state.before_example else ("earth", "speed")
    given = {name: text for name, text in report.inputs.items() if name in carried}
    state = begin(state, replace(made, waypoints=tuple(points)), given)
    remark = points[0].remark
    message = f"This is now a route of {len(points):,} waypoints. {remark}"
    return state.notify(message, notes=made.opening_notes, fades=not remark)
