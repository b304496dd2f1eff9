"""Giving each hole of a text to the area that holds it."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise

from sailings.errors import InputError
from sailings.geodesy import LINES, WGS84, Line
from sailings.geodesy.geometry.overlaps import overlapping
from sailings.jobs import Job, stage
from sailings.navigation.boundary import Outline

_MOST_TRIED = 26  # areas for each hole, so that a long text stays quick


def with_holes_placed(outlines: Sequence[Outline]) -> Job[list[Outline]]:
    """A text may list several areas before what it excludes. A hole in none of them stays put."""
    groups: list[list[Outline]] = []
    for outline in outlines:
        if outline.kind == "hole":
            (yield from _holder(outline, groups)).append(outline)
        else:
            groups.append([outline])
    return [outline for group in groups for outline in group]


def _holder(hole: Outline, groups: list[list[Outline]]) -> Job[list[Outline]]:
    if len(groups) > 1:
        for group in reversed(groups[-_MOST_TRIED:]):
            if group[0].is_closed and (yield from _holds(group[0], hole)):
                return group
    return groups[-1]


def _holds(area: Outline, hole: Outline) -> Job[bool]:
    with suppress(InputError):  # an edge that cannot be drawn is for the tool to report
        return not (
            yield from stage(overlapping([_edges(area), _edges(hole)], [False, True]), 0, 0)
        )
    return False


def _edges(outline: Outline) -> list[Line]:
    return [
        LINES[end.line or "rhumb"].between(start.position, end.position, WGS84)
        for start, end in pairwise([*outline.corners, outline.corners[0]])
        if start.position != end.position
    ]
