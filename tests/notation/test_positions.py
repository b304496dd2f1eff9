import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sailings import InputError, Position
from sailings.notation.positions import read_latitude, read_longitude, read_position
from sailings.notation.style import NOTATIONS, PRECISIONS, Style
from support import positions, shared_rows, turn_deg

styles = st.builds(
    Style, st.sampled_from(list(NOTATIONS)), precision=st.sampled_from(list(PRECISIONS))
)


def assert_at(position, lat_deg, lon_deg, within_deg=1e-9):
    assert abs(position.lat_deg - lat_deg) <= within_deg
    assert turn_deg(position.lon_deg, lon_deg) <= within_deg


def test_against_the_model_labelled_list_of_typed_positions():
    for row in shared_rows("reference/typed_positions.csv"):
        try:
            position = read_position(row["text"])
        except InputError:
            assert row["expect"] != "read", row["text"]
        else:
            assert row["expect"] != "refuse", row["text"]
            assert_at(position, float(row["lat"]), float(row["lon"]))


@pytest.mark.parametrize(
    "text",
    [
        "-12.5, 45.75", "-12.5,45.75", " -12.5 \t 45.75\n", "−12.5 +45.75", "(-12.5; 45.75)",
        "-12,5 45,75", "-12,5, 45,75", "-12,5\t45,75", "-12.5,\n45.75", "-1.25e+01, 4.575e+01",
        "12.5S45.75E", "12.5° s / 45.75° e", "S12.5 E45.75", "45.75E 12.5S", "12.5S, +45.75",
        "12 30 S 45 45 E", "-12 30 45 45", "-12 30, 45 45 0", "-12:30 45:45:00", "S 12 30 45 45 E",
        "12°30′S 045°45′E", "12º30’S 45º45’E", "12o30'S 45o45'E", "12°30,0'S 45°45,0'E",
        "12°30'.0S., 45°45'·0E.", "12°-30'S 45°-45'E", "12°30'S - 45°45'E", "S12 30 - E45 45",
        "12-30S 045-45E", "12-30-00-S 045-45-00-E", "12°30'00''S 45°45'00''E", "-12°30 45°45",
        "12d30m00sS 45d45m00sE", "-12d30m00s 45d45m00s", "12d30m00s 45d45m00e",
        "12 degrees 30 minutes South and 45 degrees 45 minutes East", "12.5degS 45.75degE",
        "Lat: -12.5 Long: 45.75", "lon=45.75&lat=-12.5", '{"lng": 45.75, "lat": -12.5}',
        "Lat. 12°30′S, Long. 45°45′E", "12.5°S latitude, 45.75°E longitude", "12 30(S) 45 45(E)",
        "1230S04545E", "S1230.0 E04545.0", "123000S 0454500E", "1230.00,S,04545.00,E",
        "12\t30\tS\t45\t45\tE", "-1230+04545/", "-12.5+045.75-12CRSWGS_84/", '"-12.5, 45.75"',
        "geo:-12.5,45.75,80;crs=wgs84;u=5", "POINT Z (45.75 -12.5 3)", "１２°３０′Ｓ　４５°４５′Ｅ",
        "12.5 S, 45.75 E (WGS84)", "-12.5, 45.75 WGS 84", "12S30 45E45", "LatLng(-12.5, 45.75)",
        "SRID=4326;POINT(45.75 -12.5)",
        "https://maps.google.com/?q=-12.5,45.75", "\u200e12°30′S\u00a045°45′E",
        "$GNGLL,1230.000,S,04545.000,E,120000,A", "$GPRMC,120000,A,1230.0,S,04545.0,E,,,010126,,",
        "12° 30´ 00\" S 45° 45´ 00\" E", "S12°30’00’’, E45°45’00’’", "12° 30ʹ 00ʺ S 045° 45ʹ 00ʺ E",
        "12*30'00\"S 45*45'00\"E", "12˚ 30.0' S 45˚ 45.0' E", "12° 30´·0S., 45° 45´·0E.",
        "12deg 30min 0sec S 45deg 45min 0sec E", "12°30'00\"south, 45°45'00\"east",
        "L 12° 30.0' S, λ 45° 45.0' E", "12° 30.0 S, 45.75° E", "S12°30’00.0, E45°45’00.0\"",
        "-123000.0+0454500.0/", "-1230+04545", "123000.0S0454500.0E", "-12,5° 45,75°",
        "S 12° 30' 00,0\", E 45° 45' 00,0\"", "-12,5; 45,75", "s 12.5 e 45.75",
    ],
)  # fmt: skip
def test_one_position_in_many_forms(text):
    assert_at(read_position(text), -12.5, 45.75)


@pytest.mark.parametrize("text", ["12S045E", "S12E045", "12 South 045 East"])
def test_whole_degrees_as_in_a_flight_plan(text):
    assert_at(read_position(text), -12, 45)


def test_no_whole_degrees_still_have_their_side():
    assert_at(read_position("0° 30.0 S 0° 45.0 W"), -0.5, -0.75)


# These forms and their meaning are model-labelled.
@pytest.mark.parametrize(
    "text",
    [
        "12,30,0S 45,45,0E", "S12 29 60.00 E45 45 0.00", "-12 -30.0 45 45.0",
        "12,5° Ю, 45,75° В", "12,5° Ν, 45,75° Α", "남 12,5°, 동 45,75°",
        "12°30′00″ ю. ш. 45°45′00″ в. д.", "南緯12度30分00秒 東経45度45分00秒",
        "https://www.google.com/maps/@-12.5,45.75,9z",
    ],
)  # fmt: skip
def test_a_rare_form_may_be_refused_but_is_never_misread(text):
    with contextlib.suppress(InputError):
        assert_at(read_position(text), -12.5, 45.75)


@pytest.mark.parametrize(
    "text",
    [
        "50,1° S, 14,4° V",  # in Czech, S is north
        "90°00'00.5\"N 45°45'E",
        "12°30'75\"S 45°45'E",
        "12::30S 45:45:00E",
        "-12.5 ,, , 45.75",
        'S 12° 30\' 00" "" E 45° 45\' 00"',
        "$GPGLL,,,,,120000,V",
    ],
)
def test_what_is_doubtful_or_damaged_is_refused(text):
    with pytest.raises(InputError):
        read_position(text)


def test_a_sentence_with_its_checksum():
    # The example that descriptions of NMEA 0183 commonly give.
    sentence = "$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47"
    assert_at(read_position(sentence), 48 + 7.038 / 60, 11 + 31 / 60)
    with pytest.raises(InputError, match="checksum"):
        read_position(sentence.replace("4807", "4808"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "Give a latitude and a longitude"),
        ("-42° 17′ 40″ N 71° W", "contradicts"),
        ("-42.3 S, 71 W", "either way"),
        ("42.3 N, 71.1", "Add E or W"),
        ("42.3 N 71.1", "Only one coordinate has its letter"),
        ("42.3 N", "longitude is missing"),
        ("42 18 N", "longitude is missing"),
        ("42° 18", "longitude is missing"),
        ("71 W", "latitude is missing"),
        ("42 N 71 S", "Both of these are latitudes"),
        ("lat 42 E, lon 71 N", "cannot have the letter"),
        ("142.3, 71.1", "latitude comes first"),
        ("42.3, 181", "more than 180"),
        ("42 60 N 71 00 W", "less than 60"),
        ("42.5 10 N 71 00 W", "fraction"),
        ("42 18 7", "not clear"),
        ("42.3 71 10", "not clear"),
        ("42.3, 71, 10", "not clear"),
        ("42.3 -71 10", "height"),
        ("42.3, 71 10", "height"),
        ("42,3,71", "decimal mark"),
        ("42.18.30N 71.05.10W", "decimal mark"),
        ("42.3.71", "decimal mark"),
        ("42.3 - 71.1", "minus sign or a separator"),
        ("42-18, 71", "minus sign"),
        ("-3 N 51", "Only one"),
        ("42° 18″ N 71° W", "seconds mark"),
        ("42 N 10 O", "east in some languages"),
        ("4218.5 07105.2", "need their letter"),
        ("4218N 7105W", "DDDMM"),
        ("4218.5N 023.1W", "one coordinate only"),
        ("[10.5, 20.5]", "GeoJSON"),
        ("42² 71", "not understood"),
        ("42% 71", "no meaning"),
        ("nan, inf", "not a position"),
        ("Hobart", "“Hobart” is not a position. Give a latitude and a longitude, such as"),
        ("5O.5, 4.2", "perhaps for a zero"),
        ("SRID=27700;POINT(2.3 48.5)", "datums"),
        ("48.5 N, 2.3 E (ED50)", "no meaning"),
        ("1e+999, 0", "more than 90"),
        ("geo:42.3,71.1?q=harbour", "link"),
        ("+42.3-071.1CRSNAD27/", "datums"),
        ("https://www.google.com/maps/place/Somewhere/@42.3,-71.1,9z", "link"),
        ("$GPGGA,120000,1230.0,S,04545.0,E,0,00,,,M,,M,,", "no fix"),
        ("$GPRMC,120000,V,1230.0,S,04545.0,E,,,010126,,", "no fix"),
        ("$GPVTG,054.7,T", "GLL, GGA or RMC"),
        ("$GPGLL,1230.0,S,045", "no position"),
        ("1" * 1_000_000, "too long"),
    ],
    ids=lambda text: text[:40],
)
def test_refusals_give_the_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read_position(text)


@pytest.mark.parametrize(
    ("text", "lat_deg"),
    [
        ("34 34.810N", 34 + 34.81 / 60),
        ("391837N", 39 + 18 / 60 + 37 / 3600),
        ("-0° 30'", -0.5),
        ("43,29571", 43.29571),
        ("1e-05", 0.00001),
        ("1.5E-05", 0.000015),
        ("1.5e-5", 0.000015),
        (" 47 N ", 47),
        ("s 47", -47),
        ("29d52m12S", -29.87),
    ],
)
def test_a_latitude_alone(text, lat_deg):
    assert read_latitude(text) == pytest.approx(lat_deg, abs=1e-12)


@pytest.mark.parametrize(
    ("read", "text", "cause"),
    [
        (read_latitude, "47 E", "marked as a longitude"),
        (read_longitude, "47 N", "marked as a latitude"),
        (read_latitude, "90.1", "more than 90"),
        (read_longitude, "-180.1", "more than 180"),
        (read_latitude, "0030", "need their letter"),
        (read_latitude, "29d52m12s", "could be"),
        (read_latitude, "10, 20", "not one latitude"),
        (read_longitude, " ", "missing"),
    ],
)
def test_a_cell_is_refused_with_the_cause(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_zero_has_no_sign_and_180_is_west():
    assert (
        repr(read_position("-0, -0.0")) == repr(read_position("0S 0W")) == repr(Position(0.0, 0.0))
    )
    assert repr(read_latitude("-0")) == "0.0"
    assert read_longitude("180") == read_longitude("1800000E") == -180


@given(positions, styles)
def test_what_is_shown_reads_back_as_shown(position, style):
    text = style.position(position)
    assert style.position(read_position(text)) == text
    lat_text, lon_text = text.split()
    assert Position(read_latitude(lat_text), read_longitude(lon_text)) == read_position(text)


@given(positions, styles)
def test_an_exact_position_loses_nothing(position, style):
    found = read_position(style.exact_position(position))
    assert_at(found, position.lat_deg, position.lon_deg, within_deg=1.1e-12)


@given(positions)
def test_python_floats_read_back_exactly(position):
    assert read_position(f"{position.lat_deg}, {position.lon_deg}") == position


@st.composite
def spelled_positions(draw):
    """A position put together from every choice of marks, signs and separators, and its value."""
    count = draw(st.integers(1, 3))
    marks = draw(
        st.sampled_from([("°", "'", '"'), ("° ", "′ ", "″"), (" ", " ", ""), ("d", "m", "")])
    )
    point = draw(st.sampled_from(".,"))
    signs = draw(st.sampled_from(["{sign}{size}", "{size}{letter}", "{letter} {size}"]))
    texts, angles = [], []
    for most, letters in (89, "NS"), (179, "EW"):
        parts = [draw(st.integers(0, limit)) for limit in (most, 59, 59)[:count]]
        hundredths, negative = draw(st.integers(0, 99)), draw(st.booleans())
        written = [*parts[:-1], f"{parts[-1]}{point}{hundredths:02}"]
        size = "".join(f"{part}{mark}" for part, mark in zip(written, marks, strict=False))
        texts.append(signs.format(sign="-" * negative, size=size.strip(), letter=letters[negative]))
        parts[-1] += hundredths / 100
        angles.append((-1) ** negative * sum(part / 60**i for i, part in enumerate(parts)))
    if "letter" in signs and draw(st.booleans()):
        texts.reverse()
    return draw(st.sampled_from([" ", ", ", "; ", "\t", " / "])).join(texts), angles


@settings(max_examples=600)
@given(spelled_positions())
def test_the_grammar_reads_every_combination(spelled):
    text, angles = spelled
    assert_at(read_position(text), *angles)


PIECES = [*"0159 .,;:-+°'\"NSEWsdme()$*/\t\n", "12", "045", "1230", "lat", "lon", "e+9", "geo:"]


@settings(max_examples=600)
@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join) | st.text(max_size=20))
def test_any_text_is_read_within_range_or_refused(text):
    with contextlib.suppress(InputError):
        assert abs(read_position(text).lat_deg) <= 90
    with contextlib.suppress(InputError):
        assert abs(read_latitude(text)) <= 90
    with contextlib.suppress(InputError):
        assert -180 <= read_longitude(text) < 180
