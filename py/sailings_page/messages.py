"""The message and the dialog, and how warnings and other notes are set wherever they stand."""

from collections.abc import Iterable, Sequence

from sailings.notes import Note
from sailings_page.effects import File, SaveFile
from sailings_page.markup import Html, buttons, icon_button, join, tag
from sailings_page.state import Notice, Screen, State


def warnings(notes: Iterable[Note]) -> Html:
    """The warnings among some notes. The word marks them for those who cannot see the colour."""
    texts = (note.text for note in notes if note.is_warning)
    return join(tag("p", tag("b", "Warning:"), " ", text, class_="warning") for text in texts)


def other_notes(notes: Iterable[Note]) -> Html:
    return join(tag("p", note.text, class_="note") for note in notes if not note.is_warning)


def opening_warnings(state: State) -> list[Note]:
    """Those that the route was opened with, which are given again when it is printed or saved."""
    notes = state.plan.route.opening_notes if state.plan and state.is_route else ()
    return [note.prefixed("When this route was opened: ") for note in notes if note.is_warning]


def notes_in_message(state: State) -> list[Note]:
    """The notes that the message shows, which the answer then leaves out. Paper has no message."""
    if not state.notice or state.is_printing:
        return []
    notes = list(state.notice.notes)
    if state.notice.question == state.answer.question:
        notes = [note for note in state.answer.notes if note.is_warning] + notes
    return list(dict.fromkeys(notes))


def export(
    state: State, file: File, shares: bool = False, notes: Sequence[Note] = (), buttons: str = ""
) -> State:
    """Save or share the answer as a file, and then say so, with the warnings that go with it."""
    notes, question = [*opening_warnings(state), *notes], state.answer.question

    def saved(state: State, is_shared: bool) -> State:
        text = f"{'Shared' if is_shared else 'Saved'} {file.name}."
        return state._replace(notice=Notice((text,), buttons, notes, question))

    return state.request(SaveFile(file, shares, saved))


def dismiss(state: State, _: object = None) -> State:
    return state._replace(notice=None)


def fade(state: State, notice: Notice) -> State:
    return dismiss(state) if state.notice is notice else state


def close_dialog(state: State, _: object = None) -> State:
    return state.close_dialog() if state.dialog else state


def draw(state: State) -> Screen:
    """A message is in the dialog if that is open, since nothing outside it can be reached."""
    notice, dialog, message = state.notice, state.dialog, Html()
    if notice:
        notes, role = notes_in_message(state), "alert" if notice.is_error else None
        texts = (tag("p", text) for text in notice.texts)
        text = tag("div", *texts, warnings(notes), other_notes(notes), role=role)
        if dialog:
            message = tag("div", text, class_="problem" if notice.is_error else "callout")
        else:
            actions = buttons(notice.buttons, icon_button("close", "Dismiss", "messages.dismiss"))
            classes = "notice error" if notice.is_error else "notice"
            message = tag("div", text, actions, class_=classes)
    screen: Screen = {
        ("notices", "innerHTML"): "" if dialog else message,
        ("dialog-content", "innerHTML"): dialog.content if dialog else "",
    }
    if dialog:
        screen["dialog-title", "textContent"] = dialog.title
        screen["dialog-form", "data-submit"] = dialog.on_submit or None
        screen["dialog-message", "innerHTML"] = message
        screen |= dialog.updates
    return screen | {("dialog", "modal"): bool(dialog)}
