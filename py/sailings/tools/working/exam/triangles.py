"""The triangles of the sailings, as sketches that bear the user's own figures.

They lie the right way for the course, but are not to scale, so that a thin triangle still has
room for its labels. Each is laid out for north and east, and then mirrored.
"""

from collections.abc import Sequence
from itertools import pairwise
from math import atan2, cos, sin
from typing import Literal, NamedTuple, TypeAlias

from sailings.geodesy.angles import sincos
from sailings.report import Label, Sketch, Stroke
from sailings.tools.working.exam.angles import arc, named

XY: TypeAlias = tuple[float, float]
Anchor: TypeAlias = Literal["start", "middle", "end"]

WIDTH, HEIGHT = 300, 200
# The most that a character of a label takes on average, and the distance between its lines.
CHARACTER, LEADING = 6.3, 13
_MIRRORED: dict[Anchor, Anchor] = {"start": "end", "middle": "middle", "end": "start"}


class _Caption(NamedTuple):
    """Lines of text, centred in height on the point."""

    at: XY
    lines: Sequence[str]
    anchor: Anchor = "middle"


def plane_triangle(
    course_deg: float, course: str, north: str, east: str, run: str, parts: str = ""
) -> Sketch | None:
    """The labels are of the angle and the three sides. Along a meridian or parallel there is none.

    With meridional `parts`, it is Mercator's: one triangle within a like one, whose top is `east`.
    """
    sin_course, cos_course = sincos(course_deg)
    if not round(course_deg, 4) % 90:
        return None
    slope = min(max(abs(sin_course / cos_course), 0.5), 1.5)
    width = min(130 * slope, 140)
    height, share = width / slope, 0.6 if parts else 1
    left, top = 105, (HEIGHT - height) / 2
    start, corner, far = (left, top + height), (left, top), (left + width, top)
    end = left + width * share, start[1] - height * share
    strokes = [
        Stroke("side", [start, corner, far, end]),
        Stroke("rhumb", [start, end]),
        Stroke("angle", [(left, top + 7), (left + 7, top + 7), (left + 7, top)]),
        _angle(start, corner, far),
    ]
    halfway = (start[1] + end[1]) / 2
    captions = [
        _Caption((left, start[1] + 13), [course]),
        _Caption((left - 6, halfway), _within(north, left - 16), "end"),
        _Caption((left + width / 2, top - 11), [east]),
        _Caption(((left + end[0]) / 2 + 14, halfway + 8), _within(run, 105), "start"),
    ]
    if parts:
        strokes += [
            Stroke("side", [(left, end[1]), end]),
            Stroke("angle", [(left - 6, top), (4, top), (4, start[1]), (left - 6, start[1])]),
        ]
        captions.append(_Caption((9, top + 14), [parts], "start"))
    title = "Mercator's triangles" if parts else "The plane triangle"
    return _sketch(f"{title}, not to scale", strokes, captions, sin_course < 0, cos_course < 0)


def polar_triangles(
    title: str,
    pole: int,
    dlon: tuple[str, float],
    lats: Sequence[tuple[str, float]],
    bases: Sequence[Sequence[str]],
    course: str = "",
) -> Sketch:
    """Meridians from a pole, with a track across them. Of three bases, the middle is a parallel.

    The angle at the pole and the latitudes come with their symbols. Of the meridians, only the
    first and last are labelled. `course` is the label of the first angle.
    """
    (symbol, dlon_deg), colatitudes_deg = dlon, [90 - lat_deg * pole for _, lat_deg in lats]
    size = named(arc(dlon_deg, 1), dlon_deg, "EW")
    apex, count = (WIDTH / 2, 22), len(bases)
    spread = 56 if count == 1 else 100
    least, most = min(colatitudes_deg), max(colatitudes_deg)
    corners = [
        (apex[0] + spread * (2 * i / count - 1), 146 - 26 * (most - x) / max(most - least, 10))
        for i, x in enumerate(colatitudes_deg)
    ]
    meridians = [_curve(apex, corner, ((corner[0] - apex[0]) / 5, -6)) for corner in corners]
    tracks = [_curve(*ends, (0, 4 if i == 1 else -6)) for i, ends in enumerate(pairwise(corners))]
    strokes = [Stroke("side", meridian) for meridian in meridians]
    strokes += [Stroke("rhumb" if i == 1 else "geodesic", line) for i, line in enumerate(tracks)]
    strokes.append(_angle(apex, meridians[0][2], meridians[-1][2]))
    captions = [
        _Caption((apex[0], 10), [f"{'North' if pole > 0 else 'South'} Pole: {symbol} = {size}"]),
        _Caption((apex[0] - spread * 0.62 - 16, 58), _colatitude(*lats[0], pole), "end"),
        _Caption((apex[0] + spread * 0.62 + 16, 58), _colatitude(*lats[-1], pole), "start"),
        *(
            _Caption((WIDTH * (i + 0.5) / count, 160 + LEADING * (len(lines) - 1) / 2), lines)
            for i, lines in enumerate(bases)
        ),
    ]
    if course:
        strokes.append(_angle(corners[0], meridians[0][-3], tracks[0][2]))
        x, y = corners[0]
        captions.append(_Caption((x - 7, y - 8), _within(course, 85), "end"))
    return _sketch(f"{title}, not to scale", strokes, captions, dlon_deg < 0, pole < 0)


def _colatitude(symbol: str, lat_deg: float, pole: int) -> list[str]:
    return [f"90° {'+' if lat_deg * pole < 0 else '−'} {symbol} =", arc(90 - lat_deg * pole, 1)]


def _within(text: str, room: float) -> list[str]:
    """On one line, or if that is too long, broken at its equals sign."""
    return [text] if len(text) * CHARACTER <= room else text.replace(" = ", " =\n").split("\n")


def _curve(start: XY, end: XY, bow: XY) -> list[XY]:
    """A parabola, whose middle is moved off the straight line by `bow`."""
    shares = (i / 16 for i in range(17))
    return [
        (
            start[0] + (end[0] - start[0]) * t + 4 * t * (1 - t) * bow[0] / 2,
            start[1] + (end[1] - start[1]) * t + 4 * t * (1 - t) * bow[1],
        )
        for t in shares
    ]


def _angle(corner: XY, one: XY, other: XY) -> Stroke:
    first, last = (atan2(y - corner[1], x - corner[0]) for x, y in (one, other))
    turns = (first + (last - first) * i / 8 for i in range(9))
    return Stroke("angle", [(corner[0] + 18 * cos(t), corner[1] + 18 * sin(t)) for t in turns])


def _sketch(
    title: str, strokes: Sequence[Stroke], captions: Sequence[_Caption], west: bool, south: bool
) -> Sketch:
    def placed(point: XY) -> XY:
        x, y = point
        return round(WIDTH - x if west else x, 1), round(HEIGHT - y if south else y, 1)

    labels = []
    for at, lines, anchor in captions:
        x, y = placed(at)
        first = y + 4 - LEADING * (len(lines) - 1) / 2
        side = _MIRRORED[anchor] if west else anchor
        labels += [Label(x, first + LEADING * i, line, side) for i, line in enumerate(lines)]
    return Sketch(title, [Stroke(role, [*map(placed, line)]) for role, line in strokes], labels)
