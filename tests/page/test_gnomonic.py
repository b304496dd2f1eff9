import json
from random import Random

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pyproj import Geod, Proj

from page.test_tracing import off_by_px, positions
from sailings import Geodesic, Position, RhumbLine
from sailings_page.answer.solving import answer_form
from sailings_page.chart import scene
from sailings_page.chart.tracing import trace
from sailings_page.projections import AzimuthalProjection, centred_on
from sailings_page.state import ChartState, State
from sailings_page.view import View

centres = st.tuples(st.floats(-90, 90), st.floats(-180, 180))
SPHERE = Geod(a=1, b=1)


def arc_deg(projection, at):
    return SPHERE.inv(projection.lon_deg, projection.lat_deg, at.lon_deg, at.lat_deg)[2] * 57.29578


@given(centres, positions, st.sampled_from([0, 1]))
def test_the_projections_against_proj(centre, at, eye):
    projection = AzimuthalProjection(*centre, eye)
    assume(arc_deg(projection, at) < (89, 170)[eye])
    other = Proj(proj=("gnom", "stere")[eye], lat_0=centre[0], lon_0=centre[1], R=64)
    east, north = other(at.lon_deg, at.lat_deg)
    x, y = projection.project(at.lat_deg, at.lon_deg)
    assert (x - 128, 128 - y) == pytest.approx((east, north), rel=1e-6, abs=1e-6)
    assert Geodesic.between(projection.position(x, y), at).distance_m < 0.001


@given(centres, positions, positions, st.sampled_from([RhumbLine, Geodesic]), st.data())
def test_what_is_in_view_is_drawn_truly_and_nothing_from_beyond_the_horizon(
    centre, start, end, kind, data
):
    projection, line = AzimuthalProjection(*centre, 0), kind.between(start, end)
    seen = line.position_at(data.draw(st.floats(0, 1)) * line.distance_m)
    (x, y), zoom = projection.project(seen.lat_deg, seen.lon_deg), data.draw(st.floats(-2, 18))
    half = 400 / 2**zoom
    view = View(3, zoom, x - half, y - half, x + half, y + half, projection)
    runs = trace([line], view)
    assert sum(map(len, runs)) < 3_000
    assert all(arc_deg(projection, Position(*point)) < 90 for run in runs for point in run)
    if arc_deg(projection, seen) < 85 and abs(seen.lat_deg) < 87:
        assert off_by_px(seen, runs, view) < 0.5


def bow_px(length_m, count):
    """The most that geodesics on WGS 84 depart from straight, when drawn 800 pixels long."""
    earth, random, most = Geod(ellps="WGS84"), Random(1), 0
    for _ in range(count):
        start = random.uniform(-180, 180), random.uniform(-90, 90)
        end = earth.fwd(*start, random.uniform(0, 360), length_m)[:2]
        points = [(lat, lon) for lon, lat in (start, *earth.npts(*start, *end, 31), end)]
        projection = centred_on(points)
        assert projection.eye == 0
        first, *between, last = (complex(*projection.project(*point)) for point in points)
        most = max(most, *(abs(((at - first) / (last - first)).imag) * 800 for at in between))
    return most


@pytest.mark.parametrize(("length_nm", "most_px"), [(500, 0.1), (4_500, 0.5), (8_300, 1)])
def test_a_geodesic_on_wgs_84_is_straight_to_the_eye(length_nm, most_px):
    assert 0 < bow_px(length_nm * 1852, 300) < most_px


def fitted(start, end):
    state = answer_form(State("sailing", {"from": start, "to": end}, chart=ChartState(View(3, 1))))
    left, top, right, bottom, *numbers = scene.window(state)
    view = View.of(["gnomonic", 2, [left, top, right, bottom], numbers, []])
    return view.projection, scene.draw(state._replace(chart=ChartState(view)))


@pytest.mark.parametrize(
    ("start", "end", "centre"),
    [
        ("0, 170", "0, -170", Position(0, 180)),
        ("60, 10", "60, -170", Position(90, 0)),
        ("-90, 0", "-50, 30", Position(-70, 30)),
        ("12, 34", "12, 34", Position(12, 34)),
    ],
)
def test_it_is_centred_on_the_track(start, end, centre):
    projection, screen = fitted(start, end)
    assert arc_deg(projection, centre) < 0.5
    assert (projection.eye, screen["chart-note", "textContent"]) == (0, "")
    assert screen["polar-offer", "hidden"]


@pytest.mark.parametrize("end", ["0, 141", "0, 180", "0.3, 179.6"])
def test_too_long_a_track_is_said_to_be_so_and_is_still_shown_whole(end):
    projection, screen = fitted("0, 0", end)
    assert projection.eye == 1
    assert "Too long for a gnomonic chart" in screen["chart-note", "textContent"]
    drawn = json.loads(screen["chart", "scene"])
    assert [len(drawn["paths"][role]) for role in ("rhumb", "geodesic")] == [1, 1]
    assert {"from", "to"} <= {mark["handle"] for mark in drawn["marks"]}
