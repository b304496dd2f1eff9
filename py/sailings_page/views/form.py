"""The form, written into index.html by the build so that it shows before Python has loaded."""

import json

from sailings.geodesy.figures import FIGURES
from sailings.report.tool import EARTH, NOTATION, PRECISION, UNITS, Field, Tool
from sailings.tools import TOOLS, load
from sailings_page.views.markup import Html, icon_button, join, options, tag

_AS_TYPED = {"spellcheck": "false", "autocapitalize": "off", "autocorrect": "off"}


def slots() -> dict[str, str]:
    tools = [load(name) for name in TOOLS]
    fields = {field.name: field for tool in reversed(tools) for field in tool.fields}
    described = {tool.name: _described(tool) for tool in tools}
    return {
        "tabs": join(tag("button", tool.title, data_tab=tool.name) for tool in tools),
        "tool_options": options((tool.name, tool.title) for tool in tools),
        "fields": join(_field(field, _control(field), hidden=True) for field in fields.values()),
        "earth": _field(EARTH, _earth()),
        "settings": join(_field(field, _control(field)) for field in (UNITS, NOTATION, PRECISION)),
        "tools": json.dumps(described, ensure_ascii=False).replace("<", "\\u003c"),
    }


def _described(tool: Tool) -> dict[str, object]:
    return {
        "title": tool.title,
        "summary": tool.summary,
        "fields": [{"name": f.name, "label": f.label, "hint": f.hint} for f in tool.fields],
        # The route tool opens on the user's last route, which only Python can read.
        "opening": {} if tool.name == "route" else dict(tool.examples[0].fields),
    }


def _field(field: Field, control: Html, hidden: bool = False) -> Html:
    wide = field.kind in ("position", "lines") or field.name.endswith("xyz")
    return tag(
        "div",
        tag("label", field.label, for_=f"field-{field.name}"),
        control,
        tag("div", id=f"message-{field.name}", class_="message"),
        class_="field wide" if wide else "field",
        data_field=field.name,
        hidden=hidden,
    )


def _common(field: Field) -> dict[str, str]:
    return {
        "id": f"field-{field.name}",
        "name": field.name,
        "aria_describedby": f"message-{field.name}",
        "data_input": "entry.edited",
        "data_change": "link.close_step",
    }


def _control(field: Field) -> Html:
    if field.kind == "choice":
        return tag("select", options(field.choices.items()), **_common(field))
    if field.kind == "lines":
        return tag("textarea", rows=5, wrap="off", **_common(field), **_AS_TYPED)
    if field.kind != "position":
        return tag("input", **_common(field), **_AS_TYPED)
    keep = icon_button("star", "Save as a place", "places.ask_name", "own", value=field.name)
    other = (
        icon_button("swap", "Swap the ends", "entry.swap")
        if field.name == "to"
        else icon_button("locate", "Use my position", "locating.locate", "own", value=field.name)
    )
    box = tag("input", list="places", **_common(field), **_AS_TYPED)
    return tag("div", box, keep, other, class_="entry")


def _earth() -> Html:
    groups = (
        tag(
            "optgroup",
            options((key, f.name) for key, f in FIGURES.items() if f.is_earth == is_earth),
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
        data_input="entry.edited",
        hidden=True,
        **_AS_TYPED,
    )
    return join([tag("select", *groups, custom, **_common(EARTH)), numbers])
