import json
from itertools import combinations, pairwise

import pytest

from page.test_tracing import off_by_px
from sailings import Geodesic, Position, RhumbLine
from sailings.report import Mark, Path, Report
from sailings.world import places
from sailings_page.chart import place_labels, scene
from sailings_page.chart.label_placement import LabelSpace, overlaps
from sailings_page.chart.marks import place_marks
from sailings_page.chart.tracing import trace
from sailings_page.projections import MERCATOR, AzimuthalProjection
from sailings_page.view import View

PACIFIC = Geodesic.between(Position(34.83, 140.17), Position(37.75, -122.7))
BUTTONS = (450, -400, 500, -240)


def looking_at(lat, lon, zoom, projection=MERCATOR, size=(1000, 800)):
    (x, y), across, down = projection.project(lat, lon), *(half / 2 / 2**zoom for half in size)
    return View(0, zoom, x - across, y - down, x + across, y + down, projection, (BUTTONS,))


def named(view, *lines):
    return place_labels.choose(view, LabelSpace(view, trace(lines, view)))


def test_an_ocean_has_its_great_ports_and_the_countries_around_it():
    found = {name.place.name for name in named(looking_at(39, -171, 3.6, size=(1250, 900)))}
    assert {"Honolulu", "Vancouver", "Yokohama", "Russia", "Canada", "Japan"} <= found
    assert len(found) < 20


def test_small_ports_come_only_with_the_scale():
    def ranks(zoom):
        found = named(looking_at(50.3, -4.5, zoom))
        return {name.place.rank for name in found if isinstance(name.place, places.Entry)}

    assert ranks(3) == {0}
    assert 4 in ranks(9)


@pytest.mark.parametrize(
    "view",
    [
        looking_at(39, 180, 2),
        looking_at(35, 140, 7),
        looking_at(35, 140, 5, size=(375, 240)),
        looking_at(48, -170, 3, AzimuthalProjection(48, -170, 0)),
        looking_at(90, 0, 2, AzimuthalProjection(90, 0, 1)),
    ],
)
def test_names_keep_off_each_other_the_buttons_and_the_track(view):
    found = named(view, PACIFIC)
    boxes = [name.box for name in found]
    track = (PACIFIC.position_at(PACIFIC.distance_m * n / 4000) for n in range(4001))
    points = [view.on_screen(at.lat_deg, at.lon_deg) * 2 for at in track]
    assert len(found) > 2
    assert not any(overlaps(a, [b]) for a, b in combinations([*boxes, BUTTONS], 2))
    assert not any(overlaps(box, points) for box in boxes)
    assert len({name.place.name for name in found}) == len(found)


def test_a_country_with_other_places_for_its_name_is_on_the_list():
    assert place_labels.ALSO_AT.keys() <= {country.name for country in places.countries()}


def test_a_tap_finds_the_port_by_its_dot_or_its_label_and_the_open_sea_none():
    view = looking_at(21, -158, 4)
    found = named(view)
    (port,) = (name for name in found if name.place.name == "Honolulu")

    def tapped(x, y):
        middle_x, middle_y = MERCATOR.project(21, -158)
        return place_labels.port_at(
            found, view, MERCATOR.position(middle_x + x / 16, middle_y + y / 16)
        )

    assert tapped(*port.at) == tapped(port.box[2] - 3, port.at[1]) == port.place
    assert tapped(port.at[0], port.at[1] + 30) is None


@pytest.mark.parametrize(("course_deg", "side"), [(0, "below"), (180, "above")])
def test_a_mark_is_labelled_on_the_side_away_from_its_line(course_deg, side):
    view, line = looking_at(0, 0, 5), RhumbLine.from_course(Position(0, 0), course_deg, 1e6)
    space = LabelSpace(view, trace([line], view))
    assert place_marks([Mark("end", line.start, "From")], view, space, None)[0]["side"] == side


def test_a_label_stays_on_the_chart_and_one_with_no_room_is_left_out():
    view = looking_at(0, 0, 5)
    edge = MERCATOR.position(128 + 490 / 32, 128)
    assert (
        place_marks([Mark("end", edge, "A long name")], view, LabelSpace(view), None)[0]["side"]
        == "left"
    )
    crowd = [Mark("waypoint", Position(0, 0), f"Buoy {n}", str(n)) for n in range(6)]
    labels = [mark["label"] for mark in place_marks(crowd, view, LabelSpace(view), selected=5)]
    assert labels[0] == "Buoy 5"
    assert labels.count("") >= 2


def test_a_drag_redraws_the_legs_that_changed_and_keeps_the_rest():
    view, points = looking_at(35, -30, 4), [Position(20 + n / 4, -30 + n % 3) for n in range(100)]
    for moved in Position(30, -50), Position(40, -10):
        points[48] = moved
        legs = [Geodesic.between(*ends) for ends in pairwise(points)]
        drawn = json.loads(scene.drag_scene(Report([], paths=[Path("geodesic", legs)]), view))
        runs = drawn["paths"]["geodesic"]
        middles = (leg.position_at(leg.distance_m / 2) for leg in legs)
        assert max(off_by_px(at, runs, view) for at in middles) < scene.DRAG_TOLERANCE_PX
        assert (lons := [lon for run in runs for _, lon in run]).count(moved.lon_deg)
        assert not {-50, -10} <= set(lons)
