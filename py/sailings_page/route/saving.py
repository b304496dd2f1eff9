"""Saving the open route after every event, with whatever has been typed in its Points box."""

from contextlib import suppress
from dataclasses import replace

from sailings.errors import InputError
from sailings.formats.points import find_points
from sailings.navigation.routes import editing
from sailings_page.form import fields, route_fields
from sailings_page.plan import Version, save
from sailings_page.state import MISSING, State, plan_of


def save_changes(state: State) -> State:
    """Take in any typing and save, before calculating, so that no error can lose an edit."""
    if "points" in plan_of(state).fields:
        with suppress(InputError, *MISSING):
            state = _with_points_read(state)
    before = plan_of(state)
    unused = fields.set_aside(route_fields.tool(), before.fields, state.edits)
    plan, shelf = save(before, state.shelf, unused)
    state = state._replace(plan=plan, shelf=shelf)
    if plan.key == before.key:
        return state
    return state.warn(
        "This route was changed in another tab. Both are kept: "
        f"the one here is now “{plan.route.name}”."
    )


def _with_points_read(state: State) -> State:
    """The text in the Points box becomes the waypoints. It is part of the edit that typed it."""
    plan = plan_of(state)
    others = dict(plan.fields)
    text = others.pop("points")
    found = (
        find_points(fields.with_own_places(state, text), fields.earth(state))
        if text.strip()
        else None
    )
    # What a file brought belongs to the waypoints as they were before the typing began.
    before = plan.past[-1].route if plan.past and plan.gesture else plan.route
    known = replace(plan.route, waypoints=before.waypoints)
    route = editing.retype(known, found.route.waypoints if found else ())
    if found and "departure" in found.fields and not others.get("departure"):
        others["departure"] = found.fields["departure"]  # as a pasted table may say
    version = Version(route, others)
    if plan.now == plan.saved:  # it came with a link, and is no change
        plan = plan._replace(saved=version, opened=version)
    state = state._replace(plan=plan.choosing(None)._replace(now=version, typed_points=text))
    if found and found.notes:
        return state.tell(
            *(note.text for note in found.notes), buttons=route_fields.UNDO if plan.past else ""
        )
    return state
