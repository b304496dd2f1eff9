"""Runs inside Pyodide; see rehearse.js."""

import gc
import json
import sys
from contextlib import suppress
from importlib import import_module

# What the page imports that holds no JavaScript object, and so can be in a snapshot.
AHEAD = ("base64", "encodings.ascii", "encodings.utf_8_sig", "html", "pathlib", "pyodide.ffi")
# What follows a first answer, and should not have to wait for the rest of the library.
DEFERRED = ("tools.common.land_notes", "world.land", "world.places")
EVENTS = ("browser.start", "answer.printing", "answer.sharing", "chart.place_labels", "files")


def rehearse() -> None:
    """Draw every example, so that whatever that sets up on first use is in the snapshot too."""
    from sailings.tools import TOOLS, load
    from sailings.world.data import NotFetched
    from sailings_page import screen, switching
    from sailings_page.answer.solving import after_event, answer_form
    from sailings_page.chart import scene
    from sailings_page.form import link
    from sailings_page.state import State

    gc.enable()
    for module in AHEAD:
        import_module(module)
    for module in "app", "chart.events", "keys":
        import_module(f"sailings_page.{module}")
    for tool in map(load, TOOLS):
        for example in tool.examples:
            given = {"tool": tool.name, "fields": example.fields, "key": "", "ignored": ""}
            # A wheel or the world's data, which the page fetches on first need.
            with suppress(ModuleNotFoundError, NotFetched):
                state = switching.by_link(State(folds={"working": True}), given)
                state = answer_form(after_event(state))
                json.dumps([list(screen.draw(state).values()), scene.window(state)])
                link.fragment(tool.name, link.link_fields(state)[0])
    gc.collect()
    gc.disable()


def trace() -> str:
    rehearse()
    import_module("_colorize").can_colorize()  # or no traceback could be written
    import_module("difflib")  # for a name that is mistyped
    for module in DEFERRED:
        import_module(f"sailings.{module}")
    for module in EVENTS:
        import_module(f"sailings_page.{module}")
    files = (getattr(module, "__file__", None) or "" for module in list(sys.modules.values()))
    return json.dumps([file.partition(".zip/")[2] for file in files])
