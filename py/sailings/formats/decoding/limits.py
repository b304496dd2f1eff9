"""How much a file may hold. Past any of these it is refused at once."""

from sailings.errors import InputError
from sailings.navigation.routes.route import MOST_POINTS

MOST_BYTES = 50_000_000
MOST_MEMBERS = 1_000
DEEPEST = 64
# Arrays and objects in JSON. A point takes four, and each takes far more memory than its text.
MOST_CONTAINERS = 2_000_000
# The longest line of a table, and the longest single tag or comment in XML.
LONGEST = 1_000_000


def check_size(size: int, when: str = "") -> None:
    if size > MOST_BYTES:
        raise InputError(f"The file is larger than the limit of {MOST_BYTES // 10**6} MB{when}.")


def check_points(count: int, things: str = "points") -> None:
    if count > MOST_POINTS:
        raise InputError(f"There are more {things} than the limit of {MOST_POINTS:,}.")


def check_depth(depth: int) -> None:
    if depth > DEEPEST:
        raise InputError(f"The file is nested deeper than the limit of {DEEPEST} levels.")


class Tally:
    """What one file has used of its limits, over all the routes, sheets and files inside it.

    Loose points are counted apart from the points of lines, since many files give a route as both.
    """

    def __init__(self) -> None:
        self.on_lines = self.loose = self.unzipped = 0

    def count_point(self, loose: bool = False) -> None:
        if loose:
            self.loose += 1
        else:
            self.on_lines += 1
        check_points(self.loose if loose else self.on_lines)

    def count_unzipped(self, size: int) -> None:
        self.unzipped += size
        check_size(self.unzipped, " once unzipped")
