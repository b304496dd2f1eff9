"""UTM in the zone given or asked for, and figures that name their datum."""

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pyproj import Transformer

from sailings import InputError, run
from sailings.batch import run_batch
from sailings.jobs import finish
from sailings.report.text import report_lines
from tools.test_working import check

WELL = {"position": "31 north 571000 6690000", "datum": "ed50", "to_datum": "wgs84"}


def parts(text):
    zone, _, easting, northing = text.split()
    return int(zone), float(easting), float(northing)


def shifted_by_proj(zone):
    on_ed50 = Transformer.from_crs(23031, 4230).transform(571_000, 6_690_000)
    on_wgs84 = Transformer.from_pipeline("EPSG:1133").transform(*on_ed50)
    return pytest.approx(
        (zone, *Transformer.from_crs(4326, 32600 + zone).transform(*on_wgs84)), abs=1e-3
    )


def test_a_shift_is_answered_in_the_zone_given_and_in_the_standard_one():
    values = run("convert", WELL).values()
    assert parts(values["given_zone_utm"]) == shifted_by_proj(31)
    assert parts(values["shifted_utm"]) == shifted_by_proj(32)
    asked = run("convert", WELL | {"utm_zone": "31"})
    assert asked.values()["utm"] == "31 north 571000.000 6690000.000"
    assert parts(asked.values()["shifted_utm"]) == shifted_by_proj(31)
    assert asked.values()["mgrs"].startswith("32V")
    assert values["shifted_utm"] in asked.notes[-1].text


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.floats(-79, 83), st.integers(1, 60), st.floats(-12, 12))
def test_any_zone_within_reach_against_proj(lat_deg, zone, off_deg):
    lat_deg, lon_deg = round(lat_deg, 6), round((6 * zone - 3 + off_deg) % 360 - 180, 6)
    epsg = (32600 if lat_deg >= 0 else 32700) + zone
    expected = Transformer.from_crs(4326, epsg).transform(lat_deg, lon_deg)
    off_m = abs(expected[0] - 5e5)
    assume(abs(off_m - 5e5) > 1 and abs(off_m - 4e5) > 1)
    fields = {"position": f"{lat_deg:f}, {lon_deg:f}", "utm_zone": str(zone)}
    if off_m > 5e5:
        with pytest.raises(InputError, match=r"^utm_zone: .* does not reach"):
            run("convert", fields)
        return
    report = run("convert", fields).to_dict()
    assert parts(report["values"]["utm"]) == pytest.approx((zone, *expected), abs=1e-3)
    assert bool(report["warnings"]) == (off_m > 4e5)


@pytest.mark.parametrize("text", ["UPS north 2000000 1300000", "30 north 950000 5000000"])
def test_a_reference_in_an_overlap_is_answered_as_given(text):
    assert run("convert", {"position": text}).values()["given_zone_utm"].replace(".000", "") == text


@pytest.mark.parametrize(
    ("position", "zone"),
    [
        ("0, 93", "31"),
        ("80, -177", "31"),
        ("89, 3", "31"),
        ("1, 2", "0"),
        ("1, 2", "61"),
        ("1, 2", "31S"),
    ],
)
def test_refuses(position, zone):
    with pytest.raises(InputError, match=r"^utm_zone: "):
        run("convert", {"position": position, "utm_zone": zone})


def test_the_working_holds_in_another_zone():
    check("convert", {"position": "50, 7", "utm_zone": "31"})


def test_a_batch_takes_a_zone_from_a_column_or_for_every_row():
    result = finish(run_batch("convert", b"lat,lon,to_zone\n50,7,\n50,7,32", {"utm_zone": "31"}))
    at = result.preview[0].index("utm")
    assert [row[at][:2] for row in result.preview[1:]] == ["31", "32"]


def test_every_figure_of_a_shift_names_its_datum_and_the_shifted_come_first():
    report = run("convert", WELL | {"notation": "utm", "utm_zone": "31"})
    labels = [figure.label for figure in report.answer + report.details]
    assert labels[:4] == ["On WGS 84", "UTM on WGS 84", "Shift", "Transformation"]
    assert all(label.endswith(" on ED50") for label in labels[4:-1])
    assert all(working.title.endswith(" on ED50") for working in report.working[1:])
    (line,) = (line for line in report_lines(report) if line.startswith("On WGS 84"))
    assert "°" in line  # and not a grid reference on the ellipsoid of ED50
