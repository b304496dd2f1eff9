"""One plan gives one schedule, whichever format brings its times.

The legs are degrees of the equator: 111,319.49 m, which is 60.1077 NM, or 6 h 0 min 39 s at 10 kn.
"""

import pytest

from route_files import gpx, note_texts, read, rtz, rtz_waypoint, s421
from sailings.tools import load

DAY = "2027-06-01T"


def as_rtz(plan):
    waypoints = "".join(rtz_waypoint(0, n, f'id="{n}"') for n in range(len(plan)))
    entries = "".join(
        f'<scheduleElement waypointId="{n}" {attributes(own)}/>' for n, own in enumerate(plan)
    )
    schedules = f"<schedules><schedule><manual>{entries}</manual></schedule></schedules>"
    return rtz(waypoints, after=schedules)


def as_s421(plan):
    names = {"speed": "PlanSOG", "eta": "ETA", "etd": "ETD"}
    return s421([{names[key]: text for key, text in own.items()} for own in plan])


def as_gpx(plan):
    points = (
        f'<rtept lat="0" lon="{n}"><extensions><opencpn:rte_properties '
        f"{attributes(own).replace('speed', 'planned_speed')}/></extensions></rtept>"
        for n, own in enumerate(plan)
    )
    return gpx(f"<rte>{''.join(points)}</rte>")


def attributes(own):
    return " ".join(f'{name}="{text}"' for name, text in own.items())


def at(clock):
    return f"{DAY}{clock}Z"


def times(imported):
    """The clock on reaching and on leaving each waypoint."""
    (table,) = load("route").begin(imported.fields, known={"points": imported.route}).tables
    return [(row["arrival_utc"][11:19], row["departure_utc"][11:19]) for row in table.rows]


START = {"etd": at("00:00:00")}


@pytest.mark.parametrize("format", [as_rtz, as_s421, as_gpx])
def test_a_late_departure_is_a_stay(format):
    imported = read(format([START, {"speed": 10, "etd": at("10:00:00")}, {"speed": 10}]))
    assert times(imported)[1:] == [("06:00:39", "10:00:00"), ("16:00:39", "16:00:39")]
    assert not any(note.is_warning for note in imported.notes)


@pytest.mark.parametrize("format", [as_rtz, as_s421, as_gpx])
@pytest.mark.parametrize(
    ("leaving", "stay_s"), [("06:01:30", None), ("06:01:49", 70), ("06:02:38", 120)]
)
def test_a_stay_is_a_minute_or_more_and_whole_if_nearly_so(format, leaving, stay_s):
    imported = read(format([START, {"speed": 10, "etd": at(leaving)}, {"speed": 10}]))
    assert imported.route.waypoints[1].stay_s == stay_s


@pytest.mark.parametrize("format", [as_rtz, as_s421])
def test_arrivals_give_the_speeds_of_the_legs_that_have_none(format):
    plan = [{"eta": at("00:00:00")}, {}, {"speed": 10}, {"eta": at("16:00:39")}]
    imported = read(format([*plan, {"eta": at("20:00:39")}]))
    arrivals = [arrival for arrival, _ in times(imported)]
    assert arrivals == ["00:00:00", "05:00:00", "11:00:39", "16:00:39", "20:00:39"]


@pytest.mark.parametrize("format", [as_rtz, as_s421])
def test_a_stay_between_two_times_counts_toward_the_next_leg(format):
    call = {"eta": at("05:00:00"), "etd": at("07:00:00")}
    imported = read(format([START, call, {"eta": at("11:00:00")}]))
    assert times(imported)[1:] == [("05:00:00", "07:00:00"), ("11:00:00", "11:00:00")]


@pytest.mark.parametrize("format", [as_rtz, as_s421])
@pytest.mark.parametrize(
    ("arrival", "is_told"), [("06:09:00", False), ("06:10:00", True), ("05:51:00", True)]
)
def test_times_that_the_speeds_miss_by_five_minutes_and_1_percent(format, arrival, is_told):
    imported = read(format([START, {"speed": 10, "eta": at(arrival)}]))
    assert times(imported)[1][0] == "06:00:39"
    assert [note.is_warning for note in imported.notes] == ([True] if is_told else [])


@pytest.mark.parametrize("format", [as_rtz, as_s421, as_gpx])
def test_a_time_that_cannot_be_read_is_a_warning_and_the_route_opens(format):
    imported = read(format([START, {"speed": 10, "etd": "soon"}]))
    (note,) = (note for note in imported.notes if note.is_warning)
    assert ("“soon”" in note.text, len(imported.route.waypoints)) == (True, 2)


def test_a_speed_at_the_first_s421_waypoint_is_for_the_legs_that_have_none():
    imported = read(as_s421([START | {"speed": 10}, {}, {"speed": 20}]))
    assert [arrival for arrival, _ in times(imported)] == ["00:00:00", "06:00:39", "09:00:58"]


def test_of_several_schedules_the_first_is_used_with_a_warning():
    text = as_rtz([START, {"speed": 10}])
    other = '<schedule name="Slow"><manual><scheduleElement waypointId="1" speed="5"/></manual>'
    imported = read(text.replace("</schedules>", f"{other}</schedule></schedules>"))
    assert times(imported)[1][0] == "06:00:39"
    assert note_texts(imported) == ["The first of 2 schedules is used."]
    assert imported.notes[0].is_warning


@pytest.mark.parametrize("format", [as_rtz, as_s421, as_gpx])
def test_a_time_of_leaving_after_a_leg_with_no_speed_gives_a_speed_and_no_stay(format):
    imported = read(format([START, {"etd": at("05:00:00")}, {"speed": 10}]))
    assert times(imported)[1] == ("05:00:00", "05:00:00")


@pytest.mark.parametrize("format", [as_rtz, as_s421, as_gpx])
def test_a_speed_of_zero_is_no_speed(format):
    imported = read(format([START, {"speed": 0}, {"speed": 10}]))
    assert [waypoint.speed_kn for waypoint in imported.route.waypoints] == [None, None, 10]


def test_a_stay_that_is_given_comes_before_one_that_the_times_imply():
    call = {"stay": "PT1H", "eta": at("05:00:00"), "etd": at("09:00:00")}
    assert read(as_rtz([START, call, {}])).route.waypoints[1].stay_s == 3600
