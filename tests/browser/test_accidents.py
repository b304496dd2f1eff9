"""No edit that the user did not mean, and nothing of an example in real work."""

import re

import pytest
from playwright.sync_api import expect

from browser.driver import phone
from browser.samples import THREE, coastal, gpx
from harness import eventually, link

ROUTE = link("route", name="Out", points=THREE)
BRIGHT = """() => [...document.querySelectorAll("body, body *"),
    ...document.querySelector("#document div")?.shadowRoot.querySelectorAll("*") ?? []]
  .filter((each) => each.matches("option, optgroup") || each.checkVisibility())
  .filter((each) => [each.childElementCount || !each.textContent ? "" : "color", "backgroundColor"]
    .map((name) => getComputedStyle(each)[name]?.match?.(/[\\d.]+/g).map(Number) ?? [])
    .some(([, green, blue, alpha]) => alpha !== 0 && Math.max(green, blue) > 90))
  .map((each) => each.outerHTML.slice(0, 80))"""


def test_a_swipe_from_a_waypoint_pans_until_it_has_been_chosen(visitor):
    app = visitor.open(ROUTE, visitor.profile(phone(375, 667))).settled()
    before, (x, y) = app.value("total_distance_m"), app.centre('[data-handle="1"]')
    app.swipe(x, y, 40, 20)
    app.page.wait_for_function(
        "x => document.querySelector('[data-handle=\"1\"]').getBoundingClientRect().x > x", arg=x
    )
    app.expect_value("total_distance_m", before)
    expect(app.find("#route-saved")).to_contain_text("Not saved yet")

    app.press("Show the whole track")
    app.find('[data-handle="1"]').tap()
    app.swipe(*app.centre('[data-handle="1"]'), 40, 20)
    expect(app.notice()).to_contain_text("Moved waypoint 2, “B”, by")
    chart = app.bounds("#chart")
    assert app.bounds("#notices")["y"] > chart["y"] + chart["height"]
    app.press("Undo this change")
    app.expect_value("total_distance_m", before)


def test_the_version_before_this_sitting_can_be_had_after_a_reload(visitor):
    app = visitor.open(ROUTE)
    before = app.value("total_distance_m")
    app.drag("1", 80, 60)
    app.edit(0, name="Changed")
    app.stored("Changed")
    assert app.reload().value("total_distance_m") != before
    app.press("Earlier versions")
    app.press("Restore")
    app.expect_value("total_distance_m", before)
    expect(app.waypoints().first).to_have_text("1 A")


@pytest.mark.parametrize("way", ["Escape", "Cancel", "another row"])
def test_what_is_typed_and_not_applied_is_discarded(visitor, way):
    app = visitor.open(ROUTE)
    app.find("#waypoint-1").click()
    app.find("#waypoint-position").fill("10N 10W")
    if way == "Escape":
        app.page.keyboard.press("Escape")
    elif way == "Cancel":
        app.press("Cancel")
    else:
        app.find("#waypoint-0").click()
        expect(app.notice()).to_contain_text("Apply or cancel waypoint 2 first")
        expect(app.find("#waypoint-position")).to_have_value("10N 10W")
        app.press("Cancel")
    app.find("#waypoint-1").click()
    expect(app.find("#waypoint-position")).to_have_value("45°00.0′N 015°00.0′W")
    expect(app.column("lat_deg").nth(1)).to_have_text("45°00.0′N")
    expect(app.find("#undo")).to_be_disabled()


def test_reverse_makes_a_copy_and_a_new_waypoint_is_in_view(visitor):
    app = visitor.open(ROUTE)
    app.type(speed="9")
    app.press("Reverse")
    expect(app.box("name")).to_have_value("Out (reversed)")
    expect(app.waypoints().first).to_have_text("1 C")
    app.press("Open the original")
    expect(app.waypoints().first).to_have_text("1 A")

    app.press("New")
    app.press("Add waypoint")
    expect(app.find("#waypoint-position")).to_be_focused()
    expect(app.find('[data-handle="0"]')).to_be_in_viewport()
    eventually(
        lambda: app.centre('[data-handle="0"]') == pytest.approx(app.centre("#chart"), abs=3)
    )
    expect(app.column("lat_deg")).to_contain_text("4")


def test_an_example_leaves_nothing_behind(visitor):
    app = visitor.open(link("separation"))
    app.find("#example").select_option(
        label=app.find("#example option", has_text="Saturn").first.inner_text()
    )
    expect(app.find("#answer")).to_contain_text("Saturn")
    app.reload().choose_tool("route")
    expect(app.box("earth")).to_have_value("wgs84")

    app.find("#example").select_option("0")
    expect(app.box("speed")).not_to_have_value("")
    app.type(earth="saturn")
    app.choose_file("Open file", "one.gpx", gpx(Minute=[(0, 0, "a"), (0, 1, "b")]))
    expect(app.box("name")).to_have_value("Minute")
    app.expect_value("total_distance_m", pytest.approx(111_319.491, abs=1e-3))
    for name in "speed", "zone", "departure":
        expect(app.box(name)).to_have_value("")


def test_a_link_and_an_embed_carry_the_name(visitor):
    profile = visitor.profile()
    app = visitor.open(link("route", points=THREE), profile)
    app.type(name="Biscay & back")
    stranger = visitor.open(url=app.address("name=Biscay & back"))
    stranger.type(speed="5")
    stranger.press("Saved")
    expect(stranger.find("dialog li")).to_contain_text(["Biscay & back"])
    app.press("Embed")
    expect(app.find("#embed-code")).to_have_value(re.compile('name="Biscay &amp; back"'))
    preview = app.find("#preview").frame_locator("iframe")
    expect(preview.locator("[name=name]")).to_have_value("Biscay & back", timeout=60_000)


def test_the_focus_goes_to_the_editor_and_comes_back(visitor):
    app = visitor.open(ROUTE)
    app.choose_file("Open file", "long.gpx", gpx(Long=coastal(40)))
    expect(app.waypoints()).to_have_count(40)
    app.settled().find("#waypoint-29").focus()
    keyboard = app.page.keyboard
    keyboard.press("Enter")
    expect(app.find("#waypoint-name")).to_be_focused()
    keyboard.type("Thirty")
    keyboard.press("Enter")
    expect(app.settled().find("#waypoint-29")).to_be_focused()
    expect(app.find("#waypoint-29")).to_be_in_viewport()
    expect(app.find("#waypoint-29")).to_have_text("30 Thirty")


def test_at_night_nothing_is_bright(app):
    app.find("#palette").select_option("night")
    eventually(lambda: app.page.evaluate(BRIGHT), [])
    for document in "Licences", "Help":
        app.press(document)
        expect(app.find("#document h1")).to_have_text(document)
        eventually(lambda: app.page.evaluate(BRIGHT), [])
        app.page.keyboard.press("Escape")
