"""Tables as people save them give the same route as a clean one, or say why not."""

import re
import sys
import zipfile
from datetime import timedelta
from io import BytesIO

import pytest

from route_files import names, note_texts, points, read, read_all, refusal, workbook, zipped

CLEAN = "name,latitude,longitude\nÅhus,55.5,14.25\nSão Roque,-5.75,-35.5\n"
PLACES = [(55.5, 14.25), (-5.75, -35.5)]
NAMES = ["Åhus", "São Roque"]
ROWS = [["name", "lat", "lon"], ["Åhus", 55.5, 14.25], ["São Roque", -5.75, -35.5]]


@pytest.mark.parametrize(
    "data",
    [
        *(CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252")),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\n\n,,\n"),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.strip() + "\x1a",
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", " , "),
        CLEAN.replace(",", "|"),
        CLEAN.replace(",", ";").replace(".", ","),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Latitude and longitude of the 2025 cruise\nPrinted 3.4.2025\n\n" + CLEAN,
        "// exported by a plotter\n// lat, lon in degrees\n" + CLEAN,
        f"```csv\n{CLEAN}```\n",
        CLEAN.replace("\nSão", "\nname,latitude,longitude\n# leg two\nSão"),
        CLEAN.replace("-", "−"),
        CLEAN.replace("name,latitude,longitude", "WAYPOINT,Lat (°N),Long. [deg E]"),
        CLEAN.replace("name,latitude,longitude", "Bezeichnung,Breite,Länge"),
        CLEAN.replace("name,latitude,longitude", "wpName,decimalLatitude,decimalLongitude"),
        'name,lat,lon\n"Åhus","55,5","14,25"\n"São Roque","-5,75","-35,5"\n',
        "lon,lat,name\n14.25,55.5,Åhus\n-35.5,-5.75,São Roque\n",
        "name,lat,lon (W)\nÅhus,55.5,14.25E\nSão Roque,-5.75,35.5\n",
        "name,lat,lon\nÅhus,55 30.000N,14 15.000E\nSão Roque,05 45.000S,35 30.000W\n",
        "name,Lat DD MM.mmm,Lon DDD MM.mmm\nÅhus,55 30.0,14 15.0\nSão Roque,-5 45.0,-35 30.0\n",
        "name,lat,lon\nÅhus,553000N,0141500E\nSão Roque,054500S,0353000W\n",
        "name,lat,lon\nÅhus,55°30'00\"N,14°15'00\"E\nSão Roque,5°45'00\"S,35°30'00\"W\n",
        'name,position\nÅhus,"+55.5, +14.25"\nSão Roque,5°45′S 35°30′W\n',
        'name,lon/lat\nÅhus,"14.25, 55.5"\nSão Roque,-35.5 -5.75\n',
        "name,lat,N/S,lon,E/W\nÅhus,55.5,N,14.25,E\nSão Roque,5.75,S,35.5,W\n",
        "name,lat deg,lat min,NS,lon deg,lon min,EW\n"
        "Åhus,55,30,N,14,15,E\nSão Roque,5,45,S,35,30,W\n",
        "name,Latitude,,,Longitude,,\n,deg,min,N/S,deg,min,E/W\n"
        "Åhus,55,30,N,14,15,E\nSão Roque,5,45,S,35,30,W\n",
        "name,Latitude,,Longitude,\nÅhus,55,30,14,15\nSão Roque,-5,45,-35,30\n",
        "name,GPSLatitude,GPSLatitudeRef,GPSLongitude,GPSLongitudeRef\n"
        "Åhus,55.5,N,14.25,E\nSão Roque,5.75,S,35.5,W\n",
        "name,lat,Indicator,lon,Indicator\nÅhus,55.5,N,14.25,E\nSão Roque,5.75,S,35.5,W\n",
        "name,lat,lon,NS,EW\nÅhus,55.5,14.25,N,E\nSão Roque,5.75,35.5,S,W\n",
        "name,LatDeg,LonDeg,LatMin,LonMin\nÅhus,55,14,30,15\nSão Roque,-5,-35,45,30\n",
        "name,Lat DD,Lat MM.mmm,Lon DDD,Lon MM.mmm\nÅhus,55,30,14,15\nSão Roque,-5,45,-35,30\n",
        "name,latd,latm,lats,lond,lonm,lons\nÅhus,55,30,0,14,15,0\nSão Roque,-5,45,0,-35,30,0\n",
        '# lon lat name\n14.25 55.5 Åhus\n-35.5 -5.75 "São Roque"\n',
        "name,lat_deg,lon_deg,lat_m,lon_m\nÅhus,55.5,14.25,3,4\nSão Roque,-5.75,-35.5,3,4\n",
        "name,source_lat,source_lon,lat,lon\nÅhus,1,2,55.5,14.25\nSão Roque,3,4,-5.75,-35.5\n",
        "Åhus,55.5,14.25\nSão Roque,-5.75,-35.5\n",
        "55,5\t14,25\tÅhus\n-5,75\t-35,5\tSão Roque\n",
        "Cruise\n1;Åhus;55,5;14,25\n2;São Roque;-5,75;-35,5\n",
        "Åhus,５５.５,１４.２５\nSão Roque,-５.７５,-３５.５\n",
        "Åhus 55°30′N 14°15′E\nSão Roque 5°45′S 35°30′W\n",
    ],
)
def test_the_same_route(data):
    assert (points(data), names(data)) == (PLACES, NAMES)


def test_a_negative_zero_of_degrees_keeps_its_sign():
    assert points("lat deg,lat min,lon deg,lon min\n-0,30,-0,15\n") == [(-0.5, -0.25)]


def test_a_guessed_code_page_is_said_and_a_given_one_is_used():
    data = "name,lat,lon\nМурманск,69,33\n".encode("cp1251")
    assert "Windows-1252" in note_texts(read(data))[-1]
    assert read(data, "windows-1251").route.waypoints[0].name == "Мурманск"
    assert "not a known encoding" in refusal(data, "rot13")


def test_a_bad_byte_among_good_utf8_is_damage_and_not_a_code_page():
    assert "Line 2 is not UTF-8" in refusal(CLEAN.encode().replace("Å".encode(), b"\xe9"))


@pytest.mark.parametrize("name", ['"a\tb; c"', "R&amp;D"])
def test_marks_inside_a_name_do_not_part_a_row_without_headings(name):
    assert points(f"55.5,14.25,{name}\n") == PLACES[:1]


def test_an_empty_cell_without_headings_is_not_blamed_on_the_name():
    assert refusal("1.5,2.5,A\n,14.25,Åhus\n") == "Line 2: There is no latitude and longitude here."


def test_a_stray_quotation_mark_swallows_no_rows():
    assert names('name,lat,lon\n"A,1,2\n",3,4\nC,5,6\n"D",7,8\n')[-2:] == ["C", "D"]
    assert len(points('name,lat,lon\n"A,1,2\nB,3,4\nC,5,6\n"D",7,8\n')) == 4


def test_choices_and_unused_columns_are_said():
    notes = " ".join(note_texts(read("lat,lon,depth,old lat,old lon\n1,2,3,4,5\n")))
    assert "columns “lat”, “lon” is used" in notes
    assert "Not carried over: columns “depth”, “old lat”, “old lon”." in notes


@pytest.mark.parametrize(
    "text",
    [
        "140.5,35.5\n141,36\n",
        "lat,lon\n140.5,35.5\n",
        "x,y\n14.25,55.5\n",
        "X Y\n14.25 55.5\n",
        "// x y\n14.25 55.5\n",
        "Longitude first\n14.25,55.5\n",
        "a;b\n1,5;2,5\n",
    ],
)
def test_latitude_and_longitude_are_never_swapped_on_a_guess(text):
    assert "latitude" in refusal(text).lower()


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("C,,3", "latitude is missing"),
        ("C,n/a,3", "latitude “n/a”"),
        ("C,1,(3.5)", "minus sign"),
        ("C,1,3.5-", "longitude “3.5-”"),
        ("C,3E,1N", "marked as a longitude"),
        ("C,1,5,3,5", "5 cells under 3 headings"),
        ("Total,49.75,-21.25", "sum of the rows above"),
        ("End of route", "latitude is missing"),
    ],
)
def test_a_bad_row_is_reported_by_number(row, cause):
    message = refusal(f"{CLEAN}\n{row}\nD,1,1\n")
    assert message.startswith("Line 5: ")
    assert cause in message


@pytest.mark.parametrize("headings", ["lat (DD.MM),lon (DDD.MM)", "lat (deg.min),lon (deg.min)"])
def test_a_decimal_under_a_heading_that_promises_minutes_is_refused(headings):
    assert "55.30 is unclear" in refusal(f"{headings}\n55.30,14.15\n")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("lat,N/S,lon,E/W\n33.5,S,70.5,O\n", "O is east in some languages"),
        ("lat,lat sign,lon,lon sign\n33.5,-,70.5,-\n", "A dash|A sign"),
        ("lat,lon,hemisphere\n33.5,70.5,SW\n", "different numbers of columns"),
        ("lat (gon),lon (gon)\n50.5,7.5\n", "do not say which"),
    ],
)
def test_a_column_that_changes_the_position_is_never_passed_over(text, cause):
    assert re.search(cause, refusal(text))


def test_a_column_of_routes_gives_several():
    found = read_all("route,lat,lon\nOut,1,2\nOut,3,4\nHome,5,6\n,7,8\n")
    assert [(one.route.name, len(one.route.waypoints)) for one in found] == [
        ("Out", 2),
        ("Home", 2),
    ]


@pytest.mark.parametrize("legs", [("", "GC", "RL"), ("Great circle", "Rhumb line", "")])
def test_the_empty_cell_shows_whether_legs_arrive_or_leave(legs):
    text = "lat,lon,leg type\n" + "".join(f"{n},{n},{leg}\n" for n, leg in enumerate(legs))
    assert [w.line for w in read(text).route.waypoints] == ["rhumb", "geodesic", "rhumb"]


def test_legs_that_could_arrive_or_leave_are_refused():
    assert "could give the leg" in refusal("lat,lon,leg type\n0,0,GC\n1,1,RL\n2,2,RL\n")


def test_lengths_take_the_unit_of_their_heading():
    waypoint = read("lat,lon,Turn radius (m),Port XTD\n1,2,926,0.1\n").route.waypoints[0]
    assert (waypoint.turn_radius_nm, waypoint.port_limit_nm) == (0.5, 0.1)


def test_a_workbook():
    data = workbook(Notes=[["Planned in May"]], Route=[["Cruise"], [], *([None, *r] for r in ROWS)])
    assert (points(data), names(data), read(data).kind) == (PLACES, NAMES, "Excel sheet “Route”")


def test_degrees_that_excel_took_for_hours():
    row = [timedelta(hours=55, minutes=30), timedelta(hours=14, minutes=15)]
    assert points(workbook(S=[["lat", "lon"], row])) == PLACES[:1]


@pytest.mark.parametrize(
    ("row", "cause"), [(["C", 95, 1], "Sheet “S”, row 5"), (["C", "=B2", 1], "cell “B5”")]
)
def test_a_workbooks_bad_row_is_reported(row, cause):
    assert cause in refusal(workbook(S=[*ROWS, [], row]))


def test_a_damaged_workbook():
    assert "workbook is damaged" in refusal(zipped({"xl/workbook.xml": "<workbook/>"}))


def test_only_a_workbook_needs_openpyxl(monkeypatch):
    data = workbook(S=ROWS)
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    assert points(zipped({"route.csv": CLEAN})) == PLACES
    with pytest.raises(ModuleNotFoundError) as caught:
        read(data)
    assert caught.value.name == "openpyxl"


@pytest.mark.parametrize(("text", "is_warning"), [("4.5,50.5", True), ("50N 5W\n49N 6W", False)])
def test_the_order_of_bare_numbers_without_headings_is_a_warning(text, is_warning):
    (note,) = read(text).notes
    assert ("latitude is taken to come before" in note.text, note.is_warning) == (True, is_warning)


@pytest.mark.parametrize(
    "rows",
    [
        [["Waypoint", None, None, "Speed"], [None, "Lat", "Lon"]],
        [["Name", "Position", None, "Speed"], [None, "Latitude", "Longitude", "(kn)"]],
        [["Name", "Lat", "Lon", "Speed"], [None, None, None, "knots"]],
        [["Name", "Lat", "Lon", "Speed"], ["text", "degrees", "degrees", "kn"]],
    ],
)
def test_headings_in_two_rows(rows):
    data = workbook(S=[*rows, ROWS[1], [*ROWS[2], 12]])
    assert (points(data), names(data), read(data).route.waypoints[1].speed_kn) == (
        PLACES,
        NAMES,
        12,
    )


def test_a_heading_over_two_sides():
    end = read("lat,lon,XTD,\n,,Port,Stbd (m)\n1,2\n3,4,0.1,926").route.waypoints[1]
    assert (end.port_limit_nm, end.starboard_limit_nm) == (0.1, 0.5)


@pytest.mark.parametrize("tag", [b"xf", b"font", b"sheetView", b"workbookView", b"sheet", b"row"])
def test_a_workbook_with_attributes_of_another_programs(tag):
    with zipfile.ZipFile(BytesIO(workbook(S=ROWS))) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    odd = {name: re.sub(rb"<%s\b" % tag, rb'\g<0> odd="1"', xml) for name, xml in files.items()}
    assert odd != files
    assert points(zipped(odd)) == PLACES


@pytest.mark.parametrize("last", ['C,5,6,"', "C,5,6,12°30'10\""])
def test_an_unclosed_quotation_mark_is_not_closed_by_a_ditto(last):
    assert names(f'name,lat,lon,note\nA,1,2,"deep\nB,3,4,x\n{last}\nD,7,8') == [*"ABCD"]


@pytest.mark.parametrize("remark", ["Call\nVHF, 12, 14, or 16", "Keep clear\n"])
def test_a_remark_of_several_lines(remark):
    found = read(f'no,lat,lon,note,a,b,c\n1,50,4,"{remark}",5,6,7')
    assert [waypoint.remark for waypoint in found.route.waypoints] == [remark.strip()]


@pytest.mark.parametrize(
    "row", ["12-29-60.000N,45-45-00.000E", "122960N,0454500E", "12 30 00 N,45 44 60 E"]
)
def test_sixty_seconds_are_the_next_minute(row):
    for found in read(f"lat,lon\n10N,60E\n{row}"), read(f"#\n59 N, 60 E\n{row}"):
        assert points(found)[1] == (12.5, 45.75)
        assert any(text.startswith("Line 3: A rounded 60″") for text in note_texts(found))
    assert "less than 60" in refusal(f"lat,lon\n{row.replace('60', '61')}")


# On its central meridian, a zone's northing of 0 is the equator, as is 10,000 km in the south.
@pytest.mark.parametrize(
    "table",
    [
        "UTM-Zone,UTM-Ch,UTM-East,UTM-North\n32,N,500000,0",
        "Easting;Northing;Zone;Band\n500000,0;10000000,0;32;M",
        "Zone,Hemisphere,East,North\n32,S,500000,10000000",
        "utm_zone,utm_e,utm_n\n32N,500000,0",
    ],
)
def test_utm_in_columns(table):
    assert points(table) == [pytest.approx((0, 9), abs=1e-9)]
