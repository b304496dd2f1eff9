"""Whatever a file or a box holds, it gives a route or an InputError of one line."""

import math
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from route_files import FPL, FURUNO, JRC, OPENCPN, S421, read_all
from sailings import InputError
from sailings.formats.decoding.code_pages import code_pages
from sailings.formats.points import find_points

FILES = {
    "jrc": JRC,
    "furuno": FURUNO,
    "opencpn": OPENCPN,
    "fpl": FPL,
    "s421": S421,
    "prose": "AREA BOUND BY:\nA. 50-00.0N 005-00.0W, 49°N 6°W, thence N49°00' W005°00'.\nNNNN\n",
    "plan": "name,lat,lon,speed,stay,etd\nA,50,-5,,,2027-06-05 09:00\nB,49,-6,6,2 h,\nTotal,,,\n",
    "log": "2027-06-04 13:12:32 +0000,50.123,-5.123\nP1 8°54′S 157°59′W TS\n",
}
pieces = st.sampled_from([*"<>\"'&/()[],;:-.°*0 9eNSW\n\r\t", "", "Total", "GC", "nan", "1e999"])
texts = st.lists(pieces, max_size=4).map("".join)


def check(read):
    try:
        routes, cause = read(), ""
    except InputError as error:
        routes, cause = [], error.cause
    assert routes or cause
    assert "\n" not in cause
    for found in routes:
        assert found.route.waypoints
        for waypoint in found.route.waypoints:
            assert abs(waypoint.position.lat_deg) <= 90
            assert waypoint.speed_kn is None or 0 < waypoint.speed_kn < math.inf


@pytest.mark.parametrize("format", FILES)
def test_a_file_with_changes(format):
    places = st.integers(0, len(FILES[format]))

    @given(st.lists(st.tuples(places, st.integers(0, 12), texts), min_size=1, max_size=3))
    def changed(changes):
        text = FILES[format]
        for at, length, inserted in changes:
            text = text[:at] + inserted + text[at + length :]
        check(lambda: read_all(text))

    changed()


@given(st.binary(max_size=60))
def test_any_bytes(data):
    check(lambda: read_all(data))
    for page in code_pages(data):
        with suppress(InputError):
            assert not read_all(data, page.encoding)[0].is_code_page_assumed


@given(
    st.lists(pieces | st.sampled_from(["50N 5W", "lat", "lon", "thence"])).map("".join) | st.text()
)
def test_any_text_in_a_box(text):
    check(lambda: [find_points(f"50N 5W\n{text}")])
    check(lambda: [find_points(f"{text}\n50N 5W")])
