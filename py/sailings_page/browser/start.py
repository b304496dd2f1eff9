"""What index.html runs: make the state from the link, and turn what the user does into events."""

import asyncio
import gc
import json
from contextlib import suppress
from functools import partial

from pyscript import document, window
from pyscript.ffi import create_proxy

from sailings.errors import InputError
from sailings_page import keys
from sailings_page.browser import loading
from sailings_page.browser.app import BrowserApp
from sailings_page.browser.dom import IS_EMBEDDED, Event, bridge, listen, root
from sailings_page.browser.perform import take_files
from sailings_page.browser.storage import storage, tab_storage
from sailings_page.state import Device, State
from sailings_page.storage.store import Store, reloaded

_BOXES = "sailings-boxes"
_ROW = "application/x-sailings-waypoint"
_AFTER_THE_FIRST_ANSWER_S = 0.3


def start() -> None:
    device = Device(window.location.href.partition("#")[0])
    app = BrowserApp(State(texts=_load_boxes(), store=reloaded(Store(), storage), device=device))
    bridge.connect(create_proxy(partial(_on_event, app)))
    listen(document, "keydown", partial(_on_key, app))
    if not IS_EMBEDDED:
        for type, handler in _WINDOW_HANDLERS.items():
            listen(window, type, partial(handler, app))
    root.dataset.state = "ready"
    app.start(_load_place_names(app))
    gc.freeze()  # what start-up made lasts as long as the page, and need never be looked through
    gc.enable()


def _on_event(app: BrowserApp, event: str, value: str, box: str = "") -> None:
    """An event from events.js: its name, its value as JSON, and any box that it has changed."""
    if event == "step":
        app.open_step = ""
    elif event == "cancel":
        app.cancel()
    else:
        app.forget(box)
        app.send(event, json.loads(value))


async def _load_place_names(app: BrowserApp) -> None:
    await asyncio.sleep(_AFTER_THE_FIRST_ANSWER_S)
    with suppress(InputError):  # the chart does without
        await loading.load_pack("places")
        app.send("form.suggestions.refresh")
        app.send("chart.events.names_loaded")


def _on_key(app: BrowserApp, event: Event) -> None:
    key = (getattr(event, "key", None) or "").lower()
    if event.ctrlKey or event.metaKey:
        key = f"ctrl+shift+{key}" if event.shiftKey else f"ctrl+{key}"
    if meant := keys.key_event(app.state, key, event.target.matches("input, textarea")):
        event.preventDefault()
        app.send(*meant)


def _load_boxes() -> dict[str, str]:
    """The link holds one tool's boxes. Across a reload, the tab holds the others'."""
    with suppress(ValueError, AttributeError):
        saved = json.loads(tab_storage.get(_BOXES, "{}")).items()
        return {name.removeprefix("field-"): str(text) for name, text in saved}
    return {}


def _save_boxes(app: BrowserApp, _: Event) -> None:
    with suppress(OSError):
        tab_storage[_BOXES] = json.dumps({**app.state.texts, **app.state.before_example})


def _follow_other_tabs(app: BrowserApp, _: Event) -> None:
    app.send(lambda state, _: state._replace(store=reloaded(state.store, storage)))


def _warn_if_unsaved(app: BrowserApp, event: Event) -> None:
    if app.state.store.unsaved:
        event.preventDefault()


def _on_drag_start(_: BrowserApp, event: Event) -> None:
    if index := getattr(getattr(event.target, "dataset", None), "index", None):
        event.dataTransfer.setData(_ROW, index)


def _on_drag_over(_: BrowserApp, event: Event) -> None:
    if {"Files", _ROW} & set(event.dataTransfer.types):
        event.preventDefault()


def _on_drop(app: BrowserApp, event: Event) -> None:
    row = event.target.closest("tr[data-value]")
    if row and (index := event.dataTransfer.getData(_ROW)):
        app.send("route.edits.move", (int(index), int(row.dataset.value)))
    elif event.dataTransfer.files.length:
        event.preventDefault()
        take_files(app, "files.dropped", event.dataTransfer.files)


def _on_paste(app: BrowserApp, event: Event) -> None:
    from sailings_page.files import paste_event

    text, box = event.clipboardData.getData("text/plain"), event.target.closest("input, textarea")
    if not text.strip():  # a spreadsheet offers a picture of its cells too
        take_files(app, "files.dropped", event.clipboardData.files)
    elif use := paste_event(app.state, box.id if box else None, text):
        event.preventDefault()
        app.send(use, text)


_WINDOW_HANDLERS = {
    "storage": _follow_other_tabs,
    "pageshow": _follow_other_tabs,
    "pagehide": _save_boxes,
    "beforeunload": _warn_if_unsaved,
    "dragstart": _on_drag_start,
    "dragover": _on_drag_over,
    "drop": _on_drop,
    "paste": _on_paste,
    "beforeprint": lambda app, _: app.send("answer.printing.set_printing", True),
    "afterprint": lambda app, _: app.send("answer.printing.set_printing", False),
}
