"""The screen, drawn from the state."""

from sailings_page import messages
from sailings_page.answer import batches, panel
from sailings_page.chart import scene
from sailings_page.form import boxes
from sailings_page.markup import tag
from sailings_page.state import Screen, State


def instead_of_answer(text: str) -> Screen:
    """For when the screen cannot be drawn."""
    screen: Screen = {(id, "innerHTML"): "" for id in ("warnings", "notes", "tables")}
    return screen | {("figures", "innerHTML"): tag("div", text, class_="waiting")}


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
    screen |= batches.draw(state) | messages.draw(state)
    if with_chart:
        screen |= scene.draw(state)
    if state.is_printing:
        from sailings_page.answer import printing

        screen |= printing.draw(state)
    return screen
