import contextlib
import math
import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from sailings import InputError
from sailings.notation.courses import read_angle, read_course
from sailings.notation.measures import (
    read_distance,
    read_height,
    read_speed,
    read_units,
    read_xyz,
)
from sailings.notation.numbers import read_count, read_number
from sailings.notation.style import NOTATIONS, PRECISIONS, Style
from sailings.notation.units import UNITS_M

styles = st.builds(Style, *(st.sampled_from(list(c)) for c in (NOTATIONS, UNITS_M, PRECISIONS)))

READINGS = {
    read_number: {
        "1,500.5": 1500.5, "1.500,5": 1500.5, "12,5": 12.5, "1.500": 1.5, "0,500": 0.5,
        "1234,567": 1234.567, "1,500,000": 1.5e6, "1.500.000": 1.5e6, "1 500,5": 1500.5,
        "1’500.5": 1500.5, "−2e3": -2000, ".5": 0.5,
    },
    read_distance: {
        "2": 3704, "2 M": 3704, "2m": 2, "2 nm": 3704, "2nmi": 3704, "2 nautical miles": 3704,
        "2 KM": 2000, "1 mi": 1609.344, "10 feet": 3.048, "1 500 metres": 1500, "1e3 m": 1000,
    },
    read_height: {"35.2": 35.2, "−12,5 m": -12.5, "100 ft": 30.48, "35,786.0 km": 35_786_000},
    read_xyz: dict.fromkeys(
        [
            "1500.5 -2 3", "1500.5,-2,3", "1,500.5, -2, 3", "1500,5; -2; 3", "1 500,5\t-2\t3",
            "(1500.5, -2, 3)", "X = 1500.5 m, Y = -2 m, Z = 3 m", "1,500.5 m −2.000 m 3 m",
            "x:1500.5\ny:-2\nz:3",
        ],
        (1500.5, -2, 3),
    ),
    read_course: {
        "245": 245, "245.5°T": 245.5, "045,5 true": 45.5, "96°36'09\"": 96.6025, "96d36m": 96.6,
        "S 73 W": 253, "s73e": 107, "N45°30′W": 314.5, "N 0 W": 0, "360": 0, "WSW": 247.5,
        "North": 0, "south-west": 225, "NE by N": 33.75, "NbW": 348.75, "SExE": 123.75,
        "west by south": 258.75, "East": 90,
    },
    read_angle: {"5°": 5, "2°30'": 2.5, "2,5 deg": 2.5, "30′": 0.5},
    read_count: {"12": 12, "10,000": 10_000},
    read_speed: {"12": 12, "12,5 kts": 12.5, "18.52 km/h": 10, "1852 m/s": 3600},
}  # fmt: skip


@pytest.mark.parametrize(
    ("read", "text", "value"),
    [(read, *case) for read, cases in READINGS.items() for case in cases.items()],
)
def test_readings(read, text, value):
    assert read(text) == pytest.approx(value, rel=1e-15)


def test_units_by_their_other_names():
    assert [read_units(text) for text in ("M", "m", "nm", "Kilometres")] == ["NM", "m", "NM", "km"]


def test_a_bare_distance_is_in_the_chosen_unit():
    assert read_distance("2", "km") == 2000
    assert read_distance("2 M", "km") == 3704


@pytest.mark.parametrize(
    ("read", "text", "cause"),
    [
        (read_distance, "1,500", "1500 or 1.5"),
        (read_distance, "1,500 m", "1500 or 1.5"),
        (read_number, "10,000", "10000 or 10"),
        (read_number, "1,50,0", "not a number"),
        (read_number, "1_000", "not a number"),
        (read_number, "nan", "not a number"),
        (read_number, "1e999", "too large"),
        (read_number, "9" * 5000, "too long"),
        (read_distance, "-1", "negative"),
        (read_distance, "5 miles", "nautical or statute"),
        (read_distance, "5 mm", "not a unit"),
        (read_distance, "12 30", "not a number"),
        (read_distance, "5°", "Give a number"),
        (read_height, "100 M", "nautical miles"),
        (read_xyz, "1 2", "three numbers"),
        (read_xyz, "3771793.9 140253.3 5124304.3\n" * 2, "use Batch"),
        (read_xyz, "3771793,140253,5124304 " * 40, "use Batch"),
        (read_course, "N by S", "Write a true course"),
        (read_xyz, "1 2 3 4", "three numbers"),
        (read_xyz, "y=1 x=2 z=3", "X, Y and Z"),
        (read_xyz, "1,500 2 3", "1500 or 1.5"),
        (read_course, "245°M", "true course"),
        (read_course, "245m", "magnetic"),
        (read_course, "245°30' (C)", "compass"),
        (read_course, "S 73 W mag", "magnetic"),
        (read_course, "361", "0° to 360°"),
        (read_course, "-5", "0° to 360°"),
        (read_course, "S 91 W", "0° to 90°"),
        (read_course, "E 10 N", "Write a true course"),
        (read_course, "45°61'", "less than 60"),
        (read_angle, "5 NM", "Write an angle"),
        (read_count, "2.5", "whole number"),
        (read_count, "0", "1 or more"),
        (read_speed, "0", "more than zero"),
        (read_speed, "12 NM", "not a unit of speed"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else None,
)
def test_refusals_give_the_cause(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


@given(st.floats(0, 360, exclude_max=True), styles)
def test_a_shown_course_reads_back(course_deg, style):
    text = style.course(course_deg)
    assert style.course(read_course(text)) == text


@given(st.floats(0, 1e9), styles)
def test_a_shown_distance_reads_back(distance_m, style):
    text = style.distance(distance_m)
    # Whole metres or feet with one comma are the ambiguous form, which stays refused.
    assume(not re.fullmatch(r"\d+,\d+ \w+", text))
    number, unit = text.replace(",", "").split()
    assert read_distance(text) == float(number) * UNITS_M[unit]


@given(st.tuples(*[st.floats(-1e8, 1e8)] * 3), styles, st.sampled_from([" ", ", ", "\t"]))
def test_shown_metres_read_back(xyz, style, separator):
    assert read_xyz(separator.join(map(style.metres, xyz))) == pytest.approx(xyz, abs=0.00051)


@given(st.floats(0.01, 5000))
def test_a_shown_speed_reads_back(speed_kn):
    assert read_speed(Style().speed(speed_kn)) == pytest.approx(speed_kn, abs=0.0051)


@settings(max_examples=400)
@given(st.text("0159 .,;-+e°'\"NSEWTMmk", max_size=10) | st.text(max_size=10))
def test_any_text_is_a_finite_number_or_refused(text):
    for read in READINGS:
        with contextlib.suppress(InputError):
            value = read(text)
            assert math.isfinite(sum(value) if read is read_xyz else value)
