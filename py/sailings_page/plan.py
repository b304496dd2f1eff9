"""The route being worked on: its undo history, and keeping it on the shelf."""

import json
from collections.abc import Container, Mapping
from dataclasses import replace
from datetime import UTC, datetime
from typing import NamedTuple

from sailings.navigation.routes.route import Route
from sailings_page.storage import records
from sailings_page.storage.records import SavedRoute
from sailings_page.storage.shelf import EARLIER, LAST_ROUTE, ROUTES, Shelf, new_key

MOST_IN_BOX = 300  # a longer route is shown in the table alone, and is not put in the link
_MOST_UNDONE = 200
_MOST_EARLIER = 3


class Version(NamedTuple):
    """What is saved and undone as one: a route, and the text of its other fields.

    Among those, `points` is there only while the Points box cannot be read.
    """

    route: Route
    fields: Mapping[str, str]


class Plan(NamedTuple):
    """An open route. It is stored only once it has been changed."""

    now: Version
    key: str
    saved: Version | None  # what needs no saving
    opened: Version | None  # what this sitting began with, until it has been put by
    stored: str = ""  # its record, as last read or written here
    past: tuple[Version, ...] = ()
    future: tuple[Version, ...] = ()
    gesture: str = ""
    typed_points: str | None = None  # the Points box, while it is as the user wrote it
    chosen: int | None = None
    unapplied: Mapping[str, str] = {}  # what has been typed in the chosen waypoint's boxes
    problem: tuple[str, str] | None = None  # the one of those that cannot be read, and why

    @property
    def route(self) -> Route:
        return self.now.route

    @property
    def fields(self) -> Mapping[str, str]:
        return self.now.fields

    @property
    def is_unfinished(self) -> bool:
        """Whether the chosen waypoint has been typed in, or added, and not yet applied."""
        return self.chosen is not None and bool(self.unapplied or self.gesture == "add")

    def edited(self, version: Version, gesture: str = "") -> "Plan":
        """Edits in a row with the same gesture, such as typing a name, are undone as one."""
        if version == self.now:
            return self
        is_new = not gesture or gesture != self.gesture
        past = (*self.past[-_MOST_UNDONE:], self.now) if is_new else self.past
        return self._become(version)._replace(past=past, future=(), gesture=gesture)

    def undone(self) -> "Plan":
        if not self.past:
            return self
        plan = self._become(self.past[-1])
        return plan._replace(past=self.past[:-1], future=(*self.future, self.now))

    def redone(self) -> "Plan":
        if not self.future:
            return self
        plan = self._become(self.future[-1])
        return plan._replace(past=(*self.past, self.now), future=self.future[:-1])

    def choosing(self, index: int | None) -> "Plan":
        return self._replace(chosen=index, unapplied={}, problem=None)

    def _become(self, version: Version) -> "Plan":
        plan = self._replace(now=version, gesture="")
        before, after = self.route.waypoints, version.route.waypoints
        if after is not before or version.fields.get("points") != self.fields.get("points"):
            plan = plan._replace(typed_points=None)
        return plan.choosing(None) if len(after) != len(before) else plan


def new_plan(route: Route, fields: Mapping[str, str], keeps: bool = False) -> Plan:
    """One that it `keeps` is stored at once."""
    version = Version(route, fields)
    return Plan(version, new_key(ROUTES), None if keeps else version, version)


def load(shelf: Shelf, key: str) -> Plan | None:
    record = records.read(shelf.get(key)) if key.startswith(ROUTES) else None
    if not isinstance(record, SavedRoute):
        return None
    version = Version(record.route, record.fields)
    return Plan(version, key, version, version, shelf.get(key))


def is_outdated(plan: Plan, shelf: Shelf) -> bool:
    """Whether another tab has written its record since it was read or written here."""
    return shelf.get(plan.key) not in ("", plan.stored)


def save(plan: Plan, shelf: Shelf, unused: Container[str] = ()) -> tuple[Plan, Shelf]:
    """Shelve any change, less the `unused` fields. If another tab was first, this is a copy."""
    if plan.now == plan.saved:
        return plan, shelf
    if is_outdated(plan, shelf):
        past, future = (tuple(map(_copied, versions)) for versions in (plan.past, plan.future))
        plan = plan._replace(now=_copied(plan.now), past=past, future=future, key=new_key(ROUTES))
    if plan.opened and plan.opened != plan.now:
        if plan.opened.route.waypoints:
            before = plan.stored or records.write(SavedRoute(*plan.opened, now()))
            kept = [before, *_earlier_texts(shelf, plan.key)][:_MOST_EARLIER]
            shelf = shelf.put(earlier_key(plan.key), json.dumps(kept))
        plan = plan._replace(opened=None)
    fields = {name: "" if name in unused else text for name, text in plan.fields.items()}
    text = records.write(SavedRoute(plan.route, fields, now()))
    shelf = shelf.put(plan.key, text).put(LAST_ROUTE, plan.key)
    return plan._replace(saved=plan.now, stored=text), shelf


def _copied(version: Version) -> Version:
    name = f"{version.route.name} (copy)".strip()
    return Version(replace(version.route, name=name), version.fields)


def earlier(shelf: Shelf, key: str) -> list[SavedRoute]:
    """What the last few sittings began with, the latest first."""
    found = map(records.read, _earlier_texts(shelf, key))
    return [record for record in found if isinstance(record, SavedRoute)]


def earlier_key(key: str) -> str:
    return EARLIER + key.rpartition("/")[2]


def _earlier_texts(shelf: Shelf, key: str) -> list[str]:
    try:
        return [text for text in json.loads(shelf.get(earlier_key(key))) if isinstance(text, str)]
    except (ValueError, TypeError):
        return []


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")
