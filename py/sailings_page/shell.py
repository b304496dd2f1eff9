"""What the build writes into index.html, so that it shows before Python has loaded."""

import json

from sailings.geodesy.ellipsoids import ELLIPSOIDS
from sailings.navigation.routes.route import QUANTITIES, Quantity
from sailings.notation.quantities import BARE_UNITS
from sailings.report.tool import EARTH, NOTATION, PRECISION, UNITS, Field, Tool
from sailings.tools import GROUPS, TOOLS
from sailings.tools.common.line_choice import LINE
from sailings_page.answer import panel
from sailings_page.answer.solving import answer_form
from sailings_page.chart import scene
from sailings_page.form import route_fields
from sailings_page.form.fields import default, tool_named
from sailings_page.markup import AS_TYPED, Html, button, icon, icon_button, join, options, tag
from sailings_page.state import ChartState, State
from sailings_page.view import View


def slots() -> dict[str, str]:
    tools = {name: tool_named(name) for name in TOOLS}
    fields = {f.name: f for tool in reversed(tools.values()) for f in tool.fields}
    groups = {
        group: [(name, tools[name].title) for name in names] for group, names in GROUPS.items()
    }
    described = {name: _described(tool) for name, tool in tools.items()}
    return {
        "tabs": join(_tabs(group, titles) for group, titles in groups.items()),
        "tool_options": join(tag("optgroup", options(t), label=g) for g, t in groups.items()),
        "fields": join(_field(field, _control(field), hidden=True) for field in fields.values()),
        "earth": _field(EARTH, _earth()),
        "settings": join(_field(field, _control(field)) for field in (UNITS, NOTATION, PRECISION)),
        "leg_quantities": _quantities("leg"),
        "point_quantities": _quantities("point"),
        "tools": _as_script(described),
        "first_answer": _as_script(_first_answer()),
    }


def _first_answer() -> dict[str, object]:
    """The answer and the track of the page that a visitor with no link is shown."""
    tool = tool_named(TOOLS[0])
    state = answer_form(State(tool.name, tool.examples[0].fields, chart=ChartState(View(0, 4))))
    return {
        "figures": panel.draw_live(state)["figures", "innerHTML"],
        "scene": scene.draw_live(state)["chart", "scene"],
        "window": scene.window(state),
    }


def _as_script(content: object) -> str:
    return json.dumps(content, ensure_ascii=False).replace("<", "\\u003c")


def _tabs(group: str, tools: list[tuple[str, str]]) -> Html:
    tabs = (button(title, "switching.by_tab", value=n, data_tab=n) for n, title in tools)
    return tag("div", tag("span", group, aria_hidden="true"), *tabs, role="group", aria_label=group)


def _described(tool: Tool) -> dict[str, object]:
    is_route = tool.name == "route"
    folds = route_fields.FOLDS if is_route else {}
    return {
        "title": tool.title,
        "summary": tool.summary,
        "fields": [
            {"name": f.name, "label": f.label, "hint": f.hint, "fold": folds.get(f.name)}
            for f in tool.fields
        ],
        "defaults": {field.name: default(field) for field in tool.all_fields},
        # The route opens on the user's last work, which only Python can read.
        "opening": {} if is_route else dict(tool.examples[0].fields),
    }


def _field(field: Field, control: Html, hidden: bool = False) -> Html:
    wide = field.kind in ("position", "lines") or field.name.endswith(("xyz", "name"))
    return tag(
        "div",
        tag("label", field.label, for_=f"field-{field.name}"),
        control,
        tag("div", id=f"message-{field.name}", class_="message"),
        class_="field wide" if wide else f"field {field.kind}",
        data_field=field.name,
        hidden=hidden,
    )


def _common(field: Field) -> dict[str, str]:
    return {
        "id": f"field-{field.name}",
        "name": field.name,
        "aria_describedby": f"message-{field.name}",
        "data_input": "form.typing.typed",
    }


def _control(field: Field) -> Html:
    name, box = field.name, f"field-{field.name}"
    if field.kind == "choice":
        return tag("select", options(field.choices.items()), **_common(field))
    if field.kind == "lines":
        return tag("textarea", rows=6, **_common(field), **AS_TYPED)
    if field.kind == "time":
        picker = tag(
            "input",
            type="datetime-local",
            id=f"{box}-picker",
            aria_label=f"{field.label}: pick a date and time",
            data_input="form.typing.picked_time",
            data_name=name,
        )
        calendar = tag("span", icon("calendar"), picker, class_="icon picker")
        return tag("div", tag("input", **_common(field), **AS_TYPED), calendar, class_="entry")
    if field.kind != "position":
        return tag("input", **_common(field), **AS_TYPED)
    own = {"more": "not-embedded", "value": name}
    keep = icon_button("star", "Save as a place", "saved.new_place.ask", **own)
    other = icon_button("locate", "Use my position", "form.typing.locate", **own)
    if name == "to":
        other = icon_button("swap", "Swap the ends", "form.typing.swap")
    places = f"{box}-places"
    combobox = {"role": "combobox", "aria_autocomplete": "list", "aria_expanded": "false"}
    entry = tag("input", aria_controls=places, **_common(field), **combobox, **AS_TYPED)
    menu = tag("ul", id=places, class_="places", role="listbox", aria_label="Places", hidden=True)
    return join([tag("div", entry, keep, other, class_="entry"), menu])


def _earth() -> Html:
    groups = (
        tag(
            "optgroup",
            options((key, f.name) for key, f in ELLIPSOIDS.items() if f.is_earth == is_earth),
            label=label,
        )
        for label, is_earth in (("Earth", True), ("Other bodies", False))
    )
    other = "Custom sphere or ellipsoid"
    custom = tag("option", other, value="sphere:6371000", data_other=other)
    numbers = tag(
        "input",
        id="custom-earth",
        aria_label=other,
        aria_describedby="message-earth",
        placeholder=EARTH.hint,
        data_input="form.typing.custom_earth",
        hidden=True,
        **AS_TYPED,
    )
    return join([tag("select", *groups, custom, **_common(EARTH)), numbers])


def _quantities(owner: str) -> Html:
    """The waypoint editor's boxes for a leg or a point. Widths follow the others, and text ends."""
    owned = [quantity for quantity in QUANTITIES.values() if quantity.owner == owner]
    owned.sort(key=lambda quantity: (quantity.kind == "text", quantity.kind == "width"))
    return join(map(_quantity, owned))


def _quantity(quantity: Quantity) -> Html:
    label, box = quantity.box_label or quantity.label, f"waypoint-{quantity.key}"
    if unit := BARE_UNITS.get(quantity.kind):
        label += f", {unit}"
    common = {"id": box, "data_name": quantity.key, "data_input": "route.editor.typed"}
    if quantity.kind == "line":
        control = tag("select", options(LINE.choices.items()), **common)
    elif quantity.kind == "text":
        control = tag("textarea", rows=2, placeholder=quantity.hint or None, **common)
    else:
        control = tag("input", placeholder=quantity.hint or None, **common)
    classes = "field wide" if quantity.kind == "text" else "field"
    return tag("div", tag("label", label, for_=box), control, class_=classes)
