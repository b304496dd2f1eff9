"""Makers' formats: each leg's kind, limits and speed reach the waypoint that it arrives at."""

import pytest

from route_files import (
    FPL,
    FURUNO,
    JRC,
    OPENCPN,
    S421,
    legs,
    names,
    note_texts,
    points,
    read,
    refusal,
    warnings,
)
from sailings import WGS84, Geodesic

PLACES = [(40, -10), (40, -60), (41, -61.5)]
JRC_LEGS = [
    ("rhumb", None, None, None, None),
    ("geodesic", 0.5, 0.1, 0.2, 12),
    ("rhumb", 0.3, 0.3, 0.4, 8.5),
]


@pytest.mark.parametrize(
    "text",
    [
        JRC,
        JRC.replace("\n", ",\r\n"),
        JRC.replace(",", ";"),
        JRC.replace(",", ";").replace("0.", "0,"),
        JRC[JRC.index("000,") :],
        JRC[JRC.index("// WPT") :],
        JRC.replace("001,", "// turn here, slowly\n001,"),
    ],
)
def test_jrc(text):
    assert (points(text), names(text), legs(text)) == (PLACES, ["START", "", "END"], JRC_LEGS)
    assert read(text).fields == {"earth": "wgs84"}


def test_jrc_names_the_route_and_counts_the_files_own_lines():
    assert read(JRC).route.name == "Outward"
    assert refusal(JRC.replace("41,00", "91,00")).startswith("Line 6: The latitude")
    assert refusal(JRC[JRC.index("000,") :].replace("41,00", "91,00")).startswith("Line 3: ")


def test_jrcs_great_circle_has_the_length_of_one():
    start, end, _ = read(JRC).route.waypoints
    # GeodSolve -i: 40 -10 40 -60
    length_m = Geodesic.between(start.position, end.position, WGS84).distance_m
    assert (end.line, length_m) == ("geodesic", pytest.approx(4_211_361.755, abs=1e-3))


def test_furuno_gives_its_limits_in_metres():
    assert (points(FURUNO), names(FURUNO)) == (PLACES, ["START", "", "END"])
    assert legs(FURUNO)[1:] == [("geodesic", 0.5, 0.5, 0.5, 12), ("rhumb", 0.3, 1, 1, None)]
    sided = FURUNO.replace("CHN_LIMIT", "CHN_LIMIT_PORT\tCHN_LIMIT_STBD")
    sided = sided.replace("00926", "00926\t00463").replace("01852", "01852\t00000")
    assert [leg[2:4] for leg in legs(sided)] == [(None, None), (0.5, 0.25), (1, 0)]


def test_furunos_departure_counts_only_at_the_first_waypoint():
    assert read(FURUNO).fields["departure"] == "2027-06-05T09:05:00Z"
    assert "departure" not in read(FURUNO.replace("\t001\t", "\t000\t")).fields


def test_furunos_speed_setting_is_named_where_a_leg_has_no_speed():
    assert "SPEED, “18.0”" in warnings(read(FURUNO))
    assert "SPEED" not in warnings(read(FURUNO.replace("\t0.0\t311.1", "\t9.0\t311.1")))


def test_opencpn():
    found = read(OPENCPN)
    assert (points(found), names(OPENCPN)) == (PLACES, ["START", "MID", "END"])
    assert [(w.speed_kn, w.remark) for w in found.route.waypoints] == [
        (None, ""),
        (None, "Keep west"),  # at the table's own speed
        (4.5, ""),
    ]
    assert found.route.name == "Outward"
    assert found.fields == {"speed": "6", "departure": "2027-06-05T09:00:00Z", "earth": "wgs84"}
    assert "UTC is assumed" in note_texts(found)[-1]


def test_opencpn_in_another_language_and_with_a_date_of_two_readings():
    text = OPENCPN.replace("To waypoint", "Vers").replace("Latitude\tLongitude", "Enlem\tBoylam")
    found = read(text.replace("(m/d/y h:m)", "(%x %H:%M)"))
    assert (points(found), found.route.waypoints[0].name) == (PLACES, "START")
    assert "departure" not in found.fields
    assert "is left out" in note_texts(found)[-1]


def test_a_flight_plan_follows_its_route_and_tells_namesakes_apart():
    found = read(FPL)
    assert (found.route.name, points(found)) == ("Outward", PLACES)
    assert [leg[0] for leg in legs(FPL)] == ["rhumb", "geodesic", "geodesic"]
    assert found.route.waypoints[0].remark == "Home"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("<identifier>A<", "<identifier>Z<", "no waypoint called “A”"),
        ("<waypoint-type>VOR</waypoint-type>", "", "more than one waypoint called “B”"),
        ("<lat>41</lat>", "", "latitude is missing"),
    ],
)
def test_a_flight_plan_that_does_not_hold_together(old, new, cause):
    assert cause in refusal(FPL.replace(old, new))


def test_a_flight_plan_of_waypoints_alone():
    assert names(FPL[: FPL.index("<route>")] + "</flight-plan>") == ["B", "A", "B"]


@pytest.mark.parametrize(
    "text",
    [
        S421,
        S421.replace("Type>2<", "Type>orthodrome<").replace("Type>1<", "Type>loxodrome<"),
        S421.replace('<routeWaypoint xlink:href="#W.', '<routeWaypoint xlink:href="#WPTS.W.'),
        S421.replace("<member>", "").replace("</member>", "").replace("4326", "4258"),
    ],
)
def test_s421_follows_its_links(text):
    found = read(text)
    assert (found.route.name, points(found), names(text)) == ("Outward", PLACES, ["A", "B", "C"])
    assert legs(text) == [
        ("rhumb", 0.7, None, None, None),
        ("geodesic", 0.7, 0.5, 1, 12),
        ("rhumb", 0.7, 0.25, 1, None),
    ]
    assert found.route.waypoints[1].stay_s == 5400
    assert found.fields == {
        "departure": "2027-06-05T07:00:00Z",
        "vessel": "Petrel",
        "earth": "wgs84",
    }


def test_a_first_s421_waypoint_with_no_name_or_position_gives_defaults():
    text = S421.replace("<gml:pos>40 -10</gml:pos>", "").replace("Name>A<", "Name><")
    assert names(text) == ["B", "C"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("<gml:pos>40 -60</gml:pos>", "", "no latitude and longitude"),
        ("40 -60", "140 -60", "more than 90"),
        ("EPSG:4326", "EPSG:4230", "not WGS 84"),
        ("Type>2<", "Type>3<", "kind of leg “3”"),
        ('gml:id="L.2"', 'gml:id="X"', "is not in the file"),
        ("XTDL>926", "XTDL>-926", "cannot be negative"),
        (
            "</S421:RouteWaypoints>",
            '<routeWaypoint xlink:href="#W.4"/></S421:RouteWaypoints>',
            "lists 4",
        ),
    ],
)
def test_an_s421_file_that_does_not_hold_together(old, new, cause):
    assert cause in refusal(S421.replace(old, new))


def test_jrcs_older_sheets():
    short = JRC.replace("Arr. Rad[NM],", "").replace("0.90,", "").replace("***,", "", 1)
    older = short.replace("PORT[NM],STBD[NM],Speed[kn]", "Prt [nm],Stb [nm],Speed [nm]")
    for text in older, short[short.index("000,") :]:
        assert (names(text), legs(text)) == (["START", "", "END"], JRC_LEGS)


def furuno(kinds, course="0.0", length="0.0"):
    head = FURUNO[: FURUNO.index("NAME")] + "NAME\tLAT\tLON\tLEG_TYPE\tCHN_LIMIT\tCOURSE\tLENGTH\n"
    figures = ["0.0\t0.0", f"{course}\t{length}", "0.0\t1.0"]
    rows = zip(PLACES, kinds.split(), figures, strict=True)
    return head + "".join(f"W\t{a}\t{o}\t{kind}\t100\t{rest}\n" for (a, o), kind, rest in rows)


# The first leg is 2,274.0 NM on 286.7° as a great circle, and 2,305.4 NM on 270° as a rhumb line.
@pytest.mark.parametrize(
    ("text", "lines", "is_sure"),
    [
        (furuno("RL GC RL", course="286.7"), ["geodesic", "rhumb"], True),
        (furuno("GC RL RL", length="2274.0"), ["geodesic", "rhumb"], True),
        (furuno("RL GC GC", "270.0", "2298.1"), ["rhumb", "geodesic"], True),
        (furuno("RL GC RL"), ["geodesic", "rhumb"], False),
        (furuno("RL GC RL", "270.0", "2274.0"), ["geodesic", "rhumb"], False),
        (furuno("GC GC GC"), ["geodesic", "geodesic"], True),
    ],
    ids=range(6),
)
def test_furunos_own_figures_show_which_leg_a_kind_is_of(text, lines, is_sure):
    assert [leg[0] for leg in legs(text)[1:]] == lines
    assert ("Check which legs" not in warnings(read(text))) == is_sure


def test_furunos_arrival_gives_the_speed_that_it_leaves_out():
    text = FURUNO.replace("001\t000", "001\t002").replace("\t12.0\t", "\t0.0\t")
    text = text.replace("ETD_MINUTE", "ETD_MINUTE\tETA_YEAR\tETA_MONTH\tETA_DAY\tETA_HOUR")
    found = read(text.replace("09\t05", "09\t00\t2027\t06\t15\t09"))
    assert found.route.waypoints[1].speed_kn == pytest.approx(4_211_361.755 / 1852 / 240)


# 0.1° of the equator is 6.011 NM, which takes 1 h 0 min 6 s at 6 kn.
OPENCPN_WAIT = OPENCPN[: OPENCPN.index("Leg")] + "".join(
    f"{leg}\t{name}\t6 NMi\t90\t0.0\t{lon}\t1H\t{eta}\t6\t\t\t90\t{etd}\n"
    for leg, name, lon, eta, etd in [
        ("Étape", "Vers", "", "HPA", "HPD"),
        ("---", "A", "0.0", "Départ: 06/05/2027 09:00 (Jour)", ""),
        ("1", "B", "0.1", "06/05/2027 10:00 (Jour)", "06/06/2027 07:00"),
        ("2", "C", "0.2", "06/06/2027 08:00 (Jour)", ""),
    ]
)


def test_opencpn_waits_for_an_etd_that_is_not_past():
    found = read(OPENCPN_WAIT)
    assert [one.stay_s for one in found.route.waypoints] == [None, 21 * 3600 - 6, None]
    assert "do not follow" not in warnings(found)
    early = read(OPENCPN_WAIT.replace("06/06/2027 07:00", "!! 06/05/2027 09:30"))
    assert not early.route.has("stay_s")
    assert "“06/05/2027 09:30” is before the arrival" in warnings(early)


def test_the_letter_of_jrcs_time_zone_is_no_column_of_its_own():
    assert "“16”" not in " ".join(note_texts(read(JRC)))


@pytest.mark.parametrize(("hour", "is_warning"), [("09", False), ("17", True)])
def test_furunos_times_at_no_waypoint_are_named(hour, is_warning):
    text = FURUNO.replace("\t001\t", "\t000\t").replace(
        "MINUTE\n2027\t06\t05\t09\t05",
        "MINUTE\tETA_YEAR\tETA_MONTH\tETA_DAY\tETA_HOUR\tETA_MINUTE\n"
        f"2027\t06\t05\t09\t05\t2027\t06\t05\t{hour}\t05",
    )
    (note,) = (note for note in read(text).notes if "ETD “2027-06-05 09:05”" in note.text)
    assert note.is_warning == is_warning
