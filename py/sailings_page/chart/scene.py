"""What the chart shows of a report: its lines and marks, and the window that holds them."""

import json
from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import suppress
from copy import copy
from functools import lru_cache
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple

from sailings.errors import InputError
from sailings.geodesy import Line
from sailings.notation.units import UNITS_M
from sailings.report import Report
from sailings_page.answer.batches import drawing
from sailings_page.chart.label_placement import LabelSpace
from sailings_page.chart.marks import MOST_MARKS, place_marks, unlabelled
from sailings_page.chart.tracing import extent, trace, trace_ring
from sailings_page.form import fields
from sailings_page.memoize import memoize_last
from sailings_page.projections import AzimuthalProjection, Point, centred_on
from sailings_page.state import Screen, State
from sailings_page.view import VIEW_NAMES, View, Window

if TYPE_CHECKING:
    from sailings_page.chart.place_labels import PlaceLabel

DRAG_TOLERANCE_PX = 1.2
_LEGS_A_PIECE = 16  # of a long route, a drag traces again only the piece that has changed
_POLAR_DEG = 78  # past this, Mercator stretches a track out of all proportion
_LIMITS_ZOOM = 8  # below this, cross-track limits would only blur the line
_BACKGROUND = ("limit", "area")  # which the view is not fitted to, and labels may lie across
_TOO_LONG = "Too long for a gnomonic chart: shown stereographic."


class _Scene(NamedTuple):
    """What drawing.js takes, the space left for labels, and any view that would suit it more."""

    drawn: str
    space: LabelSpace
    better: str


def draw_live(state: State) -> Screen:
    """All that a drag changes."""
    if not state.is_dragging:
        return {("chart", "scene"): _current_scene(state).drawn}
    return {("chart", "scene"): drag_scene(drawing(state), state.chart.view)}


def drag_scene(report: Report, view: View) -> str:
    """As little as must change, traced more coarsely: no fill, no handle and no label."""
    pieces: defaultdict[str, list[str]] = defaultdict(list)
    for number, (role, lines) in enumerate(report.paths):
        for first in range(0, len(lines), _LEGS_A_PIECE) if role != "area" else ():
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
    return memoize_last(lambda legs, view: json.dumps(trace(legs, view, DRAG_TOLERANCE_PX))[1:-1])


def draw(state: State) -> Screen:
    view, better = state.chart.view, _current_scene(state).better
    is_stereographic = isinstance(view.projection, AzimuthalProjection) and view.projection.eye
    offer = "Back to Mercator" if better == "mercator" else "Use polar view"
    screen: Screen = {
        ("", "data-chart-only"): "" if state.chart.fills_screen and not state.is_printing else None,
        ("chart-frame", "data-stale"): "" if state.answer.is_drawing_stale else None,
        ("fill-screen", "aria-pressed"): str(state.chart.fills_screen).lower(),
        ("chart-note", "textContent"): _TOO_LONG if _is_gnomonic(view) and is_stereographic else "",
        ("polar-offer", "hidden"): not better,
        ("polar-offer", "value"): better,
        ("polar-offer", "textContent"): offer,
    }
    with suppress(InputError):
        earth, units = fields.earth(state), fields.style(state).units
        ellipsoid = {
            "isEarth": earth.is_earth,
            "radius": earth.equatorial_radius_m,
            "eccentricitySquared": earth.eccentricity_squared,
            "unit": units,
            "unitMetres": UNITS_M[units],
        }
        screen["chart", "ellipsoid"] = json.dumps(ellipsoid)
    screen["chart", "names"] = json.dumps([name.drawn() for name in labels(state)])
    return screen | draw_live(state)


def window(state: State) -> Window | None:
    """What holds the whole drawing. A gnomonic chart is centred on it anew."""
    report, view = drawing(state), state.chart.view
    whole = View(0, 1) if _is_gnomonic(view) else View(view.choice, 1, projection=view.projection)
    points = _points_off_the_lines(report)
    for path in report.paths:
        if path.role not in _BACKGROUND:
            points += chain.from_iterable(trace(path.lines, whole))
    return extent(points, centred_on(points) if points and _is_gnomonic(view) else view.projection)


def _is_gnomonic(view: View) -> bool:
    return VIEW_NAMES[view.choice] == "gnomonic"


def labels(state: State) -> list["PlaceLabel"]:
    with suppress(InputError):
        if state.chart.has_names and fields.earth(state).is_earth:
            return _names_within(state.chart.view, _current_scene(state).space)
    return []


@memoize_last
def _names_within(view: View, space: LabelSpace) -> list["PlaceLabel"]:
    from sailings_page.chart import place_labels

    left = copy(space)
    left.taken = list(space.taken)
    return place_labels.choose(view, left)


def _current_scene(state: State) -> _Scene:
    return _scene(drawing(state), state.chart.view, state.selected, state.is_route)


@memoize_last
def _scene(report: Report, view: View, selected: int | None, needs_selecting: bool) -> _Scene:
    paths: defaultdict[str, list[list[Point]]] = defaultdict(list)
    for path in report.paths:
        if path.role == "area":
            paths["area"] += trace_ring(path.lines, view)
        elif path.role != "limit" or view.zoom >= _LIMITS_ZOOM:
            paths[path.role] += trace(path.lines, view)
    runs = [run for role, runs in paths.items() if role not in _BACKGROUND for run in runs]
    space = LabelSpace(view, runs)
    marks = place_marks(report.marks, view, space, selected, needs_selecting)
    lats = [lat for lat, _ in chain(*runs, _points_off_the_lines(report))]
    return _Scene(json.dumps({"paths": paths, "marks": marks}), space, _better_view(view, lats))


def _points_off_the_lines(report: Report) -> list[Point]:
    """The marks, less the waypoints, which may be many and which the lines pass through."""
    positions = (mark.position for mark in report.marks if mark.role != "waypoint")
    return [(position.lat_deg, position.lon_deg) for position in positions]


def _better_view(view: View, lats: list[float]) -> str:
    pole = {"north": 1, "south": -1}.get(VIEW_NAMES[view.choice], 0)
    highest = max(lats, key=abs, default=0.0)
    towards_pole = max((pole * lat for lat in lats), default=0.0)
    if _is_gnomonic(view) or towards_pole > _POLAR_DEG:
        return ""
    if abs(highest) > _POLAR_DEG:
        return "north" if highest > 0 else "south"
    return "mercator" if towards_pole < 0 else ""
