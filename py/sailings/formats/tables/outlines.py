"""A table's rows as a boundary, where they say more than a route can hold."""

import re
from collections.abc import Sequence

from sailings.formats.common.imported import ImportedRoute, left_out, named
from sailings.formats.tables.headings.words import key
from sailings.formats.tables.rows import Sheet, TableRow
from sailings.jobs import Job, each
from sailings.navigation.boundary import Corner, Outline, outline_through
from sailings.notes import Note

_HEADING = re.compile(r"(?:area|part|polygon|ring|block)(?:id|name|no|number)?")  # Area, Block no.


class PartColumns:
    """The columns that may group the rows into the parts of a boundary."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet, headings = sheet, enumerate(sheet.header.cells)
        self.columns = [at for at, text in headings if _HEADING.fullmatch(key(text))]
        self.latest = [""] * len(self.columns)

    def read(self, row: TableRow) -> str:
        """The name of a row's part. An empty cell is as the one above it."""
        cells = map(row.cell, self.columns)
        self.latest = [cell or above for cell, above in zip(cells, self.latest, strict=True)]
        return " ".join(self.latest).strip()

    def apply(
        self,
        imported: ImportedRoute,
        parts: dict[str, list[int]],
        kinds: Sequence[str],
        leaves: bool,
    ) -> Job[ImportedRoute]:
        """`parts` have the indices of their rows, and `kinds` each row's kind of line, if any do.

        If a row's kind is of the edge that `leaves` it, a part's last row gives its closing edge.
        """
        waypoints = imported.route.waypoints
        columns = named("column", map(self.sheet.header.cell, self.columns))

        def corner(row_and_edge: tuple[int, int]) -> Corner:
            row, edge = row_and_edge
            return Corner(
                waypoints[row].position, waypoints[row].name, kinds[edge] if kinds else ""
            )

        def outline(name: str, rows: Sequence[int]) -> Job[Outline]:
            edges = [rows[-1], *rows[:-1]] if leaves else rows
            corners = yield from each(zip(rows, edges, strict=True), corner)
            return outline_through(corners, name=name)

        if 1 < len(parts) <= len(waypoints) / 2:
            whole = []
            for name, rows in parts.items():
                whole.append((yield from outline(name, rows)))
                yield 0.0
            text = f"The rows are in {len(parts):,} parts by {columns[0]}, which are joined here."
            joined = Note(text, is_warning=True, topic="route only")
            return imported._replace(outlines=whole, whole=whole).noted([joined])
        if kinds:
            imported = imported._replace(outlines=[(yield from outline("", range(len(waypoints))))])
        return imported.noted(left_out(columns))
