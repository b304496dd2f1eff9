"""Showing a report in the panel, and taking it away when it is no longer the answer."""

import json
from collections.abc import Mapping

from sailings.errors import InputError
from sailings.geodesy import WGS84, Ellipsoid
from sailings.geodesy.figures import FIGURES
from sailings.notation.earth import describe_earth
from sailings.report import Report
from sailings.report.tool import Tool
from sailings_page import tables
from sailings_page.dom import FRAMED, Element, bridge, fill, folds, part, root
from sailings_page.views import report as view
from sailings_page.views.markup import escape, join, problem, tag

_shown: Report | None = None
# These keep their height while there is no answer, so that nothing moves under the user's finger.
_STEADY = ("figures", "notes", "tables")

# These apply to every row of a batch that has no column for them. The form's positions never do.
BATCH_FIELDS = ("earth", "units", "line")


def current() -> Report:
    if _shown is None:
        raise InputError("There is no answer yet.")
    return _shown


def show(report: Report, brief: bool) -> None:
    global _shown
    # Any other figure is named, since it may have come along from another tool.
    on = "" if report.earth == WGS84 else tag("p", f"On {_name(report.earth)}", class_="aside")
    fill("figures", join([view.figures(report.answer, report.style), on]))
    fill("notes", view.paragraphs(report.notes))
    is_unseen = brief and not part("details").open
    fill("details-content", None if is_unseen else view.figures(report.details, report.style))
    root.classList.toggle("outdated", brief)
    if brief:
        _shown = None
        return
    tables.show(report)
    part("details").hidden, part("working").hidden = not report.details, not report.working
    release()
    _shown = report
    show_working(part("working"))
    fill("spoken", escape(view.spoken(report)))
    if FRAMED:
        bridge.tellHost("result", json.dumps(report.to_dict()))


def _name(earth: Ellipsoid) -> str:
    return earth.name if earth in FIGURES.values() else describe_earth(earth)


def batch_settings(tool: Tool, texts: Mapping[str, str]) -> str:
    return json.dumps([tool.name, *map(texts.get, BATCH_FIELDS)])


def show_batch_if_current(tool: Tool, texts: Mapping[str, str]) -> None:
    """A batch's results are seen only with the tool and settings that they were worked with."""
    shown = part("batch-result")
    shown.hidden = shown.getAttribute("data-of") != batch_settings(tool, texts)


def show_working(fold: Element) -> None:
    """It is long, so it is set only while it is unfolded."""
    unfolded = folds()
    fill(
        "working-content", view.working(_shown.working, unfolded) if _shown and fold.open else None
    )


def refuse(tool: Tool, error: InputError, texts: Mapping[str, str]) -> None:
    """The cause stands beside its field; the answer's place only points there."""
    field = next((field for field in tool.all_fields if field.name == error.field), None)
    if field is None:
        withhold(problem(error.cause))
    elif texts.get(field.name, "").strip():
        withhold(f"No answer yet: check “{field.label}”.")
    else:
        withhold(f"No answer yet: fill in “{field.label}”.")
    if FRAMED:
        bridge.tellHost("error", json.dumps({"field": error.field, "message": error.cause}))


def withhold(reason: str) -> None:
    global _shown
    if _shown:
        folds()
        for id in _STEADY:
            if height := part(id).offsetHeight:
                part(id).style.setProperty("--held", f"{height}px")
    _shown = None
    tables.clear()
    for id in "notes", "details-content", "working-content", "spoken":
        fill(id, None)
    fill("figures", tag("div", reason, class_="waiting"))


def release() -> None:
    """Let the panel take its natural shape again."""
    for id in _STEADY:
        part(id).style.removeProperty("--held")
