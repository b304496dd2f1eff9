"""Where a tool's fields are kept, and what its marks and files do.

Every tool has the plain desk but the route, whose own adds editing, saving and files. This is the
one seam between the two: nothing else asks which tool is on show.
"""

from collections.abc import Mapping
from functools import cache
from typing import Any

from sailings.formats.common.imported import ImportedRoute
from sailings.jobs import Job
from sailings.report.tool import Example, Tool
from sailings.tools import load
from sailings_page.cues import Step
from sailings_page.markup import Html, button
from sailings_page.state import Question, Screen, State


class Desk:
    folds: Mapping[str, str] = {}  # for each field that is out of the way, the fold that holds it
    is_editable = False  # whether its waypoints can be chosen and changed
    has_history = True  # whether each change makes a history entry

    def __init__(self, tool: Tool) -> None:
        self.tool = tool

    def texts(self, state: State) -> Mapping[str, str]:
        """What is in the boxes."""
        return state.texts

    def earth(self, state: State) -> str:
        return state.texts.get("earth", "")

    def write(self, state: State, texts: Mapping[str, str]) -> State:
        return state._replace(texts={**state.texts, **texts})

    def question(self, state: State, texts: Mapping[str, str]) -> Question:
        return Question(self.tool.name, texts, state.is_dragging)

    def known(self, question: Question, before: Mapping[str, Any]) -> Job[Mapping[str, Any]]:
        """The fields that the tool is given already read."""
        yield from ()
        return {}

    def settle(self, state: State) -> State:
        """Whatever must follow every event, before the answer is worked out."""
        return state

    def enter(self, state: State, ends: str) -> State:
        """Come from another tool, whose two `ends` are given as lines of points."""
        return state

    def leave(self, state: State) -> State:
        return state

    def take_link(self, state: State, texts: Mapping[str, str], key: str) -> State:
        """`key` is what the link's history entry was last given."""
        return self.write(state, texts)

    def take_example(self, state: State, example: Example, texts: Mapping[str, str]) -> State:
        return self.write(state, texts)

    def link(self, state: State, texts: Mapping[str, str]) -> tuple[Mapping[str, str], str]:
        """The fields of the link, and the key of its history entry. Ports go as positions."""
        report = state.answer.report
        if not (report and report.input_notes):
            return texts, ""
        from sailings.formats.points import read_points, write_points

        if any(note.topic == "places taken" for note in report.input_notes):
            texts = {**texts, "points": write_points(read_points(texts["points"], report.earth))}
        return texts, ""

    def check_shareable(self, state: State) -> None:
        """Raise InputError if the link does not hold the whole calculation."""

    def take_file(self, state: State, found: ImportedRoute) -> State:
        """A file's points fill a box of points, if the tool has one, and else become a route."""
        if not any(field.name == "points" for field in self.tool.fields):
            return desk_of("route").take_file(state, found)
        from sailings.formats.points import write_points
        from sailings_page.form import examples, typing

        earth = {name: text for name, text in found.fields.items() if name == "earth"}
        return typing.commit(examples.end(state), {"points": write_points(found.route), **earth})

    def chosen(self, state: State) -> int | None:
        """The index of the chosen waypoint."""
        return None

    def choices(self, state: State, text: str) -> list[Html]:
        """The buttons that a tap on the chart offers, for the position or place in `text`."""
        return [
            button(f"{field.label} here", "chart.events.take", value=f"{field.name} {text}")
            for field in self.tool.fields
            if field.kind == "position"
        ]

    def tap_mark(self, state: State, handle: str) -> State:
        return state

    def move_mark(self, state: State, handle: str, text: str) -> State:
        from sailings_page.form import typing

        return typing.write(state, {handle: text}).cue(Step())

    def undo(self, state: State, redo: bool) -> State:
        return state

    def escape(self, state: State) -> State:
        return state

    def parts(self, state: State) -> Screen:
        """What it adds to the screen."""
        return {}


@cache
def desk_of(tool: str) -> Desk:
    if tool != "route":
        return Desk(load(tool))
    from sailings_page.route.desk import RouteDesk

    return RouteDesk()


def desk(state: State) -> Desk:
    return desk_of(state.tool)
