"""Warnings are seen whatever the output, ahead of other notes, and once on a screen."""

import re

import pytest

from browser.samples import THREE, gpx
from page.headless import Page
from sailings_page.effects import File, SaveFile

OVER_IBERIA = "A, 36°N 10°W\nB, 43°N 5°E"
EXPORT = {"format": "gpx", "tolerance": "0.1 NM", "name-length": "", "pressed": ""}


def warnings(page, id):
    return re.findall('<p class="warning"><b>Warning:</b> (.*?)</p>', page.html(id))


def where(page, words):
    """The id of the element, for each time that the words are in sight."""
    shown = {id: html for (id, property), html in page.screen.items() if property == "innerHTML"}
    return [id for id, html in shown.items() for _ in range(html.count(words))]


def saved(page):
    (save,) = (effect for effect in page.effects if isinstance(effect, SaveFile))
    return page.do(save.then, False)


def test_warnings_stand_beside_the_answer_and_are_spoken_and_other_notes_do_not():
    page = Page("route", points=OVER_IBERIA)
    result = page.state.answer.report.to_dict()
    (warning,) = result["warnings"]
    assert "crosses land" in warning
    assert warnings(page, "warnings") == [warning]
    assert f"Warning: {warning}" in page.screen["spoken", "textContent"]
    quiet = re.findall('<p class="note">(.*?)</p>', page.html("notes"))
    assert quiet == [note for note in result["notes"] if note != warning] != []
    assert page.type(points=THREE).html("warnings") == ""


def test_a_check_for_land_that_was_stopped_is_a_warning_but_one_put_off_by_a_drag_is_not():
    page = Page("route", points=OVER_IBERIA).do("chart.events.drag", ["1", 43, 6])
    assert (page.html("warnings"), where(page, "Checking for land")) == ("", ["notes"])
    page.send("chart.events.drop", ["1", 43, 6])
    page.do("answer.solving.stopped", "")
    assert warnings(page, "warnings")[0].startswith("Checking for land: not done. Cancelled.")
    assert where(page, "Checking for land") == ["warnings"]


def test_a_file_s_warnings_are_in_the_message_ahead_of_its_other_notes():
    points = '<wpt lat="45" lon="-20"><ele>3</ele></wpt><wpt lat="46" lon="-21"/>'
    page = Page("route", points=THREE)
    page.do("files.open_file", File("a.gpx", f'<gpx version="1.1">{points}</gpx>'.encode()))
    assert "separate points" in warnings(page, "notices")[0]
    assert re.findall('<p class="(.*?)"', page.html("notices")) == ["warning", "note"]


@pytest.mark.parametrize("is_pasted", [False, True])
def test_a_file_s_warnings_come_back_in_the_print_and_with_an_export(is_pasted):
    table, words = "lat,lon,stay\n45N,20W,\n46N,21W,3 moons\n47N,21W,", "“stay” is not used"
    page = Page("route", points=THREE)
    if is_pasted:
        page.type(points=table)
    else:
        page.do("files.open_file", File("a.csv", table.encode()))
    assert where(page, words) == ["notices"]
    assert where(page.type(speed="6"), words) == []
    assert where(page.do("answer.printing.set_printing", True), words) == ["warnings"]
    page.do("answer.printing.set_printing", False)
    assert where(saved(page.do("route.exporting.export", EXPORT)), words) == ["notices"]
    page.do("messages.dismiss").type(points=THREE)
    assert where(page.do("answer.printing.set_printing", True), words) == []


def test_a_way_by_sea_made_a_route_keeps_its_warning_of_the_offing():
    page = Page("seaway", from_="38.6, 15.6", to="37.6, 15.6").do("route.opening.from_answer", "")
    assert where(page, "is not kept") == ["notices"]
    page.do("messages.dismiss")
    assert where(page.do("answer.printing.set_printing", True), "is not kept") == ["warnings"]


def test_a_file_across_land_is_warned_of_once():
    file = File("a.gpx", gpx(A=[(36, -10, "a"), (43, 5, "b")]).encode())
    assert where(Page().do("files.open_file", file), "crosses land") == ["warnings"]


def test_an_export_s_message_takes_the_answer_s_warnings_until_it_is_dismissed_or_printed():
    page = saved(Page("route", points=OVER_IBERIA).do("route.exporting.export", EXPORT))
    assert "Saved route.gpx." in page.html("notices")
    assert where(page, "crosses land") == ["notices"]
    assert where(page.do("answer.printing.set_printing", True), "crosses land") == ["warnings"]
    page.do("answer.printing.set_printing", False)
    assert where(page.do("messages.dismiss"), "crosses land") == ["warnings"]


def test_an_export_s_message_does_not_take_the_warnings_of_another_answer():
    page = saved(Page("route", points=THREE).do("route.exporting.export", EXPORT))
    link = {"tool": "route", "fields": {"points": OVER_IBERIA}, "key": "", "ignored": ""}
    assert where(page.do("switching.by_link", link), "crosses land") == ["warnings"]


def test_a_table_saved_as_csv_is_warned_of_too():
    page = saved(Page("route", points=OVER_IBERIA).do("answer.table_events.save", "waypoints"))
    assert "crosses land" in warnings(page, "notices")[0]


def test_a_batch_counts_its_rows_with_warnings_in_place_of_the_form_s_own():
    underground = "412000.5 305000.25 61.2"  # a map grid's easting and northing, taken for X Y Z
    page = Page("baseline", from_="44, 9", to_xyz=underground)
    of_the_form = warnings(page, "warnings")
    page.do("answer.batches.pasted", f"from,to_xyz\n44N 9E,{underground}\n44N 9E,6378137 0 0")
    assert page.html("warnings") == ""
    of_the_table, count = warnings(page, "batch-result")
    assert of_the_table.startswith("No column gives the from_height")
    assert count == "Rows with a warning in their notes: 1."
    assert page.html("batch-result").count('warned">Warning: ') == 1
    assert warnings(page.do("answer.batches.close"), "warnings") == of_the_form != []
