"""From the form to the answer. What cannot be had at once is left as work for the browser."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from time import perf_counter
from typing import Any

from sailings.errors import InputError, blaming
from sailings.jobs import Job
from sailings.notation.earth import read_earth
from sailings.report import Mark, Report
from sailings.report.tool import continued
from sailings_page.cues import Fit, Step
from sailings_page.form import examples, fields, suggestions
from sailings_page.state import MISSING, Answer, Question, State, plan_of

_SLOW_S = 0.08
_PAUSES_AT_ONCE = 10


def after_event(state: State) -> State:
    """What must follow every event, whether or not there is then an answer."""
    state = examples.settle(state)
    if state.is_route and not state.is_dragging:
        from sailings_page.route.saving import save_changes

        return save_changes(state)
    return state


def answer_form(state: State) -> State:
    """Answer the form if it has changed."""
    question, before = _question(state), state.answer
    if question == before.question:
        return state
    with suppress(InputError):
        if not (earth := fields.earth(state)).is_sphere:
            state = state._replace(ellipsoid=earth)
    work = partial(_solving, question, before.known)
    answer = Answer(question, waiting="Working…", work=work, known=before.known)
    # A slow tool follows typing at the first pause in it.
    if before.is_slow and is_typing(state):
        return answered(state, answer._replace(is_slow=True))
    job = work()
    try:
        for _ in range(_PAUSES_AT_ONCE):
            next(job)
    except StopIteration as done:
        answer = done.value
    except MISSING:  # the answer keeps its work, which the loop runs after fetching
        pass
    if answer.error and is_typing(state):  # the chart keeps still for what is only half typed
        state = state._replace(cues=tuple(cue for cue in state.cues if not isinstance(cue, Fit)))
    return answered(state, answer)


def failed(state: State, cause: str) -> State:
    """The tool has a fault. It is not asked again until the form changes, or Enter is pressed."""
    answer = Answer(_question(state), waiting=cause, drawing=_given_positions(state))
    return state._replace(answer=answer)


def _question(state: State) -> Question:
    texts, route = fields.given(state), None
    # Points that cannot be read stay as text, and the tool will say why.
    if state.is_route and "points" not in plan_of(state).fields:
        route = plan_of(state).route
        del texts["points"]
    return Question(state.tool, texts, state.is_dragging, route)


def is_typing(state: State) -> bool:
    return any(isinstance(cue, Step) and cue.name for cue in state.cues)


def answered(state: State, answer: Answer) -> State:
    report = answer.report or _sketch(state, answer)
    if named := {name: place.name for name, place in report.places.items() if place.name}:
        labels = (named.get(mark.field, mark.label).partition(",")[0] for mark in report.marks)
        marks = [
            mark._replace(label=label) for mark, label in zip(report.marks, labels, strict=True)
        ]
        report = replace(report, marks=marks)
    worst = {table.name: table.worst for table in report.tables if table.worst is not None}
    return state._replace(answer=answer._replace(drawing=report), pages={**state.pages, **worst})


def worked_out(state: State, answer: Answer) -> State:
    """The browser has done an answer's work. The chart follows if there was nothing to see."""
    had_lines = state.answer.drawing.paths
    state = answered(state, answer)
    return state if had_lines or state.chart.is_held else state.cue(Fit())


def stopped(state: State, cause: str) -> State:
    """The work was cancelled, or could not be done."""
    what = (
        state.answer.waiting.removesuffix("…") + ": not done. "
        if not state.answer.is_awaited
        else ""
    )
    waiting = what + (cause or "Cancelled. Press Enter in any box to work it out.")
    return state._replace(answer=state.answer._replace(waiting=waiting, work=None))


def again(state: State, _: object = None) -> State:
    """Enter has been pressed in a box."""
    answer = state.answer
    if answer.waiting and not answer.work:
        answer = answer._replace(question=None)
    return suggestions.withdraw(state._replace(answer=answer)).cue(Fit())


def _solving(question: Question, known: Mapping[str, Any]) -> Job[Answer]:
    try:
        known = yield from _known(question, known)
        began = perf_counter()
        report = fields.tool_named(question.tool).begin(question.texts, question.is_brief, known)
    except InputError as error:
        return Answer(question, error=error.with_traceback(None), known=known)
    is_slow = perf_counter() - began > _SLOW_S
    return _reporting(Answer(question, known=known, is_slow=is_slow), report)


def _known(question: Question, before: Mapping[str, Any]) -> Job[Mapping[str, Any]]:
    """The fields that the tool is given already read: a route, with its legs laid off."""
    if question.route is None:
        return {}
    if not question.route.waypoints:
        raise InputError("No waypoints yet. Tap the chart, press “Add waypoint”, or open a file.")
    from sailings.navigation.routes.passage import lay_off

    with blaming("earth"):
        earth = read_earth(question.texts["earth"])
    old = before.get("points")
    if old and old.earth == earth and old.route.waypoints is question.route.waypoints:
        return {"points": old._replace(route=question.route)}
    return {"points": (yield from lay_off(question.route, earth, old))}


def _reporting(blank: Answer, report: Report) -> Answer:
    """The answer that shows a report, and goes on to its deferred work."""
    if not report.deferred:
        return blank._replace(report=report)
    # Nothing slow is begun in the middle of a drag.
    is_brief = blank.question and blank.question.is_brief
    work = None if is_brief else partial(_continuing, blank, report)
    return blank._replace(report=report, waiting=report.deferred.waiting, work=work)


def _continuing(blank: Answer, report: Report) -> Job[Answer]:
    try:
        return _reporting(blank, (yield from continued(report)))
    except InputError as error:
        return blank._replace(error=error.with_traceback(None))


def _sketch(state: State, answer: Answer) -> Report:
    """What can still be drawn while there is no answer: the positions given, or the route."""
    tool, question = fields.tool_named(state.tool), answer.question
    passage = answer.known.get("points")
    if question and passage and passage.route is question.route:
        return tool.begin({}, brief=True, known=answer.known)
    return _given_positions(state)


def _given_positions(state: State) -> Report:
    labels = {field.name: field.label for field in fields.tool_named(state.tool).fields}
    found = fields.places(state).items()
    return Report([], marks=[Mark("end", at.position, labels[name], name) for name, at in found])
