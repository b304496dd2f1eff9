"""One file that holds all the user's routes and places."""

import json
from contextlib import suppress

from sailings.errors import InputError
from sailings_page.storage import records
from sailings_page.storage.store import PLACES, ROUTES, Store, new_key

_FORMAT, _VERSION = "sailings-backup", 1


def backup(store: Store) -> str:
    """Every record exactly as it is kept, those that cannot be read included."""
    content = {"format": _FORMAT, "version": _VERSION, "records": store.texts(ROUTES, PLACES)}
    return json.dumps(content, indent=1)


def restore(store: Store, data: bytes) -> tuple[Store, list[str]]:
    """Add what a backup has and the store lacks, and report on it."""
    texts, here = _read(data), store.texts(ROUTES, PLACES)
    present = set(here.values())
    added = {key: text for key, text in texts.items() if text not in present}
    for key, text in added.items():
        store = store.put(new_key(key.rpartition("/")[0] + "/") if key in here else key, text)
    routes = sum(key.startswith(ROUTES) for key in added)
    unreadable = sum(isinstance(records.read(t), records.Unreadable) for t in added.values())
    counts = {
        "Routes restored": routes,
        "Places restored": len(added) - routes,
        "Already here": len(texts) - len(added),
        "Kept beside another version of the same": len(added.keys() & here.keys()),
        "Kept, but cannot be read": unreadable,
    }
    lines = [f"{what}: {count:,}." for what, count in counts.items() if count]
    return store, lines or ["The backup is empty."]


def _read(data: bytes) -> dict[str, str]:
    cause = "This is not a Sailings backup, or it is damaged."
    with suppress(ValueError, LookupError, TypeError, AttributeError, RecursionError):
        content = json.loads(data)
        if content["format"] == _FORMAT and content["version"] > _VERSION:
            cause = "This backup was made by a newer version of Sailings."
        elif content["format"] == _FORMAT:
            texts: dict[str, str] = content["records"]
            if all(k.startswith((ROUTES, PLACES)) and isinstance(v, str) for k, v in texts.items()):
                return texts
    raise InputError(f"{cause} Nothing was changed.")
