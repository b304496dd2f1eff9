"""The page changes nothing that the user did not mean, and hides nothing that a file says."""

import re

import pytest
from playwright.sync_api import expect

from browser.driver import phone
from browser.samples import RTZ, THREE
from harness import link
from tools.test_boundaries import STATUTE, STATUTE_M2

ROUTE = link("route", name="Out", points=THREE)


def test_a_waypoint_that_is_added_is_not_saved_until_it_is_applied(visitor):
    app = visitor.open(ROUTE)
    app.type(speed="7")
    app.press("Add waypoint")
    expect(app.waypoints()).to_have_count(4)
    expect(app.reload().waypoints()).to_have_count(3)
    app.press("Add waypoint")
    app.find("#waypoint-position").fill("39N 28W")
    app.press("Apply")
    app.stored("[39.0,-28.0")
    expect(app.waypoints()).to_have_count(4)


def test_cancel_puts_back_a_waypoint_that_was_dragged(visitor):
    app = visitor.open(ROUTE, visitor.profile(phone(375, 667))).settled()
    before = app.value("total_distance_m")
    app.find('[data-handle="1"]').tap()
    app.swipe(*app.centre('[data-handle="1"]'), 40, 20)
    expect(app.notice()).to_contain_text("Apply to keep that")
    assert app.value("total_distance_m") != before
    app.press("Cancel")
    app.expect_value("total_distance_m", before)
    expect(app.find("#route-saved")).to_contain_text("Not saved yet")


def test_a_tap_opens_the_nearest_of_two_waypoints_whose_targets_overlap(visitor):
    points = "50, -20\n47.5, -20\n47.2, -20\n45, -20"
    app = visitor.open(link("route", points=points), visitor.profile(phone(375, 667))).settled()
    for index in 1, 2, 1:
        app.page.touchscreen.tap(*app.centre(f'[data-handle="{index}"]'))
        expect(app.find("#waypoint-title")).to_have_text(f"Waypoint {index + 1} of 4")
        expect(app.find(f'.selected[data-handle="{index}"]')).to_be_visible()


def test_the_focus_goes_to_what_was_clicked(visitor):
    app = visitor.open(ROUTE).settled()
    app.find("tr.leg .ends").first.click()
    expect(app.find("#waypoint-speed_kn")).to_be_focused()
    app.page.keyboard.type("6")
    app.page.keyboard.press("Enter")
    expect(app.column("inbound_speed_kn").first).to_have_text("6.00 kn")
    expect(app.waypoints().nth(1)).to_have_text("2 B")
    app.settled().column("lat_deg").last.click()
    expect(app.find("#waypoint-position")).to_be_focused()


def test_a_leg_that_is_tapped_takes_its_speed_in_place_of_the_old(visitor):
    points = '50, -5\n45, -15 "B" [speed=6]'
    app = visitor.open(link("route", points=points), visitor.profile(phone(375, 667))).settled()
    app.find("tr.leg .ends").first.tap()
    expect(app.find("#waypoint-speed_kn")).to_be_focused()
    app.page.keyboard.type("4")
    app.press("Apply")
    app.expect_value("speed_kn", pytest.approx(4))


def test_a_file_has_its_own_settings_and_is_saved_once(visitor):
    app = visitor.open(ROUTE)
    app.type(speed="6", zone="-4")
    app.choose_file("Open file", "out.rtz", RTZ)
    expect(app.box("name")).to_have_value("Biscay_Out")
    for name in "speed", "zone":
        expect(app.box(name)).to_have_value("")
    assert b"speed=" not in app.export("rtz1.0")[1]

    app.choose_file("Open file", "out.rtz", RTZ)
    expect(app.notice()).to_contain_text("already saved")
    app.edit(0, name="Changed")
    app.choose_file("Open file", "out.rtz", RTZ)
    app.press("Open the saved route")
    expect(app.waypoints().first).to_have_text("1 Changed")
    app.choose_file("Open file", "out.rtz", RTZ)
    app.press("Open the file as a copy")
    expect(app.box("name")).to_have_value("Biscay_Out (2)")
    app.press("Saved")
    expect(app.find("dialog li", has_text="Biscay_Out")).to_have_count(2)


def test_an_expired_route_is_a_warning_and_narrow_limits_are_printed_finely(visitor):
    expired = RTZ.replace("vesselName", 'validityPeriodStop="2019-03-01T00:00:00Z" vesselName')
    app = visitor.open(ROUTE)
    app.choose_file("Open file", "old.rtz", expired.replace('XTD="0.1"', 'XTD="0.02"'))
    expect(app.find(".warning", has_text="2019")).to_be_visible()
    app.reload().settled().page.evaluate("dispatchEvent(new Event('beforeprint'))")
    app.page.emulate_media(media="print")
    expect(app.find(".warning", has_text="2019")).to_be_visible()
    expect(app.column("lat_deg").nth(1)).to_have_text("49°49.998′N")


def expect_dimmed_route(app):
    expect(app.error("points")).to_contain_text("Line 2")
    expect(app.find("#chart .track.rhumb")).to_have_attribute("d", re.compile("L"))
    expect(app.find(".leaflet-overlay-pane")).to_have_css("opacity", "0.35")


def test_the_last_good_route_stays_dimmed_while_its_text_has_a_fault(visitor):
    app = visitor.open(ROUTE).settled()
    app.type(points=THREE.replace("45°N", "4x5°N"))
    expect_dimmed_route(app)
    app.stored("4x5")
    expect_dimmed_route(app.reload())
    app.type(points=THREE)
    expect(app.find(".leaflet-overlay-pane")).to_have_css("opacity", "1")


def test_a_statute_is_wrapped_filled_numbered_and_shifted_with_one_tap(visitor):
    app = visitor.open(link("area"), visitor.profile(phone(375, 667)))
    app.type(points=f"{STATUTE} The datum is the European Datum of 1950.")
    app.expect_value("area_m2", pytest.approx(STATUTE_M2, abs=20))
    assert app.box("points").evaluate("box => box.scrollWidth <= box.clientWidth")
    expect(app.find("#chart path.area")).to_have_attribute("d", re.compile("z"))
    expect(app.find("#chart .mark span")).to_have_text(list("1234"))
    app.press("Shift to WGS 84")
    expect(app.box("datum")).to_have_value("ed50")
    expect(app.find(".warning")).to_have_count(0)
