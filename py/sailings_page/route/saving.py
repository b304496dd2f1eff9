"""Saving the open route after every event, with whatever has been typed in its Points box."""

from contextlib import suppress
from dataclasses import replace

from sailings.errors import InputError
from sailings.formats.common.imported import ImportedRoute
from sailings.formats.points import find_points
from sailings.navigation.routes import editing
from sailings.navigation.routes.route import Route
from sailings_page.form import fields, route_fields
from sailings_page.plan import Version, save
from sailings_page.state import NEEDS_FETCH, State, plan_of


def save_changes(state: State) -> State:
    """Take in any typing and save, before calculating, so that no error can lose an edit."""
    if "points" in plan_of(state).fields:
        with suppress(InputError, *NEEDS_FETCH):
            state = _with_points_read(state)
    before = plan_of(state)
    unused = fields.unused_fields(route_fields.tool(), before.fields, state.edits)
    plan, store = save(before, state.store, unused)
    state = state._replace(plan=plan, store=store)
    if plan.key == before.key:
        return state
    return state.show_error(
        "This route was changed in another tab. Both are kept: "
        f"the one here is now “{plan.route.name}”."
    )


def _with_points_read(state: State) -> State:
    """The text in the Points box becomes the waypoints. It is part of the edit that typed it."""
    plan = plan_of(state)
    others = dict(plan.fields)
    text = others.pop("points")
    imported = ImportedRoute(Route(), "")
    if text.strip():
        imported = find_points(fields.with_saved_places(state, text), fields.earth(state))
    # What a file brought belongs to the waypoints as they were before the typing began.
    before = plan.past[-1].route if plan.past and plan.gesture else plan.route
    known = replace(plan.route, waypoints=before.waypoints)
    route = editing.retype(known, imported.route.waypoints)
    if "departure" in imported.fields and not others.get("departure"):
        others["departure"] = imported.fields["departure"]  # as a pasted table may say
    version = Version(route, others)
    if plan.now == plan.saved:  # it came with a link, and is no change
        plan = plan._replace(saved=version, opened=version)
    state = state._replace(plan=plan.with_selection(None)._replace(now=version, typed_points=text))
    if imported.notes:
        return state.notify(notes=imported.notes, buttons=route_fields.UNDO if plan.past else "")
    return state
