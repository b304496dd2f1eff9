"""The route tool's desk. Its fields are kept in the open plan, and every change is saved."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from sailings.errors import InputError, blaming
from sailings.formats.common.imported import ImportedRoute
from sailings.formats.points import find_points, write_points
from sailings.jobs import Job
from sailings.navigation.routes import editing
from sailings.navigation.routes.passage import lay_off
from sailings.navigation.routes.route import Route
from sailings.notation.earth import read_earth
from sailings.report.tool import Example, Field
from sailings.tools.route import TOOL
from sailings_page.desk import Desk
from sailings_page.form import fields
from sailings_page.markup import Html, button
from sailings_page.memory import remembered
from sailings_page.route import editor, edits, opening
from sailings_page.route.plan import MOST_IN_BOX, Version, plan_of, save
from sailings_page.state import MISSING, Question, Screen, State

NAME = Field("name", "Route", hint="Its name")
_written = remembered(write_points)


class RouteDesk(Desk):
    folds = {"points": "as-text", **dict.fromkeys(("vessel", "voyage", "draught"), "ship")}  # noqa: RUF012
    is_editable = True
    has_history = False  # it has its own undo

    def __init__(self) -> None:
        super().__init__(TOOL._replace(fields=(NAME, *TOOL.fields)))

    def texts(self, state: State) -> Mapping[str, str]:
        plan = state.plan
        own = dict.fromkeys(opening.OWN_FIELDS, "")
        if plan:
            points = plan.fields.get("points", plan.typed_points)
            if points is None:
                points = "" if state.is_dragging else _as_text(state, plan.route)
            own |= {**plan.fields, "name": plan.route.name, "points": points}
        return {**state.texts, **own}

    def earth(self, state: State) -> str:
        return state.plan.fields.get("earth", "") if state.plan else ""

    def write(self, state: State, texts: Mapping[str, str]) -> State:
        own = {name: text for name, text in texts.items() if name in opening.OWN_FIELDS}
        state = super().write(state, {n: text for n, text in texts.items() if n not in own})
        if not state.plan:
            return state
        plan = state.plan
        if "notation" in texts:
            state = state._replace(plan=plan._replace(typed_points=None))
        if not own:
            return state
        label = next(field.label for field in self.tool.all_fields if field.name in own)
        route = replace(plan.route, name=own.pop("name", plan.route.name))
        said = "Renamed the route." if "name" in texts else f"Changed “{label}”."
        return edits.change(state, Version(route, {**plan.fields, **own}), said, gesture=label)

    def settle(self, state: State) -> State:
        """Take in any typing and save, before calculating, so that no error can lose an edit."""
        if state.is_dragging:
            return state
        if "points" in plan_of(state).fields:
            with suppress(InputError, *MISSING):
                state = _with_points_read(state)
        before = plan_of(state)
        unused = fields.set_aside(self.tool, before.fields, state.edits)
        plan, shelf = save(before, state.shelf, unused)
        state = state._replace(plan=plan, shelf=shelf)
        if plan.key == before.key:
            return state
        return state.warn(
            "This route was changed in another tab. Both are kept: "
            f"the one here is now “{plan.route.name}”."
        )

    def question(self, state: State, texts: Mapping[str, str]) -> Question:
        plan = plan_of(state)
        if "points" in plan.fields:  # they cannot be read, and the tool will say why
            return super().question(state, texts)
        others = {name: text for name, text in texts.items() if name != "points"}
        return super().question(state, others)._replace(route=plan.route)

    def known(self, question: Question, before: Mapping[str, Any]) -> Job[Mapping[str, Any]]:
        if question.route is None:
            return {}
        if not question.route.waypoints:
            raise InputError(
                "No waypoints yet. Tap the chart, press “Add waypoint”, or open a file."
            )
        with blaming("earth"):
            earth = read_earth(question.texts["earth"])
        old = before.get("points")
        if old and old.earth == earth and old.route.waypoints is question.route.waypoints:
            return {"points": old._replace(route=question.route)}
        return {"points": (yield from lay_off(question.route, earth, old))}

    def enter(self, state: State, ends: str) -> State:
        return opening.from_tool(state, ends)

    def leave(self, state: State) -> State:
        """Its ellipsoid carries over to the next tool."""
        if not state.plan:
            return state
        texts = {**state.texts, "earth": state.plan.fields.get("earth", "")}
        plan = state.plan if state.plan.is_unfinished else state.plan.choosing(None)
        return state._replace(texts=texts, plan=plan)

    def take_link(self, state: State, texts: Mapping[str, str], key: str) -> State:
        own = {name: text for name, text in texts.items() if name in opening.OWN_FIELDS}
        state = super().write(state, {n: text for n, text in texts.items() if n not in own})
        return opening.from_link(state, own, key)

    def take_example(self, state: State, example: Example, texts: Mapping[str, str]) -> State:
        return opening.from_texts(state, {**example.fields, "name": example.title})

    def take_file(self, state: State, found: ImportedRoute) -> State:
        return opening.begin(state, found.route, found.fields)

    def link(self, state: State, texts: Mapping[str, str]) -> tuple[Mapping[str, str], str]:
        """Its points are positions, even if typed as names. If the record is out of date, the
        link is the better copy, and so a reload is not sent to the record."""
        plan = plan_of(state)
        points = texts["points"] if "points" in plan.fields else _as_text(state, plan.route)
        return {**texts, "points": points}, "" if plan.key in state.shelf.unsaved else plan.key

    def check_shareable(self, state: State) -> None:
        if not fields.shown(state)["points"]:
            raise InputError("A link cannot hold a route that is empty or this long. Export it.")

    def chosen(self, state: State) -> int | None:
        return plan_of(state).chosen

    def choices(self, state: State, text: str) -> list[Html]:
        return [button("Add waypoint here", "route.edits.add_at", value=text)]

    def tap_mark(self, state: State, handle: str) -> State:
        return editor.choose(state, handle)

    def move_mark(self, state: State, handle: str, text: str) -> State:
        return edits.drag(state, int(handle), fields.place(state, text).position)

    def undo(self, state: State, redo: bool) -> State:
        return edits.redo(state) if redo else edits.undo(state)

    def escape(self, state: State) -> State:
        return editor.cancel(state)

    def parts(self, state: State) -> Screen:
        return editor.parts(state)


def _as_text(state: State, route: Route) -> str:
    if len(route.waypoints) > MOST_IN_BOX:
        return ""
    return _written(Route(waypoints=route.waypoints), fields.style(state).angular.notation)


def _with_points_read(state: State) -> State:
    """The text in the Points box becomes the waypoints. It is part of the edit that typed it."""
    plan = plan_of(state)
    others = dict(plan.fields)
    text = others.pop("points")
    found = (
        find_points(fields.with_own_places(state, text), fields.earth(state))
        if text.strip()
        else None
    )
    # What a file brought belongs to the waypoints as they were before the typing began.
    before = plan.past[-1].route if plan.past and plan.gesture else plan.route
    known = replace(plan.route, waypoints=before.waypoints)
    route = editing.retype(known, found.route.waypoints if found else ())
    if found and "departure" in found.fields and not others.get("departure"):
        others["departure"] = found.fields["departure"]  # as a pasted table may say
    version = Version(route, others)
    if plan.now == plan.saved:  # it came with a link, and is no change
        plan = plan._replace(saved=version, opened=version)
    state = state._replace(plan=plan.choosing(None)._replace(now=version, typed_points=text))
    if found and found.notes:
        return state.tell(
            *(note.text for note in found.notes), buttons=edits.UNDO if plan.past else ""
        )
    return state
