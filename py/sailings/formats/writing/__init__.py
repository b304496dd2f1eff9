"""Saving a route as a file, with notes on whatever the format changes or drops."""

import re
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from sailings.errors import InputError, located
from sailings.formats.catalogue import writer_of
from sailings.formats.common.export import ExportPlan, Writer
from sailings.formats.decoding.limits import check_points
from sailings.formats.writing.losses import added_note, loss_notes, written_tolerance
from sailings.formats.writing.names import file_stem, with_names
from sailings.geodesy import WGS84, Ellipsoid, Geodesic
from sailings.jobs import Job, each, stage
from sailings.navigation.routes.editing import on_leg_to
from sailings.navigation.routes.passage import lay_off
from sailings.navigation.routes.route import MOST_POINTS, Route
from sailings.navigation.routes.schedule import Schedule, Voyage
from sailings.navigation.routes.thinning import Fit, fitting
from sailings.navigation.tracks.legs import rhumb_legs_within
from sailings.notation.tokens import quoted
from sailings.notation.voyage import read_voyage
from sailings.notes import Note, warning

DEFAULT_TOLERANCE_M = 185.2  # 0.1 NM
PLOTTER_POINTS = 50
_A_SLICE = 200


class Export(NamedTuple):
    """A file. If it is too long for some plotters, its last note says so and `fit` would do."""

    data: bytes
    name: str
    media_type: str
    notes: list[Note]
    fit: Fit | None = None


def write_route(
    route: Route,
    format: str,
    earth: Ellipsoid = WGS84,
    tolerance_m: float = DEFAULT_TOLERANCE_M,
    fields: Mapping[str, str] = {},
    name_length: int | None = None,
    streamed: bool = False,
) -> Job[Export]:
    """The route in a format of WRITERS, sailed as the text of the route tool's `fields` says.

    Where that cannot mark a great-circle leg, waypoints are added so that the rhumb lines between
    them stay within `tolerance_m` of it. An RTZ route is given the name of its file, unless it is
    `streamed` and so has none.
    """
    writer = writer_of(format)
    if not route.waypoints:
        raise InputError("The route has no waypoints to save.")
    check_points(len(route.waypoints))
    voyage, given = read_voyage(fields), route
    notes = loss_notes(route, voyage, writer, earth)
    if "line" not in writer.holds and route.has_great_circles:
        route = yield from stage(_with_points_added(route, earth, tolerance_m), 0, 0.3)
        added = len(route.waypoints) - len(given.waypoints)
        notes.insert(0, added_note(writer.name, added, tolerance_m))
    naming = with_names(route, name_length, writer.is_for_plotters, notes)
    route = yield from stage(naming, 0.3, 0.3)
    stem = re.sub(r"[^\w-]+", "-", route.name).strip("-")[:60] or "route"
    if writer.is_for_ecdis and not streamed:
        stem = file_stem(route.name)
        if route.name not in ("", stem):
            text = f"An ECDIS needs the route named as its file, so both are {quoted(stem)}."
            notes.append(Note(text))
        route = replace(route, name=stem)

    schedule = yield from stage(_schedule(route, writer, earth, voyage), 0.3, 0.4)
    plan = ExportPlan(route, earth, tolerance_m, voyage, schedule, notes)
    data, fit = (yield from stage(writer.write(plan), 0.4, 0.9)), None
    if writer.is_for_plotters and len(route.waypoints) > PLOTTER_POINTS:
        fit = yield from stage(fitting(given, earth, PLOTTER_POINTS), 0.9, 1)
        notes.append(_length_note(len(route.waypoints), fit))
    return Export(data, stem + writer.extension, writer.media_type, notes, fit)


def _schedule(
    route: Route, writer: Writer, earth: Ellipsoid, voyage: Voyage
) -> Job[Schedule | None]:
    """The times along the legs that the file will have, or None if there is nothing to say."""
    is_timed = voyage.departure or voyage.speed_kn or route.has("speed_kn") or route.has("stay_s")
    if not is_timed or "speed_kn" not in writer.holds:
        return None
    if "line" not in writer.holds:
        waypoints = yield from each(
            route.waypoints, lambda w: w if w.line == "rhumb" else replace(w, line="rhumb")
        )
        route = replace(route, waypoints=tuple(waypoints))
    return Schedule.of((yield from lay_off(route, earth)), voyage)


def _with_points_added(route: Route, earth: Ellipsoid, tolerance_m: float) -> Job[Route]:
    """The route with waypoints along its great circles, named GC 3.1, GC 3.2 and so on."""
    waypoints = [route.waypoints[0]]
    for leg, (start, end) in enumerate(pairwise(route.waypoints), 1):
        if end.line == "geodesic":
            line = Geodesic.between(start.position, end.position, earth)
            with located(f"Leg {leg}"):
                between = rhumb_legs_within(line, tolerance_m)[1:-1]
            waypoints += [on_leg_to(end, at, f"GC {leg}.{n}") for n, at in enumerate(between, 1)]
            if len(waypoints) + len(route.waypoints) - leg > MOST_POINTS:
                raise InputError(
                    f"Following the great circles so closely takes more than {MOST_POINTS:,} "
                    "waypoints. Allow a wider tolerance, or save the route as RTZ."
                )
        if end.line == "geodesic" or not leg % _A_SLICE:
            yield leg / len(route.waypoints)
        waypoints.append(end)
    return replace(route, waypoints=tuple(waypoints))


def _length_note(points: int, fit: Fit | None) -> Note:
    note = f"The route has {points:,} points, and some plotters take only {PLOTTER_POINTS}."
    if not fit:
        return warning(f"{note} No tolerance brings it within that.")
    how = "Thinned to" if fit.thinned else "With a tolerance of"
    return warning(f"{note} {how} {written_tolerance(fit.tolerance_m)} it has {fit.points}.")
