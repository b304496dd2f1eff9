"""A file's route becomes a saved one, with its own settings only, unless it is saved already."""

from dataclasses import replace
from itertools import count

from sailings.formats.common.imported import ImportedRoute
from sailings_page.markup import button, buttons, tag
from sailings_page.plan import EditablePlan, Version
from sailings_page.route import opening
from sailings_page.route.saving import earlier, new_plan
from sailings_page.state import State, dialog_of


def use(state: State, imported: ImportedRoute) -> State:
    name = imported.route.name
    # A name that was taken has been given a number, as in "Outward (2)".
    plans = [plan for plan in opening.saved_plans(state) if plan.route.name.startswith(name)]
    for plan in plans:
        if _is_as_in_file(plan.now, imported):
            message = f"“{plan.route.name}” is already saved, just as the file has it, and is open."
            return opening.show(state, plan).notify(message, notes=imported.notes)
    for plan in plans:
        if plan.route.name == name and _came_from(state, plan, imported):
            return _ask(state, plan, imported)
    return _save(state, imported)


def _is_as_in_file(version: Version, imported: ImportedRoute) -> bool:
    route = replace(imported.route, name=version.route.name)
    is_same_source = version.route.source_file == route.source_file
    return is_same_source and opening.is_same(version, route, imported.fields)


def _came_from(state: State, plan: EditablePlan, imported: ImportedRoute) -> bool:
    """Whether it has the same file behind it, or was once as the file has it."""
    if imported.route.source_file:
        return plan.route.source_file == imported.route.source_file
    versions = (Version(record.route, record.fields) for record in earlier(state.store, plan.key))
    return any(_is_as_in_file(version, imported) for version in versions)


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
