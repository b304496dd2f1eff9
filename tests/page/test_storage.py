import json
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sailings import InputError, Position
from sailings.formats.edit_notes import edit_notes
from sailings.navigation.routes.editing import reverse
from sailings.navigation.routes.route import Route, Waypoint
from sailings.notation.places import Place
from sailings.notes import Note, warning
from sailings_page.plan import Version
from sailings_page.route.saving import earlier, load, new_plan, save
from sailings_page.storage import records
from sailings_page.storage.backup import backup, restore
from sailings_page.storage.records import SavedRoute, Unreadable
from sailings_page.storage.store import LAST_ROUTE, PLACES, ROUTES, Store, flushed, reloaded

# As released. Every later version must open these, whole: never edit them.
ROUTE_V1 = (
    '{"version":1,"kind":"route","name":"Out","saved":"2026-12-20T08:00:00+00:00",'
    '"fields":{"earth":"wgs84","speed":"6.5","departure":"","arrival":"","zone":"+1"},'
    '"waypoints":[[50.1,-5.0,"A","rhumb"],[39.3,-28.2,"B","geodesic",0.5,null,0.25]]}'
)
PLACE_V1 = '{"version":1,"kind":"place","name":"Home","position":[50.15,-5.07]}'
BACKUP_V1 = json.dumps(
    {
        "format": "sailings-backup",
        "version": 1,
        "records": {"sailings/route/1": ROUTE_V1, "sailings/place/2": PLACE_V1},
    }
).encode()
ROUTE_V2 = (
    '{"version":2,"kind":"route","name":"Out","saved":"2026-12-21T08:00:00+00:00",'
    '"fields":{"speed":"6.5","vessel":"Tern"},"kept":"<route/>","waypoints":['
    '[50.1,-5.0,"A","rhumb",null,null,null,null,null,"","0"],'
    '[39.3,-28.2,"B","geodesic",0.5,null,0.25,9.5,3600,"Pilot"]]}'
)
# An approved RTZ file with the notes Bar and Race; and the same after a remark was changed, the
# first leg split, and the route reversed.
_RTZ_V2 = (
    '{"version":2,"kind":"route","name":"","saved":"","fields":{},"kept":"rtz 1.0 more eJyzKcov'
    "LUm1swFTnnlp+QpgVnBJYklpsa2SY0FBUX5ZaoqSvp1NeWJlQX5mXkkxgqlgZ1OQX5xZkpmfp5CTWGKrZKCkkJOfB6"
    'KBGvRhyojQYAjSkJOargDEIGfYKjklFpFqiBGGIUGJyalopugj+UMf4nsA95RaIg==",'
)
RTZ_V2 = _RTZ_V2 + (
    '"waypoints":[[0.0,0.0,"","rhumb",null,null,null,null,null,"","0"],[0.0,1.0,"","rhumb",null'
    ',null,null,null,null,"Bar","1"],[0.0,2.0,"","rhumb",null,null,null,null,null,"Race","2"]]}'
)
EDITED_RTZ_V2 = _RTZ_V2 + (
    '"waypoints":[[0.0,2.0,"","rhumb",null,null,null,null,null,"Mine","2"],[0.0,1.0,"","rhumb",'
    'null,null,null,null,null,"Bar","1"],[0,0.5,"","rhumb"],[0.0,0.0,"","rhumb",null,null,null,'
    'null,null,"","0"]]}'
)
ROUTE_V3 = (
    '{"version":3,"kind":"route","name":"Out","saved":"2026-12-24T08:00:00+00:00","fields":{},'
    '"kept":"","datum":"ED50","warnings":["Old"],"waypoints":[[50.1,-5.0,"A","rhumb"],'
    '[39.3,-28.2,"B","rhumb",null,null,null,null,null,"Pilot","","Race"]]}'
)
KEY = "sailings/route/1"
OUT = Route(
    "Out",
    (
        Waypoint(Position(50.1, -5), "A"),
        Waypoint(Position(39.3, -28.2), "B", "geodesic", 0.5, None, 0.25),
    ),
)

lengths = st.none() | st.floats(0, 10)
waypoints = st.builds(
    Waypoint,
    st.builds(Position, st.floats(-90, 90), st.floats(-180, 180)),
    st.text(),
    st.sampled_from(["rhumb", "geodesic"]),
    *[lengths] * 3,
    st.none() | st.floats(0.1, 40),
    lengths,
    st.text(),
    st.text(),
    source_id=st.text(),
)


class Full(dict):
    def __setitem__(self, key, text):
        raise OSError("full")


class Tab:
    """A page with one route open, which saves as the page does."""

    def __init__(self, storage, plan=None):
        self.storage, self.store = storage, reloaded(Store(), storage)
        self.plan = plan or load(self.store, KEY)

    def change(self, route=None, **fields):
        """Whether it became a copy."""
        before, store = self.plan, reloaded(self.store, self.storage, self.plan.key)
        self.plan, store = save(before.edited(Version(route or before.route, fields)), store)
        self.store = flushed(store, self.storage)
        return self.plan.key != before.key


def listed(store, prefix=ROUTES):
    return [records.read(text) for text in store.texts(prefix).values()]


def names(store):
    return sorted(record.route.name for record in listed(store))


def test_version_1_opens_whole():
    store, lines = restore(Store(), BACKUP_V1)
    assert lines == ["Routes restored: 1.", "Places restored: 1."]
    (saved,) = listed(store)
    assert (saved.route, saved.fields["speed"], saved.fields["zone"]) == (OUT, "6.5", "+1")
    assert listed(store, PLACES) == [Place(Position(50.15, -5.07), "Home")]


def test_version_1_is_left_alone_until_it_is_changed_and_then_takes_the_latest():
    tab = Tab({KEY: ROUTE_V1})
    tab.change(**tab.plan.fields)
    assert tab.storage == {KEY: ROUTE_V1}
    tab.change(**{**tab.plan.fields, "speed": "7"})
    assert json.loads(tab.storage[KEY])["version"] == records.VERSION
    saved = records.read(tab.storage[KEY])
    assert (saved.route, saved.fields["speed"], saved.fields["zone"]) == (OUT, "7", "+1")
    assert earlier(tab.store, KEY) == [records.read(ROUTE_V1)]


def test_version_2_opens_whole():
    saved = records.read(ROUTE_V2)
    first, last = saved.route.waypoints
    assert (saved.route.source_file, first.source_id, saved.fields["vessel"]) == (
        "<route/>",
        "0",
        "Tern",
    )
    assert last == replace(OUT.waypoints[1], speed_kn=9.5, stay_s=3600, remark="Pilot")


def texts(route):
    return [(waypoint.leg_note, waypoint.remark) for waypoint in route.waypoints]


def test_the_notes_of_an_rtz_route_in_version_2_go_to_their_legs():
    route = records.read(RTZ_V2).route
    assert texts(reverse(route)) == [("", ""), ("Race", ""), ("Bar", "")]
    assert "“Approved” is withdrawn" in edit_notes(route, reverse(route))[0].text
    edited = records.read(EDITED_RTZ_V2).route
    assert texts(edited) == [("", "Mine"), ("", ""), ("Bar", ""), ("Bar", "")]


def test_version_3_opens_whole_and_keeps_only_the_warnings():
    saved = records.read(ROUTE_V3)
    route = saved.route
    assert (route.datum, route.opening_notes) == ("ED50", [warning("Old")])
    assert texts(route) == [("", ""), ("Race", "Pilot")]
    noted = replace(route, opening_notes=[Note("Aside"), warning("Old")])
    assert records.write(saved._replace(route=noted)) == ROUTE_V3


@given(st.text(), st.lists(waypoints, max_size=4))
def test_a_route_is_kept_exactly(name, points):
    saved = SavedRoute(Route(name, tuple(points), source_file=name), {"speed": name}, "")
    again = records.read(records.write(saved))
    assert (again, again.route.source_file) == (saved, name)
    assert [point.source_id for point in again.route.waypoints] == [
        point.source_id for point in points
    ]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("]]}", "]"),
        ("50.1", "95"),
        ("50.1", "NaN"),
        ("50.1", '"50"'),
        ('"geodesic"', '"spline"'),
        ('"A"', "1"),
        ("0.25", "-1"),
        ("0.25", "0.25,7"),
        ('"route"', '"chart"'),
        ('"version":1', '"version":0'),
        ('"6.5"', "6.5"),
    ],
)
def test_a_damaged_record_is_never_half_read(old, new):
    assert records.read(ROUTE_V1.replace(old, new)) == Unreadable("It is damaged.")


def test_a_newer_record_is_kept_through_a_backup_and_never_written_over():
    newer, tab = ROUTE_V1.replace('"version":1', '"version":99'), Tab({KEY: ROUTE_V1})
    tab.storage[KEY] = newer
    assert tab.change(Route("Mine"))
    other, _ = restore(Store(), backup(tab.store).encode())
    assert other.get(KEY) == newer
    assert "newer version" in records.read(other.get(KEY)).reason


def test_restoring_adds_and_never_replaces():
    store, _ = restore(Store({KEY: ROUTE_V1.replace("Out", "Changed since")}), BACKUP_V1)
    assert restore(store, BACKUP_V1) == (store, ["Already here: 2."])
    assert names(store) == ["Changed since", "Out"]


@pytest.mark.parametrize(
    "data",
    [b"", b"\xff", b"[]", b"[" * 100_000, BACKUP_V1[:-9], BACKUP_V1.replace(b"sailings/p", b"x/p")],
    ids=range(6),
)
def test_a_bad_backup_changes_nothing(data):
    with pytest.raises(InputError, match="Nothing was changed"):
        restore(Store(), data)


@given(st.lists(st.tuples(st.booleans(), st.integers()), min_size=1, max_size=8))
def test_the_last_change_of_each_of_two_tabs_is_kept(changes):
    storage = {KEY: ROUTE_V1}
    tabs = Tab(storage), Tab(storage)
    for tab, speed in changes:
        tabs[tab].change(speed=f"{tab} {speed}")
    kept = [record.fields["speed"] for record in listed(reloaded(Store(), storage))]
    assert sorted(kept) == sorted(f"{tab} {speed}" for tab, speed in dict(changes).items())


def test_what_a_full_store_refuses_is_held_until_there_is_room():
    tab = Tab(Full(), new_plan(OUT, {}))
    tab.change()
    assert names(tab.store) == []  # unchanged, so there was nothing to save
    tab.change(speed="5")
    store = tab.store
    assert (store.unsaved, store.write_error, names(store)) == ([tab.plan.key], "full", ["Out"])
    tab.storage = {}
    assert not tab.change(speed="6")
    assert (tab.store.unsaved, names(tab.store)) == ([], ["Out"])
    assert tab.storage[LAST_ROUTE] == tab.plan.key


class RoomForOne(dict):
    def __setitem__(self, key, text):
        if self.keys() - {key}:
            raise OSError("full")
        super().__setitem__(key, text)


def test_deleting_a_record_makes_room_for_one_that_was_refused():
    storage = RoomForOne({KEY: ROUTE_V1})
    store = flushed(reloaded(Store(), storage).put("sailings/place/2", PLACE_V1), storage)
    assert store.unsaved == ["sailings/place/2"]
    store = flushed(store.put(KEY, None), storage)
    assert (storage, store.unsaved) == ({"sailings/place/2": PLACE_V1}, [])


def test_earlier_versions_give_up_their_room_to_a_route():
    storage = RoomForOne({"sailings/earlier/7": "[]"})
    store = flushed(reloaded(Store(), storage).put(KEY, ROUTE_V1), storage)
    assert (storage, store.unsaved) == ({KEY: ROUTE_V1}, [])


def test_a_refused_route_is_not_written_over_what_another_tab_then_stores():
    store = flushed(Store({KEY: ROUTE_V1}).put(KEY, ROUTE_V1.replace("Out", "Mine")), Full())
    storage = {KEY: ROUTE_V1.replace("Out", "Theirs")}
    assert names(flushed(reloaded(store, storage), storage)) == ["Mine", "Theirs"]


def test_each_visit_saves_what_it_began_with():
    storage = {KEY: ROUTE_V1}
    for visit in "1234":
        tab = Tab(storage)
        for change in "ab":
            tab.change(speed=visit + change)
    assert [record.fields["speed"] for record in earlier(tab.store, KEY)] == ["3b", "2b", "1b"]


def test_text_that_cannot_be_read_yet_is_saved_with_the_route():
    tab = Tab({}, new_plan(OUT, {}))
    tab.change(points="51N 4x")
    assert load(tab.store, tab.plan.key).now == (OUT, {"points": "51N 4x"})


def test_a_gesture_is_undone_as_one_and_an_edit_ends_redo():
    plan = new_plan(OUT, {})
    for name in "H", "Ho", "Home":
        plan = plan.edited(Version(replace(OUT, name=name), {}), "typing")
    plan = plan.undone()
    assert (plan.route, plan.past) == (OUT, ())
    assert plan.redone().route.name == "Home"
    plan = plan.redone().undone().edited(Version(Route("Other"), {}), "typing")
    assert (plan.past, plan.future) == (((OUT, {}),), ())
