"""What the chart shows of a report: its lines and marks, and the window that holds them."""

import json
from collections import defaultdict
from contextlib import suppress
from typing import TYPE_CHECKING

from sailings.errors import InputError
from sailings.geodesy import Position
from sailings.notation.style import UNITS_M
from sailings.report import Report
from sailings_page.answer.batches import drawing
from sailings_page.chart import marking
from sailings_page.chart.tracing import Point, View, Window, extent, trace
from sailings_page.desk import desk
from sailings_page.form import fields
from sailings_page.memory import remembered
from sailings_page.state import Screen, State

if TYPE_CHECKING:
    from sailings.world.places import Entry
    from sailings_page.chart.names import Name

_POLAR_DEG = 78  # past this, Mercator stretches a track out of all proportion
_LIMITS_ZOOM = 8  # below this, cross-track limits would only blur the line


def live_parts(state: State) -> Screen:
    """All that a drag changes."""
    chosen, is_guarded = desk(state).chosen(state), desk(state).is_editable
    scene, better = _scene(drawing(state), state.chart.view, chosen, is_guarded)
    return {
        ("chart", "scene"): scene,
        ("polar-offer", "hidden"): not better,
        ("polar-offer", "value"): better,
        ("polar-offer", "textContent"): "Back to Mercator"
        if better == "mercator"
        else "Use polar view",
    }


def parts(state: State) -> Screen:
    screen: Screen = {
        ("", "data-chart-only"): "" if state.chart.fills_screen and not state.is_printing else None,
        ("fill-screen", "aria-pressed"): str(state.chart.fills_screen).lower(),
    }
    with suppress(InputError):
        earth, units = fields.earth(state), fields.style(state).units
        figure = {
            "isEarth": earth.is_earth,
            "radius": earth.equatorial_radius_m,
            "eccentricitySquared": earth.eccentricity_squared,
            "unit": units,
            "unitMetres": UNITS_M[units],
        }
        screen["chart", "figure"] = json.dumps(figure)
    screen["chart", "names"] = json.dumps([name.drawn() for name in _names(state)])
    return screen | live_parts(state)


def window(state: State) -> Window | None:
    report, pole = drawing(state), state.chart.view.pole
    points = _points_off_the_lines(report)
    for path in report.paths:
        if path.role != "limit":
            points += [point for run in trace(path.lines, View(pole, 1)) for point in run]
    return extent(points, pole)


def port_at(state: State, position: Position) -> "Entry | None":
    """The labelled port under a tap."""
    from sailings_page.chart import names

    return names.port_at(_names(state), state.chart.view, position)


def _names(state: State) -> list["Name"]:
    with suppress(InputError):
        if state.chart.has_names and fields.earth(state).is_earth:
            from sailings_page.chart import names

            return names.choose(state.chart.view, drawing(state).marks)
    return []


@remembered
def _scene(report: Report, view: View, chosen: int | None, is_guarded: bool) -> tuple[str, str]:
    paths: defaultdict[str, list[list[Point]]] = defaultdict(list)
    for path in report.paths:
        if path.role != "limit" or view.zoom >= _LIMITS_ZOOM:
            paths[path.role] += trace(path.lines, view)
    marks = marking.place(report.marks, view, chosen, is_guarded)
    lats = [lat for runs in paths.values() for run in runs for lat, _ in run]
    lats += [lat for lat, _ in _points_off_the_lines(report)]
    return json.dumps({"paths": paths, "marks": marks}), _better_view(view.pole, lats)


def _points_off_the_lines(report: Report) -> list[Point]:
    """The marks, less the waypoints, which may be many and which the lines pass through."""
    positions = (mark.position for mark in report.marks if mark.role != "waypoint")
    return [(position.lat_deg, position.lon_deg) for position in positions]


def _better_view(pole: int, lats: list[float]) -> str:
    highest = max(lats, key=abs, default=0.0)
    if abs(highest) > _POLAR_DEG and pole * highest <= 0:
        is_served = pole and max(pole * lat for lat in lats) > _POLAR_DEG
        return "" if is_served else "north" if highest > 0 else "south"
    return "mercator" if pole and lats and max(pole * lat for lat in lats) < 0 else ""
