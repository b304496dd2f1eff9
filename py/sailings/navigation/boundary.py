"""A boundary: areas with their holes, and open lines, with a kind of line for each edge."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from sailings.geodesy import Position
from sailings.navigation.routes.route import Route


class Corner(NamedTuple):
    """`line` is the kind of the edge that arrives here, or "" where the source does not say.

    So on the first corner of a closed outline it is that of the closing edge.
    """

    position: Position
    name: str = ""
    line: str = ""


class Outline(NamedTuple):
    """An area or a hole is closed, and does not repeat its first corner.

    A hole follows the area that it is in. A "line" is open, though `area` will close it.
    """

    kind: Literal["area", "hole", "line"]
    corners: Sequence[Corner]
    name: str = ""

    @property
    def is_closed(self) -> bool:
        return self.kind != "line"


class Boundary(NamedTuple):
    """`datum` is as in a Route."""

    outlines: Sequence[Outline]
    datum: str = ""

    @property
    def corners(self) -> list[Corner]:
        return [corner for outline in self.outlines for corner in outline.corners]

    def closed(self) -> "Boundary":
        """With each open line made an area, if it has the corners for one."""
        outlines = [
            one._replace(kind="area") if one.kind == "line" and len(one.corners) > 2 else one
            for one in self.outlines
        ]
        return self._replace(outlines=outlines)


def outline_through(
    corners: Sequence[Corner], kind: Literal["area", "hole", "line"] = "line", name: str = ""
) -> Outline:
    """An outline from corners as they are written. One that ends where it began is closed."""
    if len(corners) > 3 and corners[0].position == corners[-1].position:
        corners = [corners[0]._replace(line=corners[-1].line), *corners[1:-1]]
        kind = "area" if kind == "line" else kind
    return Outline(kind, tuple(corners), name)


def outline_of(route: Route) -> Outline:
    return outline_through(corners_of(route))


def corners_of(route: Route) -> list[Corner]:
    """A route's legs are rhumb lines by default, which says something only beside great circles.

    Where waypoints give their kinds one by one, the others say nothing.
    """
    waypoints = route.waypoints
    is_mixed = route.has_great_circles and not any(one.is_line_given for one in waypoints)
    return [
        Corner(one.position, one.name, one.line if one.is_line_given or (is_mixed and n) else "")
        for n, one in enumerate(waypoints)
    ]
