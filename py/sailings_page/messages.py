"""The message and the dialog, and how warnings and other notes are set wherever they stand."""

import json
from collections.abc import Iterable, Sequence

from sailings.notes import Note, warning
from sailings_page.effects import File, SaveFile
from sailings_page.markup import Html, button, buttons, icon_button, join, tag
from sailings_page.state import Notice, Screen, State


def warnings(notes: Iterable[Note]) -> Html:
    """The warnings among some notes. The word marks them for those who cannot see the colour."""
    return join(
        tag("p", tag("b", "Warning:"), " ", note.text, _remedy(note), class_="warning")
        for note in notes
        if note.is_warning
    )


def _remedy(note: Note) -> Html:
    if not (remedy := note.remedy):
        return Html()
    return button(remedy.label, "form.typing.fill", value=json.dumps({remedy.field: remedy.text}))


def other_notes(notes: Iterable[Note]) -> Html:
    return join(tag("p", note.text, class_="note") for note in notes if not note.is_warning)


def route_warnings(state: State, besides: Sequence[Note] = ()) -> list[Note]:
    """Those that the route was opened with, and any on a draft, for when it is printed or saved."""
    if not (state.plan and state.is_route):
        return []
    opening = (note for note in state.plan.route.opening_notes if note not in besides)
    notes = [note.prefixed("When this route was opened: ") for note in opening if note.is_warning]
    if state.plan.before_draft:
        notes.append(warning("This shows a change to a waypoint that has not been applied."))
    return notes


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
    report, question = state.answer.report, state.answer.question
    places = [note for note in report.all_notes() if note.topic == "places taken"] if report else []
    notes = [*route_warnings(state, besides=notes), *places, *notes]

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
