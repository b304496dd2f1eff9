"""A stated datum is a warning, and the field `datum` shifts the points. PROJ is the reference."""

import pytest
from pyproj import Transformer

from sailings import InputError, run

CORNERS = [(56.5, 2.25), (56.75, 3.5), (57.25, 2.75)]
FIELDS = {"route": {}, "area": {}, "separation": {}, "offtrack": {"position": "56.4, 2.9"}}
ED50_TO_WGS84 = Transformer.from_pipeline("EPSG:1133")


def listed(corners):
    return "\n".join(f"{lat:.10f}, {lon:.10f}" for lat, lon in corners)


def numbers(report):
    return {key: value for key, value in report.values().items() if isinstance(value, float)}


@pytest.mark.parametrize("tool", FIELDS)
def test_the_warning_offers_the_shift_and_the_shift_is_projs(tool):
    fields = {"points": f"Datum: ED50\n{listed(CORNERS)}", **FIELDS[tool]}
    (warning,) = (note for note in run(tool, fields).all_notes() if note.is_warning)
    assert "ED50" in warning.text
    shifted = run(tool, fields | {warning.remedy.field: warning.remedy.text})
    by_proj = listed(ED50_TO_WGS84.transform(*corner) for corner in CORNERS)
    expected = run(tool, fields | {"points": by_proj})
    assert numbers(shifted) == pytest.approx(numbers(expected), rel=1e-6)
    at = [(mark.position.lat_deg, mark.position.lon_deg) for mark in shifted.marks]
    assert pytest.approx(ED50_TO_WGS84.transform(*CORNERS[0]), abs=2e-9) in at
    assert shifted.to_dict()["warnings"] == []


def test_a_grid_reference_is_read_on_the_datums_ellipsoid():
    on_ed50 = Transformer.from_crs("EPSG:23031", "EPSG:4230").transform(480_000, 6_300_000)
    report = run("route", {"points": "31V 480000 6300000\n57, 3", "datum": "ed50"})
    row = report.to_dict()["tables"]["waypoints"][0]
    assert (row["lat_deg"], row["lon_deg"]) == pytest.approx(
        ED50_TO_WGS84.transform(*on_ed50), abs=2e-9
    )


@pytest.mark.parametrize(
    ("stated", "datum", "words"),
    [
        ("ED50", "osgb36", "said to be on ED50, but are taken as on OSGB36"),
        ("ED50", "wgs84", "said to be on ED50, but are taken as on WGS 84"),
        ("Tokyo", "tokyo", "outside Japan"),
        ("Potsdam", "", "cannot shift"),
    ],
)
def test_a_shift_that_may_be_wrong_is_a_warning(stated, datum, words):
    report = run("area", {"points": f"# Datum: {stated}\n{listed(CORNERS)}", "datum": datum})
    assert any(words in text for text in report.to_dict()["warnings"])


def test_points_that_are_only_said_not_to_be_on_wgs_84_are_a_warning():
    report = run("area", {"points": f"# These are not on WGS 84\n{listed(CORNERS)}"})
    assert "on another datum" in report.to_dict()["warnings"][0]


def test_there_is_no_datum_on_mars():
    with pytest.raises(InputError) as raised:
        run("route", {"points": listed(CORNERS), "datum": "ed50", "earth": "mars"})
    assert raised.value.field == "datum"
