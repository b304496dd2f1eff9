"""The route being worked on: its undo history, and saving it."""

import json
from collections.abc import Container, Mapping
from dataclasses import replace
from datetime import UTC, datetime
from typing import NamedTuple

from sailings.navigation.routes.route import Route
from sailings_page.storage import records
from sailings_page.storage.records import SavedRoute
from sailings_page.storage.store import EARLIER, LAST_ROUTE, ROUTES, Store, new_key

MOST_POINTS_AS_TEXT = 300  # a longer route is shown in the table alone, and is not put in the link
_MOST_UNDONE = 200
_MOST_EARLIER = 3


class Version(NamedTuple):
    """What is saved and undone as one: a route, and the text of its other fields.

    Among those, `points` is there only while the Points box cannot be read.
    """

    route: Route
    fields: Mapping[str, str]


class EditablePlan(NamedTuple):
    """An open route. It is stored only once it has been changed."""

    now: Version
    key: str
    saved: Version | None  # what needs no saving
    opened: Version | None  # as it was opened, until that has been saved as an earlier version
    stored: str = ""  # its record, as last read or written here
    past: tuple[Version, ...] = ()
    future: tuple[Version, ...] = ()
    gesture: str = ""
    typed_points: str | None = None  # the Points box, while it is as the user wrote it
    selected: int | None = None
    draft: Mapping[str, str] = {}  # what has been typed in the selected waypoint's boxes
    problem: tuple[str, str] | None = None  # the one of those that cannot be read, and why

    @property
    def route(self) -> Route:
        return self.now.route

    @property
    def fields(self) -> Mapping[str, str]:
        return self.now.fields

    @property
    def has_draft(self) -> bool:
        """Whether the selected waypoint has been typed in, or added, and not yet applied."""
        return self.selected is not None and bool(self.draft or self.gesture == "add")

    def edited(self, version: Version, gesture: str = "") -> "EditablePlan":
        """Edits in a row with the same gesture, such as typing a name, are undone as one."""
        if version == self.now:
            return self
        is_new = not gesture or gesture != self.gesture
        past = (*self.past[-_MOST_UNDONE:], self.now) if is_new else self.past
        return self._with_version(version)._replace(past=past, future=(), gesture=gesture)

    def undone(self) -> "EditablePlan":

        plan = self._with_version(self.past[-1])
        return plan._replace(past=self.past[:-1], future=(*self.future, self.now))

    def redone(self) -> "EditablePlan":

        plan = self._with_version(self.future[-1])
        return plan._replace(past=(*self.past, self.now), future=self.future[:-1])

    def with_selection(self, index: int | None) -> "EditablePlan":
        return self._replace(selected=index, draft={}, problem=None)

    def _with_version(self, version: Version) -> "EditablePlan":
        plan = self._replace(now=version, gesture="")
        before, after = self.route.waypoints, version.route.waypoints
        if after is not before or version.fields.get("points") != self.fields.get("points"):
            plan = plan._replace(typed_points=None)
        return plan.with_selection(None) if len(after) != len(before) else plan


def new_plan(
    route: Route, fields: Mapping[str, str], is_saved_at_once: bool = False
) -> EditablePlan:
    """A plan with no history. It is stored when it is first changed, or else at once."""
    version = Version(route, fields)
    return EditablePlan(version, new_key(ROUTES), None if is_saved_at_once else version, version)


def load(store: Store, key: str) -> EditablePlan | None:
    record = records.read(store.get(key)) if key.startswith(ROUTES) else None
    if not isinstance(record, SavedRoute):
        return None
    version = Version(record.route, record.fields)
    return EditablePlan(version, key, version, version, store.get(key))


def is_outdated(plan: EditablePlan, store: Store) -> bool:
    """Whether another tab has written its record since it was read or written here."""
    return store.get(plan.key) not in ("", plan.stored)


def save(
    plan: EditablePlan, store: Store, unused: Container[str] = ()
) -> tuple[EditablePlan, Store]:
    """Store any change, less the `unused` fields. If another tab was first, this is a copy."""
    if plan.now == plan.saved:
        return plan, store
    if is_outdated(plan, store):
        past, future = (tuple(map(_copied, versions)) for versions in (plan.past, plan.future))
        plan = plan._replace(now=_copied(plan.now), past=past, future=future, key=new_key(ROUTES))
    if plan.opened and plan.opened != plan.now:
        if plan.opened.route.waypoints:
            before = plan.stored or records.write(SavedRoute(*plan.opened, now()))
            texts = [before, *_earlier_texts(store, plan.key)][:_MOST_EARLIER]
            store = store.put(earlier_key(plan.key), json.dumps(texts))
        plan = plan._replace(opened=None)
    fields = {name: "" if name in unused else text for name, text in plan.fields.items()}
    text = records.write(SavedRoute(plan.route, fields, now()))
    store = store.put(plan.key, text).put(LAST_ROUTE, plan.key)
    return plan._replace(saved=plan.now, stored=text), store


def _copied(version: Version) -> Version:
    name = f"{version.route.name} (copy)".strip()
    return Version(replace(version.route, name=name), version.fields)


def earlier(store: Store, key: str) -> list[SavedRoute]:
    """The route as it was opened, the last few times that it was changed, the latest first."""
    saved = map(records.read, _earlier_texts(store, key))
    return [record for record in saved if isinstance(record, SavedRoute)]


def earlier_key(key: str) -> str:
    return EARLIER + key.rpartition("/")[2]


def _earlier_texts(store: Store, key: str) -> list[str]:
    try:
        return [text for text in json.loads(store.get(earlier_key(key))) if isinstance(text, str)]
    except (ValueError, TypeError):
        return []


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")
