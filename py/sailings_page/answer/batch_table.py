"""The first rows of a batch, with the tool's main figures written as the page writes them."""

from contextlib import suppress

from sailings.batch import BatchResult
from sailings.geodesy import Ellipsoid
from sailings.notation.style import Style
from sailings.notes import warning
from sailings.report import Value
from sailings.report.tool import Tool
from sailings_page import messages
from sailings_page.answer.grid import grid, heading
from sailings_page.markup import Html, aside, button, buttons, join, tag
from sailings_page.memoize import memoize_last


def summary(result: BatchResult, tool: Tool, earth: Ellipsoid) -> Html:
    title = tag("dt", f"{tool.title}, in a batch")
    figure = tag("div", title, tag("dd", _count(result)), class_="figure")
    return join([tag("dl", figure), aside(f"On {earth.name}")])


def _count(result: BatchResult) -> str:
    rows = "1 row" if result.rows == 1 else f"{result.rows:,} rows"
    return f"{rows}, {result.failed:,} with an error" if result.failed else rows


@memoize_last
def preview(result: BatchResult, tool: Tool, style: Style) -> Html:
    headings, *rows = result.preview
    own = len(headings) - len(result.keys) - 2  # after the results come the notes and the error
    shown = [(label, value) for label, value in _main_values(tool) if value.key in result.keys]
    labels = [label for label, _ in shown]
    places = [own + result.keys.index(value.key) for _, value in shown]
    writers = [
        style.column(value.kind, [_scalar(cells[at], value) for cells in rows])
        for at, (_, value) in zip(places, shown, strict=True)
    ]

    def row(number: int, cells: list[str]) -> Html:
        given = [
            tag("td", cell, data_label=h) for cell, h in zip(cells[:own], headings, strict=False)
        ]
        if error := cells[-1]:
            cause = tag("td", error, colspan=len(shown) + 1, class_="text prose")
            return tag("tr", *given, cause, class_="marked")
        values = (
            tag("td", write(_scalar(cells[at], value)), data_label=label)
            for at, (_, value), write, label in zip(places, shown, writers, labels, strict=True)
        )
        kind = "text prose warned" if number in result.warned else "text"
        return tag("tr", *given, *values, tag("td", cells[-2], class_=kind))

    columns = [heading(text, is_text=False) for text in (*headings[:own], *labels)]
    about = f"{_count(result)}."
    if len(rows) < result.rows:
        about += f" The first {len(rows)} are shown."
    notes = list(result.notes)
    if result.warned:
        notes.append(warning(f"Rows with a warning in their notes: {len(result.warned):,}."))
    save = button("Save all as CSV", "answer.batches.save", class_="primary")
    head = buttons(tag("p", about, role="status"), save, button("Close", "answer.batches.close"))
    body = [row(number, cells) for number, cells in enumerate(rows, 1)]
    table = grid("Batch", [*columns, heading("Note", True)], body, "batch-rows")
    return join([head, messages.warnings(notes), messages.other_notes(notes), table])


def _main_values(tool: Tool) -> list[tuple[str, Value]]:
    """The tool's examples give the order, kinds and labels of its answer's values."""
    values: dict[str, tuple[str, Value]] = {}
    for example in tool.examples:
        report = tool.run(example.fields, brief=True)
        # A figure that is labelled by a result, as a way by sea is, has that as a column too.
        texts = {
            v.value: (f.label, v) for f in report.details for v in f.values if v.kind == "text"
        }
        for figure in report.answer:
            if naming := texts.get(figure.label):
                values.setdefault(naming[1].key, naming)
            for value in figure.values:
                is_plain = naming or value.kind in ("latitude", "longitude", "speed")
                label = value.kind.capitalize() if is_plain else f"{figure.label} {value.caption}"
                values.setdefault(value.key, (label.strip(), value))
    return list(values.values())


def _scalar(cell: str, like: Value) -> float | str | None:
    with suppress(ValueError):
        return cell if like.kind == "text" else float(cell)
    return None
