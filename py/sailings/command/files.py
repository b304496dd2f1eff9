"""Route files, read from a path or standard input and written to standard output."""

import re
import sys
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from pathlib import PurePath
from typing import IO

from sailings.command import console
from sailings.errors import InputError, blaming
from sailings.formats.boundaries import as_boundaries, boundary_notes
from sailings.formats.common.imported import ImportedRoute, listed
from sailings.formats.decoding.limits import MOST_BYTES
from sailings.jobs import finish
from sailings.notation.measures import read_distance
from sailings.notation.tokens import quoted
from sailings.notation.units import UNITS_M
from sailings.notes import Note, warning
from sailings.report import Report


def opened(path: str) -> AbstractContextManager[IO[bytes]]:
    if path == "-":
        return nullcontext(sys.stdin.buffer)
    try:
        return open(path, "rb")
    except OSError as error:
        raise InputError(f"Cannot read “{path}”: {error.strerror}.") from None


def open_route(options: Mapping[str, str], is_boundary: bool) -> ImportedRoute:
    """The route that --file, --route and --encoding name. A boundary has all its parts."""
    from sailings.formats.reading import read_routes

    with blaming("file"), opened(options["file"]) as file:
        # One byte past the limit is enough to have the file refused.
        routes = finish(read_routes(file.read(MOST_BYTES + 1), options.get("encoding")))
    if "route" in options:
        chosen = _chosen(routes, options["route"].strip())
        return chosen._replace(notes=boundary_notes(chosen)) if is_boundary else chosen
    first, *others = as_boundaries(routes) if is_boundary else routes
    if not others:
        return first
    used = "boundaries" if is_boundary else "routes"
    note = f"The first of {len(others) + 1:,} {used} is used. Choose with --route: {_menu(routes)}."
    return first._replace(notes=[warning(note), *first.notes])


def describe(imported: ImportedRoute) -> str:
    name = f" {quoted(imported.route.name)}" if imported.route.name else ""
    return f"{imported.kind}{name} ({imported.size})"


def _menu(routes: Sequence[ImportedRoute]) -> str:
    return listed((f"{n} for {describe(one)}" for n, one in enumerate(routes, 1)), most=20)


def _chosen(routes: Sequence[ImportedRoute], which: str) -> ImportedRoute:
    """A route by its number, or else by a name that it shares with no other."""
    meant = [one for number, one in enumerate(routes, 1) if which == str(number)]
    meant = meant or [one for one in routes if one.route.name.lower() == which.lower()]
    if len(meant) == 1:
        return meant[0]
    how_many = "More than one route is" if meant else "No route is"
    raise InputError(f"{how_many} called {quoted(which)}. Give {_menu(routes)}.", "route")


def unscheduled(imported: ImportedRoute) -> ImportedRoute:
    """Without its own speeds and stays, for when one speed or an arrival is to govern it all."""
    waypoints = imported.route.waypoints
    had_any = any(waypoint.speed_kn or waypoint.stay_s for waypoint in waypoints)
    if had_any:
        waypoints = tuple(replace(one, speed_kn=None, stay_s=None) for one in waypoints)
    note = "The file's speeds and stays are set aside: --speed or --arrival governs every leg."
    if had_any or "speed" in imported.fields:
        imported = imported.noted([warning(note)])
    fields = {key: text for key, text in imported.fields.items() if key not in ("speed", "arrival")}
    return imported._replace(route=replace(imported.route, waypoints=waypoints), fields=fields)


def export(report: Report, options: Mapping[str, str]) -> list[Note]:
    """Write the file that --export and its options ask for, and give the notes on it."""
    from sailings.formats.catalogue import writer_of
    from sailings.formats.edit_notes import leg_change_notes
    from sailings.formats.writing import DEFAULT_TOLERANCE_M, write_route
    from sailings.navigation.routes.thinning import thin

    if report.route is None:
        raise InputError("This answer has no route to save.", "export")
    route, notes = report.route(), []
    thin_m = _distance_m(options, "thin", report)
    if thin_m:
        whole, route = route, finish(thin(route, report.earth, thin_m))
        counts = f"{len(whole.waypoints):,} waypoints to {len(route.waypoints):,}"
        notes += [Note(f"Thinned from {counts}."), *leg_change_notes(whole, route)]
    tolerance_m = _distance_m(options, "tolerance", report) or thin_m or DEFAULT_TOLERANCE_M
    name_length = _name_length(options["name-length"]) if "name-length" in options else None
    format, path = options["export"], PurePath(options.get("output", "-"))
    with blaming("export"):
        writer = writer_of(format)
    if writer.is_for_ecdis and path.suffix.lower() == writer.extension:
        if route.name not in ("", path.stem):
            text = f"An ECDIS needs the route named as its file, so it is {quoted(path.stem)}."
            notes.append(Note(text))
        route = replace(route, name=path.stem)
    with blaming("export"):
        job = write_route(
            route, format, report.earth, tolerance_m, report.inputs, name_length, streamed=True
        )
        file = finish(job)
    console.send(file.data)
    if file.fit:
        option = "thin" if file.fit.thinned else "tolerance"
        advice = f" Give --{option}={file.fit.tolerance_m / UNITS_M['NM']:g}NM."
        file.notes[-1] = replace(file.notes[-1], text=file.notes[-1].text + advice)
    return notes + file.notes


def _distance_m(options: Mapping[str, str], name: str, report: Report) -> float | None:
    if name not in options:
        return None
    with blaming(name):
        if not (distance_m := read_distance(options[name], report.style.units)):
            raise InputError("The tolerance must be more than zero.")
    return distance_m


def _name_length(text: str) -> int:
    if not re.fullmatch(r"[1-9][0-9]{0,3}", text.strip()):
        raise InputError("Give a whole number of characters, such as 6.", "name-length")
    return int(text)
