"""The one exception that bad input raises."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """Input that cannot be used. `field` names where it was given and `cause` says why."""

    def __init__(self, cause: str, field: str | None = None) -> None:
        super().__init__(cause)
        self.cause = cause
        self.field = field

    def __str__(self) -> str:
        return f"{self.field}: {self.cause}" if self.field else self.cause


@contextmanager
def blaming(field: str) -> Iterator[None]:
    """Lay any InputError raised inside, and not yet tied to a field, to this field."""
    try:
        yield
    except InputError as error:
        error.field = error.field or field
        raise


@contextmanager
def located(where: str) -> Iterator[None]:
    """Begin the cause of any InputError raised inside with where it is, such as `Line 3`."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{where}: {error.cause}", error.field) from None
