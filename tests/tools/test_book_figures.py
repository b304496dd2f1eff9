"""Each textbook method is on the books' figure, or says that it is not and offers it."""

import re

import pytest

from sailings.tools import load
from tools.test_working import EXAM

PROBLEMS = {
    "sailing": {"from": "32 14.7N 66 28.9W", "to": "36 58.7N 75 42.2W"},
    "destination": {"from": "75 31.7N 79 08.7W", "course": "155", "distance": "263.5"},
    "traverse": {"from": "48 15N 5 30W", "runs": "250 62\n165 48"},
    "track": {"from": "36 57.7N 75 42.2W", "to": "45 39.1N 1 29.8W"},
}
SAYS_SO = "not give the books' answer|may differ a little from a book|not on the books' sphere"


def workings(tool, earth, **more):
    found = load(tool).begin(PROBLEMS[tool] | {"earth": earth, **more}).working
    return {working.title: working for working in found if re.match(EXAM, working.title)}


def results(working):
    return [step.result for step in working.steps]


@pytest.mark.parametrize("earth", ["nautical", "sphere:6378137", "clarke1880", "mars"])
@pytest.mark.parametrize("tool", PROBLEMS)
def test_a_working_is_the_books_or_says_that_it_is_not(tool, earth):
    by_the_book = workings(tool, "wgs84")  # as test_bowditch shows
    assert not any(re.search(SAYS_SO, working.remark) for working in by_the_book.values())
    for title, working in workings(tool, earth).items():
        if results(working) != results(by_the_book[title]):
            assert re.search(SAYS_SO, working.remark), title
            assert working.offers or earth == "mars"
        for offer in working.offers:
            assert results(workings(tool, offer.fields["earth"])[title]) == results(
                by_the_book[title]
            )


def test_composite_sailing_is_on_the_books_sphere_or_says_that_it_is_not():
    on_wgs84, on_theirs, on_another = (
        workings("track", earth, limit="47N")["Composite sailing, by the book"]
        for earth in ("wgs84", "nautical", "sphere:6378137")
    )
    assert results(on_wgs84) == results(on_theirs) != results(on_another)
    assert "not on the books' sphere" in on_another.remark


def test_the_offer_of_the_sphere_and_its_table_make_an_exception_of_mercator():
    (table,) = load("sailing").begin(PROBLEMS["sailing"]).tables
    assert "not for Mercator" in table.offers[0].label
    assert not workings("sailing", "wgs84")["Mercator"].offers
    (table,) = load("sailing").begin(PROBLEMS["sailing"] | table.offers[0].fields).tables
    assert "Mercator sailing here does not give the books' answer" in table.remark
