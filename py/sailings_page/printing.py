"""Printing an answer with its inputs and ellipsoid, and a route as a passage plan."""

import json
from datetime import UTC, datetime

from pyscript import window

from sailings.errors import InputError
from sailings.notation.earth import describe_earth
from sailings.report import Report
from sailings.tools import load
from sailings_page import chart, fields, results, tables, tasks
from sailings_page.dom import Element, Event, bridge, fill, part, root
from sailings_page.views.markup import Html, join, tag

# The browser's own Print cannot wait, so past this it gets only the page of rows on show.
_MOST_ROWS_AT_ONCE = 300
_palette = ""


async def print_all(_: Element) -> None:
    await tasks.run("Working out the tables", tables.work_out(results.current()))
    window.print()


def prepare(_: Event) -> None:
    global _palette
    _palette = _palette or root.dataset.palette
    root.dataset.palette = "day"
    root.classList.add("printing")
    try:
        report = results.current()
    except InputError:
        fill("print-head", None)
    else:
        fill("print-head", _heading(report))
        if report.tool in ("route", "track"):
            part("tables").firstChild.open = True  # the waypoints
        tables.render(
            whole=lambda table: (
                isinstance(table.rows, list) or len(table.rows) <= _MOST_ROWS_AT_ONCE
            )
        )
    _reshape_chart(is_printing=True)


def restore(_: Event) -> None:
    global _palette
    root.dataset.palette, _palette = _palette or root.dataset.palette, ""
    root.classList.remove("printing")
    if part("tables").firstChild:
        tables.render()
    _reshape_chart(is_printing=False)


def _reshape_chart(is_printing: bool) -> None:
    bridge.chart.setPrinting(is_printing)
    chart.fit()


def _heading(report: Report) -> Html:
    tool = load(report.tool)
    title = tool.title
    if tool.name == "route":
        title = f"Passage plan: {part('route-name').value}".removesuffix(": ")
    root.style.setProperty("--printed-title", json.dumps(title, ensure_ascii=False))
    facts = {
        field.label: field.choices.get(report.inputs[field.name], report.inputs[field.name])
        for field in tool.fields
        if field.name in report.inputs
    }
    if tool.name == "route":
        facts.pop("Points", None)  # the table has them
    elif "Points" in facts:
        facts["Points"] = "; ".join(facts["Points"].splitlines())
    facts["Ellipsoid"] = describe_earth(report.earth)
    facts["Printed"] = f"{fields.style().time(datetime.now(UTC).isoformat())} UTC"
    listed = (tag("span", tag("b", f"{label}: "), text) for label, text in facts.items())
    return join([tag("h2", title), tag("p", *listed)])
