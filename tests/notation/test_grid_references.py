import subprocess
import sys

import pytest

from sailings import InputError, Position
from sailings.geodesy.ellipsoids import ELLIPSOIDS
from sailings.notation.grids import read_grid
from support import apart_m, shared_rows

ITALY = Position(41.999997975, 15.0)  # from GeoConvert


@pytest.mark.parametrize(
    "text",
    [
        "33N 500000 4649776",
        "33n 500000.0 4649776.000",
        "33T 500000mE 4649776mN",
        "33 T 0500000 4649776",
        "33T 500000.00 m E, 4649776.00 m N",
        "33 north 500000 4649776",
        "33north 500000 4649776",
        "Zone 33 North, 500000 E, 4649776 N",
        "UTM zone 33T 500000 4649776",
        "33N E500000 N4649776",
        "33T N 4649776 E 500000",
        "33T 4649776mN 500000mE",
        "500000 4649776 33N",
        "33N,500000,4649776",
        "33\tT\t500000\t4649776",
        "33N 500000,0 4649776,0",
        "33N 500,000 4,649,776",
        "33TWG0000000049776000",
    ],
)
def test_reads_one_place_however_it_is_typed(text):
    assert apart_m(read_grid(text), ITALY) < 0.001


@pytest.mark.parametrize(
    ("text", "same"),
    [
        ("33TWG0000049776", "33 north 500000.5 4649776.5"),
        ("33t wg 00000 49776", "33 north 500000.5 4649776.5"),
        ("MGRS 33 T WG 000 497", "33 north 500050 4649750"),
        ("33TWG", "33 north 550000 4650000"),
        ("4QFJ16", "4 north 615000 2365000"),
        ("33SWB00", "33 north 505000 4105000"),
        ("13DEG1234567890", "13 south 512345.5 2667890.5"),
        ("31XDQ55", "31 north 455000 9455000"),
        ("31CDL55", "31 south 455000 1055000"),
        ("BAN0000000000", "UPS south 2000000.5 2000000.5"),
        ("MGRS ZAH11", "n 2015000 2015000"),
        ("Z AH 1 1", "n 2015000 2015000"),
        ("Y 1900000 2100000", "north 1900000 2100000"),
        ("56S 334000 6252000", "56 south 334000 6252000"),
        ("56H 334000 6252000", "56 south 334000 6252000"),
        ("33S 500000 9900000", "33 south 500000 9900000"),
    ],
)
def test_a_square_is_its_centre_and_a_letter_gives_the_hemisphere(text, same):
    assert read_grid(text) == read_grid(same) is not None


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("33S 500000 4000000", "33 north or 33 south"),
        ("33s 500000mE 4000000mN", "33 north or 33 south"),
        ("33U 500000 4649776", "not in band U"),
        ("33H 500000 4649776", "not in band H"),
        ("Zone 33 500000 4649776", "write north, south or a band"),
        ("33 E 500000 N 4649776", "write north, south or a band"),
        ("UTM north 2000000 2000000", "number is missing"),
        ("33I 500000 4649776", "no band I"),
        ("61N 500000 4649776", "no zone 61"),
        ("0NAA00", "no zone 0"),
        ("33N 4649776 500000", "easting, which comes first"),
        ("33N 500000 9900000", "northing runs from"),
        ("north 500000 2000000", "easting"),
        ("Z 1900000 2100000", "not in band Z"),
        ("33UWG0000049776", "no square WG in 33U"),
        ("33TAG00", "no square AG"),
        ("Z ZZ 00", "no square ZZ in Z"),
        ("33TWG000004977", "as many digits"),
        ("33T WG 0000 049776", "as many digits"),
        ("33TWG" + "0" * 24, "at most 11"),
    ],
)
def test_refuses(text, cause):
    with pytest.raises(InputError, match=cause):
        read_grid(text)


@pytest.mark.parametrize("figure", ["mars", "nautical"])
def test_only_the_earths_ellipsoids_have_grids(figure):
    with pytest.raises(InputError, match="Earth's ellipsoids"):
        read_grid("33N 500000 4649776", ELLIPSOIDS[figure])


@pytest.mark.parametrize(
    "text",
    [
        *("", "ZAH", "Bay 12", "Sydney", "35.16667 140.00001", "13 deg 34", "12 and 34", "13N E34"),
        *("432258N 0082315E", "N 432258 E 0182315", "33N 00123 45E", "500000 4649776", "9" * 400),
        *("57N70417 11.96382", "BAY 12", "AUG2027", "19 MAR 2027", "31FEB27", "20 DEC 2026 1430"),
        *("12S045E", "S12E045", "12 South 045 East", "12 30 00 S 45 45 00 E", "S12 30.0 E45 45.0"),
        *("1230.00S04545.00E", "123000.0S0454500.0E", "1230.000,S,04545.000,E", "-123000+0454500"),
    ],
)
def test_leaves_other_text_alone(text):
    assert read_grid(text) is None


def test_takes_nothing_from_the_model_labelled_list_of_typed_positions():
    rows = [row for row in shared_rows("reference/typed_positions.csv") if row["lat"]]
    assert [row["text"] for row in rows if read_grid(row["text"])] == []


def test_a_latitude_and_longitude_load_no_projection():
    code = (
        "import sys; from sailings.notation.grids import read_grid; read_grid('35.12345N 140E');"
        "sys.exit('sailings.geodesy.grids' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
