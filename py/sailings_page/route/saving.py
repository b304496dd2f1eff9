"""Loading a route, and saving it after every event, with whatever is typed in its Points box."""

import json
from collections.abc import Container, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, datetime

from sailings.errors import InputError
from sailings.formats.common.imported import ImportedRoute
from sailings.formats.edit_notes import edit_notes
from sailings.formats.points import find_points
from sailings.geodesy import Ellipsoid
from sailings.geodesy.datums import DATUMS, Datum
from sailings.navigation.routes import editing
from sailings.navigation.routes.route import Route
from sailings.notes import Note
from sailings.tools.common.points_datum import datum_notes, require_earth, shifted_route
from sailings_page.form import fields, route_fields
from sailings_page.plan import EditablePlan, Version
from sailings_page.state import NEEDS_FETCH, State, plan_of
from sailings_page.storage import records
from sailings_page.storage.records import SavedRoute
from sailings_page.storage.store import EARLIER, LAST_ROUTE, ROUTES, Store, new_key

_MOST_EARLIER = 3


def save_changes(state: State) -> State:
    """Take in any typing and save, before calculating, so that no error can lose an edit."""
    if plan_of(state).before_draft:
        return state
    datum = DATUMS.get(plan_of(state).fields.get("datum", "").strip().lower())
    if datum and (typed := plan_of(state).typed_points):  # grid references must be read anew
        state = _amended(state, plan_of(state).route, {**plan_of(state).fields, "points": typed})
    if "points" in plan_of(state).fields:
        with suppress(InputError, *NEEDS_FETCH):
            state = _with_points_read(state, datum.ellipsoid if datum else fields.earth(state))
    if datum and "points" not in plan_of(state).fields:
        state = _shifted(state, datum)
    before = plan_of(state)
    unused = fields.unused_fields(route_fields.tool(), before.fields, state.edit_order)
    plan, store = save(before, state.store, unused)
    state = state._replace(plan=plan, store=store)
    if plan.key == before.key:
        return state
    return state.show_error(
        "This route was changed in another tab. Both are kept: "
        f"the one here is now “{plan.route.name}”."
    )


def _with_points_read(state: State, earth: Ellipsoid) -> State:
    """The text in the Points box becomes the waypoints."""
    plan = plan_of(state)
    others = dict(plan.fields)
    text = others.pop("points")
    imported = ImportedRoute(Route(), "")
    if text.strip():
        imported = find_points(fields.with_saved_places(state, text), earth)
    # What a file brought belongs to the waypoints as they were before the typing began.
    before = plan.past[-1].route if plan.past and plan.gesture else plan.route
    known = replace(plan.route, waypoints=before.waypoints)
    route = editing.retype(known, imported.route.waypoints)
    if "departure" in imported.fields and not others.get("departure"):
        others["departure"] = imported.fields["departure"]  # as a pasted table may say
    route = replace(route, opening_notes=imported.notes, datum=imported.route.datum)
    state = _amended(state, route, others, text)
    changes = edit_notes(before, route) if plan.past else []
    return _with_notes(state, [*imported.notes, *changes])


def _shifted(state: State, datum: Datum) -> State:
    """A datum that is chosen moves the waypoints once, so that they can then be edited as seen."""
    before, texts = plan_of(state).now
    if not before.waypoints:
        raise InputError("Add the waypoints first, and then choose the datum to shift them from.")
    if grid := next((note for note in before.opening_notes if note.topic == "grid"), None):
        raise InputError(grid.text)
    require_earth(fields.earth(state))
    notes = datum_notes(before.datum, datum, [waypoint.position for waypoint in before.waypoints])
    route = replace(shifted_route(before, datum), opening_notes=[*before.opening_notes, *notes])
    state = _amended(state, route, {name: text for name, text in texts.items() if name != "datum"})
    return _with_notes(state, [*notes, *edit_notes(before, route)])


def _with_notes(state: State, notes: Sequence[Note]) -> State:
    undo = route_fields.UNDO if plan_of(state).past else ""
    return state.notify(notes=notes, buttons=undo) if notes else state


def _amended(
    state: State, route: Route, texts: Mapping[str, str], typed: str | None = None
) -> State:
    """With another version, as part of the edit that has just been made."""
    plan, version = plan_of(state), Version(route, texts)
    if plan.now == plan.saved:  # it came with a link, and is no change
        plan = plan._replace(saved=version, opened=version)
    return state._replace(plan=plan.with_selection(None)._replace(now=version, typed_points=typed))


def new_plan(
    route: Route, fields: Mapping[str, str], is_saved_at_once: bool = False
) -> EditablePlan:
    """A plan with no history. It is stored when it is first changed, or else at once."""
    version = Version(route, fields)
    return EditablePlan(version, new_key(ROUTES), None if is_saved_at_once else version, version)


def load(store: Store, key: str) -> EditablePlan | None:
    record = records.read(store.get(key)) if key.startswith(ROUTES) else None
    if not isinstance(record, SavedRoute):
        return None
    version = Version(record.route, record.fields)
    return EditablePlan(version, key, version, version, store.get(key))


def is_outdated(plan: EditablePlan, store: Store) -> bool:
    """Whether another tab has written its record since it was read or written here."""
    return store.get(plan.key) not in ("", plan.stored)


def save(
    plan: EditablePlan, store: Store, unused: Container[str] = ()
) -> tuple[EditablePlan, Store]:
    """Store any change, less the `unused` fields. If another tab was first, this is a copy."""
    if plan.now == plan.saved:
        return plan, store
    if is_outdated(plan, store):
        past, future = (tuple(map(_copied, versions)) for versions in (plan.past, plan.future))
        plan = plan._replace(now=_copied(plan.now), past=past, future=future, key=new_key(ROUTES))
    if plan.opened and plan.opened != plan.now:
        if plan.opened.route.waypoints:
            before = plan.stored or records.write(SavedRoute(*plan.opened, now()))
            texts = [before, *_earlier_texts(store, plan.key)][:_MOST_EARLIER]
            store = store.put(earlier_key(plan.key), json.dumps(texts))
        plan = plan._replace(opened=None)
    fields = {name: "" if name in unused else text for name, text in plan.fields.items()}
    text = records.write(SavedRoute(plan.route, fields, now()))
    store = store.put(plan.key, text).put(LAST_ROUTE, plan.key)
    return plan._replace(saved=plan.now, stored=text), store


def _copied(version: Version) -> Version:
    name = f"{version.route.name} (copy)".strip()
    return Version(replace(version.route, name=name), version.fields)


def earlier(store: Store, key: str) -> list[SavedRoute]:
    """The route as it was opened, the last few times that it was changed, the latest first."""
    saved = map(records.read, _earlier_texts(store, key))
    return [record for record in saved if isinstance(record, SavedRoute)]


def earlier_key(key: str) -> str:
    return EARLIER + key.rpartition("/")[2]


def _earlier_texts(store: Store, key: str) -> list[str]:
    try:
        return [text for text in json.loads(store.get(earlier_key(key))) if isinstance(text, str)]
    except (ValueError, TypeError):
        return []


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")
