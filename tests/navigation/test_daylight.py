from datetime import UTC, datetime
from math import degrees

import ephem
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sailings import Position
from sailings.navigation.routes.daylight import light, sun_altitude_deg
from support import positions


@given(positions, st.datetimes(datetime(1950, 1, 1), datetime(2100, 1, 1)))
def test_against_pyephem(position, time):
    observer = ephem.Observer()
    observer.lat, observer.lon = f"{position.lat_deg:.9f}", f"{position.lon_deg:.9f}"
    observer.date, observer.pressure = time, 0
    expected_deg = degrees(ephem.Sun(observer).alt)
    found_deg = sun_altitude_deg(position, time.replace(tzinfo=UTC))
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
