"""What the loop does when a tool has a fault, or needs something fetched."""

import pytest

from browser.samples import THREE
from page.headless import Page
from sailings.report import Deferred
from sailings.report.tool import Tool
from sailings.world.data import NotFetched
from sailings_page.effects import Task
from sailings_page.route.saving import load

BEGIN = Tool.begin
TOLD = "Sailings failed here, through a fault of its own (ZeroDivisionError"


def faulty_job():
    yield 0.5
    return 1 / 0


def with_faulty_deferred_work(*arguments, **named):
    report = BEGIN(*arguments, **named)
    report.deferred = Deferred("Checking…", faulty_job)
    return report


@pytest.mark.parametrize(
    ("begin", "where"),
    [(lambda *_, **__: 1 / 0, "figures"), (with_faulty_deferred_work, "warnings")],
    ids=["first answer", "deferred work"],
)
def test_a_tool_s_fault_is_told_and_the_edit_is_saved_all_the_same(monkeypatch, begin, where):
    page = Page("route", points=THREE)
    monkeypatch.setattr(Tool, "begin", begin)
    with pytest.raises(ZeroDivisionError):
        page.type(speed="7")
    assert TOLD in page.html(where)
    assert len(page.logged) == 1
    assert page.state.plan.key in page.storage
    assert load(page.state.store, page.state.plan.key).fields["speed"] == "7"
    monkeypatch.undo()
    page.do("answer.solving.retry")
    assert TOLD not in page.html(where)
    hours = page.value("total_distance_m") / 1852 / 7
    assert page.value("duration_s") == pytest.approx(hours * 3600)


@pytest.mark.parametrize(
    "event",
    [
        lambda state, _: 1 / 0,
        lambda state, _: state.request(Task("Working", faulty_job, lambda state, _: state)),
    ],
    ids=["event", "task"],
)
def test_any_other_fault_is_told_and_changes_nothing(event):
    page = Page(from_="45, -20", to="46, -21")
    before = page.state
    with pytest.raises(ZeroDivisionError):
        page.do(event)
    assert TOLD in page.html("notices")
    assert page.state._replace(notice=None) == before


def test_an_answer_that_lacks_a_file_is_given_once_that_is_fetched(monkeypatch):
    page, fetched = Page(from_="45, -20", to="46, -21"), []

    def lacking(*_):
        raise NotFetched("coast")

    async def fetch(missing):
        fetched.append(missing.name)
        monkeypatch.undo()

    page.fetch = fetch
    monkeypatch.setattr(Tool, "begin", lacking)
    assert page.type(to="46, -20").value("rhumb_course_deg") == 0
    assert fetched == ["coast"]


def test_deferred_work_is_run_to_its_end():
    page = Page(from_="36, -10", to="43, 5")
    assert (page.state.answer.work, page.state.answer.waiting) == (None, "")
    assert "Crosses land" in page.html("figures")
