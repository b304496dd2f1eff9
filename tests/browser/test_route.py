import re
from csv import DictReader
from io import BytesIO

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from browser.samples import THREE, coastal, gpx, workbook
from harness import eventually, link

DROP = """([type, content, name]) => {
  const data = new DataTransfer();
  name ? data.items.add(new File([content], name)) : data.setData("text/plain", content);
  const options = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
  const event = new (type === "drop" ? DragEvent : ClipboardEvent)(type, options);
  document.activeElement.dispatchEvent(event);
}"""


@pytest.fixture
def route(visitor):
    app = visitor.open(link("route", points=THREE))
    expect_names(app, "A", "B", "C")
    return app


def expect_names(app, *names):
    expect(app.waypoints()).to_have_text([f"{n} {name}" for n, name in enumerate(names, 1)])


def test_editing_in_the_table_with_undo_and_redo(route):
    rhumb_m = route.value("total_distance_m")
    route.find("#waypoint-1").click()
    route.find("#waypoint-name").clear()
    route.find("#waypoint-name").press_sequentially("<b>=1")
    route.find("#waypoint-line").select_option("geodesic")
    route.press("Apply")
    eventually(lambda: route.value("total_distance_m") < rhumb_m)
    route.find("#waypoint-1").click()
    route.press("Move later")
    expect_names(route, "A", "C", "<b>=1")
    route.press("Insert before")
    route.find("#waypoint-position").fill("91N 0E")
    route.find("#waypoint-position").press("Enter")
    expect(route.find("#waypoint-problem")).to_contain_text("Nothing has been changed")
    route.press("Delete")
    expect_names(route.settled(), "A", "C", "<b>=1")
    route.find("tr[data-index='2'] th").drag_to(route.find("tr[data-index='0'] th"))
    expect_names(route, "<b>=1", "A", "C")

    for _ in range(5):
        route.page.keyboard.press("Control+z")
    expect_names(route, "A", "B", "C")
    route.expect_value("total_distance_m", rhumb_m)
    expect(route.find("#undo")).to_be_disabled()
    route.press("Redo")
    expect_names(route, "A", "<b>=1", "C")
    expect_names(route.reload(), "A", "<b>=1", "C")


def test_editing_on_the_chart_and_in_the_box(route):
    route.drag("1", 60, 60)
    expect(route.column("lat_deg").nth(1)).not_to_have_text("45°00.0′N")
    route.press("Undo")
    expect(route.column("lat_deg").nth(1)).to_have_text("45°00.0′N")
    route.find("#chart").click(position={"x": 120, "y": 200})
    route.press("Add waypoint here")
    expect(route.waypoints()).to_have_count(4)
    route.find('[data-handle="2"]').click()
    expect(route.find("#waypoint-name")).to_have_value("C")
    route.press("Cancel")

    route.type(points=THREE + "\nD, 95N 0E")
    expect(route.error("points")).to_contain_text("4")
    route.box("name").fill("Half typed")
    route.press("Reverse")
    expect(route.notice()).to_contain_text("Fix the waypoints’ text first")
    route.choose_tool("separation")
    route.choose_tool("route")
    expect(route.reload().box("points")).to_have_value(THREE + "\nD, 95N 0E")
    route.type(points=THREE + "\nD, 35N 30W")
    expect_names(route, "A", "B", "C", "D")


def test_a_great_circle_leg_is_broken_into_rhumb_legs(route):
    route.edit(2, line="geodesic")
    route.find("#waypoint-2").click()
    route.press("Into rhumb legs")
    route.find("#tolerance").fill("1,500")
    route.find("#tolerance").press("Enter")
    expect(route.find("dialog [role=alert]")).to_contain_text("1500 or 1.5")
    route.find("#tolerance").fill("1 NM")
    route.find("#tolerance").press("Enter")
    expect(route.notice()).to_contain_text("Rhumb legs in its place")
    _, _, *legs = DictReader(route.download("Save as CSV")[1].decode("utf-8-sig").splitlines())
    assert len(legs) > 1
    assert all(
        leg["line"] == "rhumb" and float(leg["inbound_separation_m"]) <= 1852 for leg in legs
    )


def test_cape_town_to_hobart_from_track_to_paper(visitor):
    ends = {"from_": "34°30′S 18°E", "to": "43°50′S 147°E"}
    app = visitor.open(link("track", **ends, limit="50S", within="2 NM"))
    planned_m = app.settled().value("total_distance_m")
    app.press("Make this a route")
    app.box("name").fill("Cape Town to Hobart")
    app.type(speed="14", departure="2027-01-10 06:00", zone="+11")
    expect(app.figure("arrival_local")).to_contain_text("Jan 2027")
    expect(app.find("#message-departure")).to_have_text("09 Jan 2027 19:00 UTC")
    app.expect_value("duration_s", pytest.approx(planned_m / 1852 / 14 * 3600))
    count = app.settled().waypoints().count()

    name, data = app.export("rtz")
    assert name == "Cape Town to Hobart.rtz"
    app.press("New")
    app.choose_file("Open file", name, data)
    expect(app.waypoints()).to_have_count(count)
    app.expect_value("total_distance_m", pytest.approx(planned_m, abs=0.1))

    expect(app.find("#message-departure")).to_have_text("09 Jan 2027 19:00 UTC")
    app.type(zone="+11")
    app.settled().find("#palette").select_option("night")
    for paper in "A4", "Letter":
        pages = PdfReader(BytesIO(app.page.pdf(format=paper, prefer_css_page_size=True))).pages
        text = " ".join(page.extract_text() for page in pages)
        for printed in "Passage plan: Cape Town to Hobart", "WGS 84", f"WP {count}", "UTC+11:00":
            assert printed in " ".join(text.split())
        assert len(pages) <= 2
    expect(app.find("html")).to_have_attribute("data-palette", "night")


def test_files_come_by_picker_drop_or_paste_and_a_bad_one_changes_nothing(route, server):
    route.choose_file("Open file", "broken.gpx", gpx(X=[(1, 1, "a"), (99, 1, "b")]))
    expect(route.notice()).to_contain_text("“broken.gpx” was not opened")
    expect_names(route, "A", "B", "C")

    two = gpx(Out=[(1, 1, "a"), (2, 2, "b")], Home=[(2, 2, "&lt;script&gt;"), (1, 1, "=d")])
    route.page.evaluate(DROP, ["drop", two, "not-a.kml"])
    route.press("Open Home")
    expect_names(route, "<script>", "=d")
    assert b"'=d," in route.export("csv")[1]

    route.page.evaluate(DROP, ["paste", "Name\tLat\tLon\nX\t1,5\t2,5\nY\t3,5\t4,5", ""])
    expect(route.column("lat_deg")).to_have_text(["01°30.0′N", "03°30.0′N"])
    route.choose_file("Open file", "old.csv", "Name;Lat;Lon\nA;1°N;2°E\nB;3°N;4°E".encode("utf-16"))
    expect_names(route, "A", "B")

    assert not any("openpyxl" in path for path in server.requests)
    route.choose_file("Open file", "plan.xlsx", workbook())
    expect_names(route, "Lizard", "Scilly")
    for wheel in "micropip", "pygeomag", "openpyxl":
        assert any(re.search(rf"/{wheel}-.*\.whl", path) for path in server.requests)


def test_the_user_is_told_of_waypoints_added_for_a_great_circle(visitor):
    app = visitor.open(link("route", points="name,position,line\nA,50N 5W,\nB,40N 70W,geodesic"))
    _, data = app.export("gpx")
    added = data.count(b"<rtept") - 2
    assert added > 10
    expect(app.notice()).to_contain_text(f"{added} waypoints were added")


def test_ten_thousand_waypoints_can_be_opened_changed_and_kept(route):
    route.choose_file("Open file", "long.gpx", gpx(Long=coastal(100_000)))
    expect(route.find("#busy")).to_be_visible()
    route.find("#busy button").click()
    expect(route.find("#busy")).to_be_hidden()
    expect_names(route, "A", "B", "C")

    route.choose_file("Open file", "long.gpx", gpx(Long=coastal(10_000)))
    expect(route.find(".table summary")).to_contain_text("of 10,000", timeout=90_000)
    assert route.find(".mark").count() <= 150
    route.press("Last")
    route.find("#waypoint-9999").click()
    route.press("Delete")
    expect(route.find(".table summary")).to_contain_text("of 9,999", timeout=90_000)
    route.reload()
    expect(route.find(".table summary")).to_contain_text("of 9,999", timeout=90_000)


def test_a_boundary_with_decimal_commas_shows_its_worst_leg(visitor):
    app = visitor.open(link("separation", earth="bessel1841"))
    app.type(points="Point\tLat\tLon\nA\t45,1\t13,1\nB\t45,0\t13,2\nC\t44,5\t14,5\nD\t44,4\t14,5")
    expect(app.find("tr.marked")).to_have_count(1)
    expect(app.find("#tables tbody tr").nth(1)).to_have_class("marked")
    app.choose_tool("route")
    app.reload().choose_tool("separation")
    expect(app.find("#answer")).to_contain_text("On the leg B to C")


def test_a_table_of_x_y_z_is_converted_and_a_bad_row_stops_nothing(visitor):
    app = visitor.open(link("convert"))
    table = "id,X,Y,Z\npole,0,0,6356752.314245\n<i>bad,1,2,x\ndeep,521850,0,0"
    app.box("xyz").focus()
    app.page.evaluate(DROP, ["paste", table, ""])
    expect(app.find("#batch-result tbody tr").first).to_contain_text("90°00.0000000′N")
    expect(app.find("#batch-result")).to_contain_text("3 rows, 1 with an error")
    expect(app.find("#answer")).to_contain_text("in a batch")
    expect(app.find(".mark").filter(has_text="deep").first).to_be_visible()
    expect(app.find("#batch-result td").filter(has_text="<i>bad")).to_have_count(1)
    assert b"-5856287" in app.download("Save all as CSV")[1]

    app.choose_file("Open file", "many.csv", "X,Y,Z\n" + "4000000,1000000,4800000\n" * 90_000)
    expect(app.find("#busy")).to_be_visible()
    app.find("#busy button").click()
    expect(app.find("#busy")).to_be_hidden()
    expect(app.find("#batch-result")).to_be_empty()

    app.choose_file("Open file", "many.csv", "X,Y,Z\n" + "4000000,1000000,4800000\n" * 90_000)
    expect(app.find("#busy")).to_be_visible()
    app.press("Run")
    expect(app.find("#busy")).to_be_hidden()
    expect(app.find("#batch-result")).to_contain_text("3 rows")
    app.type(earth="bessel1841")
    expect(app.find("#batch-result")).to_be_hidden()
    expect(app.find("#answer")).to_contain_text("On Bessel 1841")
