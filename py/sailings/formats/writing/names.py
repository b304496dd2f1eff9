"""Names for whatever takes a route: of its waypoints in a plotter, and of its file."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import count

from sailings.errors import InputError, blaming
from sailings.jobs import Job, each
from sailings.navigation.routes.route import Route
from sailings.notation.tokens import quoted
from sailings.notes import Note, warning

_RESERVED = re.compile(r"(?i)(?:con|prn|aux|nul|com[0-9]|lpt[0-9])(?=\.|$)")
_SHARED_NAMES = warning(
    "Different places share a name, and a plotter may keep only one of them. "
    "Choose a name length to have the names made unlike."
)


def with_names(route: Route, length: int | None, name_all: bool, notes: list[Note]) -> Job[Route]:
    """The route with its waypoints named as `_distinct` has them, and a note on any change."""
    if length is None and not name_all:
        return route
    olds = [waypoint.name for waypoint in route.waypoints]
    with blaming("name-length"):
        names = yield from _distinct(olds, length, name_all)
    places = {(waypoint.name, waypoint.position) for waypoint in route.waypoints if waypoint.name}
    if changed := [(old, new) for old, new in zip(olds, names, strict=True) if old and old != new]:
        example = " to ".join(map(quoted, changed[0]))
        text = f"Names changed to be short and unlike: {len(changed):,}, such as {example}."
        notes.append(Note(text))
    elif length is None and len(places) > len({name for name, _ in places}):
        notes.append(_SHARED_NAMES)
    waypoints = yield from each(
        zip(route.waypoints, names, strict=True),
        lambda pair: pair[0] if pair[0].name == pair[1] else replace(pair[0], name=pair[1]),
    )
    return replace(route, waypoints=tuple(waypoints))


def _distinct(names: Sequence[str], length: int | None, name_all: bool) -> Job[list[str]]:
    """Names of at most `length` characters, no two alike even to a plotter that has one case.

    With no length, names that were given stand as they are. `name_all` numbers the nameless.
    """
    wanted = [name or (f"WP{n:03}" if name_all else "") for n, name in enumerate(names, 1)]
    made, taken = [""] * len(names), set()
    # Names that can stay as they are have the first claim.
    for index, name in enumerate(names):
        if name and (length is None or (len(name) <= length and name.upper() not in taken)):
            made[index] = name
            taken.add(name.upper())
    numbers: dict[str, count[int]] = {}
    for index, name in enumerate(wanted):
        if made[index] or not name:
            continue
        short = stem = _shortened(name, length) if length else name
        while short.upper() in taken:
            number = str(next(numbers.setdefault(stem.upper(), count(2))))
            if length and len(number) > length:
                raise InputError(f"{length} characters are too few to tell the waypoints apart.")
            has_room = not length or length > len(number) + 2
            suffix = f"-{number}" if stem[-1:].isdigit() and has_room else number
            short = (stem[: length - len(suffix)] if length else stem) + suffix
        made[index] = short
        taken.add(short.upper())
        if not index % 200:
            yield 0.0
    return made


def _shortened(name: str, length: int) -> str:
    """Spaces go first, and a number at the end last, since that is what tells a series apart."""
    if len(name) > length:
        name = "".join(name.split()) or "WP"
    number = name[len(name.rstrip("0123456789.")) :][-length:]
    return name[: min(length, len(name)) - len(number)] + number


def file_stem(name: str) -> str:
    """As much of a name as every system and browser leaves alone in the name of a file."""
    name = "".join(c if c.isprintable() else " " for c in re.sub(r'[\\/:*?"<>|~]', "-", name))
    name = " ".join(name.split()).encode()[:200].decode(errors="ignore").strip(" .")
    return _RESERVED.sub(r"\g<0>-", name, count=1) if _RESERVED.match(name) else name or "Route"
