"""What the chart shows of a report: its lines and marks, and the window that holds them."""

import json
from collections import defaultdict
from contextlib import suppress
from copy import copy
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple

from sailings.errors import InputError
from sailings.geodesy import Position
from sailings.notation.units import UNITS_M
from sailings.report import Report
from sailings_page.answer.batches import drawing
from sailings_page.chart import dragging, marking
from sailings_page.chart.room import Room
from sailings_page.chart.tracing import extent, trace
from sailings_page.form import fields
from sailings_page.memory import remembered
from sailings_page.projections import Azimuthal, Point, centred_on
from sailings_page.state import Screen, State
from sailings_page.view import CHOICES, View, Window

if TYPE_CHECKING:
    from sailings.world.places import Entry
    from sailings_page.chart.names import Name

_POLAR_DEG = 78  # past this, Mercator stretches a track out of all proportion
_LIMITS_ZOOM = 8  # below this, cross-track limits would only blur the line
_TOO_LONG = "Too long for a gnomonic chart: shown stereographic."


class _Scene(NamedTuple):
    """As drawing.js takes it, with the room that it leaves and any view that would suit it more."""

    drawn: str
    room: Room
    better: str


def live_parts(state: State) -> Screen:
    """All that a drag changes."""
    if not state.is_dragging:
        return {("chart", "scene"): _settled(state).drawn}
    return {("chart", "scene"): dragging.scene(drawing(state), state.chart.view)}


def parts(state: State) -> Screen:
    view, better = state.chart.view, _settled(state).better
    is_too_long = _is_gnomonic(view) and isinstance(view.plane, Azimuthal) and view.plane.eye
    screen: Screen = {
        ("", "data-chart-only"): "" if state.chart.fills_screen and not state.is_printing else None,
        ("fill-screen", "aria-pressed"): str(state.chart.fills_screen).lower(),
        ("chart-note", "textContent"): _TOO_LONG if is_too_long else "",
        ("polar-offer", "hidden"): not better,
        ("polar-offer", "value"): better,
        ("polar-offer", "textContent"): "Back to Mercator"
        if better == "mercator"
        else "Use polar view",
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
    """What holds the whole drawing. A gnomonic chart is centred on it anew."""
    report, view = drawing(state), state.chart.view
    whole = View(0, 1) if _is_gnomonic(view) else View(view.choice, 1, plane=view.plane)
    points = _points_off_the_lines(report)
    for path in report.paths:
        if path.role != "limit":
            points += chain.from_iterable(trace(path.lines, whole))
    return extent(points, centred_on(points) if points and _is_gnomonic(view) else view.plane)


def port_at(state: State, position: Position) -> "Entry | None":
    """The labelled port under a tap."""
    from sailings_page.chart import names

    return names.port_at(_names(state), state.chart.view, position)


def _is_gnomonic(view: View) -> bool:
    return CHOICES[view.choice] == "gnomonic"


def _names(state: State) -> list["Name"]:
    with suppress(InputError):
        if state.chart.has_names and fields.earth(state).is_earth:
            return _names_within(state.chart.view, _settled(state).room)
    return []


@remembered
def _names_within(view: View, room: Room) -> list["Name"]:
    from sailings_page.chart import names

    left = copy(room)
    left.taken = list(room.taken)
    return names.choose(view, left)


def _settled(state: State) -> _Scene:
    chosen, is_guarded = state.chosen, state.is_route
    return _scene(drawing(state), state.chart.view, chosen, is_guarded)


@remembered
def _scene(report: Report, view: View, chosen: int | None, is_guarded: bool) -> _Scene:
    paths: defaultdict[str, list[list[Point]]] = defaultdict(list)
    for path in report.paths:
        if path.role != "limit" or view.zoom >= _LIMITS_ZOOM:
            paths[path.role] += trace(path.lines, view)
    runs = [run for role, runs in paths.items() if role != "limit" for run in runs]
    room = Room(view, runs)
    marks = marking.place(report.marks, view, room, chosen, is_guarded)
    lats = [lat for lat, _ in chain(*runs, _points_off_the_lines(report))]
    return _Scene(json.dumps({"paths": paths, "marks": marks}), room, _better_view(view, lats))


def _points_off_the_lines(report: Report) -> list[Point]:
    """The marks, less the waypoints, which may be many and which the lines pass through."""
    positions = (mark.position for mark in report.marks if mark.role != "waypoint")
    return [(position.lat_deg, position.lon_deg) for position in positions]


def _better_view(view: View, lats: list[float]) -> str:
    pole = {"north": 1, "south": -1}.get(CHOICES[view.choice], 0)
    highest = max(lats, key=abs, default=0.0)
    if abs(highest) > _POLAR_DEG and pole * highest <= 0 and not _is_gnomonic(view):
        is_served = pole and max(pole * lat for lat in lats) > _POLAR_DEG
        return "" if is_served else "north" if highest > 0 else "south"
    return "mercator" if pole and lats and max(pole * lat for lat in lats) < 0 else ""
