"""The loop: it runs each event, and then in slices the long work that the event has left.

It touches no JavaScript, so that the browser and the tests run the same loop.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Coroutine, MutableMapping, Sequence
from importlib import import_module
from time import perf_counter
from typing import Any, TypeVar

from sailings.errors import InputError
from sailings.jobs import Job
from sailings_page import storage_risk
from sailings_page.answer import solving
from sailings_page.effects import Effect, Task
from sailings_page.state import NEEDS_FETCH, AnswerState, State
from sailings_page.storage.store import flushed, reloaded

T = TypeVar("T")
Event = Callable[[State, Any], State]

_PAINT_S = 0.02  # so that what is known is seen before slow work is begun
_TYPING_PAUSE_S = 0.3
_SLICE_S = 0.04
_BETWEEN_SLICES_S = 0.004  # any shorter, and Pyodide resumes ahead of the page's timers
_UNNOTICED_S = 0.4


class Cancelled(Exception):
    """The user stopped the job, or began another of the same kind."""


def event_named(name: str) -> Event:
    """The function that an element names, as in `route.edits.undo`."""
    module, _, function = name.rpartition(".")
    event: Event = getattr(import_module(f"sailings_page.{module}"), function)
    return event


class App(ABC):
    """Only here is an unforeseen exception caught. Each is logged, and the user is told."""

    def __init__(self, state: State, storage: MutableMapping[str, str]) -> None:
        self.state, self.storage = state, storage
        self._running: dict[str, object] = {}  # a token for the latest job of each kind

    @abstractmethod
    def show(self, before: State, effects: Sequence[Effect[State]]) -> None:
        """Draw the state, and do what the event has asked for."""

    @abstractmethod
    def show_progress(self, title: str, fraction: float = 0) -> None:
        """With no title, hide the progress bar."""

    @abstractmethod
    def log(self, fault: Exception) -> None: ...

    @abstractmethod
    def schedule(self, work: Coroutine[Any, Any, None]) -> None: ...

    @abstractmethod
    async def sleep(self, duration_s: float) -> None: ...

    @abstractmethod
    async def fetch(self, missing: Exception) -> None: ...

    def send(self, event: Event | str, value: object = None) -> None:
        """Run an event. One that fails changes nothing."""
        before = self.state
        try:
            if isinstance(event, str):
                if event.startswith("saved."):
                    before = before._replace(store=reloaded(before.store, self.storage))
                event = event_named(event)
            state = self._answered(solving.after_event(event(self._up_to_date(before), value)))
        except NEEDS_FETCH as missing:
            self.start(self.send_after_fetching(missing, event, value))
            return
        except Exception as error:
            state = self._failed(before, error)
        if state.store.pending and state.store is not before.store:
            state = storage_risk.after_writing(state, flushed(state.store, self.storage))
        self.state = state._replace(effects=())
        if state.answer.work is not before.answer.work:
            self.cancel("answer")
            if state.answer.work:
                self.start(self._work_out(state.answer, solving.is_typing(state)))
        self.show(before, state.effects)

    async def send_after_fetching(self, missing: Exception, event: Event | str, value: Any) -> None:
        await self.fetch(missing)
        self.send(event, value)

    def start(self, work: Coroutine[Any, Any, None]) -> None:
        """Run something in the background, and tell of any failure."""

        async def run() -> None:
            try:
                await work
            except Cancelled:
                pass
            except Exception as error:
                self.send(self._failed, error)

        self.schedule(run())

    def cancel(self, kind: str = "") -> None:
        """Stop the job of one kind, or else the one whose progress is shown."""
        self._running.pop(kind or next(reversed(self._running), ""), None)

    async def run_task(self, task: Task[State]) -> None:
        self.send(task.then, await self._run_job(task.title, task.title, task.work))

    def explain(self, error: Exception) -> str:
        """The words for an error. One that is no fault of the user's is logged."""
        if isinstance(error, InputError):
            return error.cause
        self.log(error)
        what = f"{type(error).__name__}: {error}"
        return f"Sailings failed here, through a fault of its own ({what})."

    def _failed(self, state: State, error: Exception) -> State:
        return state._replace(is_dragging=False).show_error(self.explain(error))

    def _up_to_date(self, state: State) -> State:
        """Another tab may have written the open route a moment ago."""
        if not state.plan or state.is_dragging:
            return state
        return state._replace(store=reloaded(state.store, self.storage, state.plan.key))

    def _answered(self, state: State) -> State:
        """A fault in a tool costs the answer, but not the edit that led to it."""
        try:
            return solving.answer_form(state)
        except NEEDS_FETCH:
            raise
        except Exception as error:
            return solving.failed(state, self.explain(error))

    async def _work_out(self, answer: AnswerState, is_typing: bool) -> None:
        assert answer.work
        await self.sleep(_PAINT_S + _TYPING_PAUSE_S if is_typing else _PAINT_S)
        if self.state.answer.work is not answer.work:
            return
        try:
            whole = await self._run_job("answer", answer.waiting, answer.work)
        except Exception as error:
            cause = "" if isinstance(error, Cancelled) else self.explain(error)
            if self.state.answer.work is answer.work:
                self.send(solving.stopped, cause)
        else:
            self.send(solving.with_finished_work, whole)

    async def _run_job(self, kind: str, title: str, work: Callable[[], Job[T]]) -> T:
        """A job that finds something missing is begun again once that has been fetched."""
        self._running[kind] = token = object()
        try:
            while True:
                try:
                    return await self._in_slices(kind, title, work(), token)
                except NEEDS_FETCH as missing:
                    await self.fetch(missing)
        finally:
            if self._running.get(kind) is token:
                del self._running[kind]
            self.show_progress("")

    async def _in_slices(self, kind: str, title: str, job: Job[T], token: object) -> T:
        began = paused = perf_counter()
        try:
            while self._running.get(kind) is token:
                fraction = next(job)
                if perf_counter() - paused < _SLICE_S:
                    continue
                if paused - began > _UNNOTICED_S and kind == next(reversed(self._running)):
                    self.show_progress(title, fraction)
                await self.sleep(_BETWEEN_SLICES_S)
                paused = perf_counter()
        except StopIteration as done:
            result: T = done.value
            return result
        finally:
            job.close()
        raise Cancelled
