"""A file's route becomes a saved one, with its own settings only, unless it is saved already."""

from dataclasses import replace
from itertools import count

from sailings.formats.common.imported import ImportedRoute
from sailings_page.markup import button, buttons, tag
from sailings_page.plan import EditablePlan
from sailings_page.route import opening
from sailings_page.route.saving import new_plan
from sailings_page.state import State, dialog_of


def use(state: State, imported: ImportedRoute) -> State:
    route, plans = imported.route, list(opening.saved_plans(state))
    for plan in plans:
        is_alike = opening.is_same(plan, replace(route, name=plan.route.name), imported.fields)
        if is_alike and plan.route.source_file == route.source_file and _is_named(plan, route.name):
            message = f"“{plan.route.name}” is already saved, just as the file has it, and is open."
            return opening.show(state, plan).notify(message, notes=imported.notes)
    positions = {waypoint.position for waypoint in route.waypoints}
    for plan in plans:
        is_related = any(waypoint.position in positions for waypoint in plan.route.waypoints)
        if plan.route.name == route.name and is_related:
            return _ask(state, plan, imported)
    return _save(state, imported)


def _is_named(plan: EditablePlan, name: str) -> bool:
    """Whether it has this name, or this name with a number, as `_save` gives them."""
    return plan.route.name == name or plan.route.name.startswith(f"{name} (")


def _ask(state: State, plan: EditablePlan, imported: ImportedRoute) -> State:
    about = f"“{plan.route.name}” is already saved, and differs from the file."
    choices = buttons(
        button("Open the saved route", "route.opening.saved", value=plan.key, class_="primary"),
        button("Open the file as a copy", "route.from_file.save_copy"),
    )
    return state.open_dialog("Already saved", [tag("p", about), choices], context=imported)


def save_copy(state: State, _: str) -> State:
    return _save(state, dialog_of(state).context)


def _save(state: State, imported: ImportedRoute) -> State:
    """No two routes are given one name."""
    taken, name = {plan.route.name for plan in opening.saved_plans(state)}, imported.route.name
    if name in taken:
        name = next(new for n in count(2) if (new := f"{name} ({n})") not in taken)
    route = replace(imported.route, name=name, opening_notes=imported.notes)
    state = opening.show(state, new_plan(route, imported.fields, is_saved_at_once=True))
    return state.notify(f"Opened “{name}”: {imported.summary}.", notes=imported.notes)
