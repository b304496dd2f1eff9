"""The first rows of a batch, with the tool's main figures written as the page writes them."""

from collections.abc import Sequence

from sailings.batch import BatchResult
from sailings.notation.style import Style
from sailings.report import Report
from sailings_page.views.markup import Html, button, join, tag
from sailings_page.views.table import grid, heading


def preview(result: BatchResult, title: str, samples: Sequence[Report], style: Style) -> Html:
    """`samples` are the tool's examples, and give the results' order, kinds and labels."""
    headings, *rows = result.preview
    keys = list(samples[0].values())
    own = len(headings) - len(keys) - 2  # after the results come the notes and the error
    answers = (figure for sample in reversed(samples) for figure in sample.answer)
    shown = list({v.key: (figure, v) for figure in answers for v in figure.values}.values())

    def row(cells: list[str]) -> Html:
        given = [tag("td", cell) for cell in cells[:own]]
        if error := cells[-1]:
            cause = tag("td", error, colspan=len(shown) + 1, class_="text prose")
            return tag("tr", *given, cause, class_="marked")
        texts = [(value.kind, cells[own + keys.index(value.key)]) for _, value in shown]
        found = (tag("td", style.write(kind, float(t) if t else None)) for kind, t in texts)
        note = tag("td", cells[-2], class_="text prose" if cells[-2] else None)
        return tag("tr", *given, *found, note)

    labels = [
        value.kind.capitalize()
        if value.kind in ("latitude", "longitude")
        else f"{figure.label} {value.caption}".strip()
        for figure, value in shown
    ]
    columns = [heading(text, is_text=False) for text in (*headings[:own], *labels)]
    summary = f"{title}: {result.rows:,} row{'s' * (result.rows != 1)}"
    if result.failed:
        summary += f", {result.failed:,} with an error"
    summary += f". The first {len(rows)} are shown." if len(rows) < result.rows else "."
    save = button("Save all as CSV", "batch.save", class_="primary")
    return join(
        [
            tag("div", tag("p", summary, role="status"), save, class_="buttons"),
            *(tag("p", note, class_="note") for note in result.notes),
            grid("Batch", [*columns, heading("Note", True)], list(map(row, rows)), "batch-rows"),
        ]
    )
