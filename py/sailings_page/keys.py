"""Keys that mean something to the page as a whole, and opening and closing folds."""

from sailings_page.effects import ScrollTo
from sailings_page.form import suggestions, typing
from sailings_page.state import State


def key_event(state: State, key: str, is_in_box: bool) -> tuple[str, object] | None:
    """The event and value for a key such as "ctrl+z", or None to leave it to the browser."""
    if (now := state.suggestion_list) and now.offered:
        if key in ("arrowdown", "arrowup"):
            return "form.suggestions.step", 1 if key == "arrowdown" else -1
        if key == "enter" and now.highlighted >= 0:
            return "keys.take_suggestion", now.highlighted
        if key == "escape":
            return "form.suggestions.close", None
    if state.dialog:
        return None
    if key == "escape" and state.chart.fills_screen:
        return "chart.events.fill_screen", None
    if key == "escape" and state.is_route:
        return "route.editor.cancel", None
    # A box has an undo of its own.
    if key in ("ctrl+z", "ctrl+y", "ctrl+shift+z") and not is_in_box and state.is_route:
        return "route.edits.undo" if key == "ctrl+z" else "route.edits.redo", None
    return None


def take_suggestion(state: State, index: str) -> State:
    assert state.suggestion_list
    box, text = state.suggestion_list.box, state.suggestion_list.offered[int(index)].text
    kind, _, name = box.partition("-")
    if kind == "field":
        state = typing.commit(state, {name: text})
    else:
        from sailings_page.route import editor

        state = editor.typed(state, (name, text))
    return suggestions.close(state).request(ScrollTo(box))


def fold_toggled(state: State, fold: tuple[str, bool]) -> State:
    return state if state.folds.get(fold[0]) == fold[1] else state.unfold(*fold)
