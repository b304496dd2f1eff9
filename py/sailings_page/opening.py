"""Arriving at a calculation: by a link, by an example, or from another tool."""

from contextlib import suppress

from sailings.errors import InputError
from sailings.notation.style import Style
from sailings.report.tool import Tool
from sailings.tools import load
from sailings_page import actions, calculator, entry, fields, link, notices, results, tables
from sailings_page.dom import Element, bridge, fill, part, root
from sailings_page.views.markup import options

_carried = ""  # the points last made from the two ends, which no user would miss


def from_link(state: object, step: str | None = "") -> None:
    """`state` is the history entry's, and names the route that the entry showed."""
    fields.forget_edits()
    if root.dataset.tool == "route":
        actions.perform("route.resume", state if isinstance(state, str) else "")
    arrive(step)
    if ignored := bridge.form.ignored:
        notices.warn(f"This was in the link, but is not known here and was not used: {ignored}")


def from_example(select: Element) -> None:
    if not select.value:
        return
    tool = load(root.dataset.tool)
    example = tool.examples[int(select.value)]
    select.value = ""
    # The unit stays, since a bare distance in another tool's box depends on it.
    for name in ({field.name for field in tool.all_fields} - {"units"}) | example.fields.keys():
        fields.write(name, example.fields.get(name, bridge.form.preferred(name)))
    fields.forget_edits()
    if tool.name == "route":
        actions.perform("route.from_box", example.title)
    arrive("open")


def from_tool(previous: str) -> None:
    """Positions and the ellipsoid carry over; what is still missing comes from the example."""
    tool = load(root.dataset.tool)
    notices.dismiss()
    leave(previous)
    if tool.name == "convert":
        _carry("from", "position")
    if tool.name == "route":
        actions.perform("route.enter", _ends())
    elif tool.name == "separation":
        _enter_separation()
    _fill_blanks(tool)
    arrive("open")


def leave(tool: str) -> None:
    if tool == "separation":  # the route tool may want its box
        part("boundary").value = fields.text("points")
    elif tool in ("convert", "baseline"):
        _write_out_positions(load(tool))
    if tool == "convert":
        _carry("position", "from")


def _write_out_positions(tool: Tool) -> None:
    """A point given as X Y Z goes on as a position, which stays set aside in this tool."""
    unused = fields.set_aside(tool)
    in_use = [f.name for f in tool.fields if f.name not in unused and fields.text(f.name).strip()]
    boxes = [field.name for field in tool.fields if field.kind == "position"]
    style = Style(fields.style().notation, precision="survey")
    with suppress(InputError):
        for name, mark in zip(boxes, results.current().marks, strict=True):
            if name not in in_use:
                fields.write(name, style.position(mark.position))
    for name in in_use:
        fields.touch(name)


def arrive(step: str | None) -> None:
    tool = load(root.dataset.tool)
    examples = [(str(index), example.title) for index, example in enumerate(tool.examples)]
    fill("example", options([("", "Choose…"), *examples]))
    part("batch").hidden = tool.name not in ("sailing", "destination", "convert", "baseline")
    if part("batch").open:
        actions.perform("batch.introduce", part("batch"))
    bridge.chart.withdraw()
    entry.note_settings()
    tables.rewind()
    link.close_step()
    calculator.calculate(step, fit=True)
    results.release()
    part("panel").scrollTop = 0


def _carry(source: str, target: str) -> None:
    if fields.text(source).strip() and fields.text(source) != fields.text(target):
        fields.write(target, fields.text(source))
        fields.touch(target)


def _ends() -> str:
    """From and To as the text of a points box, if both can be read."""
    with suppress(InputError):
        ends = [fields.position(fields.text(name)) for name in ("from", "to")]
        return "\n".join(map(fields.style().exact_position, ends))
    return ""


def _enter_separation() -> None:
    global _carried
    if (boundary := part("boundary").value).strip() and boundary != _carried:
        fields.write("points", boundary)
    else:
        fields.write("points", _carried := _ends())


def _fill_blanks(tool: Tool) -> None:
    example = tool.examples[0].fields
    for _ in tool.fields if tool.name != "route" else ():
        try:
            tool.run(fields.read()[1], brief=True)
        except InputError as error:
            if (name := error.field or "") in example and not fields.text(name).strip():
                fields.write(name, example[name])
                continue
        return
