"""Legs with their own speeds, stays, the light, and limits."""

import pytest

from sailings import Geodesic, InputError, Position, run
from sailings.geodesy.ellipsoids import NAUTICAL
from sailings.tools.route import TOOL
from support import apart_m


def fields(second="", third="", fourth="", **more):
    """On the nautical sphere these legs are 120 NM east, 60 NM north and 30 NM north."""
    places = zip(("0, 2", "1, 2", "1.5, 2"), (second, third, fourth), strict=True)
    lines = ["0, 0", *(f"{place} [rhumb {own}]" for place, own in places)]
    return {
        "points": "\n".join(lines),
        "earth": "nautical",
        "departure": "2027-03-21 00:00",
        **more,
    }


def plan(*legs, **more):
    report = run("route", fields(*legs, **more)).to_dict()
    rows = report["tables"]["waypoints"]
    columns = {key: [row[key] for row in rows] for key in rows[0]}
    return report["values"], columns, " ".join(report["notes"])


def clock(times):
    return [time and time[11:16] for time in times]


def test_a_legs_own_speed_comes_before_the_voyages():
    values, columns, _ = plan('speed=20 stay=2h remark="Pilot"', "stay=30min", speed="10")
    assert columns["inbound_speed_kn"] == [None, 20, 10, 10]
    assert clock(columns["arrival_utc"]) == ["00:00", "06:00", "14:00", "17:30"]
    assert clock(columns["departure_utc"]) == ["00:00", "08:00", "14:30", "17:30"]
    assert columns["remark"] == ["", "Pilot", "", ""]
    assert values["duration_s"] == pytest.approx(17.5 * 3600)


def test_the_light_on_arriving_and_on_leaving():
    # On the equator at an equinox the Sun rises at about 06:00, and climbs 15° in an hour.
    _, columns, _ = plan("speed=22 stay=2h", speed="5")
    assert columns["light"] == ["night", "twilight", "night", "night"]
    assert columns["departure_light"][1] == "day"
    _, columns, notes = plan(speed="5", earth="mars")
    assert set(columns["light"]) == {None}
    assert "light is given on the Earth only" in notes


def test_arrive_by_finds_the_speed_for_the_legs_that_have_none():
    values, columns, _ = plan("speed=20 stay=2h", "", "stay=9h", arrival="2027-03-21 18:00")
    assert values["speed_kn"] == pytest.approx(9)
    assert clock(columns["arrival_utc"]) == ["00:00", "06:00", "14:40", "18:00"]


@pytest.mark.parametrize(
    ("legs", "cause"),
    [(["speed=10 stay=7h"], "take 19.0 h of the 18.0 h"), (["speed=20"] * 3, "Every leg")],
)
def test_an_arrival_that_cannot_be_kept(legs, cause):
    with pytest.raises(InputError, match=f"^arrival: .*{cause}"):
        plan(*legs, arrival="2027-03-21 18:00")


def test_times_stop_at_a_leg_with_no_speed():
    values, columns, notes = plan("speed=20", "", "speed=5")
    assert clock(columns["arrival_utc"]) == ["00:00", "06:00", None, None]
    assert values["duration_s"] is values["arrival_utc"] is None
    assert "leg to waypoint 3 has no speed" in notes


def test_with_a_speed_on_every_leg_the_mean_is_given():
    values, _, notes = plan("speed=20 stay=5h", "speed=10", "speed=10", speed="3")
    assert "speed is not used" in notes
    assert values["speed_kn"] == pytest.approx(210 / 15)


def test_a_column_is_optional_until_the_route_has_something_for_it():
    def shown(texts):
        return {column.key for column in TOOL.begin(texts).tables[0].columns if not column.optional}

    plain = shown(fields(speed="5"))
    more = shown(fields("stay=1h radius=1", speed="5")) - plain
    assert more == {"stay_s", "departure_utc", "departure_light", "turn_radius_m"}
    assert "inbound_separation_m" in shown({"points": "50, 0\n50, 10"}) - plain


def test_limits_are_drawn_on_their_own_sides_and_a_turn_on_its_circle():
    texts = fields("port=1 starboard=2 radius=3")
    port, starboard, *arc = next(p.lines for p in TOOL.begin(texts).paths if p.role == "limit")
    assert (port.start.lat_deg, starboard.end.lat_deg) == pytest.approx((1 / 60, -2 / 60))
    centre = Position(3 / 60, 2 - 3 / 60)
    for chord in arc:
        assert apart_m(centre, chord.end, NAUTICAL) == pytest.approx(3 * 1852, abs=0.1)
    assert apart_m(arc[0].start, Position(0, 2 - 3 / 60)) < 0.1
    assert apart_m(arc[-1].end, Position(3 / 60, 2)) < 0.1
    assert "limit" not in [path.role for path in TOOL.begin(texts, brief=True).paths]


def test_the_edge_of_a_long_leg_keeps_its_distance():
    paths = TOOL.begin({"points": "0, 0\n0, 120 [geodesic port=5]", "earth": "nautical"}).paths
    for piece in paths[-1].lines:
        assert isinstance(piece, Geodesic)
        middle = piece.position_at(piece.distance_m / 2)
        assert middle.lat_deg == pytest.approx(5 / 60, rel=0.001)


def test_a_leg_over_land_is_found():
    # Across Cornwall from the Bristol Channel, then out to sea.
    report = run("route", {"points": "50.8, -5\n49.8, -5\n48, -8"}).to_dict()
    _, over, clear = report["tables"]["waypoints"]
    assert 25_000 < over["inbound_land_m"] == report["values"]["land_m"] < 55_000
    assert clear["inbound_land_m"] == 0 < clear["inbound_nearest_land_m"]


def test_a_pasted_table_brings_its_plan():
    table = "lat,lon,speed,stay,remark,ETD UTC\n0,0,,,,2027-03-21 00:00\n0,1,6,1 h,Lock,\n0,2,12,,,"
    report = run("route", {"points": table, "earth": "nautical"}).to_dict()
    assert report["values"]["arrival_utc"] == "2027-03-21T16:00:00+00:00"
    assert report["tables"]["waypoints"][1]["remark"] == "Lock"
