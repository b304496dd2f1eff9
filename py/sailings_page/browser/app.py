"""The loop in a browser: it paints the screen, and keeps the address and any host up to date."""

import asyncio
import json
from collections.abc import Coroutine, Sequence
from traceback import format_exception
from typing import Any

from pyscript import document, window

from sailings_page import keys, screen
from sailings_page.app import App
from sailings_page.browser import effects, loading
from sailings_page.browser.address import Address
from sailings_page.browser.dom import FRAMED, bridge
from sailings_page.browser.storage import storage
from sailings_page.chart import scene
from sailings_page.cues import Cue, Fit, Step
from sailings_page.state import MISSING, Answer, Screen, State
from sailings_page.view import View

_GLANCE_S = 5
_UNSET = object()


class BrowserApp(App):
    def __init__(self, state: State) -> None:
        super().__init__(state, storage)
        self.address = Address()
        self._painted: Screen = {}
        self._tasks: set[asyncio.Task[None]] = set()

    def show(self, before: State, cues: Sequence[Cue[State]]) -> None:
        state, fits = self.state, [cue.always for cue in cues if isinstance(cue, Fit)]
        try:
            self._paint(screen.draw(state, with_chart=not fits))
        except MISSING as missing:
            self._paint(screen.instead_of_answer("Working…"))
            self.start(self.send_after_fetching(missing, lambda state, _: state, None))
        except Exception as error:  # the last answer must not be left to stand for this one
            self._paint(screen.instead_of_answer(self.explain(error)))
        if fits:
            self._fit(any(fits))
        if state.is_dragging:
            return
        self.address.follow(state, [cue.name for cue in cues if isinstance(cue, Step)])
        for cue in cues:
            effects.perform(cue, self)
        if FRAMED and state.answer is not before.answer:
            _tell_host(state.answer)
        if state.notice and state.notice.fades and state.notice is not before.notice:
            asyncio.get_event_loop().call_later(_GLANCE_S, self.send, keys.fade, state.notice)

    def show_progress(self, title: str, fraction: float = 0) -> None:
        busy = document.getElementById("busy")
        busy.querySelector("p").textContent = title
        busy.querySelector("progress").value = fraction
        busy.hidden = not title

    def log(self, fault: Exception) -> None:
        window.console.error("".join(format_exception(fault)))

    def schedule(self, work: Coroutine[Any, Any, None]) -> None:
        task = asyncio.ensure_future(work)
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    async def sleep(self, duration_s: float) -> None:
        await asyncio.sleep(duration_s)

    async def fetch(self, missing: Exception) -> None:
        await loading.provide(missing)

    def forget(self, id: str) -> None:
        """The user has changed a box, so it no longer holds what was last painted."""
        for property in "text", "value":
            self._painted.pop((id, property), None)

    def _paint(self, parts: Screen) -> None:
        painted = self._painted
        changes = [[*key, new] for key, new in parts.items() if painted.get(key, _UNSET) != new]
        if any(change[0] == "dialog-content" for change in changes) and self.state.dialog:
            changes += [[*key, new] for key, new in self.state.dialog.parts.items()]
        painted.update(parts)
        if changes:
            bridge.paint(json.dumps(changes))

    def _fit(self, always: bool) -> None:
        """The chart is drawn last, when the page around it has given it its size."""
        chart, extent = self.state.chart, scene.window(self.state)
        if extent and (always or extent != chart.fitted):
            chart = chart._replace(fitted=extent, is_held=False)
            bridge.chart.fit(*extent)
        view = View.of(json.loads(bridge.chart.view()))
        self.state = self.state._replace(chart=chart._replace(view=view))
        self._paint(scene.parts(self.state))


def _tell_host(answer: Answer) -> None:
    if answer.error:
        error = {"field": answer.error.field, "message": answer.error.cause}
        bridge.tellHost("error", json.dumps(error))
    elif answer.report and not answer.is_awaited:
        bridge.tellHost("result", json.dumps(answer.report.to_dict()))
