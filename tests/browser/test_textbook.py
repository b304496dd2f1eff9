"""No advice leads away from a textbook's answer without saying so."""

from playwright.sync_api import expect

from harness import link


def test_bowditchs_mercator_sailing_and_the_nautical_sphere(visitor):
    app = visitor.open(link("sailing", from_="1, -30", to="2, -31"))
    app.find("#example").select_option(label="Bowditch, Mercator")
    expect(app.box("from")).to_have_value("32°14.7′N 066°28.9′W")
    app.settled().unfold("#working, .method")
    mercator = app.find('.method[data-fold="Mercator"]')
    expect(mercator).to_contain_text("538.2 NM")
    expect(mercator).to_contain_text("worked as in the books")
    expect(mercator.locator("button")).to_have_count(0)

    app.press("Use the nautical sphere (not for Mercator)")
    expect(app.box("earth")).to_have_value("nautical")
    expect(mercator).to_contain_text("536.5 NM")
    expect(mercator).to_contain_text("does not give the books' answer")

    app.settled().unfold("#working, .method")
    app.press("Use WGS 84, for the books' answer")
    expect(app.box("earth")).to_have_value("wgs84")
    expect(mercator).to_contain_text("538.2 NM")
