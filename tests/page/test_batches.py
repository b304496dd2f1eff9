"""A batch's table in the page."""

import re

import pytest

from page.headless import Page
from page.test_warnings import saved, warnings, where
from sailings.batch import SAMPLES


def pasted(tool, table, **fields):
    return Page(tool, **fields).do("answer.batches.pasted", table)


def headings(page):
    return re.findall("<th .*?>(.*?)</th>", page.html("batch-result"))


def column(page, label):
    return re.findall(f'<td data-label="{label}">(.*?)</td>', page.html("batch-result"))


def test_shifted_figures_come_first_and_each_names_its_datum():
    page = pasted("convert", "Latitude,Longitude\n53.809394444,2.12955", datum="ed50")
    assert "From ED50 to WGS 84" in page.html("figures")
    labels = [text for text in headings(page)[2:-1] if not text.startswith(("Shift", "Transf"))]
    datums = [re.search("[Oo]n (WGS 84|ED50)", text)[1] for text in labels]
    assert datums == ["WGS 84"] * 3 + ["ED50"] * 8
    assert column(page, "On WGS 84: latitude")[0].startswith("53°48.5175")  # 53.8086261°, by PROJ
    assert column(page, "Geodetic on ED50: latitude")[0].startswith("53°48.5636")


def test_rows_on_two_datums_do_not_share_a_column():
    page = pasted("convert", "lat,lon,datum\n60,3,ed50\n40,-70,nad27", to_datum="wgs84")
    assert column(page, "Geodetic on ED50: latitude") == ["60°00.0000000′N", "—"]
    assert column(page, "Geodetic on NAD27: latitude") == ["—", "40°00.0000000′N"]


def test_the_ellipsoid_is_the_rows_own():
    page = pasted("destination", "lat,lon,course,distance,earth\n1,2,3,4,mars")
    assert "On Mars" in page.html("figures")


@pytest.mark.parametrize("tool", [tool for tool in SAMPLES if tool != "seaway"])
def test_no_two_columns_share_a_heading(tool):
    table = SAMPLES[tool].replace("name", "Note")
    labels = headings(pasted(tool, table, datum="ed50"))
    assert len(set(labels)) == len(labels)


def test_only_a_rows_warnings_have_their_colour():
    page = pasted("destination", "Datum: ED50\nfrom,course,distance\nHorta,270,5")
    (coloured, plain), *_ = re.findall('"warned">(.*?)</span>(.*?)</td>', page.html("batch-result"))
    assert coloured.startswith("Warning: The table gives the datum ED50")
    assert "Horta" not in coloured
    assert plain.startswith(" From is taken as Horta")


def test_the_saved_file_is_followed_by_the_tables_warnings():
    page = pasted("destination", "Distances in km\nlat,lon,course,distance\n1,2,3,4")
    above_the_rows = warnings(page, "batch-result")
    saved(page.do("answer.batches.save"))
    assert warnings(page, "notices") == above_the_rows != []
    assert where(page, "are taken as NM") == ["notices"]
    assert where(page.do("messages.dismiss"), "are taken as NM") == ["batch-result"]
