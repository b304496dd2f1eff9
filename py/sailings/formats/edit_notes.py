"""What a change to a route has merged, lost or withdrawn, found by comparing the two routes."""

from bisect import bisect
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from operator import attrgetter
from typing import Any

from sailings.formats.common.imported import listed
from sailings.formats.rtz.source_file import planned, standing_status
from sailings.navigation.routes.editing import PLAIN_LEG, leg_back_from, leg_to
from sailings.navigation.routes.route import LEG_KEYS, QUANTITIES, Route, Waypoint
from sailings.notation.quantities import BARE_UNITS, write_quantity
from sailings.notation.tokens import quoted
from sailings.notes import Note, warning

_KEPT_KEYS = [key for key, quantity in QUANTITIES.items() if quantity.on_merge == "keep"]
_identity = attrgetter("position.lat_deg", "position.lon_deg", "name")
_leg_values = attrgetter(*LEG_KEYS)
_MOST_NOTES = 3


def edit_notes(before: Route, after: Route) -> list[Note]:
    """What the user did not ask for in so many words. A value that was typed is no news."""
    old, new = before.waypoints, after.waypoints
    if _alike(old, new) == len(old) == len(new):
        return []
    notes = leg_change_notes(before, after)
    if status := standing_status(before):
        text = f"The route has changed, so its status {quoted(status)} is withdrawn."
        notes.insert(0, warning(text))
    return notes


def leg_change_notes(before: Route, after: Route) -> list[Note]:
    """Those on its legs and waypoints."""
    old, new = before.waypoints, after.waypoints
    start = _alike(old, new)
    # Only the part that differs is looked at, with a waypoint on either side.
    spare = max(_alike(old[start:][::-1], new[start:][::-1]) - 1, 0)
    start = max(start - 1, 0)
    old, new = old[start : len(old) - spare], new[start : len(new) - spare]
    if any(map(Route(waypoints=old).has, QUANTITIES.keys() - {"line"})) or before.has_great_circles:
        return _Comparison(old, new, start + 1).notes()
    return []


def _alike(old: Sequence[Waypoint], new: Sequence[Waypoint]) -> int:
    """How many waypoints are the same before the first that is not."""
    for index, (one, other) in enumerate(zip(old, new, strict=False)):
        if one is not other and planned(one) != planned(other):
            return index
    return min(len(old), len(new))


class _Comparison:
    """Part of a route before and after a change. Both begin at waypoint number `first`."""

    def __init__(self, old: Sequence[Waypoint], new: Sequence[Waypoint], first: int) -> None:
        self.old, self.new, self.first = old, new, first
        self.pairs = _pairs(old, new)
        self.kept = {was for was, _ in self.pairs}

    def notes(self) -> list[Note]:
        gone = set(range(1, len(self.old)))  # the old legs that no new one stands for
        changed = []
        for (was_start, start), (was_end, end) in pairwise(self.pairs):
            between = range(was_start + 1, was_end)
            if was_end == was_start - 1:
                gone.discard(was_start)
                parts = [leg_back_from(self.old[was_start])]
            elif was_end > was_start and self.kept.isdisjoint(between):
                gone.difference_update(between, [was_end])
                if not between and end == start + 1:
                    continue
                ends = {_leg_values(each): each for each in self.old[was_start + 1 : was_end + 1]}
                parts = list(map(leg_to, ends.values()))
                if not between and {each.line for each in self.new[start + 1 : end + 1]} == {
                    "rhumb"
                }:
                    parts[0]["line"] = "rhumb"  # a great circle may be broken into rhumb legs
            else:
                parts = [PLAIN_LEG | {"line": self.new[end].line}]
            for index in range(start + 1, end + 1):
                leg = leg_to(self.new[index])
                if any(part != leg for part in parts):
                    changed.append((index, parts))
        notes = [self._changed(index, parts) for index, parts in changed[:_MOST_NOTES]]
        if others := self._numbers(index for index, _ in changed[_MOST_NOTES:]):
            notes.append(warning(f"So do the legs to waypoint {others}."))
        return [*notes, *self._gone_legs(sorted(gone)), *self._gone_points(), *self._moved_notes()]

    def _changed(self, index: int, parts: Sequence[dict[str, Any]]) -> Note:
        leg = leg_to(self.new[index])
        keys = [key for key in LEG_KEYS if any(part[key] != leg[key] for part in parts)]
        changes = "; ".join(
            f"{'a' if key == 'line' else QUANTITIES[key].label.lower()} {_written(key, leg[key])} "
            f"(was {listed((_written(key, part[key]) for part in parts), 3)})"
            for key in keys
        )
        number = index + self.first
        return warning(f"The leg to waypoint {number:,} differs from what it replaces: {changes}.")

    def _gone_legs(self, gone: Sequence[int]) -> Iterator[Note]:
        """To cut an end off the route takes its water too, so that is no warning."""
        keys = [key for key in LEG_KEYS if key != "line"]
        had = {
            key: [n for n in gone if getattr(self.old[n], key) != PLAIN_LEG[key]] for key in keys
        }
        if legs := sorted({index for indices in had.values() for index in indices}):
            what = listed(QUANTITIES[key].label.lower() for key in keys if had[key])
            first, last = min(self.kept, default=0), max(self.kept, default=0)
            text = f"Lost with the leg to what was waypoint {self._numbers(legs)}: its {what}."
            yield Note(text, is_warning=any(first < index <= last for index in legs))

    def _gone_points(self) -> Iterator[Note]:
        gone = [index for index in range(len(self.old)) if index not in self.kept]
        for key in _KEPT_KEYS:
            if had := [index for index in gone if getattr(self.old[index], key)]:
                values = listed((_written(key, getattr(self.old[n], key)) for n in had), 3)
                what = f"its {QUANTITIES[key].label.lower()}, {values}"
                yield warning(f"Lost with what was waypoint {self._numbers(had)}: {what}.")

    def _moved_notes(self) -> Iterator[Note]:
        """A note such as "Checked" cannot be understood, so it stays, and the user is to judge."""
        moved = {now for was, now in self.pairs if self.old[was].position != self.new[now].position}
        legs = sorted(
            index for index in moved | {n + 1 for n in moved} if 0 < index < len(self.new)
        )
        if numbers := self._numbers(index for index in legs if self.new[index].leg_note):
            yield warning(f"Check the note on the leg to waypoint {numbers}: that leg has moved.")

    def _numbers(self, indices: Iterable[int]) -> str:
        return listed(str(index + self.first) for index in indices)


def _pairs(old: Sequence[Waypoint], new: Sequence[Waypoint]) -> list[tuple[int, int]]:
    """The old and the new index of each waypoint that is in both, in the new order."""
    if (
        list(map(_identity, old))
        == list(map(_identity, reversed(new)))
        != list(map(_identity, new))
    ):
        return list(zip(reversed(range(len(old))), range(len(new)), strict=True))
    places: dict[object, list[int]] = {}
    for was, waypoint in enumerate(old):
        places.setdefault(_identity(waypoint), []).append(was)
    pairs = [(-1, -1)]
    for index, waypoint in enumerate(new):
        # A route may pass a place twice. It is then the next passing, if there is one.
        if alike := places.get(_identity(waypoint)):
            pairs.append((alike.pop(min(bisect(alike, pairs[-1][0]), len(alike) - 1)), index))
    pairs.append((len(old), len(new)))
    # Where as many have come as have gone, they were moved or renamed.
    kept = {was for was, _ in pairs}
    for (was_start, start), (was_end, end) in pairwise(list(pairs)):
        between = range(was_start + 1, was_end)
        if was_end - was_start == end - start > 1 and kept.isdisjoint(between):
            pairs += zip(between, range(start + 1, end), strict=True)
    return sorted(pairs, key=lambda pair: pair[1])[1:-1]


def _written(key: str, value: float | str | None) -> str:
    quantity = QUANTITIES[key]
    if value in (None, ""):
        return "none"
    if quantity.kind == "line":
        return "rhumb line" if value == "rhumb" else "great circle"
    text = write_quantity(quantity, value)
    if quantity.kind == "text":
        return quoted(text)
    return f"{text} {BARE_UNITS.get(quantity.kind, '')}".rstrip()
