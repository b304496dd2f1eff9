"""Long work, cut into slices so that the page can show progress and cancel between them."""

from collections.abc import Callable, Generator, Iterable
from typing import TypeAlias, TypeVar

T = TypeVar("T")
R = TypeVar("R")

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


def each(items: Iterable[T], make: Callable[[T], R]) -> Job[list[R]]:
    """`make` applied to every item, with a pause now and then."""
    made = []
    for count, item in enumerate(items, 1):
        made.append(make(item))
        if not count % 500:
            yield 0.0
    return made
