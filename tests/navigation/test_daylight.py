from datetime import UTC, datetime

import pytest

from sailings import Position
from sailings.navigation.routes.daylight import light, sun_altitude_deg

# The altitude of the Sun's centre, with no refraction, as PyEphem 4.2.1 gives it.
ALTITUDES = [
    (90, -95.0, "1950-08-24T11:26Z", 11.2181),
    (-90, -37.4, "1957-03-21T05:22Z", -0.1357),
    (0, -156.1, "1965-01-03T15:09Z", -18.3829),
    (71.1, -180, "1973-10-01T12:46Z", -21.5540),
    (45.1, -100.1, "1978-05-08T23:19Z", 25.7165),
    (-38.0, -117.8, "1981-11-28T20:43Z", 68.4643),
    (-48.6, 153.9, "1992-09-04T00:14Z", 30.8753),
    (52.1, 108.2, "1994-12-15T00:24Z", -3.9306),
    (-32.3, 45.7, "2004-07-26T13:11Z", 11.5487),
    (60.3, 136.8, "2006-10-14T10:25Z", -20.0374),
    (18.0, 61.8, "2015-08-27T20:08Z", -61.8440),
    (-54.8, -9.5, "2019-04-20T10:23Z", 17.9516),
    (73.9, 131.6, "2028-05-30T23:39Z", 30.9117),
    (-34.0, 147.2, "2034-10-25T22:15Z", 35.7008),
    (65.0, 125.3, "2040-08-31T08:38Z", 13.9851),
    (-14.6, 35.6, "2046-06-07T08:32Z", 49.4153),
    (-57.6, -70.2, "2055-01-24T17:48Z", 50.1544),
    (-77.6, -163.3, "2060-02-25T03:29Z", 14.0921),
    (-37.3, 12.5, "2065-06-06T14:31Z", 13.4209),
    (-26.7, 179.0, "2069-12-15T21:30Z", 56.0796),
    (-14.8, -107.0, "2078-12-09T01:23Z", 0.6027),
    (-38.0, -51.9, "2085-11-25T09:31Z", 15.7844),
    (-30.5, 21.1, "2093-02-18T02:22Z", -23.9542),
    (-67.8, -157.8, "2095-02-28T21:28Z", 28.4833),
]


@pytest.mark.parametrize(("lat_deg", "lon_deg", "time", "expected_deg"), ALTITUDES)
def test_against_pyephem(lat_deg, lon_deg, time, expected_deg):
    found_deg = sun_altitude_deg(Position(lat_deg, lon_deg), datetime.fromisoformat(time))
    assert found_deg == pytest.approx(expected_deg, abs=0.002)


@pytest.mark.parametrize(
    ("lat_deg", "month", "lights"),
    [
        # At a solstice the Sun's altitude at noon and midnight is ±(90° − |φ|) ± 23.4°.
        (70, 6, {"day"}),
        (60, 6, {"day", "twilight"}),
        (70, 12, {"twilight", "night"}),
        (80, 12, {"night"}),
        (-90, 12, {"day"}),
        (0, 6, {"day", "twilight", "night"}),
    ],
)
def test_polar_day_and_night(lat_deg, month, lights):
    times = (datetime(2027, month, 21, n // 2, n % 2 * 30, tzinfo=UTC) for n in range(48))
    assert {light(Position(lat_deg, 20), time) for time in times} == lights
