import pytest
from playwright.sync_api import expect

from browser.driver import phone
from browser.samples import THREE
from harness import ROOT, eventually, link
from sailings.tools import TOOLS

SIZES = [(320, 568), (390, 740), (740, 360)]

FAULTS = """() => {
  const faults = [], panel = document.getElementById("panel");
  const shown = (selector) => [...document.querySelectorAll(selector)].filter((each) =>
    each.checkVisibility() && !each.matches(".visually-hidden, .reading .link, [type=checkbox]"));
  const name = (each) => each.id || each.ariaLabel || each.textContent;
  for (const each of [document.documentElement, panel, ...shown("main, .rows")])
    if (each.scrollWidth > each.clientWidth) faults.push("sideways scroll");
  for (const each of shown("button, input, select, summary, #panel a")) {
    const { width, height } = each.getBoundingClientRect();
    if (Math.min(width, height) < 43.5) faults.push(`small: ${name(each)}`);
  }
  for (const each of shown("input, select, textarea"))
    if (parseFloat(getComputedStyle(each).fontSize) < 16) faults.push(`zooms: ${name(each)}`);
  for (const each of shown("#figures [data-key]"))
    if (each.getBoundingClientRect().right > panel.getBoundingClientRect().right)
      faults.push(`cut off: ${name(each)}`);
  return faults;
}"""


@pytest.mark.parametrize("size", SIZES, ids=str)
def test_every_tool_fits_and_can_be_touched(visitor, size):
    app = visitor.open(profile=visitor.profile(phone(*size)))
    for tool in TOOLS:
        app.choose_tool(tool)
        for precision in "survey", "chart":
            app.type(precision=precision)
            app.settled().find("main, #panel").evaluate_all(
                "all => all.map((s) => s.scrollTo(0, 0))"
            )
            expect(app.find("#figures [data-key]").last).to_be_in_viewport(ratio=0.9)
            expect(app.find("#chart")).to_be_in_viewport(ratio=0.9)
            app.unfold()
            eventually(lambda: app.page.evaluate(FAULTS), [])


def test_the_keyboard_leaves_the_answer_and_the_box_in_sight(visitor):
    app = visitor.open(profile=visitor.profile(phone(375, 667)))
    app.box("to").tap()
    app.page.set_viewport_size({"width": 375, "height": 330})
    app.page.keyboard.press("End")
    app.page.keyboard.type(" ")
    expect(app.box("to")).to_be_in_viewport(ratio=1)
    expect(app.figure("geodesic_distance_m")).to_be_in_viewport(ratio=1)
    assert app.bounds("#field-to")["y"] > app.centre('[data-key="geodesic_distance_m"]')[1]


def test_a_route_is_changed_and_shared_by_touch(visitor):
    profile = visitor.profile(phone(320, 568))
    profile.add_init_script("""
      navigator.canShare = () => true;
      navigator.share = async ({ url, files }) => void (window.shared = url ?? files[0].name);
    """)
    app = visitor.open(link("route", points=THREE), profile)
    expect(app.waypoints()).to_have_count(3)
    app.settled().find('[data-handle="1"]').tap()
    app.swipe(*app.centre('[data-handle="1"]'), 0, 30)
    expect(app.column("lat_deg").nth(1)).not_to_have_text("45°00.0′N")
    app.find("#waypoint-2").tap()
    app.page.get_by_label("Move earlier").tap()
    expect(app.waypoints()).to_have_text(["1 A", "2 C", "3 B"])
    eventually(lambda: app.page.evaluate(FAULTS), [])

    app.press("Apply")
    app.press("Export")
    app.press("Share")
    expect(app.notice()).to_contain_text("Shared route.gpx")
    app.press("Dismiss")
    app.press("Share link")
    app.page.wait_for_function("window.shared === location.href")


@pytest.mark.parametrize(
    ("palette", "device"), [("day", None), ("dark", phone()), ("night", None)], ids=str
)
def test_axe_finds_nothing(visitor, palette, device):
    app = visitor.open(profile=visitor.profile(device) if device else None)
    app.page.evaluate((ROOT / "node_modules/axe-core/axe.min.js").read_text("utf-8"))
    app.find("#palette").select_option(palette)

    def violations():
        found = app.page.evaluate("axe.run({resultTypes: ['violations']})")["violations"]
        return [(each["id"], each["nodes"][0]["html"][:200]) for each in found]

    for tool in TOOLS:
        app.choose_tool(tool)
        app.settled().unfold("#folds > details, .table, .method:first-child")
        assert violations() == [], tool
    app.choose_tool("route")
    app.settled().find("#waypoint-1").click()
    expect(app.find("#waypoint-position")).to_be_visible()
    assert violations() == []
    app.press("Cancel")
    app.type(speed="fast")
    expect(app.error("speed")).to_be_visible()
    assert violations() == []
    app.press("Saved")
    expect(app.find("dialog li").first).to_be_visible()
    assert violations() == []


def test_reading_wins_over_the_chart_which_can_fill_the_screen(visitor):
    app = visitor.open(profile=visitor.profile(phone(375, 667))).settled()
    app.find("#working > summary").tap()
    app.find(".method summary").first.tap()
    app.find(".method li").nth(2).evaluate("step => step.scrollIntoView()")
    for pinned in "#chart", "#answer":
        expect(app.find(pinned)).not_to_be_in_viewport()

    app.press("Fill the screen with the chart")
    eventually(lambda: app.bounds("#chart"), {"x": 0, "y": 0, "width": 375, "height": 667})
    app.press("Fill the screen with the chart")
    expect(app.figure("rhumb_distance_m")).to_be_visible()
