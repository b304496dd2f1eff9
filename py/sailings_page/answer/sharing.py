"""Handing a calculation on: as text, as a link, or as the code to embed it."""

from collections.abc import Collection, Mapping
from urllib.parse import urljoin

from sailings.errors import InputError
from sailings.report import Report
from sailings.report.text import report_lines
from sailings_page.answer.table_events import with_every_row
from sailings_page.effects import CopyText
from sailings_page.form import fields
from sailings_page.form.link import fragment, link_fields
from sailings_page.markup import Html, field, submit, tag, tick
from sailings_page.state import State, dialog_of

PARTS = {
    "form": "The boxes",
    "answer": "The answer",
    "chart": "The chart",
    "table": "Tables",
    "working": "Details and working",
}


def copy_result(state: State, _: str) -> State:
    return with_every_row(state, _copy_result)


def _copy_result(state: State, report: Report) -> State:
    lines = list(report_lines(report, bool(state.folds.get("working"))))
    if state.answer.waiting:
        lines += ["", state.answer.waiting]
    return state.request(CopyText("Result", "\n".join(lines) + "\n"))


def share_link(state: State, _: str) -> State:
    _require_whole_link(state)
    link = state.device.address + fragment(state.tool, link_fields(state)[0])
    return state.request(CopyText("Link", link, is_link=True))


def _require_whole_link(state: State) -> None:
    if state.is_route and not fields.box_texts(state)["points"]:
        raise InputError("A link cannot hold a route that is empty or this long. Export it.")


def ask_parts(state: State, _: str) -> State:
    """Let an author choose the parts of an embed, and see them as a reader will."""
    _require_whole_link(state)
    event = "answer.sharing.ticked"
    ticks = (tick(label, part, True, data_input=event) for part, label in PARTS.items())
    code = tag("textarea", id="embed-code", rows=3, readonly=True)
    content = [
        tag("div", *ticks, class_="buttons", role="group", aria_label="Parts to show"),
        _element(state, PARTS, id="preview"),
        field("The code", "embed-code", code),
        submit("Copy the code"),
    ]
    return _with_preview(state.open_dialog("Embed", content, "answer.sharing.copy_embed"), [*PARTS])


def ticked(state: State, box: tuple[str, str]) -> State:
    name, is_on = box
    before = set(dialog_of(state).context)
    shown = before | {name} if is_on else before - {name}
    return _with_preview(state, [part for part in PARTS if part in shown])


def _with_preview(state: State, shown: list[str]) -> State:
    parts = {("preview", "show"): " ".join(shown), ("embed-code", "value"): _code(state, shown)}
    return state._replace(dialog=dialog_of(state)._replace(context=shown, updates=dict(parts)))


def copy_embed(state: State, _: Mapping[str, str]) -> State:
    code = _code(state, dialog_of(state).context)
    return state.close_dialog().request(CopyText("Embed code", code))


def _code(state: State, shown: list[str]) -> str:
    script = tag("script", src=urljoin(state.device.address, "embed.js"))
    return f"{script}\n{_element(state, shown)}\n"


def _element(state: State, shown: Collection[str], **more: str) -> Html:
    show = " ".join(shown) if 0 < len(shown) < len(PARTS) else None
    return tag("sailings-calculator", tool=state.tool, **link_fields(state)[0], show=show, **more)
