"""The manual and the licences, as pages and over the calculator."""

import re

import pytest
from playwright.sync_api import expect

from browser.driver import phone
from harness import DIST
from sailings.tools import TOOLS

BLACK = "rgb(0, 0, 0)"
NIGHT = """if (location.protocol !== "about:")
  localStorage.setItem("sailings-preferences", '{"palette": "night"}')"""


def test_every_link_in_the_manual_leads_somewhere(chromium):
    page = (DIST / "help.html").read_text("utf-8")
    anchors = re.findall(r'<\w+ id="([^"]+)"', page)
    assert len(anchors) == len(set(anchors))
    assert {"routes", "offline--updates", *(f"tools-{tool}" for tool in TOOLS)} <= set(anchors)
    assert set(re.findall(r'<a href="#([^"]*)"', page)) - set(anchors) == set()
    assert "architecture" not in anchors


@pytest.mark.parametrize("name", ["help", "licences"])
def test_a_document_fits_a_phone_and_keeps_the_night(visitor, name):
    profile = visitor.profile(phone(320))
    profile.add_init_script(NIGHT)
    app = visitor.open(f"{name}.html", profile, wait=False)
    app.page.wait_for_load_state()
    expect(app.find("body")).to_have_css("background-color", BLACK)
    app.page.evaluate("document.querySelectorAll('details').forEach((each) => (each.open = true))")
    assert app.page.evaluate("document.documentElement.scrollWidth") == 320


@pytest.mark.parametrize("is_single_file", [False, True])
def test_documents_open_over_the_page_and_leave_it_as_it_was(visitor, is_single_file):
    profile = visitor.profile()
    profile.add_init_script(NIGHT)
    url = (DIST / "sailings.html").as_uri() if is_single_file else None
    app = visitor.open(profile=profile, url=url)
    before = app.page.evaluate("[location.href, history.length]")
    app.page.evaluate("sailings.showDocument('help', 'tools-sailing')")
    expect(app.find("#document #tools-sailing h2")).to_be_in_viewport()
    expect(app.find("#document")).to_have_css("background-color", BLACK)
    app.find("#document header a").click()
    app.find('#document nav a[href="#offline"]').click()
    expect(app.find("#document #offline h2")).to_be_in_viewport()
    app.page.keyboard.press("Escape")
    expect(app.find("#document")).to_have_count(0)
    assert app.page.evaluate("[location.href, history.length]") == before

    app.press("Licences")
    for credit in "OpenSeaMap", "Attribution-ShareAlike", "EPSG", "ODbL", "xz-decompress":
        expect(app.find("#document main")).to_contain_text(credit)
    app.press("Close")
    expect(app.find("#document")).to_have_count(0)


def test_an_embedded_calculator_opens_a_tab_in_its_own_palette(visitor, server):
    visitor.expected = "404"  # the host's icon
    page = visitor.open("embed.js", wait=False).page
    page.set_content(f'<iframe src="{server.url("sailings")}#theme=night"></iframe>')
    frame = page.frames[1]
    frame.wait_for_function("!!window.sailings?.showDocument")
    with page.context.expect_page() as opened:
        frame.evaluate("sailings.showDocument('help', 'routes')")
    expect(opened.value.locator("#routes h2")).to_be_in_viewport()
    expect(opened.value.locator("body")).to_have_css("background-color", BLACK)
