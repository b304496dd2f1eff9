"""The loop in a browser: it paints the screen, and keeps the address and any host up to date."""

import asyncio
import json
from collections.abc import Coroutine, Sequence
from contextlib import suppress
from traceback import format_exception
from typing import Any

from pyodide.ffi import JsException
from pyscript import document, window

from sailings_page import messages, screen
from sailings_page.app import App
from sailings_page.browser import loading
from sailings_page.browser.dom import IS_EMBEDDED, bridge
from sailings_page.browser.perform import perform
from sailings_page.browser.storage import storage
from sailings_page.chart import scene
from sailings_page.effects import Effect, FitChart, PushHistory
from sailings_page.form.link import fragment, link_fields
from sailings_page.state import NEEDS_FETCH, AnswerState, Screen, State
from sailings_page.view import View

_FADE_S = 5
_UNSET = object()


class BrowserApp(App):
    def __init__(self, state: State) -> None:
        super().__init__(state, storage)
        self.open_step = ""
        self._address: tuple[str, str] | None = None  # the last link, and its key
        self._painted: Screen = {}
        self._tasks: set[asyncio.Task[None]] = set()

    def show(self, before: State, effects: Sequence[Effect[State]]) -> None:
        state = self.state
        fits = [effect.always for effect in effects if isinstance(effect, FitChart)]
        try:
            self._paint(screen.draw(state, with_chart=not fits))
        except NEEDS_FETCH as missing:
            self._paint(screen.instead_of_answer("Working…"))
            self.start(self.send_after_fetching(missing, lambda state, _: state, None))
        except Exception as error:  # the last answer must not be left to stand for this one
            self._paint(screen.instead_of_answer(self.explain(error)))
        if fits:
            self._fit(any(fits))
        if state.is_dragging:
            return
        steps = [effect.name for effect in effects if isinstance(effect, PushHistory)]
        self._update_address(state, steps)
        for effect in effects:
            perform(effect, self)
        if IS_EMBEDDED and state.answer is not before.answer:
            _tell_host(state.answer)
        if state.notice and state.notice.fades and state.notice is not before.notice:
            asyncio.get_event_loop().call_later(_FADE_S, self.send, messages.fade, state.notice)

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
        await loading.fetch_missing(missing)

    def forget(self, id: str) -> None:
        """The user has changed a box, so it no longer holds what was last painted."""
        for property in "text", "value":
            self._painted.pop((id, property), None)

    def _paint(self, parts: Screen) -> None:
        painted = self._painted
        changes = [[*key, new] for key, new in parts.items() if painted.get(key, _UNSET) != new]
        if any(change[0] == "dialog-content" for change in changes) and self.state.dialog:
            changes += [[*key, new] for key, new in self.state.dialog.updates.items()]
        painted.update(parts)
        if changes:
            bridge.paint(json.dumps(changes))

    def _update_address(self, state: State, steps: Sequence[str]) -> None:
        """Steps in a row with one name, such as typing in one box, make one history entry."""
        texts, key = link_fields(state)
        link, (last_link, last_key) = fragment(state.tool, texts), self._address or ("", "")
        is_first, self._address = not self._address, (link, key)
        if (link, key) == (last_link, last_key):
            return
        if IS_EMBEDDED:
            document.getElementById("open-whole").hash = link
            return
        # The address stays bare for as long as the page shows what it opens on.
        if is_first and not window.location.hash:
            return
        # A route has its own undo, so only opening another makes an entry.
        has_steps = not state.is_route or key != last_key
        is_new = has_steps and any(not step or step != self.open_step for step in steps)
        # A browser may refuse an address that is very long, or that changes very often.
        with suppress(JsException):
            (window.history.pushState if is_new else window.history.replaceState)(key, "", link)
        self.open_step = steps[-1] if steps else self.open_step

    def _fit(self, always: bool) -> None:
        """The chart is drawn last, when the page around it has given it its size."""
        chart, extent = self.state.chart, scene.window(self.state)
        if extent and (always or extent != chart.fitted):
            chart = chart._replace(fitted=extent, is_moved_by_user=False)
            bridge.chart.fit(*extent)
        view = View.of(json.loads(bridge.chart.view()))
        self.state = self.state._replace(chart=chart._replace(view=view))
        self._paint(scene.draw(self.state))


def _tell_host(answer: AnswerState) -> None:
    if answer.error:
        error = {"field": answer.error.field, "message": answer.error.cause}
        bridge.tellHost("error", json.dumps(error))
    elif answer.report and not answer.is_pending:
        bridge.tellHost("result", json.dumps(answer.report.to_dict()))
