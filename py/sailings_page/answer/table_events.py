"""Turning a table's pages, choosing its columns, and saving it."""

import json
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

from sailings.errors import InputError
from sailings.jobs import Job
from sailings.report import Report, Table
from sailings_page import messages
from sailings_page.answer.tables import all_choices, choices, is_wanted
from sailings_page.effects import File, ScrollTo, Task
from sailings_page.markup import submit, tag, tick
from sailings_page.state import State, dialog_of
from sailings_page.storage.store import COLUMNS


def require_report(state: State) -> Report:
    if not state.answer.report or state.answer.is_pending:
        raise InputError("There is no answer yet.")
    return state.answer.report


def turn_page(state: State, page: str) -> State:
    name, row = page.split()
    state = state._replace(pages={**state.pages, name: int(row)})
    return state.request(ScrollTo(f"summary-{name}"))


def ask_columns(state: State, name: str) -> State:
    table, chosen = _named(require_report(state), name), choices(state.store, state.tool, name)
    columns = [c for c in table.columns[1:] if c.kind not in ("latitude", "longitude")]
    ticks = (tick(c.label, c.key, is_wanted(c, chosen), c.help) for c in columns)
    content = tag("div", *ticks, class_="ticks"), submit("Show these")
    return state.open_dialog("Columns", content, "answer.table_events.choose", (name, columns))


def choose(state: State, form: Mapping[str, str]) -> State:
    """Only what differs from the usual is kept, since what is usual depends on the answer."""
    name, columns = dialog_of(state).context
    shown = all_choices(state.store)
    for column in columns:
        shown.pop(key := f"{state.tool} {name} {column.key}", None)
        if (column.key in form) == column.optional:
            shown[key] = column.optional
    text = json.dumps({"version": 1, "shown": shown})
    return state._replace(store=state.store.put(COLUMNS, text)).close_dialog()


def with_every_row(state: State, then: Callable[[State, Report], State]) -> State:
    """Work out the rows that are made only when asked for, and go on to an event."""
    work = partial(_whole, require_report(state))
    return state.request(Task("Working out the tables", work, then))


def _whole(report: Report) -> Job[Report]:
    tables = []
    for table in report.tables:
        rows = []
        for row in table.rows:
            rows.append(row)
            yield len(rows) / len(table.rows)
        tables.append(table._replace(rows=rows))
    return replace(report, tables=tables)


def save(state: State, name: str) -> State:
    return with_every_row(state, partial(_save, name))


def _save(name: str, state: State, report: Report) -> State:
    from sailings.formats.tables.csv_cells import csv_bytes, csv_text

    table = _named(report, name)
    keys = [column.key for column in table.columns]
    text = csv_text([keys, *([row[key] for key in keys] for row in table.rows)])
    return messages.export(state, File(f"{report.tool}-{name}.csv", csv_bytes(text), "text/csv"))


def _named(report: Report, name: str) -> Table:
    return next(table for table in report.tables if table.name == name)
