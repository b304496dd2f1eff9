"""The boundaries that a file holds, and a boundary as the text of a `points` field.

    [area "Firing range"]
    54, 4
    55, 4 [geodesic]
    55, 5
    [hole]
    ...

A heading begins an area, a hole in the area before it, or an open line.
"""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from sailings.errors import InputError
from sailings.formats.common.imported import ImportedRoute
from sailings.formats.decoding.limits import Tally
from sailings.formats.decoding.text import split_lines
from sailings.formats.layout import read_table
from sailings.formats.tables.source import text_source
from sailings.formats.tables.stated.statements import is_statement
from sailings.formats.tables.unheaded.lines import is_empty
from sailings.geodesy import WGS84, Ellipsoid
from sailings.jobs import Job
from sailings.navigation.boundary import Boundary, Outline, corners_of, outline_of, outline_through
from sailings.navigation.routes.route import Waypoint
from sailings.notation.waypoints import format_waypoint
from sailings.notes import Note

# [area], or [hole "Island"], on a line of its own
_HEADING = re.compile(
    r"(?i)(?<![^\r\n])[ \t]*+\[(area|hole|line)"
    r'(?: ++("(?:[^"\\\r\n]|\\["\\])*+"))?\][ \t]*+(?:\r\n?|\n|\Z)'
)


def boundary_of(imported: ImportedRoute) -> Boundary:
    return Boundary(imported.outlines or [outline_of(imported.route)], imported.route.datum)


def as_boundaries(routes: Sequence[ImportedRoute]) -> list[ImportedRoute]:
    """What there is to choose from in a file, where the parts of one boundary are one choice."""
    wholes: dict[int, ImportedRoute] = {}
    for one in routes:
        whole = one._replace(outlines=one.whole or one.outlines, notes=boundary_notes(one))
        wholes.setdefault(id(one.whole or one), whole)
    return list(wholes.values())


def boundary_notes(imported: ImportedRoute) -> list[Note]:
    """How the points are joined is for the tool to say."""
    return [note for note in imported.notes if note.topic not in ("route only", "kind of line")]


def has_outlines(text: str) -> bool:
    return "]" in text and bool(_HEADING.search(text))


def read_outlines(text: str, tally: Tally, earth: Ellipsoid = WGS84) -> Job[list[ImportedRoute]]:
    """A route along each outline. Any points before the first heading are an area."""
    above, *rest = _HEADING.split(text)
    sections: list[Any] = list(zip(rest[::3], rest[1::3], rest[2::3], strict=True))
    lines = [line for line in split_lines(above) if line.strip()]
    titles = [line for line in lines if is_empty(line) or is_statement(line)]
    if titles != lines:
        sections.insert(0, ("area", None, above))
    routes, whole = [], list[Outline]()
    for number, (word, string, points) in enumerate(sections, 1):
        kind, name = word.lower(), json.loads(string or '""', strict=False)
        where = f"Part {number:,}"
        if kind == "hole" and not (whole and whole[-1].is_closed):
            raise InputError(f"{where} is a hole, so it must follow its [area].")
        if all(map(is_empty, split_lines(points))):
            raise InputError(f"{where} has no positions under its heading.")
        source = text_source(points, "Boundary")._replace(noun=f"{where}, line", earth=earth)
        one, *others = yield from read_table(source._replace(typed=True, titles=titles), tally)
        if others or one.whole:
            raise InputError(f"{where} has the rows of several parts. Give each a heading.")
        corners = one.outlines[0].corners if one.outlines else corners_of(one.route)
        if one.outlines and one.outlines[0].is_closed and kind == "line":
            kind = "area"
        whole.append(outline_through(corners, kind, name))
        route = replace(one.route, name=name)
        routes.append(one._replace(route=route, outlines=whole[-1:], whole=whole))
    # What is said of one part is said of the whole.
    notes = list(dict.fromkeys(note for one in routes for note in one.notes))
    datum = " and ".join(dict.fromkeys(filter(None, (one.route.datum for one in routes))))
    return [one._replace(route=replace(one.route, datum=datum), notes=notes) for one in routes]


def write_boundary(boundary: Boundary, notation: str | None = None) -> str:
    """Text that is read back as exactly this boundary."""
    return "\n".join([*datum_comment(boundary.datum), *_lines(boundary.outlines, notation)])


def datum_comment(datum: str) -> list[str]:
    return [f"# Datum: {datum}"] if datum else []


def _lines(outlines: Sequence[Outline], notation: str | None) -> Iterator[str]:
    for kind, corners, name in outlines:
        if name:
            yield f"[{kind} {json.dumps(' '.join(name.split()), ensure_ascii=False)}]"
        elif kind != "line" or len(outlines) > 1:
            yield f"[{kind}]"
        for position, corner_name, line in corners:
            text = format_waypoint(Waypoint(position, corner_name), notation)
            yield f"{text} [{line}]" if line else text
