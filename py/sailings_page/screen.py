"""The screen, drawn from the state."""

from sailings_page.answer import batches, panel
from sailings_page.chart import scene
from sailings_page.form import boxes
from sailings_page.markup import Html, buttons, icon_button, join, paragraphs, tag
from sailings_page.state import Notice, Screen, State


def instead_of_answer(text: str) -> Screen:
    """For when the screen cannot be drawn."""
    return {
        ("figures", "innerHTML"): tag("div", text, class_="waiting"),
        ("tables", "innerHTML"): "",
    }


def draw(state: State, with_chart: bool = True) -> Screen:
    """The screen. Whatever is left out stays as it was, which keeps a drag quick."""
    screen: Screen = {("", "data-dragging"): "" if state.is_dragging else None}
    if state.is_dragging:
        return screen | boxes.draw_live(state) | panel.draw_live(state) | scene.draw_live(state)
    screen["", "printing"] = state.is_printing
    screen["", "data-editing"] = None if state.selected is None or state.is_printing else ""
    screen |= panel.draw(state) | boxes.draw(state)
    if state.is_route:
        from sailings_page.route import editor

        screen |= editor.draw(state)
    screen |= batches.draw(state) | _messages(state)
    if with_chart:
        screen |= scene.draw(state)
    if state.is_printing:
        from sailings_page.answer import printing

        screen |= printing.draw(state)
    return screen


def _messages(state: State) -> Screen:
    """A message is in the dialog if that is open, since nothing outside it can be reached."""
    notice, dialog = state.notice, state.dialog
    screen: Screen = {("notices", "innerHTML"): _notice(notice) if notice and not dialog else ""}
    if not dialog:
        return screen | {("dialog", "modal"): False, ("dialog-content", "innerHTML"): ""}
    message = (
        tag("div", _text(notice), class_="problem" if notice.is_error else "note") if notice else ""
    )
    return screen | {
        ("dialog-title", "textContent"): dialog.title,
        ("dialog-form", "data-submit"): dialog.on_submit or None,
        ("dialog-content", "innerHTML"): dialog.content,
        ("dialog-message", "innerHTML"): message,
        **dialog.updates,
        ("dialog", "modal"): True,
    }


def _text(notice: Notice) -> Html:
    return tag("div", paragraphs(notice.texts), role="alert" if notice.is_error else None)


def _notice(notice: Notice) -> Html:
    close = icon_button("close", "Dismiss", "keys.dismiss")
    content = join([_text(notice), buttons(notice.buttons, close)])
    return tag("div", content, class_="notice error" if notice.is_error else "notice")
