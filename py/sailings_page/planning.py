"""Keeping the open route's box, its saved record and its report in step."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from sailings.errors import InputError, blaming
from sailings.formats.points import read_points, write_points
from sailings.geodesy import Ellipsoid
from sailings.jobs import finish
from sailings.navigation.passage import Passage, lay_off
from sailings.navigation.route import Route
from sailings.report import Mark, Report
from sailings.report.tool import Form
from sailings.tools.route import TOOL, passage_report
from sailings_page import editor, fields, notices, tasks
from sailings_page.plan import Plan
from sailings_page.storage import store

# A longer route is shown in the table alone, and is not put in the link.
MOST_IN_BOX = 300
_FIELDS = ["earth", *(field.name for field in TOOL.fields if field.name != "points")]

plan = Plan(Route(), {})  # with no fields, it stands for none having been opened


def take(new: Plan) -> None:
    global plan
    plan = new
    for name in _FIELDS:
        fields.write(name, plan.fields.get(name, ""))
    plan.fields = other_fields()
    write_box()


def other_fields() -> dict[str, str]:
    unused = fields.set_aside(TOOL)
    return {name: "" if name in unused else fields.text(name) for name in _FIELDS}


def write_box() -> None:
    if plan.text is None:
        is_short = len(plan.route.waypoints) <= MOST_IN_BOX
        plan.text = write_points(plan.route, fields.style().notation) if is_short else ""
    fields.write("points", plan.draft or plan.text)


def rewrite_box() -> None:
    """In the notation now chosen."""
    plan.text = None
    write_box()


def require_readable() -> None:
    """Nothing may write over text that is not yet part of the route, or export without it."""
    if plan.draft:
        raise InputError("Mend the Points box first: not all of it can be read.")


def history_state() -> str:
    """What a reload should reopen. If the record is out of date, the link is the better copy."""
    return "" if plan.key in store.unsaved else plan.key


def show_state() -> None:
    editor.show(plan, store)


def report(texts: Mapping[str, str], brief: bool) -> Report:
    """Take in any typing, save, and only then calculate, so that no error can lose an edit."""
    if not brief:
        try:
            _read_box(texts["points"])
        finally:
            _save()
            show_state()
    form = Form(texts, brief)
    if not plan.route.waypoints:
        raise InputError("Type or paste waypoints, tap the chart, or open a file.", "points")
    made = _marked(passage_report(_passage(form.earth), form))
    made.tool, made.inputs, made.earth, made.style = "route", form.texts, form.earth, form.style
    made.tables = [table._replace(worst=plan.selected) for table in made.tables]
    return made


def sketch() -> Report:
    """The route stays on the chart while a speed or a time is being typed."""
    passage = plan.passage
    if plan.draft or not passage or passage.route.waypoints is not plan.route.waypoints:
        return Report([])
    return _marked(Report([], paths=passage_report(passage, Form({}, brief=True)).paths))


def _marked(made: Report) -> Report:
    ends = 0, len(plan.route.waypoints) - 1
    made.marks = [
        Mark("end" if n in ends else "waypoint", point.position, point.name or str(n + 1), str(n))
        for n, point in enumerate(plan.route.waypoints)
    ]
    return made


def _read_box(text: str) -> None:
    if text != plan.text:
        plan.draft, plan.selected = text, None
        with blaming("points"):
            waypoints = read_points(text).waypoints if text.strip() else ()
        if waypoints != plan.route.waypoints:
            plan.edit(replace(plan.route, waypoints=waypoints), "typing")
    plan.text, plan.draft = text, ""


def _save() -> None:
    was_unsaved = plan.key in store.unsaved
    if plan.save(store, other_fields()):
        notices.warn(
            "This route was changed in another tab. Both are kept: "
            f"the one here is now “{plan.route.name}”."
        )
    if plan.key in store.unsaved and not was_unsaved:
        notices.warn(f"The route is not saved, because {store.refusal}. Export it to keep it.")


def _passage(earth: Ellipsoid) -> Passage:
    old = plan.passage
    if old and old.earth == earth and old.route.waypoints is plan.route.waypoints:
        plan.passage = old._replace(route=plan.route)
    elif len(plan.route.waypoints) <= MOST_IN_BOX or (old and old.earth == earth):
        plan.passage = finish(lay_off(plan.route, earth, old))
    else:
        raise tasks.Pending(partial(_lay_off, plan, earth))
    return plan.passage


async def _lay_off(waiting: Plan, earth: Ellipsoid) -> None:
    waiting.passage = await tasks.run("Laying off the route", lay_off(waiting.route, earth))
