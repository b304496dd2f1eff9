"""A table in its fold, a page of rows at a time."""

import json
from collections.abc import Mapping

from sailings.navigation.routes.route import QUANTITIES
from sailings.report import Column, Row, Table
from sailings_page.answer.figures import offers
from sailings_page.answer.grid import Grid, TableOptions
from sailings_page.markup import Html, aside, button, buttons, join, tag
from sailings_page.storage.store import COLUMNS, Store

PAGE_ROWS = 50
_OF_POINTS = [quantity for quantity in QUANTITIES.values() if quantity.owner == "point"]
# The columns that few waypoints have: a stay, the departure after it, and any text.
_PRINTED_BENEATH = (
    *(each.result_key for each in _OF_POINTS if each.kind == "duration"),
    *("departure_utc", "departure_local", "departure_light"),
    "waypoint_remark",
    *(each.result_key for each in QUANTITIES.values() if each.kind == "text"),
)


def page_of(table: Table, row: int) -> range:
    """The page that holds a row. One of legs ends with the waypoint that the next begins with."""
    count = len(table.rows)
    first = max(0, min(row, count - 1)) // PAGE_ROWS * PAGE_ROWS
    length = PAGE_ROWS + 1 if any(column.leg for column in table.columns) else PAGE_ROWS
    return range(first, min(first + length, count))


def choices(store: Store, tool: str, table: str) -> dict[str, bool]:
    prefix = f"{tool} {table} "
    chosen = all_choices(store).items()
    return {key.removeprefix(prefix): is_on for key, is_on in chosen if key.startswith(prefix)}


def all_choices(store: Store) -> dict[str, bool]:
    try:
        return dict(json.loads(store.get(COLUMNS))["shown"])
    except (ValueError, LookupError, TypeError):
        return {}


def is_wanted(column: Column, choices: Mapping[str, bool]) -> bool:
    return choices.get(column.key, not column.optional)


def table(table: Table, options: TableOptions) -> Html:
    shown, count, title = options.rows, len(table.rows), table.title
    if any(column.leg for column in table.columns):
        title = "Waypoints and legs"
    if len(shown) < count:
        title += f" ({shown.start + 1:,} to {shown.stop:,} of {count:,})"
    return tag(
        "details",
        tag("summary", title, id=f"summary-{table.name}"),
        _content(table, options) if options.is_open else "",
        class_="table",
        data_table=table.name,
        data_fold=f"{table.name} table",
        open=options.is_open,
    )


def _content(table: Table, options: TableOptions) -> Html:
    name, shown, count = table.name, options.rows, len(table.rows)
    rows = {index: table.rows[index] for index in shown}
    first, *others = table.columns
    columns = [
        column
        for column in others
        if is_wanted(column, options.choices)
        and any(row[column.key] not in (None, "") for row in rows.values())
    ]
    if options.is_printing:
        return _printed(table, [first, *columns], rows, options)
    turns = {
        "First": 0,
        "Previous": shown.start - 1,
        "Next": shown.start + PAGE_ROWS,
        "Last": count - 1,
    }
    paging = (
        button(
            label,
            "answer.table_events.turn_page",
            id=f"{label.lower()}-{name}",
            value=f"{name} {index}",
            disabled=not 0 <= index < count or page_of(table, index) == shown,
        )
        for label, index in (turns.items() if len(shown) < count else ())
    )
    own = {"value": name, "class_": "not-embedded"}
    tools = (
        button(label, f"answer.table_events.{event}", id=f"{event}-{name}", **own)
        for label, event in (("Columns", "ask_columns"), ("Save as CSV", "save"))
    )
    helps = [join([tag("b", c.label), f": {c.help} "]) for c in (first, *columns) if c.help]
    return join(
        [
            tag("div", aside(table.remark), offers(table.offers)) if table.remark else "",
            Grid(table, [first, *columns], rows, options).markup(),
            buttons(*paging, *tools),
            tag("p", *helps, class_="aside legend") if helps else "",
        ]
    )


def _printed(
    table: Table, columns: list[Column], rows: Mapping[int, Row], options: TableOptions
) -> Html:
    """Paper cannot scroll, so what only a few waypoints have is listed beneath the others."""
    rare = [c for c in columns if c.key in _PRINTED_BENEATH and any(c.leg for c in columns)]
    rare.sort(key=lambda column: _PRINTED_BENEATH.index(column.key))
    grid = Grid(table, [column for column in columns if column not in rare], rows, options)
    beneath = Grid(table, rare, rows, options)
    items = []
    for index, row in rows.items():
        texts = ((_label(column, index), beneath.text(column, row)) for column in rare)
        if spans := [tag("span", tag("i", f"{label}: "), text) for label, text in texts if text]:
            items.append(tag("li", tag("b", f"{index + 1} {row.get('name', '')}"), *spans))
    width = f"--columns: {len(columns) - len(rare)}"
    return tag("div", grid.markup(), tag("ul", *items, class_="beneath"), style=width)


def _label(column: Column, index: int) -> str:
    return f"{column.label}, {index}→{index + 1}" if column.leg else column.label
