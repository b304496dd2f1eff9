"""Runs inside Pyodide; see rehearse.js."""

import gc
import json
import sys
from contextlib import suppress
from importlib import import_module
from pkgutil import iter_modules
from typing import Any

# All that the page imports which holds no JavaScript object, and so can be in a snapshot.
AHEAD = (
    "base64", "encodings.ascii", "encodings.utf_8_sig", "html", "pathlib", "pyodide.ffi",
    "sailings.formats.tables.csv_cells", "sailings_page.plan",
)  # fmt: skip


def rehearse() -> None:
    from sailings.tools import TOOLS, load
    from sailings.world.data import NotFetched

    gc.enable()
    for module in AHEAD:
        import_module(module)
    for tool in map(load, TOOLS):
        for example in tool.examples:
            # A wheel or the world's data, which the page fetches on first need.
            with suppress(ModuleNotFoundError, NotFetched):
                tool.run(example.fields).to_dict()
    with suppress(NotFetched):
        _show(load("sailing"))
    gc.collect()
    gc.disable()


def _show(tool: Any) -> None:
    """Lay out a first answer, so that what that sets up on first use is in the snapshot too."""
    from sailings_page import marking, tracing
    from sailings_page.views import report as view
    from sailings_page.views.table import table

    report = tool.begin(tool.examples[0].fields)
    view.figures(report.answer + report.details, report.style)
    view.working(report.working, {})
    table(report.tables[0], range(1), report.style, unfolded=False, editable=False)
    json.dumps(tracing.trace(report.paths[0].lines, tracing.View(0, 3)))
    marking.place(report.marks, tracing.View(0, 3), None)


def trace() -> str:
    rehearse()
    import_module("_colorize").can_colorize()  # or no traceback could be written
    for module in iter_modules(import_module("sailings_page").__path__, "sailings_page."):
        import_module(module.name)
    files = (getattr(module, "__file__", None) or "" for module in list(sys.modules.values()))
    return json.dumps([file.partition(".zip/")[2] for file in files])
