import pytest

from sailings import WGS84, Position
from sailings.geodesy.ellipsoids import NAUTICAL
from sailings.jobs import finish
from sailings.navigation.routes.editing import change, insert
from sailings.navigation.routes.passage import lay_off
from sailings.navigation.routes.route import Route, Waypoint

LONG = Route("", tuple(Waypoint(Position(i / 10, i % 7), line="geodesic") for i in range(200)))


def test_running_distances_where_a_minute_is_a_mile():
    route = Route(
        "",
        (
            Waypoint(Position(50, 0)),
            Waypoint(Position(60, 0)),
            Waypoint(Position(60, 180), line="geodesic"),  # over the pole: 60° of arc
            Waypoint(Position(60, 170)),  # along the parallel: 600′ × cos 60°
        ),
    )
    passage = finish(lay_off(route, NAUTICAL))
    assert [run_m / 1852 for run_m in passage.run_m] == pytest.approx([0, 600, 4200, 4500])


@pytest.mark.parametrize("count", [0, 1])
def test_too_few_waypoints_for_a_leg(count):
    passage = finish(lay_off(Route("", LONG.waypoints[:count]), WGS84))
    assert (passage.legs, passage.run_m, passage.distance_m) == ([], [0.0] * count, 0)


@pytest.mark.parametrize(
    ("edited", "solved"),
    [
        (change(LONG, 50, name="Renamed"), 0),
        (change(LONG, 50, line="rhumb"), 1),
        (change(LONG, 50, position=Position(1, 1)), 2),
        (insert(LONG, 0, Waypoint(Position(-1, 0))), 1),
    ],
)
def test_an_edit_solves_only_the_legs_that_it_changes(edited, solved):
    before = finish(lay_off(LONG, WGS84))
    after = finish(lay_off(edited, WGS84, before))
    assert after == finish(lay_off(edited, WGS84))
    assert len(set(map(id, after.legs)) - set(map(id, before.legs))) == solved


def test_nothing_is_reused_on_another_figure():
    before = finish(lay_off(LONG, WGS84))
    assert finish(lay_off(LONG, NAUTICAL, before)) == finish(lay_off(LONG, NAUTICAL))


def test_a_long_route_reports_its_progress():
    progress = list(lay_off(LONG, WGS84))
    assert len(progress) > 3
    assert progress == sorted(progress)
    assert 0 < progress[0] < progress[-1] < 1
