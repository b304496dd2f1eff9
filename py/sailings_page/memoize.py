"""Memoizing, so that what has not changed is not drawn again."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

F = TypeVar("F", bound=Callable[..., Any])


def memoize_last(function: F) -> F:
    """Keep the last result for as long as the arguments are the same."""
    last: list[Any] = []

    @wraps(function)
    def memoized(*arguments: object) -> object:
        if not last or last[0] != arguments:
            last[:] = arguments, function(*arguments)
        return last[1]

    return cast(F, memoized)
