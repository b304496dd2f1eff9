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
    """An open route. It is stored only once it has been changed.

    What is done while a waypoint is selected is a draft. It is seen in the chart and the table,
    but only the `applied` plan is saved or linked to.
    """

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
    before_draft: "EditablePlan | None" = None

    @property
    def route(self) -> Route:
        return self.now.route

    @property
    def fields(self) -> Mapping[str, str]:
        return self.now.fields

    @property
    def has_draft(self) -> bool:
        """Whether anything has been typed or done in the editor, and not yet applied."""
        return self.selected is not None and bool(self.draft or self.before_draft)

    @property
    def applied(self) -> "EditablePlan":
        """The plan without its draft, and with the editor closed."""
        return (self.before_draft or self).with_selection(None)

    @property
    def is_adding(self) -> bool:
        """Whether the selected waypoint is only in the draft."""
        return len(self.route.waypoints) > len(self.applied.route.waypoints)

    def edited(self, version: Version, gesture: str = "") -> "EditablePlan":
        """Edits in a row with the same gesture, such as typing a name, are undone as one."""
        if version == self.now:
            return self
        plan = self.with_draft_begun() if self.selected is not None else self
        is_new = not gesture or gesture != plan.gesture
        past = (*plan.past[-_MOST_UNDONE:], plan.now) if is_new else plan.past
        return plan._with_version(version)._replace(past=past, future=(), gesture=gesture)

    def with_draft_begun(self) -> "EditablePlan":
        return self if self.before_draft else self._replace(before_draft=self, gesture="")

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
        return plan if self.before_draft else plan.with_selection(None)
