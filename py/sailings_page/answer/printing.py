"""Printing an answer with its inputs and ellipsoid, and a route as a passage plan."""

import json
import re
from datetime import UTC, datetime

from sailings.notation.earth import describe_earth
from sailings.notation.times import read_zone, write_zone
from sailings.report import Report
from sailings_page.answer.table_events import with_every_row
from sailings_page.effects import FitChart, Print, ShowPopup
from sailings_page.form import fields
from sailings_page.markup import Html, join, tag
from sailings_page.state import Screen, State

_BY_HAND = ("vessel", "voyage", "draught")  # left blank on paper, to be written in


def ask(state: State, _: str) -> State:
    if state.answer.work:
        return state.notify(f"{state.answer.waiting} Print when that is done.", fades=True)
    return with_every_row(state, _print)


def _print(state: State, report: Report) -> State:
    if state.answer.report and state.answer.report.inputs is report.inputs:
        state = state._replace(answer=state.answer._replace(report=report))
    return state.request(Print())


def set_printing(state: State, is_printing: bool) -> State:
    """The browser is about to print, or has done."""
    return state._replace(is_printing=is_printing).request(ShowPopup(), FitChart(always=True))


def draw(state: State) -> Screen:
    report = state.answer.report
    if not report:
        return {("print-head", "innerHTML"): ""}
    title = fields.tool_named(state.tool).title
    if state.is_route:
        title = f"Passage plan: {report.inputs.get('name', '')}".removesuffix(": ")
    return {
        ("print-head", "innerHTML"): join([tag("h2", title), _inputs(state, report)]),
        ("", "--printed-title"): json.dumps(title, ensure_ascii=False),
    }


def _inputs(state: State, report: Report) -> Html:
    facts = {}
    for field in sorted(
        fields.tool_named(state.tool).fields, key=lambda field: field.name not in _BY_HAND
    ):
        text = "; ".join(report.inputs.get(field.name, "").splitlines())
        if (place := report.places.get(field.name)) and place.name:
            text = place.written(report.style)
        if field.name != "name" and text != "none" and (text or field.name in _BY_HAND):
            facts[field.label] = _with_unit(field.name, field.choices.get(text, text), report)
    facts["Ellipsoid"] = describe_earth(report.earth)
    facts["Printed"] = f"{report.style.time(datetime.now(UTC).isoformat())} UTC"
    listed = (tag("span", tag("b", f"{label}: "), tag("span", t)) for label, t in facts.items())
    return tag("p", *listed)


def _with_unit(name: str, text: str, report: Report) -> str:
    """A bare number is printed with the unit that it was read in."""
    distances = dict.fromkeys(("distance", "within", "offing"), report.style.units)
    unit = {"speed": "kn", "draught": "m", **distances}.get(name)
    has_no_zone = re.fullmatch(r"[\d-]+ [\d:]+", text.strip())  # as in 2027-06-05 09:00
    if name in ("departure", "arrival") and has_no_zone:
        unit = write_zone(read_zone(report.inputs.get("zone", "0")))
    return f"{text} {unit}" if unit and text.strip()[-1:].isdigit() else text
