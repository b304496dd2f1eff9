from itertools import pairwise
from math import dist

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sailings import WGS84, Geodesic, Position, RhumbLine
from sailings.geodesy.ellipsoids import ELLIPSOIDS
from sailings.report import Mark
from sailings_page.chart.label_placement import LabelSpace
from sailings_page.chart.marks import MOST_MARKS, place_marks
from sailings_page.chart.tracing import extent, trace
from sailings_page.projections import MERCATOR, AzimuthalProjection
from sailings_page.view import View

NORTH = AzimuthalProjection(90, 0, 1)
positions = st.builds(Position, st.floats(-85, 85), st.floats(-180, 180))


def off_by_px(position, runs, view):
    """From a position to the nearest of the straight pieces drawn, on any copy of the world."""
    least = float("inf")
    for run in runs:
        for a, b in pairwise(run):
            lon_deg = position.lon_deg + 360 * round((a[1] - position.lon_deg) / 360)
            p, a, b = (
                complex(*view.projection.project(*at)) for at in ((position.lat_deg, lon_deg), a, b)
            )
            along = max(0, min(1, ((p - a) / (b - a)).real)) if a != b else 0
            least = min(least, abs(p - a - along * (b - a)))
    return least * 2**view.zoom


@given(
    positions,
    positions,
    st.sampled_from([RhumbLine, Geodesic]),
    st.sampled_from([WGS84, ELLIPSOIDS["saturn"]]),
    st.sampled_from([MERCATOR, NORTH, AzimuthalProjection(-90, 0, 1)]),
    st.floats(0, 18),
    st.floats(0, 1),
)
def test_what_is_in_view_is_drawn_within_half_a_pixel(
    start, end, kind, earth, projection, zoom, part
):
    line = kind.between(start, end, earth)
    seen = line.position_at(part * line.distance_m)
    x, y = projection.project(seen.lat_deg, seen.lon_deg)
    half = 400 / 2**zoom
    view = View(0, zoom, x - half, y - half, x + half, y + half, projection)
    runs = trace([line], view)
    assert sum(map(len, runs)) < 3_000
    if abs(seen.lat_deg) < 87:
        assert off_by_px(seen, runs, view) < 0.5


def test_longitude_runs_on_across_180():
    (run,) = trace([Geodesic.between(Position(-17, 179), Position(-17, -179))], View(0, 8))
    assert (run[0], run[-1]) == ((-17, 179), (-17, 181))
    left, _, right, _ = extent(run, MERCATOR)
    assert right - left == pytest.approx(256 * 2 / 360)


def test_over_the_pole_mercator_has_two_meridians_and_a_polar_view_one_line():
    line = Geodesic.between(Position(50, -68), Position(50, 112))
    runs = trace([line], View(0, 3))
    assert [{round(lon) % 360 for _, lon in run} for run in runs] == [{292}, {112}]
    assert len(trace([line], View(1, 3, projection=NORTH))) == 1


def test_legs_that_do_not_meet_are_not_joined():
    ends = [Position(0, lon) for lon in (0, 10, 20, 30)]
    runs = trace([RhumbLine.between(*ends[:2]), RhumbLine.between(*ends[2:])], View(0, 3))
    assert [(run[0][1], run[-1][1]) for run in runs] == [(0, 10), (20, 30)]


def test_a_long_route_is_thinned_but_keeps_its_ends_and_the_chosen_waypoint():
    points = [Position(n / 1000, n / 1000) for n in range(10_000)]
    view = View(0, 5, 120, 110, 145, 135)
    (run,) = trace([RhumbLine.between(*ends) for ends in pairwise(points)], view)
    assert len(run) < 2_000
    assert dist(run[-1], (9.999, 9.999)) < 1e-9
    marks = [
        Mark("waypoint" if 0 < n < 9_999 else "end", p, "W", str(n)) for n, p in enumerate(points)
    ]
    placed = place_marks(marks, view, LabelSpace(view), selected=4_321)
    assert len(placed) <= MOST_MARKS
    assert {"0", "4321", "9999"} <= {mark["handle"] for mark in placed}
