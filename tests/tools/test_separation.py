import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from published import separations
from published.viher_lapaine import BOUNDARY, TABLE_1, TABLE_2
from sailings import InputError, Position, run
from sailings.tools import load
from support import apart_m

PAPER = "sphere:6370000"
_, NORTH, SOUTH, TRIANGLE, *_ = (example.fields for example in load("separation").examples)


def separate(*points, earth=PAPER):
    return run("separation", {"points": "\n".join(points), "earth": earth}).to_dict()


def legs_of(*examples):
    return [row for fields in examples for row in run("separation", fields).tables[0].rows]


def place(row):
    return Position(row["lat_deg"], row["lon_deg"])


def test_table_1_as_printed():
    found_m = [round(row["separation_m"], 2) for row in legs_of(NORTH, SOUTH)]
    assert found_m == [printed_m for _, _, printed_m, _ in TABLE_1.values()]


def test_table_1_by_every_method():
    for leg, number in zip(legs_of(NORTH, SOUTH), TABLE_1, strict=True):
        lat_deg, lon_deg, _, recomputed_m = TABLE_1[number]
        assert leg["leg"].startswith(f"{number} to")
        for row in leg, *separate(BOUNDARY[number], BOUNDARY[number + 1])["tables"]["methods"]:
            assert row["separation_m"] == pytest.approx(recomputed_m, abs=1e-5)
            assert row["lat_deg"] == pytest.approx(lat_deg, abs=1e-4 / 3600)
            assert row["lon_deg"] == pytest.approx(lon_deg, abs=1e-4 / 3600)


def test_table_2():
    legs = legs_of(TRIANGLE)
    assert legs[0]["leg"] == "Pula to Osijek"
    for leg, (lat_deg, lon_deg, separation_m) in zip(legs, TABLE_2, strict=True):
        assert round(leg["separation_m"], 3) == separation_m
        assert leg["lat_deg"] == pytest.approx(lat_deg, abs=0.5 / 3600)
        assert leg["lon_deg"] == pytest.approx(lon_deg, abs=0.5 / 3600)


@pytest.mark.parametrize(
    ("fields", "worst", "leg"), [(NORTH, 31, "32 to 33"), (SOUTH, 4, "41 to 42")]
)
def test_the_worst_leg_is_marked_and_is_the_answer(fields, worst, leg):
    report = run("separation", fields)
    assert (report.tables[0].worst, report.values()["leg"]) == (worst, leg)
    assert report.tables[0].rows[worst].items() <= report.values().items()
    assert [m.position for m in report.marks if m.role == "farthest"] == [place(report.values())]


@settings(max_examples=60)
@given(st.floats(-80, 80), st.floats(-80, 80), st.floats(-180, 180), st.floats(0.1, 140))
def test_the_methods_agree(lat1, lat2, lon, dlon):
    if abs(lat1) + abs(lat2) < 0.1:
        return
    end = Position(lat2, lon + dlon)
    data = separate(f"{lat1:.6f}, {lon:.6f}", f"{end.lat_deg:.6f}, {end.lon_deg:.6f}")
    for row in data["tables"]["methods"]:
        assert row["separation_m"] == pytest.approx(data["values"]["separation_m"], abs=1e-5)
        assert apart_m(place(row), place(data["values"])) < 1


def test_a_parallel_across_180():
    # tan φᵥ = tan 60° / cos 60° at the vertex, which is 73.897886248°.
    data = separate("60, 120", "60, -120", earth="nautical")
    for row in data["tables"]["methods"]:
        assert row["separation_m"] / 1852 / 60 == pytest.approx(13.897886248, abs=1e-9)
        assert apart_m(place(row), Position(60, 180)) < 0.001
    assert data["values"]["from_mean_m"] < 0.001


def test_two_lobes_lie_far_from_the_mean():
    report = run("separation", {"points": "40N 60W\n40S 60E", "earth": PAPER})
    values = report.values()
    assert values["separation_m"] == pytest.approx(402_302.977, abs=0.001)
    assert values["second_separation_m"] == pytest.approx(402_302.977, abs=0.001)
    assert (round(values["lat_deg"], 3), round(values["second_lon_deg"], 3)) == (22.95, 32.38)
    # cos d = cos 22.950° cos 32.380°, so d = 38.952°.
    assert values["from_mean_m"] == pytest.approx(4_330_600, abs=200)
    assert [path.role for path in report.paths].count("gap") == 2


def test_a_method_that_falls_short_says_why():
    assert "lose figures" in separate("59, 95", "89.9999999999, 10")["tables"]["methods"][0]["note"]
    papers, _, answer = separate("0, 0", "0, 179.7", earth="wgs84")["tables"]["methods"]
    assert papers["separation_m"] is None
    assert "fails" in papers["note"]
    assert answer["separation_m"] > 1e6


@pytest.mark.parametrize("points", [("10, 20", "60, 20"), ("0, 0", "0, 90"), ("5, 5", "5, 5")])
def test_coinciding_lines(points):
    data = separate(*points)
    assert (data["values"]["separation_m"], data["values"]["lat_deg"]) == (0, None)
    assert "coincide" in data["notes"][0]


def test_the_ellipsoid_against_nested_searches():
    for earth, start, end, expected_m, _ in separations.LEGS:
        ends = (f"{lat}, {lon}" for lat, lon in (start, end))
        found_m = separate(*ends, earth=earth)["values"]["separation_m"]
        assert found_m == pytest.approx(expected_m, abs=0.001), start


def test_a_long_line_finds_its_one_long_leg():
    points = [f"{40 + i % 2 / 100}, {(i + 5 * (i > 1500)) / 100}" for i in range(3000)]
    report = run("separation", {"points": "\n".join(points)})
    assert (len(report.tables[0].rows), report.tables[0].worst) == (2999, 1500)


@pytest.mark.parametrize(
    ("points", "cause"),
    [
        (["10, 20"], "two or more"),
        (["10, 20", "11, 21"] * 5001, "most is 10,000"),
        (["10, 0", "-10, 179.9"] * 11, "antipodal"),
    ],
)
def test_refusals(points, cause):
    with pytest.raises(InputError, match=cause) as caught:
        separate(*points)
    assert caught.value.field == "points"
