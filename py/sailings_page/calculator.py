"""From the form to the answer. Every change comes through `calculate`."""

import asyncio
from collections.abc import Awaitable, Callable, Mapping
from functools import partial
from time import perf_counter

from sailings.errors import InputError
from sailings.report import Mark, Report
from sailings.report.tool import Tool
from sailings_page import actions, chart, fields, link, results, runtime
from sailings_page.tasks import Cancelled, Pending

_SLOW_S = 0.08
_PAUSE_S = 0.3

_latest = object()
_took_s: dict[str, float] = {}


def calculate(step: str | None = "", fit: bool = False, brief: bool = False) -> None:
    """Show the answer to what is in the form.

    `step` is for `link.record`; None leaves the address alone. `fit` brings the drawing into view.
    A `brief` answer, as in a drag, has only the figures and the drawing.
    """
    global _latest
    _latest, began = object(), perf_counter()
    tool, texts = fields.read()
    failure = None
    try:
        try:
            report = _run(tool, texts, brief)
            results.show(report, brief)
        except ModuleNotFoundError as missing:
            raise Pending(partial(runtime.provide, missing)) from None
        chart.show(report, fit)
    except Pending as pending:
        results.withhold("Working…")
        chart.show(_sketch(tool, texts), fit)
        actions.attempt(partial(_resume, pending.work, fit, _latest))
    except Exception as error:
        failure = error if isinstance(error, InputError) else InputError(runtime.fault(error))
        results.refuse(tool, failure, texts)
        chart.show(_sketch(tool, texts), fit=False)
    fields.annotate(tool, texts, fields.style(), failure)
    if not brief:
        results.show_batch_if_current(tool, texts)
        _took_s[tool.name] = perf_counter() - began
        if step is not None:
            _record(tool, texts, step)


def commit() -> None:
    """Answer a change that a button or a file made, as a history entry of its own."""
    link.close_step()
    calculate("button", fit=True)


def calculate_soon(step: str) -> None:
    """Follow typing: at once if the tool is quick, and otherwise at the first pause."""
    global _latest
    tool, texts = fields.read()
    # The route tool saves as it calculates, and saving must not wait.
    if _took_s.get(tool.name, 0) < _SLOW_S or tool.name == "route":
        calculate(step, fit=True)
        return
    _latest = object()
    results.withhold("Working…")
    _record(tool, texts, step)
    actions.attempt(partial(_resume, partial(asyncio.sleep, _PAUSE_S), True, _latest))


async def _resume(work: Callable[[], Awaitable[object]], fit: bool, asked: object) -> None:
    try:
        await work()
    except (InputError, Cancelled) as error:
        if asked is _latest:
            results.withhold(str(error) or "Cancelled. Press Enter in any box to work it out.")
    else:
        if asked is _latest:
            calculate(None, fit)


def _run(tool: Tool, texts: Mapping[str, str], brief: bool) -> Report:
    if tool.name != "route":
        return tool.run(texts, brief)
    from sailings_page import planning

    return planning.report(texts, brief)


def _record(tool: Tool, texts: Mapping[str, str], step: str) -> None:
    if tool.name != "route":
        link.record(tool.name, texts, step)
        return
    from sailings_page import planning

    # A route has its own undo, so only arriving at one makes a history entry.
    link.record(tool.name, texts, step if step == "open" else "", planning.history_state())


def _sketch(tool: Tool, texts: Mapping[str, str]) -> Report:
    """What can still be drawn while there is no answer: the positions given, or the route."""
    if tool.name == "route":
        from sailings_page import planning

        return planning.sketch()
    marks = [
        Mark("end", found, field.label, field.name)
        for field in tool.fields
        if field.kind == "position"
        and not isinstance(found := fields.reading(texts.get(field.name, "")), InputError)
    ]
    return Report([], marks=marks)
