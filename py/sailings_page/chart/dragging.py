"""What the chart shows while a mark is dragged: as little as must change, traced more coarsely."""

import json
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import lru_cache

from sailings.geodesy import Line
from sailings.report import Report
from sailings_page.chart.marks import MOST_MARKS, unlabelled
from sailings_page.chart.tracing import trace
from sailings_page.memoize import memoize_last
from sailings_page.view import View

TOLERANCE_PX = 1.2
_LEGS_A_PIECE = 16  # of a long route, only the piece that has changed is traced again


def scene(report: Report, view: View) -> str:
    """As drawing.js takes it. It leaves alone the marks with handles, and every label."""
    pieces: defaultdict[str, list[str]] = defaultdict(list)
    for number, (role, lines) in enumerate(report.paths):
        for first in range(0, len(lines), _LEGS_A_PIECE):
            if runs := _tracer(number, first)(lines[first : first + _LEGS_A_PIECE], view):
                pieces[role].append(runs)
    paths = ", ".join(f'"{role}": [{", ".join(runs)}]' for role, runs in pieces.items())
    marks = [
        unlabelled(index, mark)
        for index, mark in enumerate(report.marks[:MOST_MARKS])
        if not mark.field and view.projection.shows(mark.position.lat_deg, mark.position.lon_deg)
    ]
    return f'{{"paths": {{{paths}}}, "marks": {json.dumps(marks)}, "isPartial": true}}'


@lru_cache(maxsize=1024)
def _tracer(path: int, first: int) -> Callable[[Sequence[Line], View], str]:
    """Each piece memoizes its own runs, as JSON without the outer brackets."""
    return memoize_last(lambda lines, view: json.dumps(trace(lines, view, TOLERANCE_PX))[1:-1])
