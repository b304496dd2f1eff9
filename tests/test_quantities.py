"""Every quantity of a waypoint or leg, through every edit and everything that holds it.

A new quantity is taken through all of this with no change here, but for a line in EXPECTED.
"""

from dataclasses import replace

import pytest

from route_files import read, write
from sailings import WGS84, Position
from sailings.formats.catalogue import WRITERS
from sailings.formats.points import read_points, write_points
from sailings.formats.tables.csv_cells import csv_text
from sailings.jobs import finish
from sailings.navigation.routes import editing
from sailings.navigation.routes.route import QUANTITIES, Route, Waypoint
from sailings.navigation.routes.thinning import thin
from sailings.notation.quantities import read_quantity, write_quantity
from sailings.tools import load
from sailings_page.storage import records

# What a navigator expects of each: its owner, what it is on the way back, and what merging does.
EXPECTED = {
    "line": ("leg", "line", "longest"),
    "turn_radius_nm": ("point", "turn_radius_nm", "drop"),
    "port_limit_nm": ("leg", "starboard_limit_nm", "least"),
    "starboard_limit_nm": ("leg", "port_limit_nm", "least"),
    "speed_kn": ("leg", "speed_kn", "least"),
    "stay_s": ("point", "stay_s", "keep"),
    "remark": ("point", "remark", "keep"),
    "leg_note": ("leg", "leg_note", "all"),
}
# Two values of each kind. The first is the lesser, where that matters.
SAMPLES = {
    "line": ("geodesic", "rhumb"),
    "width": (0.25, 1.5),
    "speed": (3.0, 6.0),
    "duration": (5400.0, 900.0),
    "text": ('Call "Port", then wait]', "Pilot"),
}
BLANK = Waypoint(Position(0, 0))

pytestmark = pytest.mark.parametrize("key", QUANTITIES)


def route_with(key, lat_deg=0):
    """Five waypoints along a parallel. The second and third have a value each."""
    first, second = SAMPLES[QUANTITIES[key].kind]
    own = [{}, {key: first}, {key: second}, {}, {}]
    points = (Waypoint(Position(lat_deg, 10 * n), f"P{n}", **own[n]) for n in range(5))
    return Route("R", tuple(points))


def values(route, key):
    return [getattr(waypoint, key) for waypoint in route.waypoints]


def samples(key):
    """The two values of `route_with`, and what a waypoint has that was given none."""
    return *SAMPLES[QUANTITIES[key].kind], getattr(BLANK, key)


def is_of_leg(key):
    return EXPECTED[key][0] == "leg"


def test_reversing(key):
    a, b, none = samples(key)
    back, becomes = editing.reverse(route_with(key)), EXPECTED[key][1]
    expected = [none, none, none, b, a] if is_of_leg(key) else [none, none, b, a, none]
    assert values(back, becomes) == expected
    assert editing.reverse(back) == route_with(key)


def test_splitting(key):
    a, b, none = samples(key)
    split = editing.split_leg(route_with(key), 1, Position(0, 5))
    assert values(split, key) == [none, a if is_of_leg(key) else none, a, b, none, none]


def test_breaking_a_great_circle(key):
    a, _, none = samples(key)
    route = editing.change(route_with(key, 50), 1, line="geodesic")
    _, *added, end, _, _, _ = values(editing.break_leg(route, 1, WGS84, 1000), key)
    if key == "line":
        assert {*added, end} == {"rhumb"}
    else:
        assert (set(added), end) == ({a if is_of_leg(key) else none}, a)


def test_inserting(key):
    a, b, none = samples(key)
    route, shared = route_with(key), b if is_of_leg(key) else none
    assert values(editing.insert(route, 2, BLANK), key) == [none, a, shared, b, none, none]
    assert values(editing.insert(route, 5, BLANK), key) == [none, a, b, none, none, none]
    assert values(editing.change(route, 1, position=Position(1, 1)), key) == values(route, key)


def test_removing(key):
    a, b, none = samples(key)
    route = editing.change(route_with(key), 1, position=Position(0, 15))
    merged = {"least": a, "longest": a, "all": f"{a}; {b}"}.get(EXPECTED[key][2], b)
    assert values(editing.remove(route, 1), key) == [none, merged, none, none]
    assert values(editing.remove(route, 0), key) == [none if is_of_leg(key) else a, b, none, none]


def test_reordering(key):
    a, b, none = samples(key)
    moved = editing.move(route_with(key), 1, 2)
    if key == "line":
        assert values(moved, key)[2] == b
    elif is_of_leg(key):
        assert values(moved, EXPECTED[key][1]) == [none, none, b, none, none]
    else:
        assert values(moved, key) == [none, b, a, none, none]


@pytest.mark.parametrize("order", [1, -1])
def test_thinning(key, order):
    first, second = samples(key)[:2][::order]
    route = Route("R", route_with(key).waypoints[:3])
    route = editing.change(editing.change(route, 1, **{key: first}), 2, **{key: second})
    thinned = finish(thin(route, WGS84, 100))
    assert values(thinned, key)[1:] == ([second] if EXPECTED[key][2] == "drop" else [first, second])


def test_the_text_of_a_link(key):
    route = route_with(key)
    assert read_points(write_points(route)).waypoints == route.waypoints


def test_a_box_of_the_editor(key):
    for value in samples(key):
        assert read_quantity(QUANTITIES[key], write_quantity(QUANTITIES[key], value)) == value


def test_storage(key):
    saved = records.SavedRoute(route_with(key), {}, "")
    assert records.read(records.write(saved)) == saved


def test_the_table_of_the_plan(key):
    quantity, (a, b, _) = QUANTITIES[key], samples(key)
    (table,) = load("route").begin({}, known={"points": route_with(key)}).tables
    cells = [row[quantity.result_key] for row in table.rows[1:3]]
    assert cells == ([a * 1852, b * 1852] if quantity.kind == "width" else [a, b])
    (column,) = (column for column in table.columns if column.key == quantity.result_key)
    assert (column.optional, column.leg) == (False, "in" if is_of_leg(key) else "")


def test_the_table_of_the_plan_opens_again(key):
    route = route_with(key)
    (table,) = load("route").begin({}, known={"points": route}).tables
    keys = [column.key for column in table.columns]
    text = csv_text([keys, *([row[each] for each in keys] for row in table.rows)])
    assert values(read(text).route, key) == values(route, key)


def test_a_column_under_each_of_its_headings(key):
    quantity, (a, b, _) = QUANTITIES[key], samples(key)
    first, second = (write_quantity(quantity, value).replace('"', '""') for value in (a, b))
    for heading in quantity.headings.split():
        route = read(f'name,lat,lon,{heading}\nA,0,0,\nB,0,1,"{first}"\nC,0,2,"{second}"').route
        assert values(route, key)[1:] == [a, b], heading


@pytest.mark.parametrize("format", WRITERS)
def test_a_file_holds_it_or_its_loss_is_told(key, format):
    route = route_with(key, 50)
    export = write(route, format)
    if key in WRITERS[format].holds:
        assert values(read(export.data).route, key) == values(route, key)
        assert not any(QUANTITIES[key].plural in note.text for note in export.notes)
    elif key == "line":
        assert "cannot mark a great-circle leg" in export.notes[0].text
    else:
        (note,) = (note for note in export.notes if QUANTITIES[key].plural in note.text)
        assert note.is_warning == (QUANTITIES[key].kind != "text")


@pytest.mark.parametrize("format", [key for key in WRITERS if "line" not in WRITERS[key].holds])
def test_waypoints_added_to_a_file_have_their_legs_quantities(key, format):
    a, _, none = samples(key)
    route = route_with(key, 50)
    route = replace(route, waypoints=editing.change(route, 1, line="geodesic").waypoints[:2])
    _, *added, end = values(read(write(route, format).data).route, key)
    held = a if key in WRITERS[format].holds else none
    assert (set(added), end) == ({held if is_of_leg(key) else none}, held)
