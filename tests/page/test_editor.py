"""The waypoint editor has a box for each quantity, wherever it is declared."""

import pytest

from browser.samples import THREE
from page.headless import Page
from page.test_views import Parsed
from sailings.navigation.routes.route import QUANTITIES
from sailings_page import shell

# For each kind: what is typed, what that means, and how it is then shown.
SAMPLES = {
    "line": ("geodesic", "geodesic", "geodesic"),
    "width": ("926 m", 0.5, "0.5"),
    "speed": ("7.50 kn", 7.5, "7.5"),
    "duration": ("90 min", 5400, "1 h 30 min"),
    "text": ("Call the pilot", "Call the pilot", "Call the pilot"),
}


@pytest.mark.parametrize("key", QUANTITIES)
def test_a_quantity_has_a_box_that_is_read_and_written(key):
    quantity = QUANTITIES[key]
    boxes = Parsed(shell.slots()[f"{quantity.owner}_quantities"]).attributes
    (box,) = (each for each in boxes if each.get("data-name") == key)
    typed, value, shown = SAMPLES[quantity.kind]
    page = Page("route", points=THREE).do("route.editor.choose", "1")
    page.do(box["data-input"], (key, typed)).do("route.editor.apply")
    assert getattr(page.state.plan.route.waypoints[1], key) == value
    assert page.do("route.editor.choose", "1").screen[box["id"], "value"] == shown


def test_a_label_names_the_unit_that_a_bare_number_is_in():
    labels = Parsed(shell.slots()["leg_quantities"]).text
    assert "Its own speed, kn" in labels
    assert "Starboard limit, NM" in labels
