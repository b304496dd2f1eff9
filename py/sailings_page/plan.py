"""The route being worked on, with its undo history and its editor's draft."""

from collections.abc import Mapping
from typing import NamedTuple

from sailings.navigation.routes.route import Route

MOST_POINTS_AS_TEXT = 300  # a longer route is shown in the table alone, and is not put in the link
_MOST_UNDONE = 200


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
