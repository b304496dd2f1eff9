"""The user's records, as last read from storage and with the changes not yet written there."""

import os
from collections.abc import Mapping, MutableMapping
from typing import NamedTuple

PREFIX = "sailings/"
ROUTES, PLACES, EARLIER = "sailings/route/", "sailings/place/", "sailings/earlier/"
LAST_ROUTE, BACKED_UP, COLUMNS = "sailings/last-route", "sailings/backed-up", "sailings/columns"


def new_key(prefix: str) -> str:
    return prefix + os.urandom(8).hex()


class Shelf(NamedTuple):
    """One record a key, so that tabs working on different routes cannot disturb each other.

    A change is `pending` until `flushed`; None deletes. What the storage refuses stays pending,
    where it can still be opened and backed up until the page closes, and `refusal` says why.
    """

    stored: Mapping[str, str] = {}
    pending: Mapping[str, str | None] = {}
    refusal: str = ""

    def get(self, key: str) -> str:
        return (self.pending[key] if key in self.pending else self.stored.get(key)) or ""

    def texts(self, *prefixes: str) -> dict[str, str]:
        keys = sorted(key for key in {*self.stored, *self.pending} if key.startswith(prefixes))
        return {key: text for key in keys if (text := self.get(key))}

    def put(self, key: str, text: str | None) -> "Shelf":
        return self._replace(pending={**self.pending, key: text})

    @property
    def unsaved(self) -> list[str]:
        """The routes and places that will not outlast the page."""
        waiting = (key for key, text in self.pending.items() if text and self.refusal)
        return [key for key in waiting if key.startswith((ROUTES, PLACES))]


def refreshed(shelf: Shelf, storage: Mapping[str, str], only: str | None = None) -> Shelf:
    """Take in what other tabs have written: all of it, or under one key."""
    keys = (
        [key for key in {*storage, *shelf.stored} if key.startswith(PREFIX)] if not only else [only]
    )
    stored, pending = dict(shelf.stored), dict(shelf.pending)
    for key in keys:
        text = storage.get(key)
        if text is None:
            stored.pop(key, None)
        elif text != stored.get(key):
            stored[key] = text
            # Nothing is written over what has not been seen: both are kept.
            if pending.get(key) and key.startswith(ROUTES):
                pending[new_key(ROUTES)] = pending.pop(key)
    return shelf if stored == shelf.stored else Shelf(stored, pending, shelf.refusal)


def flushed(shelf: Shelf, storage: MutableMapping[str, str]) -> Shelf:
    """Write what is pending. The storage raises OSError when it is full or blocked."""
    stored, pending, refusal = dict(shelf.stored), {}, ""

    def remove(key: str) -> None:
        storage.pop(key, None)
        stored.pop(key, None)

    # Deletions make room, so they come first, and earlier versions matter least.
    for key in sorted(shelf.pending, key=lambda k: (bool(shelf.pending[k]), k.startswith(EARLIER))):
        if not (text := shelf.pending[key]):
            remove(key)
            continue
        is_precious = key.startswith((ROUTES, PLACES))
        spare = [other for other in stored if is_precious and other.startswith(EARLIER)]
        while True:
            try:
                storage[key] = stored[key] = text
            except OSError as error:
                if spare:
                    remove(spare.pop())
                    continue
                pending[key], refusal = text, str(error)
            break
    return Shelf(stored, pending, refusal)
