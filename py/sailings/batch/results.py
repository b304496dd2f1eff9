"""What a batch keeps of its rows' answers: which results are columns, and what is drawn."""

from collections.abc import Sequence

from sailings.formats.tables.heading_words import words
from sailings.formats.tables.rows import TableRow
from sailings.jobs import Job
from sailings.report import Mark, Path, Report
from sailings.report.tool import Tool, completed

# Spreadsheets count on these columns' places, so any other result comes after them.
_LEADING = {
    "sailing": "rhumb_course_deg rhumb_distance_m initial_course_deg geodesic_distance_m saving_m "
    "saving_percent final_course_deg back_azimuth_deg vertex_lat_deg vertex_lon_deg "
    "vertex_lies kind",
    "convert": "x_m y_m z_m lat_deg lon_deg height_m position_dm position_dms position_dd "
    "reduced_lat_deg geocentric_lat_deg",
}
_MOST_DRAWN = 500
_NAMES = ("name", "station", "site", "point", "label", "voyage", "id")


def result_keys(tool: Tool) -> Job[list[str]]:
    example = yield from completed(tool.begin(tool.examples[0].fields, brief=True))
    keys = example.values()
    return list(dict.fromkeys([*_LEADING.get(tool.name, "").split(), *keys]))


class BatchDrawing:
    """The lines and points of the first rows, labelled with each row's name or number."""

    def __init__(self, headings: Sequence[str]) -> None:
        self.marks: list[Mark] = []
        self.paths: list[Path] = []
        labels = [words(heading) for heading in headings]
        named = (at for name in _NAMES for at, label in enumerate(labels) if label[-1:] == (name,))
        self.name_column = next(named, None)

    def add(self, number: int, row: TableRow, report: Report) -> None:
        if number > _MOST_DRAWN:
            return
        name = row.cell(self.name_column)[:100] or f"Row {number}"
        marks = [mark for mark in report.marks if mark.role in ("end", "point")]
        for mark in marks:
            label = f"{name}: {mark.label}" if len(marks) > 1 and mark.label else name
            self.marks.append(Mark("point", mark.position, label))
        self.paths += report.paths
