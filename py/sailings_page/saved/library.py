"""The dialogs of saved routes and places, with their backup, and of a route's earlier versions."""

from datetime import date

from sailings.errors import InputError
from sailings.navigation.routes.route import Route
from sailings.notation.places import Place
from sailings.notation.style import Style
from sailings_page import storage_risk
from sailings_page.effects import File, FitChart, PickFile, SaveFile
from sailings_page.form import fields, route_fields
from sailings_page.markup import Html, aside, button, buttons, item, tag
from sailings_page.plan import Version
from sailings_page.route import opening
from sailings_page.route.saving import earlier, earlier_key, now
from sailings_page.state import State, dialog_of, plan_of
from sailings_page.storage import backup, records
from sailings_page.storage.records import Record, SavedRoute
from sailings_page.storage.store import BACKED_UP, PLACES, ROUTES


def show(state: State, to_confirm: str = "") -> State:
    """Open the dialog. `to_confirm` is the key of a record whose Delete has been pressed once."""
    routes, places = (
        {key: records.read(text) for key, text in state.store.texts(prefix).items()}
        for prefix in (ROUTES, PLACES)
    )
    newest = sorted(routes, key=lambda key: getattr(routes[key], "saved", ""), reverse=True)
    by_name = sorted(places, key=lambda key: getattr(places[key], "name", "").casefold())
    by_key = routes | places

    def listed(keys: list[str], hint: str) -> Html:
        items = [_item(state, key, by_key[key], key == to_confirm) for key in keys]
        return tag("ul", *items) if items else aside(f"None yet. {hint}")

    content = [
        tag("h3", "Routes"),
        listed(newest, "A route is saved as you change it."),
        tag("h3", "Places"),
        listed(by_name, "Save one with the star by a position."),
        storage_risk.advice(state.device),
        buttons(
            button("Back up", "saved.library.back_up", id="back-up"),
            button("Restore a backup", "saved.library.pick", id="restore"),
        ),
    ]
    return state.open_dialog("Saved routes and places", content)


def _item(state: State, key: str, record: Record, is_to_confirm: bool) -> Html:
    opener, style = "", fields.style(state)
    if isinstance(record, SavedRoute):
        name = record.route.name or "Unnamed route"
        about = f"{_outline(record.route, style)}. Changed {_when(record)}"
        if state.plan and key == state.plan.key:
            name += " (open)"
        opener = button("Open", "route.opening.saved", value=key, aria_label=f"Open {name}")
    elif isinstance(record, Place):
        name, about = record.name, style.position(record.position)
    else:
        name, about = "A record that cannot be read", f"{record.reason} It is kept in backups."
    if key in state.store.unsaved:
        about += f". Not saved: {state.store.write_error}"
    label, event = ("Delete for good", "delete") if is_to_confirm else ("Delete", "show")
    kind = "primary" if is_to_confirm else None
    remover = button(label, f"saved.library.{event}", id=f"delete-{key}", value=key, class_=kind)
    return item(name, about, opener, remover)


def _when(record: SavedRoute) -> str:
    return f"{record.saved[:16].replace('T', ' ')} UTC"


def _outline(route: Route, style: Style) -> str:
    points = route.waypoints
    if len(points) < 2:
        return "One waypoint" if points else "No waypoints"
    first, last = (end.name or style.position(end.position) for end in (points[0], points[-1]))
    return f"{len(points):,} waypoints, {first} to {last}"


def delete(state: State, key: str) -> State:
    store = state.store.put(key, None).put(earlier_key(key), None)
    return show(opening.after_deleting(state._replace(store=store), key))


def back_up(state: State, _: str) -> State:
    name, data = f"sailings-backup-{date.today()}.json", backup.backup(state.store).encode()
    state = state._replace(store=state.store.put(BACKED_UP, now()))
    file = File(name, data, "application/json")
    return state.request(SaveFile(file, then=lambda state, _: state.notify(f"Saved {name}.")))


def pick(state: State, _: str) -> State:
    return state.request(PickFile(restore))


def restore(state: State, file: File) -> State:
    store, lines = backup.restore(state.store, file.data)
    return show(state._replace(store=store)).notify(*lines)


def show_versions(state: State, _: str) -> State:
    versions, style = earlier(state.store, plan_of(state).key), fields.style(state)
    if not versions:
        raise InputError("This route has no earlier version.")
    items = (
        item(
            f"As at {_when(record)}",
            f"{record.route.name or 'Unnamed route'}: {_outline(record.route, style)}",
            button("Restore", "saved.library.restore_version", value=index),
        )
        for index, record in enumerate(versions)
    )
    about = aside("Each is the route as it was opened, before it was changed. The latest is first.")
    return state.open_dialog("Earlier versions", [about, tag("ul", *items)], context=versions)


def restore_version(state: State, index: str) -> State:
    record = dialog_of(state).context[int(index)]
    version = Version(record.route, record.fields)
    state = route_fields.change(state.close_dialog(), version, "Restored the earlier version.")
    return state.request(FitChart())
