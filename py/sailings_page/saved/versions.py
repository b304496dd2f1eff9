"""Going back to what a route was before this visit, or an earlier one."""

from sailings.errors import InputError
from sailings_page.effects import FitChart
from sailings_page.form import fields, route_fields
from sailings_page.markup import aside, button, item, tag
from sailings_page.plan import Version
from sailings_page.route.saving import earlier
from sailings_page.saved.library import outline
from sailings_page.state import State, dialog_of, plan_of


def show(state: State, _: str) -> State:
    versions = earlier(state.store, plan_of(state).key)
    if not versions:
        raise InputError("This route has no earlier version.")
    items = (
        item(
            f"As at {record.saved[:16].replace('T', ' ')} UTC",
            f"{record.route.name or 'Unnamed route'}: {outline(record.route, fields.style(state))}",
            button("Restore", "saved.versions.restore", value=index),
        )
        for index, record in enumerate(versions)
    )
    about = aside("Each is the route as it was opened, before it was changed. The latest is first.")
    return state.open_dialog("Earlier versions", [about, tag("ul", *items)], context=versions)


def restore(state: State, index: str) -> State:
    record = dialog_of(state).context[int(index)]
    version = Version(record.route, record.fields)
    state = route_fields.change(state.close_dialog(), version, "Restored the earlier version.")
    return state.request(FitChart())
