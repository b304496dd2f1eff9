"""The loop: an event changes the state, and the storage, screen and address then follow it."""

import asyncio
import json
from collections.abc import Callable, Coroutine
from importlib import import_module
from typing import Any

from sailings.errors import InputError
from sailings_page import keys, screen
from sailings_page.answer import solving
from sailings_page.browser import effects, loading
from sailings_page.browser.address import Address
from sailings_page.browser.dom import FRAMED, bridge
from sailings_page.browser.jobs import Cancelled, Jobs
from sailings_page.browser.storage import storage
from sailings_page.chart import scene
from sailings_page.chart.tracing import View
from sailings_page.cues import Fit, Step
from sailings_page.saved import safety
from sailings_page.saved.shelf import flushed, refreshed
from sailings_page.state import MISSING, Answer, Screen, State

Event = Callable[[State, Any], State]

_GLANCE_S = 5
_PAUSE_S = 0.3  # in typing, before slow work is begun
_UNSET = object()


class App:
    def __init__(self, state: State) -> None:
        self.state = state
        self.jobs = Jobs()
        self.address = Address()
        self._painted: Screen = {}
        self._tasks: set[asyncio.Task[None]] = set()

    def send(self, event: Event | str, value: object = None) -> None:
        """Run an event, which may be named as `module.function`, and tell of any failure."""
        before = self.state
        try:
            if isinstance(event, str):
                module, _, function = event.rpartition(".")
                if module.startswith("saved."):
                    before = before._replace(shelf=refreshed(before.shelf, storage))
                event = getattr(import_module(f"sailings_page.{module}"), function)
            assert callable(event)
            self.state = solving.settled(event(self._up_to_date(before), value))
        except MISSING as missing:
            self.start(self._after_loading(missing, event, value))
            return
        except Exception as error:
            self.state = _failed(before, error)
        self._follow(before)

    def start(self, work: Coroutine[Any, Any, None]) -> None:
        """Run something in the background, and tell of any failure."""

        async def run() -> None:
            try:
                await work
            except Cancelled:
                pass
            except Exception as error:
                self.send(_failed, error)

        task = asyncio.ensure_future(run())
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    def forget(self, id: str) -> None:
        """The user has changed a box, so it no longer holds what was last painted."""
        for property in "text", "value":
            self._painted.pop((id, property), None)

    def _up_to_date(self, state: State) -> State:
        """Another tab may have written the open route a moment ago."""
        if not state.plan or state.is_dragging:
            return state
        return state._replace(shelf=refreshed(state.shelf, storage, state.plan.key))

    def _follow(self, before: State) -> None:
        cues, is_typing = self.state.cues, solving.is_typing(self.state)
        state = self.state._replace(cues=())
        if state.shelf.pending and state.shelf is not before.shelf:
            state = safety.after_writing(state, flushed(state.shelf, storage))
        self.state = state
        if state.answer.work is not before.answer.work:
            self.jobs.cancel("answer")
            if state.answer.work:
                self.start(self._work_out(state.answer, _PAUSE_S * is_typing))
        fits = [cue.always for cue in cues if isinstance(cue, Fit)]
        try:
            self._paint(screen.draw(state, with_chart=not fits))
        except MISSING as missing:
            self._paint(screen.WAITING)
            self.start(self._after_loading(missing, lambda state, _: state, None))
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
        chart, window = self.state.chart, scene.window(self.state)
        if window and (always or window != chart.fitted):
            chart = chart._replace(fitted=window, is_held=False)
            bridge.chart.fit(*window)
        view = View.of(json.loads(bridge.chart.view()))
        self.state = self.state._replace(chart=chart._replace(view=view))
        self._paint(scene.parts(self.state))

    async def _work_out(self, answer: Answer, pause_s: float) -> None:
        await asyncio.sleep(pause_s + 0.02)  # what is known is seen first
        assert answer.work

        def is_wanted() -> bool:
            return self.state.answer.work is answer.work

        try:
            whole = await self.jobs.run("answer", answer.waiting, answer.work, is_wanted)
        except Exception as error:
            if is_wanted():
                self.send(solving.stopped, "" if isinstance(error, Cancelled) else _cause(error))
        else:
            self.send(solving.worked_out, whole)

    async def _after_loading(self, missing: Exception, event: Event | str, value: object) -> None:
        await loading.provide(missing)
        self.send(event, value)


def _cause(error: Exception) -> str:
    return error.cause if isinstance(error, InputError) else loading.fault(error)


def _failed(state: State, error: Exception) -> State:
    return state._replace(is_dragging=False).warn(_cause(error))


def _tell_host(answer: Answer) -> None:
    if answer.error:
        error = {"field": answer.error.field, "message": answer.error.cause}
        bridge.tellHost("error", json.dumps(error))
    elif answer.report and not answer.is_awaited:
        bridge.tellHost("result", json.dumps(answer.report.to_dict()))
