"""The land that is part of the page's script, and is drawn and printed until a finer has come."""

from playwright.sync_api import expect

from browser.test_chart import LAND, PAINTED, look_at


def test_the_coarsest_land_has_every_continent(visitor, server):
    visitor.expected = "404"
    server.intercept = lambda handler: "coast" in handler.path and not handler.send_error(404)
    app = visitor.open()
    for lat, lon in LAND:
        look_at(app, lat, lon, 5)
        expect(app.find("#chart canvas")).to_have_attribute("data-land", "110m")
        ((solid, _),) = app.page.evaluate(PAINTED, [[lat, lon]])
        assert solid == 255, (lat, lon)
