import csv
from io import BytesIO, RawIOBase, StringIO
from itertools import islice

import pytest

from route_files import HOSTILE_NAMES, note_texts, workbook, zipped
from sailings import InputError, run
from sailings.batch import BATCH_TOOLS, SAMPLES, run_batch, stream_batch
from sailings.formats.tables.csv_cells import csv_text
from sailings.jobs import finish

# The example of IOGP's Guidance Note 7-2: 53°48′33.820″N, 2°07′46.380″E, 73 m.
X, Y, Z = "3771793.968", "140253.342", "5124304.349"
LAT, LON = 53 + 48 / 60 + 33.82 / 3600, 2 + 7 / 60 + 46.38 / 3600


def batch(tool, table, **defaults):
    return finish(run_batch(tool, table.encode() if isinstance(table, str) else table, defaults))


def rows(tool, table, **defaults):
    text = batch(tool, table, **defaults).data.decode("utf-8-sig")
    return list(csv.DictReader(StringIO(text, newline="")))


def answers(tool, table, fields, **defaults):
    """Whether the table's one row has the answers that the tool gives for these fields."""
    (row,) = rows(tool, table, **defaults)
    assert row["error"] == ""
    values = run(tool, fields).values()
    keys = [key for key, value in values.items() if isinstance(value, float) and key in row]
    assert len(keys) > 3
    return all(float(row.get(f"result_{key}", row[key])) == values[key] for key in keys)


@pytest.mark.parametrize("tool", BATCH_TOOLS)
def test_a_sample_comes_out_whole_with_results_after_it(tool):
    given = list(csv.reader(StringIO(SAMPLES[tool])))
    result = batch(tool, SAMPLES[tool])
    assert (result.rows, result.failed) == (len(given) - 1, 0)
    assert [row[: len(given[0])] for row in result.preview] == given
    assert result.preview[0][-2:] == ["notes", "error"]
    streamed = stream_batch(tool, BytesIO(SAMPLES[tool].encode()), {})
    assert "".join(streamed) == result.data.decode("utf-8-sig")


@pytest.mark.parametrize(
    "table",
    [
        f"x,y,z\n{X},{Y},{Z}\n",
        f"Table of X Y Z\n\nPoint;X (m);Y (m);Z (m)\nP1;{X};{Y};{Z}\n".replace(".", ","),
        f"Z\tECEF Y\tx_m\n{Z}\t{Y}\t{X}\n".encode("utf-16"),
        f"X   Y   Z\n{X}   {Y}   {Z}\n",
        f"Table of X Y Z\nX Y Z\n{X} {Y} {Z}\n",
        f"name,X Y Z\nP1,{X} {Y} {Z}\n",
        "x_km,y_km,z_km\n3771.793968,140.253342,5124.304349\n",
        'x,y,z\n"3,771,793.968","140,253.342","5,124,304.349"\n',
        f"{X} {Y} {Z}\n",
        f"{X}, {Y}, {Z}\n",
        f"P1\t{X}\t{Y}\t{Z}\n".replace(".", ","),
        workbook(About=[["Position"], ["of a rig"]], Data=[list("xyz"), [*map(float, (X, Y, Z))]]),
    ],
)
def test_a_table_of_x_y_z(table):
    (row,) = rows("convert", table)
    assert (float(row["lat_deg"]), float(row["lon_deg"])) == pytest.approx((LAT, LON), abs=1e-8)
    assert float(row["height_m"]) == pytest.approx(73, abs=1e-3)


@pytest.mark.parametrize(
    "table",
    [
        f"lat,lon,h\n{LAT},{LON},73\n",
        f"Longitude,Latitude,Ellipsoidal height (ft)\n{LON},{LAT},{73 / 0.3048}\n",
        f"lat;lon;height\n{LAT};{LON};73.000\n".replace(".", ","),
        "position,HEIGHT_M\n53°48′33.820″N 2°07′46.380″E,73\n",
        "lat,min,sec,NS,lon,min,sec,EW,height\n53,48,33.82,N,2,7,46.38,E,73\n",
    ],
)
def test_a_table_of_positions_and_heights(table):
    (row,) = rows("convert", table)
    got = [float(row[key]) for key in ("x_m", "y_m", "z_m")]
    assert got == pytest.approx([float(X), float(Y), float(Z)], abs=1e-3)


@pytest.mark.parametrize(
    "table",
    [
        "from_lat,from_lon,to_lat,to_lon\n10,20,30,40",
        "End Longitude,End Latitude,Start Longitude,Start Latitude\n40,30,20,10",
        "lat2,lon2,lat1,lon1\n30,40,10,20",
        "lat0,lon0,lat1,lon1\n10,20,30,40",
        "lat2,lon2,lat3,lon3\n10,20,30,40",
        "lat,lon,lat.1,lon.1\n10,20,30,40",
        "Lat B,Lon B,Lat A,Lon A\n30,40,10,20",
        "lat,lon,lat,lon\n10,20,30,40",
        "dest_lat,dest_lon,lat,lon\n30,40,10,20",
        "to,from\n30N 40E,10N 20E",
        "From,To,from_lat,from_lon,to_lat,to_lon\nHere,There,10,20,30,40",
    ],
)
def test_the_two_ends(table):
    assert answers("sailing", table, {"from": "10, 20", "to": "30, 40"})


def test_a_default_can_be_one_end():
    fields = {"from": "10, 20", "to": "30, 40"}
    assert answers("sailing", "lat,lon\n30,40", fields, **{"from": "10, 20"})
    assert answers("sailing", "lat,lon\n10,20", fields, to="30, 40")


def test_baselines_with_heights_or_from_x_y_z():
    fields = {"from": "10, 20", "from_height": "5", "to": "11, 21", "to_height": "900"}
    assert answers("baseline", "lat1,lon1,h1,lat2,lon2,h2\n10,20,5,11,21,900", fields)
    fields = {"from_xyz": f"{X} {Y} {Z}", "to_xyz": f"{Z} {Y} {X}"}
    assert answers("baseline", f"X1,Y1,Z1,X2,Y2,Z2\n{X},{Y},{Z},{Z},{Y},{X}", fields)


@pytest.mark.parametrize(
    ("headings", "cells", "defaults"),
    [
        ("course,distance", "45,100", {"units": "km", "line": "geodesic", "earth": "mars"}),
        ("Course (°T),Distance (km),line,earth", "045,100,Great circle,mars", {"units": "NM"}),
        ("azimuth,distance_m,line,ellipsoid", "N 45 E,100000,GC,", {"earth": "mars"}),
        ("bearing,dist,units,earth,line", "45,100,km,Mars,L7", {"line": "geodesic"}),
        ("course,distance_km,Leg type,Reference ellipsoid", "45,100,GC,mars", {"line": "rhumb"}),
        ("distance_nm", "100 km", {"course": "45", "line": "geodesic", "earth": "mars"}),
    ],
)
def test_a_cell_comes_before_its_heading_and_that_before_a_default(headings, cells, defaults):
    fields = {"from": "10, 20", "course": "45", "distance": "100 km", "line": "geodesic"}
    table = f"lat,lon,{headings}\n10,20,{cells}\n"
    assert answers("destination", table, {**fields, "earth": "mars"}, **defaults)


@pytest.mark.parametrize(
    ("tool", "table", "cause"),
    [
        ("sailing", "10,20,30,40\n", "never guessed"),
        ("convert", "10.5,20.5,300\n", "never guessed"),
        ("convert", "x,y\n10,20\n", "Head them lat and lon"),
        ("sailing", "lat,lon\n10,20\n", "from_lat and from_lon"),
        ("sailing", "lat,lon,lat,lon,lat,lon\n1,2,3,4,5,6\n", "from_lat and from_lon"),
        ("convert", "old lat,old lon,new lat,new lon\n1,2,3,4\n", "could each"),
        ("convert", "lat,lon,height,altitude\n1,2,3,4\n", "could each be the height"),
        ("convert", "lat,lon,Height (cm)\n1,2,3\n", "may be a height"),
        ("convert", "lat,lon,Height (in)\n1,2,3\n", "may be a height"),
        ("convert", "lat,lon,z\n1,2,3\n", "may be a height"),
        ("baseline", "lat1,lon1,lat2,lon2,height\n1,2,3,4,5\n", "may be a height"),
        ("destination", "lat,lon,Course (M),distance\n1,2,3,4\n", "degrees true"),
        ("destination", "lat,lon,course,Distance (M)\n1,2,3,4\n", "miles or metres"),
        ("destination", "lat,lon,course,Distance (cables)\n1,2,3,4\n", "gives the distance"),
        ("convert", "", "empty"),
        ("convert", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not text"),
        ("convert", zipped({"a.csv": "x,y,z"}), "unzip it"),
        ("track", "from,to\n", "no batch"),
    ],
)
def test_a_table_that_leaves_doubt_is_refused_whole(tool, table, cause):
    with pytest.raises(InputError, match=cause):
        batch(tool, table)


@pytest.mark.parametrize("field", ["earth", "units", "line", "colour"])
def test_a_bad_default_is_refused_once(field):
    with pytest.raises(InputError) as caught:
        batch("destination", SAMPLES["destination"], **{field: "blue"})
    assert caught.value.field == field


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("140,35,90,1", "from: The latitude 140° is more than 90°"),
        ("1,,90,1", "longitude is missing"),
        ("1,2,400,1", "course: "),
        ('1,2,90,"1,500"', "1500 or 1.5"),
        ("0,0,45,15000 km", "North Pole"),
        ("1,5,2,5,90,1", "6 cells under 4 headings"),
    ],
)
def test_a_bad_row_gets_its_error_and_the_rest_go_on(row, cause):
    table = f'lat,lon,course,distance\n0,0,90,"2,000 km"\n{row}\n\n0,0,0,0\n'
    _, bad, last = rows("destination", table)
    assert cause in bad["error"]
    assert (bad["lat_deg"], last["lat_deg"], last["error"]) == ("", "0", "")
    assert None not in bad


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("x,y,z\n14.25,55.5,12\n", "look like degrees"),
        ("lat,lon,height,units\n1,2,300,ft\n", "not clear that 300 is in ft"),
        ("lat;lon;height\n1,5;2,5;3.400\n", "Among decimal commas"),
        (f"x,y,z\n{X},n/a,{Z}\n", "The Y “n/a”"),
    ],
)
def test_a_doubtful_length_is_an_error(table, cause):
    assert cause in rows("convert", table)[0]["error"]


def test_what_is_undefined_is_empty_with_a_note():
    (row,) = rows("sailing", "from,to\n1N 2E,1N 2E\n")
    assert (row["rhumb_course_deg"], row["rhumb_distance_m"], row["error"]) == ("", "0", "")
    assert "no course" in row["notes"]


def test_a_result_never_takes_the_heading_of_a_given_column():
    (row,) = rows(
        "destination", "lat_deg,lon_deg,course,distance,notes\n0,0,0,60,mine\n", earth="nautical"
    )
    assert (row["lat_deg"], row["notes"]) == ("0", "mine")
    assert float(row["result_lat_deg"]) == pytest.approx(1)


def test_what_was_assumed_or_left_out_is_said():
    notes = " ".join(note_texts(batch("convert", "Überblick\nlat,lon\n1,2\n".encode("cp1252"))))
    for said in "“lat”, “lon” as “position”", "height, so it is 0", "“Überblick”", "Windows-1252":
        assert said in notes


def test_names_stay_text():
    table = [["name", "lat", "lon"], *([name, 1, 2] for name in HOSTILE_NAMES)]
    result = batch("convert", csv_text(table))
    assert [row[0] for row in result.preview[1:]] == HOSTILE_NAMES
    assert rows("convert", "name,lat,lon\n=1+1,1,2\n")[0]["name"] == "'=1+1"


def test_a_long_table_shows_progress_and_a_short_preview():
    data = b"lat,lon\n" + b"1,2\n" * 400
    fractions = list(run_batch("convert", data, {}))
    assert len(fractions) >= 40
    assert fractions == sorted(fractions)
    assert len(batch("convert", data).preview) == 21


def test_too_many_rows_are_refused_before_any_is_worked():
    job, fractions = run_batch("convert", b"lat,lon\n" + b"1,2\n" * 100_001, {}), []
    with pytest.raises(InputError, match="more rows than the limit of 100,000"):
        fractions.extend(job)
    assert not any(fractions)


def test_a_stream_is_read_only_as_far_as_it_is_needed():
    class Endless(RawIOBase):
        start = b"lat,lon\n"

        def read(self, size):
            piece, self.start = (self.start + b"1,2\n" * size)[:size], self.start[size:]
            return piece

    stream = stream_batch("convert", Endless(), {})
    assert len(list(islice(stream, 4))) == 4
    assert (stream.rows, stream.failed) == (3, 0)


def test_a_rows_warnings_come_first_and_are_counted():
    # The first row's X Y Z lie 5,900 km underground, as a map grid's easting and northing would.
    table = f"from,to_xyz\nGenoa,412000.5 305000.25 61.2\nGenoa,{X} {Y} {Z}\nGenoa,1 2\n"
    warned, plain, _ = (row["notes"] for row in rows("baseline", table))
    assert warned.startswith("Warning: ")
    assert warned.rindex("Warning: ") < warned.index("From is taken as Genova")
    assert plain.startswith("From is taken as Genova")
    stream = stream_batch("baseline", BytesIO(table.encode()), {})
    list(stream)
    assert (stream.rows, stream.warned, stream.failed) == (3, 1, 1)
    result = batch("baseline", table)
    assert (result.rows, result.warned, result.failed) == (3, [1], 1)
