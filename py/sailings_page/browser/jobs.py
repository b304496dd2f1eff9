"""Running a long job in slices, with progress and a way to cancel."""

import asyncio
from collections.abc import Callable
from time import perf_counter
from typing import TypeVar

from pyscript import document

from sailings.jobs import Job
from sailings_page.browser import loading
from sailings_page.state import MISSING

T = TypeVar("T")

_SLICE_S = 0.04
_BREATH_S = 0.004  # any shorter, and Pyodide resumes ahead of the page's timers
_UNNOTICED_S = 0.4


class Cancelled(Exception):
    """The user stopped the job, or began another of the same kind."""


class Jobs:
    def __init__(self) -> None:
        self._running: dict[str, object] = {}

    def cancel(self, kind: str = "") -> None:
        """Stop the job of one kind, or else the one whose progress is shown."""
        self._running.pop(kind or next(reversed(self._running), ""), None)

    async def run(
        self,
        kind: str,
        title: str,
        work: Callable[[], Job[T]],
        is_wanted: Callable[[], bool] = lambda: True,
    ) -> T:
        """A job that finds something missing is begun again once that has been fetched."""
        if not is_wanted():
            raise Cancelled
        self._running[kind] = token = object()
        try:
            while True:
                try:
                    return await self._in_slices(kind, title, work(), token)
                except MISSING as missing:
                    await loading.provide(missing)
        finally:
            if self._running.get(kind) is token:
                del self._running[kind]
            document.getElementById("busy").hidden = True

    async def _in_slices(self, kind: str, title: str, job: Job[T], token: object) -> T:
        began = paused = perf_counter()
        try:
            while self._running.get(kind) is token:
                fraction = next(job)
                if perf_counter() - paused < _SLICE_S:
                    continue
                if paused - began > _UNNOTICED_S and kind == next(reversed(self._running)):
                    busy = document.getElementById("busy")
                    busy.querySelector("p").textContent = title
                    busy.querySelector("progress").value = fraction
                    busy.hidden = False
                await asyncio.sleep(_BREATH_S)
                paused = perf_counter()
        except StopIteration as done:
            result: T = done.value
            return result
        finally:
            job.close()
        raise Cancelled
