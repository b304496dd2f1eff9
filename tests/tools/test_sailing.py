import pytest
from hypothesis import assume, given

from sailings import InputError, Position, run
from sailings.tools import load
from support import apart_m, positions, turn_deg


def sail(start, end, **rest):
    """The answer before the check for land, which has tests of its own."""
    return load("sailing").begin({"from": start, "to": end, **rest}).to_dict()


def methods(report):
    return {row["method"]: row for row in report["tables"]["methods"]}


def said(report):
    return " ".join(report["notes"])


def typed(position):
    return f"{position.lat_deg:.10f}, {position.lon_deg:.10f}"


def test_kos_examples_load_and_reproduce():
    examples = [e.fields for e in load("sailing").examples if "after Kos" in e.title]
    miles = 2295, 2296.29155, 2285.96350, 5119.19508, 5122.07600, 5135.17187
    for fields, distance_nm in zip(examples, miles, strict=True):
        report = run("sailing", fields).to_dict()
        values, kind = report["values"], "meridian" if distance_nm < 3000 else "parallel"
        assert (values["kind"], values["rhumb_course_deg"]) in {("meridian", 180), ("parallel", 90)}
        assert report["working"][0]["title"] == f"{kind.capitalize()} sailing, after Kos"
        for distance_m in values["rhumb_distance_m"], report["tables"]["kos"][-1]["distance_m"]:
            assert distance_m / 1852 == pytest.approx(distance_nm, abs=5e-6)


def test_on_saturn_kos_series_stands_beside_the_exact_arc():
    report = sail("0, 0", "90, 0", earth="saturn")
    series, exact_m = report["tables"]["kos"][-1], report["values"]["rhumb_distance_m"]
    assert series["distance_error_m"] == series["distance_m"] - exact_m < -50_000
    assert report["working"][0]["steps"][-1]["title"].startswith("Error of the series")


def test_nearly_antipodal():
    report = sail("-22.6559, -58.9053", "23.0917, 121.348")
    assert report["values"]["geodesic_distance_m"] == pytest.approx(19_952_484.407, abs=1e-3)
    assert report["values"]["initial_course_deg"] == pytest.approx(345.936876, abs=1e-6)
    assert "nearly antipodal" in said(report)
    vincenty = methods(report)["Vincenty"]
    assert vincenty["distance_m"] is None
    assert "does not converge" in vincenty["note"]


def test_antipodal():
    report = sail("0, 0", "0, 180")
    assert report["values"]["geodesic_distance_m"] == pytest.approx(20_003_931.459, abs=1e-3)
    assert "either pole" in said(report)
    assert "east or west" in said(report)
    assert "any course" in said(sail("35°10′N 20°20′E", "35°10′S 159°40′W", earth="nautical"))


def test_two_equally_short_geodesics():
    assert "second great circle" in said(sail("0, 0", "0, 179.5"))
    assert not said(sail("40, -60", "-40, 60"))


def test_tiny_leg():
    report = sail("44.391418, 8.917934", "44.391417, 8.917934")
    for row in report["tables"]["methods"]:
        assert (row["course_deg"], round(row["distance_m"], 3)) == (180, 0.111)


@pytest.mark.parametrize(
    ("start", "end"), [("12, 34", "12, 34"), ("5, 180", "5, -180"), ("90, 0", "90, 50")]
)
def test_no_leg(start, end):
    report = sail(start, end)
    for key, value in report["values"].items():
        assert value == (0 if key.endswith(("_m", "percent")) else None), key
    assert "no course" in said(report)


def test_end_on_a_pole():
    report = sail("0, 0", "90, 50")
    values = report["values"]
    assert values["rhumb_course_deg"] == values["initial_course_deg"] == 0
    for key in "rhumb_distance_m", "geodesic_distance_m":
        assert values[key] == pytest.approx(10_001_965.729, abs=1e-3)
    refused = [name for name, row in methods(report).items() if row["distance_m"] is None]
    assert refused == ["Mid-latitude", "Mercator"]
    assert "pole" in methods(report)["Mercator"]["note"]


def test_over_the_pole():
    report = sail("50, -68", "50, 112")
    values = report["values"]
    assert values["geodesic_distance_m"] == pytest.approx(8_922_237.375, abs=1e-3)
    assert (values["initial_course_deg"], values["final_course_deg"]) == (0, 180)
    assert (values["vertex_lat_deg"], values["vertex_lies"]) == (90, "on the track")
    assert "over the North Pole" in said(report)


def test_across_180():
    report = sail("-17, 179", "-17, -179")
    assert report["values"]["rhumb_course_deg"] == 90
    assert report["values"]["rhumb_distance_m"] == pytest.approx(212_971.662, abs=1e-3)
    assert "parallel" in methods(report)["Mercator"]["note"]


@pytest.mark.parametrize(
    ("start", "end", "lies"),
    [
        ("35, 140", "37.7, -123.1", "on the track"),
        ("28, -125", "20, -143", "astern"),
        ("28, -125", "30, -132", "beyond"),
        ("0, 0", "0, 50", None),
    ],
)
def test_where_the_vertex_lies(start, end, lies):
    report = run("sailing", {"from": start, "to": end})
    assert report.values()["vertex_lies"] == lies
    assert any(mark.role == "vertex" for mark in report.marks) == (lies == "on the track")


def test_marks_the_greatest_separation_but_not_in_brief():
    fields = {"from": "40N 60W", "to": "40S 60E", "earth": "sphere:6370000"}
    report = run("sailing", fields)
    assert report.values()["separation_m"] == pytest.approx(402_302.977, abs=1e-3)
    (mark,) = (mark for mark in report.marks if mark.role == "farthest")
    assert apart_m(mark.position, Position(22.950, -32.380)) < 100
    assert all(mark.role != "farthest" for mark in load("sailing").run(fields, brief=True).marks)


def test_each_method_is_set_beside_the_exact_line_of_its_kind():
    report = sail("35, 140", "37.7, -123.1")
    values, rows = report["values"], report["tables"]["methods"]
    exact = 3 * [("rhumb_course_deg", "rhumb_distance_m")]
    exact += 3 * [("initial_course_deg", "geodesic_distance_m")]
    for row, (course, distance) in zip(rows, exact, strict=True):
        assert row["course_error_deg"] == pytest.approx(row["course_deg"] - values[course])
        assert row["distance_error_m"] == row["distance_m"] - values[distance]


@given(positions, positions)
def test_the_geodesic_is_never_the_longer(start, end):
    values = sail(typed(start), typed(end))["values"]
    saving_m = values["rhumb_distance_m"] - values["geodesic_distance_m"]
    assert values["saving_m"] >= 0
    assert values["saving_m"] == pytest.approx(saving_m, abs=1e-6)


@given(positions, positions)
def test_reversal(start, end):
    assume(1 < apart_m(start, end) < 19.9e6 and turn_deg(start.lon_deg, end.lon_deg) < 179.999)
    out, home = (sail(typed(a), typed(b))["values"] for a, b in ((start, end), (end, start)))
    for key in "rhumb_distance_m", "geodesic_distance_m":
        assert out[key] == pytest.approx(home[key], abs=1e-6)
    assert turn_deg(out["rhumb_course_deg"], home["rhumb_course_deg"]) == pytest.approx(180)
    assert turn_deg(out["back_azimuth_deg"], home["initial_course_deg"]) < 1e-6


def test_negative_zero_and_a_sign_against_its_letter():
    assert sail("-0° 30', 0° 0'", "-0.5, 0")["values"]["geodesic_distance_m"] == 0
    with pytest.raises(InputError) as refused:
        sail("0, 0", "-42° 17′ 40″ N 10° 00′ 00″ E")
    assert refused.value.field == "to"
