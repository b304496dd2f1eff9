"""Calculators in other sites' pages, which are always served from another origin."""

import re
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from browser.driver import App
from browser.samples import THREE
from harness import ROOT, Server, eventually, link

ANTIPODES = '<sailings-calculator tool="sailing" from="0, 0" to="0, 180"></sailings-calculator>'
HEIGHT = "element => Math.ceil(element.getBoundingClientRect().height)"


@pytest.fixture
def host(tmp_path):
    (tmp_path / "site").mkdir()
    with Server(docs=tmp_path / "site") as running:
        yield running


def visit(visitor, host, html=None, profile=None):
    if html:
        head = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">'
        (host.folders["docs"] / "index.html").write_text(head + html, "utf-8")
    page = (profile or visitor.profile()).new_page()
    page.goto(host.url("docs"))
    return page


def calculator(page, index=0):
    element = page.locator("sailings-calculator").nth(index)
    element.scroll_into_view_if_needed()
    return App(element.frame_locator("iframe")).ready()


def manual_example(heading, language, visitor):
    """The first block of that language under a heading of docs/hosting.md."""
    section = (ROOT / "docs/hosting.md").read_text("utf-8").partition(f"# {heading}\n")[2]
    block = re.search(rf"```{language}\n(.*?)```", section, re.DOTALL)[1]
    return block.replace("https://example.org/sailings/", visitor.url)


def test_several_load_when_seen_fit_their_height_and_leave_the_host_alone(visitor, host, server):
    page = visit(
        visitor,
        host,
        f"""<script src="{visitor.url}embed.js"></script><style>input {{ display: none }}</style>
        {ANTIPODES}<div style="height: 4000px"></div>
        <sailings-calculator tool="route" points="{THREE}"></sailings-calculator>""",
    )
    first = calculator(page)
    first.expect_value("geodesic_distance_m", pytest.approx(20_003_931.459, abs=1e-3))
    expect(page.locator("iframe")).to_have_count(1)
    before = page.evaluate("[history.length, location.href, scrollY, document.styleSheets.length]")
    first.type(to="1, 1")
    first.find("#details summary").click()
    expect(first.settled().find("#details")).to_have_attribute("open", "")
    body, frame = first.find("body"), page.locator("iframe")
    eventually(lambda: body.evaluate(HEIGHT) == frame.evaluate(HEIGHT))
    after = page.evaluate("[history.length, location.href, scrollY, document.styleSheets.length]")
    assert after == before

    second = calculator(page, 1)
    second.type(speed="10")
    expect(second.figure("duration_s")).to_be_visible()
    assert second.find("html").evaluate("() => localStorage.length") == 0
    assert not any("service-worker" in path for path in server.requests)


def test_the_host_sets_fields_and_hears_results_and_no_one_else_does(visitor, host):
    html = manual_example("Embedding", "html", visitor) + '<output></output><iframe id="other">'
    script = manual_example("Talking to it", "js", visitor)
    page = visit(visitor, host, f"{html}</iframe><script>{script}</script>")
    app = calculator(page)
    expect(app.box("to")).to_have_value("0, 180")
    expect(page.locator("output")).to_have_text(str(app.value("geodesic_distance_m")))
    page.locator("sailings-calculator").evaluate("element => element.setAttribute('to', '0, 1')")
    expect(app.box("to")).to_have_value("0, 1")
    heard = str(app.value("geodesic_distance_m"))
    expect(page.locator("output")).to_have_text(heard)

    other = page.locator("#other").element_handle().content_frame()
    other.evaluate("""() => {
      const { shadowRoot } = parent.document.querySelector("sailings-calculator");
      const frame = shadowRoot.querySelector("iframe").contentWindow;
      frame.postMessage({ sailings: "fields", detail: { to: "5, 5" } }, "*");
      parent.postMessage({ sailings: "result", detail: { values: {} } }, "*");
    }""")
    page.evaluate("document.body.style.color = 'white'")
    expect(app.find("html")).to_have_attribute("data-palette", "dark")
    expect(app.box("to")).to_have_value("0, 1")
    expect(page.locator("output")).to_have_text(heard)
    app.type(to="91N 0E")
    expect(page.locator("output")).to_have_text(app.error("to").inner_text())


def test_the_copied_code_and_a_plain_iframe_both_work(visitor, host):
    profile = visitor.profile(permissions=["clipboard-read", "clipboard-write"])
    fragment = link("baseline", from_="10°30'15\"N 20E", to="11N 21E", from_height="900")
    app = visitor.open(fragment, profile)
    app.press("Embed")
    app.press("Copy the code")
    expect(app.notice()).to_contain_text("copied")
    plain = f'<iframe id="plain" src="{visitor.url}index.html{fragment}"></iframe>'
    page = visit(visitor, host, plain + app.clipboard("<sailings-calculator"), profile)
    for embedded in App(page.frame_locator("#plain")).ready(), calculator(page):
        embedded.expect_value("baseline_m", app.value("baseline_m"))


def test_in_mkdocs_material_with_instant_navigation(visitor, host, tmp_path):
    (tmp_path / "docs").mkdir()
    (tmp_path / "docs/index.md").write_text("# Home\n\n[To the sailings](sailings.md)\n")
    (tmp_path / "docs/sailings.md").write_text(f"# Sailings\n\n{ANTIPODES}\n")
    (tmp_path / "mkdocs.yml").write_text(f"""
site_name: Manual
site_url: {host.url("docs")}
theme:
  name: material
  font: false
  features: [navigation.instant]
  palette:
    - {{scheme: default, toggle: {{icon: material/brightness-7, name: Darken}}}}
    - {{scheme: slate, toggle: {{icon: material/brightness-4, name: Lighten}}}}
{manual_example("MkDocs", "yaml", visitor)}""")
    subprocess.run([sys.executable, "-m", "mkdocs", "build", "-q"], cwd=tmp_path, check=True)
    page = visit(visitor, host)
    page.wait_for_load_state("networkidle")
    page.evaluate("window.sameDocument = true")
    page.get_by_text("To the sailings").click()
    app = calculator(page)
    assert page.evaluate("window.sameDocument")
    app.type(to="90, 50")
    app.expect_value("rhumb_distance_m", pytest.approx(10_001_965.729, abs=1e-3))
    page.get_by_title("Darken").click()
    expect(app.find("html")).to_have_attribute("data-palette", "dark")
    page.go_back()
    expect(page.get_by_text("To the sailings")).to_be_visible()


def test_in_sphinx(visitor, host, tmp_path):
    visitor.expected = "404"  # Sphinx's theme has no icon
    (tmp_path / "conf.py").write_text(manual_example("Sphinx", "python", visitor))
    text = "Manual\n======\n\n" + manual_example("Sphinx", "rst", visitor)
    (tmp_path / "index.rst").write_text(text, "utf-8")
    subprocess.run([sys.executable, "-m", "sphinx", "-q", ".", "site"], cwd=tmp_path, check=True)
    app = calculator(visit(visitor, host))
    app.type(from_="35, 140", course="90", distance="50 km")
    app.expect_value("lon_deg", pytest.approx(140.547716097, abs=1e-9))


def test_an_author_chooses_the_parts_and_sees_them_first(visitor, host):
    profile = visitor.profile(permissions=["clipboard-read", "clipboard-write"])
    timed = {"speed": "9", "departure": "2027-01-01 00:00"}
    app = visitor.open(link("route", points=THREE, **timed), profile)
    app.press("Embed")
    preview = App(app.find("#preview").frame_locator("iframe")).ready()
    for part in "The boxes", "The chart", "Details and working":
        app.find("dialog").get_by_label(part).uncheck()
    expect(preview.find("#chart")).to_be_hidden()
    app.press("Copy the code")
    expect(app.notice()).to_contain_text("copied")

    code = app.clipboard("<sailings-calculator")
    page = visit(visitor, host, f'<div style="width: 760px">{code}</div>', profile)
    embedded = calculator(page).settled()
    for shown in "#figures", "#tables":
        expect(embedded.find(shown)).to_be_visible()
    for left_out in "#chart", "#calculation":
        expect(embedded.find(left_out)).to_be_hidden()
    expect(embedded.column("arrival_utc").last).to_be_visible()
    rows = embedded.find(".rows")
    eventually(lambda: rows.evaluate("rows => rows.scrollWidth <= rows.clientWidth"))
