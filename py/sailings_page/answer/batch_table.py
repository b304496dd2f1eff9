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
    count = "1 row" if result.rows == 1 else f"{result.rows:,} rows"
    if result.failed:
        count += f", {result.failed:,} with an error"
    figure = tag("div", tag("dt", f"{tool.title}, in a batch"), tag("dd", count), class_="figure")
    return join([tag("dl", figure), aside(f"On {earth.name}")])


def warnings(result: BatchResult) -> Html:
    """How many rows have a warning, and any that are about the table as a whole."""
    notes = list(result.notes)
    if result.warned == 1:
        notes.append(warning("1 row has a warning in its notes."))
    elif result.warned:
        notes.append(warning(f"{result.warned:,} rows have a warning in their notes."))
    return messages.warnings(notes)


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

    def row(cells: list[str]) -> Html:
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
        return tag("tr", *given, *values, tag("td", cells[-2], class_="text"))

    columns = [heading(text, is_text=False) for text in (*headings[:own], *labels)]
    is_cut = len(rows) < result.rows
    about = f"The first {len(rows)} of {result.rows:,} rows are shown." if is_cut else ""
    save = button("Save all as CSV", "answer.batches.save", class_="primary")
    return join(
        [
            buttons(tag("p", about, role="status"), save, button("Close", "answer.batches.close")),
            messages.other_notes(result.notes),
            grid("Batch", [*columns, heading("Note", True)], list(map(row, rows)), "batch-rows"),
        ]
    )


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
