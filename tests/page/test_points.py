"""Boundaries and datums, as they go from files to the box of points and from tool to tool."""

import json

import pytest

from page.headless import Page
from sailings import InputError
from sailings_page.effects import File
from sailings_page.form.link import link_fields
from sailings_page.route.saving import load
from tools.test_boundaries import HOLE, HOLE_M2, OUTER, OUTER_M2, geojson

ON_ED50 = "Datum: ED50\nname,lat,lon\nA,60,3\nB,60.5,3.5\nC,60,4"
SHIFTED = pytest.approx((59.999461, 2.998328), abs=5e-7)  # A, by PROJ
SQUARE = "0, 0\n0, 1\n1, 1\n1, 0"


def opened(tool, content):
    return Page(tool, points=SQUARE).do("files.open_file", File("a.csv", content.encode()))


def shift(page):
    (remedy,) = (note.remedy for note in page.state.answer.notes if note.remedy)
    assert remedy.label in page.html("warnings")
    return page.do("form.typing.fill", json.dumps({remedy.field: remedy.text}))


def first_mark(page):
    position = page.state.answer.drawing.marks[0].position
    return position.lat_deg, position.lon_deg


def test_a_file_is_one_boundary_that_is_filled_and_numbered():
    page = opened("area", geojson([OUTER, HOLE]))
    assert page.value("area_m2") == pytest.approx(OUTER_M2 - HOLE_M2, abs=1)
    assert [mark.label for mark in page.state.answer.drawing.marks] == list("12345678")
    assert len(json.loads(page.screen["chart", "scene"])["paths"]["area"]) == 2
    assert len(page.tab("separation").state.answer.report.tables[0].rows) == 8


@pytest.mark.parametrize(("tool", "legs"), [("area", 4), ("separation", 3)])
def test_points_are_closed_in_other_tools_only_if_they_were_given_for_an_area(tool, legs):
    page = Page(tool, points=SQUARE).tab("area").tab("separation")
    assert len(page.state.answer.report.tables[0].rows) == legs


def test_the_kind_of_edge_goes_on_with_points_typed_over_an_example():
    page = Page("area").example("Bermuda").type(points=SQUARE)
    assert page.tab("offtrack").box("line") == "geodesic"


def test_a_routes_shift_is_one_edit_that_is_saved_and_can_be_undone():
    page = shift(opened("route", ON_ED50))
    assert (first_mark(page), page.box("datum"), page.html("warnings")) == (SHIFTED, "none", "")
    assert load(page.state.store, page.state.plan.key).route == page.state.plan.route
    assert first_mark(page.type(speed="6")) == SHIFTED
    page.do("route.edits.undo").do("route.edits.undo")
    assert first_mark(page) == (60, 3)
    assert "ED50" in page.html("warnings")


def test_a_routes_datum_goes_with_its_record_and_its_link():
    page = opened("route", ON_ED50)
    assert load(page.state.store, page.state.plan.key).route.datum == "ED50"
    assert "ED50" in Page("route", **link_fields(page.state)[0]).html("warnings")
    linked = Page("route", points="60, 3\n61, 3", datum="ed50")
    assert first_mark(linked) == SHIFTED
    assert first_mark(Page("route", **link_fields(linked.state)[0])) == SHIFTED


def test_converts_datum_and_that_of_the_points_are_kept_apart():
    page = shift(opened("area", ON_ED50)).tab("convert")
    assert page.box("datum") == "none"
    page.type(position="35, 139", datum="tokyo").tab("separation")
    assert (page.box("datum"), first_mark(page)) == ("ed50", SHIFTED)
    assert page.tab("convert").box("datum") == "tokyo"


def test_other_points_do_not_inherit_a_shift():
    page = shift(opened("area", ON_ED50))
    assert page.type(points=page.box("points") + "\n59, 3.5").box("datum") == "ed50"
    assert page.type(points=SQUARE).box("datum") == "none"
    page = shift(opened("area", ON_ED50)).do("files.open_file", File("b.csv", SQUARE.encode()))
    assert page.box("datum") == "none"


def test_a_visit_to_convert_leaves_off_track_as_it_was():
    page = opened("area", ON_ED50).tab("offtrack").type(position="60.2, 3")
    before = page.value("nearest_m")
    assert page.tab("convert").tab("offtrack").value("nearest_m") == before
    page.type(from_="1, 1", to="2, 2")
    assert page.tab("area").tab("offtrack").value("nearest_m") == before


@pytest.mark.parametrize("corners", ["70, 0\n70, 120\n70, -120", "70, 0\n70, 60\n90, 0"])
def test_an_area_at_a_pole_is_filled_on_mercators_chart(corners):
    (ring,) = json.loads(Page("area", points=corners).screen["chart", "scene"])["paths"]["area"]
    lats = [lat for lat, _ in ring]
    assert (min(lats), max(lats)) == pytest.approx((70, 90), abs=0.1)


def test_a_grid_is_shifted_only_if_it_can_be_read_on_the_datums_ellipsoid():
    grid = "31V 480000 6300000\n31V 490000 6310000"
    expected = first_mark(shift(opened("route", f"Datum: ED50\n{grid}")))
    assert first_mark(Page("route", points=SQUARE).type(points=grid, datum="ed50")) == expected
    with pytest.raises(InputError, match="must be stated in the file"):
        opened("route", grid).type(datum="ed50")


def test_a_link_keeps_the_parts_of_a_boundary_of_ports():
    page = Page("area", points="[area]\nNLRTM\nDEHAM\nNOBGO\n[area]\n0, 0\n0, 1\n1, 1")
    assert Page("area", **link_fields(page.state)[0]).value("area_m2") == page.value("area_m2")


def test_a_table_that_was_changed_since_it_was_opened_is_offered_and_another_is_numbered():
    page, file = opened("route", SQUARE).type(speed="5"), File("a.csv", SQUARE.encode())
    assert page.do("files.open_file", file).state.dialog.title == "Already saved"
    page.do("files.open_file", File("a.csv", b"0, 0\n2, 2"))
    assert (page.state.dialog, page.box("name")) == (None, "a (2)")
