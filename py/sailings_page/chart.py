"""Putting a report's lines and marks on the chart, and choosing what the chart shows."""

import json
from collections import defaultdict

from sailings.geodesy import Ellipsoid
from sailings.notation.style import UNITS_M
from sailings.report import Report
from sailings_page import marking
from sailings_page.dom import Element, bridge, part
from sailings_page.tracing import Point, View, Window, extent, trace

_POLAR_DEG = 78  # past this, Mercator stretches a track out of all proportion

_report = Report([])
_figure: tuple[Ellipsoid, str] | None = None
_fitted: Window | None = None  # what the chart was last fitted to
_is_moved = False  # by the user, since then


def show(report: Report, fit: bool) -> None:
    global _report, _figure
    _report = report
    if report.tool and _figure != (report.earth, report.style.units):
        earth, units = _figure = report.earth, report.style.units
        figure = {
            "isEarth": earth.is_earth,
            "radius": earth.equatorial_radius_m,
            "eccentricitySquared": earth.eccentricity_squared,
            "unit": units,
            "unitMetres": UNITS_M[units],
        }
        bridge.chart.setFigure(json.dumps(figure))
    if fit:
        _fit(only_if_new=True)
    redraw()


def view() -> View:
    return View(*json.loads(bridge.chart.view()))


def redraw() -> None:
    seen = view()
    paths: defaultdict[str, list[list[Point]]] = defaultdict(list)
    for path in _report.paths:
        paths[path.role] += trace(path.lines, seen)
    selected = next((t.worst for t in _report.tables if _report.tool == "route"), None)
    marks = marking.place(_report.marks, seen, selected)
    bridge.chart.draw(json.dumps({"paths": paths, "marks": marks}))
    _offer_view(seen.pole, [lat for runs in paths.values() for run in runs for lat, _ in run])


def _points_off_the_lines() -> list[Point]:
    """The marks, less the waypoints, which may be many and which the lines pass through."""
    positions = (mark.position for mark in _report.marks if mark.role != "waypoint")
    return [(position.lat_deg, position.lon_deg) for position in positions]


def _fit(only_if_new: bool = False) -> None:
    """`only_if_new` leaves the user's own view alone while the drawing stays where it was."""
    global _fitted, _is_moved
    pole = view().pole
    points = _points_off_the_lines()
    for path in _report.paths:
        points += [point for run in trace(path.lines, View(pole, 1)) for point in run]
    window = extent(points, pole)
    if window and not (only_if_new and window == _fitted):
        _fitted, _is_moved = window, False
        bridge.chart.fit(*window)


def fit(_: Element = None) -> None:
    _fit()
    redraw()


def moved() -> None:
    hold_still()
    redraw()


def hold_still() -> None:
    """Keep the present view through a change of size, as when the user is working on it."""
    global _is_moved
    _is_moved = True


def resized() -> None:
    if not _is_moved:
        _fit()
    redraw()


def _offer_view(pole: int, lats: list[float]) -> None:
    lats += [lat for lat, _ in _points_off_the_lines()]
    highest = max(lats, key=abs, default=0.0)
    better = ""
    if abs(highest) > _POLAR_DEG and pole * highest <= 0:
        is_served = pole and max(pole * lat for lat in lats) > _POLAR_DEG
        better = "" if is_served else "north" if highest > 0 else "south"
    elif pole and lats and max(pole * lat for lat in lats) < 0:
        better = "mercator"
    offer = part("polar-offer")
    if offer.value != better:
        offer.value, offer.hidden = better, not better
        offer.textContent = "Back to Mercator" if better == "mercator" else "Use polar view"


def take_view(offer: Element) -> None:
    bridge.chart.setProjection(offer.value)
