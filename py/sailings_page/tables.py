"""The report's tables: turning their pages, and saving one as CSV."""

from collections.abc import Callable, Mapping

from pyscript import document

from sailings.formats.tables.csv_cells import csv_bytes, csv_text
from sailings.jobs import Job
from sailings.report import Report, Table
from sailings_page import tasks, transfer
from sailings_page.dom import Element, bring_into_view, fill, folds, js_object
from sailings_page.views import table as view
from sailings_page.views.markup import join

PAGE_ROWS = 50

_report = Report([])
_in_view: dict[str, int] = {}  # for each table, a row of the page that the user turned to
_marked: dict[str, int | None] = {}


def show(report: Report) -> None:
    global _report
    for table in report.tables:
        if table.worst is not None and table.worst != _marked.get(table.name):
            _in_view[table.name] = table.worst
        _marked[table.name] = table.worst
    _report = report
    render()


def rewind() -> None:
    """Another calculation's tables begin at their first page, or at their marked row."""
    _in_view.clear()
    _marked.clear()


def clear() -> None:
    fill("tables", None)


def render(whole: Callable[[Table], bool] = lambda _: False) -> None:
    """Show a page of each table, or the whole of it. Scrolling and focus are kept."""
    offsets = {
        rows.id: (rows.scrollLeft, rows.scrollTop)
        for rows in document.querySelectorAll("#tables .rows")
    }
    unfolded = folds()
    focused = document.querySelector("#tables [id]:focus")
    fill("tables", join(_markup(t, whole(t), unfolded) for t in _report.tables))
    for id, offset in offsets.items():
        if any(offset) and (rows := document.getElementById(id)):
            rows.scrollTo(*offset)
    if focused and (again := document.getElementById(focused.id)):
        again.focus(js_object(preventScroll=True))


def _markup(table: Table, is_whole: bool, unfolded: Mapping[str, bool]) -> str:
    count = len(table.rows)
    first = max(0, min(_in_view.get(table.name, 0), count - 1)) // PAGE_ROWS * PAGE_ROWS
    shown = range(count) if is_whole else range(first, min(first + PAGE_ROWS, count))
    is_open = unfolded.get(f"{table.name} table", not table.folded)
    return view.table(table, shown, _report.style, is_open, editable=_report.tool == "route")


def turn(button: Element) -> None:
    name = button.dataset.name
    _in_view[name] = int(button.value)
    render()
    rows = document.getElementById(f"rows-{name}")
    rows.scrollTo(0, 0)
    bring_into_view(rows.querySelector("tbody tr"))


def work_out(report: Report) -> Job[None]:
    """Replace rows that are worked out only when asked for by a list of them all."""
    for index, table in enumerate(report.tables):
        rows = []
        for row in table.rows:
            rows.append(row)
            yield len(rows) / len(table.rows)
        report.tables[index] = table._replace(rows=rows)


async def save(button: Element) -> None:
    report, name = _report, button.dataset.name
    await tasks.run("Working out the table", work_out(report))
    table = next(table for table in report.tables if table.name == name)
    keys = [column.key for column in table.columns]
    text = csv_text([keys, *([row[key] for key in keys] for row in table.rows)])
    transfer.download(f"{report.tool}-{name}.csv", csv_bytes(text), "text/csv")
