"""A table, a page of rows at a time."""

import re
from collections.abc import Sequence

from sailings.notation.style import Style
from sailings.report import Column, Row, Table
from sailings_page.views.markup import Html, button, tag

_LINES = {
    "rhumb": tag("abbr", "RL", title="Rhumb line"),
    "geodesic": tag("abbr", "GC", title="Great circle"),
}
_PROSE = 24  # characters, past which a cell is given room to wrap


def table(table: Table, shown: range, style: Style, unfolded: bool, editable: bool) -> Html:
    """The rows `shown`. In an editable table each is a waypoint, to be chosen or dragged."""
    title, paging = table.title, []
    if len(shown) < len(table.rows):
        title += f" ({shown.start + 1:,} to {shown.stop:,} of {len(table.rows):,})"
        paging = [
            button(
                label,
                "tables.turn",
                id=f"{label.lower()}-{table.name}",
                value=index,
                data_name=table.name,
                disabled=index in shown or not 0 <= index < len(table.rows),
            )
            for label, index in (
                ("First", 0),
                ("Previous", shown.start - 1),
                ("Next", shown.stop),
                ("Last", len(table.rows) - 1),
            )
        ]
    rows = [_row(index, table.rows[index], table, style, editable) for index in shown]
    headings = [heading(column.label, column.kind == "text") for column in table.columns]
    save = button("Save as CSV", "tables.save", data_name=table.name, class_="own")
    return tag(
        "details",
        tag("summary", title),
        grid(table.title, headings, rows, id=f"rows-{table.name}"),
        tag("div", *paging, save, class_="buttons"),
        class_="table",
        data_table=table.name,
        data_fold=f"{table.name} table",
        open=unfolded,
    )


def heading(label: str, is_text: bool) -> Html:
    return tag("th", label, scope="col", class_="text" if is_text else None)


def grid(label: str, headings: Sequence[Html], rows: Sequence[Html], id: str) -> Html:
    """Rows that scroll under their headings, by keyboard too."""
    content = tag("table", tag("thead", tag("tr", *headings)), tag("tbody", *rows))
    return tag("div", content, id=id, class_="rows", role="group", aria_label=label, tabindex=0)


def _row(index: int, row: Row, table: Table, style: Style, editable: bool) -> Html:
    first, *others = table.columns
    cells = [_cell("td", column, row, style) for column in others]
    marked = "marked" if index == table.worst else None
    if not editable:
        return tag("tr", _cell("th", first, row, style), *cells, class_=marked)
    number = tag("span", str(index + 1), class_="number")
    choose = tag("button", number, " ", str(row[first.key]), id=f"waypoint-{index}")
    return tag(
        "tr",
        tag("th", choose, scope="row"),
        *cells,
        class_=marked,
        draggable="true",
        data_index=index,
        data_click="waypoints.choose",
    )


def _cell(element: str, column: Column, row: Row, style: Style) -> Html:
    value = row[column.key]
    text, classes = style.write(column.kind, value), None
    if column.kind == "text":
        classes = "text prose" if len(text) > _PROSE else "text"
        text = _LINES.get(text, text) if column.key == "line" else text
    elif column.kind == "time":  # the year stands with the answer, and the table is wide enough
        text = re.sub(r" \d{4} ", " ", text)
    scope = "row" if element == "th" else None
    return tag(element, text, class_=classes, scope=scope, data_column=column.key)
