import subprocess
import sys
from datetime import UTC, datetime

import pytest

from sailings import WGS84, InputError, Position, run
from sailings.formats.points import write_points
from sailings.jobs import finish
from sailings.navigation.routes.passage import lay_off
from sailings.navigation.routes.route import Route, Waypoint
from sailings.tools import route as route_tool

# On the nautical sphere these legs are 120 NM east and 60 NM north.
SQUARE = {"points": "0, 0\n0, 2\n1, 2", "earth": "nautical"}
MID_2027 = "2027-07-02 12:00"


def plan(**fields):
    report = run("route", fields).to_dict()
    return report["values"], report["tables"]["waypoints"], " ".join(report["notes"])


def column(rows, key):
    return [row[key] for row in rows]


def test_each_row_describes_the_leg_that_arrives_at_it():
    values, rows, _ = plan(**SQUARE)
    assert values["total_distance_m"] == pytest.approx(180 * 1852)
    assert column(rows, "line") == [None, "rhumb", "rhumb"]
    assert column(rows, "inbound_course_deg") == [None, 90, 0]
    assert column(rows, "inbound_distance_m") == pytest.approx([None, 120 * 1852, 60 * 1852])
    assert column(rows, "run_distance_m") == pytest.approx([0, 120 * 1852, 180 * 1852])
    assert column(rows, "remaining_distance_m") == pytest.approx([180 * 1852, 60 * 1852, 0])
    assert "arrival_utc" not in rows[0]
    assert values["arrival_utc"] is None


def test_a_great_circle_leg():
    end = Waypoint(Position(23.0917, 121.348), "=Far <side>", "geodesic")
    points = write_points(Route("", (Waypoint(Position(-22.6559, -58.9053)), end)))
    _, (_, row), _ = plan(points=points)
    assert (row["name"], row["line"]) == ("=Far <side>", "geodesic")
    # GeographicLib's answer for this nearly antipodal pair.
    assert row["inbound_distance_m"] == pytest.approx(19_952_484.407, abs=0.001)
    assert row["inbound_course_deg"] == pytest.approx(345.936876, abs=1e-6)


def test_the_separation_of_the_two_lines():
    # Viher and Lapaine's sphere; the figure is recomputed from their equations.
    _, rows, _ = plan(points="40, -60\n-40, 60", earth="sphere:6370000")
    assert rows[1]["inbound_separation_m"] == pytest.approx(402_302.977, abs=0.002)


def test_arrivals_in_utc_and_on_the_chosen_clock():
    values, rows, _ = plan(**SQUARE, speed="12", departure="2026-12-31 20:00", zone="-03:30")
    assert column(rows, "arrival_utc") == [
        "2026-12-31T23:30:00+00:00",
        "2027-01-01T09:30:00+00:00",
        "2027-01-01T14:30:00+00:00",
    ]
    assert rows[-1]["arrival_local"] == values["arrival_local"] == "2027-01-01T11:00:00-03:30"
    assert values["duration_s"] == pytest.approx(15 * 3600)


def test_the_speed_needed():
    values, rows, _ = plan(**SQUARE, departure="2026-06-01 00:00", arrival="2026-06-02 06:00+10")
    assert values["speed_kn"] == pytest.approx(9)
    assert column(rows, "arrival_utc")[1:] == [
        "2026-06-01T13:20:00+00:00",
        "2026-06-01T20:00:00+00:00",
    ]


def test_a_speed_alone_gives_the_time_under_way():
    values, rows, _ = plan(**SQUARE, speed="18")
    assert values["duration_s"] == pytest.approx(36_000)
    assert "arrival_utc" not in rows[0]


@pytest.mark.parametrize(
    ("fields", "blamed"),
    [
        ({"arrival": MID_2027}, "departure"),
        ({"departure": MID_2027, "arrival": MID_2027}, "arrival"),
        ({"departure": MID_2027, "arrival": "2028-01-01 00:00", "speed": "5"}, "arrival"),
        ({"departure": "01/02/2026 10:00", "speed": "5"}, "departure"),
        ({"speed": "1e-320"}, "speed"),
        ({"zone": "CET"}, "zone"),
    ],
)
def test_a_schedule_that_cannot_be_kept_names_its_field(fields, blamed):
    with pytest.raises(InputError) as raised:
        plan(**SQUARE, **fields)
    assert raised.value.field == blamed


def test_the_magnetic_course_uses_the_variation_where_the_leg_begins():
    # NOAA's test value for 2027.5 at 13°S 59°W is 17.49°W, and west is added.
    _, rows, notes = plan(points="-13, -59\n-13, -20", departure=MID_2027)
    assert rows[1]["inbound_variation_deg"] == pytest.approx(-17.49, abs=0.005)
    assert rows[1]["inbound_magnetic_course_deg"] == pytest.approx(107.49, abs=0.005)
    assert "date of departure" in notes


def test_with_no_departure_the_date_is_today():
    notes = plan(**SQUARE)[2]
    assert "today" in notes
    assert str(datetime.now(UTC).year) in notes


@pytest.mark.parametrize(
    ("fields", "given", "note"),
    [
        ({"earth": "mars"}, [False, False], "Earth only"),
        ({"departure": "2031-01-01 00:00"}, [False, False], "2025 to 2029"),
        ({"departure": "2029-12-31 20:00", "speed": "12"}, [True, False], "2025 to 2029"),
        ({"departure": "2024-12-31 20:00", "speed": "12"}, [False, True], "2025 to 2029"),
        (
            {"points": "60, 0\n86, 140\n70, 170"},
            [True, False],
            "waypoint 2, a magnetic compass can",
        ),
        ({"points": "60, 0\n74, -90\n70, -60"}, [True, True], "waypoint 2, a magnetic compass is"),
        (
            {"points": "0, 0\n70, -40\n70, 140 [geodesic]"},
            [True, True],
            "3, a magnetic compass can",
        ),
    ],
)
def test_where_and_when_the_model_fails_is_said(fields, given, note):
    _, rows, notes = plan(**{**SQUARE, "departure": MID_2027, **fields})
    assert [row["inbound_magnetic_course_deg"] is not None for row in rows[1:]] == given
    assert note in notes


def test_legs_in_doubt_get_a_note_but_not_without_end():
    _, rows, notes = plan(points="0, 0\n0, 180\n" + "5, 5\n" * 20)
    assert "waypoint 2: The rhumb line may go east or west" in notes
    assert notes.count("same place") == 2
    assert rows[3]["inbound_course_deg"] is rows[3]["inbound_magnetic_course_deg"] is None


@pytest.mark.parametrize("count", [0, 1])
@pytest.mark.parametrize("fields", [{}, {"speed": "5"}, {"arrival": "2028-01-01 00:00"}])
def test_a_route_too_short_to_have_a_leg(count, fields):
    passage = finish(lay_off(Route("", (Waypoint(Position(1, 2)),) * count), WGS84))
    report = route_tool.TOOL.begin(
        {"departure": MID_2027, **fields}, known={"points": passage}
    ).to_dict()
    assert report["values"]["total_distance_m"] == 0
    assert len(report["tables"]["waypoints"]) == count
    assert report["notes"] == ["A route needs two waypoints to have a leg."]


def test_a_long_route_works_out_only_the_rows_looked_at(monkeypatch):
    waypoints = [Waypoint(Position(60 + i / 1000, i % 2 / 100)) for i in range(10_000)]
    passage = finish(lay_off(Route("", tuple(waypoints)), WGS84))
    calls = []
    at_start = route_tool.magnetic.at_start
    monkeypatch.setattr(route_tool.magnetic, "at_start", lambda *a: calls.append(a) or at_start(*a))
    report = route_tool.TOOL.begin({"departure": MID_2027}, known={"points": passage})
    assert report.tables[0].rows[-1]["remaining_distance_m"] == 0
    assert len(calls) < 50
    assert [(path.role, len(path.lines)) for path in report.paths] == [("rhumb", 9999)]


def test_a_brief_report_loads_neither_the_magnetic_model_nor_the_sun():
    script = (
        "import sys; from sailings.tools import load; tool = load('route');"
        "tool.run(tool.examples[0].fields, brief=True);"
        "print('pygeomag' in sys.modules or 'astronomy' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "False"
