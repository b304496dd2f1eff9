"""Long work, cut into slices so that the page can show progress and cancel between them."""

from collections.abc import Generator
from typing import TypeAlias, TypeVar

T = TypeVar("T")

Job: TypeAlias = Generator[float, None, T]
"""Yields the fraction done every few milliseconds, and returns its result."""


def finish(job: Job[T]) -> T:
    """Run a job to its end without pausing."""
    try:
        while True:
            next(job)
    except StopIteration as done:
        result: T = done.value
        return result


def stage(job: Job[T], start: float, end: float) -> Job[T]:
    """A job as one stage of a longer one, whose progress never goes back."""
    most = 0.0
    while True:
        try:
            most = max(most, next(job))
        except StopIteration as done:
            result: T = done.value
            return result
        yield min(start + (end - start) * most, end)
