import pytest
from pyproj import Transformer

from sailings import InputError, Position, run
from sailings.geodesy.datums import DATUMS
from sailings.notation.grids import read_grid
from sailings.notation.positions import read_position
from support import apart_m
from tools.test_working import check


def convert(**fields):
    return run("convert", fields).to_dict()


def geodetic(report):
    return [report["values"][key] for key in ("lat_deg", "lon_deg", "height_m")]


def test_against_epsg_guidance_note_7_2():
    values = convert(position="53°48′33.820″N 2°07′46.380″E", height="73")["values"]
    xyz_m = [values[f"{axis}_m"] for axis in "xyz"]
    assert xyz_m == pytest.approx([3771793.968, 140253.342, 5124304.349], abs=5e-4)


@pytest.mark.parametrize("sign", [1, -1])
def test_polar_axis(sign):
    report = convert(xyz=f"0, 0, {sign * 6356752.314245}")
    assert geodetic(report) == pytest.approx([sign * 90, 0, 0], abs=1e-6)
    assert "polar axis" in report["notes"][0]


def test_deep_inside():
    report = convert(xyz="521850, 0, 0")
    assert geodetic(report) == pytest.approx([0, 0, -5_856_287], abs=1e-6)
    assert not report["notes"]


def test_the_centre_and_a_height_that_passes_it():
    report = convert(xyz="0 0 0")
    assert geodetic(report) == pytest.approx([90, 0, -6_356_752.314245], abs=1e-6)
    assert report["values"]["geocentric_lat_deg"] is None
    assert "not unique" in report["notes"][0]
    assert "so deep" in convert(position="45, 0", height="-7000 km")["notes"][0]


def test_the_reduced_latitude_is_not_the_geocentric():
    values = convert(position="45, 0", earth="ellipsoid:8,7")["values"]
    assert values["reduced_lat_deg"] == pytest.approx(41.185925166)  # arctan 7/8
    assert values["geocentric_lat_deg"] == pytest.approx(37.438571572)  # arctan 49/64


def test_every_notation_reads_back_to_a_millimetre():
    text = "-33.85712345678, 151.21598765432"
    values = convert(position=text)["values"]
    for notation in "dd", "dm", "dms":
        assert apart_m(read_position(values[f"position_{notation}"]), read_position(text)) < 1e-3


def test_grids_against_geoconvert():
    values = convert(position="-57.964263966, 125.076145297")["values"]
    assert (values["utm"], values["mgrs"]) == ("51 south 622829.798 3573381.596", "51EXR2282973381")
    grid = [values[key] for key in ("easting_m", "northing_m", "convergence_deg", "scale")]
    assert grid == pytest.approx(
        [622829.797656116, 3573381.596102413, -1.7602024906, 0.999784971127], abs=1e-8
    )


@pytest.mark.parametrize("text", ["36, 15", "-54, 15", "90, 0", "-85, -44", "-66.1, -104.9"])
def test_the_grids_read_back(text):
    values = convert(position=text)["values"]
    assert apart_m(read_grid(values["utm"]), read_position(text)) < 1e-3
    assert apart_m(read_grid(values["mgrs"]), read_position(text)) < 0.72


@pytest.mark.parametrize("earth", ["mars", "nautical"])
def test_no_grid_off_the_earths_ellipsoids(earth):
    report = convert(position="1, 2", earth=earth)
    assert report["values"]["utm"] is report["values"]["easting_m"] is None
    assert "not defined" in report["notes"][0]


def test_an_ellipsoid_is_no_shift():
    report = convert(position="35, 140", earth="bessel1841")
    assert report["values"]["shifted_lat_deg"] is report["values"]["shift_m"] is None
    assert "shifts no datum" in report["notes"][0]
    assert convert(position="35, 140", earth="bessel1841", datum="Not chosen") == report


def test_a_shift_against_proj():
    report = convert(position="53°48′33.82″N 2°07′46.38″E", datum="ed50", to_datum="wgs84")
    values = report["values"]
    shifted = Position(values["shifted_lat_deg"], values["shifted_lon_deg"])
    assert apart_m(shifted, Position(53.8086261388, 2.1281124715)) < 1e-4
    assert values["shift_m"] == pytest.approx(apart_m(shifted, Position(*geodetic(report)[:2])))
    assert values["shift_accuracy_m"] == 10
    assert values["transformation"] == "ED50 to WGS 84 (1), EPSG:1133"
    assert not report["notes"]


@pytest.mark.parametrize(
    ("given", "other", "said"),
    [("datum", "to_datum", "is to WGS 84"), ("to_datum", "datum", "taken as on WGS 84")],
)
def test_a_datum_left_out_is_wgs84_and_said_to_be(given, other, said):
    alone = convert(position="35, 140", **{given: "tokyo"})
    assert (
        alone["values"] == convert(position="35, 140", **{given: "tokyo", other: "wgs84"})["values"]
    )
    assert said in alone["notes"][0]


def test_the_datum_brings_its_ellipsoid():
    fields = {"position": "35, 140", "datum": "tokyo", "to_datum": "wgs84"}
    report, plain = convert(**fields, earth="airy1830"), convert(position="35, 140", earth="bessel")
    for key in "x_m", "utm":
        assert report["values"][key] == plain["values"][key]
    assert "Bessel 1841, which is used in place of Airy 1830" in report["notes"][0]
    assert not convert(**fields, earth="bessel")["notes"]


def test_a_typed_grid_is_on_the_datums_ellipsoid():
    values = convert(position="31N 500000 6000000", datum="ed50", to_datum="wgs84")["values"]
    assert values["northing_m"] == pytest.approx(6e6, abs=1e-6)
    to_wgs84 = Transformer.from_pipeline("EPSG:1133").transform
    expected = to_wgs84(*Transformer.from_crs(23031, 4230).transform(5e5, 6e6))
    shifted = Position(values["shifted_lat_deg"], values["shifted_lon_deg"])
    assert apart_m(shifted, Position(*expected)) < 1e-5
    assert apart_m(read_grid(values["shifted_utm"]), shifted) < 1e-3


def test_each_transformation_warns_outside_its_area_and_adds_its_accuracy():
    report = convert(position="60, 25", datum="ed50", to_datum="osgb36")
    (note,) = report["notes"]
    assert "outside the area of the OSGB36" in note
    assert report["values"]["shift_accuracy_m"] == 12


def test_from_a_datum_to_itself():
    values = convert(position="35, 140", datum="tokyo", to_datum="tokyo")["values"]
    assert (values["shifted_lat_deg"], values["shift_m"], values["transformation"]) == (35, 0, None)


def test_a_batchs_first_columns_stay_first():
    assert list(convert(position="1, 2")["values"])[:12] == [
        *("x_m", "y_m", "z_m", "lat_deg", "lon_deg", "height_m"),
        *("position_dm", "position_dms", "position_dd", "reduced_lat_deg", "geocentric_lat_deg"),
        "utm",
    ]


@pytest.mark.parametrize(
    "text", ["0, 0", "0, 3", "-33.9, 18.4", "60, 4", "79, 20", "-17, -180", "86, 180", "-85, -44"]
)
def test_the_working_of_the_grids_holds(text):
    check("convert", {"position": text})


@pytest.mark.parametrize("datum", DATUMS)
def test_the_working_of_a_shift_holds(datum):
    check("convert", {"position": "-33.9, 151.2", "datum": datum, "to_datum": "nzgd49"})
    check("convert", {"position": "51.5, -0.1", "datum": "osgb36", "to_datum": datum})


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({}, "position"),
        ({"position": "1, 2", "xyz": "1 2 3"}, "xyz"),
        ({"height": "5", "xyz": "1 2 3"}, "xyz"),
        ({"xyz": "1 2"}, "xyz"),
        ({"xyz": "1e12 0 0"}, "xyz"),
        ({"position": "1, 2", "height": "1e12"}, "height"),
        ({"position": "1, 2", "datum": "ed79"}, "datum"),
        ({"position": "1, 2", "datum": "ed50", "earth": "mars"}, "datum"),
        ({"position": "1, 2", "to_datum": "ed50", "earth": "moon"}, "to_datum"),
        ({"position": "1, 2", "to_datum": "wgs84", "earth": "bessel1841"}, "datum"),
    ],
)
def test_refuses(fields, field):
    with pytest.raises(InputError, match=f"^{field}: "):
        convert(**fields)
