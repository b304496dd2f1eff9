"""The text of a `points` field, read and written."""

from sailings.errors import InputError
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
    check_size(len(text))
    first, *others = finish(read_text(text.removeprefix("\ufeff"), Tally(), True, earth))
    if others and first.kind == others[0].kind:
        raise InputError(f"These rows are of {len(others) + 1} routes. Keep the rows of just one.")
    if others:
        raise InputError(f"This text gives {len(others)} areas or lines. Keep just one of them.")
    # How the points are joined is for the tool to say.
    return first._replace(notes=[note for note in first.notes if note.topic != "kind of line"])


def write_points(route: Route, notation: str | None = None) -> str:
    """Text that `read_points` reads back as exactly these waypoints."""
    return "\n".join(format_waypoint(waypoint, notation) for waypoint in route.waypoints)
