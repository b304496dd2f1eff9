import contextlib
from datetime import UTC, datetime, timedelta, timezone

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sailings import InputError
from sailings.notation.style import Style
from sailings.notation.times import (
    read_duration,
    read_time,
    read_zone,
    write_duration,
    write_time,
    write_zone,
)

zones = st.integers(-14 * 60, 14 * 60).map(lambda minutes: timezone(timedelta(minutes=minutes)))
times = st.datetimes(datetime(1901, 1, 1), datetime(2998, 1, 1), timezones=st.just(UTC))


@pytest.mark.parametrize(
    "text",
    [
        "2026-12-20 14:30", "2026-12-20T14:30:00.000Z", "2026/12/20 1430 UTC", "2026-12-20 14:30z",
        "2026-12-21 00:30+10", "2026-12-20 11:00 −03:30", "2026-12-20T20:15+0545",
        "2026-12-20 24:00 UTC+9:30", "20 Dec 2026 14:30", "20-DEC-2026 1430Z",
        "December 20, 2026, 2:30 pm GMT", "201430Z DEC 26", "20th December 2026 14:30",
        "Sun, 20 Dec 2026 14:30:00 GMT", "20/12/2026 14:30", "12/20/2026 2:30 pm",
    ],
)  # fmt: skip
def test_one_time_in_many_forms(text):
    assert read_time(text) == datetime(2026, 12, 20, 14, 30, tzinfo=UTC)


def test_only_a_time_with_no_offset_is_on_the_zones_clock():
    zone = read_zone("+10")
    assert write_time(read_time("2026-12-20 09:00", zone)) == "2026-12-19T23:00:00+00:00"
    assert write_time(read_time("2026-12-20 09:00Z", zone), zone) == "2026-12-20T19:00:00+10:00"


@pytest.mark.parametrize(
    ("read", "text", "cause"),
    [
        (read_time, "01/02/2026 10:00", "either way round"),
        (read_time, "1.2.26", "either way round"),
        (read_time, "25/03/27 05:06", "year in full"),
        (read_time, "25/13/2027 05:06", "no such date"),
        (read_time, "Mon, 20 Dec 2026 14:30", "a Sunday, not a Monday"),
        (read_time, "201430A DEC 26", "Write the date"),
        (read_time, "2026-12-20", "time of day"),
        (read_time, "2026-02-29 10:00", "no such date"),
        (read_time, "20 Dez 2026 10:00", "no such date"),
        (read_time, "2026-12-20 24:01", "00:00 to 24:00"),
        (read_time, "2026-12-20 10:60", "below 60"),
        (read_time, "2026-12-20 14:30 pm", "1 to 12"),
        (read_time, "2026-12-20 14:30 CST", "not an offset"),
        (read_time, "2026-12-20 14300", "Write the date"),
        (read_time, "0001-01-01 00:00+14", "year"),
        (read_time, "tomorrow", "Write the date"),
        (read_zone, "10", "with its sign"),
        (read_zone, "+5.30", "not an offset"),
        (read_zone, "ZD -10", "east positive"),
        (read_zone, "+15", "14 hours"),
    ],
)
def test_refusals_give_the_cause(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


@given(times, zones)
def test_what_is_written_reads_back(time, zone):
    text = write_time(time, zone)
    assert abs(read_time(text) - time) <= timedelta(seconds=0.5)
    assert abs(read_time(Style().time(text), zone) - time) <= timedelta(seconds=30.5)
    assert read_zone(write_zone(zone)) == zone


@given(st.text("0129-:+ TZ.", max_size=12))
def test_any_clock_text_is_a_time_or_refused(text):
    with contextlib.suppress(InputError):
        assert read_time(f"2026-12-20 {text}").year == 2026


def test_now_is_the_present_minute():
    before = datetime.now(UTC) - timedelta(minutes=1)
    assert before < read_time(" Now ", read_zone("+10")) <= datetime.now(UTC)


@pytest.mark.parametrize("text", ["22 Dec 0900", "22 Dec 09:00", "Dec 22, 9:00 pm", "Tue 22 Dec"])
def test_a_missing_year_is_named(text):
    with pytest.raises(InputError, match="Give the year"):
        read_time(text)


@pytest.mark.parametrize(
    "text", ["1h30", "1:30", "01:30:00", "90 min", "1.5 hours", "1,5 h", "1 h 30 m", "PT1H30M"]
)
def test_durations(text):
    assert read_duration(text) == 5400


@pytest.mark.parametrize("text", ["", "2", "-1 h", "1:75", "1 h 1 h", "P1M", "P", "5 ms", "1e9 d"])
def test_an_unclear_duration_is_refused(text):
    with pytest.raises(InputError):
        read_duration(text)


@given(st.floats(0, 1e9) | st.integers(0, 10**9))
def test_a_duration_reads_back_exactly(duration_s):
    assert read_duration(write_duration(duration_s)) == duration_s
