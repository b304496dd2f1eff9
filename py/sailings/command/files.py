"""Route files, read from a path or standard input and written to standard output."""

import sys
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from typing import IO

from sailings.command import console
from sailings.errors import InputError, blaming
from sailings.formats.common.found import Found, listed
from sailings.formats.decoding.limits import MOST_BYTES
from sailings.jobs import finish
from sailings.navigation.route import Route
from sailings.notation.quantities import read_distance
from sailings.notation.tokens import quoted
from sailings.report.tool import Form


def opened(path: str) -> AbstractContextManager[IO[bytes]]:
    if path == "-":
        return nullcontext(sys.stdin.buffer)
    try:
        return open(path, "rb")
    except OSError as error:
        raise InputError(f"Cannot read “{path}”: {error.strerror}.") from None


def open_route(options: Mapping[str, str]) -> Found:
    """The route that --file, --route and --encoding name."""
    from sailings.formats.reading import read_routes

    with blaming("file"), opened(options["file"]) as file:
        # One byte past the limit is enough to have the file refused.
        routes = finish(read_routes(file.read(MOST_BYTES + 1), options.get("encoding")))
    if "route" in options:
        return _chosen(routes, options["route"].strip())
    if len(routes) == 1:
        return routes[0]
    note = f"The first of {len(routes):,} routes is used. Choose with --route: {_menu(routes)}."
    return routes[0]._replace(notes=[note, *routes[0].notes])


def describe(found: Found) -> str:
    count = len(found.route.waypoints)
    name = f" {quoted(found.route.name)}" if found.route.name else ""
    return f"{found.kind}{name} ({count:,} point{'s' * (count != 1)})"


def _menu(routes: Sequence[Found]) -> str:
    return listed((f"{n} for {describe(found)}" for n, found in enumerate(routes, 1)), most=20)


def _chosen(routes: Sequence[Found], which: str) -> Found:
    """A route by its number, or else by a name that it shares with no other."""
    meant = [found for number, found in enumerate(routes, 1) if which == str(number)]
    meant = meant or [found for found in routes if found.route.name.lower() == which.lower()]
    if len(meant) == 1:
        return meant[0]
    how_many = "More than one route is" if meant else "No route is"
    raise InputError(f"{how_many} called {quoted(which)}. Give {_menu(routes)}.", "route")


def export(route: Route, form: Form, options: Mapping[str, str]) -> list[str]:
    """Write the file that --export and --tolerance ask for, and give the notes on it."""
    from sailings.formats.writing import DEFAULT_TOLERANCE_M, write_route

    tolerance_m = DEFAULT_TOLERANCE_M
    if "tolerance" in options:
        with blaming("tolerance"):
            tolerance_m = read_distance(options["tolerance"], form.style.units)
            if not tolerance_m:
                raise InputError("The tolerance must be more than zero.")
    with blaming("export"):
        file = finish(write_route(route, options["export"], form.earth, tolerance_m))
    console.send(file.data)
    return file.notes
