"""The text of a `points` field, read and written."""

from sailings.errors import InputError
from sailings.formats.common.found import Found
from sailings.formats.decoding.limits import Tally, check_size
from sailings.formats.tables.reader import Source, read_table
from sailings.formats.tables.rows import split_lines
from sailings.formats.tables.waypoint_lines import write_written
from sailings.jobs import finish
from sailings.navigation.route import Route


def read_points(text: str) -> Route:
    """One position a line, with or without a name, or cells pasted from a spreadsheet."""
    return find_points(text).route


def find_points(text: str) -> Found:
    """The route of `read_points`, with notes on how it was read and any fields that it gives."""
    check_size(len(text))
    lines = split_lines(text.removeprefix("\ufeff"))
    found = finish(read_table(Source(lines, typed=True), Tally()))
    if len(found) > 1:
        raise InputError(f"These rows are of {len(found)} routes. Keep the rows of just one.")
    return found[0]._replace(notes=[])


def write_points(route: Route, notation: str | None = None) -> str:
    """Text that `read_points` reads back as exactly these waypoints."""
    return "\n".join(write_written(waypoint, notation) for waypoint in route.waypoints)
