"""What could make an area other than the one that was meant."""

from collections.abc import Iterator, Sequence
from itertools import islice
from math import pi

from sailings.formats.common.imported import listed
from sailings.geodesy import RhumbLine
from sailings.geodesy.geometry.overlaps import overlapping
from sailings.jobs import Job
from sailings.notation.style import Style
from sailings.notes import Note, warning
from sailings.tools.area.rings import Ring
from sailings.tools.common.boundaries import Edge, Part
from sailings.tools.common.line_choice import ambiguity_notes

_MOST_NOTED = 3


def left_out_warnings(parts: Sequence[Part]) -> list[Note]:
    titles = listed(part.title for part in parts if not part.outline.is_closed)
    return [warning(f"Left out of the area, as not closed: {titles}.")] if titles else []


def ring_notes(rings: Sequence[Ring], style: Style) -> list[Note]:
    notes = [
        note.prefixed(f"{ring.part.title}: ") if len(rings) > 1 else note
        for ring in rings
        for note in _notes_of(ring, style)
    ]
    return sorted(notes, key=lambda note: not note.is_warning)[:_MOST_NOTED]


def _notes_of(ring: Ring, style: Style) -> Iterator[Note]:
    if touch := ring.touch:
        how = "run along each other"
        if touch.position:
            how = f"cross or touch at {style.position(touch.position)}"
        yield warning(
            f"The edges {touch.first} and {touch.second} {how}. Check the order of "
            "the points: a loop that runs the other way round is taken off the area, not added "
            "to it."
        )
    elif not ring.area_m2:
        yield Note("These edges enclose nothing.")
    elif ring.enclosure.round_pole and not any(line.start.is_pole for line in ring.part.lines):
        yield Note("The edges go round a pole. The area is that of the smaller side.")


def overlap_warnings(rings: Sequence[Ring]) -> Job[list[Note]]:
    if len(rings) < 2:
        return []
    lines, are_holes = [ring.part.lines for ring in rings], [ring.is_hole for ring in rings]
    found = [rings[index] for index in (yield from overlapping(lines, are_holes))]
    holes = [ring for ring in found if ring.is_hole]
    if 2 * len(holes) > len(found):
        titles = listed((ring.part.title for ring in holes), between=" and ")
        return [warning(f"More is taken off for {titles} than the area has there.")]
    titles = listed((ring.part.title for ring in found if not ring.is_hole), between=" and ")
    return [warning(f"{titles} overlap, and what they share is counted twice.")] if found else []


def ambiguity_warnings(edges: Sequence[Edge], style: Style) -> list[Note]:
    """Only where the ends leave the edge in doubt, since the area then depends on the choice."""
    half_m = pi * style.earth.polar_radius_m * 0.99
    notes = (
        warning(f"On the edge {name}: {note.text}")
        for name, line, _ in edges
        if isinstance(line, RhumbLine) or line.distance_m > half_m
        for note in ambiguity_notes(line, style)
    )
    return list(islice(notes, _MOST_NOTED))
