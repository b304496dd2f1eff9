"""Turning lines into points for the chart, so that the drawn line is the computed one."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise
from math import copysign, sqrt

from sailings.geodesy import Line, Position, RhumbLine
from sailings_page.projections import Point, Projection
from sailings_page.view import View, Window

_TOLERANCE_PX = 0.15


def trace(
    lines: Sequence[Line], view: View, tolerance_px: float = _TOLERANCE_PX
) -> list[list[Point]]:
    """Runs of latitude and longitude. Within a run the longitude never jumps, even at 180°."""
    runs: list[list[Point]] = []
    before, shows = None, view.projection.shows
    for position in _samples(lines, view, tolerance_px):
        # A line over Mercator's pole, or over a horizon, leaves the chart and comes back elsewhere.
        if position is None or not shows(lat := position.lat_deg, lon := position.lon_deg):
            before = None
            continue
        if before:
            lon -= 360 * round((lon - before[1]) / 360)
        else:
            runs.append([])
        runs[-1].append(before := (lat, lon))
    return [run for run in runs if len(run) > 1]


def trace_ring(lines: Sequence[Line], view: View) -> list[list[Point]]:
    """One run to fill, or none if the ring goes over a horizon."""
    runs, projection = trace(lines, view), view.projection
    corners = (line.start for line in lines)
    is_whole = len(runs) == 1 and all(projection.shows(at.lat_deg, at.lon_deg) for at in corners)
    if not projection.period:
        return runs if is_whole else []
    run: list[Point] = []
    for lat, lon in chain(*runs):  # joined where the ring leaves Mercator's chart at a pole
        run.append((lat, lon - 360 * round((lon - run[-1][1]) / 360) if run else lon))
    if not run:
        return []
    (_, first_lon), (_, last_lon) = run[0], run[-1]
    if abs(last_lon - first_lon) > 180:  # it goes round a pole
        edge_deg = copysign(89.99, sum(lat for lat, _ in run))
        run += [(edge_deg, last_lon), (edge_deg, first_lon)]
    return [run]


def _samples(lines: Sequence[Line], view: View, tolerance_px: float) -> Iterator[Position | None]:
    """Positions along the lines, with None wherever one does not start at the last one's end."""
    end, unseen_m, step_m = None, 0.0, 0.0
    for line in lines:
        if line.start is not end and line.start != end:
            yield from (end, None)
            unseen_m = 0.0
        end = line.end
        # Legs too short to be seen are passed over, which keeps a long route quick.
        unseen_m -= line.distance_m
        if unseen_m > 0:
            continue
        position, along_m = line.start, 0.0
        while True:
            yield position
            step_m, unseen_m = _step_lengths(line, position, view, tolerance_px)
            if along_m + step_m >= line.distance_m:
                break
            along_m += step_m
            position = line.position_at(along_m)
        unseen_m -= line.distance_m - along_m
    yield end


def _step_lengths(line: Line, at: Position, view: View, tolerance_px: float) -> tuple[float, float]:
    """How far a chord may run from here along the line, and how far any path may run unseen."""
    earth, lat_deg, lon_deg = line.ellipsoid, at.lat_deg, at.lon_deg
    scale, bend, steady = view.projection.distortion(lat_deg, lon_deg, isinstance(line, RhumbLine))
    pixel = 1 / (scale * 2**view.zoom)
    # Even a line that would be straight bends a little, since the chart is drawn for a sphere.
    bend += 1e-9 + earth.eccentricity_squared * 0.3 / steady
    outside = view.outside(*view.on_screen(lat_deg, lon_deg)) * pixel / 2
    step = max(sqrt(8 * tolerance_px * pixel / bend), outside)
    unseen, radius_m = max(2 * tolerance_px * pixel, outside), earth.polar_radius_m
    return min(step, steady) * radius_m, min(unseen, steady) * radius_m


def extent(points: Iterable[Point], projection: Projection) -> Window | None:
    """The least window that holds the points. On Mercator it may lie across 180°."""
    period = projection.period
    limit = 84 if period else 90
    pixels = [projection.project(max(-limit, min(limit, lat)), lon) for lat, lon in points]
    if not pixels:
        return None
    xs, ys = sorted(x % period if period else x for x, _ in pixels), [y for _, y in pixels]
    left, right = xs[0], xs[-1]
    if period:
        west, east = max(pairwise([xs[-1] - period, *xs]), key=lambda gap: gap[1] - gap[0])
        left, right = east, west + period
    return left, min(ys), max(left, right), max(ys), *projection.numbers
