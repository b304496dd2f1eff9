"""The datum that some words state, and the other things that are called a datum."""

import pytest

from sailings.geodesy.datums import DATUMS
from sailings.notation.datums import datum_key, stated_datum

STATED = {
    "ED50": [
        "ED-50", "ed50", "lat_ed50", "LatED50", "European 1950", "GCS_European_1950", "EPSG:4230",
        "on European\nDatum (1st Adjustment, 1950)", "European Datum (ED50)", "EPSG 23031",
        "ED50 (EPSG:4230)", "Chart datum: ED 50", "Converted from WGS 84 to ED50", "Datum: 4230",
    ],
    "NAD27": ["NAD27 CONUS", "Datum: NAD27 CONUS", "North American Datum of 1927", "EPSG::4267"],
    "OSGB36": ["Ord Srvy GB", "OSGB 1936", "EPSG:27700"],
    "AGD66": ["Austrl Geod '66", "Australian Geodetic Datum 1966"],
    "Tokyo": ["Datum,Tokyo", '"Datum";"Tokyo"', "TOKYO DATUM", "# Datum: Tokyo", "EPSG:4301"],
    "Pulkovo 1942": ["SK-42", "Pulkovo 42"],
    "Potsdam": [
        "Datum: Potsdam", "Datum\tPotsdam\t\t", "on the Potsdam datum", "The datum is Potsdam.",
    ],
    "Timbalai 1948": ["Positions are on Timbalai 1948."],
    "Fahud 1958": ["referred to the Fahud 1958 datum", "Survey datum = Fahud 1958"],
    "European Datum": ["defined on European Datum, and"],
    "North American Datum": ["(North American Datum)"],
    "Australian Geodetic Datum": ["in terms of the Australian Geodetic Datum."],
    "Pulkovo": ["Pulkovo"],
    "Pulkovo 1995": ["Pulkovo 1995"],
    "EPSG:4314": ["CRS EPSG:4314"],
    "ED50 and WGS 84": ["A is on ED50; B is on WGS84"],
    "": [
        "WGS 84", "Datum: WGS-84", "Datum: ETRS89", "NAD83(2011)", "GDA94", "Datum: ITRF2014",
        "North American Datum of 1983", "North American Datum (NAD 83)", "EPSG:4326",
        "Datum: World Geodetic System 1984", "New Zealand Geodetic Datum 2000",
        "ETRS89 (EPSG:3035)", "WGS 84, converted from ED50", "EPSG:5703", "Datum: WGS",
        "2 metres above chart datum", "Vertical datum: Belfast", "Chart Datum: LAT", "Datum: MLLW",
        "depths below\ndatum, Harbour Master", "North American Vertical Datum of 1988",
        "DATUM: 50-10.0N 004-20.0W", "SEARCH DATUM 5010N 00420W", "DATUM: LAST KNOWN POSITION",
        "Tokyo to Yokohama", "BELOW DATUM. TOKYO WAN", "Pulkovo Airport", "Cape Town",
        "2. DATUM: 241200Z DEC", "DATUM: LIZARD POINT", "SEARCH DATUM CAPE WRATH", "Datum: ____",
        "Datum: 05.06.2027", "Datum;2027-06-05", "Datum: 5 juni 2027", "Datum: Montag",
        "Datum,Uhrzeit", "Datum;Breite;Länge", "2nd ed 1950", "MOORED 50 M OFF", "Datum: n/a",
    ],
}  # fmt: skip


@pytest.mark.parametrize("name", STATED)
def test_what_words_state(name):
    assert {text: stated_datum(text) for text in STATED[name]} == dict.fromkeys(STATED[name], name)


def test_a_name_reads_back_from_its_comment():
    others = ["ED50 and NAD27", "NAD27 and ED50", "Qatar National and ED50", "1954 Local"]
    for name in [*STATED, *others, *(one.name for one in DATUMS.values() if one.transformation)]:
        assert stated_datum(f"# Datum: {name}\n60, 3") == name


def test_only_one_known_datum_can_be_shifted():
    names = ["ED50", "ED50 and WGS 84", "European Datum"]
    assert [datum_key(name) for name in names] == ["ed50", "", ""]
