"""What must hold for any tool, whatever it is given."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sailings import InputError
from sailings.report.text import report_lines
from sailings.tools import TOOLS, load

POSITIONS = [
    "90, 0", "90, 50", "-90, 0", "0, 0", "0, 180", "0, -180", "0, 179.9999999999", "0, 90",
    "50, -68", "50, 112", "-50, 112", "89.9999999999, 10", "1e-300, 1e-300", "-17, 179",
    "-17, -179", "0.5, 179.7", "44.391418, 8.917934", "44.391417, 8.917934",
]  # fmt: skip
NUMBERS = [
    "0", "-0", "1", "-1", "90", "180", "360", "1e-320", "1e-9", "1e15", "-1e15", "1e308", "1e999",
    "nan", "inf", "9" * 400, "1,500", "0°", "90°", "1e-12°", "0 m", "90 S", "0 N", "0 0 0",
    "0 0 6356752.314245", "1e15 1e15 1e15", "1e-320 0 1e-320", "1900-01-01 00:00+14",
    "2999-12-31 24:00-14", "-14",
]  # fmt: skip
EARTHS = ["wgs84", "nautical", "saturn", "sphere:1", "ellipsoid:1e10,1/8", "ellipsoid:1,1/1e300"]

junk = st.text(max_size=12) | st.text("019 .,;-°'NSEW\n\t\"", max_size=16)
extreme_positions = st.sampled_from(POSITIONS)
extreme_numbers = st.sampled_from(NUMBERS)
run_lines = st.tuples(extreme_numbers, extreme_numbers).map(" ".join)


def extremes(field):
    """Text of the kind that the field expects, but at the edge of what it can take."""
    if field.name == "earth":
        return st.sampled_from(EARTHS)
    if field.choices:
        return st.sampled_from(list(field.choices))
    if field.kind == "lines":
        line = extreme_positions if field.name == "points" else run_lines
        return st.lists(line, min_size=1, max_size=4).map("\n".join)
    return extreme_positions if field.kind == "position" else extreme_numbers


def check(tool, fields):
    """Run in full and in brief, and see that the two agree and that the report can be shown."""
    report = tool.run(fields)
    data = report.to_dict()
    assert json.loads(json.dumps(data, allow_nan=False)) == data
    for row in (data["values"], *(row for rows in data["tables"].values() for row in rows)):
        for key, value in row.items():
            assert repr(value) != "-0.0", key
            if value is not None and key.endswith("lon_deg"):
                assert -180 <= value < 180, key
            if value is not None and key.endswith(("course_deg", "azimuth_deg")):
                assert 0 <= value < 360, key
    assert report.answer
    assert list(report_lines(report, working=True))

    brief = tool.run(fields, brief=True)
    assert not brief.tables
    assert not brief.working
    for key, value in brief.values().items():
        assert value is None or value == data["values"][key], key
    return data


@pytest.mark.parametrize("name", TOOLS)
def test_every_example_runs(name):
    tool = load(name)
    assert tool.name == name
    keys = {frozenset(check(tool, example.fields)["values"]) for example in tool.examples}
    assert len(keys) == 1, "every value key is always present"


@pytest.mark.parametrize("name", TOOLS)
@settings(max_examples=60)
@given(data=st.data())
def test_any_text_gives_a_report_or_names_a_field(name, data):
    tool = load(name)
    fields = dict(data.draw(st.sampled_from(tool.examples)).fields)
    for field in tool.all_fields:
        if (field.name in fields or field.name == "earth") and data.draw(st.booleans()):
            fields[field.name] = data.draw(extremes(field), label=field.name)
    if field := data.draw(st.none() | st.sampled_from(tool.all_fields)):
        fields[field.name] = data.draw(extremes(field) | junk, label=field.name)
    try:
        check(tool, fields)
    except InputError as error:
        blamed = error.field
    else:
        return
    assert blamed in [field.name for field in tool.all_fields], fields
