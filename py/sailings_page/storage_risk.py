"""Telling the user when the browser may not keep what they have saved."""

import re

from sailings_page.markup import Html, aside, button, join, tag
from sailings_page.state import Device, State
from sailings_page.storage.store import BACKED_UP, ROUTES, Store

SAFARI = "Safari deletes saved routes, and the offline copy, after seven days without a visit."
_SAVED = re.compile(r'"saved":"([^"]*)"')  # in a record: "saved":"2026-12-20T08:00:00+00:00"
_STEPS = (
    "Press “Back up” here, and keep the file.",
    "In Safari’s Share menu, choose “Add to Home Screen” (on a Mac, “Add to Dock”).",
    "Open the new icon while online. Its store starts empty.",
    "There, press “Saved”, then “Restore a backup”, and choose the file.",
)


def advice(device: Device) -> Html:
    if device.storage == "expiring":
        steps = tag("ol", *(tag("li", step) for step in _STEPS))
        return tag("div", tag("p", f"{SAFARI} To keep them:"), steps, class_="callout")
    risk = ", which may clear them when it is short of room" if device.storage == "exposed" else ""
    return aside(f"They are kept in this browser only{risk}. A backup holds them all.")


def is_at_risk(state: State) -> bool:
    """Whether any route is neither protected nor backed up."""
    if state.device.storage == "protected":
        return False
    times = (_SAVED.search(text) for text in state.store.texts(ROUTES).values())
    return any(saved and saved[1] > state.store.get(BACKED_UP) for saved in times)


def reminder(state: State) -> Html:
    """A reminder to back up, for beside the word that a route is saved."""
    if not is_at_risk(state):
        return Html()
    if state.device.storage == "expiring":
        how = button("How to keep them", "saved.library.show", class_="link")
        return join([f" {SAFARI} ", how])
    back_up = button("Make one", "saved.library.back_up", class_="link")
    return join([" It may be cleared, and has no backup. ", back_up])


def reported(state: State, storage: str) -> State:
    """The browser has said how safe its storage is."""
    state = state._replace(device=state.device._replace(storage=storage))  # type: ignore[arg-type]
    if storage == "expiring" and is_at_risk(state) and not state.notice:
        return state.notify(SAFARI, buttons=button("How to keep them", "saved.library.show"))
    return state


def after_writing(state: State, store: Store) -> State:
    """Take the store as it is after writing, and tell the user if that has newly failed."""
    had_failed, state = state.store.write_error, state._replace(store=store)
    if store.unsaved and not had_failed:
        return state.show_error(
            f"That is not saved, because {store.write_error}. It will last only until this page "
            "closes: export it or back it up."
        )
    return state
