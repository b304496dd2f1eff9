"""The dialog of saved routes and places, with their backup."""

from datetime import date

from sailings.navigation.routes.route import Route
from sailings.notation.places import Place
from sailings.notation.style import Style
from sailings_page import storage_risk
from sailings_page.cues import File, Pick, Save
from sailings_page.form import fields
from sailings_page.markup import Html, aside, button, buttons, item, join, tag
from sailings_page.plan import earlier_key, now
from sailings_page.route import opening
from sailings_page.state import Dialog, State
from sailings_page.storage import backup, records
from sailings_page.storage.records import Record, SavedRoute
from sailings_page.storage.shelf import BACKED_UP, PLACES, ROUTES


def show(state: State, doomed: str = "") -> State:
    """`doomed` is the key of a record whose Delete has been pressed once."""
    routes, places = (
        {key: records.read(text) for key, text in state.shelf.texts(prefix).items()}
        for prefix in (ROUTES, PLACES)
    )
    newest = sorted(routes, key=lambda key: getattr(routes[key], "saved", ""), reverse=True)
    by_name = sorted(places, key=lambda key: getattr(places[key], "name", "").casefold())
    found = routes | places

    def listed(keys: list[str], hint: str) -> Html:
        items = [_item(state, key, found[key], key == doomed) for key in keys]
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
    return state.ask(Dialog("Saved routes and places", join(content)))


def _item(state: State, key: str, record: Record, is_doomed: bool) -> Html:
    opener, style = "", fields.style(state)
    if isinstance(record, SavedRoute):
        name = record.route.name or "Unnamed route"
        about = f"{outline(record.route, style)}. Changed {record.saved[:16].replace('T', ' ')} UTC"
        name += " (open)" * bool(state.plan and key == state.plan.key)
        opener = button("Open", "route.opening.saved", value=key, aria_label=f"Open {name}")
    elif isinstance(record, Place):
        name, about = record.name, style.position(record.position)
    else:
        name, about = "A record that cannot be read", f"{record.reason} It is kept in backups."
    if key in state.shelf.unsaved:
        about += f". Not saved: {state.shelf.refusal}"
    label, event = ("Delete for good", "delete") if is_doomed else ("Delete", "show")
    kind = "primary" if is_doomed else None
    remover = button(label, f"saved.library.{event}", id=f"delete-{key}", value=key, class_=kind)
    return item(name, about, opener, remover)


def outline(route: Route, style: Style) -> str:
    points = route.waypoints
    if len(points) < 2:
        return "One waypoint" if points else "No waypoints"
    first, last = (end.name or style.position(end.position) for end in (points[0], points[-1]))
    return f"{len(points):,} waypoints, {first} to {last}"


def delete(state: State, key: str) -> State:
    shelf = state.shelf.put(key, None).put(earlier_key(key), None)
    return show(opening.without(state._replace(shelf=shelf), key))


def back_up(state: State, _: str) -> State:
    name, data = f"sailings-backup-{date.today()}.json", backup.backup(state.shelf).encode()
    state = state._replace(shelf=state.shelf.put(BACKED_UP, now()))
    return state.cue(Save(File(name, data, "application/json"), notes=()))


def pick(state: State, _: str) -> State:
    return state.cue(Pick(restore))


def restore(state: State, file: File) -> State:
    shelf, lines = backup.restore(state.shelf, file.data)
    return show(state._replace(shelf=shelf)).tell(*lines)
