"""Navigational warnings, made up in the forms that the services use."""

import textwrap

import pytest
from hypothesis import given
from hypothesis import strategies as st

from route_files import points, read, refusal
from sailings import InputError
from sailings.formats.points import find_points

HERE = "41-30.0N 009-15.0W"


@pytest.mark.parametrize(
    "text",
    [
        f"OUTER BANK.\nLIGHTBUOY {HERE}\nMISSING.",
        f"Outer Bank\nLightbuoy {HERE}\nunlit",
        f"OUTER BANK.\nCHARTS 12, 34.\nSHOAL {HERE}.",
        f"WZ 12/31\nCHART 12, 34\nSHOAL {HERE}",
        f"OUTER BANK.\nSHOAL FOUND IN {HERE}.\nAUTHORITY: HARBOUR OFFICE 021130Z JAN 31.",
        f"NO.31-0012 Date:2031/01/02 11 UTC\n\nOUTER BANK.\nBEACON, {HERE},\nD2010, DARK.",
        f"ZCZC XA01 SHOAL OF UNKNOWN DEPTH LIES IN POSITION: {HERE} KEEP WELL CLEAR NNNN",
        f"ZCZC XA01\nBUOY 2S Q(9) 15 S  {HERE}\nLAID BY TUG C6S2\nNNNN",
        f"ZCZC XA01\nBERTH K-107:\n{HERE}\nNNNN",
        f"ZCZC XA01\nSHOAL\n1.{HERE}\nNNNN",
        "ZCZC XA01\nSHOAL 41-30.0N_009-15.0W_\nNNNN",
        "ПРИП ЗАПАД 12 КАРТА 10100\nБУЙ ВЫСТАВЛЕН В\n41-30.0С 009-15.0З=",
    ],
)
def test_a_short_warning_is_read(text):
    assert points(text) == points(find_points(text)) == [(41.5, -9.25)]


@pytest.mark.parametrize(
    "text",
    [
        "NAVAREA II 14/31\nREPLACES NAVAREA II 12/31",
        "NAVAREA II 14/31\n12/31\n13/31",
        "NAVAREA II 14/31\nIN FORCE 12, 13",
        "OUTER BANK.\nCHARTS 12, 34.\nRADIO SILENT.",
        "SEE NOTICE 12/31",
    ],
)
def test_a_warning_with_no_position_is_refused(text):
    assert "no position" in refusal(text).lower()
    with pytest.raises(InputError):
        find_points(text)


@pytest.mark.parametrize(
    "damaged", ["41-30.0N *09-15.0W", "BUOY 41N 9X", "41*30N 009*15W", "NORTH OF 41N 009-1"]
)
def test_what_is_passed_over_hides_no_damage(damaged):
    assert refusal(f"ZCZC XA01\nAREA BOUNDED BY {HERE},\n{damaged}\nNNNN").startswith("Line 3: ")


@pytest.mark.parametrize(
    "text",
    [
        "SUMMER CRUISE.\nA 41N 9W\nB 42N 9W",
        "NAVAREA II 14/31\nA 41.0, -9\nB 42.0, -9",
        "NAVAREA II 14/31\nname,lat,lon\nA,41,-9\nB,42,-9",
        "NAVAREA II 14/31 wreck 41N 9W\nB 42N 9W",
    ],
)
def test_a_list_is_still_a_list(text):
    assert (read(text).kind, points(text)) == ("Table", [(41, -9), (42, -9)])


def test_a_port_among_positions_is_not_passed_over():
    with pytest.raises(InputError, match="Nowhereport"):
        find_points("Nowhereport\nNAVAREA II 14/31 wreck 41N 9W\n42N 9W")


HEADS = [
    "OUTER BANK.\nCHART 12, 34.\n",
    "021130Z JAN 31\nHYDROLANT 14/31(37).\nOUTER BANK.\nDNC 08, DNC 09.\n",
    "ZCZC XA01\n021130 UTC JAN\nCOASTAL NAV WARN 014/31\nOUTER BANK\n",
    "SECURITE\nNAVAREA X 14/31\n",
]
TAILS = ["", "\nWIDE BERTH REQUESTED.", "\n2. CANCEL THIS MSG 031200Z JAN 31.", "\nNNNN"]
LEADS = {
    "area": ["FIRING 0800Z TO 1600Z DAILY IN AREA BOUND BY", "SURVEY IN AREA BOUNDED BY:"],
    "line": ["CABLE WORK ALONG TRACKLINE JOINING"],
}
NOTATIONS = ["{}-{:02}{}", "{}-{:02}.00{}", "{}-{:02},0{}", "{}-{:02}-00{}", "{} {:02}.0 {}"]
MINUTES = st.tuples(st.integers(-89 * 60, 89 * 60), st.integers(-179 * 60, 179 * 60))
PARTS = st.tuples(
    st.sampled_from(list(LEADS)), st.lists(MINUTES, min_size=3, max_size=6, unique=True)
)


def written(lat_minutes, lon_minutes, notation):
    lat_degrees, lat_rest = divmod(abs(lat_minutes), 60)
    lon_degrees, lon_rest = divmod(abs(lon_minutes), 60)
    lat = notation.format(f"{lat_degrees:02}", lat_rest, "S" if lat_minutes < 0 else "N")
    lon = notation.format(f"{lon_degrees:03}", lon_rest, "W" if lon_minutes < 0 else "E")
    return f"{lat} {lon}"


@given(st.lists(PARTS, min_size=1, max_size=3), st.data())
def test_any_warning_gives_its_positions_and_its_parts(parts, data):
    def pick(*choices):
        return data.draw(st.sampled_from(choices))

    notation, between, mark = pick(*NOTATIONS), pick(", ", " ", "\n"), pick("{}. ", "({}) ", "")
    body = "\n".join(
        f"{mark.format(letter)}{pick(*LEADS[kind])}\n"
        f"{between.join(written(*corner, notation) for corner in corners)}."
        for letter, (kind, corners) in zip("ABC", parts, strict=False)
    )
    if width := pick(0, 40, 69):
        body = textwrap.fill(body, width, break_on_hyphens=False)
    found = read((pick(*HEADS) + body + pick(*TAILS)).replace("\n", pick("\n", "\r\n", "\n\n")))
    assert [
        (
            one.kind,
            [(round(c.position.lat_deg * 60), round(c.position.lon_deg * 60)) for c in one.corners],
        )
        for one in found.outlines
    ] == parts
