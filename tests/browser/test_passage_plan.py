"""From an ECDIS, through the plan, to paper and back to the ECDIS."""

import re
from datetime import UTC, datetime
from io import BytesIO

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from browser.driver import phone
from browser.samples import RTZ, THREE, coastal, gpx
from harness import link


def test_an_ecdis_route_is_planned_printed_and_given_back(visitor):
    app = visitor.open(link("route"))
    app.choose_file("Open file", "in.rtz", RTZ)
    expect(app.waypoints()).to_have_count(12)
    app.type(speed="12", departure="2027-06-05 09:00", voyage="27-04", draught="9.4")
    app.address("draught=9.4")
    plain_s = app.settled().value("duration_s")
    leg_nm = float(app.column("inbound_distance_m").first.inner_text().split()[0])
    app.edit(1, speed_kn="6")
    app.edit(2, speed_kn="6", stay_s="2 h", remark="Pilot boards")
    slower_s = 2 * leg_nm * 3600 * (1 / 6 - 1 / 12)
    app.expect_value("duration_s", pytest.approx(plain_s + slower_s + 7200, abs=60))
    expect(app.settled().column("light").first).to_have_text("day")

    for paper in "A4", "Letter":
        (page,) = PdfReader(BytesIO(app.page.pdf(format=paper, prefer_css_page_size=True))).pages
        text = " ".join(page.extract_text().split())
        for printed in "Tern", "27-04", "9.4 m", "12 kn", "Pilot boards", "Mark 12", "Approved by":
            assert printed in text

    app.reload().press("Export")
    expect(app.find("#format")).to_have_value("rtz1.0")
    name, data = app.download("Save file")
    assert name == "Biscay_Out.rtz"
    assert data.count(b'safetyContour="30"') >= 11
    assert all(kept in data for kept in (b'version="1.0"', b'speed="6"', b'vesselName="Tern"'))


def test_now_the_picker_and_columns(visitor):
    app = visitor.open(link("route", points=THREE, speed="10"))
    app.box("departure").press_sequentially("now")
    expect(app.box("departure")).to_have_value(re.compile(r"^\d{4}-"))
    written = datetime.fromisoformat(app.box("departure").input_value())
    assert abs((datetime.now(UTC) - written.replace(tzinfo=UTC)).total_seconds()) < 180
    app.find("#field-departure-picker").fill("2027-03-04T05:06")
    expect(app.box("departure")).to_have_value("2027-03-04 05:06")

    app.settled().press("Columns")
    app.find("dialog").get_by_label("Run").check()
    app.find("dialog [name=inbound_magnetic_course_deg]").uncheck()
    app.press("Show these")
    expect(app.column("run_distance_m")).to_have_count(3)
    expect(app.reload().column("run_distance_m")).to_have_count(3)
    expect(app.column("inbound_magnetic_course_deg")).to_have_count(0)


def test_a_range_is_deleted_and_a_track_thinned(visitor):
    app = visitor.open(link("route"))
    app.choose_file("Open file", "track.gpx", gpx(Log=coastal(40)))
    expect(app.waypoints()).to_have_count(40)
    app.press("Delete a range")
    app.find("#first").fill("3")
    app.find("#last").fill("41")
    app.press("Delete them")
    expect(app.find("dialog [role=alert]")).to_contain_text("1 to 40")
    app.find("#last").fill("12")
    app.press("Delete them")
    expect(app.waypoints().nth(2)).to_have_text("3 P13")
    app.press("Thin")
    app.find("#tolerance").fill("2 NM")
    app.press("Thin it")
    expect(app.waypoints()).to_have_text(["1 P1", "2 P40"])
    app.press("Undo this change")
    expect(app.waypoints()).to_have_count(30)


def test_the_code_pages_are_offered_with_their_names(visitor):
    app = visitor.open(link("route"))
    table = "name,lat,lon\nМурманск,69,33\nАрхангельск,64.5,40.5"
    app.choose_file("Open file", "old.csv", table.encode("cp1251"))
    app.find("dialog li", has_text="Мурманск").get_by_role("button").click()
    expect(app.waypoints()).to_have_text(["1 Мурманск", "2 Архангельск"])


@pytest.mark.parametrize("tool", ["route", "track"])
def test_a_leg_stands_between_its_waypoints(visitor, tool):
    fields = (
        {"points": THREE} if tool == "route" else {"from_": "50N 5W", "to": "40N 25W", "legs": "2"}
    )
    for device in {}, {"device": phone(375, 667)}:
        app = visitor.open(link(tool, **fields), visitor.profile(**device)).settled()
        ends = [
            app.centre(f"#rows-waypoints tr:nth-child({n}) [data-column=lat_deg]")[1]
            for n in (1, 3)
        ]
        assert ends[0] + 8 < app.centre("#rows-waypoints .steer")[1] < ends[1] - 8
        expect(app.find("#rows-waypoints .ends")).to_have_text(["1→2", "2→3"])


def test_safari_is_told_how_to_keep_routes_and_a_backup_ends_the_reminder(visitor):
    profile = visitor.profile(phone())
    profile.add_init_script(
        "Object.defineProperty(navigator, 'vendor', { value: 'Apple Computer, Inc.' })"
    )
    app = visitor.open(link("route", points=THREE), profile)
    app.type(speed="5")
    expect(app.find("#route-saved")).to_contain_text("seven days")
    app.press("How to keep them")
    expect(app.find("dialog ol li")).to_contain_text(["Back up", "Home Screen", "empty", "Restore"])
    app.download("Back up")
    expect(app.find("#route-saved")).not_to_contain_text("seven days")
