"""Events are run on the page without a browser, and its state and screen are read back."""

import re
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from browser.samples import RTZ, THREE, gpx
from page.headless import Page
from sailings import InputError, Position
from sailings.tools import TOOLS
from sailings_page import shell
from sailings_page.app import event_named
from sailings_page.effects import File
from sailings_page.form import fields
from sailings_page.form.link import link_fields
from sailings_page.route.saving import load
from support import ROOT

PAGE = (ROOT / "index.html").read_text("utf-8") + "".join(shell.slots().values())


def test_every_event_that_is_named_exists():
    sources = [*(ROOT / "py/sailings_page").rglob("*.py"), *(ROOT / "static/js").rglob("*.js")]
    text = PAGE + "".join(path.read_text("utf-8") for path in sources)
    names = set(
        re.findall(
            r'"((?:form|answer|chart|route|saved|keys|messages|files|switching|storage_risk)\.[a-z_.]+)"',
            text,
        )
    )
    assert len(names) > 50
    for name in names:
        assert callable(event_named(name)), name


def test_only_the_browser_folder_touches_javascript_and_nothing_rebinds_a_global():
    for path in (ROOT / "py/sailings_page").rglob("*.py"):
        text = path.read_text("utf-8")
        assert not re.search(r"(?m)^\s*global ", text), path
        if path.parent.name != "browser":
            assert not re.search(
                r"(from|import) (js|pyodide|pyscript|sailings_page\.browser)\b", text
            )


def test_an_example_ends_with_another_tool_another_example_or_its_last_line():
    page = Page(from_="1, 1", to="2, 2", earth="grs80").example("Bessel")
    assert (page.box("earth"), page.box("precision")) == ("bessel1841", "fine")
    page.type(from_="3, 3")
    assert page.box("earth") == "bessel1841"
    page.type(to="4, 4")
    assert (page.box("earth"), page.box("precision")) == ("grs80", "chart")
    assert "GRS" in page.state.notice.texts[0]
    assert page.example("Bessel").example("Yokohama").box("precision") == "chart"
    assert page.example("Bessel").tab("track").box("earth") == "grs80"
    assert (
        page.tab("sailing").example("Bessel").type(earth="mars").tab("track").box("earth") == "mars"
    )


def test_an_example_s_limit_and_unit_do_not_reach_other_work():
    page = Page("destination", from_="1, 1", course="90", distance="120", units="km")
    lon_deg = page.value("lon_deg")
    page.tab("traverse").example("Bowditch").tab("destination")
    assert (page.box("units"), page.value("lon_deg")) == ("km", lon_deg)
    assert page.tab("track").example("Hobart").tab("seaway").box("limit") == ""


def test_the_user_s_positions_outlast_a_visit_to_every_tool():
    page = Page(from_="10, -40", to="20, -50")
    for tool in *TOOLS, *TOOLS:
        answer = page.tab(tool).state.answer
        assert answer.report or not page.box(answer.error.field), tool
        assert all(
            place.position.lat_deg in (10, 20) for place in fields.places(page.state).values()
        )
    assert (page.tab("sailing").box("from"), page.box("to")) == ("10, -40", "20, -50")


def test_a_position_leaves_convert_on_wgs_84_and_none_comes_into_it_on_an_old_datum():
    typed = "36°08.0′N 005°21.0′W"
    page = Page("convert", position=typed, datum="ed50")
    shifted = page.value("shifted_lat_deg"), page.value("shifted_lon_deg")
    carried = fields.places(page.tab("sailing").state)["from"].position
    assert (carried.lat_deg, carried.lon_deg) == pytest.approx(shifted, abs=1e-6)
    assert (page.tab("convert").box("position"), page.box("datum")) == (typed, "ed50")
    page.tab("sailing").type(from_="1, 1").tab("convert")
    assert (page.box("position"), page.value("shift_m")) == ("1, 1", None)


def test_cutting_and_pasting_the_text_keeps_what_a_file_brought():
    page = Page("route", points=THREE).do("files.open_file", File("a.rtz", RTZ.encode()))
    kept, text = [point.source_id for point in page.state.plan.route.waypoints], page.box("points")
    page.type(points="").type(points=text)
    assert all(kept)
    assert [point.source_id for point in page.state.plan.route.waypoints] == kept


def test_what_is_typed_for_a_waypoint_is_neither_lost_nor_applied_by_going_elsewhere():
    page = Page("route", points=THREE).do("route.editor.choose", "0")
    page.do("route.editor.typed", ("position", "Haugesund"))
    for name in "route.edits.add", "route.edits.insert_before", "route.opening.reversed_copy":
        with pytest.raises(InputError, match="Apply or cancel"):
            page.do(name)
    assert page.tab("sailing").tab("route").storage == {}
    assert "Haugesund" in page.do("route.editor.apply").state.plan.route.waypoints[0].name


def test_a_batch_by_sea_names_each_row_s_own_way():
    page = Page("seaway").do("answer.batches.pasted", "from,to\nNLRTM,USNYC\nUSNYC,USLAX")
    table = page.html("batch-result")
    assert ("Panama" in table, "Suez Canal" in table) == (True, False)


def test_a_change_of_notation_rewrites_only_the_boxes_that_it_can_write_briefly():
    page = (
        Page(from_="51°28′38″N 000°00′01″W", to="10.5, 20.25")
        .type(notation="dd")
        .type(notation="dm")
    )
    assert (page.box("from"), page.box("to")) == ("51°28′38″N 000°00′01″W", "10°30.0′N 020°15.0′E")


def test_a_new_route_keeps_the_user_s_speed_and_clock_but_not_the_example_s():
    page = Page("route", points=THREE).example("Azores").do("route.opening.new")
    assert (page.box("speed"), page.box("zone")) == ("", "")
    page.example("Azores").type(speed="12").do("route.opening.new")
    assert (page.box("speed"), page.box("zone"), page.box("departure")) == ("12", "", "")


def test_a_link_with_no_points_never_renames_a_saved_route_and_says_what_it_changes():
    page = Page("route", points=THREE, name="Mine").type(speed="5")
    before, link = dict(page.storage), {"tool": "route", "key": "", "ignored": ""}
    page.do("switching.by_link", link | {"fields": {"name": "Other", "speed": "9"}})
    assert (page.storage, page.state.plan.route.waypoints) == (before, ())
    page.do("switching.by_link", link | {"fields": {"name": "Mine", "speed": "9"}})
    assert (page.storage, page.box("speed")) == (before, "5")
    page.do("switching.by_link", link | {"fields": {"speed": "9"}})
    assert (page.box("speed"), "Undo" in page.state.notice.buttons) == ("9", True)


@pytest.mark.parametrize("tool", ["sailing", "route", "separation"])
def test_a_gpx_opens_on_wgs_84(tool):
    page = Page(tool, earth="saturn", points=THREE)
    page.do("files.open_file", File("a.gpx", gpx(A=[(0, 0, "a"), (0, 1, "b")]).encode()))
    assert page.box("earth") == "wgs84"


def test_the_editor_rounds_what_it_shows_and_keeps_what_it_was_not_given():
    page = Page("route", points="59.031694390, 5.6\n59, 5").do("route.editor.choose", "0")
    assert page.screen["waypoint-position", "value"] == "59°01.9017′N 005°36.0000′E"
    page.do("route.editor.typed", ("name", "Quay")).do("route.editor.apply")
    assert page.state.plan.route.waypoints[0].position == Position(59.031694390, 5.6)


@pytest.mark.parametrize("tool", ["route", "separation"])
def test_a_link_holds_positions_where_ports_were_typed(tool):
    page = Page(tool, points=THREE).type(points="NLRTM\nLas Palmas")
    first, second = link_fields(page.state)[0]["points"].splitlines()
    assert re.match(r"51\D.*Rotterdam", first)
    assert re.match(r"28\D.*Las Palmas", second)


indices = st.sampled_from("012")
pointings = st.tuples(indices, st.floats(40, 50), st.floats(-20, 0))
LOOKS = {
    "switching.by_tab": st.sampled_from(TOOLS) | st.just("route"),
    "route.editor.choose": indices,
    "route.editor.typed": st.tuples(st.sampled_from(["name", "position"]), st.just("1N 2E")),
    "route.editor.cancel": st.none(),
    "chart.events.tap": pointings,
    "chart.events.fill_screen": st.just(""),
    "answer.printing.set_printing": st.booleans(),
    "saved.library.show": st.just(""),
    "messages.close_dialog": st.none(),
    "form.typing.typed": st.sampled_from(
        [("units", "km"), ("notation", "dms"), ("notation", "utm")]
    ),
}
CHANGES = {
    "route.editor.apply": st.none(),
    "route.editor.cancel": st.none(),
    "route.edits.delete": st.just(""),
    "route.edits.insert_before": st.just(""),
    "route.edits.add": st.just(""),
    "route.edits.add_at": st.just("44N 9W"),
    "route.edits.undo": st.just(""),
    "route.edits.redo": st.just(""),
    "chart.events.drop": pointings,
    "form.typing.typed": st.sampled_from([("speed", "7"), ("points", "x"), ("points", THREE)]),
}


def steps(events):
    return st.one_of(st.tuples(st.just(name), values) for name, values in events.items())


@settings(max_examples=40)
@given(st.lists(steps(LOOKS), max_size=10))
def test_looking_never_changes_a_saved_route(walk):
    page = Page("route", points=THREE).type(speed="5")
    before = dict(page.storage)
    for name, value in walk:
        if page.state.tool == "route" or not name.startswith(("route", "chart")):
            page.do(name, value)
    assert page.storage == before


@settings(max_examples=60)
@given(st.lists(steps(CHANGES) | st.tuples(st.just("route.editor.choose"), indices), max_size=10))
def test_every_change_is_announced_saved_and_drawn(walk):
    page, ids = Page("route", points=THREE), set(re.findall(r'id="([^"]+)"', PAGE))
    for name, value in walk:
        page.state, before = page.state._replace(notice=None), page.state.plan
        if name.endswith(("choose", "drop")) and int(value[0]) >= len(before.route.waypoints):
            continue
        with suppress(InputError):
            page.do(name, value)
        plan = page.state.plan
        if plan.applied.now != before.applied.now:
            assert re.search("Undo|Redo", page.state.notice.buttons)
        if plan.stored or plan.applied.now != before.applied.now:
            assert load(page.state.store, plan.key).route == plan.applied.route
        assert plan.now == plan.applied.now or plan.selected is not None
        assert {id for id, _ in page.screen} <= ids | {""}
