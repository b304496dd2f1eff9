"""Not drawing again what has not changed."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

F = TypeVar("F", bound=Callable[..., Any])


def remembered(pure: F) -> F:
    """Keep the last result for as long as the arguments are the same."""
    last: list[Any] = []

    @wraps(pure)
    def recall(*arguments: object) -> object:
        if not last or last[0] != arguments:
            last[:] = arguments, pure(*arguments)
        return last[1]

    return cast(F, recall)
