"""The text of a `points` field, read and written."""

from sailings.errors import InputError
from sailings.formats.boundaries import as_boundaries, datum_comment, has_outlines, read_outlines
from sailings.formats.common.imported import ImportedRoute
from sailings.formats.decoding.limits import Tally, check_size
from sailings.formats.layout import read_text
from sailings.geodesy import WGS84, Ellipsoid
from sailings.jobs import finish
from sailings.navigation.routes.route import Route
from sailings.notation.waypoints import format_waypoint


def read_points(text: str, earth: Ellipsoid = WGS84) -> Route:
    """A position or a port on each line, cells pasted from a spreadsheet, or running text."""
    return find_points(text, earth).route


def find_points(text: str, earth: Ellipsoid = WGS84) -> ImportedRoute:
    """The route of `read_points`, with notes on how it was read and any fields that it gives."""
    first, *others = _read(text, earth)
    if others and first.whole:
        count = len(first.whole)
        raise InputError(f"This text gives {count} areas or lines. Keep just one of them.")
    if others:
        raise InputError(f"These rows are of {len(others) + 1} routes. Keep the rows of just one.")
    # How the points are joined is for the tool to say.
    return first._replace(notes=[note for note in first.notes if note.topic != "kind of line"])


def find_boundary(text: str, earth: Ellipsoid = WGS84) -> ImportedRoute:
    """The same text as one boundary, with all its parts."""
    if not text.lstrip().startswith(("{", "<")):
        routes = _read(text, earth)
    else:  # the text of a file, such as GeoJSON
        from sailings.formats.reading import read_routes

        routes = finish(read_routes(text.encode("utf-8-sig", "replace")))
    first, *others = as_boundaries(routes)
    if others:
        raise InputError(f"This text has {len(others) + 1} boundaries. Keep just one of them.")
    return first


def _read(text: str, earth: Ellipsoid) -> list[ImportedRoute]:
    check_size(len(text))
    text = text.removeprefix("\ufeff")
    if has_outlines(text):
        return finish(read_outlines(text, Tally(), earth))
    return finish(read_text(text, Tally(), True, earth))


def write_points(route: Route, notation: str | None = None) -> str:
    """Text that `read_points` reads back as exactly these waypoints, on this datum."""
    lines = (format_waypoint(waypoint, notation) for waypoint in route.waypoints)
    return "\n".join([*datum_comment(route.datum), *lines])
