"""The user's records, as last read from storage and with the changes not yet written there."""

import os
from collections.abc import Mapping, MutableMapping
from typing import NamedTuple

PREFIX = "sailings/"
ROUTES, PLACES, EARLIER = "sailings/route/", "sailings/place/", "sailings/earlier/"
LAST_ROUTE, BACKED_UP, COLUMNS = "sailings/last-route", "sailings/backed-up", "sailings/columns"


def new_key(prefix: str) -> str:
    return prefix + os.urandom(8).hex()


class Store(NamedTuple):
    """The records, one a key, so that tabs working on different routes cannot disturb each other.

    A change is `pending` until `flushed`; None deletes. What the storage refuses stays pending,
    where it can still be opened and backed up until the page closes, and `write_error` says why.
    """

    stored: Mapping[str, str] = {}
    pending: Mapping[str, str | None] = {}
    write_error: str = ""

    def get(self, key: str) -> str:
        return (self.pending[key] if key in self.pending else self.stored.get(key)) or ""

    def texts(self, *prefixes: str) -> dict[str, str]:
        keys = sorted(key for key in {*self.stored, *self.pending} if key.startswith(prefixes))
        return {key: text for key in keys if (text := self.get(key))}

    def put(self, key: str, text: str | None) -> "Store":
        return self._replace(pending={**self.pending, key: text})

    @property
    def unsaved(self) -> list[str]:
        """The routes and places that will not outlast the page."""
        waiting = (key for key, text in self.pending.items() if text and self.write_error)
        return [key for key in waiting if key.startswith((ROUTES, PLACES))]


def reloaded(store: Store, storage: Mapping[str, str], only: str | None = None) -> Store:
    """Take in what other tabs have written: all of it, or under one key."""
    keys = [only] if only else [key for key in {*storage, *store.stored} if key.startswith(PREFIX)]
    stored, pending = dict(store.stored), dict(store.pending)
    for key in keys:
        text = storage.get(key)
        if text is None:
            stored.pop(key, None)
        elif text != stored.get(key):
            stored[key] = text
            # Nothing is written over what has not been seen: both are kept.
            if pending.get(key) and key.startswith(ROUTES):
                pending[new_key(ROUTES)] = pending.pop(key)
    return store if stored == store.stored else Store(stored, pending, store.write_error)


def flushed(store: Store, storage: MutableMapping[str, str]) -> Store:
    """Write what is pending. The storage raises OSError when it is full or blocked."""
    stored, pending, write_error = dict(store.stored), {}, ""

    def remove(key: str) -> None:
        storage.pop(key, None)
        stored.pop(key, None)

    # Deletions make room, so they come first, and earlier versions matter least.
    for key in sorted(store.pending, key=lambda k: (bool(store.pending[k]), k.startswith(EARLIER))):
        if not (text := store.pending[key]):
            remove(key)
            continue
        is_record = key.startswith((ROUTES, PLACES))
        spare = [other for other in stored if is_record and other.startswith(EARLIER)]
        while True:
            try:
                storage[key] = stored[key] = text
            except OSError as error:
                if spare:
                    remove(spare.pop())
                    continue
                pending[key], write_error = text, str(error)
            break
    return Store(stored, pending, write_error)
