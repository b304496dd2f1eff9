import pytest

from route_files import note_texts, points, read, read_all, refusal, rtz, zipped
from route_files import rtz_waypoint as waypoint

TWO = waypoint(1, 2) + waypoint(3, 4)


@pytest.mark.parametrize(
    "root",
    [
        'version="1.0"',
        'version="1.1" xmlns="http://www.cirm.org/RTZ/1/1"',
        'version="1.2" xmlns="http://www.cirm.org/RTZ/1/0"',
        'xmlns="urn:some-maker"',
    ],
)
def test_any_namespace_or_none(root):
    assert points(rtz(TWO, root)) == [(1, 2), (3, 4)]


@pytest.mark.parametrize("word", ["Orthodrome", "orthodrome", "ORTHODROME", "GreatCircle"])
def test_a_leg_arrives_at_its_waypoint(word):
    leg = f'geometryType="{word}"'
    text = rtz(waypoint(0, 0, leg=leg) + waypoint(1, 1, leg=leg) + waypoint(2, 2))
    assert [w.line for w in read(text).route.waypoints] == ["rhumb", "geodesic", "rhumb"]


@pytest.mark.parametrize("order", ["{default}{waypoints}", "{waypoints}{default}"])
def test_defaults_are_inherited_one_by_one(order):
    default = (
        '<defaultWaypoint radius="0.5">'
        '<leg geometryType="Orthodrome" portsideXTD="0.1" starboardXTD="0.2"/></defaultWaypoint>'
    )
    own = waypoint(1, 1, 'radius="0"', 'portsideXTD="0.7"')
    waypoints = waypoint(0, 0) + own + waypoint(2, 2, leg='geometryType="Loxodrome"')
    text = rtz(order.format(default=default, waypoints=waypoints))
    assert [
        (w.line, w.turn_radius_nm, w.port_limit_nm, w.starboard_limit_nm)
        for w in read(text).route.waypoints[1:]
    ] == [("geodesic", 0, 0.7, 0.2), ("rhumb", 0.5, 0.1, 0.2)]


def test_the_order_is_the_documents_and_not_the_ids():
    found = read(
        rtz(waypoint(1, 1, 'id="9"') + waypoint(2, 2, 'id="1"') + waypoint(3, 3, 'id="9"'))
    )
    assert points(found) == [(1, 1), (2, 2), (3, 3)]
    assert "share an id" in note_texts(found)[0]


def scheduled(manual, calculated="", element="scheduleElement"):
    """Three waypoints on the equator, where a degree is 60.1077 NM."""
    parts = [
        "".join(f'<{element} waypointId="{n}" {own}/>' for n, own in enumerate(part, 7))
        for part in (manual, calculated)
    ]
    after = "<schedules><schedule><manual>{}</manual><calculated>{}</calculated></schedule>"
    waypoints = "".join(waypoint(0, n, f'id="{n + 7}"') for n in range(3))
    return read(rtz(waypoints, after=after.format(*parts) + "</schedules>"))


@pytest.mark.parametrize("element", ["sheduleElement", "scheduleElement"])
@pytest.mark.parametrize("stay", ["PT1H30M", "P0Y0M0DT1H30M0S", "01:30:00", "00.01.30"])
def test_a_schedule_gives_speeds_stays_and_the_departure(element, stay):
    manual = 'etd="2027-01-02T03:00:00+01:00"', f'speed="10" stay="{stay}"', ""
    found = scheduled(manual, ("", 'speed="99"', 'speed="12.5"'), element)
    plan = [(w.speed_kn, w.stay_s) for w in found.route.waypoints]
    assert plan == [(None, None), (10, 5400), (12.5, None)]
    assert (found.fields["departure"], note_texts(found)) == ("2027-01-02T02:00:00Z", [])


START = 'etd="2027-01-02T00:00:00Z"'


def test_speeds_and_stays_are_found_from_times():
    middle = 'eta="2027-01-02T06:00:00Z" etd="2027-01-02T08:00:00Z"'
    _, b, c = scheduled("", (START, middle, 'eta="2027-01-02T18:00:00Z"')).route.waypoints
    assert (b.speed_kn, b.stay_s, c.speed_kn) == pytest.approx((10.01795, 7200, 6.01077), abs=1e-5)


def test_one_speed_throughout_is_the_voyages():
    found = scheduled((START, "", 'eta="2027-01-02T12:00:00Z"'))
    assert float(found.fields["speed"]) == pytest.approx(10.01795, abs=1e-5)
    assert not any(w.speed_kn for w in found.route.waypoints)


@pytest.mark.parametrize(
    ("second", "note"),
    [
        ('speed="fast"', "not used. The speed “fast”"),
        ('eta="2027-13-01T00:00:00Z"', "not a date and time"),
        ('speed="10" eta="2027-01-02T09:00:00Z"', "do not follow from its speeds at waypoint 2"),
    ],
)
def test_a_faulty_schedule_is_noted_and_the_route_still_opens(second, note):
    found = scheduled((START, second))
    assert len(found.route.waypoints) == 3
    assert note in note_texts(found)[0]


def test_a_zip_of_several_routes():
    found = read_all(zipped({"a.rtz": rtz(TWO, name="A"), "b.rtz": rtz(TWO, name="B")}))
    assert [one.route.name for one in found] == ["A", "B"]


def test_attachments_are_named_and_not_read():
    files = {"crew.csv": "lat,lon\n5,6\n", "chart.png": b"\x89PNG\0\0", "r.rtz": rtz(TWO)}
    (found,) = read_all(zipped(files))
    assert points(found) == [(1, 2), (3, 4)]
    assert note_texts(found) == ["Not carried over: files “crew.csv”, “chart.png”."]


@pytest.mark.parametrize(
    ("second", "cause"),
    [
        ("<waypoint/>", "no position"),
        (waypoint(1, 1, leg='geometryType="Spline"'), "“Spline”"),
        (waypoint(1, 1, 'radius="-1"'), "negative"),
        ('<defaultWaypoint radius="1"/>' + waypoint(1, 1), "before all the waypoints or after"),
    ],
)
def test_faults(second, cause):
    assert cause in refusal(rtz(waypoint(0, 0) + second))
