"""Looking up the user's own places by name."""

from collections import defaultdict

from sailings.geodesy import Position
from sailings.notation.places import Place
from sailings.notation.style import Style
from sailings.world.place_names import fold
from sailings_page.memoize import memoize_last
from sailings_page.storage.store import PLACES, Store


def saved_place(store: Store, name: str) -> Place | None:
    places = _by_name(store)
    return places.get(_key(name)) if places else None


def saved_places_like(store: Store, text: str) -> list[Place]:
    """Those in whose name a word begins so, whatever its accents."""
    places = _by_name(store)
    if not (places and (wanted := fold(text))):
        return []

    def is_like(name: str) -> bool:
        words = name.split()
        return any(fold(" ".join(words[n:])).startswith(wanted) for n in range(len(words)))

    return [places[key] for key in sorted(places) if is_like(key)]


def _key(name: str) -> str:
    return " ".join(name.casefold().split())


@memoize_last
def _by_name(store: Store) -> dict[str, Place]:
    """Namesakes, which only a backup or another tab can bring, are told apart by position."""
    if not (texts := store.texts(PLACES)):
        return {}
    from sailings_page.storage import records

    namesakes: defaultdict[str, dict[Position, str]] = defaultdict(dict)
    for place in map(records.read, texts.values()):
        if isinstance(place, Place):
            namesakes[_key(place.name)][place.position] = place.name
    offered = (
        Place(at, name if len(places) == 1 else f"{name} ({Style().exact_position(at)})")
        for places in namesakes.values()
        for at, name in places.items()
    )
    return {_key(place.name): place for place in offered}
