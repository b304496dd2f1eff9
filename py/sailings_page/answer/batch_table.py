"""The first rows of a batch, with the tool's main figures written as the page writes them."""

from collections.abc import Iterator, Sequence

from sailings.batch import BatchResult, WorkedRow
from sailings.formats.common.imported import listed
from sailings.notation.style import Style
from sailings.notes import Note, warning
from sailings.report import Figure, Report, Value
from sailings.report.tool import Tool
from sailings_page import messages
from sailings_page.answer.grid import grid, heading
from sailings_page.markup import Html, aside, button, buttons, join, tag
from sailings_page.memoize import memoize_last

# What tells a value with no caption from the others of its figure, if its kind does not.
_KIND_WORDS = {"metres": "distance", "duration": "time", "text": ""}


def summary(result: BatchResult, tool: Tool) -> Html:
    title = tag("dt", f"{tool.title}, in a batch")
    figure = tag("div", title, tag("dd", _count(result)), class_="figure")
    bases = listed(result.bases, most=3, between="; ")
    return join([tag("dl", figure), aside(bases[0].upper() + bases[1:]) if bases else ""])


def _count(result: BatchResult) -> str:
    rows = "1 row" if result.rows == 1 else f"{result.rows:,} rows"
    return f"{rows}, {result.failed:,} with an error" if result.failed else rows


def warnings_of(result: BatchResult) -> list[Note]:
    """Those of the whole table, and how many rows have their own."""
    notes = [note for note in result.notes if note.is_warning]
    if result.warned:
        notes.append(warning(f"Rows with a warning in their notes: {len(result.warned):,}."))
    return notes


@memoize_last
def preview(result: BatchResult, tool: Tool, style: Style, in_message: Sequence[Note]) -> Html:
    about = f"{_count(result)}."
    if len(result.first_rows) < result.rows:
        about += f" The first {len(result.first_rows)} are shown."
    save = button("Save all as CSV", "answer.batches.save", class_="primary")
    head = buttons(tag("p", about, role="status"), save, button("Close", "answer.batches.close"))
    warnings = messages.warnings(note for note in warnings_of(result) if note not in in_message)
    return join([head, warnings, messages.other_notes(result.notes), _table(result, tool, style)])


def _table(result: BatchResult, tool: Tool, style: Style) -> Html:
    """Each value is under the heading that its own row gives it, so two datums never share one."""
    own = result.preview[0][: -len(result.keys) - 2]  # after the results come the notes and error
    keys = _main_keys(tool)
    rows = [dict(_headed(row.report, keys)) if row.report else {} for row in result.first_rows]
    # The fullest row gives the order, as a row that is shifted is fuller than one that is not.
    kinds = {
        label: v.kind for row in sorted(rows, key=len, reverse=True) for label, v in row.items()
    }
    writers = {
        label: style.column(kind, [row[label].value for row in rows if label in row])
        for label, kind in kinds.items()
    }

    def line(worked: WorkedRow, values: dict[str, Value]) -> Html:
        given = [tag("td", cell, data_label=h) for cell, h in zip(worked.own, own, strict=True)]
        if worked.error:
            cause = tag("td", worked.error, colspan=len(kinds) + 1, class_="text prose")
            return tag("tr", *given, cause, class_="marked")
        cells = (
            tag("td", write(values[label].value if label in values else None), data_label=label)
            for label, write in writers.items()
        )
        return tag("tr", *given, *cells, _notes_cell(worked.notes))

    taken = {text.lower() for text in own}
    *labels, note = (
        f"{text} (result)" if text.lower() in taken else text for text in (*kinds, "Note")
    )
    columns = [*(heading(text, is_text=False) for text in (*own, *labels)), heading(note, True)]
    return grid("Batch", columns, list(map(line, result.first_rows, rows)), "batch-rows")


def _notes_cell(notes: Sequence[Note]) -> Html:
    warnings = " ".join(note.marked_text for note in notes if note.is_warning)
    others = " ".join(note.text for note in notes if not note.is_warning)
    if not warnings:
        return tag("td", others, class_="text")
    return tag("td", tag("span", warnings, class_="warned"), " ", others, class_="text prose")


def _main_keys(tool: Tool) -> set[str]:
    """Those that are in the answer to any of the tool's examples."""
    reports = (tool.run(example.fields, brief=True) for example in tool.examples)
    return {value.key for report in reports for figure in report.answer for value in figure.values}


def _headed(report: Report, keys: set[str]) -> Iterator[tuple[str, Value]]:
    # A figure that is labelled by a result, as a way by sea is, has that as a column too.
    texts = {v.value: (f.label, v) for f in report.details for v in f.values if v.kind == "text"}
    for figure in report.answer + report.details:
        if naming := texts.get(figure.label):
            yield naming
        for value in figure.values:
            if value.key in keys and value.value is not None:
                yield value.kind.capitalize() if naming else _label(figure, value), value


def _label(figure: Figure, value: Value) -> str:
    word = value.caption or _KIND_WORDS.get(value.kind, value.kind)
    return f"{figure.label}: {word}" if word and len(figure.values) > 1 else figure.label
