"""Whatever a table says of its datum, units and times is used, or is named in a warning."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from route_files import JRC, names, note_texts, points, read, read_all, refusal, warnings, workbook
from sailings.formats.points import find_points, read_points, write_points
from sailings.geodesy.datums import DATUMS

ROWS = "A,58.5,2.5\nB,59,3\n"
TABLE = f"name,lat,lon\n{ROWS}"
PLACES = [(58.5, 2.5), (59, 3)]
LONG = "lat,lon,speed\n" + "5,6,7\n" * 120


@pytest.mark.parametrize(
    ("data", "datum"),
    [
        *((f"{line}\n{body}", "ED50")
          for line in ("Datum: ED50", "# Datum: ED50, zone 31", "Positions in ED50", "ED50")
          for body in (TABLE, ROWS)),
        *((f"{body}{line}\n", "Tokyo")
          for line in ("Datum,Tokyo", "// datum = Tokyo", "All positions are on Tokyo datum")
          for body in (TABLE, ROWS)),
        (f"Name,Datum,Units\nTrip,Tokyo,NM\n{TABLE}", "Tokyo"),
        (f"name,Latitude (NAD27),Longitude\n{ROWS}", "NAD27"),
        (f"name,lat_ed50,lon_ed50\n{ROWS}", "ED50"),
        (f"name,Lat (Potsdam),Lon (Potsdam)\n{ROWS}", "Potsdam"),
        (f"name,Lat NAD83,Lon NAD83\n{ROWS}", ""),
        ("Lat ED50,Lon ED50,Lat WGS84,Lon WGS84\n7,8,58.5,2.5\n7,8,59,3", ""),
        ("ED50,,WGS 84,\nLat,Lon,Lat,Lon\n7,8,58.5,2.5\n7,8,59,3", ""),
        ("Datum: ED50\nLat,Lon,Lat WGS84,Lon WGS84\n7,8,58.5,2.5\n7,8,59,3", ""),
        ("lat,lon,Datum\n58.5,2.5,Qatar National\n59,3,", "Qatar National"),
        ("lat,lon,System\n58.5,2.5,ED50\n59,3,WGS84", "ED50 and WGS 84"),
        ("lat,lon,Datum\n58.5,2.5,\n59,3,EPSG:4230", "WGS 84 and ED50"),
        ("Datum;lat;lon\n05.06.2027;58,5;2,5\n06.06.2027;59;3", ""),
        ("lat,lon,Datum\n58.5,2.5,MLLW\n59,3,MLLW", ""),
        ("lat,lon,remark\n58.5,2.5,Fixed on ED50\n59,3,", "ED50 and WGS 84"),
        (f"name,lat,lon,,Datum: ED50\n{ROWS}", "ED50"),
        (f"name,Lat (Aratu datum),Lon (Aratu datum)\n{ROWS}", "Aratu"),
        ("58.5,2.5,ED50\n59,3", "ED50 and WGS 84"),
        (workbook(NAD27=[["lat", "lon"], *PLACES]), "NAD27"),
        (workbook(Tokyo=[["lat", "lon"], *PLACES]), ""),
    ],
    ids=lambda value: value[:40] if isinstance(value, str) else "workbook",
)  # fmt: skip
def test_the_datum(data, datum):
    found = read(data)
    assert (points(found), found.route.datum) == (PLACES, datum)


def test_a_makers_comment_and_a_late_one_give_the_datum():
    assert read(JRC.replace("001,", "// Datum,Tokyo\n001,")).route.datum == "Tokyo"
    assert read(f"{LONG}# Datum: ED50").route.datum == "ED50"


def test_each_route_has_its_own_datum():
    routes = read_all("route,lat,lon,datum\nX,5,6,ED50\nY,5,6,WGS 84")
    assert [one.route.datum for one in routes] == ["ED50", ""]


def test_typed_points_keep_their_datum():
    route = read_points(ROWS)
    known = [datum.name for datum in DATUMS.values() if datum.transformation]
    for datum in *known, "ED50 and NAD27", "Tokyo and WGS 84", "Jan Mayen", "European Datum":
        text = write_points(stated := replace(route, datum=datum), "dm")
        assert read_points(text) == read_points(text.removeprefix("# ")) == stated
    assert read_points("Datum: ED50\nRotterdam\n59, 3").datum == "ED50 and WGS 84"


@pytest.mark.parametrize(
    "text",
    [
        "Datum: ED50\n31 north 500000 {}",
        "Zone,Easting (ED50),Northing (ED50)\n31N,500000,{}",
        "UTM,Datum\n31N 500000 {},ED50",
    ],
)
def test_a_grid_reference_is_on_its_datums_ellipsoid(text):
    # 45° is 4,985,037.137 m from the equator on the International ellipsoid.
    text = text.format(f"{4_985_037.137 * 0.9996:.3f}")
    for found in read(text), find_points(text):
        assert points(found) == [pytest.approx((45, 3), abs=1e-7)]
        assert not warnings(found)
    assert "ellipsoid of Potsdam" in warnings(read(text.replace("ED50", "Potsdam")))


@pytest.mark.parametrize(
    ("title", "limit_nm", "speed_kn"),
    [
        ("Speeds in km/h", 926, 10),
        ("# All limits are in metres and speeds in kilometres per hour", 0.5, 10),
        ("Units: m, km/h", 0.5, 10),
        ("Distance units,metres", 0.5, 18.52),
        ("Speeds over the ground are shown in km/h. Depths in metres", 926, 10),
        ("Limits of the MS Petrel off Ft Myers; wind speed in m/s", 926, 18.52),
        ("Depths in metres", 926, 18.52),
        ("Total distance (km),40", 926, 18.52),
    ],
)
def test_units_above_or_below_the_table(title, limit_nm, speed_kn):
    table = "lat,lon,XTD,Speed\n50,-5,,\n49,-6,926,18.52"
    for text in f"{title}\n{table}", f"{table}\n# {title}".replace("(km),", "(km) "):
        end = read(text).route.waypoints[1]
        assert (end.port_limit_nm, end.speed_kn) == pytest.approx((limit_nm, speed_kn))


def test_a_headings_unit_comes_before_a_titles():
    text = "Speeds in km/h\nlat,lon,Speed (kn)\n50,-5,\n49,-6,12"
    assert read(text).route.waypoints[1].speed_kn == 12


@pytest.mark.parametrize(
    ("above", "heading", "below", "cause"),
    [
        ("Distances in cables", "XTD", "", "“cables” is not a unit"),
        ("LIMITS IN M", "XTD", "", "miles or metres"),
        ("", "xtdM", "", "miles or metres"),
        ("", "XTD", ",,(M)", "miles or metres"),
        ("", "XTD", ",,furlongs", "“XTD furlongs” is not read"),
        ("", "XTD", "deg,deg,cables", "“XTD cables” is not read"),
        *(
            ("", heading, "", f"“{heading}” is not read")
            for heading in ("XTE", "Radius", "Avg speed")
        ),
    ],
)
def test_a_column_that_is_not_read_is_named_once_in_a_warning(above, heading, below, cause):
    found = read("\n".join(filter(None, [above, f"lat,lon,{heading}", below, "50,-5,", "49,-6,2"])))
    assert found.route == read("50,-5\n49,-6").route
    assert cause in warnings(found)
    assert sum(heading in text for text in note_texts(found)) == 1


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("Time,lat,lon,Speed\n09:00,50,-5,3\n09:01,49,-6,5", ["“Time”", "“Speed”"]),
        ("When,lat,lon\n2027-06-05 09:00,50,-5", ["“When”"]),
        ("lat,lon,Speed,Units\n50,-5,,\n49,-6,5,km/h", ["“Units”"]),
        ("2027-06-05 09:00,50N,5W", ["Times"]),
        (f"Positions in grads\n{TABLE}", ["grads"]),
        (f"{LONG}# Speeds in km/h", ["km/h"]),
        (JRC, ["“Time Zone”"]),
        ("Geschwindigkeit in km/h\nlat,lon,speed\n0,0,\n0,1,9", ["km/h"]),
        ("All values in metres\nlat,lon,XTD\n0,0,\n0,1,9", ["metres"]),
        (f"Positions in degrees and minutes\n{TABLE}", ["degrees and minutes"]),
        ("lat,lon,Abfahrt,Stop (h),V (kn)\n0,0,09:00,2,9", ["“Abfahrt”", "“Stop (h)”", "“V (kn)”"]),
        ("lat,lon,ETD\n0,0,2027-06-05 09:00Z\n0,1,2027-06-06 09:00Z", ["not to stop"]),
        ("lat,lon,ETD,ETA\n0,0,2027-06-05 09:00Z,2027-06-06 09:00Z", ["later than the departure"]),
        ("Times are UTC plus 2\nlat,lon,ETD\n0,0,2027-06-05 09:00", ["UTC is assumed"]),
        ("lat,lon,ETA\n0,0,2027-06-05 09:00Z\n0,1,15:00", ["Line 3", "“15:00”"]),
        ("lat,lon,ETA\n0,0,2027-06-05 09:00Z\n0,1,2027-06-05 08:00Z", ["earlier"]),
        ("Times are local\nlat,lon,ETD\n0,0,2027-06-05 09:00", ["UTC is assumed"]),
        ("Times are UTC\nlat,lon,ETD (LT)\n0,0,2027-06-05 09:00", ["UTC is assumed"]),
        ("ETD: 2027-06-06 09:00Z\nlat,lon,ETD\n0,0,2027-06-05 09:00Z", ["2027-06-06"]),
    ],
    ids=lambda value: str(value)[:40],
)
def test_what_is_not_used_is_in_a_warning(text, named):
    assert all(one in warnings(read(text)) for one in named)


@pytest.mark.parametrize("heading", ["Wind speed", "Arrival radius", "Date created", "Max speed"])
def test_what_changes_no_answer_is_in_no_warning(heading):
    assert not warnings(read(f"Printed 2027-06-01 10:00 UTC\nlat,lon,{heading}\n50,-5,2"))


# A degree of the equator is 111,319.49 m, which in 6 hours is 10.018 kn.
@pytest.mark.parametrize(
    "text",
    [
        "lat,lon,ETA,ETD\n0,0,,2027-06-05T09:00Z\n0,1,2027-06-05T15:00Z,2027-06-06T08:00Z\n"
        "0,2,2027-06-06T14:00Z,",
        "All times are UTC+2\nlat,lon,Arrival,Departure\n0,0,-,5 June 2027 11:00\n"
        "0,1,5 June 2027 17:00,6 June 2027 10:00\n0,2,6 June 2027 16:00,-",
        "lat,lon,ETA (dd/mm/yyyy UTC-1),Stay\n0,0,05/06/2027 08:00,\n0,1,05/06/2027 14:00,17 h\n"
        "0,2,06/06/2027 13:00,",
        "Departure: 2027-06-05 09:00 UTC\nlat,lon,ETA date,ETA time,UTC offset,Stay (h)\n0,0\n"
        "0,1,2027-06-05,16:00,+1,17\n0,2,2027-06-06,16:00,+2",
        workbook(S=[
            ["lat", "lon", "ETA (LT)", "ETA (UTC)", "ETD (UTC)"],
            [0, 0, None, None, datetime(2027, 6, 5, 9)],
            [0, 1, datetime(2027, 6, 5, 19), datetime(2027, 6, 5, 15), datetime(2027, 6, 6, 8)],
            [0, 2, datetime(2027, 6, 6, 18), datetime(2027, 6, 6, 14)],
        ]),
    ],
    ids=range(5),
)  # fmt: skip
def test_the_times_of_every_row_make_the_schedule(text):
    found = read(text)
    _, anchorage, end = found.route.waypoints
    assert (anchorage.speed_kn, end.speed_kn) == pytest.approx((10.018, 10.018), abs=1e-3)
    assert (found.fields["departure"], anchorage.stay_s) == ("2027-06-05T09:00:00Z", 17 * 3600)
    assert not warnings(found)


def test_one_date_shows_the_order_of_the_others_and_midnight_is_a_time():
    text = "lat,lon,ETA UTC\n0,0,06/12/2027 09:00\n0,1,06/13/2027 09:00"
    assert read(text).fields["departure"] == "2027-06-12T09:00:00Z"
    data = workbook(S=[["lat", "lon", "ETD UTC"], [0, 0, datetime(2027, 6, 5)]])
    assert read(data).fields["departure"] == "2027-06-05T00:00:00Z"


@settings(max_examples=25)
@given(
    st.lists(st.tuples(st.integers(60, 3000), st.integers(0, 3000)), min_size=1, max_size=4),
    st.integers(-12, 12),
    st.sampled_from(["%Y-%m-%d %H:%M", "%d %b %Y %H%M", "%Y/%m/%d %I:%M %p"]),
    st.sampled_from(",;\t"),
)
def test_a_timetable_on_any_clock_keeps_its_times(legs, offset, form, mark):
    clock = start = datetime(2027, 6, 5, 9, tzinfo=UTC)
    rows = [["lat", "lon", "ETA", "ETD"], ["0", "0", "", f"{start:{form}}"]]
    for lon, (under_way_min, stay_min) in enumerate(legs, 1):
        arrival = clock + timedelta(minutes=under_way_min)
        clock = arrival + timedelta(minutes=stay_min)
        rows.append(["0", str(lon), f"{arrival:{form}}", f"{clock:{form}}"])
    found = read(f"Time zone{mark}UTC{offset:+}\n" + "\n".join(map(mark.join, rows)))
    assert datetime.fromisoformat(found.fields["departure"]) == start - timedelta(hours=offset)
    for end, leg in zip(found.route.waypoints[1:], legs, strict=True):
        minutes = 111_319.4908 / 1852 / end.speed_kn * 60, (end.stay_s or 0) / 60
        assert minutes == pytest.approx(leg, abs=1e-3)
    assert not warnings(found)


def test_a_bad_speed_costs_only_its_own_route_the_column():
    out, home = read_all("route,lat,lon,speed\nOut,1,2,\nOut,3,4,9-10\nHome,3,4,\nHome,1,2,8")
    assert [one.route.waypoints[1].speed_kn for one in (out, home)] == [None, 8]
    assert [bool(warnings(one)) for one in (out, home)] == [True, False]


@pytest.mark.parametrize("row", ["Speed 1,,", "Arrival 2", "NAD27 buoy,,", ",TBC,TBC"])
def test_a_waypoint_that_has_lost_its_position_is_no_statement(row):
    assert refusal(f"name,lat,lon\n{row}\n{ROWS}").startswith("Line 2: ")


def test_a_port_or_a_position_is_no_statement():
    assert len(names("Port,Remark\nRotterdam,All times local\nLas Palmas,Speeds in knots")) == 2
    assert len(read_points("Datum ED50 N50.5 W4.2\nDeparture: 49 -6").waypoints) == 2


@pytest.mark.parametrize("title", ["Runs (m)", "Survey of 2027 in km", "Speeds in km per hour"])
def test_a_unit_in_loose_words_is_warned_of(title):
    assert warnings(read(f"{title}\nlat,lon,XTD,speed\n1,2,,\n2,3,1,5"))


def test_a_datum_on_a_cover_sheet_is_for_the_sheets_that_state_none():
    rows = [["lat", "lon"], *PLACES]
    data = workbook(
        Out=rows,
        Cover=[["Passage plan"], ["Datum", "Tokyo"]],
        Home=[["Datum: NAD27"], *rows],
        Direct=[["Lat (WGS 84)", "Lon (WGS 84)"], *PLACES],
    )
    assert [one.route.datum for one in read_all(data)] == ["Tokyo", "NAD27", ""]
    data = workbook(Out=[["Datum: NAD27"], *rows], Home=rows)
    assert [one.route.datum for one in read_all(data)] == ["NAD27", ""]


@pytest.mark.parametrize(
    "text",
    [
        "31U 500000 5700000\n31U 510000 5700000",
        "name,MGRS\nA,31UES0000000000",
        "zone,easting,northing\n31U,500000,5700000",
        "51, 3\n" * 120 + "31U 500000 5700000",
    ],
    ids=["list", "column", "parts", "late"],
)
def test_a_file_of_grid_references_says_if_their_datum_is_assumed(text):
    def grid_notes(found):
        return [note.is_warning for note in found.notes if note.topic == "grid"]

    assert grid_notes(read(text)) == [False]
    others = find_points(text), read(f"Datum: ED50\n{text}"), read(f"Datum: WGS 84\n{text}")
    assert not any(map(grid_notes, (*others, read(TABLE))))


def test_a_rounded_sixty_in_running_text_is_noted():
    text = "AREA BOUNDED BY 50-10-{}N 005-00-00W, 49-00-00N 006-00-00W AND 49-00-00N 005-00-00W."
    assert ["60″" in " ".join(note_texts(read(text.format(s)))) for s in (60, 59)] == [True, False]


@pytest.mark.parametrize(
    ("line", "datum"),
    [
        ("Positions are on NAD27, not on WGS84", "NAD27"),
        ("Datum: WGS 84 rather than ED50", ""),
        ("# On ED50. To convert these to WGS 84, see the chart", "ED50"),
        ("Positions must be converted from ED50 to WGS 84", "ED50"),
        ("Positions have been converted from ED50 to WGS 84", ""),
        ("Source: harbour plan, second edition, OSGB36", "OSGB36"),
        ("Source: the harbour master", ""),
    ],
)
def test_a_footer_gives_only_the_datum_that_the_positions_are_on(line, datum):
    found = read(f"{TABLE}{line}\n" if line.count(",") != 1 else f"{line}\n{TABLE}")
    assert (points(found), found.route.datum) == (PLACES, datum)


@pytest.mark.parametrize("clock", ["BST", "UTC+5.30"])
def test_a_clock_that_is_not_understood_is_said_to_be_so(clock):
    assert "is not understood" in warnings(
        read(f"lat,lon,ETD ({clock})\n1,1,2027-03-04 10:00\n2,2")
    )


def test_an_offset_may_be_in_decimal_hours():
    found = read("lat,lon,ETD (UTC+5.75)\n1,1,2027-03-04 10:00\n2,2")
    assert found.fields["departure"] == "2027-03-04T04:15:00Z"
